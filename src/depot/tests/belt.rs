use std::cell::{Cell, RefCell};
use std::thread;

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};

use super::*;
use crate::model::arbitrary;
use crate::solve::{self, Effort, Options, Underway, Watch};

#[test]
fn a_new_place_is_stored_with_its_tick_and_is_no_change() {
    let (home, mut terminal) = start(&round());
    let (before, plan) = (terminal.stored().loading, shelved(&round(), "P5", 2000));
    assert_eq!(terminal.scan_into("P5", &plan), Answer::Place(4));
    let (resumed, rival) = opening::begin(
        &Store::open(home.path()).unwrap(),
        &Origin { route: "114".into(), ..Origin::default() },
        round(),
    )
    .unwrap();
    assert_eq!((&*resumed.plan, rival, resumed.last_change), (&plan, None, None));
    assert_eq!((resumed.edition, resumed.ticks[0].place.lo[Y]), (before.edition, 2000));
    assert_ne!(resumed.revision, before.revision);
}

#[test]
fn a_space_that_another_terminal_takes_during_the_search_is_not_given_twice() {
    let (home, terminal) = start(&round());
    let rival = RefCell::new(Terminal::open(&home, &round()));
    let first_free = |underway: &Underway, _, _: &[usize]| {
        let plan = shelved(underway.plan, "P5", 2000 + 500 * underway.aboard.len() as i32);
        if underway.aboard.is_empty() {
            rival.borrow_mut().scan_into("P4", &shelved(&round(), "P4", 2000));
        }
        Some(plan)
    };
    let answer = terminal.stored().receive(&terminal.store, "P5", None, first_free);
    assert_eq!(answer.unwrap(), Answer::Place(4));
    assert_eq!(["P4", "P5"].map(|id| place_of(&terminal.stored(), id).lo[Y]), [2000, 2500]);
}

#[test]
fn a_terminal_that_is_always_overtaken_still_gets_an_answer() {
    let (home, terminal) = start(&round());
    let (rival, searches) = (RefCell::new(Terminal::open(&home, &round())), Cell::new(0));
    let overtaken = |underway: &Underway, _, _: &[usize]| {
        let Terminal { store, dock } = &mut *rival.borrow_mut();
        match searches.replace(searches.get() + 1) % 2 {
            0 => dock.tick(store, &[StepRef { load: 0, step: 0 }]).unwrap(),
            _ => drop(dock.undo_tick(store).unwrap()),
        }
        Some(shelved(underway.plan, "P5", 2000))
    };
    let answer = terminal.stored().receive(&terminal.store, "P5", None, overtaken);
    assert_eq!(answer.unwrap(), Answer::Aside { parcel: 4, pile: 1 });
    assert_eq!(*terminal.stored().plan(), round());
}

#[test]
fn a_tick_is_for_the_place_that_was_shown() {
    let (home, mut terminal) = start(&round());
    let plan = shelved(&shelved(&round(), "P5", 2000), "P2", 2500);
    Terminal::open(&home, &round()).scan_into("P5", &plan);
    assert!(matches!(terminal.tick("P2"), Err(TickError::Moved(_))));
    terminal.tick("P2").unwrap();
    assert_eq!(terminal.stored().loading.ticks[1].place.lo[Y], 2500);
}

#[test]
fn a_scan_that_is_not_stored_moves_nothing() {
    let (_home, terminal) = start(&round());
    let mut checklist = terminal.stored();
    let failed = checklist.in_turn(&terminal.store, |now| {
        now.record(|it| terminal.store.rearrange(it, shelved(&round(), "P5", 2000)))?;
        Err::<(), _>(StoreError::DiskFull)
    });
    assert!(failed.is_err());
    assert_eq!([checklist.plan(), terminal.stored().plan()], [&round(); 2]);
}

pub fn planned(seed: u64) -> Plan {
    let (van, parcels) = arbitrary::van_and_parcels(seed, 24);
    let options = Options { effort: Effort::Work(0.0), ..Options::default() };
    solve::plan(&van, &parcels, &options, &Watch::default()).unwrap()
}

/// Scans all in a random order, with some ticks by hand and some undone, until all is aboard.
pub fn load_shuffled(terminal: &mut Terminal, seed: u64) {
    let mut random = rand_pcg::Pcg64Mcg::seed_from_u64(seed);
    for _ in 0..100 {
        let checklist = terminal.stored();
        let mut belt = ids(&checklist, checklist.open());
        belt.shuffle(&mut random);
        if belt.is_empty() {
            return;
        }
        for id in belt {
            terminal.scan(id);
            // Either may be refused, if the other terminal is in the way.
            match (random.random_range(0..10), terminal.dock.current().resumption()) {
                (0, _) => _ = terminal.dock.undo_tick(&terminal.store),
                (1, Some(next)) => _ = terminal.dock.tick(&terminal.store, &[next]),
                _ => {}
            }
        }
    }
    panic!("the piles never empty");
}

#[test]
fn two_terminals_that_scan_tick_and_undo_in_any_order_make_a_valid_load() {
    for seed in 0..6 {
        let plan = planned(seed);
        let (home, terminal) = start(&plan);
        thread::scope(|scope| {
            for loader in 0..2 {
                let (home, plan) = (&home, &plan);
                scope.spawn(move || load_shuffled(&mut Terminal::open(home, plan), seed + loader));
            }
        });
        let stored = terminal.stored();
        assert_eq!(check::check(&stored.plan_as_loaded()).faults, [], "{seed}");
        assert!(stored.loading.ticks.iter().all(|it| it.place == place_of(&stored, &it.parcel)));
    }
}
