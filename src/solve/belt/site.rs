//! One bay as the belt planner sees it at one scan: what is in it, and what it still has to take.

use std::cmp::Reverse;

use itertools::Itertools;
use rustc_hash::FxHashSet;

use crate::geometry::{Cuboid, Mm, Z};
use crate::model::body::is_much_heavier;
use crate::model::{Bay, Step, Stop};
use crate::pack::{could_carry, is_delicate};
use crate::solve::Job;
use crate::solve::deliver::fitting::Fitting;
use crate::solve::deliver::ledges::Usefulness;
use crate::solve::deliver::measures::Measures;
use crate::solve::deliver::pace::need;
use crate::solve::deliver::piece::Piece;
use crate::solve::deliver::rooms::{Room, Run, bay_room};

/// A set of the expected parcels. Of more than it has bits, an even sample stands for all.
pub type Mask = u64;

/// A parcel is large from this share of the mean [`need`] in its bay.
const LARGE: f32 = 0.9;
/// Above 1, a space that takes any parcel is worth more than two that each take half of them.
const CHOOSINESS: f32 = 1.3;
/// Stacks from a belt stay low, so a base is worth this many millimetres more than its headroom,
/// and headroom past the second number nothing.
const AREA_BONUS: f32 = 450.0;
const USED_HEIGHT: Mm = 700;
/// The steps in which a share is looked up.
const SHARES: usize = 64;

pub struct Site<'a> {
    pub job: &'a Job<'a>,
    pub room: Room,
    pub measures: Measures,
    /// The parcels that the plan has here and that are not aboard, from the last stop to the first.
    pub expected: Vec<Expected<'a>>,
    /// What the plan has on open floor, each with the stops that have to get past it.
    pub aisle: Vec<(Cuboid, Stop)>,
    fitting: Fitting<Mask>,
    large: Mask,
    /// For each parcel of the route that is or may come here: those that may rest on it.
    may_rest_on: Vec<Mask>,
    /// What a space is worth, by the share of the coming parcels that could go there.
    shares: [f32; SHARES + 1],
}

pub struct Expected<'a> {
    pub piece: Piece<'a>,
    pub bit: Mask,
    /// Where its centre would be along the bay, if the stops ran in order.
    pub run: Mm,
}

impl<'a> Site<'a> {
    /// `steps` are those of the plan. The parcel `extra` is expected, wherever the plan has it.
    pub fn new(job: &'a Job<'a>, bay: &Bay, steps: &[Step], extra: Option<usize>) -> Self {
        let (van, parcels, measures) = (job.van, job.parcels, Measures::of(job));
        let room = bay_room(van, bay, Run::FROM_THE_CAB);
        let aboard = job.history.aboard.len();
        let here = steps.iter().filter(|step| bay.space.holds(&step.place)).collect_vec();
        let members = (here.iter().map(|step| step.parcel).chain(extra).unique())
            .sorted_by_key(|&it| {
                (
                    Reverse(parcels[it].stop),
                    is_delicate(van, &parcels[it]),
                    Reverse(parcels[it].broad_face()),
                    it,
                )
            })
            .collect_vec();
        let runs = runs(job, bay, &here, &members);
        let open = members.iter().zip(runs).filter(|(it, _)| job.to_load.binary_search(it).is_ok());
        let open = open.collect_vec();
        let every = open.len().div_ceil(Mask::BITS as usize).max(1);
        let expected = open.iter().enumerate().map(|(at, &(&index, run))| Expected {
            piece: Piece::new(job, index, &measures),
            bit: if at % every == 0 { 1 << (at / every) } else { 0 },
            run,
        });
        let expected = expected.collect_vec();
        let sample = || expected.iter().step_by(every);
        let those = |holds: &dyn Fn(&Expected) -> bool| {
            sample().filter(|it| holds(it)).fold(0, |mask, it| mask | it.bit)
        };
        let mut may_rest_on = vec![0; parcels.len()];
        for &index in &members {
            let lower = &parcels[index];
            may_rest_on[index] = those(&|Expected { piece: Piece { parcel, .. }, .. }| {
                !parcel.outlasts(lower)
                    && could_carry(van, lower, parcel)
                    && !is_much_heavier(parcel.weight, lower.weight)
            });
        }
        let mean =
            members.iter().map(|&it| need(&parcels[it])).sum::<f32>() / members.len().max(1) as f32;
        let on_floor = steps.iter().enumerate().filter(|(_, it)| van.bay_of(&it.place).is_none());
        let aisle = on_floor.map(|(at, step)| {
            let stop = if at < aboard { Stop::MAX } else { parcels[step.parcel].last_stop() };
            (room.frame.to_room(&step.place), stop)
        });
        Self {
            job,
            measures,
            aisle: aisle.filter(|(place, _)| place.meets_along(&room.space, Z)).collect(),
            fitting: Fitting::new(sample().map(|it| it.piece.sizes_in(&room))),
            large: those(&|it| need(it.piece.parcel) > mean * LARGE),
            may_rest_on,
            shares: std::array::from_fn(|at| libm::powf(at as f32 / SHARES as f32, CHOOSINESS)),
            expected,
            room,
        }
    }

