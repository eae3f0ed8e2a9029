//! How far a driver has got, so that the driver's view opens where it was left.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use serde_json::json;

use super::{LoadingId, Result, Store};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Drive {
    /// The id of a parcel for the stop that was on screen.
    pub at: String,
    pub delivered: BTreeSet<String>,
}

impl Store {
    /// It is only a bookmark, so one that cannot be read counts as none.
    pub fn drive(&self, loading: LoadingId) -> Result<Drive> {
        let stored = self.setting(&name(loading))?;
        Ok(stored.and_then(|text| serde_json::from_str(&text).ok()).unwrap_or_default())
    }

    pub fn remember_drive(&self, loading: LoadingId, drive: &Drive) -> Result<()> {
        self.remember(&name(loading), &json!(drive).to_string())
    }
}

fn name(LoadingId(id): LoadingId) -> String {
    format!("drive of {id}")
}
