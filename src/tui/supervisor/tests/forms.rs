use insta::assert_snapshot;
use std::time::Duration;

use itertools::iproduct;
use tempfile::tempdir;

use super::*;
use crate::files::profile;
use crate::files::route::{self, ReadOptions};
use crate::tui::supervisor::columns;
use crate::tui::supervisor::van_draft::Draft;
use crate::tui::supervisor::van_form::VanForm;

fn van_form() -> Trial {
    Trial::start(|_| Next::open(VanForm::new(None, crate::draw::fixtures::round().van)))
}

fn matcher(path: &Path) -> Trial {
    Trial::start(|_| Next::open(columns::matcher(path, None, ()).unwrap()))
}

#[test]
fn the_form_loses_nothing_of_any_shipped_profile() {
    for listed in profile::list().into_iter().filter(|listed| listed.path.is_none()) {
        let van = listed.van.unwrap();
        assert_eq!(Draft::of(&van).read().1, Some(van), "{}", listed.name);
    }
}

#[test]
fn the_van_is_drawn_beside_its_fields() {
    let mut trial = van_form();
    let full = trial.screen();
    let fields = trial.resize(26, 12).screen();
    assert_snapshot!([full, fields, trial.press(Key::F(3)).screen()].join("\n\n"));
}

#[test]
fn the_drawing_follows_each_key_and_survives_any_size() {
    let mut trial = van_form();
    trial.type_in("\n\n\n\n\n\n").shows(">  shelves at").type_in("77").shows("+77+");
    for (width, height) in iproduct!([0, 1, 7, 26, 70, 71, 200], [0, 1, 4, 12, 18, 60]) {
        assert!(trial.resize(width, height).screen().lines().count() <= height.into());
    }
}

#[test]
fn an_error_stands_beside_its_field_and_stops_the_saving() {
    let mut trial = van_form();
    trial.type_in("\n\n\n").type_in("100").shows("before the error").shows("! racks 1 shelves");
    trial.press(Key::F(2)).shows(">  shelves at").shows("to correct");
    assert!(trial.rang() && trial.is_running());
    let screen = trial.screen();
    assert!(
        screen.lines().skip_while(|it| !it.starts_with('>')).take(2).any(|it| it.contains('!'))
    );
}

#[test]
fn a_part_that_is_left_out_gives_way_to_the_next_and_can_come_back() {
    let van = crate::draw::fixtures::round().van;
    let mut draft = Draft::of(&van);
    draft.set("racks.1", "none");
    assert_eq!(draft.read().1.unwrap().racks, van.racks[1..]);
    draft.set("racks.1", "left");
    assert_eq!(draft.read().1, Some(van));
}

#[test]
fn columns_and_units_are_matched_over_a_preview_and_remembered_for_that_header() {
    let folder = tempdir().unwrap();
    let write = |name, row| written(folder.path(), name, &format!("Qa;Qb;Qc;Qd;Qe;Qf\n{row}\n"));
    let mut trial = matcher(&write("monday.csv", "X1;1;400;300;200;2,5"));
    let full = trial.screen();
    assert_snapshot!([full, trial.resize(26, 12).screen()].join("\n\n"));

    trial.resize(80, 24).press(Key::F(2)).shows("choose its column");
    trial.type_in("1\n2\n3\n3\n5\n\n6").press(Key::F(2)).shows("Length has that column too");
    trial.type_in("4").press(Key::F(2)).shows("look like the wrong unit").shows(">Sizes in");
    trial.press(Key::Right).shows("< mm >").press(Key::F(2)).shows("40 x 30 x 20 cm, 2.5 kg");
    assert!(!trial.press(Key::Enter).is_running());

    let tuesday = write("tuesday.csv", "Y7;4;500;300;250;1,5");
    let parcel = route::read(&tuesday, &ReadOptions::default()).unwrap().parcels.remove(0);
    assert_eq!((parcel.id.as_str(), parcel.stop, parcel.sides), ("Y7", 4, [500, 300, 250]));
}

#[test]
fn an_ambiguous_number_leads_to_the_choice_of_decimal_mark() {
    let folder = tempdir().unwrap();
    let text = "id;stop;length_cm;width_cm;height_cm;weight_g;Qz\nA;1;40;30;20;1,200;x\n";
    let mut trial = matcher(&written(folder.path(), "r.csv", text));
    trial.press(Key::F(2)).shows("is ambiguous").shows(">Decimals");
    assert!(!trial.type_in("1").press(Key::F(2)).press(Key::Enter).is_running());
}

#[test]
fn one_key_accepts_how_a_new_kind_of_file_is_read_for_its_header() {
    let folder = tempdir().unwrap();
    let write = |name, rows| {
        written(folder.path(), name, &format!("Pakbon,Status,Gewicht,Total,Adres\n{rows}"))
    };
    let is_new = |path: &Path| route::read(path, &ReadOptions::default()).unwrap().is_new_kind;
    let monday =
        write("monday.csv", "SO-101,Ready,2.5,46.95,Mill 1\nSO-102,Ready,4,9.00,Mill 2\n,,6.5,,");
    let mut trial = matcher(&monday);
    let full = trial.screen();
    assert_snapshot!([full, trial.resize(26, 12).screen()].join("\n\n"));
    assert!(trial.scan("SO-101").is_running() && is_new(&monday));
    assert!(!trial.wait().paced("\n", Duration::from_secs(1)).is_running());

    let tuesday =
        write("tuesday.csv", "SO-103,Cancelled,1,5.00,Mill 1\nSO-104,Ready,1,5.00,Mill 2");
    assert!(!is_new(&tuesday));
    assert_eq!(route::read(&tuesday, &ReadOptions::default()).unwrap().parcels.len(), 1);
}

#[test]
fn a_field_is_changed_from_the_review_and_a_bad_cell_leads_to_its_field() {
    let folder = tempdir().unwrap();
    let mut trial = matcher(&written(folder.path(), "r.csv", "Colli-ID,Halt,Qy\nPK1001,North,7\n"));
    trial
        .shows("is not a whole number")
        .shows(">Stop")
        .type_in("3")
        .press(Key::F(2))
        .shows("stop 7");
    trial.press(Key::F(3)).press(Key::Down).shows("< 3 Qy >").press(Key::Right);
    trial.press(Key::F(2)).shows("stop 1");
}
