//! Finds the header among title rows and sheets.

use std::cmp::Reverse;

use itertools::Itertools;

use super::choices::Choices;
use super::column::{Column, Trust};
use super::field::Field;
use super::matching::{Matching, count_known};
use super::sample::could_be_a_name;
use super::sheet::{Line, Sheet};
use super::two_rows;
use super::values::{digits, most};
use crate::files::{limits, quoted};

/// One or two rows, read as a header.
#[derive(Debug)]
pub struct Header {
    /// Of its last row, as an index in [`Sheet::lines`].
    pub line: usize,
    /// For each column, up to the last that has one.
    pub names: Vec<String>,
    pub matching: Matching,
    /// The table has none, so its `line` is the first row of data, and its names are made up.
    pub is_missing: bool,
}

impl Header {
    /// In the first sheet that clearly holds the table, or else in the likeliest, with its index.
    pub fn find(sheets: &[Sheet], fields: &[Field], choices: &Choices) -> Option<(usize, Self)> {
        let in_each = sheets
            .iter()
            .enumerate()
            .filter_map(|(index, sheet)| Some((index, Self::find_in(sheet, fields, choices)?)));
        in_each.min_by_key(|(index, header)| {
            let sheet = &sheets[*index];
            (sheet.is_left_out(), Reverse(header.merit(sheet, fields)))
        })
    }

    pub fn find_in(sheet: &Sheet, fields: &[Field], choices: &Choices) -> Option<Self> {
        let (likeliest, _) = likeliest_line(sheet, fields, choices)?;
        let is_missing = !sheet.starts_with_header && is_data(likeliest, fields);
        let (names, line) = match is_missing {
            true => made_up(sheet, likeliest, fields),
            false => two_rows::names(likeliest, fields),
        };
        let matching = Matching::new(&names, line, fields, choices);
        Some(Self { line: line.index(), names, matching, is_missing })
    }

    /// Whether it may be no header at all, with the real one further down than is looked.
    pub fn may_be_a_title(&self, sheet: &Sheet, fields: &[Field]) -> bool {
        let known = || count_known(self.named().map(|(_, name)| name), fields);
        !sheet.starts_with_header && sheet.lines().len() > limits::TITLE_ROWS && known() < 2
    }

    /// Whether it has every key and enough other columns to be no title or summary.
    pub fn is_clear(&self, sheet: &Sheet, fields: &[Field]) -> bool {
        self.merit(sheet, fields) == (true, true, 3)
    }

    /// Whether it is the same export as the other, give or take a column.
    pub fn is_like(&self, other: &Self) -> bool {
        let [own, others] = [self, other].map(|it| it.named().map(|(_, name)| name.to_lowercase()));
        let (own, others): (Vec<_>, Vec<_>) = (own.collect(), others.collect());
        let common = own.iter().filter(|name| others.contains(name)).count();
        3 * common >= 2 * own.len().max(others.len())
    }

    fn merit(&self, sheet: &Sheet, fields: &[Field]) -> (bool, bool, usize) {
        let has_rows = self.is_missing || self.line + 1 < sheet.lines().len();
        let is_keyed = fields.iter().zip(&self.matching.columns).all(|(field, column)| {
            !field.is_key() || column.is_some_and(|it| it.trust != Trust::Guessed)
        });
        let known = self.matching.columns.iter().flatten().count();
        (has_rows, is_keyed, if is_keyed { known.min(3) } else { known })
    }

    /// The fields that have a column.
    pub fn matched<'a>(
        &'a self,
        fields: &'a [Field],
    ) -> impl Iterator<Item = (&'a Field, Column)> + Clone {
        fields.iter().zip(&self.matching.columns).filter_map(|(field, it)| Some((field, (*it)?)))
    }

    /// The columns that have a header.
    pub fn named(&self) -> impl Iterator<Item = (usize, &str)> {
        self.names.iter().map(String::as_str).enumerate().filter(|(_, name)| !name.is_empty())
    }

    pub fn name(&self, column: usize) -> &str {
        self.names.get(column).map_or("", String::as_str)
    }

    pub fn no_column(&self, key: &str) -> String {
        if self.is_missing {
            return format!(
                "no column is recognised as {key}, as there is no header; give its number with --column {key}=#1"
            );
        }
        let shown: Vec<_> = self.named().take(12).map(|(_, name)| quoted(name)).collect();
        let headers = shown.join(", ");
        format!(
            "no column is recognised as {key} among {headers}; name it with --column {key}=HEADER"
        )
    }
}

