//! What a row says of how its parcel may stand and what may rest on it. Where several columns speak
//! of one rule, the strictest holds.

use super::fields::STRENGTHS;
use crate::files::known::known;
use crate::files::table::values::is_blank;
use crate::files::table::{Column, Row, Sense, Table};
use crate::files::units;
use crate::files::words::Phrases;
use crate::geometry::Weight;
use crate::model::Parcel;

const ANY_SIDE: [bool; 3] = [true; 3];

/// Knows the columns of a table that hold rules.
pub struct Rules {
    /// Those whose text may be a rule, each with its field.
    instructions: Vec<(&'static str, Column)>,
    vertical: Vec<Column>,
    fragile: Vec<Column>,
    floor_only: Vec<Column>,
    stackable: Vec<Column>,
    /// Under `Stackable` there are only crosses, so no cross is a no.
    is_blank_unstackable: bool,
}

impl Rules {
    pub fn of(table: &Table) -> Self {
        // The clean form's `note` is only to be shown.
        let notes = table.column("note").filter(|&column| table.header_of(column) != "note");
        let handling = table.columns("handling").into_iter().map(|column| ("handling", column));
        let is_cross = |row: Row| ["", "x", "X", "✓", "✔"].contains(&row.peek("stackable"));
        let is_blank_unstackable =
            table.column("stackable").is_some_and(|column| column.sense == Sense::Plain)
                && table.rows().any(|row| row.has("stackable"))
                && table.rows().all(is_cross);
        if is_blank_unstackable {
            let blank = table.rows().filter(|row| !row.has("stackable"));
            table.note_list(
                "not marked as stackable, so nothing may rest on it",
                blank.map(|row| row.name()),
            );
        }
        // The user who names a column means that one alone.
        let columns = |key| match table.is_chosen(key) {
            true => Vec::from_iter(table.column(key)),
            false => table.columns(key),
        };
        Self {
            instructions: handling.chain(notes.map(|column| ("note", column))).collect(),
            vertical: columns("vertical"),
            fragile: columns("fragile"),
            floor_only: columns("floor_only"),
            stackable: columns("stackable"),
            is_blank_unstackable,
        }
    }

    /// Adds a row's rules to those that the parcel has from other rows.
    pub fn apply(&self, row: &Row, parcel: &mut Parcel) {
        let is_told = |rule: &Phrases| {
            let texts = self.instructions.iter().map(|(key, column)| row.at(column).peek(key));
            let mut parts = texts.flat_map(|text| text.split([',', ';', '|', '/', '.', '!', '\n']));
            parts.any(|part| !part.is_empty() && rule.has(part))
        };
        let any_says = |key: &str, columns: &[Column], answer: bool| {
            columns.iter().any(|column| row.at(column).yes(key) == Some(answer))
        };
        let told_upright = is_told(known("vertical")).then_some(Parcel::UPRIGHT);
        let said = self.vertical.iter().map(|column| vertical(&row.at(column)));
        let strictest = told_upright.into_iter().chain(said).find(|sides| *sides != ANY_SIDE);
        parcel.vertical = strictest.unwrap_or(parcel.vertical);
        parcel.fragile |= any_says("fragile", &self.fragile, true) || is_told(known("fragile"));
        parcel.floor_only |=
            any_says("floor_only", &self.floor_only, true) || is_told(known("floor_only"));
        let bears_nothing = any_says("stackable", &self.stackable, false)
            || self.is_blank_unstackable && !row.has("stackable")
            || is_told(known("stackable.opposite"));
        let limits =
            [parcel.max_load, row.weight("max_load"), bears_nothing.then_some(Weight::ZERO)];
        parcel.max_load = limits.into_iter().flatten().min();
        parcel.max_stack = parcel.max_stack.into_iter().chain(max_stack(row)).min();
        for (bears, key) in parcel.strength.iter_mut().zip(STRENGTHS) {
            *bears = bears.or(strength(row, key));
        }
    }
}

/// Under `Orientation`, a yes or a number could mean anything.
pub fn are_orientations(_: &str, values: &[&str]) -> bool {
    values.iter().all(|value| sides_named(value).is_some())
}

/// Letters of `lwh`, or a word such as `standing`.
fn sides_named(text: &str) -> Option<[bool; 3]> {
    let letters = text.to_lowercase().replace([' ', ',', ';', '/', '+'], "").replace('b', "w");
    units::vertical_sides(&letters).or_else(|| match () {
        () if known("orientation.free").has(text) => Some(ANY_SIDE),
        () if known("orientation.upright").has(text) || known("vertical").has(text) => {
            Some(Parcel::UPRIGHT)
        }
        () => None,
    })
}

/// The sides that a cell names, or its answer to "this side up?".
fn vertical(row: &Row) -> [bool; 3] {
    let text = row.peek("vertical");
    if is_blank(text) || units::yes_or_no(text).is_ok() {
        return if row.yes("vertical") == Some(true) { Parcel::UPRIGHT } else { ANY_SIDE };
    }
    let advice = "names no sides; write some of l, w and h, or h for this side up";
    row.read("vertical", |text| sides_named(text).ok_or(advice.into())).unwrap_or(ANY_SIDE)
}

fn strength(row: &Row, key: &str) -> Option<f64> {
    let strength = row.decimal(key)?;
    if strength.is_negative() {
        row.refuse(key, "is negative; write the pressure that it bears, in g/cm²");
    }
    Some(strength.to_f64())
}

/// Systems write 0 for "no limit".
fn max_stack(row: &Row) -> Option<u32> {
    row.whole("max_stack", 0..=u32::MAX.into()).filter(|&most| most > 0).map(|most| most as u32)
}
