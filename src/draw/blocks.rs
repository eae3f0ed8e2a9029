//! Many like boxes in few words: blocks of steps, and totals by product.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::ops::Range;

use itertools::Itertools;

use super::{Drawing, stages, text, words};
use crate::geometry::{AXES, Weight, X};
use crate::language::{decimal, say};
use crate::model::{Building, Plan, Step, StepRef};

/// A block that is built row by row never has this many places for each of its boxes.
const SPARSEST: usize = 8;

/// Consecutive steps that build one block, and so can be told as one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Batch {
    pub steps: Range<usize>,
    /// `wall 7: 12 of T3, 4 wide, 3 high`, `12 of T3: 2 wide, 3 high, 2 deep`, or a parcel's id.
    pub text: String,
    /// Without its wall and shape, for a narrow list.
    pub brief: String,
}

/// Cuts a load's steps into the longest runs of like boxes that make up a full block.
pub fn of(drawing: &Drawing, load: usize) -> Vec<Batch> {
    let plan = drawing.plan();
    let (steps, layout) = (&plan.loads[load].steps, drawing.layout(load));
    let likeness = |step: usize| {
        let parcel = &plan.parcels[steps[step].parcel];
        // Copies for one tote have one place, and make no block.
        let in_tote = layout.tote(step).map(|_| step);
        let stage = drawing.stage_of(StepRef { load, step }).map(|stage| stage.number);
        (parcel.label(), parcel.stop, steps[step].place.size(), layout.bay(step), in_tote, stage)
    };
    let (mut blocks, mut start) = (Vec::new(), 0);
    while start < steps.len() {
        let alike = (start..steps.len()).take_while(|&step| likeness(step) == likeness(start));
        let [wide, deep, high] =
            longest_block(alike.map(|step| &steps[step]), plan.van_of(load).slack);
        let count = wide * deep * high;
        blocks.push(told(drawing, load, start..start + count, [wide, deep, high]));
        start += count;
    }
    blocks
}

fn told(
    drawing: &Drawing,
    load: usize,
    steps: Range<usize>,
    [wide, deep, high]: [usize; 3],
) -> Batch {
    let first = StepRef { load, step: steps.start };
    let (parcel, stage) = (drawing.plan().parcel_at(first), drawing.stage_of(first));
    let (count, label) = (steps.len(), parcel.label());
    let brief = match count {
        1 => parcel.id.clone(),
        _ => say!("count-copies", count = count, label = label),
    };
    let mut text = match stage.map(|stage| stage.building) {
        _ if count == 1 => brief.clone(),
        Some(Building::Walls) => say!("block-in-wall", boxes = &brief, wide = wide, high = high),
        Some(Building::Layers) => say!("block-in-layer", boxes = &brief, wide = wide, deep = deep),
        None => say!("block", count = count, label = label, wide = wide, high = high, deep = deep),
    };
    if let Some(stage) = stage {
        text = format!("{}: {text}", stages::name(stage.building, stage.number));
        text.extend(unexpected_way(drawing, load, &steps).map(|way| format!(", {way}")));
    }
    Batch { steps, text: text::safe(&text), brief: text::safe(&brief) }
}

/// A loader builds on from the first box away from its nearer side wall, unless told otherwise.
fn unexpected_way(drawing: &Drawing, load: usize, steps: &Range<usize>) -> Option<&'static str> {
    let [first, last] = [steps.start, steps.end - 1].map(|step| drawing.layout(load).place(step));
    let is_on_the_left = first.twice_centre(X) <= drawing.plan().van_of(load).cargo[X];
    match last.lo[X].cmp(&first.lo[X]) {
        Ordering::Less if is_on_the_left => Some(say!("block-leftwards")),
        Ordering::Greater if !is_on_the_left => Some(say!("block-rightwards")),
        _ => None,
    }
}

/// The boxes along each axis of the longest start of `steps` that fills a grid with no gap.
fn longest_block<'a>(steps: impl Iterator<Item = &'a Step>, slack: i32) -> [usize; 3] {
    let mut starts = AXES.map(|_| Vec::new());
    let mut longest = [1; 3];
    for (count, Step { place, .. }) in (1..).zip(steps) {
        for axis in AXES {
            if let Err(index) = starts[axis].binary_search(&place.lo[axis]) {
                starts[axis].insert(index, place.lo[axis]);
            }
        }
        let shape = AXES.map(|axis| starts[axis].len());
        let is_closed = |axis: usize| {
            let pitch = place.side(axis)..=place.side(axis) + slack;
            starts[axis].iter().tuple_windows().all(|(a, b)| pitch.contains(&(b - a)))
        };
        let cells: usize = shape.iter().product();
        if cells == count && AXES.into_iter().all(is_closed) {
            longest = shape;
        } else if cells > SPARSEST * count {
            break;
        }
    }
    longest
}

/// One line of a packing list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Item {
    pub label: String,
    pub count: usize,
    /// Of one box, or of one layer.
    pub measures: String,
    /// Of all together.
    pub weight: Weight,
}

/// A load's totals by product: boxes by their label, and built pallets by their layers.
pub fn packing_list(plan: &Plan, load: usize) -> Vec<Item> {
    let mut items = BTreeMap::<(&str, String), (usize, Weight)>::new();
    let mut add = |label, measures, count: u32, each: Weight| {
        let total = items.entry((label, measures)).or_default();
        *total = (total.0 + count as usize, total.1 + each * count.into());
    };
    for parcel in plan.loads[load].steps.iter().flat_map(|step| plan.parcels[step.parcel].goods()) {
        if parcel.layers.is_empty() {
            add(parcel.label(), words::measures(parcel), 1, parcel.counted_weight());
        }
        for layers in &parcel.layers {
            if let Some(product) = plan.products.get(layers.product) {
                let measures = say!("layers-each", weight = decimal(product.layer_weight));
                add(&product.id, measures, layers.count, product.layer_weight);
            }
        }
    }
    (items.into_iter())
        .map(|((label, measures), (count, weight))| Item {
            label: text::safe(label),
            count,
            measures,
            weight,
        })
        .collect()
}
