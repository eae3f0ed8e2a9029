//! Tells whether other terminals have the store open, and whether it is still where it was.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

use super::file::FILE_NAME;
use super::{Result, StoreError};
use crate::files;
use crate::files::store_files::{Identity, identity};

/// Held for as long as the store is open. The system gives it up when the program is killed.
#[derive(Debug)]
pub(super) struct Claim {
    pub path: PathBuf,
    users: File,
    identity: Option<Identity>,
}

/// While one terminal has its turn, no other opens the store.
pub(super) struct Turn {
    _lock: File,
}

impl Turn {
    pub fn wait(home: &Path) -> io::Result<Self> {
        let lock = lock_file(&home.join("progress.lock"))?;
        lock.lock().map(|()| Self { _lock: lock })
    }

    /// Whether no terminal has the store open. That holds until the turn ends.
    pub fn is_unused(&self, home: &Path) -> io::Result<bool> {
        match users(home)?.try_lock() {
            Ok(()) => Ok(true),
            Err(TryLockError::WouldBlock) => Ok(false),
            Err(TryLockError::Error(error)) => Err(error),
        }
    }
}

impl Claim {
    pub fn new(home: &Path, _: &Turn) -> io::Result<Self> {
        let (path, users) = (home.join(FILE_NAME), users(home)?);
        users.lock_shared()?;
        Ok(Self { identity: identity(&path), path, users })
    }

    pub fn home(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new(""))
    }

    /// Whether no other terminal has the store open. That holds until the turn ends.
    pub fn is_sole(&self, turn: &Turn) -> io::Result<bool> {
        self.users.unlock()?;
        let is_sole = turn.is_unused(self.home());
        self.users.lock_shared().and(is_sole)
    }

    /// SQLite would go on writing to a file that someone has moved or emptied.
    pub fn expect_in_place(&self) -> Result<()> {
        expect_present(&self.path)?;
        (identity(&self.path) == self.identity).then_some(()).ok_or(StoreError::Moved)
    }
}

/// For a store that has been used. SQLite would take a missing or empty file for a new one.
pub(super) fn expect_present(path: &Path) -> Result<()> {
    match fs::metadata(path).map(|file| file.len()) {
        Err(_) => Err(StoreError::Moved),
        Ok(0) => Err(StoreError::Damaged("its file is empty".into())),
        Ok(_) => Ok(()),
    }
}

fn users(home: &Path) -> io::Result<File> {
    lock_file(&home.join("progress.users"))
}

/// Reading is enough to lock it, so it does not matter which account made it.
fn lock_file(path: &Path) -> io::Result<File> {
    let file = match File::open(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => File::create(path)?,
        opened => opened?,
    };
    files::share(path);
    Ok(file)
}
