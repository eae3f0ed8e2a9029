//! What the product is about: parcels, vans and plans. No file format and no search lives here.

#[cfg(test)]
pub mod arbitrary;
pub mod body;
pub mod cartons;
mod driving;
#[cfg(test)]
pub mod fixtures;
pub mod freight;
mod grouping;
mod inches;
pub mod layers;
mod parcel;
mod pickup;
mod plan;
mod rack;
mod rough_size;
mod totes;
mod van;
mod vehicle;
mod zone;
mod zoning;

pub use freight::Building;
pub use grouping::Grouping;
pub use layers::{Layers, PalletBase, Product};
pub use parcel::{Likeness, Parcel, Pose, Stop};
pub use pickup::{Berth, Pickup};
pub use plan::{Goal, LeftBehind, Load, Plan, Reason, Step, StepRef};
pub use rack::{Bay, Rack, Side};
pub use rough_size::{RoughSize, SizeClass};
pub use totes::Totes;
pub use van::{Axle, Axles, Balance, Door, Lift, Obstacle, Support, SupportRule, Van, Wall};
pub use vehicle::{Trip, Vehicle, seems_another_vehicle};
pub use zone::{Third, Zone};
pub use zoning::{By, Ground, Lane, Place, ZoneBox, Zoning};
