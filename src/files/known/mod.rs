//! What is known of how people and systems name things: the lists in `words.yaml`, and what a depot
//! has added to them in a file of that name in its data folder.

mod activity;
#[cfg(test)]
mod tests;

use std::sync::LazyLock;

use itertools::Itertools;
use rustc_hash::FxHashMap;

pub use activity::{Activity, codes};

use super::tree::{Tree, yaml};
use super::words::Phrases;
use super::{FileError, Place, disk, encoding, limits, quoted, suggestion};

type Lists = FxHashMap<String, Phrases>;

struct Vocabulary {
    lists: Lists,
    /// Whether the depot's own words could be read.
    own_words: Result<(), FileError>,
}

static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(|| {
    let mut lists = built_in();
    let own_words = add_own_file(&mut lists);
    Vocabulary { lists, own_words }
});

/// The list that has this name in `words.yaml`.
pub fn known(name: &str) -> &'static Phrases {
    VOCABULARY.lists.get(name).expect("a test looks up every list that the code names")
}

/// Without the depot's words a table could be misread, so none is read while they have a fault.
pub fn check_own_words() -> Result<(), FileError> {
    VOCABULARY.own_words.clone()
}

fn built_in() -> Lists {
    let written: FxHashMap<String, String> =
        yaml::built_in(include_str!("words.yaml")).expect("the tests read the built-in words");
    written.into_iter().map(|(name, phrases)| (name, Phrases::new(phrases))).collect()
}

fn add_own_file(lists: &mut Lists) -> Result<(), FileError> {
    let path = disk::home().ok().map(|home| home.join("words.yaml"));
    let Some(path) = path.filter(|path| path.exists()) else { return Ok(()) };
    let text = encoding::decode(disk::read(&path, limits::PROFILE_BYTES)?).text;
    add_own(lists, &text).map_err(|error| error.in_file(&path))
}

fn add_own(lists: &mut Lists, text: &str) -> Result<(), FileError> {
    const EXAMPLE: &str = "write lines such as `weight: [Vikt, Bruttovikt]`";
    let entries = match yaml::parse(&yaml::with_plain_spaces(text))? {
        Tree::Map(entries) => entries,
        Tree::Empty => Vec::new(),
        _ => return Err(FileError::new(format!("holds no lists of words; {EXAMPLE}"))),
    };
    let mut problems = FileError::default();
    for (name, value) in &entries {
        let place = Place::key(name.as_str());
        match (lists.get_mut(name.as_str()), words_in(value)) {
            (Some(list), Some(words)) => list.put_first(words),
            (Some(_), None) => problems.add(place, format!("is no list of words; {EXAMPLE}")),
            (None, _) => {
                let advice =
                    suggestion(name, &lists.keys().map(String::as_str).sorted().collect_vec());
                problems.add(place, format!("{} is no known list; {advice}", quoted(name)));
            }
        }
    }
    problems.or(())
}

/// A list of words, or a text with commas between them.
fn words_in(value: &Tree) -> Option<Vec<String>> {
    let word =
        |item: &Tree| if let Tree::Text(word) = item { Some(word.to_string()) } else { None };
    match value {
        Tree::Empty => Some(Vec::new()),
        Tree::Text(text) => Some(text.split(',').map(|word| word.trim().to_owned()).collect()),
        Tree::List(items) => items.iter().map(word).collect(),
        Tree::Map(_) => None,
    }
}
