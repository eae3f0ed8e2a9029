//! Makes the plan whole again once one more parcel has been given a place.

use std::cmp::max_by_key;

use itertools::{Itertools, iproduct};
use rustc_hash::FxHashSet;

use super::shelf::Shelf;
use super::site::{Site, room_at};
use super::tuning::{NEAR, THRIFT, WIDEST};
use crate::geometry::{Cuboid, Mm, Z};
use crate::model::Step;
use crate::pack::ways;
use crate::solve::Job;
use crate::solve::draft::Draft;
use crate::solve::mend::{self, Policy};

/// The load with `new` as its next step, and all other open parcels round it. As many as can keep
/// their places. Up to `most_strays` of those that do not may go to another bay or to the aisle.
pub fn round(
    job: &Job,
    steps: &[Step],
    new: Step,
    policy: &Policy,
    most_strays: usize,
) -> Option<Draft> {
    let (aboard, open) = steps.split_at(job.history.aboard.len());
    let displaced = displaced(job, open, &new);
    let job = &job.round([aboard, &[new]].concat());
    let others = open.iter().filter(|it| it.parcel != new.parcel);
    let planned = job.history.aboard.iter().chain(others).copied().collect_vec();
    let mut kept = making_way(job, &planned, &displaced, NEAR);
    if kept.len() < planned.len() {
        kept = max_by_key(making_way(job, &planned, &displaced, WIDEST), kept, Vec::len);
    }
    if planned.len() - kept.len() > most_strays {
        return None;
    }
    // The new parcel may have taken its shelf over the weight limit.
    let draft = mend::top_up(job, Draft::if_valid(job, &kept)?, policy);
    draft.missing.is_empty().then_some(draft)
}

/// The steps with those that are `displaced` packed again, each in this `length` of its own room.
fn making_way(job: &Job, planned: &[Step], displaced: &FxHashSet<usize>, length: Mm) -> Vec<Step> {
    let (mut loose, mut kept): (Vec<Step>, Vec<Step>) =
        planned.iter().partition(|step| displaced.contains(&step.parcel));
    while let Some(step) = loose.pop() {
        let Some(room) = room_at(job.van, &step.place) else { continue };
        // Stretches may overlap, so each starts from what those before it have left.
        let so_far = [&kept[..], &loose, &[step]].concat();
        let site = Site::new(job, &room, &so_far, &step, length);
        let here = kept.extract_if(.., |step| site.has(step)).collect();
        kept.extend(repacked(&site, here));
        loose.retain(|step| !site.has(step));
    }
    kept
}

/// The open parcels that lose their place: to `new`, or because what was to carry them has moved.
fn displaced(job: &Job, open: &[Step], new: &Step) -> FxHashSet<usize> {
    let (van, parcels) = (job.van, job.parcels);
    let ways_of = |place: &Cuboid| ways(van, place, van.bay_of(place).as_ref());
    let (claim, own_ways) = (new.place.widened(van.slack), ways_of(&new.place));
    let is_in_conflict = |step: &Step| {
        step.place.meets(&claim)
            || ways_of(&step.place).iter().all(|way| way.meets(&new.place))
            || parcels[step.parcel].outlasts(&parcels[new.parcel])
                && own_ways.iter().any(|way| way.meets(&step.place))
    };
    let mut gone: Vec<&Step> = Vec::new();
    for step in open {
        let is_under = |lower: &&Step| {
            lower.place.hi[Z] == step.place.lo[Z] && lower.place.meets_from_above(&step.place)
        };
        if step != new
            && (step.parcel == new.parcel || is_in_conflict(step) || gone.iter().any(is_under))
        {
            gone.push(step);
        }
    }
    gone.iter().map(|step| step.parcel).filter(|&it| it != new.parcel).collect()
}

/// The stretch's steps with as many of its expected parcels as go in: round those that are `kept` if
/// that takes them all, and otherwise afresh.
fn repacked(site: &Site, kept: Vec<Step>) -> Vec<Step> {
    let whole = site.aboard.len() + site.expected.len();
    let mut best = Vec::new();
    for (start, thrift) in iproduct!([&kept, &site.aboard], THRIFT) {
        let mut shelf = Shelf::new(site, start).with_thrift(thrift);
        let mut steps = start.clone();
        for expected in site.missing_from(start) {
            match shelf.best_spot(expected) {
                Some(spot) => steps.push(shelf.put(expected, &spot)),
                None => shelf.give_up(expected),
            }
        }
        if steps.len() > best.len() {
            best = steps;
        }
        if best.len() == whole {
            break;
        }
    }
    best
}
