use std::time::Duration;

use itertools::Itertools;
use proptest::prelude::*;

use crate::check::check;
use crate::geometry::{Cuboid, Size, Weight, X, Y, Z};
use crate::model::arbitrary::van_and_parcels;
use crate::model::fixtures::{parcel, racked_van};
use crate::model::{
    Axle, Axles, Balance, Door, Goal, Obstacle, Parcel, Plan, Reason, Support, SupportRule, Van,
    Wall,
};
use crate::solve::tests::{round, seeded};
use crate::solve::{Effort, Options, Underway, Watch, plan, replan};

/// Planning fails on any broken rule, so the tests only have to look at what is loaded.
fn filled_with(van: &Van, parcels: &[Parcel], effort: Effort) -> Plan {
    let options = Options { goal: Goal::Fill, effort, ..Options::default() };
    let plan = plan(van, parcels, &options, &Watch::default()).unwrap();
    assert_eq!(check(&plan).figures().misplaced, 0);
    plan
}

fn filled(van: &Van, parcels: &[Parcel]) -> Plan {
    filled_with(van, parcels, Effort::Work(0.01))
}

fn hold(cargo: Size, door: Wall, share: f64) -> Van {
    let support = Support { rule: SupportRule::Area, share };
    Van { doors: vec![Door::whole(door)], support, ..Van::bare("Hold", cargo) }
}

/// From each kind's count, stop, sides and kilograms. All are "this side up".
pub fn goods(kinds: &[(usize, u32, Size, f64)]) -> Vec<Parcel> {
    let each = kinds.iter().flat_map(|kind| std::iter::repeat_n(kind, kind.0)).enumerate();
    each.map(|(index, &(_, stop, sides, kg))| Parcel {
        vertical: Parcel::UPRIGHT,
        ..parcel(&format!("P{index}"), stop, sides, kg)
    })
    .collect()
}

/// Cases of unrelated sizes, `each` of every one, that may stand any way up.
fn assortment(kinds: i32, each: usize, stops: i32, least: i32) -> Vec<Parcel> {
    let kind = |it: i32| {
        let sides = [37, 59, 83].map(|step| least + (it * step + it * it / 7) % 101 * least / 80);
        (each, 1 + (it % stops) as u32, sides, 0.0)
    };
    let upright = goods(&(0..kinds).map(kind).collect_vec());
    upright.into_iter().map(|it| Parcel { vertical: [true; 3], ..it }).collect()
}

fn count(plan: &Plan) -> usize {
    plan.steps().count()
}

fn percent(plan: &Plan) -> i64 {
    100 * plan.loads[0].volume() / plan.van.space().volume()
}

#[test]
fn mixed_cargo_fills_nine_tenths_with_full_support() {
    let container = hold([2330, 5870, 2200], Wall::Rear, 1.0);
    assert!(percent(&filled(&container, &assortment(8, 25, 1, 400))) >= 90);
    assert!(percent(&filled(&container, &assortment(8, 25, 4, 400))) >= 85);
}

#[test]
fn five_thousand_boxes_of_a_few_types_pack_densely() {
    let plan = filled(&hold([2330, 5870, 2200], Wall::Rear, 0.9), &assortment(5, 1000, 1, 140));
    assert!(percent(&plan) >= 93, "{}", percent(&plan));
}

#[test]
fn a_thousand_unlike_boxes_for_many_stops_get_a_first_plan() {
    let van = hold([2330, 5870, 2200], Wall::Rear, 1.0);
    let plan = filled_with(&van, &assortment(1200, 1, 200, 150), Effort::Time(Duration::ZERO));
    assert!(count(&plan) > 700, "{}", count(&plan));
}

#[test]
fn blocks_misplace_nothing_when_there_are_more_stops_than_a_sieve_tells_apart() {
    let van = hold([1500, 2500, 1500], Wall::Rear, 0.9);
    let parcels = assortment(810, 8, 810, 100);
    assert!(count(&filled_with(&van, &parcels, Effort::Time(Duration::ZERO))) > 100);
}

