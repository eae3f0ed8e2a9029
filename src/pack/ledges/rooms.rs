//! The van cut into rooms that each have one way out: the bays, and the open floor by each door.
//!
//! Each room is turned so that its way out runs along `DEPTH`. One packer then serves them all.

use super::rect::{DEPTH, RUN};
use crate::geometry::{Cuboid, Mm, Size, X, Y, Z};
use crate::model::{Bay, Door, Side, Van, Wall};

/// In depths of a stack. An even one topples at two, and one that tapers somewhat later.
const STEADY_HEIGHTS: f32 = 2.6;

#[derive(Clone, Debug)]
pub struct Room {
    pub frame: Frame,
    /// In the room's own axes.
    pub space: Cuboid,
    pub bay: Option<Bay>,
    /// Whether a parcel closes the way to what is behind it. Under a top door it does not.
    pub shadows: bool,
    /// The deepest parcel that can be drawn out, where the aisle is narrow.
    pub deepest: Mm,
    /// The least and the most that twice a parcel's centre may be along the run, to be in line
    /// with the door.
    pub twice_centres: [Mm; 2],
    /// Whether free room counts only as far as it can be used without toppling.
    pub minds_toppling: bool,
}

impl Room {
    /// The sweep by which a parcel at `place` in a bay is drawn clear of its rack.
    #[inline]
    pub fn way_out(&self, place: &Cuboid) -> Cuboid {
        let edge = self.space.lo[DEPTH] + self.bay.map_or(0, |bay| bay.rack_depth);
        place.spanning(DEPTH, place.hi[DEPTH], edge + place.side(DEPTH))
    }

    /// About how high a stack of this depth can be built before it topples.
    #[inline]
    pub fn steady_to(&self, depth: Mm) -> Mm {
        if self.minds_toppling {
            self.space.lo[Z] + (STEADY_HEIGHTS * depth as f32) as Mm
        } else {
            Mm::MAX
        }
    }

    /// Whether a parcel at this place in the van is in its bay, or else on its part of the floor.
    pub fn has(&self, van: &Van, place: &Cuboid) -> bool {
        self.frame.to_room(place).meets(&self.space)
            && (self.bay.is_some() || van.bay_of(place).is_none())
    }

    /// The axis along which it fills up: a bay along its wall, the open floor towards its door.
    pub fn fills_along(&self) -> usize {
        if self.bay.is_some() { RUN } else { DEPTH }
    }
}

/// Turns the van's axes into a room's: mirror `X` and `Y` as told, then swap them if told.
#[derive(Clone, Copy, Debug, Default)]
pub struct Frame {
    mirror: [bool; 2],
    swap: bool,
}

impl Frame {
    const TO_THE_REAR: Self = Self { mirror: [false; 2], swap: true };

    pub fn to_room(self, place: &Cuboid) -> Cuboid {
        self.swapped(self.mirrored(*place))
    }

    pub fn to_van(self, place: &Cuboid) -> Cuboid {
        self.mirrored(self.swapped(*place))
    }

    pub fn turned(self, [x, y, z]: Size) -> Size {
        if self.swap { [y, x, z] } else { [x, y, z] }
    }

    fn mirrored(self, place: Cuboid) -> Cuboid {
        let mirrored = [X, Y].into_iter().filter(|&axis| self.mirror[axis]);
        mirrored.fold(place, |it, axis| it.spanning(axis, -it.hi[axis], -it.lo[axis]))
    }

    fn swapped(self, place: Cuboid) -> Cuboid {
        Cuboid { lo: self.turned(place.lo), hi: self.turned(place.hi) }
    }
}

/// How the rooms are used along their length.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    /// Whether the left and the right bays are filled from the rear rather than from the cab.
    pub to_cab: [bool; 2],
    /// The same for the open floor, where the van has a door at either end.
    pub floor_to_cab: bool,
    /// The part of each bay's length that is used, as shares from and to.
    pub stretch: [f32; 2],
}

impl Run {
    pub const FROM_THE_CAB: Self =
        Self { to_cab: [false; 2], floor_to_cab: false, stretch: [0.0, 1.0] };

    /// From the far end to the door by which the driver comes in, so the first stops lie near it.
    pub fn to_the_driver(van: &Van) -> Self {
        let to_cab = van.is_walk_in();
        Self { to_cab: [to_cab; 2], floor_to_cab: to_cab, ..Self::FROM_THE_CAB }
    }
}

/// No door limits where along the run a parcel stands.
const ANYWHERE: [Mm; 2] = [Mm::MIN / 2, Mm::MAX / 2];

