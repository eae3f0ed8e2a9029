//! The numbers that steer the van planner, besides its [`prices`](super::prices). Worths are in
//! parcels of mean volume. A name that ends in `UNTIL` is the share of the budget at which a phase
//! ends, and mending gets the rest.

use std::ops::Range;

use crate::geometry::Mm;

// The schedule.

/// Enough narrow passes to tell the strategies apart.
pub const SCOUTING_UNTIL: f64 = 0.2;
/// A few parcels leave the passes little choice, and mending does more for them.
pub const SCOUTING_FEW_UNTIL: f64 = 0.05;
/// While a parcel is left or misplaced, the tight strategies are in the race as well.
pub const SCOUTING_TROUBLE_UNTIL: f64 = 0.3;
/// The less likely that a pass loads everything in order, the more is kept for mending.
pub const DEEPENING_UNTIL: f64 = 0.85;
pub const DEEPENING_TROUBLE_UNTIL: f64 = 0.6;
pub const DEEPENING_CROWDED_UNTIL: f64 = 0.4;
/// What is still amiss after that gets a short race with the bays filled to the brim.
pub const SCOUTING_BRIMFUL_UNTIL: f64 = 0.7;

// The race. Widths are in states of a beam.

/// Passes side by side. The number is fixed, so the plan does not depend on the threads.
pub const SCOUTS_PER_ROUND: usize = 4;
/// Scouts start narrow, so that even a short budget has a round, and double up to the widest.
pub const FIRST_SCOUT: usize = 2;
pub const WIDEST_SCOUT: usize = 6;
/// A tidy plan is left as it is after this many rounds in a row that each gain less than this share.
pub const PATIENCE: usize = 2;
pub const WORTHWHILE_GAIN: f64 = 0.01;
/// Wide enough to show how much work a state takes.
pub const FIRST_DEEP_BEAM: usize = 4 * WIDEST_SCOUT;
/// The share of its phase that the next beam is sized to reach, since that work varies.
pub const DEEPENING_AIM: f64 = 0.97;
/// Past this, a second pass gains more than a wider one.
pub const WIDEST_BEAM: usize = 1000;
/// Of the tidy strategies and of the tight ones. A tidy one often only wins once its beam is wide.
pub const KEPT_OF_EACH: usize = 3;

// The beam.

/// Fewer states than this are not worth handing to another thread.
pub const STATES_PER_TASK: usize = 32;
/// Tasks offer one in this many candidates more than the beam takes, since some will be twins.
pub const SURPLUS_ONE_IN: usize = 3;
/// One place in this many is kept for states in another bay than the leader's.
pub const RESERVED_ONE_IN: usize = 4;
/// Two places that differ by less than this make twins.
pub const GRAIN: Mm = 60;
/// So do worths that differ only in these low bits: about a twentieth of a parcel.
pub const WORTH_BITS_IGNORED: u32 = 9;
/// So that one good state does not crowd out all others.
pub const CHOICES_PER_STATE: usize = 4;
/// Only the most hopeful choices get their loss counted, which is the costly part.
pub const HOPES_PER_STATE: usize = 10;
/// How far behind its front the open floor is still looked at, and the most ledges in a room. They
/// make a step cost the same in any hold.
pub const FLOOR_IN_VIEW: Mm = 2500;
pub const MOST_LEDGES: usize = 60;
/// The parcels in a room that the next may still cover or lean on. Earlier ones are far stops.
pub const MOST_COMPANY: usize = 24;

// What free room is worth.

/// Each coming parcel counts this much of the one before: a space does not stay in reach for ever.
pub const FADING: f32 = 0.88;
/// The share of its worth that the top of a parcel keeps if most parcels may not rest on it.
pub const DELICATE_TOP: f32 = 0.2;
/// A strategy that pays less than this for an unsteady parcel counts room above that height too.
pub const TOPPLING_MINDED_FROM: f32 = 0.2;
/// With bays filled to the brim, a parcel stands unsteadily where that saves this much room.
pub const BRIMFUL_UNSTEADY_PRICE: f32 = 0.5;
/// Room in the aisle beside the same in a bay. Only a strategy in trouble means to use it.
pub const AISLE_WORTH: f32 = 0.2;
pub const TIGHT_AISLE_WORTH: f32 = 1.05;
/// The share by which room ahead of all parcels is worth more, which keeps the load closed up. A
/// bay with room to spare has less need of that.
pub const UNTOUCHED_BAY: f32 = 0.4;
pub const LEAST_UNTOUCHED_BAY: f32 = 0.05;
pub const UNTOUCHED_FLOOR: f32 = 0.1;
pub const TIGHT_UNTOUCHED: f32 = 0.15;
/// For how many parcels that fit no bay a tight strategy keeps the aisle in shape.
pub const BULKY_IN_VIEW: usize = 4;

