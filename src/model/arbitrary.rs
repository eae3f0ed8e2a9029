//! Random vans and parcels for property tests, with every rule switched on now and then.

use std::collections::HashMap;

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg as Random;

use super::{
    Axle, Axles, Balance, Door, Lift, Obstacle, Parcel, Rack, Side, Support, SupportRule, Van, Wall,
};
use crate::geometry::{Cuboid, Size, Weight, X, Y, Z};

/// A van and up to `most` parcels, the same for the same seed.
pub fn van_and_parcels(seed: u64, most: usize) -> (Van, Vec<Parcel>) {
    let random = &mut Random::seed_from_u64(seed);
    let (mut van, parcels) = (van(random), parcels(random, most));
    if !van.racks.is_empty() && random.random_bool(0.3) {
        fit_out_the_front(random, &mut van);
    }
    (van, parcels)
}

fn sometimes<T>(random: &mut Random, make: impl FnOnce(&mut Random) -> T) -> Option<T> {
    random.random_bool(0.3).then(|| make(random))
}

fn kg(random: &mut Random, least: f64, most: f64) -> Weight {
    Weight::from_kg(random.random_range(least..most))
}

fn van(random: &mut Random) -> Van {
    use SupportRule::{Area, Centre, Corners, None, Single};
    let cargo = [1000..2000, 1000..3000, 900..1900].map(|range| random.random_range(range));
    let mut van = Van::bare("Random van", cargo);
    if random.random_bool(0.6) {
        for side in [Side::Left, Side::Right] {
            van.racks.extend(random.random_bool(0.8).then(|| rack(random, side, cargo)));
        }
    } else {
        van.overhang = sometimes(random, |it| it.random_range(10..50)).unwrap_or(0);
    }
    for y in [0, cargo[Y] / 2] {
        van.obstacles.extend(sometimes(random, |random| obstacle(random, y, cargo)));
    }
    van.doors = (0..random.random_range(1..=2)).map(|_| door(random, cargo)).collect();
    van.payload = sometimes(random, |it| kg(it, 50.0, 600.0));
    van.axles = sometimes(random, |random| {
        let empty = Weight::from_whole_kg(800);
        let mut axle = |y| Axle { y, empty, max: empty + kg(random, 30.0, 300.0) };
        Axles { front: axle(-1200), rear: axle(cargo[Y] * 2 / 3) }
    });
    let mut limit = || sometimes(random, |it| it.random_range(30..400));
    van.balance = Balance { across: limit(), along: limit() };
    van.support = Support {
        rule: *[Single, Single, Area, Area, Centre, Corners, None].choose(random).unwrap(),
        share: *[0.5, 0.75, 0.9, 1.0].choose(random).unwrap(),
    };
    van.never_on.extend(sometimes(random, |_| ("oven".to_owned(), vec!["tv".to_owned()])));
    van.slack = sometimes(random, |it| it.random_range(5..20)).unwrap_or(0);
    van.lift = sometimes(random, |it| Lift { weight: kg(it, 5.0, 15.0), height: cargo[Z] / 3 });
    van.turn = random.random_bool(0.85);
    van
}

fn rack(random: &mut Random, side: Side, cargo: Size) -> Rack {
    let levels = random.random_range(2..=3);
    Rack {
        side,
        depth: random.random_range(250..cargo[X] * 2 / 5),
        shelves: (1..levels).map(|level| cargo[Z] * level / levels).collect(),
        shelf_depths: Vec::new(),
        top: None,
        thickness: sometimes(random, |_| 20).unwrap_or(0),
        max_load: sometimes(random, |it| kg(it, 10.0, 80.0)),
        from: sometimes(random, |_| cargo[Y] / 3).unwrap_or(0),
        to: sometimes(random, |_| cargo[Y] * 3 / 4).unwrap_or(cargo[Y]),
        out_of_use: sometimes(random, |it| it.random_range(0..2)).into_iter().collect(),
        is_netted: levels == 2 && side == Side::Left,
    }
}

