use super::*;
use crate::geometry::Weight;
use crate::model::{Goal, Layers, Load, Reason, Van};

/// As releases wrote them. They are never regenerated: every release must open them.
const VAN: &str = include_str!("../../../tests/stored/plan-format-1.json");
const TRUCKS: &str = include_str!("../../../tests/stored/trucks-format-1.json");
const TOTES: &str = include_str!("../../../tests/stored/totes-format-1.json");

fn read_saved(text: &str) -> Result<Plan, FileError> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, text).unwrap();
    read_with_trip(file.path()).map(|(plan, _)| plan)
}

#[test]
fn a_stored_plan_of_format_1_opens() {
    let plan = read_saved(VAN).unwrap();
    assert_eq!((plan.goal, plan.van.racks.len(), plan.parcels.len()), (Goal::Deliver, 2, 5));
    let first = &plan.parcels[0];
    assert_eq!((first.id.as_str(), first.sides), ("00712", [405, 300, 254]));
    assert_eq!((first.weight, first.fragile), (Some(Weight::from_kg(2.5)), true));
    assert_eq!(plan.parcels[1].label(), "B2");
    assert!(plan.parcels[3].size_guessed);
    assert_eq!(plan.loads[0].steps.len(), 4);
    assert_eq!(plan.left_behind[0].reason, Reason::TooLong);
}

#[test]
fn a_stored_truck_plan_of_format_1_opens() {
    let plan = read_saved(TRUCKS).unwrap();
    assert_eq!(plan.goal, Goal::Trucks);
    let layers = [Layers { product: 0, count: 3 }, Layers { product: 1, count: 2 }];
    assert_eq!(plan.parcels[0].layers, layers);
}

#[test]
fn a_stored_plan_with_a_tote_and_collections_opens() {
    let plan = read_saved(TOTES).unwrap();
    assert_eq!(plan.totes_of(0).iter().flatten().count(), 6);
    assert_eq!(plan.goods().filter(|parcel| parcel.soft).count(), 6);
    let berths = plan.pickups.iter().map(|it| it.berth.as_ref().err()).collect::<Vec<_>>();
    assert_eq!(berths, [None, Some(&Reason::TooLong)]);
}

#[test]
fn what_is_written_reads_back() {
    for plan in [VAN, TRUCKS, TOTES].map(|text| from_json(text).unwrap()) {
        assert_eq!(from_json(&to_json(&plan)), Ok(plan));
    }
}

#[test]
fn collections_read_back_and_share_no_id_with_a_parcel() {
    let mut plan = from_json(VAN).unwrap();
    plan.pickups.push(crate::model::fixtures::pickup("C1"));
    assert_eq!(from_json(&to_json(&plan)).as_ref(), Ok(&plan));
    let message = from_json(&to_json(&plan).replace("C1", "00712")).unwrap_err().to_string();
    assert!(message.contains("pickups.1.id: \"00712\" is there twice"), "{message}");
}

#[test]
fn keys_that_a_later_release_adds_are_passed_over() {
    let later = VAN.replace("\"zone\":", "\"grip\": [1], \"zone\":");
    assert_eq!(from_json(&later).unwrap(), from_json(VAN).unwrap());
}

#[test]
fn a_plan_that_is_cut_short_anywhere_says_so() {
    for (end, _) in VAN.trim_end().char_indices().skip(1) {
        let message = from_json(&VAN[..end]).unwrap_err().to_string();
        assert!(message.contains("cut short"), "at {end}: {message}");
    }
}

#[test]
fn an_edited_or_newer_plan_is_refused() {
    for (old, new, words) in [
        ("\"format\": 1", "\"format\": 3", "update stowplan"),
        ("\"format\": 1", "\"version\": 1", "is not a plan"),
        ("\"id\": \"00712\"", "\"id\": \"712\"", "\"712\" is not among the plan's parcels"),
        ("[405,300,254]", "[405,0,254]", "parcels.1.sides"),
        ("[405,300,254]", "[505,300,254]", "the plan was edited"),
        ("\"weight_kg\": 2.5", "\"weight_kg\": -2.5", "parcels.1.weight_kg"),
        ("\"height\": 207", "\"height\": 0", "profile.cargo.height"),
        ("\"stop\": 1", "\"stop\": \"one\"", "line "),
    ] {
        let message = read_saved(&VAN.replacen(old, new, 1)).unwrap_err().to_string();
        assert!(message.contains(words), "{new}: {message}");
    }
}

