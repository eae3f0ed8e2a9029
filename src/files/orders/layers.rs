//! An order of pallet layers, one product to a row.

use std::collections::HashMap;
use std::path::Path;
use std::sync::LazyLock;

use super::days::Days;
use super::{MOST_UNITS, doubt_lengths, median, product_id, too_many};
use crate::files::FileError;
use crate::files::decimal::{Decimal, Rounding};
use crate::files::table::{self, Choices, Field, Row, Table};
use crate::files::units::Dimension;
use crate::geometry::{LONGEST_SIDE, Mm, Weight};
use crate::model::Product;

static FIELDS: LazyLock<Vec<Field>> = LazyLock::new(|| {
    vec![
        product_id(),
        Field::number("layers").named("layers").perhaps("quantity").required(),
        Field::side("height").required(),
        Field::weight("weight").named("weight").required(),
        Field::number("day").named("day").perhaps("day.vague"),
        Field::number("max_layers").named("max_layers"),
        Field::number("stack_group").named("stack_group"),
        Field::side("length").named("length.or_longitude"),
        Field::side("width"),
    ]
});

/// The products, and notes on what was assumed.
pub fn read(path: &Path, choices: &Choices) -> Result<(Vec<Product>, Vec<String>), FileError> {
    let table = table::read(path, &FIELDS, choices)?;
    let (mut products, mut rows_of_ids) = (Vec::new(), HashMap::new());
    let days = Days::of(&table);
    for row in table.rows() {
        let Some(product) = product(&row, &days) else { continue };
        if let Some(first) = rows_of_ids.insert(product.id.clone(), row.number()) {
            let advice = "add the rows up, or give each its own id";
            row.refuse("id", &format!("is in row {first} too; {advice}"));
        }
        products.push(product);
    }
    doubt_units(&table, &products);
    let notes = table.finish()?;
    match products.iter().map(|product| u64::from(product.layers)).sum::<u64>() {
        0 => Err(FileError::new("orders no layers").in_file(path)),
        total if total > MOST_UNITS.into() => Err(too_many("layers").in_file(path)),
        _ => Ok((products, notes)),
    }
}

/// Reads every cell before it gives up, so that all of a row's problems are listed.
fn product(row: &Row, days: &Days) -> Option<Product> {
    let count = |key, least| row.whole(key, least..=MOST_UNITS.into()).map(|it| it as u32);
    let (id, layers, height, weight) =
        (row.id("id"), count("layers", 0), height_um(row), row.weight("weight"));
    let (length, width) = (row.side("length"), row.side("width"));
    let day = days.read(row).unwrap_or(0);
    let stack_group = row.whole("stack_group", -1_000_000..=1_000_000).unwrap_or(0) as i32;
    let max_layers = count("max_layers", 1);
    Some(Product {
        id: id?,
        layers: layers?,
        layer_height_um: height?,
        layer_weight: weight?,
        day,
        max_layers,
        stack_group,
        length,
        width,
    })
}

fn doubt_units(table: &Table, products: &[Product]) {
    const HEAVIEST_LAYER: Weight = Weight::from_whole_kg(2500);
    let heights = products.iter().map(|product| (product.layer_height_um / 1000) as Mm);
    doubt_lengths(table, heights, 8..=1500, "a typical layer's height");
    let weights = products.iter().map(|product| product.layer_weight);
    if let Some(typical) = median(weights).filter(|&it| it > HEAVIEST_LAYER) {
        table.doubt(Dimension::Weight, &format!("a typical layer weighs {typical}"), "g");
    }
}

fn height_um(row: &Row) -> Option<i64> {
    row.side("height")?;
    let um = row.length("height")?.times(Decimal::new(1, 3)).round(Rounding::Up);
    Some(um.clamp(1, i64::from(LONGEST_SIDE) * 1000))
}
