use std::fs;

use itertools::Itertools;
use tempfile::tempdir;

use super::*;
use crate::model::Goal;
use crate::model::fixtures::racked_van;
use crate::tui::supervisor::{plan_day, record};

const HEADER: &str = "id,route,stop,length_cm,width_cm,height_cm";

fn planner(path: &Path) -> impl FnOnce(&Store) -> Next {
    |_| Next::open(plan_day(path.to_owned(), racked_van(), Goal::Deliver))
}

#[test]
fn one_bad_file_does_not_hold_up_the_rest_of_a_folder() {
    let folder = tempdir().unwrap();
    let write = |name, rows| written(folder.path(), name, &format!("{HEADER}\n{rows}"));
    write("day.csv", "A,north,1,40,30,20\nB,south,1,40,30,20\nC,south,2,40,30,20");
    write("late.csv", "D,,1,40,30,20");
    write("bad.csv", "E,,1,-4,30,20");
    let mut trial = Trial::start(planner(folder.path()));
    trial.shows("3 routes in").shows("! Refused: bad.csv").shows("\"-4\" is not above zero");
    trial.press(Key::F(2)).shows("3 routes planned").shows("0 of 4");
    let routes = trial.store().loadings_on(today()).unwrap();
    assert_eq!(routes.iter().map(|it| &it.route).collect_vec(), ["north", "south", "late"]);
}

#[test]
fn planning_again_keeps_begun_routes_and_takes_no_export_for_a_route() {
    let folder = tempdir().unwrap();
    let write = |rows| written(folder.path(), "day.csv", &format!("{HEADER}\n{rows}"));
    write("A,north,1,40,30,20\nB,south,1,40,30,20");
    let mut first = Trial::start(planner(folder.path()));
    tick(first.press(Key::Enter), "north");
    let export = record::csv(&first.store().loadings_on(today()).unwrap());
    fs::write(folder.path().join("export.csv"), export).unwrap();
    write("A,north,1,40,30,20\nB,south,1,40,30,20\nC,north,2,40,30,20\nD,south,2,40,30,20");

    let mut second = first.beside(planner(folder.path()));
    second.shows("2 routes in").shows("(begun)").press(Key::Enter).shows("1 route planned");
    let routes = first.store().loadings_on(today()).unwrap();
    let progress = routes.iter().map(|it| (it.ticks.len(), it.step_count()));
    assert_eq!(progress.collect_vec(), [(1, 1), (0, 2)]);
}

#[test]
fn a_new_kind_of_file_is_shown_and_can_be_matched_before_it_is_planned() {
    let folder = tempdir().unwrap();
    let path = written(folder.path(), "r.csv", "id,stop,weight_kg,Qq\nA,1,2,40 x 30 x 20 cm\n");
    let mut trial = Trial::start(planner(&path));
    trial.shows("How r.csv is read").shows("no sizes").command("Cancel");
    trial.shows("! columns not accepted").press(Key::Enter).shows("How r.csv is read");
    trial.press(Key::F(3)).type_in("\n\n\n\n\n4").press(Key::F(2)).shows("40 x 30 x 20 cm, 2 kg");
    trial.press(Key::Enter).shows("1 route in");
    assert!(!trial.screen().contains('!'), "{}", trial.screen());
    trial.press(Key::Enter);
    assert!(!stored(&trial.store(), "r").plan.parcels[0].size_guessed);
}

#[test]
fn a_day_is_planned_for_the_chosen_day_and_found_there_again() {
    let folder = tempdir().unwrap();
    let rows = "A,north,1,40,30,20,12,D1,3\nB,south,1,40,30,20,12,D2,4";
    let path = written(folder.path(), "day.csv", &format!("{HEADER},vehicle,driver,dock\n{rows}"));
    let mut first = Trial::start(planner(&path));
    first.shows(", today").shows("! also for south: 12, dock 3, D1");
    first.press(Key::F(4)).choose(2).press(Key::Enter).shows("12, dock 4, D2");
    first.beside(planner(&path)).shows(", tomorrow").press(Key::Enter).shows("0 of 2");
    assert_eq!(first.store().days().unwrap(), [today().succ_opt().unwrap()]);
}

#[test]
fn planning_again_after_midnight_does_not_put_the_night_s_routes_on_the_board_twice() {
    let folder = tempdir().unwrap();
    let path = written(folder.path(), "day.csv", &format!("{HEADER}\nA,north,1,40,30,20"));
    let mut first = Trial::start(planner(&path));
    let (store, yesterday) = (first.press(Key::Enter).store(), today().pred_opt().unwrap());
    store.set_day(&mut stored(&store, "north"), yesterday).unwrap();
    first.beside(planner(&path)).shows(", yesterday").press(Key::Enter).shows("0 of 1");
    assert_eq!(store.days().unwrap(), [yesterday]);
}
