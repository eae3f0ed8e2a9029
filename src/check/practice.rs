//! Good loading practice: what a loader would object to, though no hard rule forbids it.

use itertools::Itertools;

use super::figures::is_tall;
use super::layout::Scene;
use crate::geometry::{Cuboid, Mm, X, Y, Z};
use crate::model::body::{ARM_REACH, STEP_OVER, STRAP_HEIGHT, WALKWAY, is_much_heavier};
use crate::model::{Stop, Wall};

/// Whether a parcel stands so tall that its step should say to strap it.
pub fn needs_strap(place: &Cuboid) -> bool {
    is_tall(place.size()) && place.side(Z) > STRAP_HEIGHT
}

pub(super) fn is_tall_and_free(scene: &Scene, step: usize) -> bool {
    let (van, place) = (scene.van, scene.layout.place(step));
    let touch = place.widened(van.slack + 1);
    let at_wall = touch.lo[X] < 0 || touch.hi[X] > van.cargo[X] || touch.lo[Y] < 0;
    let at_rack =
        || scene.layout.bay(step).is_none() && van.rack_spaces().any(|it| it.meets(&touch));
    needs_strap(place) && !at_wall && !at_rack()
}

pub(super) fn is_heavy_on_light(scene: &Scene, step: usize) -> bool {
    let below = scene.layout.below(step).iter();
    below
        .into_iter()
        .any(|&lower| is_much_heavier(scene.parcel(step).weight, scene.parcel(lower).weight))
}

/// Parcels that lie more than an arm's reach behind a later stop's, in each bay's better direction.
pub(super) fn out_of_run(scene: &Scene) -> usize {
    let in_bays = scene.steps().filter(|&step| !scene.parcel(step).is_tote()).filter_map(|step| {
        let bay = scene.layout.bay(step)?;
        let place = bay.facing(scene.layout.place(step));
        Some(((bay.rack, bay.level), (scene.parcel(step).stop, place.lo[Y], place.hi[Y])))
    });
    let fewest = |run: Vec<(Stop, Mm, Mm)>| {
        let mirrored = run.iter().map(|&(stop, lo, hi)| (stop, -hi, -lo)).collect();
        behind_later_stops(run).min(behind_later_stops(mirrored))
    };
    in_bays.into_group_map().into_values().map(fewest).sum()
}

fn behind_later_stops(mut run: Vec<(Stop, Mm, Mm)>) -> usize {
    run.sort_unstable_by(|a, b| b.cmp(a));
    let (mut furthest_start, mut behind) = (Mm::MIN, 0);
    for stop in run.chunk_by(|a, b| a.0 == b.0) {
        behind += stop.iter().filter(|&&(_, _, end)| end + ARM_REACH < furthest_start).count();
        furthest_start = stop.iter().fold(furthest_start, |far, &(_, start, _)| far.max(start));
    }
    behind
}

pub(super) fn plugs_the_aisle(scene: &Scene, step: usize) -> bool {
    let (van, layout, place) = (scene.van, scene.layout, scene.layout.place(step));
    let in_the_way =
        |other: usize| layout.bay(other).is_none() && layout.place(other).hi[Z] > STEP_OVER;
    if van.racks.is_empty() || !in_the_way(step) {
        return false;
    }
    let side_doors =
        || van.doors.iter().filter(|door| matches!(door.wall, Wall::Left | Wall::Right));
    let door_ahead =
        van.is_walk_in() || side_doors().any(|door| door.from + WALKWAY <= place.lo[Y]);
    // The driver of a walk-in van does not get out and go round to the rear door.
    let door_behind = van.door_in(Wall::Rear).is_some() && !van.is_walk_in()
        || side_doors()
            .any(|door| door.width.is_none_or(|it| door.from + it >= place.hi[Y] + WALKWAY));
    let is_cut_off = |&other: &usize| {
        let shelved = layout.place(other);
        layout.bay(other).is_some()
            && (!door_ahead && shelved.hi[Y] + ARM_REACH < place.hi[Y]
                || !door_behind && shelved.lo[Y] - ARM_REACH > place.lo[Y])
    };
    let needed_at = scene.steps().filter(is_cut_off).map(|other| scene.parcel(other).stop).min();
    needed_at.is_some_and(|stop| {
        let slice = van.space().spanning(Y, place.lo[Y], place.hi[Y]);
        let standing = (layout.meeting(&slice).into_iter())
            .filter(|&other| in_the_way(other) && scene.parcel(other).stop > stop)
            .map(|other| *layout.place(other));
        let racks = van.rack_spaces().filter(|rack| rack.meets(&slice));
        scene.parcel(step).stop > stop && widest_gap(standing.chain(racks), van.cargo[X]) < WALKWAY
    })
}

fn widest_gap(things: impl Iterator<Item = Cuboid>, width: Mm) -> Mm {
    let (mut edge, mut widest) = (0, 0);
    for thing in things.sorted_by_key(|thing| thing.lo[X]) {
        widest = widest.max(thing.lo[X] - edge);
        edge = edge.max(thing.hi[X]);
    }
    widest.max(width - edge)
}

/// Parcels that, with all they carry, have their centre of gravity outside their supporters.
pub(super) fn off_centre(scene: &Scene) -> usize {
    let layout = scene.layout;
    // Each entry is the carried mass and its moments along X and Y.
    let mut carried = vec![(0.0, [0.0; 2]); scene.steps().len()];
    let mut count = 0;
    for step in layout.top_down() {
        let (place, supporters) = (layout.place(step), scene.supporters(step));
        let own = scene.parcel(step).likely_kg();
        let mass = own + carried[step].0;
        let centre = [X, Y].map(|axis| {
            (own * f64::from(place.twice_centre(axis)) / 2.0 + carried[step].1[axis]) / mass
        });
        let is_outside = |axis: usize| {
            supporters.iter().all(|under| centre[axis] < f64::from(under.lo[axis]))
                || supporters.iter().all(|under| centre[axis] > f64::from(under.hi[axis]))
        };
        count += usize::from(!supporters.is_empty() && (is_outside(X) || is_outside(Y)));
        let contact: i64 = supporters.iter().map(|under| place.shared_area(under)).sum();
        for &lower in layout.below(step) {
            let under = layout.place(lower);
            let share = mass * place.shared_area(under) as f64 / contact as f64;
            carried[lower].0 += share;
            for axis in [X, Y] {
                // Where several carry it, each takes its share within its own top.
                let at = centre[axis].clamp(under.lo[axis].into(), under.hi[axis].into());
                carried[lower].1[axis] += share * at;
            }
        }
    }
    count
}
