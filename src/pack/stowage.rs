//! A load in the making, and whether one more parcel may go somewhere in it.

use smallvec::SmallVec;

use super::{Ways, Weights, support, ways};
use crate::geometry::{Cuboid, Weight, Z};
use crate::model::{Bay, Parcel, Step, Van};

/// Parcels may be added in any order; [`order_steps`](super::order_steps) finds the loading order.
#[derive(Clone, Debug)]
pub struct Stowage<'a> {
    pub van: &'a Van,
    pub parcels: &'a [Parcel],
    pub(super) bays: Vec<Bay>,
    pub(super) stowed: Vec<Stowed>,
    /// One for each bay, then one for the open floor.
    pub(super) rooms: Vec<Room>,
    weights: Weights,
    pub(super) has_load_limits: bool,
    pub(super) has_strengths: bool,
}

#[derive(Clone, Debug)]
pub struct Stowed {
    pub step: Step,
    /// An index in [`Van::bays`], or `None` on open floor.
    pub bay: Option<usize>,
    pub ways: Ways,
    /// What it rests on, as indices in [`Stowage::stowed`], each with its share of the weight.
    pub below: Below,
    /// Only counted once a parcel with a `max_load` is stowed.
    pub carried_kg: f64,
}

pub type Below = SmallVec<[(usize, f64); 2]>;

#[derive(Clone, Debug, Default)]
pub(super) struct Room {
    /// Each place with its index in `stowed`.
    pub places: Vec<(Cuboid, usize)>,
    pub weight: Weight,
}

impl<'a> Stowage<'a> {
    pub fn new(van: &'a Van, parcels: &'a [Parcel]) -> Self {
        let bays: Vec<Bay> = van.bays().collect();
        Self {
            van,
            parcels,
            rooms: vec![Room::default(); bays.len() + 1],
            bays,
            stowed: Vec::new(),
            weights: Weights::default(),
            has_load_limits: false,
            has_strengths: false,
        }
    }

    /// With these steps stowed, unchecked.
    pub fn with(van: &'a Van, parcels: &'a [Parcel], steps: &[Step]) -> Self {
        let mut stowage = Self::new(van, parcels);
        let mut bottom_up = steps.to_vec();
        bottom_up.sort_by_key(|step| step.place.lo[Z]);
        bottom_up.into_iter().for_each(|step| stowage.add(step));
        stowage
    }

    /// Each comes after all that it rests on.
    pub fn stowed(&self) -> &[Stowed] {
        &self.stowed
    }

    pub fn steps(&self) -> Vec<Step> {
        self.stowed.iter().map(|stowed| stowed.step).collect()
    }

    pub fn bays(&self) -> &[Bay] {
        &self.bays
    }

    pub fn weights(&self) -> Weights {
        self.weights
    }

    pub fn bay_of(&self, place: &Cuboid) -> Option<usize> {
        self.bays.iter().position(|bay| bay.space.holds(place))
    }

    /// Whether every hard rule holds with this step added, given that its pose is allowed. Axles,
    /// balance and the loading order are left out, since only the whole load decides them.
    pub fn may_place(&self, step: &Step) -> bool {
        let (van, place, parcel) = (self.van, &step.place, &self.parcels[step.parcel]);
        let bay = self.bay_of(place);
        let is_inside = match bay.map(|bay| &self.bays[bay]) {
            Some(bay) => bay.in_use && bay.usable(van.slack).holds(place),
            None => van.outline().holds(place) && van.rack_spaces().all(|rack| !rack.meets(place)),
        };
        // It may not touch an underside either, or it would take over part of that weight.
        let claim = place.widened(van.slack);
        let lid = place.spanning(Z, place.hi[Z], place.hi[Z] + 1);
        is_inside
            && self.takes_weight(parcel, bay)
            && place.lo[Z] <= van.highest_base(parcel)
            && van.obstacles.iter().all(|obstacle| !obstacle.space.meets(place))
            && self
                .room(bay)
                .places
                .iter()
                .all(|(other, _)| !(other.meets(&claim) | other.meets(&lid)))
            && self.is_borne(step, bay)
            && (bay.is_some() || !ways(van, place, None).is_empty())
    }

    /// Whether a parcel could be put at `place` now, with everything else already in.
    pub fn has_way_in(&self, place: &Cuboid) -> bool {
        let ways = ways(self.van, place, self.bay_of(place).map(|bay| &self.bays[bay]));
        ways.iter().any(|way| self.meeting(way).next().is_none())
    }

