//! A van with racks, shelf by shelf: which stops lie where, and how full it is.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::{Drawing, text, words};
use crate::geometry::{Cuboid, Y, Z};
use crate::language::say;
use crate::model::{Bay, Side, StepRef, Third, Van, Zone};

pub const THIRDS: [Third; 3] = [Third::Front, Third::Middle, Third::Back];

/// All that has one number in its zone codes: a level of one side's racks, or open floor.
pub struct Shelf {
    pub name: String,
    pub number: usize,
    /// Open floor has none.
    pub side: Option<Side>,
    /// Its steps in each of the [`THIRDS`], and `None` for one that it does not reach.
    pub thirds: [Option<Vec<StepRef>>; 3],
    /// A bay's volume, or the area of all open floor.
    room: i64,
}

/// The left shelves from the top down, then the right ones, those at the front, and the floor.
pub fn of(drawing: &Drawing, load: usize) -> Vec<Shelf> {
    let van = drawing.plan().van_of(load);
    let levels = van.bays().into_group_map_by(|bay| (bay.side, std::cmp::Reverse(bay.level)));
    let levels = levels.into_iter().sorted_by_key(|&(key, _)| key);
    let mut shelves = levels.map(|(_, bays)| Shelf::of_bays(van, &bays)).collect_vec();
    shelves.push(Shelf::of_floor(van, words::area_name(van, None), Zone::open_floor_number(van)));
    let mut by_a_door = Shelf::of_floor(van, say!("area-side-door").into(), 0);
    by_a_door.thirds = Default::default();
    shelves.push(by_a_door);
    for (step, found) in drawing.plan().loads[load].steps.iter().enumerate() {
        let zone = Zone::of(van, &found.place);
        if let Some(shelf) = shelves.iter_mut().find(|shelf| shelf.number == zone.number) {
            shelf.thirds[zone.third as usize].get_or_insert_default().push(StepRef { load, step });
        }
    }
    shelves.retain(|shelf| shelf.thirds.iter().any(Option::is_some));
    shelves
}

impl Shelf {
    fn of_bays(van: &Van, bays: &[Bay]) -> Self {
        let third_at = |y| Third::of(van, &Cuboid::at([0, y, 0], [1; 3]));
        let reaches = |bay: &Bay, third| {
            (third_at(bay.space.lo[Y])..=third_at(bay.space.hi[Y] - 1)).contains(&third)
        };
        Self {
            name: words::bay_name(van, &bays[0]),
            number: bays[0].number(),
            side: Some(bays[0].side),
            thirds: THIRDS.map(|third| bays.iter().any(|bay| reaches(bay, third)).then(Vec::new)),
            room: bays.iter().map(|bay| bay.space.volume()).sum(),
        }
    }

    fn of_floor(van: &Van, name: String, number: usize) -> Self {
        let racks: i64 = van.rack_spaces().map(|rack| rack.shared_area(&van.space())).sum();
        let thirds = THIRDS.map(|_| Some(Vec::new()));
        Self { name, number, side: None, thirds, room: van.space().base_area() - racks }
    }

    pub fn steps(&self) -> impl Iterator<Item = StepRef> {
        self.thirds.iter().flatten().flatten().copied()
    }

    /// The share of it that the steps take up which `count`: of a bay's volume, or of the floor.
    pub fn fill(&self, drawing: &Drawing, counts: impl Fn(usize) -> bool) -> f64 {
        let places =
            self.steps().filter(|at| counts(at.step)).map(|at| drawing.plan().step(at).place);
        let places = places.unique();
        let taken: i64 = match self.side {
            Some(_) => places.map(|place| place.volume()).sum(),
            None => places.filter(|place| place.lo[Z] == 0).map(|place| place.base_area()).sum(),
        };
        taken as f64 / self.room.max(1) as f64
    }
}

/// `7-31, 40`, or `-` for none. To fit in `columns`, it closes the smallest gaps first.
pub fn stops(
    drawing: &Drawing,
    steps: impl IntoIterator<Item = StepRef>,
    columns: usize,
) -> String {
    let stops: BTreeSet<u32> =
        steps.into_iter().flat_map(|at| drawing.goods_at(at)).map(|parcel| parcel.stop).collect();
    let runs = |gap: u32| {
        let runs = stops.iter().map(|&stop| (stop, stop));
        let runs =
            runs.coalesce(|a, b| if b.0 - a.1 <= gap { Ok((a.0, b.1)) } else { Err((a, b)) });
        runs.map(|(first, last)| [first, last].iter().dedup().join("-")).join(", ")
    };
    let gaps = stops.iter().tuple_windows().map(|(a, b)| b - a).chain([1]).sorted().dedup();
    let fitting = gaps.map(runs).find(|runs| text::width(runs) <= columns);
    fitting
        .filter(|runs| !runs.is_empty())
        .unwrap_or(if stops.is_empty() { "-" } else { "~" }.into())
}

/// Their stops, or without stops their number.
pub fn contents(drawing: &Drawing, steps: &[StepRef], columns: usize) -> String {
    match drawing.has_stops() || steps.is_empty() {
        true => stops(drawing, steps.iter().copied(), columns),
        false => format!("{} x", steps.len()),
    }
}

/// What [`contents`] gives.
pub fn contents_name(drawing: &Drawing) -> &'static str {
    if drawing.has_stops() { say!("chart-stops") } else { say!("chart-parcels") }
}
