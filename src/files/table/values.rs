//! What a column holds, judged by its values, for a header that could mean several things.

use std::ops::RangeInclusive;

use itertools::Itertools;

use super::heading::Heading;
use super::numbers::{self, Written};
use crate::files::units::{self, Dimension};

/// Is given a column's header and its filled cells, of which there is at least one.
pub type Test = fn(&str, &[&str]) -> bool;

/// What exports and people write for "not known".
const BLANKS: [&str; 9] = ["null", "\\N", "n/a", "-", "--", "–", "—", "none", "na"];
/// The first few of them mean that in text too. The others could be a name.
const BLANKS_IN_TEXT: usize = 4;

pub fn is_blank(text: &str) -> bool {
    BLANKS.iter().any(|it| it.eq_ignore_ascii_case(text))
}

pub fn is_blank_text(text: &str) -> bool {
    BLANKS[..BLANKS_IN_TEXT].iter().any(|it| it.eq_ignore_ascii_case(text))
}

/// Totals and rows for the depot need not be like the others.
pub fn most(values: &[&str], holds: impl Fn(&str) -> bool) -> bool {
    2 * values.iter().filter(|value| holds(value)).count() > values.len()
}

pub fn digits(text: &str) -> usize {
    text.bytes().filter(u8::is_ascii_digit).count()
}

/// The number in `3`, `3.0`, `3 pcs` or `3x`.
pub fn count_in(text: &str) -> &str {
    let number = text.trim_end_matches(|it: char| it.is_alphabetic() || " .".contains(it));
    let word = &text[number.len()..];
    if word.starts_with(' ') || word.eq_ignore_ascii_case("x") { number } else { text }
}

fn is_small(text: &str) -> bool {
    let number = count_in(text).replace(',', ".");
    !number.starts_with("00")
        && number.parse::<f64>().is_ok_and(|it| it.fract() == 0.0 && (0.0..1000.0).contains(&it))
}

fn is_zero(text: &str) -> bool {
    text.chars().all(|it| "0.,".contains(it))
}

/// Counts, or places in a round.
pub fn small_numbers(header: &str, values: &[&str]) -> bool {
    most(values, is_small) && not_all_zero(header, values)
}

/// Small numbers that do not just count the rows, and are not so many to a carton as `Qty/ctn` is.
pub fn counts(header: &str, values: &[&str]) -> bool {
    let counts_rows = values.len() > 3 && (1..).zip(values).all(|(row, it)| it.parse() == Ok(row));
    let is_rate = header.contains('/') || header.to_lowercase().contains(" per ");
    let ends_in_plural = header.ends_with(['s', 'S']);
    small_numbers(header, values) && !counts_rows && (!is_rate || ends_in_plural)
}

/// The numbers in `7`, `1-4` or `001 ~ 004`.
pub fn run(text: &str) -> Option<RangeInclusive<usize>> {
    let parts = text.split_once(['-', '~', '–']).or_else(|| text.split_once(" to "));
    let (first, last) = parts.unwrap_or((text, text));
    let number = |part: &str| {
        let digits = part.trim().trim_start_matches('#');
        // A longer one is a label. A data frame writes 7 as `7.0`.
        let is_short = digits.split(['.', ',']).next()?.len() <= 4;
        let Written::Clear(number, _) = numbers::parse(digits)? else { return None };
        let whole = usize::try_from(number.whole()?).ok()?;
        (is_short && whole < 10_000).then_some(whole)
    };
    Some(number(first)?..=number(last)?).filter(|run| !run.is_empty())
}

fn is_long_run(text: &str) -> bool {
    run(text).is_some_and(|run| run.start() < run.end())
}

/// Numbers of cartons, or runs of them.
pub fn runs(_: &str, values: &[&str]) -> bool {
    most(values, |value| run(value).is_some())
}

pub fn with_long_runs(header: &str, values: &[&str]) -> bool {
    runs(header, values) && values.iter().any(|value| is_long_run(value))
}

/// The header or the values have a unit of weight.
pub fn name_a_weight(header: &str, values: &[&str]) -> bool {
    Heading::new(header).unit.is_some_and(|unit| unit.dimension == Dimension::Weight)
        || most(values, |value| {
            matches!(units::split_unit(value, Dimension::Weight), Ok((_, Some(_))))
        })
}

