//! The numbers that steer mending. Costs are in the unit of a plan's prices, and work in that of
//! [`speed::MEND`].

use std::ops::Range;

use crate::geometry::Mm;
use crate::model::body::ARM_REACH;
use crate::solve::prices::Prices;
use crate::solve::speed;

/// Chains that run side by side. The number is fixed, so the plan does not depend on the threads.
pub const CHAINS: u64 = 4;
/// The chains compare notes this often, so that all stop soon after one has mended everything.
pub const WORK_PER_ROUND: u64 = speed::MEND / 200;
/// Past this much work, one try at a better load is not worth the wait.
pub const MOST_WORK: u64 = speed::MEND / 10;

/// What a chain counts the volume of a mean parcel left behind as, in misplaced parcels.
pub const VOLUME_LEFT: f64 = 3.0;

// Ruin.

/// Parcels taken out in one step, besides what rests on them. More seldom all go back in.
pub const MOST_TAKEN: usize = 8;
/// Parcels left behind that one step tries. Each failure costs a search of the whole van.
pub const MOST_MISSING_TRIED: usize = 3;
/// The share of steps that start at a shortcoming. The others may make room for it elsewhere.
pub const FOCUS: f64 = 0.6;
/// Random factors on a neighbour's distance, so that one spot is not always ruined alike.
pub const DISTANCE_NOISE: Range<i32> = 2..5;
/// The same in tenths of a parcel's volume, for the order in which they go back.
pub const VOLUME_NOISE: Range<i64> = 7..10;

// Recreate.

/// Harm is the costly part to work out, so it is done for no more places than this.
pub const MOST_TRIED: usize = 150;
/// For each kilogram over an axle or balance limit: any excess outweighs a misplaced parcel.
pub const EXCESS: f64 = 10.0 * Prices::OF_A_PLAN.misplaced as f64;
/// Standing on edge or in the aisle costs this many times as much as in a finished plan, since it
/// also spoils places for later parcels.
pub const SPOILING: f32 = 3.0;
/// This far from the nearest stop in its bay, a parcel counts as wholly out of run.
pub const OUT_OF_RUN_AT: Mm = 3 * ARM_REACH;
/// For the hold's whole width, length and height. Under a hop, it only packs parcels into corners.
pub const PULL: [f64; 3] = [0.1, 0.3, 0.2];
/// A chain draws its pull, and the most noise on a place's cost, anew for each step.
pub const RANDOM_PULL: [Range<f64>; 3] = [0.0..0.5, 0.0..2.0, -0.5..1.0];
pub const RANDOM_NOISE: Range<f64> = 0.0..0.3;
/// Factors on the lesser costs while a parcel is left or misplaced, when packing tight comes first.
pub const TIDINESS_IN_TROUBLE: [f64; 2] = [0.0, 0.1];

// Axles and balance.

/// The positions tried for a slide, on each axis: about one in every 15 cm of a van.
pub const NOTCHES: Mm = 24;
/// Parcels moved before any is left behind. They go by how much they help, so later ones do little.
pub const MOST_MOVES: usize = 60;
/// A large load sheds one in this many parcels at a time, since each time costs a rebuild.
pub const SHED_ONE_IN: usize = 400;
