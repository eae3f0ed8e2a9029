//! The prices of a plan by zone, counted in the driver's turns to another zone.

/// Going on to the next zone where an area ends.
pub const CUT_BETWEEN_AREAS: f64 = 1.0;
/// Going on in mid-area, where the driver swaps stops and so has to turn back.
pub const CUT_WITHIN_AREA: f64 = 3.0;
/// Looking past one parcel for another.
pub const LOOK: f64 = 0.03;

/// A zone that turns out full, so that the loader needs a second answer.
pub const FULL: f64 = 3.0;
/// Each litre that a zone is likely to be short of.
pub const LITRE_SHORT: f64 = 0.1;
/// Each litre of known volume past the brim, which is certain to need another zone.
pub const LITRE_PAST_THE_BRIM: f64 = 2.0;

/// A parcel in the aisle, where it waits for the shelves and is then in the way.
pub const IN_THE_AISLE: f64 = 1.5;
/// A parcel in the middle of a van without racks, where people walk.
pub const IN_THE_WALKWAY: f64 = 0.1;
/// A parcel for each metre that its shelf is below the knees or above the shoulders.
pub const AWKWARD_METRE: f64 = 0.05;
/// A heavy parcel that has to be lifted to the chest.
pub const HEAVY_AND_HIGH: f64 = 6.0;
/// Offering a zone that a loader has called full. Only leaving the parcel behind is worse.
pub const CALLED_FULL: f64 = 1000.0;

/// A parcel away from its run, for which the driver turns to another zone and back.
pub const STRAY: f64 = 2.0;
/// A stray that shares its zone with the stop before or after it.
pub const STRAY_BESIDE_A_NEIGHBOUR: f64 = 0.5;
/// A stray for each metre from its run's zone.
pub const STRAY_METRE: f64 = 0.4;
/// Another zone for a parcel that is still to come. Its label may be printed already.
pub const MOVED: f64 = 0.2;

/// A door that gets more than this takes several turns, so that it can go on into the next zone.
pub const LITRES_IN_A_TURN: f64 = 60.0;
/// The share of the shelves' spare room that runs can fill, since each ends between two stops.
pub const SHELVES_FILLED: f64 = 0.95;
/// The litres from which a parcel goes to the floor to make room on the shelves for others.
pub const WORTH_SPILLING: f64 = 45.0;

/// With no more than this many in need of a zone, all others keep theirs.
pub const FEW: usize = 3;
/// A parcel that so many zones have had no room for goes to the floor.
pub const MOST_REFUSALS: usize = 2;
/// The most points at which a route may be cut. It keeps the work for a long route in bounds.
pub const MOST_CUTS: usize = 320;
/// How often more parcels are left behind so that the rest go in.
pub const MOST_SPILLS: usize = 8;
