use std::time::Duration;
use std::{fs, thread};

use tempfile::TempDir;

use super::{round_at, ticked};
use crate::tui::Key;

#[test]
fn a_tick_prints_a_label_and_the_point_prints_it_again() {
    let (folder, mut trial) = (TempDir::new().unwrap(), round_at(0));
    let printer = trial.print_to(&folder.path().join("labels"));
    trial.press(Key::Home).type_in(".").shows("Scan a parcel first");
    trial.type_in("+").scan("P2").scan("P1").type_in(".").shows("Label again: P1");
    trial.type_in("+.").shows("Label again: P2");
    assert!(printer.finish().is_empty());
    let labels = fs::read_to_string(folder.path().join("labels")).unwrap();
    let ids: Vec<_> = labels.split("^FD>:").skip(1).map(|rest| &rest[..2]).collect();
    assert_eq!(ids, ["P1", "P2", "P1", "P2"]);
}

#[test]
fn with_a_dead_printer_the_tick_stands_and_the_loader_is_told() {
    for (width, height, told) in [(80, 24, "No label for P1"), (40, 8, "Printer: no label")] {
        let (folder, mut trial) = (TempDir::new().unwrap(), round_at(0));
        trial.print_to(&folder.path().join("usb/lp0"));
        trial.resize(width, height).scan("P1");
        let is_told = (0..3000).any(|_| {
            thread::sleep(Duration::from_millis(5));
            trial.wait().screen().contains(told)
        });
        assert!(is_told && trial.shows("F6").rang());
        assert_eq!(ticked(&trial), ["P1"]);
    }
}
