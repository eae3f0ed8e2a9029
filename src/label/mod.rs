//! Which id a scanned text stands for.
//!
//! A [`Scan`] is taken apart by the structure of its code into the numbers that it holds. Each is
//! compared whole with an id, and never as a substring: a wrong tick is worse than no tick.

mod carriers;
mod check_digits;
mod envelope;
mod fields;
mod gs1;
mod keyboards;
mod names;
mod spelling;
#[cfg(test)]
mod tests;

use itertools::Itertools;

use names::Role;
use spelling::{Number, compact, is_digits};

/// The character that ends a field of GS1 data or of an envelope.
const GS: char = '\x1d';
/// Short of a poster, no code holds more bytes. A longer text is only compared as it is.
const LONGEST_CODE: usize = 4000;
/// A shorter text may be twice the same by chance, as `1212` is.
const SHORTEST_DOUBLED: usize = 6;

/// How well a scan fits an id. The least is the best, and only the best counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fit {
    /// It fits only if the scanner is set to another keyboard than the terminal.
    is_retyped: bool,
    way: Way,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Way {
    Exact,
    /// A loader has said that this text is that parcel's.
    Taught,
    /// Exact, but for what the scanner put round it.
    Framed,
    /// The parcel's number, spelled otherwise or inside a longer code.
    Number,
    /// A field that may be the id, such as an order number.
    Reference,
}

impl Fit {
    pub const EXACT: Self = Self { is_retyped: false, way: Way::Exact };
    pub const TAUGHT: Self = Self { is_retyped: false, way: Way::Taught };
}

/// A scanned text, with all that it can stand for.
#[derive(Debug)]
pub struct Scan {
    text: String,
    unframed: String,
    readings: Vec<(Fit, Number)>,
}

impl Scan {
    pub fn new(text: &str) -> Self {
        let text = text.trim_matches(|it: char| it.is_whitespace() || it.is_control());
        let mut readings = Vec::new();
        if text.len() <= LONGEST_CODE {
            let retyped = keyboards::retyped(text).into_iter().map(|it| (it, true));
            for (text, is_retyped) in std::iter::once((text.to_owned(), false)).chain(retyped) {
                let spellings = std::iter::once(text.as_str()).chain(half_of_doubled(&text));
                let read = spellings.flat_map(|text| read(text, is_retyped));
                readings.extend(read.map(|(way, number)| (Fit { is_retyped, way }, number)));
            }
        }
        Self { text: text.into(), unframed: unframed(text).into(), readings }
    }

    /// The text without the spaces and control characters round it.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// What to look for in an index of [`keys`]. Every id that fits is under one of these.
    pub fn keys(&self) -> Vec<String> {
        let whole = [&self.text, &self.unframed].map(|text| Number::new(text).key);
        let read = self.readings.iter().map(|(_, number)| number.key.clone());
        whole.into_iter().chain(read).unique().collect()
    }

    pub fn fit(&self, id: &str) -> Option<Fit> {
        if id == self.text {
            return Some(Fit::EXACT);
        }
        if id == self.unframed {
            return Some(Fit { way: Way::Framed, ..Fit::EXACT });
        }
        // The layouts are slow, and whatever they find in an id is a part of it.
        let whole = Number::new(id).key;
        if !self.readings.iter().any(|(_, number)| whole.contains(&number.key)) {
            return None;
        }
        if self.only_resembles(id) {
            return None;
        }
        let listed = listed(id);
        let fits = |(fit, number): &&(Fit, Number)| {
            // The wrong guess at a keyboard turns a digit into a sign, which must not just vanish.
            let keeps_signs = |id| !fit.is_retyped || number.has_no_signs_but_those_of(id);
            listed.iter().any(|id| number.stands_for(id) && keeps_signs(id))
        };
        self.readings.iter().filter(fits).map(|&(fit, _)| fit).min()
    }

    /// Whether the code is the id cut short, or another one of its kind. Some carrier's layout may
    /// find one number in both by chance.
    fn only_resembles(&self, id: &str) -> bool {
        let (code, id) = (compact(&self.unframed), compact(id));
        let is_cut_short = id.strip_suffix(|_| true) == Some(&code);
        let is_another = code.len() == id.len() && code != id && is_digits(&code) && is_digits(&id);
        is_cut_short || is_another
    }
}

