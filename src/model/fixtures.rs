//! Small vans, parcels and plans for unit tests.

use super::{
    Door, Goal, Load, Parcel, Pickup, Plan, Rack, Reason, Side, Step, Stop, Totes, Van, Wall,
};
use crate::geometry::{Cuboid, Point, Size, Weight, X, Y, Z};

/// 180 x 300 x 180 cm, with a rack 45 deep on each side and shelves at 60 and 120.
pub fn racked_van() -> Van {
    let rack = |side| Rack::new(side, 450, vec![600, 1200], [0, 3000]);
    Van {
        racks: vec![rack(Side::Left), rack(Side::Right)],
        ..Van::bare("Racked van", [1800, 3000, 1800])
    }
}

/// [`racked_van`] with a door to the cab, upper shelves of 30 cm, a rack across the bulkhead at the
/// right of that door, and a space over the cab at its left.
pub fn walk_in_van() -> Van {
    let mut van = Van { cargo: [2400, 3000, 1800], ..racked_van() };
    for rack in &mut van.racks {
        rack.shelf_depths = vec![450, 300];
    }
    van.racks[1].from = 400;
    van.racks.push(Rack::new(Side::Front, 400, vec![900], [1350, 1950]));
    van.racks.push(Rack::new(Side::OverCab, 600, vec![1400], [450, 1350]));
    van.doors.push(Door { from: 600, width: Some(700), ..Door::whole(Wall::Front) });
    van
}

pub fn parcel(id: &str, stop: Stop, sides: Size, kg: f64) -> Parcel {
    Parcel { stop, weight: Some(Weight::from_kg(kg)), ..Parcel::new(id, sides) }
}

/// One load of parcels `P1`, `P2`, … of 1 kg, each with its stop, corner and size, in this order.
pub fn plan(van: Van, steps: &[(Stop, Point, Size)]) -> Plan {
    let (parcels, steps) = (steps.iter().enumerate())
        .map(|(index, &(stop, at, size))| {
            let id = format!("P{}", index + 1);
            let step = Step { parcel: index, place: Cuboid::at(at, size) };
            (parcel(&id, stop, [size[Y], size[X], size[Z]], 1.0), step)
        })
        .unzip();
    Plan {
        goal: Goal::Deliver,
        van,
        other_vans: Vec::new(),
        parcels,
        pickups: Vec::new(),
        products: Vec::new(),
        loads: vec![Load::new(steps)],
        left_behind: Vec::new(),
        zoning: None,
    }
}

/// Four totes of 60 x 40 x 30 cm, for 15 kg each.
pub const TOTES: Totes =
    Totes { sides: [600, 400, 300], count: 4, max_weight: Some(Weight::from_whole_kg(15)) };

/// In its closed form: tote `T1` with `A` for stop 2 and `B` for stop 8, and box `P2` for stop 5.
pub fn plan_with_tote() -> Plan {
    let van = Van { totes: Some(TOTES), ..racked_van() };
    let mut plan = plan(van, &[(2, [50, 0, 600], [400, 600, 300]), (5, [0, 900, 600], [300; 3])]);
    let holds = [("A", 2), ("B", 8)].map(|(id, stop)| parcel(id, stop, [200, 150, 50], 0.5));
    plan.parcels[0] = Parcel::tote_with("T1".into(), Some(&TOTES), holds.into());
    plan
}

/// A collection at stop 1 that has no place.
pub fn pickup(id: &str) -> Pickup {
    Pickup {
        parcel: Parcel { pickup: true, ..Parcel::new(id, [100; 3]) },
        berth: Err(Reason::NoRoom),
    }
}
