use super::*;
use crate::geometry::Y;
use crate::model::fixtures::plan_with_tote;
use crate::store::Aside;

/// Does what a scan in another terminal may do: the step of this index gets another place.
fn move_elsewhere(trial: &Trial, step: usize) {
    let mut loading = stored(trial);
    let mut plan = Plan::clone(&loading.plan);
    let place = &mut plan.loads[0].steps[step].place;
    *place = place.spanning(Y, 2500, 2500 + place.side(Y));
    trial.store().rearrange(&mut loading, plan).unwrap();
}

#[test]
fn a_scan_on_the_summary_starts_the_loading() {
    for keys in ["P1\n", "P1\t", " P1\n\n"] {
        let mut trial = Trial::start(opening(&tower(3)));
        trial.shows("Summary").burst(keys).shows("TICKED: PUT IT IN").shows("1 of 3");
    }
}

#[test]
fn a_parcel_that_must_wait_goes_to_a_pile_and_is_called_by_pile_name_and_size() {
    let mut trial = loading(&tower(3));
    trial.scan("P2").shows("SET ASIDE").shows("Put it on pile 1").shows("waits for P1");
    trial.scan("P1").shows("Then pile 1: P2, 320x320x10").shows("1 set aside, 1 ready");
    trial.resize(40, 8).shows("Then pile 1: P2, 320x320x10").resize(80, 24);
    trial.press(Key::SPACE).shows("FETCH FROM PILE 1").press(Key::F(6)).shows("pile 1 ready P2");
    trial.press(Key::SPACE).pick("Yes").shows("LOAD NOW").shows("Checklist");
    assert_eq!(ticked(&trial), ["P1", "P2"]);
}

#[test]
fn a_scanned_parcel_that_does_not_fit_gets_its_next_place_at_once() {
    let mut trial = loading(&fixtures::round());
    trial.scan("P1").shows("TICKED: PUT IT IN");
    let first = stored(&trial).ticks[0].place;
    let preview =
        trial.press(Key::F(3)).pick("Does not fit").shows("P1 gets another place").screen();
    trial.press(Key::Enter).shows("TICKED: PUT IT IN");
    let zone = &stored(&trial).ticks[0].zone;
    assert!(
        preview.contains(&format!("P1 F6 -> {zone}")) || preview.contains(&format!("P1 in {zone}")),
        "{preview}"
    );
    let loading = stored(&trial);
    assert_eq!(ticked(&trial), ["P1"]);
    assert_ne!(loading.ticks[0].place, first);
    assert!(loading.to_unload.is_empty() && loading.set_aside.is_empty());
}

#[test]
fn an_empty_belt_leads_through_the_piles_and_past_what_never_came() {
    let mut trial = loading(&tower(5));
    trial.scan("P5").scan("P2").scan("P4").scan("P1").press(Key::F(10));
    trial.shows("FETCH FROM PILE 1").shows("P2   stop 4").press(Key::SPACE);
    trial.shows("NEVER CAME").shows("P3 (stop 3)").shows("the 2 set aside");
    trial.press(Key::SPACE).shows("P3: missing").press(Key::Enter);
    trial.shows("FETCH FROM PILE 1").scan("P4").press(Key::SPACE).scan("P5").press(Key::SPACE);
    trial.shows("ALL LOADED").shows("1 left behind");
    assert_eq!(ticked(&trial), ["P1", "P2", "P4", "P5"]);
}

#[test]
fn a_scan_chooses_among_the_vans_on_the_screen_and_the_card_names_it_first() {
    let mut trial = loading(&tower(2));
    let other = begin(&trial.store(), "115", &renamed(tower(3)));
    trial.scan("Q1").shows("WRONG VAN").shows("see the menu");
    trial.command("Vans on").choose(3).shows("[x] Route 115").choose(1);
    trial.scan("Q1").shows("ROUTE 115   TICKED").shows("1 of 3");
    trial.resize(26, 12).scan("P1").shows("\nROUTE 114\nTICKED").resize(80, 24);
    trial.press(Key::F(2)).shows("Unticked P1").press(Key::F(2)).shows("Unticked Q1");
    trial.shows("ROUTE 115   LOAD NOW").press(Key::F(9)).shows("ROUTE 114   LOAD NOW");

    trial.scan("Q2").scan("Q1").scan("P1").press(Key::F(10)).shows("ROUTE 115   FETCH FROM PILE 1");
    trial.store().remove(other.id).unwrap();
    trial.wait().shows("removed").scan("P2").shows("2 of 2");
}

#[test]
fn a_label_that_two_vans_have_is_asked_about() {
    let mut trial = loading(&tower(2));
    let other = begin(&trial.store(), "115", &tower(3));
    trial.command("Vans on").choose(3).choose(1);
    trial.scan("P1").shows("Which parcel?").press(Key::Enter).shows("NOT TICKED");
    trial.scan("P1").choose(3).shows("ROUTE 115   TICKED");
    assert_eq!(
        (ticked(&trial).len(), trial.store().loading(other.id).unwrap().ticks.len()),
        (0, 1)
    );
}

