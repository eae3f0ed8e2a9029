//! Gives the parcels of one load their zones.

use std::cmp::Reverse;

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::tuning::{FEW, MOST_SPILLS, SHELVES_FILLED, WORTH_SPILLING};
use super::{Ledger, Task, balance, runs};
use crate::geometry::Weight;
use crate::model::{Goal, Grouping};
use crate::pack::most_weight;

pub struct Shared<'a> {
    pub ledger: Ledger<'a>,
    /// What stays where it is, in the order in which it went in.
    pub aboard: Vec<usize>,
    /// What had room, but is left out for the axles or the balance.
    pub lopsided: Vec<usize>,
}

/// A load of as many of `offered` as go in, round those that are `aboard`.
pub fn one_load<'a>(task: &'a Task, aboard: &[usize], offered: &[usize]) -> Shared<'a> {
    let is_offered = |parcel: &usize| offered.binary_search(parcel).is_ok();
    let mut aboard = aboard.iter().copied().filter(is_offered).collect_vec();
    aboard.retain(|&parcel| task.had[parcel].is_some());
    loop {
        let group = group_to_load(task, &aboard, offered);
        let is_of_group = |parcel: usize| Some(&*task.parcels[parcel].group) == group;
        let mut settled = Ledger::new(task);
        aboard.retain(|&parcel| {
            let zone = task.had[parcel]
                .filter(|&zone| is_of_group(parcel) && settled.may_keep(parcel, zone));
            zone.inspect(|&zone| settled.put_aboard(parcel, zone)).is_some()
        });
        let is_open = |&parcel: &usize| is_of_group(parcel) && !settled.is_fixed(parcel);
        let open = offered.iter().copied().filter(is_open).collect_vec();
        let mut ledger = shared_out(task, &settled, &open);
        let mut lopsided = ledger.parcels().collect_vec();
        // What is aboard may be lopsided, if what was to make up for it no longer comes.
        if balance::restore(task, &mut ledger) || aboard.pop().is_none() {
            lopsided.retain(|&parcel| ledger.zone_of(parcel).is_none());
            return Shared { ledger, aboard, lopsided };
        }
    }
}

/// Groups never share a load. It is that of what is aboard, or else the most urgent, or the largest.
fn group_to_load<'a>(task: &Task<'a>, aboard: &[usize], offered: &[usize]) -> Option<&'a str> {
    let candidates = aboard.get(..1).unwrap_or(offered).iter().map(|&parcel| &task.parcels[parcel]);
    let groups = candidates.into_group_map_by(|parcel| parcel.group.as_str()).into_iter();
    let largest = groups.max_by_key(|(name, parcels)| {
        (parcels.iter().map(|parcel| parcel.priority).max(), parcels.len(), Reverse(*name))
    });
    largest.map(|(name, _)| name)
}

fn shared_out<'a>(task: &'a Task, settled: &Ledger<'a>, open: &[usize]) -> Ledger<'a> {
    let left_out = |ledger: &Ledger| {
        let left = open.iter().filter(|&&parcel| ledger.zone_of(parcel).is_none());
        let by_priority = left.counts_by(|&parcel| task.parcels[parcel].priority);
        by_priority.into_iter().sorted().rev().collect_vec()
    };
    match as_it_was(task, settled, open) {
        Some(kept) if left_out(&kept).is_empty() => kept,
        kept => {
            let both = kept.into_iter().chain([as_many_as_fit(task, settled, open)]);
            both.min_by_key(left_out).unwrap_or_else(|| settled.clone())
        }
    }
}

