//! Opens the store's file. The first terminal to do so looks for damage, and has it repaired.

use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fs, io, thread};

use chrono::Local;
use rusqlite::Connection;

use super::claim::{Claim, Turn, expect_present};
use super::days::in_sight_query;
use super::layout::Layout;
use super::migration::FORMAT;
use super::tables::Table;
use super::{Result, Store, StoreError, repair, yesterday};
use crate::files;
use crate::files::store_files::Reservation;

pub(super) const FILE_NAME: &str = "progress.db";
/// The log, its index, and last the store itself.
pub(super) const SQLITE_ENDINGS: [&str; 3] = ["db-wal", "db-shm", "db"];
pub(super) const CUT_SHORT: &str = "its file is cut short";
const PATIENCE: Duration = Duration::from_secs(10);
/// Checking every page of a larger store would hold up the start.
const MOST_BYTES_CHECKED: u64 = 8 << 20;
/// `fullfsync` makes a commit durable on macOS, and means nothing elsewhere. The log usually stays
/// near 4 MB, and is cut back to twice that after a migration or a slow reader has let it grow.
const SETTINGS: &str = "PRAGMA synchronous = FULL; PRAGMA fullfsync = ON;
    PRAGMA journal_size_limit = 8388608; PRAGMA foreign_keys = ON";

/// How much of the store is searched for damage.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Search {
    Nothing,
    CurrentDays,
    Everything,
}

impl Store {
    /// Opens the store in the folder `home`, or starts one.
    pub fn open(home: &Path) -> Result<Self> {
        let size = fs::metadata(home.join(FILE_NAME)).map_or(0, |it| it.len());
        let is_large = size > MOST_BYTES_CHECKED;
        Self::open_in_turn(home, if is_large { Search::CurrentDays } else { Search::Everything })
    }

    /// As [`Store::open`], but reads every page, however long that takes.
    pub fn open_checked(home: &Path) -> Result<Self> {
        let store = Self::open_in_turn(home, Search::Nothing);
        let checked = |store: Self| match store.is_cut_short()? {
            true => Err(StoreError::Damaged(CUT_SHORT.into())),
            false => store.check_pages().map(|()| store),
        };
        match store.and_then(checked) {
            Err(damaged @ StoreError::Damaged(_)) => {
                let store = Self::open_in_turn(home, Search::Everything)?;
                if store.repair.is_some() { Ok(store) } else { Err(damaged) }
            }
            checked => checked,
        }
    }

    fn open_in_turn(home: &Path, search: Search) -> Result<Self> {
        files::make_folders(home)?;
        let turn = Turn::wait(home)?;
        if turn.is_unused(home)? {
            return Self::open_alone(home, &turn, search);
        }
        // A new file would take over the log of the one that the other terminals have open.
        expect_present(&home.join(FILE_NAME))?;
        // A repair replaces the file, which would lose their later ticks.
        Self::connect(home, &turn, Search::Nothing)
    }

    fn open_alone(home: &Path, turn: &Turn, search: Search) -> Result<Self> {
        let path = home.join(FILE_NAME);
        let repair = match repair::resume(&path)? {
            Some(resumed) => resumed,
            None if Layout::has_spare(&path) && expect_present(&path).is_err() => {
                repair::start_anew(&path)?
            }
            None => match Self::connect(home, turn, search) {
                Err(StoreError::Damaged(_)) => match repair::rebuild(&path) {
                    // An older release or another program has it open.
                    Err(StoreError::Busy) => return Self::connect(home, turn, Search::Nothing),
                    rebuilt => rebuilt?,
                },
                opened => return opened,
            },
        };
        let store = Self::connect(home, turn, Search::Nothing)?;
        store.index_from_plans()?;
        Ok(Self { repair: Some(repair), ..store })
    }

    fn connect(home: &Path, turn: &Turn, search: Search) -> Result<Self> {
        let path = &home.join(FILE_NAME);
        let mut connection = Connection::open(path)?;
        // Before the log is made, since that takes its permissions from this file.
        files::share(path);
        connection.busy_handler(Some(wait_for_turn))?;
        let (claim, (reservations, findings)) = (Claim::new(home, turn)?, Default::default());
        let mut store = Self { reservations, connection, claim, repair: None, findings };
        let connection = &store.connection;
        let format = format_of(connection)?;
        if format > FORMAT {
            return Err(StoreError::Newer(format));
        }
        connection.execute_batch(SETTINGS)?;
        if format <= 0 && connection.prepare("SELECT 1 FROM sqlite_schema")?.exists([])? {
            return Err(StoreError::Damaged("it is another program's file".into()));
        }
        connection.pragma_update(None, "journal_mode", "WAL")?;
        match search {
            Search::CurrentDays | Search::Everything if store.is_cut_short()? => {
                return Err(StoreError::Damaged(CUT_SHORT.into()));
            }
            Search::CurrentDays if format == FORMAT => store.read_current_days()?,
            Search::Everything => store.check_pages()?,
            // A migration's copy reads every row.
            _ => {}
        }
        if format < FORMAT {
            store.migrate(format)?;
        }
        Layout::keep_spare(connection, path);
        for file in SQLITE_ENDINGS.map(|ending| path.with_extension(ending)) {
            files::share(&file);
            store.reservations.extend(Reservation::of(&file));
        }
        Ok(store)
    }

