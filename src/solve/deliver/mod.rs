//! One load, best for delivery.
//!
//! A [`pass`] is a [`beam`] search that packs the parcels from the last stop to the first, onto free
//! level surfaces ([`ledges`](crate::pack::ledges)), so that none can end up buried or walled in. Passes differ by their
//! [`strategy`], and those race ([`trials`]): narrow beams find out which suits the day, and wide
//! beams then follow the best. What is still amiss goes to ruin and recreate ([`mend`]).

mod aisle;
mod appraisal;
mod beam;
mod choices;
mod outlook;
mod pace;
mod partial;
mod pass;
mod prices;
mod spots;
mod strategy;
#[cfg(test)]
mod tests;
mod trials;
mod tuning;
mod variation;

use super::draft::Draft;
use super::{Job, mend};
use crate::model::Load;
use pass::Pass;
use strategy::Strategy;
use trials::Trials;
use tuning::{
    DEEPENING_CROWDED_UNTIL, DEEPENING_TROUBLE_UNTIL, DEEPENING_UNTIL, SCOUTING_BRIMFUL_UNTIL,
    SCOUTING_FEW_UNTIL, SCOUTING_TROUBLE_UNTIL, SCOUTING_UNTIL, WIDEST_SCOUT,
};

pub fn solve(job: &Job) -> Load {
    improve(job, first(job)).load
}

/// The first complete plan.
pub fn first<'a>(job: &'a Job<'a>) -> Trials<'a> {
    Trials::start(job)
}

/// One tidy pass that fills no bay beyond this share, by [`need`](crate::pack::ledges::need). The rest goes to the aisle.
pub fn loosely(job: &Job, fullest: f32, width: usize) -> Draft {
    let strategy = Strategy::for_a_belt(job, fullest);
    let (steps, _) = beam::search(&Pass::new(job, &strategy), width, &job.budget);
    mend::complete(job, &steps).0
}

pub fn improve(job: &Job, mut trials: Trials) -> Draft {
    if job.to_load.is_empty() || job.budget.is_spent(0, 1) {
        if !trials.best().missing.is_empty() && !job.is_crowded() {
            trials.enter(Strategy::brimful(job), 1);
        }
        return trials.into_best();
    }
    let mut schedule = job.budget.schedule();
    trials.scout(schedule.until(if job.is_small() { SCOUTING_FEW_UNTIL } else { SCOUTING_UNTIL }));
    if trials.best().is_troubled() && !job.is_small() {
        trials.scout(schedule.until(SCOUTING_TROUBLE_UNTIL));
        let end = if job.is_crowded() { DEEPENING_CROWDED_UNTIL } else { DEEPENING_TROUBLE_UNTIL };
        trials.deepen(schedule.until(end));
        // Any sooner, it would win the race from steadier strategies that only need a wider beam.
        if trials.best().is_troubled() && !job.is_crowded() {
            trials.enter(Strategy::brimful(job), WIDEST_SCOUT);
            trials.scout(schedule.until(SCOUTING_BRIMFUL_UNTIL));
        }
    }
    if !trials.best().is_troubled() {
        trials.deepen(schedule.until(DEEPENING_UNTIL));
    }
    mend::mend(job, trials.into_best(), schedule.until(1.0), Draft::is_tidy)
}
