//! How many parcels each row stands for, and what each of them weighs.

use std::ops::RangeInclusive;

use itertools::Itertools;

use super::entry::Entry;
use crate::files::known::known;
use crate::files::table::values::{count_in, run};
use crate::files::table::{Column, Row, Sense, Table, Trust, WeightOf};
use crate::files::{limits, quoted};
use crate::geometry::Weight;
use crate::model::RoughSize;

/// `shipment` is the column that says which rows belong together, if there is one.
pub fn settle(
    table: &Table,
    shipment: Option<Column>,
    lists_articles: bool,
    entries: &mut Vec<Entry>,
) {
    let counts_goods = |column: &Column| {
        lists_articles && column.sense != Sense::Parcels && column.trust != Trust::Given
    };
    let counted_by = table.column("quantity").filter(|column| !counts_goods(column));
    if let Some(column) = counted_by {
        count_by(table, column, shipment, entries);
    }
    for entry in entries {
        let cartons = carton_numbers(&entry.row).map(Iterator::count);
        if cartons.is_none() && (entry.row.has("carton") || entry.row.has("last_carton")) {
            entry.row.refuse("carton", "starts no run of cartons; write one as 7 or 1-4");
        }
        let Some(cartons @ 2..) = cartons else { continue };
        if counted_by.is_some() && entry.row.has("quantity") && entry.count != cartons {
            let advice = "correct one, or give --column quantity= to go by their numbers";
            entry.row.refuse(
                "quantity",
                &format!("is not the count of its {cartons} cartons; {advice}"),
            );
            table.ask_for_columns();
        }
        (entry.count, entry.weight_shares) = (cartons, cartons);
    }
}

/// The cartons that a row of a packing list stands for.
pub fn carton_numbers(row: &Row) -> Option<RangeInclusive<usize>> {
    let own = run(row.peek("carton"))?;
    let last = if row.has("last_carton") { run(row.peek("last_carton"))? } else { own.clone() };
    Some(*own.start()..=*last.end()).filter(|numbers| !numbers.is_empty())
}

fn count_by(table: &Table, column: Column, shipment: Option<Column>, entries: &mut Vec<Entry>) {
    let header = quoted(table.header_of(column));
    let counts_parcels = column.counts_parcels();
    let is_unset = entries.len() > 1
        && entries.iter().any(|it| it.row.has("quantity"))
        && entries.iter().all(|it| ["0", ""].contains(&it.row.peek("quantity")));
    if is_unset {
        return table.note(format!("column {header} is 0 throughout, so each row is one parcel"));
    }
    for entry in entries.iter_mut() {
        let least = i64::from(!counts_parcels && !entry.parcel.pickup);
        let count = entry.row.whole_in("quantity", least..=limits::PARCELS as i64, count_in);
        entry.count = count.map_or(1, |count| count as usize).max(entry.parcel.pickup.into());
        entry.weight_shares = entry.count;
    }
    let none = entries.extract_if(.., |entry| entry.count == 0).map(|entry| entry.row.name());
    table.warn_list(&format!("skipped, as column {header} counts no parcels"), none);
    let has_runs = || {
        entries.iter().any(|entry| carton_numbers(&entry.row).is_some_and(|run| run.count() > 1))
    };
    if counts_parcels && !has_runs() {
        spread_over_rows(table, &header, shipment, entries);
    }
}

/// A manifest with a row for each parcel may give every row the shipment's count, or number them.
fn spread_over_rows(table: &Table, header: &str, shipment: Option<Column>, entries: &mut [Entry]) {
    let belongs = |entry: &Entry| {
        let order = shipment.map(|column| entry.row.at(&column).peek("id").to_owned());
        let parcel = &entry.parcel;
        (parcel.route.clone(), parcel.stop, parcel.address.clone(), order)
    };
    let mut groups = entries.iter_mut().map(|entry| (belongs(entry), entry)).into_group_map();
    let is_numbered = |rows: &Vec<&mut Entry>| (1..).zip(rows).all(|(at, it)| it.count == at);
    let are_numbers = groups.values().all(is_numbered);
    let mut spread = Vec::new();
    for rows in groups.values_mut().filter(|rows| rows.len() > 1) {
        let count = rows.len();
        let is_total = rows.iter().all(|entry| entry.count == count);
        let differ = rows.iter().map(|entry| entry.row.cells().collect_vec()).all_unique();
        if (are_numbers || is_total) && differ {
            let has_one_weight = rows.iter().map(|entry| entry.parcel.weight).all_equal();
            for entry in rows {
                (entry.count, entry.weight_shares) = (1, if has_one_weight { count } else { 1 });
                spread.push(entry.row.number());
            }
        }
    }
    let text = format!(
        "one parcel each, as column {header} is taken to count or number the rows of a shipment"
    );
    table.warn_list(&text, spread.into_iter().sorted().map(|row| format!("row {row}")));
}

/// Freight lists give the cubic metres of a whole row. Litres are those of one parcel.
pub fn share_volumes(table: &Table, entries: &mut [Entry]) {
    let Some(column) = table.column("volume_m3") else { return };
    let mut is_any_shared = false;
    for Entry { row, parcel, weight_shares, .. } in entries {
        if let Some(RoughSize::Volume(volume)) = &mut parcel.rough_size
            && *weight_shares > 1
            && !row.has("volume_l")
        {
            *volume = (*volume / *weight_shares as i64).max(1);
            is_any_shared = true;
        }
    }
    if is_any_shared {
        table.assume(format!(
            "column {} is divided evenly over the parcels of its row; --column volume_m3= reads none",
            quoted(table.header_of(column))
        ));
    }
}

pub fn share_weights(table: &Table, entries: &mut [Entry]) {
    let Some(column) = table.column("weight") else { return };
    let is_shared = |entry: &Entry| entry.weight_shares > 1 && entry.parcel.weight.is_some();
    if !entries.iter().any(is_shared) || weight_of(table, column) == WeightOf::Parcel {
        return;
    }
    let shared = entries.iter_mut().filter(|entry| is_shared(entry));
    for Entry { parcel, weight_shares, .. } in shared {
        parcel.weight =
            parcel.weight.map(|whole| Weight::from_kg(whole.kg() / *weight_shares as f64));
    }
}

/// A plain `Weight` could be either, and the load's weight depends on it many times over.
fn weight_of(table: &Table, column: Column) -> WeightOf {
    let (header, name) = (table.header_of(column), quoted(table.header_of(column)));
    if let Some(chosen) = table.chosen_weights() {
        chosen
    } else if column.sense == Sense::Whole {
        table.note(format!("column {name} is divided evenly over the parcels of its row"));
        WeightOf::Row
    } else if header == "weight_kg" || known("weight.of_parcel").is_within(header) {
        WeightOf::Parcel
    } else if table.is_summed(column) {
        table.assume(format!(
            "column {name} is divided over the parcels of its row, since the file adds it up; if \
             it is the weight of one, give --weights each"
        ));
        WeightOf::Row
    } else {
        table.assume(format!(
            "column {name} is taken to be the weight of one parcel, not of its whole row; if that \
             is wrong, give --weights total"
        ));
        WeightOf::Parcel
    }
}
