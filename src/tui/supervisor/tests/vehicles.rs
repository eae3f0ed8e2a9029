//! The record must stay true to the vehicle that the parcels are in.

use super::*;
use crate::depot::opening;
use crate::files::route::{self, ReadOptions};
use crate::files::table::Choices;
use crate::files::units::Unit;
use crate::model::Vehicle;
use crate::solve::{self, Options, Watch};
use crate::tui::home::Home;
use crate::tui::opening::first_step;

/// Route 1 has a parcel aboard vehicle 12, and route 2 is to go in 13.
fn two_vehicles() -> Trial {
    let mut trial = board_of([("1", row_of_cubes("1", 2, 2)), ("2", row_of_cubes("2", 2, 2))]);
    let store = trial.store();
    let first = Vehicle { number: "12".into(), dock: "3".into(), driver: "D1".into() };
    store.name_vehicle(&mut stored(&store, "1"), &first).unwrap();
    store.name_vehicle(&mut stored(&store, "2"), &Vehicle::numbered("13")).unwrap();
    tick(&trial, "1");
    trial.wait();
    trial
}

/// The fleet number, how many are aboard and how many have to come out.
fn state(trial: &Trial, route: &str) -> (String, usize, usize) {
    let loading = stored(&trial.store(), route);
    (loading.vehicle.number, loading.ticks.len(), loading.to_unload.len())
}

/// Chooses in the open menu by the words of a line.
fn answer<'a>(trial: &'a mut Trial, words: &str) -> &'a mut Trial {
    let menu = trial.screen();
    let line = menu.lines().rfind(|line| line.contains(words)).expect(&menu);
    trial.choose(line[1..].split_whitespace().next().unwrap().parse().unwrap())
}

fn opening_in(path: &Path, van: Van) -> impl FnOnce(&Store) -> Next {
    let step = first_step(path.to_owned(), Some(van), None).unwrap();
    |_| Next::open(Home::new(Some(step)))
}

#[test]
fn another_fleet_number_asks_whether_what_is_aboard_moves() {
    for (choice, aboard, to_unload) in [("Another vehicle", 0, 1), ("Corrected number", 1, 0)] {
        let mut trial = two_vehicles();
        trial.command("Its fleet number").type_in("\x08\x0813\n\n\n");
        trial.shows("12 holds 1 parcel. 13 is taken by route 2.");
        assert_eq!(state(&trial, "1"), ("12".into(), 1, 0));
        answer(&mut trial, choice);
        assert_eq!(state(&trial, "1"), ("13".into(), aboard, to_unload));
    }
}

#[test]
fn a_swap_warns_of_a_vehicle_that_is_taken_and_keeps_dock_and_driver() {
    let mut trial = two_vehicles();
    answer(trial.press(Key::Enter).press(Key::F(5)), "Another van");
    answer(&mut trial, "Another vehicle").press(Key::Enter).type_in("13\n");
    answer(trial.shows("13 is taken by route 2."), "all the same").press(Key::Enter);
    let Vehicle { dock, driver, .. } = stored(&trial.store(), "1").vehicle;
    assert_eq!((state(&trial, "1"), &*dock, &*driver), (("13".into(), 0, 1), "3", "D1"));
}

#[test]
fn a_half_loaded_route_that_is_opened_in_another_profile_asks_what_has_happened() {
    let folder = tempfile::tempdir().unwrap();
    let path = written(folder.path(), "114.csv", "id,stop\nPARCEL1,2\nPARCEL2,1\n");
    let own = Van::bare("Box", [1000; 3]);
    let others = [Van::bare("Renamed", [1000; 3]), Van::bare("Box", [1200; 3])];
    let answers = [("Nothing", 1, 0), ("Corrected profile", 1, 0), ("Another vehicle", 0, 1)];
    for (other, (choice, aboard, to_unload)) in itertools::iproduct!(others, answers) {
        let first = Trial::start(opening_in(&path, own.clone()));
        tick(&first, "114");
        assert!(!first.beside(opening_in(&path, own.clone())).screen().contains("has changed"));
        let mut trial = first.beside(opening_in(&path, other.clone()));
        answer(trial.shows("is being loaded in Box"), choice).press(Key::Enter);
        assert_eq!(trial.store().loadings_on(today()).unwrap().len(), 1);
        assert_eq!(state(&trial, "114"), (String::new(), aboard, to_unload));
        assert_eq!(stored(&trial.store(), "114").plan.van == own, choice == "Nothing");
    }
}

#[test]
fn a_route_is_opened_and_read_again_in_the_units_that_it_was_read_in() {
    let folder = tempfile::tempdir().unwrap();
    let rows = "id,length,width,height\nPARCEL1,10,10,10\n";
    let (path, van) = (written(folder.path(), "114.csv", rows), Van::bare("Box", [1000; 3]));
    let choices = Choices { units: Unit::named("in").into_iter().collect(), ..Choices::default() };
    let route = route::read(&path, &ReadOptions { choices: choices.clone() }).unwrap();
    let plan = solve::plan(&van, &route.parcels, &Options::default(), &Watch::default()).unwrap();
    let mut trial = Trial::start(|store| {
        let origin = Origin { choices, ..opening::origin_of_route(&path, &route) };
        store.begin(&origin, &plan).unwrap();
        opening_in(&path, van)(store)
    });
    written(folder.path(), "114.csv", &format!("{rows}PARCEL2,10,10,10\n"));
    answer(trial.press(Key::Enter).press(Key::F(5)), "route file").press(Key::Enter);
    let plan = stored(&trial.store(), "114").plan;
    assert_eq!(plan.parcels.iter().map(|parcel| parcel.sides).collect::<Vec<_>>(), [[254; 3]; 2]);
}