    /// The expected parcels that none of these steps has.
    pub fn missing_from(&self, steps: &[Step]) -> Vec<&Expected<'a>> {
        let placed: FxHashSet<usize> = steps.iter().map(|step| step.parcel).collect();
        self.expected.iter().filter(|it| !placed.contains(&it.piece.index)).collect()
    }

    pub fn takers(&self, coming: Mask) -> Takers<'_> {
        let per_weight = SHARES as f32 / self.weight(coming).max(1) as f32;
        Takers { site: self, allowed: coming, per_weight }
    }

    /// A large parcel counts twice, since it is the harder to place.
    #[inline]
    fn weight(&self, mask: Mask) -> u32 {
        mask.count_ones() + (mask & self.large).count_ones()
    }
}

/// Judges a free space by the share of the coming parcels that could go there.
#[derive(Clone, Copy)]
pub struct Takers<'a> {
    site: &'a Site<'a>,
    allowed: Mask,
    per_weight: f32,
}

impl Takers<'_> {
    /// For the top of this parcel, or else for the shelf.
    #[inline]
    pub fn on(self, bearer: Option<u32>) -> Self {
        let may_rest = bearer.map_or(Mask::MAX, |it| self.site.may_rest_on[it as usize]);
        Self { allowed: self.allowed & may_rest, ..self }
    }
}

impl Usefulness for Takers<'_> {
    #[inline]
    fn usefulness(&self, [depth, run]: [Mm; 2], height: Mm) -> f32 {
        let fit = self.site.fitting.those_in([depth, run, height]) & self.allowed;
        let share = (self.site.weight(fit) as f32 * self.per_weight + 0.5) as usize;
        self.site.shares[share.min(SHARES)] * (height.min(USED_HEIGHT) as f32 + AREA_BONUS)
            / height.max(1) as f32
    }
}

/// For each of `members`: its place in a run of stops over the stretch that the plan uses, in the
/// direction that the plan has, since that may be what keeps the axles within their limits.
fn runs(job: &Job, bay: &Bay, here: &[&Step], members: &[usize]) -> Vec<Mm> {
    let along = bay.side.along();
    let from = here.iter().map(|it| it.place.lo[along]).min().unwrap_or(bay.space.lo[along]);
    let to = here.iter().map(|it| it.place.hi[along]).max().unwrap_or(from);
    let stop = |step: &Step| i64::from(job.parcels[step.parcel].stop);
    let all_stops: i64 = here.iter().map(|it| stop(it)).sum();
    let trend = here.iter().map(|it| {
        i128::from(stop(it) * here.len() as i64 - all_stops)
            * i128::from(it.place.twice_centre(along))
    });
    let (start, end) = if trend.sum::<i128>() > 0 { (to, from) } else { (from, to) };
    let needs = members.iter().map(|&it| need(&job.parcels[it]));
    let (total, mut before) = (needs.clone().sum::<f32>(), 0.0);
    let run = |need: f32| {
        before += need;
        start + ((end - start) as f32 * (before - need / 2.0) / total) as Mm
    };
    needs.map(run).collect()
}