/// Nobody measures a parcel to four decimals.
pub fn no_coordinates(_: &str, values: &[&str]) -> bool {
    !most(values, |value| {
        value.rsplit_once(['.', ',']).is_some_and(|(_, decimals)| digits(decimals) > 3)
    })
}

pub fn three_sides(_: &str, values: &[&str]) -> bool {
    most(values, |value| value.matches(['x', 'X', '×', '*']).count() == 2)
}

/// Some systems write 0 for "not given".
pub fn not_all_zero(_: &str, values: &[&str]) -> bool {
    !values.iter().all(|value| is_zero(value))
}

pub fn numbers(header: &str, values: &[&str]) -> bool {
    most(values, |value| digits(value) > 0 && value.len() < 16) && not_all_zero(header, values)
}

/// `-2`, `3` or `3.0`.
pub fn whole_number(text: &str) -> Option<i32> {
    let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, ""));
    whole.parse().ok().filter(|_| ["", "0", "00"].contains(&fraction))
}

pub fn whole_numbers(_: &str, values: &[&str]) -> bool {
    most(values, |value| whole_number(value).is_some())
}

/// Digits with more between them. A bare number under `Size` is a load in a planner's own unit.
pub fn several_numbers(_: &str, values: &[&str]) -> bool {
    most(values, |value| digits(value) > 0 && numbers::parse(value).is_none())
}

pub fn varied(_: &str, values: &[&str]) -> bool {
    !values.iter().all_equal()
}

/// Yes, no, or an amount that stands for one of them.
pub fn answers(_: &str, values: &[&str]) -> bool {
    most(values, |value| {
        units::yes_or_no(value).is_ok() || value.parse().is_ok_and(|it: f64| it < 1e4)
    })
}

pub fn yes_or_no(_: &str, values: &[&str]) -> bool {
    values.iter().all(|value| units::yes_or_no(value).is_ok())
}

/// `2`, `2/3` or `2 of 3`, starting again for each shipment.
pub fn piece_numbers(_: &str, values: &[&str]) -> bool {
    most(values, is_piece_number) && !values.iter().all_unique()
}

fn is_piece_number(text: &str) -> bool {
    let numbers = text.split(|it: char| !it.is_ascii_digit());
    text.starts_with(char::is_numeric) && text.len() < 10 && numbers.map(str::len).all(|it| it < 3)
}

fn is_counted(text: &str) -> bool {
    is_small(text) || is_piece_number(text) || is_long_run(text)
}

/// What could be printed on a parcel: no count of the rows, and no key of a database.
pub fn labels(_: &str, values: &[&str]) -> bool {
    let is_key = |text: &str| text.len() >= 16 && text.contains(|it: char| it.is_ascii_lowercase());
    !most(values, |value| is_counted(value) || is_key(value))
}

/// A small shop's orders have short numbers, but they do not start again at 1 in each file.
pub fn order_numbers(header: &str, values: &[&str]) -> bool {
    labels(header, values)
        || values.iter().all(|value| value.parse().is_ok_and(|number: u16| number >= 10))
}

/// Numbers that name something, and no words or counts.
pub fn codes(_: &str, values: &[&str]) -> bool {
    let is_wordy = |text: &str| text.contains(' ') && text.contains(char::is_lowercase);
    most(values, |value| digits(value) > 0 && !is_counted(value) && !is_wordy(value))
}

/// As Shopify names its orders: `#1001`.
pub fn hash_numbers(_: &str, values: &[&str]) -> bool {
    values.iter().all(|value| value.starts_with('#') && digits(value) > 2)
}

/// Long codes that seldom repeat, which is no date, time or size.
pub fn barcodes(_: &str, values: &[&str]) -> bool {
    let is_barcode = |text: &str| {
        let is_date = text.len() <= 10
            && text.matches(['-', '/']).count() == 2
            && digits(text) + 2 == text.len();
        text.len() >= 6
            && digits(text) >= 4
            && !is_date
            && text.matches('x').count() != 2
            && text.chars().all(|it| it.is_ascii_alphanumeric() || "-_/#".contains(it))
    };
    most(values, is_barcode) && 2 * values.iter().unique().count() > values.len()
}
