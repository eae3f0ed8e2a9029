//! Weighs each way to read a column, by its header and the values below it.

use std::cell::OnceCell;

use itertools::{Itertools, iproduct};

use super::column::{Column, Trust};
use super::field::{Field, Meaning};
use super::heading::{Heading, without_hints};
use super::sheet::Line;
use super::values::{self, Test};
use crate::files::units::Unit;

/// A header and the cells below it.
pub struct Sample<'a> {
    pub names: &'a [String],
    line: Line<'a>,
    /// Each with its column.
    pub headings: Vec<(usize, Heading)>,
    /// For each column, whether any cell of it is filled.
    filled: OnceCell<Vec<bool>>,
}

impl<'a> Sample<'a> {
    pub fn new(names: &'a [String], line: Line<'a>) -> Self {
        // In French, `L` is the length and `l` the width.
        let has = |name: &str, letter| {
            name.split(|it: char| !it.is_alphabetic() && it != '\'').any(|it| it == letter)
        };
        let has_capital_l = names.iter().any(|name| has(name, "L"));
        let heading = |text: &str| match text.rsplit_once(" l").filter(|it| it.1.is_empty()) {
            _ if !has_capital_l || !has(text, "l") || has(text, "L") => Heading::new(text),
            Some((group, _)) => Heading::new(&format!("{group} largeur")),
            None => Heading::new(&text.replacen('l', "largeur", 1)),
        };
        let named = names.iter().enumerate().filter(|(_, name)| could_be_a_name(name));
        let headings = named.map(|(index, name)| (index, heading(name))).collect();
        Self { names, line, headings, filled: OnceCell::new() }
    }

    /// Every way to read a column as a field, the best first.
    pub fn candidates(&self, fields: &[Field]) -> Vec<(usize, Column)> {
        let is_clean =
            fields.iter().take(2).all(|field| self.names.iter().any(|it| it == field.key));
        let has = |key: &str| {
            let field = fields.iter().find(|field| field.key == key);
            let mut headings = self.headings.iter();
            field
                .is_some_and(|field| headings.any(|(_, heading)| field.sense_in(heading).is_some()))
        };
        let mut found = Vec::new();
        for (index, heading) in &self.headings {
            let readings = fields
                .iter()
                .enumerate()
                .flat_map(|(at, field)| iproduct!([at], field.likenesses(heading)));
            let readings = readings.filter(|(_, likeness)| {
                likeness.meaning.only_where.is_none_or(|is_setting| is_setting(&has))
            });
            let trusted = readings.filter_map(|(at, likeness)| {
                let is_given =
                    is_clean && fields[at].is_asked && self.names[*index] == fields[at].key;
                let trust =
                    if is_given { Trust::Given } else { self.trust(*index, likeness.meaning)? };
                Some((at, likeness, trust))
            });
            let nearest = trusted.min_set_by_key(|(_, likeness, _)| likeness.around);
            found.extend(nearest.into_iter().map(|(at, likeness, trust)| {
                (at, Column::new(&fields[at], *index, heading, likeness, trust))
            }));
        }
        found.sort_by_key(|&(at, it)| (it.trust, at, it.rank));
        // A count of parcels beats one of goods, also in the clean form.
        found.sort_by_key(|(_, column)| !(column.counts_parcels() && column.is_sure()));
        found
    }

    fn trust(&self, index: usize, meaning: Meaning) -> Option<Trust> {
        let passes = |test: Option<Test>| test.is_none_or(|test| self.passes(index, test));
        passes(meaning.only_if).then(|| match () {
            () if !self.is_filled(index) || !passes(meaning.best_if) => Trust::Poor,
            () if meaning.is_vague => Trust::VaguelyNamed,
            () => Trust::Named,
        })
    }

    fn is_filled(&self, index: usize) -> bool {
        let filled = self.filled.get_or_init(|| {
            let mut filled = vec![false; self.names.len()];
            for cell in self.line.below().flat_map(Line::cells) {
                if let Some(is_filled) = filled.get_mut(cell.column) {
                    *is_filled = *is_filled || !values::is_blank(cell.text);
                }
            }
            filled
        });
        filled[index]
    }

    pub fn passes(&self, index: usize, test: Test) -> bool {
        if !self.is_filled(index) {
            return false;
        }
        let name = &self.names[index];
        let cells = self.line.below().filter_map(|line| line.cell(index)).map(|cell| cell.text);
        let values = cells.filter(|text| !values::is_blank(text) && text != name).collect_vec();
        !values.is_empty() && test(name, &values)
    }

    pub fn unit_columns(&self) -> Vec<usize> {
        let holds_units: Test =
            |_, values| values.iter().take(3).any(|it| Unit::named(it).is_some());
        let speaking = self.headings.iter().filter(|(_, heading)| heading.speaks_of_units());
        speaking.map(|(index, _)| *index).filter(|&index| self.passes(index, holds_units)).collect()
    }
}

pub fn could_be_a_name(text: &str) -> bool {
    text == "#"
        || text.contains(char::is_alphabetic)
            && (values::digits(text) < 4 || values::digits(&without_hints(text)) < 4)
}
