//! The day's loads and their progress, in one SQLite file that several terminals share.
//!
//! Every write is one transaction that is on the disk when it returns. A write names the plan that
//! its caller saw, and is refused if another terminal has changed that plan since.

mod archive;
mod changes;
mod claim;
mod days;
mod docks;
mod driving;
mod file;
mod handouts;
mod labels;
mod layout;
mod loading;
mod mending;
mod migration;
mod moves;
mod packing;
mod reading;
mod repair;
mod salvage;
mod tables;
#[cfg(test)]
mod tests;
mod ticks;
mod unreadable;
#[cfg(test)]
mod upkeep_tests;
mod vehicles;

use std::cell::RefCell;

use chrono::{DateTime, Days, FixedOffset, Local, NaiveDate, SubsecRound};
use rusqlite::ffi::SQLITE_IOERR_SHORT_READ;
use rusqlite::{Connection, ErrorCode, OptionalExtension, Transaction, TransactionBehavior};

pub use archive::Archive;
pub use changes::{Change, Origin};
pub use driving::Drive;
pub use handouts::{Custody, Receipt};
pub use labels::Owner;
pub use loading::{Aside, Loading, LoadingId, Refusal, Tick, VehicleKey, steps_by_id};
pub use moves::Side;
pub use reading::Earlier;
use repair::Repair;

use crate::files::store_files::Reservation;
use crate::language::say;

/// A moment as the clock on the depot's wall showed it.
pub type Time = DateTime<FixedOffset>;

pub fn today() -> NaiveDate {
    Local::now().date_naive()
}

fn yesterday() -> NaiveDate {
    today() - Days::new(1)
}

fn now() -> String {
    Local::now().trunc_subsecs(0).to_rfc3339()
}

#[derive(Debug)]
pub struct Store {
    /// Keep the rest of the program off SQLite's files. They end before the connection does, since
    /// that deletes its log, whose identity may then go to any new file.
    reservations: Vec<Reservation>,
    connection: Connection,
    /// After the connection, so that it is given up last.
    claim: claim::Claim,
    /// What was saved and lost, if opening found the store damaged.
    repair: Option<Repair>,
    findings: RefCell<unreadable::Findings>,
}

#[derive(Debug, thiserror::Error)]
pub enum StoreError {
    #[error("{}", say!("store-outdated"))]
    Outdated,
    #[error("more was loaded while this change was being planned; make the change again")]
    Overtaken,
    #[error("{}", say!("store-closed"))]
    Closed,
    #[error("{}", say!("store-handed-out"))]
    HandedOut,
    #[error("{}", say!("store-removed"))]
    Removed,
    #[error("{}", say!("store-already-ticked", id = .0))]
    AlreadyTicked(String),
    #[error("{}", say!("store-disk-full"))]
    DiskFull,
    #[error("{}", say!("store-read-only"))]
    ReadOnly,
    #[error("{}", say!("store-busy"))]
    Busy,
    #[error("the store has format {0}, from a newer stowplan; update this one")]
    Newer(i64),
    #[error("the store is damaged ({0}); close every terminal and run `stowplan store repair`")]
    Damaged(String),
    #[error("this route cannot be read from the store: {0}")]
    Unreadable(String),
    #[error(
        "the store was moved while in use; put it back, or close every terminal and start again"
    )]
    Moved,
    #[error("the store cannot be used ({0}); check that its disk has room and can be written")]
    Other(String),
}

impl From<rusqlite::Error> for StoreError {
    fn from(error: rusqlite::Error) -> Self {
        match error.sqlite_error_code() {
            _ if error.sqlite_extended_error_code() == Some(SQLITE_IOERR_SHORT_READ) => {
                Self::Damaged(file::CUT_SHORT.into())
            }
            Some(ErrorCode::DiskFull) => Self::DiskFull,
            Some(ErrorCode::ReadOnly | ErrorCode::CannotOpen | ErrorCode::PermissionDenied) => {
                Self::ReadOnly
            }
            Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => Self::Busy,
            Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase) => {
                Self::Damaged(error.to_string())
            }
            // SQLite read the row, but a value in it is not of its column's kind.
            None => damaged(error),
            _ => Self::Other(error.to_string()),
        }
    }
}

fn damaged(cause: impl ToString) -> StoreError {
    StoreError::Unreadable(cause.to_string())
}

type Result<T> = std::result::Result<T, StoreError>;

impl Store {
    /// A number that changes whenever another terminal has written. Asking costs microseconds.
    pub fn version(&self) -> Result<i64> {
        Ok(self.connection.pragma_query_value(None, "data_version", |row| row.get(0))?)
    }

    /// A value that is no longer text counts as none.
    pub fn setting(&self, name: &str) -> Result<Option<String>> {
        let query = "SELECT value FROM settings WHERE name = ?";
        Ok(self
            .connection
            .query_row(query, [name], |row| Ok(row.get(0).ok()))
            .optional()?
            .flatten())
    }

    pub fn remember(&self, name: &str, value: &str) -> Result<()> {
        self.connection.execute("REPLACE INTO settings VALUES (?, ?)", [name, value])?;
        Ok(())
    }

    /// Does all of `work` or none of it, while no other terminal writes. Calls may be nested.
    pub fn atomically<T, E: From<StoreError>>(
        &self,
        work: impl FnOnce() -> std::result::Result<T, E>,
    ) -> std::result::Result<T, E> {
        if !self.connection.is_autocommit() {
            return work();
        }
        let begun = Transaction::new_unchecked(&self.connection, TransactionBehavior::Immediate);
        let transaction = begun.map_err(StoreError::from)?;
        let done = work()?;
        self.claim.expect_in_place()?;
        transaction.commit().map_err(StoreError::from)?;
        Ok(done)
    }

    /// Lets `work` see the store as it is at one moment.
    fn read<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        let is_outermost = self.connection.is_autocommit();
        let _snapshot =
            is_outermost.then(|| self.connection.unchecked_transaction()).transpose()?;
        work()
    }
}
