use super::*;

#[test]
fn a_scan_ticks_once_however_it_ends_and_its_place_stays_on_screen() {
    let mut plan = fixtures::round();
    plan.parcels[0].id = "3S 001".into();
    let scans = ["3S 001\n", "3S 001\t", "3S 001\n\n", "3S 001\n\t", "  3S 001 \n", "]C03s 001\n"];
    for keys in scans {
        let mut trial = loading(&plan);
        trial.burst(keys).shows("TICKED: PUT IT IN").shows("3S 001   stop 121").shows("Checklist");
        assert_eq!(ticked(&trial), ["3S 001"], "{keys:?}");
        assert!(!trial.rang());
    }
}

#[test]
fn each_wrong_scan_has_its_own_message_and_rings() {
    let mut trial = round_at(1);
    let mut other = fixtures::round();
    (other.parcels[0].id, other.van.name) = ("Q1".into(), "7".into());
    begin(&trial.store(), "115", &other);
    let answers = [
        ("P1", "ALREADY LOADED"),
        ("Z9", "UNKNOWN PARCEL"),
        ("Q1", "Take it to Route 115, 7"),
        ("POLE", "LEFT BEHIND"),
        ("Mill", "not ticked"),
    ];
    for (label, answer) in answers {
        assert!(trial.scan(label).shows(answer).rang(), "{label}");
    }
    assert_eq!(ticked(&trial), ["P1"]);
}

#[test]
fn no_scan_acts_as_a_command_on_any_screen() {
    let mut plan = fixtures::round();
    (plan.parcels[0].id, plan.parcels[1].id) = ("1".into(), "0018".into());
    for key in [Key::Esc, Key::F(1), Key::F(3), Key::F(5)] {
        for scan in ["1\n", "1\t", "0018\n\n", " 0018\t", "q uit\n\n"] {
            let mut trial = loading(&plan);
            let title = |trial: &Trial| trial.screen().lines().next().map(str::to_owned);
            let before = title(trial.press(key));
            assert_eq!(title(trial.burst(scan)), before, "{scan:?} after {key:?}");
            assert!(!stored(&trial).is_begun());
        }
    }
}

#[test]
fn a_shared_label_ticks_the_next_copy_and_says_which_load() {
    let mut trial = loading(&fixtures::pallets());
    for _ in 0..13 {
        trial.scan("T3").shows("PALLET 1 OF 2");
    }
    trial.scan("T3").shows("PALLET 2 OF 2").scan("T3").shows("ALREADY LOADED");
    assert_eq!(ticked(&trial), (1..=14).map(|copy| format!("T3#{copy}")).collect::<Vec<_>>());
}

#[test]
fn typing_finds_a_parcel_by_stop_address_or_part_of_its_id_and_ticks_nothing() {
    let mut trial = round_at(0);
    trial.type_in("mill l").shows("Found 1 parcel").type_in("\n").shows("P4   stop 96");
    trial.type_in("40\n").shows("P6   stop 40").type_in("ol\n").shows("POLE   stop 7");
    trial.type_in("p").shows("Found 9 parcels").press(Key::Down).type_in("\n\n").shows("P2   stop");
    trial.shows("0 of 8");
}

#[test]
fn the_other_lines_and_codes_of_one_trigger_leave_the_card_up() {
    for keys in ["P1\nAmes\n12 Mill Lane\n", "P1\n]C0P1\n", "P1\t42053719\n"] {
        let mut trial = loading(&fixtures::round());
        assert!(!trial.burst(keys).shows("TICKED: PUT IT IN").rang(), "{keys:?}");
        assert_eq!(ticked(&trial), ["P1"]);
        trial.scan("Z9").shows("UNKNOWN PARCEL");
    }
}
