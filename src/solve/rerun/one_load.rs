//! The searches for a single load. Each gets the places that parcels should keep if they can.

use super::tuning::{FEW_LOOSE, LOOSE_UNTIL, MENDING_UNTIL, WORTH_A_NEW_FILL};
use crate::check::{Layout, misplaced};
use crate::model::{Goal, Load, Obstacle, Step, Van};
use crate::pack::Stowage;
use crate::solve::draft::Draft;
use crate::solve::mend::{self, Policy};
use crate::solve::{Job, belt, deliver, fill, priority};

/// What is aboard, and each wish that breaks no rule.
pub fn granted(job: &Job, wishes: &[Step]) -> Draft {
    let mut stowage = Stowage::with(job.van, job.parcels, &job.history.aboard);
    let mut is_wanted = vec![false; job.parcels.len()];
    job.to_load.iter().for_each(|&parcel| is_wanted[parcel] = true);
    for wish in wishes {
        if is_wanted[wish.parcel] && !job.history.refuses(wish) && stowage.may_place(wish) {
            is_wanted[wish.parcel] = false;
            stowage.add(*wish);
        }
    }
    mend::settle(job, &stowage.steps()).0
}

pub fn deliver(job: &Job, wishes: &[Step]) -> Draft {
    by_priority(job, Goal::Deliver, || granted(job, wishes), |job| for_delivery(job, wishes))
}

pub fn fill(job: &Job, wishes: &[Step]) -> Draft {
    by_priority(job, Goal::Fill, || granted_in_reach(job, wishes), |job| fullest(job, wishes))
}

/// The old places are `kept` unless the `search` does as well by every priority.
fn by_priority(
    job: &Job,
    goal: Goal,
    kept: impl Fn() -> Draft,
    search: impl Fn(&Job) -> Draft,
) -> Draft {
    if !priority::matters(job) {
        return search(job);
    }
    let found = granted(job, &priority::highest_first(job, goal, |job| search(job).load).steps);
    std::cmp::max_by_key(kept(), found, |draft| priority::standing(job, goal, &draft.load))
}

fn for_delivery(job: &Job, wishes: &[Step]) -> Draft {
    let kept = granted(job, wishes);
    let mut best = mend::top_up(job, kept.clone(), &Policy::CAREFUL);
    if best.is_troubled() || !best.is_no_worse_than(&kept) {
        best = belt::fit_in(job, &kept).into_iter().fold(best, Draft::or_better);
    }
    if kept.missing.len() > FEW_LOOSE {
        let round_kept =
            Job { budget: job.budget.phase(0.0, LOOSE_UNTIL), ..job.round(kept.load.steps) };
        best = best.or_better(granted(job, &deliver::solve(&round_kept).steps));
    }
    best = mend::mend(job, best, job.budget.phase(LOOSE_UNTIL, MENDING_UNTIL), |draft| {
        !draft.is_troubled()
    });
    if best.is_troubled() {
        best = best.or_better(granted(job, &deliver::solve(&job.phase(MENDING_UNTIL, 1.0)).steps));
    }
    if !best.missing.is_empty() {
        // No shelf balances a parcel that has nothing to make up for it.
        let centred = fill::or_in_a_lane(job, &|_| 1.0, Load::default());
        let whole = Some(granted(job, &centred.steps)).filter(|draft| draft.missing.is_empty());
        best = whole.unwrap_or(best);
    }
    best
}

fn fullest(job: &Job, wishes: &[Step]) -> Draft {
    let kept = mend::top_up(job, granted_in_reach(job, wishes), &Policy::STRICT);
    if kept.missing.is_empty() {
        return kept;
    }
    // The block search knows nothing of reruns, so it is shown what is aboard as obstacles.
    let aboard =
        job.history.aboard.iter().map(|step| Obstacle { name: String::new(), space: step.place });
    let van = Van {
        obstacles: job.van.obstacles.iter().cloned().chain(aboard).collect(),
        payload: job
            .van
            .payload
            .map(|max| max - crate::pack::Weights::of(job.parcels, &job.history.aboard).total()),
        ..job.van.clone()
    };
    let round_obstacles = Job { van: &van, history: Default::default(), ..job.clone() };
    let afresh = granted_in_reach(job, &fill::solve(&round_obstacles).steps);
    let is_worth_it =
        afresh.load.volume() as f64 > kept.load.volume() as f64 * (1.0 + WORTH_A_NEW_FILL);
    if is_worth_it { afresh } else { kept }
}

/// As [`granted`], but without the parcels that would be misplaced.
fn granted_in_reach(job: &Job, wishes: &[Step]) -> Draft {
    let mut draft = granted(job, wishes);
    loop {
        let why = misplaced(job.van, job.parcels, &draft.load, &Layout::new(job.van, &draft.load));
        let movable = draft.load.steps.iter().zip(why).skip(job.history.aboard.len());
        let in_reach: Vec<Step> =
            movable.filter(|(_, why)| why.is_none()).map(|(step, _)| *step).collect();
        if job.history.aboard.len() + in_reach.len() == draft.load.steps.len() {
            return draft;
        }
        draft = granted(job, &in_reach);
    }
}
