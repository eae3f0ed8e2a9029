//! A van profile as the fields of a form. It is judged by the same reader as a profile's file.

use std::collections::BTreeMap;

use super::van_fields::{ABSENT, Entry, HOLD, LIMITS, PARTS, Part};
use crate::files::profile::flat;
use crate::files::{FileError, Place};
use crate::model::Van;
use crate::tui::widgets::Field;

/// What is typed, by key. A part that is left out keeps its values, in case it comes back.
#[derive(Clone, PartialEq, Eq)]
pub struct Draft(BTreeMap<String, String>);

/// What a field of the form stands for.
pub struct Slot {
    /// Where the draft keeps its value.
    pub key: String,
    pub help: &'static str,
    /// Where the profile has it, which differs once an earlier part is left out.
    path: Option<String>,
}

type Row = (Slot, Field);

impl Draft {
    pub fn of(van: &Van) -> Self {
        let mut values = flat::values(van);
        for part in &PARTS {
            let items = (1..).map(|number| format!("{}.{number}", part.list));
            let is_given = |item: &String| {
                values.keys().any(|key| key.rsplit_once('.').is_some_and(|(of, _)| of == item))
            };
            for item in items.take_while(is_given).collect::<Vec<_>>() {
                for entry in part.entries {
                    values.entry(format!("{item}.{}", entry.key)).or_default();
                }
                let kind = values.remove(&format!("{item}.{}", part.switch.key));
                values.insert(item, kind.unwrap_or_else(|| "yes".into()));
            }
        }
        Self(values)
    }

    pub fn set(&mut self, key: &str, value: &str) {
        self.0.insert(key.into(), value.into());
    }

    /// The fields, each with its error, and the van if there is none.
    pub fn read(&self) -> (Vec<Row>, Option<Van>) {
        let plain = |entry: &Entry| self.row(entry, entry.key.into(), Some(entry.key.into()));
        let parts = PARTS.iter().flat_map(|part| self.rows_of(part));
        let mut rows: Vec<Row> =
            HOLD.iter().map(plain).chain(parts).chain(LIMITS.iter().map(plain)).collect();
        let values = rows.iter().filter_map(|(slot, it)| Some((slot.path.as_deref()?, &*it.value)));
        let van = flat::van(values).map_err(|error| mark(&mut rows, &error)).ok();
        (rows, van)
    }

    /// The fields of each such part that there is, and one spare field that adds another.
    fn rows_of(&self, part: &Part) -> Vec<Row> {
        let item = |number: usize| format!("{}.{number}", part.list);
        let is_there = |&number: &usize| self.0.get(&item(number)).is_some_and(|it| it != ABSENT);
        let known = (1..).take_while(|&number| self.0.contains_key(&item(number)));
        let last = known.filter(is_there).last().unwrap_or(0);
        let (mut rows, mut count) = (Vec::new(), 0);
        for number in 1..=last + 1 {
            count += usize::from(is_there(&number));
            let path = |key: &str| {
                (is_there(&number) && !key.is_empty()).then(|| format!("{}.{key}", item(count)))
            };
            let (slot, mut switch) = self.row(&part.switch, item(number), path(part.switch.key));
            switch.label += &format!(" {number}");
            rows.push((slot, switch));
            for entry in part.entries.iter().filter(|_| is_there(&number)) {
                let key = format!("{}.{}", item(number), entry.key);
                rows.push(self.row(entry, key, path(entry.key)));
            }
        }
        rows
    }

    fn row(&self, entry: &Entry, key: String, path: Option<String>) -> Row {
        let value = self.0.get(&key).map_or(entry.usual, String::as_str);
        let chosen = entry.choices.iter().position(|&choice| choice == value).unwrap_or(0);
        let field = match entry.choices {
            [] => Field::text(entry.label, value),
            choices => Field::choice(entry.label, choices.iter().copied(), chosen),
        };
        (Slot { key, help: entry.help, path }, field)
    }
}

/// Puts each problem beside the field that it names, or else the first that is part of it.
fn mark(rows: &mut [Row], error: &FileError) {
    let is_within =
        |inner: &str, outer: &str| format!("{inner}.").starts_with(&format!("{outer}."));
    for problem in &error.problems {
        let named = if let Place::Key { path, .. } = &problem.place { path } else { "" };
        let is_meant = |path: &str| is_within(named, path) || is_within(path, named);
        let index = rows.iter().position(|(slot, _)| slot.path.as_deref().is_some_and(is_meant));
        rows[index.unwrap_or(0)].1.error.get_or_insert_with(|| problem.text.clone());
    }
}