/// Every parcel in the zone that it had, and the others near their stops. `None` if those are many.
fn as_it_was<'a>(task: &'a Task, settled: &Ledger<'a>, open: &[usize]) -> Option<Ledger<'a>> {
    let (mut ledger, mut homeless) = (settled.clone(), Vec::new());
    // The smallest go first, so that a parcel which has grown is the one to move.
    for parcel in largest_first(task, open).rev() {
        match task.had[parcel].filter(|&zone| !task.is_full[zone] && ledger.may_take(parcel, zone))
        {
            Some(zone) => ledger.put(parcel, zone),
            None => homeless.push(parcel),
        }
    }
    let has_plan = open.iter().any(|&parcel| task.had[parcel].is_some());
    let displaced = homeless.iter().filter(|&&parcel| task.had[parcel].is_some()).count();
    // A van that left parcels behind has many without a zone, and they are no reason to start afresh.
    let is_small_change =
        displaced <= FEW && (homeless.len() <= FEW || !has_room(task, settled, open));
    if !has_plan || !is_small_change && task.grouping != Grouping::Nothing {
        return None;
    }
    for parcel in largest_first(task, &homeless) {
        let home = task.had[parcel].unwrap_or_else(|| zone_of_nearest_stop(task, &ledger, parcel));
        put_near(&mut ledger, parcel, home);
    }
    Some(ledger)
}

fn has_room(task: &Task, settled: &Ledger, open: &[usize]) -> bool {
    volume(task, &[open, &settled.parcels().collect_vec()].concat()) <= task.rooms.iter().sum()
}

/// Leaves behind whole parcels that free much, rather than the many small ones that come last.
fn as_many_as_fit<'a>(task: &'a Task, settled: &Ledger<'a>, open: &[usize]) -> Ledger<'a> {
    let mut going = within_payload(task, settled, open);
    going.sort_by_key(|&parcel| claim(task, parcel, known_volume(task, parcel)));
    let mut ledger = in_runs(task, settled, &going);
    for _ in 0..MOST_SPILLS {
        let out = going.iter().copied().filter(|&parcel| ledger.zone_of(parcel).is_none());
        let mut lacking = volume(task, &out.collect_vec());
        if lacking == 0 {
            break;
        }
        while let Some(parcel) = going.pop_if(|_| lacking > 0) {
            lacking -= known_volume(task, parcel);
        }
        ledger = in_runs(task, settled, &going);
    }
    // With another load to come, stops stay together rather than fill the last gaps of this one.
    if task.goal != Goal::Fewest || going.is_empty() {
        let out = open.iter().copied().filter(|&parcel| ledger.zone_of(parcel).is_none());
        for parcel in out.sorted_by_key(|&parcel| claim(task, parcel, known_volume(task, parcel))) {
            let home = zone_of_nearest_stop(task, &ledger, parcel);
            put_near(&mut ledger, parcel, home);
        }
    }
    ledger
}

fn within_payload(task: &Task, settled: &Ledger, open: &[usize]) -> Vec<usize> {
    let weight = |parcel: usize| task.parcels[parcel].counted_weight();
    let mut spare = most_weight(task.van).map(|most| most - settled.weights.total());
    let by_claim =
        open.iter().copied().sorted_by_key(|&parcel| claim(task, parcel, weight(parcel).mg()));
    let goes = |&parcel: &usize| match &mut spare {
        Some(spare) if weight(parcel) > (*spare).max(Weight::ZERO) => false,
        Some(spare) => {
            *spare -= weight(parcel);
            true
        }
        None => true,
    };
    by_claim.filter(goes).collect()
}

/// The lowest has the best claim to go. `burden` is its share of whatever is short.
fn claim(task: &Task, parcel: usize, burden: i64) -> (Reverse<i32>, i64) {
    let rank = if task.goal == Goal::Fewest { task.turns[parcel] as i64 } else { burden };
    (Reverse(task.parcels[parcel].priority), rank)
}

