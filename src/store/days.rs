//! Delivery days: which loadings are current, and which one a route goes on with.

use chrono::{Days, Local, NaiveDate, TimeDelta, Timelike};
use itertools::Itertools;
use rusqlite::params;
use rustc_hash::FxHashSet;

use super::{Loading, Result, Store, today, yesterday};
use crate::model::Parcel;

/// The setting with the hour from which new loads are for the next day.
const EVENING: &str = "next day from";
/// An unfinished load that is older than this is found through the board.
const IN_SIGHT: Days = Days::new(14);
/// Longer than a night's work, and shorter than the wait for the same round on the next day.
const SHIFT: TimeDelta = TimeDelta::hours(16);
/// Holds for a row of `loadings` with steps still to do.
const UNFINISHED: &str = "((SELECT steps FROM plans WHERE loading = id ORDER BY revision DESC)
    > (SELECT count(*) FROM ticks WHERE loading = id)
    OR EXISTS (SELECT 1 FROM ticks WHERE loading = id AND unload IS NOT NULL))";

impl Store {
    /// The delivery day of a new load for which nobody has chosen one.
    pub fn usual_day(&self) -> Result<NaiveDate> {
        let (evening, now) = (self.evening()?, Local::now());
        Ok(now.date_naive() + Days::new(evening.is_some_and(|hour| now.hour() >= hour).into()))
    }

    /// The hour from which that is the next day, if the depot has set one.
    pub fn evening(&self) -> Result<Option<u32>> {
        Ok(self.setting(EVENING)?.and_then(|hour| hour.parse().ok()))
    }

    pub fn set_evening(&self, hour: Option<u32>) -> Result<()> {
        self.remember(EVENING, &hour.map(|hour| hour.to_string()).unwrap_or_default())
    }

    /// The days in sight that have unfinished loads, each with how many, the earliest first.
    pub fn unfinished_days(&self) -> Result<Vec<(NaiveDate, usize)>> {
        let query = format!(
            "SELECT day FROM loadings WHERE day >= ? AND closed_at IS NULL AND {UNFINISHED}
             ORDER BY day"
        );
        let days: Vec<String> = self.column(&query, [(today() - IN_SIGHT).to_string()])?;
        let days = days.iter().filter_map(|day| day.parse().ok()).dedup_with_count();
        Ok(days.map(|(count, day)| (day, count)).collect())
    }

    /// The day that the depot is at work on: the next one with unfinished loads, or else a night's
    /// work that midnight has overtaken.
    pub fn working_day(&self) -> Result<NaiveDate> {
        let days = self.unfinished_days()?.into_iter().map(|(day, _)| day);
        let recent = days.filter(|&day| day >= today() - Days::new(1));
        Ok(recent.min_by_key(|&day| (day < today(), day)).unwrap_or_else(today))
    }

    /// The loadings that are not closed: all from yesterday on, and the unfinished ones before
    /// that. With them, all that have yet to be handed or taken back. The plans that `known` has
    /// are not parsed again.
    pub fn in_sight(&self, known: &[Loading]) -> Result<Vec<Loading>> {
        let (query, days) = in_sight_query();
        self.loadings(&query, days, known)
    }

    /// The loading that opening this route goes on with, even if the file has changed in part. It
    /// is in the van of this name, has been given a vehicle, or is begun. Without a `day`, any may do.
    pub fn resumable(
        &self,
        route: &str,
        van: &str,
        parcels: &[Parcel],
        day: Option<NaiveDate>,
    ) -> Result<Option<Loading>> {
        let may_go_on = |loading: &Loading| {
            loading.plan.van.name == van || loading.vehicle.is_numbered() || loading.is_begun()
        };
        self.latest_like(route, may_go_on, parcels, day)
    }

    /// As [`Store::resumable`], in any van. Another route may share its name, but not its parcels.
    pub fn on_the_board(
        &self,
        route: &str,
        parcels: &[Parcel],
        day: Option<NaiveDate>,
    ) -> Result<Option<Loading>> {
        self.latest_like(route, |_| true, parcels, day)
    }

