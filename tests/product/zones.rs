//! Loading by zone from the command line, with a route that has no sizes.

use itertools::Itertools;

use crate::desk::Desk;
use crate::scanner::Scanner;

fn depot() -> Desk {
    let desk = Desk::new();
    let rows = (1..=60).map(|stop| format!("P{stop},{stop},{stop} Mill Lane\n"));
    desk.write("route.csv", &format!("id,stop,address\n{}", rows.collect::<String>()));
    desk
}

#[test]
fn a_plan_by_zone_is_saved_checked_printed_and_compared() {
    let desk = depot();
    desk.run("plan route.csv --van van --by zone --out plan.json", 0);
    assert!(desk.read("plan.json").starts_with("{\"format\": 2"));
    assert!(desk.run("check plan.json", 0).out.contains("breaks no rule"));
    let sheet = desk.run("print plan.json --sheet driver", 0).out;
    assert!((1..=60).all(|stop| sheet.contains(&format!("P{stop}"))), "{sheet}");
    let table = desk.run("compare route.csv --van van --van van-bare --by zone", 0).out;
    assert!(table.contains("van-bare"), "{table}");
}

#[test]
fn without_by_a_plan_has_exact_places_and_a_note_names_the_other_way() {
    let desk = depot();
    let notes = desk.run("plan route.csv --van van --time 0 --out plan.json", 0).errors;
    assert!(notes.contains("--by zone"), "{notes}");
    assert!(desk.read("plan.json").starts_with("{\"format\": 1"));
}

#[test]
fn full_and_large_are_answered_with_another_zone() {
    let desk = depot();
    let mut scanner = Scanner::start(desk.path(), "route.csv --van van --by zone --out plan.json");
    let [first, second, third] = ["P30", "full", "large"].map(|line| scanner.scan(line));
    for answer in [&first, &second, &third] {
        assert_eq!([&answer["answer"], &answer["id"]], ["place", "P30"]);
        assert!(answer["space"].is_object() && answer["at"].is_null(), "{answer}");
    }
    assert!([&first, &second, &third].iter().map(|answer| answer["zone"].as_str()).all_unique());
    assert!(first["later"].is_null() && third["later"] == true, "{third}");
    assert_ne!(scanner.scan("P31")["zone"], first["zone"]);
    scanner.finish();
    desk.run("check plan.json", 0);
}
