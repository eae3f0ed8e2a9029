//! What the user says about a table that cannot be told from it, and the memory of that.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::field::Field;
use super::numbers::DecimalMark;
use crate::files::units::{Dimension, Unit};
use crate::files::{FileError, disk, limits};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Choices {
    /// A field's key with the header of its column, or `#3` for the third, or nothing for none.
    pub columns: Vec<(String, String)>,
    /// For the lengths and the weights that name no unit.
    pub units: Vec<Unit>,
    pub decimal_mark: Option<DecimalMark>,
    pub weights: Option<WeightOf>,
}

/// What a weight is of, in a row that stands for several parcels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum WeightOf {
    Parcel,
    Row,
}

impl Choices {
    /// As the store keeps them beside a route. Nothing if nothing was chosen.
    pub fn to_json(&self) -> Option<String> {
        (*self != Self::default()).then(|| Remembered::json(&[], self))
    }

    pub fn from_json(json: &str) -> Option<Self> {
        Remembered::choices_in(json.as_bytes(), &[])
    }

    pub(super) fn column_for(&self, field: &Field) -> Option<&str> {
        let is_for_it = |key: &str| key == field.key || field.has_key(key);
        self.columns.iter().rev().find(|(key, _)| is_for_it(key)).map(|(_, header)| header.as_str())
    }

    pub fn unit_for(&self, dimension: Dimension) -> Option<Unit> {
        self.units.iter().rev().find(|unit| unit.dimension == dimension).copied()
    }

    /// These choices, and the earlier ones where these say nothing.
    pub(super) fn over(&self, earlier: Self) -> Self {
        let is_open = |(key, _): &(String, String)| self.columns.iter().all(|(own, _)| own != key);
        let open_columns = earlier.columns.into_iter().filter(is_open);
        let open_units =
            earlier.units.into_iter().filter(|unit| self.unit_for(unit.dimension).is_none());
        Self {
            columns: open_columns.chain(self.columns.clone()).collect(),
            units: open_units.chain(self.units.clone()).collect(),
            decimal_mark: self.decimal_mark.or(earlier.decimal_mark),
            weights: self.weights.or(earlier.weights),
        }
    }
}

const FORMAT: u32 = 1;

/// One file for each header, so that two terminals never overwrite each other's choices.
#[derive(Serialize, Deserialize)]
struct Remembered {
    format: u32,
    header: Vec<String>,
    columns: Vec<(String, String)>,
    units: Vec<String>,
    decimal_mark: Option<DecimalMark>,
    #[serde(skip_serializing_if = "Option::is_none")]
    weights: Option<WeightOf>,
}

impl Remembered {
    fn json(header: &[String], choices: &Choices) -> String {
        let remembered = Self {
            format: FORMAT,
            header: header.to_vec(),
            columns: choices.columns.clone(),
            units: choices.units.iter().map(|unit| unit.symbol().to_owned()).collect(),
            decimal_mark: choices.decimal_mark,
            weights: choices.weights,
        };
        serde_json::to_string(&remembered).expect("plain data is always valid JSON")
    }

    fn choices_in(json: &[u8], header: &[String]) -> Option<Choices> {
        let stored: Self = serde_json::from_slice(json).ok()?;
        (stored.format == FORMAT && stored.header == header).then(|| Choices {
            columns: stored.columns,
            units: stored.units.iter().filter_map(|symbol| Unit::named(symbol)).collect(),
            decimal_mark: stored.decimal_mark,
            weights: stored.weights,
        })
    }
}

pub(super) fn remember(header: &[String], choices: &Choices) -> Result<(), FileError> {
    disk::write_with_folders(&path_for(header)?, Remembered::json(header, choices).as_bytes())
}

/// The choices for this header and their file. One that cannot be read is as good as none: the
/// user is asked again.
pub(super) fn recall(header: &[String]) -> Option<(Choices, PathBuf)> {
    let path = path_for(header).ok()?;
    Some((Remembered::choices_in(&disk::read(&path, limits::MB).ok()?, header)?, path))
}

/// Named by the FNV-1a hash, which unlike the standard library's is the same in every release.
fn path_for(header: &[String]) -> Result<PathBuf, FileError> {
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
    let hash = header.join("\n").bytes().fold(0xCBF2_9CE4_8422_2325, mix);
    Ok(disk::home()?.join("columns").join(format!("{hash:016x}.json")))
}
