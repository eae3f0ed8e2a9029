//! The numbers that steer the belt planner. Prices are in hops to another bay. They, and the
//! worths of room, were fitted to shuffled real rounds.

use crate::geometry::Mm;
use crate::solve::prices::Prices;

// What a place costs.

/// A stray parcel makes two hops or scatters a stop, which is just better than setting it aside.
pub const SET_ASIDE: f32 = 2.5;
pub const PRICES: Prices = Prices {
    plug: 2.0 * SET_ASIDE,
    off_centre: 2.0 * SET_ASIDE,
    tall_and_free: 2.0 * SET_ASIDE,
    heavy_on_light: 1.5,
    heavy_and_high: 3.0,
    scattered: 1.7,
    overflow: 1.0,
    hop: 1.0,
    moved: 1.0,
    dug: 0.35,
    far: 0.55,
    unpropped: 5.0,
    on_edge: 0.07,
    envelope: 1.3,
    perched: 0.08,
    height: 0.15,
    ..Prices::NOTHING
};
/// For lying an arm's reach from its turn along the shelf. It grows with the square.
pub const OUT_OF_TURN: f32 = 0.8;

/// The price of a cubic millimetre that would have been used, where the coming parcels need this
/// share of what is left.
pub fn price_of_room(pressure: f32) -> f32 {
    1.3e-7 * libm::powf(pressure.clamp(0.0, 1.1), 1.8)
}

// Turns along a shelf.

/// A parcel's share of the shelf grows with this power of its need, since small ones take gaps too.
pub const SHARE_BY_NEED: f32 = 0.6;
/// A turn moves with the parcels that are aboard this many turns before and after it, unless they
/// are further astray than the second number.
pub const FOLLOWED: usize = 5;
pub const ASTRAY: Mm = 900;
/// Only earlier stops may go on top, so a parcel on the shelf keeps this far towards them, and one
/// on top this far towards the later ones.
pub const STAGGER: Mm = 90;

// What free room is worth.

/// A parcel is large from this share of the mean need in its stretch.
pub const LARGE: f32 = 0.6;
/// Above 1, a space that takes any parcel is worth more than two that each take half of them.
pub const CHOOSINESS: f32 = 1.3;
/// Stacks from a belt stay low, so a base is worth this many millimetres more than its headroom,
/// and headroom past the second number nothing.
pub const AREA_BONUS: f32 = 310.0;
pub const USED_HEIGHT: Mm = 700;
/// For a first guess at the room that a place spoils: the strip in front of it up to a depth, what
/// lies behind it, and the rest of a top that it stands on.
pub const SPOILT_IN_FRONT: (f32, Mm) = (1.6, 330);
pub const SPOILT_BEHIND: f32 = 0.1;
pub const SPOILT_BESIDE: f32 = 0.22;
/// Prices of room are guesses, and say less between two bays than within one.
pub const TRUST_BETWEEN_BAYS: f32 = 0.38;

// How far a scan looks, so that it costs the same in a hold of any length.

/// The stretch of shelf round a parcel's turn that is looked at first, and the most that ever is.
pub const NEAR: Mm = 2000;
pub const WIDEST: Mm = 4000;
/// How many spots in one bay get their loss of room counted.
pub const LISTED: usize = 24;
/// How many distinct spots are offered in the parcel's own bay. Each other bay offers its best.
pub const AT_HOME: usize = 6;
/// How many places are tried for one parcel.
pub const MOST_TRIED: usize = 10;
/// How many other parcels one place may send to other bays.
pub const MOST_STRAYS: usize = 2;
/// How many times the price of room is raised in each try at packing a stretch.
pub const THRIFT: [f32; 3] = [1.0, 6.0, 100.0];
/// A parcel that could go this much deeper does not stand in front of anything.
pub const GAP_BEHIND: Mm = 50;
/// A parcel closes up to its neighbour rather than leave a narrower gap.
pub const LEAST_GAP: Mm = 60;

// Spreading a plan out.

/// How full a bay may be planned, by need. Past the first, ever more parcels find no place at once.
pub const FULLEST: [f32; 3] = [0.67, 0.74, 0.81];
/// The beam, as wide as one scan can wait for.
pub const SPREADING_WIDTH: usize = 4;
