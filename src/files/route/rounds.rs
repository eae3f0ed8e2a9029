//! Which route each row belongs to.

use std::collections::HashMap;

use itertools::Itertools;

use super::activity::Job;
use crate::files::known::known;
use crate::files::quoted;
use crate::files::table::{Column, Row, Table};
use crate::model::Vehicle;

/// Each row with its route, which is empty if the file names none.
pub fn of_rows<'a>(table: &Table, rows: Vec<Row<'a>>) -> Vec<(Row<'a>, String)> {
    let is_ruled_out = table.is_chosen("route") && !table.has("route");
    let route = |row: &Row| match row.title() {
        Some(title) if !row.has("route") && !is_ruled_out => title.to_owned(),
        _ => row.text("route"),
    };
    let mut rows = rows.into_iter().map(|row| (row, route(&row))).collect_vec();
    let given = rows.iter().map(|(_, route)| route).filter(|route| !route.is_empty()).collect_vec();
    let is_written_once = given.len() < rows.len() && given.len() > 1 && given.iter().all_unique();
    if is_written_once && !rows[0].1.is_empty() {
        table.note("each route is written once, and is taken to hold for the rows under it".into());
        for at in 1..rows.len() {
            if rows[at].1.is_empty() {
                rows[at].1 = rows[at - 1].1.clone();
            }
        }
    }
    rows
}

/// The drivers, vehicles and the like by which a route may be asked for, each after its route.
pub fn other_names(table: &Table, jobs: &[Job]) -> Vec<(String, String)> {
    let mut names = Vec::new();
    for column in table.others("route", |_| true) {
        let by_route = values_by_route(jobs, "route", &column);
        let mixed = by_route.iter().filter(|(_, names)| names.len() > 1).map(|it| quoted(it.0));
        let header = table.header_of(column);
        let text = format!("taken as one van, though column {} differs within it", quoted(header));
        table.warn_list(&text, mixed.sorted());
        let single = by_route.into_iter().filter(|(_, names)| names.len() == 1);
        names.extend(single.map(|(route, names)| (route.to_owned(), names[0].to_owned())));
    }
    names.sort();
    names
}

/// What the file says of each route's vehicle. A value that differs within a route says nothing.
pub fn vehicles(table: &Table, jobs: &[Job]) -> HashMap<String, Vehicle> {
    let mut vehicles = HashMap::<String, Vehicle>::new();
    let columns =
        ["route", "dock"].map(|key| table.columns(key).into_iter().map(move |it| (key, it)));
    for (key, column) in columns.into_iter().flatten() {
        let part: fn(&mut Vehicle) -> &mut String = match table.header_of(column) {
            _ if key == "dock" => |it| &mut it.dock,
            header if known("carrier.neither").is_within(header) => continue,
            header if known("driver").is_within(header) => |it| &mut it.driver,
            header if known("vehicle").is_within(header) => |it| &mut it.number,
            _ => continue,
        };
        for (route, values) in values_by_route(jobs, key, &column) {
            let [value] = values[..] else { continue };
            let said = part(vehicles.entry(route.to_owned()).or_default());
            if said.is_empty() {
                *said = value.to_owned();
            }
        }
    }
    vehicles
}

fn values_by_route<'a>(
    jobs: &'a [Job],
    key: &str,
    column: &'a Column,
) -> HashMap<&'a str, Vec<&'a str>> {
    let pairs = jobs.iter().map(|job| (job.route.as_str(), job.row.at(column).peek(key)));
    pairs.filter(|it| !it.1.is_empty()).unique().into_group_map()
}

pub fn note_doubts(table: &Table, jobs: &[Job]) {
    if jobs.iter().any(|job| !job.route.is_empty()) {
        let missing = jobs.iter().filter(|job| job.route.is_empty());
        table.note_list(
            "no route, so taken as a route of their own",
            missing.map(|it| it.row.name()),
        );
    }
    note_near_names(table, "route", jobs.iter().map(|job| &job.route));
}

/// Names are matched exactly, so a slip of the shift key would split a load.
pub fn note_near_names<'a>(table: &Table, key: &str, names: impl Iterator<Item = &'a String>) {
    let near = names.dedup().unique().duplicates_by(|name| name.to_lowercase());
    let text = format!("taken as a {key} of its own, though another differs only in capitals");
    table.note_list(&text, near.map(|name| quoted(name)));
}
