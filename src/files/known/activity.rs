//! Values that say what a row is.

use super::{VOCABULARY, known};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Activity {
    Delivery,
    Collection,
    /// The depot, a break, or anything else that has no parcel.
    Other,
}

impl Activity {
    pub fn named(value: &str) -> Option<Self> {
        let name = without_details(value);
        let lists = [
            (Self::Delivery, known("activity.delivery")),
            (Self::Collection, known("activity.collection")),
            (Self::Other, known("activity.other")),
            (Self::Other, known("activity.reload")),
        ];
        lists.into_iter().find(|(_, names)| names.has(name)).map(|(activity, _)| activity)
    }

    pub fn is_reload(value: &str) -> bool {
        known("activity.reload").has(without_details(value))
    }
}

/// `Break 2` is a break, and `Pause (30 min)` too.
fn without_details(value: &str) -> &str {
    let name = value.split('(').next().unwrap_or_default();
    name.trim_end_matches(|letter: char| !letter.is_alphabetic())
}

/// What short values such as `D` and `P` stand for, if they are of a set that is trusted under
/// this header, and a delivery is among them.
pub fn codes(header: &str, distinct: &[&str]) -> Option<Vec<Activity>> {
    let innermost = header.rsplit(' ').next()?;
    let trusted = VOCABULARY.lists.iter().filter_map(|(name, headers)| {
        name.strip_suffix(".headers").filter(|_| headers.has(header) || headers.has(innermost))
    });
    let meaning = |set: &str, value: &str| {
        let parts = [
            (Activity::Delivery, "delivery"),
            (Activity::Collection, "collection"),
            (Activity::Other, "other"),
        ];
        let has_it = |part: &str| known(&format!("{set}.{part}")).has_spelling(value);
        parts.into_iter().find(|(_, part)| has_it(part)).map(|(activity, _)| activity)
    };
    trusted
        .filter_map(|set| distinct.iter().map(|value| meaning(set, value)).collect())
        .find(|meanings: &Vec<_>| meanings.contains(&Activity::Delivery))
}
