//! Progress: ticks, the set-aside list, and closing a load.

use rusqlite::{OptionalExtension, params};
use serde_json::json;

use super::{Aside, Loading, Result, Store, StoreError, now};
use crate::model::StepRef;

impl Store {
    /// Records that these steps are done. If another terminal was first with one, none is ticked.
    pub fn tick(&self, loading: &mut Loading, steps: &[StepRef]) -> Result<()> {
        self.advance(loading, |seen @ Loading { id, plan, .. }| {
            self.expect_open_and_unmoved(seen)?;
            let mut insert = self.connection.prepare_cached(
                "INSERT OR IGNORE INTO ticks (loading, parcel, at, load, place, zone, vehicle)
                 VALUES (?, ?, ?, ?, ?, ?, ?)",
            )?;
            for &at in steps {
                let (parcel, place) = (&plan.parcel_at(at).id, plan.step(at).place);
                let corners = json!([place.lo, place.hi]).to_string();
                let zone = plan.zone_at(at).to_string();
                let (load, vehicle) = (at.load as i64, seen.vehicle_key.0);
                if insert.execute(params![id.0, parcel, now(), load, corners, zone, vehicle])? == 0
                {
                    return Err(StoreError::AlreadyTicked(parcel.clone()));
                }
                let query = "DELETE FROM set_aside WHERE loading = ? AND parcel = ?";
                self.connection.execute(query, params![id.0, parcel])?;
                self.note_arrival(seen, parcel)?;
            }
            Ok(())
        })
    }

    /// Records that the parcels with these ids are not in the van, or no longer.
    pub fn untick(&self, loading: &mut Loading, parcels: &[String]) -> Result<()> {
        self.advance(loading, |Loading { id, .. }| {
            let query = "DELETE FROM ticks WHERE loading = ? AND parcel = ?";
            for parcel in parcels {
                self.connection.execute(query, params![id.0, parcel])?;
            }
            Ok(())
        })
    }

    /// A parcel that is in a pile already stays in that one.
    pub fn set_aside(&self, loading: &mut Loading, Aside { parcel, pile }: &Aside) -> Result<()> {
        self.advance(loading, |Loading { id, .. }| {
            let query = "INSERT OR IGNORE INTO set_aside (loading, parcel, pile) VALUES (?, ?, ?)";
            Ok(self.connection.execute(query, params![id.0, parcel, pile]).map(drop)?)
        })
    }

    /// Takes back every tick, and keeps the plan.
    pub fn start_again(&self, loading: &mut Loading) -> Result<()> {
        self.advance(loading, |Loading { id, .. }| {
            self.connection.execute("DELETE FROM ticks WHERE loading = ?", [id.0])?;
            self.connection.execute("DELETE FROM set_aside WHERE loading = ?", [id.0])?;
            self.connection.execute("UPDATE loadings SET belt_empty = 0 WHERE id = ?", [id.0])?;
            Ok(())
        })
    }

    pub fn close(&self, loading: &mut Loading) -> Result<()> {
        self.advance(loading, |Loading { id, .. }| {
            let query = "UPDATE loadings SET closed_at = ? WHERE id = ?";
            Ok(self.connection.execute(query, params![now(), id.0]).map(drop)?)
        })
    }

    pub fn reopen(&self, loading: &mut Loading) -> Result<()> {
        let query = "UPDATE loadings SET closed_at = NULL WHERE id = ?";
        self.connection.execute(query, [loading.id.0])?;
        self.refresh(loading)
    }

    /// Writes to an open loading whose plan nobody has changed since. Afterwards `loading` shows what
    /// is stored, so a write that failed never shows as done.
    pub(super) fn advance(
        &self,
        loading: &mut Loading,
        work: impl FnOnce(&Loading) -> Result<()>,
    ) -> Result<()> {
        let written = self.atomically(|| {
            self.expect_open_and_current(loading)?;
            work(loading)
        });
        let refreshed = self.refresh(loading);
        written.and(refreshed)
    }

    /// Returns the plan's revision, which scans may have moved on.
    pub(super) fn expect_open_and_current(&self, seen: &Loading) -> Result<i64> {
        let query = "SELECT revision, coalesce(edition, revision), closed_at IS NOT NULL,
                EXISTS (SELECT 1 FROM handouts WHERE loading = id AND state IN ('out', 'returned'))
            FROM loadings JOIN plans ON loading = id WHERE id = ? ORDER BY revision DESC LIMIT 1";
        let stored: Option<(i64, i64, bool, bool)> =
            self.connection.query_row(query, [seen.id.0], |row| row.try_into()).optional()?;
        match stored.ok_or(StoreError::Removed)? {
            (.., true) => Err(StoreError::HandedOut),
            (.., true, _) => Err(StoreError::Closed),
            (_, edition, ..) if edition != seen.edition => Err(StoreError::Outdated),
            (revision, ..) => Ok(revision),
        }
    }

    /// For a write that relies on the places seen.
    pub(super) fn expect_open_and_unmoved(&self, seen: &Loading) -> Result<()> {
        let is_unmoved = self.expect_open_and_current(seen)? == seen.revision;
        is_unmoved.then_some(()).ok_or(StoreError::Outdated)
    }
}
