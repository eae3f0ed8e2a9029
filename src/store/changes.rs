//! New loadings, new plans for them, and going back to the plan before.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::Arc;

use chrono::NaiveDate;
use rusqlite::params;
use serde_json::json;

use super::loading::differing_ids;
use super::{Loading, LoadingId, Refusal, Result, Store, StoreError, VehicleKey, steps_by_id};
use crate::files;
use crate::files::table::Choices;
use crate::model::{By, Plan, Vehicle};

/// Where a new loading's parcels came from, and what they go in.
#[derive(Clone, Debug, Default)]
pub struct Origin {
    pub route: String,
    pub source: Option<PathBuf>,
    /// How the source was read.
    pub choices: Choices,
    pub notes: Vec<String>,
    pub vehicle: Vehicle,
    /// The delivery day, if someone chose it.
    pub day: Option<NaiveDate>,
}

/// A new plan for a loading.
#[derive(Clone, Debug)]
pub struct Change {
    /// In a few words, such as "3S0012 is missing".
    pub what: String,
    pub plan: Plan,
    /// The ids of loaded parcels that must come out first, in this order.
    pub unload: Vec<String>,
    pub refused: Vec<Refusal>,
    /// The parcels differ because the route file was read again, not by anyone's hand.
    pub is_reread: bool,
    /// The load goes over to this one.
    pub other_vehicle: Option<Vehicle>,
}

/// What is stored beside a plan.
#[derive(Default)]
pub(super) struct Edition<'a> {
    /// What made it, if that can be undone.
    pub change: Option<&'a str>,
    pub moved_with: Option<LoadingId>,
    pub by_hand: BTreeSet<String>,
    pub refused: &'a [Refusal],
    pub vehicle: Vehicle,
    pub vehicle_key: VehicleKey,
}

impl Store {
    /// Stores a plan as a loading. If the route is [there already](Store::resumable), that loading
    /// is returned instead: as it is if work on it has begun, or else with this plan.
    pub fn begin(&self, origin: &Origin, plan: &Plan) -> Result<Loading> {
        let Origin { route, day, vehicle, .. } = origin;
        let id = self.atomically(|| -> Result<_> {
            let mut edition = Edition { vehicle: vehicle.clone(), ..Edition::default() };
            let id = match self.resumable(route, &plan.van.name, &plan.round(), *day)? {
                Some(found) if found.is_begun() => return Ok(found.id),
                Some(untouched) => {
                    if !vehicle.is_numbered()
                        && untouched.vehicle.is_numbered()
                        && untouched.plan.van.name == plan.van.name
                    {
                        edition.vehicle = untouched.vehicle.clone();
                    }
                    if *untouched.plan == *plan && untouched.vehicle == edition.vehicle {
                        return Ok(untouched.id);
                    }
                    untouched.id
                }
                None => self.add_loading(route, day.map_or_else(|| self.usual_day(), Ok)?)?,
            };
            let source = origin.source.as_ref().map(|path| path.to_string_lossy());
            let query = "UPDATE loadings SET source = ?, choices = ?, notes = ? WHERE id = ?";
            let (choices, notes) = (origin.choices.to_json(), json!(origin.notes).to_string());
            self.connection.execute(query, params![source, choices, notes, id.0])?;
            self.add_plan(id, plan, &edition)?;
            Ok(id)
        })?;
        self.loading(id)
    }

    pub(super) fn add_loading(&self, route: &str, day: NaiveDate) -> Result<LoadingId> {
        let query = "INSERT INTO loadings (day, route, notes) VALUES (?, ?, '[]')";
        self.connection.execute(query, [&day.to_string(), route])?;
        Ok(LoadingId(self.connection.last_insert_rowid()))
    }

    /// Accepts a change that was worked out from `loading` as it was seen. It can be undone.
    pub fn revise(&self, loading: &mut Loading, change: &Change) -> Result<()> {
        self.advance(loading, |seen| self.apply(seen, change, None))
    }

