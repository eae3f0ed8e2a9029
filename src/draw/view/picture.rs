//! A finished grid of characters.

use itertools::Itertools;
use unicode_width::UnicodeWidthChar;

/// What a character belongs to, so that a screen can style it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Plain,
    Wall,
    /// A rack or an obstacle.
    Fixture,
    Current,
    Loaded,
    ToCome,
    /// The part of a gauge that stands for what is aboard.
    Filled,
}

/// A run of characters with one role.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Span {
    pub text: String,
    pub role: Role,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Picture {
    /// `None` is the second half of a wide character.
    cells: Vec<Vec<(Option<char>, Role)>>,
}

impl Picture {
    pub(super) fn blank([width, height]: [usize; 2]) -> Self {
        Self { cells: vec![vec![(Some(' '), Role::Plain); width]; height] }
    }

    /// Does nothing outside the picture.
    pub(super) fn put(&mut self, column: usize, row: usize, symbol: char, role: Role) {
        self.set(column, row, Some(symbol), role);
    }

    pub(super) fn write(&mut self, mut column: usize, row: usize, text: &str, role: Role) {
        for symbol in text.chars() {
            for half in 0..symbol.width().unwrap_or(0) {
                self.set(column, row, (half == 0).then_some(symbol), role);
                column += 1;
            }
        }
    }

    /// The same picture with a blank cell all round it.
    pub(super) fn with_margin(mut self) -> Self {
        let blank = (Some(' '), Role::Plain);
        for row in &mut self.cells {
            row.insert(0, blank);
            row.push(blank);
        }
        let edge = vec![blank; self.cells.first().map_or(0, Vec::len)];
        self.cells.insert(0, edge.clone());
        self.cells.push(edge);
        self
    }

    pub(super) fn without_top(mut self) -> Self {
        self.cells.drain(..self.cells.len().min(1));
        self
    }

    pub(super) fn over(mut self, lower: Self) -> Self {
        self.cells.extend(lower.cells);
        self
    }

    fn set(&mut self, column: usize, row: usize, symbol: Option<char>, role: Role) {
        if let Some(cell) = self.cells.get_mut(row).and_then(|row| row.get_mut(column)) {
            *cell = (symbol, role);
        }
    }

    pub fn rows(&self) -> Vec<Vec<Span>> {
        let span = |run: &[(Option<char>, Role)]| Span {
            text: run.iter().filter_map(|&(symbol, _)| symbol).collect(),
            role: run[0].1,
        };
        self.cells.iter().map(|row| row.chunk_by(|a, b| a.1 == b.1).map(span).collect()).collect()
    }

    /// Without roles or trailing blanks.
    pub fn lines(&self) -> Vec<String> {
        let line = |row: &Vec<Span>| row.iter().map(|span| &span.text).join("").trim_end().into();
        self.rows().iter().map(line).collect()
    }
}
