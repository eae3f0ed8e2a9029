//! Whether what is on the shelves stays there on the road, and goes in if it is a little larger.

use itertools::Itertools;

use super::Layout;
use super::layout::Scene;
use crate::geometry::{Mm, X, Z};
use crate::model::body::{CORNERING_G, SIZE_DOUBT};
use crate::model::{Bay, Load, Parcel, Van};

/// What is amiss with one parcel in a bay.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Unsteady {
    /// A corner would tip it, with all that it carries, into the aisle.
    pub topples: bool,
    /// It would jam under the shelf above if it and those under it were a little larger.
    pub is_pinched: bool,
}

/// For each step of the load.
pub fn unsteady(van: &Van, parcels: &[Parcel], load: &Load, layout: &Layout) -> Vec<Unsteady> {
    let scene = Scene { van, parcels, load, layout };
    let mut layers: Vec<Mm> = vec![1; load.steps.len()];
    for step in layout.top_down().into_iter().rev() {
        layers[step] += layout.below(step).iter().map(|&lower| layers[lower]).max().unwrap_or(0);
    }
    let in_bay = |step: usize, bay: Bay| Unsteady {
        topples: !bay.is_netted && topples(&scene, step, &bay),
        is_pinched: bay.space.hi[Z] - layout.place(step).hi[Z] < SIZE_DOUBT * layers[step],
    };
    let any = |step: usize| layout.bay(step).map(|bay| in_bay(step, bay)).unwrap_or_default();
    scene.steps().map(any).collect()
}

/// The bays from which something would topple.
pub fn bays_to_net(van: &Van, parcels: &[Parcel], load: &Load) -> Vec<Bay> {
    let layout = Layout::new(van, load);
    let toppling = unsteady(van, parcels, load, &layout).into_iter().positions(|it| it.topples);
    let bays = toppling.filter_map(|step| layout.bay(step)).collect_vec();
    van.bays().filter(|bay| bays.contains(bay)).collect()
}

fn topples(scene: &Scene, step: usize, bay: &Bay) -> bool {
    const ROUNDING: f64 = 1e-6;
    let (layout, place) = (scene.layout, bay.facing(scene.layout.place(step)));
    let (mut stack, mut next) = (vec![step], 0);
    while let Some(&lower) = stack.get(next) {
        for upper in layout.above(lower) {
            if !stack.contains(upper) {
                stack.push(*upper);
            }
        }
        next += 1;
    }
    let kg = |step: &usize| scene.parcel(*step).likely_kg();
    let centre = |axis: usize| {
        let arm =
            |step: &usize| f64::from(bay.facing(layout.place(*step)).twice_centre(axis)) / 2.0;
        let moment = |step: &usize| kg(step) * arm(step);
        stack.iter().map(moment).sum::<f64>() / stack.iter().map(kg).sum::<f64>()
    };
    let borne_to = scene.supporters(step).iter().map(|under| bay.facing(under).hi[X]).max();
    let lever = f64::from(borne_to.unwrap_or(Mm::MAX).min(place.hi[X])) - centre(X);
    CORNERING_G * (centre(Z) - f64::from(place.lo[Z])) > lever + ROUNDING
}
