//! What every search shares: free spaces, whether a parcel may go somewhere, the order of steps.

mod bearing;
mod hold;
pub mod ledges;
mod order;
mod places;
mod rebuild;
mod resting;
mod spaces;
mod stacks;
mod stages;
mod stowage;
mod support;
#[cfg(test)]
mod tests;
mod weights;

pub use hold::{Ways, open_floor, passes_a_door, ways};
pub use order::order_steps;
pub use resting::{could_carry, has_resting_rule, is_delicate};
pub use spaces::Spaces;
pub use stacks::{Stacks, Tier, has_steady_bay, stands_a_corner};
pub use stages::in_stages;
pub use stowage::{Stowage, Stowed};
pub use support::{
    cover_by_one, holds as is_supported, is_propped, is_slender, least_cover, slenderness,
};
pub use weights::{Weights, limits_the_centre, most_weight};
