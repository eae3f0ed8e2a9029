use std::fs;

use insta::assert_snapshot;
use itertools::iproduct;
use tempfile::tempdir;

use super::*;

#[test]
fn problems_come_first_and_then_routes_by_number() {
    let mut trial = board_of_three();
    let screens = [(80, 24), (26, 12), (120, 10)].map(|(w, h)| body(trial.resize(w, h)));
    assert_snapshot!(screens.join("\n\n"));
}

#[test]
fn any_size_shows_a_long_name_in_wide_letters_without_a_panic() {
    let mut trial = board_of([(&"東京".repeat(30), row_of_cubes("1", 2, 4))]);
    for (width, height) in iproduct!((0..130).step_by(3), [0, 1, 3, 5, 12]) {
        let screen = trial.resize(width, height).screen();
        assert!(width < 26 || height < 12 || screen.matches("0 of 2").count() == 2, "{screen}");
    }
}

#[test]
fn it_follows_a_loader_in_another_terminal() {
    let mut trial = board_of_three();
    tick(&trial, "10");
    trial.wait().shows("1 of 3 loading").shows("1 of 7");
    tick(&trial, "10");
    tick(&trial, "10");
    trial.wait().shows("3 of 3  loaded");
}

#[test]
fn a_closed_load_has_a_record_and_reopens_only_when_confirmed() {
    let mut trial = board_of_three();
    tick(&trial, "11");
    trial.wait().press(Key::F(4)).shows("1 parcel loaded, 2 left behind, 1 not loaded.");
    trial
        .shows(">2 Leave it as it is")
        .choose(1)
        .shows("Closed on")
        .shows("LATE1, stop 9: left behind, no room");
    trial.shows("11-P2, stop 1: not loaded").shows("F1  11-P1, stop 2");
    trial.press(Key::Enter).press(Key::F(3)).shows("11 is closed; reopen it first");
    trial.press(Key::F(4)).choose(2);
    assert!(stored(&trial.store(), "11").closed_at.is_some());
    trial.press(Key::F(4)).choose(1).shows("11 is open again").shows("1 of 2 loading");
}

#[test]
fn the_export_has_each_parcel_once_and_never_replaces_a_file() {
    let (mut trial, folder) = (board_of_three(), tempdir().unwrap());
    trial.press(Key::F(7)).type_in("no such folder\n").shows("is no folder");
    tick(&trial, "9");
    trial.type_in(&format!("{}\n", folder.path().display())).shows("Written to");
    // The folder is remembered.
    trial.press(Key::F(7)).press(Key::Enter).press(Key::F(6)).press(Key::F(2));

    let read = |name: String| fs::read_to_string(folder.path().join(name)).unwrap();
    let table = read(format!("day-{}.csv", today()));
    assert_eq!(table, read(format!("day-{}-2.csv", today())));
    let outcomes = [",loaded,", ",not loaded,", ",left behind,no room,"];
    assert_eq!(outcomes.map(|outcome| table.matches(outcome).count()), [1, 6, 2]);
    assert!(read(format!("11-{}.html", today())).contains("<h1><span>Route 11</span>"));
}

#[test]
fn a_route_changes_van_or_is_removed_only_before_loading_begins() {
    let mut trial = board_of_three();
    trial.command("Give it another van").press(Key::Enter).type_in("12\n");
    trial.shows("11 now goes in 12");
    assert!(stored(&trial.store(), "11").plan.left_behind.is_empty());

    trial.command("Remove the route").shows(">2 Leave it as it is");
    tick(&trial, "11");
    trial.choose(1).shows("Loading has begun");
    trial.press(Key::Home).command("Remove the route").choose(1).shows("9 is off the board");
    assert_eq!(trial.store().loadings_on(today()).unwrap().len(), 2);
}

#[test]
fn closing_is_the_default_answer_only_once_all_is_loaded() {
    let mut trial = board_of([("1", row_of_cubes("1", 1, 1))]);
    trial.press(Key::F(4)).press(Key::Enter).shows("waiting");
    tick(&trial, "1");
    trial.wait().press(Key::F(4)).press(Key::Enter).shows("Closed on");
}

#[test]
fn naming_the_vehicle_of_a_load_under_way_takes_nothing_out() {
    let mut trial = board_of([("1", row_of_cubes("1", 2, 2))]);
    tick(&trial, "1");
    trial.wait().command("Its fleet number").type_in("12\n3\nD1\n").shows("12, dock 3, D1");
    let loading = stored(&trial.store(), "1");
    assert_eq!((loading.ticks.len(), loading.to_unload.len()), (1, 0));
    assert!(super::super::record::csv(&[loading]).ends_with(",12,3,D1\n"));
}

#[test]
fn loads_of_another_delivery_day_stay_in_sight() {
    let mut trial = board_of_three();
    let tomorrow = today().succ_opt().unwrap();
    trial.command("Its delivery day").choose(2).shows("11 is now for");
    trial.shows(&format!("F8: 1 on {} still to load", tomorrow.format("%-d %b"))).shows("0 of 5");
    trial.command("day for all").choose(2).shows("2 routes now for").shows("0 of 7");
    trial.beside(|_| Next::open(super::super::board())).shows("0 of 7");
    assert_eq!(trial.store().days().unwrap(), [tomorrow]);
}

#[test]
fn a_route_that_is_handed_out_says_so_and_stands_still_until_it_is_overruled() {
    let (mut trial, folder) = (board_of_three(), tempdir().unwrap());
    trial.command("Hand it out").type_in(&format!("{}\n", folder.path().display()));
    trial.press(Key::Home).shows(">@ 11").shows("away").shows("Handed out on");
    assert!(folder.path().join(format!("11-{}-out.json", today())).exists());
    trial
        .beside(|store| crate::tui::loading::open(stored(store, "11")))
        .press(Key::Enter)
        .shows("NOT HERE");
    trial.press(Key::F(3)).shows("11 is handed out");
    trial.command("Remove the route").shows("was handed to another terminal");
    trial.command("Overrule").shows(">2 Leave it").choose(1).shows("loaded here again");
    tick(&trial, "11");
}
