//! The lists of a sheet, in HTML.

use std::collections::HashSet;

use itertools::Itertools;

use crate::draw::shelves::{self, Holding, Shelf};
use crate::draw::{Drawing, View, text, zone_words};
use crate::files::sheets::barcode;
use crate::files::sheets::markup::{escaped, tagged};
use crate::files::sheets::parts::{Entry, Pick, Table, Visit};
use crate::language::say;
use crate::model::Third;

/// The most characters whose bars fit on the page.
const LONGEST_BARCODE: usize = 34;
/// Longer bars go under the words, or one of them would squeeze the words of every step.
const LONGEST_BESIDE: usize = 16;
/// What A4 and Letter leave for the round between the map and the notes, in CSS pixels.
const ROUND_HEIGHT: usize = 660;
/// The lines in a column of the round, before another is added.
const COLUMN_LINES: usize = 50;
/// How much of a label is kept, with one column to five.
const LABEL_WIDTHS: [usize; 5] = [24, 14, 8, 8, 6];
/// With more, nothing of an address would be left to read.
const COLUMNS_WITH_REMARKS: usize = 3;
/// For the stops in a third of a shelf.
const STOPS_WIDTH: usize = 24;

/// Its head stands on every page, so it also says `whose` page that is.
fn to_tick(class: &str, whose: &str, heads: &[&str], rows: &str) -> String {
    let whose = tagged(&format!(r#"td class="quiet" colspan="{}""#, heads.len() + 2), whose);
    let heads = heads.iter().map(|head| tagged("th", head)).join("");
    let head = format!("<thead><tr>{whose}</tr><tr><th></th>{heads}<th></th></tr></thead>");
    format!("<table class=\"steps {class}\">\n{head}\n{rows}\n</table>")
}

fn warnings(all: &[&str]) -> String {
    all.iter().map(|warning| tagged(r#"span class="warning""#, warning)).join(" ")
}

pub fn checklist(table: &Table, whose: &str) -> String {
    let mut rows = table.rows.iter().map(|(cells, all)| {
        let cells = cells.iter().map(|cell| tagged("td", cell)).join("");
        format!(r#"<tr><td class="tick"></td>{cells}<td>{}</td></tr>"#, warnings(all))
    });
    to_tick("brief", whose, &table.heads, &rows.join("\n"))
}

pub fn steps(entries: &[Entry], has_stops: bool, whose: &str) -> String {
    let heads = [say!("head-step"), say!("head-zone")].into_iter();
    let heads = heads.chain(has_stops.then(|| say!("head-stop"))).chain([say!("head-what")]);
    let rows = entries.iter().map(|entry| step(entry, has_stops)).join("\n");
    to_tick("full", whose, &heads.collect_vec(), &rows)
}

/// Beside a drawing, which says where better than a zone does. Only a label's first line has its
/// barcode, so it is added to those that are `seen`.
pub fn in_a_stage<'a>(
    entries: &[Entry<'a>],
    has_stops: bool,
    seen: &mut HashSet<&'a str>,
) -> String {
    let row = |entry: &Entry<'a>| {
        let stop = has_stops.then(|| tagged("b", &say!("stop", number = entry.parcel.stop)));
        let label = barcode::text(entry.parcel, LONGEST_BARCODE);
        let bars = label.filter(|&label| seen.insert(label)).and_then(barcode::svg);
        format!(
            "<tr><td class=\"tick\"></td><td class=\"number\">{}</td>\
             <td class=\"wraps\">{}{} {} {} {}<br>{}</td></tr>",
            entry.numbers(),
            bars.unwrap_or_default(),
            tagged("b", &entry.what),
            stop.unwrap_or_default(),
            warnings(&entry.instruction.warnings),
            tagged(r#"span class="quiet""#, &entry.details()),
            escaped(&entry.how()),
        )
    };
    format!("<table class=\"steps\">\n{}\n</table>", entries.iter().map(row).join("\n"))
}

fn step(entry: &Entry, has_stops: bool) -> String {
    let step = &entry.instruction;
    let large = |words: String| tagged(r#"td class="large""#, &words);
    let stop = if has_stops { large(entry.parcel.stop.to_string()) } else { String::new() };
    let details = tagged(r#"span class="quiet""#, &entry.details());
    let mut words =
        format!("{} {} {details}<br>", tagged("b", &entry.what), warnings(&step.warnings));
    words += &escaped(&format!("{}. {}", text::capitalised(&step.place), entry.how()));
    if !step.build.is_empty() {
        words += &format!("<ul>{}</ul>", step.build.iter().map(|it| tagged("li", it)).join(""));
    }
    let label = barcode::text(entry.parcel, LONGEST_BARCODE);
    let mut bars = label.and_then(barcode::svg);
    if label.is_some_and(|label| label.len() > LONGEST_BESIDE) {
        words.extend(bars.take().map(|bars| format!("<br>{bars}")));
    }
    format!(
        "<tr><td class=\"tick\"></td><td class=\"number\">{}</td>{}{stop}\
         <td class=\"wraps\">{words}</td><td>{}</td></tr>",
        entry.numbers(),
        large(step.zone.to_string()),
        bars.unwrap_or_default(),
    )
}

/// In as few columns and as large letters as one page allows.
pub fn round(drawing: &Drawing, visits: &[Visit]) -> String {
    let lines = visits.iter().map(|visit| visit.lines.len()).sum::<usize>().max(1);
    let first = visits.iter().map(|visit| text::width(&visit.stop)).max().unwrap_or(0).max(4);
    let most = if first > 12 { COLUMNS_WITH_REMARKS } else { LABEL_WIDTHS.len() };
    let columns = lines.div_ceil(COLUMN_LINES).min(most);
    let pitch = (ROUND_HEIGHT / lines.div_ceil(columns)).clamp(10, 22);
    let size = (pitch * 5 / 6).min(16 - columns);
    let line = |stop: &str, pick: &Pick| {
        let what = pick.what(LABEL_WIDTHS[columns - 1], |it, room| drawing.shortened(it, room));
        let cells = [
            tagged("b", stop),
            tagged("b", &pick.zone),
            tagged("span", &pick.along),
            tagged("b", &pick.sign.to_string()),
            tagged("code", &what),
            tagged("small", if columns <= COLUMNS_WITH_REMARKS { &pick.remark } else { "" }),
        ];
        format!("<p>{}</p>", cells.concat())
    };
    let mut stops = visits.iter().map(|Visit { stop, lines }| {
        let stops = [stop.as_str()].into_iter().chain(std::iter::repeat(""));
        format!("<div>{}</div>", stops.zip(lines).map(|(stop, pick)| line(stop, pick)).join(""))
    });
    let cm = visits
        .iter()
        .flat_map(|visit| &visit.lines)
        .map(|pick| pick.along.len())
        .max()
        .unwrap_or(0);
    let style = format!(
        "columns:{columns};font-size:{size}px;line-height:{pitch}px;--stop:{first}ch;--cm:{cm}ch"
    );
    format!("<div class=\"round\" style=\"{style}\">\n{}\n</div>", stops.join("\n"))
}

/// Each shelf's stops by zone, and a `bar` of how full it is.
pub fn chart(drawing: &Drawing, view: &View, bar: fn(f64) -> String) -> String {
    let heads =
        [shelves::contents_name(drawing)].into_iter().chain(Third::ALL.map(zone_words::third));
    let heads = heads.map(|head| tagged("th", head)).join("");
    let third = |holding: &Option<Holding>| match holding {
        Some(holding) => {
            let stops = shelves::contents(drawing, &holding.steps, STOPS_WIDTH);
            let bar = bar(holding.fill(drawing, |_| true));
            format!("<td>{bar} <b>{}</b> {stops}</td>", holding.zone_box.zone)
        }
        None => "<td></td>".to_owned(),
    };
    let row = |shelf: &Shelf| {
        format!("<tr>{}{}</tr>", tagged("td", &shelf.name), shelf.thirds.iter().map(third).join(""))
    };
    let rows = shelves::of(drawing, view.load).iter().map(row).join("\n");
    format!("<table class=\"chart\">\n<tr>{heads}</tr>\n{rows}\n</table>")
}
