//! Where along a shelf each parcel belongs, so that the stops run in order whenever they arrive.

use std::cmp::Reverse;

use itertools::Itertools;

use super::tuning::{ASTRAY, FOLLOWED, OUT_OF_TURN, PRICES, SHARE_BY_NEED, STAGGER};
use crate::geometry::{Cuboid, Mm};
use crate::model::Step;
use crate::model::body::ARM_REACH;
use crate::pack::is_delicate;
use crate::pack::ledges::{RUN, Room, need};
use crate::solve::Job;

/// The parcels that the plan has in one room, from the last stop to the first.
pub struct Turns {
    pub steps: Vec<Step>,
    /// For each: its centre if all shared the shelf out evenly, and its real one if it is aboard.
    centres: Vec<(Mm, Option<Mm>)>,
    /// 1 if the later stops lie further along the run, and else -1.
    to_later: Mm,
}

/// Where one parcel's centre should be along the run.
#[derive(Clone, Copy)]
pub struct Turn {
    pub centre: Mm,
    /// The centres of the parcels before and after it, where those are aboard.
    beside: [Option<Mm>; 2],
    to_later: Mm,
}

impl Turns {
    /// `guest` has a turn too, wherever `plan` has it. The stops run over the stretch that the plan
    /// uses and in the plan's direction, since that may be what keeps the axles within their limits.
    pub fn new(job: &Job, room: &Room, plan: &[Step], guest: &Step) -> Self {
        let parcel = |step: &Step| &job.parcels[step.parcel];
        let place = |step: &Step| room.frame.to_room(&step.place);
        let mut steps =
            plan.iter().filter(|step| room.has(job.van, &step.place)).copied().collect_vec();
        let from = steps.iter().map(|step| place(step).lo[RUN]).min().unwrap_or(room.space.lo[RUN]);
        let to = steps.iter().map(|step| place(step).hi[RUN]).max().unwrap_or(from);
        let stops = steps.iter().map(|step| (f64::from(parcel(step).stop), place(step)));
        let (start, end) = if stops_rise(stops) { (to, from) } else { (from, to) };

        steps.extend(Some(guest).filter(|guest| !room.has(job.van, &guest.place)));
        steps.sort_by_cached_key(|step| {
            let (stop, face) = (parcel(step).stop, parcel(step).broad_face());
            (Reverse(stop), is_delicate(job.van, parcel(step)), Reverse(face), step.parcel)
        });
        let shares = steps.iter().map(|step| libm::powf(need(parcel(step)), SHARE_BY_NEED));
        let shares = shares.collect_vec();
        let (total, mut before) = (shares.iter().sum::<f32>(), 0.0);
        let centres = steps.iter().zip(shares).map(|(step, share)| {
            let even = start + ((end - start) as f32 * (before + share / 2.0) / total) as Mm;
            before += share;
            (even, (!job.is_to_load(step.parcel)).then(|| place(step).twice_centre(RUN) / 2))
        });
        Self { centres: centres.collect(), to_later: if start > end { 1 } else { -1 }, steps }
    }

    /// The turn of `steps[at]`. It follows the neighbours that are aboard, the nearest the most.
    pub fn of(&self, at: usize) -> Turn {
        let (mut drift, mut weights) = (0.0, 1.0);
        let near = self.centres.iter().enumerate().take(at + FOLLOWED + 1);
        for (other, &(even, real)) in near.skip(at.saturating_sub(FOLLOWED)) {
            if let Some(off) = real.map(|real| real - even).filter(|off| off.abs() <= ASTRAY) {
                let weight = 1.0 / other.abs_diff(at).max(1) as f32;
                (drift, weights) = (drift + weight * off as f32, weights + weight);
            }
        }
        let aboard_at = |other: Option<usize>| self.centres.get(other?)?.1;
        Turn {
            centre: self.centres[at].0 + (drift / weights) as Mm,
            beside: [at.checked_sub(1), Some(at + 1)].map(aboard_at),
            to_later: self.to_later,
        }
    }
}

impl Turn {
    /// The price of lying at `place`, in the room's axes, instead.
    #[inline]
    pub fn price(&self, place: &Cuboid, is_on_the_shelf: bool) -> f32 {
        let centre = place.twice_centre(RUN) / 2;
        let stagger = self.to_later * if is_on_the_shelf { -STAGGER } else { STAGGER };
        let reaches = (centre - self.centre - stagger) as f32 / ARM_REACH as f32;
        let steps = self.beside.iter().flatten().map(|&other| PRICES.of_step(other, centre));
        reaches * reaches * OUT_OF_TURN + steps.sum::<f32>()
    }
}

/// Whether, on the whole, the later stops lie further along the run.
fn stops_rise(stops: impl ExactSizeIterator<Item = (f64, Cuboid)> + Clone) -> bool {
    let mean = stops.clone().map(|(stop, _)| stop).sum::<f64>() / stops.len() as f64;
    stops.map(|(stop, place)| (stop - mean) * f64::from(place.twice_centre(RUN))).sum::<f64>() > 0.0
}
