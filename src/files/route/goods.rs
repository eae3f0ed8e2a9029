//! What a row says of its parcel: size, weight, rules and address.

use super::activity::Job;
use super::fields::{SIDES, STRENGTHS};
use super::rough_size;
use crate::files::known::headers;
use crate::files::known::values::is_soft_packaging;
use crate::files::table::values::whole_number;
use crate::files::table::{Column, Row, Sense, Table};
use crate::files::units::{self, Unit};
use crate::files::words::Phrases;
use crate::geometry::{Mm, Weight};
use crate::model::Parcel;

static UPRIGHT: Phrases = Phrases::new(headers::UPRIGHT);
static FRAGILE: Phrases = Phrases::new(headers::FRAGILE);
static SOFT: Phrases = Phrases::new(headers::SOFT);
static FLOOR_ONLY: Phrases = Phrases::new(headers::FLOOR_ONLY);
static NOT_STACKABLE: Phrases = Phrases::new(headers::NOT_STACKABLE);

/// Knows what holds for every row of a table.
pub struct Goods {
    /// Pounds, and the ounces that are left over.
    pounds_and_ounces: Option<[Column; 2]>,
    /// The columns whose text may be a rule, each with its field.
    instructions: Vec<(&'static str, Column)>,
    /// Under `Stackable` there are only crosses, so no cross is a no.
    is_blank_unstackable: bool,
}

impl Goods {
    pub fn of(table: &Table) -> Self {
        if !table.has("size") && SIDES.iter().any(|key| table.has(key)) {
            SIDES.iter().filter(|key| !table.has(key)).for_each(|key| table.ask_for_column(key));
        } else if !table.has("size") && table.may_hide_sizes() {
            SIDES.iter().for_each(|key| table.ask_for_column(key));
        }
        // The clean form's `note` is only to be shown.
        let notes = table.column("note").filter(|&it| table.header_of(it) != "note");
        let handling = table.columns("handling").into_iter().map(|it| ("handling", it));
        let is_cross = |row: Row| ["", "x", "X", "✓", "✔"].contains(&row.peek("stackable"));
        let is_blank_unstackable =
            table.column("stackable").is_some_and(|it| it.sense == Sense::Plain)
                && table.rows().any(|row| row.has("stackable"))
                && table.rows().all(is_cross);
        if is_blank_unstackable {
            let blank = table.rows().filter(|row| !row.has("stackable"));
            table.note_list(
                "not marked as stackable, so nothing may rest on it",
                blank.map(|it| it.name()),
            );
        }
        Self {
            pounds_and_ounces: pounds_and_ounces(table),
            instructions: handling.chain(notes.map(|it| ("note", it))).collect(),
            is_blank_unstackable,
        }
    }

    /// Without its id and stop.
    pub fn parcel(&self, Job { row, route, is_pickup }: &Job) -> Parcel {
        let sides = sides(row);
        let is_told = |rule: &Phrases| {
            let texts = self.instructions.iter().map(|(key, column)| row.at(column).peek(key));
            texts
                .flat_map(|it| it.split([',', ';', '|', '/', '.', '!', '\n']))
                .any(|it| rule.has(it))
        };
        let is_stackable = row.yes("stackable").unwrap_or(!self.is_blank_unstackable);
        let max_load = row.weight("max_load");
        let size_guessed = sides.contains(&None);
        Parcel {
            pickup: *is_pickup,
            size_guessed,
            rough_size: if size_guessed { rough_size::of(row) } else { None },
            weight: self.weight(row),
            vertical: if is_told(&UPRIGHT) { Parcel::UPRIGHT } else { vertical(row) },
            fragile: row.yes("fragile").unwrap_or(false) || is_told(&FRAGILE),
            soft: (row.yes("soft"))
                .unwrap_or_else(|| is_soft_packaging(row.peek("packaging")) || is_soft_kind(row)),
            tote: if *is_pickup { String::new() } else { row.text("tote") },
            max_load: if is_stackable && !is_told(&NOT_STACKABLE) {
                max_load
            } else {
                Some(Weight::ZERO)
            },
            floor_only: row.yes("floor_only").unwrap_or(false) || is_told(&FLOOR_ONLY),
            max_stack: max_stack(row),
            strength: STRENGTHS.map(|key| strength(row, key)),
            kind: row.text("kind"),
            group: row.text("group"),
            priority: priority(row),
            route: route.clone(),
            area: row.text("area"),
            address: address(row),
            note: row.text("note"),
            ..Parcel::new("", [0, 1, 2].map(|it| sides[it].unwrap_or(Parcel::TYPICAL_SIDES[it])))
        }
    }

