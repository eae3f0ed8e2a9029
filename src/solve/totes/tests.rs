//! Totes and collections, from the first plan to a change in mid-load.

use std::cell::RefCell;
use std::time::Duration;

use itertools::Itertools;
use proptest::prelude::*;

use crate::check::check;
use crate::geometry::Weight;
use crate::model::arbitrary::van_and_parcels;
use crate::model::fixtures::{TOTES, parcel, racked_van};
use crate::model::{Load, Parcel, Plan, Reason, StepRef, Totes, Van};
use crate::solve::tests::{quick, round, seeded};
use crate::solve::{self, Budget, Effort, Job, Method, Rerun, Underway, Watch};

fn van() -> Van {
    Van { totes: Some(TOTES), ..racked_van() }
}

fn bag(stop: u32) -> Parcel {
    Parcel { soft: true, ..parcel(&format!("B{stop}"), stop, [300, 250, 40], 0.3) }
}

/// Twenty boxes, and a bag for each of 24 stops.
fn boxes_and_bags() -> Vec<Parcel> {
    let boxes = (1..=20).map(|stop| parcel(&format!("P{stop}"), stop, [350, 300, 200], 3.0));
    boxes.chain((1..=24).map(bag)).collect()
}

fn plan(van: &Van, round: &[Parcel]) -> Plan {
    solve::plan(van, round, &quick(Method::Best), &Watch::default()).unwrap()
}

fn replan(underway: &Underway, round: &[Parcel]) -> Rerun {
    solve::replan(underway, &underway.plan.van, round, &quick(Method::Best), &Watch::default())
        .unwrap()
}

fn step_of(plan: &Plan, id: &str) -> StepRef {
    plan.steps().map(|(at, _)| at).find(|&at| plan.parcel_at(at).id == id).unwrap()
}

fn tote_of<'a>(plan: &'a Plan, id: &str) -> Option<&'a str> {
    let step = plan.totes_of(0)[step_of(plan, id).step]?;
    Some(&plan.parcel_at(StepRef { load: 0, step }).id)
}

#[test]
fn small_parcels_go_into_totes_by_runs_of_stops_and_the_totes_go_in_first() {
    let plan = plan(&van(), &boxes_and_bags());
    let totes = (1..=24).map(|stop| tote_of(&plan, &format!("B{stop}"))).dedup().collect_vec();
    assert_eq!(totes, [Some("T1"), Some("T2")]);
    assert_eq!([step_of(&plan, "T1").step, step_of(&plan, "T2").step], [0, 1]);
    assert_eq!((plan.left_behind.len(), check(&plan).figures().misplaced), (0, 0));
}

#[test]
fn what_needs_care_stays_out_of_totes_and_no_tote_takes_a_parcels_id() {
    let mut round = boxes_and_bags();
    (round[0].id, round[20].fragile, round[21].vertical) = ("T1".into(), true, Parcel::UPRIGHT);
    let plan = plan(&van(), &round);
    assert_eq!(["B1", "B2", "B3"].map(|id| tote_of(&plan, id)), [None, None, Some("T-1")]);
}

#[test]
fn no_tote_is_used_where_it_would_cost_a_parcel_its_place() {
    let mut van = van();
    van.cargo = [950, 600, 900];
    van.racks.truncate(1);
    (van.racks[0].to, van.racks[0].shelves) = (600, vec![450]);
    let tall = (1..=2).map(|nth| parcel(&format!("P{nth}"), 9, [440, 590, 400], 3.0));
    let round =
        tall.chain((1..=6).map(|stop| Parcel { sides: [100, 100, 20], ..bag(stop) })).collect_vec();
    let plan = plan(&van, &round);
    assert_eq!((plan.left_behind.len(), check(&plan).figures().misplaced), (0, 0));
    assert!(!plan.has_totes_to_fill());
}

#[test]
fn first_stops_that_a_belt_would_send_to_the_aisle_get_a_tote_there() {
    let boxes = (1..=100).map(|stop| parcel(&format!("P{stop}"), stop, [400, 300, 250], 2.0));
    let round = boxes.chain((1..=100).map(bag)).collect_vec();
    let plan = plan(&Van { totes: Some(Totes { count: 10, ..TOTES }), ..van() }, &round);
    assert_eq!(tote_of(&plan, "B1"), Some("T1"));
    assert_eq!(plan.van.bay_of(&plan.step(step_of(&plan, "T1")).place), None);
    assert_eq!((plan.left_behind.len(), check(&plan).figures().misplaced), (0, 0));
}

#[test]
fn packed_totes_whose_stops_interleave_are_one_step_each_and_within_reach() {
    let mut round = round(48);
    for (nth, parcel) in round.iter_mut().enumerate().filter(|(nth, _)| nth % 3 > 0) {
        (parcel.tote, parcel.weight) = (format!("Bag {}", nth % 8), None);
    }
    let plan = plan(&racked_van(), &round);
    assert_eq!((plan.steps().count(), plan.goods().count()), (16 + 8, 48));
    assert_eq!((plan.left_behind.len(), check(&plan).figures().misplaced), (0, 0));
}

#[test]
fn a_packed_tote_that_cannot_go_leaves_each_of_its_parcels_behind() {
    let round = [1, 2].map(|stop| Parcel { tote: "T".into(), ..bag(stop) });
    let plan = plan(&Van::bare("Car", [500; 3]), &round);
    let left = plan.left_behind.iter().map(|it| (&*plan.parcels[it.parcel].id, it.reason.clone()));
    assert_eq!(left.collect_vec(), [("B1", Reason::TooLong), ("B2", Reason::TooLong)]);
}

