//! Loadings whose rows cannot be read. Lists pass over them, so that each costs only itself.

use std::collections::BTreeMap;
use std::fmt;

use chrono::NaiveDate;
use itertools::Itertools;

use super::changes::Edition;
use super::{Loading, LoadingId, Result, Store, StoreError, Tick, yesterday};
use crate::model::Plan;

/// Goes among a harmed loading's notes, so that whoever opens it later is told too.
pub(super) const NOTE: &str = "the store was damaged, and part of this route's record is lost; \
    compare the van with its checklist";
pub(super) const ADD_NOTE: &str = "UPDATE loadings
    SET notes = json_insert(iif(json_valid(notes), notes, '[]'), '$[#]', ?1)
    WHERE id = ?2 AND NOT (json_valid(notes) AND instr(notes, ?1))";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unreadable {
    pub id: LoadingId,
    pub route: String,
    pub day: Option<NaiveDate>,
    /// What is aboard, if that can still be read.
    pub ticks: Option<Vec<Tick>>,
    cause: String,
}

/// What this terminal has come across.
#[derive(Debug, Default)]
pub(super) struct Findings {
    unreadable: BTreeMap<LoadingId, Unreadable>,
    untold: BTreeMap<LoadingId, String>,
}

impl Unreadable {
    /// Whether someone may still be loading it.
    fn is_current(&self) -> bool {
        self.day.is_none_or(|day| day >= yesterday())
    }

    fn mended(&self, ticks: usize) -> String {
        let Self { route, cause, .. } = self;
        format!(
            "Route {route} had a damaged row ({cause}), and goes on by its plan. Ticks kept: \
             {ticks}. Compare the van and its piles with the checklist."
        )
    }

    fn replaced(&self) -> String {
        let Self { route, cause, .. } = self;
        format!(
            "Route {route} could not be read ({cause}), and starts afresh with no ticks and other \
             places. Check the van: what is aboard has to be loaded again."
        )
    }
}

impl fmt::Display for Unreadable {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let day = self.day.map(|day| format!(" of {day}")).unwrap_or_default();
        write!(out, "Route {}{day} cannot be read ({}). ", self.route, self.cause)?;
        match self.ticks.as_ref().map(Vec::len) {
            Some(ticks @ 1..) => {
                write!(out, "Ticks kept: {ticks}. Open its route file in the same van to go on.")
            }
            _ => write!(out, "Plan it again, and check its van."),
        }
    }
}

impl Store {
    /// The damage that this terminal has found and not told yet, in words.
    pub fn take_damage_report(&mut self) -> Option<String> {
        let routes = std::mem::take(&mut self.findings.get_mut().untold).into_values();
        let report = self.repair.take().iter().map(ToString::to_string).chain(routes).join("\n");
        Some(report).filter(|it| !it.is_empty())
    }

    /// Those that a list has passed over so far, and that nobody has planned again.
    pub fn passed_over(&self) -> Vec<Unreadable> {
        self.findings.borrow().unreadable.values().cloned().collect()
    }

    /// Those of this route that someone may still be loading, the latest first.
    pub fn unreadable_of(&self, route: &str) -> Result<Vec<Unreadable>> {
        let query = "SELECT id FROM loadings WHERE route = ? AND day >= ?";
        self.loadings(query, [route, &yesterday().to_string()], &[])?;
        let passed_over = self.passed_over().into_iter().rev();
        Ok(passed_over.filter(|it| it.route == route && it.is_current()).collect())
    }

    /// Reads every loading of every day.
    pub fn all_unreadable(&self) -> Result<Vec<Unreadable>> {
        for id in self.column::<i64>("SELECT id FROM loadings", [])? {
            self.loadings("SELECT id FROM loadings WHERE id = ?", [id], &[])?;
        }
        Ok(self.passed_over())
    }

    /// Gives a loading whose plan is lost one in which all that is ticked stays where it is.
    pub fn restore(&self, lost: &Unreadable, plan: &Plan) -> Result<()> {
        let is_restored = self.atomically(|| -> Result<_> {
            // Another terminal may have been first.
            if self.loading(lost.id).is_ok() {
                return Ok(false);
            }
            let query = "SELECT revision FROM plans WHERE loading = ? ORDER BY revision";
            let last = self.column(query, [lost.id.0])?.pop();
            let (vehicle, _) = last.and_then(|it| self.vehicle(it).ok()).unwrap_or_default();
            let keys = lost.ticks.iter().flatten().map(|tick| tick.vehicle);
            let vehicle_key = keys.max().unwrap_or_default();
            self.add_plan(lost.id, plan, &Edition { vehicle, vehicle_key, ..Edition::default() })?;
            self.mend(lost.id).map(|_| true)
        });
        match is_restored {
            // It is past mending, so the route begins afresh.
            Ok(false) | Err(StoreError::Unreadable(_)) => return Ok(()),
            other => other?,
        };
        let Unreadable { route, cause, .. } = lost;
        let news = format!(
            "Route {route} could not be read ({cause}), and is planned again round what is \
             aboard. Changes made by hand are lost."
        );
        self.findings.borrow_mut().unreadable.remove(&lost.id);
        self.tell(lost.id, news);
        Ok(())
    }

    /// Has the next damage report say this of the loading, and nothing earlier.
    pub(super) fn tell(&self, id: LoadingId, news: String) {
        self.findings.borrow_mut().untold.insert(id, news);
    }

    /// Nothing if the fault lies with this loading alone and cannot be mended. It is then noted.
    pub(super) fn unless_damaged(
        &self,
        id: LoadingId,
        fetched: Result<Loading>,
    ) -> Result<Option<Loading>> {
        let known = self.findings.borrow_mut().unreadable.remove(&id);
        let (cause, may_be_mended) = match fetched {
            Err(StoreError::Unreadable(cause)) => (cause, known.is_none()),
            Err(StoreError::Damaged(cause)) => (cause, false),
            // It was listed in the same snapshot.
            Err(StoreError::Removed) => ("its plan is lost".into(), false),
            sound => return sound.map(Some),
        };
        if self.is_planned_again(id) {
            known.inspect(|lost| self.tell(id, lost.replaced()));
            return Ok(None);
        }
        let found = self.describe(id, cause);
        if may_be_mended && let Ok(loading) = self.mend(id) {
            self.tell(id, found.mended(loading.ticks.len()));
            return Ok(Some(loading));
        }
        // A past day's damage is for the board to show, not for every loader at every start.
        if known.is_none() && found.is_current() {
            self.tell(id, found.to_string());
        }
        self.findings.borrow_mut().unreadable.insert(id, found);
        Ok(None)
    }

    fn is_planned_again(&self, id: LoadingId) -> bool {
        let query = "SELECT new.id FROM loadings AS old JOIN loadings AS new USING (day, route)
            WHERE old.id = ? AND new.id > old.id";
        self.column::<i64>(query, [id.0]).is_ok_and(|later| !later.is_empty())
    }

    fn describe(&self, id: LoadingId, cause: String) -> Unreadable {
        let text = |column| -> Option<String> {
            self.column(&format!("SELECT {column} FROM loadings WHERE id = ?"), [id.0]).ok()?.pop()
        };
        Unreadable {
            id,
            route: text("route").unwrap_or_else(|| format!("number {}", id.0)),
            day: text("day").and_then(|day| day.parse().ok()),
            ticks: self.ticks(id, "unload IS NULL ORDER BY number").ok(),
            cause: cause.lines().next().unwrap_or_default().into(),
        }
    }
}
