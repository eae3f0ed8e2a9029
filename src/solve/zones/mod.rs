//! Loading by zone: each zone takes a run of stops, so that the driver works through the van once.
//!
//! 1. What is aboard stays, and what had a zone keeps it if that leaves only a few without one.
//! 2. Otherwise the stops are cut into [`runs`], one for each zone. What a run's zone may not take,
//!    such as a large or a heavy parcel, goes to the cheapest other one.
//! 3. If known sizes or weights do not all go in, some parcels stay behind and the rest are shared
//!    out again. A size that is only estimated never keeps a parcel out.
//! 4. Heavy parcels move until the axles and the [`balance`] hold.

mod balance;
mod collections;
mod ledger;
mod runs;
mod sharing;
mod task;
#[cfg(test)]
mod tests;
mod tuning;

use std::cmp::Reverse;

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Rerun, Underway, reasons, totes};
use crate::model::{By, Goal, Grouping, Load, Parcel, Plan, Reason, Step, StepRef, Van, Zoning};
use ledger::Ledger;
use sharing::Shared;
use task::Task;

/// Where the old plan had a parcel, as indices of a load and of one of the new zones.
#[derive(Clone, Copy)]
struct Earlier {
    at: StepRef,
    zone: usize,
}

/// Plans round what is aboard, if anything is. The old plan may have exact places.
/// `parcels` has each packed tote as one, and no collections.
pub fn plan(
    underway: Option<&Underway>,
    van: &Van,
    parcels: &[Parcel],
    pickups: &[Parcel],
    goal: Goal,
) -> Rerun {
    let mut zoning = Zoning::of(van);
    let old_zoning = underway.and_then(|underway| underway.plan.zoning.as_ref());
    if let Some(old) = old_zoning.filter(|old| old.boxes == zoning.boxes) {
        zoning.full.clone_from(&old.full);
    }
    let (earlier, mut aboard) = match underway {
        Some(underway) => as_loaded(underway, parcels, &zoning),
        None => (vec![None; parcels.len()], Vec::new()),
    };
    let refused = underway.map(|underway| underway.refused_among(parcels)).unwrap_or_default();
    let measured = parcels.iter().map(as_far_as_known).collect_vec();
    let mut task = Task::new(van, parcels, &measured, &zoning, &refused, goal);
    let mut waiting =
        (0..parcels.len()).filter(|&parcel| task.has_a_zone_for(parcel)).collect_vec();
    let (mut loads, mut staying, mut unbalancing) =
        (Vec::new(), FxHashSet::default(), FxHashSet::default());
    loop {
        let load = loads.len();
        let earlier_load = |parcel: usize| earlier[parcel].map(|earlier| earlier.at.load);
        let is_for_later =
            |parcel: usize| goal == Goal::Fewest && earlier_load(parcel) > Some(load);
        let in_this_load = |earlier: &Option<Earlier>| earlier.filter(|was| was.at.load == load);
        task.had = earlier.iter().map(|earlier| Some(in_this_load(earlier)?.zone)).collect();
        task.is_full = zoning
            .boxes
            .iter()
            .map(|zone_box| zoning.full.contains(&(load, zone_box.zone)))
            .collect();
        let offered = waiting.iter().copied().filter(|&parcel| !is_for_later(parcel)).collect_vec();
        let Shared { ledger, aboard: stay, lopsided } = sharing::one_load(&task, &aboard, &offered);
        unbalancing.extend(lopsided);
        zoning.full.extend(ledger.overfull().map(|zone| (load, zoning.boxes[zone].zone)));
        staying.extend(stay.iter().filter_map(|&parcel| Some(earlier[parcel]?.at)));
        waiting.retain(|&parcel| ledger.zone_of(parcel).is_none());
        aboard.retain(|&parcel| ledger.zone_of(parcel).is_none());
        let has_more_aboard = waiting.iter().any(|&parcel| is_for_later(parcel));
        let steps = steps(&task, &ledger, &stay);
        let only_collects = loads.is_empty() && !pickups.is_empty();
        if goal == Goal::Fewest && steps.is_empty() && !has_more_aboard && !only_collects {
            break;
        }
        loads.push(Load::new(steps));
        if goal != Goal::Fewest {
            break;
        }
    }
    let must_come_out = |at: &StepRef| !staying.contains(at);
    let unload = underway.map_or_else(Vec::new, |underway| {
        // An empty tote has no step by zone, but may stay where it stands.
        let is_goods = |at: &StepRef| !underway.plan.parcel_at(*at).is_tote_to_fill();
        underway.aboard.iter().rev().copied().filter(is_goods).filter(must_come_out).collect()
    });
    let mut left_behind = reasons::left_behind(van, &measured, &loads, By::Zone);
    for left in left_behind.iter_mut().filter(|left| unbalancing.contains(&left.parcel)) {
        left.reason = Reason::AxlesOrBalance;
    }
    let plan = totes::packed::unpack_left_behind(Plan {
        goal,
        van: van.clone(),
        other_vans: Vec::new(),
        parcels: parcels.to_vec(),
        pickups: Vec::new(),
        products: Vec::new(),
        left_behind,
        loads,
        zoning: Some(zoning.clone()),
    });
    Rerun { plan: Plan { pickups: collections::place(&plan, &zoning, pickups), ..plan }, unload }
}

