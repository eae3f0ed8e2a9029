//! What a row says of its parcel's size where it gives no sides.

use crate::files::table::Row;
use crate::files::table::values::most;
use crate::files::words::Phrases;
use crate::geometry::{LITRE, LONGEST_SIDE, volume};
use crate::model::{RoughSize, SizeClass};

static CLASSES: [(SizeClass, Phrases); 4] = [
    (SizeClass::Small, Phrases::new("s, xs, xxs, /extra small, klein, petit, pequeño")),
    (SizeClass::Medium, Phrases::new("m, medium, middel, mittel, moyen, mediano")),
    (SizeClass::Large, Phrases::new("l, large, groot, groß, grand, grande")),
    (SizeClass::ExtraLarge, Phrases::new("xl, xxl, xxxl, extra/x large, oversize, oversized")),
];

pub fn are_classes(_: &str, values: &[&str]) -> bool {
    most(values, |value| class_named(value).is_some())
}

/// A volume says more than a class, so it comes first.
pub fn of(row: &Row) -> Option<RoughSize> {
    let class = || {
        let advice = "is no size class; write S, M, L or XL";
        row.read("size_class", |text| class_named(text).ok_or_else(|| advice.to_owned()))
    };
    (cubic_mm(row, "volume_l", LITRE).or_else(|| cubic_mm(row, "volume_m3", 1000 * LITRE)))
        .map(RoughSize::Volume)
        .or_else(|| class().map(RoughSize::Class))
}

fn class_named(text: &str) -> Option<SizeClass> {
    CLASSES.iter().find(|(_, names)| names.has(text)).map(|(class, _)| *class)
}

/// Systems write 0 for what was never measured.
fn cubic_mm(row: &Row, key: &str, unit: i64) -> Option<i64> {
    let cubic_mm = (row.decimal(key)?.to_f64() * unit as f64).round() as i64;
    if !(0..=volume([LONGEST_SIDE; 3])).contains(&cubic_mm) {
        row.refuse(key, "is no parcel's volume; check the number and its unit");
    }
    (cubic_mm > 0).then_some(cubic_mm)
}
