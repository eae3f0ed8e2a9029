//! What the store knows of a loading's vehicles, besides the one that it is in.

use super::{Loading, Result, Store, Tick};
use crate::model::Van;

impl Store {
    /// The other open routes of the loading's day, each with its fleet number.
    pub fn vehicles_beside(&self, asking: &Loading) -> Result<Vec<(String, String)>> {
        let mut statement = self.connection.prepare(
            "SELECT route, fleet_number, max(revision) FROM loadings JOIN plans ON loading = id
             WHERE day = ? AND id != ? AND closed_at IS NULL GROUP BY id",
        )?;
        let routes = statement.query_map((asking.day.to_string(), asking.id.0), |row| {
            Ok((row.get(0)?, row.get(1)?))
        })?;
        Ok(routes.flatten().collect())
    }

    /// The profile of the vehicle that a parcel was put in. After an undo or a hand-out no plan may
    /// have that any more, and then the present one stands in for it.
    pub fn van_holding(&self, loading: &Loading, tick: &Tick) -> Van {
        let query =
            "SELECT revision FROM plans WHERE loading = ? AND vehicle = ? ORDER BY revision";
        let earlier_plan = || {
            let last = self.column(query, (loading.id.0, tick.vehicle.0)).ok()?.pop()?;
            self.plan(last).ok()
        };
        let earlier = (tick.vehicle != loading.vehicle_key).then(earlier_plan).flatten();
        earlier.as_ref().unwrap_or(&loading.plan).van_of(tick.load).clone()
    }
}