#[test]
fn a_full_tote_keeps_what_is_in_it_and_the_rest_gets_another_or_a_shelf() {
    for (count, other) in [(4, Some("T3")), (2, None)] {
        let round = boxes_and_bags();
        let old = plan(&Van { totes: Some(Totes { count, ..TOTES }), ..van() }, &round);
        let aboard = ["T1", "T2", "B1", "B2"].map(|id| step_of(&old, id));
        let refused = [("B2".to_owned(), old.step(aboard[0]).place)];
        let Rerun { plan, unload } =
            replan(&Underway { refused: &refused, ..Underway::new(&old, &aboard) }, &round);
        assert_eq!(unload, [aboard[3]]);
        assert_eq!(
            ["B1", "B2", "B3", "B24"].map(|id| tote_of(&plan, id)),
            [Some("T1"), other, other, Some("T2")]
        );
    }
}

#[test]
fn a_late_bag_joins_the_tote_of_its_stop_and_nothing_comes_out() {
    let mut round = boxes_and_bags();
    let old = plan(&van(), &round);
    let aboard = old.steps().map(|(at, _)| at).take(12).collect_vec();
    round.push(Parcel { id: "LATE".into(), ..bag(23) });
    let Rerun { plan, unload } = replan(&Underway::new(&old, &aboard), &round);
    assert_eq!((tote_of(&plan, "LATE"), unload), (Some("T2"), vec![]));
}

#[test]
fn a_collection_gets_a_place_once_deliveries_have_freed_one() {
    let cube = |id, stop, pickup| Parcel { pickup, ..parcel(id, stop, [500; 3], 10.0) };
    let round = [
        cube("A", 2, false),
        cube("B", 4, false),
        cube("EARLY", 1, true),
        cube("BETWEEN", 3, true),
        cube("LAST", 4, true),
    ];
    let berths = |van: &Van| {
        plan(van, &round).pickups.into_iter().map(|it| it.berth.map(|it| it.place.lo)).collect_vec()
    };
    let wide = Van::bare("Wide", [1000, 500, 500]);
    assert!(matches!(berths(&wide)[..], [Err(Reason::NoRoom), Ok(one), Ok(other)] if one != other));
    let deep = Van::bare("Deep", [500, 1000, 500]);
    assert_eq!(
        berths(&deep),
        [Err(Reason::NoRoom), Err(Reason::NoRoom), Ok([0; 3])],
        "it would wall B in"
    );
    let weak = Van { payload: Some(Weight::from_whole_kg(25)), ..Van::bare("Weak", [2000; 3]) };
    assert!(matches!(berths(&weak)[..], [Err(Reason::PayloadReached), Ok(_), Ok(_)]));
}

#[test]
fn room_is_kept_for_a_collection_that_a_row_of_boxes_would_shut_out() {
    let boxes = (2..=6).map(|stop| parcel(&format!("P{stop}"), stop, [400, 300, 200], 3.0));
    let back = Parcel { pickup: true, ..parcel("BACK", 1, [300, 200, 100], 1.0) };
    let (van, round) = (Van::bare("Bare", [1500, 3000, 1800]), boxes.chain([back]).collect_vec());
    let plan = plan(&van, &round);
    assert!(plan.pickups[0].berth.is_ok() && plan.left_behind.is_empty());
    assert_eq!((&plan.van, check(&plan).figures().misplaced), (&van, 0));
}

#[test]
fn on_the_clock_the_plan_without_totes_has_its_time_before_totes_get_any() {
    let (van, round, watch) = (van(), boxes_and_bags(), Watch::default());
    let time = Duration::from_secs(3600);
    let job = Job::new(&van, &round, 0, Budget::new(Effort::Time(time), &watch));
    let given = RefCell::new(Vec::new());
    let leaves_all_behind = |job: &Job| {
        given.borrow_mut().push(job.budget.effort());
        Load::default()
    };
    super::assured_on_the_clock(&job, leaves_all_behind);
    assert!(matches!(given.borrow()[..], [_, _, Effort::Time(last)] if last > time / 2));
}

proptest! {
    #![proptest_config(seeded(24))]

    /// The checker is behind every `unwrap` here.
    #[test]
    fn any_round_with_bags_totes_and_collections_is_planned_and_planned_again(seed: u64, is_packed: bool) {
        let (mut van, mut round) = van_and_parcels(seed, 40);
        van.totes = Some(Totes { sides: [300, 240, 200], ..TOTES });
        for (nth, parcel) in round.iter_mut().enumerate() {
            match nth % 5 {
                0 => parcel.pickup = true,
                1 => parcel.soft = true,
                2 if is_packed => parcel.tote = format!("{}{}", parcel.group, nth % 3),
                2 | 3 => (parcel.sides, parcel.weight) = ([100, 80, 30], None),
                _ => {}
            }
        }
        let old = plan(&van, &round);
        prop_assert_eq!(old.round().len(), round.len());
        let aboard = old.steps().map(|(at, _)| at).take(round.len() / 3).collect_vec();
        round.retain(|it| !it.id.ends_with('7'));
        let Rerun { plan, unload } = replan(&Underway::new(&old, &aboard), &round);
        prop_assert_eq!(plan.round().len(), round.len());
        for &at in aboard.iter().filter(|at| !unload.contains(at)) {
            prop_assert_eq!(plan.step(step_of(&plan, &old.parcel_at(at).id)).place, old.step(at).place);
        }
    }
}
