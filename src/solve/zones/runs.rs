//! Cuts the driver's order of stops into one run for each zone, at the least cost.
//!
//! It is a shortest path: the best way to share the first so many stops over the first so many
//! zones follows from the best ways with one zone less. A run may be empty.

use itertools::Itertools;

use super::ledger::Tally;
use super::tuning::{CUT_BETWEEN_AREAS, CUT_WITHIN_AREA, MOST_CUTS, MOVED, STRAY};
use super::{Ledger, Task};

/// The zone of each turn's run. `ledger` has what is settled, and `open` is to be shared out.
pub fn homes(task: &Task, ledger: &Ledger, open: &[usize]) -> Vec<usize> {
    let route = Route::new(task, ledger, open);
    let end = route.stretches.len();
    let mut least = vec![f64::INFINITY; end + 1];
    least[0] = 0.0;
    let mut starts_by_zone = Vec::new();
    for zone in task.zones() {
        let starts;
        (least, starts) = route.with_zone(zone, &least);
        starts_by_zone.push(starts);
    }
    let mut homes = vec![0; task.turns.iter().max().map_or(0, |last| last + 1)];
    let (mut until, mut first_turn_after) = (end, homes.len());
    for (zone, starts) in starts_by_zone.iter().enumerate().rev() {
        let run = &route.stretches[starts[until]..until];
        // A turn with no parcel in any run belongs to the zone that the driver is at by then.
        if let Some(first) = run.first() {
            homes[task.turns[first[0]]..first_turn_after].fill(zone);
            first_turn_after = task.turns[first[0]];
        }
        until = starts[until];
    }
    homes
}

struct Route<'a> {
    task: &'a Task<'a>,
    ledger: &'a Ledger<'a>,
    /// The parcels between two points at which the route may be cut, settled or not.
    stretches: Vec<Vec<usize>>,
    /// For each such point: the open parcels before it.
    open_before: Vec<Tally>,
    /// For each stretch: what it costs to start a run with it.
    cuts: Vec<f64>,
}

impl<'a> Route<'a> {
    fn new(task: &'a Task, ledger: &'a Ledger, open: &[usize]) -> Self {
        let all = open.iter().copied().chain(ledger.parcels());
        let in_order = all.sorted_by_key(|&parcel| task.turns[parcel]).collect_vec();
        let doors = in_order.chunk_by(|&a, &b| task.turns[a] == task.turns[b]).collect_vec();
        let doors_in_a_stretch = doors.len().div_ceil(MOST_CUTS).max(1);
        let stretches = doors.chunks(doors_in_a_stretch).map(<[_]>::concat).collect_vec();
        let (mut open_before, mut cuts) = (vec![Tally::default()], Vec::new());
        let (mut so_far, mut district) = (Tally::default(), None);
        for stretch in &stretches {
            let open = stretch.iter().filter(|&&parcel| ledger.zone_of(parcel).is_none());
            so_far = open.fold(so_far, |sum, &parcel| sum + Tally::of(&task.parcels[parcel]));
            open_before.push(so_far);
            let is_new_area = district != Some(&task.districts[stretch[0]]);
            cuts.push(if is_new_area { CUT_BETWEEN_AREAS } else { CUT_WITHIN_AREA });
            district = stretch.last().map(|&parcel| &task.districts[parcel]);
        }
        Self { task, ledger, stretches, open_before, cuts }
    }

    /// For each point: the least cost up to it with one more zone, and where that zone's run starts.
    fn with_zone(&self, zone: usize, without: &[f64]) -> (Vec<f64>, Vec<usize>) {
        let (task, settled) = (self.task, self.ledger.tallies[zone]);
        let (mut least, mut starts) = (without.to_vec(), (0..without.len()).collect_vec());
        if task.boxes[zone].bay().is_some_and(|bay| !bay.in_use) {
            return (least, starts);
        }
        let (room, moving_before) = (task.rooms[zone], self.moving_before(zone));
        let (as_it_is, rent) = (settled.crowding(room), task.rent(zone));
        for end in 1..without.len() {
            for start in (0..end).rev() {
                let open = self.open_before[end] - self.open_before[start];
                let filling = match task.is_full[zone] {
                    // What is still to come of a full zone's run has to go elsewhere.
                    true => STRAY * open.count as f64,
                    false => (settled + open).crowding(room) - as_it_is + rent * open.count as f64,
                };
                let run = filling + moving_before[end] - moving_before[start];
                // A longer run only costs more.
                if run >= least[end] {
                    break;
                }
                let total = without[start] + self.cuts[start] + run;
                if total < least[end] {
                    (least[end], starts[end]) = (total, start);
                }
            }
        }
        (least, starts)
    }

    /// For each point: what it would cost, in strays and new labels, if all before it were this zone's.
    fn moving_before(&self, zone: usize) -> Vec<f64> {
        let price = |&parcel: &usize| match self.task.had[parcel] {
            Some(had) if had != zone && self.ledger.is_fixed(parcel) => STRAY,
            Some(had) if had != zone => MOVED,
            _ => 0.0,
        };
        let mut sums = vec![0.0];
        for (index, stretch) in self.stretches.iter().enumerate() {
            sums.push(sums[index] + stretch.iter().map(price).sum::<f64>());
        }
        sums
    }
}