#[test]
fn a_collection_is_not_loaded() {
    let mut plan = tower(2);
    plan.pickups.push(crate::model::fixtures::pickup("BACK"));
    loading(&plan).scan("BACK").shows("COLLECTION").shows("0 of 2");
}

#[test]
fn space_never_ticks_a_place_that_another_terminal_has_moved() {
    for has_caught_up in [true, false] {
        let mut trial = round_at(1);
        move_elsewhere(&trial, 1);
        if has_caught_up {
            assert!(!trial.wait().shows("NEW PLACE").rang());
            trial.press(Key::SPACE).shows("LOAD NOW");
        } else {
            assert!(trial.press(Key::SPACE).shows("NEW PLACE").rang());
            trial.press(Key::SPACE);
        }
        trial.shows("B6").shows("1 of 8").press(Key::SPACE).shows("2 of 8");
    }
}

#[test]
fn another_terminals_scans_disturb_nothing_else() {
    let mut trial = round_at(1);
    move_elsewhere(&trial, 3);
    trial.press(Key::SPACE).shows("2 of 8");
    move_elsewhere(&trial, 3);
    assert!(!trial.wait().shows("LOAD NOW").rang());
}

#[test]
fn the_number_of_a_zone_finds_its_shelf_and_the_driver_sees_where_the_parcel_went() {
    let mut trial = round_at(0);
    trial.scan("P1").type_in("*").pick("somewhere else").shows("this load goes by zone");
    trial.choose(3).pick("B3 right lower shelf, back").shows("P1 is in B3");
    trial.press(Key::F(8)).scan("P1").shows("B3  right lower");
}

#[test]
fn a_pile_s_card_keeps_its_place_when_that_parcel_is_scanned() {
    let mut trial = round_at(2);
    let store = trial.store();
    store.set_aside(&mut stored(&trial), &Aside { parcel: "P8".into(), pile: 1 }).unwrap();
    trial.wait().press(Key::F(6)).shows("FETCH FROM PILE 1").scan("P8").shows("PUT IT IN");
    assert_eq!(*stored(&trial).plan, fixtures::round());
}

#[test]
fn while_scanning_a_tick_without_a_scan_is_asked_about_once() {
    let mut trial = round_at(0);
    trial.scan("P1").type_in("++").shows("Tick without a scan?").type_in("++\n").shows("1 of 8");
    trial.type_in("+").pick("Yes").type_in("+").shows("3 of 8");
}

#[test]
fn a_parcel_with_a_torn_label_gets_what_a_scan_would_give_it() {
    let mut plan = tower(3);
    plan.parcels[2].id = "3S0077".into();
    let mut trial = loading(&plan);
    trial
        .type_in("077\n")
        .shows("NOT YET")
        .shows("+ finds it a place")
        .type_in("+")
        .shows("SET ASIDE");
}

#[test]
fn the_first_scan_shows_where_the_empty_totes_go_before_it_counts_them() {
    let mut trial = loading(&plan_with_tote().opened());
    trial.scan("B").shows("EMPTY TOTES FIRST").shows("T1 F4").scan("B").shows("0 of 4");
    trial.type_in("+").shows("PUT IT IN").shows("tote 1");
    assert_eq!(ticked(&trial), ["T1", "B"]);
}

#[test]
fn a_change_that_another_loader_overtakes_is_worked_out_again() {
    let mut trial = round_at(1);
    trial.press(Key::End).press(Key::F(3)).choose(1).shows("P8 is missing");
    move_elsewhere(&trial, 1);
    trial.beside(opening(&fixtures::round())).press(Key::SPACE);
    trial.press(Key::Enter).shows("loaded meanwhile").press(Key::Enter).shows("Changed: P8");
    assert_eq!(ticked(&trial), ["P1", "P2"]);
}

#[test]
fn a_restart_keeps_the_vans_on_the_screen_and_that_the_belt_is_empty() {
    let mut trial = loading(&tower(3));
    begin(&trial.store(), "115", &renamed(tower(2)));
    trial.command("Vans on").choose(3).choose(1);
    trial.scan("P1").press(Key::F(10)).shows("NEVER CAME");
    let mut restarted = trial.beside(opening(&tower(3)));
    restarted.shows("NEVER CAME").scan("Q1").shows("ROUTE 115").press(Key::F(10));
    trial.beside(opening(&tower(3))).shows("LOAD NOW");
}

#[test]
fn an_empty_belt_reaches_every_terminal_on_the_van() {
    let mut trial = loading(&tower(3));
    trial.scan("P1");
    let mut other = trial.beside(opening(&tower(3)));
    trial.press(Key::F(10));
    assert!(other.wait().shows("NEVER CAME").rang());
    other.press(Key::F(10));
    trial.wait().shows("The belt runs again").shows("LOAD NOW");
}

#[test]
fn wrong_van_names_the_vehicle_and_a_later_delivery_day() {
    let mut trial = loading(&tower(2));
    let (vehicle, day) = (crate::model::Vehicle::numbered("12"), today().succ_opt());
    let origin = Origin { route: "115".into(), vehicle, day, ..Origin::default() };
    trial.store().begin(&origin, &renamed(tower(2))).unwrap();
    trial.scan("Q1").shows("WRONG VAN").shows("Van 12").shows("It is for ");
}
