//! Tells deliveries from collections, and both from the rows that are no parcel.

use std::collections::HashMap;

use itertools::Itertools;

use super::depot::{self, Ends};
use crate::files::known::{Activity, codes, known};
use crate::files::quoted;
use crate::files::table::values::is_blank;
use crate::files::table::{Column, Row, Table};
use crate::files::units::yes_or_no;

/// A row with a parcel in it.
pub struct Job<'a> {
    pub row: Row<'a>,
    pub route: String,
    pub is_pickup: bool,
}

/// Under a bare `Type`, a `Base` among many other words is a kind of parcel.
pub fn are_known(header: &str, values: &[&str]) -> bool {
    let distinct = values.iter().copied().unique().take(100).collect_vec();
    let named = distinct.iter().filter_map(|value| Activity::named(value)).collect_vec();
    codes(header, &distinct).is_some()
        || named.iter().any(|&said| said != Activity::Other || !known("kind.vague").has(header))
        || 2 * named.len() >= distinct.len()
}

/// Under any header, deliveries beside other such words can mean nothing else.
pub fn are_all_known(_: &str, values: &[&str]) -> bool {
    let known: Option<Vec<_>> =
        values.iter().unique().map(|value| Activity::named(value)).collect();
    known.is_some_and(|known| known.contains(&Activity::Delivery) && !known.iter().all_equal())
}

/// It starts above zero and mostly falls, which the sizes of separate orders do not.
pub fn is_running_load(_: &str, values: &[&str]) -> bool {
    let amounts = values.iter().filter_map(|value| amount(value)).collect_vec();
    let rises = amounts.iter().tuple_windows().filter(|(before, after)| after > before).count();
    amounts.len() > 3 && amounts[0] > 0 && 3 * rises < amounts.len()
}

/// The first of several, as in `4, 120`.
fn amount(text: &str) -> Option<u64> {
    text.split([',', ' ']).next()?.parse().ok()
}

pub fn has_cancelled(_: &str, values: &[&str]) -> bool {
    values.iter().unique().any(|value| known("status.cancelled").has(value))
}

/// By its status, or by a yes or a date under `Cancelled at`.
fn is_cancelled(row: &Row, statuses: &[Column]) -> bool {
    let mark = row.peek("cancelled");
    // A database writes 0000-00-00 for no date.
    let says_something = mark.contains(|letter: char| letter.is_alphanumeric() && letter != '0');
    yes_or_no(mark).unwrap_or(says_something && !is_blank(mark))
        || statuses
            .iter()
            .any(|column| known("status.cancelled").has(row.at(column).peek("status")))
}

/// The rows that hold a parcel, of those that are given with their routes, and whether the first
/// row is the depot.
pub fn jobs<'a>(table: &'a Table, rows: Vec<(Row<'a>, String)>) -> (Vec<Job<'a>>, bool) {
    let columns =
        table.columns("activity").into_iter().map(|it| (it, meanings(table, it))).collect_vec();
    let [depots, statuses] = ["is_depot", "status"].map(|key| table.columns(key));
    let ends = Ends::of(table, &rows);
    let (mut jobs, mut others, mut cancelled) = (Vec::new(), Vec::new(), Vec::new());
    let (mut starts_at_depot, mut aboard) = (false, None);
    for (row, route) in rows {
        let said = columns.iter().filter_map(|(column, meanings)| {
            let value = row.at(column).peek("activity");
            meanings.get_key_value(value).map(|(value, &activity)| (activity, value.as_str()))
        });
        let (said, word) = said.max().unzip();
        let before = std::mem::replace(&mut aboard, amount(row.peek("aboard")));
        let activity = match said {
            _ if depot::is_marked(&row, &depots) || depot::is_called_one(table, &row) => {
                Activity::Other
            }
            None if ends.is_depot(&row, &route)
                || row.has("activity") && depot::is_bare(table, &row) =>
            {
                Activity::Other
            }
            _ if word == Some("job") && before.is_some() && aboard > before => Activity::Collection,
            said => said.unwrap_or(Activity::Delivery),
        };
        let shown = || {
            let word = word.filter(|_| said == Some(Activity::Other));
            let mut names =
                word.into_iter().chain(["id", "name", "address"].map(|it| row.peek(it)));
            names
                .find(|it| !it.is_empty())
                .map_or(row.name(), |it| format!("{} ({})", row.name(), quoted(it)))
        };
        if activity == Activity::Other {
            starts_at_depot |= jobs.is_empty();
            others.push(shown());
        } else if is_cancelled(&row, &statuses) {
            cancelled.push(shown());
        } else {
            let is_pickup = activity == Activity::Collection
                || says(&row, "pickup") && !says(&row, "is_delivery");
            jobs.push(Job { row, route, is_pickup });
        }
    }
    table.note_list("skipped as the depot, a break or the like", others);
    table.warn_list("skipped as cancelled", cancelled);
    (jobs, starts_at_depot)
}

/// Yes, or an amount above zero.
fn says(row: &Row, key: &str) -> bool {
    row.peek(key).parse::<f64>().map_or_else(|_| row.yes(key) == Some(true), |amount| amount != 0.0)
}

/// What each value of a column stands for.
fn meanings(table: &Table, column: Column) -> HashMap<String, Activity> {
    let values = table.rows().map(|row| row.at(&column).peek("activity").to_owned());
    let distinct = values.filter(|it| !it.is_empty()).unique().collect_vec();
    let header = table.header_of(column);
    if let Some(meant) = codes(header, &distinct.iter().map(String::as_str).collect_vec()) {
        let met = distinct.iter().zip(&meant);
        let collected = met.filter(|(_, activity)| **activity == Activity::Collection);
        let text = format!("in column {}, taken to stand for a collection", quoted(header));
        table.warn_list(&text, collected.map(|(code, _)| quoted(code)));
        return distinct.into_iter().zip(meant).collect();
    }
    let loaded = table.rows().filter(|row| !depot::is_bare(table, row));
    let values = loaded.map(|row| row.at(&column).peek("activity").to_owned()).unique();
    let unknown = values.filter(|value| !value.is_empty() && Activity::named(value).is_none());
    let text = format!("in column {}, not known and so taken as a delivery", quoted(header));
    table.warn_list(&text, unknown.map(|value| quoted(&value)));
    distinct
        .into_iter()
        .filter_map(|value| Some((value.clone(), Activity::named(&value)?)))
        .collect()
}
