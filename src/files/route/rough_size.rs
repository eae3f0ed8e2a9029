//! What a row says of its parcel's size where it gives no sides.

use crate::files::known::known;
use crate::files::table::Row;
use crate::files::table::values::most;
use crate::geometry::{LITRE, LONGEST_SIDE, volume};
use crate::model::{RoughSize, SizeClass};

pub fn are_classes(_: &str, values: &[&str]) -> bool {
    most(values, |value| class_named(value).is_some())
}

/// A volume says more than a class, so it comes first.
pub fn of(row: &Row) -> Option<RoughSize> {
    let class = || {
        let advice = "is no size class; write S, M, L or XL";
        row.read("size_class", |text| class_named(text).ok_or_else(|| advice.to_owned()))
            .or_else(|| class_named(row.peek("size")))
    };
    (cubic_mm(row, "volume_l", LITRE).or_else(|| cubic_mm(row, "volume_m3", 1000 * LITRE)))
        .map(RoughSize::Volume)
        .or_else(|| class().map(RoughSize::Class))
}

pub fn class_named(text: &str) -> Option<SizeClass> {
    let classes = [
        (SizeClass::Small, known("size_class.s")),
        (SizeClass::Medium, known("size_class.m")),
        (SizeClass::Large, known("size_class.l")),
        (SizeClass::ExtraLarge, known("size_class.xl")),
    ];
    let is_word = text.starts_with(char::is_alphabetic);
    classes.iter().find(|(_, names)| is_word && names.has(text)).map(|(class, _)| *class)
}

/// Systems write 0 for what was never measured.
fn cubic_mm(row: &Row, key: &str, unit: i64) -> Option<i64> {
    let cubic_mm = (row.decimal(key)?.to_f64() * unit as f64).round() as i64;
    if !(0..=volume([LONGEST_SIDE; 3])).contains(&cubic_mm) {
        row.refuse(key, "is no parcel's volume; check the number and its unit");
    }
    (cubic_mm > 0).then_some(cubic_mm)
}
