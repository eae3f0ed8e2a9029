//! The numbers that steer the block search. A name that ends in `UNTIL` is the share of the budget
//! at which a search's turn ends. Work is in the unit of [`speed::BLOCKS`].

use crate::geometry::Mm;
use crate::solve::speed;

// Which search gets the job.

/// The search over single parcels is too slow for more parcels than this.
pub const MOST_SINGLY: usize = 1000;
/// Blocks try every space again for each stop, which is slower still in a round longer than this.
pub const MOST_STOPS: usize = 400;
/// A parcel round suits the van planner better than blocks, so that goes first and gets more.
pub const ROUND_SINGLY_UNTIL: f64 = 0.6;
/// Where obstacles keep blocks from sliding into balance, the van planner gets the other half.
pub const PINNED_BLOCKS_UNTIL: f64 = 0.5;
/// On a few boxes these two soon have nothing new to try, so the puzzle search gets the most.
pub const PUZZLE_BLOCKS_UNTIL: f64 = 0.1;
pub const PUZZLE_SINGLY_UNTIL: f64 = 0.4;
/// A lane is tried if the load so far would fill less than this share of it,
pub const LANE_FILL: f64 = 0.6;
/// and gets this share of the budget on top.
pub const LANE_SHARE: f64 = 0.05;

// Making blocks.

/// Blocks made for each second of effort, so that making them takes a small part of it.
pub const BLOCKS_PER_SECOND: f64 = 40_000.0;
/// Every move sifts all blocks, so more would slow the search down.
pub const MOST_BLOCKS: f64 = 8000.0;
/// Blocks of like boxes are cheap, so any effort allows this many, and some more for each pose.
pub const LEAST_BLOCKS: usize = 1000;
pub const BLOCKS_PER_POSE: usize = 4;
/// Ratios from one count of boxes in a row to the next. The first that gives few enough is taken.
pub const GROWTHS: [f64; 6] = [1.0, 1.15, 1.3, 1.6, 2.0, 4.0];
/// With fewer boxes to an article than this, joined blocks pay.
pub const VARIED: f64 = 6.0;
/// The share of its bounding box that a joined block must fill. The rest is lost for good.
pub const LEAST_FILL: f64 = 0.975;
/// Pairs looked at for each joined block that is wanted, since there are far too many for all.
pub const TRIES_PER_BLOCK: usize = 200;

// A block's score.

/// Worth falls by this power of the count of boxes: small ones are better kept for later gaps.
pub const FEW_BOXES: f64 = 0.1;
/// The share of its worth that the seed decides, which is only enough to break near ties.
pub const JITTER: f64 = 0.002;
/// A face counts as covered if the gap is at most this share of the block's side.
pub const NEAR: f32 = 0.05;
/// The share of its surface that any block counts as covered, so that no score is zero.
pub const LEAST_COVERED: f32 = 0.05;
/// A load that takes less than this share of the hold can afford to lay slender boxes down.
pub const ROOMY: f64 = 0.75;
/// The share of its worth that a block keeps if it stands them up even so: a last resort.
pub const TIPPY_WORTH: f64 = 0.05;
/// How many times more a block is worth if only the floor can carry it, since that runs out first.
pub const FLOOR_WORTH: f64 = 4.0;
/// Turns the logarithm of a box's density and weight over the mean into its heaviness. That stays
/// under 1, so that no height is ruled out.
pub const HEAVINESS: f64 = 0.6;
pub const MOST_HEAVINESS: f64 = 0.9;

// A load's score.

/// The share of its value that a load may give up to have its weight low.
pub const STEADINESS: f64 = 0.15;
/// The share of its value that it loses for each share of the hold by which it misses its balance.
pub const IMBALANCE: f64 = 4.0;
/// The share of its value that it loses for a box out of reach. That grows with the root of their
/// count, up to the second share.
pub const OUT_OF_REACH: f64 = 0.003;
pub const MOST_FOR_REACH: f64 = 0.03;

// Styles. The axis whose distance from the corner counts most is filled last.

pub const WALL_BY_WALL: [Mm; 3] = [1, 3, 2];
pub const LAYER_BY_LAYER: [Mm; 3] = [1, 1, 30];
/// For a long hold with an open top.
pub const FROM_ABOVE: [Mm; 3] = [1, 1, 5];
/// About the share of a hold that gets filled when stops have to be kept in order.
pub const FILL_WITH_STOPS: f64 = 0.82;

// The beam.

/// In loads. It keeps the memory small, however long the search runs.
pub const WIDEST: usize = 600;
/// Once everything is in, beams up to this width still look for a steadier load.
pub const WIDEST_WHEN_WHOLE: usize = 8;
/// And up to this width for one with every box within reach.
pub const WIDEST_WHEN_AWKWARD: usize = 32;
/// However short the budget, each style gets one greedy pass while the work stays under this.
pub const FIRST_LOOK: u64 = speed::BLOCKS / 50;
/// Once this share of the budget is used, the worse half of the styles drops out after each width.
pub const RACE_FROM: f64 = 0.02;
/// The most times wider that the last beam is. With more in hand, two more beams fit.
pub const LAST_GROWTH: f64 = 4.5;
/// How many more blocks are looked at for each move that is wanted, once one block fits.
pub const PATIENCE: usize = 16;
/// Before any block fits, this many times as many are looked at.
pub const REFUSALS: usize = 32;

// Large loads.

/// With this many spaces, keeping every gap in mind costs more than it gains.
pub const CROWD: usize = 200;
/// Then a space of under one part in this many of the hold is forgotten,
pub const GAP_ONE_IN: i64 = 200;
/// once this many stops have had no use for it.
pub const MOST_PASSES: u32 = 3;
/// Beyond this many boxes, or this much work on them, a few more are not worth the time.
pub const LARGEST_TOPPED_UP: usize = 300;
pub const TOP_UP_WORK: u64 = 300_000;

/// Under this share of the hold, it is not for want of room that a box is left behind.
pub const SPARSE: f64 = 0.25;
