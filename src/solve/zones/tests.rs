use itertools::Itertools;

use crate::check::check;
use crate::geometry::{Weight, Z};
use crate::model::fixtures::{parcel, racked_van, walk_in_van};
use crate::model::{
    Balance, By, Goal, Ground, Parcel, Place, Plan, Reason, RoughSize, SizeClass, StepRef, Van,
    ZoneBox, Zoning, arbitrary,
};
use crate::solve::{self, Effort, Options, Rerun, Underway, Watch};

const BY_ZONE: Options = Options {
    goal: Goal::Deliver,
    by: By::Zone,
    method: solve::Method::Best,
    effort: Effort::Work(0.0),
    seed: 0,
};

fn plan(van: &Van, parcels: &[Parcel]) -> Plan {
    solve::plan(van, parcels, &BY_ZONE, &Watch::default()).unwrap()
}

fn replan(old: &Plan, aboard: &[StepRef], parcels: &[Parcel]) -> Rerun {
    let options = Options { goal: old.goal, ..BY_ZONE };
    solve::replan(&Underway::new(old, aboard), &old.van, parcels, &options, &Watch::default())
        .unwrap()
}

/// `P1`, `P2`, … with a stop each and nothing else.
fn unsized_round(count: u32) -> Vec<Parcel> {
    let unknown = |stop| Parcel {
        stop,
        size_guessed: true,
        ..Parcel::new(format!("P{stop}"), Parcel::TYPICAL_SIDES)
    };
    (1..=count).map(unknown).collect()
}

fn zone_of(plan: &Plan, id: &str) -> ZoneBox {
    let (at, _) = plan.steps().find(|(at, _)| plan.parcel_at(*at).id == id).unwrap();
    let Place::Within(zone_box) = plan.place_at(at) else { panic!("{id} has an exact place") };
    zone_box
}

/// The zone of each parcel, in the order of the route.
fn zones(plan: &Plan) -> Vec<String> {
    plan.parcels.iter().map(|parcel| zone_of(plan, &parcel.id).zone.to_string()).collect()
}

#[test]
fn each_zone_takes_one_run_of_stops_from_the_door_on_and_is_loaded_in_reverse() {
    for (van, first_third) in
        [(racked_van(), 'B'), (walk_in_van(), 'F'), (Van::bare("Bare", [1900, 3200, 1800]), 'B')]
    {
        let plan = plan(&van, &unsized_round(200));
        let runs = zones(&plan).into_iter().dedup().collect_vec();
        assert!(
            runs.iter().all_unique() && runs.len() >= 10 && runs[0].starts_with(first_third),
            "{runs:?}"
        );
        assert!(plan.steps().map(|(at, _)| plan.parcel_at(at).stop).eq((1..=200).rev()));
    }
}

#[test]
fn runs_end_where_areas_end() {
    let mut round = unsized_round(180);
    let area_of = |stop: u32| (stop + stop / 25) / 13;
    round.iter_mut().for_each(|parcel| parcel.area = area_of(parcel.stop).to_string());
    let zones = zones(&plan(&racked_van(), &round));
    let mut neighbours = round.iter().zip(zones).tuple_windows();
    assert!(
        neighbours
            .all(|((a, its_zone), (b, other_zone))| a.area != b.area || its_zone == other_zone)
    );
}

#[test]
fn heavy_parcels_go_low_and_those_that_no_shelf_takes_to_the_floor() {
    let mut round =
        (1..=150).map(|stop| parcel(&format!("P{stop}"), stop, [250, 200, 150], 1.0)).collect_vec();
    round.iter_mut().step_by(10).for_each(|heavy| heavy.weight = Some(Weight::from_whole_kg(22)));
    round[75].sides = [700, 700, 700];
    let plan = plan(&racked_van(), &round);
    assert!(round.iter().step_by(10).all(|heavy| zone_of(&plan, &heavy.id).space.lo[Z] < 1100));
    assert_eq!(zone_of(&plan, "P76").ground, Ground::Aisle);
    assert_eq!(check(&plan).figures().overflow, 0);
}

