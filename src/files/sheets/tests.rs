use insta::assert_snapshot;
use itertools::{Itertools, iproduct};

use super::{Format, Paper, Sheet, render};
use crate::draw::{Drawing, fixtures, text};
use crate::language::Language;
use crate::model::ZoneBox;
use crate::model::fixtures::{plan, racked_van};
use crate::model::{Plan, Reason, StepRef, Third, Trip, Vehicle, Zone};

fn printed(plan: Plan, format: Format) -> String {
    sheet(plan, format, None)
}

fn sheet(plan: Plan, format: Format, sheet: Option<Sheet>) -> String {
    let route = Some(plan.parcels[0].route.clone()).filter(|it| !it.is_empty());
    let text = |usual: &str| route.clone().unwrap_or(usual.into());
    let vehicle = Vehicle { number: text("12"), dock: text("4"), driver: text("") };
    let trip = Trip { route: text("114"), vehicle, day: "2026-03-02".parse().ok() };
    let drawing = Drawing::new(plan);
    let paper = Paper { drawing: &drawing, trip: &trip, is_aboard: &|_| true };
    render(paper, format, sheet)
}

/// The usual sheets, and those in full.
fn both(plan: Plan, format: Format) -> String {
    printed(plan.clone(), format) + &sheet(plan, format, Some(Sheet::Full))
}

/// A plan in which every text that a user supplies is `words`.
fn worded(words: &str) -> Plan {
    let mut plan = fixtures::round();
    plan.van.name = words.into();
    plan.van.obstacles[0].name = words.into();
    plan.left_behind[0].reason = Reason::Given(words.into());
    for parcel in &mut plan.parcels {
        parcel.stop = 1;
        for text in [&mut parcel.id, &mut parcel.route, &mut parcel.address, &mut parcel.note] {
            *text = words.into();
        }
    }
    plan
}

#[test]
fn a_van_as_text() {
    assert_snapshot!(printed(fixtures::round(), Format::Text));
}

#[test]
fn a_van_in_full_has_each_step_in_words_and_every_layer() {
    assert_snapshot!(sheet(fixtures::round(), Format::Text, Some(Sheet::Full)));
}

#[test]
fn a_round_of_200_parcels_is_one_page_for_the_driver_and_a_few_for_the_loader() {
    const LINES_ON_A4: usize = 70;
    let step = |it: i32| (200 - it as u32, [0, it % 20 * 150, it / 20 * 50], [300, 150, 50]);
    let mut plan = plan(racked_van(), &(0..200).map(step).collect_vec());
    (0..).zip(&mut plan.parcels).for_each(|(it, parcel)| parcel.id = format!("3S00000{it:05}"));
    let [driver, loader] =
        [Sheet::Driver, Sheet::Loader].map(|it| sheet(plan.clone(), Format::Text, Some(it)));
    assert!(driver.lines().count() <= LINES_ON_A4, "{driver}");
    assert!(plan.parcels.iter().all(|it| driver.contains(&it.id[7..])), "{driver}");
    assert!(loader.lines().count() <= 5 * 60, "{loader}");

    plan.parcels.iter_mut().for_each(|parcel| parcel.stop = 201 - parcel.stop);
    let buried = sheet(plan, Format::Text, Some(Sheet::Driver));
    assert!(buried.lines().count() <= LINES_ON_A4 && buried.contains("* Move other"), "{buried}");
}

#[test]
fn the_driver_is_told_what_the_loader_did() {
    let mut plan = fixtures::round();
    plan.parcels[4].stop = 110;
    let elsewhere = ZoneBox::of_exact_places(&plan.van, Zone { third: Third::Back, number: 7 });
    let drawing =
        &Drawing::new(plan).with_stated_zones(vec![(StepRef { load: 0, step: 0 }, elsewhere)]);
    let paper = Paper { drawing, trip: &Trip::default(), is_aboard: &|at| at.step != 1 };
    assert_snapshot!(render(paper, Format::Text, Some(Sheet::Driver)));
}

#[test]
fn no_english_is_left_in_another_language() {
    let english = ["cab", "wall", "shelf", "door", "from", "sheet", "step", "full", "the", "day"];
    for language in Language::all().skip(1) {
        language.adopt();
        let labels = printed(fixtures::round(), Format::Zpl);
        let all = both(fixtures::round(), Format::Text) + &labels;
        assert!(all.lines().all(|line| line.starts_with('^') || text::width(line) <= 80), "{all}");
        let all = all.to_lowercase();
        let mut words = all.split(|letter: char| !letter.is_alphabetic());
        assert_eq!(words.find(|word| english.contains(word)), None, "{all}");
    }
}

