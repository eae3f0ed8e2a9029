//! Whole belts, played as the depot plays them.

use proptest::prelude::*;
use rand::seq::SliceRandom;

use super::*;
use crate::check::{self, Figures, Layout, readiness};
use crate::geometry::Cuboid;
use crate::model::arbitrary::van_and_parcels;
use crate::model::fixtures::{self, racked_van};
use crate::model::{Door, Parcel, Step, StepRef, Van, Wall};
use crate::solve::draft::is_no_worse;
use crate::solve::job::random;
use crate::solve::tests::{quick, round, seeded};
use crate::solve::{self, Method};

struct Floor {
    plan: Plan,
    aboard: Vec<Step>,
    piled: Vec<usize>,
    set_aside: usize,
    refused: Vec<(String, Cuboid)>,
}

impl Floor {
    fn new(van: &Van, parcels: &[Parcel]) -> Self {
        Self::with(solve::plan(van, parcels, &quick(Method::Best), &Watch::default()).unwrap())
    }

    fn with(plan: Plan) -> Self {
        Self { plan, aboard: Vec::new(), piled: Vec::new(), set_aside: 0, refused: Vec::new() }
    }

    fn step_of(&self, parcel: usize) -> StepRef {
        self.plan.steps().find(|(_, step)| step.parcel == parcel).unwrap().0
    }

    fn ask<T>(&self, question: impl FnOnce(&Underway) -> T) -> T {
        let aboard: Vec<_> = self.aboard.iter().map(|step| self.step_of(step.parcel)).collect();
        question(&Underway { refused: &self.refused, ..Underway::new(&self.plan, &aboard) })
    }

    fn adopt(&mut self, plan: Plan) {
        assert_eq!(check::check(&plan).faults, []);
        assert!(plan.loads[0].steps.starts_with(&self.aboard), "what is aboard has moved");
        assert_eq!(plan.left_behind, self.plan.left_behind);
        self.plan = plan;
    }

    /// Loads the parcel if its step is ready.
    fn load(&mut self, parcel: usize) -> bool {
        let (load, at) = (&self.plan.loads[0], self.step_of(parcel));
        let aboard: Vec<_> = load.steps.iter().map(|step| self.aboard.contains(step)).collect();
        let is_ready = readiness::is_ready(&Layout::new(&self.plan.van, load), &aboard, at.step);
        self.aboard.extend(is_ready.then_some(load.steps[at.step]));
        is_ready
    }

    fn scan(&mut self, parcel: usize) {
        if let Some(plan) = self.ask(|underway| arrive(underway, parcel, &self.piled)) {
            self.adopt(plan);
        }
        if !self.load(parcel) {
            self.piled.push(parcel);
            self.set_aside += 1;
        }
        while let Some(called) = self.piled.clone().into_iter().position(|it| self.load(it)) {
            self.piled.remove(called);
        }
    }

    /// Scans all that is open in a shuffled order. Returns the figures of the load as it went in.
    fn run_belt(&mut self, seed: u64) -> Figures {
        let open = self.plan.steps().filter(|(_, step)| !self.aboard.contains(step));
        let mut belt: Vec<usize> = open.map(|(_, step)| step.parcel).collect();
        belt.shuffle(&mut random(seed, 0));
        belt.into_iter().for_each(|parcel| self.scan(parcel));
        assert_eq!(self.piled, [0; 0]);
        let as_loaded = crate::model::Load::new(self.aboard.clone());
        let report = check::check(&Plan { loads: vec![as_loaded], ..self.plan.clone() });
        assert_eq!(report.faults, []);
        report.figures()
    }
}

#[test]
fn a_shuffled_round_goes_in_as_it_comes_and_stays_put() {
    let mut floor = Floor::new(&racked_van(), &round(150));
    let figures = floor.run_belt(1);
    let Figures { misplaced, topples, pinched, tippy, overflow, hops, .. } = figures;
    assert_eq!([misplaced, topples, pinched, tippy, overflow], [0; 5]);
    assert!(floor.set_aside <= 3 && hops <= 15, "{} set aside, {hops} hops", floor.set_aside);
    assert!(figures.far <= 50 && figures.unpropped <= 3, "{figures:?}");
}