#[test]
fn a_long_round_fills_half_the_hold_and_no_less_with_more_effort() {
    let van = hold([2330, 3000, 2200], Wall::Rear, 0.9);
    let parcels = crate::generate::day(1, 1100, 1);
    let [first, searched] =
        [0.0, 0.2].map(|work| percent(&filled_with(&van, &parcels, Effort::Work(work))));
    assert!(first >= 50 && searched >= first, "{first} and {searched}");
}

#[test]
fn counted_work_gives_one_plan_on_any_number_of_threads() {
    let van = hold([1500, 2500, 1500], Wall::Rear, 0.8);
    for parcels in [assortment(12, 8, 2, 300), assortment(13, 1, 5, 450)] {
        let on = |threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| filled(&van, &parcels).loads)
        };
        assert_eq!(on(1), on(3));
    }
}

#[test]
fn boxes_are_stacked_as_high_as_they_bear() {
    let tower = hold([100, 100, 1000], Wall::Top, 1.0);
    let stack = |change: &dyn Fn(&mut Parcel)| {
        let mut parcels = goods(&[(40, 1, [100; 3], 1.0)]);
        parcels.iter_mut().for_each(change);
        count(&filled(&tower, &parcels))
    };
    assert_eq!(stack(&|_| ()), 10);
    assert_eq!(stack(&|it| it.max_load = Some(Weight::from_whole_kg(3))), 4);
    assert_eq!(stack(&|it| it.strength = [Some(20.0); 3]), 3);
}

#[test]
fn small_boxes_go_on_a_large_one_up_to_its_load_limit() {
    let mut parcels = goods(&[(1, 1, [1000, 1000, 800], 50.0), (40, 1, [200; 3], 8.0)]);
    parcels[0].max_load = Some(Weight::from_whole_kg(30));
    parcels[1..].iter_mut().for_each(|it| it.max_load = Some(Weight::ZERO));
    assert_eq!(count(&filled(&hold([1000; 3], Wall::Top, 1.0), &parcels)), 4);
}

#[test]
fn what_may_not_be_under_goes_on_top() {
    let mut van = hold([600, 600, 1800], Wall::Rear, 1.0);
    van.never_on.insert("oven".into(), vec!["tv".into()]);
    let mut parcels = goods(&[(3, 1, [600; 3], 10.0)]);
    (parcels[0].fragile, parcels[1].kind, parcels[2].kind) = (true, "tv".into(), "oven".into());
    let plan = filled(&van, &parcels);
    assert_eq!(plan.steps().map(|(_, step)| step.parcel).collect_vec(), [2, 1, 0]);
}

#[test]
fn a_tight_payload_goes_to_the_light_boxes() {
    let van = Van { payload: Some(Weight::from_whole_kg(80)), ..hold([1000; 3], Wall::Rear, 1.0) };
    let parcels = goods(&[(20, 1, [1000, 500, 500], 60.0), (20, 1, [500; 3], 10.0)]);
    assert_eq!(percent(&filled(&van, &parcels)), 100);
}

#[test]
fn a_part_load_moves_to_where_axles_and_balance_allow() {
    let mut van = hold([2000, 6000, 1000], Wall::Rear, 1.0);
    let parcels = goods(&[(40, 1, [500; 3], 50.0)]);
    van.balance.along = Some(100);
    assert_eq!(count(&filled(&van, &parcels)), 40);
    let axle = |y, kg| Axle { y, empty: Weight::ZERO, max: Weight::from_whole_kg(kg) };
    (van.balance.along, van.axles) =
        (None, Some(Axles { front: axle(0, 600), rear: axle(5000, 1600) }));
    assert_eq!(count(&filled(&van, &parcels)), 40);
}

#[test]
fn wheel_arches_bear_boxes() {
    let mut van = hold([1000, 2000, 1000], Wall::Rear, 1.0);
    van.obstacles.push(Obstacle { name: "arch".into(), space: Cuboid::at([0, 500, 0], [500; 3]) });
    assert_eq!(count(&filled(&van, &goods(&[(40, 1, [500; 3], 1.0)]))), 15);
}