/// A door to the cab, shallower top shelves, and a rack across the bulkhead or a space over the cab.
fn fit_out_the_front(random: &mut Random, van: &mut Van) {
    let [width, _, height] = van.cargo;
    let side = *[Side::Front, Side::OverCab].choose(random).unwrap();
    let mut across = Rack::new(side, 250, vec![height / 2], [0, width]);
    across.top = sometimes(random, |_| height - 100);
    for rack in &mut van.racks {
        rack.from = rack.from.max(across.depth);
        match rack.side {
            Side::Left => across.from = rack.depth,
            _ => across.to = width - rack.depth,
        }
        if rack.shelves.len() == 2 {
            rack.shelf_depths = vec![rack.depth, rack.depth - 80];
        }
    }
    van.racks.extend(random.random_bool(0.7).then_some(across));
    let to_the_cab = Door { from: width / 3, width: Some(width / 3), ..Door::whole(Wall::Front) };
    van.doors.extend(random.random_bool(0.6).then_some(to_the_cab));
}

fn obstacle(random: &mut Random, y: i32, cargo: Size) -> Obstacle {
    let size = [100..600, 100..500, 100..400].map(|range| random.random_range(range));
    let x = *[0, cargo[X] - size[X]].choose(random).unwrap();
    let z = sometimes(random, |_| cargo[Z] - size[Z]).unwrap_or(0);
    Obstacle { name: "arch".into(), space: Cuboid::at([x, y, z], size) }
}

fn door(random: &mut Random, cargo: Size) -> Door {
    use Wall::{Left, Rear, Right, Top};
    match *[Rear, Rear, Rear, Top, Left, Right].choose(random).unwrap() {
        wall @ (Left | Right) => {
            let (from, width) = (random.random_range(0..cargo[Y] / 3), cargo[Y] / 2);
            Door { wall, from, width: Some(width), height: Some(cargo[Z] - 100) }
        }
        wall => Door { width: sometimes(random, |_| 450), ..Door::whole(wall) },
    }
}

fn parcels(random: &mut Random, most: usize) -> Vec<Parcel> {
    let count = random.random_range(0..=most);
    let kinds = if random.random_bool(0.3) { 3 } else { most };
    let has_rules = random.random_bool(0.5);
    let kinds: Vec<Parcel> = (0..kinds).map(|_| parcel(random, has_rules)).collect();
    let stops = *[1, 4, most as u32 + 1].choose(random).unwrap();
    let has_groups = random.random_bool(0.1);
    (1..=count)
        .map(|number| Parcel {
            id: format!("P{number}"),
            stop: random.random_range(1..=stops),
            group: if has_groups && number % 3 == 0 { "chilled".into() } else { String::new() },
            ..kinds.choose(random).unwrap().clone()
        })
        .scan(HashMap::new(), |copies, parcel| Some(in_its_row(parcel, copies)))
        .collect()
}

/// `max_stack` counts the copies of one row, so parcels that have it are named after their kind.
fn in_its_row(parcel: Parcel, copies: &mut HashMap<String, usize>) -> Parcel {
    if parcel.max_stack.is_none() {
        return parcel;
    }
    let label = format!("R{}", parcel.volume());
    let copy = copies.entry(label.clone()).or_default();
    *copy += 1;
    Parcel { id: format!("{label}#{copy}"), is_copy: true, ..parcel }
}

fn parcel(random: &mut Random, has_rules: bool) -> Parcel {
    let longest = if random.random_bool(0.1) { 120 } else { 45 };
    let mut parcel = Parcel::new("", [(); 3].map(|()| 10 * random.random_range(3..longest)));
    parcel.weight = random.random_bool(0.9).then(|| kg(random, 0.1, 20.0));
    if has_rules {
        parcel.vertical = sometimes(random, |_| Parcel::UPRIGHT).unwrap_or([true; 3]);
        parcel.fragile = random.random_bool(0.15);
        parcel.soft = parcel.sides[0] % 70 == 0;
        parcel.max_load = sometimes(random, |it| kg(it, 0.0, 30.0));
        parcel.max_load = parcel.max_load.map(|max| max * i64::from(parcel.sides[1] % 50 != 0));
        parcel.floor_only = parcel.sides[1] % 130 == 0;
        parcel.max_stack =
            (parcel.sides[2] % 30 == 0).then_some(1 + parcel.sides[2] as u32 % 20 / 10);
        parcel.strength = [(); 3].map(|()| sometimes(random, |it| it.random_range(1.0..40.0)));
        parcel.kind = (*["", "oven", "tv"].choose(random).unwrap()).into();
    }
    parcel
}
