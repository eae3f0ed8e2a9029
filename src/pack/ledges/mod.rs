//! Packs a room parcel by parcel, onto free level surfaces, so that none is buried or walled in.
//!
//! The van is cut into [`rooms`] that each have one way out. The [`Contents`] of one are its
//! [`Ledge`]s and the parcels that made them. Which ledge a [`Piece`] takes is the search's choice.

mod company;
mod contents;
mod fitting;
mod ledge;
mod measures;
mod obstruction;
mod piece;
mod rect;
mod rooms;
#[cfg(test)]
mod tests;

pub use company::AtRisk;
pub use contents::Contents;
pub use fitting::Fitting;
pub use ledge::{Ledge, Usefulness};
pub use measures::Measures;
pub use obstruction::Obstruction;
pub use piece::{Piece, Stance, need};
pub use rect::{DEPTH, MOST_PARTS, RUN, Rect};
pub use rooms::{Room, Run, bay_room, by_side_doors, rooms};
