//! Headers as templates have them, and tables that have none. All data is invented.

use super::*;

#[test]
fn hints_examples_and_groups_do_not_hide_a_header() {
    for header in [
        "Tracking number (required),Weight (g) [optional],Length cm *,Width cm*,Height (cm) - required",
        "\"Tracking number\ne.g. 3S00123456\",\"Weight\nGRAMS\",Length (cm) e.g. 40,Width (cm),Height (cm)",
        "Barcode,\"Weight\nEnter the weight of the parcel in grams\",Length,Width,Height",
        "Paquete,,Medidas,,\n\"Referencia\nEj: 77\",\"Peso (g)\nEj: 500\",\"Largo\nEj: 20\",\"Ancho\nEj: 20\",\"Alto\nEj: 20\"",
        "Tracking (scan or type),Weight (g),Length (default 30),Width,Height",
        "Barcode,Weight (g),Length,Width,Height\nrequired,optional,optional,optional,optional",
        ",Weight unit:,Grams (g),,\nAll dimensions in cm,,,,\nBarcode,Weight,Length,Width,Height",
    ] {
        let wanted =
            Parcel { weight: Some(Weight::from_kg(2.5)), ..Parcel::new("PK1001", [400, 300, 200]) };
        assert_eq!(
            route("r.csv", format!("{header}\nPK1001,2500,40,30,20")).parcels,
            [wanted],
            "{header}"
        );
    }
}

#[test]
fn an_amount_above_the_header_gives_no_unit() {
    assert_eq!(kilos(&route("r.csv", "Most weight 2000 lb,,\nid,stop,weight\nA,1,2")), [2.0]);
}

#[test]
fn without_a_header_the_first_row_is_a_parcel_too() {
    assert_outlines(
        "r.csv",
        &[
            ("PK100001\nPK100002", "PK100001@1 PK100002@1"),
            ("PK100001,Mill 1,Delivery\nPK100002,Mill 2,Delivery", "PK100001@1 PK100002@1"),
            ("Barcode,2026\nPK1001,4", "PK1001@1"),
        ],
    );
    let text = "101,Mill Road 12,Easton\n102,Quay 3,Norton";
    assert_says(&refusal("r.csv", text), "--column id=#1");
    let by_number = Choices { columns: vec![("id".into(), "#1".into())], ..Choices::default() };
    assert_eq!(outline(&read_with("r.csv", text, by_number.clone()).unwrap()), "101@1 102@1");
    let names = "Ada,Mill Road 12,Easton\nBen,Quay 3,Norton";
    assert_eq!(outline(&read_with("r.csv", names, by_number).unwrap()), "Ada@1 Ben@1");
}

#[test]
fn a_portuguese_day() {
    let text = "Placa;Nº Pedido;Nome Cliente;Ordem de Entrega;Volumes\nAAA1;910204;Sol;2;1\nCCC2;910228;Mar;1;2";
    assert_outlines("r.csv", &[(text, "AAA1:910204@2 CCC2:910228#1@1 CCC2:910228#2@1")]);
}

#[test]
fn a_command_tells_how_a_new_kind_of_file_was_read() {
    let remarks =
        route("r.csv", "Barcode,Gewicht (g),Adres\nPK1001,2500,Mill 1\nTotaal,2500,").remarks();
    let account = [
        r#"read as id="Barcode", weight="Gewicht (g)" in g, address="Adres"; --column and --units change that"#,
        "that makes 1 parcel, 1 stop, 2.5 kg, no sizes",
        r#"it begins with "PK1001" (stop 1, 2.5 kg, Mill 1)"#,
        r#"skipped as a total or a remark: row 3 ("Totaal")"#,
    ];
    assert_eq!(remarks[..4], account);
    assert_eq!(route("r.csv", CLEAN).remarks(), [""; 0]);
}

#[test]
fn only_a_file_that_is_not_in_the_clean_form_is_a_new_kind() {
    for (text, is_new) in [
        (CLEAN, false),
        ("id,quantity,size\nA,2,40x30x20 cm", false),
        ("id,stop,size,colour\nA,1,40x30x20 cm,red", false),
        ("id,stop,Qx\nA,1,40x30x20", true),
        ("Barcode,stop\nA,1", true),
        ("id,stop,weight\nA,1,2", true),
        ("id,stop,Rotatable\nA,1,no", true),
    ] {
        assert_eq!(route("r.csv", text).is_new_kind, is_new, "{text}");
    }
}
