//! Loading by zone: how a van divides into zones, and the two forms of a parcel's place.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use itertools::Itertools;

use super::{Bay, Side, Third, Van, Wall, Zone};
use crate::geometry::{AXES, Cuboid, Mm, X, Y, Z};

/// More than this, and nobody could tell them apart.
const MOST_ZONES: usize = 40;
/// A shorter stretch of shelf joins the zone beside it.
const SHORTEST_ZONE: Mm = 300;
/// A narrower strip of floor takes no ordinary parcel.
const NARROWEST_LANE: Mm = 400;

/// The two ways of loading.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum By {
    /// Each parcel gets an exact place.
    #[default]
    Place,
    /// Each parcel gets a zone, and the loader decides how it lies there.
    Zone,
}

/// Where a parcel is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// It takes up just this cuboid, whose centre lies in the zone.
    Exact(Zone, Cuboid),
    /// It lies somewhere in this zone.
    Within(ZoneBox),
}

/// A zone with the part of the hold that it stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ZoneBox {
    pub zone: Zone,
    pub space: Cuboid,
    pub ground: Ground,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ground {
    Bay(Bay),
    /// The floor between racks.
    Aisle,
    /// The floor beside a side door, in a van with racks.
    Doorway,
    /// A strip of floor that no rack stands on.
    Lane(Lane),
}

/// From left to right, as seen from the rear door.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Lane {
    LeftWall,
    LeftOfCentre,
    Centre,
    RightOfCentre,
    RightWall,
}

/// The zones of a plan that is loaded by zone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Zoning {
    /// In the order in which the driver empties them. Never empty.
    pub boxes: Vec<ZoneBox>,
    /// The zones that a loader has called full or has filled past the brim, each with its load.
    pub full: BTreeSet<(usize, Zone)>,
}

impl Place {
    pub fn zone(&self) -> Zone {
        match self {
            Self::Exact(zone, _) | Self::Within(ZoneBox { zone, .. }) => *zone,
        }
    }
}

impl ZoneBox {
    /// Parcels that are put down by eye take up at most this much of a zone.
    pub const BRIM_PERCENT: i64 = 65;
    /// How high parcels may be heaped on the open floor.
    const HEAP: Mm = 1200;

    /// What a zone stands for where parcels have exact places, and so the floor is not divided.
    pub fn of_exact_places(van: &Van, zone: Zone) -> Self {
        let bays = van.bays().filter(|bay| bay.number() == zone.number);
        let pieces = bays.map(|bay| piece_of(van, bay, zone.third));
        pieces.max_by_key(|piece| piece.space.side(Y)).unwrap_or_else(|| {
            let ground = if zone.number == 0 { Ground::Doorway } else { Ground::Aisle };
            let aisle = floor_of(van, zone.third).into_iter().find(|floor| floor.ground == ground);
            Self { zone, space: aisle.map_or(zone.third.slice(van), |aisle| aisle.space), ground }
        })
    }

    pub fn bay(&self) -> Option<Bay> {
        match self.ground {
            Ground::Bay(bay) => Some(bay),
            _ => None,
        }
    }

    /// The part that parcels may fill.
    pub fn usable(&self) -> Cuboid {
        match self.ground {
            Ground::Bay(_) => self.space,
            _ => self.space.spanning(Z, 0, self.space.hi[Z].min(Self::HEAP)),
        }
    }

    /// The volume of parcels that fills it to the brim, in cubic millimetres.
    pub fn room(&self, van: &Van) -> i64 {
        let usable = self.usable();
        let taken_by = |obstacle: &Cuboid| -> i64 {
            AXES.map(|axis| i64::from(usable.shared(obstacle, axis).max(0))).iter().product()
        };
        let taken: i64 = van.obstacles.iter().map(|obstacle| taken_by(&obstacle.space)).sum();
        (usable.volume() - taken).max(0) * Self::BRIM_PERCENT / 100
    }

    /// Whether what lies here stands between the loader and the shelves.
    pub fn blocks_the_shelves(&self) -> bool {
        matches!(self.ground, Ground::Aisle | Ground::Doorway)
    }
}

