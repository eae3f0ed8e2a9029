//! Orders to choose cartons for, one product of one order to a row.

use std::collections::HashMap;
use std::path::Path;
use std::sync::LazyLock;

use super::{MOST_UNITS, doubt_lengths, product_id, too_many};
use crate::files::FileError;
use crate::files::table::{self, Choices, Field, Row};
use crate::model::cartons::{Line, Order, lengthwise};

static FIELDS: LazyLock<Vec<Field>> = LazyLock::new(|| {
    vec![
        Field::text("order").named("order").required(),
        product_id(),
        Field::side("length").named("length.or_longitude").required(),
        Field::side("width").required(),
        Field::number("quantity")
            .named("quantity")
            .named("quantity.parcels")
            .named("quantity.pieces")
            .perhaps("quantity.vague"),
    ]
});

/// The orders as they first appear, and notes on what was assumed. An order's rows may be apart.
pub fn read(path: &Path, choices: &Choices) -> Result<(Vec<Order>, Vec<String>), FileError> {
    let table = table::read(path, &FIELDS, choices)?;
    let mut orders = Vec::<Order>::new();
    let (mut order_indices, mut line_indices) = (HashMap::new(), HashMap::new());
    let (mut first_sizes, mut total) = (HashMap::new(), 0);
    for row in table.rows() {
        let Some((name, line)) = line(&row).filter(|(_, line)| line.quantity > 0) else { continue };
        let size = lengthwise(line.size);
        let first = *first_sizes.entry(line.id.clone()).or_insert((size, row.number()));
        if first.0 != size {
            let advice = "correct one, or give each its own id";
            row.refuse("id", &format!("has another size in row {}; {advice}", first.1));
        }
        total += line.quantity;
        if total > MOST_UNITS {
            return Err(too_many("products").in_file(path));
        }
        let order = *order_indices.entry(name.clone()).or_insert(orders.len());
        orders.extend((order == orders.len()).then(|| Order { name, lines: Vec::new() }));
        let lines = &mut orders[order].lines;
        let index = *line_indices.entry((order, line.id.clone())).or_insert(lines.len());
        match lines.get_mut(index) {
            Some(same) => same.quantity += line.quantity,
            None => lines.push(line),
        }
    }
    let lengths = first_sizes.values().map(|(size, _)| size[0]);
    doubt_lengths(&table, lengths, 11..=1200, "a typical product's length");
    let notes = table.finish()?;
    if orders.is_empty() {
        return Err(FileError::new("orders no products").in_file(path));
    }
    Ok((orders, notes))
}

fn line(row: &Row) -> Option<(String, Line)> {
    let (order, id) = (row.id("order"), row.id("id"));
    let (length, width) = (row.side("length"), row.side("width"));
    let quantity = row.whole("quantity", 0..=MOST_UNITS.into()).unwrap_or(1) as u32;
    Some((order?, Line { id: id?, size: [length?, width?], quantity }))
}
