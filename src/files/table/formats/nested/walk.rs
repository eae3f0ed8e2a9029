//! Visits the rows of a tree, each with what the routes, stops and orders round it say of it.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::cells::{self, Entry, NamedCell};
use super::keys::{Id, Keys, Level};
use super::lists::Lists;
use crate::files::known::known;
use crate::files::table::findings::{listed, warning};
use crate::files::table::sheet::PLACE;
use crate::files::tree::Tree;
use crate::files::{FileError, limits, quoted};

/// The columns for what only the shape of the tree says.
const ROUTE: &str = "route";
const STOP: &str = "stop";
const ACTIVITY: &str = "activity";
const OUTER_LABEL: &str = "shipment barcode";
const OUTER_ID: &str = "outer id";

pub struct Walk<'a, Visit> {
    keys: &'a Keys<'a>,
    visit: Visit,
    rows: usize,
    passed_over: BTreeSet<&'a str>,
}

/// How an entry stands in the list or map that holds it.
#[derive(Clone, Copy)]
struct Seat<'a> {
    level: Level,
    /// In a map of entries, its key.
    key: Option<&'a str>,
    /// In a list of several, its number.
    number: Option<usize>,
    /// Others beside it have rows, so without any it is an empty route and no row.
    is_among_groups: bool,
}

/// What the entries round a row say of it.
#[derive(Clone, Default)]
struct Around {
    cells: Vec<NamedCell>,
    has_route: bool,
    /// The next list is the one that a route is driven by.
    is_route_next: bool,
}

impl Around {
    fn set(&mut self, header: &str, text: impl ToString) {
        self.cells.retain(|(own, _)| own != header);
        self.cells.push((header.to_owned(), text.to_string()));
    }

    fn has(&self, header: &str) -> bool {
        self.cells.iter().any(|(own, _)| own == header)
    }
}

impl<'a, Visit: FnMut(&[NamedCell]) -> Result<(), FileError>> Walk<'a, Visit> {
    /// Visits each row, and returns notes on what was left out.
    pub fn over(
        tree: &'a Tree,
        keys: &'a Keys<'a>,
        visit: Visit,
    ) -> Result<Vec<String>, FileError> {
        let mut walk = Self { keys, visit, rows: 0, passed_over: BTreeSet::new() };
        walk.enter(tree, Level::Any, &Around::default())?;
        let lists = listed(walk.passed_over.into_iter().map(quoted));
        Ok((!lists.is_empty())
            .then(|| warning(&format!("lists that are not read: {lists}")))
            .into_iter()
            .collect())
    }

    fn enter(&mut self, tree: &'a Tree, level: Level, around: &Around) -> Result<(), FileError> {
        let is_among_groups = level <= Level::Route && self.keys.is_deep(tree, level);
        let seat = Seat { level, key: None, number: None, is_among_groups };
        match tree {
            Tree::Map(entries) if self.keys.is_keyed(entries, level) => {
                entries.iter().try_for_each(|(key, entry)| {
                    self.enter_item(entry, Seat { key: Some(key), ..seat }, around)
                })
            }
            Tree::List(items) => (1..).zip(items).try_for_each(|(number, item)| {
                let is_driven = level == Level::Stop
                    || around.is_route_next && matches!(level, Level::Any | Level::Order);
                let mut around = around.clone();
                if is_driven && !around.has(PLACE) && self.keys.has_field(PLACE) {
                    around.set(PLACE, number);
                }
                self.enter_item(
                    item,
                    Seat { number: Some(number).filter(|_| items.len() > 1), ..seat },
                    &around,
                )
            }),
            other => self.enter_item(other, Seat { is_among_groups: false, ..seat }, around),
        }
    }

