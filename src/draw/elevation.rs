//! A bay from the aisle: which parcel hides which.

use itertools::Itertools;

use super::{Drawing, View};
use crate::geometry::{Cuboid, X, Z};
use crate::model::Bay;

/// How far from the bay's wall this place ends. What reaches further hides what reaches less far.
pub fn reach(bay: &Bay, place: &Cuboid) -> i32 {
    bay.facing(place).hi[X]
}

/// The view's steps from the wall to the aisle, each with a large part of it that nothing hides.
pub fn faces(drawing: &Drawing, view: &View, bay: &Bay) -> Vec<(usize, Option<Cuboid>)> {
    let place = |step: usize| drawing.layout(view.load).place(step);
    let steps = view.steps.iter().copied().sorted_by_key(|&it| reach(bay, place(it))).collect_vec();
    let face = |(index, &step): (usize, &usize)| {
        let mut nearer = steps[index + 1..].iter();
        (
            step,
            nearer.try_fold(*place(step), |seen, &other| {
                clear_of(seen, place(other), bay.side.along())
            }),
        )
    };
    steps.iter().enumerate().map(face).collect()
}

/// The largest part of `face` that is beside, over or under `cover`.
fn clear_of(face: Cuboid, cover: &Cuboid, along: usize) -> Option<Cuboid> {
    if !(face.meets_along(cover, along) && face.meets_along(cover, Z)) {
        return Some(face);
    }
    let spans = [along, Z].into_iter().flat_map(|axis| {
        [(axis, face.lo[axis], cover.lo[axis]), (axis, cover.hi[axis], face.hi[axis])]
    });
    let parts = spans.filter(|(_, from, to)| from < to);
    parts.map(|(axis, from, to)| face.spanning(axis, from, to)).max_by_key(Cuboid::volume)
}
