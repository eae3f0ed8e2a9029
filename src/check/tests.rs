//! The checker against plans that are broken in one way each.

use super::figures::Misplaced;
use super::*;
use crate::geometry::{Cuboid, Point, Size, Weight, X, Y, Z};
use crate::model::fixtures::{self, racked_van};
use crate::model::{
    Axle, Axles, Door, LeftBehind, Lift, Obstacle, Reason, Stop, Support, SupportRule, Wall,
};

const CUBE: Size = [400; 3];

fn kg(kg: i64) -> Weight {
    Weight::from_whole_kg(kg)
}

fn broken_rules(plan: &Plan) -> Vec<Rule> {
    check(plan).broken_rules().map(|fault| fault.rule).collect()
}

fn figures(van: Van, steps: &[(Stop, Point, Size)]) -> Figures {
    let report = check(&fixtures::plan(van, steps));
    assert_eq!(report.faults, []);
    report.figures()
}

fn bare_van() -> Van {
    Van::bare("Van", [1800, 3000, 1800])
}

/// P1 on the lowest left shelf, P2 on P1, P3 beside P1, and P4 in the aisle behind them.
fn sound_plan() -> Plan {
    let flat = [400, 300, 200];
    let steps = [
        (4, [0, 0, 600], flat),
        (3, [0, 0, 800], flat),
        (2, [0, 300, 600], flat),
        (1, [700, 900, 0], CUBE),
    ];
    fixtures::plan(racked_van(), &steps)
}

fn shift(plan: &mut Plan, step: usize, axis: usize, by: i32) {
    let place = &mut plan.loads[0].steps[step].place;
    *place = place.moved(axis, by);
}

fn one_row<'a>(parcels: impl IntoIterator<Item = &'a mut Parcel>, max_stack: u32) {
    for (copy, parcel) in (1..).zip(parcels) {
        (parcel.id, parcel.is_copy, parcel.max_stack) =
            (format!("A#{copy}"), true, Some(max_stack));
    }
}

type Damage = (Rule, fn(&mut Plan));

const DAMAGE: &[Damage] = &[
    (Rule::ListedOnce, |plan| _ = plan.loads[0].steps.pop()),
    (Rule::ListedOnce, |plan| {
        plan.left_behind.push(LeftBehind { parcel: 0, reason: Reason::NoRoom })
    }),
    (Rule::ListedOnce, |plan| {
        plan.loads[0].steps.pop();
        plan.left_behind.push(LeftBehind { parcel: 3, reason: Reason::Given(" ".into()) });
    }),
    (Rule::Pose, |plan| plan.parcels[0].sides[0] += 1),
    (Rule::Pose, |plan| plan.parcels[0].vertical = [true, true, false]),
    (Rule::Pose, |plan| {
        plan.van.turn = false;
        plan.parcels[0].sides.swap(0, 1);
    }),
    (Rule::Door, |plan| plan.van.doors[0].width = Some(399)),
    (Rule::Space, |plan| shift(plan, 3, Y, 1701)),
    (Rule::Space, |plan| plan.van.racks[0].out_of_use.push(1)),
    (Rule::Space, |plan| {
        let space = Cuboid::at([1099, 900, 0], [100; 3]);
        plan.van.obstacles.push(Obstacle { name: "arch".into(), space });
    }),
    (Rule::Slack, |plan| plan.van.slack = 1),
    (Rule::Lift, |plan| plan.van.lift = Some(Lift { weight: Weight::from_kg(0.9), height: 799 })),
    (Rule::Support, |plan| shift(plan, 3, Z, 1)),
    (Rule::Support, |plan| shift(plan, 1, X, 41)),
    (Rule::Fragile, |plan| plan.parcels[0].fragile = true),
    (Rule::MaxLoad, |plan| plan.parcels[0].max_load = Some(Weight::from_kg(0.999))),
    (Rule::MaxLoad, |plan| plan.parcels[0].max_load = Some(Weight::ZERO)),
    (Rule::FloorOnly, |plan| plan.parcels[0].floor_only = true),
    (Rule::MaxStack, |plan| one_row(&mut plan.parcels[..2], 1)),
    (Rule::Strength, |plan| plan.parcels[0].strength[2] = Some(0.83)),
    (Rule::NeverOn, |plan| {
        (plan.parcels[0].kind, plan.parcels[1].kind) = ("tv".into(), "oven".into());
        plan.van.never_on.insert("oven".into(), vec!["tv".into()]);
    }),
    (Rule::Group, |plan| plan.parcels[2].group = "chilled".into()),
    (Rule::WeightLimit, |plan| plan.van.payload = Some(kg(3))),
    (Rule::WeightLimit, |plan| plan.van.racks[0].max_load = Some(kg(2))),
    (Rule::WeightLimit, |plan| {
        let axle = |y| Axle { y, empty: kg(500), max: kg(503) };
        plan.van.axles = Some(Axles { front: axle(0), rear: axle(3000) });
    }),
    (Rule::Balance, |plan| plan.van.balance.across = Some(524)),
    (Rule::Balance, |plan| plan.van.balance.along = Some(1037)),
    (Rule::Order, |plan| plan.loads[0].steps.swap(0, 1)),
    (Rule::Order, |plan| plan.van.doors[0].wall = Wall::Left),
];

