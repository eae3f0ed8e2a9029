//! Damage to the file itself.

use super::*;

/// Overwrites the first page of this table or index.
fn spoil_root(home: &Path, name: &str) {
    let query = "SELECT rootpage FROM sqlite_schema WHERE name = ?";
    let store = Connection::open(home.join(FILE_NAME)).unwrap();
    let page: u32 = store.query_row(query, [name], |row| row.get(0)).unwrap();
    drop(store);
    spoil(home, |bytes| bytes[(page as usize - 1) * PAGE..][..PAGE].fill(0));
}

#[test]
fn whichever_page_is_damaged_every_route_is_whole_or_named() {
    let (sound, store, loadings) = depot(4);
    drop(store);
    let bytes = fs::read(sound.path().join(FILE_NAME)).unwrap();
    let (pages, mut harmed) = (bytes.len() / PAGE, 0);
    for page in 0..pages {
        let (home, mut bytes) = (TempDir::new().unwrap(), bytes.clone());
        bytes[page * PAGE..][..PAGE].fill(0xA5);
        fs::write(home.path().join(FILE_NAME), &bytes).unwrap();
        let [spare, copy] = [&sound, &home].map(|it| it.path().join("progress.layout"));
        fs::copy(spare, copy).unwrap();
        let mut store = Store::open(home.path()).unwrap();
        store.in_sight(&[]).unwrap();
        let named = store.take_damage_report().unwrap_or_default();
        for was in loadings.iter().filter(|was| !is_whole(&store, was)) {
            let names = [format!("{} ", was.route), format!("recovered-{} ", was.id.0)];
            let is_told = names.iter().any(|name| named.contains(name));
            assert!(is_told, "page {page}: {} is not among {named:?}", was.route);
            harmed += 1;
        }
        store.begin(&Origin::default(), &round()).unwrap();
    }
    assert!((1..pages).contains(&harmed), "{harmed} routes by {pages} pages");
}

#[test]
fn a_large_store_is_repaired_too_and_the_damaged_file_is_kept() {
    let (home, store, loadings) = depot(3);
    store.remember("ballast", &"x".repeat(9 << 20)).unwrap();
    drop(store);
    let bytes = spoil(home.path(), spoil_page_with(&amid_plan(1)));
    let store = Store::open(home.path()).unwrap();
    let repair = store.repair.as_ref().unwrap();
    assert_eq!((repair.whole, repair.names()), (2, format!("R1 ({})", today())));
    assert!(fs::read(&repair.copy).unwrap() == bytes);
    assert!(is_whole(&store, &loadings[0]) && is_whole(&store, &loadings[2]));
}

#[test]
fn in_a_large_store_an_old_day_s_damage_does_not_empty_the_first_screen() {
    let (home, store, loadings) = depot(2);
    store.remember("ballast", &"x".repeat(9 << 20)).unwrap();
    store.set_day(&mut loadings[0].clone(), today() - Days::new(5)).unwrap();
    drop(store);
    spoil_root(home.path(), "sqlite_autoindex_ticks_1");
    let mut store = Store::open(home.path()).unwrap();
    assert_eq!(store.in_sight(&[]).unwrap().len(), 2);
    assert!(store.take_damage_report().unwrap().contains("Routes saved whole: 2."));
}

#[test]
fn a_file_that_is_cut_short_keeps_its_first_routes() {
    let (home, store, loadings) = depot(3);
    drop(store);
    spoil(home.path(), |bytes| bytes.truncate(bytes.len() - PAGE));
    let store = Store::open(home.path()).unwrap();
    assert!(store.repair.is_some() && is_whole(&store, &loadings[0]));
}

#[test]
fn wherever_a_file_is_cut_every_route_is_whole_or_named() {
    for cut in [1, 100, 4000, PAGE + 1, 9 * PAGE + 7, 20 * PAGE + 2000] {
        for open in [Store::open, Store::open_checked] {
            let (home, store, loadings) = depot(3);
            drop(store);
            spoil(home.path(), |bytes| bytes.truncate(bytes.len() - cut));
            let store = open(home.path()).unwrap();
            let repair = store.repair.as_ref().unwrap();
            let whole = loadings.iter().filter(|was| is_whole(&store, was)).count();
            assert_eq!((repair.whole, repair.harmed.len()), (whole, 3 - whole), "cut by {cut}");
            assert!(cut > PAGE || whole >= 2, "cut by {cut}");
        }
    }
}

#[test]
fn a_store_that_was_emptied_or_deleted_is_not_taken_for_a_new_one() {
    let losses: [fn(&Path); 2] =
        [|file| fs::write(file, "").unwrap(), |file| fs::remove_file(file).unwrap()];
    for lose in losses {
        let (home, store, _) = depot(1);
        drop(store);
        lose(&home.path().join(FILE_NAME));
        let report = || Store::open(home.path()).unwrap().take_damage_report();
        assert!(report().unwrap().contains("check and tick every van again"));
        assert_eq!(report(), None);
    }
}

#[test]
fn a_store_that_is_emptied_in_use_takes_no_more_ticks() {
    let (home, store, mut loadings) = depot(1);
    spoil(home.path(), Vec::clear);
    assert!(matches!(tick_on(&store, &mut loadings[0]), Err(StoreError::Damaged(_))));
    assert!(matches!(Store::open(home.path()), Err(StoreError::Damaged(_))));
}

