//! The vans that one loader works at. A scan chooses among them.

use super::change::ChangeError;
use super::{Answer, Candidate, Checklist, Objection, TickError};
use crate::label::Scan;
use crate::model::{By, Parcel, StepRef, Zone};
use crate::solve::{Underway, belt, zones};
use crate::store::{Loading, LoadingId, Store, StoreError};

pub struct Dock {
    /// Never empty.
    vans: Vec<Checklist>,
    current: usize,
    /// The ids that each tick made here covered, for undoing them in turn.
    own_ticks: Vec<(LoadingId, Vec<String>)>,
    last_meant: String,
    /// The id of the parcel whose place was the last answer, if it was a place.
    last_placed: Option<String>,
}

impl Dock {
    pub fn new(first: Loading) -> Self {
        Self {
            vans: vec![Checklist::new(first)],
            current: 0,
            own_ticks: Vec::new(),
            last_meant: String::new(),
            last_placed: None,
        }
    }

    pub fn vans(&self) -> &[Checklist] {
        &self.vans
    }

    /// The van of the last scan, or the one that was turned to.
    pub fn current(&self) -> &Checklist {
        &self.vans[self.current]
    }

    /// The id or label that the last scan stood for. It may be of a parcel in a packed tote.
    pub fn last_meant(&self) -> &str {
        &self.last_meant
    }

    fn position(&self, van: LoadingId) -> Option<usize> {
        self.vans.iter().position(|it| it.loading.id == van)
    }

    pub fn van(&self, van: LoadingId) -> Option<&Checklist> {
        self.position(van).map(|index| &self.vans[index])
    }

    pub fn turn_to(&mut self, van: LoadingId) {
        self.current = self.position(van).unwrap_or(self.current);
    }

    /// The vans in turn, from the current one on.
    pub fn in_turn(&self) -> impl Iterator<Item = &Checklist> {
        self.vans[self.current..].iter().chain(&self.vans[..self.current])
    }

    pub fn add(&mut self, loading: Loading) {
        if self.position(loading.id).is_none() {
            self.vans.push(Checklist::new(loading));
        }
    }

    /// Returns whether it went: the last van stays.
    pub fn dismiss(&mut self, van: LoadingId) -> bool {
        let current = self.current().loading.id;
        let Some(index) = self.position(van).filter(|_| self.vans.len() > 1) else { return false };
        self.vans.remove(index);
        self.current = self.position(current).unwrap_or(0);
        true
    }

    /// Catches up with other terminals. A van whose route was removed leaves the dock.
    pub fn refresh(&mut self, store: &Store) -> Result<(), StoreError> {
        let all: Vec<LoadingId> = self.vans.iter().map(|van| van.loading.id).collect();
        all.into_iter().try_for_each(|van| self.refresh_van(store, van))
    }

    fn refresh_van(&mut self, store: &Store, van: LoadingId) -> Result<(), StoreError> {
        let Some(index) = self.position(van) else { return Ok(()) };
        match self.vans[index].refresh(store) {
            Err(StoreError::Removed) if self.dismiss(van) => Ok(()),
            refreshed => refreshed,
        }
    }

    /// Of several copies, a scan means the nearest after the step `near` of the current van.
    pub fn scan(
        &mut self,
        store: &Store,
        text: &str,
        near: Option<StepRef>,
    ) -> Result<Answer, StoreError> {
        let near = near.map(|at| self.current().parcel(at).id.clone());
        let scan = Scan::new(text);
        // Reading every van for every scan would make a large dock slow.
        match &self.candidates(&scan)[..] {
            [] => self.refresh(store)?,
            some => some.iter().try_for_each(|it| self.refresh_van(store, it.van))?,
        }
        match self.meant(store, &scan)? {
            Ok(only) => self.receive(store, &only, near.as_deref()),
            Err(answer) => Ok(answer),
        }
    }

    /// Remembers that a text which matched nothing is this parcel's, and goes on with that scan.
    pub fn teach(
        &mut self,
        store: &Store,
        text: &str,
        meant: &Candidate,
    ) -> Result<Answer, StoreError> {
        let van = self.position(meant.van).ok_or(StoreError::Removed)?;
        self.vans[van].record(|loading| store.teach(loading, &Scan::new(text), &meant.name))?;
        // The text may have been another van's until now.
        self.refresh(store)?;
        self.receive(store, meant, None)
    }

    /// Goes on with a scan once the loader has said which parcel it meant.
    pub fn choose(&mut self, store: &Store, meant: &Candidate) -> Result<Answer, StoreError> {
        self.refresh_van(store, meant.van)?;
        self.receive(store, meant, None)
    }

    fn receive(
        &mut self,
        store: &Store,
        Candidate { van, name }: &Candidate,
        near: Option<&str>,
    ) -> Result<Answer, StoreError> {
        self.current = self.position(*van).ok_or(StoreError::Removed)?;
        self.last_meant.clone_from(name);
        self.last_placed = None;
        let arrive = |underway: &Underway, parcel, piled: &[usize]| match underway.plan.by() {
            By::Place => belt::arrive(underway, parcel, piled),
            By::Zone => zones::arrive(underway, parcel),
        };
        let answer = self.vans[self.current].receive(store, name, near, arrive)?;
        if let Answer::Place(parcel) | Answer::Aboard(parcel) = answer {
            self.last_placed = Some(self.current().plan().parcels[parcel].id.clone());
        }
        if let Answer::Place(parcel) = answer {
            self.own_ticks.push((*van, vec![self.current().plan().parcels[parcel].id.clone()]));
        }
        Ok(answer)
    }