    fn latest_like(
        &self,
        route: &str,
        may_go_on: impl Fn(&Loading) -> bool,
        parcels: &[Parcel],
        day: Option<NaiveDate>,
    ) -> Result<Option<Loading>> {
        let query = "SELECT id FROM loadings WHERE route = ? AND day = coalesce(?, day)
            ORDER BY day DESC, id DESC LIMIT 8";
        let found = self.loadings(query, params![route, day.map(|it| it.to_string())], &[])?;
        let day = day.map_or_else(|| self.usual_day(), Ok)?;
        let ids: FxHashSet<_> = parcels.iter().map(|parcel| &parcel.id).collect();
        // What was moved to another route must not be planned here a second time.
        let shared = |it: &Loading| {
            let own = it.plan.goods().map(|parcel| &parcel.id).chain(it.moved_away.keys());
            own.filter(|id| ids.contains(id)).count()
        };
        let goes_on = |it: &Loading| match it.day == day {
            true => shared(it) > 0,
            // A parcel that was not delivered is on the next day's route too.
            false => 2 * shared(it) > parcels.len() && is_current(it, parcels),
        };
        let claim = |loading: &Loading| {
            let is_the_same_round = 2 * shared(loading) > parcels.len();
            let is_under_way =
                loading.is_begun() && !loading.is_finished() && loading.closed_at.is_none();
            let is_being_loaded = is_the_same_round && is_under_way && loading.day == day;
            let is_recent = is_the_same_round && loading.day >= yesterday();
            (is_being_loaded, is_recent, shared(loading), loading.id)
        };
        Ok(found.into_iter().filter(may_go_on).filter(goes_on).max_by_key(claim))
    }

    pub fn set_day(&self, loading: &mut Loading, day: NaiveDate) -> Result<()> {
        self.advance(loading, |Loading { id, .. }| {
            let query = "UPDATE loadings SET day = ? WHERE id = ?";
            Ok(self.connection.execute(query, params![day.to_string(), id.0]).map(drop)?)
        })
    }
}

/// Selects the ids for [`Store::in_sight`], given the two days that come with it.
pub(super) fn in_sight_query() -> (String, [String; 2]) {
    let query = format!(
        "SELECT id, day FROM loadings WHERE day >= ? AND closed_at IS NULL
            AND (day >= ? OR {UNFINISHED})
         UNION
         SELECT id, day FROM handouts CROSS JOIN loadings
            WHERE id = loading AND state IN ('out', 'held')
         ORDER BY day, id"
    );
    let days = [IN_SIGHT, Days::new(1)].map(|back| (today() - back).to_string());
    (query, days)
}

/// Whether a load of another day is still what its route's file stands for. Some rounds have the
/// same ids every day, so one that is done with must not be.
fn is_current(loading: &Loading, listed: &[Parcel]) -> bool {
    let last_work = loading.ticks.iter().map(|tick| tick.at).chain(loading.closed_at).max();
    let is_open = loading.closed_at.is_none() && !loading.is_finished();
    match last_work {
        _ if loading.day > today() => true,
        Some(at) if Local::now().fixed_offset() - at < SHIFT => true,
        Some(_) => is_open && loading.agrees_with(listed),
        None => loading.day >= today() - Days::new(1),
    }
}

#[cfg(test)]
mod tests {
    use tempfile::TempDir;

    use super::*;
    use crate::draw::fixtures::round;
    use crate::model::{Plan, Vehicle};
    use crate::store::Origin;

    fn begin(store: &Store, day: Option<NaiveDate>, plan: &Plan) -> Loading {
        store.begin(&Origin { route: "114".into(), day, ..Origin::default() }, plan).unwrap()
    }

    fn tick(store: &Store, loading: &mut Loading, count: usize) {
        let steps: Vec<_> = round().steps().map(|(at, _)| at).take(count).collect();
        store.tick(loading, &steps).unwrap();
    }

    fn days_ago(days: u64) -> Option<NaiveDate> {
        Some(today() - Days::new(days))
    }

