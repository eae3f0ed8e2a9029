//! Tables with a row for each article, as shops and packing lists have. The rows of one order or
//! carton are one parcel, and their quantities count the goods in it.

use std::collections::HashMap;

use itertools::Itertools;

use super::entry::Entry;
use super::goods::Goods;
use crate::files::known::known;
use crate::files::quoted;
use crate::files::table::values::count_in;
use crate::files::table::{Row, Sense, Table, Trust, WeightOf};
use crate::geometry::Weight;

/// What the rows of one parcel cannot differ in. Often only the first of them has it.
const OF_THE_PARCEL: [&str; 13] = [
    "route",
    "stop",
    "address",
    "activity",
    "pickup",
    "status",
    "cancelled",
    "carton",
    "last_carton",
    "length",
    "width",
    "height",
    "size",
];

pub struct Articles<'a> {
    table: &'a Table,
    /// The rows of each parcel, in the order of their first.
    parcels: Vec<Vec<Row<'a>>>,
}

impl<'a> Articles<'a> {
    pub fn find(table: &'a Table) -> Option<Self> {
        if table.has("carton") {
            return Some(Self { table, parcels: gather(table) });
        }
        let id =
            table.column("id").filter(|_| table.has("article") && !is_named_by_article(table))?;
        let quantity = table.column("quantity");
        if quantity.is_some_and(|column| column.counts_parcels() || column.trust == Trust::Given) {
            return None;
        }
        let parcels = gather(table);
        let has_sides = |row: &Row| row.has("length") || row.has("size");
        let are_mixed =
            parcels.iter().any(|rows| !rows.iter().map(|row| row.peek("article")).all_equal());
        // An order whose articles each have their sides is furniture or the like, and travels apart.
        let share_a_parcel = match table.rows().any(|row| has_sides(&row)) {
            false => table.has("address") || are_mixed && id.sense != Sense::Whole,
            true => {
                let mut further = parcels.iter().flat_map(|rows| &rows[1..]);
                are_mixed && (id.sense != Sense::Whole || !further.any(has_sides))
            }
        };
        share_a_parcel.then_some(Self { table, parcels })
    }

    pub fn first_rows(&self) -> Vec<Row<'a>> {
        self.parcels.iter().map(|rows| rows[0]).collect()
    }

    /// Adds to the entry of each first row what the rows that go with it say.
    pub fn complete(&self, goods: &Goods, entries: &mut [Entry]) {
        self.tell();
        let weighs_articles = self.weighs_articles();
        let is_for_one = !self.table.has("carton")
            && self.table.chosen_weights() != Some(WeightOf::Row)
            && self.table.column("weight").is_some_and(|column| column.sense != Sense::Whole);
        for Entry { row, parcel, .. } in entries {
            let at = self.parcels.partition_point(|rows| rows[0].number() < row.number());
            let rows = &self.parcels[at];
            rows[1..].iter().for_each(|row| goods.rules.apply(row, parcel));
            let mut weighed = rows.iter().filter_map(|row| Some((goods.weight(row)?, row)));
            parcel.weight = if weighs_articles {
                let times = |row: &Row| if is_for_one { quantity(row) } else { 1.0 };
                let kg = weighed.map(|(weight, row)| weight.kg() * times(row)).sum1();
                kg.map(|kg: f64| Weight::from_kg(kg.min(Weight::HEAVIEST.kg())))
            } else {
                weighed.next().map(|(weight, _)| weight)
            };
        }
    }

    /// The weight of a whole parcel is on one of its rows, or the same on all.
    fn weighs_articles(&self) -> bool {
        let Some(column) = self.table.column("weight") else { return false };
        let header = self.table.header_of(column);
        let differ = |rows: &Vec<Row>| {
            !rows.iter().filter(|row| row.has("weight")).map(|row| row.peek("weight")).all_equal()
        };
        let is_summed =
            known("weight.of_article").is_within(header) || self.parcels.iter().any(differ);
        if is_summed {
            self.table
                .note(format!("column {} is added up over each parcel's articles", quoted(header)));
        }
        is_summed
    }

    fn tell(&self) {
        let is_more_than_one = |rows: &Vec<Row>| rows.len() > 1 || quantity(&rows[0]) > 1.0;
        if !self.parcels.iter().any(is_more_than_one) {
            return;
        }
        let (parcel, key) = match self.table.has("carton") {
            true => ("carton", "carton"),
            false => ("order", "article"),
        };
        self.table.assume(format!(
            "each {parcel} is one parcel, whatever articles it holds; if not, give --column {key}="
        ));
    }
}

/// Whether the only id is that of an article, which says nothing of the parcel that it is in.
pub fn is_named_by_article(table: &Table) -> bool {
    table.column("id").is_some_and(|id| table.could_be("article", id))
}

fn quantity(row: &Row) -> f64 {
    count_in(row.peek("quantity")).parse::<u32>().map_or(1.0, f64::from)
}

/// The rows of an order may be apart. Those of a carton are not, as its number may be used again.
fn gather(table: &Table) -> Vec<Vec<Row<'_>>> {
    let (has_cartons, has_own_ids) = (table.has("carton"), !is_named_by_article(table));
    let (mut parcels, mut latest) = (Vec::<Vec<Row>>::new(), HashMap::new());
    for row in table.rows() {
        let id = if has_own_ids { row.peek("id") } else { "" };
        let above = parcels.len().checked_sub(1);
        let begun = if has_cartons {
            let is_its_carton =
                |first: &Row| first.has("carton") && ["", first.peek("id")].contains(&id);
            above.filter(|&at| is_its_carton(&parcels[at][0]))
        } else if id.is_empty() {
            above.filter(|_| row.has("article"))
        } else {
            latest.get(id).copied()
        };
        let agrees = |first: &Row| {
            OF_THE_PARCEL.iter().all(|key| !row.has(key) || row.peek(key) == first.peek(key))
        };
        match begun.filter(|&at| agrees(&parcels[at][0])) {
            Some(at) => parcels[at].push(row),
            None => {
                latest.insert(id, parcels.len());
                parcels.push(vec![row]);
            }
        }
    }
    parcels
}