impl Lane {
    /// As with bays, odd numbers are on the right and even ones on the left.
    fn number(self) -> usize {
        match self {
            Self::RightWall => 1,
            Self::LeftWall => 2,
            Self::RightOfCentre | Self::Centre => 3,
            Self::LeftOfCentre => 4,
        }
    }
}

impl Zoning {
    /// The words by which a loader objects to a zone, from a script or a printed strip.
    pub const FULL: &str = "full";
    pub const LARGE: &str = "large";

    /// A stored plan names its zones and nothing more, so this division must never change.
    pub fn of(van: &Van) -> Self {
        let floor = Third::ALL.into_iter().flat_map(|third| floor_of(van, third)).collect_vec();
        let mut boxes = shelves_in_thirds(van);
        if boxes.len() + floor.len() > MOST_ZONES {
            boxes =
                van.bays().map(|bay| in_bay(bay, Third::of(van, &bay.space), bay.space)).collect();
        }
        boxes.truncate(MOST_ZONES - floor.len());
        let is_solid = |zone_box: &ZoneBox| AXES.iter().all(|&axis| zone_box.space.side(axis) > 0);
        let all = boxes.into_iter().chain(floor).filter(is_solid).unique_by(|found| found.zone);
        let boxes = all.sorted_by_key(|zone_box| turn_to_empty(van, zone_box)).collect();
        Self { boxes, full: BTreeSet::new() }
    }

    /// By its code, such as `M6`.
    pub fn named(&self, code: &str) -> Option<&ZoneBox> {
        self.boxes.iter().find(|zone_box| zone_box.zone.to_string() == code)
    }

    /// The index of the zone that holds the centre of `place`, or else of the nearest.
    pub fn index_of(&self, place: &Cuboid) -> usize {
        let distance = |zone_box: &ZoneBox| -> i64 {
            let gap = |axis: usize| {
                let (space, centre) = (zone_box.space, place.twice_centre(axis));
                i64::from((2 * space.lo[axis] - centre).max(centre - 2 * space.hi[axis] + 1).max(0))
            };
            AXES.into_iter().map(gap).sum()
        };
        let same = self.boxes.iter().position(|zone_box| zone_box.space == *place);
        same.or_else(|| self.boxes.iter().map(distance).position_min()).unwrap_or(0)
    }

    /// Whether this is the place of a parcel that went in by zone.
    pub fn is_a_box(&self, place: &Cuboid) -> bool {
        self.around(place).space == *place
    }

    pub fn around(&self, place: &Cuboid) -> &ZoneBox {
        &self.boxes[self.index_of(place)]
    }
}

fn in_bay(bay: Bay, third: Third, space: Cuboid) -> ZoneBox {
    ZoneBox { zone: Zone { third, number: bay.number() }, space, ground: Ground::Bay(bay) }
}

/// The part of a bay in this third, which may be none. A bay across the van is all in the front.
fn piece_of(van: &Van, bay: Bay, third: Third) -> ZoneBox {
    let slice = third.slice(van);
    let (from, to) = match (bay.side.is_across(), third) {
        (true, Third::Front) => (bay.space.lo[Y], bay.space.hi[Y]),
        (true, _) => (0, 0),
        (false, _) => (bay.space.lo[Y].max(slice.lo[Y]), bay.space.hi[Y].min(slice.hi[Y])),
    };
    in_bay(bay, third, bay.space.spanning(Y, from, to))
}