// Sharing the route out over the bays. A fill is the parcels' share of the bays' volume.

/// Up to this fill, or this share of a bare hold, there is room to spare.
pub const ROOMY: f32 = 0.55;
/// At this fill, no room is left to spend on lying flat and low.
pub const FULL: f32 = 0.8;
/// From this fill on, all bays get the same share. Below it, one at an awkward height gets less.
pub const EVEN_FROM: f32 = 0.5;
pub const LEAST_AWKWARD_SHARE: f32 = 0.5;
/// Past this fill, each bay is filled to the brim before the next.
pub const SPREADABLE: f32 = 0.65;
/// In even shares. A little over one keeps room in hand for the parcels that are loaded last.
pub const HASTE: f32 = 1.02;
pub const HASTE_TO_THE_BRIM: f32 = 2.0;
/// How far ahead of its pace a bay may be for nothing: about one parcel.
pub const LEEWAY: Mm = 250;
/// The price of each arm's reach beyond that, if all of the bays' room were spare.
pub const AHEAD: f32 = 30.0;
/// A stop may move on if its bay has less room than this for each further parcel, lest it be split.
pub const ROOM_FOR_A_STOP: f32 = 4.0;
/// No round of mixed parcels fills more of a van, so a tight strategy does not try to.
pub const MOST_FIFTHS_FILLED: i64 = 4;

// Variations.

/// The chance of moving weight when axles or balance may be the trouble.
pub const SHIFTING: f64 = 0.6;
/// The chance that a tidy strategy in trouble gives up comfort, and what it then pays for an
/// unsteady parcel.
pub const GIVING_UP_COMFORT: f64 = 0.3;
pub const UNSTEADY_PRICES: [f32; 4] = [f32::INFINITY, 2.0, 0.5, 0.1];
/// Factors on a price or worth. Smaller steps seldom change a place.
pub const FACTORS: [f32; 4] = [0.5, 0.7, 1.4, 2.0];
/// What a price of nothing is raised to first, so that a factor can act on it.
pub const LEAST_HOP: f32 = 0.1;
pub const LEAST_SCATTERED: f32 = 0.3;
pub const HASTES: [f32; 4] = [1.0, 1.05, 1.15, HASTE_TO_THE_BRIM];
/// Factors on the broad face by which a stop's parcels are ordered. The broadest still tend to lead.
pub const SHUFFLE_NOISE: Range<f64> = 0.5..1.0;
/// Where the used part of each bay starts and ends, in shares of its length. The middle is always in.
pub const STRETCHES: [Range<f32>; 2] = [0.0..0.4, 0.6..1.0];
/// Prices that draw the weight to one side or end.
pub const LEANS: Range<f32> = -1.0..1.0;

// Variations of a tight strategy that still leaves or misplaces a parcel. They range widely, since
// what gets the last few parcels in differs from day to day.

pub const WALLED_IN_PRICES: [Option<f32>; 4] = [None, Some(0.1), Some(0.5), Some(2.0)];
pub const TIGHT_UNSTEADY_PRICES: [f32; 4] = [0.0, 0.1, 0.3, 1.0];
pub const TIGHT_HOPS: [f32; 3] = [0.0, 0.05, 0.3];
pub const UNTOUCHED_WORTHS: Range<f32> = 0.0..0.5;
pub const AISLE_WORTHS: Range<f32> = 0.3..1.3;
/// What these prices are brought down to before a factor acts, so that they stay worth paying.
pub const MOST_LEFT_BEHIND: f32 = 30.0;
pub const MOST_UNDERFOOT: f32 = 10.0;
