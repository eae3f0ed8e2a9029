//! What is wrong with a file, and where.

use std::fmt;
use std::path::Path;

use itertools::Itertools;

use super::limits;

/// All that is wrong with one file, up to [`limits::LISTED_PROBLEMS`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct FileError {
    /// Its name as the user gave it. Text that came from no file has none.
    pub file: Option<String>,
    pub problems: Vec<Problem>,
    /// How many more problems there are.
    pub unlisted: usize,
    /// The flags that could settle them, where the problems themselves do not say.
    pub hints: Vec<String>,
    /// Whether matching the columns or choosing their units could solve it.
    pub needs_columns: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub place: Place,
    /// The value, the cause and what to do.
    pub text: String,
}

/// Where in a file a problem is. Everything is counted from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Place {
    File,
    Line {
        line: usize,
        column: usize,
    },
    Row(usize),
    Cell {
        row: usize,
        column: String,
    },
    /// In a profile or plan, by a path such as `cargo.width` or `racks.2.shelves.1`.
    Key {
        path: String,
        line: Option<usize>,
    },
}

impl Place {
    pub fn key(path: impl Into<String>) -> Self {
        Self::Key { path: path.into(), line: None }
    }
}

impl FileError {
    /// One problem with the file as a whole.
    pub fn new(text: impl Into<String>) -> Self {
        Self::at(Place::File, text)
    }

    pub fn at(place: Place, text: impl Into<String>) -> Self {
        let mut error = Self::default();
        error.add(place, text);
        error
    }

    pub fn add(&mut self, place: Place, text: impl Into<String>) {
        if self.problems.len() < limits::LISTED_PROBLEMS {
            self.problems.push(Problem { place, text: text.into() });
        } else {
            self.unlisted += 1;
        }
    }

    pub fn hint(&mut self, text: impl Into<String>) {
        let text = text.into();
        if self.hints.len() < limits::LISTED_PROBLEMS && !self.hints.contains(&text) {
            self.hints.push(text);
        }
    }

    /// Names the file, unless it has a name already.
    pub fn in_file(mut self, path: &Path) -> Self {
        self.file.get_or_insert_with(|| path.display().to_string());
        self
    }

    /// `value` if no problem was added.
    pub fn or<T>(self, value: T) -> Result<T, Self> {
        if self.problems.is_empty() { Ok(value) } else { Err(self) }
    }
}

impl std::error::Error for FileError {}

/// One line for each problem.
impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = |problem: &Problem| match (&self.file, &problem.place) {
            (None, _) => problem.to_string(),
            (Some(file), Place::File) => format!("{file}: {problem}"),
            (Some(file), _) => format!("{file}, {problem}"),
        };
        let more = (self.unlisted > 0).then(|| format!("and {} more", self.unlisted));
        let lines = self.problems.iter().map(line).chain(more).chain(self.hints.iter().cloned());
        write!(f, "{}", lines.format("\n"))
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.place {
            Place::File => {}
            Place::Line { line, column } => write!(f, "line {line}, column {column}: ")?,
            Place::Row(row) => write!(f, "row {row}: ")?,
            Place::Cell { row, column } => write!(f, "row {row}, column {}: ", quoted(column))?,
            Place::Key { path, line: Some(line) } => write!(f, "line {line}, {}: ", shown(path))?,
            Place::Key { path, line: None } => write!(f, "{}: ", shown(path))?,
        }
        f.write_str(&self.text)
    }
}

/// A value from a file as a message shows it: in quotes, short, and harmless on a terminal.
pub fn quoted(value: &str) -> String {
    format!("\"{}\"", shown(value))
}

fn shown(value: &str) -> String {
    const LONGEST: usize = 60;
    let visible = |it: char| match it {
        '"' | '\'' | '\\' => it.to_string(),
        _ => it.escape_debug().to_string(),
    };
    let cut = value.chars().nth(LONGEST).map(|_| "...".to_owned());
    value.chars().take(LONGEST).map(visible).chain(cut).collect()
}

/// What to do about an unknown word: write the nearest known one, or else any of them.
pub fn suggestion(unknown: &str, known: &[&str]) -> String {
    let unknown: String = unknown.to_lowercase().chars().take(100).collect();
    let likeness = |word: &str| strsim::jaro_winkler(&unknown, &word.to_lowercase());
    match known.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b))) {
        Some(nearest) if likeness(nearest) > 0.75 => format!("did you mean {}?", quoted(nearest)),
        _ => format!("choose from {}", known.iter().map(|word| shown(word)).format(", ")),
    }
}
