use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;
use rand::SeedableRng;
use rand_pcg::Pcg64Mcg;

use super::{Budget, reasons};
use crate::model::{Parcel, Step, Van, Zone, freight};
use crate::pack::ledges::Measures;
use crate::pack::{Weights, most_weight};

/// The most parcels of a [small](Job::is_small) job.
const SMALL: usize = 40;
/// The share of the hold's volume from which a job is [crowded](Job::is_crowded).
const CROWDED: f64 = 0.58;

/// What a search is handed.
#[derive(Clone, Debug)]
pub struct Job<'a> {
    pub van: &'a Van,
    pub parcels: &'a [Parcel],
    /// The indices in `parcels` to load. Each would go into the empty van on its own.
    pub to_load: Vec<usize>,
    pub history: History,
    pub seed: u64,
    pub budget: Budget<'a>,
}

/// What a rerun has to respect. A first plan has none of it.
#[derive(Clone, Debug, Default)]
pub struct History {
    /// Steps that are done and stay as they are. Their parcels are not in [`Job::to_load`].
    pub aboard: Vec<Step>,
    /// The zones that parcels had, which may be printed on their labels.
    pub zones: BTreeMap<usize, Zone>,
    /// Where a parcel turned out not to fit.
    pub refused: Vec<Step>,
}

impl History {
    /// Whether the step would put a parcel back where it did not fit.
    pub fn refuses(&self, step: &Step) -> bool {
        self.refused.iter().any(|it| it.parcel == step.parcel && it.place.meets(&step.place))
    }

    /// Whether the step puts a parcel into another zone than it had.
    pub fn moves(&self, van: &Van, step: &Step) -> bool {
        self.zones.get(&step.parcel).is_some_and(|&zone| zone != Zone::of(van, &step.place))
    }
}

/// The generator of every search. Its numbers are the same on any machine.
pub type Random = Pcg64Mcg;

/// One of many independent generators, so that no result depends on which thread draws first.
pub fn random(seed: u64, stream: u64) -> Random {
    Random::seed_from_u64(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15) ^ stream)
}

impl<'a> Job<'a> {
    pub fn new(van: &'a Van, parcels: &'a [Parcel], seed: u64, budget: Budget<'a>) -> Self {
        let to_load = (0..parcels.len()).collect();
        Self { van, parcels, to_load, history: History::default(), seed, budget }.in_van(van)
    }

    /// Also with the parcels that only go into one of these `others`.
    pub fn or_in(mut self, others: &'a [Van]) -> Self {
        let jobs = others.iter().map(|van| Self::new(van, self.parcels, self.seed, self.budget));
        self.to_load =
            jobs.flat_map(|job| job.to_load).chain(self.to_load).sorted().dedup().collect();
        self
    }

    /// The job in this van, without the parcels that would not go into it.
    pub fn in_van(mut self, van: &'a Van) -> Self {
        let misfits = reasons::Misfits::new(van);
        self.to_load.retain(|&it| misfits.reason(&self.parcels[it]).is_none());
        Self { van, ..self }
    }

    /// The job of going on once these steps are done. Only their group may follow them.
    pub fn round(&self, aboard: Vec<Step>) -> Self {
        let mut job = self.clone();
        let done: BTreeSet<usize> = aboard.iter().map(|step| step.parcel).collect();
        job.to_load.retain(|index| !done.contains(index));
        match aboard.first().map(|step| &self.parcels[step.parcel].group) {
            Some(group) => job.to_load.retain(|&index| self.parcels[index].group == *group),
            None => job.keep_one_group(),
        }
        job.history.aboard = aboard;
        job
    }

    /// The same job with the shares `from` to `to` of its budget.
    pub fn phase(&self, from: f64, to: f64) -> Self {
        Self { budget: self.budget.phase(from, to), ..self.clone() }
    }

    pub fn is_to_load(&self, parcel: usize) -> bool {
        self.to_load.binary_search(&parcel).is_ok()
    }

    pub fn measures(&self) -> Measures {
        Measures::of(self.van, self.parcels, &self.to_load)
    }

    /// Whether the parcels are so few that loading them is more a puzzle than a routine.
    pub fn is_small(&self) -> bool {
        self.to_load.len() <= SMALL
    }

    /// Whether the parcels take up so much of the hold that no tidy load will take them all.
    pub fn is_crowded(&self) -> bool {
        self.volume() as f64 > CROWDED * self.van.space().volume() as f64
    }

    /// Whether the mean stop has enough parcels to build blocks from.
    pub fn has_large_stops(&self) -> bool {
        freight::has_large_stops(self.goods())
    }

    /// The parcels to load.
    pub fn goods(&self) -> impl Iterator<Item = &'a Parcel> + Clone {
        self.to_load.iter().map(|&index| &self.parcels[index])
    }

    /// How many stops the parcels to load are for.
    pub fn stops(&self) -> usize {
        self.to_load.iter().map(|&index| self.parcels[index].stop).unique().count()
    }

    /// The volume of all that is aboard or to be loaded.
    pub fn volume(&self) -> i64 {
        let aboard = self.history.aboard.iter().map(|step| &step.parcel);
        self.to_load.iter().chain(aboard).map(|&index| self.parcels[index].volume()).sum()
    }

    /// As many of the parcels to load as the payload and both axles can take: the lightest.
    pub fn within_payload(&self) -> Vec<usize> {
        let Some(most) = most_weight(self.van) else {
            return self.to_load.clone();
        };
        let mut lightest = self.to_load.clone();
        lightest.sort_by_key(|&index| self.parcels[index].counted_weight());
        let mut total = Weights::of(self.parcels, &self.history.aboard).total();
        lightest.retain(|&index| {
            total += self.parcels[index].counted_weight();
            total <= most
        });
        lightest
    }

    /// Groups never share a load, so a single load takes the group with the highest priority,
    /// and then with the most volume.
    pub fn keep_one_group(&mut self) {
        let mut claims = BTreeMap::<&str, (i32, i64)>::new();
        for parcel in self.to_load.iter().map(|&index| &self.parcels[index]) {
            let (priority, volume) = claims.entry(&parcel.group).or_insert((parcel.priority, 0));
            (*priority, *volume) = (parcel.priority.max(*priority), *volume + parcel.volume());
        }
        if let Some((group, _)) = claims.into_iter().rev().max_by_key(|&(_, claim)| claim) {
            self.to_load.retain(|&index| self.parcels[index].group == group);
        }
    }
}
