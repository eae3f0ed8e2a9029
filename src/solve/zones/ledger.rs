//! What each zone of one load holds, whether it may take one more, and what that would cost.

use std::ops::{Add, Sub};

use rustc_hash::FxHashMap;

use super::Task;
use super::tuning::{
    CALLED_FULL, FULL, LITRE_PAST_THE_BRIM, LITRE_SHORT, LOOK, STRAY, STRAY_BESIDE_A_NEIGHBOUR,
    STRAY_METRE,
};
use crate::geometry::{AXES, LITRE, Weight};
use crate::model::Parcel;
use crate::pack::Weights;

/// The sums over some parcels.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    pub count: i64,
    /// Of the volumes that the route gives, in cubic millimetres.
    pub known: i64,
    pub weight: Weight,
    /// Their likely volume.
    litres: f64,
    variance: f64,
}

impl Tally {
    pub fn of(parcel: &Parcel) -> Self {
        let estimate = parcel.estimate();
        Self {
            count: 1,
            known: parcel.known_volume().unwrap_or(0),
            weight: parcel.counted_weight(),
            litres: estimate.litres,
            variance: estimate.doubt * estimate.doubt,
        }
    }

    /// The litres that these parcels are likely to leave of this much room.
    pub fn spare(&self, room: i64) -> f64 {
        (room as f64 / LITRE as f64 - self.litres).max(0.0)
    }

    /// What it costs to have these parcels in a zone with this much room: looking through them, and
    /// the risk that they do not go in.
    pub fn crowding(&self, room: i64) -> f64 {
        let count = self.count as f64;
        let looks = LOOK * count * count / 2.0;
        if self.count <= 1 {
            return looks;
        }
        // These two curves stand in for a normal distribution's, and have the longer tail that real
        // sizes have. They also need nothing but a square root, which is the same on any machine.
        let over = self.litres - room as f64 / LITRE as f64;
        let spread = (over * over + self.variance.max(0.0) / 2.0 + 1.0).sqrt();
        let (chance_of_full, litres_short) = ((1.0 + over / spread) / 2.0, (over + spread) / 2.0);
        let past_the_brim = (self.known - room).max(0) as f64 / LITRE as f64;
        looks
            + FULL * chance_of_full
            + LITRE_SHORT * litres_short
            + LITRE_PAST_THE_BRIM * past_the_brim
    }
}

impl Add for Tally {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self {
            count: self.count + other.count,
            known: self.known + other.known,
            weight: self.weight + other.weight,
            litres: self.litres + other.litres,
            variance: self.variance + other.variance,
        }
    }
}

impl Sub for Tally {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self {
            count: self.count - other.count,
            known: self.known - other.known,
            weight: self.weight - other.weight,
            litres: self.litres - other.litres,
            variance: self.variance - other.variance,
        }
    }
}

#[derive(Clone)]
pub struct Ledger<'a> {
    task: &'a Task<'a>,
    /// By zone.
    pub tallies: Vec<Tally>,
    pub weights: Weights,
    /// By parcel.
    zones: Vec<Option<usize>>,
    /// By parcel: it is aboard, so it never moves.
    fixed: Vec<bool>,
    /// How many parcels each zone has for each turn.
    visits: FxHashMap<(usize, usize), usize>,
}

impl<'a> Ledger<'a> {
    pub fn new(task: &'a Task<'a>) -> Self {
        Self {
            task,
            tallies: vec![Tally::default(); task.boxes.len()],
            weights: Weights::default(),
            zones: vec![None; task.parcels.len()],
            fixed: vec![false; task.parcels.len()],
            visits: FxHashMap::default(),
        }
    }

    pub fn zone_of(&self, parcel: usize) -> Option<usize> {
        self.zones[parcel]
    }

    pub fn is_fixed(&self, parcel: usize) -> bool {
        self.fixed[parcel]
    }

    /// Those that have a zone.
    pub fn parcels(&self) -> impl Iterator<Item = usize> {
        (0..self.zones.len()).filter(|&parcel| self.zones[parcel].is_some())
    }

    /// The zones whose known volume is past the brim, which only a loader can have brought about.
    pub fn overfull(&self) -> impl Iterator<Item = usize> {
        self.task.zones().filter(|&zone| !self.is_within_brim(self.tallies[zone], zone))
    }

