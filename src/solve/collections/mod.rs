//! Places for what is collected on the way.
//!
//! Stop by stop, each collection takes the handiest place that is free by then: on a shelf, the
//! floor or an earlier collection, and out of the way of every delivery that is still aboard.

mod reserving;

use std::cmp::Reverse;

use itertools::Itertools;
pub use reserving::with_room_to_collect;

use super::reasons::Misfits;
use crate::geometry::{Cuboid, Y, Z};
use crate::model::body::{awkwardness, is_much_heavier};
use crate::model::{Balance, Berth, Parcel, Pickup, Plan, Reason, Step, Stop, Van};
use crate::pack::{Stowage, Weights, is_slender};

/// Gives each of these a place in the closed plan, or a reason. One that has a berth among the
/// plan's own collections keeps that, unless more are collected without.
pub fn place(plan: &Plan, pickups: &[Parcel]) -> Vec<Pickup> {
    let refused = |placed: &[Pickup]| placed.iter().filter(|pickup| pickup.berth.is_err()).count();
    let kept = place_near(&plan.pickups, plan, pickups);
    if refused(&kept) == 0 || plan.pickups.is_empty() {
        return kept;
    }
    std::cmp::min_by_key(kept, place_near(&[], plan, pickups), |placed| refused(placed))
}

fn place_near(earlier: &[Pickup], plan: &Plan, pickups: &[Parcel]) -> Vec<Pickup> {
    if pickups.is_empty() {
        return Vec::new();
    }
    let pickups = pickups.iter().sorted_by_key(|it| (it.stop, Reverse(it.volume()))).collect_vec();
    let mut rounds = (0..plan.loads.len()).map(|load| Round::new(plan, load)).collect_vec();
    let mut berth = |parcel: &Parcel| {
        let wishes = berths_of(parcel, earlier);
        let mut nearest = (0..rounds.len()).collect_vec();
        nearest.sort_by_key(|&load| rounds[load].distance_to(parcel.stop));
        let mut first_reason = None;
        for load in nearest {
            match rounds[load].collect(parcel, &wishes, |_| 0) {
                Ok(place) => return Ok(Berth { load, place }),
                Err(reason) => _ = first_reason.get_or_insert(reason),
            }
        }
        Err(first_reason.unwrap_or(Reason::NoRoom))
    };
    pickups
        .into_iter()
        .map(|parcel| Pickup { berth: berth(parcel), parcel: parcel.clone() })
        .collect()
}

fn berths_of(parcel: &Parcel, pickups: &[Pickup]) -> Vec<Cuboid> {
    let own = pickups.iter().filter(|pickup| pickup.parcel.id == parcel.id);
    own.filter_map(|pickup| Some(pickup.berth.as_ref().ok()?.place)).collect()
}

/// One load on its way round.
struct Round<'a> {
    van: &'a Van,
    /// The plan's parcels, and then what has been collected.
    parcels: Vec<Parcel>,
    deliveries: &'a [Step],
    collected: Vec<Step>,
}

impl<'a> Round<'a> {
    fn new(plan: &'a Plan, load: usize) -> Self {
        let deliveries = &plan.loads[load].steps;
        Self {
            van: plan.van_of(load),
            parcels: plan.parcels.clone(),
            deliveries,
            collected: Vec::new(),
        }
    }

    fn distance_to(&self, stop: Stop) -> Option<Stop> {
        self.deliveries.iter().map(|it| self.parcels[it.parcel].stop.abs_diff(stop)).min()
    }

    /// Takes the parcel aboard: at one of the `wishes` if it can, or else at the lowest `price`.
    fn collect(
        &mut self,
        parcel: &Parcel,
        wishes: &[Cuboid],
        price: impl Fn(&Cuboid) -> i64,
    ) -> Result<Cuboid, Reason> {
        Misfits::new(self.van).reason(parcel).map_or(Ok(()), Err)?;
        // Groups keep goods apart at the depot, and say nothing of what comes back.
        let group = self.deliveries.first().map(|it| self.parcels[it.parcel].group.clone());
        self.parcels.push(Parcel { group: group.unwrap_or_default(), ..parcel.clone() });
        let step = self.best_step(self.parcels.len() - 1, wishes, price)?;
        self.collected.push(step);
        Ok(step.place)
    }