#[test]
fn a_reason_goes_by_its_code_whatever_its_words() {
    let mut plan = from_json(VAN).unwrap();
    plan.left_behind[0].reason = Reason::Damaged;
    let read_as = |words: &str| {
        let (old, new) = ("\"reason\": \"damaged\"", format!("\"reason\": \"{words}\""));
        from_json(&to_json(&plan).replace(old, &new)).unwrap().left_behind.remove(0).reason
    };
    assert!(to_json(&plan).contains("\"code\": \"damaged\""));
    assert_eq!([read_as("kapot"), read_as("")], [Reason::Damaged, Reason::Given("".into())]);
}

#[test]
fn each_load_is_read_and_checked_with_its_own_profile() {
    let mut plan = Plan { goal: Goal::Fewest, ..from_json(VAN).unwrap() };
    let trailer = Van { cost: Some(42.5), ..Van::bare("Trailer", [100; 3]) };
    (plan.other_vans, plan.parcels[0].priority) = (vec![trailer], -3);
    plan.loads.push(Load { steps: Vec::new(), van: 1 });
    assert_eq!(read_saved(&to_json(&plan)).as_ref(), Ok(&plan));
    let file: serde_json::Value = serde_json::from_str(&to_json(&plan)).unwrap();
    assert_eq!(file["loads"][0]["profile"], file["profile"]);
    assert_eq!(file["loads"][1]["profile"]["cost"], 42.5);

    let refusal = |plan: &Plan| read_saved(&to_json(plan)).unwrap_err().to_string();
    assert!(refusal(&Plan { goal: Goal::Deliver, ..plan.clone() }).contains("only `fewest`"));
    plan.loads[0].van = 1;
    assert!(refusal(&plan).contains("the plan was edited"));
}

#[test]
fn a_tote_is_one_step_with_the_ids_that_it_holds_and_a_collection_has_its_place() {
    use crate::model::{Berth, fixtures};
    let mut plan = fixtures::plan_with_tote().opened();
    plan.pickups.push(fixtures::pickup("C1"));
    let place = crate::geometry::Cuboid::at([0, 2000, 600], [100; 3]);
    plan.pickups[0].berth = Ok(Berth { load: 0, place });
    let text = to_json(&plan);
    assert_eq!(from_json(&text).unwrap(), plan);
    let file: serde_json::Value = serde_json::from_str(&text).unwrap();
    assert_eq!(file["loads"][0]["steps"][0]["holds"], serde_json::json!(["A", "B"]));
    assert_eq!(
        (file["parcels"].as_array().unwrap().len(), &file["pickups"][0]["zone"]),
        (3, &"B4".into())
    );
    let twice = from_json(&text.replace(r#"["A","B"]"#, r#"["A","B","P2"]"#)).unwrap();
    assert!(check::check(&twice).faults.iter().any(|it| it.text.starts_with("P2 is in a tote")));
}

/// It must be read in every later release, so never renew it.
const BY_ZONE: &str = include_str!("../../../tests/stored/plan-format-2.json");

#[test]
fn a_plan_of_format_2_is_read_whole_with_each_zone_where_it_was() {
    let plan = from_json(BY_ZONE).unwrap();
    assert_eq!(
        (check::check(&plan).faults, plan.zoning.as_ref().unwrap().full.len()),
        (Vec::new(), 1)
    );
    let loads = |text: &str| {
        let file: serde_json::Value = serde_json::from_str(text).unwrap();
        [file["loads"].clone(), file["pickups"].clone(), file["parcels"].clone()]
    };
    assert_eq!(loads(&to_json(&plan)), loads(BY_ZONE));
    let refusal =
        from_json(&BY_ZONE.replacen("\"zone\": \"", "\"zone\": \"X", 1)).unwrap_err().to_string();
    assert!(
        refusal.contains("loads.1.steps.1.zone") && refusal.contains("no zone of this van"),
        "{refusal}"
    );
}
