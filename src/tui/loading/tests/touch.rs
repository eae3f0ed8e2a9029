use super::*;
use crate::tui::home::Home;

#[test]
fn a_tap_chooses_a_menu_s_line_a_row_a_view_or_a_hint() {
    let mut trial = Trial::start(|store| {
        begin(store, "114", &fixtures::round());
        Next::open(Home::new(None))
    });
    trial.tap("114:").shows("Summary").tap("Enter load").tap("P4").shows("P4   stop 96");
    trial.tap("Layer").shows("[Layer]").tap("Tab van").shows("[Van]");
    trial.tap("problem").tap("Correct").tap("Weight").shows(">Weight").tap("cancel");
    trial
        .tap("menu")
        .tap("Show...")
        .tap("back")
        .tap("Show...")
        .tap("Summary")
        .shows("Summary, 114");
}

#[test]
fn no_single_tap_anywhere_ticks_or_unticks() {
    for (width, height) in SIZES {
        for way_there in ["", "/", "117\n+"] {
            let mut trial = round_at(2);
            trial.resize(width, height).type_in(way_there);
            let (screen, rows) = (trial.screen(), 0..height);
            // Only the hint bar has several things in a row.
            let hints = (0..width).step_by(4).map(|column| (column, height - 1));
            for (column, row) in rows.map(|row| (5, row)).chain(hints) {
                if trial.screen() != screen {
                    trial = trial.beside(opening(&fixtures::round()));
                    trial.resize(width, height).type_in(way_there);
                }
                trial.press(Key::Tap(column, row));
                assert_eq!(ticked(&trial), ["P1", "P2"], "{column}, {row} of\n{screen}");
            }
        }
    }
}

#[test]
fn a_second_tap_ticks_unless_a_key_came_between_or_touch_is_off() {
    let mut trial = round_at(0);
    trial.tap("loaded").shows("Tap again").tap("loaded").shows("1 of 8");
    trial.tap("loaded").press(Key::Tab).tap("loaded").shows("1 of 8");
    trial.command("Touch").shows("Touch is off").tap("loaded").tap("loaded").shows("1 of 8");
}
