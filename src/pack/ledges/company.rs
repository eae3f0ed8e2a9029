//! What a parcel would cover in a room, and what it could lean on there.

use smallvec::SmallVec;

use super::rect::{DEPTH, RUN};
use super::rooms::Room;
use crate::geometry::{Cuboid, Z};
use crate::model::Parcel;
use crate::pack::is_propped;

/// The parcels in one room, oldest first.
#[derive(Clone, Debug, Default)]
pub struct Company(Vec<Placed>);

#[derive(Clone, Copy, Debug)]
struct Placed {
    /// In the room's own axes.
    place: Cuboid,
    parcel: u32,
    /// The chance that the driver finds it covered.
    dug: f32,
}

/// The places that one parcel had better not cover, each with the chance of digging that it adds.
pub struct AtRisk<'a> {
    room: &'a Room,
    places: SmallVec<[(Cuboid, f32); 24]>,
}

impl Company {
    pub(super) fn add(&mut self, room: &Room, parcels: &[Parcel], parcel: usize, place: &Cuboid) {
        for old in self.0.iter_mut().filter(|old| covers(room, place, &old.place)) {
            let chance = parcels[parcel].chance_of_outlasting(&parcels[old.parcel as usize]);
            old.dug = old.dug.max(chance);
        }
        self.0.push(Placed { place: *place, parcel: parcel as u32, dug: 0.0 });
    }

    /// Keeps the cost of a step the same however full the room is.
    pub fn forget_all_but(&mut self, latest: usize) {
        self.0.drain(..self.0.len().saturating_sub(latest));
    }

    pub fn at_risk<'a>(&self, room: &'a Room, parcels: &[Parcel], parcel: &Parcel) -> AtRisk<'a> {
        let added = self.0.iter().map(|old| {
            (old.place, parcel.chance_of_outlasting(&parcels[old.parcel as usize]) - old.dug)
        });
        AtRisk { room, places: added.filter(|&(_, chance)| chance > 0.0).collect() }
    }

    /// Whether the parcel would cover one here that is planned to leave before it.
    pub fn is_walled_in_by(
        &self,
        room: &Room,
        parcels: &[Parcel],
        parcel: &Parcel,
        place: &Cuboid,
    ) -> bool {
        let mut covered = self.0.iter().filter(|old| covers(room, place, &old.place));
        covered.any(|old| parcel.outlasts(&parcels[old.parcel as usize]))
    }

    /// Whether a parcel at `place` in a bay would fall over as the loader lets go.
    pub fn leaves_unpropped(&self, room: &Room, place: &Cuboid) -> bool {
        room.bay.is_some_and(|bay| {
            !is_propped(place, &room.frame.to_room(&bay.space), self.0.iter().map(|old| old.place))
        })
    }
}

impl AtRisk<'_> {
    /// How many more parcels the driver is likely to dig for, with the parcel at `place`.
    #[inline]
    pub fn dug_by(&self, place: &Cuboid) -> f32 {
        let covered = self.places.iter().filter(|(old, _)| covers(self.room, place, old));
        covered.map(|&(_, chance)| chance).sum()
    }
}

/// Whether `new` is over `old`, or between it and the way out.
#[inline]
fn covers(room: &Room, new: &Cuboid, old: &Cuboid) -> bool {
    let is_over = new.meets_along(old, DEPTH) & (old.hi[Z] <= new.lo[Z]);
    let is_before = room.shadows & new.meets_along(old, Z) & (old.hi[DEPTH] <= new.lo[DEPTH]);
    new.meets_along(old, RUN) & (is_over | is_before)
}
