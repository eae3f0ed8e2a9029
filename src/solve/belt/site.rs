//! One stretch of a room as the belt planner sees it at one scan: what is in it, and what it still
//! has to take.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::tuning::{AREA_BONUS, CHOOSINESS, LARGE, USED_HEIGHT};
use super::turns::{Turn, Turns};
use crate::geometry::{Cuboid, Mm};
use crate::model::body::is_much_heavier;
use crate::model::{Parcel, Step, Van};
use crate::pack::could_carry;
use crate::pack::ledges::{
    Fitting, Measures, Piece, RUN, Room, Run, Usefulness, bay_room, by_side_doors, need,
};
use crate::solve::Job;

/// A set of the expected parcels. Of more than it has bits, an even sample stands for all.
pub type Mask = u64;

/// The steps in which a share is looked up.
const SHARES: usize = 64;

pub struct Site<'a> {
    pub job: &'a Job<'a>,
    pub room: Room,
    pub measures: Measures,
    /// The steps that are done here.
    pub aboard: Vec<Step>,
    /// The parcels that the plan has here and that are not aboard, from the last stop to the first.
    pub expected: Vec<Expected<'a>>,
    /// What the plan has on the open floor before a bay, with its place in the room's axes.
    aisle: Vec<Step>,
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
    pub turn: Turn,
}

impl<'a> Site<'a> {
    /// This `length` of the room round the turn of `guest`, which is expected here wherever the
    /// `plan` has it.
    pub fn new(job: &'a Job<'a>, whole: &Room, plan: &[Step], guest: &Step, length: Mm) -> Self {
        let (van, parcels, measures) = (job.van, job.parcels, job.measures());
        let turns = Turns::new(job, whole, plan, guest);
        let own = turns.steps.iter().position(|step| step.parcel == guest.parcel);
        let room = stretch(whole, own.map_or(0, |at| turns.of(at).centre), length);
        let is_here = |step: &Step| room.has(van, &step.place) || step.parcel == guest.parcel;
        let here = turns.steps.iter().copied().enumerate().filter(|(_, step)| is_here(step));
        let (open, aboard): (Vec<_>, Vec<_>) =
            here.partition(|(_, step)| job.is_to_load(step.parcel));
        let every = open.len().div_ceil(Mask::BITS as usize).max(1);
        let expected = open.iter().enumerate().map(|(nth, &(at, step))| Expected {
            piece: Piece::new(van, parcels, step.parcel, &measures),
            bit: if nth % every == 0 { 1 << (nth / every) } else { 0 },
            turn: turns.of(at),
        });
        let expected = expected.collect_vec();
        let sample = || expected.iter().step_by(every);
        let those = |holds: &dyn Fn(&Parcel) -> bool| {
            sample().filter(|one| holds(one.piece.parcel)).fold(0, |mask, one| mask | one.bit)
        };
        let members = open.iter().chain(&aboard).map(|(_, step)| step.parcel).collect_vec();
        let mut may_rest_on = vec![0; parcels.len()];
        for &index in &members {
            let lower = &parcels[index];
            may_rest_on[index] = those(&|upper| {
                !upper.outlasts(lower)
                    && could_carry(van, lower, upper)
                    && !is_much_heavier(upper.weight, lower.weight)
            });
        }
        let needs: f32 = members.iter().map(|&index| need(&parcels[index])).sum();
        let mean_need = needs / members.len().max(1) as f32;
        Self {
            job,
            measures,
            aboard: aboard.into_iter().map(|(_, step)| step).collect(),
            aisle: before_the_bay(van, &room, plan),
            fitting: Fitting::new(sample().map(|one| one.piece.sizes_in(&room))),
            large: those(&|parcel| need(parcel) > mean_need * LARGE),
            may_rest_on,
            shares: std::array::from_fn(|at| libm::powf(at as f32 / SHARES as f32, CHOOSINESS)),
            expected,
            room,
        }
    }

    /// Whether the parcel gets past all that stands in the aisle, both in and out.
    pub fn is_in_reach(&self, parcel: &Parcel, place: &Cuboid) -> bool {
        let way = self.room.way_out(place);
        let mut in_the_way = self.aisle.iter().filter(|step| step.place.meets(&way));
        in_the_way.all(|step| {
            self.job.is_to_load(step.parcel) && !self.job.parcels[step.parcel].outlasts(parcel)
        })
    }

    /// The expected parcels that none of these steps has.
    pub fn missing_from(&self, steps: &[Step]) -> Vec<&Expected<'a>> {
        let placed: FxHashSet<usize> = steps.iter().map(|step| step.parcel).collect();
        self.expected.iter().filter(|it| !placed.contains(&it.piece.index)).collect()
    }

    /// Whether the step is at least partly in this stretch.
    pub fn has(&self, step: &Step) -> bool {
        self.room.has(self.job.van, &step.place)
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

/// The room that a belt fills at this place: its bay, or the floor inside a side door. Elsewhere on
/// the floor a parcel would be in the way of the bays, or of the parcels further in.
pub fn room_at(van: &Van, place: &Cuboid) -> Option<Room> {
    match van.bay_of(place) {
        Some(bay) => Some(bay_room(van, &bay, Run::FROM_THE_CAB)),
        None => by_side_doors(van).find(|room| room.has(van, place)),
    }
}

/// As much of the room round `centre` as one scan looks at.
fn stretch(room: &Room, centre: Mm, length: Mm) -> Room {
    let (start, end) = (room.space.lo[RUN], room.space.hi[RUN]);
    let from = (centre - length / 2).min(end - length).max(start);
    Room { space: room.space.spanning(RUN, from, end.min(from + length)), ..room.clone() }
}

/// The steps on open floor that the way out of a bay may meet, in the bay's axes.
fn before_the_bay(van: &Van, room: &Room, plan: &[Step]) -> Vec<Step> {
    let ways = room.frame.to_van(&room.way_out(&room.space));
    let near = plan.iter().filter(|step| room.bay.is_some() && step.place.meets(&ways));
    let on_floor = near.filter(|step| van.bay_of(&step.place).is_none());
    on_floor.map(|step| Step { place: room.frame.to_room(&step.place), ..*step }).collect()
}
