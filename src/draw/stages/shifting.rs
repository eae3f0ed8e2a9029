//! Where a load has its weight, and where it has room to shift.

use crate::check::Layout;
use crate::geometry::{AXES, Cuboid, Mm, Point, X, Y};
use crate::model::{Load, Parcel, Step, Van};

/// With more room than this to shift in, freight needs dunnage or a strap.
const WIDEST_SAFE_GAP: Mm = 150;

/// `None` for a load of which nothing is weighed.
pub fn centre_of_gravity(parcels: &[Parcel], load: &Load) -> Option<Point> {
    let kg = |step: &Step| parcels[step.parcel].counted_weight().kg();
    let total: f64 = load.steps.iter().map(kg).sum();
    let centre = |axis: usize| {
        let moments =
            load.steps.iter().map(|step| kg(step) * f64::from(step.place.twice_centre(axis)));
        (moments.sum::<f64>() / total / 2.0).round() as Mm
    };
    (total > 0.0).then(|| AXES.map(centre))
}

/// Where the load starts and ends along the hold.
fn ends(load: &Load) -> Option<[Mm; 2]> {
    let places = || load.steps.iter().map(|step| step.place);
    Some([places().map(|place| place.lo[Y]).min()?, places().map(|place| place.hi[Y]).max()?])
}

fn needing_dunnage(gap: Mm) -> Option<Mm> {
    (gap > WIDEST_SAFE_GAP).then_some(gap)
}

/// The room before and behind the whole load, where that needs dunnage or a strap.
pub fn gaps_at_the_ends(van: &Van, load: &Load) -> [Option<Mm>; 2] {
    let gaps = ends(load).map_or([0; 2], |[start, end]| [start, van.cargo[Y] - end]);
    gaps.map(needing_dunnage)
}

/// For each step: the furthest that it could slide before it meets a box, a side wall or the
/// load's end, if that needs dunnage or a strap.
pub fn gaps_beside(van: &Van, load: &Load, layout: &Layout) -> Vec<Option<Mm>> {
    let room = ends(load).map_or(van.space(), |[start, end]| van.space().spanning(Y, start, end));
    let slide = |place: &Cuboid, axis: usize, from: Mm, to: Mm| {
        let way = place.spanning(axis, from, to.max(from));
        let boxes = layout.meeting(&way).into_iter().map(|other| *layout.place(other));
        let obstacles = van.obstacles.iter().map(|obstacle| obstacle.space);
        let things = boxes.chain(obstacles.filter(|obstacle| obstacle.meets(&way)));
        things.map(|thing| -place.shared(&thing, axis)).fold(way.side(axis), Mm::min)
    };
    let widest = |Step { place, .. }: &Step| {
        let both_ways = |axis: usize| {
            let back = slide(place, axis, room.lo[axis], place.lo[axis]);
            back.max(slide(place, axis, place.hi[axis], room.hi[axis]))
        };
        needing_dunnage(both_ways(X).max(both_ways(Y)))
    };
    load.steps.iter().map(widest).collect()
}
