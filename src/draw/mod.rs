//! A plan as pictures and words, for screen and paper alike.
//!
//! Every string that leaves here has passed [`text::safe`], so it can go to a terminal as it is.

pub mod blocks;
pub mod cartons;
pub mod comparison;
mod drawing;
pub mod elevation;
#[cfg(test)]
pub mod fixtures;
pub mod round;
pub mod shelves;
mod spot;
pub mod stages;
pub mod summary;
#[cfg(test)]
mod tests;
pub mod text;
pub mod view;
pub mod words;
pub mod zone_words;

pub use drawing::{Angle, Drawing, Sight, View};
pub use spot::{BY_EYE, Spot};
