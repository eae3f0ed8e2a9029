//! Whether people can build a dense load as it is planned, and whether it stands the journey.

use super::layout::Scene;
use crate::geometry::{Mm, X, Y};
use crate::model::Wall;
use crate::model::body::{LOADING_REACH, crushes};

pub(super) fn is_crushing(scene: &Scene, step: usize) -> bool {
    let weight = |step: usize| scene.parcel(step).counted_weight();
    scene.layout.below(step).iter().any(|&lower| crushes(weight(step), weight(lower)))
}

/// The steps for which a loader who comes in by the one, rear door must reach too far over the load.
pub(super) fn out_of_reach(scene: &Scene) -> usize {
    if !matches!(scene.van.doors[..], [door] if door.wall == Wall::Rear) {
        return 0;
    }
    let on_floor = || {
        let steps = scene.steps().filter(|&step| scene.layout.bay(step).is_none());
        steps.map(|step| scene.layout.place(step))
    };
    // The floor is cut into lanes wherever a parcel starts, and each lane has its own face.
    let mut lanes: Vec<Mm> = on_floor().map(|place| place.lo[X]).collect();
    lanes.sort_unstable();
    lanes.dedup();
    let (mut faces, mut count) = (vec![0; lanes.len()], 0);
    for place in on_floor() {
        let [first, end] =
            [place.lo[X], place.hi[X]].map(|x| lanes.partition_point(|&lane| lane < x));
        let in_line = &mut faces[first..end];
        count += usize::from(in_line.iter().any(|face| face - place.hi[Y] > LOADING_REACH));
        in_line.iter_mut().for_each(|face| *face = place.hi[Y].max(*face));
    }
    count
}
