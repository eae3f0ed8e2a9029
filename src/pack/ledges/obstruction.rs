//! What a parcel, a rack or an obstacle takes from the ledges round it.

use super::ledge::Ledge;
use super::rect::{DEPTH, Rect};
use crate::geometry::{Cuboid, Mm, Z};

/// Something that takes room from the ledges below its top.
#[derive(Clone, Copy, Debug)]
pub struct Obstruction {
    pub footprint: Rect,
    /// The footprint with its slack and with all that it hides from the way out.
    pub shadow: Rect,
    /// Ledges whose ceiling is under this are not affected.
    pub underside: Mm,
    pub top: Mm,
}

impl Obstruction {
    /// A parcel or rack, which reaches down to the floor with what carries it.
    pub fn standing(place: &Cuboid, slack: Mm, shadows: bool) -> Self {
        let footprint = Rect::under(place);
        let mut shadow = footprint.widened([slack; 2]);
        if shadows {
            shadow.lo[DEPTH] = Mm::MIN / 2;
        }
        Self { footprint, shadow, underside: 0, top: place.hi[Z] }
    }

    /// An obstacle, which may hang from the roof and which parcels are lifted over.
    pub fn fixed(place: &Cuboid) -> Self {
        Self { underside: place.lo[Z], ..Self::standing(place, 0, false) }
    }

    /// What it takes from this ledge. A top at the same height is kept clear, so that each parcel
    /// has one bearer.
    pub fn takes(&self, ledge: &Ledge) -> Option<&Rect> {
        let taken = if self.top > ledge.z { &self.shadow } else { &self.footprint };
        let is_hit = self.top >= ledge.z && self.underside < ledge.ceiling;
        (is_hit && ledge.free.iter().any(|part| part.meets(taken))).then_some(taken)
    }
}
