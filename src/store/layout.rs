//! A spare list of the store's tables. SQLite keeps its own on the first page, so without this one,
//! damage to that page would cost every route.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use rusqlite::Connection;
use serde::{Deserialize, Serialize};

use super::Result;
use super::file::format_of;
use crate::files;

/// Where SQLite's header has the number of pages. Zero there means: go by the file's length.
const PAGE_COUNT_AT: u64 = 28;

#[derive(Serialize, Deserialize, PartialEq, Eq)]
pub(super) struct Layout {
    format: i64,
    page_size: u32,
    tables_and_indexes: Vec<Entry>,
}

/// A row of `sqlite_schema`: kind, name, table, first page and definition.
type Entry = (String, String, String, u32, Option<String>);

impl Layout {
    pub fn of(connection: &Connection) -> rusqlite::Result<Self> {
        let mut statement = connection.prepare("SELECT * FROM sqlite_schema")?;
        let entries = statement.query_map([], |row| row.try_into())?;
        Ok(Self {
            tables_and_indexes: entries.collect::<rusqlite::Result<_>>()?,
            format: format_of(connection)?,
            page_size: connection.pragma_query_value(None, "page_size", |row| row.get(0))?,
        })
    }

    /// The one that was last kept beside the store at `path`.
    pub fn spare(path: &Path) -> Option<Self> {
        serde_json::from_slice(&fs::read(beside(path)).ok()?).ok()
    }

    /// Whether there has been a store at `path`.
    pub fn has_spare(path: &Path) -> bool {
        beside(path).exists()
    }

    /// The store works without a spare, so it is no error if none can be written.
    pub fn keep_spare(connection: &Connection, path: &Path) {
        let changed = Self::of(connection).ok().filter(|it| Self::spare(path).as_ref() != Some(it));
        if let Some(json) = changed.and_then(|it| serde_json::to_vec(&it).ok()) {
            _ = files::write_with_folders(&beside(path), &json);
        }
    }

    /// Writes a database with this layout, and all but the first page of the one at `damaged`.
    /// That stays empty if `damaged` is too short to be the store that had this layout.
    pub fn graft(&self, damaged: &Path, copy: &Path) -> Result<()> {
        let last_root = self.tables_and_indexes.iter().map(|it| it.3).max().unwrap_or(0);
        if fs::metadata(damaged)?.len() < u64::from(last_root) * u64::from(self.page_size) {
            return Ok(());
        }
        let Self { format, page_size, .. } = self;
        Connection::open(copy)?.execute_batch(&format!(
            "PRAGMA page_size = {page_size}; PRAGMA user_version = {format}"
        ))?;
        self.append_pages(damaged, copy)?;
        let connection = Connection::open(copy)?;
        connection.execute_batch("PRAGMA writable_schema = ON; BEGIN")?;
        for (kind, name, table, root, definition) in &self.tables_and_indexes {
            let query = "INSERT INTO sqlite_schema VALUES (?, ?, ?, ?, ?)";
            connection.execute(query, (kind, name, table, root, definition))?;
        }
        Ok(connection.execute_batch("COMMIT")?)
    }

    fn append_pages(&self, from: &Path, to: &Path) -> io::Result<()> {
        let (mut from, mut to) = (File::open(from)?, OpenOptions::new().write(true).open(to)?);
        let second_page = SeekFrom::Start(self.page_size.into());
        from.seek(second_page).and(to.seek(second_page))?;
        io::copy(&mut from, &mut to)?;
        to.seek(SeekFrom::Start(PAGE_COUNT_AT))?;
        to.write_all(&[0; 4])
    }
}

fn beside(path: &Path) -> PathBuf {
    path.with_extension("layout")
}
