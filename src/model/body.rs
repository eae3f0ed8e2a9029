//! What a person can reach, step over and lift: the measures of a load that a loader accepts.

use crate::geometry::{Mm, Weight};

/// How far along a shelf the driver reaches without taking a step.
pub const ARM_REACH: Mm = 600;
/// The narrowest gap that the driver gets through sideways.
pub const WALKWAY: Mm = 300;
/// The highest thing that the driver steps over.
pub const STEP_OVER: Mm = 400;
/// A slender parcel that stands higher than this needs a wall and a strap.
pub const STRAP_HEIGHT: Mm = 500;
/// Above this, a step warns of a heavy lift unless the van sets its own `lift`.
pub const HEAVY_LIFT: Weight = Weight::from_whole_kg(15);
/// A piece above this takes two people or a truck, and flattens a carton.
pub const CRUSHING: Weight = Weight::from_whole_kg(50);
/// How far past the load's face a loader can still put a box down.
pub const LOADING_REACH: Mm = 1000;

/// The sideways pull that a load must stand, as a share of its weight.
pub const CORNERING_G: f64 = 0.5;
/// How much higher than listed a parcel may turn out: machines measure in steps, and boxes bulge.
pub const SIZE_DOUBT: Mm = 10;

/// A parcel on edge leans on what is no further off than this.
pub const LEANING_GAP: Mm = 20;

/// How awkward a shelf at this height is: zero between the knees and the shoulders.
pub fn awkwardness(shelf: Mm) -> Mm {
    (500 - shelf).max(shelf - 1400).max(0)
}

/// Whether a parcel with its base at this height is a heavy lift to the chest or higher.
pub fn is_hard_to_lift(weight: Option<Weight>, base: Mm) -> bool {
    base > 1100 && weight.is_some_and(|weight| weight > HEAVY_LIFT)
}

/// Whether a parcel is over 5 kg and over three times the other. Unknown weights are neither.
pub fn is_much_heavier(upper: Option<Weight>, lower: Option<Weight>) -> bool {
    upper.zip(lower).is_some_and(|(upper, lower)| upper > Weight::from_whole_kg(5).max(lower * 3))
}

/// Whether a piece is heavy, and over three times as heavy as the one under it.
#[inline]
pub fn crushes(upper: Weight, lower: Weight) -> bool {
    upper > CRUSHING && upper > lower * 3
}
