//! Keeps every reader and writer of files off the store's own.
//!
//! Even a look is too much. Closing any descriptor of a file releases all of the process's POSIX
//! locks on it, and without SQLite's locks the ticks of other terminals get lost.

use std::fs;
use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::FileError;

const STEM: &str = "progress.";
/// Those of the store, its log, its locks, its kept copies and a repair's drafts.
const ENDINGS: [&str; 10] = [
    "db",
    "db-wal",
    "db-shm",
    "db-journal",
    "layout",
    "lock",
    "users",
    "partial",
    "grafted",
    "rebuilt",
];

/// A file's device and number, which it keeps under any name.
pub type Identity = (u64, u64);

static RESERVED: Mutex<Vec<Identity>> = Mutex::new(Vec::new());

/// While this lasts, a file counts as the store's even if it is renamed or has a second name.
#[derive(Debug)]
pub struct Reservation(Identity);

impl Reservation {
    pub fn of(path: &Path) -> Option<Self> {
        identity(path).inspect(|&file| reserved().push(file)).map(Self)
    }
}

impl Drop for Reservation {
    fn drop(&mut self) {
        let mut reserved = reserved();
        if let Some(index) = reserved.iter().position(|&file| file == self.0) {
            reserved.swap_remove(index);
        }
    }
}

fn reserved() -> MutexGuard<'static, Vec<Identity>> {
    RESERVED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Whether the path is, or leads to, a file of any store. This opens nothing.
pub fn is_of_a_store(path: &Path) -> bool {
    let has_its_name = |path: &Path| {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        let ending = name.rsplit('.').next().unwrap_or_default();
        name.starts_with(STEM) && ENDINGS.contains(&ending)
    };
    has_its_name(path)
        || fs::canonicalize(path).is_ok_and(|target| has_its_name(&target))
        || identity(path).is_some_and(|file| reserved().contains(&file))
}

pub(super) fn keep_off(path: &Path) -> Result<(), FileError> {
    let text = "is a file of the store, which keeps the ticks; name another file";
    if is_of_a_store(path) { Err(FileError::new(text).in_file(path)) } else { Ok(()) }
}

#[cfg(unix)]
pub fn identity(path: &Path) -> Option<Identity> {
    use std::os::unix::fs::MetadataExt;
    fs::metadata(path).ok().map(|file| (file.dev(), file.ino()))
}

/// Windows needs none: nobody can move a file that SQLite has open, or release its locks.
#[cfg(not(unix))]
pub fn identity(_: &Path) -> Option<Identity> {
    None
}
