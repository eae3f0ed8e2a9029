//! A last resort for a load that its balance or axle limits keep out.
//!
//! A load that touches both side walls, or lies in racks, cannot slide to where its weight belongs.
//! So it is built again in the aisle, clear of racks and wheel arches, and then in a lane of that
//! aisle so narrow that some slide is sure to centre it.

use itertools::Itertools;

use super::hold::Hold;
use super::tuning::{LANE_FILL, LANE_SHARE};
use super::{blocks_in, fuller, stock};
use crate::geometry::{Cuboid, X};
use crate::model::{Load, Van};
use crate::pack::limits_the_centre;
use crate::solve::Job;

/// `load`, unless it leaves something behind and a lane takes more.
pub fn or_in_a_lane(job: &Job, price: &dyn Fn(usize) -> f64, mut load: Load) -> Load {
    let van = job.van;
    let door = Hold::door_to_floor(van).filter(|_| limits_the_centre(van));
    let Some((door, aisle)) = door.zip(aisle(van)) else { return load };
    for lane in [aisle, narrow_lane(job, &aisle)].into_iter().dedup() {
        if lane != van.space() && (load.volume() as f64) < LANE_FILL * lane.volume() as f64 {
            load = fuller(job, load, || {
                let articles = stock::articles(job, price);
                let hold = Hold::new(van, door, &articles).narrowed(lane, aisle);
                blocks_in(job.budget.portion(LANE_SHARE), hold, articles)
            });
        }
    }
    load
}

/// The widest strip that is free from the cab wall to the door.
fn aisle(van: &Van) -> Option<Cuboid> {
    let obstacles = van.obstacles.iter().map(|obstacle| obstacle.space);
    let fixed = van.rack_spaces().chain(obstacles).map(|space| (space.lo[X], space.hi[X]));
    let (mut edge, mut strips) = (0, Vec::new());
    for (start, end) in fixed.sorted().chain([(van.cargo[X], 0)]) {
        strips.extend((start > edge).then(|| van.space().spanning(X, edge, start)));
        edge = edge.max(end);
    }
    strips.into_iter().max_by_key(|strip| strip.side(X))
}

/// Wherever the weight lies in a lane that reaches no further than the limit, it can slide there.
fn narrow_lane(job: &Job, aisle: &Cuboid) -> Cuboid {
    let van = job.van;
    let Some(limit) = van.balance.across else { return *aisle };
    let middle = van.cargo[X] / 2;
    let sure = (middle - aisle.lo[X]).min(aisle.hi[X] - middle) + limit;
    let least_width =
        |&parcel: &usize| job.parcels[parcel].poses(van.turn).iter().map(|pose| pose.size[X]).min();
    let width = job.to_load.iter().filter_map(least_width).fold(sure, i32::max);
    aisle.spanning(X, aisle.lo[X], aisle.hi[X].min(aisle.lo[X] + width.max(1)))
}
