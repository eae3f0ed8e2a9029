//! What a folder offers, and how a typed path is read.

use std::ffi::OsString;
use std::io::{self, ErrorKind};
use std::path::{self, Component, Path, PathBuf};
use std::{env, fs};

use crate::files::sheets::spreadsheet;
use crate::files::store_files::is_of_a_store;
use crate::language::say;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Entry {
    /// The listed folder as the answer.
    ThisFolder,
    /// The typed folder, to go into.
    Here,
    Up,
    Folder(OsString),
    File(OsString),
}

impl Entry {
    pub fn name(&self) -> String {
        match self {
            Self::ThisFolder => format!("[{}]", say!("picker-whole-folder")),
            Self::Here => "./".into(),
            Self::Up => "../".into(),
            Self::Folder(name) => format!("{}/", name.display()),
            Self::File(name) => name.display().to_string(),
        }
    }

    pub fn is_named(&self) -> bool {
        matches!(self, Self::Folder(_) | Self::File(_))
    }
}

/// Folders first. Hidden files, lock files, the store and stowplan's own tables are left out.
pub fn entries(folder: &Path) -> Result<Vec<Entry>, String> {
    let all = fs::read_dir(folder).map_err(|error| in_words(folder, &error))?;
    let entry = |name: OsString| match folder.join(&name) {
        _ if name.to_string_lossy().starts_with(['.', '~']) => None,
        path if path.is_dir() => Some(Entry::Folder(name)),
        path if is_of_a_store(&path) => None,
        path => (!spreadsheet::is_own(&path)).then_some(Entry::File(name)),
    };
    let mut entries: Vec<_> = all.flatten().filter_map(|it| entry(it.file_name())).collect();
    entries.sort();
    Ok(entries)
}

fn in_words(path: &Path, error: &io::Error) -> String {
    let name = path.file_name().unwrap_or(path.as_os_str()).display().to_string();
    match error.kind() {
        ErrorKind::NotFound | ErrorKind::NotADirectory => say!("picker-no-such", name = name),
        ErrorKind::PermissionDenied => say!("picker-forbidden", name = name),
        _ => format!("{name}: {error}"),
    }
}

/// Its folders, up to the last separator, and the start of a name. Pasted quotes are dropped.
pub fn split(typed: &str) -> (&str, &str) {
    let typed = typed.trim_start().trim_matches(['"', '\'']);
    typed.split_at(typed.rfind(path::is_separator).map_or(0, |at| at + 1))
}

/// Where a typed path leads from `folder`. It may start with `~` for the user's own.
pub fn resolved(folder: &Path, typed: &str) -> PathBuf {
    let from_home = Path::new(typed).strip_prefix("~").ok().zip(env::home_dir());
    let path = from_home.map_or_else(|| folder.join(typed), |(rest, home)| home.join(rest));
    let goes_up = path.components().any(|part| part == Component::ParentDir);
    goes_up.then(|| path.canonicalize().ok()).flatten().unwrap_or(path)
}

/// The start that these names share, whatever their case, as the first spells it.
pub fn shared_start(names: &[String]) -> String {
    let Some(first) = names.first() else { return String::new() };
    let shared = |name: &String| {
        let pairs = first.chars().zip(name.chars());
        pairs.take_while(|(a, b)| a.to_lowercase().eq(b.to_lowercase())).count()
    };
    first.chars().take(names.iter().map(shared).min().unwrap_or(0)).collect()
}
