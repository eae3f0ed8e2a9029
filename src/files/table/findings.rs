//! What is wrong with a table, and what had to be assumed in reading it.

use std::cell::RefCell;

use itertools::Itertools;

use crate::files::{FileError, Place};

/// Notes are stored and passed on as text, so their start is what tells a warning.
const WARNING: &str = "warning: ";

#[derive(Debug, Default)]
pub struct Findings {
    problems: RefCell<FileError>,
    /// Each with what it is about, if it is to be said only once.
    notes: RefCell<Vec<(String, String)>>,
}

impl Findings {
    pub(super) fn in_file(file: String) -> Self {
        let problems = FileError { file: Some(file), ..FileError::default() };
        Self { problems: RefCell::new(problems), notes: RefCell::default() }
    }

    pub fn note(&self, text: String) {
        self.notes.borrow_mut().push((String::new(), text));
    }

    /// A note on something that may well change what is loaded.
    pub fn warn(&self, text: String) {
        self.note(warning(&text));
    }

    pub fn warn_once(&self, about: &str, text: String) {
        self.note_once(about, || warning(&text));
    }

    /// Notes what was assumed of these items, if there are any.
    pub fn note_list(&self, text: &str, items: impl IntoIterator<Item = String>) {
        let items = items.into_iter().collect_vec();
        if !items.is_empty() {
            self.note(format!("{text}: {}", listed(items.into_iter())));
        }
    }

    pub fn warn_list(&self, text: &str, items: impl IntoIterator<Item = String>) {
        self.note_list(&warning(text), items);
    }

    pub(super) fn note_once(&self, about: &str, text: impl FnOnce() -> String) {
        if !self.has_noted(about) {
            self.notes.borrow_mut().push((about.to_owned(), text()));
        }
    }

    pub(super) fn has_noted(&self, about: &str) -> bool {
        self.notes.borrow().iter().any(|(it, _)| it == about)
    }

    pub fn refuse(&self, place: Place, text: impl Into<String>) {
        self.problems.borrow_mut().add(place, text);
    }

    /// Says how the problems might be settled, in case there are any.
    pub fn hint(&self, text: String) {
        self.problems.borrow_mut().hint(text);
    }

    /// Says that matching the columns or choosing units would solve a problem.
    pub fn ask_for_columns(&self) {
        self.problems.borrow_mut().needs_columns = true;
    }

    /// The notes with the warnings first, or else every problem.
    pub(super) fn finish(self) -> Result<Vec<String>, FileError> {
        let notes = self.notes.into_inner().into_iter().map(|(_, note)| note);
        self.problems.into_inner().or(notes.sorted_by_key(|it| warning_in(it).is_none()).collect())
    }
}

pub fn warning(text: &str) -> String {
    format!("{WARNING}{text}")
}

/// What a note warns of, if it is a warning.
pub fn warning_in(note: &str) -> Option<&str> {
    note.strip_prefix(WARNING)
}

/// The first few, and how many more there are.
pub fn listed(items: impl ExactSizeIterator<Item = String>) -> String {
    const SHOWN: usize = 8;
    let more = items.len().saturating_sub(SHOWN);
    let shown = items.take(SHOWN).join(", ");
    if more == 0 { shown } else { format!("{shown} and {more} more") }
}
