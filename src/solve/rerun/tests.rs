use itertools::Itertools;
use proptest::prelude::*;

use super::*;
use crate::check::{Layout, check, readiness};
use crate::model::arbitrary::van_and_parcels;
use crate::model::fixtures::{self, parcel, racked_van};
use crate::model::{Balance, Zone};
use crate::solve::tests::{quick, round, seeded};
use crate::solve::{Effort, Method, plan};

const EFFORT: f64 = 0.02;

fn options() -> Options {
    Options { effort: Effort::Work(EFFORT), ..Options::default() }
}

fn first_steps(plan: &Plan, count: usize) -> Vec<StepRef> {
    plan.steps().map(|(at, _)| at).take(count).collect()
}

fn rerun(underway: &Underway, van: &Van, parcels: &[Parcel]) -> Rerun {
    let options = Options { goal: underway.plan.goal, ..options() };
    replan(underway, van, parcels, &options, &Watch::default()).unwrap()
}

fn place_of(plan: &Plan, id: &str) -> Option<Cuboid> {
    plan.steps().find(|(at, _)| plan.parcel_at(*at).id == id).map(|(_, step)| step.place)
}

fn planned_round() -> Plan {
    plan(&racked_van(), &round(120), &options(), &Watch::default()).unwrap()
}

#[test]
fn a_late_parcel_goes_in_and_no_zone_changes() {
    let old = planned_round();
    let parcels = [&old.parcels[..], &[parcel("late", 70, [300, 200, 150], 2.0)]].concat();
    let new = rerun(&Underway::new(&old, &first_steps(&old, 60)), &old.van, &parcels);
    assert_eq!((new.unload.len(), new.plan.left_behind.len()), (0, 0));
    assert_eq!(new.plan.loads[0].steps[..60], old.loads[0].steps[..60]);
    assert_eq!(check(&new.plan).figures().misplaced, 0);
    let zone = |plan: &Plan, id| place_of(plan, id).map(|it| Zone::of(&plan.van, &it));
    assert!(old.parcels.iter().all(|it| zone(&old, &it.id) == zone(&new.plan, &it.id)));
}

#[test]
fn a_parcel_that_turns_out_much_larger_changes_few_zones() {
    let old = plan(&racked_van(), &round(170), &options(), &Watch::default()).unwrap();
    for grown in [40, 110] {
        let mut parcels = old.parcels.clone();
        parcels[grown].sides = [600, 420, 400];
        let new = rerun(&Underway::new(&old, &[]), &old.van, &parcels).plan;
        assert_eq!((new.left_behind.len(), check(&new).figures().misplaced), (0, 0));
        let zone = |plan: &Plan, id| place_of(plan, id).map(|place| Zone::of(&plan.van, &place));
        let moved = parcels.iter().filter(|one| zone(&old, &one.id) != zone(&new, &one.id)).count();
        assert!(moved <= 10, "{moved}");
    }
}

#[test]
fn a_parcel_that_did_not_fit_gets_a_place_clear_of_the_old_one() {
    let old = planned_round();
    let at = StepRef { load: 0, step: 30 };
    let refused = [(old.parcel_at(at).id.clone(), old.step(at).place)];
    let aboard = first_steps(&old, 30);
    let new = rerun(
        &Underway { refused: &refused, ..Underway::new(&old, &aboard) },
        &old.van,
        &old.parcels,
    );
    assert!(!place_of(&new.plan, &refused[0].0).unwrap().meets(&refused[0].1));
    assert_eq!(new.unload, []);
}

#[test]
fn a_shelf_that_is_out_of_use_is_emptied_and_nothing_is_left() {
    let old = planned_round();
    let bay = old.van.bay_of(&old.loads[0].steps[0].place).unwrap();
    let mut van = old.van.clone();
    van.racks[bay.rack].out_of_use.push(bay.level);
    let new = rerun(&Underway::new(&old, &first_steps(&old, 1)), &van, &old.parcels);
    assert_eq!((new.unload.len(), new.plan.left_behind.len()), (1, 0));
    assert_eq!(check(&new.plan).figures().misplaced, 0);
}