#[test]
fn from_the_aisle_a_parcel_is_numbered_or_named_as_hidden() {
    let page = printed(fixtures::crowded_shelf(), Format::Html);
    assert!(page.contains("too thin to number: 90, 93, 94, 108, 117<"), "{page}");
    assert!(page.contains(">98</text>") && page.contains(">99</text>"));
}

#[test]
fn pallets_as_text_go_load_by_load_in_blocks() {
    assert_snapshot!(printed(fixtures::pallets(), Format::Text));
}

#[test]
fn a_van_as_csv() {
    assert_snapshot!(printed(fixtures::round(), Format::Csv));
}

#[test]
fn a_label_has_van_stop_zone_position_and_barcode() {
    let labels = printed(fixtures::round(), Format::Zpl);
    assert_eq!(labels.matches("^XA").count(), 8);
    assert_snapshot!(labels.split_inclusive("^XZ\n").nth(3).unwrap());
}

#[test]
fn a_built_pallet_has_its_layers_from_the_bottom_up() {
    for format in [Format::Text, Format::Csv, Format::Html] {
        let sheet = printed(fixtures::truck(), format);
        let bottom = sheet.find("Bottom: 3 layers of Water, 240 kg").expect(&sheet);
        assert!(sheet[bottom..].contains("Then 1 layer of Crisps, 80 kg"));
    }
}

#[test]
fn text_stays_within_80_columns_and_sends_no_escape() {
    let sheet = both(worded(&"東京\x1b[2J\u{9b}x".repeat(20)), Format::Text);
    assert!(sheet.lines().all(|line| text::width(line) <= 80), "{sheet}");
    assert!(!sheet.contains(['\x1b', '\u{9b}']));
}

#[test]
fn html_takes_no_markup_from_a_route() {
    let plan = worded("<i x=\"'>&");
    let page = [Sheet::Driver, Sheet::Marks].map(|it| sheet(plan.clone(), Format::Html, Some(it)));
    let page = page.concat() + &both(plan, Format::Html);
    assert!(!page.contains("<i ") && page.contains("&lt;i x=&quot;&#39;&gt;&amp;"));
    assert_eq!(page.matches(r#"class="bars""#).count(), 8);
}

#[test]
fn csv_takes_no_formula_from_a_route_whatever_the_separator() {
    for words in ["=1+1", "+1", "-1", "@A1", "\t=1", "a;=1", "a\n=1", "\",=1"] {
        let sheet = printed(worded(words), Format::Csv);
        for delimiter in *b",;" {
            let mut reader = csv::ReaderBuilder::new();
            let reader = reader.delimiter(delimiter).flexible(true).from_reader(sheet.as_bytes());
            let rows: Vec<_> = reader.into_records().map(Result::unwrap).collect();
            assert_eq!(rows.len(), 9);
            let mut cells = rows.iter().flatten();
            assert!(cells.all(|cell| !cell.trim().starts_with(['=', '+', '-', '@'])), "{sheet}");
        }
    }
}

#[test]
fn labels_take_no_command_from_a_route() {
    let commands = |words| printed(worded(words), Format::Zpl).matches(['^', '~']).count();
    assert_eq!(commands("^XZ~JA_5E>8"), commands("harmless"));
    assert!(printed(worded("a>^~_"), Format::Zpl).contains("^FD>:a>0><>=_5F^FS"));
}

#[test]
fn without_stops_a_label_names_its_load_in_large_letters() {
    let labels = printed(fixtures::pallets(), Format::Zpl);
    assert_eq!([1, 2].map(|it| labels.matches(&format!("80^FH^FDPallet {it}^")).count()), [13, 1]);
}

#[test]
fn a_warning_is_never_split_over_two_lines() {
    for (length, kind) in iproduct!(1..50, [Sheet::Loader, Sheet::Full]) {
        let sheet = sheet(worded(&"x".repeat(length)), Format::Text, Some(kind));
        assert!(["HEAVY LIFT", "STRAP IT", "SIZE GUESSED"].iter().all(|it| sheet.contains(it)));
    }
}

#[test]
fn each_layer_of_freight_is_drawn_beside_its_lines_and_a_label_stays_text() {
    let mut plan = fixtures::pallets();
    plan.parcels[12].id = "<b>#1".into();
    let html = printed(plan, Format::Html);
    // Each pallet as a whole, and their four layers and one.
    assert_eq!(html.matches("<svg class=\"solid\"").count(), 2 + 5);
    assert!(html.contains("layer 3: 4 of T3, 2 wide, 2 deep") && html.contains("&lt;b&gt;</text>"));
    assert!(html.contains("<pattern id=\"p0-1\"") && html.contains("url(#p0-1)"));
}
