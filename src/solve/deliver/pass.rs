//! What stays the same through one pass over the route: the rooms and the parcels in their order.

use std::cmp::Reverse;

use rand::RngExt;

use super::pace::{self, Due};
use super::strategy::Strategy;
use super::tuning::{DELICATE_TOP, SHUFFLE_NOISE};
use crate::geometry::{Mm, Weight};
use crate::pack::is_delicate;
use crate::pack::ledges::{Measures, Piece, Room, rooms};
use crate::solve::Job;
use crate::solve::job::random;

pub struct Pass<'a> {
    pub job: &'a Job<'a>,
    pub strategy: &'a Strategy,
    /// The bays in the order that they are filled, then the open floor.
    pub rooms: Vec<Room>,
    /// From the last stop to the first.
    pub items: Vec<Item<'a>>,
    pub measures: Measures,
    /// The mean volume of a parcel. Prices are in parcels' worth of room.
    pub unit: f32,
    pub longest_side: Mm,
}

/// A parcel at its turn in the pass.
pub struct Item<'a> {
    pub piece: Piece<'a>,
    pub due: Due,
    pub fits_a_bay: bool,
    /// The share of the coming parcels that are likely to be allowed on it.
    pub sturdiness: f32,
    /// How much more than a mean parcel it is worth keeping low.
    pub importance: f32,
    /// Its weight over the mean weight.
    pub relative_weight: f32,
    /// Whether it is the first of its stop, and how many of that stop come after it.
    pub opens_stop: bool,
    pub more_in_stop: usize,
}

impl<'a> Pass<'a> {
    pub fn new(job: &'a Job<'a>, strategy: &'a Strategy) -> Self {
        let parcels = || job.to_load.iter().map(|&index| &job.parcels[index]);
        let volume: f64 = parcels().map(|parcel| parcel.volume() as f64).sum();
        let unit = (volume / job.to_load.len().max(1) as f64) as f32;
        let (mut rooms, measures) = (rooms(job.van, &strategy.bays, strategy.run), job.measures());
        rooms.iter_mut().for_each(|room| room.minds_toppling &= strategy.minds_toppling());
        Self {
            job,
            strategy,
            items: items(job, strategy, &rooms, &measures, unit),
            rooms,
            measures,
            unit,
            longest_side: parcels().flat_map(|parcel| parcel.sides).max().unwrap_or(1),
        }
    }

    /// The index in `rooms` at which the open floor starts.
    pub fn floor(&self) -> usize {
        self.strategy.bays.len()
    }
}

/// The parcels that the pass tries, in its order.
fn order(job: &Job, strategy: &Strategy) -> Vec<usize> {
    let parcels = job.parcels;
    let mut order = job.within_payload();
    // Mending places those that were refused somewhere, since only it knows where that was.
    order.retain(|&index| job.history.refused.iter().all(|step| step.parcel != index));
    order.sort_by_key(|&index| Reverse(parcels[index].volume()));
    order.drain(..strategy.largest_left.min(order.len()));
    let mut random = random(job.seed, strategy.shuffle);
    // Within a stop the sturdy and broad go first, so that they end up low.
    order.sort_by_cached_key(|&index| {
        let parcel = &parcels[index];
        let noise = if strategy.shuffle == 0 { 1.0 } else { random.random_range(SHUFFLE_NOISE) };
        (
            Reverse(parcel.stop),
            is_delicate(job.van, parcel),
            Reverse((parcel.broad_face() as f64 * noise) as i64),
        )
    });
    order
}

fn items<'a>(
    job: &Job<'a>,
    strategy: &Strategy,
    rooms: &[Room],
    measures: &Measures,
    unit: f32,
) -> Vec<Item<'a>> {
    let (van, parcels, order) = (job.van, job.parcels, order(job, strategy));
    let total: Weight = order.iter().map(|&index| parcels[index].counted_weight()).sum();
    let mean_kg = (total.kg() / order.len() as f64).max(1e-6);
    let item = |((index, before, after), due): ((usize, usize, usize), Due)| {
        let parcel = &parcels[index];
        let bears_little = is_delicate(van, parcel)
            || parcel.max_load.is_some_and(|max| max < parcel.counted_weight());
        let (bulk, relative_weight) =
            (parcel.volume() as f32 / unit, (parcel.counted_weight().kg() / mean_kg) as f32);
        // On a shelf, a small parcel is as worth laying flat as a large one, and a heavy one more so.
        let importance =
            if strategy.bays.is_empty() { bulk } else { bulk.max(relative_weight).midpoint(1.0) };
        Item {
            piece: Piece::new(job.van, job.parcels, index, measures),
            due,
            fits_a_bay: van.has_bay_for(parcel),
            sturdiness: if bears_little { DELICATE_TOP } else { 1.0 },
            importance,
            relative_weight,
            opens_stop: before == 0,
            more_in_stop: after,
        }
    };
    let stops = order.chunk_by(|&one, &other| parcels[one].stop == parcels[other].stop);
    stops
        .flat_map(|stop| (0..stop.len()).map(move |at| (stop[at], at, stop.len() - at - 1)))
        .zip(pace::dues(job, strategy, rooms, &order))
        .map(item)
        .collect()
}
