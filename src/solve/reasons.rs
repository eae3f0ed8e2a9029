//! The real cause for each parcel that does not go.

use super::gaps::Gaps;
use crate::geometry::{Cuboid, Size, Weight, fits};
use crate::model::{By, LeftBehind, Load, Parcel, Reason, Van};
use crate::pack::{self, Weights};

/// Tells which parcels could not go even into the empty van.
pub struct Misfits<'a> {
    van: &'a Van,
    bays: Vec<Size>,
    open_floor: Vec<Size>,
}

impl<'a> Misfits<'a> {
    pub fn new(van: &'a Van) -> Self {
        let bays = van.bays().filter(|bay| bay.in_use).map(|bay| bay.usable(van.slack));
        let open_floor = pack::open_floor(van).iter().map(Cuboid::size).collect();
        Self { van, bays: bays.map(|room| room.size()).collect(), open_floor }
    }

    pub fn fits_the_open_floor(&self, parcel: &Parcel) -> bool {
        fits_one_of(&self.open_floor, parcel, self.van.turn)
    }

    pub fn reason(&self, parcel: &Parcel) -> Option<Reason> {
        let van = self.van;
        let has_room = |parcel: &Parcel, may_turn: bool| {
            [&self.bays, &self.open_floor].iter().any(|rooms| fits_one_of(rooms, parcel, may_turn))
        };
        if !has_room(parcel, van.turn) {
            Some(if parcel.sides.iter().max() > van.outline().size().iter().max() {
                Reason::TooLong
            } else if has_room(&Parcel::new("", parcel.sides), true) {
                Reason::NoAllowedPose
            } else {
                Reason::TooLarge
            })
        } else if !pack::passes_a_door(van, parcel.sides) {
            Some(Reason::PassesNoDoor)
        } else {
            van.payload.is_some_and(|max| parcel.counted_weight() > max).then_some(Reason::TooHeavy)
        }
    }
}

fn fits_one_of(rooms: &[Size], parcel: &Parcel, may_turn: bool) -> bool {
    parcel.poses(may_turn).iter().any(|pose| rooms.iter().any(|&room| fits(pose.size, room)))
}

/// Every parcel that is in none of the loads.
pub fn left_behind(van: &Van, parcels: &[Parcel], loads: &[Load], by: By) -> Vec<LeftBehind> {
    let mut is_loaded = vec![false; parcels.len()];
    loads.iter().flat_map(|load| &load.steps).for_each(|step| is_loaded[step.parcel] = true);
    let misfits = Misfits::new(van);
    // With several loads, a parcel only stays if it could not go into an empty one.
    let steps = if let [only] = loads { &only.steps[..] } else { &[] };
    let group = steps.first().map(|step| &parcels[step.parcel].group);
    let weights = Weights::of(parcels, steps);
    let mut gaps = (by == By::Place).then(|| Gaps::new(van, parcels, steps));
    let mut reason = |index: usize| {
        let parcel = &parcels[index];
        if group.is_some_and(|group| *group != parcel.group) {
            Reason::OtherGroup
        } else if van.payload.is_some_and(|max| weights.total() + parcel.counted_weight() > max) {
            Reason::PayloadReached
        } else if overloads_the_van(van, weights, parcel.counted_weight()) {
            Reason::AxlesOrBalance
        } else {
            gaps.as_mut().and_then(|gaps| gaps.limit_against(index)).unwrap_or(Reason::NoRoom)
        }
    };
    (parcels.iter().enumerate())
        .filter(|&(index, _)| !is_loaded[index])
        .map(|(index, parcel)| LeftBehind {
            parcel: index,
            reason: misfits.reason(parcel).unwrap_or_else(|| reason(index)),
        })
        .collect()
}

/// Whether this much more, even in the middle of the hold, would break an axle or balance limit.
fn overloads_the_van(van: &Van, mut weights: Weights, more: Weight) -> bool {
    weights.add(more, &Cuboid::at([0; 3], van.cargo));
    weights.excess(van) > 0.0
}
