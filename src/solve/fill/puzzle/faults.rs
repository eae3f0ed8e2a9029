//! What is wrong with where a box stands, in about the millimetres that would put it right.

use arrayvec::ArrayVec;

use super::tuning::{
    FLAW, MEMORY, MOST_BOXES, RISE, SHARE_FOR_CENTRE, SHARE_FOR_CORNERS, SHARED_AMONG,
    TOO_HIGH_PER_MM, UNSUPPORTED,
};
use crate::geometry::{Cuboid, Mm, Weight, X, Y, Z};
use crate::model::{Parcel, Support, SupportRule, Wall};
use crate::solve::fill::hold::Hold;

/// Obstacles beyond this many are left to the checker.
const MOST_OBSTACLES: usize = 16;
const MOST_THINGS: usize = MOST_BOXES + MOST_OBSTACLES;
/// What a box can be at fault with: another box or an obstacle, the roof, or its footing.
const CAUSES: usize = MOST_THINGS + 2;
const ROOF: usize = MOST_THINGS;
const FOOTING: usize = MOST_THINGS + 1;

/// A box or an obstacle. Boxes are kept in an order in which none is under an earlier one.
#[derive(Clone, Copy, Debug, Default)]
pub struct Piece {
    /// With its slack.
    pub place: Cuboid,
    /// An index in the job's parcels to load. Obstacles are numbered after them.
    pub id: usize,
    /// The cost of its faults and of all the pieces before it.
    pub total: f32,
}

/// What the rules and the search so far say about one box.
#[derive(Clone, Debug)]
struct Terms {
    /// One bit for each box that it may not stand behind, and that it may not rest on.
    not_behind: u64,
    not_on: u64,
    highest_base: Mm,
    /// How much a fault counts, by its cause.
    emphasis: [f32; CAUSES],
}

/// An earlier piece that a box would be at fault with, at some heights.
#[derive(Clone, Copy)]
struct Near {
    id: usize,
    heights: (Mm, Mm),
    /// How far the box would have to slide to be clear of it.
    depth: f32,
    shared_area: f32,
}

pub struct Faults {
    terms: Vec<Terms>,
    roof: Mm,
    slack: Mm,
    rule: SupportRule,
    /// The share of a box's base that has to be carried for the rule to hold, or be likely to.
    share: f32,
}

impl Faults {
    pub fn new(hold: &Hold, parcels: &[&Parcel]) -> Self {
        let van = hold.van;
        let terms = |this: &&Parcel| {
            let those = |is_one: &dyn Fn(&Parcel) -> bool| {
                parcels.iter().rev().fold(0, |bits, other| bits << 1 | u64::from(is_one(other)))
            };
            let weight = this.counted_weight();
            let is_too_weak = |max: Weight| weight > max * SHARED_AMONG;
            Terms {
                not_behind: those(&|other| hold.door == Wall::Rear && other.outlasts(this)),
                not_on: those(&|lower| {
                    !van.may_rest(this, lower) || lower.max_load.is_some_and(is_too_weak)
                }),
                highest_base: van.highest_base(this),
                emphasis: [1.0; CAUSES],
            }
        };
        let Support { rule, share } = van.support;
        let share = match rule {
            SupportRule::Area | SupportRule::Single => share as f32,
            SupportRule::Centre => SHARE_FOR_CENTRE,
            SupportRule::Corners => SHARE_FOR_CORNERS,
            SupportRule::None => 0.0,
        };
        let terms = parcels.iter().map(terms).collect();
        Self { terms, roof: van.cargo[Z], slack: van.slack, rule, share }
    }

    /// The hold's obstacles, as the pieces that come before all boxes.
    pub fn obstacles(&self, hold: &Hold) -> Vec<Piece> {
        let numbered = hold.obstacles.iter().take(MOST_OBSTACLES).zip(self.terms.len()..);
        numbered.map(|(&place, id)| Piece { place, id, total: 0.0 }).collect()
    }

