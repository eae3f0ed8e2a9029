//! OpenDocument spreadsheets. A few bytes can repeat a cell a billion times, and `calamine` writes
//! up to gigabytes of that out, so the cells are streamed here and the limits stop them early.

use std::collections::HashSet;
use std::io::BufReader;

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::grid::{Grid, Spot};
use super::shown::{UNWORKED, clock, damaged, number_text};
use super::zipped::{Archive, ODS_CONTENT};
use crate::files::table::sheet::{Cell, Kind, Sheet, unwrapped};
use crate::files::{FileError, limits};

#[derive(Default)]
struct Book {
    sheets: Vec<Sheet>,
    /// None in a hidden sheet.
    grid: Option<Grid>,
    /// The style that is being read, and those that hide a sheet.
    style: String,
    hiding_styles: HashSet<String>,
    /// How many groups of rows are open. One that is folded up leaves nothing out.
    groups: usize,
    is_row_hidden: bool,
    rows_done: usize,
    row_repeats: usize,
    row: Vec<RepeatedCell>,
    column: usize,
    cell: RepeatedCell,
    in_paragraph: bool,
    in_comment: bool,
}

#[derive(Default)]
struct RepeatedCell {
    columns: std::ops::Range<usize>,
    text: String,
    /// The value of a number, date, time or truth value. Its text is only how it is shown.
    value: Option<String>,
    kind: Kind,
    rows_below: usize,
}

pub fn read(archive: &mut Archive) -> Result<Vec<Sheet>, FileError> {
    let content = archive.by_name(ODS_CONTENT).map_err(damaged)?;
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(content));
    xml.config_mut().expand_empty_elements = true;
    let (mut book, mut buffer) = (Book::default(), Vec::new());
    loop {
        match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) => book.open(&tag),
            Event::End(tag) => book.close(tag.local_name().as_ref())?,
            Event::Text(text) => book.write(&text),
            Event::GeneralRef(name) => {
                book.write(&unescape(&format!("&{};", &*name)).map_err(damaged)?)
            }
            Event::Eof => return Ok(book.sheets),
            _ => {}
        }
        buffer.clear();
    }
}

impl Book {
    fn open(&mut self, tag: &BytesStart) {
        let attribute = |name: &str| {
            let found =
                tag.attributes().flatten().find(|it| it.key.local_name().as_ref() == name)?;
            Some(unescape(&found.value).ok()?.into_owned())
        };
        let count =
            |name| attribute(name).and_then(|it| it.parse::<u32>().ok()).unwrap_or(1) as usize;
        match tag.local_name().as_ref() {
            "style" => self.style = attribute("name").unwrap_or_default(),
            "table-properties" if attribute("display").is_some_and(|it| it == "false") => {
                self.hiding_styles.insert(self.style.clone());
            }
            "table" => {
                let is_hidden = attribute("style-name")
                    .is_some_and(|it| self.hiding_styles.contains(&it))
                    || attribute("display").is_some_and(|it| it == "false");
                let name = attribute("name").unwrap_or_default();
                (self.grid, self.rows_done) =
                    ((!is_hidden).then(|| Grid::after(&self.sheets, &name)), 0);
            }
            "table-row-group" => self.groups += 1,
            "table-row" => {
                (self.row_repeats, self.column) = (count("number-rows-repeated"), 0);
                self.is_row_hidden = attribute("visibility")
                    .is_some_and(|it| it == "filter" || it == "collapse" && self.groups == 0);
            }
            "table-cell" | "covered-table-cell" => {
                let number = attribute("value").and_then(|it| it.parse().ok()).map(number_text);
                let start = self.column;
                self.column = start.saturating_add(count("number-columns-repeated"));
                self.cell = RepeatedCell {
                    columns: start..self.column,
                    text: String::new(),
                    kind: match attribute("formula") {
                        _ if number.is_some() => Kind::Number,
                        Some(_) if attribute("value-type").is_none() => Kind::Formula,
                        _ => Kind::Text,
                    },
                    rows_below: count("number-rows-spanned").saturating_sub(1),
                    value: number
                        .or_else(|| attribute("boolean-value"))
                        .or_else(|| attribute("date-value"))
                        .or_else(|| time(&attribute("time-value")?)),
                };
            }
            "annotation" => self.in_comment = true,
            "p" => {
                self.in_paragraph = true;
                self.write("\n");
            }
            "s" | "tab" | "line-break" => self.write(" "),
            _ => {}
        }
    }

