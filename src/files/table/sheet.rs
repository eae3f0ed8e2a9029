//! The cells of one table as text, in whichever format it was saved.

use crate::files::known::known;
use crate::files::limits::{self, MB};
use crate::files::{FileError, Place};

/// The last column of a sheet that is made from lists, with the place of each row in its own.
pub const PLACE: &str = "place_in_list";

/// Only cells with something in them are kept, and all their text is in one string.
#[derive(Debug, Default)]
pub struct Sheet {
    pub name: String,
    /// What stood between the cells of a text file.
    pub separator: Option<char>,
    /// What had to be assumed to get the file into cells.
    pub notes: Vec<String>,
    /// Its first row is the header and all others are data, as no person laid it out.
    pub starts_with_header: bool,
    /// The numbers of the rows with something in them that were left out.
    pub hidden_rows: Vec<usize>,
    text: String,
    cells: Vec<Stored>,
    rows: Vec<RowStart>,
    /// The rows, cells and bytes of hidden rows and earlier sheets, which count towards the same limits.
    earlier: [usize; 3],
}

#[derive(Clone, Copy, Debug)]
struct Stored {
    text_end: u32,
    column: u16,
    kind: Kind,
}

#[derive(Clone, Copy, Debug)]
struct RowStart {
    number: usize,
    first_cell: usize,
    width: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cell<'a> {
    pub column: usize,
    pub text: &'a str,
    pub kind: Kind,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Text,
    /// A spreadsheet held it as a number, so its point is a decimal point.
    Number,
    /// It was saved without its result.
    Formula,
}

/// A row that is not empty.
#[derive(Clone, Copy, Debug)]
pub struct Line<'a> {
    sheet: &'a Sheet,
    index: usize,
}

impl Sheet {
    /// An empty sheet that follows `earlier` in one file.
    pub fn after(earlier: &[Self], name: &str) -> Self {
        let earlier = earlier.last().map_or([0; 3], Self::totals);
        Self { name: name.to_owned(), earlier, ..Self::default() }
    }

    /// Cells come row by row, from left to right.
    pub fn add(&mut self, row: usize, cell: Cell) -> Result<(), FileError> {
        let text = unwrapped(cell.text);
        let is_new_row = self.rows.last().is_none_or(|last| last.number != row);
        if is_new_row && !text.is_empty() {
            self.rows.push(RowStart { number: row, first_cell: self.cells.len(), width: 0 });
        }
        if let Some(last) = self.rows.last_mut().filter(|last| last.number == row) {
            last.width = cell.column + 1;
        }
        if text.is_empty() {
            return Ok(());
        }
        self.check_room(row, Cell { text, ..cell })?;
        self.text.push_str(text);
        let (text_end, column) = (self.text.len() as u32, cell.column as u16);
        self.cells.push(Stored { text_end, column, kind: cell.kind });
        Ok(())
    }

    /// Passes over a cell of a hidden row, which counts towards the limits all the same.
    pub fn hide(&mut self, row: usize, cell: Cell) -> Result<(), FileError> {
        let is_new_row = self.hidden_rows.last() != Some(&row);
        self.hidden_rows.extend(is_new_row.then_some(row));
        let spent = [is_new_row.into(), 1, cell.text.len()];
        self.earlier = [0, 1, 2].map(|it| self.earlier[it] + spent[it]);
        self.check_room(row, Cell::text(cell.column, ""))
    }

    fn check_room(&self, row: usize, cell: Cell) -> Result<(), FileError> {
        let [rows, cells, bytes] = self.totals();
        let past = |limit: usize, what: &str| {
            let text = format!("the file is past the limit of {limit} {what}; split it");
            Err(FileError::at(Place::Row(row), text))
        };
        match () {
            () if rows > limits::ROWS_WITH_HEADER => past(limits::ROWS, "rows"),
            () if cell.column >= limits::COLUMNS => past(limits::COLUMNS, "columns"),
            () if cells >= limits::CELLS => past(limits::CELLS, "cells"),
            () if bytes + cell.text.len() > limits::TABLE_BYTES => {
                past(limits::TABLE_BYTES / MB, "MB of text")
            }
            () => Ok(()),
        }
    }

    /// Whether its name says that it holds what is not on any van.
    pub fn is_left_out(&self) -> bool {
        known("list.left_out").has(&self.name)
    }

    pub fn lines(&self) -> impl DoubleEndedIterator<Item = Line<'_>> + ExactSizeIterator + Clone {
        (0..self.rows.len()).map(|index| self.line(index))
    }

    pub fn line(&self, index: usize) -> Line<'_> {
        Line { sheet: self, index }
    }

    fn totals(&self) -> [usize; 3] {
        let [rows, cells, bytes] = self.earlier;
        [rows + self.rows.len(), cells + self.cells.len(), bytes + self.text.len()]
    }

    fn cell(&self, index: usize) -> Cell<'_> {
        let start = index.checked_sub(1).map_or(0, |before| self.cells[before].text_end);
        let Stored { text_end, column, kind } = self.cells[index];
        Cell { column: column.into(), text: &self.text[start as usize..text_end as usize], kind }
    }
}

impl<'a> Cell<'a> {
    pub fn text(column: usize, text: &'a str) -> Self {
        Self { column, text, kind: Kind::Text }
    }
}

impl<'a> Line<'a> {
    /// Its place among the rows that are not empty.
    pub fn index(self) -> usize {
        self.index
    }

    /// As an editor or spreadsheet shows it.
    pub fn number(self) -> usize {
        self.sheet.rows[self.index].number
    }

    pub fn above(self) -> Option<Self> {
        Some(self.sheet.line(self.index.checked_sub(1)?))
    }

    /// The rows under it that are not empty.
    pub fn below(self) -> impl Iterator<Item = Line<'a>> {
        (self.index + 1..self.sheet.rows.len()).map(move |index| self.sheet.line(index))
    }

    /// How many cells were written, empty ones included.
    pub fn width(self) -> usize {
        self.sheet.rows[self.index].width
    }

    /// Up to the last cell that is not empty.
    pub fn used_width(self) -> usize {
        self.cells().next_back().map_or(0, |cell| cell.column + 1)
    }

    /// The cells that are not empty.
    pub fn cells(self) -> impl DoubleEndedIterator<Item = Cell<'a>> + ExactSizeIterator + Clone {
        self.range().map(move |index| self.sheet.cell(index))
    }

    pub fn cell(self, column: usize) -> Option<Cell<'a>> {
        let range = self.range();
        let found =
            self.sheet.cells[range.clone()].binary_search_by_key(&column, |it| it.column.into());
        found.ok().map(|offset| self.sheet.cell(range.start + offset))
    }

    pub fn text(self, column: usize) -> &'a str {
        self.cell(column).map_or("", |cell| cell.text)
    }

    fn range(self) -> std::ops::Range<usize> {
        let Sheet { rows, cells, .. } = self.sheet;
        rows[self.index].first_cell
            ..rows.get(self.index + 1).map_or(cells.len(), |it| it.first_cell)
    }
}

/// Without padding, and without the `="007"` or `'007` that keeps a spreadsheet off leading zeros.
pub fn unwrapped(text: &str) -> &str {
    let is_padding =
        |it: char| it.is_whitespace() || matches!(it, '\0' | '\u{200b}'..='\u{200f}' | '\u{feff}');
    let text = text.trim_matches(is_padding);
    let formula = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    let marked =
        || text.strip_prefix('\'').filter(|rest| rest.bytes().all(|it| it.is_ascii_digit()));
    formula.or_else(marked).map_or(text, str::trim)
}