    /// The indices in [`Self::stowed`] of all that share volume with `region`.
    pub fn meeting(&self, region: &Cuboid) -> impl Iterator<Item = usize> {
        let is_near = |room: usize| self.bays.get(room).is_none_or(|bay| bay.space.meets(region));
        let near = self.rooms.iter().enumerate().filter(move |&(room, _)| is_near(room));
        let places = near.flat_map(|(_, room)| &room.places);
        places.filter(|(place, _)| place.meets(region)).map(|&(_, index)| index)
    }

    /// Stows a step without checking it.
    pub fn add(&mut self, step: Step) {
        let (parcel, bay) = (&self.parcels[step.parcel], self.bay_of(&step.place));
        let weight = parcel.counted_weight();
        let below = self.below(&step.place, bay);
        for (index, kg) in self.passed_down(&below, weight.kg()) {
            self.stowed[index].carried_kg += kg;
        }
        self.has_load_limits |= parcel.max_load.is_some();
        self.has_strengths |= parcel.strength.iter().any(Option::is_some);
        self.weights.add(weight, &step.place);
        let room = &mut self.rooms[bay.unwrap_or(self.bays.len())];
        room.places.push((step.place, self.stowed.len()));
        room.weight += weight;
        let ways = ways(self.van, &step.place, bay.map(|bay| &self.bays[bay]));
        self.stowed.push(Stowed { step, bay, ways, below, carried_kg: 0.0 });
    }

    /// Without the parcels that `goes` picks and all that rests on them, which come second.
    pub fn without(&self, mut goes: impl FnMut(&Stowed) -> bool) -> (Self, Vec<Step>) {
        let (mut kept, mut taken) = (Self::new(self.van, self.parcels), Vec::new());
        let mut is_gone = Vec::with_capacity(self.stowed.len());
        for stowed in &self.stowed {
            let gone = goes(stowed) || stowed.below.iter().any(|&(lower, _)| is_gone[lower]);
            if gone {
                taken.push(stowed.step)
            } else {
                kept.add(stowed.step)
            }
            is_gone.push(gone);
        }
        (kept, taken)
    }

    /// What a parcel at `place` would rest on.
    pub fn below(&self, place: &Cuboid, bay: Option<usize>) -> Below {
        let touching = self.room(bay).places.iter().filter(|(it, _)| is_under(it, place));
        let mut below: Below =
            touching.map(|(it, index)| (*index, it.shared_area(place) as f64)).collect();
        let on_obstacles: i64 = self.obstacles_under(place).map(|it| it.shared_area(place)).sum();
        let contact = below.iter().map(|&(_, area)| area).sum::<f64>() + on_obstacles as f64;
        below.iter_mut().for_each(|(_, area)| *area /= contact);
        below
    }

    pub(super) fn room(&self, bay: Option<usize>) -> &Room {
        &self.rooms[bay.unwrap_or(self.bays.len())]
    }

    pub fn parcel(&self, index: usize) -> &Parcel {
        &self.parcels[self.stowed[index].step.parcel]
    }

    /// Whether group, payload and shelf limits let this parcel into the bay or onto the floor.
    pub(super) fn takes_weight(&self, parcel: &Parcel, bay: Option<usize>) -> bool {
        let weight = parcel.counted_weight();
        let shelf_limit = bay.and_then(|bay| self.bays[bay].max_load);
        self.van.payload.is_none_or(|max| self.weights.total() + weight <= max)
            && shelf_limit.is_none_or(|max| self.room(bay).weight + weight <= max)
            && (self.stowed.is_empty() || self.parcel(0).group == parcel.group)
    }

    fn obstacles_under(&self, place: &Cuboid) -> impl Iterator<Item = Cuboid> {
        self.van.obstacles.iter().map(|obstacle| obstacle.space).filter(|it| is_under(it, place))
    }

    fn is_borne(&self, step: &Step, bay: Option<usize>) -> bool {
        let (place, parcel) = (&step.place, &self.parcels[step.parcel]);
        let below = self.below(place, bay);
        let parcels_under = below.iter().map(|&(lower, _)| self.stowed[lower].step.place);
        let mut under: SmallVec<[Cuboid; 4]> =
            parcels_under.chain(self.obstacles_under(place)).collect();
        if place.lo[Z] == bay.map_or(0, |bay| self.bays[bay].space.lo[Z]) {
            under.push(bay.map_or(self.van.space(), |bay| self.bays[bay].space));
        }
        support::holds(self.van.support, place, &under)
            && below.iter().all(|&(lower, _)| self.van.may_rest(parcel, self.parcel(lower)))
            && self.bears_weight(&below, parcel.counted_weight())
            && self.keeps_stack_limit(&below, parcel)
            && self.bears_pressure(step, bay)
    }
}

fn is_under(lower: &Cuboid, upper: &Cuboid) -> bool {
    (lower.hi[Z] == upper.lo[Z]) & lower.meets_from_above(upper)
}
