//! Plans again round what is already aboard.
//!
//! Every parcel first gets its old place back if that still holds. Only those that are left over
//! are searched for, and others move only where that saves a parcel from being left or misplaced.

mod make_room;
mod one_load;
mod remains;
mod several;
#[cfg(test)]
mod tests;
mod tuning;

use super::collections::with_room_to_collect;
use super::job::History;
use super::{
    Budget, Job, Options, SolveError, Watch, assemble, finished, kinds, pickups_and_parcels, totes,
};
use crate::geometry::Cuboid;
use crate::model::{By, Goal, Load, Parcel, Plan, Step, StepRef, Van};
use remains::{Matching, Remains};
use tuning::BARELY_BEGUN;

/// A plan that is being carried out.
#[derive(Clone, Copy, Debug)]
pub struct Underway<'a> {
    pub plan: &'a Plan,
    /// The steps that are done, in the order that they were done.
    pub aboard: &'a [StepRef],
    /// The ids of parcels that turned out not to fit, each with where it did not.
    pub refused: &'a [(String, Cuboid)],
    pub unloading: Unloading,
    /// The load goes over to another vehicle, so nothing stays aboard.
    pub changes_vehicle: bool,
}

/// Whether loaded parcels may be taken out again to make room.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unloading {
    /// Only where the change itself calls for it: the parcel is gone, resized or in another van.
    IfForced,
    /// Also a few more, if that is the only way to leave less behind or lets a new goal start afresh.
    IfItHelps,
}

/// A new plan, and how to get to it from a half-loaded van.
#[derive(Clone, Debug, PartialEq)]
pub struct Rerun {
    pub plan: Plan,
    /// The steps of the old plan to take out before going on, in this order. All others that were
    /// aboard stay, and come first in their loads.
    pub unload: Vec<StepRef>,
}

/// A new load, and how many of its first steps are done already.
struct Resumed {
    load: Load,
    aboard: usize,
}

impl<'a> Underway<'a> {
    pub fn new(plan: &'a Plan, aboard: &'a [StepRef]) -> Self {
        Self { plan, aboard, refused: &[], unloading: Unloading::IfForced, changes_vehicle: false }
    }

    /// The places where one of these parcels did not fit.
    pub(super) fn refused_among(&self, parcels: &[Parcel]) -> Vec<Step> {
        let step = |&(ref id, place): &(String, Cuboid)| {
            Some(Step { parcel: parcels.iter().position(|it| it.id == *id)?, place })
        };
        self.refused.iter().filter_map(step).collect()
    }
}

/// Plans `round` into `vans`. Its parcels are matched with those of the old plan by id. It lists the
/// collections too, as [`Plan::round`] does.
pub fn replan(
    underway: &Underway,
    vans: &impl AsRef<[Van]>,
    round: &[Parcel],
    options: &Options,
    watch: &Watch,
) -> Result<Rerun, SolveError> {
    let old = underway.plan;
    let vans = &kinds(&on_offer(underway, vans.as_ref(), options.goal), options.goal, round)?;
    let may_come_out = if underway.unloading == Unloading::IfItHelps { BARELY_BEGUN } else { 0 };
    let is_new_task = options.goal != old.goal || vans[0].totes != old.van.totes;
    if options.by == By::Zone && !underway.changes_vehicle {
        return super::by_zone(Some(underway), vans, round, options, watch);
    }
    // Nobody knows just where a parcel lies that went in by zone.
    let is_emptied = underway.changes_vehicle || old.by() == By::Zone;
    if is_emptied || underway.aboard.len() <= may_come_out && is_new_task {
        let plan = super::plan(vans, round, options, watch)?;
        return Ok(Rerun { plan, unload: underway.aboard.iter().rev().copied().collect() });
    }
    let search = |vans: &[Van], effort, watch: &Watch| {
        by_place(underway, vans, round, &Options { effort, ..*options }, watch)
    };
    with_room_to_collect(vans, round, Some(underway), options.effort, watch, search)
}

fn by_place(
    underway: &Underway,
    vans: &[Van],
    round: &[Parcel],
    options: &Options,
    watch: &Watch,
) -> Result<Rerun, SolveError> {
    let (pickups, parcels) = &pickups_and_parcels(&vans[0], round);
    let search =
        |underway: &Underway, parcels: &[Parcel]| go_on(underway, vans, parcels, options, watch);
    let Rerun { plan, unload } = totes::again::replan(underway, &vans[0], parcels, search);
    let plan = match options.goal {
        Goal::Trucks => several::checked_trucks(plan, underway.plan, watch)?,
        _ => finished(plan, pickups, watch)?,
    };
    Ok(Rerun { plan, unload })
}

/// The rerun with its plan as yet unchecked.
fn go_on(
    underway: &Underway,
    vans: &[Van],
    parcels: &[Parcel],
    options: &Options,
    watch: &Watch,
) -> Rerun {
    let old = underway.plan;
    let matching = Matching::new(underway, vans, parcels);
    let budget = Budget::new(options.effort, watch);
    let mut job = Job::new(&vans[0], parcels, options.seed, budget).or_in(&vans[1..]);
    job.history = History {
        aboard: Vec::new(),
        zones: matching.zones(),
        refused: underway.refused_among(parcels),
    };
    let remains: Vec<Remains> =
        (0..old.loads.len().max(1)).map(|load| matching.remains(load)).collect();
    let mut loads = match options.goal {
        Goal::Deliver if underway.unloading == Unloading::IfItHelps => {
            vec![make_room::deliver(&job, &remains[0])]
        }
        Goal::Deliver => vec![remains[0].resume(&job, one_load::deliver)],
        Goal::Fill => vec![remains[0].resume(&job, one_load::fill)],
        Goal::Fewest => several::fewest(&job, vans, &remains),
        Goal::Trucks => several::trucks(&job, &remains),
    };
    for Resumed { load, aboard } in &mut loads {
        super::order_freight(options.goal, vans, parcels, load, *aboard);
    }
    let stays = |at: &StepRef| {
        let done: &[Step] = loads.get(at.load).map_or(&[], |it| &it.load.steps[..it.aboard]);
        matching.step(*at).is_some_and(|step| done.contains(&step))
    };
    let unload = underway.aboard.iter().rev().copied().filter(|at| !stays(at)).collect();
    let plan = assemble(options.goal, vans, parcels, loads.into_iter().map(|it| it.load).collect());
    Rerun { plan, unload }
}

/// The old plan's kinds of load in their order, as `given` corrects them or adds to them.
fn on_offer(underway: &Underway, given: &[Van], goal: Goal) -> Vec<Van> {
    let old = underway.plan;
    if underway.changes_vehicle {
        return given.to_vec();
    }
    let mut all: Vec<Van> = old.vans().cloned().collect();
    for van in given.iter().filter(|&van| old.vans().all(|it| it != van)) {
        let namesake = old.vans().position(|it| it.name == van.name && !given.contains(it));
        match namesake.or((given.len() == 1).then_some(0)) {
            Some(corrected) => all[corrected] = van.clone(),
            None => all.push(van.clone()),
        }
    }
    match goal {
        Goal::Fewest => all,
        _ => vec![all.swap_remove(old.loads.first().map_or(0, |load| load.van))],
    }
}
