//! Which parcel a scan or some typed text means.

use itertools::Itertools;

use super::{Answer, Checklist, Dock};
use crate::label::{self, Fit, Scan};
use crate::model::Parcel;
use crate::store::{LoadingId, Owner, Store, StoreError};

/// What a scan may mean: one parcel, or any of the copies that share a label.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Candidate {
    pub van: LoadingId,
    /// The label or id, as the route spells it.
    pub name: String,
}

impl Dock {
    /// All that this scan may mean in these vans. Only one candidate alone is safe to tick.
    pub fn candidates(&self, scan: &Scan) -> Vec<Candidate> {
        self.best_fits(scan).into_iter().map(|(_, candidate)| candidate).collect()
    }

    fn best_fits(&self, scan: &Scan) -> Vec<(Fit, Candidate)> {
        let fits = self.vans().iter().flat_map(|van| van.fits(scan).map(move |it| (van, it)));
        let best = fits.min_set_by_key(|&(van, (fit, name))| {
            // A van that has left does not compete with one that is being loaded, and a parcel that
            // was moved comes out of one van before it goes into the other.
            (fit, van.loading.closed_at.is_some(), !van.names_to_take_out().contains(&name))
        });
        let candidate =
            |van: &Checklist, name: &str| Candidate { van: van.loading.id, name: name.into() };
        best.into_iter().map(|(van, (fit, name))| (fit, candidate(van, name))).collect()
    }

    /// The one parcel here that a scan means, or else the answer. The other open routes count too,
    /// since a near match here must not beat an exact one there.
    pub(super) fn meant(
        &self,
        store: &Store,
        scan: &Scan,
    ) -> Result<Result<Candidate, Answer>, StoreError> {
        let (fits, mut here): (Vec<Fit>, Vec<Candidate>) = self.best_fits(scan).into_iter().unzip();
        let fit = fits.first().copied();
        let owner = match fit {
            Some(Fit::EXACT) => None,
            _ => store.owner_of(scan, &self.current().loading)?,
        };
        let rival = owner.filter(|owner| {
            fit.is_none_or(|fit| owner.fit <= fit) && here.iter().all(|it| it.name != owner.label)
        });
        Ok(match rival {
            Some(it) if Some(it.fit) != fit => {
                let Owner { label, route, van, vehicle, day, .. } = it;
                let later_day = Some(day).filter(|&day| day != self.current().loading.day);
                Err(Answer::OtherRoute { label, route, van, vehicle, later_day })
            }
            None if here.is_empty() => Err(Answer::Unknown),
            None if here.len() == 1 => Ok(here.remove(0)),
            _ => Err(Answer::Ambiguous(here)),
        })
    }

    /// What a loader may pick for a label that matches nothing: all that `text` finds in the open
    /// vans, with what is aboard last.
    pub fn pickable(&self, text: &str) -> Vec<Candidate> {
        let open = self.in_turn().filter(|van| van.loading.closed_at.is_none());
        let found = open.flat_map(|van| van.find(text).into_iter().map(move |it| (van, it)));
        let found =
            found.sorted_by_key(|&(van, it)| van.step(it).is_some_and(|at| van.is_aboard(at)));
        let labels = found.map(|(van, it)| (van.loading.id, van.plan().parcels[it].label()));
        labels.unique().map(|(van, name)| Candidate { van, name: name.into() }).collect()
    }
}

impl Checklist {
    /// The ids and labels here that a scan may stand for.
    fn fits<'a>(&'a self, scan: &'a Scan) -> impl Iterator<Item = (Fit, &'a str)> {
        let taught = self.loading.taught.get(scan.text());
        self.names().unique().filter_map(move |name| {
            let as_taught = taught.filter(|it| *it == name).map(|_| Fit::TAUGHT);
            Some((scan.fit(name).into_iter().chain(as_taught).min()?, name))
        })
    }

    /// The parcel that carries this label, if there is no doubt.
    pub fn carrying(&self, scan: &Scan) -> Option<usize> {
        let [(_, name)] = self.fits(scan).min_set_by_key(|&(fit, _)| fit)[..] else { return None };
        self.named(name).first().copied()
    }

    /// Every id and label that this van answers to.
    fn names(&self) -> impl Iterator<Item = &str> {
        let round =
            self.plan().parcels.iter().chain(self.plan().pickups.iter().map(|it| &it.parcel));
        round.flat_map(names_of).chain(self.names_to_take_out())
    }

    /// The parcels that have just this id or label, or the packed totes that hold such a one.
    pub fn named(&self, name: &str) -> Vec<usize> {
        self.plan().parcels.iter().positions(|it| names_of(it).contains(&name)).collect()
    }

    pub(super) fn pickup_named(&self, name: &str) -> Option<usize> {
        self.plan().pickups.iter().position(|it| names_of(&it.parcel).contains(&name))
    }

    fn has_stops(&self) -> bool {
        !self.plan().goods().map(|parcel| parcel.stop).all_equal()
    }

    pub fn is_stop(&self, text: &str) -> bool {
        self.has_stops() && self.plan().goods().any(|parcel| is_stop_of(parcel, text))
    }

    /// The parcels that part of an id, a stop number or part of an address finds, likeliest first.
    pub fn find(&self, text: &str) -> Vec<usize> {
        let (text, has_stops) = (label::unframed(text).to_lowercase(), self.has_stops());
        let rank = |parcel: &Parcel| {
            let id = parcel.id.to_lowercase();
            let likeness = [
                has_stops && is_stop_of(parcel, &text),
                id == text,
                id.ends_with(&text),
                id.contains(&text),
            ];
            let in_address = || parcel.address.to_lowercase().contains(&text);
            likeness.iter().position(|&holds| holds).or_else(|| in_address().then_some(4))
        };
        let plan = self.plan();
        let loaded = plan.steps().map(|(_, step)| step.parcel);
        let all = loaded.chain(plan.left_behind.iter().map(|left| left.parcel));
        let best = |parcel: &Parcel| with_contents(parcel).filter_map(rank).min();
        let ranked = all.filter_map(|parcel| Some((best(&plan.parcels[parcel])?, parcel)));
        ranked.sorted_by_key(|&(rank, _)| rank).map(|(_, parcel)| parcel).collect()
    }
}

fn with_contents(parcel: &Parcel) -> impl Iterator<Item = &Parcel> {
    [parcel].into_iter().chain(parcel.holds.iter().flatten())
}

fn names_of(parcel: &Parcel) -> impl Iterator<Item = &str> {
    with_contents(parcel).flat_map(|it| [&it.id, it.label()])
}

fn is_stop_of(parcel: &Parcel, text: &str) -> bool {
    !parcel.is_tote() && !text.starts_with(['0', '+']) && text.parse() == Ok(parcel.stop)
}
