//! One load, most volume, by beam search over blocks in maximal spaces: the BSG method of Araya
//! and Riff, with the VCS score of Araya, Guerrero and Nuñez.
//!
//! Like boxes are made into blocks once ([`catalogue`]). A move puts one block into the free space
//! nearest a corner ([`site`]), and is judged by completing the load [`greedy`]ly. The [`beam`]
//! keeps the best moves, and widens while the budget lasts. What blocks do not suit goes to the van
//! planner ([`mod@by_parcel`]), and a few boxes that only just fit go to [`puzzle`].

mod access;
mod balance;
mod beam;
mod block;
mod by_parcel;
mod catalogue;
mod greedy;
mod hold;
mod join;
mod lanes;
mod neighbours;
mod packing;
mod puzzle;
mod reach;
mod sieve;
mod site;
mod spaces;
mod stacking;
mod steps;
mod stock;
mod style;
mod tally;
#[cfg(test)]
pub mod tests;
mod top_up;
mod tuning;
mod worth;

use super::{Budget, Effort, Job, priority};
use crate::model::{Load, Van, Wall};
use crate::pack::limits_the_centre;
use beam::Search;
pub use by_parcel::solve as by_parcel;
use catalogue::Catalogue;
use hold::Hold;
pub use lanes::or_in_a_lane;
use stock::Article;
use tuning::{
    BLOCKS_PER_SECOND, MOST_BLOCKS, MOST_SINGLY, MOST_STOPS, PINNED_BLOCKS_UNTIL,
    PUZZLE_BLOCKS_UNTIL, PUZZLE_SINGLY_UNTIL, ROUND_SINGLY_UNTIL, SPARSE,
};

pub fn solve(job: &Job) -> Load {
    let prices = priority::prices(job);
    if !suits_blocks(job) {
        return or_in_a_lane(job, &prices, by_parcel(job));
    }
    if !is_round(job) || job.to_load.len() > MOST_SINGLY {
        return solve_priced(job, &prices);
    }
    let singly = by_parcel(&job.phase(0.0, ROUND_SINGLY_UNTIL));
    fuller(job, singly, || solve_priced(&job.phase(ROUND_SINGLY_UNTIL, 1.0), &prices))
}

/// The load of the most value, where a parcel is worth its volume times its `price`.
pub fn solve_priced(job: &Job, price: &dyn Fn(usize) -> f64) -> Load {
    let load = match Hold::door_of(job.van) {
        Some(door) => in_whole_hold(job, door, price),
        None => by_parcel(job),
    };
    let load = or_in_a_lane(job, price, load);
    // Blocks that reach from wall to wall cannot slide to make up for a few heavy boxes.
    let is_sparse = (job.volume() as f64) < SPARSE * job.van.space().volume() as f64;
    if is_sparse && limits_the_centre(job.van) {
        return fuller(job, load, || by_parcel(&job.phase(1.0, 1.0)));
    }
    load
}

fn in_whole_hold(job: &Job, door: Wall, price: &dyn Fn(usize) -> f64) -> Load {
    let articles = stock::articles(job, price);
    let hold = Hold::new(job.van, door, &articles);
    let is_puzzle = puzzle::suits(job);
    // Blocks are balanced by sliding them all, which obstacles prevent.
    let is_pinned = limits_the_centre(job.van) && !hold.obstacles.is_empty();
    let [blocks_end, singly_end] = match (is_puzzle, is_pinned) {
        (false, false) => [1.0, 1.0],
        (false, true) => [PINNED_BLOCKS_UNTIL, 1.0],
        (true, false) => [PUZZLE_BLOCKS_UNTIL; 2],
        (true, true) => [PUZZLE_BLOCKS_UNTIL, PUZZLE_SINGLY_UNTIL],
    };

    let mut load = blocks_in(job.budget.phase(0.0, blocks_end), hold.clone(), articles);
    if hold.has_max_loads {
        top_up::top_up(job, &hold, &mut load);
    }
    if is_pinned {
        load = fuller(job, load, || by_parcel(&job.phase(blocks_end, singly_end)));
    }
    if is_puzzle {
        let whole = || puzzle::solve(&job.phase(singly_end, 1.0), &hold);
        load = fuller(job, load, || whole().unwrap_or_default());
    }
    load
}

fn blocks_in(budget: Budget, hold: Hold, articles: Vec<Article>) -> Load {
    let catalogue = Catalogue::new(hold, articles, affordable_blocks(&budget));
    let search = Search::run(&catalogue, budget);
    steps::load(&catalogue, &search.placed, search.best.slide)
}

/// `load`, unless it leaves something behind and the `other` search does better.
fn fuller(job: &Job, load: Load, other: impl FnOnce() -> Load) -> Load {
    match load.steps.len() == job.to_load.len() {
        true => load,
        false => std::cmp::max_by_key(other(), load, Load::volume),
    }
}

/// Whether it is a parcel round: so few parcels to a stop that blocks have little to offer.
fn is_round(job: &Job) -> bool {
    !puzzle::suits(job) && job.stops() > 1 && !job.has_large_stops()
}

/// Whether blocks are worth a try, for this hold and these parcels.
pub fn suits_blocks(job: &Job) -> bool {
    builds_blocks(job.van) && !(is_round(job) && job.stops() > MOST_STOPS)
}

pub fn builds_blocks(van: &Van) -> bool {
    Hold::door_of(van).is_some()
}

/// Whether the hold is a bare box, and nothing limits what stands where but support and payload.
pub fn has_only_size_and_payload_limits(job: &Job) -> bool {
    let van = job.van;
    let is_bare = van.racks.is_empty() && van.obstacles.is_empty();
    let articles = stock::articles(job, &|_| 1.0);
    is_bare
        && (van.slack, van.overhang, van.lift) == (0, 0, None)
        && !limits_the_centre(van)
        && Hold::new(van, Wall::Top, &articles).stacks_freely()
}

/// About how long the job may take.
pub fn seconds(job: &Job) -> f64 {
    seconds_of(&job.budget)
}

fn seconds_of(budget: &Budget) -> f64 {
    match budget.effort() {
        Effort::Work(seconds) => seconds,
        Effort::Time(time) => time.as_secs_f64(),
    }
}

/// How many blocks are worth making, so that making them takes a small part of the effort.
fn affordable_blocks(budget: &Budget) -> usize {
    (seconds_of(budget) * BLOCKS_PER_SECOND).min(MOST_BLOCKS) as usize
}