/// Each bay, cut where the van's thirds end. Two racks on one side may reach into the same third.
/// The longer piece then has the name, and the other joins its neighbour, as a short one does.
fn shelves_in_thirds(van: &Van) -> Vec<ZoneBox> {
    let pieces =
        van.bays().cartesian_product(Third::ALL).map(|(bay, third)| piece_of(van, bay, third));
    let pieces = pieces.filter(|piece| piece.space.side(Y) > 0);
    let mut zones = Vec::<ZoneBox>::new();
    for piece in pieces.sorted_by_key(|piece| Reverse(piece.space.side(Y))) {
        let is_name_free = zones.iter().all(|named| named.zone != piece.zone);
        let neighbour = zones
            .iter_mut()
            .find(|other| other.ground == piece.ground && other.space.shared(&piece.space, Y) == 0);
        match neighbour {
            Some(ZoneBox { space, .. }) if !is_name_free || piece.space.side(Y) < SHORTEST_ZONE => {
                let (from, to) =
                    (space.lo[Y].min(piece.space.lo[Y]), space.hi[Y].max(piece.space.hi[Y]));
                *space = space.spanning(Y, from, to);
            }
            _ if is_name_free => zones.push(piece),
            _ => {}
        }
    }
    zones
}

fn floor_of(van: &Van, third: Third) -> Vec<ZoneBox> {
    let across = van.racks.iter().filter(|rack| rack.side == Side::Front).map(|rack| rack.depth);
    let whole = third.slice(van);
    let slice = whole.spanning(Y, across.fold(whole.lo[Y], Mm::max), whole.hi[Y]);
    let strip = |from: Mm, to: Mm, number, ground| ZoneBox {
        zone: Zone { third, number },
        space: slice.spanning(X, from, to),
        ground,
    };
    let width = van.cargo[X];
    if van.racks.is_empty() {
        let lanes = lanes(van);
        let edge = |index: usize| width * index as Mm / lanes.len() as Mm;
        let lane = |(index, &lane): (usize, &Lane)| {
            strip(edge(index), edge(index + 1), lane.number(), Ground::Lane(lane))
        };
        return lanes.iter().enumerate().map(lane).collect();
    }
    let depth_of_racks = |side: Side| {
        let racks = van.racks.iter().filter(|rack| rack.side == side);
        racks.filter(|rack| rack.space(van.cargo).meets(&slice)).map(|rack| rack.depth).max()
    };
    // A wall without a rack gets a lane as deep as one, so that the aisle stays in the middle.
    let along_walls = van.racks.iter().filter(|rack| !rack.side.is_across());
    let lane_width = along_walls.map(|rack| rack.depth).max().unwrap_or(0).min(width / 3);
    let [left, right] = [Side::Left, Side::Right].map(depth_of_racks);
    let (from, to) = (left.unwrap_or(lane_width), width - right.unwrap_or(lane_width));
    let along_wall = |from, to, wall: Wall, lane: Lane| match van
        .doors
        .iter()
        .any(|door| door.wall == wall && door.is_beside(&slice))
    {
        true => strip(from, to, 0, Ground::Doorway),
        false => strip(from, to, lane.number(), Ground::Lane(lane)),
    };
    let mut zones = vec![strip(from, to, Zone::open_floor_number(van), Ground::Aisle)];
    zones.extend(left.is_none().then(|| along_wall(0, from.min(to), Wall::Left, Lane::LeftWall)));
    zones.extend(
        right.is_none().then(|| along_wall(to.max(from), width, Wall::Right, Lane::RightWall)),
    );
    zones
}

/// A load that has to be balanced needs a lane in the very middle, where a lone parcel can lie.
fn lanes(van: &Van) -> &'static [Lane] {
    use Lane::{Centre, LeftOfCentre, LeftWall, RightOfCentre, RightWall};
    match (van.cargo[X] / NARROWEST_LANE, van.balance.across.is_some()) {
        (4.., false) => &[LeftWall, LeftOfCentre, RightOfCentre, RightWall],
        (3.., _) => &[LeftWall, Centre, RightWall],
        (2, false) => &[LeftWall, RightWall],
        _ => &[Centre],
    }
}

