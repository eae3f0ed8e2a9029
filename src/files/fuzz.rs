//! Damages sound files at random. Whatever comes of it is read or refused, and never panics.
//!
//! For a long run, see `docs/files.md`.

use std::path::Path;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::{plan, profile, route};
use crate::check;
use crate::draw::summary;

const ROUTES: [(&str, &str); 7] = [
    (
        "r.csv",
        "Driver,Type,Order No,ETA,Size (cm),,,Colli,Weight,\n,,,,L,W,H,,lb,oz\nAda,Start,,8:00\n\
         Ada,Delivery,\"SO-101, SO-102\",3/10/2026 9:40 AM,4,3,2,2,1,8\nBo,Pickup,SO-101,9h05,,,,1,2 lb 1 oz",
    ),
    (
        "r.json",
        r#"{"routes": {"van_1": {"steps": [{"type": "start", "load": [2]}, {"type": "job", "arrival": 60,
            "parcels": {"P1": {"kg": 2}}}, {"id": 2, "barcodes": ["PK1001"]}]}}, "unassigned": [{"id": 3}]}"#,
    ),
    (
        "r.xls",
        "<table><tr><th colspan=1>id<th>stop<Row ss:Index=3><td>&auml;&#x41;<Cell ss:Index=2>1",
    ),
    (
        "r.csv",
        "Rit 7;;\r\nBarcode;Stop;Afmetingen;Gewicht (kg);Aantal;vertical;route\r\n;;cm;;;;\r\n\
         =\"007\";1;40,5 x 30 x 20;1,200;2;h;A\r\n\"B;\"\"2\";;1 x 2 x 3 in;0,5;;lw;\r\nTotaal;;;2",
    ),
    ("r.csv", "sep=,\nid,stop,l,w,h,max_load_kg,strength_h\nA,1,40,30,20,5,1.5\nB,2,,,,,\n"),
    (
        "r.json",
        r#"{"stops": [{"stop": 1, "parcels": [{"id": "A", "size": {"l": 4, "w": 3, "h": 2, "unit": "in"}}]}]}"#,
    ),
    (
        "r.yaml",
        "parcels:\n- &a {id: 007, size: [40, 30, 20]}\n- id: B\n  weight: 2 kg\n  note: |\n    text\n",
    ),
];
const ODS: &str = r#"<t:table t:name="A"><t:table-row><t:table-cell><x:p>id</x:p></t:table-cell>
    <t:table-cell t:number-columns-repeated="2"><x:p>stop<x:s/></x:p></t:table-cell></t:table-row>
    <t:table-row t:number-rows-repeated="1"><t:table-cell><x:p>A&amp;</x:p></t:table-cell>
    <t:table-cell o:value="1"><x:p>01</x:p></t:table-cell></t:table-row></t:table>"#;
const PLANS: [&str; 3] = [
    include_str!("../../tests/stored/plan-format-1.json"),
    include_str!("../../tests/stored/trucks-format-1.json"),
    include_str!("../../tests/stored/totes-format-1.json"),
];

/// What means something to one of the parsers.
const MARKS: &str =
    "\" , ; \t \n \r . - = ' # x { } [ ] : & * < > / é ” \u{feff} \0 null sep= Total";
const NUMBERS: &str = "0 1 2 -1 0.01 1e-99 1e99 9999 100000 2147483647 -2147483648 4294967295 \
                       9223372036854775807 99999999999999999999999999999999999999999";

#[derive(Clone, Debug)]
enum Damage {
    Insert(&'static str),
    Byte(u8),
    Remove(usize),
    Repeat(usize),
    /// Keeps the file well formed, so that the damage gets past the parser.
    NextNumber(&'static str),
}

fn damages() -> impl Strategy<Value = Vec<(Index, Damage)>> {
    let one_of = |words: &'static str| select(words.split(' ').collect::<Vec<_>>());
    let damage = prop_oneof![
        2 => one_of(MARKS).prop_map(Damage::Insert),
        1 => any::<u8>().prop_map(Damage::Byte),
        1 => (1..30_usize).prop_map(Damage::Remove),
        1 => (1..90_usize).prop_map(Damage::Repeat),
        5 => one_of(NUMBERS).prop_map(Damage::NextNumber),
    ];
    prop::collection::vec((any::<Index>(), damage), 1..5)
}

fn damaged(sound: impl Into<Vec<u8>>, damages: &[(Index, Damage)]) -> Vec<u8> {
    let mut bytes = sound.into();
    for (at, damage) in damages {
        let at = at.index(bytes.len() + 1);
        let ahead = |count: usize| bytes.len().min(at + count);
        let end_of_run = |from: usize, of_digits: bool| {
            from + bytes[from..].iter().take_while(|it| it.is_ascii_digit() == of_digits).count()
        };
        let (range, new) = match *damage {
            Damage::Insert(text) => (at..at, text.into()),
            Damage::Byte(byte) => (at..ahead(1), vec![byte]),
            Damage::Remove(count) => (at..ahead(count), Vec::new()),
            Damage::Repeat(count) => (at..at, bytes[at..ahead(count)].to_vec()),
            Damage::NextNumber(number) => {
                let start = end_of_run(at, false);
                (start..end_of_run(start, true), number.into())
            }
        };
        bytes.splice(range, new);
    }
    bytes
}

fn with_file<T>(name: &str, bytes: &[u8], read: impl FnOnce(&Path) -> T) -> T {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    std::fs::write(&path, bytes).unwrap();
    read(&path)
}

fn assert_sound_or_refused(name: &str, bytes: &[u8]) {
    match with_file(name, bytes, |path| route::read(path, &Default::default())) {
        Ok(route) => {
            assert!(!route.parcels.is_empty());
            for parcel in route.parcels {
                assert!(!parcel.id.is_empty() && parcel.sides.iter().all(|&side| side > 0));
            }
        }
        Err(error) => assert!(error.to_string().contains(name), "{error}"),
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn routes((name, text) in select(&ROUTES[..]), damages in damages()) {
        assert_sound_or_refused(name, &damaged(text, &damages));
    }

    #[test]
    fn workbooks(damages in damages()) {
        let content = damaged(ODS, &damages);
        assert_sound_or_refused("r.ods", &route::tests::zipped("content.xml", &content));
        assert_sound_or_refused("r.xls", &damaged(include_bytes!("route/tests/dressed.xls"), &damages));
        assert_sound_or_refused("r.xls", &damaged(include_bytes!("route/tests/route.xls"), &damages));
    }

    #[test]
    fn profiles(name in select(&["panel-van", "trailer", "euro-pallet"][..]), damages in damages()) {
        let sound = profile::to_yaml(&profile::find(name).unwrap());
        if let Ok(van) = with_file("van.yaml", &damaged(sound, &damages), profile::read) {
            prop_assert_eq!(profile::parse(&profile::to_yaml(&van)), Ok(van));
        }
    }

    #[test]
    fn plans(text in select(&PLANS[..]), damages in damages()) {
        if let Ok(read) = plan::from_json(&String::from_utf8_lossy(&damaged(text, &damages))) {
            let report = check::check(&read);
            prop_assert!(!report.faults.is_empty() || !summary::text(&read, &report).is_empty());
            prop_assert_eq!(plan::from_json(&plan::to_json(&read)), Ok(read));
        }
    }
}