#[test]
fn each_kind_of_damage_breaks_its_own_rule_and_no_other() {
    assert_eq!(broken_rules(&sound_plan()), []);
    for (number, (rule, damage)) in DAMAGE.iter().enumerate() {
        let mut plan = sound_plan();
        damage(&mut plan);
        let mut broken = broken_rules(&plan);
        broken.dedup();
        assert_eq!(broken, [*rule], "damage {number}");
    }
}

#[test]
fn a_limit_may_be_met_exactly() {
    let mut plan = sound_plan();
    plan.van.payload = Some(kg(4));
    plan.van.racks[0].max_load = Some(kg(3));
    plan.van.balance.across = Some(525);
    plan.van.lift = Some(Lift { weight: Weight::from_kg(0.9), height: 800 });
    plan.van.doors[0].width = Some(400);
    plan.parcels[0].max_load = Some(kg(1));
    assert_eq!(broken_rules(&plan), []);
    plan.van.balance.across = None;
    shift(&mut plan, 1, X, 40);
    assert_eq!(broken_rules(&plan), []);
}

#[test]
fn max_stack_counts_a_row_through_whatever_lies_between() {
    let tower = [0, 1, 2, 3].map(|level| (1, [0, 0, 400 * level], CUBE));
    for (most, broken) in [(2, vec![]), (1, vec![Rule::MaxStack])] {
        let mut plan = fixtures::plan(bare_van(), &tower);
        one_row(plan.parcels.iter_mut().step_by(3), most);
        assert_eq!(broken_rules(&plan), broken);
    }
}

#[test]
fn an_unweighed_parcel_on_one_that_bears_nothing_is_a_fault_that_still_opens_with_a_warning() {
    let mut plan = sound_plan();
    (plan.parcels[0].max_load, plan.parcels[1].weight) = (Some(Weight::ZERO), None);
    assert_eq!(broken_rules(&plan), [Rule::MaxLoad]);
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, crate::files::plan::to_json(&plan)).unwrap();
    let (opened, _) = crate::files::plan::read_with_trip(file.path()).unwrap();
    let summary = crate::draw::summary::text(&opened, &check(&opened));
    assert!(summary.contains("on 1 parcel marked \"do not stack\""), "{summary}");
}

#[test]
fn a_heavy_piece_crushes_one_of_less_than_a_third_its_weight() {
    for (upper, lower, crushing) in [(51, 16, 1), (51, 17, 0), (50, 1, 0)] {
        let mut plan = sound_plan();
        (plan.parcels[0].weight, plan.parcels[1].weight) = (Some(kg(lower)), Some(kg(upper)));
        assert_eq!(check(&plan).figures().crushing, crushing);
    }
}

