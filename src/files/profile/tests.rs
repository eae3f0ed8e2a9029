use super::*;
use crate::model::{Parcel, arbitrary};

const BARE: &str = "name: Test\ncargo: {width: 178, length: 327, height: 207}\n";

#[track_caller]
fn assert_refused(text: &str, words: &str) {
    let message = parse(text).unwrap_err().to_string();
    assert!(message.contains(words), "{words:?} is not in:\n{message}");
}

#[test]
fn every_built_in_profile_is_sound() {
    for (name, text) in BUILT_IN {
        let van = parse(text).unwrap_or_else(|error| panic!("{name}: {error}"));
        assert_eq!(doubts(&van, &[]), [""; 0], "{name}");
    }
}

#[test]
fn any_van_reads_back_from_yaml_and_from_a_form() {
    for seed in 0..100 {
        let (van, _) = arbitrary::van_and_parcels(seed, 1);
        assert_eq!(parse(&to_yaml(&van)).as_ref(), Ok(&van), "seed {seed}");
        let values = flat::values(&van);
        let pairs = values.iter().map(|(key, text)| (key.as_str(), text.as_str()));
        assert_eq!(flat::van(pairs), Ok(van), "seed {seed}");
    }
}

#[test]
fn a_space_is_rounded_down_and_may_name_its_unit() {
    let van = parse("Name: 12\nCARGO:\n  width: 1.78 m\n  length: 327,09\n  height: 2070mm\n");
    assert_eq!(van, Ok(Van::bare("12", [1780, 3270, 2070])));
}

#[test]
fn a_bad_value_is_named_with_its_line_and_key() {
    let rack = "{side: left, depth: 100, shelves: [69]}";
    let axles = "axles: {front: {y: 227, max_kg: 900}, rear: {y: -165, max_kg: 900}}";
    for (line, words) in [
        (
            "paylod_kg: 9",
            "line 3, paylod_kg: \"paylod_kg\" is no known key; did you mean \"payload_kg\"?",
        ),
        ("payload_kg: much", "\"much\" is not a number"),
        ("payload_kg: 1,415", "is ambiguous; write 1415 or 1.415"),
        ("name: Again", "is given twice"),
        ("slack: -1", "is negative"),
        ("support: {share: 90}", "is not from 0 to 1"),
        ("doors: [{side: back}]", "doors.1.side: \"back\" is unknown"),
        ("racks: [{side: left, depth: 45, shelves: [69, 210]}]", "at or above the roof"),
        ("racks: [{side: left, depth: 45, shelves: [69], out_of_use: top}]", "up to 1 for the top"),
        ("racks: [{side: left, depth: 45, shelves: [210], out_of_use: top}]", "1 for the lowest"),
        ("racks: [{side: left, depth: 45, shelves: [59,3, 118,7]}]", "write decimals with a point"),
        (&format!("racks: [{rack}, {rack}]"), "rack 2 overlaps rack 1"),
        (&format!("racks: [{rack}, {}]", rack.replace("left", "right")), "more than the width"),
        ("obstacles: [{x: 170, y: 0, width: 20, length: 9, height: 9}]", "past the cargo width"),
        ("racks: [{side: left, depth: [45, 40, 30], shelves: [69, 138]}]", "one for each shelf"),
        ("racks: [{side: left, depth: [], shelves: []}]", "one for each shelf"),
        ("racks: [{side: left, depth: 45, shelves: [69], top: 60}]", "not above the top shelf"),
        ("racks: [{side: over_cab, depth: 80, shelves: []}]", "the height of its floor"),
        ("racks: [{side: front, depth: 40, shelves: [69], to: 200}]", "past the cargo width"),
        (
            &format!("racks: [{rack}, {{side: front, depth: 40, shelves: [69], to: 90}}]"),
            "overlaps",
        ),
        ("obstacles: [{pair: yes, y: 0, width: 90, length: 9, height: 9}]", "meet in the middle"),
        ("doors: [{side: front, from: 200}]", "past the cargo width"),
        (axles, "is not ahead of the rear axle"),
        ("lift:\n\tkg: 15", "indent with spaces"),
    ] {
        assert_refused(&format!("{BARE}{line}\n"), words);
    }
    assert_refused("", "is empty");
    assert_refused("name: Test", "cargo: is missing");
}

