//! Small files that ask for much, and large ones.

use super::workbooks::ods;
use super::*;
use crate::files::limits::{COLUMNS, PARCELS, ROWS, TABLE_BYTES};

#[test]
fn tables_past_a_limit() {
    for (text, words) in [
        (format!("id,stop\n{}", "A,1\n".repeat(ROWS + 1)), "250000 rows"),
        (format!("id,stop\nA{}", ",1".repeat(COLUMNS)), "1000 columns"),
        (format!("id,stop\n{},1", "A".repeat(10_001)), "10000 bytes in a cell"),
        ("id,quantity\nA,1000000000".to_owned(), "from 1 to 250000"),
        (format!("id,quantity\nA,{PARCELS}\nB,1"), "250000 parcels"),
        (format!("id,quantity,note\nA,{PARCELS},{}", "x".repeat(1000)), "32 MB of text"),
    ] {
        assert_says(&refusal("r.csv", text), words);
    }
}

#[test]
fn a_file_that_is_too_large_saved_or_unzipped() {
    let large = vec![0; TABLE_BYTES + 1];
    assert_says(&refusal("r.csv", &large), "larger than the limit of 32 MB");
    assert_says(&refusal("r.xlsx", zipped("xl/sharedStrings.xml", &large)), "once unzipped");
}

#[test]
fn an_ods_cell_that_is_repeated_without_end() {
    let row = r#"<table:table-row table:number-rows-repeated="1000000000">
        <table:table-cell><text:p>A</text:p></table:table-cell></table:table-row>"#;
    assert_says(&refusal("r.ods", ods(row)), "250000 rows");
}

#[test]
fn deep_nesting_and_aliases_that_multiply() {
    let deep = "[".repeat(100_000);
    assert_says(&refusal("r.json", &deep), "nested deeper than the limit of 32");
    assert_says(&refusal("r.yaml", &deep), "nested deeper than the limit of 32");

    let flat = format!("a: &a [{}]\nb: [{}]", "1,".repeat(2000), "*a,".repeat(2000));
    assert_says(&refusal("r.yaml", flat), "aliases");
}

#[test]
fn yaml_is_held_to_its_limits_before_it_is_parsed() {
    assert_says(&refusal("r.yaml", "{a: ".repeat(100_000)), "column 1025: it is nested deeper");
    assert_says(&refusal("r.yaml", "- ".repeat(300_000)), "250000 entries");

    let entry = |number| format!("- {{id: P{number}, note: \"[ it's\"}} # [\n");
    assert_eq!(route("r.yaml", (0..300).map(entry).collect::<String>()).parcels.len(), 300);
}

#[test]
fn a_workbook_is_held_to_its_limits_before_it_is_parsed() {
    for (xml, words) in [
        ("<row><v>1</v></row>".repeat(ROWS + 2), "250000 rows"),
        ("x".repeat(TABLE_BYTES / 3), "in one cell"),
        ("<row>".repeat(2000), "tags are not closed"),
    ] {
        assert_says(&refusal("r.xlsx", zipped("xl/worksheets/sheet1.xml", xml.as_bytes())), words);
    }
}

#[test]
fn a_header_below_the_rows_that_are_searched() {
    let titles = "Printed by the night shift\n".repeat(60);
    let message = refusal("r.csv", format!("{titles}id,stop\nPK1001,1"));
    assert_says(&message, "row 61: the header is past the limit of 50 rows");
    assert_says(&refusal("r.csv", format!("{titles}id;stop\nPK1001;1")), "50 rows");
}
