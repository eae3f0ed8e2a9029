//! How far a parcel may stand over a ledge, and how close to its neighbours.

use crate::geometry::Mm;
use crate::model::{Parcel, Van};
use crate::pack::cover_by_one;

/// Whatever the profile allows, this share of each side of a parcel's base is carried.
const LEAST_COVER: f64 = 0.75;

/// The measures that hold for every room of one van.
#[derive(Clone, Copy, Debug)]
pub struct Measures {
    /// The share of each side of a base that is carried.
    pub cover: f64,
    /// How much longer than its ledge a parcel may be, in 1024ths of the ledge.
    pub overhang: Mm,
    pub slack: Mm,
    /// No parcel is narrower.
    pub narrowest: Mm,
}

impl Measures {
    /// For packing those of `parcels` that `to_load` lists.
    pub fn of(van: &Van, parcels: &[Parcel], to_load: &[usize]) -> Self {
        // Pressure also goes down past an overhang, onto a stack that is not followed here.
        let has_strengths = parcels.iter().any(|parcel| parcel.strength != [None; 3]);
        let cover = if has_strengths { 1.0 } else { cover_by_one(van.support).max(LEAST_COVER) };
        let sides = to_load.iter().flat_map(|&index| parcels[index].sides);
        Self {
            cover,
            overhang: (1024.0 / cover - 1024.0) as Mm,
            slack: van.slack,
            narrowest: sides.min().unwrap_or(1),
        }
    }

    /// The longest side of a parcel that a ledge this long carries.
    #[inline]
    pub fn longest_on(&self, side: Mm) -> Mm {
        side + ((side * self.overhang) >> 10)
    }
}
