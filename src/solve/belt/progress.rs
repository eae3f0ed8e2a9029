//! A plan that is being carried out, in the terms of the searches.

use itertools::Itertools;

use crate::check::{Layout, readiness};
use crate::model::{Goal, Load, Step, Stop, Van};
use crate::solve::draft::Draft;
use crate::solve::job::History;
use crate::solve::{Budget, Effort, Job, Underway, Watch};

pub struct Progress<'a> {
    /// The job of loading what is still open.
    pub job: Job<'a>,
    /// The whole load, with what is aboard first.
    pub planned: Draft,
}

impl<'a> Progress<'a> {
    /// `None` unless the plan is one load for delivery.
    pub fn of(underway: &Underway<'a>, watch: &'a Watch) -> Option<Self> {
        let plan = underway.plan;
        let ([load], Goal::Deliver) = (&plan.loads[..], plan.goal) else { return None };
        let whole = Job {
            van: &plan.van,
            parcels: &plan.parcels,
            to_load: load.steps.iter().map(|step| step.parcel).sorted().collect(),
            history: History {
                refused: underway.refused_among(&plan.parcels),
                ..History::default()
            },
            seed: 0,
            budget: Budget::new(Effort::Work(0.0), watch),
        };
        let job = whole.round(underway.aboard.iter().map(|&at| *plan.step(at)).collect());
        Some(Self { planned: Draft::of(&job, &load.steps)?, job })
    }

    /// Whether all that is aboard went in from the last stop on, as the checklist has it.
    pub fn is_in_stop_order(&self) -> bool {
        let stop = |step: &Step| self.job.parcels[step.parcel].stop;
        let (aboard, open) = self.planned.load.steps.split_at(self.job.history.aboard.len());
        let boxes = aboard.iter().filter(|it| !self.job.parcels[it.parcel].is_tote_to_fill());
        let first_aboard = boxes.map(stop).min().unwrap_or(Stop::MAX);
        open.iter().all(|step| stop(step) <= first_aboard)
    }
}

/// Whether the loader was asked for this parcel, and so may have seen its place already: it is the
/// checklist's next step, or it is on a pile and its place has come free.
pub fn is_called(underway: &Underway, parcel: usize, piled: &[usize]) -> bool {
    let [load] = &underway.plan.loads[..] else { return false };
    let mut aboard = vec![false; load.steps.len()];
    underway.aboard.iter().for_each(|at| aboard[at.step] = true);
    let next = aboard.iter().position(|is_aboard| !is_aboard);
    next.is_some_and(|step| load.steps[step].parcel == parcel)
        || piled.contains(&parcel) && is_ready(&underway.plan.van, load, &aboard, parcel)
}

fn is_ready(van: &Van, load: &Load, aboard: &[bool], parcel: usize) -> bool {
    let step = load.steps.iter().position(|it| it.parcel == parcel);
    step.is_some_and(|step| readiness::is_ready(&Layout::new(van, load), aboard, step))
}
