//! Where a scanned parcel could go: in its own bay or as a stray in another, or if it is bound for
//! the floor, inside a side door.

use itertools::Itertools;

use super::shelf::{Shelf, Spot};
use super::site::{Expected, Site};
use super::tuning::{AT_HOME, LISTED, NEAR, PRICES, TRUST_BETWEEN_BAYS, WIDEST};
use crate::geometry::Mm;
use crate::model::{Bay, Step, Stop};
use crate::pack::ledges::{Room, Run, bay_room, by_side_doors};
use crate::solve::Job;

pub struct Choice {
    pub step: Step,
    /// What it costs more than the best spot in the parcel's own bay, without any detour.
    pub cost: f32,
    /// What the driver loses because it is not in the bay that the plan has for it.
    pub detour: f32,
}

/// The choices for one parcel. A bay is only looked at once its detour could be worth making.
pub struct Offer<'a> {
    job: &'a Job<'a>,
    steps: &'a [Step],
    planned: Step,
    /// Those not yet looked at, each with its detour. The next is last.
    bays: Vec<(f32, Bay)>,
    /// The cheapest is last.
    choices: Vec<Choice>,
    /// The cost of the best spot in the first bay that had any.
    base: Option<f32>,
}

impl<'a> Offer<'a> {
    /// `None` unless `steps` have the parcel.
    pub fn new(job: &'a Job<'a>, steps: &'a [Step], parcel: usize) -> Option<Self> {
        let (van, planned) = (job.van, *steps.iter().find(|step| step.parcel == parcel)?);
        let mut offer =
            Self { job, steps, planned, bays: Vec::new(), choices: Vec::new(), base: None };
        let Some(home) = van.bay_of(&planned.place) else {
            by_side_doors(van).for_each(|room| offer.look_at(&room, WIDEST, 0.0));
            return Some(offer);
        };
        let stops = NearStops::of(job, steps, parcel);
        let others = van.bays_for(&job.parcels[parcel]).filter(|bay| *bay != home);
        let detours = others.map(|bay| (stops.price_in(&bay) - stops.price_in(&home), bay));
        // The far parts of its own bay are a longer walk, but no other shelf to search.
        let detours = detours.chain([(2.0 * PRICES.far, home)]);
        offer.bays = detours.sorted_by(|a, b| b.0.total_cmp(&a.0)).collect();
        offer.look_at(&bay_room(van, &home, Run::FROM_THE_CAB), NEAR, 0.0);
        Some(offer)
    }

    /// The cheapest choice that is left, if it costs less than `limit` with its detour.
    pub fn next_under(&mut self, limit: f32) -> Option<Choice> {
        loop {
            let least = self.choices.last().map_or(limit, |choice| choice.total().min(limit));
            let is_worth_a_look = |&mut (detour, _): &mut (f32, Bay)| detour <= least;
            let Some((detour, bay)) = self.bays.pop_if(is_worth_a_look) else { break };
            self.look_at(&bay_room(self.job.van, &bay, Run::FROM_THE_CAB), WIDEST, detour);
        }
        self.choices.pop_if(|choice| choice.total() < limit)
    }

    fn look_at(&mut self, room: &Room, length: Mm, detour: f32) {
        let is_home = detour == 0.0 && room.bay == self.job.van.bay_of(&self.planned.place);
        let site = Site::new(self.job, room, self.steps, &self.planned, length);
        let shelf = Shelf::new(&site, &site.aboard);
        let is_scanned = |expected: &&Expected| expected.piece.index == self.planned.parcel;
        let Some(expected) = site.expected.iter().find(is_scanned) else { return };
        let (most, trust) = if is_home { (AT_HOME, 1.0) } else { (1, TRUST_BETWEEN_BAYS) };
        let mut spots: Vec<Spot> = Vec::new();
        for spot in shelf.spots::<LISTED>(expected) {
            if spots.len() < most && spots.iter().all(|other| other.differs_from(&spot)) {
                spots.push(spot);
            }
        }
        spots.extend(shelf.spot_at(expected, &self.planned.place));
        for spot in spots {
            let base = *self.base.get_or_insert(spot.cost());
            let (step, cost) = (shelf.step(expected, &spot), (spot.cost() - base) * trust);
            if self.choices.iter().all(|choice| choice.step != step) {
                self.choices.push(Choice { step, cost, detour });
            }
        }
        self.choices.sort_by(|a, b| b.total().total_cmp(&a.total()));
    }
}

impl Choice {
    fn total(&self) -> f32 {
        self.cost + self.detour
    }
}

/// The bays that hold the rest of a parcel's stop, and the shelved stops before and after it.
struct NearStops {
    own: Vec<Bay>,
    neighbours: [Vec<Bay>; 2],
}

impl NearStops {
    fn of(job: &Job, steps: &[Step], parcel: usize) -> Self {
        let others = steps
            .iter()
            .filter(|step| step.parcel != parcel && !job.parcels[step.parcel].is_tote());
        let shelved =
            others.filter_map(|it| Some((job.parcels[it.parcel].stop, job.van.bay_of(&it.place)?)));
        let (shelved, stop) = (shelved.collect_vec(), job.parcels[parcel].stop);
        let stops = || shelved.iter().map(|&(stop, _)| stop);
        let bays_of = |stop: Option<Stop>| {
            shelved.iter().filter(|it| Some(it.0) == stop).map(|&(_, bay)| bay).collect_vec()
        };
        let around = [stops().filter(|&it| it < stop).max(), stops().filter(|&it| it > stop).min()];
        Self { own: bays_of(Some(stop)), neighbours: around.map(bays_of) }
    }

    fn price_in(&self, bay: &Bay) -> f32 {
        let is_hop = |next: &&Vec<Bay>| {
            !next.is_empty() && !self.own.iter().chain([bay]).any(|it| next.contains(it))
        };
        self.neighbours.iter().filter(is_hop).count() as f32 * PRICES.hop
            + f32::from(self.own.iter().any(|it| it != bay)) * PRICES.scattered
    }
}
