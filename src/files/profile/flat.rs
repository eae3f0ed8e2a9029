//! A profile as one text for each key, such as `racks.2.depth`, which is how a form holds it.

use std::collections::BTreeMap;

use itertools::Itertools;
use serde_json::Value;

use super::{from_tree, write};
use crate::files::tree::{Tree, yaml};
use crate::files::{FileError, Place};
use crate::model::Van;

/// Its keys are the user's own, so it stays one text: `oven: [fridge, tv]`.
const NEVER_ON: &str = "never_on";
/// Keys whose text is several numbers with spaces between them.
const LISTS: [&str; 2] = ["shelves", "out_of_use"];

pub fn values(van: &Van) -> BTreeMap<String, String> {
    let mut values = BTreeMap::new();
    flatten("", &serde_json::json!(write::for_people(van)), &mut values);
    values.retain(|path, _| !path.starts_with(NEVER_ON));
    let rules = van.never_on.iter().map(|(upper, lower)| {
        format!("{}: [{}]", word(upper), lower.iter().map(|kind| word(kind)).format(", "))
    });
    values.insert(NEVER_ON.into(), rules.format(", ").to_string());
    values
}

fn word(kind: &str) -> String {
    let is_plain = !kind.is_empty() && kind.chars().all(char::is_alphabetic);
    if is_plain { kind.into() } else { Value::from(kind).to_string() }
}

fn flatten(path: &str, value: &Value, values: &mut BTreeMap<String, String>) {
    let under = |key: &str| if path.is_empty() { key.into() } else { format!("{path}.{key}") };
    let text = match value {
        Value::Object(entries) => {
            return entries.iter().for_each(|(key, value)| flatten(&under(key), value, values));
        }
        Value::Array(items) if items.iter().any(Value::is_object) => {
            let numbered = (1..).map(|number: usize| under(&number.to_string())).zip(items);
            return numbered.for_each(|(path, item)| flatten(&path, item, values));
        }
        Value::Array(items) => items.iter().join(" "),
        Value::String(text) => text.clone(),
        Value::Bool(yes) => if *yes { "yes" } else { "no" }.into(),
        number => number.to_string(),
    };
    values.insert(path.into(), text);
}

/// The items of a list must come in order. Each problem has a [`Place::Key`].
pub fn van<'a>(values: impl Iterator<Item = (&'a str, &'a str)>) -> Result<Van, FileError> {
    let mut root = Tree::Empty;
    for (path, text) in values {
        let value = match path.rsplit('.').next() {
            Some(key) if LISTS.contains(&key) || key == "depth" && is_several(text) => {
                let items = text.split([' ', ';']).map(|item| item.trim_matches(','));
                Tree::List(
                    items.filter(|it| !it.is_empty()).map(|it| Tree::Text(it.into())).collect(),
                )
            }
            _ if text.trim().is_empty() => continue,
            Some(NEVER_ON) => yaml::parse(&format!("{{{text}}}")).map_err(|_| {
                FileError::at(Place::key(path), "cannot be read; write it as oven: [fridge, tv]")
            })?,
            _ => Tree::Text(text.trim().into()),
        };
        put(&mut root, path, value);
    }
    from_tree(&root, "")
}

/// `45 30` is two depths, and `45 cm` is one.
fn is_several(text: &str) -> bool {
    text.split_whitespace().nth(1).is_some_and(|next| next.starts_with(char::is_numeric))
}

fn put(tree: &mut Tree, path: &str, value: Tree) {
    if path.is_empty() {
        return *tree = value;
    }
    let (key, rest) = path.split_once('.').unwrap_or((path, ""));
    match (&mut *tree, key.parse::<usize>()) {
        (Tree::List(items), Ok(number @ 1..)) => {
            items.resize(items.len().max(number), Tree::Empty);
            put(&mut items[number - 1], rest, value);
        }
        (Tree::Map(entries), _) => {
            let index = entries.iter().position(|(it, _)| it == key).unwrap_or_else(|| {
                entries.push((key.into(), Tree::Empty));
                entries.len() - 1
            });
            put(&mut entries[index].1, rest, value);
        }
        (_, number) => {
            *tree = if let Ok(1..) = number { Tree::List(vec![]) } else { Tree::Map(vec![]) };
            put(tree, path, value);
        }
    }
}
