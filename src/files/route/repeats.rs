//! What it means when rows of one route have the same id.

use std::collections::{HashMap, HashSet};

use itertools::Itertools;

use super::entry::{Entry, Naming};
use crate::files::quoted;
use crate::files::table::Table;
use crate::model::{Parcel, Stop};

/// Sets to 0 the count of each entry that adds no parcel, and refuses an id that cannot be told.
pub fn settle(table: &Table, entries: &mut [Entry]) {
    let first_deliveries = first_deliveries(entries);
    let mut said = Said::default();
    for mut group in repeated(entries) {
        let first_delivery = first_deliveries.get(&group[0].parcel.route).copied();
        pair_collections(&mut group, first_delivery, &mut said);
        for is_pickup in [false, true] {
            let alike = group.iter_mut().filter(|it| it.count > 0 && it.parcel.pickup == is_pickup);
            compare(table, alike.map(|entry| &mut **entry).collect(), &mut said);
        }
    }
    table.warn_list("the same parcel as an earlier row, so counted once", said.twice);
    table.warn_list("one label on rows that differ, so taken as several parcels", said.labels);
    table.note_list("one number on several rows, so taken as several parcels", said.orders);
    table.warn_list(
        "collected before the first delivery, so taken to be loaded at the depot",
        said.at_depot,
    );
    table.warn_list(
        "collected on the way and delivered later, so not loaded at the depot",
        said.on_the_way,
    );
    if entries.iter().any(|entry| !entry.parcel.route.is_empty()) {
        let own = entries
            .iter()
            .filter(|it| it.naming != Naming::Made)
            .map(|it| (&it.parcel.route, &it.parcel.id));
        let shared = own.unique().map(|(_, id)| id).duplicates();
        table.note_list("ids that are repeated in another route", shared.map(|id| quoted(id)));
    }
}

/// The rows or ids that each assumption was made for.
#[derive(Default)]
struct Said {
    twice: Vec<String>,
    labels: Vec<String>,
    orders: Vec<String>,
    at_depot: Vec<String>,
    on_the_way: Vec<String>,
}

/// The entries of each id that a route has more than once, in the order of the file.
fn repeated<'e, 'a>(entries: &'e mut [Entry<'a>]) -> Vec<Vec<&'e mut Entry<'a>>> {
    let mut firsts = HashMap::with_capacity(entries.len());
    let first_of = (entries.iter().enumerate())
        .map(|(at, it)| *firsts.entry((&it.parcel.route, &it.parcel.id)).or_insert(at))
        .collect_vec();
    let shared: HashSet<usize> =
        first_of.iter().enumerate().filter(|(at, first)| at != *first).map(|it| *it.1).collect();
    let groups = first_of
        .into_iter()
        .zip(entries)
        .filter(|(first, _)| shared.contains(first))
        .into_group_map();
    groups.into_iter().sorted_by_key(|(first, _)| *first).map(|(_, group)| group).collect()
}

fn first_deliveries(entries: &[Entry]) -> HashMap<String, Stop> {
    let deliveries = entries.iter().map(|entry| &entry.parcel).filter(|parcel| !parcel.pickup);
    let firsts = deliveries.map(|parcel| (&parcel.route, parcel.stop)).into_grouping_map().min();
    firsts.into_iter().map(|(route, stop)| (route.clone(), stop)).collect()
}

/// One id that is both collected and delivered is a ride from one stop to another, or an exchange.
fn pair_collections(group: &mut [&mut Entry], first_delivery: Option<Stop>, said: &mut Said) {
    let stop_of =
        |is_pickup| group.iter().find(|it| it.parcel.pickup == is_pickup).map(|it| &it.parcel);
    let Some((collected, delivered)) = stop_of(true).zip(stop_of(false)) else { return };
    let is_one_place = !collected.address.is_empty() && collected.address == delivered.address;
    let is_ride =
        collected.stop < delivered.stop && !is_one_place && group[0].naming != Naming::Made;
    let is_from_depot = first_delivery.is_some_and(|first| collected.stop < first);
    if is_ride {
        if is_from_depot { &mut said.at_depot } else { &mut said.on_the_way }
            .push(quoted(&collected.id));
    }
    for entry in group {
        if is_ride && entry.parcel.pickup == is_from_depot {
            entry.count = 0;
        } else if !is_ride && entry.parcel.pickup {
            entry.parcel.id += " (collection)";
        }
    }
}

fn compare(table: &Table, mut rows: Vec<&mut Entry>, said: &mut Said) {
    rows.retain(|entry| entry.naming != Naming::Made);
    let Some((first, others)) = rows.split_first_mut() else { return };
    let mut seen = HashSet::from([marks(first)]);
    for entry in others {
        let is_elsewhere = !is_same_place(&first.parcel, &entry.parcel);
        let has_no_place =
            !table.has("stop") && entry.parcel.address.is_empty() && !table.has("arrival");
        if !is_elsewhere && !seen.insert(marks(entry)) {
            entry.count = 0;
            said.twice.push(format!("{} ({})", entry.row.name(), quoted(&entry.parcel.id)));
        } else if is_elsewhere || has_no_place && entry.naming == Naming::Label {
            let (row, whither) = (
                first.row.number(),
                if is_elsewhere { ", for another stop or address" } else { "" },
            );
            let advice = "give each parcel its own id, or use one row with a quantity";
            entry.row.refuse("id", &format!("is repeated from row {row}{whither}; {advice}"));
            if table.column("id").is_some_and(|column| !column.is_sure()) {
                table.ask_for_columns();
            }
        } else if entry.parcel.address.is_empty() {
            entry.parcel.address.clone_from(&first.parcel.address);
            entry.parcel.area.clone_from(&first.parcel.area);
        }
    }
    if seen.len() > 1 {
        let is_told_apart =
            first.naming == Naming::Shipment || table.has("piece") || table.has("carton");
        if is_told_apart { &mut said.orders } else { &mut said.labels }
            .push(quoted(&first.parcel.id));
    }
}

/// Some planners number every row, so one address may have several stops.
fn is_same_place(one: &Parcel, other: &Parcel) -> bool {
    if one.address.is_empty() || other.address.is_empty() {
        one.stop == other.stop
    } else {
        one.address.to_lowercase() == other.address.to_lowercase()
    }
}

/// What tells two parcels with one id apart. The goods in one labelled parcel may have a row each,
/// so there only the parcel itself counts.
fn marks(Entry { row, parcel, naming, count, .. }: &Entry) -> String {
    match naming {
        Naming::Label => {
            let numbers = [row.peek("piece"), row.peek("carton")];
            format!("{:?}", (parcel.sides, parcel.weight, count, numbers))
        }
        _ => format!("{:?}", row.cells().collect_vec()),
    }
}
