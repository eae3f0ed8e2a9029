//! Gives each entry its id: the row's label or labels, its order's number, or a name made for it.

use itertools::Itertools;

use super::articles::is_named_by_article;
use super::counts::carton_numbers;
use super::entry::{Entry, Naming};
use crate::files::table::values::digits;
use crate::files::table::{Column, Row, Sense, Table};
use crate::files::{limits, quoted};
use crate::model::Parcel;

/// The column with the number of each row's order or shipment, which may be the id's own.
pub fn shipment_column(table: &Table) -> Option<Column> {
    let own = table.column("id")?;
    let others =
        || table.others("id", |it| it.sense == Sense::Whole && it.is_sure()).first().copied();
    if own.sense == Sense::Whole { Some(own) } else { others() }
}

/// A row with several labels becomes an entry for each.
pub fn settle<'a>(table: &Table, entries: Vec<Entry<'a>>) -> Vec<Entry<'a>> {
    if table.has("carton") && (!table.has("id") || is_named_by_article(table)) {
        return by_carton(table, entries);
    }
    let is_filled = entries.iter().any(|it| it.row.has("id"));
    let Some(own) = table.column("id").filter(|_| is_filled || !table.has("address")) else {
        return all_made(table, entries);
    };
    let (shipment, further) =
        (shipment_column(table), table.others("id", |it| it.sense == Sense::Further));
    let (mut named, mut made, mut by_order) = (Vec::<Entry>::new(), Vec::new(), Vec::new());
    let mut bytes = 0;
    for mut entry in entries {
        let row = entry.row;
        let cells = [own]
            .into_iter()
            .chain(further.iter().copied())
            .filter_map(|it| row.at(&it).id("id"))
            .collect_vec();
        let mut labels =
            cells.iter().flat_map(|cell| split(cell)).map(str::to_owned).unique().collect_vec();
        entry.naming = if own.sense == Sense::Whole { Naming::Shipment } else { Naming::Label };
        if labels.is_empty() && !row.has("id") {
            let above = named.last().filter(|above| is_continued(above, &entry));
            if let Some(order) = shipment.and_then(|column| row.at(&column).id("id")) {
                by_order.push(row.name());
                (labels, entry.naming) = (vec![order], Naming::Shipment);
            } else if let Some(above) = above {
                labels = vec![above.parcel.id.clone()];
            } else if !entry.parcel.pickup
                && !row.has("place_in_list")
                && entry.parcel.address.is_empty()
            {
                row.refuse_as_missing("id");
            } else {
                made.extend((!entry.parcel.pickup).then(|| row.name()));
                (labels, entry.naming) = (vec![made_name(&entry)], Naming::Made);
            }
        }
        if labels.len() > 1 {
            check_count(table, &row, labels.len(), entry.count);
            (entry.count, entry.weight_shares) = (1, labels.len());
        }
        bytes += labels.len() * entry.text_bytes();
        named.extend(labels.into_iter().map(|id| {
            let parcel = Parcel { id, ..entry.parcel.clone() };
            Entry { parcel, ..entry }
        }));
        if is_past_limits(&named, bytes) {
            break;
        }
    }
    table.note_list("no label, so known by the number of its order", by_order);
    table.warn_list("no id, so it cannot be scanned and is known by its name or address", made);
    named
}

/// An order's number is often written once for all of its rows.
fn is_continued(above: &Entry, entry: &Entry) -> bool {
    let [one, other] =
        [above, entry].map(|it| (&it.parcel.route, it.parcel.stop, &it.parcel.address));
    above.naming == Naming::Shipment && one == other && !entry.parcel.address.is_empty()
}