#[cfg(target_os = "linux")]
#[test]
fn nothing_but_sqlite_opens_a_store_in_use_under_any_name() {
    use std::os::unix::fs::{MetadataExt, symlink};

    use crate::files::printer::Port;
    use crate::files::{self, route};

    let (home, _store, _) = depot(1);
    let [store, index, link, twin] =
        [FILE_NAME, "progress.db-shm", "link.csv", "twin.csv"].map(|name| home.path().join(name));
    symlink(&index, &link).unwrap();
    fs::hard_link(&store, &twin).unwrap();
    for path in [&store, &index, &link, &twin] {
        assert!(!files::plan::is_plan(path) && !files::sheets::spreadsheet::is_own(path));
        let refusals = [
            route::read(path, &Default::default()).err(),
            files::read_text(path).err(),
            files::check_writable(path).err(),
            files::write_whole(path, b"{}").err(),
            Port::file(path).err(),
        ];
        for refusal in refusals {
            assert!(refusal.unwrap().to_string().contains("is a file of the store"));
        }
    }
    // Another terminal would find these locks gone, and delete the log under this one.
    for file in [store, index] {
        let inode = format!(":{} ", fs::metadata(&file).unwrap().ino());
        // Other tests lock and unlock meanwhile, which can hide a line from one reading.
        let is_locked = |_| fs::read_to_string("/proc/locks").unwrap().contains(&inode);
        assert!((0..5).any(is_locked), "{file:?}");
    }
}

#[test]
fn a_file_that_is_no_store_gives_way_to_a_new_one() {
    let (home, store, _) = depot(1);
    drop(store);
    let bytes = spoil(home.path(), |bytes| *bytes = b"not a database at all".repeat(50));
    let store = Store::open(home.path()).unwrap();
    let repair = store.repair.as_ref().unwrap();
    assert!(repair.to_string().contains("No route could be saved"));
    assert_eq!(fs::read(&repair.copy).unwrap(), bytes);
    store.begin(&Origin::default(), &round()).unwrap();
}

#[test]
fn a_damaged_store_of_format_1_is_repaired_and_then_migrated() {
    let home = TempDir::new().unwrap();
    let path = home.path().join(FILE_NAME);
    fs::write(&path, include_bytes!("../../../tests/stored/progress-format-1.db")).unwrap();
    spoil_root(home.path(), "labels");
    let store = Store::open(home.path()).unwrap();
    assert_eq!(store.repair.as_ref().unwrap().whole, 1);
    assert_eq!(store.loadings_on(store.days().unwrap()[0]).unwrap()[0].ticks.len(), 5);
}

#[test]
fn a_repair_that_was_killed_between_its_two_renames_is_completed() {
    let (home, store, loadings) = depot(1);
    drop(store);
    fs::rename(home.path().join(FILE_NAME), home.path().join("progress.rebuilt")).unwrap();
    let store = Store::open(home.path()).unwrap();
    assert!(store.repair.is_some() && is_whole(&store, &loadings[0]));
}

#[test]
fn a_store_in_use_is_never_moved() {
    let (home, store, mut loadings) = depot(2);
    store.connection.execute_batch("PRAGMA wal_checkpoint(TRUNCATE)").unwrap();
    spoil(home.path(), spoil_page_with(&amid_plan(0)));
    assert_eq!(Store::open(home.path()).unwrap().repair, None);
    assert!(matches!(Store::open_checked(home.path()), Err(StoreError::Damaged(_))));
    tick_on(&store, &mut loadings[1]).unwrap();
    drop(store);

    let store = Store::open(home.path()).unwrap();
    assert!(store.repair.is_some() && is_whole(&store, &loadings[1]));
}

#[cfg(unix)]
#[test]
fn a_store_that_someone_moves_takes_no_more_ticks() {
    let (home, store, mut loadings) = depot(1);
    fs::rename(home.path().join(FILE_NAME), home.path().join("elsewhere.db")).unwrap();
    assert!(matches!(tick_on(&store, &mut loadings[0]), Err(StoreError::Moved)));
    assert_eq!(loadings[0].ticks.len(), 5);
    assert!(matches!(Store::open(home.path()), Err(StoreError::Moved)));

    fs::rename(home.path().join("elsewhere.db"), home.path().join(FILE_NAME)).unwrap();
    tick_on(&store, &mut loadings[0]).unwrap();
    assert!(is_whole(&Store::open(home.path()).unwrap(), &loadings[0]));
}

#[test]
fn a_store_that_another_program_has_open_is_not_moved_either() {
    let (home, store, loadings) = depot(2);
    drop(store);
    spoil(home.path(), spoil_page_with(&amid_plan(0)));
    let older_release = Connection::open(home.path().join(FILE_NAME)).unwrap();
    older_release.execute_batch("SELECT * FROM ticks").unwrap();
    let mut store = Store::open(home.path()).unwrap();
    assert_eq!((&store.repair, store.in_sight(&[]).unwrap().len()), (&None, 1));
    assert!(store.take_damage_report().unwrap().starts_with("Route R0 of"));
    assert!(is_whole(&store, &loadings[1]));
}

#[test]
fn damage_to_the_first_page_costs_nothing_even_after_the_store_has_shrunk() {
    let (home, store, loadings) = depot(3);
    store.remove(loadings[0].id).unwrap();
    store.shrink().unwrap();
    drop(store);
    spoil(home.path(), |bytes| bytes[..PAGE].fill(0));
    let store = Store::open(home.path()).unwrap();
    assert_eq!(store.repair.as_ref().map(|it| (it.whole, it.harmed.len())), Some((2, 0)));
    assert!(loadings[1..].iter().all(|it| is_whole(&store, it)));
}

#[test]
fn a_commit_is_durable_on_macos_too() {
    let (_home, store, _) = depot(0);
    let ask = |name| store.connection.pragma_query_value(None, name, |row| row.get::<_, u8>(0));
    assert_eq!([ask("synchronous"), ask("fullfsync")], [Ok(2), Ok(1)]);
}
