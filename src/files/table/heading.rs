//! One header, taken apart into its name and what it says of units and sides.

use itertools::Itertools;

use crate::files::known::known;
use crate::files::units::Unit;
use crate::files::words::{plain, words};

/// Anything longer is no header, whatever hints it has.
const LONGEST_WITH_HINTS: usize = 500;
/// So many words after a name explain it. Fewer may change it, as in `Qty (pieces per carton)`.
const SHORTEST_SENTENCE: usize = 5;

/// A header without its case, accents and punctuation.
#[derive(Debug, Default)]
pub struct Heading {
    pub whole: String,
    pub without_unit: String,
    pub unit: Option<Unit>,
    /// Where the length, width and height are among the three sides, if it says so: `H x W x D`.
    pub side_order: Option<[usize; 3]>,
}

impl Heading {
    pub fn new(header: &str) -> Self {
        let words = words(&without_hints(header).replace(['"', '″'], " in "));
        let whole = words.concat();
        // The first letter of `G.W.` is no gram.
        let starts_initials = |at: usize| words[at..].iter().take(2).map(String::len).eq([1, 1]);
        let unit_at = |at: usize| Unit::named(&words[at]).filter(|_| !starts_initials(at));
        // In "Length in mm" the last word is the unit.
        let unit = (0..words.len()).rev().find_map(unit_at);
        let others = (0..words.len()).filter(|&at| unit_at(at).is_none());
        let without_unit: String = others.map(|at| words[at].as_str()).collect();
        let glued = [Unit::MM, Unit::CM, Unit::KG].into_iter().find_map(|unit| {
            Some((without_unit.strip_suffix(unit.symbol())?.to_owned(), Some(unit)))
        });
        let (without_unit, unit) = glued.filter(|_| unit.is_none()).unwrap_or((without_unit, unit));
        let (without_unit, side_order) = match side_order(&without_unit) {
            Some((name, order)) => (format!("{name}lxwxh"), Some(order)),
            None => (without_unit, None),
        };
        Self { whole, without_unit, unit, side_order }
    }

    pub fn speaks_of_units(&self) -> bool {
        known("units").spellings().any(|word| self.whole.contains(&plain(word)))
    }

    pub fn is_only_a_unit(&self) -> bool {
        self.without_unit.is_empty()
    }
}

/// A header without what a template adds to it: an example, an explanation, the values to
/// choose from, or "required".
pub fn without_hints(header: &str) -> String {
    if header.len() > LONGEST_WITH_HINTS || !header.contains([' ', '\n', '(', '[']) {
        return header.to_owned();
    }
    let parts = header.split(['\n', '(', '[']).flat_map(|part| part.split(" - "));
    let mut kept = Vec::new();
    for part in parts {
        let starts_header = |at: usize| at == 0 && kept.is_empty();
        let words = part.split_whitespace().enumerate();
        let words =
            words.take_while(|&(at, word)| starts_header(at) || !known("hint.example").has(word));
        let mut words =
            words.map(|(_, word)| word).filter(|word| !known("hint.word").has(word)).collect_vec();
        if !kept.is_empty() && words.iter().any(|word| known("hint.choice").has(word)) {
            continue;
        }
        if !kept.is_empty() && words.len() >= SHORTEST_SENTENCE && !part.contains(" x ") {
            words.retain(|word| *word != "in" && Unit::named(&plain(word)).is_some());
        }
        kept.extend(words);
    }
    kept.join(" ")
}

/// Of a name that ends in three sides, as `sizehxwxd` does: the rest of it, and their order.
fn side_order(name: &str) -> Option<(&str, [usize; 3])> {
    let (rest, letters) = name.split_at_checked(name.len().checked_sub(5)?)?;
    let &[first, b'x', second, b'x', third] = letters.as_bytes() else { return None };
    let letters = [first, second, third];
    let height = letters.iter().position(|&it| it == b'h')?;
    let [one, other] = (0..3).filter(|&it| it != height).collect_array()?;
    let starts_with_width = b"wb".contains(&letters[one]);
    Some((rest, if starts_with_width { [other, one, height] } else { [one, other, height] }))
}
