//! Gives small parcels to totes, each for a run of stops.
//!
//! The totes get their stands first, and the search for delivery then plans round them as if they
//! were aboard. Totes take more of a shelf than their parcels would, so they are only used where
//! nothing more is left behind, misplaced or unsteady for it.

pub mod again;
mod closed;
pub mod packed;
mod runs;
mod sharing;
mod stands;
#[cfg(test)]
mod tests;

use std::time::Duration;

pub use closed::Closed;
use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::draft::Draft;
use super::{Effort, Job, deliver};
use crate::geometry::Cuboid;
use crate::model::{Load, Parcel, Step, Van};
use crate::pack::Stowage;

/// The share of the effort that one way of using totes gets. A plan without them gets all of it.
const EFFORT: f64 = 0.6;

/// What the default effort takes, which settles nearly any round.
const USUAL_TIME: Duration = Duration::from_secs(1);

/// Most rounds have a few parcels that no shelf takes steadily, so those count only by the handful.
const UNSTEADY_STEP: usize = 5;

/// A tote and where it stands.
struct Stood {
    holds: Vec<Parcel>,
    place: Cuboid,
}

/// One load for delivery, and the parcels that it is of: the job's, some perhaps in totes.
/// `without` plans the job with no tote.
pub fn solve(job: &Job, without: impl Fn(&Job) -> Load) -> (Vec<Parcel>, Load) {
    let ways = sharing::ways(job);
    if ways.is_empty() {
        return (job.parcels.to_vec(), without(job));
    }
    let assured = assured_on_the_clock(job, &without);
    let mut tried = Vec::new();
    for (parcels, draft) in ways.into_iter().filter_map(|totes| with_totes(job, totes)) {
        if harm(&draft) == (0, 0, 0) {
            return (parcels, draft.load);
        }
        tried.push((parcels, draft));
    }
    let last = without(&job.phase(0.0, 1.0));
    let plain = assured.into_iter().chain(Draft::of(job, &last.steps)).reduce(Draft::or_better);
    let is_no_worse =
        |(_, with): &(_, Draft)| plain.as_ref().is_none_or(|plain| harm(with) <= harm(plain));
    match tried.into_iter().min_by_key(|(_, draft)| harm(draft)).filter(is_no_worse) {
        Some((parcels, draft)) => (parcels, draft.load),
        None => (job.parcels.to_vec(), plain.map_or(last, |draft| draft.load)),
    }
}

/// On the clock, time spent on totes is lost to the plan without them. So that plan comes first,
/// and gets ever more of the time until it leaves and misplaces nothing.
fn assured_on_the_clock(job: &Job, without: impl Fn(&Job) -> Load) -> Option<Draft> {
    let time = match job.budget.effort() {
        Effort::Time(time) if !time.is_zero() => time,
        _ => return None,
    };
    let usual_share = USUAL_TIME.div_duration_f64(time.max(USUAL_TIME));
    let mut best: Option<Draft> = None;
    for until in [0.0, usual_share, 1.0].into_iter().dedup() {
        let found = Draft::of(job, &without(&job.phase(0.0, until)).steps);
        best = best.into_iter().chain(found).reduce(Draft::or_better);
        if best.as_ref().is_some_and(|draft| !draft.is_troubled()) {
            break;
        }
    }
    best
}

/// What totes must not make worse, the gravest first.
fn harm(Draft { missing, figures, .. }: &Draft) -> (usize, usize, usize) {
    (missing.len(), figures.misplaced, (figures.topples + figures.pinched) / UNSTEADY_STEP)
}

/// `None` if anything would be left behind for want of room.
fn with_totes(job: &Job, totes: Vec<Stood>) -> Option<(Vec<Parcel>, Draft)> {
    let (parcels, stands) = among(job.van, job.parcels, totes);
    let mut stowage = Stowage::new(job.van, &parcels);
    for stand in &stands {
        stowage.may_place(stand).then(|| stowage.add(*stand))?;
    }
    let round_them =
        Job::new(job.van, &parcels, job.seed, job.budget.portion(EFFORT)).round(stands);
    let draft = Draft::of(&round_them, &deliver::solve(&round_them).steps)?;
    draft.missing.is_empty().then_some((parcels, draft))
}

/// The parcels with the totes in place of what they hold, and the totes' steps. `totes` come in
/// loading order, and are numbered in the order in which the driver needs them.
fn among(van: &Van, parcels: &[Parcel], totes: Vec<Stood>) -> (Vec<Parcel>, Vec<Step>) {
    let held: FxHashSet<&str> = totes.iter().flat_map(|it| &it.holds).map(|it| &*it.id).collect();
    let mut all: Vec<Parcel> =
        parcels.iter().filter(|it| !held.contains(&*it.id)).cloned().collect();
    let mut numbered: Vec<(usize, Stood)> = totes.into_iter().enumerate().collect();
    numbered.sort_by_key(|(_, tote)| tote.holds.iter().map(|it| it.stop).min());
    let mut steps = Vec::new();
    for ((turn, Stood { holds, place }), id) in numbered.into_iter().zip(names(parcels)) {
        steps.push((turn, Step { parcel: all.len(), place }));
        all.push(Parcel::tote_with(id, van.totes.as_ref(), holds));
    }
    steps.sort_by_key(|&(turn, _)| turn);
    (all, steps.into_iter().map(|(_, step)| step).collect())
}

/// `T1`, `T2`, and so on. If a parcel has such an id, the prefix grows until none does.
fn names(parcels: &[Parcel]) -> impl Iterator<Item = String> + use<> {
    let is_taken = |prefix: &str| {
        let rests = parcels.iter().filter_map(|it| it.label().strip_prefix(prefix));
        rests.into_iter().any(|rest| rest.len() <= 3 && rest.parse::<u16>().is_ok())
    };
    let mut prefix = String::from("T");
    while is_taken(&prefix) {
        prefix.push('-');
    }
    (1..).map(move |number: usize| format!("{prefix}{number}"))
}
