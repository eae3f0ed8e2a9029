use itertools::Itertools;

use super::*;
use crate::depot::change::{self, Edit, Undo};
use crate::files::plan::handout::{Handout, Way};
use crate::model::fixtures::{plan_with_tote, racked_van};
use crate::model::{By, Ground, Parcel, Place, Zone, ZoneBox};
use crate::solve::{self, Options, Watch};

/// `P1` to `P200` with no sizes, for so many stops.
fn by_zone(stops: u32) -> Plan {
    let unknown = |number: u32| Parcel {
        stop: 1 + (number - 1) * stops / 200,
        size_guessed: true,
        ..Parcel::new(format!("P{number}"), Parcel::TYPICAL_SIDES)
    };
    let options = Options { by: By::Zone, ..Options::default() };
    solve::plan(&racked_van(), &(1..=200).map(unknown).collect_vec(), &options, &Watch::default())
        .unwrap()
}

impl Terminal {
    fn zone_of(&self, id: &str) -> ZoneBox {
        let van = self.stored();
        let Place::Within(zone_box) = van.plan().place_at(van.step_of(id).unwrap()) else {
            panic!()
        };
        zone_box
    }

    fn object(&mut self, id: &str, objection: Objection) -> Option<Answer> {
        let answer = self.dock.object(&self.store, id, objection).unwrap();
        assert_eq!(check::check(self.stored().plan()).faults, []);
        answer
    }

    fn go_on_by_zone(&mut self) {
        way::go_on(&self.store, self.stored().loading, By::Zone, &Watch::default()).unwrap();
        self.dock.refresh(&self.store).unwrap();
    }
}

#[test]
fn a_full_zone_gets_no_more_from_any_terminal_and_the_empty_runs_close_up() {
    let (home, mut terminal) = start(&by_zone(200));
    let mut other = Terminal::open(&home, &by_zone(200));
    ["P100", "P101"].into_iter().for_each(|id| drop(terminal.scan(id)));
    let full = terminal.zone_of("P101");
    assert_eq!(terminal.object("P101", Objection::Full), Some(Answer::Place(100)));
    for number in (1..=200).filter(|number| ![100, 101].contains(number)) {
        assert_eq!(other.scan(&format!("P{number}")), Answer::Place(number - 1));
    }
    let zones = (1..=200).map(|number| terminal.zone_of(&format!("P{number}"))).collect_vec();
    assert_eq!(zones.iter().positions(|&zone| zone == full).collect_vec(), [99]);
    let others = zones.iter().filter(|&&zone| zone != full);
    assert!(others.map(|zone_box| zone_box.zone).dedup().all_unique(), "each still has one run");
    assert_eq!(terminal.stored().loading.last_change, None);

    terminal.dock.start_again(&terminal.store).unwrap();
    assert_eq!(*terminal.stored().plan(), by_zone(200));
}

#[test]
fn a_large_parcel_goes_to_the_floor_alone_and_stays_behind_once_every_zone_has_refused_it() {
    let (_home, mut terminal) = start(&by_zone(200));
    assert_eq!(terminal.object("P50", Objection::Large), None, "it was not ticked");
    assert_eq!(terminal.zone_of("P50").ground, Ground::Aisle);
    assert_eq!(terminal.zone_of("P49"), terminal.zone_of("P51"));
    terminal.scan("P50");
    let answers = [(); 3].map(|()| terminal.object("P50", Objection::Large).unwrap());
    assert_eq!(answers, [Answer::Place(49), Answer::Place(49), Answer::LeftBehind(49)]);
    assert!(terminal.ticked().is_empty());
}

#[test]
fn a_parcel_that_is_named_like_an_objection_wins_and_exact_places_know_none() {
    let mut plan = by_zone(200);
    plan.parcels[0].id = "full".into();
    let (_home, terminal) = start(&plan);
    assert_eq!(
        ["full", "LARGE\n"].map(|text| terminal.dock.objection_in(text)),
        [None, Some(Objection::Large)]
    );
    assert_eq!(start(&round()).1.dock.objection_in("full"), None);
}

#[test]
fn with_nothing_but_ids_zone_after_zone_is_filled_whatever_comes() {
    let (_home, mut terminal) = start(&by_zone(1));
    let belt = (0..60).map(|turn| format!("P{}", 1 + turn * 77 % 200)).collect_vec();
    belt.iter().for_each(|id| drop(terminal.scan(id)));
    let filled = belt.iter().map(|id| terminal.zone_of(id).zone).dedup().collect_vec();
    assert!(filled.iter().all_unique() && filled.len() <= 7, "{filled:?}");
}

