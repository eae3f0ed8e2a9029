use std::fs;

use super::*;
use crate::check;
use crate::depot::way;
use crate::geometry::Cuboid;
use crate::model::{By, Goal, Van};
use crate::store::steps_by_id;
use crate::tui::home::Home;
use crate::tui::opening::first_step;

fn place_of(trial: &Trial, id: &str) -> Option<Cuboid> {
    let plan = stored(trial).plan;
    steps_by_id(&plan).get(id).map(|&at| plan.step(at).place)
}

/// Accepts the change on screen, and makes sure that the plan is valid and nothing aboard moved.
#[track_caller]
fn accept(trial: &mut Trial) {
    let before = stored(trial).ticks;
    trial.shows("Accept this change?").press(Key::Enter).shows("Changed: ");
    let after = stored(trial);
    assert_eq!(check::check(&after.plan).faults, []);
    assert_eq!(after.ticks, before);
}

/// Opens a route file of `rows` in a box of one cubic metre.
fn open_route(rows: &str) -> (tempfile::TempDir, Trial) {
    let folder = tempfile::TempDir::new().unwrap();
    write_route(&folder, rows);
    let van = Van::bare("Box", [1000; 3]);
    let step = first_step(folder.path().join("114.csv"), Some(van), None).unwrap();
    let trial = Trial::start(|store| {
        way::set_for_day(store, today(), Some(By::Place)).unwrap();
        Next::open(Home::new(Some(step)))
    });
    (folder, trial)
}

fn write_route(folder: &tempfile::TempDir, rows: &str) {
    let text = format!("id,stop,length_cm,width_cm,height_cm\n{rows}");
    fs::write(folder.path().join("114.csv"), text).unwrap();
}

#[test]
fn a_change_is_shown_before_and_after_and_can_be_discarded_or_undone() {
    let mut trial = round_at(2);
    trial.press(Key::F(3)).choose(1).shows("P3 is missing").shows("Left behind   1->2");
    trial.press(Key::Esc).shows("Discarded").shows("2 of 8").press(Key::F(3)).choose(1);
    accept(&mut trial);
    trial.shows("2 of 7").scan("P3").shows("Missing.").shows("It stays here");
    trial.press(Key::F(5)).pick("Undo");
    accept(&mut trial);
    assert_eq!(*stored(&trial).plan, fixtures::round());
}

#[test]
fn a_missing_parcel_that_turns_up_is_loaded_after_all() {
    let mut trial = round_at(2);
    accept(trial.press(Key::F(3)).choose(1));
    accept(trial.scan("P3").press(Key::F(3)).press(Key::Enter));
    trial.shows("2 of 8");
}

#[test]
fn a_parcel_is_never_sent_back_to_a_place_where_it_did_not_fit() {
    let mut trial = round_at(1);
    let mut places = vec![place_of(&trial, "P8")];
    for _ in 0..3 {
        accept(trial.type_in("3\n").press(Key::F(3)).choose(3));
        assert!(!places.contains(&place_of(&trial, "P8")));
        places.push(place_of(&trial, "P8"));
    }
}

#[test]
fn a_late_parcel_is_added_and_a_mistake_is_shown_beside_its_field() {
    let mut trial = round_at(4);
    trial.scan("LATE").press(Key::F(4)).type_in("50\n0\n30\n20\n").press(Key::F(2)).shows("  ! ");
    accept(trial.type_in("40,5").press(Key::F(2)).shows("LATE to "));
    assert_eq!(place_of(&trial, "LATE").unwrap().volume(), 405 * 300 * 200);
}

#[test]
fn a_late_parcel_without_a_stop_becomes_a_new_last_one() {
    let mut trial = round_at(1);
    let last = fixtures::round().parcels.iter().map(|parcel| parcel.stop).max().unwrap();
    trial.scan("LATE").press(Key::F(4)).press(Key::F(2));
    trial.shows(&format!("LATE is added for stop {}", last + 1));
}

#[test]
fn a_search_says_that_a_parcel_is_loaded_if_it_is() {
    round_at(2).type_in("117\n").shows("Found by \"117\", loaded");
}

#[test]
fn a_size_a_stop_a_shelf_the_support_and_the_effort_can_change() {
    let mut trial = round_at(1);
    accept(trial.press(Key::F(3)).choose(4).type_in("33").press(Key::F(2)));
    trial.type_in("117\n");
    accept(
        trial
            .press(Key::F(5))
            .pick("Move a stop")
            .type_in("5")
            .press(Key::F(2))
            .shows("117 becomes"),
    );
    accept(
        trial.press(Key::F(5)).pick("Shelf out").choose(5).shows("Right lower shelf is out of use"),
    );
    accept(trial.press(Key::F(5)).pick("overhang").type_in("75\n"));
    accept(trial.press(Key::F(5)).pick("Search longer").choose(1));
    let plan = stored(&trial).plan;
    let changed = plan.parcels.iter().find(|parcel| parcel.id == "P2").unwrap();
    assert_eq!((changed.sides[0], changed.stop, plan.van.support.share), (330, 5, 0.75));
    assert_eq!(plan.van.racks[1].out_of_use, [1]);
}