    fn weight(&self, row: &Row) -> Option<Weight> {
        let Some(columns) = &self.pounds_and_ounces else { return row.weight("weight") };
        let [pounds, ounces] = columns.each_ref().map(|column| row.at(column));
        let amount = |row: &Row| row.peek("weight").replace(',', ".").parse::<f64>().unwrap_or(0.0);
        // Some exports give the whole weight in both units.
        match (pounds.weight("weight"), ounces.weight("weight")) {
            (whole, Some(_)) if amount(&pounds).fract() != 0.0 => whole,
            (Some(whole), Some(rest)) if amount(&ounces) < 16.0 => {
                Some([whole, rest].into_iter().sum())
            }
            (pounds, ounces) => ounces.or(pounds),
        }
    }
}

/// A `Type` column often names the packaging. But a `Leather bag` is goods.
fn is_soft_kind(row: &Row) -> bool {
    SOFT.has(row.peek("kind"))
}

fn pounds_and_ounces(table: &Table) -> Option<[Column; 2]> {
    let own = table.column("weight")?;
    let other = |unit| {
        table.others("weight", |it| it.unit == Some(unit) && it.sense == own.sense).first().copied()
    };
    match own.unit? {
        Unit::POUND => Some([own, other(Unit::OUNCE)?]),
        Unit::OUNCE => Some([other(Unit::POUND)?, own]),
        _ => None,
    }
}

/// Beside columns for each side, a `size` column may well hold S, M or L.
fn sides(row: &Row) -> [Option<Mm>; 3] {
    let is_zero = |key: &&str| {
        row.peek(key).starts_with('0') && !row.peek(key).contains(|it| matches!(it, '1'..='9'))
    };
    // Systems write 0 x 0 x 0 for what was never measured.
    if SIDES.iter().all(is_zero) || is_zero(&"size") && !row.has("length") {
        [None; 3]
    } else if SIDES.iter().all(|key| row.has(key)) || !row.has("size") {
        SIDES.map(|key| row.side(key))
    } else {
        row.sides("size").map_or([None; 3], |sides| sides.map(Some))
    }
}

/// Letters of `lwh`, or the answer to "this side up?".
fn vertical(row: &Row) -> [bool; 3] {
    let text = row.peek("vertical");
    let letters = text.to_lowercase().replace([' ', ',', ';', '/', '+'], "").replace('b', "w");
    let is_upright = match letters.as_str() {
        "up" | "height" => true,
        "" | "any" | "all" => false,
        _ if UPRIGHT.has(text) || units::yes_or_no(text).is_ok() => {
            row.yes("vertical") == Some(true)
        }
        _ => {
            let advice = "names no sides; write some of l, w and h, or h for this side up";
            let sides =
                row.read("vertical", |_| units::vertical_sides(&letters).ok_or(advice.into()));
            return sides.unwrap_or([true; 3]);
        }
    };
    if is_upright { Parcel::UPRIGHT } else { [true; 3] }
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

fn priority(row: &Row) -> i32 {
    let advice = "is no whole number; write a higher one for a parcel that must go first";
    row.read("priority", |text| whole_number(text).ok_or_else(|| advice.to_owned())).unwrap_or(0)
}

fn address(row: &Row) -> String {
    let mut address = row.text("address");
    for (joint, part) in [(" ", row.text("house_number")), (", ", row.text("city"))] {
        if !part.is_empty() {
            address = if address.is_empty() { part } else { format!("{address}{joint}{part}") };
        }
    }
    address
}