#[test]
fn exact_places_go_on_by_zone_with_nothing_moved_and_that_can_be_undone() {
    let (_home, mut terminal) = start(&round());
    ["P1", "P2", "P3"].into_iter().for_each(|id| terminal.tick(id).unwrap());
    terminal.go_on_by_zone();
    assert_eq!(["P1", "P3"].map(|id| terminal.zone_of(id).zone.to_string()), ["F6", "M6"]);
    assert!(matches!(terminal.scan("P8"), Answer::Place(_)));

    let undo = Undo::new(&terminal.stored().loading, &terminal.store).unwrap();
    let (offer, _) = undo.work_out(&Watch::default()).unwrap();
    assert_eq!((offer.plan.by(), &offer.unload[..]), (By::Place, &["P8".to_owned()][..]));
    let back = change::work_out(&terminal.stored().loading, Edit::By(By::Place), &Watch::default());
    assert_eq!(back.unwrap().0.unload.len(), 4, "nobody knows where in their zones they lie");
}

#[test]
fn a_parcel_that_went_elsewhere_is_there_and_the_load_goes_on_by_zone() {
    let (_home, mut terminal) = start(&round());
    ["P1", "P2"].into_iter().for_each(|id| terminal.tick(id).unwrap());
    let zone = |code| Zone::parse(code).unwrap();
    for (id, code) in [("P2", "B3"), ("P5", "M7")] {
        terminal.dock.put_elsewhere(&terminal.store, id, zone(code)).unwrap();
        assert_eq!(terminal.zone_of(id).zone, zone(code));
    }
    assert_eq!(terminal.ticked(), ["P1", "P2", "P5"]);

    let mut low_lift = round();
    low_lift.parcels[1].floor_only = true;
    low_lift.loads[0].steps[1].place =
        Cuboid::at([500, 1500, 0], low_lift.loads[0].steps[1].place.size());
    let (_home, mut terminal) = start(&low_lift);
    let refused = terminal.dock.put_elsewhere(&terminal.store, "P2", zone("B3"));
    assert!(
        matches!(refused, Err(TickError::NotAllowed(..)))
            && terminal.stored().plan().by() == By::Place
    );
}

#[test]
fn what_lies_in_a_filled_tote_stays_in_its_zone_and_a_packed_tote_is_ticked_whole() {
    let (_home, mut terminal) = start(&plan_with_tote().opened());
    terminal.scan("B");
    terminal.go_on_by_zone();
    assert_eq!(
        (terminal.ticked(), terminal.zone_of("B").zone.to_string()),
        (vec!["B".to_owned()], "F4".into())
    );
    assert!(terminal.stored().loading.to_unload.is_empty());

    let mut packed = plan_with_tote();
    packed.parcels[0].holds.iter_mut().flatten().for_each(|parcel| parcel.tote = "T1".into());
    let (_home, mut terminal) = start(&packed);
    terminal.go_on_by_zone();
    assert!(!terminal.stored().loading.is_begun(), "choosing the way is no work");
    terminal.scan("A");
    assert_eq!(terminal.object("T1", Objection::Full), Some(Answer::Place(0)));
    assert_eq!((terminal.ticked(), terminal.scan("B")), (vec!["T1".to_owned()], Answer::Aboard(0)));
}

#[test]
fn a_zone_that_a_loader_chose_in_an_earlier_release_is_shown_and_kept() {
    let (_home, mut terminal) = start(&round());
    terminal.tick("P1").unwrap();
    let mut handout = terminal.stored().loading.packed("token", Way::Out);
    (handout.slip.ticks[0].elsewhere, handout.slip.ticks[0].zone) = (true, "B3".into());
    terminal.store.unpack(terminal.stored().loading.id, &handout).unwrap();
    assert_eq!(terminal.stored().drawing().code_of(StepRef { load: 0, step: 0 }), "B3");
    terminal.go_on_by_zone();
    assert_eq!(terminal.zone_of("P1").zone.to_string(), "B3");

    let by_zone = terminal.stored().loading.packed("token", Way::Out);
    assert_eq!(Handout::from_json(&by_zone.to_json()), Ok(Some(by_zone)));
}

#[test]
fn a_parcel_that_two_zones_have_no_room_for_goes_to_the_floor() {
    let (_home, mut terminal) = start(&by_zone(200));
    terminal.scan("P50");
    terminal.object("P50", Objection::Full);
    assert!(terminal.zone_of("P50").bay().is_some());
    terminal.object("P50", Objection::Full);
    assert_eq!(terminal.zone_of("P50").bay(), None);
}
