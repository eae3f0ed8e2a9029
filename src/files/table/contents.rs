//! One sheet whose columns are matched to fields.

use std::cell::{OnceCell, RefCell};
use std::collections::HashSet;
use std::ops::Deref;

use itertools::Itertools;

use super::body::{Body, is_sum_of};
use super::choices::{Choices, WeightOf};
use super::column::{Column, Trust};
use super::field::Field;
use super::findings::Findings;
use super::header::Header;
use super::numbers::DecimalMark;
use super::sheet::{Line, Sheet};
use crate::files::units::{Dimension, Unit};
use crate::files::{FileError, Place, limits, quoted};

/// What became of one column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    pub header: String,
    /// That of its field.
    pub key: &'static str,
    /// Those that its values were read in.
    pub units: Vec<Unit>,
}

pub struct Table {
    pub(super) fields: &'static [Field],
    pub(super) sheet: Sheet,
    pub(super) header: Header,
    pub(super) body: Body,
    pub(super) choices: Choices,
    pub(super) is_remembered: bool,
    /// The columns that lost to a better one, but are read beside it.
    pub(super) also_used: RefCell<HashSet<usize>>,
    /// For each field, the units of the values that were read so far.
    pub(super) units_met: Vec<RefCell<Vec<Unit>>>,
    /// For each field, the decimal mark that its column or else the whole table shows.
    pub(super) decimal_marks: Vec<OnceCell<Option<DecimalMark>>>,
    findings: Findings,
}

/// Whoever reads a table notes what they find on it.
impl Deref for Table {
    type Target = Findings;

    fn deref(&self) -> &Findings {
        &self.findings
    }
}

impl Table {
    pub(super) fn new(
        fields: &'static [Field],
        sheet: Sheet,
        mut header: Header,
        choices: Choices,
        is_remembered: bool,
        findings: Findings,
    ) -> Self {
        sheet.notes.iter().for_each(|note| findings.note(note.clone()));
        let hidden = sheet.hidden_rows.iter().map(|row| format!("row {row}"));
        findings.warn_list("hidden or filtered out, so not read", hidden);
        let body = Body::find(&sheet, &mut header, fields, &findings);
        let (also_used, decimal_marks) = (RefCell::default(), vec![OnceCell::new(); fields.len()]);
        Self {
            fields,
            sheet,
            header,
            body,
            choices,
            is_remembered,
            also_used,
            units_met: vec![RefCell::default(); fields.len()],
            decimal_marks,
            findings,
        }
    }

    pub fn sheet_name(&self) -> &str {
        &self.sheet.name
    }

    pub fn has(&self, key: &str) -> bool {
        self.column(key).is_some()
    }

    pub fn column(&self, key: &str) -> Option<Column> {
        self.header.matching.columns[self.position(key)]
    }

    /// The columns that lost to the field's own and are `wanted`. They count as used from now on.
    pub fn others(&self, key: &str, wanted: impl Fn(&Column) -> bool) -> Vec<Column> {
        let at = self.position(key);
        let lost = self.header.matching.others.iter().filter(|it| it.0 == at).map(|it| it.1);
        let found = lost.filter(wanted).collect_vec();
        self.also_used.borrow_mut().extend(found.iter().map(|column| column.index));
        found
    }

    /// The field's own column and all that lost to it.
    pub fn columns(&self, key: &str) -> Vec<Column> {
        self.column(key).into_iter().chain(self.others(key, |_| true)).collect()
    }

    pub fn header_of(&self, column: Column) -> &str {
        self.header.name(column.index)
    }

    /// Whether the user has said where this field is, or that there is none.
    pub fn is_chosen(&self, key: &str) -> bool {
        self.choices.column_for(self.field(key)).is_some()
    }

    pub fn chosen_weights(&self) -> Option<WeightOf> {
        self.choices.weights
    }

    /// Whether the last row of totals has the sum of this column.
    pub fn is_summed(&self, column: Column) -> bool {
        let skipped = self.body.skipped.iter().map(|&index| self.sheet.line(index));
        let total = skipped.filter_map(|line| line.cell(column.index)).next_back();
        total.is_some_and(|total| {
            is_sum_of(total.text, self.lines().map(|line| line.text(column.index)))
        })
    }

