//! Which of a few dozen parcels fit a space.
//!
//! Each parcel is a bit. A table for each axis gives the parcels that need no more than a length
//! along it, so the parcels that fit a space are found with three lookups.

use std::ops::{BitAnd, BitOr, Shl};

use crate::geometry::{AXES, Mm, Size};

const STEPS: usize = 128;
const POSES: usize = 6;

pub struct Fitting<Mask> {
    /// A length shifted right by this is its step in the tables.
    shift: u32,
    /// By axis, step and pose.
    tables: [[[Mask; POSES]; STEPS]; 3],
}

impl<Mask> Fitting<Mask>
where
    Mask:
        Copy + From<u8> + BitOr<Output = Mask> + BitAnd<Output = Mask> + Shl<usize, Output = Mask>,
{
    /// From the sizes in which each parcel may stand. There may be no more parcels than bits.
    pub fn new<Sizes: Iterator<Item = Size>>(parcels: impl Iterator<Item = Sizes> + Clone) -> Self {
        let longest = parcels.clone().flatten().flatten().max().unwrap_or(1);
        let shift = (0..).find(|shift| (longest >> shift) < STEPS as Mm).unwrap_or(0);
        let mut tables = [[[Mask::from(0); POSES]; STEPS]; 3];
        for (bit, sizes) in parcels.enumerate() {
            for (pose, size) in sizes.enumerate() {
                for (table, need) in tables.iter_mut().zip(size) {
                    let mask = &mut table[(need >> shift) as usize][pose];
                    *mask = *mask | Mask::from(1) << bit;
                }
            }
        }
        for table in &mut tables {
            let mut so_far = [Mask::from(0); POSES];
            for masks in table {
                so_far = std::array::from_fn(|pose| so_far[pose] | masks[pose]);
                *masks = so_far;
            }
        }
        Self { shift, tables }
    }

    #[inline]
    pub fn those_in(&self, space: Size) -> Mask {
        let step = |length: Mm| ((length.max(0) >> self.shift) as usize).min(STEPS - 1);
        let [deep, long, high] = AXES.map(|axis| &self.tables[axis][step(space[axis])]);
        (0..POSES).fold(Mask::from(0), |fit, pose| fit | deep[pose] & long[pose] & high[pose])
    }
}
