//! Nothing is taken from a vague header, and nothing that matters is passed over in silence.

use super::*;

#[test]
fn a_vague_header_supplies_no_weight_size_or_count() {
    for header in ["Total", "Order total", "Totaal", "Gesamt", "Count", "Unidades", "Size", "Long"]
    {
        let parcels = route("r.csv", format!("id,{header}\nA,46")).parcels;
        let bare = Parcel { size_guessed: true, ..Parcel::new("A", Parcel::TYPICAL_SIDES) };
        assert_eq!(parcels, [bare], "{header}");
    }
    assert_eq!(kilos(&route("r.csv", "id,Total\nA,3 kg")), [3.0]);
    assert_outlines("r.csv", &[("id,Count,Size\nA,2,40x30x20", "A#1@1 A#2@1")]);
}

#[test]
fn an_unused_column_that_looks_like_weights_or_a_rule_is_a_warning() {
    for (header, value) in [
        ("Billed weight", "12"),
        ("Qx (kg)", "12"),
        ("Qx", "12 kg"),
        ("Count", "3"),
        ("Rotatable", "no"),
        ("Orientation", "3"),
        ("Qx", "Do not stack"),
        ("Hazardous", "yes"),
    ] {
        let found = warnings(&route("r.csv", format!("id,{header}\nA,{value}")));
        assert_says(&found, &format!("may change what is loaded: \"{header}\""));
    }
    assert_eq!(warnings(&route("r.csv", "id,weight_kg,Billed weight\nA,2,12")), "");
}

#[test]
fn absurd_weights_are_refused_with_the_likely_unit() {
    assert_says(&refusal("r.csv", "id,Weight\nA,2400\nB,850\nC,5200"), "give --units g,");
    let one_in_grams = "id,Size (cm),Weight (kg)\nA,40x30x20,2\nB,40x30x20,3\nC,40x30x20,2400";
    assert_says(
        &refusal("r.csv", one_in_grams),
        "row 4, column \"Weight (kg)\": \"2400\" makes a parcel",
    );

    let kg = Choices { units: vec![Unit::KG], ..Choices::default() };
    assert_says(&warnings(&read_with("r.csv", one_in_grams, kg).unwrap()), "as if in grams: row 4");
    assert_eq!(warnings(&route("r.csv", "id,Weight (kg)\nA,600")), "");
}

#[test]
fn a_row_that_a_bare_separator_has_shifted_is_refused() {
    let header = "id,address,length_cm,width_cm,height_cm,note\nA,Elm St 1,40,30,20,ring\n";
    let shifted = refusal("r.csv", format!("{header}B,Rue Haute, 24,60,40,30,"));
    assert_says(&shifted, "row 3: it has more cells than the other rows");
    let stray = route("r.csv", format!("{header}B,Oak St 2,60,40,30,,"));
    assert_says(&warnings(&stray), "more cells than the header");
}

#[test]
fn a_refusal_names_the_flag_that_would_help() {
    assert_says(
        &refusal("r.csv", "id,Halt\nA,first"),
        "--column stop=HEADER, or --column stop= for none",
    );
    assert!(!refusal("r.csv", "id,stop\nA,first").contains("--column"));
}
