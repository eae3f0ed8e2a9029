//! Shares the route out over the bays, so that every shelf is used before any is built high.

use super::strategy::Strategy;
use super::tuning::{EVEN_FROM, LEAST_AWKWARD_SHARE};
use crate::geometry::{Mm, Z};
use crate::model::Bay;
use crate::model::body::awkwardness;
use crate::pack::ledges::{RUN, Room, need};
use crate::solve::Job;

/// How far a pass should have got once a parcel is in.
#[derive(Clone, Copy, Debug, Default)]
pub struct Due {
    /// An index in the pass's rooms. Past the bays, it means the open floor.
    pub room: usize,
    pub run: Mm,
}

/// One for each parcel of `order`.
pub fn dues(job: &Job, strategy: &Strategy, rooms: &[Room], order: &[usize]) -> Vec<Due> {
    let bays = &strategy.bays[..strategy.spread];
    if bays.is_empty() {
        return vec![Due::default(); order.len()];
    }
    let need_of = |&index: &usize| {
        let parcel = &job.parcels[index];
        if job.van.has_bay_for(parcel) { need(parcel) } else { 0.0 }
    };
    let aboard = |bay: &Bay| -> f32 {
        let in_bay = job.history.aboard.iter().filter(|step| bay.space.holds(&step.place));
        in_bay.map(|step| need_of(&step.parcel)).sum()
    };
    let needs: Vec<f32> = order.iter().map(need_of).collect();
    let total = needs.iter().sum::<f32>() + bays.iter().map(aboard).sum::<f32>();
    let volume = |room: usize| rooms[room].space.volume() as f32;
    let fill = total / (0..bays.len()).map(volume).sum::<f32>();
    // While there is room to spare, a bay at an awkward height gets less than its share.
    let part = |room: usize| match awkwardness(bays[room].space.lo[Z]) {
        0 => volume(room),
        _ => volume(room) * (fill / EVEN_FROM).clamp(LEAST_AWKWARD_SHARE, 1.0),
    };
    let even = strategy.haste * total / (0..bays.len()).map(part).sum::<f32>();
    let quota = |room: usize| part(room) * even.min(strategy.fullest);
    let last = if even > strategy.fullest { bays.len() } else { bays.len() - 1 };
    let (mut room, mut used) = (0, aboard(&bays[0]));
    let due = |need: f32| {
        while room < last && used + need / 2.0 > quota(room) {
            let over = (used - quota(room)).min(0.0);
            room += 1;
            used = over + bays.get(room).map_or(0.0, aboard);
        }
        used += need;
        let run = bays.get(room).map_or(0, |_| {
            let space = &rooms[room].space;
            space.lo[RUN] + (space.side(RUN) as f32 * (used / quota(room)).min(1.0)) as Mm
        });
        Due { room: if room < bays.len() { room } else { strategy.bays.len() }, run }
    };
    needs.into_iter().map(due).collect()
}
