//! From the rows of a table to parcels.

use std::collections::{HashMap, HashSet};

use itertools::Itertools;

use super::articles::Articles;
use super::entry::Entry;
use super::goods::Goods;
use super::stops::Order;
use super::trips::Trips;
use super::{activity, counts, labels, plausible, repeats, rounds, stops};
use crate::files::table::{Table, listed};
use crate::files::{limits, quoted};
use crate::geometry::cm;
use crate::model::{Parcel, Vehicle};

/// Of no use unless the table then finishes without a problem.
#[derive(Default)]
pub struct Read {
    pub parcels: Vec<Parcel>,
    /// Each after the route that it is another name of.
    pub other_names: Vec<(String, String)>,
    /// By route.
    pub vehicles: HashMap<String, Vehicle>,
}

/// `name` is that of the table's route if it gives none, and `earlier` is what other sheets of the
/// file have taken.
pub fn read(table: &Table, name: &str, earlier: &mut Spent) -> Read {
    let (goods, articles) = (Goods::of(table), Articles::find(table));
    let rows = articles.as_ref().map_or_else(|| table.rows().collect(), Articles::first_rows);
    let mut rows = rounds::of_rows(table, rows);
    let mut trips = Trips::find(table, name, &mut rows);
    let (mut jobs, lists_the_depot) = activity::jobs(table, rows);
    trips.split_at_reloads(&mut jobs);
    rounds::note_doubts(table, &jobs);
    let other_names = [rounds::other_names(table, &jobs), trips.other_names].concat();
    let vehicles = rounds::vehicles(table, &jobs);
    let mut entries =
        jobs.into_iter().map(|job| Entry::new(job.row, goods.parcel(&job))).collect_vec();
    if let Some(articles) = &articles {
        articles.complete(&goods, &mut entries);
    }

    let order = Order::of(table, &entries, lists_the_depot);
    stops::settle(table, order, &mut entries);
    counts::settle(table, labels::shipment_column(table), articles.is_some(), &mut entries);
    let mut entries = labels::settle(table, entries);
    counts::share_weights(table, &mut entries);
    counts::share_volumes(table, &mut entries);
    if !earlier.has_room_for(table, &entries) {
        return Read::default();
    }
    repeats::settle(table, &mut entries);
    entries.retain(|entry| entry.count > 0);
    plausible::check(table, &entries);

    rounds::note_near_names(table, "group", entries.iter().map(|entry| &entry.parcel.group));
    let (pickups, loaded): (Vec<_>, Vec<_>) =
        entries.iter().map(|it| &it.parcel).partition(|it| it.pickup);
    let collected = pickups.iter().map(|parcel| quoted(&parcel.id));
    table.note_list("collected on the way, so not loaded at the depot", collected);
    note_guessed_sizes(table, &loaded);
    Read { parcels: copies(entries), other_names, vehicles }
}

/// How much of the limits a file has taken so far.
#[derive(Default)]
pub struct Spent {
    parcels: usize,
    bytes: usize,
}

impl Spent {
    /// Before any copy is made, since a small file can ask for any number of them.
    fn has_room_for(&mut self, table: &Table, entries: &[Entry]) -> bool {
        for entry in entries {
            self.parcels += entry.count;
            self.bytes += entry.count * entry.text_bytes();
            if self.parcels > limits::PARCELS || self.bytes > limits::TABLE_BYTES {
                table.refuse(format!(
                    "at row {} it is past the limit of {} parcels or {} MB of text, counting every \
                     copy; check the quantities, or split the file",
                    entry.row.number(),
                    limits::PARCELS,
                    limits::TABLE_BYTES / limits::MB
                ));
                return false;
            }
        }
        true
    }
}

/// Parcels that share an id in their route are numbered, through all of their rows.
fn copies(entries: Vec<Entry>) -> Vec<Parcel> {
    let mut totals = HashMap::<(&str, &str), (usize, usize)>::with_capacity(entries.len());
    let numbered = entries.iter().map(|entry| {
        let (total, _) = totals
            .entry((&entry.parcel.route, &entry.parcel.id))
            .or_insert((0, entry.row.number()));
        *total += entry.count;
        *total - entry.count
    });
    let before = numbered.collect_vec();
    let total = |parcel: &Parcel, id: &str| totals.get(&(&*parcel.route, id)).copied();
    let mut is_copied = HashSet::new();
    for (at, Entry { row, parcel, .. }) in entries.iter().enumerate() {
        if total(parcel, &parcel.id).is_some_and(|(total, _)| total > 1) {
            is_copied.insert(at);
        } else if let Some((label, copy)) = parcel.id.rsplit_once('#')
            && let Some((total @ 2.., other)) = total(parcel, label)
            && copy.parse().is_ok_and(|copy| (1..=total).contains(&copy))
        {
            row.refuse("id", &format!("is also a copy of row {other}; rename it"));
        }
    }
    let mut parcels = Vec::with_capacity(entries.iter().map(|entry| entry.count).sum());
    for (at, (Entry { parcel, count, .. }, before)) in entries.into_iter().zip(before).enumerate() {
        let copy =
            |it| Parcel { id: format!("{}#{it}", parcel.id), is_copy: true, ..parcel.clone() };
        match is_copied.contains(&at) {
            true => parcels.extend((before + 1..=before + count).map(copy)),
            false => parcels.push(parcel),
        }
    }
    parcels
}

fn note_guessed_sizes(table: &Table, parcels: &[&Parcel]) {
    let guessed = parcels.iter().filter(|parcel| parcel.size_guessed).collect_vec();
    if !guessed.is_empty() {
        table.note(format!(
            "sizes are missing, so for an exact place a typical {} cm is guessed for {}",
            Parcel::TYPICAL_SIDES.map(cm).join(" x "),
            listed(guessed.iter().map(|parcel| quoted(&parcel.id)))
        ));
    }
}
