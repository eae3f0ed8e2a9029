//! The interface as a loader meets it: the built program on a pseudo-terminal.

use std::fs;
use std::path::Path;
use std::time::Duration;

use assert_cmd::Command;
use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_pcg::Pcg64Mcg;
use tempfile::TempDir;

use crate::pty::Terminal;

const FULL: [u16; 2] = [80, 24];
const RUGGED: [u16; 2] = [26, 12];

fn stowplan(home: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_stowplan"));
    command.current_dir(home).env("STOWPLAN_HOME", home);
    command
}

/// A folder with `plan.json` for this sample, and the labels in loading order.
fn planned(sample: &str) -> (TempDir, Vec<String>) {
    let home = TempDir::new().unwrap();
    let args = ["plan", sample, "--van", "van", "--time", "0.05", "--out", "plan.json"];
    stowplan(home.path()).args(args).assert().success();
    let plan: serde_json::Value =
        serde_json::from_slice(&fs::read(home.path().join("plan.json")).unwrap()).unwrap();
    let steps = plan["loads"][0]["steps"].as_array().unwrap();
    (home, steps.iter().map(|step| step["id"].as_str().unwrap().into()).collect())
}

/// Opens `plan.json` and goes on to the checklist.
fn checklist(home: &TempDir, size: [u16; 2]) -> Terminal {
    let mut terminal = Terminal::start(home.path(), &["open", "plan.json"], size);
    terminal.wait_for(" / menu");
    if terminal.screen().contains("Summary") {
        terminal.enter();
    }
    terminal.wait_for(" + loaded");
    terminal
}

/// Scans a label and returns whether it was ticked rather than set aside.
fn is_taken(terminal: &mut Terminal, label: &str) -> bool {
    // A narrow card has room for no more.
    let end_of_label = &label[label.len() - 6..];
    let answers = |screen: &str, headline| {
        let card = screen.split("Checklist").next().unwrap_or_default();
        card.contains(headline) && card.contains(end_of_label) && screen.contains("+ next")
    };
    terminal.scan(label).wait_until(label, |it| answers(it, "TICKED") || answers(it, "SET ASIDE"));
    answers(&terminal.screen(), "TICKED")
}

#[test]
fn a_new_user_picks_a_sample_loads_it_and_resumes() {
    let home = TempDir::new().unwrap();
    let mut terminal = Terminal::start(home.path(), &[], FULL);
    terminal.wait_for("short-route").enter().wait_for("Which van?").enter();
    terminal.wait_for("24 of 24").wait_for("Summary").enter().wait_for("LOAD NOW");
    terminal.send("   ").wait_for(" 3 of 24").function_key(2).wait_for(" 2 of 24");
    terminal.function_key(1).wait_for("Undo the last tick").send("\x03");
    assert_eq!(terminal.ended(), 0);
    #[cfg(unix)]
    assert!(terminal.is_restored());

    let args = ["open", "short-route", "--van", "panel-van"];
    let mut terminal = Terminal::start(home.path(), &args, FULL);
    terminal.wait_for(" 2 of 24").send(&" ".repeat(22)).wait_for("ALL LOADED");
}

#[test]
fn a_burst_of_stored_scans_is_taken_whole() {
    let (home, labels) = planned("ordinary-day");
    let burst: String = labels[..120].iter().map(|label| format!("{label}\r")).collect();
    checklist(&home, FULL).send(&burst).wait_for("120 of 160");
}

#[test]
fn parcels_come_off_the_belt_in_any_order() {
    for size in [FULL, RUGGED] {
        let (home, mut belt) = planned("short-route");
        belt.shuffle(&mut Pcg64Mcg::seed_from_u64(1));
        let mut terminal = checklist(&home, size);
        belt.retain(|label| !is_taken(&mut terminal, label));
        while !belt.is_empty() {
            let before = belt.len();
            belt.retain(|label| !is_taken(&mut terminal, label));
            assert!(belt.len() < before, "{belt:?} wait for each other");
        }
        // A code that follows at once would pass for a second one on the same parcel.
        terminal.wait_for(" 24 of 24");
        while terminal.listen(Duration::from_millis(700)) {}
        terminal.scan("NO-SUCH-LABEL").wait_for("UNKNOWN");
        assert!(terminal.bytes.contains(&b'\x07'));
    }
}

#[test]
fn a_late_parcel_joins_a_half_loaded_van() {
    let (home, labels) = planned("short-route");
    let mut terminal = checklist(&home, FULL);
    terminal.send(&" ".repeat(12)).wait_for(" 12 of 24");
    terminal.scan("LATE-1").wait_for("UNKNOWN").function_key(4).wait_for("Length cm");
    terminal.send("3\t40\t30\t20\t2,5").wait_for("2,5").function_key(2);
    terminal.wait_for("LATE-1 to ").enter().wait_for(" 12 of 25");
    terminal.scan(&labels[0]).wait_for("ALREADY LOADED");
    terminal.send(&" ".repeat(14)).wait_for("25 parcels aboard");
}

#[test]
fn two_terminals_load_one_van() {
    let (home, labels) = planned("short-route");
    let mut both = [checklist(&home, FULL), checklist(&home, RUGGED)];
    let (last, others) = labels.split_last().unwrap();
    for label in others {
        both.iter_mut().for_each(|terminal| _ = terminal.scan(label));
    }
    both[0].wait_for("23 of 24").scan(last).wait_for("24 of 24");
    both[1].wait_for("24 of 24");
    both[0].function_key(2).wait_for("23 of 24");
    both[1].wait_for("23 of 24");
}

#[test]
fn it_survives_resizing_and_sends_nothing_while_idle() {
    let (home, labels) = planned("short-route");
    let mut terminal = checklist(&home, FULL);
    for size in [[1, 1], [200, 60], [5, 40], RUGGED] {
        terminal.resize(size).listen(Duration::from_millis(50));
    }
    terminal.send(" ").wait_for(" 1 of 24").wait_for(&labels[1]);
    while terminal.listen(Duration::from_millis(500)) {}
    assert!(!terminal.listen(Duration::from_millis(900)));
}

#[test]
fn a_plain_terminal_gets_no_colour_and_nothing_but_ascii() {
    let home = TempDir::new().unwrap();
    let route = "id,stop,length_cm,width_cm,height_cm,address\n\
        Ä1,1,40,30,20,東京 \x1b]0;title\x07 Straße\nÄ2,2,40,30,20,東京 \x1b[31m Straße\n";
    fs::write(home.path().join("route.csv"), route).unwrap();
    let mut command = Terminal::command(home.path());
    command.args(["open", "route.csv", "--van", "van"]);
    command.env("TERM", "vt100");
    let mut terminal = Terminal::run(command, FULL);
    terminal.wait_for("Summary").enter().wait_for("LOAD NOW").send("  ").wait_for("ALL LOADED");
    let sent = String::from_utf8_lossy(&terminal.bytes);
    assert!(sent.is_ascii());
    assert!(["\x1b]", "\x1b[31m", "38;5", "48;5"].iter().all(|code| !sent.contains(code)));
}

#[test]
fn without_a_terminal_it_points_to_plan() {
    let home = TempDir::new().unwrap();
    let refused = stowplan(home.path()).assert().code(2);
    assert!(String::from_utf8_lossy(&refused.get_output().stderr).contains("stowplan plan"));
}
