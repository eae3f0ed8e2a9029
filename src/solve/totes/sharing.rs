//! How many totes a round gets, and for which stops.
//!
//! A shelf must hold no earlier stop than the aisle does. So in a full van the totes on shelves
//! start after the stops that a belt may send to the aisle, and those get totes in the aisle.

use itertools::Itertools;

use super::{Stood, runs, stands};
use crate::geometry::{Cuboid, Y};
use crate::model::{Parcel, Stop, Totes};
use crate::pack::ledges::need;
use crate::solve::Job;

/// The share of a round's parcels that should go into totes before the shelves get any fuller.
const WANTED: f32 = 0.4;
/// The same for a van that is too full for so many totes.
const MODEST: f32 = 0.15;
/// How full the shelves are by [`need`]: with room to spare, from a belt, and at their tightest.
const ROOMY: f32 = 0.55;
const LOOSE: f32 = 0.7;
const TIGHT: f32 = 0.8;
/// More would leave the loader no aisle to work from.
const MOST_IN_AISLE: usize = 2;
/// About how many small parcels fill a tote. No further stop is sent to the aisle for a full one.
const USUAL_PARCELS: usize = 20;

/// The ways worth trying, the best first. Each has its totes in loading order.
pub fn ways(job: &Job) -> Vec<Vec<Stood>> {
    let has_packed = job.parcels.iter().any(Parcel::is_tote);
    let Some(totes) = job.van.totes.filter(|_| !has_packed && !job.is_crowded()) else {
        return Vec::new();
    };
    let parcels = job.to_load.iter().map(|&index| &job.parcels[index]).collect_vec();
    let small = parcels.iter().copied().filter(|it| runs::is_small(job.van, &totes, it)).collect();
    let round = Round { job, totes, parcels, small };
    let generous = (0..=MOST_IN_AISLE).rev().map(|in_aisle| (in_aisle, WANTED));
    let aims = generous.chain([(MOST_IN_AISLE, MODEST), (0, MODEST)]);
    let ways = aims.filter_map(|(in_aisle, wanted)| round.best_with(in_aisle, wanted));
    ways.dedup_by(|one, other| one.iter().map(|it| it.place).eq(other.iter().map(|it| it.place)))
        .collect()
}

struct Round<'a> {
    job: &'a Job<'a>,
    totes: Totes,
    parcels: Vec<&'a Parcel>,
    small: Vec<&'a Parcel>,
}

impl Round<'_> {
    /// The fewest totes that take the wanted share, or more while the shelves stay roomy.
    fn best_with(&self, in_aisle: usize, wanted: f32) -> Option<Vec<Stood>> {
        let taken = |totes: &[Stood]| totes.iter().map(|it| it.holds.len()).sum::<usize>();
        let mut best = Vec::new();
        for on_shelves in 1..=self.totes.count {
            let totes = self.with(on_shelves, in_aisle.min(self.totes.count - on_shelves));
            let has_enough = taken(&best) as f32 >= wanted * self.parcels.len() as f32;
            if taken(&totes) <= taken(&best)
                || has_enough && self.last_in_aisle(&totes, ROOMY).is_some()
            {
                break;
            }
            best = totes;
        }
        (!best.is_empty()).then_some(best)
    }

    fn with(&self, on_shelves: usize, in_aisle: usize) -> Vec<Stood> {
        let van = self.job.van;
        let runs = |stops: &dyn Fn(Stop) -> bool, count: usize| {
            let small = self.small.iter().copied().filter(|it| stops(it.stop)).collect_vec();
            runs::best(&self.totes, &small, count)
        };
        let stood = |runs: Vec<Vec<Parcel>>, stands: &[Cuboid]| {
            runs.into_iter().zip(stands).map(|(holds, &place)| Stood { holds, place }).collect_vec()
        };
        let mut shelves = stands::on_shelves(van);
        let count = on_shelves.min(shelves.len());
        let for_all = stood(runs(&|_| true, count), &shelves);
        let Some(loose) = self.last_in_aisle(&for_all, LOOSE) else { return for_all };
        let later = runs(&|stop| stop > loose, count);
        let shelved = stood(later.clone(), &shelves);
        let [likely, surely] = [LOOSE, TIGHT].map(|fill| self.last_in_aisle(&shelved, fill));
        let mut small_stops = self.small.iter().map(|it| it.stop).sorted();
        let filled_by = small_stops.nth(in_aisle * USUAL_PARCELS).unwrap_or(Stop::MAX);
        let last = likely.map(|it| it.min(filled_by)).max(surely).map(|it| it.min(loose));
        let pairs = stands::in_aisle(van);
        let first = runs(&|stop| Some(stop) <= last, in_aisle.min(pairs.len()));
        let (aisle, behind): (Vec<_>, Vec<_>) =
            pairs.iter().take(first.len()).map(|it| (it[0], it[1])).unzip();
        shelves.sort_by_key(|stand| !behind.contains(stand));
        stood(later, &shelves).into_iter().chain(stood(first, &aisle).into_iter().rev()).collect()
    }

    /// The last stop that finds no shelf, if those are filled this far beside these totes.
    fn last_in_aisle(&self, totes: &[Stood], fill: f32) -> Option<Stop> {
        let van = self.job.van;
        let bays = van.bays().filter(|bay| bay.in_use).map(|bay| bay.space.volume());
        let stretch = |it: &Stood| {
            Some(van.bay_of(&it.place)?.space.spanning(Y, it.place.lo[Y], it.place.hi[Y]).volume())
        };
        let mut room =
            (bays.sum::<i64>() - totes.iter().filter_map(stretch).sum::<i64>()) as f32 * fill;
        let held = totes.iter().flat_map(|it| &it.holds).map(|it| &it.id).counts();
        let shelved =
            self.parcels.iter().filter(|it| !held.contains_key(&it.id) && van.has_bay_for(it));
        let mut last_first = shelved.sorted_by_key(|it| it.stop).rev();
        let homeless = last_first.find(|it| {
            room -= need(it);
            room < 0.0
        });
        homeless.map(|it| it.stop)
    }
}
