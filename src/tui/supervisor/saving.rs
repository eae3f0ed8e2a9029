//! Writes the day's record and a route's sheets, never over a file that is there.
//!
//! The forms only ask where, so that what is written is the store as it is after their answer.

use std::path::{self, Path, PathBuf};

use chrono::NaiveDate;

use super::record;
use crate::depot::Checklist;
use crate::files::sheets::{Format, Sheet};
use crate::files::{file_name, free_path, write_whole};
use crate::language::say;
use crate::store::{Loading, Store};
use crate::tui::Context;
use crate::tui::widgets::{Field, Form, Mistake};

pub type Printout = (Format, Option<Sheet>);

const SHEETS: [(&str, Printout); 7] = [
    ("HTML", (Format::Html, None)),
    ("text", (Format::Text, None)),
    ("CSV", (Format::Csv, None)),
    ("ZPL labels", (Format::Zpl, None)),
    ("HTML in full", (Format::Html, Some(Sheet::Full))),
    ("text in full", (Format::Text, Some(Sheet::Full))),
    ("position marks", (Format::Html, Some(Sheet::Marks))),
];
const LAST_FOLDER: &str = "folder to write in";

pub fn ask_for_folder<Answer: 'static>(
    title: &str,
    store: &Store,
    answer: fn(PathBuf) -> Answer,
) -> Form<Answer> {
    Form::new(title, vec![folder_field(store)], move |fields| folder(fields).map(answer))
}

pub fn ask_for_sheet<Answer: 'static>(
    route: &str,
    store: &Store,
    answer: fn(Printout, PathBuf) -> Answer,
) -> Form<Answer> {
    let fields = vec![Field::choice("As", SHEETS.map(|(label, _)| label), 0), folder_field(store)];
    Form::new(format!("Print {route}"), fields, move |fields| {
        Ok(answer(SHEETS[fields[0].chosen()].1, folder(fields)?))
    })
}

pub fn day(day: NaiveDate, folder: &Path, context: &mut Context) -> anyhow::Result<()> {
    let table = record::csv(&context.store.loadings_on(day)?);
    write(folder, &format!("day-{day}"), "csv", &table, context)
}

pub fn sheet(
    loading: &Loading,
    (format, sheet): Printout,
    folder: &Path,
    context: &mut Context,
) -> anyhow::Result<()> {
    let name = format!("{}-{}", file_name(&loading.route), loading.day);
    let sheet = Checklist::new(loading.clone()).printed(format, sheet);
    write(folder, name.trim_start_matches('-'), format.ending(), &sheet, context)
}

fn folder_field(store: &Store) -> Field {
    let last = store.setting(LAST_FOLDER).ok().flatten().filter(|it| Path::new(it).is_dir());
    let current = || std::env::current_dir().unwrap_or_default().display().to_string();
    Field::text(say!("save-folder"), last.unwrap_or_else(current))
}

/// What the last field names.
fn folder(fields: &[Field]) -> Result<PathBuf, Mistake> {
    let last = fields.len() - 1;
    let folder = path::absolute(fields[last].value.trim().trim_matches('"'));
    let folder = folder.ok().filter(|folder| folder.is_dir());
    folder.ok_or((last, say!("save-no-folder").to_owned()))
}

fn write(
    folder: &Path,
    name: &str,
    ending: &str,
    text: &str,
    context: &mut Context,
) -> anyhow::Result<()> {
    let path = free_path(folder, name, ending);
    write_whole(&path, text.as_bytes())?;
    context.say(say!("save-done", file = path.display().to_string()));
    remember_folder(folder, &context.store);
    Ok(())
}

pub fn remember_folder(folder: &Path, store: &Store) {
    // Only a convenience, so it does not matter if the store cannot be written.
    _ = store.remember(LAST_FOLDER, &folder.to_string_lossy());
}
