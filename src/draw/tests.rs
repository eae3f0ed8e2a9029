use itertools::{Itertools, iproduct};

use super::words::Instruction;
use super::{Drawing, blocks, fixtures, summary, text};
use crate::check::check;
use crate::geometry::{Cuboid, Weight};
use crate::model::{Plan, StepRef};

fn at(step: usize) -> StepRef {
    StepRef { load: 0, step }
}

#[test]
fn a_neighbour_is_only_named_once_it_is_aboard() {
    let drawing = Drawing::new(fixtures::round());
    let neighbour = |aboard: bool| Instruction::new(&drawing, at(3), |_| aboard).neighbour;
    assert_eq!(neighbour(true).unwrap(), "next to stop 102 (P3), on its rear side");
    assert_eq!(neighbour(false), None);
}

#[test]
fn the_words_pick_out_one_place_by_distances_that_an_eye_can_judge() {
    let mut plan = fixtures::round();
    plan.loads[0].steps[4].place = Cuboid::at([110, 772, 1350], [300, 400, 100]);
    plan.parcels[0].stop = 102;
    (plan.parcels[0].id, plan.parcels[2].id) = ("3S0014471".into(), "3S0024471".into());
    let drawing = Drawing::new(plan);
    assert_eq!(
        Instruction::in_turn(&drawing, at(4)).sentence(),
        "75 cm from the cab, 10 cm off the wall. \
         Lay it flat, long side to the wall, on top of stop 102 (~24471)"
    );
    assert_eq!(Instruction::in_turn(&drawing, at(6)).offset, "at the cab end, at the left rack");
}

#[test]
fn a_block_is_a_full_grid_of_like_boxes() {
    let texts = |plan| blocks::of(&Drawing::new(plan), 0).into_iter().map(|it| it.text).join("; ");
    let mut plan = fixtures::pallets();
    assert_eq!(
        texts(plan.clone()),
        [1, 2, 3].map(|layer| format!("layer {layer}: 4 of T3, 2 wide, 2 deep; ")).concat()
            + "layer 4: T3#13"
    );
    plan.van.doors[0].wall = crate::model::Wall::Left;
    assert_eq!(texts(plan.clone()), "12 of T3: 2 wide, 3 high, 2 deep; T3#13");
    plan.loads[0].steps.truncate(4);
    plan.loads[0].steps.drain(1..3);
    assert_eq!(texts(plan), "T3#1; T3#4");
}

#[test]
fn the_summary_fits_any_width() {
    for (plan, width) in iproduct!([fixtures::round(), fixtures::pallets()], 1..90) {
        let lines = summary::Summary::new(&plan, &check(&plan)).lines(width, true);
        assert!(lines.iter().all(|line| text::width(&line.text) <= width), "{width}: {lines:?}");
    }
}

#[test]
fn the_count_of_loads_stands_beside_its_lower_bound() {
    let loads = |plan: &Plan| {
        let facts = summary::Summary::new(plan, &check(plan)).facts;
        facts.into_iter().find(|fact| fact.name == "Loads").map(|fact| fact.value)
    };
    let mut plan = fixtures::pallets();
    assert_eq!(loads(&plan).unwrap(), "2 pallets; the lower bound is 1");
    plan.van.payload = Some(Weight::from_whole_kg(13));
    assert_eq!(loads(&plan).unwrap(), "2 pallets, which is the lower bound: no plan needs fewer");
    assert_eq!(loads(&fixtures::round()), None);
}

#[test]
fn a_step_has_its_warnings_but_a_fork_lift_needs_none() {
    let drawing = Drawing::new(fixtures::round());
    let warnings = [0, 3, 6, 7].map(|step| Instruction::in_turn(&drawing, at(step)).warnings);
    assert_eq!(
        warnings.map(|it| it.join(", ")),
        ["", "FRAGILE", "HEAVY LIFT, STRAP IT", "SIZE GUESSED"]
    );

    let mut truck = fixtures::truck();
    truck.loads[0].steps[0].place = Cuboid::at([0; 3], [800, 1200, 2600]);
    assert!(Instruction::in_turn(&Drawing::new(truck), at(0)).warnings.is_empty());
}

#[test]
fn among_like_boxes_a_neighbour_goes_by_its_label() {
    let mut plan = fixtures::pallets();
    plan.parcels[0].stop = 2;
    assert_eq!(Instruction::in_turn(&Drawing::new(plan), at(4)).position, "on top of T3");
}

#[test]
fn a_long_label_keeps_the_end_that_tells_it_apart() {
    let shortened = |labels: [&str; 2]| {
        let mut plan = fixtures::pallets();
        for (case, label) in plan.parcels.iter_mut().zip(labels.iter().cycle()) {
            case.id = case.id.replace("T3", label);
        }
        Drawing::new(plan).shortened(labels[0], 6.min(labels[0].len() - 2))
    };
    assert_eq!(shortened(["FLOUR-10X1KG", "SUGAR-10X1KG"]), "FLOUR~");
    assert_eq!(shortened(["T1-01", "T1-02"]), "~01");
    assert_eq!(shortened(["CARTON-00017", "CARTON-00018"]), "~00017");
    assert_eq!(shortened(["3S118393875", "3S920517161"]), "~93875");
}

#[test]
fn shelves_at_the_front_are_measured_from_the_left_wall() {
    let steps = [(2, [1500, 0, 900], [300, 200, 100]), (1, [500, -400, 1400], [200, 300, 100])];
    let drawing =
        Drawing::new(crate::model::fixtures::plan(crate::model::fixtures::walk_in_van(), &steps));
    let words =
        [0, 1].map(|step| Instruction::in_turn(&drawing, StepRef { load: 0, step }).in_full());
    assert_eq!(
        words,
        [
            "Bulkhead shelf, 150 cm from the left wall, at the wall. \
             Lay it flat, long side to the wall, on the shelf itself.",
            "Over the cab, 50 cm from the left wall, 20 cm off the wall. \
             Lay it flat, short side to the wall, on the shelf itself."
        ]
    );
}