#[test]
fn a_parcel_that_leaves_takes_out_what_is_on_it_and_before_it() {
    let cube = [400; 3];
    let steps =
        [(3, [0; 3], cube), (3, [600, 0, 0], cube), (2, [0, 0, 400], cube), (1, [0, 400, 0], cube)];
    let old = fixtures::plan(Van::bare("Van", [1000; 3]), &steps);
    let new = rerun(&Underway::new(&old, &first_steps(&old, 4)), &old.van, &old.parcels[1..]);
    assert_eq!(new.unload.iter().map(|at| at.step).collect_vec(), [3, 2, 0]);
    assert_eq!(place_of(&new.plan, "P2"), place_of(&old, "P2"));
}

#[test]
fn unloading_is_offered_only_when_it_is_asked_for_and_makes_room() {
    let old = fixtures::plan(Van::bare("Van", [1000, 1000, 400]), &[(1, [400, 400, 0], [200; 3])]);
    let parcels = [old.parcels[0].clone(), parcel("wide", 2, [1000, 700, 400], 5.0)];
    let aboard = first_steps(&old, 1);
    let forced = rerun(&Underway::new(&old, &aboard), &old.van, &parcels);
    assert_eq!((forced.unload.len(), forced.plan.left_behind.len()), (0, 1));
    let helping = Underway { unloading: Unloading::IfItHelps, ..Underway::new(&old, &aboard) };
    let helped = rerun(&helping, &old.van, &parcels);
    assert_eq!((helped.unload.len(), helped.plan.left_behind.len()), (1, 0));
}

#[test]
fn a_load_that_lost_its_counterweight_is_taken_back_until_it_balances() {
    let van =
        Van { balance: Balance { across: Some(50), along: None }, ..Van::bare("Van", [2000; 3]) };
    let old = fixtures::plan(van, &[(1, [0; 3], [400; 3]), (1, [1600, 0, 0], [400; 3])]);
    let new = rerun(&Underway::new(&old, &first_steps(&old, 1)), &old.van, &old.parcels[..1]);
    assert_eq!((new.unload.len(), new.plan.left_behind.len()), (1, 0));
}

#[test]
fn splitting_keeps_the_first_van_and_each_stop_whole() {
    let cube = [500; 3];
    let mut old = fixtures::plan(
        Van::bare("Van", [500, 1000, 500]),
        &[(2, [0; 3], cube), (1, [0, 500, 0], cube)],
    );
    old.parcels.push(parcel("third", 1, cube, 1.0));
    let fewest = Options { goal: Goal::Fewest, ..options() };
    let aboard = first_steps(&old, 1);
    let new =
        replan(&Underway::new(&old, &aboard), &old.van, &old.parcels, &fewest, &Watch::default())
            .unwrap();
    let loads =
        new.plan.loads.iter().map(|it| it.steps.iter().map(|it| it.parcel).sorted().collect_vec());
    assert_eq!((loads.collect_vec(), new.unload), (vec![vec![0], vec![1, 2]], vec![]));
}

#[test]
fn a_stop_that_outgrows_its_van_moves_to_one_with_room() {
    let cube = [500; 3];
    let van = Van::bare("Van", [500, 1500, 500]);
    let steps =
        [(4, [0; 3], cube), (3, [0, 500, 0], cube), (2, [0, 1000, 0], cube), (5, [0; 3], cube)];
    let mut old = Plan { goal: Goal::Fewest, ..fixtures::plan(van, &steps) };
    let second = old.loads[0].steps.split_off(3);
    old.loads.push(Load::new(second));
    let parcels = [&old.parcels[..], &[parcel("late", 2, cube, 1.0)]].concat();
    let new = rerun(&Underway::new(&old, &first_steps(&old, 1)), &old.van, &parcels).plan;
    assert_eq!(new.loads.iter().map(|it| it.steps.len()).collect_vec(), [2, 3]);
    assert_eq!(place_of(&new, "P4"), place_of(&old, "P4"));
}

#[test]
fn a_van_that_is_barely_begun_may_be_emptied_for_a_new_goal() {
    let old = planned_round();
    let aboard = first_steps(&old, 3);
    let underway = Underway { unloading: Unloading::IfItHelps, ..Underway::new(&old, &aboard) };
    let fewest = Options { goal: Goal::Fewest, ..options() };
    let new = replan(&underway, &old.van, &old.parcels, &fewest, &Watch::default()).unwrap();
    assert_eq!(new.unload.len(), 3);
}

