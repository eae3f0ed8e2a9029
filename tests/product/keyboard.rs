//! What scanners, keypads and bad lines do to the interface, on a pseudo-terminal.
#![cfg(unix)]

use std::io::Read;
use std::thread;
use std::time::{Duration, Instant};

use portable_pty::{Child, PtySize, native_pty_system};

use crate::desk::Desk;
use crate::pty::{PATIENCE, Terminal};

const OPEN: [&str; 4] = ["open", "route.csv", "--van", "van"];

/// A route of so few parcels that none waits for another.
fn desk(ids: &[&str]) -> Desk {
    let desk = Desk::new();
    let rows = ids.iter().zip(1..).map(|(id, stop)| format!("{id},{stop},30,20,10\n"));
    desk.write(
        "route.csv",
        &format!("id,stop,length_cm,width_cm,height_cm\n{}", String::from_iter(rows)),
    );
    desk
}

fn loading(desk: &Desk) -> Terminal {
    let mut terminal = Terminal::start(desk.path(), &OPEN, [80, 24]);
    terminal.wait_for("Summary").enter().wait_for(" 0 of ");
    terminal
}

#[test]
fn control_suffixes_end_a_scan_and_not_the_program() {
    let desk = desk(&["BOX1", "BOX2", "BOX3", "BOX4", "BOX5"]);
    let mut terminal = loading(&desk);
    terminal.send("\x02BOX5\x03").wait_for(" 1 of 5").send("BOX4\r\n\x03").wait_for(" 2 of 5");
    terminal.send("BOX3\x04").wait_for(" 3 of 5").send("BOX2\x03\r").wait_for(" 4 of 5");
    thread::sleep(Duration::from_millis(500));
    assert_eq!(terminal.send("\x03").ended(), 0);
    assert!(terminal.is_restored());
}

#[test]
fn the_gs_between_a_codes_fields_is_kept() {
    let desk = desk(&["BOX481516", "BOX481517"]);
    loading(&desk).scan("[)>\x1e06\x1dQ1\x1dJBOX481517\x1e\x04").wait_for(" 1 of 2");
}

#[test]
fn a_keypad_in_application_mode_types_digits_and_enter() {
    let desk = desk(&["40917", "40918"]);
    loading(&desk).send("\x1bOt\x1bOp\x1bOy\x1bOq\x1bOx\x1bOM").wait_for(" 1 of 2");
}

#[test]
fn a_key_that_is_split_over_reads_is_one_key() {
    let desk = desk(&["BOX1", "BOX2"]);
    let mut terminal = loading(&desk);
    terminal.scan("BOX2").wait_for(" 1 of 2");
    for byte in ["\x1b", "O", "Q"] {
        terminal.send(byte);
        thread::sleep(Duration::from_millis(10));
    }
    terminal.wait_for("Unticked BOX2").send("\x1b").wait_for("Menu");
}

#[test]
fn a_signal_ends_it_with_the_terminal_restored() {
    for signal in ["TERM", "HUP", "INT"] {
        let desk = desk(&["BOX1", "BOX2"]);
        let mut terminal = loading(&desk);
        assert_ne!(terminal.signal(signal).ended(), 0);
        assert!(terminal.is_restored(), "after {signal}");
    }
}

#[test]
fn it_ends_when_the_line_drops_and_no_signal_says_so() {
    let desk = desk(&["BOX1"]);
    let mut command = Terminal::command(desk.path());
    command.args(OPEN);
    // Only a controlling terminal sends SIGHUP.
    command.set_controlling_tty(false);
    let line = native_pty_system().openpty(PtySize::default()).unwrap();
    let mut child = line.slave.spawn_command(command).unwrap();
    line.master.try_clone_reader().unwrap().read_exact(&mut [0; 200]).unwrap();
    drop(line);
    let has_ended = ends(child.as_mut());
    _ = child.kill();
    assert!(has_ended);
}

fn ends(child: &mut dyn Child) -> bool {
    let deadline = Instant::now() + PATIENCE;
    while child.try_wait().unwrap().is_none() && Instant::now() < deadline {
        thread::sleep(Duration::from_millis(10));
    }
    child.try_wait().unwrap().is_some()
}
