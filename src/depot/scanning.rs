//! What a scan does: a place at once if there is one, and else a pile.

use std::ops::ControlFlow::{self, Break, Continue};

use chrono::NaiveDate;
use itertools::Itertools;

use super::{Candidate, Checklist};
use crate::model::{Plan, StepRef, Vehicle};
use crate::solve::Underway;
use crate::store::{Store, StoreError};

/// The answer to a scan. A number is a parcel's index in the plan of the dock's current van.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// It is ticked and stored, and goes where its step says.
    Place(usize),
    /// It cannot go in yet.
    Aside {
        parcel: usize,
        pile: u32,
    },
    /// It was ticked before.
    Aboard(usize),
    LeftBehind(usize),
    /// It is collected on the way. The number is an index in the plan's `pickups`.
    Pickup(usize),
    /// The parcel of this id had to come out, and now counts as out, or as in a pile.
    TakenOut(String),
    /// Nothing goes in while the parcel of this id has to come out.
    UnloadFirst(String),
    OtherRoute {
        /// As that route spells it.
        label: String,
        route: String,
        /// The name of its profile.
        van: String,
        vehicle: Vehicle,
        /// Its delivery day, if that is not this van's.
        later_day: Option<NaiveDate>,
    },
    /// Nothing is ticked.
    Ambiguous(Vec<Candidate>),
    Unknown,
}

impl Checklist {
    /// Answers the scan of the parcel with this id or label. Of several copies, it is the one
    /// nearest after the parcel `near`. `arrive` is [`crate::solve::belt::arrive`].
    pub(super) fn receive(
        &mut self,
        store: &Store,
        name: &str,
        near: Option<&str>,
        arrive: impl Fn(&Underway, usize, &[usize]) -> Option<Plan>,
    ) -> Result<Answer, StoreError> {
        if let Some(answer) = self.unload_named(store, name)? {
            return Ok(answer);
        }
        if let Break(answer) = self.awaited(name, near) {
            return Ok(answer);
        }
        self.put_totes_in_place(store, name)?;
        let search = |seen: &Self| {
            let parcel = seen.awaited(name, near).continue_value()?;
            // A pile's card has shown its place already.
            if seen.called().iter().any(|called| Some(called.at) == seen.step(parcel)) {
                return None;
            }
            let aboard = seen.loading.aboard();
            Some((parcel, arrive(&seen.underway(&aboard), parcel, &seen.piled_besides(parcel))?))
        };
        self.after_searching(store, search, |now, found| {
            let parcel = match (now.awaited(name, near), found) {
                (Break(answer), _) => return Ok(answer),
                (Continue(parcel), None) => parcel,
                (Continue(_), Some((parcel, plan))) => {
                    now.record(|loading| store.rearrange(loading, plan))?;
                    parcel
                }
            };
            match now.step(parcel) {
                Some(at) if now.is_ready(at) => {
                    now.record(|loading| store.tick(loading, &[at])).map(|()| Answer::Place(parcel))
                }
                Some(at) => now.put_aside(store, at).map(|pile| Answer::Aside { parcel, pile }),
                None => Ok(Answer::LeftBehind(parcel)),
            }
        })
    }

    /// Empty totes have no label to scan, so the first parcel's scan says that they are in place.
    fn put_totes_in_place(&mut self, store: &Store, scanned: &str) -> Result<(), StoreError> {
        if self.empty_totes().iter().all(|&at| self.parcel(at).id == scanned) {
            return Ok(());
        }
        self.in_turn(store, |now| {
            let totes =
                now.empty_totes().into_iter().take_while(|&at| now.parcel(at).id != scanned);
            let totes = totes.collect_vec();
            now.record(|loading| store.tick(loading, &totes))
        })
    }

    pub(super) fn underway<'a>(&'a self, aboard: &'a [StepRef]) -> Underway<'a> {
        Underway { refused: &self.loading.refused, ..Underway::new(self.plan(), aboard) }
    }

    /// The parcel of this name that is still to go in, or else the answer.
    fn awaited(&self, name: &str, near: Option<&str>) -> ControlFlow<Answer, usize> {
        let copies = self.named(name);
        let Some(&last) = copies.last() else {
            return Break(self.pickup_named(name).map_or(Answer::Unknown, Answer::Pickup));
        };
        if let Some(first) = self.loading.to_unload.first() {
            return Break(Answer::UnloadFirst(first.parcel.clone()));
        }
        let steps = copies.iter().filter_map(|&parcel| self.step(parcel)).sorted().collect_vec();
        let parcel = |at: StepRef| self.plan().step(at).parcel;
        let open = || steps.iter().copied().filter(|&at| !self.is_aboard(at));
        let near = near.and_then(|id| self.step_of(id));
        let from_near = open().filter(|&at| near.is_some_and(|it| at.load == it.load && at >= it));
        let step = (from_near.chain(open()).find(|&at| self.is_ready(at)))
            .or_else(|| open().find(|&at| self.pile_of(at).is_none()))
            .or_else(|| open().next());
        match (step, copies.iter().rfind(|&&copy| self.step(copy).is_none())) {
            (Some(at), _) => Continue(parcel(at)),
            (None, Some(&left)) => Break(Answer::LeftBehind(left)),
            (None, None) => Break(Answer::Aboard(steps.last().map_or(last, |&at| parcel(at)))),
        }
    }
}
