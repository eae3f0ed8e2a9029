//! What makes one valid plan better than another.

use std::collections::{BTreeMap, HashSet};
use std::ops::Add;

use itertools::Itertools;

use super::layout::Scene;
use super::{Layout, freight, practice, road, unsteady};
use crate::geometry::{X, Y, Z};
use crate::model::body::is_hard_to_lift;
use crate::model::{Load, Parcel, Stop, Van};

/// Counts of parcels, except where a field says otherwise. Lower is better.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Figures {
    /// Buried, walled in or underfoot.
    pub misplaced: usize,
    /// In a bay, and a corner would tip them into the aisle.
    pub topples: usize,
    /// In a bay, with less room above than the listed sizes of their stack may be out.
    pub pinched: usize,
    /// Over three times as tall as their narrower base side, with something resting on them.
    pub tippy: usize,
    /// Over 50 kg, and on a parcel of less than a third their weight.
    pub crushing: usize,
    /// With one rear door: to be put down over a metre beyond what is already loaded in line.
    pub out_of_reach: usize,
    /// In a bay and on a thin edge, with nothing to lean on when they are put there.
    pub unpropped: usize,
    /// In hundredths: those that a driver who swaps near stops is likely to find covered.
    pub dug_hundredths: usize,
    /// In another bay than the parcel before them, or out of arm's reach of it.
    pub far: usize,
    /// On open floor though they would fit a bay.
    pub overflow: usize,
    /// Stops whose parcels lie in several bays.
    pub scattered: usize,
    /// Times that the next stop is in another bay.
    pub hops: usize,
    /// In a bay, against the direction in which its stop numbers run.
    pub out_of_run: usize,
    /// Bulky, and across the way from the doors to a bay that is needed before they leave.
    pub plugs: usize,
    /// Heavy, and on a much lighter parcel.
    pub heavy_on_light: usize,
    /// Heavy, and to be lifted to the chest or higher.
    pub heavy_and_high: usize,
    /// With their stack's centre of gravity outside what carries them.
    pub off_centre: usize,
    /// Tall, and not against a wall where they could be strapped.
    pub tall_and_free: usize,
}

impl Add for Figures {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self {
            misplaced: self.misplaced + other.misplaced,
            topples: self.topples + other.topples,
            pinched: self.pinched + other.pinched,
            tippy: self.tippy + other.tippy,
            crushing: self.crushing + other.crushing,
            out_of_reach: self.out_of_reach + other.out_of_reach,
            unpropped: self.unpropped + other.unpropped,
            dug_hundredths: self.dug_hundredths + other.dug_hundredths,
            far: self.far + other.far,
            overflow: self.overflow + other.overflow,
            scattered: self.scattered + other.scattered,
            hops: self.hops + other.hops,
            out_of_run: self.out_of_run + other.out_of_run,
            plugs: self.plugs + other.plugs,
            heavy_on_light: self.heavy_on_light + other.heavy_on_light,
            heavy_and_high: self.heavy_and_high + other.heavy_and_high,
            off_centre: self.off_centre + other.off_centre,
            tall_and_free: self.tall_and_free + other.tall_and_free,
        }
    }
}

/// Why the driver would have to dig for a parcel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Misplaced {
    /// A later stop's parcel rests on it, directly or through others.
    Buried,
    /// Every way out is blocked by a later stop's parcel.
    WalledIn,
    /// It would fit a bay but is on open floor, while a bay holds an earlier stop's parcel.
    Underfoot,
}

/// For each step of the load, why it is misplaced, if it is.
pub fn misplaced(
    van: &Van,
    parcels: &[Parcel],
    load: &Load,
    layout: &Layout,
) -> Vec<Option<Misplaced>> {
    let scene = Scene { van, parcels, load, layout };
    let stop = |step: usize| scene.parcel(step).stop;
    // A tote is needed from its first stop on, and is in the way until its last.
    let last_stop = |step: usize| scene.parcel(step).last_stop();
    let mut last_stop_on_it: Vec<Stop> = vec![0; load.steps.len()];
    for upper in layout.top_down() {
        for &lower in layout.below(upper) {
            last_stop_on_it[lower] =
                last_stop_on_it[lower].max(last_stop_on_it[upper]).max(last_stop(upper));
        }
    }
    let first_stop_in_a_bay =
        scene.steps().filter(|&step| layout.bay(step).is_some()).map(stop).min();
    let why = |step: usize| {
        if last_stop_on_it[step] > stop(step) {
            Some(Misplaced::Buried)
        } else if !layout.has_way(step, |other| scene.parcel(other).outlasts(scene.parcel(step))) {
            Some(Misplaced::WalledIn)
        } else {
            let bays_come_first = first_stop_in_a_bay.is_some_and(|first| first < last_stop(step));
            (bays_come_first && overflows(&scene, step)).then_some(Misplaced::Underfoot)
        }
    };
    scene.steps().map(why).collect()
}

fn overflows(scene: &Scene, step: usize) -> bool {
    scene.layout.bay(step).is_none() && scene.van.has_bay_for(scene.parcel(step))
}

pub(super) fn is_tall(size: [i32; 3]) -> bool {
    size[Z] > 3 * size[X].min(size[Y])
}

pub(super) fn count(scene: &Scene) -> Figures {
    let Scene { van, parcels, load, layout } = *scene;
    let count = |holds: &dyn Fn(usize) -> bool| scene.steps().filter(|&step| holds(step)).count();
    let mut bays_by_stop = BTreeMap::<Stop, HashSet<(usize, usize)>>::new();
    // The driver goes to a tote by its name, wherever the rest of the stop is.
    for step in scene.steps().filter(|&step| !scene.parcel(step).is_tote()) {
        if let Some(bay) = layout.bay(step) {
            bays_by_stop.entry(scene.parcel(step).stop).or_default().insert((bay.rack, bay.level));
        }
    }
    let unsteady = unsteady(van, parcels, load, layout);
    Figures {
        misplaced: misplaced(van, parcels, load, layout).into_iter().flatten().count(),
        topples: count(&|step| unsteady[step].topples),
        pinched: count(&|step| unsteady[step].is_pinched),
        tippy: count(&|step| is_tall(layout.place(step).size()) && !layout.above(step).is_empty()),
        crushing: count(&|step| freight::is_crushing(scene, step)),
        out_of_reach: freight::out_of_reach(scene),
        unpropped: count(&|step| road::is_unpropped(scene, step)),
        dug_hundredths: road::dug_hundredths(scene),
        far: road::far(scene),
        overflow: count(&|step| overflows(scene, step)),
        scattered: bays_by_stop.values().filter(|bays| bays.len() > 1).count(),
        hops: bays_by_stop.values().tuple_windows().filter(|(a, b)| a.is_disjoint(b)).count(),
        out_of_run: practice::out_of_run(scene),
        plugs: count(&|step| practice::plugs_the_aisle(scene, step)),
        heavy_on_light: count(&|step| practice::is_heavy_on_light(scene, step)),
        heavy_and_high: count(&|step| {
            let base = layout.place(step).lo[Z];
            layout.bay(step).is_some() && is_hard_to_lift(scene.parcel(step).weight, base)
        }),
        off_centre: practice::off_centre(scene),
        tall_and_free: count(&|step| practice::is_tall_and_free(scene, step)),
    }
}
