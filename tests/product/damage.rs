//! No command harms the store, and a harmed store costs no tick without a word.

use std::fs;

use crate::desk::Desk;

const SCAN: &str = "scan route.csv --van shaft.yaml --time 0";

/// Three boxes in one stack, all aboard.
fn loaded() -> Desk {
    let desk = Desk::new();
    desk.write("shaft.yaml", "name: Shaft\ncargo: {width: 50, length: 50, height: 100}\n");
    let rows = "BASE,3,50,50,20,h\nMIDDLE,2,50,50,20,h\nTOP,1,50,50,20,h\n";
    desk.write("route.csv", &format!("id,stop,length_cm,width_cm,height_cm,vertical\n{rows}"));
    assert_eq!(desk.feed(SCAN, "BASE\nMIDDLE\nTOP\n", 0).out.matches("\"place\"").count(), 3);
    desk
}

fn edit_store(desk: &Desk, statement: &str) {
    let store = rusqlite::Connection::open(desk.path().join("progress.db")).unwrap();
    store.execute_batch(statement).unwrap();
}

#[test]
fn no_output_replaces_a_file_of_the_store() {
    let desk = loaded();
    desk.run("plan route.csv --van shaft.yaml --time 0 --out plan.json", 0);
    let before = fs::read(desk.path().join("progress.db")).unwrap();
    let commands = [
        "plan route.csv --van shaft.yaml --out progress.db",
        "plan route.csv --van shaft.yaml --export-model progress.layout",
        "scan route.csv --van shaft.yaml --out progress.db-wal",
        "scan route.csv --van shaft.yaml --printer progress.lock",
        "print plan.json --out ./progress.db",
        "generate --out progress.db",
    ];
    for command in commands {
        assert!(desk.run(command, 2).errors.contains("is a file of the store"), "{command}");
    }
    assert!(fs::read(desk.path().join("progress.db")).unwrap() == before);
}

#[test]
fn a_lost_tick_that_others_prove_is_restored_and_told() {
    let desk = loaded();
    edit_store(&desk, "DELETE FROM ticks WHERE parcel != 'TOP'");
    let ended = desk.feed(&format!("{SCAN} --out loaded.json"), "BASE\n", 0);
    assert!(ended.errors.contains("had lost the ticks of BASE"), "{}", ended.errors);
    assert!(ended.out.contains("\"aboard\""));
    desk.run("check loaded.json", 0);
}

#[test]
fn a_stored_plan_that_breaks_a_rule_is_not_written() {
    let desk = loaded();
    edit_store(&desk, "UPDATE plans SET plan = replace(plan, '[0,0,400]', '[0,0,450]')");
    let errors = desk.run(&format!("{SCAN} --out loaded.json"), 2).errors;
    assert!(errors.contains("the plan breaks a rule"), "{errors}");
    assert!(!desk.path().join("loaded.json").exists());
}

#[test]
fn a_scan_with_another_profile_says_so_and_starts_no_second_load() {
    let desk = loaded();
    desk.write("shaft.yaml", &desk.read("shaft.yaml").replace("Shaft", "Lift"));
    let ended = desk.feed(SCAN, "TOP\n", 0);
    assert!(ended.errors.contains("is being loaded in the profile"), "{}", ended.errors);
    assert!(ended.out.contains("\"aboard\""));
}
