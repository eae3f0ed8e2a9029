//! Blocks read `max_load` on the safe side. This adds what the exact rule still lets in.

use itertools::Itertools;

use super::hold::Hold;
use super::stock::would_crush;
use super::tuning::{LARGEST_TOPPED_UP, TOP_UP_WORK};
use crate::geometry::{Cuboid, Y, Z};
use crate::model::{Load, Step};
use crate::pack::Stowage;
use crate::solve::Job;

/// Adds further steps to the end of `load`, the largest parcels first.
pub fn top_up(job: &Job, hold: &Hold, load: &mut Load) {
    if load.steps.len() > LARGEST_TOPPED_UP {
        return;
    }
    let Job { van, parcels, .. } = *job;
    let mut stowage = Stowage::with(van, parcels, &load.steps);
    let is_left = |parcel: &usize| load.steps.iter().all(|step| step.parcel != *parcel);
    let left =
        job.to_load.iter().copied().filter(is_left).sorted_by_key(|&it| -parcels[it].volume());
    let (mut work, mut refused) = (0, None);
    for parcel in left {
        let likeness = Some(parcels[parcel].likeness());
        if work > TOP_UP_WORK || likeness == refused {
            continue;
        }
        let mut places = Vec::new();
        work += stowage.for_each_place(parcel, |_, place| places.push(place));
        places.sort_by_key(|place| (place.hi[Z], place.lo[Y]));
        let may_come_last = |place: &Cuboid| {
            let mut weights = stowage.weights();
            weights.add(parcels[parcel].counted_weight(), place);
            let keeps_order = |other: &Step| {
                let (new, old) = (&parcels[parcel], &parcels[other.parcel]);
                let is_on_it = place.lo[Z] == other.place.hi[Z];
                let harms = new.outlasts(old) || is_on_it && would_crush(new, old);
                !(hold.precedes(place, &other.place) || harms && hold.precedes(&other.place, place))
            };
            weights.excess(van) == 0.0 && load.steps.iter().all(keeps_order)
        };
        work += 20 * places.len() as u64;
        let mut steps = places.into_iter().map(|place| Step { parcel, place });
        match steps.find(|step| may_come_last(&step.place) && stowage.may_place(step)) {
            Some(step) => {
                stowage.add(step);
                load.steps.push(step);
            }
            None => refused = likeness,
        }
    }
}
