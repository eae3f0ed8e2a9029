//! The round as its driver needs it: at each stop, what to take from where.

use std::cmp::Reverse;

use itertools::Itertools;

use super::Drawing;
use crate::check::readiness;
use crate::model::{By, Load, Parcel, Place, Plan, Reason, Step, StepRef, Stop};

#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    pub stop: Stop,
    /// In the order to take them: what went in last comes out first. Collections follow.
    pub takes: Vec<Take>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Take {
    pub parcel: Parcel,
    /// The step of the tote that it is in.
    pub tote: Option<StepRef>,
    pub source: Source,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    /// Its step's place, and the parcels to move first.
    Place(StepRef, Vec<StepRef>),
    /// It may be in its place all the same.
    Unticked(StepRef),
    LeftBehind(Reason),
    /// It goes in. The number is an index in the plan's `pickups`.
    Collection(usize),
}

impl Source {
    pub fn step(&self) -> Option<StepRef> {
        match *self {
            Self::Place(at, _) | Self::Unticked(at) => Some(at),
            Self::LeftBehind(_) | Self::Collection(_) => None,
        }
    }
}

/// Every stop in order, with all its parcels, aboard or not.
pub fn calls(drawing: &Drawing, is_aboard: impl Fn(StepRef) -> bool) -> Vec<Call> {
    let plan = drawing.plan();
    let later_stops_before = |at: StepRef, stop: Stop| {
        in_the_way(drawing, at, |other| is_there_after(drawing, other, stop) && is_aboard(other))
    };
    let take = |parcel: &Parcel, tote, source| Take { parcel: parcel.clone(), tote, source };
    let goods =
        plan.steps().flat_map(|(at, _)| plan.parcel_at(at).goods().iter().map(move |it| (at, it)));
    let loaded = goods.map(|(at, parcel)| {
        let tote = drawing.tote_of(at).or(plan.parcel_at(at).is_tote().then_some(at));
        let source = match is_aboard(at) {
            true => Source::Place(at, later_stops_before(at, parcel.stop)),
            false => Source::Unticked(at),
        };
        take(parcel, tote, source)
    });
    let left = plan.left_behind.iter();
    let left =
        left.map(|it| take(&plan.parcels[it.parcel], None, Source::LeftBehind(it.reason.clone())));
    let collected = plan
        .pickups
        .iter()
        .enumerate()
        .map(|(at, it)| take(&it.parcel, None, Source::Collection(at)));
    let takes = loaded.chain(left).chain(collected);
    // A round by zone that has no order of stops is listed by address, or else by id.
    let is_listed = plan.by() == By::Zone && !drawing.has_stops();
    let door = |Take { parcel, .. }: &Take| match drawing.grouping() {
        _ if !is_listed => (parcel.stop, String::new(), String::new()),
        _ if parcel.address.is_empty() => (parcel.stop, String::new(), parcel.label().to_owned()),
        _ => (parcel.stop, parcel.street(), parcel.address.clone()),
    };
    let in_order = takes.sorted_by_cached_key(|take| (door(take), Reverse(take.source.step())));
    let by_door = in_order.chunk_by(door);
    by_door.into_iter().map(|((stop, ..), takes)| Call { stop, takes: takes.collect() }).collect()
}

/// Which of the steps that `are_there` must be moved to get at this one, in that order.
pub fn in_the_way(
    drawing: &Drawing,
    at: StepRef,
    are_there: impl Fn(StepRef) -> bool,
) -> Vec<StepRef> {
    let Place::Exact(..) = drawing.place(at) else { return Vec::new() };
    let (wanted, beside) = (drawing.tote_of(at).unwrap_or(at), |step| StepRef { step, ..at });
    let is_box_there = |step| drawing.tote_of(beside(step)).is_none() && are_there(beside(step));
    readiness::in_the_way(drawing.layout(at.load), wanted.step, is_box_there)
        .into_iter()
        .map(beside)
        .collect()
}

/// Whether anything at this step is still in the van when it leaves the stop.
fn is_there_after(drawing: &Drawing, at: StepRef, stop: Stop) -> bool {
    drawing.goods_at(at).iter().any(|parcel| parcel.stop > stop)
}

/// The van as it is when a collection goes in, which is the last step. `None` if it has no place.
pub fn at_collection(plan: &Plan, pickup: usize) -> Option<(Drawing, StepRef)> {
    let (own, stop) =
        (*plan.pickups[pickup].berth.as_ref().ok()?, plan.pickups[pickup].parcel.stop);
    let mut scene = plan.closed().into_owned();
    let Plan { parcels, loads, pickups, .. } = &mut scene;
    let Load { steps, .. } = loads.get_mut(own.load)?;
    steps.retain(|step| parcels[step.parcel].last_stop() > stop);
    for earlier in &pickups[..=pickup] {
        if let Some(berth) = earlier.berth.as_ref().ok().filter(|berth| berth.load == own.load) {
            steps.push(Step { parcel: parcels.len(), place: berth.place });
            parcels.push(earlier.parcel.clone());
        }
    }
    let at = StepRef { load: own.load, step: steps.len() - 1 };
    Some((Drawing::new(scene), at))
}
