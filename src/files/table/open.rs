//! From a file to the tables in it.

use std::path::Path;

use itertools::Itertools;

use super::choices::Choices;
use super::contents::Table;
use super::field::Field;
use super::findings::Findings;
use super::formats;
use super::header::Header;
use super::matched::Matched;
use super::sheet::Sheet;
use crate::files::{FileError, quoted};

/// Reads one sheet of a file, or else the built-in sample of this name.
pub fn read(path: &Path, fields: &'static [Field], choices: &Choices) -> Result<Table, FileError> {
    let (table, others) = read_sheets(path, fields, choices)?;
    table.warn_of_unread(others.iter().map(Table::sheet_name));
    Ok(table)
}

/// Reads the first sheet that holds such a table, and every other that is laid out like it.
pub fn read_sheets(
    path: &Path,
    fields: &'static [Field],
    given: &Choices,
) -> Result<(Table, Vec<Table>), FileError> {
    let named = |error: FileError| error.in_file(path);
    let mut sheets = formats::read(path, fields).map_err(named)?;
    let matched = Matched::new(&sheets, fields, given).map_err(named)?;
    matched.check(&sheets[matched.sheet], fields, given).map_err(named)?;
    let Matched { sheet, header, choices, remembered_in, .. } = matched;
    let has_several_sheets = sheets.len() > 1;
    let table = |sheet: Sheet, header| {
        let mut file = path.display().to_string();
        file.extend(has_several_sheets.then(|| format!(", sheet {}", quoted(&sheet.name))));
        let findings = Findings::in_file(file);
        Table::new(fields, sheet, header, choices.clone(), remembered_in.is_some(), findings)
    };
    let first = sheets.remove(sheet);
    let (mut alike, mut unread) = (Vec::new(), Vec::new());
    for sheet in sheets {
        match Header::find_in(&sheet, fields, &choices) {
            Some(own) if own.is_like(&header) && !sheet.is_left_out() => {
                alike.push(table(sheet, own))
            }
            Some(own) if own.is_clear(&sheet, fields) => unread.push(sheet.name),
            _ => {}
        }
    }
    let mut tables = [table(first, header)].into_iter().chain(alike).collect_vec();
    // A driver who is off today has a sheet with only a header.
    if tables.iter().any(|table| table.rows().len() > 0) {
        tables.retain(|table| table.rows().len() > 0);
    }
    let first = tables.remove(0);
    if first.rows().len() == 0 {
        first.refuse("has a header but no rows under it; check that it is the right file");
    }
    first.warn_of_unread(unread.iter().map(String::as_str));
    if let Some(file) = remembered_in.as_ref().filter(|_| choices != *given) {
        first.note(format!(
            "the columns are matched as was chosen for this header, which is kept in {}",
            file.display()
        ));
    }
    Ok((first, tables))
}