    #[test]
    fn midnight_neither_hides_a_load_nor_lets_it_begin_again() {
        for ticks in [0, 3, 8] {
            let home = TempDir::new().unwrap();
            let store = Store::open(home.path()).unwrap();
            let mut evening = begin(&store, days_ago(1), &round());
            tick(&store, &mut evening, ticks);
            assert_eq!(store.in_sight(&[]).unwrap().len(), 1);
            assert_eq!(begin(&store, None, &round()).id, evening.id);
            store.close(&mut evening).unwrap();
            assert_eq!(store.in_sight(&[]).unwrap().len(), 0);
            assert_eq!(begin(&store, None, &round()).id, evening.id);
            assert_ne!(begin(&store, days_ago(0), &round()).id, evening.id);
        }
    }

    #[test]
    fn of_an_earlier_shift_only_an_unfinished_load_stays_in_sight_and_resumes() {
        for (ticks, goes_on) in [(3, true), (8, false)] {
            let home = TempDir::new().unwrap();
            let store = Store::open(home.path()).unwrap();
            let mut old = begin(&store, days_ago(3), &round());
            tick(&store, &mut old, ticks);
            store.connection.execute("UPDATE ticks SET at = '2020-02-29T05:00:00Z'", []).unwrap();
            assert_eq!(store.in_sight(&[]).unwrap().len(), usize::from(goes_on));
            assert_eq!(begin(&store, None, &round()).id == old.id, goes_on);
        }
    }

    #[test]
    fn a_parcel_that_comes_back_does_not_make_two_days_one() {
        let home = TempDir::new().unwrap();
        let store = Store::open(home.path()).unwrap();
        let next_round = crate::depot::fixtures::renamed(round());
        let mut first = begin(&store, days_ago(1), &round());
        tick(&store, &mut first, 8);
        let second = begin(&store, None, &next_round);
        let third = begin(&store, today().succ_opt(), &round());
        assert_eq!((second.day, third.ticks.len()), (today(), 0));
        assert_eq!(begin(&store, None, &next_round).id, second.id);
        assert_eq!(begin(&store, None, &round()).id, third.id);
    }

    #[test]
    fn the_load_that_is_under_way_today_comes_before_one_of_another_day() {
        for (other_day, ticks) in [(days_ago(2000), 3), (days_ago(2000), 8), (days_ago(1), 3)] {
            let home = TempDir::new().unwrap();
            let store = Store::open(home.path()).unwrap();
            let mut todays = begin(&store, None, &round());
            tick(&store, &mut todays, ticks);
            tick(&store, &mut begin(&store, other_day, &round()), 1);
            assert_eq!(begin(&store, None, &round()).id, todays.id);
        }
    }

    #[test]
    fn after_the_depot_s_evening_hour_a_new_load_is_for_the_next_day() {
        let home = TempDir::new().unwrap();
        let store = Store::open(home.path()).unwrap();
        store.set_evening(Some(0)).unwrap();
        assert_eq!(begin(&store, None, &round()).day, today() + Days::new(1));
    }

    #[test]
    fn the_working_day_is_the_next_with_something_to_load() {
        let home = TempDir::new().unwrap();
        let store = Store::open(home.path()).unwrap();
        begin(&store, days_ago(3), &round());
        assert_eq!(store.working_day().unwrap(), today());
        for day in [days_ago(1), today().succ_opt(), days_ago(0)] {
            begin(&store, day, &round());
            assert_eq!(store.working_day().ok(), day);
        }
        tick(&store, &mut begin(&store, days_ago(0), &round()), 8);
        assert_eq!(store.working_day().ok(), today().succ_opt());
    }

    #[test]
    fn a_route_that_has_its_vehicle_is_found_under_any_profile() {
        let home = TempDir::new().unwrap();
        let store = Store::open(home.path()).unwrap();
        let origin =
            Origin { route: "114".into(), vehicle: Vehicle::numbered("12"), ..Origin::default() };
        store.begin(&origin, &round()).unwrap();
        let found = store.resumable("114", "Other", &round().parcels, None).unwrap();
        assert_eq!(found.unwrap().vehicle_name(), "12");
    }
}
