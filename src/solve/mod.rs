//! One module for each goal or method. Every plan passes the checker before it leaves here.

pub mod belt;
mod best;
mod budget;
pub mod cartons;
mod classic;
mod collections;
mod deliver;
mod draft;
mod exact;
mod fewest;
mod fill;
mod gaps;
mod job;
mod mend;
mod prices;
mod priority;
mod reasons;
mod rerun;
mod speed;
#[cfg(test)]
mod tests;
mod totes;
pub mod trucks;
pub mod zones;

pub use budget::{Budget, Effort, Watch};
pub use exact::export_model;
pub use fewest::lower_bound;
pub use rerun::{Rerun, Underway, Unloading, replan};

use crate::check::{self, Fault};
use crate::model::{Building, By, Goal, Load, Parcel, Plan, Van};
use crate::pack::in_stages;
use job::Job;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Options {
    pub goal: Goal,
    pub by: By,
    pub method: Method,
    pub effort: Effort,
    pub seed: u64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Method {
    #[default]
    Best,
    /// The published method for shelved vans, or for the fewest pallets, kept as the yardstick.
    Classic,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SolveError {
    #[error("planning was cancelled")]
    Cancelled,
    /// The input asks for something that cannot be done. The text says why.
    #[error("{0}")]
    Impossible(String),
    #[error("the planner made a plan that breaks a rule, which is a fault in stowplan: {0}")]
    Broken(Fault),
}

/// Plans an empty van. What cannot go is listed with its cause.
/// Only [`Goal::Fewest`] chooses among several `vans`.
pub fn plan(
    vans: &impl AsRef<[Van]>,
    round: &[Parcel],
    options: &Options,
    watch: &Watch,
) -> Result<Plan, SolveError> {
    let vans = &kinds(vans.as_ref(), options.goal, round)?;
    if options.by == By::Zone {
        return by_zone(None, vans, round, options, watch).map(|fresh| fresh.plan);
    }
    let search = |vans: &[Van], effort, watch: &Watch| {
        let plan = by_place(vans, round, &Options { effort, ..*options }, watch)?;
        Ok(Rerun { plan, unload: Vec::new() })
    };
    let fresh = collections::with_room_to_collect(vans, round, None, options.effort, watch, search);
    fresh.map(|fresh| fresh.plan)
}

fn by_place(
    vans: &[Van],
    round: &[Parcel],
    options: &Options,
    watch: &Watch,
) -> Result<Plan, SolveError> {
    let (pickups, parcels) = &pickups_and_parcels(&vans[0], round);
    let budget = Budget::new(options.effort, watch);
    let mut job = Job::new(&vans[0], parcels, options.seed, budget).or_in(&vans[1..]);
    if options.goal != Goal::Fewest {
        job.keep_one_group();
    }
    let one_load =
        |search: fn(&Job) -> Load| vec![priority::highest_first(&job, options.goal, search)];
    let mut loads = match options.goal {
        Goal::Deliver if options.method == Method::Classic => one_load(classic::solve),
        Goal::Deliver => {
            let without = |job: &Job| priority::highest_first(job, options.goal, best::solve);
            let (parcels, mut load) = totes::solve(&job, without);
            order_freight(options.goal, vans, &parcels, &mut load, 0);
            return finished(assemble(options.goal, vans, &parcels, vec![load]), pickups, watch);
        }
        Goal::Fill => one_load(fill::solve),
        Goal::Fewest => fewest::solve(&job, vans, options.method),
        Goal::Trucks => {
            return Err(SolveError::Impossible(
                "trucks are planned from an order of layers".into(),
            ));
        }
    };
    loads.iter_mut().for_each(|load| order_freight(options.goal, vans, parcels, load, 0));
    finished(assemble(options.goal, vans, parcels, loads), pickups, watch)
}

fn by_zone(
    underway: Option<&Underway>,
    vans: &[Van],
    round: &[Parcel],
    options: &Options,
    watch: &Watch,
) -> Result<Rerun, SolveError> {
    let why_not = match vans {
        _ if options.goal == Goal::Trucks => "built pallets need exact places",
        _ if options.method == Method::Classic => "the classic method gives exact places only",
        [van] => {
            let (pickups, parcels) = pickups_and_parcels(van, round);
            let Rerun { plan, unload } =
                zones::plan(underway, van, &parcels, &pickups, options.goal);
            return Ok(Rerun { plan: checked(plan, watch)?, unload });
        }
        _ => "a plan by zone is for one kind of van",
    };
    Err(SolveError::Impossible(why_not.into()))
}

/// Puts the steps after those `aboard` wall by wall or layer by layer, unless it is a parcel round.
fn order_freight(goal: Goal, vans: &[Van], parcels: &[Parcel], load: &mut Load, aboard: usize) {
    let van = &vans[load.van];
    if let Some(building) = Building::of(goal, van, parcels, load) {
        in_stages(van, parcels, building, &mut load.steps[aboard..]);
    }
}

/// The kinds of load to choose from, each once and fitted to the `round`. There is at least one.
fn kinds(vans: &[Van], goal: Goal, round: &[Parcel]) -> Result<Vec<Van>, SolveError> {
    let is_new = |&(index, van): &(usize, &Van)| !vans[..index].contains(van);
    let fitted = |(_, van): (usize, &Van)| van.fitted_to(round.iter().map(|parcel| parcel.sides));
    let kinds: Vec<Van> = vans.iter().enumerate().filter(is_new).map(fitted).collect();
    let why_not = match kinds.len() {
        0 => "there is no van to load".into(),
        1 => return Ok(kinds),
        _ if goal != Goal::Fewest => "only the goal `fewest` chooses among several vans".into(),
        2..=Plan::MOST_VANS => return Ok(kinds),
        _ => format!("one plan chooses among at most {} kinds of load", Plan::MOST_VANS),
    };
    Err(SolveError::Impossible(why_not))
}

/// No search sees a collection, or what is in a packed tote.
fn pickups_and_parcels(van: &Van, round: &[Parcel]) -> (Vec<Parcel>, Vec<Parcel>) {
    let (pickups, parcels) =
        round.iter().flat_map(Parcel::goods).cloned().partition(|it| it.pickup);
    (pickups, totes::packed::gathered(van, parcels))
}

/// A search's plan as people work with it: with its collections, checked, and its totes open.
fn finished(plan: Plan, pickups: &[Parcel], watch: &Watch) -> Result<Plan, SolveError> {
    let plan = totes::packed::unpack_left_behind(plan);
    checked(Plan { pickups: collections::place(&plan, pickups), ..plan }, watch).map(Plan::opened)
}

fn assemble(goal: Goal, vans: &[Van], parcels: &[Parcel], loads: Vec<Load>) -> Plan {
    let largest = vans.iter().max_by_key(|van| van.space().volume()).unwrap_or(&vans[0]);
    Plan {
        goal,
        van: vans[0].clone(),
        other_vans: vans[1..].to_vec(),
        parcels: parcels.to_vec(),
        pickups: Vec::new(),
        products: Vec::new(),
        left_behind: reasons::left_behind(largest, parcels, &loads, By::Place),
        loads,
        zoning: None,
    }
}

fn checked(plan: Plan, watch: &Watch) -> Result<Plan, SolveError> {
    if watch.is_cancelled() {
        return Err(SolveError::Cancelled);
    }
    match check::check(&plan).broken_rules().next().cloned() {
        Some(fault) => Err(SolveError::Broken(fault)),
        None => Ok(plan),
    }
}
