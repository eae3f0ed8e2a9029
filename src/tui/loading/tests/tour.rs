//! Every screen that a loader or a driver sees, in every language and at every size.

use std::collections::BTreeMap;

use itertools::Itertools;
use ratatui::style::Modifier;
use regex_lite::Regex;

use super::*;
use crate::language::{Language, say};
use crate::model::fixtures::pickup;
use crate::tui::Theme;
use crate::tui::home::Home;

/// What is left of a screen from two metres: the cells that are inked, and those of a stripe.
type Look = Vec<bool>;

/// The screens on which a shelf's name may be cut, over its picture.
const PICTURES: [&str; 5] = ["shelf", "layer", "driver, map", "zone, shelf", "zone, level"];

/// Calls `see` with the name of each screen on the way.
fn tour(mut see: impl FnMut(&'static str, &mut Trial)) {
    let folder = tempfile::TempDir::new().unwrap();
    let mut plan = fixtures::round();
    plan.pickups.push(pickup("BACK"));
    let plain = Theme { no_colour: true, ..Theme::default() };
    let mut trial = Trial::start_with(plain, |store| {
        store.remember("folder", folder.path().to_str().unwrap()).unwrap();
        begin(store, "114", &plan);
        begin(store, "115", &renamed(tower(3)));
        Next::open(Home::new(None))
    });
    let way = [
        ("home", ""),
        ("summary", "1\n"),
        ("next", "\n"),
        ("placed", "[P1]"),
        ("full words", "."),
        ("shelf", "/ <sight-shelf>"),
        ("layer", "<sight-layer>"),
        ("whole van", "<vessel-van>"),
        ("checklist", "<list-checklist>"),
        ("aboard", "[P1]"),
        ("wrong van", "[Q1]"),
        ("left behind", "[POLE]"),
        ("collection", "[BACK]"),
        ("unknown", "[Z9]"),
        ("whose label", "*"),
        ("which parcel", "\n"),
        ("late parcel", "/ <command-late>"),
        ("mistake", "5\n0\n+"),
        ("menu", "/+/"),
        ("show", "(group-show)"),
        ("add or change", "/ (group-change)"),
        ("settings", "/ (group-more)"),
        ("unscanned", "//+"),
        ("problem", "/*"),
        ("correction", "(problem-correct)"),
        ("which shelf", "/* (problem-elsewhere)"),
        ("which third", "3\n"),
        ("changes", "/ <command-change>"),
        ("move a stop", "(plan-move-stop)"),
        ("shelves", "/ <command-change> (plan-shelf)"),
        ("another van", "/ <command-change> (plan-van)"),
        ("support", "/ <command-change> (plan-support)"),
        ("effort", "/ <command-change> (plan-effort)"),
        ("start again", "/ <command-start-again>"),
        ("vans", "/ <command-vans>"),
        ("language", "/ <language>"),
        ("help", "/ <command-help>"),
        ("typing", "/1"),
        ("untick", "21\n+"),
        ("preview", "\n121\n* (problem-damaged)"),
        ("take out", "\n"),
        ("unload first", "[P2]"),
        ("taken out", "[P1]"),
        ("driver", "<command-driver>"),
        ("driver, map", "."),
        ("driver, not aboard", "...7\n"),
        ("by zone", "/ <command-change> (plan-by-zone)"),
        ("zone", "\n [P2] [P5]"),
        ("zone, problem", "*"),
        ("by the door", "*"),
        ("zone, shelf", "[P3] <sight-shelf>"),
        ("zone, level", "<sight-layer>"),
        ("zone, map", "<vessel-van>"),
        ("zone, summary", "<command-summary>"),
        ("never came", "\n <command-belt-empty>"),
        ("other route", "<command-leave> 2\n\n"),
        ("aside", "[Q2]"),
        ("not yet", "+1\n"),
        ("piles", "<command-piles>"),
        ("called", "[Q1]"),
        ("fetch", "+"),
        ("finished", "[Q2] [Q3] +"),
    ];
    for (name, actions) in way {
        actions.split(' ').for_each(|action| act(trial.resize(20, 16), action));
        // Any key clears a message.
        trial.press(Key::F(12));
        see(name, &mut trial);
    }
}

/// `[P1]` is scanned, `<id>` is that message's command and `(id)` its line of the open menu.
/// Anything else is typed.
fn act(trial: &mut Trial, action: &'static str) {
    let inner = action.get(1..action.len().saturating_sub(1)).unwrap_or_default();
    let words = Language::current().plain(inner);
    match action.chars().next() {
        Some('[') => trial.scan(inner),
        Some('<') if inner.starts_with("sight") || inner.starts_with("vessel") => {
            trial.command(&say!("command-sight", name = words))
        }
        Some('<') => trial.command(words),
        Some('(') => trial.pick(words),
        _ => trial.type_in(action),
    };
}

/// Each run of three words on a screen, but for those that the fixtures' files or keys bring.
fn phrases(screen: &str) -> Vec<String> {
    let is_data = |word: &&str| ["Racked", "Mill", "PgUp", "Home", "Backspace"].contains(word);
    let three = Regex::new(r"[A-Za-z]{2,} [A-Za-z]{2,} [A-Za-z]{2,}").unwrap();
    let runs = three.find_iter(screen).map(|it| it.as_str());
    runs.filter(|run| !run.split(' ').any(|it| is_data(&it))).map(str::to_owned).collect()
}

#[test]
fn every_screen_is_translated_and_fits_a_handheld_in_every_language() {
    let key = Regex::new(r"\b(Esc|Tab|Space|PgUp|PgDn|Home|Backspace|Ctrl)\b").unwrap();
    // The detail beside a menu's choice may be cut.
    let detail = Regex::new(r"(?m)^[> ] ?\d+ .*\S  +\S.*~$").unwrap();
    let (mut english, mut faults) = (BTreeMap::new(), Vec::new());
    for language in Language::all() {
        language.adopt();
        let more = say!("card-more");
        tour(|name, trial| {
            for (width, height) in [(20, 16), (40, 8)] {
                let screen = trial.resize(width, height).screen();
                let is_cut = !PICTURES.contains(&name)
                    && detail.replace_all(&screen, "").contains('~')
                    || screen.contains(more);
                faults.extend(is_cut.then(|| format!("{name} does not fit:\n{screen}")));
                faults.extend(key.find(&screen).map(|it| format!("{name} shows {}", it.as_str())));
            }
            let screen = trial.resize(80, 24).screen();
            let known = english.entry(name).or_insert_with(|| phrases(&screen));
            let left =
                known.iter().find(|it| language != Language::ENGLISH && screen.contains(*it));
            faults.extend(left.map(|it| format!("{name} has \"{it}\" in {}", language.code())));
        });
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn no_screen_names_a_function_key() {
    let key = Regex::new(r"\bF\d+\b").unwrap();
    tour(|name, trial| {
        let screen = trial.resize(200, 70).screen();
        let has_zones = !["home", "menu", "help", "late parcel", "changes"].contains(&name);
        let text = if has_zones { screen.lines().last().unwrap() } else { &screen };
        assert!(!key.is_match(text), "{name}:\n{screen}");
    });
}

#[test]
fn each_kind_of_answer_looks_different_from_afar_without_colour() {
    const KINDS: [&str; 14] = [
        "by the door",
        "placed",
        "aboard",
        "wrong van",
        "left behind",
        "collection",
        "unknown",
        "take out",
        "unload first",
        "never came",
        "aside",
        "not yet",
        "fetch",
        "finished",
    ];
    let mut looks = BTreeMap::<_, Vec<(&str, Look)>>::new();
    tour(|name, trial| {
        for (width, height) in SIZES.into_iter().filter(|_| KINDS.contains(&name)) {
            let frame = trial.resize(width, height).frame();
            let is_inverted = frame[(width - 1, 5)].modifier.contains(Modifier::REVERSED);
            assert_eq!(
                is_inverted,
                !["placed", "fetch"].contains(&name),
                "{name}:\n{}",
                trial.screen()
            );
            let card =
                frame.content.iter().take(usize::from(width) * if width == 80 { 8 } else { 15 });
            let look = card.map(|cell| ["█", "▀", "▄"].contains(&cell.symbol()) != is_inverted);
            looks.entry(width).or_default().push((name, look.collect()));
        }
    });
    for (width, looks) in looks {
        assert_eq!(looks.len(), KINDS.len());
        for ((name, look), (other, its_look)) in looks.iter().tuple_combinations() {
            let differing = look.iter().zip(its_look).filter(|(a, b)| a != b).count();
            assert!(differing >= 8, "{name} and {other} differ in {differing} cells of {width}");
        }
    }
}

#[test]
fn no_menu_has_more_than_nine_lines() {
    const LISTS: [&str; 2] = ["home", "which parcel"];
    tour(|name, trial| assert!(trial.menu_lines().len() <= 9 || LISTS.contains(&name), "{name}"));
}

#[test]
fn a_terminal_of_80_by_24() {
    let mut film = String::new();
    tour(|name, trial| {
        let screen = trial.resize(80, 24).screen();
        film += &format!(
            "{name}\n{}\n\n",
            screen.lines().dedup_by(|a, b| a.is_empty() && b.is_empty()).format("\n")
        );
    });
    insta::assert_snapshot!(without_times(&film));
}

fn without_times(film: &str) -> String {
    Regex::new(r"\d\d:\d\d").unwrap().replace_all(film, "06:30").into()
}

#[test]
fn a_handheld_of_20_by_16_and_one_of_40_by_8() {
    let mut film = String::new();
    tour(|name, trial| {
        let [tall, wide] =
            [(20, 16), (40, 8)].map(|(width, height)| trial.resize(width, height).screen());
        let rows = tall.split('\n').zip(wide.split('\n').chain(std::iter::repeat("")));
        let rows = rows.map(|(tall, wide)| format!("{tall:20} | {wide}").trim_end().to_owned());
        film += &format!("{name}\n{}\n\n", rows.format("\n"));
    });
    insta::assert_snapshot!(without_times(&film));
}
