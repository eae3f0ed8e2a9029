//! The empty van as a search sees it.

use smallvec::{SmallVec, smallvec};

use super::Spaces;
use crate::geometry::{Cuboid, Mm, Size, X, Y, Z};
use crate::model::{Bay, Side, Van, Wall};

/// The straight sweeps by which a parcel could go in or out. One free sweep is enough.
pub type Ways = SmallVec<[Cuboid; 1]>;

/// Whether a parcel with these sides gets in, tilted as needed.
pub fn passes_a_door(van: &Van, mut sides: Size) -> bool {
    sides.sort_unstable();
    van.doors.iter().any(|door| {
        let (width, height) = (door.width.unwrap_or(Mm::MAX), door.height.unwrap_or(Mm::MAX));
        sides[0] <= width.min(height) && sides[1] <= width.max(height)
    })
}

/// The maximal empty spaces that are clear of racks and obstacles.
pub fn open_floor(van: &Van) -> Vec<Cuboid> {
    let mut spaces = Spaces::new([van.outline()], [1; 3]);
    for fixed in van.rack_spaces().chain(van.obstacles.iter().map(|obstacle| obstacle.space)) {
        spaces.take(&fixed, true);
    }
    spaces.iter().copied().collect()
}

/// The ways of a parcel at `place`, in `bay` or else on open floor.
pub fn ways(van: &Van, place: &Cuboid, bay: Option<&Bay>) -> Ways {
    let towards_hi = |axis: usize, end: Mm| place.spanning(axis, place.hi[axis], end);
    let towards_lo = |axis: usize, end: Mm| place.spanning(axis, end, place.lo[axis]);
    if let Some(bay) = bay {
        let (axis, edge) = (bay.side.outwards(), bay.rack_edge());
        return smallvec![match bay.side {
            Side::Right => towards_lo(axis, edge - place.side(axis)),
            _ => towards_hi(axis, edge + place.side(axis)),
        }];
    }
    let beyond = van.overhang + 1;
    (van.doors.iter())
        .filter(|door| door.serves(place))
        .map(|door| match door.wall {
            Wall::Rear => towards_hi(Y, van.cargo[Y] + beyond),
            Wall::Front => towards_lo(Y, -beyond),
            Wall::Top => towards_hi(Z, van.cargo[Z] + beyond),
            Wall::Left => towards_lo(X, -beyond),
            Wall::Right => towards_hi(X, van.cargo[X] + beyond),
        })
        .filter(|way| van.rack_spaces().all(|rack| !rack.meets(way)))
        .collect()
}