/// Each parcel in the zone of its stop's run, or as near to it as the rules allow.
fn in_runs<'a>(task: &'a Task, settled: &Ledger<'a>, open: &[usize]) -> Ledger<'a> {
    let (mut ledger, mut open) = (settled.clone(), largest_first(task, open).collect_vec());
    let mut for_shelves = open.clone();
    for_shelves.retain(|&parcel| !task.is_for_the_floor(parcel));
    let spilled = too_much_for_the_shelves(task, settled, &for_shelves);
    for_shelves.retain(|parcel| !spilled.contains(parcel));
    let mut homes = runs::homes(task, &ledger, &for_shelves);
    let home = |homes: &[usize], parcel: usize| homes[task.turns[parcel]];
    open.retain(|&parcel| {
        let on_the_floor = || ledger.cheapest_of(task.floor_zones(), parcel, home(&homes, parcel));
        let zone = spilled.contains(&parcel).then(on_the_floor).flatten();
        zone.inspect(|&zone| ledger.put(parcel, zone)).is_none()
    });
    let is_exception = |parcel: &mut usize| {
        let home = home(&homes, *parcel);
        task.is_for_the_floor(*parcel)
            || !task.allows(*parcel, home)
            || task.strain(*parcel, home) > 0.0
    };
    let exceptions = open.extract_if(.., is_exception).collect_vec();
    if !exceptions.is_empty() || !spilled.is_empty() {
        exceptions
            .into_iter()
            .for_each(|parcel| put_near(&mut ledger, parcel, home(&homes, parcel)));
        // They have taken room that the runs counted on.
        homes = runs::homes(task, &ledger, &open);
    }
    open.retain(|&parcel| {
        let home = home(&homes, parcel);
        let is_welcome = !task.is_full[home] && task.strain(parcel, home) == 0.0;
        let stays_home = is_welcome && ledger.may_take(parcel, home);
        stays_home.then(|| ledger.put(parcel, home)).is_none()
    });
    open.into_iter().for_each(|parcel| put_near(&mut ledger, parcel, home(&homes, parcel)));
    ledger
}

/// The fewest parcels that have to go on the floor if the rest are to fit the shelves: the largest.
fn too_much_for_the_shelves(task: &Task, settled: &Ledger, parcels: &[usize]) -> FxHashSet<usize> {
    let litres = |parcel: usize| task.parcels[parcel].estimate().litres;
    let shelves = task.zones().filter(|&zone| task.is_an_open_shelf(zone));
    let spare: f64 = shelves.map(|zone| settled.tallies[zone].spare(task.rooms[zone])).sum();
    let mut excess = parcels.iter().copied().map(litres).sum::<f64>() - SHELVES_FILLED * spare;
    let is_large = |&parcel: &usize| !task.van.racks.is_empty() && litres(parcel) >= WORTH_SPILLING;
    let large = parcels.iter().copied().filter(is_large);
    let largest = large.sorted_by(|&a, &b| litres(b).total_cmp(&litres(a)));
    let is_needed = |&parcel: &usize| {
        let is_needed = excess > 0.0;
        excess -= litres(parcel);
        is_needed
    };
    largest.take_while(is_needed).collect()
}

fn zone_of_nearest_stop(task: &Task, ledger: &Ledger, parcel: usize) -> usize {
    let gap = |&other: &usize| task.turns[other].abs_diff(task.turns[parcel]);
    let nearest = ledger.parcels().min_set_by_key(gap).into_iter();
    let on_a_shelf = nearest.min_by_key(|&other| task.is_for_the_floor(other));
    on_a_shelf.and_then(|other| ledger.zone_of(other)).unwrap_or(0)
}

fn put_near(ledger: &mut Ledger, parcel: usize, home: usize) {
    if let Some(zone) = ledger.cheapest_zone(parcel, home) {
        ledger.put(parcel, zone);
    }
}

/// The most urgent come before all others.
fn largest_first(task: &Task, parcels: &[usize]) -> std::vec::IntoIter<usize> {
    let rank =
        |&parcel: &usize| Reverse((task.parcels[parcel].priority, known_volume(task, parcel)));
    parcels.iter().copied().sorted_by_key(rank)
}

fn known_volume(task: &Task, parcel: usize) -> i64 {
    task.parcels[parcel].known_volume().unwrap_or(0)
}

fn volume(task: &Task, parcels: &[usize]) -> i64 {
    parcels.iter().map(|&parcel| known_volume(task, parcel)).sum()
}
