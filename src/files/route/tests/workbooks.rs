//! Spreadsheets: xlsx, xls and ods.

use std::io::{Cursor, Write};

use rust_xlsxwriter::{Format, Workbook, Worksheet};
use zip::write::{SimpleFileOptions, ZipWriter};

use super::*;

pub fn zipped(name: &str, bytes: &[u8]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file(name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
    archive.write_all(bytes).unwrap();
    archive.finish().unwrap().into_inner()
}

pub fn ods(rows: &str) -> Vec<u8> {
    zipped(
        "content.xml",
        format!("<table:table table:name=\"Day\">{rows}</table:table>").as_bytes(),
    )
}

/// The clean route under a title, with numbers as numbers.
fn fill(sheet: &mut Worksheet) {
    sheet.write(0, 0, "Route 114").unwrap();
    sheet.write_row(2, 1, CLEAN.lines().next().unwrap().split(',')).unwrap();
    sheet.write_with_format(3, 1, 712, &Format::new().set_num_format("00000")).unwrap();
    sheet.write(4, 1, "B2").unwrap();
    // As a formula leaves it: a hair above 30, which must not round up.
    sheet.write_row(3, 2, [1.0, 40.5, 30.000_000_000_000_004, 25.4, 2.5]).unwrap();
    sheet.write_row(4, 2, [2.0, 120.0, 20.0, 12.7, 12.0]).unwrap();
    sheet.write_column(3, 7, [true, false]).unwrap();
    sheet.write_column(3, 8, ["Große Allee 1, Köln", "Rue Émile 3"]).unwrap();
}

#[test]
fn xlsx_from_the_first_sheet_that_holds_parcels_whatever_the_file_is_called() {
    let mut book = Workbook::new();
    book.add_worksheet().write_column(0, 0, ["Depot north", "Monday"]).unwrap();
    fill(book.add_worksheet());
    let other = book.add_worksheet().set_name("Returns").unwrap();
    other
        .write_row_matrix(0, 0, [["Barcode", "Seq", "Street"], ["PK1001", "1", "Mill Road"]])
        .unwrap();
    let bytes = book.save_to_buffer().unwrap();
    assert_is_clean("r.xlsx", &bytes);
    assert_is_clean("r.csv", &bytes);
    assert_says(&warnings(&route("r.xlsx", bytes)), "are not read: \"Returns\"");
}

#[test]
fn a_barcode_that_a_spreadsheet_holds_as_a_number_is_damaged() {
    let mut book = Workbook::new();
    fill(book.add_worksheet());
    book.worksheet_from_index(0).unwrap().write(4, 1, 3.404_341_610_940_159e17).unwrap();
    assert_says(&refusal("r.xlsx", book.save_to_buffer().unwrap()), "E+17\" is damaged");
}

#[test]
fn lines_that_a_spreadsheet_left_in_one_cell() {
    let mut book = Workbook::new();
    book.add_worksheet().write_column(0, 0, CLEAN.lines()).unwrap();
    assert_is_clean("r.xlsx", book.save_to_buffer().unwrap());
}

#[test]
fn xls_and_ods() {
    assert_is_clean("r.xls", include_bytes!("route.xls"));
    assert_is_clean("r.ods", include_bytes!("route.ods"));
}

#[test]
fn an_xls_whose_run_of_cells_ends_before_it_starts_is_damaged() {
    const FIRST_COLUMN_OF_A_RUN: usize = 2177;
    let mut bytes = *include_bytes!("route.xls");
    bytes[FIRST_COLUMN_OF_A_RUN] = 70;
    assert_says(&refusal("r.xls", bytes), "is damaged");
}

#[test]
fn ods_repeats_cells_and_leaves_comments_out() {
    let text = |text| format!("<table:table-cell><text:p>{text}</text:p></table:table-cell>");
    let header = ["id", "l", "w", "h"].map(text).concat();
    let rows = format!(
        r#"<table:table-row>{header}</table:table-row><table:table-row><table:table-cell>
        <office:annotation><text:p>check</text:p></office:annotation><text:p>A&amp;B</text:p>
        </table:table-cell><table:table-cell table:number-columns-repeated="3" office:value="20.5">
        <text:p>21</text:p></table:table-cell></table:table-row>
        <table:table-row table:number-rows-repeated="1048574">
        <table:table-cell table:number-columns-repeated="16384"/></table:table-row>"#
    );
    assert_eq!(route("r.ods", ods(&rows)).parcels, [Parcel::new("A&B", [205; 3])]);
}

#[test]
fn html_and_xml_under_the_name_of_a_workbook() {
    let header = CLEAN.lines().next().unwrap().replace(',', "<TH>");
    let html = format!(
        "<html><table><tr><td colspan=8>Route 114<tr><TH>{header}
        <tr><td>00712<td>1<td>40,5<td>30<td><b>25,4</b><td>2,5<td>x<td>Gro&szlig;e Allee 1, K&#246;ln
        <tr><td>B2</td><td>2<td>120<td>20<td>12,7<td>12<td>&nbsp;<td>Rue<br/>&Eacute;mile 3</table>End"
    );
    assert_is_clean("r.xls", html);

    let xml = r#"<?xml version="1.0"?><Workbook><Table>
        <Row><Cell><Data>id</Data></Cell><Cell ss:Index="3"><Data>weight_g</Data></Cell></Row>
        <Row><Cell ss:MergeAcross="1"><Data>A&amp;B</Data><Comment>check</Comment></Cell>
        <Cell><Data ss:Type="Number">1.234</Data></Cell></Row></Table></Workbook>"#;
    let parcel = &route("r.xls", xml).parcels[0];
    assert_eq!((parcel.id.as_str(), parcel.weight), ("A&B", Some(Weight::from_mg(1234))));
    assert_says(&refusal("r.xls", "<html>Please log in</html>"), "is no table");
}

#[test]
fn an_ods_number_that_is_shown_as_a_code_is_that_code() {
    let row = |cell: &str| format!("<table:table-row>{cell}</table:table-row>");
    let rows = [
        "<table:table-cell><text:p>id</text:p></table:table-cell>",
        r#"<table:table-cell office:value="12"><text:p>PK0012</text:p></table:table-cell>"#,
        r#"<table:table-cell office:value="4711"><text:p>PK4711</text:p></table:table-cell>"#,
    ];
    assert_eq!(outline(&route("r.ods", ods(&rows.map(row).concat()))), "PK0012@1 PK4711@1");
}
