//! Orders of pallet layers, orders for cartons, and the file of chosen cartons.

pub mod cartons;
mod days;
pub mod layers;
pub mod packing;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

use itertools::Itertools;

use super::table::{Field, Table};
use super::units::Dimension;
use crate::geometry::{Mm, cm};

/// The layers or products in one file.
pub const MOST_UNITS: u32 = 250_000;

fn product_id() -> Field {
    let sure = Field::text("id").named("id.record").named("id").named("id.product");
    sure.perhaps("id.reference").perhaps("name.vague").perhaps("id.shipment").required()
}

/// Doubts the unit if the median of some lengths, in millimetres, is not in the usual range.
fn doubt_lengths(
    table: &Table,
    lengths: impl Iterator<Item = Mm>,
    usual: RangeInclusive<Mm>,
    of: &str,
) {
    if let Some(typical) = median(lengths).filter(|it| !usual.contains(it)) {
        let likely = if typical > *usual.end() { "mm" } else { "m" };
        table.doubt(Dimension::Length, &format!("{of} is {} cm", cm(typical)), likely);
    }
}

fn median<T: Ord>(values: impl IntoIterator<Item = T>) -> Option<T> {
    let mut sorted = values.into_iter().sorted();
    sorted.nth(sorted.len() / 2)
}

fn too_many(units: &str) -> super::FileError {
    super::FileError::new(format!("is past the limit of {MOST_UNITS} {units}; split the file"))
}
