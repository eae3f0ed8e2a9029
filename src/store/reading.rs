//! Finds loadings and reads them.

use std::path::PathBuf;
use std::sync::Arc;

use chrono::{DateTime, NaiveDate};
use rusqlite::types::FromSql;
use rusqlite::{Params, Row};
use serde::de::DeserializeOwned;

use super::changes::fingerprint;
use super::{
    Aside, Loading, LoadingId, Refusal, Result, Store, StoreError, Tick, Time, VehicleKey, damaged,
};
use crate::files;
use crate::files::table::Choices;
use crate::geometry::{Cuboid, Point};
use crate::model::{Plan, Vehicle};

/// What undoing the last change would go back to.
pub struct Earlier {
    pub plan: Plan,
    pub refused: Vec<Refusal>,
    pub vehicle: VehicleKey,
}

impl Store {
    pub fn loading(&self, id: LoadingId) -> Result<Loading> {
        self.read(|| self.fetch(id, None))
    }

    /// Catches up with all writes. The plan is parsed again only if it has changed.
    pub fn refresh(&self, loading: &mut Loading) -> Result<()> {
        *loading = self.read(|| self.fetch(loading.id, Some(loading)))?;
        Ok(())
    }

    /// Every day that has loadings, the latest first.
    pub fn days(&self) -> Result<Vec<NaiveDate>> {
        let query = "SELECT DISTINCT day FROM loadings WHERE day = date(day) ORDER BY day DESC";
        Ok(self.column::<String>(query, [])?.iter().filter_map(|day| day.parse().ok()).collect())
    }

    /// In the order in which they were planned.
    pub fn loadings_on(&self, day: NaiveDate) -> Result<Vec<Loading>> {
        self.refreshed_day(day, &[])
    }

    /// As [`Store::loadings_on`], without parsing again the plans that `known` has.
    pub fn refreshed_day(&self, day: NaiveDate, known: &[Loading]) -> Result<Vec<Loading>> {
        self.loadings("SELECT id FROM loadings WHERE day = ? ORDER BY id", [day.to_string()], known)
    }

    /// Those whose ids `query` selects, but for any that [cannot be read](Store::passed_over).
    pub(super) fn loadings(
        &self,
        query: &str,
        values: impl Params,
        known: &[Loading],
    ) -> Result<Vec<Loading>> {
        let fetched: Vec<_> = self.read(|| {
            let ids = self.column(query, values)?.into_iter().map(LoadingId);
            let fetch = |id| self.fetch(id, known.iter().find(|loading| loading.id == id));
            Ok(ids.map(|id| (id, fetch(id))).collect())
        })?;
        let sound = fetched.into_iter().map(|(id, loading)| self.unless_damaged(id, loading));
        sound.filter_map(Result::transpose).collect()
    }

    pub fn plan_before(&self, loading: &Loading) -> Result<Option<Earlier>> {
        let read = |revision| {
            let (_, vehicle) = self.vehicle(revision)?;
            Ok(Earlier { plan: self.plan(revision)?, refused: self.refused(revision)?, vehicle })
        };
        self.read(|| self.revision_before(loading)?.map(read).transpose())
    }

    pub(super) fn revision_before(&self, loading: &Loading) -> Result<Option<i64>> {
        self.expect_open_and_current(loading)?;
        let query = "SELECT revision FROM plans WHERE loading = ?
            ORDER BY revision DESC LIMIT 1 OFFSET 1";
        Ok(self.column(query, [loading.id.0])?.pop().filter(|_| loading.last_change.is_some()))
    }