#[test]
fn each_shelf_keeps_its_own_depth_in_whichever_order_they_are_written() {
    let van =
        parse(&format!("{BARE}racks: [{{side: right, depth: [30, 45], shelves: [138, 69]}}]"));
    let depths = van.unwrap().bays().map(|bay| (bay.space.lo[0], bay.space.lo[2])).collect_vec();
    assert_eq!(depths, [(1330, 0), (1330, 690), (1480, 1380)]);
}

#[test]
fn racks_that_meet_in_a_corner_leave_it_empty_in_either_order() {
    let racks =
        ["{side: left, depth: 45, shelves: [69]}", "{side: front, depth: 40, shelves: [69]}"];
    for order in racks.into_iter().permutations(2) {
        let van = parse(&format!("{BARE}racks: [{}]", order.join(", "))).unwrap();
        let spans = van.racks.iter().map(|rack| (rack.side.name(), rack.from, rack.to)).sorted();
        assert_eq!(spans.collect_vec(), [("front", 450, 1780), ("left", 400, 3270)]);
    }
}

#[test]
fn a_pair_of_arches_is_typed_once_and_a_plan_lists_both() {
    let arches = "obstacles: [{pair: true, y: 180, width: 18.5, length: 93, height: 40}]";
    let van = parse(&format!("{BARE}{arches}")).unwrap();
    assert_eq!(van.obstacles.iter().map(|arch| arch.space.lo[0]).collect_vec(), [0, 1595]);
    assert_eq!(flat::values(&van)["obstacles.1.pair"], "yes");
    assert_eq!(serde_json::json!(written(&van))["obstacles"][1]["x"], 159.5);
}

#[test]
fn all_problems_come_together() {
    let error = parse("cargo: {width: 0, length: -3, height: tall}\nturn: maybe").unwrap_err();
    assert_eq!(error.problems.len(), 5, "{error}");
}

#[test]
fn a_bad_shelf_or_level_does_not_hide_that_racks_overlap() {
    let racks = "racks:\n- {side: left, depth: 45, shelves: [69, 210], out_of_use: [2]}\n\
                 - {side: left, depth: 45, shelves: [69], out_of_use: [2]}";
    let error = parse(&format!("{BARE}{racks}")).unwrap_err();
    assert_eq!(error.problems.len(), 3, "{error}");
    assert!(error.to_string().contains("rack 2 overlaps rack 1"), "{error}");
}

#[test]
fn an_alias_may_repeat_a_value() {
    let racks = "racks:\n- {side: left, depth: 45, shelves: &usual [69, 138]}\n\
                 - {side: right, depth: 45, shelves: *usual}";
    assert_eq!(parse(&format!("{BARE}{racks}")).unwrap().racks[1].shelves, [690, 1380]);
}

#[test]
fn a_saved_profile_is_found_by_name_and_a_near_name_is_suggested() {
    let van = parse(BARE).unwrap();
    save("Saved-by-test", &van).unwrap();
    assert_eq!(find("saved-by-test").as_ref(), Ok(&van));
    assert!(find("panelvan").unwrap_err().to_string().contains("did you mean \"panel-van\"?"));
    for name in ["", "../up", "NUL", "com1"] {
        assert!(save(name, &van).is_err(), "{name}");
    }
}

#[test]
fn a_likely_slip_is_noted() {
    let van = parse("name: T\ncargo: {width: 1.8, length: 3.3, height: 2.1}\nnever_on: {oven: tv}");
    let oven = Parcel { kind: "Oven".into(), ..Parcel::new("A", [100; 3]) };
    let [unit, kind] = doubts(&van.unwrap(), &[oven]).try_into().unwrap();
    assert!(unit.contains("if it is in m,"), "{unit}");
    assert!(kind.contains("does not apply to kind \"Oven\""), "{kind}");
    let van = parse("name: T\ncargo: {width: 180, length: 330, height: 210}\npayload_kg: 1.415");
    assert!(doubts(&van.unwrap(), &[])[0].contains("marks thousands"));
}
