//! Van profiles: built in, saved under [`home`](super::home), or in any file.

mod built_in;
mod doubts;
mod fittings;
pub mod flat;
mod racks;
mod read;
#[cfg(test)]
mod tests;
mod values;
mod write;

use std::fs;
use std::path::{Path, PathBuf};

pub use doubts::{doubts, without_cost};
use itertools::Itertools;
pub(super) use write::{Written, van as written};

use super::tree::{Node, Tree, yaml};
use super::{FileError, disk, encoding, limits, quoted, suggestion};
use crate::model::Van;
use built_in::BUILT_IN;

const EXTENSIONS: [&str; 3] = ["yaml", "yml", "json"];

/// A profile that [`find`] knows by name.
#[derive(Clone, Debug, PartialEq)]
pub struct Listed {
    pub name: String,
    /// Where it is saved. A built-in profile has no file.
    pub path: Option<PathBuf>,
    /// A saved profile may have been broken in an editor.
    pub van: Result<Van, FileError>,
}

/// The saved profile of this name, or else the built-in one, or else the file at this path.
pub fn find(name: &str) -> Result<Van, FileError> {
    let saved = saved();
    if let Some((_, path)) = saved.iter().find(|(it, _)| it.eq_ignore_ascii_case(name)) {
        return read(path);
    }
    if let Some((_, text)) = BUILT_IN.iter().find(|(it, _)| it.eq_ignore_ascii_case(name)) {
        return parse(text);
    }
    let path = Path::new(name);
    if path.exists() || path.extension().is_some() || path.components().count() > 1 {
        return read(path);
    }
    let names = saved.iter().map(|(name, _)| name.as_str()).chain(BUILT_IN.iter().map(|it| it.0));
    let advice = suggestion(name, &names.collect_vec());
    Err(FileError::new(format!("no van or file is called {}; {advice}", quoted(name))))
}

pub fn built_in_names() -> impl Iterator<Item = &'static str> {
    BUILT_IN.iter().map(|&(name, _)| name)
}

/// The saved profiles by name, then the built-in ones that they do not replace.
pub fn list() -> Vec<Listed> {
    let saved =
        saved().into_iter().map(|(name, path)| Listed { name, van: read(&path), path: Some(path) });
    let built_in = BUILT_IN.iter().map(|&(name, text)| Listed {
        name: name.into(),
        path: None,
        van: parse(text),
    });
    saved.chain(built_in).unique_by(|listed| listed.name.to_ascii_lowercase()).collect()
}

/// The saved profiles that state a cost, and so are the depot's own kinds of load.
pub fn with_cost() -> Vec<Van> {
    list().into_iter().filter_map(|it| it.van.ok()).filter(|van| van.cost.is_some()).collect()
}

pub fn read(path: &Path) -> Result<Van, FileError> {
    let text = encoding::decode(disk::read(path, limits::PROFILE_BYTES)?).text;
    parse(&yaml::with_plain_spaces(&text)).map_err(|error| error.in_file(path))
}

/// Each problem with a value has a [`Place::Key`](super::Place::Key).
pub fn parse(text: &str) -> Result<Van, FileError> {
    match yaml::parse(text)? {
        Tree::Empty => Err(FileError::new("is empty; a profile needs a name and a cargo size")),
        tree => from_tree(&tree, "").map_err(|error| yaml::add_lines(error, text)),
    }
}

pub(super) fn from_tree(tree: &Tree, path: &str) -> Result<Van, FileError> {
    Node::walk(tree, path, read::van)
}

pub fn to_yaml(van: &Van) -> String {
    yaml::write(&write::for_people(van))
}

/// Saves it so that [`find`] knows it by `name`, in the place of any profile saved by that name.
pub fn save(name: &str, van: &Van) -> Result<PathBuf, FileError> {
    if !can_name_a_file(name) {
        let advice = "choose another name of letters, digits, - and _";
        return Err(FileError::new(format!("{} cannot name a file; {advice}", quoted(name))));
    }
    let text = to_yaml(van);
    parse(&text)?;
    let path = match saved().into_iter().find(|(it, _)| it.eq_ignore_ascii_case(name)) {
        Some((_, path)) if path.extension().is_some_and(|it| it != "json") => path,
        _ => folder()?.join(format!("{name}.yaml")),
    };
    disk::write_with_folders(&path, text.as_bytes()).map(|()| path)
}

/// On any system, so that profiles can be copied between terminals.
fn can_name_a_file(name: &str) -> bool {
    const WINDOWS_DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "com", "lpt"];
    let stem = name.strip_suffix(|it: char| it.is_ascii_digit()).unwrap_or(name);
    (1..=100).contains(&name.len())
        && name == name.trim()
        && name.chars().all(|it| it.is_alphanumeric() || " -_".contains(it))
        && !WINDOWS_DEVICES.iter().any(|device| device.eq_ignore_ascii_case(stem))
}

/// Where profiles are saved.
pub fn folder() -> Result<PathBuf, FileError> {
    Ok(disk::home()?.join("profiles"))
}

/// By name, and for one name in the order of [`EXTENSIONS`].
fn saved() -> Vec<(String, PathBuf)> {
    let entries = folder().into_iter().flat_map(fs::read_dir).flatten().flatten();
    let named = entries.map(|entry| entry.path()).filter_map(|path| {
        let extension = path.extension()?;
        let rank = EXTENSIONS.iter().position(|it| extension.eq_ignore_ascii_case(it))?;
        Some((path.file_stem()?.to_str()?.to_owned(), rank, path))
    });
    named.sorted().map(|(name, _, path)| (name, path)).collect()
}
