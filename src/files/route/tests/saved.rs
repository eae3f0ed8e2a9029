//! Text files as people and their systems save them.

use super::*;

/// Under any header, with `;` between the cells.
const ROWS: &str =
    "00712;1;40,5;30;25,4;2,5;x;Große Allee 1, Köln\nB2;2;120;20;12,7;12;;Rue Émile 3\n";
const HEADER: &str = "id;stop;length;width;height;weight;fragile;address\n";

#[test]
fn headers_in_eight_languages() {
    for header in [
        "Tracking Number;Stop #;Package Length;WIDTH CM;heightCm;Weight (kg);Fragile?;Address",
        "Pakketnummer;Volgorde;Lengte;Breedte;Hoogte;Gewicht in kg;Breekbaar;Afleveradres",
        "Sendungs-Nr.;Stopp;Länge [cm];Breite [cm];Höhe [cm];Bruttogewicht;Zerbrechlich;Anschrift",
        "N° de colis;Arrêt;Longueur;Largeur;Hauteur;Poids du colis;Fragile;Adresse de livraison",
        "Código de barras;Parada;Largo;Ancho;Alto;Peso;Frágil;Dirección",
        "Código de rastreio;Ordem de entrega;Comprimento;Largura;Altura;Peso;Frágil;Endereço",
        "Segnacollo;Fermata;Lunghezza;Larghezza;Altezza;Peso lordo;Fragile;Indirizzo di consegna",
        "Numer paczki;Kolejność;Długość;Szerokość;Wysokość;Waga;Ostrożnie;Adres dostawy",
        "Barcode;Seq;L;B;H;kg;Breakable;Street",
    ] {
        assert_is_clean("r.csv", format!("{header}\n{ROWS}"));
    }
}

#[test]
fn separators_and_line_ends() {
    for separator in [";", "\t", "|", " ; "] {
        for end in ["\n", "\r\n", "\r", "\r\r\n"] {
            assert_is_clean(
                "r.txt",
                [HEADER, ROWS].concat().replace(';', separator).replace('\n', end),
            );
        }
    }
    assert_is_clean("r.csv", ["sep=~\n", HEADER, ROWS].concat().replace(';', "~"));
}

#[test]
fn rows_that_hold_no_parcel() {
    for (above, between, under) in [
        ("Route 114 on Monday\n\n", "", ""),
        ("Route;114\nDriver;7\n;;;;;;;\n", "", ";;;;;;;\nTotaal;;;;;14,5;;\n"),
        ("", ";;cm;cm;cm;kg;;\n", ";;;;;14,5;;\n"),
        ("# exported at six\n", "--;--;--;--;--;--;--;--\n", "(2 rows affected)\n"),
        ("```csv\n", "-;[-];[cm];[cm];[cm];[kg];;\n", "```\n"),
        ("", "", HEADER),
    ] {
        assert_is_clean("r.csv", [above, HEADER, between, ROWS, under].concat());
    }
}

#[test]
fn ids_that_are_kept_from_a_spreadsheet() {
    for id in ["=\"00712\"", "\"=\"\"00712\"\"\"", "'00712", " 00712\u{a0}"] {
        assert_is_clean("r.csv", [HEADER, &ROWS.replace("00712", id)].concat());
    }
}

#[test]
fn units_in_the_header_or_the_cell() {
    for text in [
        "id,length (in),width_mm,Height [m],weight lbs\nA,10,127,0.508,1",
        "id,l,w,h,weight\nA,10\",12.7cm,508 mm,453.592 g\nB,1.5 in,1.5 in,1.5 in,16 oz",
        "id,dimensions,weight\nA,10 x 5 × 20 in,1 lb",
        "id,L x W x H (mm),weight_kg\nA,254*127*508,0.453592",
    ] {
        let parcel = &route("r.csv", text).parcels[0];
        assert_eq!(parcel.sides, [254, 127, 508], "{text}");
        assert_eq!(parcel.weight, Some(Weight::from_mg(453_592)), "{text}");
    }
}

#[test]
fn yes_and_no_as_people_write_them() {
    let is_fragile = |word| route("r.csv", format!("id,fragile\nA,{word}")).parcels[0].fragile;
    assert_eq!(["Y", "TRUE", "ja", "Oui", "SÍ", "x", "1", "Fragile"].map(is_fragile), [true; 8]);
    assert_eq!(["", "N", "false", "nee", "Nein", "non", "0", "-"].map(is_fragile), [false; 8]);
}

