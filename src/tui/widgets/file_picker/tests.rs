use std::fs;

use tempfile::TempDir;

use super::{FilePicker, LAST_FOLDER, last_folder};
use crate::files::sheets::spreadsheet::DAY_HEADER;
use crate::tui::trial::Trial;
use crate::tui::{Key, Next};

fn picking() -> (TempDir, Trial) {
    let folder = TempDir::new().unwrap();
    fs::create_dir(folder.path().join("Monday")).unwrap();
    for name in ["route-114.csv", "route-115.csv", "old-route-116.csv", "Monday/north.csv"] {
        fs::write(folder.path().join(name), "id\nA\n").unwrap();
    }
    fs::write(folder.path().join("day-record.csv"), DAY_HEADER).unwrap();
    fs::write(folder.path().join("progress.db-shm"), "").unwrap();
    let trial = Trial::start(|store| {
        store.remember(LAST_FOLDER, folder.path().to_str().unwrap()).unwrap();
        Next::open(FilePicker::new("Which?", |path| path))
    });
    (folder, trial)
}

#[test]
fn tab_completes_what_the_names_share_and_then_the_marked_one() {
    let (_folder, mut trial) = picking();
    trial.type_in("RO\t").shows("/route-11_").shows(">route-114.csv");
    trial.press(Key::Down).press(Key::Tab).shows("/route-115.csv_");
}

#[test]
fn a_typed_folder_is_listed_and_its_file_chosen() {
    let (folder, mut trial) = picking();
    trial.type_in("m\t").shows("/Monday/_").shows("north.csv");
    trial.type_in("\n").shows("../").type_in("../").shows("route-114.csv");
    trial.type_in("\x08\x08\x08");
    assert!(!trial.type_in(&format!("{}/Monday/n\t\n", folder.path().display())).is_running());
    assert_eq!(last_folder(&trial.store()).unwrap(), folder.path().join("Monday"));
}

#[test]
fn what_is_not_there_is_said_in_words() {
    let (_folder, mut trial) = picking();
    trial.type_in("south.csv\n").shows("There is no such file or folder: south.csv");
    assert!(!trial.screen().contains("os error"));
}

#[test]
fn neither_the_days_export_nor_the_store_is_offered() {
    let (_folder, mut trial) = picking();
    let screen = trial.shows("route-114.csv").screen();
    assert!(!screen.contains("day-record") && !screen.contains("progress"));
}