#[test]
fn overhang_lets_in_cases_that_are_a_little_too_large() {
    let (pallet, cases) =
        (hold([800, 1200, 400], Wall::Top, 0.7), goods(&[(40, 1, [410, 410, 200], 1.0)]));
    assert_eq!(count(&filled(&pallet, &cases)), 4);
    assert_eq!(count(&filled(&Van { overhang: 20, ..pallet }, &cases)), 12);
}

#[test]
fn a_roomy_pallet_is_flat_with_its_heavy_cases_low() {
    let pallet = hold([800, 1200, 1480], Wall::Top, 0.7);
    let plan =
        filled(&pallet, &goods(&[(8, 1, [600, 400, 250], 2.0), (16, 1, [300, 200, 150], 12.0)]));
    for (_, step) in plan.steps() {
        assert_eq!(step.place.lo[Z] == 0, step.parcel >= 8);
        assert!(step.place.hi[Z] <= 650);
    }
}

#[test]
fn a_box_stands_off_the_wall_to_carry_a_larger_one() {
    let mut van = Van { turn: false, ..hold([1000, 1000, 800], Wall::Rear, 0.4) };
    van.balance.across = Some(20);
    let parcels = goods(&[(1, 2, [1000, 400, 500], 1.0), (1, 1, [1000, 1000, 300], 1.0)]);
    let plan = filled(&van, &parcels);
    assert_eq!(count(&plan), 2);
    let lower = plan.loads[0].steps[0].place;
    assert!(lower.lo[X] > 0 && lower.lo[Y] == 0);
}

fn planned(van: &Van, parcels: &[Parcel], goal: Goal, work: f64) -> Plan {
    let options = Options { goal, effort: Effort::Work(work), ..Options::default() };
    plan(van, parcels, &options, &Watch::default()).unwrap()
}

const GOALS: [Goal; 3] = [Goal::Deliver, Goal::Fill, Goal::Fewest];

/// Copies of one row, as a file with a quantity gives them.
fn row(label: &str, count: usize, sides: Size, change: impl Fn(&mut Parcel)) -> Vec<Parcel> {
    let copy = |number: usize| {
        let id = format!("{label}#{number}");
        let mut parcel =
            Parcel { is_copy: true, vertical: Parcel::UPRIGHT, ..Parcel::new(id, sides) };
        change(&mut parcel);
        parcel
    };
    (1..=count).map(copy).collect()
}

#[test]
fn stacking_rules_hold_without_weights_and_are_named_as_the_reason() {
    let tower = hold([1000, 1000, 2500], Wall::Rear, 1.0);
    type Rule = fn(&mut Parcel);
    let rules: [(Rule, usize); 3] = [
        (|parcel| parcel.max_load = Some(Weight::ZERO), 1),
        (|parcel| parcel.floor_only = true, 1),
        (|parcel| parcel.max_stack = Some(2), 2),
    ];
    for ((rule, layers), goal) in rules.into_iter().cartesian_product(GOALS) {
        let plan = planned(&tower, &row("A", 40, [500; 3], rule), goal, 0.01);
        assert_eq!(plan.loads[0].steps.len(), 4 * layers, "{goal:?}");
        assert!(plan.left_behind.iter().all(|left| left.reason == Reason::StackingLimits));
    }
}

#[test]
fn two_rows_with_a_max_stack_share_a_stack() {
    let rows =
        ["A", "B"].map(|label| row(label, 40, [500; 3], |parcel| parcel.max_stack = Some(2)));
    assert_eq!(count(&filled(&hold([1000, 1000, 2500], Wall::Rear, 1.0), &rows.concat())), 16);
}

#[test]
fn a_heavy_crate_stands_on_the_floor_or_on_its_like() {
    let parcels = goods(&[(3, 1, [1200, 1000, 1100], 650.0), (200, 1, [580, 390, 420], 11.0)]);
    let plan = filled(&hold([2330, 3000, 2390], Wall::Rear, 0.9), &parcels);
    assert!(plan.steps().any(|(_, step)| step.parcel < 3));
    assert_eq!(check(&plan).figures().crushing, 0);
}

