//! Tells the lists that hold rows from those that only describe the entry round them.

use itertools::Itertools;

use super::cells::{Entry, text};
use super::keys::{Id, Key, Keys, Level};
use crate::files::tree::Tree;

/// The lists in one entry.
#[derive(Default)]
pub struct Lists<'a> {
    /// Those to go into. Without any, the entry is a row.
    pub read: Vec<&'a Entry>,
    /// Those that could hold parcels as well.
    pub passed_over: Vec<&'a Entry>,
}

impl Keys<'_> {
    /// `level` is that of the entry itself.
    pub fn lists_in<'t>(&self, entries: &'t [Entry], level: Level) -> Lists<'t> {
        if self.are_named_lists(entries, level) {
            let (passed_over, read) = entries.iter().partition(|(key, _)| self.of(key).is_left_out);
            return Lists { read, passed_over };
        }
        let lists = entries.iter().filter(|(key, value)| self.holds_rows(key, value)).collect_vec();
        if lists.is_empty() {
            return Lists::default();
        }
        let has = |wanted: fn(Key) -> bool| {
            entries.iter().any(|(key, it)| *it != Tree::Empty && wanted(self.of(key)))
        };
        let is_labelled = entries
            .iter()
            .any(|(key, it)| self.of(key).id == Some(Id::Label) && !text(it).is_empty());
        // What has an id and a size is a row itself, and a list in it is its contents.
        let is_whole = is_labelled || has(|it| it.id.is_some()) && has(|it| it.is_side);
        let is_a_thing = level > Level::Route
            || has(|key| matches!(key.field, Some("address" | "stop")))
            || has(|key| key.id == Some(Id::Shipment)) && !self.is_an_answer(entries);
        let holds_parcels = |(key, value): &&Entry| match self.of(key).level {
            Some(Level::Parcel) => true,
            _ if is_whole => false,
            Some(own) if own != Level::Any => own > Level::Route || !is_a_thing,
            _ => !is_a_thing || self.starts_with_a_parcel(value, level),
        };
        let (passed_over, lists): (Vec<_>, Vec<_>) =
            lists.into_iter().filter(holds_parcels).partition(|(key, _)| self.of(key).is_left_out);
        // Routes with their stops beat a bare list of orders, and that beats a bare list of vans.
        let merit = |(key, value): &Entry| {
            let level = self.of(key).level;
            (level.is_some_and(|it| it != Level::Any && self.is_deep(value, it)), level)
        };
        let best = lists.iter().map(|it| merit(it)).max();
        let (read, others): (Vec<_>, Vec<_>) =
            lists.into_iter().partition(|it| Some(merit(it)) == best);
        let others = others.into_iter().filter(|(key, _)| self.of(key).level != Some(Level::Route));
        Lists { read, passed_over: passed_over.into_iter().chain(others).collect() }
    }

    /// Whether it has routes in it, as a planner's answer has. Its `job_id` is then the request's.
    pub fn is_an_answer(&self, entries: &[Entry]) -> bool {
        entries.iter().any(|(key, value)| match value {
            Tree::Empty | Tree::Text(_) => false,
            _ if self.of(key).level == Some(Level::Route) => self.holds_rows(key, value),
            Tree::Map(inner) => self.is_an_answer(inner),
            Tree::List(_) => false,
        })
    }

    /// Whether its keys are the names of routes, stops or orders, each over a list of entries.
    pub fn are_named_lists(&self, entries: &[Entry], level: Level) -> bool {
        let is_one = |(key, value): &Entry| {
            let is_list = matches!(value, Tree::List(items) if items.iter().all(|it| matches!(it, Tree::Map(_))));
            is_list && self.of(key).level.is_none() && !self.of(key).is_detail
        };
        level != Level::Any && !entries.is_empty() && entries.iter().all(is_one)
    }

    /// Whether its keys are ids or names, each over an entry.
    pub fn is_keyed(&self, entries: &[Entry], level: Level) -> bool {
        let is_code =
            |key: &str| key.contains(char::is_numeric) || !key.contains(char::is_lowercase);
        let is_name = |key: &str| {
            let Key { level, is_detail, field, .. } = self.of(key);
            level.is_none() && !is_detail && field.is_none()
        };
        !entries.is_empty()
            && entries.iter().all(|(_, value)| matches!(value, Tree::Map(_)))
            && (entries.iter().all(|(key, _)| is_code(key))
                || entries.iter().all(|(key, _)| is_name(key))
                    && (level != Level::Any
                        || entries.len() > 1 && entries.iter().all(|it| self.names_a_field(&it.1))))
    }

    /// Whether there are entries under this key that are more than a detail.
    fn holds_rows(&self, key: &str, value: &Tree) -> bool {
        if matches!(value, Tree::Empty | Tree::Text(_)) {
            return false;
        }
        let Key { level, is_detail, .. } = self.of(key);
        match value {
            _ if is_detail => false,
            Tree::List(items) => match items.first() {
                Some(first @ Tree::Map(entries)) => {
                    level.is_some()
                        || entries.len() > 2
                        || entries.iter().any(|(key, _)| self.of(key).id.is_some())
                        || self.holds_rows("", first)
                }
                // A bare list of ids.
                Some(Tree::Text(_)) => matches!(level, Some(Level::Stop | Level::Order)),
                _ => false,
            },
            Tree::Map(entries) => {
                level.is_some_and(|it| {
                    self.is_keyed(entries, it) || self.are_named_lists(entries, it)
                }) || self.is_keyed(entries, Level::Any) && self.names_a_field(&entries[0].1)
                    || entries.iter().any(|(key, value)| self.holds_rows(key, value))
            }
            _ => false,
        }
    }

    /// Whether some entry of it has rows of its own.
    pub fn is_deep(&self, list: &Tree, level: Level) -> bool {
        let has_rows = |entry: &Tree| match entry {
            Tree::Map(entries) => entries.iter().any(|(key, value)| {
                (level == Level::Route || self.of(key).level > Some(Level::Route))
                    && self.holds_rows(key, value)
            }),
            _ => false,
        };
        match list {
            Tree::List(items) => items.iter().any(has_rows),
            Tree::Map(entries) => {
                has_rows(list) || entries.iter().any(|(_, value)| has_rows(value))
            }
            _ => false,
        }
    }

    /// Goods have a name, a price and a product's code. A parcel has a label or a size, and what
    /// lies right under a stop may do with an id.
    fn starts_with_a_parcel(&self, list: &Tree, under: Level) -> bool {
        let Tree::List(items) = list else { return false };
        let Some(Tree::Map(entries)) = items.first() else { return false };
        let keys =
            entries.iter().filter(|(_, value)| *value != Tree::Empty).map(|(key, _)| self.of(key));
        let has = |id| keys.clone().any(|it| it.id == Some(id));
        keys.clone().any(|it| it.is_side)
            || has(Id::Label)
            || has(Id::Record) && under != Level::Order && !keys.clone().any(|it| it.is_product)
    }

    fn names_a_field(&self, value: &Tree) -> bool {
        matches!(value, Tree::Map(inner) if inner.iter().any(|(key, _)| self.of(key).field.is_some()))
    }
}
