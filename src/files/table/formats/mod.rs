//! Tells from its content how a table was saved, and reads it into sheets.

mod delimited;
mod excel;
mod grid;
mod guard;
mod markup;
mod nested;
mod ods;
mod shown;
mod zipped;

use std::panic::AssertUnwindSafe;
use std::path::Path;

use itertools::Itertools;

use super::field::Field;
use super::header;
use super::sheet::Sheet;
use crate::files::encoding::{self, Decoded};
use crate::files::limits::KB;
use crate::files::tree::{Tree, nan_as_null, yaml};
use crate::files::{FileError, known, plan, samples};

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";

pub fn read(path: &Path, fields: &[Field]) -> Result<Vec<Sheet>, FileError> {
    known::check_own_words()?;
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    from_bytes(samples::or_file(path)?, &extension, fields)
}

fn from_bytes(bytes: Vec<u8>, extension: &str, fields: &[Field]) -> Result<Vec<Sheet>, FileError> {
    let sheets = if bytes.starts_with(ZIP) {
        let mut archive = zipped::open(&bytes)?;
        if archive.index_for_name(zipped::ODS_CONTENT).is_some() {
            ods::read(&mut archive)?
        } else {
            guard::guarded(AssertUnwindSafe(|| excel::read_xlsx(&bytes, archive)))?
        }
    } else if bytes.starts_with(COMPOUND_FILE) {
        guard::guarded(|| excel::read_xls(&bytes))?
    } else {
        let Decoded { text, guessed } = encoding::decode(bytes);
        let is_markup = text.trim_start().starts_with('<');
        let mut sheets = if is_markup { markup::read(&text)? } else { Vec::new() };
        if sheets.is_empty() {
            sheets.push(from_text(text, extension, fields)?);
        }
        let note = guessed.map(|page| {
            format!("the text is read as {page}; if letters look wrong, save it as CSV UTF-8")
        });
        sheets.iter_mut().for_each(|sheet| sheet.notes.extend(note.clone()));
        sheets
    };
    Ok(sheets.into_iter().map(|sheet| split_again(&sheet, fields).unwrap_or(sheet)).collect())
}

fn from_text(text: String, extension: &str, fields: &[Field]) -> Result<Sheet, FileError> {
    let start = text.trim_start();
    let start = &start[..start.floor_char_boundary(4 * KB)];
    let starts_with = |marks: &[&str]| marks.iter().any(|mark| start.starts_with(mark));
    let is_json = starts_with(&["{", "[{", "[[", "[\n", "[ "]) || extension == "json";
    let is_yaml =
        starts_with(&["---\n", "- ", "parcels:", "routes:", "stops:"]) && extension != "csv";
    // Fixed-width exports pad with zeros, so those say nothing.
    let controls = start.matches(|it| matches!(it, '\u{1}'..='\u{8}' | '\u{e}'..='\u{19}'));
    if starts_with(&["%PDF", "<"]) || controls.count() > 2 + start.len() / 100 {
        Err(FileError::new("is no table that can be read; save it as CSV or xlsx"))
    } else if plan::looks_like_one(start) {
        Err(FileError::new("is a plan, not a table; use `stowplan open`, `print` or `check` on it"))
    } else if matches!(extension, "yaml" | "yml") || is_yaml {
        nested::read(&yaml::parse(&yaml::with_plain_spaces(&text))?, fields)
    } else if is_json {
        let text = nan_as_null(text);
        let tree = Tree::from_json(&text)?;
        drop(text);
        nested::read(&tree, fields)
    } else {
        delimited::read(&text, fields)
    }
}

/// A spreadsheet that did not know a file's separator has put each whole line in one cell.
fn split_again(sheet: &Sheet, fields: &[Field]) -> Option<Sheet> {
    if !sheet.lines().all(|line| line.cells().all(|cell| cell.column == 0)) {
        return None;
    }
    let text = sheet.lines().map(|line| line.text(0)).join("\n");
    let mut split = delimited::read(&text, fields).ok()?;
    split.name.clone_from(&sheet.name);
    split.hidden_rows.clone_from(&sheet.hidden_rows);
    split.notes.extend_from_slice(&sheet.notes);
    (header::most_known(&split, fields) > 1).then_some(split)
}
