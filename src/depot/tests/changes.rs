use std::slice;

use super::belt::{load_shuffled, planned};
use super::change::{self, Edit, Hold, Offer, Undo};
use super::*;
use crate::model::{Reason, Van, Vehicle};
use crate::solve::Watch;

impl Terminal {
    fn accept(&mut self, offer: &Offer) {
        offer.accept(&self.store, "a change").unwrap();
        self.dock.refresh(&self.store).unwrap();
        assert_eq!(check::check(self.stored().plan()).faults, []);
    }

    pub(super) fn change(&mut self, edit: Edit) {
        self.accept(&change::work_out(self.stored().loading(), edit, &Watch::default()).unwrap().0);
    }

    pub(super) fn undo(&mut self) {
        let undo = Undo::new(self.stored().loading(), &self.store).unwrap();
        self.accept(&undo.work_out(&Watch::default()).unwrap().0);
    }
}

#[test]
fn a_place_that_did_not_fit_outlives_a_restart_and_a_scan_but_not_its_undoing() {
    let (home, mut terminal) = start(&round());
    let refusal = ("P8".to_owned(), place_of(&terminal.stored(), "P8"));
    terminal.change(Edit::DoesNotFit("P8".into()));
    terminal.change(Edit::Hold("P2".into(), Hold::Damaged));

    let mut terminal = Terminal::open(&home, &round());
    let told = terminal.stored().receive(&terminal.store, "P1", None, |underway, _, _| {
        assert_eq!(underway.refused, slice::from_ref(&refusal));
        Some(underway.plan.clone())
    });
    assert!(matches!(told, Ok(Answer::Place(_))));
    terminal.undo();
    assert_eq!(terminal.stored().loading.refused, [refusal]);
    terminal.undo();
    assert_eq!(terminal.stored().loading.refused, []);
}

#[test]
fn undoing_a_change_leaves_what_was_scanned_since_where_it_stands() {
    let (_home, mut terminal) = start(&round());
    terminal.change(Edit::Hold("P8".into(), Hold::Missing));
    let plan = shelved(terminal.stored().plan(), "P5", 2500);
    terminal.scan_into("P5", &plan);
    terminal.undo();
    let stored = terminal.stored();
    assert_eq!((stored.loading.step_count(), &stored.loading.last_change), (8, &None));
    assert_eq!((terminal.ticked(), place_of(&stored, "P5").lo[Y]), (vec!["P5".into()], 2500));
}

#[test]
fn a_change_and_its_undoing_between_scans_take_nothing_out() {
    for seed in 0..4 {
        let plan = planned(seed);
        let (_home, mut terminal) = start(&plan);
        let belt: Vec<&str> = plan.steps().map(|(at, _)| &*plan.parcel_at(at).id).collect();
        let Some((&absent, belt)) = belt.split_first() else { continue };
        belt.iter().rev().step_by(3).for_each(|id| drop(terminal.scan(id)));
        terminal.change(Edit::Hold(absent.into(), Hold::Missing));
        belt.iter().rev().step_by(2).for_each(|id| drop(terminal.scan(id)));
        let aboard = terminal.stored().loading.ticks;
        terminal.undo();
        assert_eq!(terminal.stored().loading.ticks, aboard, "{seed}");
        load_shuffled(&mut terminal, seed);
        assert_eq!(check::check(&terminal.stored().plan_as_loaded()).faults, [], "{seed}");
    }
}

#[test]
fn nothing_stays_aboard_in_another_vehicle_however_alike_the_two_are() {
    let (_home, mut terminal) = start(&tower(3));
    ["P1", "P2"].into_iter().for_each(|id| terminal.tick(id).unwrap());
    terminal.change(Edit::Vehicle(Vehicle::numbered("12"), tower(3).van));
    let state = |terminal: &Terminal| {
        let loading = terminal.stored().loading;
        (loading.vehicle_name().to_owned(), loading.ticks.len(), loading.to_unload.len())
    };
    assert_eq!(state(&terminal), ("12".into(), 0, 2));
    terminal.change(Edit::Hold("P3".into(), Hold::Missing));
    terminal.undo();
    assert_eq!(state(&terminal), ("12".into(), 0, 2));
    terminal.undo();
    assert_eq!(state(&terminal), ("Shaft".into(), 2, 0));

    terminal.change(Edit::Vehicle(Vehicle::default(), tower(3).van));
    ["P2", "P1", "P1"].into_iter().for_each(|id| drop(terminal.scan(id)));
    assert_eq!(state(&terminal), ("Shaft".into(), 1, 0));
    terminal.undo();
    assert_eq!(state(&terminal), ("Shaft".into(), 0, 1));
}

#[test]
fn whatever_can_be_reached_in_the_old_vehicle_may_come_out_first() {
    let (_home, mut terminal) = start(&round());
    ["P1", "P2", "P3", "P4", "P5", "P6"].into_iter().for_each(|id| terminal.tick(id).unwrap());
    // Without racks, each of them would be behind the next.
    terminal.change(Edit::Vehicle(Vehicle::default(), Van::bare("Bare", round().van.cargo)));
    assert_eq!(terminal.scan("P3"), Answer::UnloadFirst("P6".into()), "P5 lies on it");
    for id in ["P1", "P5", "P3"] {
        assert_eq!(terminal.scan(id), Answer::TakenOut(id.into()));
    }
}

#[test]
fn a_corrected_profile_keeps_what_is_aboard_however_much_it_differs() {
    let (_home, mut terminal) = start(&tower(3));
    terminal.tick("P1").unwrap();
    terminal.change(Edit::Van(Van::bare("Measured again", [4100, 4100, 900])));
    assert_eq!(terminal.ticked(), ["P1"]);
}

#[test]
fn leaving_behind_what_never_came_lets_the_piles_in() {
    let (_home, mut terminal) = start(&tower(4));
    ["P4", "P3", "P1"].into_iter().for_each(|id| drop(terminal.scan(id)));
    assert_eq!(terminal.stored().called(), []);
    terminal.change(Edit::NeverCame);
    let stored = terminal.stored();
    assert_eq!(ids(&stored, stored.called().iter().map(|it| it.at)), ["P3"]);
    let missing = Reason::Missing;
    assert_eq!(stored.fate(stored.index_of("P2").unwrap()), Fate::LeftBehind(&missing));
}

#[test]
fn nothing_goes_in_until_what_must_come_out_is_out() {
    let (_home, mut terminal) = start(&tower(3));
    terminal.scan("P1");
    terminal.scan("P2");
    terminal.change(Edit::Remove("P1".into()));
    assert_eq!(terminal.scan("P3"), Answer::UnloadFirst("P2".into()));
    assert!(matches!(terminal.tick("P3"), Err(TickError::InTheWay(_))));
    assert_eq!(terminal.scan("P2"), Answer::TakenOut("P2".into()));
    assert_eq!(terminal.scan("p1"), Answer::TakenOut("P1".into()));
    let stored = terminal.stored();
    assert_eq!(ids(&stored, stored.called().iter().map(|it| it.at)), ["P2"]);
    assert!(matches!(terminal.scan("P2"), Answer::Place(_)));
}
