//! The values of one row. `None` is an empty cell or a bad one, which the table then remembers.

use super::column::Column;
use super::contents::Table;
use super::field::{Holds, Sense};
use super::findings::{Findings, warning};
use super::sheet::{Cell, Kind, Line};
use super::values;
use crate::files::decimal::Decimal;
use crate::files::known::known;
use crate::files::{Place, limits, quoted, units};

#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub(super) table: &'a Table,
    pub(super) line: Line<'a>,
    /// Read in place of a field's own column.
    other: Option<&'a Column>,
}

impl Table {
    pub fn rows(&self) -> impl ExactSizeIterator<Item = Row<'_>> {
        self.lines().map(|line| Row { table: self, line, other: None })
    }
}

impl<'a> Row<'a> {
    /// As an editor or spreadsheet shows it.
    pub fn number(&self) -> usize {
        self.line.number()
    }

    /// As a note names it.
    pub fn name(&self) -> String {
        format!("row {}", self.number())
    }

    /// The same row, with its field read from this column.
    pub fn at<'b>(&self, column: &'b Column) -> Row<'b>
    where
        'a: 'b,
    {
        Row { table: self.table, line: self.line, other: Some(column) }
    }

    /// Every cell that is filled, read or not, with its column.
    pub fn cells(&self) -> impl Iterator<Item = (usize, &'a str)> + use<'a> {
        self.line.cells().map(|cell| (cell.column, cell.text))
    }

    /// The route that a title above it names, in a sheet that has a block of rows for each.
    pub fn title(&self) -> Option<&'a str> {
        self.table.body.title_over(self.line.index())
    }

    pub fn has(&self, key: &str) -> bool {
        self.cell(key).is_some()
    }

    /// A cell as it stands, for a look that refuses nothing.
    pub fn peek(&self, key: &str) -> &'a str {
        self.cell(key).map_or("", |cell| cell.text)
    }

    /// Reads a cell in a way of one's own. The error goes on from the value: "is no colour".
    pub fn read<T>(&self, key: &str, read: impl FnOnce(&'a str) -> Result<T, String>) -> Option<T> {
        let Some(cell) = self.cell(key) else {
            if self.table.field(key).is_required {
                self.refuse_as_missing(key);
            }
            return None;
        };
        let read = if cell.text.len() > limits::CELL_BYTES {
            Err(format!("is past the limit of {} bytes in a cell; shorten it", limits::CELL_BYTES))
        } else if cell.kind == Kind::Formula {
            Err("is a formula that was saved without its result; open the file in a spreadsheet and save it again".to_owned())
        } else if has_failed(cell.text) {
            Err("is a formula that failed; correct it in the spreadsheet".to_owned())
        } else {
            read(cell.text)
        };
        read.map_err(|why| self.refuse(key, &why)).ok()
    }

    /// Notes a problem with a cell. `why` goes on from its value.
    pub fn refuse(&self, key: &str, why: &str) {
        let column = self.column(key);
        let value = column.and_then(|it| self.line.cell(it.index));
        let value = value.map_or_else(|| format!("the {key}"), |cell| quoted(cell.text));
        let header =
            column.filter(|_| !self.table.header.is_missing).map(|it| self.table.header_of(it));
        let place = Place::Cell { row: self.number(), column: header.unwrap_or(key).to_owned() };
        Findings::refuse(self.table, place, format!("{value} {why}"));
        if let Some(header) = column.map(|column| self.table.header_of(column))
            && !self.table.field(key).has_key(header)
        {
            self.table.hint(format!(
                "column {} is read as {key}; if that is wrong, give --column {key}=HEADER, or \
                 --column {key}= for none",
                quoted(header)
            ));
        }
    }

    pub fn refuse_as_missing(&self, key: &str) {
        self.refuse(key, "is missing; fill it in, or remove the row");
    }

    pub fn text(&self, key: &str) -> String {
        self.read(key, |text| Ok(text.to_owned())).unwrap_or_default()
    }

    /// Text that must be exactly as it was, such as a barcode.
    pub fn id(&self, key: &str) -> Option<String> {
        self.read(key, |text| {
            let is_damaged = text.split_once(['E', 'e']).is_some_and(|(digits, power)| {
                // `3E123456` is a fair id, but none has a plus or a decimal mark as well.
                (power.starts_with('+') || digits.contains(['.', ',']))
                    && Decimal::parse(&text.replace(',', ".")).is_some()
            });
            let advice = "is damaged: it was turned into a number and lost digits; export it \
                          again with this column as text";
            if is_damaged { Err(advice.to_owned()) } else { Ok(text.to_owned()) }
        })
    }

    /// The field's answer, also where the header asks the opposite.
    pub fn yes(&self, key: &str) -> Option<bool> {
        let is_opposite = self.column(key)?.sense == Sense::Opposite;
        let answer = self.read(key, |text| match units::yes_or_no(text) {
            Ok(is_yes) => Ok(Some(is_yes != is_opposite)),
            Err(_) if values::is_blank(text) => Ok(None),
            // A cell may also answer with a header: "Fragile", "Not stackable".
            Err(why) => self
                .table
                .field(key)
                .sense_of(text)
                .map(|it| Some(it != Sense::Opposite))
                .ok_or(why),
        });
        answer.flatten()
    }

    pub(super) fn column(&self, key: &str) -> Option<Column> {
        self.other.copied().or_else(|| self.table.column(key))
    }

    pub(super) fn cell(&self, key: &str) -> Option<Cell<'a>> {
        let column = self.column(key)?;
        let (cell, field) = (self.line.cell(column.index)?, self.table.field(key));
        let is_unknown = match field.holds {
            _ if field.is_only_shown => cell.kind == Kind::Formula || has_failed(cell.text),
            Holds::Measure(_) => !field.is_required && is_not_found(cell.text),
            _ => false,
        };
        if is_unknown {
            self.table.note_once(&format!("unknown {key}"), || {
                let (value, header) = (quoted(cell.text), quoted(self.table.header_of(column)));
                let text = format!("{}: {value} and its like in column {header} are formulas without a result, and count as empty", self.name());
                if field.is_only_shown { text } else { warning(&text) }
            });
        }
        let is_blank =
            if field.holds == Holds::Text { values::is_blank_text } else { values::is_blank };
        (!is_unknown && !is_blank(cell.text)).then_some(cell)
    }
}

fn has_failed(text: &str) -> bool {
    is_not_found(text) || text.starts_with('#') && known("formula.failed").has_spelling(text)
}

fn is_not_found(text: &str) -> bool {
    text.starts_with('#') && known("formula.not_found").has_spelling(text)
}
