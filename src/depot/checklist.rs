//! One loading, with what is worked out from it: what is aboard, and what can go in now.

use std::cell::OnceCell;
use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::Piled;
use crate::check::Layout;
use crate::check::readiness::{self, Waits};
use crate::draw::Drawing;
use crate::model::{Parcel, Plan, Reason, StepRef};
use crate::store::{Loading, Tick};

pub struct Checklist {
    pub(super) loading: Loading,
    /// The edition and the revision that the rest was worked out from.
    read: Option<(i64, i64)>,
    indices: FxHashMap<String, usize>,
    /// By parcel.
    steps: Vec<Option<StepRef>>,
    /// By load. A van that no scan is for needs none.
    layouts: Vec<OnceCell<Layout>>,
    /// By load and step.
    aboard: Vec<Vec<bool>>,
    pub(super) piled: OnceCell<Vec<Piled>>,
}

/// What the plan does with a parcel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate<'a> {
    Step(StepRef),
    LeftBehind(&'a Reason),
}

impl Checklist {
    pub fn new(loading: Loading) -> Self {
        let (read, indices, steps, layouts, aboard, piled) = Default::default();
        let mut checklist = Self { loading, read, indices, steps, layouts, aboard, piled };
        checklist.catch_up();
        checklist
    }

    /// Works out again whatever `loading` has outdated.
    pub(super) fn catch_up(&mut self) {
        let Loading { plan, edition, revision, ticks, .. } = &self.loading;
        let read = self.read.replace((*edition, *revision));
        if read.is_none_or(|(known, _)| known != *edition) {
            self.indices = plan.parcels.iter().map(|it| it.id.clone()).zip(0..).collect();
        }
        if read != self.read {
            self.steps = vec![None; plan.parcels.len()];
            plan.steps().for_each(|(at, step)| self.steps[step.parcel] = Some(at));
            self.layouts = vec![OnceCell::new(); plan.loads.len()];
        }
        let mut aboard = plan.loads.iter().map(|load| vec![false; load.steps.len()]).collect_vec();
        for at in ticks.iter().filter_map(|tick| self.step_of(&tick.parcel)) {
            aboard[at.load][at.step] = true;
        }
        (self.aboard, self.piled) = (aboard, OnceCell::new());
    }

    pub fn loading(&self) -> &Loading {
        &self.loading
    }

    pub fn plan(&self) -> &Plan {
        &self.loading.plan
    }

    fn layout(&self, load: usize) -> &Layout {
        self.layouts[load].get_or_init(|| Layout::of(self.plan(), load))
    }

    pub fn index_of(&self, id: &str) -> Option<usize> {
        self.indices.get(id).copied()
    }

    pub fn step_of(&self, id: &str) -> Option<StepRef> {
        self.step(self.index_of(id)?)
    }

    pub fn step(&self, parcel: usize) -> Option<StepRef> {
        self.steps[parcel]
    }

    pub fn fate(&self, parcel: usize) -> Fate<'_> {
        let left = || self.plan().left_behind.iter().find(|left| left.parcel == parcel);
        let reason = || Fate::LeftBehind(left().map_or(&Reason::NoRoom, |left| &left.reason));
        self.step(parcel).map_or_else(reason, Fate::Step)
    }

    /// The tote that this step's parcel goes into.
    pub fn tote_of(&self, at: StepRef) -> Option<StepRef> {
        Some(StepRef { step: self.layout(at.load).tote(at.step)?, ..at })
    }

    /// The totes to fill that are not in place yet, as far as they can go in now.
    pub fn empty_totes(&self) -> Vec<StepRef> {
        self.ready_run(self.open().filter(|&at| self.parcel(at).is_tote_to_fill()))
    }

    pub fn parcel(&self, at: StepRef) -> &Parcel {
        self.plan().parcel_at(at)
    }

    /// The route to which the parcel of this id was moved, unless it is on this one again.
    pub fn new_route_of(&self, id: &str) -> Option<&str> {
        self.loading.moved_away.get(id).filter(|_| self.index_of(id).is_none()).map(String::as_str)
    }

    pub fn tick_of(&self, at: StepRef) -> Option<&Tick> {
        self.loading.ticks.iter().find(|tick| tick.parcel == self.parcel(at).id)
    }

    /// Its plan as people see it.
    pub fn drawing(&self) -> Drawing {
        Drawing::new(Arc::clone(&self.loading.plan)).with_stated_zones(self.loading.stated_zones())
    }

    /// Whether the driver can count on it. Before loading has begun, the plan is all to go by.
    pub fn is_counted_on(&self, at: StepRef) -> bool {
        self.is_aboard(at) || self.loading.ticks.is_empty()
    }

    pub fn is_aboard(&self, at: StepRef) -> bool {
        self.aboard[at.load][at.step]
    }

    pub fn is_complete(&self, load: usize) -> bool {
        !self.aboard[load].contains(&false)
    }

    pub fn is_ready(&self, at: StepRef) -> bool {
        readiness::is_ready(self.layout(at.load), &self.aboard[at.load], at.step)
    }

    pub fn waits(&self, at: StepRef) -> Waits {
        readiness::waits(self.layout(at.load), &self.aboard[at.load], at.step)
    }

    pub(super) fn open(&self) -> impl Iterator<Item = StepRef> {
        self.plan().steps().map(|(at, _)| at).filter(|&at| !self.is_aboard(at))
    }

    /// The first step from `start` on that can be done now, going round to the first open one.
    pub fn next_from(&self, start: StepRef) -> Option<StepRef> {
        let in_this_load = |at: &StepRef| at.load == start.load;
        (self.open().filter(in_this_load).find(|&at| at >= start && self.is_ready(at)))
            .or_else(|| self.open().find(in_this_load))
            .or_else(|| self.open().next())
    }

    /// Where loading goes on after a break: in the load that was worked on last.
    pub fn resumption(&self) -> Option<StepRef> {
        self.first_open(self.loading.ticks.last().map_or(0, |tick| tick.load))
    }

    /// In this load, or else in any.
    pub fn first_open(&self, load: usize) -> Option<StepRef> {
        self.next_from(StepRef { load, step: 0 })
    }

    /// The open ones of these steps of one load, as far as each is ready once those before are in.
    pub fn ready_run(&self, steps: impl IntoIterator<Item = StepRef>) -> Vec<StepRef> {
        let mut aboard = self.aboard.clone();
        let run = steps.into_iter().filter(|&at| !self.is_aboard(at)).take_while(|at| {
            let is_ready = readiness::is_ready(self.layout(at.load), &aboard[at.load], at.step);
            aboard[at.load][at.step] = is_ready;
            is_ready
        });
        run.collect()
    }

    /// The other loaded steps that must come out before these of one load can.
    pub(super) fn in_the_way_of(&self, steps: &[StepRef]) -> Vec<StepRef> {
        let Some(&StepRef { load, .. }) = steps.first() else { return Vec::new() };
        let wanted = steps.iter().map(|at| at.step);
        let dug = readiness::digging_out(self.layout(load), wanted, |step| self.aboard[load][step]);
        let dug = dug.into_iter().map(|step| StepRef { load, step });
        dug.filter(|at| !steps.contains(at)).collect()
    }

    /// The plan with what is aboard first, in the order in which it went in.
    pub fn plan_as_loaded(&self) -> Plan {
        let mut plan = self.plan().clone();
        plan.loads.iter_mut().for_each(|load| load.steps.clear());
        for at in self.loading.aboard().into_iter().chain(self.open()) {
            plan.loads[at.load].steps.push(*self.plan().step(at));
        }
        plan
    }
}