#[test]
fn a_tote_stays_in_the_way_until_its_last_stop() {
    let in_tote = |number: u32| Parcel {
        tote: format!("K{}", number / 2 % 24),
        ..parcel(&format!("S{number}"), 1 + number / 48 + number / 2 % 3, [100; 3], 1.0)
    };
    let parcels = (0..96).map(in_tote).collect_vec();
    for door in [Wall::Rear, Wall::Top] {
        assert!(count(&filled(&hold([1800, 3200, 1800], door, 1.0), &parcels)) >= 16);
    }
}

#[test]
fn a_few_parcels_all_go_whatever_the_balance_and_the_racks() {
    let balance = Balance { across: Some(200), along: Some(600) };
    let two_racks = Van { balance, ..racked_van() };
    let one_rack = Van { racks: two_racks.racks[..1].to_vec(), ..two_racks.clone() };
    let container = Van { balance, ..hold([2350, 12030, 2390], Wall::Rear, 0.9) };
    let uneven = goods(&[(1, 1, [900, 600, 550], 150.0), (2, 1, [200, 150, 100], 2.0)]);
    let loads = [round(1), round(24), uneven];
    for (van, parcels, goal, work) in
        itertools::iproduct!([&two_racks, &one_rack, &container], &loads, GOALS, [0.0, 0.01])
    {
        let plan = planned(van, parcels, goal, work);
        let case = (van.racks.len(), parcels.len(), goal, work);
        assert_eq!((plan.loads.len(), count(&plan)), (1, parcels.len()), "{case:?}");
    }
}

#[test]
fn a_parcel_that_only_the_balance_keeps_out_is_told_so() {
    let mut van = hold([2000, 1000, 500], Wall::Rear, 1.0);
    van.obstacles
        .push(Obstacle { name: "tank".into(), space: Cuboid::at([0; 3], [1400, 1000, 500]) });
    van.balance.across = Some(100);
    let plan = filled(&van, &goods(&[(1, 1, [500; 3], 10.0)]));
    assert_eq!(plan.left_behind[0].reason, Reason::AxlesOrBalance);
}

#[test]
fn freight_is_within_reach_under_every_goal_and_after_a_change() {
    let container = hold([2330, 5870, 2200], Wall::Rear, 1.0);
    for (goal, stops) in GOALS.into_iter().cartesian_product([1, 3]) {
        let mut parcels = assortment(6, 25, stops, 400);
        let plan = planned(&container, &parcels, goal, 0.005);
        let figures = check(&plan).figures();
        assert_eq!((figures.out_of_reach, figures.misplaced), (0, 0), "{goal:?}, {stops} stops");

        let aboard = plan.steps().map(|(at, _)| at).take(20).collect_vec();
        parcels.remove(plan.loads[0].steps.last().unwrap().parcel);
        let options = Options { goal, effort: Effort::Work(0.0), ..Options::default() };
        let underway = Underway::new(&plan, &aboard);
        let rerun = replan(&underway, &container, &parcels, &options, &Watch::default()).unwrap();
        assert_eq!(check(&rerun.plan).figures().out_of_reach, 0, "{goal:?}, {stops} stops, again");
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn no_rule_is_broken_and_nothing_is_misplaced(seed: u64) {
        let (mut van, mut parcels) = van_and_parcels(seed, if seed % 3 == 0 { 20 } else { 80 });
        if seed % 16 != 0 {
            van.racks.clear();
            van.doors.push(Door::whole(Wall::Rear));
            van.cargo = van.cargo.map(|side| side.min(1100));
            let space = van.space();
            van.obstacles.retain(|it| space.holds(&it.space));
            parcels.iter_mut().for_each(|it| it.stop = it.stop % 4 + 1);
        }
        filled_with(&van, &parcels, Effort::Work(0.001));
    }
}
