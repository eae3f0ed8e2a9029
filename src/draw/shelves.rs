//! A van's map, shelf by shelf and zone by zone: which stops lie where, and how full it is.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use itertools::Itertools;

use super::{Drawing, text, words, zone_words};
use crate::language::say;
use crate::model::{Ground, StepRef, ZoneBox, Zoning};

/// A row of the map: a level of one side's racks, or a strip of the floor.
pub struct Shelf {
    pub name: String,
    /// `left`, `right` or `floor`, for a map that has no room for names.
    pub side: &'static str,
    /// From the cab to the rear, with `None` for a third that it does not reach.
    pub thirds: [Option<Holding>; 3],
}

/// A zone and what is planned for it.
pub struct Holding {
    pub zone_box: ZoneBox,
    pub load: usize,
    pub steps: Vec<StepRef>,
}

/// The left shelves from the top down, then the right ones, those at the front, and the floor.
pub fn of(drawing: &Drawing, load: usize) -> Vec<Shelf> {
    let van = drawing.plan().van_of(load);
    let rank = |holding: &Holding| match holding.zone_box.ground {
        Ground::Bay(bay) => (Some(Reverse(bay.side)), bay.level, None),
        Ground::Lane(lane) => (None, 2, Some(Reverse(lane))),
        Ground::Aisle => (None, 1, None),
        Ground::Doorway => (None, 0, None),
    };
    let mut shelves = Vec::<Shelf>::new();
    for holding in
        holdings(drawing, load).into_iter().sorted_by_key(|holding| Reverse(rank(holding)))
    {
        let name = zone_words::ground(van, holding.zone_box.ground);
        let side = holding.zone_box.bay().map_or(say!("area-floor"), |bay| words::side(bay.side));
        let third = holding.zone_box.zone.third as usize;
        match shelves.last_mut().filter(|last| last.name == name && last.thirds[third].is_none()) {
            Some(shelf) => shelf.thirds[third] = Some(holding),
            None => {
                let mut thirds: [_; 3] = Default::default();
                thirds[third] = Some(holding);
                shelves.push(Shelf { name, side, thirds });
            }
        }
    }
    shelves
}

/// Every zone, in the order in which the driver empties them by zone.
pub fn holdings(drawing: &Drawing, load: usize) -> Vec<Holding> {
    let (plan, van) = (drawing.plan(), drawing.plan().van_of(load));
    let is_undivided =
        |zone_box: &ZoneBox| matches!(zone_box.ground, Ground::Bay(_) | Ground::Aisle);
    let boxes = match &plan.zoning {
        Some(zoning) => zoning.boxes.clone(),
        None => Zoning::of(van).boxes.into_iter().filter(is_undivided).collect(),
    };
    let empty = |zone_box| Holding { zone_box, load, steps: Vec::new() };
    let mut holdings = boxes.into_iter().map(empty).collect_vec();
    for at in (0..plan.loads[load].steps.len()).map(|step| StepRef { load, step }) {
        let zone = drawing.place(at).zone();
        match holdings.iter_mut().find(|holding| holding.zone_box.zone == zone) {
            Some(holding) => holding.steps.push(at),
            None => holdings
                .push(Holding { steps: vec![at], ..empty(ZoneBox::of_exact_places(van, zone)) }),
        }
    }
    holdings
}

impl Holding {
    /// How full it is with the steps that `count`, from 0 to 1. By zone, full is up to the brim.
    pub fn fill(&self, drawing: &Drawing, counts: impl Fn(usize) -> bool) -> f64 {
        let plan = drawing.plan();
        let room = match &plan.zoning {
            Some(zoning) if zoning.full.contains(&(self.load, self.zone_box.zone)) => return 1.0,
            Some(_) => self.zone_box.room(&plan.van),
            None => self.zone_box.usable().volume(),
        };
        let boxes =
            self.steps.iter().filter(|&&at| counts(at.step) && drawing.tote_of(at).is_none());
        let taken = boxes.fold(0.0, |sum, &at| sum + plan.volume_of(plan.step(at)));
        (taken / room.max(1) as f64).min(1.0)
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