    /// Ticks these steps of the current van in the places that it shows now, or not at all.
    pub fn tick(&mut self, store: &Store, shown: &[StepRef]) -> Result<(), TickError> {
        let ids = self.vans[self.current].tick(store, shown)?;
        self.own_ticks.push((self.current().loading.id, ids));
        Ok(())
    }

    /// Says that a parcel of the current van is in `zone`.
    pub fn put_elsewhere(&mut self, store: &Store, id: &str, zone: Zone) -> Result<(), TickError> {
        self.vans[self.current].put_elsewhere(store, id, zone)?;
        self.own_ticks.push((self.current().loading.id, vec![id.to_owned()]));
        Ok(())
    }

    /// What this line objects to a zone of the current van. A parcel of that name comes first.
    pub fn objection_in(&self, text: &str) -> Option<Objection> {
        let scan = Scan::new(text);
        let objection =
            Objection::named(scan.text()).filter(|_| self.current().plan().by() == By::Zone);
        objection.filter(|_| self.candidates(&scan).is_empty())
    }

    /// The id of the parcel that an objection from a script is about.
    pub fn last_placed(&self) -> Option<String> {
        self.last_placed.clone()
    }

    /// Gives a parcel of the current van another zone. Returns what a scan of it would have been
    /// answered, or `None` if it is still to be ticked.
    pub fn object(
        &mut self,
        store: &Store,
        id: &str,
        objection: Objection,
    ) -> Result<Option<Answer>, ChangeError> {
        self.vans[self.current].object(store, id, objection)?;
        let van = self.current();
        Ok(match (van.step_of(id), van.loading.to_unload.first()) {
            (_, Some(first)) => Some(Answer::UnloadFirst(first.parcel.clone())),
            (Some(at), None) => {
                van.is_aboard(at).then(|| Answer::Place(van.plan().step(at).parcel))
            }
            // A packed tote that stays behind is listed by its parcels.
            (None, None) => {
                let is_it = |parcel: &Parcel| parcel.id == id || parcel.tote == id;
                van.plan().parcels.iter().position(is_it).map(Answer::LeftBehind)
            }
        })
    }

    pub fn untick(&mut self, store: &Store, ids: &[String]) -> Result<(), TickError> {
        self.vans[self.current].untick(store, ids)?;
        let van = self.current().loading.id;
        self.own_ticks.retain(|(ticked_in, ticked)| (*ticked_in, &ticked[..]) != (van, ids));
        Ok(())
    }

    /// Takes back the last tick made here, in any van, or else the current van's last. Returns
    /// the ids that it covered.
    pub fn undo_tick(&mut self, store: &Store) -> Result<Vec<String>, TickError> {
        let loading = &self.current().loading;
        let stored = loading.ticks.last().map(|tick| (loading.id, vec![tick.parcel.clone()]));
        let last = self.own_ticks.iter().rev().chain(&stored).find_map(|(id, ticked)| {
            let van = self.van(*id)?;
            let is_aboard = |id: &&String| van.step_of(id).is_some_and(|at| van.is_aboard(at));
            let aboard: Vec<String> = ticked.iter().filter(is_aboard).cloned().collect();
            (!aboard.is_empty()).then_some((*id, aboard))
        });
        let (van, ids) = last.ok_or(TickError::NothingTicked)?;
        self.turn_to(van);
        self.untick(store, &ids).map(|()| ids)
    }

    pub fn take_out(&mut self, store: &Store, id: &str) -> Result<(), StoreError> {
        self.vans[self.current].take_out(store, id)
    }

    /// Answers for a parcel that has to come out, but never got in, as if it were scanned anew.
    /// `None` if an empty tote must go in first, which a scan would tick unseen.
    pub fn place_again(&mut self, store: &Store, id: &str) -> Option<Result<Answer, StoreError>> {
        let meant = Candidate { van: self.current().loading.id, name: id.to_owned() };
        let has_totes_to_place = !self.current().empty_totes().is_empty();
        (!has_totes_to_place)
            .then(|| self.take_out(store, id).and_then(|()| self.receive(store, &meant, None)))
    }

    /// Stores which vans are here, for [`Dock::recall`].
    pub fn remember(&self, store: &Store) -> Result<(), StoreError> {
        store.remember_dock(self.vans.iter().map(|van| van.loading.id))
    }

    /// Adds the vans that were loaded together with the current one before.
    pub fn recall(&mut self, store: &Store) -> Result<(), StoreError> {
        store.beside(&self.current().loading)?.into_iter().for_each(|loading| self.add(loading));
        Ok(())
    }

    /// Says for all vans here whether more parcels are coming.
    pub fn set_belt_empty(&mut self, store: &Store, is_empty: bool) -> Result<(), StoreError> {
        let mut vans = self.vans.iter_mut();
        vans.try_for_each(|van| store.set_belt_empty(&mut van.loading, is_empty))
    }

    /// Takes back every tick of the current van, and empties its piles.
    pub fn start_again(&mut self, store: &Store) -> Result<(), ChangeError> {
        self.vans[self.current].record(|loading| store.start_again(loading))?;
        self.vans[self.current].empty_the_zones(store)
    }
}