/// The work of a rerun, in first plans. One that ends early counts as its whole budget.
fn work_of_rerun(
    van: &Van,
    parcels: &[Parcel],
    share_aboard: f64,
    unloading: Unloading,
    change: impl FnOnce(&mut Vec<Parcel>),
) -> f64 {
    let (first, again) = (Watch::default(), Watch::default());
    let old = plan(van, parcels, &options(), &first).unwrap();
    let aboard = first_steps(&old, (old.steps().count() as f64 * share_aboard.min(1.0)) as usize);
    let mut changed = parcels.to_vec();
    change(&mut changed);
    let underway = Underway { unloading, ..Underway::new(&old, &aboard) };
    replan(&underway, van, &changed, &options(), &again).unwrap();
    again.worked() / first.worked().max(EFFORT)
}

fn last_stop_first(parcels: &mut [Parcel]) {
    let last = parcels.iter().map(|it| it.stop).max();
    parcels.iter_mut().filter(|it| Some(it.stop) == last).for_each(|it| it.stop = 0);
}

#[test]
fn a_rerun_with_everything_aboard_ends_at_once() {
    let change = |parcels: &mut Vec<Parcel>| last_stop_first(parcels);
    assert!(work_of_rerun(&racked_van(), &round(24), 1.0, Unloading::IfItHelps, change) < 0.1);
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn no_rerun_takes_more_work_than_three_first_plans(seed: u64, aboard in 0.0..1.3, kind in 0..5, helps: bool) {
        let (van, parcels) = van_and_parcels(seed, 60);
        let change = |parcels: &mut Vec<Parcel>| match kind {
            0 => last_stop_first(parcels),
            1 => parcels.iter_mut().for_each(|it| it.stop = 1000 - it.stop),
            2 => parcels.iter_mut().step_by(7).for_each(|it| it.sides[0] += 200),
            3 => parcels.extend((1..5).map(|stop| parcel(&format!("late {stop}"), 9 * stop, [900, 600, 500], 20.0))),
            _ => parcels.truncate(parcels.len() / 2),
        };
        let unloading = if helps { Unloading::IfItHelps } else { Unloading::IfForced };
        let work = work_of_rerun(&van, &parcels, aboard, unloading, change);
        prop_assert!(work <= 3.0, "{work}");
    }
}

proptest! {
    #![proptest_config(seeded(90))]

    #[test]
    fn any_change_gives_a_valid_plan_that_can_be_reached(seed: u64, done in 0..30_usize, goal in 0..3_usize) {
        let options = Options { goal: [Goal::Deliver, Goal::Fill, Goal::Fewest][goal], ..quick(Method::Best) };
        let (van, mut parcels) = van_and_parcels(seed, 40);
        let old = plan(&van, &parcels[parcels.len() / 8..], &options, &Watch::default()).unwrap();
        let aboard = first_steps(&old, done);
        let same = replan(&Underway::new(&old, &aboard), &van, &old.parcels, &options, &Watch::default());
        prop_assert_eq!(same.map(|it| it.unload), Ok(vec![]));

        parcels.pop();
        parcels.iter_mut().step_by(11).for_each(|parcel| parcel.sides[0] += 30);
        let underway = Underway { unloading: Unloading::IfItHelps, ..Underway::new(&old, &aboard) };
        let new = replan(&underway, &van, &parcels, &options, &Watch::default()).unwrap();
        let mut left_in = aboard.clone();
        for out in &new.unload {
            left_in.retain(|at| at != out);
            let layout = Layout::new(&van, &old.loads[out.load]);
            let is_aboard = |step| left_in.contains(&StepRef { load: out.load, step });
            prop_assert_eq!(readiness::in_the_way(&layout, out.step, is_aboard), [0; 0]);
        }
        for (load, stayed) in left_in.into_iter().into_group_map_by(|at| at.load) {
            for (at, step) in stayed.into_iter().zip(&new.plan.loads[load].steps) {
                prop_assert_eq!((&parcels[step.parcel].id, step.place), (&old.parcel_at(at).id, old.step(at).place));
            }
        }
    }
}
