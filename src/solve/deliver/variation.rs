//! Random changes to a strategy. Each arm of a `match` here is one equal chance.

use std::cmp::Reverse;

use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};

use super::strategy::Strategy;
use super::tuning::{
    AISLE_WORTHS, BULKY_IN_VIEW, FACTORS, GIVING_UP_COMFORT, HASTES, LEANS, LEAST_HOP,
    LEAST_SCATTERED, MOST_LEFT_BEHIND, MOST_UNDERFOOT, SHIFTING, STRETCHES, TIGHT_HOPS,
    TIGHT_UNSTEADY_PRICES, UNSTEADY_PRICES, UNTOUCHED_WORTHS, WALLED_IN_PRICES,
};
use crate::model::Side;
use crate::pack::limits_the_centre;
use crate::solve::Job;
use crate::solve::draft::Draft;
use crate::solve::job::Random;

impl Strategy {
    /// A near relative, changed where `result`, the plan that this one gave, falls short.
    pub fn varied(&self, job: &Job, result: &Draft, random: &mut Random) -> Self {
        let mut next = Self { shuffle: random.random(), ..self.clone() };
        let minds_weight =
            limits_the_centre(job.van) && (result.was_shifted || result.is_troubled());
        if minds_weight && random.random_bool(SHIFTING) {
            next.shift_weight(random);
        } else if result.is_troubled() && self.is_tight {
            (0..random.random_range(1..=3)).for_each(|_| next.tighten(job, result, random));
        } else if result.is_troubled() && random.random_bool(GIVING_UP_COMFORT) {
            next.give_up_comfort(one_of(UNSTEADY_PRICES, random));
        } else {
            (0..2).for_each(|_| next.retouch(random));
        }
        next
    }

    fn retouch(&mut self, random: &mut Random) {
        let (factor, prices) = (one_of(FACTORS, random), &mut self.prices);
        match random.random_range(0..14) {
            0 => self.bays.shuffle(random),
            1 => self.bays.sort_by_key(|bay| (bay.level, bay.side == Side::Left)),
            2 => prices.hop = prices.hop.max(LEAST_HOP) * factor * factor,
            3 => prices.scattered = prices.scattered.max(LEAST_SCATTERED) * factor,
            4 => prices.on_edge *= factor * factor,
            5 => self.untouched_worth[0] *= factor,
            6 => self.bulky_in_view = random.random_range(0..=BULKY_IN_VIEW),
            // A parcel that only some bays take needs one of them still open when its turn comes.
            8 | 9 if !self.bays.is_empty() => {
                let from = random.random_range(0..self.bays.len());
                self.bays[from..].rotate_left(1);
            }
            10 => (prices.height, prices.dug) = (prices.height * factor, prices.dug / factor),
            11 => self.ahead *= factor,
            12 => self.haste = one_of(HASTES, random),
            // A heavy parcel can only be kept low while a low bay is still open.
            13 => self.bays[..self.spread].sort_by_key(|bay| Reverse(bay.level)),
            _ => self.aisle_worth *= factor,
        }
    }

    fn tighten(&mut self, job: &Job, result: &Draft, random: &mut Random) {
        let (factor, prices) = (one_of(FACTORS, random), &mut self.prices);
        match random.random_range(0..13) {
            0 | 1 => self.largest_left += random.random_range(0..=result.missing.len().div_ceil(2)),
            2 => self.largest_left = self.largest_left.saturating_sub(random.random_range(1..=2)),
            3 => self.bulky_in_view = random.random_range(0..=2 * BULKY_IN_VIEW),
            // What is walled in by a parcel that is aboard could not even go in.
            4 if job.history.aboard.is_empty() => self.walled_in = one_of(WALLED_IN_PRICES, random),
            5 => prices.left_behind = prices.left_behind.min(MOST_LEFT_BEHIND) * factor,
            6 => prices.misplaced = prices.misplaced.min(MOST_UNDERFOOT) * factor * factor,
            7 => self.untouched_worth = [UNTOUCHED_WORTHS; 2].map(|it| random.random_range(it)),
            8 => self.keeps_walkway ^= !self.bays.is_empty(),
            9 => self.aisle_worth = random.random_range(AISLE_WORTHS),
            10 => prices.hop = *TIGHT_HOPS.choose(random).unwrap_or(&0.0),
            11 => prices.unsteady = one_of(TIGHT_UNSTEADY_PRICES, random),
            _ => self.retouch(random),
        }
    }

    fn shift_weight(&mut self, random: &mut Random) {
        match random.random_range(0..4) {
            0 => self.run.to_cab = [random.random(), random.random()],
            1 => self.run.stretch = STRETCHES.map(|range| random.random_range(range)),
            2 => self.lean = [LEANS; 2].map(|range| random.random_range(range)),
            _ => {
                self.run.stretch = [0.0, 1.0];
                self.roams ^= true;
                self.spread = if self.roams { 0 } else { self.bays.len() };
            }
        }
    }
}

fn one_of<T: Copy, const COUNT: usize>(choices: [T; COUNT], random: &mut Random) -> T {
    choices[random.random_range(0..COUNT)]
}
