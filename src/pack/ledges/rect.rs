//! Rectangles seen from above, in a room's own axes.

use arrayvec::ArrayVec;

use crate::geometry::{Cuboid, Mm};

/// From the room's far wall towards its way out.
pub const DEPTH: usize = 0;
/// Along that wall, in the direction in which the room is filled.
pub const RUN: usize = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rect {
    pub lo: [Mm; 2],
    pub hi: [Mm; 2],
}

/// Any more are slivers that cost more time than they give room.
pub const MOST_PARTS: usize = 8;

/// Maximal free rectangles, which may overlap. The largest comes first.
pub type Parts = ArrayVec<Rect, MOST_PARTS>;

impl Rect {
    #[inline]
    pub fn under(place: &Cuboid) -> Self {
        Self { lo: [place.lo[DEPTH], place.lo[RUN]], hi: [place.hi[DEPTH], place.hi[RUN]] }
    }

    #[inline]
    pub fn side(&self, axis: usize) -> Mm {
        self.hi[axis] - self.lo[axis]
    }

    /// Zero if it is empty.
    #[inline]
    pub fn area(&self) -> f32 {
        self.side(DEPTH).max(0) as f32 * self.side(RUN).max(0) as f32
    }

    #[inline]
    pub fn meets(&self, other: &Self) -> bool {
        (self.lo[0] < other.hi[0])
            & (other.lo[0] < self.hi[0])
            & (self.lo[1] < other.hi[1])
            & (other.lo[1] < self.hi[1])
    }

    #[inline]
    pub fn holds(&self, other: &Self) -> bool {
        (self.lo[0] <= other.lo[0])
            & (other.hi[0] <= self.hi[0])
            & (self.lo[1] <= other.lo[1])
            & (other.hi[1] <= self.hi[1])
    }

    #[inline]
    pub fn within(&self, other: &Self) -> Self {
        Self {
            lo: [self.lo[0].max(other.lo[0]), self.lo[1].max(other.lo[1])],
            hi: [self.hi[0].min(other.hi[0]), self.hi[1].min(other.hi[1])],
        }
    }

    #[inline]
    pub fn widened(&self, by: [Mm; 2]) -> Self {
        Self {
            lo: [self.lo[0] - by[0], self.lo[1] - by[1]],
            hi: [self.hi[0] + by[0], self.hi[1] + by[1]],
        }
    }

    #[inline]
    pub fn spanning(mut self, axis: usize, lo: Mm, hi: Mm) -> Self {
        (self.lo[axis], self.hi[axis]) = (lo, hi);
        self
    }
}

/// What is left of `parts` without `taken`, leaving out anything narrower than `least`.
#[inline]
pub fn subtract(parts: &[Rect], taken: &Rect, least: Mm) -> Parts {
    let mut left = Parts::new();
    for part in parts {
        if !part.meets(taken) {
            keep(&mut left, *part);
            continue;
        }
        for axis in [DEPTH, RUN] {
            if part.hi[axis] - taken.hi[axis] >= least {
                keep(&mut left, part.spanning(axis, taken.hi[axis], part.hi[axis]));
            }
            if taken.lo[axis] - part.lo[axis] >= least {
                keep(&mut left, part.spanning(axis, part.lo[axis], taken.lo[axis]));
            }
        }
    }
    left
}

/// Adds a part in its place by size, unless another holds it. It ousts those that it holds.
#[inline]
fn keep(parts: &mut Parts, part: Rect) {
    if parts.iter().any(|larger| larger.holds(&part)) {
        return;
    }
    while let Some(held) = parts.iter().position(|smaller| part.holds(smaller)) {
        parts.remove(held);
    }
    if parts.is_full() {
        parts.pop();
    }
    parts.push(part);
    let mut at = parts.len() - 1;
    while at > 0 && parts[at - 1].area() < part.area() {
        parts.swap(at - 1, at);
        at -= 1;
    }
}
