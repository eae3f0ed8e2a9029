//! Brings a new or an older store to this release's format.

use std::path::PathBuf;

use rusqlite::Connection;

use super::file::{discard, free_name, write_beside};
use super::{Result, Store};

/// Each leads to the format of its number from the one before. A new store takes them all, so
/// that there is one way to each format. A released step never changes.
pub(super) const STEPS: [&str; 3] =
    [include_str!("schema/1.sql"), include_str!("schema/2.sql"), include_str!("schema/3.sql")];
pub(super) const FORMAT: i64 = STEPS.len() as i64;

impl Store {
    /// All steps are one transaction, so a kill leaves the store as it was or as it should be.
    pub(super) fn migrate(&self, from: i64) -> Result<()> {
        let copy = (from > 0).then(|| self.copy_aside(from)).transpose()?;
        let migrated = self.atomically(|| {
            take_steps(&self.connection, from, FORMAT)?;
            self.index_again()
        });
        // On a disk that is nearly full, each new try would otherwise add a copy.
        migrated.inspect_err(|_| copy.iter().for_each(|copy| discard(copy)))
    }

    /// Keeps the store as the release that wrote it reads it.
    fn copy_aside(&self, format: i64) -> Result<PathBuf> {
        let copy = free_name(&self.claim.path, &format!("format-{format}"));
        write_beside(&self.claim.path, &copy, |partial| {
            let name = partial.as_os_str().as_encoded_bytes();
            Ok(self.connection.execute("VACUUM INTO CAST(? AS TEXT)", [name])?)
        })?;
        Ok(copy)
    }
}

pub(super) fn take_steps(connection: &Connection, from: i64, to: i64) -> Result<()> {
    for (_, step) in (1..=to).zip(STEPS).filter(|&(format, _)| format > from) {
        connection.execute_batch(step)?;
    }
    Ok(connection.pragma_update(None, "user_version", to)?)
}
