//! What a row says of its parcel: size, weight, rules and address.

use super::activity::Job;
use super::fields::SIDES;
use super::rough_size;
use super::rules::Rules;
use super::totes::is_soft_packaging;
use crate::files::known::known;
use crate::files::table::values::whole_number;
use crate::files::table::{Column, Row, Table};
use crate::files::units::Unit;
use crate::geometry::{Mm, Weight};
use crate::model::Parcel;

/// Knows what holds for every row of a table.
pub struct Goods {
    /// Pounds, and the ounces that are left over.
    pounds_and_ounces: Option<[Column; 2]>,
    pub rules: Rules,
}

impl Goods {
    pub fn of(table: &Table) -> Self {
        if !table.has("size") && SIDES.iter().any(|key| table.has(key)) {
            SIDES.iter().filter(|key| !table.has(key)).for_each(|key| table.ask_for_column(key));
        } else if !table.has("size") && table.may_hide_sizes() {
            SIDES.iter().for_each(|key| table.ask_for_column(key));
        }
        Self { pounds_and_ounces: pounds_and_ounces(table), rules: Rules::of(table) }
    }

    /// Without its id and stop.
    pub fn parcel(&self, Job { row, route, is_pickup }: &Job) -> Parcel {
        let sides = sides(row);
        let size_guessed = sides.contains(&None);
        let mut parcel = Parcel {
            pickup: *is_pickup,
            size_guessed,
            rough_size: if size_guessed { rough_size::of(row) } else { None },
            weight: self.weight(row),
            soft: (row.yes("soft"))
                .unwrap_or_else(|| is_soft_packaging(row.peek("packaging")) || is_soft_kind(row)),
            tote: if *is_pickup { String::new() } else { row.text("tote") },
            kind: row.text("kind"),
            group: row.text("group"),
            priority: priority(row),
            route: route.clone(),
            area: row.text("area"),
            address: address(row),
            note: row.text("note"),
            ..Parcel::new("", [0, 1, 2].map(|at| sides[at].unwrap_or(Parcel::TYPICAL_SIDES[at])))
        };
        self.rules.apply(row, &mut parcel);
        parcel
    }

    pub fn weight(&self, row: &Row) -> Option<Weight> {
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
    known("soft").has(row.peek("kind"))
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
    let is_class = || rough_size::class_named(row.peek("size")).is_some();
    // Systems write 0 x 0 x 0 for what was never measured.
    if SIDES.iter().all(is_zero) || is_zero(&"size") && !row.has("length") {
        [None; 3]
    } else if SIDES.iter().all(|key| row.has(key)) || !row.has("size") || is_class() {
        SIDES.map(|key| row.side(key))
    } else {
        row.sides("size").map_or([None; 3], |sides| sides.map(Some))
    }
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