    pub fn put(&mut self, parcel: usize, zone: usize) {
        let (task, tally) = (self.task, Tally::of(&self.task.parcels[parcel]));
        self.tallies[zone] = self.tallies[zone] + tally;
        self.weights.add(tally.weight, &task.boxes[zone].space);
        *self.visits.entry((zone, task.turns[parcel])).or_default() += 1;
        self.zones[parcel] = Some(zone);
    }

    pub fn put_aboard(&mut self, parcel: usize, zone: usize) {
        self.put(parcel, zone);
        self.fixed[parcel] = true;
    }

    /// Returns the zone that it had.
    pub fn take_out(&mut self, parcel: usize) -> Option<usize> {
        let (task, zone) = (self.task, self.zones[parcel].take()?);
        let tally = Tally::of(&task.parcels[parcel]);
        self.tallies[zone] = self.tallies[zone] - tally;
        self.weights.add(Weight::ZERO - tally.weight, &task.boxes[zone].space);
        self.visits.entry((zone, task.turns[parcel])).and_modify(|parcels| *parcels -= 1);
        Some(zone)
    }

    /// Whether every rule but the axles and the balance would hold.
    pub fn may_take(&self, parcel: usize, zone: usize) -> bool {
        let with_it = self.tallies[zone] + Tally::of(&self.task.parcels[parcel]);
        self.is_within_brim(with_it, zone) && self.may_keep(parcel, zone)
    }

    /// The same for a parcel that is in the zone already, and so has shown that there is room.
    pub fn may_keep(&self, parcel: usize, zone: usize) -> bool {
        let (task, weight) = (self.task, self.task.parcels[parcel].counted_weight());
        let bay = task.boxes[zone].bay();
        let on_the_shelf = || -> Weight {
            let its_zones = task.zones().filter(|&other| task.boxes[other].bay() == bay);
            its_zones.map(|other| self.tallies[other].weight).sum()
        };
        task.allows(parcel, zone)
            && task.van.payload.is_none_or(|most| self.weights.total() + weight <= most)
            && bay.and_then(|bay| bay.max_load).is_none_or(|most| on_the_shelf() + weight <= most)
    }

    fn is_within_brim(&self, tally: Tally, zone: usize) -> bool {
        tally.count <= 1 || tally.known <= self.task.rooms[zone]
    }

    /// The cheapest zone that may take a parcel whose stop's run is in the zone `home`.
    pub fn cheapest_zone(&self, parcel: usize, home: usize) -> Option<usize> {
        self.cheapest_of(self.task.zones(), parcel, home)
    }

    pub fn cheapest_of(
        &self,
        zones: impl Iterator<Item = usize>,
        parcel: usize,
        home: usize,
    ) -> Option<usize> {
        let open = zones.filter(|&zone| self.may_take(parcel, zone));
        let priced =
            open.map(|zone| (self.price(parcel, zone) + self.detour(parcel, zone, home), zone));
        priced.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, zone)| zone)
    }

    /// What it costs to add the parcel to the zone, wherever its stop is.
    pub fn price(&self, parcel: usize, zone: usize) -> f64 {
        let (task, tally) = (self.task, self.tallies[zone]);
        let with_it = tally + Tally::of(&task.parcels[parcel]);
        let crowding = with_it.crowding(task.rooms[zone]) - tally.crowding(task.rooms[zone]);
        let is_full = if task.is_full[zone] { CALLED_FULL } else { 0.0 };
        crowding + is_full + task.rent(zone) + task.strain(parcel, zone)
    }

    /// What it costs the driver to come to this zone for the parcel.
    pub fn detour(&self, parcel: usize, zone: usize, home: usize) -> f64 {
        let (task, turn) = (self.task, self.task.turns[parcel]);
        let is_visited =
            |turn: usize| self.visits.get(&(zone, turn)).is_some_and(|&parcels| parcels > 0);
        let turning = match () {
            () if zone == home || is_visited(turn) => 0.0,
            () if is_visited(turn + 1) || is_visited(turn.saturating_sub(1)) => {
                STRAY_BESIDE_A_NEIGHBOUR
            }
            () => STRAY,
        };
        let [here, there] = [zone, home].map(|zone| task.boxes[zone].space);
        let apart =
            |axis: usize| f64::from((here.twice_centre(axis) - there.twice_centre(axis)).abs());
        turning + STRAY_METRE * AXES.into_iter().map(apart).sum::<f64>() / 2000.0
    }
}
