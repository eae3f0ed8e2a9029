//! A van that comes back to be loaded again. Each of its trips is a route of its own.

use std::collections::HashMap;

use itertools::Itertools;

use super::activity::Job;
use super::depot::has_goods;
use crate::files::known::{Activity, known};
use crate::files::table::values::digits;
use crate::files::table::{Column, Row, Table};

/// Names the routes of one table after their trips.
pub struct Trips<'a> {
    table: &'a Table,
    /// For a route that the file gives no name.
    fallback: &'a str,
    /// By route, the rows at which the van is loaded again.
    reloads: HashMap<String, Vec<Row<'a>>>,
    /// What else each renamed route may be asked for by, after its name.
    pub other_names: Vec<(String, String)>,
}

impl<'a> Trips<'a> {
    /// Splits the routes by a column that numbers each driver's trips, and finds their reloads.
    pub fn find(table: &'a Table, fallback: &'a str, rows: &mut [(Row<'a>, String)]) -> Self {
        let mut trips = Self { table, fallback, reloads: HashMap::new(), other_names: Vec::new() };
        if table.is_chosen("route") && !table.has("route") {
            return trips;
        }
        trips.split_by_column(rows);
        let reloads = rows.iter().filter(|(row, _)| is_reload(row));
        trips.reloads = reloads.map(|(row, route)| (route.clone(), *row)).into_group_map();
        trips
    }

    pub fn split_at_reloads(&mut self, jobs: &mut [Job]) {
        let all_reloads = std::mem::take(&mut self.reloads);
        let reloaded = jobs.iter_mut().filter(|job| all_reloads.contains_key(&job.route));
        let by_route = reloaded.into_group_map_by(|job| job.route.clone());
        for (route, jobs) in by_route.into_iter().sorted_by(|a, b| a.0.cmp(&b.0)) {
            // The rows need not be listed in the order of their stops.
            let stop = |row: &Row| row.peek("stop").parse::<u32>().ok();
            let are_numbered = all_reloads[&route].iter().all(|row| stop(row).is_some());
            let turn = |row: &Row| (stop(row).filter(|_| are_numbered), row.number());
            let reloads = all_reloads[&route].iter().map(turn).sorted().collect_vec();
            let reloads_before = |job: &Job| reloads.partition_point(|&at| at < turn(&job.row));
            let with_parcels =
                jobs.iter().map(|job| reloads_before(job)).sorted().dedup().collect_vec();
            let numbered = jobs.into_iter().map(|job| {
                let own = reloads_before(job);
                (1 + with_parcels.partition_point(|&other| other < own), &mut job.route)
            });
            self.rename(numbered.collect());
        }
    }

    fn split_by_column(&mut self, rows: &mut [(Row<'a>, String)]) {
        let table = self.table;
        let cells = |column: Column| {
            rows.iter().map(move |(row, _)| row.at(&column).peek("route").to_owned())
        };
        let counts_trips = |column: &Column| {
            known("route.trip").is_within(table.header_of(*column))
                && cells(*column).all(|cell| cell.len() == digits(&cell) && cell.len() <= 2)
        };
        let (counters, owners): (Vec<_>, Vec<_>) =
            table.columns("route").into_iter().partition(counts_trips);
        let (Some(&counter), Some(&owner)) = (counters.first(), owners.first()) else { return };
        let numbers = cells(counter).map(|cell| cell.parse().unwrap_or(1)).collect_vec();
        if table.column("route") == Some(counter) {
            // Numbers that no two drivers share name the routes well enough.
            let names = cells(owner).collect_vec();
            let pairs = numbers.iter().zip(&names).filter(|(_, name)| !name.is_empty()).unique();
            if table.is_chosen("route") || pairs.map(|(number, _)| number).all_unique() {
                return;
            }
            rows.iter_mut().zip(names).for_each(|((_, route), name)| *route = name);
        }
        let numbered = numbers.into_iter().zip(rows.iter_mut().map(|(_, route)| route));
        let by_route = numbered.into_group_map_by(|(_, route)| String::clone(route));
        for (_, rows) in by_route.into_iter().sorted_by(|a, b| a.0.cmp(&b.0)) {
            self.rename(rows);
        }
    }

    /// Takes the name on each row of one route, with the number of its trip.
    fn rename(&mut self, rows: Vec<(usize, &mut String)>) {
        let numbers = rows.iter().map(|(number, _)| *number).sorted().dedup().collect_vec();
        let Some((_, route)) = rows.first().filter(|_| numbers.len() > 1) else { return };
        let route = if route.is_empty() { self.fallback.to_owned() } else { String::clone(route) };
        let name = |number: usize| format!("{route} trip {number}");
        self.other_names
            .extend(numbers.iter().map(|&number| (name(number), format!("trip {number}"))));
        for (number, own) in rows {
            *own = name(number);
        }
    }
}

fn is_reload(row: &Row) -> bool {
    let texts = ["activity", "id", "stop", "name"].map(|key| row.peek(key));
    let is_word = |text: &&str| text.starts_with(char::is_alphabetic) && digits(text) <= 2;
    !has_goods(row) && texts.into_iter().filter(is_word).any(Activity::is_reload)
}
