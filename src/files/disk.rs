//! Reads files up to a limit, and writes them whole or not at all. It opens none of the store's.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::limits::{KB, MB, PLAN_BYTES};
use super::store_files::{is_of_a_store, keep_off};
use super::{FileError, encoding, make_folders, share};

/// The folder for saved profiles and progress. It may not exist yet.
#[cfg(not(test))]
pub fn home() -> Result<PathBuf, FileError> {
    let chosen = std::env::var_os("STOWPLAN_HOME").filter(|folder| !folder.is_empty());
    let usual = || directories::ProjectDirs::from("", "", "stowplan");
    (chosen.map(PathBuf::from))
        .or_else(|| Some(usual()?.data_dir().to_owned()))
        .ok_or_else(|| FileError::new("this user has no data folder; set STOWPLAN_HOME to one"))
}

/// Unit tests keep off the developer's own folder: each run has a new one beside its binary.
#[cfg(test)]
pub fn home() -> Result<PathBuf, FileError> {
    static HOME: std::sync::LazyLock<PathBuf> = std::sync::LazyLock::new(|| {
        let name = format!("home-{}", std::process::id());
        let home = std::env::current_exe().unwrap().with_file_name(name);
        fs::remove_dir_all(&home).ok();
        home
    });
    Ok(HOME.clone())
}

/// The text of a plan or another result, in whichever encoding an editor has saved it.
pub fn read_text(path: &Path) -> Result<String, FileError> {
    Ok(encoding::decode(read(path, PLAN_BYTES)?).text)
}

/// The first bytes of a file. A pipe has none to spare, since it can be read only once.
pub fn peek(path: &Path, bytes: usize) -> Option<Vec<u8>> {
    let mut start = Vec::new();
    let file = (path.is_file() && !is_of_a_store(path)).then(|| File::open(path))?.ok()?;
    file.take(bytes as u64).read_to_end(&mut start).ok().map(|_| start)
}

/// The whole file, unless it has more than `limit` bytes.
pub fn read(path: &Path, limit: usize) -> Result<Vec<u8>, FileError> {
    let failed = |error: io::Error| {
        let cause = match error.kind() {
            _ if path.is_dir() => "it is a folder; name a file in it".to_owned(),
            ErrorKind::NotFound => "there is no such file; check its name and folder".to_owned(),
            ErrorKind::PermissionDenied => "you have no permission to read it".to_owned(),
            _ => error.to_string(),
        };
        FileError::new(format!("cannot be read: {cause}")).in_file(path)
    };
    keep_off(path)?;
    let file = File::open(path).map_err(failed)?;
    let mut bytes = Vec::new();
    let fits = file.metadata().map_err(failed)?.len() <= limit as u64
        // A pipe has no length, so the reading itself has to stop too.
        && file.take(limit as u64 + 1).read_to_end(&mut bytes).map_err(failed)? <= limit;
    if fits { Ok(bytes) } else { Err(too_large(limit).in_file(path)) }
}

pub fn too_large(limit: usize) -> FileError {
    let limit =
        if limit < MB { format!("{} kB", limit / KB) } else { format!("{} MB", limit / MB) };
    FileError::new(format!(
        "is larger than the limit of {limit}; split it, or check that it is the right file"
    ))
}

/// Replaces the file in one step, so that a crash or a full disk leaves what was there before.
pub fn write_whole(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    keep_off(path).and_then(|()| replace(path, bytes))
}

fn replace(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    let write = || {
        if is_stream(path) {
            return fs::write(path, bytes);
        }
        let (mut draft, target) = draft_beside(path)?;
        draft.write_all(bytes)?;
        draft.as_file().sync_all()?;
        draft.persist(target).map(drop).map_err(|failure| failure.error)
    };
    write().map_err(|error| not_written(path, &error))
}

/// Fails as [`write_whole`] would, so that a long search is not run for nothing.
pub fn check_writable(path: &Path) -> Result<(), FileError> {
    keep_off(path)?;
    if is_stream(path) {
        return Ok(());
    }
    draft_beside(path).map(drop).map_err(|error| not_written(path, &error))
}

/// Writes a file under [`home`], and makes the folders on the way to it.
pub fn write_with_folders(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    let made = path.parent().map_or(Ok(()), make_folders);
    made.map_err(|error| not_written(path, &error))?;
    replace(path, bytes).map(|()| share(path))
}

/// A pipe or a device, which must be written to and not replaced.
fn is_stream(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|it| !it.is_file() && !it.is_dir())
}

/// An empty file that can take the place of `path`, and that place with links followed.
fn draft_beside(path: &Path) -> io::Result<(NamedTempFile, PathBuf)> {
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let old = fs::metadata(&target).ok();
    match &old {
        Some(old) if old.is_dir() => return Err(ErrorKind::IsADirectory.into()),
        Some(old) if old.permissions().readonly() => return Err(ErrorKind::PermissionDenied.into()),
        _ => {}
    }
    let folder = target.parent().ok_or(ErrorKind::IsADirectory)?;
    // Made as any new file is: a usual temporary file could be read by its owner alone.
    let draft =
        tempfile::Builder::new().prefix(".stowplan").make_in(folder, |it| File::create_new(it))?;
    if let Some(old) = old {
        draft.as_file().set_permissions(old.permissions())?;
    }
    Ok((draft, target))
}

fn not_written(path: &Path, error: &io::Error) -> FileError {
    let cause = match error.kind() {
        ErrorKind::NotFound | ErrorKind::NotADirectory => "its folder does not exist",
        ErrorKind::IsADirectory => "it is a folder; name a file in it",
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => {
            "it or its folder is read-only, or another program has it open; choose another place"
        }
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
            "the disk is full; free some room or choose another place"
        }
        _ => &error.to_string(),
    };
    FileError::new(format!("was not written: {cause}")).in_file(path)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_write_replaces_the_file_and_leaves_nothing_beside_it() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("plan.json");
        check_writable(&path).unwrap();
        assert!(!path.exists());
        write_whole(&path, b"a long first text").unwrap();
        write_whole(&path, b"second").unwrap();
        assert_eq!(fs::read(&path).unwrap(), b"second");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }

    #[test]
    fn a_write_that_fails_names_the_cause_and_keeps_what_was_there() {
        let folder = tempfile::tempdir().unwrap();
        let cause = |path: &Path| write_whole(path, b"new").unwrap_err().to_string();
        assert!(cause(folder.path()).contains("it is a folder"));
        assert!(cause(&folder.path().join("no/plan.json")).contains("folder does not exist"));

        let path = folder.path().join("plan.json");
        fs::write(&path, "old").unwrap();
        let mut permissions = fs::metadata(&path).unwrap().permissions();
        permissions.set_readonly(true);
        fs::set_permissions(&path, permissions).unwrap();
        assert!(cause(&path).contains("read-only"));
        assert_eq!(fs::read(&path).unwrap(), b"old");
    }

    #[cfg(unix)]
    #[test]
    fn a_link_stays_a_link() {
        let folder = tempfile::tempdir().unwrap();
        let [link, target] = ["link", "target"].map(|name| folder.path().join(name));
        fs::write(&target, "old").unwrap();
        std::os::unix::fs::symlink(&target, &link).unwrap();
        write_whole(&link, b"new").unwrap();
        assert!(link.is_symlink());
        assert_eq!(fs::read(&target).unwrap(), b"new");
    }
}