#[test]
fn a_step_is_out_of_reach_a_metre_behind_what_is_loaded_in_line_with_it() {
    let out_of_reach = |x, y| {
        let steps = [(1, [0; 3], CUBE), (1, [x, y, 0], CUBE), (1, [0, 0, 400], CUBE)];
        figures(bare_van(), &steps).out_of_reach
    };
    assert_eq!(
        [out_of_reach(399, 1001), out_of_reach(400, 1001), out_of_reach(0, 1000)],
        [1, 0, 0]
    );
}

#[test]
fn one_millimetre_into_a_rack_or_a_neighbour_is_too_much() {
    for (step, axis, by, rule) in [(3, X, -251, Rule::Space), (2, Y, -1, Rule::Overlap)] {
        let mut plan = sound_plan();
        shift(&mut plan, step, axis, by);
        assert!(broken_rules(&plan).contains(&rule));
    }
}

#[test]
fn each_support_rule_judges_a_bridge_in_its_own_way() {
    use SupportRule::{Area, Centre, Corners, None, Single};
    let bridge = [(1, [0; 3], CUBE), (1, [600, 0, 0], CUBE), (1, [0, 0, 400], [1000, 400, 100])];
    let holds = |rule, share| {
        let van = Van { support: Support { rule, share }, ..bare_van() };
        broken_rules(&fixtures::plan(van, &bridge)).is_empty()
    };
    assert!(holds(Single, 0.4) && holds(Area, 0.8) && holds(Corners, 1.0) && holds(None, 1.0));
    assert!(!holds(Single, 0.41) && !holds(Area, 0.81) && !holds(Centre, 0.1));
}

#[test]
fn weight_is_passed_down_by_contact_area() {
    let bridge =
        [(1, [0; 3], [300, 400, 400]), (1, [300, 0, 0], [100, 400, 400]), (1, [0, 0, 400], CUBE)];
    let support = Support { rule: SupportRule::Area, share: 1.0 };
    let mut plan = fixtures::plan(Van { support, ..bare_van() }, &bridge);
    plan.parcels[1].max_load = Some(Weight::from_kg(0.25));
    assert_eq!(broken_rules(&plan), []);
    plan.parcels[0].max_load = Some(Weight::from_kg(0.74));
    assert_eq!(broken_rules(&plan), [Rule::MaxLoad]);
}

#[test]
fn a_case_may_stand_over_the_edge_by_the_overhang_only() {
    let with = |overhang| {
        broken_rules(&fixtures::plan(Van { overhang, ..bare_van() }, &[(1, [-20, 0, 0], CUBE)]))
    };
    assert_eq!((with(20), with(19)), (vec![], vec![Rule::Space]));
}

#[test]
fn digging_is_told_apart_by_its_cause() {
    let causes = |van: Van, steps: &[(Stop, Point, Size)]| {
        let plan = fixtures::plan(van, steps);
        misplaced(&plan.van, &plan.parcels, &plan.loads[0], &Layout::new(&plan.van, &plan.loads[0]))
    };
    let stack = [(2, [0; 3], CUBE), (1, [0, 0, 400], CUBE), (3, [0, 0, 800], CUBE)];
    assert_eq!(
        causes(bare_van(), &stack),
        [Some(Misplaced::Buried), Some(Misplaced::Buried), None]
    );
    let row = [(1, [0; 3], CUBE), (2, [0, 400, 0], CUBE)];
    assert_eq!(causes(bare_van(), &row), [Some(Misplaced::WalledIn), None]);
    let two_doors =
        Van { doors: vec![Door::whole(Wall::Rear), Door::whole(Wall::Right)], ..bare_van() };
    assert_eq!(causes(two_doors, &row), [None, None]);
    let aisle = [(2, [700, 2000, 0], CUBE), (1, [0; 3], CUBE)];
    assert_eq!(causes(racked_van(), &aisle), [Some(Misplaced::Underfoot), None]);
}

