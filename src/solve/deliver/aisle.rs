//! Parcels that stand on open floor while bays are still being filled, and what they put out of
//! reach. All that is placed after them leaves before them, so it must get past them.

use super::pass::Pass;
use crate::geometry::{Cuboid, Mm, X, Y, Z};
use crate::model::Wall;
use crate::model::body::{ARM_REACH, STEP_OVER, WALKWAY};
use crate::pack::ledges::{DEPTH, Obstruction, Room};

#[derive(Clone, Debug, Default)]
pub struct Aisle {
    /// In the van's axes.
    pub standing: Vec<Cuboid>,
}

impl Aisle {
    /// If one more parcel at `place` leaves no walkway: the stretch along `Y` that is cut off.
    pub fn cuts_off(&self, pass: &Pass, place: &Cuboid) -> Option<[Mm; 2]> {
        let van = pass.job.van;
        if !pass.strategy.keeps_walkway {
            return None;
        }
        let all = || self.standing.iter().chain([place]).copied().filter(|it| it.hi[Z] > STEP_OVER);
        let is_plug = |plug: &Cuboid| {
            let beside = all().chain(van.rack_spaces()).filter(|it| it.meets_along(plug, Y));
            let mut spans: Vec<(Mm, Mm)> = beside.map(|it| (it.lo[X], it.hi[X])).collect();
            spans.sort_unstable();
            let edge = spans
                .iter()
                .try_fold(0, |edge, &(lo, hi)| (lo - edge < WALKWAY).then_some(edge.max(hi)));
            edge.is_some_and(|edge| van.cargo[X] - edge < WALKWAY)
        };
        let side_doors =
            || van.doors.iter().filter(|it| matches!(it.wall, Wall::Left | Wall::Right));
        let plugs = all().filter(|other| other.meets_along(place, Y) && is_plug(other));
        let [from, to] = if van.is_walk_in() {
            [plugs.map(|plug| plug.lo[Y] + ARM_REACH).min()?, van.cargo[Y]]
        } else {
            let has_door_ahead =
                |plug: &Cuboid| side_doors().any(|door| door.from + WALKWAY <= plug.lo[Y]);
            let plugs = plugs.filter(|plug| !has_door_ahead(plug));
            [van.extent().lo[Y], plugs.map(|plug| plug.hi[Y] - ARM_REACH).max()?]
        };
        (from < to).then_some([from, to])
    }

    /// What a bay loses to a parcel at `place`: the stretch that it stands close in front of, and
    /// all that is beyond a plug. Where it leaves a fair gap, [`Self::lets_out`] decides instead.
    pub fn obstructions(
        pass: &Pass,
        bay: usize,
        place: &Cuboid,
        cuts_off: Option<[Mm; 2]>,
    ) -> impl Iterator<Item = Obstruction> + use<> {
        let bay = &pass.rooms[bay];
        let (space, parcel) = (bay.space, bay.frame.to_room(place));
        let whole_depth = |it: Cuboid| it.spanning(DEPTH, space.lo[DEPTH], space.hi[DEPTH]);
        let is_close = (parcel.lo[DEPTH] - space.hi[DEPTH]) < space.side(DEPTH) / 2;
        let fronted = (is_close && pass.strategy.walled_in.is_none()).then(|| whole_depth(parcel));
        let cut_off = cuts_off
            .map(|[from, to]| bay.frame.to_room(&bay.frame.to_van(&space).spanning(Y, from, to)));
        let lost = fronted.into_iter().chain(cut_off).filter(move |it| it.hi[Z] > space.lo[Z]);
        lost.map(|lost| Obstruction::standing(&lost, 0, true))
    }

    /// Whether a parcel at `place` in the bay can be drawn out past all that stands in the aisle.
    pub fn lets_out(&self, bay: &Room, place: &Cuboid) -> bool {
        let way = bay.frame.to_van(&bay.way_out(place));
        !self.standing.iter().any(|parcel| parcel.meets(&way))
    }
}
