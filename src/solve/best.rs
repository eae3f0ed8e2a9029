//! The best method for delivery. Parcel by parcel is the tidier way to load, but in a tight bare
//! hold the search for volume packs what it cannot, so the user need not know which to ask for.

use super::draft::Draft;
use super::mend::{self, Policy};
use super::{Job, deliver, fill};
use crate::model::Load;
use crate::model::freight::{is_bulk, is_freight};

/// Where the turn of each search ends, as a share of the budget. The rest is for mending.
const BY_PARCEL_UNTIL: f64 = 0.6;
const BY_BLOCKS_UNTIL: f64 = 0.85;
/// For a small job, which the search for volume is the likelier to solve.
const FEW_BY_PARCEL_UNTIL: f64 = 0.1;

pub fn solve(job: &Job) -> Load {
    let load = by_suitable_search(job);
    let centred = fill::or_in_a_lane(job, &|_| 1.0, load.clone());
    // A heap in the aisle is only better than shelves if it saves a second trip.
    if centred.steps.len() == job.to_load.len() { centred } else { load }
}

fn by_suitable_search(job: &Job) -> Load {
    let first = deliver::first(job);
    let is_troubled = first.best().is_troubled();
    // Bulk is built in blocks, where volume counts, or small boxes would crowd out large ones.
    let is_built = is_freight(job.van, job.goods()) || is_troubled && is_bulk(job.goods());
    if is_built && fill::suits_blocks(job) {
        by_blocks(job, first.into_best())
    } else if !is_troubled || !fill::suits_blocks(job) {
        deliver::improve(job, first).load
    } else {
        let turn = if job.is_small() { FEW_BY_PARCEL_UNTIL } else { BY_PARCEL_UNTIL };
        let by_parcel = deliver::improve(&job.phase(0.0, turn), first);
        by_either(job, by_parcel, turn).load
    }
}

/// The fullest load with nothing misplaced, unless misplacing a few gets everything in.
fn by_blocks(job: &Job, first: Draft) -> Load {
    let blocks = fill::solve(job);
    if blocks.steps.len() == job.to_load.len() {
        return blocks;
    }
    let topped_up = Draft::of(job, &blocks.steps).map(|it| mend::top_up(job, it, &Policy::CAREFUL));
    let whole = topped_up.into_iter().chain([first]).filter(|draft| draft.missing.is_empty());
    whole.reduce(Draft::or_better).map_or(blocks, |draft| draft.load)
}

fn by_either(job: &Job, by_parcel: Draft, from: f64) -> Draft {
    if !by_parcel.is_troubled() {
        return by_parcel;
    }
    let blocks = Draft::of(job, &fill::solve(&job.phase(from, BY_BLOCKS_UNTIL)).steps);
    let best = blocks.into_iter().fold(by_parcel, Draft::or_better);
    mend::mend(job, best, job.budget.phase(BY_BLOCKS_UNTIL, 1.0), Draft::is_tidy)
}
