use itertools::{Itertools, iproduct};

use super::*;
use crate::language::Language;
use crate::model::{StepRef, Van};
use crate::tui::home::Home;
use crate::tui::loading::LoadingScreen;
use crate::tui::loading::card::Kind;
use crate::tui::opening::first_step;

fn label_of_stop(plan: &Plan, stop: u32) -> &str {
    &plan.parcels.iter().find(|parcel| parcel.stop == stop).unwrap().id
}

fn zone_of_last_tick(trial: &Trial) -> String {
    stored(trial).ticks.pop().unwrap().zone
}

#[test]
fn a_card_has_at_most_a_dozen_words_in_any_language() {
    for (route, van) in [("1", "panel-van"), ("2", "van-bare")] {
        let plan = by_zone("address-list", van);
        let trial = round_at(0);
        let mut loading = begin(&trial.store(), route, &plan);
        let steps = plan.steps().map(|(at, _)| at).collect_vec();
        trial.store().tick(&mut loading, &steps.iter().copied().step_by(2).collect_vec()).unwrap();
        for language in Language::all() {
            language.adopt();
            let screen = LoadingScreen::new(loading.clone());
            for &at in steps.iter().step_by(3) {
                let mut card =
                    screen.step_card(at, Kind::Placed, crate::language::say!("card-ticked"));
                card.in_full.clear();
                let text = card.text();
                let words = text.split_whitespace().filter(|word| !word.contains(char::is_numeric));
                // The van and a warning may come on top.
                assert!(words.count() + 2 <= 12, "{text}");
            }
        }
    }
}

#[test]
fn a_card_shows_zone_stop_place_and_neighbour_at_every_size_in_every_language() {
    let plan = by_zone("address-list", "van");
    for (language, (width, height)) in iproduct!(Language::all(), SIZES) {
        language.adopt();
        let mut trial = loading(&plan);
        let (first, second) = (label_of_stop(&plan, 100), label_of_stop(&plan, 101));
        trial.resize(width, height).scan(first).scan(second);
        let zone = zone_of_last_tick(&trial);
        trial.shows(&format!(" {zone} ")).shows("101").shows(&crate::draw::text::shown(
            &crate::language::say!("zone-after", stop = 100),
            true,
        ));
    }
}

#[test]
fn full_and_too_large_are_two_presses_or_one_scan() {
    let plan = by_zone("address-list", "van");
    for (keys, strip) in [("*\n", "full"), ("**", "large")] {
        let [by_keys, by_strip] = [true, false].map(|has_keys| {
            let mut trial = loading(&plan);
            trial.resize(20, 16).scan(label_of_stop(&plan, 60));
            let given = zone_of_last_tick(&trial);
            if has_keys {
                trial.type_in(keys)
            } else {
                trial.scan(strip)
            };
            let other = zone_of_last_tick(&trial);
            assert!(other != given && ticked(&trial).len() == 1);
            let is_told = trial.screen().contains(&format!("{given} is now full."));
            assert_eq!(is_told, strip == "full");
            trial.shows(&format!(" {other} ")).shows(if strip == "large" {
                "BY THE DOOR"
            } else {
                "TICKED"
            });
            other
        });
        assert_eq!(by_keys, by_strip);
    }
}

#[test]
fn the_checklist_goes_on_with_the_new_zone_and_ends_with_what_waits_by_the_door() {
    let mut plan = by_zone("short-route", "van");
    plan.parcels.iter_mut().for_each(|parcel| parcel.note.clear());
    let mut trial = loading(&plan);
    let id = &plan.parcel_at(StepRef { load: 0, step: 0 }).id;
    trial.type_in("**").shows("LOAD NOW").shows(id).shows("aisle").shows("0 of 24");
    trial.type_in(&"+".repeat(24)).shows("ALL LOADED").shows("what waits by the door");
}

#[test]
fn the_summary_offers_both_ways_and_starts_with_the_one_that_suits() {
    let open = |sample: &str, van: Van| {
        let step = first_step(sample.into(), Some(van), None).unwrap();
        Trial::start(|_| Next::open(Home::new(Some(step))))
    };
    let van = |name| files::profile::find(name).unwrap();
    open("address-list", van("van")).shows("(x) By zone (best here)").shows("( ) Exact places:");
    open("short-route", van("van-bare")).shows("(x) By zone (best here)");
    let mut trial = open("short-route", van("van"));
    trial
        .shows("(x) Exact places (best here)")
        .type_in(".")
        .shows("(x) By zone:")
        .shows("Exact places (best here)");
    assert!(stored(&trial).plan.by() == By::Zone && !stored(&trial).is_begun());
}
