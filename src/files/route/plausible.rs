//! Notices sizes and weights that look as if they were in another unit.

use itertools::Itertools;

use super::entry::Entry;
use crate::files::table::Table;
use crate::files::units::{Dimension, Unit};
use crate::geometry::{Weight, cm};
use crate::model::Parcel;

/// The side in millimetres of a cube as large as the median parcel. A usual one has 235, which
/// becomes 23 or 2,350 in the next unit.
const TINY: i64 = 30;
const LARGE: i64 = 1200;
/// Where the unit is stated, crates and pallets are given the benefit of the doubt.
const HUGE: i64 = 1700;

/// In kilograms a litre: beyond steel, and below air. A usual parcel has 0.15.
const TOO_DENSE: f64 = 10.0;
const TOO_LIGHT: f64 = 0.001;

/// No metal is denser, so this holds for every parcel and not only for the median.
const IMPOSSIBLY_DENSE: f64 = 23.0;
/// A lighter parcel harms no load, however small it is said to be.
const HEAVY: Weight = Weight::from_whole_kg(50);
/// What has no sides is planned as a parcel. No carrier takes one of the first weight, and no
/// pallet has the second.
const HEAVIEST_PARCEL: Weight = Weight::from_whole_kg(100);
const HEAVIEST_PALLET: Weight = Weight::from_whole_kg(2500);

pub fn check(table: &Table, entries: &[Entry]) {
    let parcels = entries.iter().map(|entry| &entry.parcel).collect_vec();
    let doubt = doubt_sizes(table, &parcels).or_else(|| doubt_weights(table, &parcels));
    if let Some(Doubt { of, finding, likely }) = &doubt {
        table.doubt(*of, finding, likely);
    }
    // Where the unit of a whole column is asked for, its rows need not be listed too.
    if doubt.is_none_or(|doubt| doubt.of == Dimension::Weight && !table.assumes_unit(doubt.of)) {
        check_each_weight(table, entries);
    }
}

/// Why a unit seems wrong, and the symbol of the likely one.
struct Doubt {
    of: Dimension,
    finding: String,
    likely: &'static str,
}

fn doubt_sizes(table: &Table, parcels: &[&Parcel]) -> Option<Doubt> {
    let measured = parcels.iter().copied().filter(|parcel| !parcel.size_guessed);
    let typical = median(measured, |parcel| parcel.volume() as f64)?;
    let weight_unit = table.column("weight").and_then(|column| column.unit);
    if table.assumes_unit(Dimension::Length)
        && matches!(weight_unit, Some(Unit::POUND | Unit::OUNCE))
    {
        table.warn(
            "beside pounds or ounces the sizes may well be in inches; if so, give --units in"
                .into(),
        );
    }
    let largest = if table.assumes_unit(Dimension::Length) { LARGE } else { HUGE };
    let likely = match typical.volume() {
        volume if volume > largest.pow(3) => "mm",
        volume if volume >= TINY.pow(3) => return None,
        volume if volume > (TINY / 4).pow(3) && !table.assumes_unit(Dimension::Length) => "cm",
        _ => "m",
    };
    let finding = format!("a typical parcel measures {} cm", sides(typical));
    Some(Doubt { of: Dimension::Length, finding, likely })
}

fn doubt_weights(table: &Table, parcels: &[&Parcel]) -> Option<Doubt> {
    let weighed = parcels.iter().copied().filter(|parcel| parcel.counted_weight() > Weight::ZERO);
    let measured = weighed.clone().filter(|parcel| !parcel.size_guessed);
    let (finding, likely) = if let Some(typical) = median(measured, density) {
        let likely = match density(typical) {
            density if density > TOO_DENSE => "g",
            density if density < TOO_LIGHT => "kg",
            _ => return None,
        };
        (format!("of {} cm weighs {}", sides(typical), typical.counted_weight()), likely)
    } else {
        let weight = median(weighed, |parcel| parcel.counted_weight().kg())?.counted_weight();
        let is_doubted = weight > HEAVIEST_PARCEL && table.assumes_unit(Dimension::Weight);
        is_doubted.then(|| (format!("weighs {weight}"), "g"))?
    };
    Some(Doubt { of: Dimension::Weight, finding: format!("a typical parcel {finding}"), likely })
}

/// The clean form may hold a textbook's numbers, and a user may vouch for the unit.
fn check_each_weight(table: &Table, entries: &[Entry]) {
    let is_absurd = |Entry { parcel, .. }: &&Entry| match parcel.size_guessed {
        true => parcel.counted_weight() > HEAVIEST_PALLET,
        false => parcel.counted_weight() > HEAVY && density(parcel) > IMPOSSIBLY_DENSE,
    };
    let absurd = entries.iter().filter(is_absurd).dedup_by(|a, b| a.row.number() == b.row.number());
    let is_clean =
        table.column("weight").is_some_and(|column| table.header_of(column) == "weight_kg");
    if is_clean || table.is_unit_chosen(Dimension::Weight) {
        let rows = absurd.map(|entry| entry.row.name());
        return table.warn_list("heavier than any such parcel, as if in grams", rows);
    }
    for Entry { row, parcel, .. } in absurd {
        let size =
            if parcel.size_guessed { String::new() } else { format!(" of {} cm", sides(parcel)) };
        let advice =
            "if it is in grams, write g after it or in the header; --units kg takes it as it is";
        row.refuse(
            "weight",
            &format!("makes a parcel{size} weigh {}; {advice}", parcel.counted_weight()),
        );
        table.ask_for_columns();
    }
}

/// In kilograms a litre.
fn density(parcel: &Parcel) -> f64 {
    parcel.counted_weight().kg() * 1e6 / parcel.volume() as f64
}

fn sides(parcel: &Parcel) -> String {
    parcel.sides.map(cm).join(" x ")
}

fn median<'a>(
    parcels: impl Iterator<Item = &'a Parcel>,
    by: impl Fn(&Parcel) -> f64,
) -> Option<&'a Parcel> {
    let mut parcels = parcels.collect_vec();
    let middle = parcels.len().checked_sub(1)? / 2;
    Some(*parcels.select_nth_unstable_by(middle, |a, b| by(a).total_cmp(&by(b))).1)
}
