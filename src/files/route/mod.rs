//! Routes: tables of parcels.

mod account;
mod activity;
mod articles;
mod clock;
mod counts;
mod depot;
mod entry;
mod fields;
mod goods;
mod labels;
mod parcels;
mod plausible;
mod repeats;
mod rough_size;
mod rounds;
mod rules;
mod sheets;
mod stops;
#[cfg(test)]
pub(super) mod tests;
mod totes;
mod trips;
mod write;

use std::collections::HashMap;
use std::path::Path;

use itertools::Itertools;
pub use write::to_csv;

use super::table::{self, Choices, Preview, Reading};
use super::{FileError, samples};
use crate::model::{Parcel, Vehicle};
use fields::FIELDS;
use parcels::Spent;
use sheets::Sheet;

/// The parcels of one file, which may be a whole day of several routes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Route {
    pub name: String,
    /// With the collections among them.
    pub parcels: Vec<Parcel>,
    /// What was assumed in reading it, to be shown to the user. [Warnings](table::warning_in) come first.
    pub notes: Vec<String>,
    /// What became of the file's columns.
    pub readings: Vec<Reading>,
    /// It is not in the clean form and nobody has accepted its header, so the user should be shown
    /// how it was read.
    pub is_new_kind: bool,
    /// The driver, vehicle or sheet of each route, by its value in the `route` column.
    pub other_names: HashMap<String, Vec<String>>,
    /// What the file says of each route's vehicle, by the same value.
    pub vehicles: HashMap<String, Vehicle>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ReadOptions {
    pub choices: Choices,
}

impl Route {
    /// One route for each value of the `route` column, in the order in which they first appear.
    /// Only in these is every id sure to be unique.
    pub fn split(mut self) -> Vec<Self> {
        let (mut routes, mut indices) = (Vec::new(), HashMap::new());
        let mut names = std::mem::take(&mut self.other_names);
        let mut named_vehicles = std::mem::take(&mut self.vehicles);
        for parcel in std::mem::take(&mut self.parcels) {
            let index = *indices.entry(parcel.route.clone()).or_insert_with(|| {
                let name = if parcel.route.is_empty() { &self.name } else { &parcel.route };
                let other_names = names.remove_entry(&parcel.route).into_iter().collect();
                let vehicles = named_vehicles.remove_entry(&parcel.route).into_iter().collect();
                routes.push(Self { name: name.clone(), other_names, vehicles, ..self.clone() });
                routes.len() - 1
            });
            routes[index].parcels.push(parcel);
        }
        routes
    }

    /// What the file says of the vehicle of this one route.
    pub fn vehicle(&self) -> Vehicle {
        self.vehicles.values().exactly_one().cloned().unwrap_or_default()
    }

    /// The index of the route with this name, or else of the only one with such a driver or vehicle.
    pub fn position(routes: &[Self], name: &str) -> Option<usize> {
        let is_it = |own: &String| own.to_lowercase() == name.to_lowercase();
        let by_other_name =
            routes.iter().positions(|it| it.other_names.values().flatten().any(is_it));
        (routes.iter().position(|route| route.name == name))
            .or_else(|| routes.iter().position(|route| is_it(&route.name)))
            .or_else(|| by_other_name.exactly_one().ok())
    }
}

/// Reads a file, or else the built-in sample of this name.
pub fn read(path: &Path, options: &ReadOptions) -> Result<Route, FileError> {
    let (first, others) = table::read_sheets(path, &FIELDS, &options.choices)?;
    let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    let (mut route, mut spent) = (Route { name, ..Route::default() }, Spent::default());
    let (mut sheets, has_one_sheet) = (Vec::new(), others.is_empty());
    for table in [first].into_iter().chain(others) {
        let name = if has_one_sheet { &route.name } else { table.sheet_name() };
        let read = parcels::read(&table, name, &mut spent);
        route.readings = account::readings(&table);
        route.is_new_kind |= !table.is_familiar() && samples::find(path).is_none();
        sheets.push(Sheet { name: table.sheet_name().to_owned(), read, notes: table.finish()? });
    }
    let as_one = options.choices.columns.iter().any(|(key, it)| key == "route" && it.is_empty());
    let Sheet { read, notes, .. } = sheets::join(sheets, as_one).map_err(|it| it.in_file(path))?;
    (route.parcels, route.vehicles, route.notes) = (read.parcels, read.vehicles, notes);
    route.other_names = read.other_names.into_iter().into_group_map();
    if route.parcels.is_empty() {
        let advice = "every row is the depot, a break, cancelled or counted as 0; check that it is the right file";
        let mut error = FileError::new(format!("has no parcels: {advice}")).in_file(path);
        error.hint("--column activity= takes every row as a delivery");
        return Err(error);
    }
    totes::check(&route.parcels).map_err(|it| it.in_file(path))?;
    Ok(route)
}

/// The top of a route file, for the user to match its columns over.
pub fn preview(path: &Path, choices: &Choices) -> Result<Preview, FileError> {
    table::preview(path, &FIELDS, choices)
}

/// From now on, every route with this one's header is read with these choices.
pub fn remember(path: &Path, choices: &Choices) -> Result<(), FileError> {
    table::remember(path, &FIELDS, choices)
}
