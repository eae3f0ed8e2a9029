//! Tells the rows of data from what people put round them: units, totals, footers and rules.

use itertools::Itertools;

use super::field::{Field, Holds};
use super::findings::Findings;
use super::header::Header;
use super::heading::Heading;
use super::numbers::{self, Written};
use super::sheet::{Line, Sheet};
use super::widths;
use crate::files::known::known;
use crate::files::quoted;
use crate::files::units::{Dimension, Unit};
use crate::files::words::words;

/// The rows of data in a sheet.
pub struct Body {
    /// Their indices in [`Sheet::lines`].
    pub lines: Vec<usize>,
    /// Those of the totals and remarks among them.
    pub skipped: Vec<usize>,
    /// What the lines above the header give as the units.
    pub units: Vec<Unit>,
    /// The routes that titles between the rows name, each with the index of its line.
    titles: Vec<(usize, String)>,
}

impl Body {
    /// Whatever is skipped that could be data is noted. A row of units goes into the header.
    pub fn find(sheet: &Sheet, header: &mut Header, fields: &[Field], findings: &Findings) -> Self {
        if header.is_missing {
            let row = sheet.line(header.line).number();
            findings.note(format!("there is no header, so row {row} is data"));
        }
        let key =
            header.matched(fields).find(|(field, _)| field.is_key()).map_or(0, |it| it.1.index);
        let first = header.line + usize::from(!header.is_missing);
        let is_hints = |line: Line| line.cells().all(|cell| known("hint.word").has(cell.text));
        let under_header = sheet.lines().nth(first);
        let is_header_too = under_header
            .is_some_and(|line| is_hints(line) || take_units(line, key, header, fields));
        let sieve = Sieve { sheet, header, fields, findings, key };
        let (lines, skipped) = sieve.data_from(first + usize::from(is_header_too));
        Self { titles: sieve.titles(&lines), lines, skipped, units: units_above(sheet, header) }
    }

    pub fn title_over(&self, line: usize) -> Option<&str> {
        let above = self.titles.partition_point(|(at, _)| *at < line);
        Some(&self.titles[above.checked_sub(1)?].1)
    }
}

/// From lines such as `Weight unit: pounds` or `All sizes in mm`, if they agree.
fn units_above(sheet: &Sheet, header: &Header) -> Vec<Unit> {
    let mut units = Vec::new();
    for line in sheet.lines().take(header.line) {
        let text = line.cells().map(|cell| cell.text).join(" ");
        if !known("units.statement").is_within(&text) {
            continue;
        }
        let words = words(&text);
        let stated = words.iter().enumerate().filter(|&(at, word)| {
            // `Total weight 97 kg` gives an amount, and `W x H in mm` has no inches.
            let is_amount = at > 0 && words[at - 1].starts_with(char::is_numeric);
            let may_be_a_word = word.len() == 1 || word == "in";
            let ends_the_line = at + 1 == words.len();
            !is_amount && (!may_be_a_word || ends_the_line)
        });
        units.extend(stated.filter_map(|(_, word)| Unit::named(word)));
    }
    let agreed = |dimension| {
        units.iter().copied().filter(|unit| unit.dimension == dimension).all_equal_value().ok()
    };
    [Dimension::Length, Dimension::Weight].into_iter().filter_map(agreed).collect()
}

/// Reads a second header row that gives only units, if the line is one.
fn take_units(line: Line, key: usize, header: &mut Header, fields: &[Field]) -> bool {
    let unit = |text| Some(Heading::new(text)).filter(Heading::is_only_a_unit)?.unit;
    // A column without a unit may say so with `-` or `[-]`.
    let mut words = line.cells().filter(|cell| cell.text.contains(char::is_alphanumeric));
    let is_units =
        words.clone().count() > 0 && words.all(|it| it.column != key && unit(it.text).is_some());
    for (field, column) in fields.iter().zip(&mut header.matching.columns) {
        if let Some(column) = column.as_mut().filter(|_| is_units) {
            let given = unit(line.text(column.index));
            column.unit =
                given.filter(|it| field.holds == Holds::Measure(it.dimension)).or(column.unit);
        }
    }
    is_units
}

/// Whether a cell holds the sum of several others.
pub fn is_sum_of<'a>(total: &str, cells: impl Iterator<Item = &'a str>) -> bool {
    let Some(total) = amount(total).filter(|&total| total > 0.0) else { return false };
    let amounts = cells.filter_map(amount).collect_vec();
    amounts.len() > 1 && (total - amounts.iter().sum::<f64>()).abs() < 0.001 * total
}

fn amount(text: &str) -> Option<f64> {
    let (Written::Clear(number, _) | Written::Ambiguous { small: number, .. }) =
        numbers::parse(text)?;
    Some(number.to_f64())
}

struct Sieve<'a> {
    sheet: &'a Sheet,
    header: &'a Header,
    fields: &'a [Field],
    findings: &'a Findings,
    /// The column that every row of data has a value in.
    key: usize,
}