    fn write(&mut self, text: &str) {
        // One byte past the limit is enough for the sheet to refuse it.
        let room = (limits::TABLE_BYTES + 2).saturating_sub(self.cell.text.len());
        if self.in_paragraph && !self.in_comment {
            self.cell.text.push_str(&text[..text.ceil_char_boundary(room)]);
        }
    }

    fn close(&mut self, name: &str) -> Result<(), FileError> {
        match name {
            "annotation" => self.in_comment = false,
            "p" => self.in_paragraph = false,
            "table-cell" | "covered-table-cell" => {
                let cell = std::mem::take(&mut self.cell).settled();
                if !cell.text.is_empty()
                    && !cell.columns.is_empty()
                    && self.row.len() <= limits::COLUMNS
                {
                    self.row.push(cell);
                }
            }
            "table-row" => self.close_row()?,
            "table-row-group" => self.groups = self.groups.saturating_sub(1),
            "table" => {
                let done = self.grid.take().map(Grid::finish).transpose()?;
                self.sheets.extend(done.filter(|it| it.lines().len() + it.hidden_rows.len() > 0));
            }
            _ => {}
        }
        Ok(())
    }

    fn close_row(&mut self) -> Result<(), FileError> {
        let cells = std::mem::take(&mut self.row);
        let first = self.rows_done + 1;
        self.rows_done += self.row_repeats;
        let Some(grid) = self.grid.as_mut().filter(|_| !cells.is_empty()) else { return Ok(()) };
        for row in first..=self.rows_done {
            for RepeatedCell { columns, text, kind, rows_below, .. } in &cells {
                let spot = Spot { row, rows_below: *rows_below, is_hidden: self.is_row_hidden };
                columns
                    .clone()
                    .try_for_each(|column| grid.add(spot, Cell { column, text, kind: *kind }))?;
            }
        }
        Ok(())
    }
}

impl RepeatedCell {
    /// With the text that counts. A number shown with zeros or letters is a code, and keeps them.
    fn settled(mut self) -> Self {
        let shown = unwrapped(&self.text);
        self.text = match self.value.take() {
            Some(value) if !is_code_for(shown, &value) && !is_error(shown) => value,
            None if self.kind == Kind::Formula && shown.is_empty() => UNWORKED.to_owned(),
            _ => shown.to_owned(),
        };
        if self.kind == Kind::Formula && self.text != UNWORKED {
            self.kind = Kind::Text;
        }
        self
    }
}

/// Whether a whole number is shown with zeros before it or with letters, and perhaps dashes too.
fn is_code_for(shown: &str, value: &str) -> bool {
    let digits: String = shown.matches(|letter: char| letter.is_ascii_digit()).collect();
    !shown.contains(['.', ','])
        && (digits.len() > value.len() || shown.contains(char::is_alphabetic))
        && digits.trim_start_matches('0') == value
}

/// From `PT10H45M00S`.
fn time(value: &str) -> Option<String> {
    let mut parts =
        value.strip_prefix("PT")?.split(['H', 'M', 'S']).map(|it| it.parse::<f64>().ok());
    let seconds =
        3600.0 * parts.next()?? + 60.0 * parts.next()?? + parts.next().flatten().unwrap_or(0.0);
    Some(clock(seconds.round() as u64))
}

/// A failed formula has the value 0. A column that is too narrow shows only `###`.
fn is_error(shown: &str) -> bool {
    shown.starts_with('#') && shown.contains(char::is_alphabetic) || shown.starts_with("Err:")
}
