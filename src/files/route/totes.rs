//! The columns for packaging and totes, and what cannot be true of a tote.

use std::collections::HashMap;

use itertools::Itertools;

use crate::files::known::known;
use crate::files::table::values::yes_or_no;
use crate::files::{FileError, Place, quoted};
use crate::model::Parcel;

pub fn is_soft_packaging(value: &str) -> bool {
    known("packaging.soft").is_within(value) && !known("packaging.rigid").is_within(value)
}

/// A column that names no bag says nothing that matters, and may be wanted as something else.
pub fn are_packagings(_: &str, values: &[&str]) -> bool {
    values.iter().any(|value| is_soft_packaging(value))
}

/// Under `Bag`, a yes says that the parcel is one, and under `Tote id` a 1 is a name.
pub fn are_names(header: &str, values: &[&str]) -> bool {
    let is_one = |value: &&str| ["", "1"].contains(value);
    !yes_or_no(header, values) || !header.eq_ignore_ascii_case("bag") && values.iter().all(is_one)
}

pub fn check(parcels: &[Parcel]) -> Result<(), FileError> {
    let packed = || parcels.iter().filter(|parcel| !parcel.tote.is_empty());
    let mut firsts = HashMap::<&str, &Parcel>::new();
    let clashes = packed().filter_map(|parcel| {
        let first = *firsts.entry(&parcel.tote).or_insert(parcel);
        let (what, [one, other]) = match first.route == parcel.route {
            false => ("routes", [&first.route, &parcel.route]),
            true => ("groups", [&first.group, &parcel.group]),
        };
        let text = || {
            let [tote, one, other, its, others] =
                [&parcel.tote, one, other, &first.id, &parcel.id].map(|it| quoted(it));
            format!(
                "tote {tote} is in two {what}: {one} for parcel {its}, and {other} for parcel \
                 {others}; correct one of them, or give each tote its own name"
            )
        };
        (one != other).then(|| (&parcel.tote, text()))
    });
    let mut problems = FileError::default();
    for (_, text) in clashes.unique_by(|(tote, _)| *tote) {
        problems.add(Place::File, text);
    }
    let is_namesake =
        |it: &&Parcel| firsts.get(&*it.id).is_some_and(|first| first.route == it.route);
    for parcel in parcels.iter().filter(is_namesake) {
        let advice = "list only what is in the tote, or rename one";
        problems.add(
            Place::File,
            format!("{} is both a tote and a parcel; {advice}", quoted(&parcel.id)),
        );
    }
    problems.hint("--column tote= reads the file without its totes");
    problems.or(())
}