/// A carton is known by the number that is written on it.
fn by_carton<'a>(table: &Table, entries: Vec<Entry<'a>>) -> Vec<Entry<'a>> {
    table.note("each carton is known by its number".into());
    let (mut named, mut bytes) = (Vec::new(), 0);
    for entry in entries {
        let ids = match carton_numbers(&entry.row) {
            Some(numbers) => numbers.map(|number| number.to_string()).collect_vec(),
            None => vec![entry.row.id("id").unwrap_or_else(|| made_name(&entry))],
        };
        let count = entry.count / ids.len();
        bytes += ids.len() * entry.text_bytes();
        named.extend(ids.into_iter().map(|id| {
            let parcel = Parcel { id, ..entry.parcel.clone() };
            Entry { parcel, count, naming: Naming::Made, ..entry }
        }));
        if is_past_limits(&named, bytes) {
            break;
        }
    }
    named
}

/// Past the limits the file will be refused, and until then each label costs a copy of its row.
fn is_past_limits(named: &[Entry], bytes: usize) -> bool {
    named.len() > limits::PARCELS || bytes > limits::TABLE_BYTES
}

fn all_made<'a>(table: &Table, mut entries: Vec<Entry<'a>>) -> Vec<Entry<'a>> {
    let piece_numbers = piece_numbers(table);
    let article = table.column("article").filter(|_| !table.has("address"));
    let name = table.column("name").or(article).or(piece_numbers);
    let is_known = name.is_some() || table.has("address") || table.has("place_in_list");
    let is_plain = (table.has("stop") || table.has("length") || table.has("size"))
        && !table.has_spare_columns();
    if !is_known && !is_plain && !table.is_chosen("id") {
        table.ask_for_column("id");
    }
    let source = name.map_or("its address or stop".into(), |it| {
        format!("column {}", quoted(table.header_of(it)))
    });
    table.note(format!(
        "there is no id column, so each parcel is known by {source}; --column id=HEADER names one"
    ));
    for entry in &mut entries {
        let is_numbered = name == piece_numbers && piece_numbers.is_some();
        let number =
            Some(entry.row.text("place_in_list")).filter(|text| is_numbered && !text.is_empty());
        (entry.parcel.id, entry.naming) =
            (number.unwrap_or_else(|| made_name(entry)), Naming::Made);
    }
    entries
}

/// The column in which a cargo list, which has no addresses, numbers its pieces.
fn piece_numbers(table: &Table) -> Option<Column> {
    table.column("place_in_list").filter(|column| !column.is_sure() && !table.has("address"))
}

fn made_name(Entry { row, parcel, .. }: &Entry) -> String {
    let names = [row.text("name"), parcel.address.clone(), row.text("article")];
    let given = names.into_iter().find(|name| !name.is_empty());
    given.unwrap_or_else(|| format!("stop {}", parcel.stop))
}

/// The labels in one cell. A name or one spaced label stays whole.
fn split(cell: &str) -> Vec<&str> {
    let parts = |marks: &[char]| {
        let parts = cell.split(marks).map(|it| it.trim_matches([' ', '[', ']', '"', '\'']));
        parts.filter(|it| !it.is_empty()).collect_vec()
    };
    let is_code = |it: &&str| {
        it.len() > 3 && digits(it) > 1 && !(it.contains(' ') && it.contains(char::is_lowercase))
    };
    let listed = parts(&[',', ';', '|', '\n']);
    // These also stand within one label, so the parts must be long and alike.
    let spaced = parts(&[' ', '/', '+', '&', '\n', ',']);
    if spaced.len() > 1
        && spaced.iter().all(|it| it.len() >= 7 && is_code(it))
        && spaced.iter().map(|it| it.len()).all_equal()
    {
        spaced
    } else if listed.len() > 1 && listed.iter().all(is_code) {
        listed
    } else {
        vec![cell]
    }
}

/// A count of goods says nothing against the labels, but a count of parcels does.
fn check_count(table: &Table, row: &Row, labels: usize, count: usize) {
    let counts_parcels = table.column("quantity").is_some_and(Column::counts_parcels);
    if !row.has("quantity") || count == labels {
        return;
    }
    if counts_parcels {
        let advice = "correct one, or give --column quantity= to go by the labels";
        row.refuse("quantity", &format!("is not the quantity of its {labels} labels; {advice}"));
        table.ask_for_columns();
    } else {
        table.warn_once("labels", format!("{} and its like have a quantity that differs from their labels, which are followed", row.name()));
    }
}