#[test]
fn an_estimate_shapes_the_runs_but_only_a_known_size_keeps_a_parcel_out() {
    let shoebox = Van::bare("Shoebox", [300, 300, 150]);
    let sized = |rough_size| {
        unsized_round(40).into_iter().map(|parcel| Parcel { rough_size, ..parcel }).collect_vec()
    };
    assert_eq!(
        plan(&shoebox, &sized(Some(RoughSize::Class(SizeClass::ExtraLarge)))).left_behind,
        []
    );
    let of_known_litres = plan(&shoebox, &sized(Some(RoughSize::Volume(2_000_000))));
    assert_eq!(of_known_litres.left_behind.len(), 37);

    let used = |class| {
        zones(&plan(&racked_van(), &sized(Some(RoughSize::Class(class))))).iter().unique().count()
    };
    assert!(used(SizeClass::ExtraLarge) > used(SizeClass::Small));
}

#[test]
fn without_stops_an_area_or_a_street_stays_together() {
    let names = ["Mill Lane", "High Street", "Dock Road", "Park Way"];
    let name_it: [fn(&mut Parcel, String); 2] = [
        |parcel, name| parcel.area = name,
        |parcel, name| parcel.address = format!("{} {name}", &parcel.id[1..]),
    ];
    for name_it in name_it {
        let mut round = unsized_round(48);
        for (parcel, name) in round.iter_mut().zip(names.iter().cycle()) {
            parcel.stop = 1;
            name_it(parcel, name.to_string());
        }
        let zones = zones(&plan(&racked_van(), &round));
        assert!(zones[..4].iter().all_unique() && zones.chunks(4).all_equal(), "{zones:?}");
    }
}

#[test]
fn an_overfull_van_leaves_the_lowest_priority_behind_and_a_second_van_takes_the_last_stops() {
    let round = (1..=120).map(|stop| Parcel {
        priority: (stop % 2) as i32,
        ..parcel(&format!("P{stop}"), stop, [400; 3], 1.0)
    });
    let plan = plan(&racked_van(), &round.clone().collect_vec());
    assert!(!plan.left_behind.is_empty());
    assert!(
        plan.left_behind
            .iter()
            .all(|left| plan.parcels[left.parcel].priority == 0 && left.reason == Reason::NoRoom)
    );

    let round = round.map(|parcel| Parcel { priority: 0, ..parcel }).collect_vec();
    let split = solve::plan(
        &racked_van(),
        &round,
        &Options { goal: Goal::Fewest, ..BY_ZONE },
        &Watch::default(),
    )
    .unwrap();
    let stops =
        |load: usize| split.loads[load].steps.iter().map(|step| split.parcels[step.parcel].stop);
    assert_eq!((split.loads.len(), split.left_behind.len()), (2, 0));
    assert!(stops(0).max() < stops(1).min());
}

#[test]
fn a_lone_parcel_is_balanced_in_any_kind_of_van() {
    let mut one_rack = racked_van();
    one_rack.racks.pop();
    for van in [racked_van(), one_rack, Van::bare("Bare", [1900, 3200, 1800])] {
        let van = Van { balance: Balance { across: Some(100), along: Some(300) }, ..van };
        assert_eq!(plan(&van, &[parcel("A", 1, [300; 3], 2.0)]).left_behind, []);
    }
}

#[test]
fn a_late_missing_or_corrected_parcel_moves_no_other() {
    let round =
        (1..=150).map(|stop| parcel(&format!("P{stop}"), stop, [300, 250, 150], 1.0)).collect_vec();
    let old = plan(&racked_van(), &round);
    let mut changed = round.clone();
    changed[20].sides = [900, 450, 440];
    changed[149] = parcel("LATE", 70, [200; 3], 1.0);
    let new = replan(&old, &[], &changed).plan;
    assert_eq!(zone_of(&new, "LATE"), zone_of(&new, "P70"));
    let moved =
        round[..149].iter().filter(|parcel| zone_of(&old, &parcel.id) != zone_of(&new, &parcel.id));
    assert_eq!(moved.map(|parcel| &parcel.id).collect_vec(), ["P21"]);
}

