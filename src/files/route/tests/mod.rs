//! One small route saved in many ways, and the ways in which a route can be wrong.

mod doubts;
mod exports;
mod headers;
mod limits;
mod packing_lists;
mod planners;
mod refused;
mod rules;
mod saved;
mod spreadsheets;
mod totes;
mod trips;
mod workbooks;

pub use workbooks::zipped;

use super::*;
use crate::files::units::Unit;
use crate::geometry::Weight;
use crate::model::arbitrary;

const CLEAN: &str = "id,stop,length_cm,width_cm,height_cm,weight_kg,fragile,address
00712,1,40.5,30,25.4,2.5,yes,\"Große Allee 1, Köln\"
B2,2,120,20,12.7,12,no,Rue Émile 3
";

fn read_with(name: &str, bytes: impl AsRef<[u8]>, choices: Choices) -> Result<Route, FileError> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    std::fs::write(&path, bytes).unwrap();
    read(&path, &ReadOptions { choices })
}

#[track_caller]
fn route(name: &str, bytes: impl AsRef<[u8]>) -> Route {
    read_with(name, bytes, Choices::default()).unwrap_or_else(|error| panic!("{error}"))
}

#[track_caller]
fn refusal(name: &str, bytes: impl AsRef<[u8]>) -> String {
    read_with(name, bytes, Choices::default()).unwrap_err().to_string()
}

#[track_caller]
fn assert_is_clean(name: &str, bytes: impl AsRef<[u8]>) {
    assert_eq!(route(name, bytes).parcels, route("clean.csv", CLEAN).parcels);
}

#[track_caller]
fn assert_says(message: &str, words: &str) {
    assert!(message.contains(words), "{words:?} is not in:\n{message}");
}

/// Each parcel as `route:id@stop`, with `<` before a collection.
fn outline(route: &Route) -> String {
    let shown = |it: &Parcel| {
        let (colon, back) =
            (if it.route.is_empty() { "" } else { ":" }, if it.pickup { "<" } else { "" });
        format!("{}{colon}{back}{}@{}", it.route, it.id, it.stop)
    };
    route.parcels.iter().map(shown).join(" ")
}

/// Tries every file before it fails, so that all misses are listed.
#[track_caller]
fn assert_outlines(name: &str, cases: &[(&str, &str)]) {
    let miss = |&(text, wanted): &(&str, &str)| {
        let read = read_with(name, text, Choices::default());
        let got = read.map_or_else(|error| error.to_string(), |route| outline(&route));
        (got != wanted).then(|| format!("{text}\n  gives {got}\n    not {wanted}"))
    };
    let misses = cases.iter().filter_map(miss).join("\n\n");
    assert!(misses.is_empty(), "{misses}");
}

fn warnings(route: &Route) -> String {
    route.notes.iter().filter_map(|note| table::warning_in(note)).join("\n")
}

fn kilos(route: &Route) -> Vec<f64> {
    route.parcels.iter().map(|it| (it.counted_weight().kg() * 1000.0).round() / 1000.0).collect()
}

#[test]
fn the_clean_form_is_read_exactly_and_without_a_note() {
    let Route { name, parcels, notes, .. } = route("monday.csv", CLEAN);
    let first = Parcel {
        weight: Some(Weight::from_kg(2.5)),
        fragile: true,
        address: "Große Allee 1, Köln".into(),
        ..Parcel::new("00712", [405, 300, 254])
    };
    assert_eq!((name.as_str(), &parcels[0], parcels.len(), notes), ("monday", &first, 2, vec![]));
}

#[test]
fn sides_are_rounded_up_and_weights_keep_a_tenth_of_a_gram() {
    let parcel = &route("r.csv", "id,size,weight_g\nA,10.01 x 20 x 30 cm,500.1").parcels[0];
    assert_eq!((parcel.sides[0], parcel.weight), (101, Some(Weight::from_mg(500_100))));
}

#[test]
fn what_is_written_reads_back() {
    for seed in 0..20 {
        let (_, mut parcels) = arbitrary::van_and_parcels(seed, 12);
        // Each copy is written as a parcel of its own.
        parcels.iter_mut().for_each(|parcel| parcel.is_copy = false);
        if !parcels.is_empty() {
            assert_eq!(route("r.csv", to_csv(&parcels)).parcels, parcels, "seed {seed}");
        }
    }
}

#[test]
fn a_quantity_makes_numbered_copies() {
    let parcels = route("r.csv", "id,quantity\nA,2\nB,1\n").parcels;
    let ids: Vec<_> = parcels.iter().map(|it| (it.id.as_str(), it.label())).collect();
    assert_eq!(ids, [("A#1", "A"), ("A#2", "A"), ("B", "B")]);
}

#[test]
fn a_day_splits_into_its_routes_in_order() {
    let routes = route("day.csv", "id,route\nA,North\nB,East\nC,North\n").split();
    let sizes: Vec<_> = routes.iter().map(|it| (it.name.as_str(), it.parcels.len())).collect();
    assert_eq!(sizes, [("North", 2), ("East", 1)]);
}

#[test]
fn whatever_is_assumed_is_said() {
    for (text, note) in [
        ("id,size\nA,40x30x20 cm", "there is no stop column"),
        ("id,stop,size\nA,1,40x30x20", "the sizes name no unit and are read as cm"),
        ("id,stop,size\nA,1,", "a typical 40 x 30 x 20 cm is guessed for \"A\""),
        ("id,stop\nA,4\nB,", "delivered last, as stop 5: row 3"),
        ("id,stop,address\nA,4,Mill Road\nB,,", "for the stop above: row 3"),
        ("id,group\nA,dry\nB,Dry", "differs only in capitals: \"Dry\""),
        ("id,stop,colour\nA,1,red", "columns that are not used: \"colour\""),
        ("reference,stop\nA,1", "column \"reference\" is read as id"),
        ("id,stop,weight_kg\nA,1,2\nTotal,,2", "skipped as a total or a remark: row 3"),
        ("id;stop;weight_kg\nA;1;1.200", "\"1.200\" is ambiguous"),
        ("id,stop,size\nA,1,400x300x200 cm", "look like the wrong unit"),
    ] {
        assert_says(&route("r.csv", text).notes.join("\n"), note);
    }
    assert!(route("r.csv", "id,stop\nA,1").parcels[0].size_guessed);
}

#[test]
fn chosen_columns_and_units_are_used_and_can_be_remembered() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("export.csv");
    std::fs::write(&path, "Xa,Xb,Xc\nA,7,400x300x200\n").unwrap();
    assert!(read(&path, &ReadOptions::default()).unwrap_err().needs_columns);
    assert_eq!(preview(&path, &Choices::default()).unwrap().rows, [["A", "7", "400x300x200"]]);

    let columns = [("id", "xa"), ("stop", "#2"), ("size", "Xc")];
    let columns = columns.map(|(key, header)| (key.into(), header.into())).into();
    let options =
        ReadOptions { choices: Choices { columns, units: vec![Unit::MM], ..Choices::default() } };
    let wanted = [Parcel { stop: 7, ..Parcel::new("A", [400, 300, 200]) }];
    assert_eq!(read(&path, &options).unwrap().parcels, wanted);
    remember(&path, &options.choices).unwrap();
    assert_eq!(read(&path, &ReadOptions::default()).unwrap().parcels, wanted);
}
