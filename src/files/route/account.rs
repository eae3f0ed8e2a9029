//! How a file was read, in a few lines by which its user can tell a misreading.

use itertools::Itertools;

use super::Route;
use super::articles::is_named_by_article;
use crate::draw::words;
use crate::files::quoted;
use crate::files::table::{Reading, Table, warning_in};
use crate::geometry::Weight;
use crate::language::{decimal, say};
use crate::model::Parcel;

const PARCELS_SHOWN: usize = 3;

/// Beside the numbers of cartons, an article's number is no id.
pub(super) fn readings(table: &Table) -> Vec<Reading> {
    let mut readings = table.readings();
    if table.has("carton") && is_named_by_article(table) {
        readings.retain(|reading| reading.key != "id");
    }
    readings
}

impl Route {
    /// Such as `24 parcels, 20 stops, 96 kg, 0.6 m³`. Only known weights and sides are added up.
    pub fn totals(&self) -> String {
        let parcels = || self.parcels.iter();
        let routes = parcels().map(|parcel| &parcel.route).unique().count();
        let stops = parcels().map(|parcel| (&parcel.route, parcel.stop)).unique().count();
        let weight: Weight = parcels().map(Parcel::counted_weight).sum();
        let measured = parcels().filter(|parcel| !parcel.size_guessed);
        let cubic_metres: f64 = measured.map(|parcel| parcel.volume() as f64 / 1e9).sum();
        let parts = [
            (routes > 1).then(|| say!("reading-routes", count = routes)),
            Some(words::parcels(self.parcels.len())),
            Some(words::stops(stops)),
            Some(match weight > Weight::ZERO {
                true => decimal(weight),
                false => say!("reading-no-weights").to_owned(),
            }),
            Some(match cubic_metres > 0.0 {
                true => decimal(format!("{cubic_metres:.2} m³")),
                false => say!("reading-no-sizes").to_owned(),
            }),
        ];
        parts.into_iter().flatten().join(", ")
    }

    /// Each as its id, and what else is known of it.
    pub fn first_parcels(&self) -> impl Iterator<Item = (&str, String)> {
        self.parcels.iter().take(PARCELS_SHOWN).map(|parcel| {
            let parts = [
                Some(say!("stop", number = parcel.stop)),
                match parcel.size_guessed {
                    true => parcel.weight.map(decimal),
                    false => Some(words::measures(parcel)),
                },
                Some(parcel.address.clone()).filter(|address| !address.is_empty()),
            ];
            (parcel.id.as_str(), parts.into_iter().flatten().join(", "))
        })
    }

    /// What a command tells its user: the warnings, how a new kind of file was read, and the notes.
    pub fn remarks(&self) -> Vec<String> {
        let column = |Reading { header, key, units }: &Reading| match units.is_empty() {
            true => format!("{key}={}", quoted(header)),
            false => format!(
                "{key}={} in {}",
                quoted(header),
                units.iter().map(|unit| unit.symbol()).join("/")
            ),
        };
        let account = self.is_new_kind.then(|| {
            let mut first =
                self.first_parcels().map(|(id, rest)| format!("{} ({rest})", quoted(id)));
            let columns = self.readings.iter().map(column).join(", ");
            [
                format!("read as {columns}; --column and --units change that"),
                format!("that makes {}", self.totals()),
                format!("it begins with {}", first.join(", ")),
            ]
        });
        let (warnings, notes): (Vec<_>, Vec<_>) =
            self.notes.iter().cloned().partition(|note| warning_in(note).is_some());
        warnings.into_iter().chain(account.into_iter().flatten()).chain(notes).collect()
    }
}
