//! A workbook with a sheet for each route.

use std::collections::{HashMap, HashSet};

use itertools::Itertools;

use super::parcels::Read;
use crate::files::known::Activity;
use crate::files::table::warning_in;
use crate::files::{FileError, quoted};
use crate::model::Parcel;

#[derive(Default)]
pub struct Sheet {
    pub name: String,
    pub read: Read,
    pub notes: Vec<String>,
}

/// Each sheet is a route unless it names its own, is called `Deliveries` or `Collections`, or all
/// are wanted `as_one`.
pub fn join(sheets: Vec<Sheet>, as_one: bool) -> Result<Sheet, FileError> {
    let sheets = match sheets.into_iter().exactly_one() {
        Ok(only) => return Ok(only),
        Err(several) => several,
    };
    let (mut all, mut notes, mut seen) = (Read::default(), Vec::new(), HashMap::new());
    let mut collected = Vec::new();
    for Sheet { name, read, notes: own } in sheets {
        // A row's number is of no use without its sheet.
        let placed = |it: String| {
            if it.contains("row ") { format!("{it} (sheet {})", quoted(&name)) } else { it }
        };
        notes.extend(own.into_iter().map(placed));
        match Activity::named(&name) {
            Some(Activity::Collection) => collected.extend(read.parcels),
            Some(Activity::Delivery) => add(&mut all, "", read, &mut seen),
            _ => add(&mut all, &name, read, &mut seen),
        }
    }
    for mut parcel in collected {
        while !seen.entry(parcel.route.clone()).or_default().insert(parcel.id.clone()) {
            parcel.id += " (collection)";
        }
        all.parcels.push(Parcel { pickup: true, tote: String::new(), ..parcel });
    }
    if as_one {
        if let Some(id) = all.parcels.iter().map(|parcel| &parcel.id).duplicates().next() {
            let advice = "plan the sheets apart, or give each parcel its own id";
            return Err(FileError::new(format!("{} is in two sheets; {advice}", quoted(id))));
        }
        all.parcels.iter_mut().for_each(|parcel| parcel.route.clear());
    }
    let notes = notes.into_iter().unique().sorted_by_key(|it| warning_in(it).is_none()).collect();
    Ok(Sheet { read: all, notes, ..Sheet::default() })
}

/// `seen` has the ids of each route in the sheets before.
fn add(all: &mut Read, sheet: &str, mut read: Read, seen: &mut HashMap<String, HashSet<String>>) {
    let mut other_names = read.other_names.into_iter().into_group_map();
    let order = read.parcels.iter().map(|parcel| parcel.route.clone()).unique().collect_vec();
    let mut routes = read.parcels.into_iter().into_group_map_by(|parcel| parcel.route.clone());
    for route in &order {
        let mut parcels = routes.remove(route).unwrap_or_default();
        let own = if route.is_empty() { sheet } else { route };
        let name = match seen.get(own) {
            None => own.to_owned(),
            // An overview has listed it already.
            Some(ids) if parcels.iter().all(|parcel| ids.contains(&parcel.id)) => continue,
            Some(_) => format!("{own} ({sheet})"),
        };
        let others = other_names.remove(route).into_iter().flatten();
        let others = others.chain((order.len() == 1).then(|| sheet.to_owned()));
        all.other_names.extend(others.map(|other| (name.clone(), other)));
        all.vehicles.extend(read.vehicles.remove(route).map(|it| (name.clone(), it)));
        parcels.iter_mut().for_each(|parcel| parcel.route.clone_from(&name));
        seen.insert(name, parcels.iter().map(|parcel| parcel.id.clone()).collect());
        all.parcels.extend(parcels);
    }
}
