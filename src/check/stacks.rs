//! What may rest on what.

use std::collections::{BTreeSet, HashSet};

use itertools::{Itertools, iproduct};

use super::layout::Scene;
use super::{Fault, Rule};
use crate::geometry::{Cuboid, Mm, X, Y, Z};
use crate::model::{Support, SupportRule};

/// Shares and passed-down weights are fractions, so they may be this far out.
const ROUNDING: f64 = 1e-6;

pub(super) fn faults(scene: &Scene) -> Vec<Fault> {
    let rules = [support, floor_only, fragile, soft, never_on, strength, group];
    let by_step = scene.steps().flat_map(|step| rules.iter().filter_map(move |it| it(scene, step)));
    by_step.chain(crushed(scene)).chain(stacked_too_high(scene)).collect()
}

/// See [`Report::lapses`](super::Report::lapses).
pub(super) fn lapses(scene: &Scene) -> Vec<Fault> {
    let lapse = |step: usize| {
        let mut above = scene.layout.above(step).iter().map(|&upper| scene.parcel(upper));
        let upper = above.next().filter(|_| scene.parcel(step).bears_nothing())?;
        let what = format!("carries {}, but nothing may rest on it", upper.id);
        Some(scene.fault(step, Rule::MaxLoad, &what))
    };
    let mut lapses = scene.steps().filter_map(lapse).collect_vec();
    if !lapses.is_empty() {
        let by_weight: HashSet<_> = crushed(scene).iter().map(|fault| fault.step).collect();
        lapses.retain(|lapse| !by_weight.contains(&lapse.step));
    }
    lapses
}

fn floor_only(scene: &Scene, step: usize) -> Option<Fault> {
    (scene.parcel(step).floor_only && scene.layout.place(step).lo[Z] > 0)
        .then(|| scene.fault(step, Rule::FloorOnly, "must stand on the floor"))
}

/// Each row with a `max_stack` is counted along every chain of parcels that rest on each other.
fn stacked_too_high(scene: &Scene) -> Vec<Fault> {
    let limit_of = |step: usize| scene.parcel(step).stack_limit();
    let copies = scene.steps().filter_map(limit_of).counts();
    let at_risk = scene.steps().filter_map(limit_of).unique();
    let mut faults = Vec::new();
    for limit in at_risk.filter(|limit| copies[limit] > limit.most as usize) {
        let mut in_stack = vec![0; scene.steps().len()];
        for step in scene.layout.top_down().into_iter().rev() {
            let under = scene.layout.below(step).iter().map(|&lower| in_stack[lower]).max();
            let counts = limit_of(step) == Some(limit);
            in_stack[step] = under.unwrap_or(0) + u32::from(counts);
            if counts && in_stack[step] > limit.most {
                let what =
                    format!("makes a stack of {}, but {} is the most", in_stack[step], limit.most);
                faults.push(scene.fault(step, Rule::MaxStack, &what));
            }
        }
    }
    faults
}

fn support(scene: &Scene, step: usize) -> Option<Fault> {
    let place = scene.layout.place(step);
    let mut supporters = scene.supporters(step);
    if place.lo[Z] == scene.floor(step) {
        // The floor ends at the edge of the cargo space, which matters to a case that overhangs.
        supporters.push(scene.layout.bay(step).map_or(scene.van.space(), |bay| bay.space));
    }
    (!is_supported(place, &supporters, scene.van.support))
        .then(|| scene.fault(step, Rule::Support, "is not supported"))
}

fn is_supported(place: &Cuboid, supporters: &[Cuboid], Support { rule, share }: Support) -> bool {
    let covers = |part: i64, whole: i64| part as f64 >= share * whole as f64 - ROUNDING;
    let is_over_one = |twice: [Mm; 2]| {
        supporters.iter().any(|under| {
            [X, Y]
                .iter()
                .all(|&axis| (2 * under.lo[axis]..=2 * under.hi[axis]).contains(&twice[axis]))
        })
    };
    match rule {
        SupportRule::None => true,
        SupportRule::Single => supporters.iter().any(|under| {
            [X, Y]
                .iter()
                .all(|&axis| covers(place.shared(under, axis).into(), place.side(axis).into()))
        }),
        SupportRule::Area => {
            covers(supporters.iter().map(|under| place.shared_area(under)).sum(), place.base_area())
        }
        SupportRule::Centre => is_over_one([place.twice_centre(X), place.twice_centre(Y)]),
        SupportRule::Corners => {
            let corners = iproduct!([place.lo[X], place.hi[X]], [place.lo[Y], place.hi[Y]]);
            corners.filter(|&(x, y)| is_over_one([2 * x, 2 * y])).count() >= 3
        }
    }
}

