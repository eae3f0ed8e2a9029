//! Finds the rows for the depot and for breaks, in a file that has no column to say so.

use std::collections::HashMap;

use crate::files::known::{Activity, known};
use crate::files::table::values::digits;
use crate::files::table::{Column, Row, Table};
use crate::files::units::yes_or_no;
use crate::files::words::words;

/// By a yes under a header such as `is_depot`.
pub fn is_marked(row: &Row, columns: &[Column]) -> bool {
    columns.iter().any(|column| yes_or_no(row.at(column).peek("is_depot")) == Ok(true))
}

/// It has nothing that a parcel of this table has.
pub fn is_bare(table: &Table, row: &Row) -> bool {
    table.has("id") && !row.has("id") && !has_goods(row)
}

/// Its id is a word such as `Depot`, or it has no id and some other cell is.
pub fn is_called_one(table: &Table, row: &Row) -> bool {
    let id = row.peek("id");
    if digits(id) > 2 || has_goods(row) {
        return false;
    }
    let is_depot = |text: &str| Activity::named(text) == Some(Activity::Other);
    let under =
        |keys: &[&str], holds: &dyn Fn(&str) -> bool| keys.iter().any(|key| holds(row.peek(key)));
    if !table.has("id") || !id.is_empty() && digits(id) == id.len() {
        // Among rows that all lack a label, `Home Depot` may well be a customer.
        under(&["stop", "name", "address"], &is_depot)
    } else if id.is_empty() {
        row.cells().any(|(_, text)| is_depot(text)) || under(&["name", "address"], &speaks_of_one)
    } else {
        is_a_round(table) && (is_depot(id) || speaks_of_one(id))
    }
}

/// `North Depot` or `van_1_start`.
fn speaks_of_one(text: &str) -> bool {
    let words = words(text);
    let last = words.iter().rfind(|word| digits(word) == 0);
    words.first().into_iter().chain(last).any(|word| known("no_customer").has(word))
}

pub fn has_goods(row: &Row) -> bool {
    let is_above_zero = |key: &&str| row.peek(key).contains(|it| matches!(it, '1'..='9'));
    ["length", "size", "weight", "quantity"].iter().any(is_above_zero)
}

/// Whether it tells of places at all, as a list of goods for a container does not.
fn is_a_round(table: &Table) -> bool {
    ["stop", "arrival", "place_in_list", "address"].iter().any(|key| table.has(key))
}

/// The first and last rows of each route, which planners give for where the van starts and ends.
pub struct Ends<'a> {
    table: &'a Table,
    of_routes: HashMap<String, [Row<'a>; 2]>,
    /// Whether every other row has a time of arrival and one of departure.
    are_others_timed: bool,
}

impl<'a> Ends<'a> {
    pub fn of(table: &'a Table, rows: &[(Row<'a>, String)]) -> Self {
        let mut of_routes = HashMap::<_, [Row; 2]>::new();
        for (row, route) in rows {
            of_routes.entry(route.clone()).or_insert([*row; 2])[1] = *row;
        }
        let is_inner = |(row, route): &&(Row, String)| !is_among(row, &of_routes[route]);
        let mut inner = rows.iter().filter(is_inner).peekable();
        let are_others_timed = inner.peek().is_some() && inner.all(|(row, _)| is_timed(row));
        Self { table, of_routes, are_others_timed }
    }

    pub fn is_depot(&self, row: &Row, route: &str) -> bool {
        let ends @ [first, last] = &self.of_routes[route];
        if !is_among(row, ends) || has_goods(row) || !is_a_round(self.table) {
            return false;
        }
        let lacks = |key| self.table.has(key) && !row.has(key);
        let same = |key| first.has(key) && first.peek(key) == last.peek(key);
        let is_round_trip = last.number() > first.number() + 1
            && (same("id") || same("address"))
            && !["stop", "arrival"].into_iter().any(same);
        let is_a_place = row.has("address") || row.has("name");
        let has_label = digits(row.peek("id")) > 2;
        self.are_others_timed && !is_timed(row) && (!has_label || self.table.has("place_in_list"))
            || lacks("id")
                && (lacks("stop") && is_a_place || row.peek("stop") == "0" || is_round_trip)
            || !has_label
                && is_round_trip
                && self.is_ordered()
                && (same("id") || !self.table.has("id"))
    }

    fn is_ordered(&self) -> bool {
        ["stop", "arrival", "place_in_list"].iter().any(|key| self.table.has(key))
    }
}

fn is_among(row: &Row, ends: &[Row; 2]) -> bool {
    ends.iter().any(|end| end.number() == row.number())
}

fn is_timed(row: &Row) -> bool {
    row.has("arrival") && row.has("departure")
}
