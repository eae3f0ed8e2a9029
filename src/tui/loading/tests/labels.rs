use super::*;

const DPD: &str = "%001011505228841093376327276";

/// The first parcels get these ids.
fn with_ids(ids: &[&str]) -> Plan {
    let mut plan = fixtures::round();
    plan.parcels.iter_mut().zip(ids).for_each(|(parcel, &id)| parcel.id = id.into());
    plan
}

#[test]
fn a_carriers_code_ticks_its_parcel_and_finds_it_for_the_driver() {
    let mut trial = loading(&with_ids(&["5228841093376"]));
    trial.scan(&DPD.replace("3376", "3377")).shows("UNKNOWN PARCEL");
    trial.burst(&format!("\x02{DPD}\x03")).shows("TICKED: PUT IT IN");
    assert_eq!(ticked(&trial), ["5228841093376"]);
    assert!(trial.rang());
    assert!(!trial.press(Key::F(8)).scan(DPD).shows("5228841093376").rang());
}

#[test]
fn a_better_fit_on_another_route_wins_and_an_equal_one_is_asked_about() {
    let mut trial = loading(&with_ids(&["KZ481516", "5228841093376"]));
    begin(&trial.store(), "115", &with_ids(&["KY481516", "05228841093376"]));
    trial.scan("KY481516").shows("WRONG VAN").scan(DPD).shows("or on another route");
    assert!(ticked(&trial).is_empty());
    trial.choose(1).scan("kz481516").shows("TICKED: PUT IT IN");
}

#[test]
fn a_label_that_matches_nothing_is_remembered_for_the_parcel_that_is_picked() {
    let mut trial = round_at(0);
    trial.scan("odd\x1dlabel").shows("* picks its parcel").press(Key::F(3));
    trial.type_in("nowhere\n").shows("No stop, parcel").type_in("121\n").shows("2 P1");
    assert!(ticked(&trial).is_empty());
    trial.choose(2).shows("TICKED: PUT IT IN");
    assert_eq!(ticked(&trial), ["P1"]);
    let mut other = trial.beside(opening(&fixtures::round()));
    other.scan("odd\x1dlabel").shows("ALREADY LOADED");

    trial.press(Key::F(2)).command("Whose label").type_in("p2\n").choose(2);
    assert!(stored(&trial).taught.into_values().eq(["P2"]));
    other.wait().scan("odd\x1dlabel").shows("P2   stop");
}

#[test]
fn a_stop_number_ticks_the_parcel_of_that_id_only_from_a_scanner() {
    let mut trial = loading(&with_ids(&["96"]));
    trial.type_in("96\n").shows("P4   stop 96");
    // The last digit and Enter in one roll of the fingers.
    trial.type_in("9").burst("6\n").shows("P4   stop 96");
    assert!(ticked(&trial).is_empty());
    trial.scan("96").shows("TICKED: PUT IT IN");
}