#[test]
fn a_collection_gets_a_zone_that_is_empty_by_then() {
    let mut round = unsized_round(200);
    round.push(Parcel { pickup: true, ..parcel("BACK", 100, [400; 3], 5.0) });
    let plan = plan(&racked_van(), &round);
    let berth = plan.pickups[0].berth.clone().unwrap();
    assert!(
        plan.steps().all(|(at, step)| step.place != berth.place || plan.parcel_at(at).stop <= 100)
    );
}

#[test]
fn any_van_gets_a_valid_plan_and_goes_on_by_zone_round_what_is_aboard() {
    for seed in 0..150 {
        let (van, mut round) = arbitrary::van_and_parcels(seed, 60);
        round
            .iter_mut()
            .step_by(1 + seed as usize % 5)
            .skip(1)
            .for_each(|parcel| parcel.size_guessed = true);
        round.iter_mut().step_by(9).for_each(|parcel| parcel.pickup = seed % 3 == 0);
        let goal = [Goal::Deliver, Goal::Fill, Goal::Fewest][seed as usize % 3];
        let by = if seed % 4 == 0 && goal == Goal::Deliver { By::Place } else { By::Zone };
        let old =
            solve::plan(&van, &round, &Options { goal, by, ..BY_ZONE }, &Watch::default()).unwrap();
        let aboard = old.steps().map(|(at, _)| at).take(old.steps().count() / 2).collect_vec();
        let Rerun { plan, unload } = replan(&old, &aboard, &round);
        assert!(
            by == By::Place || unload.is_empty() && plan.left_behind.len() <= old.left_behind.len(),
            "{seed}"
        );
        for at in aboard.into_iter().filter(|at| !unload.contains(at)) {
            let id = &old.parcel_at(at).id;
            assert_eq!(
                Place::Within(zone_of(&plan, id)),
                plan.place(0, &old.step(at).place),
                "{seed}: {id}"
            );
        }
    }
}

#[test]
fn when_the_shelves_are_too_few_the_largest_parcels_go_to_the_floor_and_no_small_one() {
    let van = racked_van();
    let zoning = Zoning::of(&van);
    let shelves = zoning.boxes.iter().filter(|zone_box| zone_box.bay().is_some());
    let a_hundredth = shelves.map(|zone_box| zone_box.room(&van)).sum::<i64>() / 100;
    let mut parcels = unsized_round(200);
    for (index, parcel) in parcels.iter_mut().enumerate() {
        let volume = if index % 10 == 0 { 3 * a_hundredth } else { a_hundredth / 4 };
        parcel.rough_size = Some(RoughSize::Volume(volume));
    }
    let planned = plan(&van, &parcels);
    let is_on_the_floor = |parcel: &Parcel| zone_of(&planned, &parcel.id).bay().is_none();
    let on_the_floor = parcels.iter().positions(is_on_the_floor).collect_vec();
    assert!((1..=6).contains(&on_the_floor.len()), "{on_the_floor:?}");
    assert!(on_the_floor.iter().all(|parcel| parcel % 10 == 0), "{on_the_floor:?}");
}

#[test]
fn a_stop_that_fills_several_zones_stays_on_the_shelves() {
    let mut parcels = unsized_round(120);
    for parcel in &mut parcels {
        parcel.rough_size = Some(RoughSize::Volume(12_000_000));
        parcel.stop = if (30..100).contains(&parcel.stop) { 30 } else { parcel.stop };
    }
    let planned = plan(&racked_van(), &parcels);
    assert!(parcels.iter().all(|parcel| zone_of(&planned, &parcel.id).bay().is_some()));
}
