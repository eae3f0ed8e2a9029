use super::*;
use crate::model::{Goal, Parcel};

#[test]
fn each_kind_of_scan_has_its_answer() {
    let mut plan = round();
    plan.pickups.push(crate::model::fixtures::pickup("BACK"));
    let (_home, mut terminal) = start(&plan);
    let mut other = begin(&terminal.store, "115", &renamed(tower(2)));
    let elsewhere = Answer::OtherRoute {
        label: "Q1".into(),
        route: "115".into(),
        van: "Shaft".into(),
        vehicle: Default::default(),
        later_day: None,
    };
    let answers = [
        (" ]C0p1 ", Answer::Place(0)),
        ("P1", Answer::Aboard(0)),
        ("POLE", Answer::LeftBehind(8)),
        ("BACK", Answer::Pickup(0)),
        ("q1", elsewhere),
        ("P", Answer::Unknown),
        ("", Answer::Unknown),
    ];
    for (text, answer) in answers {
        assert_eq!(terminal.scan(text), answer, "{text}");
    }
    assert_eq!(terminal.ticked(), ["P1"]);
    terminal.store.close(&mut other).unwrap();
    assert_eq!(terminal.scan("Q1"), Answer::Unknown);
}

#[test]
fn a_text_that_could_be_two_parcels_ticks_neither() {
    let mut plan = tower(2);
    (plan.parcels[0].id, plan.parcels[1].id) = ("ab".into(), "AB".into());
    let (_home, mut terminal) = start(&plan);
    let Answer::Ambiguous(candidates) = terminal.scan("Ab") else { panic!("it has chosen") };
    assert_eq!(candidates.iter().map(|it| &it.name).collect::<Vec<_>>(), ["ab", "AB"]);
    assert!(terminal.ticked().is_empty());
    assert_eq!(terminal.dock.choose(&terminal.store, &candidates[0]).unwrap(), Answer::Place(0));
    assert_eq!(terminal.scan("AB"), Answer::Place(1));
}

#[test]
fn piles_stay_small_survive_a_restart_and_are_called_in_turn() {
    let (home, mut terminal) = start(&tower(11));
    for parcel in 1..11 {
        let pile = if parcel <= 8 { 1 } else { 2 };
        assert_eq!(terminal.scan(&format!("P{}", parcel + 1)), Answer::Aside { parcel, pile });
    }
    let mut terminal = Terminal::open(&home, &tower(11));
    assert_eq!(terminal.scan("P11"), Answer::Aside { parcel: 10, pile: 2 });
    assert_eq!(ids(terminal.dock.current(), terminal.dock.current().unseen()), ["P1"]);
    terminal.scan("P1");
    while let [called, ..] = *terminal.dock.current().called() {
        let id = terminal.dock.current().parcel(called.at).id.clone();
        assert!(matches!(terminal.scan(&id), Answer::Place(_)));
    }
    assert!(terminal.stored().loading.is_finished() && terminal.stored().piled().is_empty());
}

#[test]
fn the_scan_chooses_the_van_and_undo_follows_it_back() {
    let (_home, mut terminal) = start(&tower(2));
    terminal.dock.add(begin(&terminal.store, "115", &renamed(tower(2))));
    for (label, route) in [("Q1", "115"), ("P1", "114"), ("Q2", "115")] {
        assert!(matches!(terminal.scan(label), Answer::Place(_)));
        assert_eq!(terminal.dock.current().loading.route, route);
    }
    for id in ["Q2", "P1", "Q1"] {
        assert_eq!(terminal.dock.undo_tick(&terminal.store).unwrap(), [id]);
    }
    assert!(matches!(terminal.dock.undo_tick(&terminal.store), Err(TickError::NothingTicked)));
}

#[test]
fn a_tick_stays_while_another_terminal_has_put_something_on_it() {
    let (home, mut terminal) = start(&tower(2));
    terminal.scan("P1");
    Terminal::open(&home, &tower(2)).scan("P2");
    let undone = terminal.dock.undo_tick(&terminal.store);
    assert!(matches!(undone, Err(TickError::InTheWay(id)) if id == "P2"));
}

#[test]
fn a_late_parcel_goes_to_its_own_door_or_to_a_new_last_stop() {
    let at = |address: &str| Parcel { address: address.into(), ..Parcel::new("L", [100; 3]) };
    assert_eq!(late::joining(at("12 mill lane"), &round()).stop, 96);
    assert_eq!(late::joining(at("13 Mill Lane"), &round()).stop, 131);
    assert_eq!(late::parcel("L", &round()).stop, 131);
    let mut collecting = round();
    collecting.pickups.push(crate::model::fixtures::pickup("BACK"));
    let last = &mut collecting.pickups[0].parcel;
    (last.stop, last.address) = (131, "4 Dock Road".into());
    assert_eq!(late::joining(at("13 Mill Lane"), &collecting).stop, 132);
    assert_eq!(late::joining(at("4 Dock Road"), &collecting).stop, 131);
    let mut no_round = Plan { goal: Goal::Fill, ..round() };
    no_round.parcels.iter_mut().for_each(|parcel| parcel.stop = 1);
    assert_eq!(late::joining(at("13 Mill Lane"), &no_round).stop, 1);
}