/// With nothing but ids, the scanned parcel takes the checklist's next zone from a parcel just like
/// it. So the loader fills zone after zone, whatever the belt brings.
pub fn arrive(underway: &Underway, parcel: usize) -> Option<Plan> {
    let plan = underway.plan;
    if Grouping::of(plan.goods()) != Grouping::Nothing {
        return None;
    }
    let aboard: FxHashSet<&StepRef> = underway.aboard.iter().collect();
    let is_refused = |parcel: &Parcel| underway.refused.iter().any(|(id, _)| *id == parcel.id);
    let open = || plan.steps().filter(|(at, _)| !aboard.contains(at));
    let (own, own_step) = open().find(|(_, step)| step.parcel == parcel)?;
    let scanned = Some(plan.parcel_at(own)).filter(|scanned| !is_refused(scanned))?;
    let is_alike = |other: &Parcel| {
        let sizes = [scanned, other].map(|parcel| (parcel.size_guessed, parcel.rough_size));
        other.likeness() == scanned.likeness() && sizes[0] == sizes[1] && !is_refused(other)
    };
    let (next, next_step) = open().find(|(at, _)| is_alike(plan.parcel_at(*at)))?;
    (next_step.place != own_step.place).then(|| {
        let mut swapped = plan.clone();
        swapped.loads[own.load].steps[own.step].parcel = next_step.parcel;
        swapped.loads[next.load].steps[next.step].parcel = parcel;
        swapped
    })
}

/// Where the old plan had each of `parcels`, and which of them are aboard, in the order they went in.
fn as_loaded(
    underway: &Underway,
    parcels: &[Parcel],
    zoning: &Zoning,
) -> (Vec<Option<Earlier>>, Vec<usize>) {
    let old = underway.plan;
    let by_id: FxHashMap<&str, usize> = parcels.iter().map(|parcel| &*parcel.id).zip(0..).collect();
    let by_id = &by_id;
    // By zone, what lies in a tote that was filled here counts as loose in that tote's zone.
    let indices_of = |at: StepRef| {
        let parcel = old.parcel_at(at);
        let pieces =
            if parcel.is_tote_to_fill() { parcel.goods() } else { std::slice::from_ref(parcel) };
        pieces.iter().filter_map(move |piece| by_id.get(&*piece.id).copied())
    };
    let aboard = underway.aboard.iter().flat_map(|&at| indices_of(at)).collect_vec();
    // Exact places that are still to come do not keep to runs, so they are not worth keeping.
    let worth_keeping = match old.zoning {
        Some(_) => old.steps().map(|(at, _)| at).collect(),
        None => underway.aboard.to_vec(),
    };
    let mut earlier = vec![None; parcels.len()];
    for at in worth_keeping {
        let zone = zoning.index_of(&old.step(at).place);
        indices_of(at).for_each(|parcel| earlier[parcel] = Some(Earlier { at, zone }));
    }
    (earlier, aboard)
}

/// A parcel of unknown size counts as a speck, so that no guess keeps it out of anything.
fn as_far_as_known(parcel: &Parcel) -> Parcel {
    Parcel { sides: if parcel.size_guessed { [1; 3] } else { parcel.sides }, ..parcel.clone() }
}

/// What is aboard, and then the reverse of the driver's order: the far end first and the aisle last.
fn steps(task: &Task, ledger: &Ledger, aboard: &[usize]) -> Vec<Step> {
    let open = ledger.parcels().filter(|&parcel| !ledger.is_fixed(parcel));
    let open = open.sorted_by_key(|&parcel| Reverse((ledger.zone_of(parcel), task.turns[parcel])));
    let step =
        |parcel: usize| Some(Step { parcel, place: task.boxes[ledger.zone_of(parcel)?].space });
    aboard.iter().copied().chain(open).filter_map(step).collect()
}
