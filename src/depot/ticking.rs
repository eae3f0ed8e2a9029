//! Ticks by hand: in the place that was shown, or taken back.

use itertools::Itertools;

use super::Checklist;
use crate::model::{StepRef, Zone};
use crate::store::{Store, StoreError};

/// Why nothing was stored. A text is a parcel's id.
#[derive(Debug)]
pub enum TickError {
    Store(StoreError),
    /// Another terminal was first.
    AlreadyTicked(String),
    /// Since it was shown, a scan has given it another place or put it later.
    Moved(String),
    NotReady(String),
    LeftBehind(String),
    /// This one has to come out first.
    InTheWay(String),
    NothingTicked,
    /// By its size or weight it may not be in this zone.
    NotAllowed(String, Zone),
}

impl From<StoreError> for TickError {
    fn from(error: StoreError) -> Self {
        Self::Store(error)
    }
}

impl Checklist {
    /// Ticks these steps as this checklist has them now, or none. Returns their ids.
    pub(super) fn tick(
        &mut self,
        store: &Store,
        shown: &[StepRef],
    ) -> Result<Vec<String>, TickError> {
        let (edition, plan) = (self.loading.edition, self.loading.plan.clone());
        let ids = shown.iter().map(|&at| plan.parcel_at(at).id.clone()).collect_vec();
        let Some(first) = ids.first() else { return Ok(ids) };
        self.in_turn(store, |now| {
            if now.loading.edition != edition {
                return Err(StoreError::Outdated.into());
            }
            now.expect_nothing_to_unload()?;
            let steps = ids.iter().filter_map(|id| now.step_of(id)).collect_vec();
            if let Some(&at) = steps.iter().find(|&&at| now.is_aboard(at)) {
                return Err(TickError::AlreadyTicked(now.parcel(at).id.clone()));
            }
            let places = steps.iter().map(|&at| now.plan().step(at));
            if !places.eq(shown.iter().map(|&at| plan.step(at))) {
                return Err(TickError::Moved(first.clone()));
            }
            if now.ready_run(steps.iter().copied()) != steps {
                return Err(TickError::NotReady(first.clone()));
            }
            Ok(now.record(|loading| store.tick(loading, &steps))?)
        })?;
        Ok(ids)
    }

    pub(super) fn untick(&mut self, store: &Store, ids: &[String]) -> Result<(), TickError> {
        self.in_turn(store, |now| {
            let steps = ids.iter().filter_map(|id| now.step_of(id)).collect_vec();
            match now.in_the_way_of(&steps).first() {
                Some(&at) => Err(TickError::InTheWay(now.parcel(at).id.clone())),
                None => Ok(now.record(|loading| store.untick(loading, ids))?),
            }
        })
    }

    /// Records that a parcel that had to come out is out. If it goes in again, it waits in a pile,
    /// since the belt will not bring it a second time.
    pub(super) fn take_out(&mut self, store: &Store, id: &str) -> Result<(), StoreError> {
        self.in_turn(store, |now| {
            // Another terminal may have taken it out, and even loaded it again.
            if now.loading.to_unload.iter().all(|tick| tick.parcel != id) {
                return Err(StoreError::Outdated);
            }
            now.record(|loading| store.untick(loading, &[id.to_owned()]))?;
            now.step_of(id).map_or(Ok(()), |at| now.put_aside(store, at).map(drop))
        })
    }

    pub(super) fn expect_nothing_to_unload(&self) -> Result<(), TickError> {
        let first = self.loading.to_unload.first();
        first.map_or(Ok(()), |tick| Err(TickError::InTheWay(tick.parcel.clone())))
    }
}
