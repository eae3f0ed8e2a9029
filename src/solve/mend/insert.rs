//! Puts one parcel into a load at the place where it does the least harm.

use rand::RngExt;

use super::neighbours::Neighbours;
use super::tuning::{
    EXCESS, MOST_TRIED, PULL, RANDOM_NOISE, RANDOM_PULL, SPOILING, TIDINESS_IN_TROUBLE,
};
use crate::geometry::{AXES, Cuboid, X, Y, Z};
use crate::model::Step;
use crate::model::body::STRAP_HEIGHT;
use crate::pack::{Stowage, Stowed, is_slender, ways};
use crate::solve::Job;
use crate::solve::job::Random;
use crate::solve::prices::Prices;

/// How an insertion chooses among the places that are allowed.
#[derive(Clone, Copy, Debug)]
pub struct Policy {
    /// The pull towards a side wall, the end far from the driver's door, and the floor.
    pull: [f64; 3],
    noise: f64,
    /// How much the shortcomings below a misplaced parcel count.
    tidiness: f64,
    may_misplace: bool,
}

impl Policy {
    pub const CAREFUL: Self = Self { pull: PULL, noise: 0.0, tidiness: 1.0, may_misplace: true };

    /// Would rather leave a parcel out than misplace one.
    pub const STRICT: Self = Self { may_misplace: false, ..Self::CAREFUL };

    pub fn random(random: &mut Random, is_troubled: bool) -> Self {
        Self {
            pull: RANDOM_PULL.map(|range| random.random_range(range)),
            noise: random.random_range(RANDOM_NOISE),
            tidiness: if is_troubled {
                TIDINESS_IN_TROUBLE[random.random_range(0..2)]
            } else {
                1.0
            },
            may_misplace: true,
        }
    }

    fn cost(&self, misplaced: usize, lesser: f32) -> f64 {
        misplaced as f64 * f64::from(Prices::OF_A_PLAN.misplaced)
            + self.tidiness * f64::from(lesser)
    }
}

pub struct Inserter<'a> {
    job: &'a Job<'a>,
    random: Random,
    is_aboard: Vec<bool>,
    pub work: u64,
}

impl<'a> Inserter<'a> {
    pub fn new(job: &'a Job<'a>, random: Random) -> Self {
        let mut is_aboard = vec![false; job.parcels.len()];
        job.history.aboard.iter().for_each(|step| is_aboard[step.parcel] = true);
        Self { job, random, is_aboard, work: 0 }
    }

    pub fn is_aboard(&self, stowed: &Stowed) -> bool {
        self.is_aboard[stowed.step.parcel]
    }

    /// Whether it found a place.
    pub fn insert(&mut self, stowage: &mut Stowage, parcel: usize, policy: &Policy) -> bool {
        let work_before = self.work;
        let rooms = Neighbours::of(stowage, parcel);
        let mut places = Vec::new();
        let listing_work = stowage.for_each_place(parcel, |bay, place| {
            let step = Step { parcel, place };
            let noise = policy.noise * self.random.random::<f64>();
            places.push((
                self.first_sight(stowage, &step, rooms.cost(bay, &place), policy) + noise,
                bay,
                step,
            ));
        });
        self.work += listing_work + 12 * places.len() as u64 + 3 * stowage.stowed().len() as u64;
        places.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut best: Option<(f64, Step)> = None;
        let allowed =
            places.iter().filter(|it| !self.job.history.refuses(&it.2) && stowage.may_place(&it.2));
        for &(seen, bay, step) in allowed.take(MOST_TRIED) {
            if best.is_some_and(|(least, _)| least <= seen) {
                break;
            }
            self.work += 20 + stowage.stowed().len() as u64;
            let Some(harm) = self.harm(stowage, &step, bay, policy) else { continue };
            if best.is_none_or(|(least, _)| seen + harm < least) {
                best = Some((seen + harm, step));
            }
        }
        super::tally(self.job, self.work - work_before);
        best.map(|(_, step)| stowage.add(step)).is_some()
    }