/// These bays, then the open floor.
pub fn rooms(van: &Van, bays: &[Bay], run: Run) -> Vec<Room> {
    bays.iter().map(|bay| bay_room(van, bay, run)).chain(floor_rooms(van, run)).collect()
}

pub fn bay_room(van: &Van, bay: &Bay, run: Run) -> Room {
    let frame = match bay.side {
        Side::Left => Frame { mirror: [false, run.to_cab[0]], swap: false },
        Side::Right => Frame { mirror: [true, run.to_cab[1]], swap: false },
        Side::Front | Side::OverCab => Frame::TO_THE_REAR,
    };
    let space = frame.to_room(&bay.usable(van.slack));
    let [from, to] =
        run.stretch.map(|share| space.lo[RUN] + (share * space.side(RUN) as f32) as Mm);
    let racks = van.rack_spaces().map(|rack| frame.to_room(&rack));
    let edge = space.lo[DEPTH] + bay.rack_depth;
    let facing = racks.filter(|rack| rack.lo[DEPTH] >= edge && rack.meets_along(&space, RUN));
    Room {
        frame,
        space: space.spanning(RUN, from, to),
        bay: Some(*bay),
        shadows: true,
        deepest: facing.map(|rack| rack.lo[DEPTH] - edge).min().unwrap_or(Mm::MAX),
        twice_centres: ANYWHERE,
        minds_toppling: !bay.is_netted,
    }
}

fn floor_rooms(van: &Van, run: Run) -> Vec<Room> {
    let mut side_doors = [Wall::Right, Wall::Left].into_iter().filter_map(|wall| van.door_in(wall));
    let has_rear_door = van.door_in(Wall::Rear).is_some();
    let whole = floor_room(Frame::TO_THE_REAR, van.outline());
    if van.door_in(Wall::Top).is_some() {
        vec![Room { shadows: false, ..whole }]
    } else if let Some(door) = van.door_in(Wall::Front).filter(|_| run.floor_to_cab) {
        vec![behind_cab_door(van, door)]
    } else if has_rear_door {
        std::iter::once(whole).chain(side_doors.filter_map(|door| nook(van, door))).collect()
    } else if let Some(door) = side_doors.next() {
        vec![behind_side_door(door, van.outline())]
    } else {
        van.doors.iter().take(1).map(|door| behind_cab_door(van, door)).collect()
    }
}

fn floor_room(frame: Frame, space: Cuboid) -> Room {
    Room {
        frame,
        space: frame.to_room(&space),
        bay: None,
        shadows: true,
        deepest: Mm::MAX,
        twice_centres: ANYWHERE,
        minds_toppling: false,
    }
}

fn behind_cab_door(van: &Van, door: &Door) -> Room {
    let end = door.width.map_or(van.cargo[X], |width| door.from + width);
    let to_the_cab = Frame { mirror: [false, true], swap: true };
    Room { twice_centres: [2 * door.from, 2 * end], ..floor_room(to_the_cab, van.outline()) }
}

fn behind_side_door(door: &Door, space: Cuboid) -> Room {
    let end = door.width.map_or(space.hi[Y], |width| space.hi[Y].min(door.from + width));
    let frame = Frame { mirror: [door.wall == Wall::Left, false], swap: false };
    floor_room(frame, space.spanning(Y, door.from, end))
}

/// The floor inside each side door, as far in as it is in the way of no bay. It overlaps the other
/// [`rooms`] of the open floor.
pub fn by_side_doors(van: &Van) -> impl Iterator<Item = Room> {
    let side_doors = van.doors.iter().filter(|door| matches!(door.wall, Wall::Left | Wall::Right));
    side_doors.filter_map(|door| {
        let mut room = behind_side_door(door, van.outline());
        for bay in van.bays() {
            let from_bay = bay_room(van, &bay, Run::FROM_THE_CAB);
            let way =
                room.frame.to_room(&from_bay.frame.to_van(&from_bay.way_out(&from_bay.space)));
            if way.meets(&room.space) {
                room.space.lo[DEPTH] = way.hi[DEPTH];
            }
        }
        (room.space.side(DEPTH) > 0 && room.space.side(RUN) > 0).then_some(room)
    })
}

/// The floor inside a side door that a rack hides from the rear door.
fn nook(van: &Van, door: &Door) -> Option<Room> {
    let side = if door.wall == Wall::Left { Side::Left } else { Side::Right };
    let rack = van.racks.iter().filter(|rack| rack.side == side).max_by_key(|rack| rack.to)?;
    let mut room = behind_side_door(door, rack.space(van.cargo).spanning(Y, 0, rack.from));
    room.space.lo[DEPTH] += van.slack;
    (room.space.side(RUN) > 0).then_some(room)
}
