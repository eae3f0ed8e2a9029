use itertools::{Itertools, iproduct};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::*;
use crate::draw::words::Instruction;
use crate::language::Language;
use crate::model::{StepRef, Vehicle};
use crate::tui::loading::LoadingScreen;
use crate::tui::loading::card::Kind;
use crate::tui::loading::panes::card_on_top;
use crate::tui::{Theme, chrome};

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split([' ', ',', ';', '\n']).filter(|word| !word.is_empty())
}

#[test]
fn no_card_drops_or_reorders_a_word_of_the_directions_in_any_language() {
    let trial = loading(&tower(1));
    for (route, mut plan) in [("1", fixtures::round()), ("2", fixtures::crowded_shelf())] {
        for (number, parcel) in plan.parcels.iter_mut().enumerate() {
            // Long ids, stops with two parcels each, and a note that must give way.
            (parcel.id, parcel.stop) =
                (format!("3SDEPOT0001234{number:02}"), 100 + number as u32 / 2);
            (parcel.fragile, parcel.note) = (true, "ring twice, then try next door".into());
        }
        let origin =
            Origin { route: route.into(), vehicle: Vehicle::numbered("12"), ..Origin::default() };
        let loading = trial.store().begin(&origin, &plan).unwrap();
        for (language, (width, height)) in iproduct!(Language::all(), SIZES) {
            language.adopt();
            let screen = LoadingScreen::new(loading.clone());
            for at in plan.steps().map(|(at, _)| at) {
                let card =
                    screen.step_card(at, Kind::Placed, crate::language::say!("card-put-it-in"));
                let body = chrome::body(Rect::new(0, 0, width, height));
                let mut buffer = Buffer::empty(body);
                card_on_top(&card, body, &mut buffer, &Theme::default());
                let rows = buffer.content.chunks(width.into());
                let text = rows.map(|row| row.iter().map(|cell| cell.symbol()).join("")).join("\n");
                expect_directions(&screen, at, &text);
            }
        }
    }
}

#[track_caller]
fn expect_directions(screen: &LoadingScreen, at: StepRef, text: &str) {
    let Instruction { zone, area, in_brief, warnings, .. } =
        Instruction::in_turn(&screen.sheet.drawing, at);
    let (directions, mut shown) = (format!("{zone} {area} {in_brief}"), words(text));
    assert!(words(&directions).all(|word| shown.contains(&word)), "{directions}\n{text}");
    assert!(words(&warnings.join(" ")).all(|word| text.contains(word)), "{warnings:?}\n{text}");
}

#[test]
fn the_card_names_the_vehicle_first() {
    let origin =
        Origin { route: "114".into(), vehicle: Vehicle::numbered("12"), ..Origin::default() };
    let mut trial = Trial::start(|store| {
        crate::tui::loading::open(store.begin(&origin, &fixtures::round()).unwrap())
    });
    trial.scan("P1").shows(" VAN 12   TICKED");
    trial.resize(20, 16).shows("\nVAN 12\nTICKED").resize(40, 8).shows(" Van 12, 114");
}

#[test]
fn a_note_never_runs_into_the_directions() {
    let mut plan = fixtures::round();
    plan.parcels[1].note = "ring twice".into();
    let mut trial =
        Trial::start_with(Theme { no_colour: true, ..Theme::default() }, opening(&plan));
    for (width, height) in [(80, 24), (20, 16)] {
        let screen = trial.resize(width, height).scan("P2").screen();
        assert!(screen.lines().any(|row| row.ends_with("Note: ring twice")), "{screen}");
    }
}

#[test]
fn a_message_covers_none_of_a_small_card() {
    round_at(4).resize(40, 8).type_in("-").shows("Unticked P4").shows("at the wall");
}

#[test]
fn the_menu_changes_the_language_of_this_terminal() {
    let mut trial = round_at(3);
    trial.command("Language").pick("Deutsch").shows("JETZT LADEN").shows("oberes Regal links");
    trial.command("Sprache").pick("English").shows("LOAD NOW");
}

#[test]
fn the_card_has_one_short_line_and_the_full_words_are_one_key_away() {
    let mut trial = round_at(4);
    trial.resize(120, 30).shows("75 cm from the cab, flat along, on P3");
    assert!(!trial.screen().contains("Lay it flat"));
    trial.type_in(".").shows("Lay it flat, long side to the wall").shows("on top of stop 102 (P3)");
}

#[test]
fn with_several_vans_the_van_is_the_largest_thing_on_the_card() {
    let mut trial = Trial::start_with(Theme::default(), opening(&fixtures::round()));
    begin(&trial.store(), "115", &renamed(tower(3)));
    trial.press(Key::Enter).command("Vans on").pick("115").choose(1).scan("P1");
    insta::assert_snapshot!(
        SIZES
            .map(|(width, height)| trial.resize(width, height).screen().lines().take(16).join("\n"))
            .join("\n\n")
    );
}

#[test]
fn the_checklist_marks_the_parcel_that_is_on_the_card() {
    round_at(0).scan("P1").shows(">[x] P1").type_in("+").shows(">[ ] P2");
}
