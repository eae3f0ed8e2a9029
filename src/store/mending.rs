//! Makes a loading readable again whose plan is sound, at the least loss, and with all its ticks.

use itertools::Itertools;
use rusqlite::params;

use super::unreadable::{ADD_NOTE, NOTE};
use super::{Loading, LoadingId, Result, Store, steps_by_id};
use crate::files::table::listed;
use crate::model::StepRef;

/// Each gives up one part of the loading `?1`. Of two that would do, the later one is used.
const REMEDIES: [&str; 16] = [
    "DELETE FROM set_aside WHERE loading = ?1",
    "UPDATE set_aside SET pile = 1 WHERE loading = ?1 AND pile NOT BETWEEN 1 AND 9999",
    "DELETE FROM taught WHERE loading = ?1",
    "UPDATE loadings SET route = 'recovered-' || id WHERE id = ?1",
    "UPDATE loadings SET day = date('now', 'localtime') WHERE id = ?1",
    "UPDATE loadings SET source = NULL WHERE id = ?1",
    "UPDATE loadings SET notes = '[]' WHERE id = ?1",
    "UPDATE loadings SET closed_at = NULL WHERE id = ?1",
    "UPDATE loadings SET moved_away = '{}' WHERE id = ?1",
    "UPDATE loadings SET belt_empty = 0 WHERE id = ?1",
    "UPDATE handouts SET since = strftime('%FT%TZ') WHERE loading = ?1",
    "UPDATE plans SET change = NULL, moved_with = NULL, edition = NULL WHERE loading = ?1",
    "UPDATE plans SET by_hand = '[]' WHERE loading = ?1",
    "UPDATE plans SET refused = '[]' WHERE loading = ?1",
    "UPDATE plans SET fleet_number = '', dock = '', driver = '' WHERE loading = ?1",
    "UPDATE plans SET vehicle = (SELECT coalesce(max(vehicle), 0) FROM ticks WHERE loading = ?1)
        WHERE loading = ?1",
];

impl Store {
    /// If that cannot be done, nothing is changed.
    pub(super) fn mend(&self, id: LoadingId) -> Result<Loading> {
        self.atomically(|| {
            self.connection.execute_batch("SAVEPOINT mending")?;
            let mended = self.with_fewest_remedies(id);
            let end = if mended.is_ok() { "" } else { "ROLLBACK TO mending;" };
            self.connection.execute_batch(&format!("{end} RELEASE mending"))?;
            mended
        })
    }

    fn with_fewest_remedies(&self, id: LoadingId) -> Result<Loading> {
        let aboard = self.delete_unreadable_ticks(id)?;
        self.try_out(id, &REMEDIES)?;
        let mut needed = REMEDIES.to_vec();
        for remedy in REMEDIES {
            let others = needed.iter().copied().filter(|&other| other != remedy).collect_vec();
            if self.try_out(id, &others).is_ok() {
                needed = others;
            }
        }
        let mut loading = self.after_remedies(id, &needed)?;
        let steps = steps_by_id(&loading.plan);
        let lost = aboard.iter().filter_map(|id| steps.get(id.as_str())).copied().collect_vec();
        self.tick_again(&mut loading, &lost).map(|()| loading)
    }

    /// Records steps that have no tick, though the other ticks prove them done.
    pub fn restore_ticks(&self, loading: &mut Loading, lost: &[StepRef]) -> Result<()> {
        self.atomically(|| self.tick_again(loading, lost))?;
        let ids = lost.iter().map(|&at| loading.plan.parcel_at(at).id.clone());
        let news = format!(
            "Route {} had lost the ticks of {}. Loaded parcels stand on or in front of those, so \
             they are ticked again. Compare the van with its checklist.",
            loading.route,
            listed(ids)
        );
        self.tell(loading.id, news);
        Ok(())
    }

    /// Ticks steps whose ticks were lost, and notes the damage. When those went in is not known,
    /// so all ticks take the plan's order, which is a possible one.
    fn tick_again(&self, loading: &mut Loading, lost: &[StepRef]) -> Result<()> {
        self.connection.execute(ADD_NOTE, params![NOTE, loading.id.0])?;
        if !lost.is_empty() {
            self.tick(loading, lost)?;
            let to_the_end = "UPDATE ticks SET number = (SELECT max(number) + 1 FROM ticks)
                WHERE loading = ? AND parcel = ?";
            for (at, _) in loading.plan.steps() {
                let parcel = &loading.plan.parcel_at(at).id;
                self.connection.execute(to_the_end, params![loading.id.0, parcel])?;
            }
        }
        self.refresh(loading)
    }

    /// Returns the ids of those parcels, as far as they stand where the plan has them.
    fn delete_unreadable_ticks(&self, id: LoadingId) -> Result<Vec<String>> {
        let mut aboard = Vec::new();
        for number in self.column::<i64>("SELECT number FROM ticks WHERE loading = ?", [id.0])? {
            if self.ticks(id, &format!("number = {number}")).is_err() {
                let query = "SELECT parcel FROM ticks WHERE number = ? AND unload IS NULL";
                aboard.extend(self.column(query, [number]).unwrap_or_default());
                self.connection.execute("DELETE FROM ticks WHERE number = ?", [number])?;
            }
        }
        Ok(aboard)
    }

    /// Fails unless these remedies would make the loading readable. It leaves no trace.
    fn try_out(&self, id: LoadingId, remedies: &[&str]) -> Result<()> {
        self.connection.execute_batch("SAVEPOINT trial")?;
        let read = self.after_remedies(id, remedies);
        self.connection.execute_batch("ROLLBACK TO trial; RELEASE trial")?;
        read.map(drop)
    }

    fn after_remedies(&self, id: LoadingId, remedies: &[&str]) -> Result<Loading> {
        for remedy in remedies {
            self.connection.execute(remedy, [id.0])?;
        }
        self.loading(id)
    }
}
