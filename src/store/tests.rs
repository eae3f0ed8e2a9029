//! The store, through its own interface.

use std::{fs, thread};

use tempfile::TempDir;

use super::file::FILE_NAME;
use super::*;
use crate::draw::fixtures::round;
use crate::geometry::Y;
use crate::model::{Parcel, StepRef};

fn step(step: usize) -> StepRef {
    StepRef { load: 0, step }
}

fn route(name: &str) -> Origin {
    Origin { route: name.into(), ..Origin::default() }
}

fn begun() -> (TempDir, Store, Loading) {
    let home = TempDir::new().unwrap();
    let store = Store::open(home.path()).unwrap();
    let loading = store.begin(&route("114"), &round()).unwrap();
    (home, store, loading)
}

fn ids(ticks: &[Tick]) -> Vec<&str> {
    ticks.iter().map(|tick| &*tick.parcel).collect()
}

/// The first parcel gets another place.
fn moving_the_first(unload: &[&str]) -> Change {
    let mut plan = round();
    let place = &mut plan.loads[0].steps[0].place;
    *place = place.spanning(Y, 2500, 3000);
    let unload = unload.iter().map(|&id| id.into()).collect();
    Change {
        what: "P1 moves".into(),
        plan,
        unload,
        refused: Vec::new(),
        is_reread: false,
        other_vehicle: None,
    }
}

#[test]
fn the_same_route_in_the_same_van_resumes() {
    let (home, store, mut loading) = begun();
    store.tick(&mut loading, &[step(2), step(0)]).unwrap();
    let aside = Aside { parcel: "P5".into(), pile: 2 };
    store.set_aside(&mut loading, &aside).unwrap();
    drop(store);

    let store = Store::open(home.path()).unwrap();
    let resumed = store.begin(&route("114"), &moving_the_first(&[]).plan).unwrap();
    assert_eq!((resumed.id, &*resumed.plan), (loading.id, &round()));
    assert_eq!(resumed.aboard(), [step(2), step(0)]);
    assert_eq!(resumed.set_aside, [aside]);
    assert_ne!(store.begin(&route("115"), &round()).unwrap().id, loading.id);
}

#[test]
fn two_terminals_that_write_at_once_tick_each_step_once() {
    let (home, store, loading) = begun();
    let terminal = || {
        let store = Store::open(home.path()).unwrap();
        let mut loading = store.loading(loading.id).unwrap();
        let was_first = |&at: &usize| match store.tick(&mut loading, &[step(at)]) {
            Err(StoreError::AlreadyTicked(_)) => false,
            ticked => ticked.map(|()| true).unwrap(),
        };
        (0..8).filter(was_first).count()
    };
    let ticked = thread::scope(|scope| {
        [scope.spawn(terminal), scope.spawn(terminal)].map(|thread| thread.join().unwrap())
    });
    assert_eq!(ticked[0] + ticked[1], 8);
    assert!(store.loading(loading.id).unwrap().is_finished());
}

#[test]
fn a_tick_for_a_plan_that_has_changed_is_refused() {
    let (_home, store, mut loading) = begun();
    let mut stale = loading.clone();
    store.revise(&mut loading, &moving_the_first(&[])).unwrap();
    assert!(matches!(store.tick(&mut stale, &[step(0)]), Err(StoreError::Outdated)));
    assert_eq!((stale.revision, stale.ticks.len()), (loading.revision, 0));
}

#[test]
fn a_change_never_moves_a_parcel_that_stays_aboard() {
    let (_home, store, mut loading) = begun();
    let mut seen = loading.clone();
    store.tick(&mut loading, &[step(0), step(1)]).unwrap();
    assert!(matches!(store.revise(&mut seen, &moving_the_first(&[])), Err(StoreError::Overtaken)));
    assert_eq!(*seen.plan, round());

    store.revise(&mut loading, &moving_the_first(&["P1"])).unwrap();
    assert_eq!((ids(&loading.ticks), ids(&loading.to_unload)), (vec!["P2"], vec!["P1"]));
    store.undo_change(&mut loading, &round(), &[]).unwrap();
    assert_eq!((ids(&loading.ticks), &*loading.plan), (vec!["P1", "P2"], &round()));
    assert_eq!(loading.last_change, None);
}

