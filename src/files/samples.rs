//! The sample files that are built into the program. A sample's name works as a path.

use std::path::Path;

use super::{FileError, disk, limits};
use crate::model::Goal;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sample {
    pub name: &'static str,
    pub about: &'static str,
    /// The built-in profile that suits it, and what to plan for. Carton orders have neither.
    pub suits: Option<(&'static str, Goal)>,
    pub csv: &'static str,
}

macro_rules! sample {
    ($name:literal, $about:literal, $suits:expr) => {
        Sample {
            name: $name,
            about: $about,
            suits: $suits,
            csv: include_str!(concat!("../../samples/", $name, ".csv")),
        }
    };
}

pub const ALL: &[Sample] = &[
    sample!("short-route", "A short route of 24 parcels", Some(("panel-van", Goal::Deliver))),
    sample!("ordinary-day", "An ordinary day of 160 parcels", Some(("panel-van", Goal::Deliver))),
    sample!("peak-day", "A peak day of 300 parcels", Some(("panel-van", Goal::Deliver))),
    sample!("mixed-day", "Boxes, bags and collections", Some(("van-totes", Goal::Deliver))),
    sample!("address-list", "Only ids, stops and addresses", Some(("panel-van", Goal::Deliver))),
    sample!("depot-day", "Four routes for the supervisor", Some(("panel-van", Goal::Deliver))),
    sample!(
        "appliances",
        "Appliances for containers",
        Some(("container-40ft-high-cube", Goal::Fewest))
    ),
    sample!("grocery", "A grocery order for pallets", Some(("euro-pallet", Goal::Fewest))),
    sample!("pallet-order", "Layers to build into pallets", Some(("trailer", Goal::Trucks))),
    sample!("carton-orders", "Orders to choose cartons for", None),
];

/// The sample that `path` names. A file of the same name comes first.
pub fn find(path: &Path) -> Option<&'static Sample> {
    ALL.iter().find(|sample| path.as_os_str() == sample.name && !path.is_file())
}

/// The bytes of the table at `path`, be it a sample or a file.
pub(super) fn or_file(path: &Path) -> Result<Vec<u8>, FileError> {
    find(path).map_or_else(|| disk::read(path, limits::TABLE_BYTES), |it| Ok(it.csv.into()))
}
