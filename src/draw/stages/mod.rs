//! Freight as it is built: its walls or layers, and the products that pictures tell apart.

mod shifting;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;
use std::ops::Range;

use itertools::Itertools;

pub use shifting::{centre_of_gravity, gaps_at_the_ends};

use super::text::capitalised;
use super::{Angle, View};
use crate::check::Layout;
use crate::geometry::{Mm, X};
use crate::language::say;
use crate::model::{Building, Plan, Step};

/// Cuts a load's steps wherever one would hide an earlier one of its wall or layer.
pub fn cut(building: Building, steps: &[Step]) -> Vec<Range<usize>> {
    let hides = |new: &Step, old: &Step| {
        [X, building.row_axis()].iter().all(|&axis| new.place.meets_along(&old.place, axis))
    };
    let mut stages: Vec<Range<usize>> = Vec::new();
    for (index, step) in steps.iter().enumerate() {
        match stages.last_mut() {
            Some(stage) if !steps[stage.clone()].iter().any(|old| hides(step, old)) => {
                stage.end += 1
            }
            _ => stages.push(index..index + 1),
        }
    }
    stages
}

/// For each wall, the widest gap beside its boxes that needs dunnage or a strap.
pub fn gaps(plan: &Plan, load: usize, layout: &Layout, walls: &[Range<usize>]) -> Vec<Option<Mm>> {
    let gaps = shifting::gaps_beside(plan.van_of(load), &plan.loads[load], layout);
    walls.iter().map(|wall| gaps[wall.clone()].iter().copied().max().flatten()).collect()
}

/// `wall 7`, `layer 2`.
pub fn name(building: Building, number: usize) -> String {
    match building {
        Building::Walls => say!("stage-wall", number = number),
        Building::Layers => say!("stage-layer", number = number),
    }
}

/// The whole load from the side and from `above`, the more telling first, and then each stage.
pub(super) fn views(plan: &Plan, building: Building, layout: &Layout, above: View) -> Vec<View> {
    let stages = cut(building, &plan.loads[above.load].steps);
    let count = stages.len();
    let gaps = match building {
        Building::Walls => gaps(plan, above.load, layout, &stages),
        Building::Layers => vec![None; count],
    };
    let stage = |(number, (steps, gap)): (usize, (Range<usize>, Option<Mm>))| {
        let title = match building {
            Building::Walls => say!("view-wall", number = number, count = count),
            Building::Layers => {
                say!("view-layer", area = &above.short_title, number = number, count = count)
            }
        };
        View {
            title,
            short_title: format!("{}/{count}", capitalised(&name(building, number))),
            angle: if building == Building::Walls { Angle::Door } else { Angle::Above },
            is_layer: true,
            stage: Some(Stage { building, number, gap }),
            steps: steps.collect(),
            ..above
        }
    };
    let stages = (1..).zip(stages.into_iter().zip(gaps)).map(stage).collect_vec();
    let side = View {
        title: say!("view-from-side", area = &above.title),
        angle: Angle::Side,
        ..above.clone()
    };
    let whole = if building == Building::Walls { [side, above] } else { [above, side] };
    whole.into_iter().chain(stages).collect()
}

/// One wall or layer.
#[derive(Clone, Copy, Debug)]
pub struct Stage {
    pub building: Building,
    /// From 1.
    pub number: usize,
    /// See [`gaps`].
    pub gap: Option<Mm>,
}

impl Stage {
    /// What to do once it stands.
    pub fn advice(&self) -> Option<String> {
        self.gap.map(|gap| say!("stage-gap", cm = gap / 10))
    }
}

/// The labels in a load, those that take up most first.
pub fn products(plan: &Plan, load: usize) -> Vec<&str> {
    let steps = plan.loads[load].steps.iter();
    let boxes = steps.map(|step| (plan.parcels[step.parcel].label(), step.place.volume()));
    let volumes = boxes.into_grouping_map().sum().into_iter();
    volumes
        .sorted_by_key(|&(label, volume)| (Reverse(volume), label))
        .map(|(label, _)| label)
        .collect()
}