#[test]
fn other_numbers_settle_an_ambiguous_one() {
    let first_kg = |text| route("r.csv", text).parcels[0].counted_weight().kg();
    assert_eq!(first_kg("id;weight_kg\nA;1,200\nB;0,5"), 1.2);
    assert_eq!(first_kg("id;weight_g\nA;1,200\nB;0.5"), 1.2);
}

#[test]
fn json_and_yaml_flat_or_nested() {
    let first = r#""id": "00712", "size": [40.5, 30, 25.4], "weight": 2.5, "fragile": true"#;
    let second = r#""id": "B2", "size": "120x20x12.7", "weight": {"value": 12000, "unit": "g"}"#;
    let here = r#""stop": 1, "address": "Große Allee 1, Köln""#;
    let there = r#""stop": 2, "address": "Rue Émile 3""#;
    let (one, two) = (format!("{{{first}, {here}}}"), format!("{{{second}, {there}}}"));
    let stops = format!(
        r#"{{"stops": [{{{here}, "parcels": [{{{first}}}]}}, {{{there}, "parcels": [{{{second}}}]}}]}}"#
    );
    assert_is_clean("r.json", format!("[{one}, {two}]"));
    assert_is_clean("r.jsonl", format!("{one}\n{two}\n"));
    assert_is_clean("r.json", stops);
    assert_is_clean("r.yaml", format!("parcels:\n- {one}\n- {two}\n"));
}

#[test]
fn yaml_keeps_ids_as_they_are_written() {
    let parcels = route("r.yaml", "- id: 007\n- id:\u{a0}1.10\n- id: 0x1F\n- id: true\n").parcels;
    let ids: Vec<_> = parcels.iter().map(|parcel| parcel.id.as_str()).collect();
    assert_eq!(ids, ["007", "1.10", "0x1F", "true"]);
}

#[test]
fn yaml_merges_keys_under_those_of_the_entry() {
    let text = "small: &small {size: 10x10x10 cm, weight_kg: 1}
heavy: &heavy {<<: *small, weight_kg: 9, fragile: yes}
parcels:
- {<<: *heavy, id: A}
- {id: B, weight_kg: 2, <<: [*small, *heavy]}";
    let read = route("r.yaml", text);
    assert_eq!((outline(&read).as_str(), kilos(&read)), ("A@1 B@1", vec![9.0, 2.0]));
    assert!(read.parcels.iter().all(|it| it.sides == [100; 3] && it.fragile));
}

#[test]
fn nested_routes_stay_apart_and_other_lists_stay_out() {
    let routes = |text: &str| {
        let Route { parcels, notes, .. } = route("r.yaml", text);
        let places: Vec<_> = parcels.iter().map(|it| format!("{}:{}", it.route, it.id)).collect();
        (places.join(" "), notes.join("\n"))
    };
    let by_id = "routes: [{id: 114, parcels: [{id: A}]}, {name: 115, parcels: [{id: B}]}]";
    assert_eq!(routes(by_id).0, "114:A 115:B");
    assert_eq!(routes("routes: {114: [{id: A}], 115: [{id: B}]}").0, "114:A 115:B");
    assert_eq!(routes("{114: [{id: A}], 115: [{id: B}]}").0, "114:A 115:B");

    let (places, notes) = routes("{parcels: [{id: A}], cancelled: [{id: B}]}");
    assert_eq!(places, ":A");
    assert_says(&notes, "lists that are not read: \"cancelled\"");
}

#[test]
fn sides_keep_their_meaning_however_the_header_names_them() {
    for text in [
        "id;L (cm);l (cm);H (cm)\nA;40;30;20",
        "id;l (cm);L (cm);H (cm)\nA;30;40;20",
        "id,Dimensions (W x H x D) cm\nA,30 x 20 x 40",
        "id,Afmetingen (HxBxD) cm\nA,20 x 30 x 40",
        "id,length,width,height,dimension_unit\nA,400,300,200,mm\nB,12,10,8,in",
    ] {
        assert_eq!(route("r.csv", text).parcels[0].sides, [400, 300, 200], "{text}");
    }
}

#[test]
fn a_column_of_units_holds_for_its_row() {
    let text = "id,size,size unit,weight,weight unit\nA,40x30x20,cm,2,kg\nB,10x10x10,in,500,g";
    let second = &route("r.csv", text).parcels[1];
    assert_eq!((second.sides, second.weight), ([254; 3], Some(Weight::from_kg(0.5))));
}