    /// Whether this is the loading's plan, or one that it came from.
    pub fn has_had(&self, loading: &Loading, plan: &Plan) -> Result<bool> {
        let revisions =
            self.column("SELECT revision FROM plans WHERE loading = ?", [loading.id.0])?;
        // Storing may round a plan's figures, so it is compared as it would be read back.
        let plan = files::plan::from_json(&files::plan::to_json(plan)).map_err(damaged)?;
        let query = "SELECT 1 FROM plans WHERE loading = ? AND fingerprint = ?";
        if self.connection.prepare(query)?.exists([loading.id.0, fingerprint(&plan)])? {
            return Ok(true);
        }
        for revision in revisions {
            if self.plan(revision).is_ok_and(|it| it == plan) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn fetch(&self, id: LoadingId, known: Option<&Loading>) -> Result<Loading> {
        let mut statement = self.connection.prepare_cached(
            "SELECT day, route, source, choices, notes, closed_at, revision, change, by_hand,
                moved_with, moved_away, belt_empty,
                coalesce(edition, revision) AS edition,
                (SELECT since FROM handouts WHERE loading = id AND state IN ('out', 'returned'))
                    AS handed_out_at,
                EXISTS (SELECT 1 FROM handouts WHERE loading = id AND state IN ('held', 'returned'))
                    AS is_borrowed
             FROM loadings JOIN plans ON loading = id WHERE id = ? ORDER BY revision DESC LIMIT 1",
        )?;
        let mut rows = statement.query([id.0])?;
        let row = rows.next()?.ok_or(StoreError::Removed)?;
        let revision = row.get("revision")?;
        let plan = match known.filter(|known| known.revision == revision) {
            Some(known) => Arc::clone(&known.plan),
            None => Arc::new(self.plan(revision)?),
        };
        let (vehicle, vehicle_key) = self.vehicle(revision)?;
        Ok(Loading {
            id,
            vehicle,
            vehicle_key,
            day: row.get::<_, String>("day")?.parse().map_err(damaged)?,
            route: row.get("route")?,
            source: row.get::<_, Option<String>>("source")?.map(PathBuf::from),
            choices: row
                .get_ref("choices")?
                .as_str()
                .ok()
                .and_then(Choices::from_json)
                .unwrap_or_default(),
            notes: json(row, "notes")?,
            plan,
            revision,
            edition: row.get("edition")?,
            last_change: row.get("change")?,
            moved_with: row.get::<_, Option<i64>>("moved_with")?.map(LoadingId),
            moved_away: json(row, "moved_away")?,
            is_belt_empty: row.get("belt_empty")?,
            ticks: self.ticks(id, "unload IS NULL ORDER BY number")?,
            to_unload: self.ticks(id, "unload IS NOT NULL ORDER BY unload")?,
            set_aside: self.piled(id)?,
            refused: self.refused(revision)?,
            taught: self.taught(id)?,
            closed_at: row.get::<_, Option<String>>("closed_at")?.map(time).transpose()?,
            handed_out_at: row.get::<_, Option<String>>("handed_out_at")?.map(time).transpose()?,
            is_borrowed: row.get("is_borrowed")?,
            by_hand: json(row, "by_hand")?,
        })
    }

    pub(super) fn vehicle(&self, revision: i64) -> Result<(Vehicle, VehicleKey)> {
        let query = "SELECT fleet_number, dock, driver, vehicle FROM plans WHERE revision = ?";
        let (number, dock, driver, key) =
            self.connection.prepare_cached(query)?.query_row([revision], |row| row.try_into())?;
        Ok((Vehicle { number, dock, driver }, VehicleKey(key)))
    }

    fn refused(&self, revision: i64) -> Result<Vec<Refusal>> {
        let query = "SELECT refused FROM plans WHERE revision = ?";
        let listed: Vec<(String, Point, Point)> =
            self.connection.query_row_and_then(query, [revision], |row| json(row, 0))?;
        Ok(listed.into_iter().map(|(id, lo, hi)| (id, Cuboid { lo, hi })).collect())
    }

    pub(super) fn plan(&self, revision: i64) -> Result<Plan> {
        let query = "SELECT plan FROM plans WHERE revision = ?";
        let text: String = self.connection.query_row(query, [revision], |row| row.get(0))?;
        files::plan::from_json(&text).map_err(damaged)
    }

    pub(super) fn ticks(&self, id: LoadingId, which: &str) -> Result<Vec<Tick>> {
        let query = format!(
            "SELECT parcel, at, load, place, zone, elsewhere, vehicle FROM ticks
             WHERE loading = ? AND {which}"
        );
        let mut statement = self.connection.prepare_cached(&query)?;
        let ticks = statement.query_and_then([id.0], |row| {
            let [lo, hi] = json(row, 3)?;
            Ok(Tick {
                parcel: row.get(0)?,
                at: time(row.get(1)?)?,
                load: row.get::<_, u32>(2)? as usize,
                place: Cuboid { lo, hi },
                zone: row.get(4)?,
                is_elsewhere: row.get(5)?,
                vehicle: VehicleKey(row.get(6)?),
            })
        })?;
        ticks.collect()
    }

    fn piled(&self, id: LoadingId) -> Result<Vec<Aside>> {
        let query = "SELECT parcel, pile FROM set_aside WHERE loading = ? ORDER BY number";
        let mut statement = self.connection.prepare_cached(query)?;
        let aside = |row: &Row| Ok(Aside { parcel: row.get(0)?, pile: row.get(1)? });
        Ok(statement.query_map([id.0], aside)?.collect::<rusqlite::Result<_>>()?)
    }

    pub(super) fn column<T: FromSql>(&self, query: &str, values: impl Params) -> Result<Vec<T>> {
        let mut statement = self.connection.prepare_cached(query)?;
        let found = statement.query_map(values, |row| row.get(0))?;
        Ok(found.collect::<rusqlite::Result<_>>()?)
    }
}

fn json<T: DeserializeOwned>(row: &Row, column: impl rusqlite::RowIndex) -> Result<T> {
    serde_json::from_str(row.get_ref(column)?.as_str().map_err(damaged)?).map_err(damaged)
}

fn time(text: String) -> Result<Time> {
    DateTime::parse_from_rfc3339(&text).map_err(damaged)
}