#[test]
fn a_parcel_that_may_not_be_lifted_to_the_only_bay_it_fits_is_not_underfoot() {
    let mut van = racked_van();
    van.racks.iter_mut().for_each(|rack| rack.shelves = vec![450, 900]);
    let steps = [(2, [500, 2000, 0], [800, 700, 100]), (1, [0; 3], CUBE)];
    assert_eq!(figures(van.clone(), &steps).misplaced, 1);
    van.lift = Some(Lift { weight: Weight::from_kg(0.5), height: 800 });
    assert_eq!(figures(van, &steps), Figures::default());
}

#[test]
fn hops_and_scattered_stops_count_bays() {
    let steps = [
        (3, [0; 3], CUBE),
        (2, [0, 400, 0], CUBE),
        (2, [0, 0, 600], CUBE),
        (1, [1400, 0, 0], CUBE),
    ];
    let found = figures(racked_van(), &steps);
    assert_eq!((found.hops, found.scattered, found.overflow), (1, 1, 0));
}

#[test]
fn what_a_person_would_object_to_is_counted() {
    let zigzag = [(3, [0; 3], CUBE), (2, [0, 2500, 0], CUBE), (1, [0, 400, 0], CUBE)];
    assert_eq!(figures(racked_van(), &zigzag).out_of_run, 1);
    let plug = [(1, [0; 3], CUBE), (2, [500, 2000, 0], [800; 3])];
    assert_eq!(figures(racked_van(), &plug).plugs, 1);
    let pole = [(1, [800, 800, 0], [200, 200, 900]), (1, [800, 800, 900], [200; 3])];
    let found = figures(bare_van(), &pole);
    assert_eq!((found.tippy, found.tall_and_free), (1, 1));
    let stairs: Vec<_> = (0..4).map(|at| (1, [150 * at, 0, 400 * at], CUBE)).collect();
    let support = Support { rule: SupportRule::Centre, share: 0.5 };
    assert_eq!(figures(Van { support, ..bare_van() }, &stairs).off_centre, 2);
    let mut crushing = sound_plan();
    crushing.parcels[1].weight = Some(kg(12));
    assert_eq!(check(&crushing).figures().heavy_on_light, 1);
}

#[test]
fn a_stack_topples_when_it_is_over_twice_as_high_as_it_is_deep() {
    let count = |van: Van, x, height| {
        let stack = [(2, [x, 0, 0], [200, 300, 200]), (1, [x, 0, 200], [200, 300, height])];
        figures(van, &stack).topples
    };
    for x in [0, 1600] {
        assert_eq!((count(racked_van(), x, 200), count(racked_van(), x, 201)), (0, 1));
    }
    let mut netted = racked_van();
    netted.racks[0].is_netted = true;
    assert_eq!((count(netted.clone(), 0, 300), count(netted, 1600, 300)), (0, 1));
}

#[test]
fn a_parcel_tips_over_the_edge_of_what_bears_it_whatever_stands_in_front() {
    let van = Van { support: Support { rule: SupportRule::Single, share: 0.6 }, ..racked_van() };
    let with_base = |depth| {
        let steps = [
            (3, [0; 3], [depth, 300, 20]),
            (2, [0, 0, 20], [300, 300, 200]),
            (1, [300, 0, 0], [150, 300, 290]),
        ];
        let plan = fixtures::plan(van.clone(), &steps);
        let layout = Layout::new(&van, &plan.loads[0]);
        unsteady(&van, &plan.parcels, &plan.loads[0], &layout)[1].topples
    };
    assert_eq!((with_base(200), with_base(199)), (false, true));
}

#[test]
fn each_parcel_of_a_stack_needs_a_centimetre_of_room() {
    let count = |top| {
        let stack = [(2, [0; 3], [400, 400, 300]), (1, [0, 0, 300], [400, 400, top])];
        figures(racked_van(), &stack).pinched
    };
    assert_eq!((count(280), count(281)), (0, 1));
    assert_eq!(figures(racked_van(), &[(1, [0; 3], [400, 400, 591])]).pinched, 1);
}