    /// Gives what is still to come other places or another order. That is no change to undo, and
    /// the store does not grow by it.
    pub fn rearrange(&self, loading: &mut Loading, plan: Plan) -> Result<()> {
        loading.revision = self.atomically(|| {
            self.expect_open_and_unmoved(loading)?;
            self.settle_ticks(loading, &plan, &[])?;
            self.replace_plan(loading.revision, &loading.plan, &plan)
        })?;
        loading.plan = Arc::new(plan);
        Ok(())
    }

    /// Records where parcels did not fit, with the plan as it is.
    pub fn note_refusals(&self, loading: &mut Loading, refused: &[Refusal]) -> Result<()> {
        self.advance(loading, |seen| {
            let query = "UPDATE plans SET refused = ? WHERE revision = ?";
            Ok(self
                .connection
                .execute(query, params![as_json(refused), seen.revision])
                .map(drop)?)
        })
    }

    /// Takes the last change back. `plan` is [`Store::plan_before`], or that made anew round what
    /// is aboard. Of all that is in the van, just `unload` comes out.
    pub fn undo_change(&self, loading: &mut Loading, plan: &Plan, unload: &[String]) -> Result<()> {
        self.advance(loading, |seen| {
            let before = self.revision_before(seen)?.ok_or(StoreError::Outdated)?;
            let query = "DELETE FROM plans WHERE loading = ? AND revision > ?";
            self.connection.execute(query, [seen.id.0, before])?;
            self.replace_plan(before, &self.plan(before)?, plan)?;
            let query = "UPDATE ticks SET unload = NULL WHERE loading = ?";
            self.connection.execute(query, [seen.id.0])?;
            self.index_labels(seen.id, plan)?;
            self.settle_ticks(seen, plan, unload)
        })
    }

    /// Says more, or something else, about the vehicle that the load is in already.
    pub fn name_vehicle(&self, loading: &mut Loading, vehicle: &Vehicle) -> Result<()> {
        self.advance(loading, |Loading { id, vehicle_key, .. }| {
            let query = "UPDATE plans SET fleet_number = ?, dock = ?, driver = ?
                WHERE loading = ? AND vehicle = ?";
            let Vehicle { number, dock, driver } = vehicle;
            let values = params![number, dock, driver, id.0, vehicle_key.0];
            Ok(self.connection.execute(query, values).map(drop)?)
        })
    }

    /// Removes a loading that was planned by mistake, with its ticks.
    pub fn remove(&self, id: LoadingId) -> Result<()> {
        self.connection.execute("DELETE FROM loadings WHERE id = ?", [id.0])?;
        Ok(())
    }

    pub(super) fn apply(
        &self,
        seen: &Loading,
        change: &Change,
        moved_with: Option<LoadingId>,
    ) -> Result<()> {
        let mut by_hand = seen.by_hand.clone();
        if !change.is_reread {
            by_hand.extend(differing_ids(&seen.plan.round(), &change.plan.round()));
        }
        let (vehicle, vehicle_key) = match &change.other_vehicle {
            Some(other) => (other.clone(), seen.next_vehicle_key()),
            None => (seen.vehicle.clone(), seen.vehicle_key),
        };
        // Choosing how to load, before any work, does not begin the load.
        let is_a_choice = !seen.is_begun() && seen.plan.by() != change.plan.by();
        let (what, refused) = ((!is_a_choice).then_some(&*change.what), &change.refused);
        let edition = Edition { change: what, moved_with, by_hand, refused, vehicle, vehicle_key };
        self.add_plan(seen.id, &change.plan, &edition)?;
        self.settle_ticks(seen, &change.plan, &change.unload)
    }