/// The keys under which an index files this id.
pub fn keys(id: &str) -> Vec<String> {
    listed(id).into_iter().map(|number| number.key).unique().collect()
}

/// The text without what a scanner put round it.
pub fn unframed(text: &str) -> &str {
    unframe(text.trim()).code
}

/// An id, and the parcel's number in it where the manifest lists more than that.
fn listed(id: &str) -> Vec<Number> {
    let inner = carriers::numbers_in_id(id);
    std::iter::once(id).chain(inner.iter().map(String::as_str)).map(Number::new).collect()
}

/// Some handhelds deliver one scan twice over.
fn half_of_doubled(text: &str) -> Option<&str> {
    let (first, second) = text.split_at_checked(text.len() / 2)?;
    (first == second && first.len() >= SHORTEST_DOUBLED).then_some(first)
}

/// The numbers in a code.
fn read(text: &str, is_retyped: bool) -> Vec<(Way, Number)> {
    let Unframed { code, is_gs1, without_check } = unframe(text);
    let fields = (envelope::fields(code))
        .or_else(|| fields::of_web_address(code))
        .or_else(|| fields::of_json(code))
        .or_else(|| gs1::fields(code, is_gs1))
        // Retyping makes delimiters out of other signs.
        .or_else(|| (!is_retyped).then(|| fields::of_delimited(code)));
    let fields = fields::telling(fields.unwrap_or_default());
    let parts = fields.iter().map(|field| match field.role {
        Role::Parcel => (Way::Number, field.value.as_str()),
        _ => (Way::Reference, field.value.as_str()),
    });
    let mut numbers = Vec::new();
    let wholes = std::iter::once(code).chain(without_check).map(|whole| (Way::Number, whole));
    for (way, part) in wholes.chain(parts) {
        numbers.push((way, Number::new(part)));
        numbers.extend(carriers::numbers_in_code(part).iter().map(|it| (way, Number::new(it))));
    }
    numbers.retain(|(_, number)| !number.key.is_empty());
    numbers
}

struct Unframed<'a> {
    code: &'a str,
    /// The scanner says that it is GS1 data.
    is_gs1: bool,
    /// The code ends in a check digit, which a manifest may or may not list.
    without_check: Option<&'a str>,
}

/// Takes off the AIM prefix that names the kind of barcode, such as `]C0` for Code 128, or the
/// stars that start and stop Code 39.
fn unframe(text: &str) -> Unframed<'_> {
    let [b']', b'A'..=b'z', b'0'..=b'9', _, ..] = text.as_bytes() else {
        let in_stars = text.strip_prefix('*').and_then(|rest| rest.strip_suffix('*'));
        let code = without_eci(in_stars.unwrap_or(text));
        return Unframed { code, is_gs1: false, without_check: None };
    };
    let (kind, code) = text[1..].split_at(2);
    let code = without_eci(code).trim_start_matches([GS, ' ']);
    let shortened = code.strip_suffix(|_| true);
    // Caps Lock may have changed the letter, but `E0` is a retail EAN and `e0` GS1 DataBar.
    let is_gs1 =
        kind == "e0" || ["C1", "d2", "Q3", "J1"].iter().any(|gs1| gs1.eq_ignore_ascii_case(kind));
    match kind {
        // Code 39's check character is never part of the number. That of an ITF-14 is.
        "A1" | "A5" => Unframed { code: shortened.unwrap_or(code), is_gs1, without_check: None },
        "I1" => Unframed { code, is_gs1, without_check: shortened },
        _ => Unframed { code, is_gs1, without_check: None },
    }
}

/// An ECI mark, such as `\000026`, names the character set of what follows.
fn without_eci(code: &str) -> &str {
    let marked = code.strip_prefix('\\').and_then(|rest| rest.split_at_checked(6));
    marked.filter(|(mark, rest)| is_digits(mark) && !rest.is_empty()).map_or(code, |(_, rest)| rest)
}