    /// Moves the last of `pieces` to the height where its faults cost least, and returns its total.
    #[inline]
    pub fn settle(&self, pieces: &mut [Piece]) -> f32 {
        let Some((piece, earlier)) = pieces.split_last_mut() else { return 0.0 };
        let mut near = ArrayVec::new();
        self.find_near(piece, earlier, &mut near);
        let emphasis = &self.terms[piece.id].emphasis;
        let tops = near.iter().filter(|it| it.shared_area > 0.0).map(|it| it.heights.1);
        let (mut least, mut base) = (f32::MAX, 0);
        for z in tops.chain([0]) {
            let mut cost = 0.0;
            self.for_each(piece, z, &near, |cause, size| cost += emphasis[cause] * (FLAW + size));
            if cost < least {
                (least, base) = (cost, z);
            }
        }
        piece.place = piece.place.moved(Z, base - piece.place.lo[Z]);
        piece.total = earlier.last().map_or(0.0, |it| it.total) + least;
        piece.total
    }

    /// Makes the faults of the boxes from `first` on count more, and all others less.
    pub fn emphasise(&mut self, pieces: &[Piece], first: usize) {
        let all = self.terms.iter_mut().flat_map(|it| &mut it.emphasis);
        all.for_each(|it| *it = 1.0 + (*it - 1.0) * MEMORY);
        for (index, piece) in pieces.iter().enumerate().skip(first) {
            let (mut near, mut causes) = (ArrayVec::new(), ArrayVec::<_, CAUSES>::new());
            self.find_near(piece, &pieces[..index], &mut near);
            self.for_each(piece, piece.place.lo[Z], &near, |cause, _| causes.push(cause));
            for cause in causes {
                self.terms[piece.id].emphasis[cause] += RISE;
                if let Some(other) = self.terms.get_mut(cause) {
                    other.emphasis[piece.id] += RISE;
                }
            }
        }
    }

    pub fn forget(&mut self) {
        self.terms.iter_mut().for_each(|it| it.emphasis.fill(1.0));
    }

    #[inline]
    fn find_near(&self, piece: &Piece, earlier: &[Piece], near: &mut ArrayVec<Near, MOST_THINGS>) {
        let (this, not_behind) = (&piece.place, self.terms[piece.id].not_behind);
        for &Piece { place: other, id, .. } in earlier {
            let forwards =
                if not_behind >> id & 1 == 1 { Mm::MAX } else { this.hi[Y] - other.lo[Y] };
            let sideways = (this.hi[X] - other.lo[X]).min(other.hi[X] - this.lo[X]);
            let depth = sideways.min(forwards).min(other.hi[Y] - this.lo[Y]);
            if depth > 0 {
                let shared = |axis| (this.shared(&other, axis) - self.slack).max(0) as f32;
                // No box goes under an earlier box, though it may go under an obstacle.
                let is_over_box = this.meets_along(&other, Y) & (id < self.terms.len());
                let heights = (if is_over_box { -self.roof } else { other.lo[Z] }, other.hi[Z]);
                let shared_area = shared(X) * shared(Y);
                near.push(Near { id, heights, depth: depth as f32, shared_area });
            }
        }
    }

    /// Reports the cause and the size of each fault that the box would have with its base at `z`.
    #[inline]
    fn for_each(&self, piece: &Piece, z: Mm, near: &[Near], mut report: impl FnMut(usize, f32)) {
        let (place, terms) = (&piece.place, &self.terms[piece.id]);
        let (top, mut carried) = (z + place.side(Z), 0.0_f32);
        let too_high = (top - self.roof).max(z - terms.highest_base);
        if too_high > 0 {
            report(ROOF, TOO_HIGH_PER_MM * too_high as f32);
        }
        for other in near {
            let sunk = (other.heights.1 - z).min(top - other.heights.0);
            if sunk > 0 {
                report(other.id, sunk as f32 * other.depth / (sunk as f32 + other.depth));
            } else if other.heights.1 == z && other.shared_area > 0.0 {
                if terms.not_on >> other.id & 1 == 1 {
                    report(other.id, other.depth);
                }
                carried = match self.rule {
                    SupportRule::Single => carried.max(other.shared_area),
                    _ => carried + other.shared_area,
                };
            }
        }
        let base = (place.side(X) - self.slack) as f32 * (place.side(Y) - self.slack) as f32;
        if z > 0 && carried < self.share * base {
            report(FOOTING, UNSUPPORTED * (self.share - carried / base));
        }
    }
}
