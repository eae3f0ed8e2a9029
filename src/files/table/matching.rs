//! Matches headers to fields: by their names, and where those leave doubt by the values below.

use itertools::Itertools;

use super::choices::Choices;
use super::column::{Column, Trust};
use super::field::{Field, Likeness, Meaning, Sense};
use super::heading::Heading;
use super::sample::{Sample, could_be_a_name};
use super::sheet::Line;
use crate::files::known::known;

#[derive(Debug, Default)]
pub struct Matching {
    /// For each field.
    pub columns: Vec<Option<Column>>,
    /// The columns that lost to a better one, each with the index of its field, the best first.
    pub others: Vec<(usize, Column)>,
    /// The columns that give each row's unit for other columns.
    pub unit_columns: Vec<usize>,
    /// Columns of which any one could be the id.
    pub rivals: Vec<usize>,
}

impl Matching {
    /// `names` has a header for each column, and `line` is the last row that they stand in.
    pub fn new(names: &[String], line: Line, fields: &[Field], choices: &Choices) -> Self {
        let sample = Sample::new(names, line);
        let chosen = |field: &Field| {
            let index = find_column(names, line.width(), choices.column_for(field)?)?;
            let heading = Heading::new(names.get(index).map_or("", String::as_str));
            let likeness = field.likenesses(&heading).first().copied().unwrap_or_default();
            Some(Column::new(field, index, &heading, likeness, Trust::Given))
        };
        let mut matching = Self {
            columns: fields.iter().map(chosen).collect(),
            unit_columns: sample.unit_columns(),
            ..Self::default()
        };
        let is_open = |at: &usize| choices.column_for(&fields[*at]).is_none();
        let candidates = sample.candidates(fields);
        // A column that lost to another for its likeliest field is not read as a less likely one.
        let mut best_trust = vec![Trust::Poor; names.len()];
        for &(at, candidate) in candidates.iter().filter(|(at, _)| is_open(at)) {
            let best = &mut best_trust[candidate.index];
            *best = candidate.trust.min(*best);
            let is_free = matching.columns[at].is_none() && !matching.uses(candidate.index);
            if is_free && *best == candidate.trust {
                matching.columns[at] = Some(candidate);
            }
        }
        let has_lost = |(at, it): &(usize, Column)| {
            matching.columns[*at].is_some() && !matching.uses(it.index)
        };
        matching.others =
            candidates.into_iter().filter(has_lost).unique_by(|it| it.1.index).collect();
        for at in (0..fields.len()).filter(is_open) {
            matching.guess(at, &fields[at], &sample);
        }
        matching
    }

    pub fn uses(&self, column: usize) -> bool {
        self.columns.iter().flatten().any(|it| it.index == column)
            || self.unit_columns.contains(&column)
    }

    fn guess(&mut self, at: usize, field: &Field, sample: &Sample) {
        let is_wanted = self.columns[at].is_none_or(|it| it.trust == Trust::Poor);
        let Some(test) = field.guess.filter(|_| is_wanted) else { return };
        let is_spare = |&index: &usize| {
            !self.uses(index)
                && !self.others.iter().any(|(_, it)| it.index == index)
                && !is_harmless(&sample.names[index])
        };
        let spare = sample.headings.iter().map(|(index, _)| *index).filter(is_spare);
        match spare.filter(|&index| sample.passes(index, test)).collect_vec()[..] {
            [index] => {
                let meaning = Meaning { sense: Sense::Whole, ..Meaning::default() };
                let likeness = Likeness { meaning, ..Likeness::default() };
                self.columns[at] =
                    Some(Column::new(field, index, &Heading::default(), likeness, Trust::Guessed));
            }
            ref several if field.is_id && self.columns[at].is_none() => {
                self.rivals = several.to_vec()
            }
            _ => {}
        }
    }
}

/// Whether a column with this header has no bearing on the load, as a telephone number has none.
pub fn is_harmless(header: &str) -> bool {
    known("unused.harmless").is_within(header)
}

/// How many fields these headers surely name, whatever stands under them.
pub fn count_known<'a>(names: impl Iterator<Item = &'a str>, fields: &[Field]) -> usize {
    let named = |heading| fields.iter().position(|field| field.sense_in(&heading).is_some());
    names.filter(|name| could_be_a_name(name)).map(Heading::new).filter_map(named).unique().count()
}

/// The column with this header, or with this number if it is written as `#3`.
pub fn find_column(names: &[String], width: usize, name: &str) -> Option<usize> {
    let name = Some(name.trim()).filter(|name| !name.is_empty())?;
    let in_any_case = || names.iter().position(|it| it.to_lowercase() == name.to_lowercase());
    let by_number = || name.strip_prefix('#')?.parse::<usize>().ok()?.checked_sub(1);
    (names.iter().position(|it| it == name).or_else(in_any_case))
        .or_else(|| by_number().filter(|&it| it < width.max(names.len())))
}