#[test]
fn a_parcel_bound_for_the_floor_goes_in_by_the_side_door_at_once() {
    let set_aside = |door: Option<Door>| {
        let mut van = racked_van();
        van.racks.truncate(1);
        van.racks[0].to = 1200;
        van.doors.extend(door);
        let mut floor = Floor::new(&van, &round(60));
        assert_eq!(floor.run_belt(5).misplaced, 0);
        floor.set_aside
    };
    let sliding = Door { from: 1300, width: Some(1200), ..Door::whole(Wall::Right) };
    let [with, without] = [Some(sliding), None].map(set_aside);
    assert!(2 * with < without, "{with} and {without}");
}

#[test]
fn the_same_scans_give_the_same_places() {
    let places = || {
        let mut floor = Floor::new(&racked_van(), &round(50));
        floor.run_belt(2);
        floor.aboard
    };
    assert_eq!(places(), places());
}

#[test]
fn scans_in_the_order_of_the_checklist_change_nothing() {
    let mut floor = Floor::new(&racked_van(), &round(60));
    let planned = floor.plan.clone();
    planned.steps().for_each(|(_, step)| floor.scan(step.parcel));
    assert_eq!((floor.plan, floor.set_aside), (planned, 0));
}

#[test]
fn a_belt_goes_on_where_the_checklist_stopped() {
    let mut floor = Floor::new(&racked_van(), &round(120));
    floor.plan.clone().steps().take(50).for_each(|(_, step)| assert!(floor.load(step.parcel)));
    assert_eq!(floor.run_belt(3).misplaced, 0);
    assert!(floor.set_aside <= 3, "{}", floor.set_aside);
}

#[test]
fn room_is_kept_for_a_large_parcel_that_comes_last() {
    let mut van = racked_van();
    van.racks.truncate(1);
    (van.racks[0].to, van.racks[0].out_of_use) = (1500, vec![0, 2]);
    let mut parcels: Vec<_> = (1..=12)
        .map(|stop| fixtures::parcel(&format!("P{stop}"), stop, [200, 150, 100], 1.0))
        .collect();
    parcels.push(fixtures::parcel("large", 13, [800, 440, 560], 9.0));
    let mut floor = Floor::new(&van, &parcels);
    (0..parcels.len()).for_each(|parcel| floor.scan(parcel));
    assert!(van.bay_of(&floor.aboard[12].place).is_some());
    assert_eq!(check::check(&floor.plan).figures().misplaced, 0);
}

#[test]
fn a_parcel_that_may_not_be_stacked_on_stops_no_other_stacking() {
    let mut parcels = round(150);
    parcels[70].max_load = Some(crate::geometry::Weight::ZERO);
    let mut floor = Floor::new(&racked_van(), &parcels);
    floor.run_belt(1);
    assert!(floor.set_aside <= 3, "{}", floor.set_aside);
}

#[test]
fn a_parcel_is_not_sent_where_it_did_not_fit() {
    let scanned = |refused: Vec<(String, Cuboid)>| {
        let mut floor = Floor { refused, ..Floor::new(&racked_van(), &round(40)) };
        floor.scan(5);
        floor.aboard[0].place
    };
    let first = scanned(Vec::new());
    assert!(!scanned(vec![("P5".into(), first)]).meets(&first));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_belt_breaks_no_rule_and_misplaces_no_more_than_the_plan(seed: u64) {
        let (van, parcels) = van_and_parcels(seed, 40);
        let mut floor = Floor::new(&van, &parcels);
        let planned = check::check(&floor.plan).figures();
        prop_assert!(is_no_worse(&floor.run_belt(seed), &planned));
    }
}