    fn best_step(
        &self,
        index: usize,
        wishes: &[Cuboid],
        price: impl Fn(&Cuboid) -> i64,
    ) -> Result<Step, Reason> {
        let (van, parcel) = (self.van, &self.parcels[index]);
        let staying = self.deliveries.iter().filter(|it| self.parcels[it.parcel].outlasts(parcel));
        let stowage = Stowage::with(
            van,
            &self.parcels,
            &staying.chain(&self.collected).copied().collect_vec(),
        );
        if van.payload.is_some_and(|max| stowage.weights().total() + parcel.counted_weight() > max)
        {
            return Err(Reason::PayloadReached);
        }
        let is_delivery = |at: usize| !stowage.parcel(at).pickup;
        let deliveries = stowage.stowed().iter().enumerate().filter(|&(at, _)| is_delivery(at));
        let ways = deliveries.flat_map(|(_, it)| it.ways.iter().copied()).collect_vec();
        let wished = wishes.iter().filter(|place| parcel.pose_of(place.size(), van.turn).is_some());
        let mut places = wished
            .map(|&place| (stowage.bay_of(&place), Step { parcel: index, place }))
            .collect_vec();
        stowage
            .for_each_place(index, |bay, place| places.push((bay, Step { parcel: index, place })));
        places.retain(|(bay, Step { place, .. })| {
            ways.iter().all(|way| !way.meets(place))
                && stowage.below(place, *bay).iter().all(|&(lower, _)| !is_delivery(lower))
        });
        places.sort_by_cached_key(|(bay, step)| {
            (!wishes.contains(&step.place), drawbacks(&stowage, *bay, step, price(&step.place)))
        });
        let steps = places.into_iter().map(|(_, step)| step);
        let in_reach = steps.filter(|step| stowage.has_way_in(&step.place));
        // A wish may be for a place that is taken, which is no limit's doing.
        let has_gaps = in_reach.clone().any(|step| !wishes.contains(&step.place));
        let mut free = in_reach.filter(|step| stowage.may_place(step)).peekable();
        free.peek().ok_or(if has_gaps { Reason::StackingLimits } else { Reason::NoRoom })?;
        let weights = if van.axles.is_some() { self.weights_from(parcel.stop) } else { Vec::new() };
        // The last few parcels of any round are off centre.
        let on_the_road = Van { balance: Balance::default(), ..van.clone() };
        let keeps_axles = |step: &Step| {
            weights.iter().copied().all(|mut weights| {
                weights.add(parcel.counted_weight(), &step.place);
                weights.excess(&on_the_road) == 0.0
            })
        };
        free.find(keeps_axles).ok_or(Reason::AxlesOrBalance)
    }

    /// What is aboard after this stop and after each later one. Unloading behind the rear axle puts
    /// weight on the front one, so each counts.
    fn weights_from(&self, stop: Stop) -> Vec<Weights> {
        let goods = self.deliveries.iter().flat_map(|step| {
            self.parcels[step.parcel].goods().iter().map(move |parcel| (parcel, step.place))
        });
        let later = goods
            .filter(|it| it.0.stop > stop)
            .sorted_by_key(|it| Reverse(it.0.stop))
            .collect_vec();
        let mut all = vec![Weights::of(&self.parcels, &self.collected)];
        for stop in later.chunk_by(|one, other| one.0.stop == other.0.stop) {
            let mut weights = all[all.len() - 1];
            stop.iter().for_each(|(parcel, place)| weights.add(parcel.counted_weight(), place));
            all.push(weights);
        }
        all
    }
}

/// The least is the best place: on a shelf, steady, cheap, flat, low, at an easy height, and near the door.
fn drawbacks(stowage: &Stowage, bay: Option<usize>, step: &Step, price: i64) -> impl Ord + use<> {
    let (place, weight) = (&step.place, stowage.parcels[step.parcel].weight);
    let shelf = bay.map_or(0, |bay| stowage.bays()[bay].space.lo[Z]);
    let below = stowage.below(place, bay);
    let crushes =
        below.iter().any(|&(lower, _)| is_much_heavier(weight, stowage.parcel(lower).weight));
    let is_unsteady = bay.is_some_and(|bay| stowage.would_be_unsteady(step, bay).contains(&true));
    // On open floor, a parcel at the door would shut out every later one.
    let from_door = if bay.is_some() { -place.hi[Y] } else { place.hi[Y] };
    (
        bay.is_none(),
        is_unsteady,
        crushes,
        is_slender(place.size()),
        price,
        place.lo[Z] > shelf,
        place.side(Z),
        awkwardness(shelf),
        from_door,
        *place,
    )
}