fn fragile(scene: &Scene, step: usize) -> Option<Fault> {
    let mut below = scene.layout.below(step).iter().map(|&lower| scene.parcel(lower));
    let lower = below.find(|lower| lower.fragile && !scene.parcel(step).fragile)?;
    Some(scene.fault(step, Rule::Fragile, &format!("rests on {}, which is fragile", lower.id)))
}

fn soft(scene: &Scene, step: usize) -> Option<Fault> {
    let mut below = scene.layout.below(step).iter().map(|&lower| scene.parcel(lower));
    let lower = below.find(|lower| lower.soft && !scene.parcel(step).soft)?;
    Some(scene.fault(step, Rule::Soft, &format!("rests on {}, which is soft", lower.id)))
}

fn never_on(scene: &Scene, step: usize) -> Option<Fault> {
    let kind = &scene.parcel(step).kind;
    let mut below = scene.layout.below(step).iter().map(|&lower| scene.parcel(lower));
    let lower = below.find(|lower| scene.van.forbids(kind, &lower.kind))?;
    let what = format!("rests on {}, but {kind} never goes on {}", lower.id, lower.kind);
    Some(scene.fault(step, Rule::NeverOn, &what))
}

fn group(scene: &Scene, step: usize) -> Option<Fault> {
    let first = scene.parcel(0);
    (scene.parcel(step).group != first.group)
        .then(|| scene.fault(step, Rule::Group, &format!("is of another group than {}", first.id)))
}

fn strength(scene: &Scene, step: usize) -> Option<Fault> {
    let parcel = scene.parcel(step);
    let pose = parcel.pose_of(scene.layout.place(step).size(), scene.van.turn)?;
    let limit = parcel.strength[pose.up]?;
    let peak = peak_pressure(scene, step);
    (peak > limit * (1.0 + ROUNDING)).then(|| {
        let what = format!("is under {peak:.1} g/cm2 but bears only {limit}");
        scene.fault(step, Rule::Strength, &what)
    })
}

/// The highest pressure on a parcel's top in g/cm², with all weight going straight down.
fn peak_pressure(scene: &Scene, step: usize) -> f64 {
    let (layout, place) = (scene.layout, scene.layout.place(step));
    let column = layout.meeting(&place.spanning(Z, place.hi[Z], scene.van.cargo[Z]));
    let pressing: Vec<(&Cuboid, f64)> = (column.into_iter())
        .filter(|&upper| layout.bay(upper) == layout.bay(step))
        .map(|upper| {
            let (grams, base) =
                (scene.parcel(upper).counted_weight().kg() * 1e3, layout.place(upper));
            (base, grams / (base.base_area() as f64 / 100.0))
        })
        .collect();
    // Pressure only rises where a parcel starts, so the peak is at one of those corners.
    let starts = |axis: usize| -> BTreeSet<Mm> {
        pressing.iter().map(|(base, _)| base.lo[axis].max(place.lo[axis])).collect()
    };
    let (xs, ys) = (starts(X), starts(Y));
    iproduct!(&xs, &ys)
        .map(|(&x, &y)| Cuboid::at([x, y, 0], [1; 3]))
        .map(|spot| pressing.iter().filter(|it| it.0.meets_from_above(&spot)).map(|it| it.1).sum())
        .fold(0.0, f64::max)
}

/// Weight passes down in proportion to contact area.
fn crushed(scene: &Scene) -> Vec<Fault> {
    let layout = scene.layout;
    let mut carried_kg = vec![0.0; scene.steps().len()];
    let mut faults = Vec::new();
    for step in layout.top_down() {
        let (parcel, place) = (scene.parcel(step), layout.place(step));
        if let Some(limit) = parcel.max_load.filter(|max| carried_kg[step] > max.kg() + ROUNDING) {
            let what = format!("carries {:.1} kg but bears only {limit}", carried_kg[step]);
            faults.push(scene.fault(step, Rule::MaxLoad, &what));
        }
        let contact: i64 = scene.supporters(step).iter().map(|it| place.shared_area(it)).sum();
        let passed_kg = parcel.counted_weight().kg() + carried_kg[step];
        for &lower in layout.below(step) {
            let share = place.shared_area(layout.place(lower)) as f64 / contact as f64;
            carried_kg[lower] += passed_kg * share;
        }
    }
    faults
}
