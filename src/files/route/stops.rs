//! Each parcel's place in the round: by its number, its time of arrival or its place in a list.

use std::collections::HashMap;

use itertools::Itertools;

use super::clock;
use super::entry::Entry;
use crate::files::quoted;
use crate::files::table::{Column, Row, Table, Trust};
use crate::model::Stop;

const LAST_STOP: Stop = 1_000_000_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    Numbered,
    Timed(Column),
    Listed,
    Unknown,
}

impl Order {
    /// The surest that the table offers. Where it lists the depot too, it lists the round as driven.
    pub fn of(table: &Table, entries: &[Entry], lists_the_depot: bool) -> Self {
        let filled = |key| table.column(key).filter(|_| entries.iter().any(|it| it.row.has(key)));
        let (stop, arrival) = (filled("stop"), filled("arrival"));
        let is_listed =
            table.column("place_in_list").is_some_and(|it| it.is_sure() || table.has("address"));
        match (stop, arrival) {
            (Some(stop), _) if stop.is_sure() => Self::Numbered,
            (None, _)
                if table.is_chosen("stop") && !table.has("stop") && !table.is_chosen("arrival") =>
            {
                Self::Unknown
            }
            (_, Some(arrival)) if arrival.is_sure() => Self::Timed(arrival),
            (Some(stop), _) if stop.trust != Trust::Poor => Self::Numbered,
            _ if is_listed || lists_the_depot => Self::Listed,
            (_, Some(arrival)) => Self::Timed(arrival),
            (Some(_), None) => Self::Numbered,
            (None, None) => Self::Unknown,
        }
    }
}

pub fn settle(table: &Table, order: Order, entries: &mut [Entry]) {
    let stops = match order {
        Order::Numbered => entries.iter().map(|entry| number(&entry.row)).collect(),
        Order::Timed(column) => {
            let header = quoted(table.header_of(column));
            table.note(format!("the stops are numbered in the order of column {header}"));
            by_time(table, entries)
        }
        Order::Listed => {
            table.note("the stops are numbered in the order in which they are listed".into());
            by_place(entries)
        }
        Order::Unknown => Vec::new(),
    };
    let Some(last) = stops.iter().flatten().max() else {
        let lack =
            if table.has("stop") { "the stop column is empty" } else { "there is no stop column" };
        return table.note(format!("{lack}, so all parcels are taken to be for one stop"));
    };
    let (mut continued, mut unplaced) = (Vec::new(), Vec::new());
    let mut above: Option<&Entry> = None;
    for (entry, stop) in entries.iter_mut().zip(&stops) {
        if let Some(stop) = stop {
            entry.parcel.stop = *stop;
            above = Some(entry);
        } else if let Some(above) = above.filter(|above| continues(entry, above)) {
            (entry.parcel.stop, entry.parcel.address) =
                (above.parcel.stop, above.parcel.address.clone());
            entry.parcel.area.clone_from(&above.parcel.area);
            continued.push(entry.row.name());
        } else {
            (entry.parcel.stop, above) = (last + 1, None);
            unplaced.push(entry.row.name());
        }
    }
    table.note_list("no stop, so taken to be for the stop above", continued);
    table.note_list(
        &format!("no stop, so taken to be delivered last, as stop {}", last + 1),
        unplaced,
    );
    if order == Order::Numbered {
        warn_of_shared_numbers(table, entries);
    }
}

/// Also in `Stop 3`, `#3` and `3 of 12`.
fn number(row: &Row) -> Option<Stop> {
    let part: fn(&str) -> &str = |text| {
        let is_word = |it: &str| it.chars().all(char::is_alphabetic);
        match text.split(' ').collect_vec()[..] {
            [word, number] if is_word(word) && word.len() > 3 => number,
            [number, word, _] if is_word(word) => number,
            _ => text.trim_start_matches('#'),
        }
    };
    row.whole_in("stop", 0..=LAST_STOP.into(), part).map(|stop| stop as Stop)
}

fn by_time(table: &Table, entries: &[Entry]) -> Vec<Option<Stop>> {
    let time = |row: &Row| row.read("arrival", |text| Ok(clock::parse(text))).flatten();
    let timed = entries
        .iter()
        .enumerate()
        .filter_map(|(at, it)| Some((&it.parcel.route, (at, time(&it.row)?))));
    let (mut stops, mut assumptions) = (vec![None; entries.len()], Vec::new());
    for route in timed.into_group_map().into_values() {
        let (places, times): (Vec<_>, Vec<_>) = route.into_iter().unzip();
        let (keys, assumed) = clock::in_order(&times);
        let distinct = keys.iter().sorted().dedup().collect_vec();
        for (at, key) in places.into_iter().zip(&keys) {
            stops[at] = Some(1 + distinct.partition_point(|it| *it < key) as Stop);
        }
        assumptions.extend(assumed);
    }
    assumptions.into_iter().sorted().dedup().for_each(|assumed| table.note(assumed.into()));
    stops
}

/// A row stays at the stop before it if it has that place in the list or that address.
fn by_place(entries: &[Entry]) -> Vec<Option<Stop>> {
    let mut latest = HashMap::<&str, (Stop, &Entry)>::new();
    let stops = entries.iter().map(|entry| {
        let (stop, before) = latest.entry(&entry.parcel.route).or_insert((1, entry));
        let same = |own: &str, other: &str| !own.is_empty() && own == other;
        let stays = before.row.number() == entry.row.number()
            || same(entry.row.peek("place_in_list"), before.row.peek("place_in_list"))
            || same(&entry.parcel.address, &before.parcel.address);
        (*stop, *before) = (*stop + Stop::from(!stays), entry);
        Some(*stop)
    });
    stops.collect()
}

/// A stop, its customer and its address are often written once for all of its parcels.
fn continues(entry: &Entry, above: &Entry) -> bool {
    let marks = [
        (&*entry.parcel.address, &*above.parcel.address),
        (entry.row.peek("name"), above.row.peek("name")),
    ];
    entry.parcel.route == above.parcel.route
        && marks
            .iter()
            .find(|(_, above)| !above.is_empty())
            .is_some_and(|(own, above)| own.is_empty() || own == above)
}

/// Numbers that start again mean several vans, under a header that was not recognised.
fn warn_of_shared_numbers(table: &Table, entries: &[Entry]) {
    let parcels = entries.iter().map(|entry| &entry.parcel).filter(|it| !it.address.is_empty());
    let addresses =
        parcels.map(|it| (&it.route, it.stop, &it.address)).unique().counts_by(|it| (it.0, it.1));
    let shared = addresses.values().filter(|&&count| count > 1).count();
    if shared > 1 && 2 * shared > addresses.len() {
        table.warn("most stops have several addresses, as if several routes were mixed; if so, give --column route=HEADER".into());
    }
}