#[test]
fn changes_to_two_loadings_are_stored_both_or_neither() {
    let (_home, store, first) = begun();
    let mut second = store.begin(&route("115"), &round()).unwrap();
    store.close(&mut second).unwrap();
    let side = |seen: &Loading| Side { seen: seen.clone(), change: moving_the_first(&[]) };
    let refused = store.move_parcels(&side(&first), &side(&second));
    assert!(matches!(refused, Err(StoreError::Closed)));
    assert_eq!(store.loading(first.id).unwrap().revision, first.revision);
}

#[test]
fn rereading_a_route_keeps_what_was_changed_by_hand() {
    let (_home, store, mut loading) = begun();
    let mut plan = round();
    plan.parcels[0].stop = 500;
    store.revise(&mut loading, &Change { plan, ..moving_the_first(&[]) }).unwrap();
    let mut listed = round().parcels;
    assert!(loading.agrees_with(&listed));
    listed.push(Parcel::new("NEW", [100; 3]));
    let merged = loading.merged_with(&listed);
    assert_eq!(merged.len(), listed.len());
    assert!(merged.iter().any(|parcel| parcel.id == "P1" && parcel.stop == 500));
}

#[test]
fn a_full_disk_stores_nothing_and_shows_nothing_as_done() {
    let (_home, store, mut loading) = begun();
    store.tick(&mut loading, &[step(0)]).unwrap();
    store.connection.pragma_update(None, "max_page_count", 1).unwrap();
    let mut change = moving_the_first(&["P1"]);
    change.plan.parcels[1].note = "long ".repeat(5000);
    assert!(matches!(store.revise(&mut loading, &change), Err(StoreError::DiskFull)));
    assert_eq!((ids(&loading.ticks), &*loading.plan), (vec!["P1"], &round()));

    store.connection.pragma_update(None, "max_page_count", 1000).unwrap();
    store.revise(&mut loading, &change).unwrap();
}

#[test]
fn a_store_that_cannot_be_written_shows_no_tick_as_done() {
    let (_home, store, mut loading) = begun();
    store.connection.pragma_update(None, "query_only", true).unwrap();
    assert!(matches!(store.tick(&mut loading, &[step(0)]), Err(StoreError::ReadOnly)));
    assert_eq!(loading.ticks, []);
}

#[test]
fn a_store_from_a_newer_release_is_left_alone() {
    let (home, store, _) = begun();
    store.connection.pragma_update(None, "user_version", 99).unwrap();
    drop(store);
    let bytes = || fs::read(home.path().join(FILE_NAME)).unwrap();
    let before = bytes();
    assert!(matches!(Store::open(home.path()), Err(StoreError::Newer(99))));
    assert_eq!(bytes(), before);
}

fn opened_whole(example: &[u8]) -> (TempDir, Store) {
    let home = TempDir::new().unwrap();
    fs::write(home.path().join(FILE_NAME), example).unwrap();
    let store = Store::open(home.path()).unwrap();
    assert_eq!(store.repair, None);
    (home, store)
}

/// The file was written by the first release. It must open in every later one, so never renew it.
#[test]
fn a_store_of_format_1_opens_and_takes_more_ticks() {
    let (_home, store) = opened_whole(include_bytes!("../../tests/stored/progress-format-1.db"));
    assert_eq!(store.setting("van").unwrap().as_deref(), Some("van"));

    let mut loading = store.loadings_on(store.days().unwrap()[0]).unwrap().remove(0);
    assert_eq!((&*loading.route, loading.step_count()), ("short-route", 25));
    assert_eq!(loading.aboard(), (0..5).map(step).collect::<Vec<_>>());
    assert_eq!(loading.set_aside.len(), 1);
    assert_eq!(loading.last_change.as_deref(), Some("LATE-1 is added"));
    assert_eq!(store.plan_before(&loading).unwrap().unwrap().plan.parcels.len(), 24);
    store.tick(&mut loading, &[step(5)]).unwrap();
}

