//! Lengths, weights and cuboids, all in whole numbers so that geometry needs no tolerances.
//!
//! Seen from the rear door, `X` runs from the left wall to the right, `Y` from the cab wall to the
//! rear door, and `Z` up from the floor.

mod cuboid;
mod grid;
mod weight;

pub use cuboid::Cuboid;
pub use grid::Grid;
pub use weight::Weight;

/// A length in millimetres.
pub type Mm = i32;
/// Lengths along `X`, `Y` and `Z`.
pub type Size = [Mm; 3];
/// Distances from the corner where the left wall, the cab wall and the floor meet.
pub type Point = [Mm; 3];

pub const X: usize = 0;
pub const Y: usize = 1;
pub const Z: usize = 2;
pub const AXES: [usize; 3] = [X, Y, Z];

/// The longest side of any parcel or hold. It keeps every sum of volumes within an `i64`.
pub const LONGEST_SIDE: Mm = 30_000;

/// In cubic millimetres.
pub const LITRE: i64 = 1_000_000;

/// In cubic millimetres.
#[inline]
pub fn volume(size: Size) -> i64 {
    base_area(size) * i64::from(size[Z])
}

/// In square millimetres.
#[inline]
pub fn base_area(size: Size) -> i64 {
    i64::from(size[X]) * i64::from(size[Y])
}

/// Whether `size` goes into `room` as it stands, without turning.
#[inline]
pub fn fits(size: Size, room: Size) -> bool {
    size[X] <= room[X] && size[Y] <= room[Y] && size[Z] <= room[Z]
}

/// A length in centimetres as people write it: `41`, `40.5`.
pub fn cm(length: Mm) -> String {
    (f64::from(length) / 10.0).to_string()
}
