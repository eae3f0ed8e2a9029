//! Whether a block keeps the load in an order in which it can be loaded and delivered.

use smallvec::SmallVec;

use super::hold::Hold;
use super::packing::{Packing, Placed};
use crate::geometry::{Cuboid, X, Y, Z};
use crate::model::Wall;

type Indices = SmallVec<[usize; 32]>;

/// The blocks that could bar the way to one space.
pub struct Access<'a> {
    hold: &'a Hold<'a>,
    placed: &'a [Placed],
    /// Those that could have to come after a block in the space.
    ahead: Indices,
    /// The highest turn so far.
    turn: u32,
}

impl<'a> Access<'a> {
    pub fn to(packing: &'a Packing, space: &Cuboid, work: &mut u64) -> Self {
        let (hold, placed) = (&packing.catalogue.hold, &packing.placed[..]);
        let is_ahead = |other: &Cuboid| {
            let is_beyond = match hold.door {
                Wall::Top => other.meets_along(space, Y) & (other.lo[Z] > space.lo[Z]),
                _ => (other.hi[Y] > space.lo[Y]) & (other.lo[Z] <= space.hi[Z]),
            };
            is_beyond & other.meets_along(space, X) & (other.hi[Z] > space.lo[Z])
        };
        let mut ahead = Indices::new();
        // From the top, going up is always an order for one stop.
        if hold.door != Wall::Top || hold.turns > 1 || hold.has_lingerers {
            *work += 2 * placed.len() as u64;
            ahead.extend((0..placed.len()).filter(|&it| is_ahead(&placed[it].place)));
        }
        Self { hold, placed, ahead, turn: packing.turn }
    }

    /// Whether no stop is behind or under a later one, and some loading order still exists.
    pub fn admits(&self, new: &Placed, work: &mut u64) -> bool {
        // With very many stops, the sieve lets a few blocks through before their turn.
        if new.turn > self.turn {
            return false;
        }
        let (hold, mut after) = (self.hold, Indices::new());
        for &index in &self.ahead {
            let other = &self.placed[index];
            *work += 4;
            if other.turn <= new.covered_from && hold.precedes(&new.place, &other.place) {
                if other.turn < new.covered_from {
                    return false;
                }
                after.push(index);
            }
        }
        let is_covered = |other: &Placed| {
            *work += 3;
            other.covered_from > new.turn && hold.precedes(&other.place, &new.place)
        };
        let could_cover = new.turn < self.turn || hold.has_lingerers;
        if could_cover && self.placed.iter().rev().any(is_covered) {
            return false;
        }
        // From the rear, blocks can lock each other in.
        hold.door == Wall::Top || after.is_empty() || !self.closes_a_ring(new, after, work)
    }

    /// Whether something that comes after `new` has to come before it too.
    fn closes_a_ring(&self, new: &Placed, mut after: Indices, work: &mut u64) -> bool {
        let (hold, placed) = (self.hold, self.placed);
        let is_unreached =
            |index: &usize| placed[*index].turn == new.turn && !after.contains(index);
        let mut unreached: SmallVec<[usize; 64]> = (0..placed.len()).filter(is_unreached).collect();
        *work += 3 * placed.len() as u64;
        while let Some(index) = after.pop() {
            let place = &placed[index].place;
            if hold.precedes(place, &new.place) {
                return true;
            }
            *work += 3 * unreached.len() as u64;
            unreached.retain(|&mut other| {
                let follows = hold.precedes(place, &placed[other].place);
                after.extend(follows.then_some(other));
                !follows
            });
        }
        false
    }
}