/// As for format 1: never renew the file.
#[test]
fn a_store_of_format_2_opens_whole_and_takes_more_ticks() {
    let (_home, store) = opened_whole(include_bytes!("../../tests/stored/progress-format-2.db"));

    let mut loading = store.loadings_on(store.days().unwrap()[0]).unwrap().remove(0);
    assert_eq!((&*loading.route, &*loading.vehicle.number), ("mixed-day", "12"));
    assert_eq!((loading.ticks.len(), loading.plan.pickups.len()), (70, 7));
    assert_eq!(loading.ticks.iter().filter(|tick| tick.is_elsewhere).count(), 1);
    assert_eq!((loading.set_aside.len(), loading.refused.len(), loading.taught.len()), (2, 1, 1));
    assert!(store.plan_before(&loading).unwrap().is_some());
    let aboard = loading.aboard();
    let next = (0..).map(step).find(|at| !aboard.contains(at)).unwrap();
    store.tick(&mut loading, &[next]).unwrap();
}

/// As for format 1: never renew the file.
#[test]
fn a_store_of_format_3_opens_with_its_zones_and_units_and_takes_more_ticks() {
    let (_home, store) = opened_whole(include_bytes!("../../tests/stored/progress-format-3.db"));

    let mut loading = store.loadings_on(store.days().unwrap()[0]).unwrap().remove(0);
    let units: Vec<_> = loading.choices.units.iter().map(|unit| unit.symbol()).collect();
    assert_eq!((units, loading.ticks.len()), (vec!["in", "lb"], 2));
    assert_eq!(loading.plan.zoning.as_ref().map(|zoning| zoning.full.len()), Some(1));
    let aboard = loading.aboard();
    let next = (0..).map(step).find(|at| !aboard.contains(at)).unwrap();
    store.tick(&mut loading, &[next]).unwrap();
}

#[test]
fn an_older_store_is_copied_aside_and_a_migration_that_fails_leaves_no_trace() {
    let home = TempDir::new().unwrap();
    let path = home.path().join(FILE_NAME);
    fs::write(&path, include_bytes!("../../tests/stored/progress-format-1.db")).unwrap();
    let format = |path: &std::path::Path| -> i64 {
        let connection = Connection::open(path).unwrap();
        connection.pragma_query_value(None, "user_version", |row| row.get(0)).unwrap()
    };
    let alter = |how| Connection::open(&path).unwrap().execute_batch(how).unwrap();
    alter("ALTER TABLE set_aside ADD pile");
    Store::open(home.path()).unwrap_err();
    alter("ALTER TABLE set_aside DROP pile");
    fs::write(home.path().join("progress.partial"), "a copy that was cut short").unwrap();
    for _ in 0..2 {
        assert_eq!(Store::open(home.path()).unwrap().days().unwrap().len(), 1);
    }
    let files = fs::read_dir(home.path()).unwrap().map(|entry| entry.unwrap().path());
    let copies: Vec<_> = files.filter(|it| it.to_string_lossy().contains(".format-1-")).collect();
    assert_eq!(copies.iter().map(|copy| format(copy)).collect::<Vec<_>>(), [1]);
    assert_eq!(format(&path), migration::FORMAT);
}

#[test]
fn rearranging_keeps_one_plan_and_refuses_ticks_for_the_old_places() {
    let (_home, store, mut loading) = begun();
    let mut stale = loading.clone();
    for plan in [moving_the_first(&[]).plan, round(), moving_the_first(&[]).plan] {
        store.rearrange(&mut loading, plan).unwrap();
    }
    let rows = store.connection.query_row("SELECT count(*) FROM plans", [], |row| row.get(0));
    assert_eq!(rows, Ok(1));
    assert!(matches!(store.tick(&mut stale, &[step(0)]), Err(StoreError::Outdated)));
    store.tick(&mut loading, &[step(0)]).unwrap();
    assert!(matches!(store.rearrange(&mut loading, round()), Err(StoreError::Overtaken)));
}
