//! What a scan, a tick or a change means for the day.
//!
//! Everything here answers with a typed outcome, which the interface and `stowplan scan` put into
//! words. The stored plan is always whole and valid: what is aboard, and a place for all that is
//! to come. A scan may rearrange the latter, so a `StepRef` holds only until the next write. A
//! parcel's index holds until the plan is changed, and its id for good.

pub mod change;
mod checklist;
pub mod containers;
mod dock;
#[cfg(test)]
pub mod fixtures;
pub mod handout;
pub mod late;
mod lookup;
pub mod opening;
mod paper;
mod piles;
mod restoring;
mod scanning;
#[cfg(test)]
mod tests;
mod ticking;
pub mod transfer;
mod unloading;
pub mod way;
mod writing;
mod zoning;

pub use checklist::{Checklist, Fate};
pub use dock::Dock;
pub use lookup::Candidate;
pub use piles::Piled;
pub use scanning::Answer;
pub use ticking::TickError;
pub use zoning::Objection;
