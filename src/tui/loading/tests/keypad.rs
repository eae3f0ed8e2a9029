use std::time::Duration;

use super::*;
use crate::tui::Theme;
use crate::tui::home::Home;

#[test]
fn a_bare_keypad_does_a_whole_shift() {
    for (width, height) in SIZES {
        let mut trial = Trial::start(|store| {
            begin(store, "114", &fixtures::round());
            Next::open(Home::new(None))
        });
        trial.resize(width, height).type_in("1\n++-").shows("Summary").type_in("\n");
        trial.type_in("+++-").shows("Unticked P3");
        trial
            .type_in("*1\n")
            .type_in("+/")
            .shows("Discarded")
            .type_in("*1\n")
            .type_in("\n")
            .shows("Changed");
        // A late parcel, with a slip of the finger that is cleared and one that is typed over.
        trial
            .type_in("/")
            .pick("Add or")
            .pick("late")
            .type_in("40917\n51*50\n44\n-30\n20\n10\n2.5\n2+")
            .shows("40917")
            .type_in("\n");
        let late = stored(&trial).plan.parcels.iter().find(|it| it.id == "40917").cloned().unwrap();
        assert_eq!((late.stop, late.sides, late.fragile), (50, [300, 200, 100], true));
        trial
            .type_in("7*/++//")
            .pick("Add or")
            .pick("First open")
            .type_in("++++++")
            .shows("ALL LOADED");
        trial
            .type_in("/")
            .pick("For the driver")
            .choose(1)
            .shows("STOP 3")
            .type_in("++-")
            .shows("STOP 7");
        trial.type_in("96\n").shows("STOP 96").type_in("//").pick("Leave").shows("Which route?");
        assert!(!trial.type_in("/").pick("Quit").is_running());
    }
}

#[test]
fn a_label_that_begins_with_a_sign_is_a_label() {
    let ids = ["+H123ABC", "-17", "*4471*", "/+ 9", "++"];
    let mut plan = tower(5);
    plan.parcels.iter_mut().zip(ids).for_each(|(parcel, id)| parcel.id = id.into());
    for (prefix, suffix, gap_ms) in
        [("", "\n", 2), (" ", "\t", 5), ("", "\n", 40), ("\x02", "\x03", 200)]
    {
        let mut trial = Trial::start(opening(&plan));
        for id in ids {
            let keys = format!("{prefix}{id}{suffix}");
            trial.paced(&keys, Duration::from_millis(gap_ms)).shows("TICKED: PUT IT IN");
        }
        assert_eq!(ticked(&trial), ids);
    }
}

#[test]
fn a_sign_that_is_kept_down_repeats_and_one_in_typed_text_is_text() {
    let mut trial = round_at(0);
    trial.paced("+++", Duration::from_millis(30)).shows("3 of 8");
    trial.type_in("P-+/").shows("P-+/_").type_in("*").shows("type: _").shows("3 of 8");
}

#[test]
fn the_key_that_ticks_asks_before_it_unticks() {
    for key in [" ", "+"] {
        let mut trial = round_at(2);
        trial.type_in("117\n").type_in(key).shows("Take the tick back?").shows("P2 (stop 117)");
        trial.type_in("\n").shows("LOAD NOW").shows("2 of 8");
        trial.type_in("117\n").type_in(key).choose(2).shows("Unticked P2");
        assert_eq!(ticked(&trial), ["P1"]);
    }
}

#[test]
fn help_lists_only_the_function_keys_that_the_terminal_has() {
    let function_keys = |term: &str| {
        let theme = Theme::for_environment(|name| (name == "TERM").then(|| term.into()));
        let mut trial = Trial::start_with(theme, opening(&fixtures::round()));
        let screen = trial.resize(80, 70).press(Key::Enter).press(Key::F(1)).screen();
        let rows = screen.lines().skip_while(|row| !row.contains("Function keys"));
        rows.filter_map(|row| row.split_whitespace().next()?.parse().ok()).collect::<Vec<u8>>()
    };
    assert_eq!(function_keys("xterm"), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
    assert_eq!(function_keys("vt220"), [1, 2, 3, 4, 6, 7, 8, 9, 10]);
    assert_eq!(function_keys("vt100"), [1, 2, 3, 4]);
}

#[test]
fn a_keypad_finds_its_way_out_of_the_file_picker_and_the_day_board() {
    let mut trial = Trial::start(|_| Next::open(Home::new(None)));
    trial.type_in("/1\n").shows("../").type_in("+-*").shows("Van profiles");
    assert!(trial.type_in("/2\n/").shows("Back").screen().starts_with(" Menu"));
}
