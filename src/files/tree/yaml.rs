//! The only module that knows `serde_yaml`, which is no longer maintained.

use std::collections::HashSet;

use itertools::Itertools;
use serde::de::DeserializeSeed;
use serde_yaml::Deserializer;

use super::build::Builder;
use super::json::{CORRECT_IT, cause};
use super::locate::FailAt;
use super::skim;
use super::value::Tree;
use crate::files::{FileError, Place};

pub fn parse(text: &str) -> Result<Tree, FileError> {
    skim::check(text)?;
    let read = |builder: Builder| builder.deserialize(Deserializer::from_str(text));
    read(Builder::new(&Default::default()))
        .and_then(|shape| read(Builder::new(&Default::default()).shaped_like(&shape)))
        .map(with_merges)
        .map_err(|error| refusal(&error, text))
}

/// Writes out each `<<: *defaults`. A map's own keys win, and then those that are merged first.
fn with_merges(tree: Tree) -> Tree {
    match tree {
        Tree::List(items) => Tree::List(items.into_iter().map(with_merges).collect()),
        Tree::Map(entries) => {
            let entries = entries.into_iter().map(|(key, value)| (key, with_merges(value)));
            let (merges, mut own): (Vec<_>, Vec<_>) = entries.partition(|(key, _)| key == "<<");
            let mut taken: HashSet<_> =
                own.iter().filter(|_| !merges.is_empty()).map(|it| it.0.clone()).collect();
            for (key, value) in merges {
                for source in if let Tree::List(sources) = value { sources } else { vec![value] } {
                    match source {
                        Tree::Map(merged) => {
                            own.extend(merged.into_iter().filter(|it| taken.insert(it.0.clone())))
                        }
                        other => own.push((key.clone(), other)),
                    }
                }
            }
            Tree::Map(own)
        }
        plain => plain,
    }
}

/// Text from a web page or a mail has no-break spaces, which YAML takes for letters.
pub fn with_plain_spaces(text: &str) -> String {
    text.replace('\u{a0}', " ")
}

fn refusal(error: &serde_yaml::Error, text: &str) -> FileError {
    let Some(at) = error.location() else {
        return FileError::new(match cause(error) {
            cause if cause.contains("more than one document") => {
                "holds several documents; remove the --- between them, or split the file".into()
            }
            cause if cause.contains("repetition limit") => {
                "repeats too much through aliases (*name); write the values out".into()
            }
            cause => format!("{cause}; correct the file"),
        });
    };
    let line = text.lines().nth(at.line().saturating_sub(1)).unwrap_or_default();
    let advice = match line.trim_start_matches(' ').starts_with('\t') {
        true => "indent with spaces, not tabs",
        false => CORRECT_IT,
    };
    let place = Place::Line { line: at.line(), column: at.column() };
    FileError::at(place, format!("{}; {advice}", cause(error)))
}

/// Gives each problem with a key the line of that key in `text`.
pub fn add_lines(mut error: FileError, text: &str) -> FileError {
    for problem in &mut error.problems {
        if let Place::Key { path, line } = &mut problem.place {
            let keys = path.split('.').collect_vec();
            let found = FailAt(&keys).deserialize(Deserializer::from_str(text));
            *line = found.err().and_then(|error| error.location()).map(|at| at.line());
        }
    }
    error
}

/// Never fails for plain structs, lists and maps with text keys.
pub fn write(value: &impl serde::Serialize) -> String {
    serde_yaml::to_string(value).expect("plain data is always valid YAML")
}

/// A text that is built into the program, and so needs none of the guards.
pub fn built_in<T: serde::de::DeserializeOwned>(text: &str) -> Result<T, serde_yaml::Error> {
    serde_yaml::from_str(text)
}
