//! The parcels to load, as articles: sets of boxes that can stand in for each other.

use std::cmp::Reverse;

use rand::RngExt;
use rustc_hash::FxHashMap;

use super::tally::{Quota, give_quotas};
use crate::geometry::{Weight, volume};
use crate::model::body::{CRUSHING, crushes};
use crate::model::{Parcel, Stop};
use crate::pack::limits_the_centre;
use crate::solve::job::random;
use crate::solve::{Job, priority};

#[derive(Clone, Debug)]
pub struct Article<'a> {
    /// The heaviest copy.
    pub sample: &'a Parcel,
    /// Indices in the job's parcels, lightest first.
    pub copies: Vec<usize>,
    /// The turn in loading of the stop at which it leaves: the last stop has turn 0.
    pub turn: u32,
    /// The first turn whose boxes may be in its way. Later than `turn` for a tote of several stops.
    pub covered_from: u32,
    pub quota: Option<Quota>,
    /// No other article may carry it, so it goes on the floor or stays behind.
    pub needs_the_floor: bool,
    /// What loading one copy gains: its volume times its price.
    pub value: f64,
    /// A random number. The sum over a load's boxes tells loads apart by what they hold.
    pub mark: u64,
}

impl Article<'_> {
    pub fn count(&self) -> u32 {
        self.copies.len() as u32
    }

    /// Whether it is a tote of several stops, and so would be in the way of its own like.
    pub fn lingers(&self) -> bool {
        self.covered_from > self.turn
    }
}

/// The job's articles, largest first. `price` weighs a parcel's volume.
pub fn articles<'a>(job: &Job<'a>, price: &dyn Fn(usize) -> f64) -> Vec<Article<'a>> {
    let weight_matters = weight_matters(job);
    let lowest = priority::lowest(job);
    let mut by_likeness = FxHashMap::default();
    let mut sets: Vec<Vec<usize>> = Vec::new();
    for &index in &job.to_load {
        let likeness = job.parcels[index].likeness();
        let likeness = if weight_matters { likeness } else { likeness.at_any_weight() };
        let set = *by_likeness
            .entry((likeness, job.parcels[index].priority > lowest))
            .or_insert(sets.len());
        sets.resize_with(sets.len().max(set + 1), Vec::new);
        sets[set].push(index);
    }
    let samples = sets.iter().map(|set| &job.parcels[set[0]]);
    let mut stops: Vec<Reverse<Stop>> = samples.map(|sample| Reverse(sample.last_stop())).collect();
    stops.sort_unstable();
    stops.dedup();
    let turn_of = |stop: Stop| stops.partition_point(|&later| later < Reverse(stop)) as u32;
    sets.sort_by_key(|set| Reverse((job.parcels[set[0]].volume(), job.parcels[set[0]].sides)));
    let mut marks = random(job.seed, 0);
    let article = |mut copies: Vec<usize>| {
        copies.sort_by_key(|&copy| (job.parcels[copy].counted_weight(), Reverse(copy)));
        let sample = &job.parcels[copies[copies.len() - 1]];
        let price = copies.iter().map(|&copy| price(copy)).sum::<f64>() / copies.len() as f64;
        Article {
            turn: turn_of(sample.last_stop()),
            covered_from: turn_of(sample.stop),
            quota: None,
            needs_the_floor: false,
            value: sample.volume() as f64 * price,
            mark: marks.random(),
            sample,
            copies,
        }
    };
    let mut articles: Vec<Article> = sets.into_iter().map(article).collect();
    give_quotas(&mut articles);
    for index in 0..articles.len() {
        articles[index].needs_the_floor = needs_the_floor(index, &articles);
    }
    articles
}

fn needs_the_floor(index: usize, articles: &[Article]) -> bool {
    let upper = articles[index].sample;
    let mut others = articles.iter().enumerate().filter(|&(other, _)| other != index);
    upper.floor_only
        || articles.len() > 1
            && upper.counted_weight() > CRUSHING
            && others
                .all(|(_, lower)| would_crush(upper, lower.sample) || lower.sample.bears_nothing())
}

/// Whether any limit could tell two boxes apart by weight. If not, boxes of one size form blocks
/// even though each was weighed on its own.
fn weight_matters(job: &Job) -> bool {
    let van = job.van;
    let parcels = || job.to_load.iter().map(|&index| &job.parcels[index]);
    let could_overload = |payload: Weight| {
        let room = volume(van.outline().size()) as f64;
        let heaviest = parcels().map(Parcel::counted_weight).max().unwrap_or_default();
        let is_dense =
            |it: &Parcel| it.counted_weight().kg() * room > payload.kg() * it.volume() as f64;
        heaviest * job.to_load.len() as i64 > payload && parcels().any(is_dense)
    };
    van.payload.is_some_and(could_overload)
        || van.lift.is_some()
        || limits_the_centre(van)
        || parcels().any(has_bearing_limit)
        || some_would_crush(parcels())
}

pub fn some_would_crush<'a>(mut parcels: impl Iterator<Item = &'a Parcel> + Clone) -> bool {
    let heaviest = parcels.clone().max_by_key(|parcel| parcel.counted_weight());
    heaviest.is_some_and(|upper| parcels.any(|lower| would_crush(upper, lower)))
}

/// Whether the upper is too heavy for a box that says nothing of what it bears.
pub fn would_crush(upper: &Parcel, lower: &Parcel) -> bool {
    crushes(upper.counted_weight(), lower.counted_weight()) && !has_bearing_limit(lower)
}

pub fn has_bearing_limit(parcel: &Parcel) -> bool {
    parcel.max_load.is_some() || parcel.strength.iter().any(Option::is_some)
}