    /// The cost that shows without looking at the parcels round it.
    fn first_sight(
        &self,
        stowage: &Stowage,
        step: &Step,
        (misplaced, untidy): (usize, f32),
        policy: &Policy,
    ) -> f64 {
        let (van, place) = (self.job.van, &step.place);
        let mut weights = stowage.weights();
        weights.add(self.job.parcels[step.parcel].counted_weight(), place);
        let excess = weights.excess(van);
        let from_far_end = if van.is_walk_in() { van.cargo[Y] - place.lo[Y] } else { place.hi[Y] };
        let from_walls = [place.lo[X].min(van.cargo[X] - place.hi[X]), from_far_end, place.hi[Z]];
        let pull: f64 = AXES
            .iter()
            .map(|&it| policy.pull[it] * f64::from(from_walls[it]) / f64::from(van.cargo[it]))
            .sum();
        let (prices, size) = (Prices::OF_A_PLAN, place.size());
        let is_free = from_walls[X].min(place.lo[Y]) > van.slack;
        let is_tall_and_free = is_slender(size) && size[Z] > STRAP_HEIGHT && is_free;
        let lifted_to = if van.racks.is_empty() { 0 } else { place.lo[Z] };
        let lesser = untidy
            + SPOILING * prices.of_stance(size, false)
            + prices.of_resting(&self.job.parcels[step.parcel], None, lifted_to)
            + f32::from(is_tall_and_free) * prices.tall_and_free
            + f32::from(self.job.history.moves(van, step)) * prices.moved;
        let overweight = if excess > 0.0 { EXCESS * (1.0 + excess) } else { 0.0 };
        overweight + policy.cost(misplaced, lesser) + pull
    }

    /// What it does to the parcels round it and they to it, or `None` if that cannot be accepted.
    fn harm(
        &self,
        stowage: &Stowage,
        step: &Step,
        bay: Option<usize>,
        policy: &Policy,
    ) -> Option<f64> {
        let (parcels, stowed) = (self.job.parcels, stowage.stowed());
        let (parcel, of) = (&parcels[step.parcel], |it: &Stowed| &parcels[it.step.parcel]);
        let is_shut = |ways: &[Cuboid], shuts: &dyn Fn(&Stowed) -> bool| {
            ways.iter().all(|way| stowage.meeting(way).any(|index| shuts(&stowed[index])))
        };
        let own_ways = ways(self.job.van, &step.place, bay.map(|bay| &stowage.bays()[bay]));
        let mut misplaced = usize::from(is_shut(&own_ways, &|it| of(it).outlasts(parcel)));
        if !self.job.history.aboard.is_empty() && is_shut(&own_ways, &|it| self.is_aboard(it)) {
            return None;
        }
        let (prices, mut dug) = (Prices::OF_A_PLAN, 0.0);
        for other in
            stowed.iter().filter(|other| other.ways.iter().any(|way| way.meets(&step.place)))
        {
            let is_blocked = |way: &Cuboid| {
                stowage.meeting(way).any(|index| of(&stowed[index]).outlasts(of(other)))
            };
            if parcel.outlasts(of(other)) {
                let is_last_way =
                    other.ways.iter().all(|way| way.meets(&step.place) || is_blocked(way));
                misplaced += usize::from(is_last_way && !other.ways.iter().all(is_blocked));
            } else {
                dug += parcel.chance_of_outlasting(of(other));
            }
        }
        let mut under: Vec<usize> = stowage.below(&step.place, bay).iter().map(|it| it.0).collect();
        let on_bearers = under.iter().map(|&lower| &stowed[lower]).map(|lower| {
            f32::from(is_slender(lower.step.place.size())) * prices.tippy
                + prices.of_resting(parcel, Some(of(lower)), 0)
        });
        let (mut lesser, mut next) = (on_bearers.sum::<f32>(), 0);
        while let Some(lower) = under.get(next).map(|&lower| &stowed[lower]) {
            misplaced += usize::from(parcel.outlasts(of(lower)));
            dug += parcel.chance_of_outlasting(of(lower));
            for &(deeper, _) in &lower.below {
                if !under.contains(&deeper) {
                    under.push(deeper);
                }
            }
            next += 1;
        }
        if misplaced > 0 && !policy.may_misplace {
            return None;
        }
        if let Some(bay) = bay {
            let unsteady = stowage.would_be_unsteady(step, bay).map(f32::from);
            lesser += unsteady.iter().sum::<f32>() * prices.unsteady
                + f32::from(!stowage.props(&step.place, bay)) * prices.unpropped;
        }
        Some(policy.cost(misplaced, lesser + dug * prices.dug))
    }
}