    fn enter_item(&mut self, item: &'a Tree, seat: Seat, around: &Around) -> Result<(), FileError> {
        match item {
            Tree::Map(entries) if self.keys.is_keyed(entries, Level::Any) => {
                self.enter(item, Level::Any, &self.within(&[], seat, around))
            }
            Tree::Map(entries) => self.enter_entry(entries, seat, around),
            Tree::List(_) => self.enter(item, seat.level, around),
            Tree::Text(id) if seat.level > Level::Route => {
                self.row(vec![("id".into(), id.to_string())], around)
            }
            Tree::Text(text) => Err(FileError::new(format!(
                "{} is no entry with keys; list entries such as {{id: A1, stop: 1}}",
                quoted(text)
            ))),
            Tree::Empty => Ok(()),
        }
    }

    fn enter_entry(
        &mut self,
        entries: &'a [Entry],
        mut seat: Seat,
        around: &Around,
    ) -> Result<(), FileError> {
        let keys = self.keys;
        let Lists { read, passed_over } = keys.lists_in(entries, seat.level);
        self.passed_over.extend(passed_over.iter().map(|(key, _)| key.as_str()));
        let lists: BTreeSet<_> = read.iter().chain(&passed_over).map(|(key, _)| key).collect();
        let mut cells = cells::of(entries.iter().filter(|(key, _)| !lists.contains(key)));
        if let Some(slip) = cells::slip(entries, &cells) {
            return Err(FileError::new(format!("entry {}: {slip}", self.rows + 1)));
        }
        if read.is_empty() {
            cells.extend(seat.key.and_then(|key| self.key_as_cell(key, seat.level, &cells)));
            cells.extend(self.id_of_its_visits(&cells));
            return if seat.is_among_groups && !self.is_a_parcel(&cells) {
                Ok(())
            } else {
                self.row(cells, around)
            };
        }
        if keys.is_an_answer(entries) {
            cells.retain(|(header, _)| keys.of(header).id != Some(Id::Shipment));
        }
        let is_listed = seat.key.is_some() || seat.is_among_groups;
        if seat.level == Level::Any && is_listed && keys.of(&read[0].0).level == Some(Level::Stop) {
            seat.level = Level::Route;
        }
        let within = self.within(&cells, seat, around);
        let are_names = read.len() > 1 || keys.are_named_lists(entries, seat.level);
        for (key, list) in read {
            let (mut within, meant) = (within.clone(), keys.of(key));
            if meant.is_activity && meant.level == Some(Level::Order) && keys.has_field(ACTIVITY) {
                within.set(ACTIVITY, key);
            } else if meant.level.is_none() && are_names {
                let seat = Seat { key: Some(key), ..seat };
                within = self.within(&[], seat, &within);
            }
            let is_one_route = matches!(list, Tree::Map(_)) && known("list.one_route").has(key);
            self.enter(
                list,
                if is_one_route { Level::Route } else { meant.level.unwrap_or(Level::Any) },
                &within,
            )?;
        }
        Ok(())
    }

