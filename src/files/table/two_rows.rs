//! A header of two rows, such as `Dimensions (cm)` over `L`, `W` and `H`.

use super::field::Field;
use super::heading::{Heading, without_hints};
use super::matching::count_known;
use super::sheet::Line;
use crate::files::known::known;
use crate::files::units::Unit;

/// The headers round the row that names the most fields, and the last row that they stand in.
pub fn names<'a>(best: Line<'a>, fields: &[Field]) -> (Vec<String>, Line<'a>) {
    let count = |names: &[String]| count_known(names.iter().map(String::as_str), fields);
    let alone: Vec<String> = (0..best.used_width()).map(|it| best.text(it).to_owned()).collect();
    if let Some(lower) = best.below().next().filter(|&lower| could_pair(best, lower)) {
        let both = joined(best, lower, fields);
        // The lower row fills gaps in the upper one, and leaves gaps under its plain headers.
        let is_beside = best.cells().any(|it| ["", it.text].contains(&lower.text(it.column)))
            && lower.cells().any(|it| best.cell(it.column).is_none());
        // A row of nothing but units is left out of the names, which choices are remembered by.
        let units = lower.cells().filter(|it| Unit::named(it.text).is_some()).count();
        let words = lower.cells().filter(|it| it.text.contains(char::is_alphabetic)).count();
        let has_units = (1..words).contains(&units);
        let is_header = (is_beside || has_units) && both != alone;
        if count(&both) + usize::from(is_header) > count(&alone) {
            return (both, lower);
        }
    }
    match best.above().filter(|&upper| could_pair(upper, best)).map(|it| joined(it, best, fields)) {
        Some(both) if count(&both) >= count(&alone).max(2) => (both, best),
        _ => (alone, best),
    }
}

/// A title stands in the first column, and data has numbers.
fn could_pair(upper: Line, lower: Line) -> bool {
    let has_data = |line: Line| {
        line.cells().map(|cell| without_hints(cell.text)).any(|text| {
            text.contains(char::is_numeric) && text.len() < 4
                || text.matches(char::is_numeric).count() > 1
        })
    };
    upper.number() + 1 == lower.number()
        && upper.used_width() > 1
        && !has_data(upper)
        && !has_data(lower)
}

fn joined(upper: Line, lower: Line, fields: &[Field]) -> Vec<String> {
    let is_known = |name: &str| {
        let heading = Heading::new(name);
        fields.iter().any(|field| !field.likenesses(&heading).is_empty())
    };
    let mut group = "";
    let name = |column: usize| {
        let (own, below) = (upper.text(column), lower.text(column));
        if !own.is_empty() || below.is_empty() {
            group = if below.is_empty() || below == own { "" } else { own };
        }
        if group.is_empty() {
            return if below.is_empty() { own } else { below }.to_owned();
        }
        let both = format!("{group} {below}");
        let is_group =
            own.is_empty() || upper.cell(column + 1).is_none() && lower.cell(column + 1).is_some();
        let is_measure = Heading::new(&both).unit.is_some();
        let is_surely_known = count_known([below].into_iter(), fields) > 0;
        let unit = Heading::new(group).unit.filter(|_| is_group);
        match () {
            () if is_known(&both) && (is_group || is_measure || !is_surely_known) => both,
            () if known("elsewhere").has(group) || !is_known(below) => both,
            () => unit
                .map(|it| format!("{below} ({})", it.symbol()))
                .filter(|it| is_known(it))
                .unwrap_or(below.to_owned()),
        }
    };
    (0..upper.used_width().max(lower.used_width())).map(name).collect()
}