/// A row that looks like a header, below those in which one is looked for.
pub fn too_far_down<'a>(sheet: &'a Sheet, fields: &[Field]) -> Option<Line<'a>> {
    const MOST_CELLS: usize = 5000;
    let texts = |line: Line<'a>| line.cells().map(|cell| cell.text);
    let wordy = sheet
        .lines()
        .skip(limits::TITLE_ROWS)
        .filter(|&line| line.cells().len() > 1 && texts(line).all(could_be_a_name));
    let affordable = wordy.scan(0, |cells, line| {
        *cells += line.cells().len();
        (*cells <= MOST_CELLS).then_some(line)
    });
    affordable
        .into_iter()
        .find(|&line| count_known(texts(line), fields) > 1 && !is_data(line, fields))
}

/// Whether a row is like those under it: it has a number, a code or an address, and no name over
/// a column of them.
fn is_data(line: Line, fields: &[Field]) -> bool {
    const ROWS_COMPARED: usize = 20;
    let under = |column: usize| {
        let cells = line.below().take(ROWS_COMPARED).filter_map(|below| below.cell(column));
        cells.map(|cell| cell.text).collect_vec()
    };
    let has_digits = |text: &str| digits(text) > 0;
    // A word that comes again in its column, such as `Delivery`, is a value.
    let once = line.cells().filter(|cell| !under(cell.column).contains(&cell.text));
    let known = || count_known(once.clone().map(|cell| cell.text), fields);
    let texts = || line.cells().map(|cell| cell.text);
    let has_a_code = texts().any(|text| has_digits(text) && !could_be_a_name(text));
    // `Field 1, Field 2` is a header, and `Ada, Mill Road 12` is not.
    let has_an_address =
        texts().any(|text| has_digits(text) && text.contains(' ')) && !texts().all(has_digits);
    (has_a_code || has_an_address)
        && line.cells().all(|cell| has_digits(cell.text) || !most(&under(cell.column), has_digits))
        && if has_a_code { 2 * known() < line.cells().len() } else { known() == 0 }
}

/// Names for the columns of a table without a header, and its first row, of which `data` is one.
fn made_up<'a>(sheet: &'a Sheet, data: Line<'a>, fields: &[Field]) -> (Vec<String>, Line<'a>) {
    let is_wide = |line: &Line| 2 * line.cells().len() > data.cells().len();
    let mut above = sheet.lines().take(data.index()).filter(is_wide);
    let first = above.find(|&line| is_data(line, fields)).unwrap_or(data);
    let widths = sheet.lines().take(limits::TITLE_ROWS).map(Line::width);
    let width = widths.max().unwrap_or(0).min(limits::COLUMNS);
    ((1..=width).map(|number| format!("column {number}")).collect(), first)
}

/// How many fields the best of its top rows names.
pub fn most_known(sheet: &Sheet, fields: &[Field]) -> usize {
    likeliest_line(sheet, fields, &Choices::default()).map_or(0, |(_, known)| known)
}

fn likeliest_line<'a>(
    sheet: &'a Sheet,
    fields: &[Field],
    choices: &Choices,
) -> Option<(Line<'a>, usize)> {
    let top = || sheet.lines().take(if sheet.starts_with_header { 1 } else { limits::TITLE_ROWS });
    let judged = |line: Line<'a>| {
        let is_chosen =
            |text: &&str| choices.columns.iter().any(|it| it.1.eq_ignore_ascii_case(text));
        let texts = line.cells().map(|cell| cell.text);
        (line, texts.clone().filter(is_chosen).count() + count_known(texts, fields))
    };
    let fullest = top().map(|line| line.cells().len()).max()?;
    // A title may hold a known word or two, as in `Route;114`, but is narrower than its table.
    let first_wide = judged(top().find(|line| 2 * line.cells().len() > fullest)?);
    let best = top().map(judged).min_by_key(|&(_, known)| Reverse(known))?;
    Some(if best.1 > first_wide.1.max(1) { best } else { first_wide })
}
