//! The best moves from a packing, and its greedy completion.

use super::packing::{Move, Packing, Placed};
use super::site::Site;
use super::tuning::{IMBALANCE, MOST_FOR_REACH, OUT_OF_REACH, PATIENCE, REFUSALS};
use crate::geometry::{Cuboid, Point, X, Y, Z};
use crate::pack::limits_the_centre;

/// Offers with their scores, best first.
type Offers = Vec<(f32, Placed)>;

/// How a packing ends if it is completed greedily.
#[derive(Clone, Copy, Debug, Default)]
pub struct Outcome {
    /// What the search steers by: the value, with regard to balance and steadiness.
    pub promise: f64,
    pub mark: u64,
    /// The most blocks, counted from the first, that keep to the axle and balance limits.
    pub blocks: usize,
    /// Their value, and the slide that they need.
    pub value: f64,
    pub slide: Point,
    pub is_complete: bool,
    /// Some box is out of reach, for which `promise` and `value` are marked down.
    pub is_awkward: bool,
}

impl Outcome {
    /// The higher the better. Of two loads that hold everything, the steadier wins.
    pub fn merit(&self) -> f64 {
        if self.is_complete { self.promise + self.value } else { self.value }
    }
}

impl Packing<'_> {
    /// Up to `count` moves, the greedy one first. None are left once the load is finished.
    pub fn moves(&mut self, count: usize) -> Vec<Move> {
        let mut offers = Offers::new();
        let Some(space) = self.next_offers(count, &mut offers) else { return Vec::new() };
        let mut moves: Vec<Move> = offers.iter().map(|&(_, placed)| Move::Place(placed)).collect();
        moves.extend((moves.len() < count).then_some(Move::Skip(space)));
        moves.extend(self.has_next_stop().then_some(Move::NextStop));
        moves
    }

    /// Reach is costly to judge, so it is only looked at if the promise is above `to_beat`.
    pub fn complete(&mut self, to_beat: f64) -> Outcome {
        let mut outcome = self.finish_greedily();
        if self.catalogue.hold.minds_reach() && outcome.promise > to_beat {
            let boxes = self.out_of_reach(outcome.blocks);
            let kept = 1.0 - (OUT_OF_REACH * f64::from(boxes).sqrt()).min(MOST_FOR_REACH);
            outcome.promise -= outcome.promise.abs() * (1.0 - kept);
            (outcome.value, outcome.is_awkward) = (outcome.value * kept, boxes > 0);
        }
        outcome
    }

    fn finish_greedily(&mut self) -> Outcome {
        let hold = &self.catalogue.hold;
        let (mut outcome, mut offers) = (Outcome::default(), Offers::new());
        loop {
            let slide =
                if limits_the_centre(hold.van) { self.mass.slide(hold) } else { Ok([0; 3]) };
            if let Ok(slide) = slide {
                (outcome.blocks, outcome.value, outcome.slide) =
                    (self.placed.len(), self.value, slide);
            }
            if self.next_offers(1, &mut offers).is_none() {
                let hoped = self.value / (1.0 + IMBALANCE * slide.err().unwrap_or(0.0));
                outcome.promise = (hoped + outcome.value) / 2.0 + self.steadiness;
                outcome.is_complete = self.boxes_left == 0 && slide.is_ok();
                return Outcome { mark: self.mark, ..outcome };
            }
            self.make(Move::Place(offers[0].1));
        }
    }

    /// Passes over spaces and stops until a space takes a block. Returns that space's index.
    fn next_offers(&mut self, count: usize, offers: &mut Offers) -> Option<usize> {
        while self.boxes_left > 0 {
            self.work += 40 + self.spaces.len() as u64;
            match self.spaces.next() {
                Some((index, space)) => {
                    self.work += self.find_offers(space, count, offers);
                    if !offers.is_empty() {
                        return Some(index);
                    }
                    self.make(Move::Skip(index));
                }
                None if self.has_next_stop() => self.make(Move::NextStop),
                None => break,
            }
        }
        None
    }

    /// Finds the `count` best blocks for `space`, and returns the work done.
    fn find_offers(&self, space: Cuboid, count: usize, offers: &mut Offers) -> u64 {
        let catalogue = self.catalogue;
        let within = |axis: usize| catalogue.by_side[axis].within(space.side(axis));
        let [wide, long, high] = [within(X), within(Y), within(Z)];
        let due = catalogue.by_turn.within(self.turn as i32);
        let words = self.available.iter().zip(due).zip(wide).zip(long).zip(high);
        let words = words
            .map(|((((available, due), wide), long), high)| available & due & wide & long & high);
        let (mut site, mut to_beat, mut work) = (None, 0.0, 0);
        let mut patience = PATIENCE * REFUSALS * count;
        offers.clear();
        for (word, mut bits) in words.enumerate() {
            work += 1;
            while bits != 0 {
                let block = 64 * word + bits.trailing_zeros() as usize;
                bits &= bits - 1;
                // Blocks come by falling worth, and none scores more than its worth.
                if catalogue.ratings[block].worth <= to_beat || patience < REFUSALS {
                    return work;
                }
                let site = site.get_or_insert_with(|| {
                    work += 50 + 3 * (self.placed.len() + self.batches.len()) as u64;
                    Site::new(self, space)
                });
                if let Some(offer) = site.offer(block, to_beat, &mut work) {
                    offers.truncate(count - 1);
                    offers.insert(offers.partition_point(|it| it.0 >= offer.0), offer);
                    to_beat = offers.get(count - 1).map_or(0.0, |last| last.0);
                }
                patience -= if offers.is_empty() { 1 } else { REFUSALS };
            }
        }
        work
    }
}