    /// Marks what must come out, and makes sure that all else stands where `plan` has it: another
    /// terminal may have ticked or unticked a parcel while the plan was being made.
    fn settle_ticks(&self, seen: &Loading, plan: &Plan, unload: &[String]) -> Result<()> {
        let query = "UPDATE ticks
            SET unload = (SELECT coalesce(max(unload), 0) + 1 FROM ticks WHERE loading = ?1)
            WHERE loading = ?1 AND parcel = ?2 AND unload IS NULL";
        for parcel in unload {
            self.connection.execute(query, params![seen.id.0, parcel])?;
        }
        // By zone, a tote that was filled here is no step any more, but need not come out.
        let totes =
            seen.plan.parcels.iter().filter(|tote| tote.is_tote_to_fill() && plan.by() == By::Zone);
        for tote in totes {
            let query = "DELETE FROM ticks WHERE loading = ? AND parcel = ? AND unload IS NULL";
            self.connection.execute(query, params![seen.id.0, tote.id])?;
        }
        let query = "SELECT vehicle FROM plans WHERE loading = ? ORDER BY revision DESC LIMIT 1";
        let vehicle = VehicleKey(self.connection.query_row(query, [seen.id.0], |row| row.get(0))?);
        let steps = steps_by_id(plan);
        let all_in_place = self.ticks(seen.id, "unload IS NULL")?.iter().all(|tick| {
            let step = steps.get(tick.parcel.as_str()).filter(|_| tick.vehicle == vehicle);
            step.is_some_and(|&at| tick.agrees_with(plan, at))
        });
        if all_in_place { Ok(()) } else { Err(StoreError::Overtaken) }
    }

    pub(super) fn add_plan(&self, id: LoadingId, plan: &Plan, edition: &Edition) -> Result<()> {
        let Edition { change, moved_with, by_hand, refused, vehicle, vehicle_key } = edition;
        self.connection.execute(
            "INSERT INTO plans (loading, van, change, moved_with, by_hand, refused,
                fleet_number, dock, driver, vehicle, steps, plan)
             VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            params![
                id.0,
                plan.van.name,
                change,
                moved_with.map(|other| other.0),
                json!(by_hand).to_string(),
                as_json(refused),
                vehicle.number,
                vehicle.dock,
                vehicle.driver,
                vehicle_key.0,
                plan.steps().count() as i64,
                files::plan::to_json(plan)
            ],
        )?;
        self.index_labels(id, plan)
    }

    /// Puts `plan` in the place of the row that holds `old`, under a new revision, which it returns.
    fn replace_plan(&self, revision: i64, old: &Plan, plan: &Plan) -> Result<i64> {
        let query = "SELECT fingerprint FROM plans WHERE revision = ?";
        let first: Option<i64> = self.connection.query_row(query, [revision], |row| row.get(0))?;
        self.connection.execute(
            "INSERT INTO plans (loading, van, change, moved_with, by_hand, refused,
                fleet_number, dock, driver, vehicle, edition, fingerprint, steps, plan)
             SELECT loading, van, change, moved_with, by_hand, refused,
                fleet_number, dock, driver, vehicle, coalesce(edition, revision), ?, ?, ?
             FROM plans WHERE revision = ?",
            params![
                first.unwrap_or_else(|| fingerprint(old)),
                plan.steps().count() as i64,
                files::plan::to_json(plan),
                revision
            ],
        )?;
        let new = self.connection.last_insert_rowid();
        self.connection.execute("DELETE FROM plans WHERE revision = ?", [revision])?;
        Ok(new)
    }
}

fn as_json(refused: &[Refusal]) -> String {
    json!(refused.iter().map(|(id, place)| (id, place.lo, place.hi)).collect::<Vec<_>>())
        .to_string()
}

/// Recognises a plan that scans have since rearranged. It is stored, so it is FNV-1a for good.
pub(super) fn fingerprint(plan: &Plan) -> i64 {
    digest(&files::plan::to_json(plan))
}

pub(super) fn digest(text: &str) -> i64 {
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    text.bytes().fold(0xcbf2_9ce4_8422_2325, mix).cast_signed()
}
