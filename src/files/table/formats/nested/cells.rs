//! The values of one entry as cells, each under the keys that lead to it.

use compact_str::CompactString;
use itertools::Itertools;

use crate::files::known::known;
use crate::files::tree::Tree;
use crate::files::words::LONGEST_NAME;
use crate::files::{limits, quoted};

pub type Entry = (CompactString, Tree);
/// A header and a text.
pub type NamedCell = (String, String);

/// `size: {length: 40, unit: cm}` becomes the cell `40 cm` under `size length`.
pub fn of<'a>(entries: impl Iterator<Item = &'a Entry>) -> Vec<NamedCell> {
    let mut cells = Vec::new();
    entries.for_each(|(key, value)| add(&mut cells, header("", key), value, ""));
    cells
}

fn add(cells: &mut Vec<NamedCell>, name: String, value: &Tree, unit: &str) {
    // The sheet refuses this many, so the rest need not be written out.
    if cells.len() > limits::COLUMNS {
        return;
    }
    match value {
        Tree::Map(entries) => {
            let is_unit =
                |(key, value): &&Entry| !text(value).is_empty() && known("key.unit").has(key);
            // In an address, a unit is a flat.
            let given =
                entries.iter().find(is_unit).filter(|it| !text(&it.1).contains(char::is_numeric));
            let unit = given.map_or("", |(_, unit)| text(unit));
            for (key, value) in
                entries.iter().filter(|it| given.is_none_or(|given| given.0 != it.0))
            {
                let key = if known("key.amount").has(key) { "" } else { key };
                add(cells, header(&name, key), value, &unit[..unit.floor_char_boundary(20)]);
            }
        }
        Tree::List(items) => {
            for (key, value) in items.iter().filter_map(pair) {
                if !cells.iter().any(|(taken, _)| *taken == header("custom", key)) {
                    add(cells, header("custom", key), value, "");
                }
            }
            let texts = items.iter().map(text).filter(|it| !it.is_empty()).collect_vec();
            let is_side = |it: &&str| {
                it.starts_with(char::is_numeric) && (it.len() < 5 || it.contains(['.', ' ']))
            };
            let joint = if texts.len() == 3 && texts.iter().all(is_side) { " x " } else { ", " };
            cells.push((name, texts.join(joint)));
        }
        Tree::Text(text) if text.starts_with(char::is_numeric) => {
            cells.push((name, format!("{text} {unit}")))
        }
        Tree::Text(text) => cells.push((name, text.to_string())),
        Tree::Empty => {}
    }
}

fn header(outer: &str, key: &str) -> String {
    format!("{outer} {key}").trim().chars().take(LONGEST_NAME).collect()
}

/// A field of the user's own, given as `{name: Barcode, value: A1}`.
fn pair(item: &Tree) -> Option<(&str, &Tree)> {
    let Tree::Map(entries) = item else { return None };
    let under = |keys: &[&str]| entries.iter().find(|it| keys.contains(&&*it.0)).map(|it| &it.1);
    Some((text(under(&["name", "key", "label"])?), under(&["value"])?))
}

/// What makes an entry say something else than was meant.
pub fn slip(entries: &[Entry], cells: &[NamedCell]) -> Option<String> {
    if let Some((header, _)) = cells.iter().duplicates_by(|(header, _)| header).next() {
        return Some(format!("{} is given twice; keep one", quoted(header)));
    }
    let is_fraction =
        |(key, value): &Entry| *value == Tree::Empty && key.starts_with(char::is_numeric);
    let (whole, fraction) = entries.iter().tuple_windows().find(|(_, next)| is_fraction(next))?;
    let number = quoted(&format!("{}: {},{}", whole.0, text(&whole.1), fraction.0));
    Some(format!("in {number} the comma ends the value; write a decimal point"))
}

pub fn text(tree: &Tree) -> &str {
    if let Tree::Text(text) = tree { text } else { "" }
}