    /// Whether the column's header is also a sure name of this other field.
    pub fn could_be(&self, key: &str, column: Column) -> bool {
        self.field(key).sense_of(self.header_of(column)).is_some()
    }

    /// Of the cells that were read so far.
    pub fn readings(&self) -> Vec<Reading> {
        let asked = self.header.matched(self.fields).filter(|(field, _)| field.is_asked);
        let reading = |(field, column): (&Field, Column)| Reading {
            header: self.header_of(column).to_owned(),
            key: field.key,
            units: self.units_met[self.position(field.key)].borrow().clone(),
        };
        asked.map(reading).collect()
    }

    /// Whether nobody needs to be shown how it was read, since it is in the clean form or a user
    /// has accepted its header.
    pub fn is_familiar(&self) -> bool {
        let is_by_key = |reading: &Reading| self.field(reading.key).has_key(&reading.header);
        let has_sizes =
            ["length", "size", "size_class", "volume_l"].iter().any(|key| self.has(key));
        let is_clean = || {
            self.has("id")
                && self.readings().iter().all(is_by_key)
                && ![Dimension::Length, Dimension::Weight].iter().any(|&of| self.assumes_unit(of))
                && (self.has("stop") && has_sizes || !self.has_spare_columns())
                && self.unused_that_may_matter().is_empty()
        };
        self.is_remembered || is_clean()
    }

    /// A warning about how this kind of file is read, and only a note once a user has accepted that.
    pub fn assume(&self, text: String) {
        if self.is_remembered { self.note(text) } else { self.warn(text) }
    }

    /// Notes a problem with the table as a whole.
    pub fn refuse(&self, text: impl Into<String>) {
        self.findings.refuse(Place::File, text);
    }

    pub fn ask_for_column(&self, key: &str) {
        self.refuse(self.header.no_column(key));
        self.ask_for_columns();
    }

    pub(super) fn warn_of_unread<'a>(&self, sheets: impl Iterator<Item = &'a str>) {
        self.warn_list("other sheets with such rows are not read", sheets.map(quoted));
    }

    /// What was assumed, or else everything that is wrong with the cells that were read.
    pub fn finish(self) -> Result<Vec<String>, FileError> {
        self.note_doubtful_matches();
        self.note_unused_columns();
        if self.header.may_be_a_title(&self.sheet, self.fields) {
            let most = limits::TITLE_ROWS;
            self.hint(format!("the header is looked for in the first {most} rows only"));
        }
        self.findings.finish()
    }

    fn note_doubtful_matches(&self) {
        for (at, field) in self.fields.iter().enumerate().filter(|(_, field)| field.is_asked) {
            let Some(column) = self.header.matching.columns[at] else { continue };
            let (key, name) = (field.key, quoted(self.header_of(column)));
            let advice = format!("if that is wrong, give --column {key}=HEADER");
            match column.trust {
                Trust::VaguelyNamed if !self.is_remembered => {
                    self.note(format!("column {name} is read as {key}; {advice}"))
                }
                Trust::Guessed => self.assume(format!(
                    "column {name} is read as {key}, by its values alone; {advice}"
                )),
                _ => {}
            }
            let mut lost =
                self.header.matching.others.iter().filter(|it| it.0 == at).map(|it| it.1);
            if let Some(twin) =
                lost.find(|it| it.ties_with(column) && !self.also_used.borrow().contains(&it.index))
            {
                self.note(format!(
                    "two columns could be {key}: column {} is read, and column {}, {}, is not; {advice}",
                    column.index + 1,
                    twin.index + 1,
                    quoted(self.header_of(twin)),
                ));
            }
        }
    }

    pub(super) fn lines(&self) -> impl ExactSizeIterator<Item = Line<'_>> {
        self.body.lines.iter().map(|&index| self.sheet.line(index))
    }

    pub(super) fn position(&self, key: &str) -> usize {
        self.fields.iter().position(|it| it.key == key).expect("only a table's own fields are read")
    }

    pub(super) fn field(&self, key: &str) -> &Field {
        &self.fields[self.position(key)]
    }
}
