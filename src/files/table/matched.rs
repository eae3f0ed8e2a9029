//! Settles which column holds what, from the header and the user's choices, and previews that.

use std::path::{Path, PathBuf};

use itertools::Itertools;

use super::choices::{self, Choices};
use super::field::Field;
use super::findings::listed;
use super::formats;
use super::header::{self, Header};
use super::matching::find_column;
use super::sheet::{Line, PLACE, Sheet};
use crate::files::{FileError, Place, limits, quoted, suggestion};

/// The top of a table, over which a user matches its columns.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Preview {
    pub headers: Vec<String>,
    /// The first rows, each as wide as the headers.
    pub rows: Vec<Vec<String>>,
    /// The key of each field to ask for, with the index of the column that it is read from now.
    pub columns: Vec<(&'static str, Option<usize>)>,
    /// The given choices over the remembered ones.
    pub choices: Choices,
}

pub struct Matched {
    /// The index of the sheet that the header is in.
    pub sheet: usize,
    pub header: Header,
    /// The given choices over the remembered ones.
    pub choices: Choices,
    pub remembered_in: Option<PathBuf>,
    /// The header as it is found without any choices, which is what choices are remembered by.
    signature: Vec<String>,
}

impl Matched {
    pub fn new(sheets: &[Sheet], fields: &[Field], given: &Choices) -> Result<Self, FileError> {
        let find = |choices: &Choices| {
            Header::find(sheets, fields, choices)
                .ok_or_else(|| FileError::new("is empty; export it again"))
        };
        let unaided = find(&Choices::default())?;
        // Empty headers count too, since a choice may name its column by number.
        let signature = unaided.1.names.iter().filter(|it| *it != PLACE).cloned().collect_vec();
        // Release 0.1 knew a table without a header by its first row.
        let by_first_row = || {
            let first = sheets[unaided.0].line(unaided.1.line);
            let texts = (0..first.used_width()).map(|column| first.text(column).to_owned());
            unaided.1.is_missing.then(|| choices::recall(&texts.collect_vec()))?
        };
        let (remembered, remembered_in) = choices::recall(&signature).or_else(by_first_row).unzip();
        let choices = given.over(remembered.unwrap_or_default());
        let (sheet, header) = if choices.columns.is_empty() { unaided } else { find(&choices)? };
        Ok(Self { sheet, header, choices, remembered_in, signature })
    }

    /// Choices that name no field or column, and required fields without a column.
    pub fn check(&self, sheet: &Sheet, fields: &[Field], given: &Choices) -> Result<(), FileError> {
        let (header, line) = (&self.header, sheet.line(self.header.line));
        if header.may_be_a_title(sheet, fields)
            && let Some(real) = header::too_far_down(sheet, fields)
        {
            let text = format!(
                "the header is past the limit of {} rows; remove those above it",
                limits::TITLE_ROWS
            );
            return Err(FileError::at(Place::Row(real.number()), text));
        }
        let mut problems = FileError { needs_columns: true, ..FileError::default() };
        let headers = header.named().map(|(_, name)| name).collect_vec();
        for (key, name) in &given.columns {
            if !fields.iter().any(|field| field.has_key(key)) {
                let advice = suggestion(key, &fields.iter().map(|it| it.key).collect_vec());
                problems
                    .add(Place::File, format!("--column {} is no field; {advice}", quoted(key)));
            } else if !name.is_empty() && find_column(&header.names, line.width(), name).is_none() {
                let text =
                    format!("no column is called {}; {}", quoted(name), suggestion(name, &headers));
                problems.add(Place::Row(line.number()), text);
            }
        }
        if !problems.problems.is_empty() {
            return Err(problems);
        }
        for (field, _) in fields.iter().zip(&header.matching.columns).filter(|it| it.1.is_none()) {
            let (key, rivals) = (field.key, &header.matching.rivals);
            if field.is_required {
                problems.add(Place::File, header.no_column(key));
            } else if field.is_key() && !rivals.is_empty() {
                let names = listed(rivals.iter().map(|&it| quoted(header.name(it))));
                let advice = format!("name it with --column {key}=HEADER");
                problems.add(Place::File, format!("any of {names} could be the {key}; {advice}"));
            }
        }
        problems.or(())
    }
}

pub fn preview(path: &Path, fields: &[Field], given: &Choices) -> Result<Preview, FileError> {
    const ROWS: usize = 20;
    let (sheets, Matched { sheet, header, choices, .. }) = open(path, fields, given)?;
    let line = sheets[sheet].line(header.line);
    let width = line.width().max(header.names.len()).min(limits::COLUMNS);
    let texts = |line: Line| (0..width).map(|column| line.text(column).to_owned()).collect();
    let asked = fields.iter().zip(&header.matching.columns).filter(|(field, _)| field.is_asked);
    let first_row = header.is_missing.then_some(line);
    Ok(Preview {
        headers: (0..width).map(|column| header.name(column).to_owned()).collect(),
        rows: first_row.into_iter().chain(line.below()).take(ROWS).map(texts).collect(),
        columns: asked.map(|(field, column)| (field.key, column.map(|it| it.index))).collect(),
        choices,
    })
}

/// From now on, every table with this one's header is read with these choices, and with the earlier
/// ones where these say nothing.
pub fn remember(path: &Path, fields: &[Field], given: &Choices) -> Result<(), FileError> {
    let (_, Matched { signature, choices, .. }) = open(path, fields, given)?;
    choices::remember(&signature, &choices)
}

fn open(
    path: &Path,
    fields: &[Field],
    given: &Choices,
) -> Result<(Vec<Sheet>, Matched), FileError> {
    let sheets = formats::read(path, fields).map_err(|error| error.in_file(path))?;
    let matched = Matched::new(&sheets, fields, given);
    Ok((sheets, matched.map_err(|error| error.in_file(path))?))
}