#[test]
fn what_must_come_out_is_unloaded_step_by_step_before_loading_goes_on() {
    let mut trial = round_at(5);
    trial.type_in("102\n").press(Key::F(3)).choose(2).shows("1. P5 from").shows("2. P3 from");
    trial.press(Key::Enter).shows("TAKE OUT (2 to go)").scan("P6").shows("UNLOAD FIRST");
    assert!(!trial.type_in("130\n").shows("UNLOAD FIRST").screen().contains("Found by"));
    trial
        .scan("P5")
        .shows("TAKEN OUT")
        .shows("Put it on pile 1")
        .press(Key::F(2))
        .shows("not undone here");
    trial.type_in(" ").shows("It does not go in again").type_in(" ");
    trial.shows("set aside");
    assert_eq!(ticked(&trial), ["P1", "P2", "P4"]);
}

#[test]
fn the_route_file_is_read_again() {
    let (folder, mut trial) = open_route("A,2,40,30,20\nB,1,40,30,20\n");
    trial
        .press(Key::Enter)
        .press(Key::SPACE)
        .press(Key::F(5))
        .pick("Reread")
        .shows("has not changed");
    write_route(&folder, "A,2,40,30,20\nB,1,40,30,20\nC,1,20,20,20\n");
    accept(trial.press(Key::Esc).press(Key::F(5)).pick("Reread").shows("C to "));
    trial.shows("1 of 3");
}

#[test]
fn a_route_that_does_not_fit_is_split_over_two_vans() {
    let (_folder, mut trial) = open_route("A,2,90,90,90\nB,1,90,90,90\n");
    accept(trial.shows("splits it over two vans").press(Key::F(4)));
    let plan = stored(&trial).plan;
    assert_eq!((plan.goal, plan.loads.len(), plan.left_behind.len()), (Goal::Fewest, 2, 0));
}

#[test]
fn an_order_of_layers_opens_with_build_sheets_and_axles_and_a_pallet_can_go_missing() {
    let folder = tempfile::TempDir::new().unwrap();
    let path = folder.path().join("order.csv");
    fs::write(&path, "id,layers,height_cm,weight_kg,max_layers\nwater,20,30,100,5\n").unwrap();
    let van = crate::files::profile::find("trailer").unwrap();
    let step = first_step(path, Some(van), None).unwrap();
    let mut trial = Trial::start(|_| Next::open(Home::new(Some(step))));
    trial.press(Key::Enter).shows("5 layers of water").shows("Front axle").shows("0 of 4");
    accept(trial.press(Key::End).press(Key::F(3)).choose(1));
    trial.shows("0 of 3");
}

#[test]
fn a_new_plan_for_a_route_under_way_is_offered_and_never_passed_over() {
    let trial = round_at(2);
    let open = |plan: Plan| {
        let origin = Origin { route: "114".into(), ..Origin::default() };
        trial.beside(|store| crate::tui::loading::begin(&origin, plan, store).unwrap())
    };
    open(fixtures::round()).shows("LOAD NOW");
    let mut plan = fixtures::round();
    plan.loads[0].steps[1].place = Cuboid::at([0, 2500, 1200], [300, 250, 300]);
    let mut other = open(plan);
    other.shows("replaces the one under way").shows("1. P2 from F6").press(Key::Enter);
    other.shows("TAKE OUT (1 to go)").shows("1 of 8");
    open(fixtures::round()).shows("TAKE OUT");
}

#[test]
fn the_box_that_is_missing_from_a_block_is_its_last() {
    loading(&fixtures::pallets()).press(Key::F(3)).shows("T3#4,");
}

#[test]
fn another_van_asks_whether_it_is_another_vehicle() {
    let mut trial = round_at(2);
    trial
        .press(Key::F(5))
        .pick("Another van")
        .shows("Corrected profile")
        .choose(1)
        .press(Key::Enter);
    trial.type_in("12\n").shows("Another vehicle, 12").press(Key::Enter);
    trial.shows("TAKE OUT (2 to go)");
    assert_eq!((stored(&trial).vehicle_name(), ticked(&trial).len()), ("12", 0));
}

#[test]
fn a_preview_names_the_parcels_that_it_misplaces() {
    let mut trial = round_at(8);
    trial
        .press(Key::F(5))
        .pick("Move a stop")
        .type_in("95\n110")
        .press(Key::F(2))
        .shows("Now hard to reach: 1");
    trial.shows("P3 (stop 102, M6): under a later stop's parcel");
}

#[test]
fn the_star_empties_a_field_that_is_filled_already() {
    let mut trial = round_at(0);
    trial
        .type_in("*")
        .pick("Correct")
        .shows(">Length cm     50_")
        .type_in("*")
        .shows(">Length cm     _");
}
