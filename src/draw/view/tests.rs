use insta::assert_snapshot;
use itertools::{Itertools, iproduct};

use super::{Picture, Role, Status, from_above, render};
use crate::draw::{Angle, Drawing, View, fixtures, shelves, text};
use crate::model::StepRef;

fn at(step: usize) -> StepRef {
    StepRef { load: 0, step }
}

fn loading(current: usize) -> impl Fn(usize) -> Status {
    move |step| match step.cmp(&current) {
        std::cmp::Ordering::Less => Status::Loaded,
        std::cmp::Ordering::Equal => Status::Current,
        std::cmp::Ordering::Greater => Status::ToCome,
    }
}

fn best_view(drawing: &Drawing, step: usize) -> &View {
    &drawing.views(0)[drawing.view_of(at(step))]
}

/// The view at each width, height and choice of ASCII, while this step is current.
fn gallery(drawing: &Drawing, view: &View, step: usize, sizes: &[(usize, usize, bool)]) -> String {
    let picture =
        |&(width, height, ascii): &_| render(drawing, view, width, height, ascii, loading(step));
    format!(
        "{}\n{}",
        view.title,
        sizes.iter().map(|it| picture(it).lines().join("\n")).join("\n\n")
    )
}

fn highlighted(picture: &Picture) -> String {
    picture
        .rows()
        .concat()
        .iter()
        .filter(|it| it.role == Role::Current)
        .map(|it| &it.text)
        .join(" ")
}

#[test]
fn from_above_loaded_current_and_to_come_differ_without_colour() {
    let drawing = Drawing::new(fixtures::round());
    let layer = drawing.views(0).iter().find(|view| view.is_layer && view.steps.contains(&2));
    let sizes = [(78, 20, true), (78, 20, false), (26, 20, true)];
    assert_snapshot!(gallery(&drawing, layer.unwrap(), 2, &sizes));
}

#[test]
fn from_the_aisle_a_shelf_shows_what_the_parcel_stands_on_and_beside() {
    let drawing = Drawing::new(fixtures::crowded_shelf());
    let sizes = [(78, 9, true), (78, 9, false), (40, 5, true), (20, 13, true)];
    let galleries = [6, 13].map(|step| gallery(&drawing, best_view(&drawing, step), step, &sizes));
    assert_snapshot!(galleries.join("\n\n"));
}

#[test]
fn the_whole_van_is_a_chart_of_its_shelves_at_every_size() {
    let drawing = Drawing::new(fixtures::round());
    let sizes = [(80, 13, true), (80, 13, false), (40, 5, true), (20, 13, true)];
    assert_snapshot!(gallery(&drawing, &drawing.views(0)[0], 3, &sizes));
}

#[test]
fn the_cab_is_on_the_hand_where_someone_facing_the_rack_has_it() {
    let drawing = Drawing::new(fixtures::round());
    let lines =
        |step| render(&drawing, best_view(&drawing, step), 78, 9, true, loading(step)).lines();
    let (at_the_cab_on_the_left, at_the_rear_on_the_right) = (lines(0), lines(7));
    assert!(at_the_cab_on_the_left.iter().any(|line| line.ends_with("cab >")));
    assert!(at_the_cab_on_the_left.iter().any(|line| line.len() == 78 && line.ends_with('#')));
    assert!(at_the_rear_on_the_right.iter().any(|line| line.starts_with("< cab")));
    assert!(at_the_rear_on_the_right.iter().all(|line| line.find('#').is_none_or(|it| it > 39)));
}

#[test]
fn a_view_never_outgrows_its_room_and_ascii_stays_ascii() {
    let mut wide = fixtures::pallets();
    wide.parcels.iter_mut().for_each(|case| case.id = case.id.replace("T3", "東京\x1b都"));
    for drawing in [fixtures::round(), fixtures::crowded_shelf(), wide].map(Drawing::new) {
        let sizes =
            iproduct!([0, 1, 5, 6, 8, 13, 26, 40, 200], [0, 1, 3, 4, 5, 12, 60], [true, false]);
        for (view, (width, height, ascii)) in iproduct!(drawing.views(0), sizes) {
            let lines = render(&drawing, view, width, height, ascii, loading(3)).lines();
            assert!(lines.len() <= height && lines.iter().all(|line| text::width(line) <= width));
            assert!(lines.iter().all(|line| !line.contains('\x1b') && (line.is_ascii() || !ascii)));
        }
    }
}

#[test]
fn the_current_parcel_is_marked_and_numbered_in_every_view_of_its_shelf() {
    for drawing in [fixtures::round(), fixtures::crowded_shelf()].map(Drawing::new) {
        let steps = 0..drawing.plan().loads[0].steps.len();
        let sizes = [(20, 13), (40, 5), (78, 9)];
        for (step, view, (width, height)) in iproduct!(steps, drawing.views(0), sizes) {
            if view.angle != Angle::Chart && view.bay == drawing.layout(0).bay(step) {
                let picture = render(&drawing, view, width, height, true, loading(step));
                let (marked, all) = (highlighted(&picture), picture.lines().join("\n"));
                assert!(marked.contains('#') && all.contains("cab"), "{all}");
                assert!(
                    marked.contains(&drawing.mark_of(at(step))),
                    "{step} {}\n{all}",
                    view.title
                );
            }
        }
    }
}

#[test]
fn a_shelf_shows_what_is_there_or_else_what_is_planned() {
    let drawing = Drawing::new(fixtures::round());
    let drawn = |view, step| render(&drawing, view, 78, 9, true, loading(step)).lines().concat();
    let shelf = drawing.view_of(at(1));
    for view in &drawing.views(0)[shelf..=shelf + 1] {
        assert!(drawn(view, 1).contains("121") && !drawn(view, 1).contains("102"));
    }
    assert!(drawn(best_view(&drawing, 7), 1).contains(" 3 "));
}

#[test]
fn the_chart_points_at_the_current_zone_however_low_the_screen() {
    let drawing = Drawing::new(fixtures::round());
    for ((step, zone), width, height) in
        iproduct!([(3, "M6"), (6, "F0"), (7, "B3")], [20, 40, 80], 1..14)
    {
        let picture = render(&drawing, &drawing.views(0)[0], width, height, true, loading(step));
        assert!(highlighted(&picture).contains(zone), "{:#?}", picture.lines());
    }
}

#[test]
fn stops_close_their_smallest_gaps_to_fit() {
    let drawing = Drawing::new(fixtures::round());
    let stops = [30, 16, 12, 6, 2].map(|columns| shelves::stops(&drawing, (0..5).map(at), columns));
    assert_eq!(stops, ["95-96, 102, 117, 121", "95-102, 117-121", "95-121", "95-121", "~"]);
}

#[test]
fn a_door_never_covers_the_name_of_its_wall() {
    let drawing = Drawing::new(fixtures::round());
    for width in 24..90 {
        let picture =
            from_above(&drawing, best_view(&drawing, 6), width, 40, true, |_| Status::Loaded);
        let wall = &picture.lines()[0];
        assert!(wall.contains(" door ") && wall.contains(" right "), "{wall}");
    }
}