    /// SQLite fills up half a page with zeros, and its own check may pass that. A log that is not
    /// empty may have the page, as after a full disk.
    fn is_cut_short(&self) -> Result<bool> {
        let log = fs::metadata(self.claim.path.with_extension("db-wal"));
        let has_log = log.is_ok_and(|log| log.len() > 0);
        Ok(!has_log && cut_at(&self.claim.path, &self.connection)?.is_some())
    }

    fn check_pages(&self) -> Result<()> {
        let verdict: String =
            self.connection.pragma_query_value(None, "quick_check", |row| row.get(0))?;
        // The first line only names the database.
        let cause = || verdict.lines().find(|it| !it.starts_with('*')).unwrap_or_default().into();
        if verdict == "ok" { Ok(()) } else { Err(StoreError::Damaged(cause())) }
    }

    /// Fails if a page that today's work needs is damaged. What the rows say is not judged here.
    fn read_current_days(&self) -> Result<()> {
        let current = format!("SELECT id FROM loadings WHERE day >= '{}'", yesterday());
        let rows = |Table { name, owner, .. }| match owner {
            Some(owner) => format!("SELECT * FROM {name} WHERE {owner} IN ({current})"),
            None => format!("SELECT * FROM {name}"),
        };
        let tables = Table::all(&self.connection)?.into_iter().map(rows);
        for query in tables.chain(["SELECT DISTINCT day FROM loadings".into()]) {
            let mut statement = self.connection.prepare(&query)?;
            let mut rows = statement.query([])?;
            while rows.next()?.is_some() {}
        }
        let (query, days) = in_sight_query();
        self.column::<i64>(&query, days).map(drop)
    }
}

pub(super) fn format_of(connection: &Connection) -> rusqlite::Result<i64> {
    connection.pragma_query_value(None, "user_version", |row| row.get(0))
}

/// Where the last whole page ends, if the file at `path` ends within a page.
pub(super) fn cut_at(path: &Path, connection: &Connection) -> Result<Option<u64>> {
    let page: u32 = connection.pragma_query_value(None, "page_size", |row| row.get(0))?;
    let length = fs::metadata(path)?.len();
    let excess = length % u64::from(page);
    Ok((excess > 0).then_some(length - excess))
}

/// SQLite's own handler backs off to 100 ms, which lets a busy terminal starve another.
fn wait_for_turn(attempts: i32) -> bool {
    const PAUSE: Duration = Duration::from_millis(2);
    thread::sleep(PAUSE);
    PAUSE * attempts.unsigned_abs() < PATIENCE
}

/// A name beside the store's that says `why` and when, and is not taken.
pub(super) fn free_name(path: &Path, why: &str) -> PathBuf {
    let stamp = Local::now().format("%Y%m%d-%H%M%S");
    let mut name = path.with_extension(format!("{why}-{stamp}.db"));
    while name.exists() {
        name.set_extension("again.db");
    }
    name
}

/// Lets `write` make a database beside the store at `path`. It gets `name` once it is whole.
pub(super) fn write_beside<T>(
    path: &Path,
    name: &Path,
    write: impl FnOnce(&Path) -> Result<T>,
) -> Result<T> {
    let partial = path.with_extension("partial");
    discard(&partial);
    let written = write(&partial).inspect_err(|_| discard(&partial))?;
    files::share(&partial);
    fs::OpenOptions::new().write(true).open(&partial)?.sync_all()?;
    rename(&partial, name)?;
    Ok(written)
}

/// Removes a scratch database. Usually there is none, unless work on it was cut short.
pub(super) fn discard(scratch: &Path) {
    let mut journal = scratch.as_os_str().to_owned();
    journal.push("-journal");
    _ = (fs::remove_file(scratch), fs::remove_file(journal));
}

/// So that the new name outlasts a power cut, on the systems that can sync a folder.
pub(super) fn rename(from: &Path, to: &Path) -> io::Result<()> {
    fs::rename(from, to)?;
    _ = to.parent().map(|folder| fs::File::open(folder)?.sync_all());
    Ok(())
}

impl From<io::Error> for StoreError {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded => Self::DiskFull,
            io::ErrorKind::PermissionDenied | io::ErrorKind::ReadOnlyFilesystem => Self::ReadOnly,
            _ => Self::Other(error.to_string()),
        }
    }
}
