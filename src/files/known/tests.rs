use std::fs;
use std::path::{Path, PathBuf};

use regex_lite::Regex;

use super::*;

fn sources(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let within = |path: PathBuf| if path.is_dir() { sources(&path) } else { vec![path] };
    paths.flat_map(within).filter(|path| path.extension().is_some_and(|end| end == "rs")).collect()
}

#[test]
fn every_list_that_the_code_names_is_there() {
    let look_up = Regex::new(r#"\bknown\("([^"]+)"\)"#).unwrap();
    let (lists, mut count) = (built_in(), 0);
    for path in sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/files")) {
        for found in look_up.captures_iter(&fs::read_to_string(&path).unwrap()) {
            assert!(lists.contains_key(&found[1]), "{} in {}", &found[1], path.display());
            count += 1;
        }
    }
    assert!(count > 20);
}

#[test]
fn a_depot_adds_words_as_they_stand_and_they_come_first() {
    let mut lists = built_in();
    add_own(&mut lists, "weight: [Vikt/kolli, Peso de la caja]\nstop: Ordning, Tur").unwrap();
    assert!(
        ["VIKT / KOLLI", "Peso de la caja", "Weight"].iter().all(|text| lists["weight"].has(text))
    );
    assert!(lists["stop"].rank("tur") < lists["stop"].rank("stop"));
    assert_eq!(add_own(&mut lists, "# Nothing yet."), Ok(()));
}

#[test]
fn a_fault_in_the_depots_words_is_named() {
    for (text, words) in [
        ("wieght: [Vikt]", "did you mean \"weight\"?"),
        ("weight: {a: b}", "weight: is no list of words"),
        ("- Vikt", "holds no lists"),
        ("weight: [Vikt", "line"),
    ] {
        let message = add_own(&mut built_in(), text).unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
}