impl Sieve<'_> {
    /// The rows of data, and those that are skipped with a note.
    fn data_from(&self, first: usize) -> (Vec<usize>, Vec<usize>) {
        let lines = self.sheet.lines().skip(first).filter(|&line| !self.is_decoration(line));
        if self.sheet.starts_with_header {
            return (lines.map(Line::index).collect(), Vec::new());
        }
        let names_have_spaces = (lines.clone()).any(|line| {
            line.cells().len() > 1 && !self.is_total(line) && line.text(self.key).contains(' ')
        });
        let last_with_key =
            lines.clone().rfind(|line| line.cell(self.key).is_some()).map(Line::index);
        let (skipped, body): (Vec<_>, Vec<_>) = lines.partition(|&line| {
            self.is_total(line)
                || self.title(line).is_some()
                || self.is_remark(line, names_have_spaces)
                || (last_with_key.is_some_and(|last| line.index() > last) && self.is_bare_sum(line))
                || self.adds_up(line, first)
        });
        let shown = |line: &Line| {
            let first_cell = line.cells().next().unwrap_or_default();
            format!("row {} ({})", line.number(), quoted(first_cell.text))
        };
        self.findings.note_list("skipped as a total or a remark", skipped.iter().map(shown));
        widths::check(self.sheet, self.header, &body, self.findings);
        [body, skipped].map(|lines| lines.into_iter().map(Line::index).collect()).into()
    }

    /// The first title before each run of data, unless they all name the same route.
    fn titles(&self, data: &[usize]) -> Vec<(usize, String)> {
        let others = self.sheet.lines().filter(|line| data.binary_search(&line.index()).is_err());
        let titles = others.filter_map(|line| Some((line.index(), self.title(line)?)));
        let rows_before = |line: usize| data.partition_point(|&it| it < line);
        let titles = titles.dedup_by(|a, b| rows_before(a.0) == rows_before(b.0)).collect_vec();
        if titles.iter().map(|(_, name)| name).all_equal() { Vec::new() } else { titles }
    }

    /// The name in `Route 114`, `Driver: Ann` or `Driver;Ann` on a row of its own.
    fn title(&self, line: Line) -> Option<String> {
        let is_narrow = line.cells().len() <= 2 && line.cells().len() < self.header.names.len();
        let route = self.fields.iter().find(|field| is_narrow && field.key == "route")?;
        let text = line.cells().map(|cell| cell.text.trim_end_matches(':')).join(":");
        let (word, name) = text
            .split_once(':')
            .filter(|it| !it.0.contains(char::is_numeric))
            .or_else(|| text.split_once(' '))?;
        route.sense_of(word).map(|_| name.trim().replace(':', " "))
    }

    fn header_line(&self) -> Line<'_> {
        self.sheet.line(self.header.line)
    }

    /// A rule of dashes, or the header again at the top of a page.
    fn is_decoration(&self, line: Line) -> bool {
        let is_rule = line.cells().all(|cell| cell.text.chars().all(|it| "-=_+|:*~`".contains(it)));
        let repeats = |header: Line| line.cells().eq(header.cells());
        let header = self.header_line();
        let is_upper_row = || {
            header.above().is_some_and(repeats)
                && line.below().next().is_some_and(|it| it.cells().eq(header.cells()))
        };
        is_rule
            || !self.header.is_missing
                && (repeats(header) || is_upper_row() && self.title(line).is_none())
    }

    fn is_total(&self, line: Line) -> bool {
        let is_label = |text: &str| {
            let word = text.split([' ', ':']).next().unwrap_or_default();
            known("total").has_spelling(word)
        };
        match line.cell(self.key) {
            // "Total Care shampoo" with all its sides is a parcel.
            Some(key) if is_label(key.text) => !key.text.contains(' ') || !self.has_lengths(line),
            Some(key) if key.column == 0 || !key.text.bytes().all(|it| it.is_ascii_digit()) => {
                false
            }
            // The key column of a total may hold a count.
            Some(_) => is_label(line.text(0)) && !self.has_lengths(line),
            None => {
                line.cells().any(|cell| is_label(cell.text)) && !self.has_lengths(line)
                    || is_label(line.text(0))
            }
        }
    }

    /// A sentence on a row of its own.
    fn is_remark(&self, line: Line, names_have_spaces: bool) -> bool {
        let Ok(cell) = line.cells().exactly_one() else { return false };
        let could_be_a_name =
            cell.column == self.key && (names_have_spaces || self.header_line().cells().len() == 1);
        cell.text.contains(' ') && (!could_be_a_name || cell.text.starts_with("# "))
    }

    /// Sums of weights or counts without a label.
    fn is_bare_sum(&self, line: Line) -> bool {
        !self.has_lengths(line) && line.cells().all(|cell| cell.text.starts_with(char::is_numeric))
    }

    /// A last row of bare numbers, fewer than the rows above have, that are mostly their sums.
    fn adds_up(&self, line: Line, first: usize) -> bool {
        let above = || (first..line.index()).map(|index| self.sheet.line(index));
        let is_sum = |column| is_sum_of(line.text(column), above().map(|row| row.text(column)));
        line.below().next().is_none()
            && line.cells().all(|cell| amount(cell.text).is_some())
            && above().all(|row| row.cells().len() > line.cells().len())
            && 2 * line.cells().filter(|cell| is_sum(cell.column)).count() > line.cells().len()
    }

    fn has_lengths(&self, line: Line) -> bool {
        let lengths = Holds::Measure(Dimension::Length);
        self.header
            .matched(self.fields)
            .any(|(field, it)| field.holds == lengths && line.cell(it.index).is_some())
    }
}
