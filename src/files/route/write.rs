//! Parcels in the clean form of a route.

use itertools::Itertools;

use crate::files::units::vertical_letters;
use crate::geometry::{LITRE, Weight, cm};
use crate::model::{Parcel, RoughSize};

/// A column's header, and its cell for a parcel. An empty cell is the default.
type Column = (&'static str, fn(&Parcel) -> String);

const COLUMNS: [Column; 26] = [
    ("id", |parcel| parcel.id.clone()),
    ("stop", |parcel| parcel.stop.to_string()),
    ("length_cm", |parcel| side(parcel, 0)),
    ("width_cm", |parcel| side(parcel, 1)),
    ("height_cm", |parcel| side(parcel, 2)),
    ("size_class", |parcel| match parcel.rough_size {
        Some(RoughSize::Class(class)) => class.code().to_owned(),
        _ => String::new(),
    }),
    ("volume_l", |parcel| match parcel.rough_size {
        Some(RoughSize::Volume(volume)) => (volume as f64 / LITRE as f64).to_string(),
        _ => String::new(),
    }),
    ("weight_kg", |parcel| number(parcel.weight.map(Weight::kg))),
    ("vertical", |parcel| {
        if parcel.vertical == [true; 3] { String::new() } else { vertical_letters(parcel.vertical) }
    }),
    ("fragile", |parcel| if parcel.fragile { "yes" } else { "" }.to_owned()),
    ("soft", |parcel| if parcel.soft { "yes" } else { "" }.to_owned()),
    ("tote", |parcel| parcel.tote.clone()),
    ("max_load_kg", |parcel| number(parcel.max_load.map(Weight::kg))),
    ("floor_only", |parcel| if parcel.floor_only { "yes" } else { "" }.to_owned()),
    ("max_stack", |parcel| number(parcel.max_stack.map(f64::from))),
    ("strength_l", |parcel| number(parcel.strength[0])),
    ("strength_w", |parcel| number(parcel.strength[1])),
    ("strength_h", |parcel| number(parcel.strength[2])),
    ("pickup", |parcel| if parcel.pickup { "yes" } else { "" }.to_owned()),
    ("kind", |parcel| parcel.kind.clone()),
    ("group", |parcel| parcel.group.clone()),
    (
        "priority",
        |parcel| if parcel.priority == 0 { String::new() } else { parcel.priority.to_string() },
    ),
    ("route", |parcel| parcel.route.clone()),
    ("area", |parcel| parcel.area.clone()),
    ("address", |parcel| parcel.address.clone()),
    ("note", |parcel| parcel.note.clone()),
];

/// The id, stop and sides, and every other column that some parcel has a value for.
pub fn to_csv(parcels: &[Parcel]) -> String {
    let (always, others) = COLUMNS.split_at(5);
    let is_used = |(_, cell): &&Column| parcels.iter().any(|parcel| !cell(parcel).is_empty());
    let columns = always.iter().chain(others.iter().filter(is_used)).collect_vec();
    let write = || -> Result<_, Box<dyn std::error::Error>> {
        let mut writer = csv::Writer::from_writer(Vec::new());
        writer.write_record(columns.iter().map(|(header, _)| header))?;
        for parcel in parcels {
            writer.write_record(columns.iter().map(|(_, cell)| cell(parcel)))?;
        }
        Ok(String::from_utf8(writer.into_inner()?)?)
    };
    write().expect("text can always be written to memory")
}

fn side(parcel: &Parcel, index: usize) -> String {
    if parcel.size_guessed { String::new() } else { cm(parcel.sides[index]) }
}

fn number(value: Option<f64>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}