    /// What an entry with rows in it passes on to them.
    fn within(&self, cells: &[NamedCell], seat: Seat, around: &Around) -> Around {
        let keys = self.keys;
        let under = |is_it: &dyn Fn(&str) -> bool| {
            cells.iter().find(|it| is_it(&it.0)).map(|it| it.1.trim())
        };
        let names = |field: &str| under(&|header| keys.of(header).field == Some(field)).is_some();
        let is_route = match seat.level {
            Level::Any if names(STOP) || names("address") || around.has_route => false,
            Level::Any => seat.key.is_some_and(|key| stop_in(key).is_none_or(|stop| stop == key)),
            level => level == Level::Route,
        };
        let mut within = Around { is_route_next: is_route, ..around.clone() };
        // A route's own address or load says nothing of its stops.
        let is_passed = |it: &&NamedCell| {
            keys.of(&it.0).is_shared
                && (!is_route || matches!(keys.of(&it.0).field, Some(ROUTE | "group")))
        };
        for (header, text) in cells.iter().filter(is_passed) {
            // Its parcels may have a `type` of their own.
            let is_activity = keys.of(header).field == Some(ACTIVITY) && seat.level == Level::Stop;
            within.set(
                &if is_activity && !header.contains("stop") {
                    format!("stop {header}")
                } else {
                    header.clone()
                },
                text,
            );
        }
        if is_route {
            let own = cells
                .iter()
                .filter_map(|it| {
                    Some((known("key.route_name").rank(&it.0.to_lowercase())?, it.1.trim()))
                })
                .min();
            let numbered = seat.number.filter(|_| !names(ROUTE)).map(|it| it.to_string());
            let name = seat.key.or(own.map(|it| it.1)).map(str::to_owned).or(numbered);
            if let Some(name) = name.filter(|_| under(&|header| header == ROUTE).is_none()) {
                within.set(ROUTE, name);
            }
            within.has_route = within.has(ROUTE) || names(ROUTE);
            return within;
        }
        let is_stop = seat.level <= Level::Stop;
        let number =
            under(&|header| seat.level == Level::Stop && known("key.stop_number").has(header));
        if let Some(stop) =
            number.or(seat.key.and_then(stop_in)).filter(|_| is_stop && !names(STOP))
        {
            within.set(STOP, stop);
        }
        if let Some(label) = under(&|header| keys.of(header).id == Some(Id::Label)) {
            within.set(OUTER_LABEL, label);
        }
        let id = seat
            .key
            .filter(|_| !is_stop)
            .or(under(&|header| keys.of(header).id == Some(Id::Record)));
        if let Some(id) = id.filter(|_| seat.level != Level::Any || seat.is_among_groups) {
            within.set(OUTER_ID, id);
        }
        within
    }

    /// The key of a row is its id, unless it numbers a stop or the row has an id of its own.
    fn key_as_cell(&self, key: &str, level: Level, cells: &[NamedCell]) -> Option<NamedCell> {
        let stop = stop_in(key).filter(|&stop| level == Level::Stop || stop != key);
        let (header, text) = stop.map_or(("id", key), |stop| (STOP, stop));
        let is_own =
            |own: &str| own == header || stop.is_none() && self.keys.of(own).id == Some(Id::Label);
        cells.iter().all(|(own, _)| !is_own(own)).then(|| (header.to_owned(), text.to_owned()))
    }

    /// A shipment may have no id but those inside its delivery and its pickup.
    fn id_of_its_visits(&self, cells: &[NamedCell]) -> Option<NamedCell> {
        let under = |header: &str| cells.iter().find(|(own, _)| own == header);
        let (_, id) = under("delivery id").or_else(|| under("pickup id"))?;
        let is_own_id = |header: &str| !header.contains(' ') && self.keys.of(header).id.is_some();
        cells.iter().all(|(header, _)| !is_own_id(header)).then(|| ("id".to_owned(), id.clone()))
    }

    fn is_a_parcel(&self, cells: &[NamedCell]) -> bool {
        cells
            .iter()
            .map(|it| self.keys.of(&it.0))
            .any(|it| it.is_side || matches!(it.id, Some(Id::Label | Id::Shipment)))
    }

    fn row(&mut self, mut cells: Vec<NamedCell>, around: &Around) -> Result<(), FileError> {
        let is_own = |header: &String| cells.iter().any(|(own, _)| own == header);
        let inherited =
            around.cells.iter().filter(|(header, _)| !is_own(header)).cloned().collect_vec();
        cells.extend(inherited);
        self.rows += 1;
        if self.rows > limits::ROWS {
            return Err(FileError::new(format!(
                "is past the limit of {} rows; split it",
                limits::ROWS
            )));
        }
        (self.visit)(&cells)
    }
}

/// The number in a key such as `7` or `stop_7`.
fn stop_in(key: &str) -> Option<&str> {
    let (word, number) = key.split_at(key.find(|it: char| it.is_ascii_digit())?);
    let is_stop = word.is_empty() || word.to_lowercase().starts_with(STOP);
    (is_stop && number.len() < 4 && number.bytes().all(|it| it.is_ascii_digit())).then_some(number)
}