/// What blocks the shelves is emptied first. Then the driver works from the door to the far end,
/// and in each third from the left to the right and from the top down, as one reads the van's map.
fn turn_to_empty(van: &Van, zone_box: &ZoneBox) -> impl Ord + use<> {
    let from_the_door = (zone_box.zone.third.slice(van).twice_centre(Y) / 2 - way_in(van)).abs();
    let lane = match zone_box.ground {
        Ground::Bay(bay) if bay.side == Side::Left => Lane::LeftWall,
        Ground::Bay(bay) if bay.side == Side::Right => Lane::RightWall,
        Ground::Bay(_) | Ground::Aisle | Ground::Doorway => Lane::Centre,
        Ground::Lane(lane) => lane,
    };
    let height = Reverse(zone_box.space.lo[Z]);
    (!zone_box.blocks_the_shelves(), from_the_door, zone_box.zone.third, lane, height)
}

/// How far from the cab wall the driver comes in.
fn way_in(van: &Van) -> Mm {
    let side_door = van.doors.iter().find(|door| matches!(door.wall, Wall::Left | Wall::Right));
    match side_door {
        _ if van.is_walk_in() => 0,
        Some(door) if van.door_in(Wall::Rear).is_none() => door.from + door.width.unwrap_or(0) / 2,
        _ => van.cargo[Y],
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Door, arbitrary, fixtures};

    fn codes(van: &Van) -> String {
        Zoning::of(van).boxes.iter().map(|zone_box| zone_box.zone).join(" ")
    }

    #[test]
    fn the_driver_empties_the_aisle_and_then_each_third_from_the_door_on() {
        let racked = "B7 M7 F7 B6 B4 B2 B5 B3 B1 M6 M4 M2 M5 M3 M1 F6 F4 F2 F5 F3 F1";
        assert_eq!(codes(&fixtures::racked_van()), racked);
        let bare = Van::bare("Bare", [1800, 3000, 1800]);
        assert_eq!(codes(&bare), "B2 B4 B3 B1 M2 M4 M3 M1 F2 F4 F3 F1");
        let side_door = Door { width: Some(900), ..Door::whole(Wall::Right) };
        assert!(codes(&Van { doors: vec![side_door], ..bare }).starts_with("F2 F4 F3 F1 M2"));
        assert!(codes(&fixtures::walk_in_van()).starts_with("F10 M10 B10 F6 F4 F2 F9 F8 F7 F5"));
    }

    #[test]
    fn a_wall_without_a_rack_has_a_lane_or_a_doorway_and_a_short_end_joins_its_neighbour() {
        let mut van = fixtures::racked_van();
        van.racks[1].from = 1900;
        van.doors.push(Door { width: Some(1000), ..Door::whole(Wall::Right) });
        let zoning = Zoning::of(&van);
        assert_eq!(zoning.named("F0").unwrap().ground, Ground::Doorway);
        assert_eq!(zoning.named("B3").unwrap().space.lo[Y], 1900);
        assert_eq!(zoning.named("M3"), None);
        van.racks.pop();
        assert_eq!(Zoning::of(&van).named("B1").unwrap().ground, Ground::Lane(Lane::RightWall));
    }

    #[test]
    fn in_any_van_the_zones_are_few_and_apart_and_each_is_in_a_bay_or_clear_of_the_racks() {
        let mut many_shelves = fixtures::racked_van();
        many_shelves
            .racks
            .iter_mut()
            .for_each(|rack| rack.shelves = (1..9).map(|n| 200 * n).collect());
        let arbitrary = (0..200).map(|seed| arbitrary::van_and_parcels(seed, 1).0);
        for van in
            arbitrary.chain([many_shelves, fixtures::walk_in_van(), Van::bare("Speck", [1; 3])])
        {
            let Zoning { boxes, .. } = Zoning::of(&van);
            assert!((1..=MOST_ZONES).contains(&boxes.len()), "{van:?}");
            assert!(boxes.iter().tuple_combinations().all(|(a, b)| !a.space.meets(&b.space)));
            for ZoneBox { space, ground, .. } in boxes {
                assert!(match ground {
                    Ground::Bay(bay) => bay.space.holds(&space),
                    _ =>
                        van.space().holds(&space)
                            && !van.rack_spaces().any(|rack| rack.meets(&space)),
                });
            }
        }
    }
}
