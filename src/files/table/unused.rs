//! The columns that are not read, and whether that may change what is loaded.

use itertools::Itertools;

use super::contents::Table;
use super::field::Holds;
use super::heading::Heading;
use super::matching::is_harmless;
use super::values::{is_blank, name_a_weight, not_all_zero};
use crate::files::known::known;
use crate::files::quoted;
use crate::files::units::{Dimension, Unit, yes_or_no};
use crate::files::words::words;

/// So many different values of a column are enough to judge it by.
const VALUES_JUDGED: usize = 100;

impl Table {
    /// Whether a column that is not read could matter, and the user has not been asked about it.
    pub fn has_spare_columns(&self) -> bool {
        !self.is_remembered && self.unknown().any(|(_, name)| !is_harmless(name))
    }

    /// Whether a column that is not read may hold sizes, and the user has not ruled that out.
    pub fn may_hide_sizes(&self) -> bool {
        let lengths =
            || self.fields.iter().filter(|field| field.holds == Holds::Measure(Dimension::Length));
        let is_length =
            |word: &String| word.len() > 4 && lengths().any(|field| field.sense_of(word).is_some());
        let hints_at_one = |name: &str| {
            let words = words(name);
            // A lone word that was not taken for a size had other values, as a longitude has.
            Heading::new(name).unit.is_some_and(|unit| [Unit::MM, Unit::CM].contains(&unit))
                || words.len() > 1 && words.iter().any(is_length) && !is_harmless(name)
        };
        let has_digits =
            |index| self.lines().any(|line| line.text(index).contains(char::is_numeric));
        !self.is_remembered
            && !["size", "size_class", "volume_l", "volume_m3"].iter().any(|key| self.has(key))
            && !["size", "length"].iter().any(|key| self.is_chosen(key))
            && self.unknown().any(|(index, name)| hints_at_one(name) && has_digits(index))
    }

    pub(super) fn note_unused_columns(&self) {
        if self.is_remembered {
            return;
        }
        let doubtful = self.unused_that_may_matter();
        let (doubtful, others): (Vec<_>, Vec<_>) =
            self.unused().partition(|(index, _)| doubtful.contains(index));
        let names = |columns: Vec<(usize, &str)>| {
            columns.iter().map(|(_, name)| quoted(name)).collect_vec()
        };
        self.warn_list(
            "columns that are not used, though they may change what is loaded",
            names(doubtful),
        );
        self.note_list("columns that are not used", names(others));
    }

    pub(super) fn unused_that_may_matter(&self) -> Vec<usize> {
        let lacks_weights = self.fields.iter().any(|field| field.key == "weight")
            && !self.is_chosen("weight")
            && self
                .column("weight")
                .is_none_or(|own| self.values(own.index).iter().all(|value| is_blank(value)));
        let may_matter = |&(index, name): &(usize, &str)| {
            let values = self.values(index);
            looks_like_a_rule(name, &values)
                || lacks_weights && looks_like_weights(name, &values)
                || looks_like_a_count_or_type(name, &values)
        };
        self.unknown().filter(may_matter).map(|(index, _)| index).collect()
    }

    /// The first different ones, of which one may be empty.
    fn values(&self, column: usize) -> Vec<&str> {
        self.lines().map(|line| line.text(column)).dedup().unique().take(VALUES_JUDGED).collect()
    }

    fn unused(&self) -> impl Iterator<Item = (usize, &str)> {
        let is_used =
            |index| self.header.matching.uses(index) || self.also_used.borrow().contains(&index);
        self.header.named().filter(move |&(index, _)| !is_used(index))
    }

    /// The unused columns that did not just lose to a better one.
    fn unknown(&self) -> impl Iterator<Item = (usize, &str)> {
        let has_lost =
            |index| self.header.matching.others.iter().any(|(_, lost)| lost.index == index);
        self.unused().filter(move |&(index, _)| !has_lost(index))
    }
}

fn looks_like_a_rule(header: &str, values: &[&str]) -> bool {
    let rules =
        [known("vertical"), known("fragile"), known("stackable.opposite"), known("floor_only")];
    let mut filled = values.iter().filter(|value| !value.is_empty() && !is_blank(value));
    let is_rule_header = known("unused.rule").is_within(header);
    filled.any(|value| is_rule_header || rules.iter().any(|rule| rule.has(value)))
}

fn looks_like_weights(header: &str, values: &[&str]) -> bool {
    let numbers = values.iter().copied().filter(|value| value.starts_with(char::is_numeric));
    let numbers = numbers.collect_vec();
    not_all_zero(header, &numbers)
        && (known("unused.weight").is_within(header) || name_a_weight(header, &numbers))
}

/// A type or a status that is the same word on every row changes nothing.
fn looks_like_a_count_or_type(header: &str, values: &[&str]) -> bool {
    known("unused.weighty").is_within(header)
        && !is_harmless(header)
        && match values {
            [only] => only.parse().map_or(yes_or_no(only) == Ok(true), |count: u32| count > 1),
            _ => true,
        }
}
