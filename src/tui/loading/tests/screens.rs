use insta::assert_snapshot;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use super::*;
use crate::tui::Theme;
use crate::tui::home::Home;

#[test]
fn home_on_the_first_run() {
    let folder = tempfile::TempDir::new().unwrap();
    let trial = Trial::start(|store| {
        store.remember("folder", folder.path().to_str().unwrap()).unwrap();
        Next::open(Home::new(None))
    });
    assert_snapshot!(trial.screen());
}

#[test]
fn samples_have_a_place_of_their_own_once_there_is_real_work() {
    let folder = tempfile::TempDir::new().unwrap();
    let mut home = Trial::start(|store| {
        store.remember("folder", folder.path().to_str().unwrap()).unwrap();
        let origin =
            crate::depot::opening::origin("short-route".as_ref(), "short-route".into(), Vec::new());
        store.begin(&origin, &renamed(tower(2))).unwrap();
        Next::open(Home::new(None))
    });
    home.shows("stowplan shows where").shows("short-route: 0 of 2").shows("peak-day");
    begin(&home.store(), "114", &fixtures::round());
    assert!(!home.wait().shows("1 114: 0 of 8").screen().contains("short-route"));
    home.pick("Samples").shows("short-route: 0 of 2").shows("peak-day");
}

#[test]
fn the_mark_on_home_stays_on_its_route_while_others_load() {
    let mut home = Trial::start(|store| {
        begin(store, "113", &fixtures::round());
        begin(store, "114", &fixtures::round());
        Next::open(Home::new(None))
    });
    home.press(Key::Down).shows(">2 114: 0 of 8");
    home.beside(opening(&fixtures::round())).press(Key::Enter).press(Key::SPACE);
    home.wait().shows(">1 114: 1 of 8").press(Key::Up).press(Key::Down);
    home.beside(opening(&fixtures::round())).press(Key::SPACE);
    home.wait().shows(">2 113: 0 of 8");
}

#[test]
fn from_the_aisle_the_shelf_and_the_layer_from_above_are_each_one_key_away() {
    let mut trial = round_at(4);
    trial.shows("[Front]").shows("from the aisle").shows("Right shelf  Left layer  Tab van");
    trial.press(Key::Right).shows("[Shelf]").shows("Left upper shelf, from above");
    trial.press(Key::Tab).shows("[Van]").press(Key::Left).shows("[Layer]").shows("layer 2 of 2");
    trial
        .press(Key::Left)
        .shows("layer 1 of 2")
        .type_in("+")
        .shows("[Layer]")
        .shows("Under the left");
    round_at(4).resize(20, 16).press(Key::Left).shows("2/2 Left upper");
}

#[test]
fn a_van_on_a_large_screen_with_wide_characters() {
    let mut plan = fixtures::round();
    (plan.parcels[1].id, plan.parcels[3].address) = ("東京便".into(), "港区芝公園 4".into());
    let mut trial = Trial::start_with(Theme::default(), opening(&plan));
    assert_snapshot!(trial.resize(120, 36).type_in("\n   ").screen());
}

#[test]
fn pallets_in_blocks() {
    assert_snapshot!(loading(&fixtures::pallets()).screen());
}

#[test]
fn commands_are_reached_through_the_menu_s_groups() {
    let mut trial = round_at(3);
    trial.resize(26, 12).command("Undo").shows("2 of 8").command("Full words").shows("This step");
    trial.press(Key::Esc).command("Start again").choose(2).shows("0 of 8");
    assert!(!trial.command("Quit").is_running());
}

#[test]
fn random_keys_on_screens_of_any_size_break_nothing() {
    use Key::{Backspace, Char, Down, End, Enter, Esc, F, Home, Left, Right, Tab, Up};
    let moves = [Up, Down, Left, Right, Home, End, Tab, Backspace, Enter, Esc];
    let others = [
        Key::SPACE,
        Char('+'),
        Char('-'),
        Char('/'),
        Char('3'),
        Char('東'),
        F(1),
        F(2),
        F(6),
        F(7),
        F(8),
        F(9),
        Key::Tap(3, 12),
        Key::Tap(30, 8),
        Key::Row(40),
    ];
    let keys = [&moves[..], &others].concat();
    let empty = Plan { loads: Vec::new(), ..fixtures::round() };
    let empty = Plan { parcels: Vec::new(), left_behind: Vec::new(), ..empty };
    for (seed, plan) in (0..).zip([
        fixtures::round(),
        fixtures::pallets(),
        empty,
        by_zone("mixed-day", "panel-van"),
    ]) {
        let (mut random, mut trial) = (rand_pcg::Pcg64Mcg::seed_from_u64(seed), loading(&plan));
        for _ in 0..600 {
            let key = *keys.choose(&mut random).unwrap();
            // Enter in a menu may start a search, which is not what this test is about.
            if !matches!(key, Enter | Key::Tap(..) | Key::Row(_))
                || !trial.resize(80, 24).screen().contains("Enter choose")
            {
                trial.press(key);
            }
            if random.random_bool(0.1) && trial.resize(80, 24).screen().contains("Scan or type") {
                trial.scan(plan.parcels.choose(&mut random).map_or("none", |it| it.label()));
            }
            trial.resize(random.random_range(0..130), random.random_range(0..40));
            assert!(trial.screen().is_ascii());
        }
    }
}
