use itertools::{Itertools, iproduct};

use crate::check::check;
use crate::draw::view::{self, Status};
use crate::draw::{Drawing, blocks, summary, text};
use crate::model::fixtures::plan;
use crate::model::{Goal, Plan, Van};

/// Two walls of kettles, 4 wide and 2 high. Three toasters on the first leave 50 cm beside them.
fn container() -> Plan {
    let kettles =
        |y| iproduct!(0..2, 0..4).map(move |(z, x)| (1, [500 * x, y, 600 * z], [500, 400, 600]));
    let toasters = (0..3).map(|x| (1, [500 * x, 0, 1200], [500, 400, 400]));
    let steps = kettles(0).chain(toasters).chain(kettles(400)).collect_vec();
    let mut plan = plan(Van::bare("Container", [2000, 2000, 1800]), &steps);
    for (number, parcel) in plan.parcels.iter_mut().enumerate() {
        let label = if (8..11).contains(&number) { "Toaster" } else { "Kettle" };
        (parcel.id, parcel.is_copy) = (format!("{label}#{number}"), true);
    }
    Plan { goal: Goal::Fill, ..plan }
}

#[test]
fn a_line_of_the_checklist_is_one_product_in_one_wall() {
    let lines = blocks::of(&Drawing::new(container()), 0).into_iter().map(|block| block.text);
    let expected = [
        "wall 1: 8 of Kettle, 4 wide, 2 high",
        "wall 1: 3 of Toaster, 3 wide, 1 high",
        "wall 2: 8 of Kettle, 4 wide, 2 high",
    ];
    assert_eq!(lines.collect_vec(), expected);
}

#[test]
fn a_row_that_is_built_towards_its_nearer_wall_says_so() {
    let mut plan = container();
    plan.loads[0].steps.truncate(4);
    plan.loads[0].steps.drain(..2);
    let lines = blocks::of(&Drawing::new(plan), 0);
    assert_eq!(lines[0].text, "wall 1: 2 of Kettle, 2 wide, 1 high, to the right");
}

#[test]
fn the_summary_gives_the_centre_of_gravity_and_the_gaps_to_fill() {
    let plan = container();
    let facts = summary::Summary::new(&plan, &check(&plan)).facts;
    let last = facts.iter().rev().take(2).map(|fact| fact.value.as_str()).collect_vec();
    let expected = [
        "120 cm free at the door; a gap of 50 cm at wall 1",
        "37 cm from the front, 4 cm off centre (left), 73 cm high",
    ];
    assert_eq!(last, expected);
}

fn status(step: usize) -> Status {
    match step {
        ..8 => Status::Loaded,
        8..11 => Status::Current,
        _ => Status::ToCome,
    }
}

#[test]
fn a_wall_is_drawn_from_the_door_and_the_load_from_the_side() {
    let drawing = Drawing::new(container());
    let picture = |index: usize| {
        let view = &drawing.views(0)[index];
        let lines = view::render(&drawing, view, 44, 12, true, status).lines();
        format!("{}\n{}", view.title, lines.join("\n"))
    };
    insta::assert_snapshot!([0, 2, 3].map(picture).join("\n\n"));
}

#[test]
fn every_picture_keeps_within_any_room() {
    let drawing = Drawing::new(container());
    let sizes = iproduct!([0, 1, 5, 6, 7, 20, 200], [0, 1, 3, 4, 5, 9, 60], [true, false]);
    for (view, (width, height, ascii)) in iproduct!(drawing.views(0), sizes) {
        let lines = view::render(&drawing, view, width, height, ascii, status).lines();
        assert!(lines.len() <= height, "{} at {width} by {height}", view.title);
        assert!(lines.iter().all(|line| text::width(line) <= width && (line.is_ascii() || !ascii)));
    }
}
