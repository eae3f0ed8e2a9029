//! Puts one parcel into a load at the place where it does the least harm.

use rand::RngExt;

use super::neighbours::Neighbours;
use super::tuning::{
    EXCESS, MOST_TRIED, ON_EDGE, PULL, RANDOM_NOISE, RANDOM_PULL, TIDINESS_IN_TROUBLE,
};
use crate::geometry::{AXES, Cuboid, X, Y, Z};
use crate::model::Step;
use crate::model::body::{STRAP_HEIGHT, is_hard_to_lift, is_much_heavier};
use crate::pack::{Stowage, Stowed, is_slender, ways};
use crate::solve::Job;
use crate::solve::draft::cost;
use crate::solve::job::Random;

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
        (misplaced, untidy): (usize, f64),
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
        let standing = match is_slender(place.size()) {
            true if place.side(Z) > STRAP_HEIGHT && from_walls[X].min(place.lo[Y]) > van.slack => {
                cost::TALL_AND_FREE
            }
            true => ON_EDGE,
            false => 0.0,
        };
        let moved = if self.job.history.moves(van, step) { cost::MOVED } else { 0.0 };
        let is_too_high = is_hard_to_lift(self.job.parcels[step.parcel].weight, place.lo[Z]);
        let lifting = f64::from(is_too_high && !van.racks.is_empty()) * cost::HEAVY_AND_HIGH;
        let overweight = if excess > 0.0 { EXCESS * (1.0 + excess) } else { 0.0 };
        overweight
            + misplaced as f64 * cost::MISPLACED
            + policy.tidiness * (untidy + standing + lifting + moved)
            + pull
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
        let is_walled_in_by_it = |other: &&Stowed| {
            let is_blocked =
                |way: &Cuboid| stowage.meeting(way).any(|it| of(&stowed[it]).outlasts(of(other)));
            other.ways.iter().any(|way| way.meets(&step.place))
                && parcel.outlasts(of(other))
                && other.ways.iter().all(|way| way.meets(&step.place) || is_blocked(way))
                && !other.ways.iter().all(is_blocked)
        };
        misplaced += stowed.iter().filter(is_walled_in_by_it).count();
        let mut under: Vec<usize> = stowage.below(&step.place, bay).iter().map(|it| it.0).collect();
        let untidy: f64 = (under.iter().map(|&lower| &stowed[lower].step))
            .map(|lower| {
                let crushes = is_much_heavier(parcel.weight, parcels[lower.parcel].weight);
                f64::from(is_slender(lower.place.size())) * cost::TIPPY
                    + f64::from(crushes) * cost::HEAVY_ON_LIGHT
            })
            .sum();
        let mut next = 0;
        while let Some(&lower) = under.get(next) {
            misplaced += usize::from(parcel.outlasts(of(&stowed[lower])));
            for &(deeper, _) in &stowed[lower].below {
                if !under.contains(&deeper) {
                    under.push(deeper);
                }
            }
            next += 1;
        }
        (policy.may_misplace || misplaced == 0).then(|| {
            let [topples, pinched] =
                bay.map_or([false; 2], |bay| stowage.would_be_unsteady(step, bay));
            let unsteady = (f64::from(topples) + f64::from(pinched)) * cost::UNSTEADY;
            misplaced as f64 * cost::MISPLACED + policy.tidiness * (untidy + unsteady)
        })
    }
}
