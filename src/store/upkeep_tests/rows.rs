//! Rows that SQLite reads, but that make no sense.

use super::*;

#[test]
fn a_row_that_cannot_be_read_costs_only_its_own_route_and_is_told_once() {
    let faults = [
        ("UPDATE plans SET plan = '{\"format\": 1, \"loa' WHERE loading = 2", "Ticks kept: 5"),
        ("UPDATE plans SET plan = '{\"format\": 99}' WHERE loading = 2", "update stowplan"),
        ("UPDATE plans SET plan = x'ff00' WHERE loading = 2", "Ticks kept: 5"),
        ("DELETE FROM plans WHERE loading = 2", "its plan is lost"),
        (
            "UPDATE ticks SET at = '' WHERE loading = 2; DELETE FROM plans WHERE loading = 2",
            "check its van",
        ),
    ];
    for (fault, told) in faults {
        let (home, store, loadings) = depot(3);
        store.connection.execute_batch(fault).unwrap();
        drop(store);
        let mut store = Store::open(home.path()).unwrap();
        assert_eq!((store.in_sight(&[]).unwrap().len(), store.days().unwrap()), (2, vec![today()]));
        let report = store.take_damage_report().unwrap();
        assert!(report.starts_with("Route R1 ") && report.contains(told), "{fault}: {report}");
        assert_eq!(store.loadings_on(today()).unwrap().len(), 2);
        assert_eq!(store.take_damage_report(), None);
        assert!(is_whole(&store, &loadings[0]) && is_whole(&store, &loadings[2]));
    }
}

#[test]
fn a_bad_row_beside_a_sound_plan_costs_neither_a_tick_nor_a_place() {
    let faults = [
        "UPDATE set_aside SET pile = -5",
        "UPDATE set_aside SET parcel = x'ff'",
        "INSERT INTO taught VALUES (1, x'ff', 'P1')",
        "UPDATE ticks SET at = 'noon'",
        "UPDATE ticks SET place = '[', load = -1 WHERE number = 2",
        "UPDATE loadings SET notes = '[', moved_away = '', belt_empty = 'yes', source = x'ff'",
        "UPDATE loadings SET day = 'soon'",
        "UPDATE plans SET by_hand = '', refused = '', dock = x'ff', vehicle = -1, edition = 'x'",
    ];
    let places = |loading: &Loading| {
        let ticks = loading.ticks.iter().map(|tick| (tick.parcel.clone(), tick.place));
        ticks.collect::<std::collections::BTreeMap<_, _>>()
    };
    for fault in faults {
        let (_home, mut store, mut loadings) = depot(1);
        let was = &mut loadings[0];
        store.set_aside(was, &Aside { parcel: "P7".into(), pile: 3 }).unwrap();
        store.connection.execute_batch(fault).unwrap();
        let now = store.in_sight(&[]).unwrap().pop().unwrap_or_else(|| panic!("{fault}"));
        assert_eq!((&now.plan, places(&now)), (&was.plan, places(was)), "{fault}");
        assert_eq!(now.notes, [unreadable::NOTE]);
        assert!(fault.contains("set_aside") || now.set_aside == was.set_aside, "{fault}");
        assert!(store.take_damage_report().unwrap().contains("Ticks kept: 5."), "{fault}");
    }
}

#[test]
fn a_route_that_starts_afresh_does_not_claim_to_have_kept_its_ticks() {
    let (_home, mut store, _) = depot(1);
    store.connection.execute_batch("UPDATE plans SET plan = ''").unwrap();
    let origin = Origin { route: "R0".into(), ..Origin::default() };
    let mut other_round = round();
    other_round.parcels.iter_mut().for_each(|parcel| parcel.id.push('X'));
    crate::depot::opening::begin(&store, &origin, other_round).unwrap();
    let report = store.take_damage_report().unwrap();
    assert!(report.contains("starts afresh") && !report.contains("Ticks kept"), "{report}");
}

#[test]
fn loaders_are_not_told_of_a_past_day_or_of_a_route_that_was_planned_again() {
    let (home, store, _) = depot(2);
    let faults = "UPDATE plans SET plan = '';
        UPDATE loadings SET day = date(day, '-3 days') WHERE route = 'R0'";
    store.connection.execute_batch(faults).unwrap();
    store.begin(&Origin { route: "R1".into(), ..Origin::default() }, &round()).unwrap();

    let mut store = Store::open(home.path()).unwrap();
    let routes: Vec<_> = store.all_unreadable().unwrap().into_iter().map(|it| it.route).collect();
    assert_eq!((routes, store.take_damage_report()), (vec!["R0".into()], None));
}

#[test]
fn a_setting_that_cannot_be_read_is_not_set() {
    let (_home, store, _) = depot(0);
    store.connection.execute_batch("INSERT INTO settings VALUES ('van', x'ff')").unwrap();
    assert_eq!(store.setting("van").unwrap(), None);
}

#[test]
fn a_restored_loading_keeps_its_ticks_and_says_that_it_was_damaged() {
    let (_home, store, loadings) = depot(1);
    store.connection.execute_batch("UPDATE plans SET plan = ''").unwrap();
    let lost = store.unreadable_of("R0").unwrap().remove(0);
    store.restore(&lost, &loadings[0].plan).unwrap();
    assert!(is_whole(&store, &loadings[0]) && store.passed_over().is_empty());
    assert_eq!(store.loading(lost.id).unwrap().notes, [unreadable::NOTE]);
}
