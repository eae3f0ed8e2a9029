//! What a loader can say of a zone: it is full, the parcel is too large, or it went into another.

use itertools::Itertools;

use super::change::{self, ChangeError};
use super::{Checklist, TickError};
use crate::language::say;
use crate::model::{By, Place, Plan, StepRef, Zone, Zoning};
use crate::store::{Change, Store, StoreError};

/// Why a parcel cannot go into its zone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Objection {
    Full,
    /// No shelf can take it.
    Large,
}

impl Objection {
    /// By the word that a script sends, or that is scanned from the printed strip.
    pub(super) fn named(text: &str) -> Option<Self> {
        let is = |word: &str| text.eq_ignore_ascii_case(word);
        is(Zoning::FULL).then_some(Self::Full).or(is(Zoning::LARGE).then_some(Self::Large))
    }
}

impl Checklist {
    /// Gives the parcel another zone, or leaves it behind. If it was ticked, its tick goes along.
    pub(super) fn object(
        &mut self,
        store: &Store,
        id: &str,
        objection: Objection,
    ) -> Result<(), ChangeError> {
        self.in_turn(store, |now| {
            let at = now.step_of(id).ok_or(ChangeError::NoPlace)?;
            let (mut plan, mut refused) = (now.plan().clone(), now.loading.refused.clone());
            let (Place::Within(given), Some(zoning)) = (plan.place_at(at), &mut plan.zoning) else {
                return Err(StoreError::Outdated.into());
            };
            match objection {
                Objection::Large if given.bay().is_some() => {
                    refused.extend(plan.van.bays().map(|bay| (id.to_owned(), bay.space)));
                }
                Objection::Large => refused.push((id.to_owned(), given.space)),
                Objection::Full => {
                    refused.push((id.to_owned(), given.space));
                    zoning.full.insert((at.load, given.zone));
                }
            }
            let what = say!("edit-other-place", id = id);
            let change = change::by_zone(&plan, &now.aboard_besides(at), &refused, what)?;
            let was_ticked = now.is_aboard(at);
            Ok(now.adopt(store, &change, id, was_ticked)?)
        })
    }

    /// Ticks a parcel in the zone where the loader has put it, or moves its tick there. A load with
    /// exact places goes on by zone, since the van no longer looks like its plan.
    pub(super) fn put_elsewhere(
        &mut self,
        store: &Store,
        id: &str,
        zone: Zone,
    ) -> Result<(), TickError> {
        self.in_turn(store, |now| {
            now.expect_nothing_to_unload()?;
            let at = now.step_of(id).ok_or_else(|| TickError::LeftBehind(id.into()))?;
            let not_allowed = || TickError::NotAllowed(id.into(), zone);
            let mut plan = change::as_stated(&now.loading);
            let chosen = *Zoning::of(&plan.van).named(&zone.to_string()).ok_or_else(not_allowed)?;
            plan.loads[at.load].steps[at.step].place = chosen.space;
            let aboard = [now.aboard_besides(at), vec![at]].concat();
            let refused = now.loading.refused.iter().filter(|(other, _)| other != id).cloned();
            let what = say!("edit-elsewhere", id = id, zone = zone.to_string());
            let change = change::by_zone(&plan, &aboard, &refused.collect_vec(), what);
            let change =
                change.ok().filter(|change| change.unload.is_empty()).ok_or_else(not_allowed)?;
            Ok(now.adopt(store, &change, id, true)?)
        })
    }

    /// Forgets which zones were full and which parcels too large, since the van is empty again.
    pub(super) fn empty_the_zones(&mut self, store: &Store) -> Result<(), ChangeError> {
        self.in_turn(store, |now| {
            let is_pristine =
                |zoning: &Zoning| zoning.full.is_empty() && now.loading.refused.is_empty();
            if now.plan().zoning.as_ref().is_none_or(is_pristine) {
                return Ok(());
            }
            let afresh = Plan { zoning: None, ..now.plan().clone() };
            let change = change::by_zone(&afresh, &[], &[], say!("command-start-again").into())?;
            Ok(now.adopt(store, &change, "", false)?)
        })
    }

    fn aboard_besides(&self, at: StepRef) -> Vec<StepRef> {
        self.loading.aboard().into_iter().filter(|&other| other != at).collect()
    }

    /// Stores a plan in which the parcel `id` has another zone. Only where that does more than give
    /// out zones anew is it a change, which other terminals announce and which can be undone.
    fn adopt(
        &mut self,
        store: &Store,
        change: &Change,
        id: &str,
        ticks: bool,
    ) -> Result<(), StoreError> {
        let is_only_rearranged = self.plan().by() == By::Zone
            && self.plan().parcels == change.plan.parcels
            && change.unload.is_empty();
        self.record(|loading| store.untick(loading, &[id.to_owned()]))?;
        if is_only_rearranged {
            self.record(|loading| store.rearrange(loading, change.plan.clone()))?;
            self.record(|loading| store.note_refusals(loading, &change.refused))?;
        } else {
            self.record(|loading| store.revise(loading, change))?;
        }
        match self.step_of(id).filter(|_| ticks && self.loading.to_unload.is_empty()) {
            Some(at) => self.record(|loading| store.tick(loading, &[at])),
            None => Ok(()),
        }
    }
}
