//! Puts a rebuilt store in the place of one whose pages are damaged, and says what was lost.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fmt, io};

use itertools::Itertools;
use rusqlite::Connection;

use super::file::{SQLITE_ENDINGS, cut_at, discard, format_of, free_name, rename, write_beside};
use super::layout::Layout;
use super::migration::{FORMAT, take_steps};
use super::salvage::{readable, salvage};
use super::unreadable::NOTE;
use super::{LoadingId, Result, Store, yesterday};

const MOST_NAMED: usize = 20;

/// What became of a damaged store.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Repair {
    /// Where the damaged file is kept.
    pub copy: PathBuf,
    /// How many loadings came through with their plan and all their ticks.
    pub whole: usize,
    /// The route and day of each of the others, the latest first.
    pub harmed: Vec<String>,
}

impl Repair {
    /// The first of the harmed routes, on one line.
    pub fn names(&self) -> String {
        let more = self.harmed.len().checked_sub(MOST_NAMED + 1).map(|it| format!("+{}", it + 1));
        self.harmed.iter().take(MOST_NAMED).chain(&more).join(", ")
    }
}

impl fmt::Display for Repair {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "The store was damaged, and has been rebuilt. ")?;
        match (self.whole, self.harmed.is_empty()) {
            (0, true) => write!(out, "No route could be saved: check and tick every van again.")?,
            (whole, true) => write!(out, "Routes saved whole: {whole}.")?,
            (whole, false) => write!(
                out,
                "Routes saved whole: {whole}. These lost their name, plan or ticks, so check \
                 their vans: {}.",
                self.names()
            )?,
        }
        match self.copy.exists() {
            true => write!(out, "\nThe damaged store is kept as {}", self.copy.display()),
            false => write!(out, "\nIts file was missing."),
        }
    }
}

impl Store {
    /// Lets scans be traced to the current days' routes again, whatever their index has lost.
    pub(super) fn index_from_plans(&self) -> Result<()> {
        let query = "SELECT id, max(revision) FROM loadings JOIN plans ON loading = id
            WHERE day >= ? GROUP BY id";
        let mut statement = self.connection.prepare(query)?;
        let current: Vec<(i64, i64)> =
            statement.query_map([yesterday().to_string()], |row| row.try_into())?.try_collect()?;
        self.atomically(|| {
            let mut plans = current.iter().filter_map(|&(id, it)| Some((id, self.plan(it).ok()?)));
            plans.try_for_each(|(id, plan)| self.index_labels(LoadingId(id), &plan))
        })
    }
}

/// No terminal may have the store at `path` open. If another program has, it is left alone.
pub(super) fn rebuild(path: &Path) -> Result<Repair> {
    let grafted = path.with_extension("grafted");
    let written = write_beside(path, &rebuilt(path), |partial| {
        discard(&grafted);
        let (old, new) = (open_damaged(path, &grafted)?, Connection::open(partial)?);
        new.execute_batch("PRAGMA foreign_keys = OFF; BEGIN")?;
        let format = readable(format_of(&old))?.filter(|it| (1..=FORMAT).contains(it));
        take_steps(&new, 0, format.unwrap_or(FORMAT))?;
        if format.is_some() {
            salvage(&old, &new)?;
        }
        Ok(new.execute_batch("COMMIT")?)
    });
    discard(&grafted);
    written.and_then(|()| swap(path))
}

/// For a store whose file is empty or gone. SQLite must not open that, or it would delete the log.
pub(super) fn start_anew(path: &Path) -> Result<Repair> {
    let empty_store = |partial: &Path| take_steps(&Connection::open(partial)?, 0, FORMAT);
    write_beside(path, &rebuilt(path), empty_store).and_then(|()| swap(path))
}

/// If its list of tables is damaged, this is a copy at `grafted` that has the spare list. If it
/// ends within a page, it is a copy without that page, whose rows would be read with zeros in them.
fn open_damaged(path: &Path, grafted: &Path) -> Result<Connection> {
    let open = |path| -> Result<_> {
        let connection = Connection::open(path)?;
        connection.busy_timeout(Duration::ZERO)?;
        // The first lets SQLite read a file that is cut short.
        connection.execute_batch(
            "PRAGMA writable_schema = ON; PRAGMA cell_size_check = ON;
             PRAGMA locking_mode = EXCLUSIVE",
        )?;
        Ok(connection)
    };
    let damaged = open(path)?;
    let has_layout = readable(Layout::of(&damaged))?.is_some();
    let cut = if has_layout { cut_at(path, &damaged)? } else { None };
    match (cut, Layout::spare(path).filter(|_| !has_layout)) {
        (Some(whole_pages), _) => {
            drop(damaged);
            io::copy(&mut File::open(path)?.take(whole_pages), &mut File::create(grafted)?)?;
        }
        (None, Some(spare)) => {
            drop(damaged);
            spare.graft(path, grafted)?;
        }
        (None, None) => return Ok(damaged),
    }
    open(grafted)
}

/// Completes a repair that was killed between moving the old file out and the new one in.
pub(super) fn resume(path: &Path) -> Result<Option<Repair>> {
    rebuilt(path).exists().then(|| swap(path)).transpose()
}

fn rebuilt(path: &Path) -> PathBuf {
    path.with_extension("rebuilt")
}

fn swap(path: &Path) -> Result<Repair> {
    let new = Connection::open(rebuilt(path))?;
    let query = "SELECT route || ' (' || day || ')' FROM loadings WHERE instr(notes, ?)
        ORDER BY day DESC, id";
    let name = |row: &rusqlite::Row| Ok(row.get(0).unwrap_or_default());
    let harmed: Vec<String> = new.prepare(query)?.query_map([NOTE], name)?.try_collect()?;
    let all: u32 = new.query_row("SELECT count(*) FROM loadings", [], |row| row.get(0))?;
    drop(new);

    let copy = free_name(path, "damaged");
    for extension in SQLITE_ENDINGS {
        match rename(&path.with_extension(extension), &copy.with_extension(extension)) {
            Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error.into()),
            _ => {}
        }
    }
    rename(&rebuilt(path), path)?;
    Ok(Repair { copy, whole: all as usize - harmed.len(), harmed })
}
