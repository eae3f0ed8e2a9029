//! Sheets as one page of HTML.

mod hatching;
mod solid;
mod svg;
mod tables;

use std::collections::HashSet;

use itertools::Itertools;

use super::markup::{document, escaped, tagged};
use super::parts::{Entry, Head, Part};
use crate::draw::blocks::Item;
use crate::draw::summary::PAGE_WIDTH;
use crate::draw::summary::{Fact, Meter, Summary, Tone};
use crate::draw::view::{self, Status};
use crate::draw::{Angle, Drawing, View};
use crate::language::{decimal, say};
use solid::Solids;

/// The rows of a level's zones from above.
const ZONES_HEIGHT: usize = 19;
const STYLE: &str = include_str!("sheet.css");

pub fn page(drawing: &Drawing, sheets: &[Vec<Part>]) -> String {
    let section = |parts: &Vec<Part>| {
        let whose = whose(parts);
        let mut html = parts.iter().map(|it| part(drawing, it, &whose)).join("\n");
        if html.contains("<svg class=\"view\"") {
            html += &tagged(r#"p class="quiet key""#, say!("sheet-picture-key"));
        }
        format!("<section>\n{html}\n</section>\n")
    };
    let title = sheets.first().map(|parts| whose(parts)).unwrap_or_default();
    document(&title, STYLE, &sheets.iter().map(section).join(""))
}

/// The head in one line, for the pages after the first.
fn whose(parts: &[Part]) -> String {
    match parts.first() {
        Some(Part::Head(head)) => head.facts.join(", "),
        _ => String::new(),
    }
}

fn part(drawing: &Drawing, part: &Part, whose: &str) -> String {
    match part {
        Part::Head(Head { title, facts }) => {
            let facts = facts.iter().map(|fact| tagged("span", fact)).join(" ");
            format!("<header>{}<h1>{facts}</h1></header>", tagged("p", title))
        }
        Part::Heading(heading) => tagged("h2", heading),
        Part::Key(key) => tagged(r#"p class="quiet""#, key),
        Part::Line(line) => tagged(r#"p class="note""#, line),
        Part::Summary(it) => summary(it),
        Part::Limits(limits) => wrapped("table", limits.iter().map(meter)),
        Part::PackingList(items) => wrapped("table", items.iter().map(product)),
        Part::Checklist(table) => tables::checklist(table, whose),
        Part::Steps(entries) => tables::steps(entries, drawing.has_stops(), whose),
        Part::Round(visits) => tables::round(drawing, visits),
        Part::Stages(all) => stages(drawing, all, whose),
        Part::Picture(view) => picture(drawing, view),
    }
}

/// An element round these rows, or nothing if there are none.
fn wrapped(tag: &str, mut rows: impl Iterator<Item = String>) -> String {
    match rows.join("\n") {
        rows if rows.is_empty() => rows,
        rows => format!("<{tag}>\n{rows}\n</{tag}>"),
    }
}

fn summary(summary: &Summary) -> String {
    let fact = |Fact { name, value, tone }: &Fact| {
        let class = if *tone == Tone::Alarm { r#" class="alarm""# } else { "" };
        format!("<tr{class}>{}{}</tr>", tagged("th", name), tagged("td", value))
    };
    let under = |heading: &str, body: String| match body.is_empty() {
        true => body,
        false => tagged("h2", heading) + &body,
    };
    let left = summary.left_behind.iter().map(|line| tagged("li", line));
    [
        wrapped("table", summary.facts.iter().map(fact)),
        under(summary.meters.0, wrapped("table", summary.meters.1.iter().map(meter))),
        under(say!("fact-left-behind"), wrapped("ul", left)),
    ]
    .join("\n")
}

fn bar(share: f64) -> String {
    let filled = format!(r#"<span style="width:{:.0}%"></span>"#, 100.0 * share.clamp(0.0, 1.0));
    format!(r#"<span class="meter">{filled}</span>"#)
}

fn meter(Meter { name, share, value }: &Meter) -> String {
    format!("<tr>{}<td>{}</td>{}</tr>", tagged("td", name), bar(*share), tagged("td", value))
}

fn product(item: &Item) -> String {
    let cells = [
        tagged(r#"td class="number""#, &format!("{} x", item.count)),
        tagged(r#"th class="wraps""#, &item.label),
        tagged("td", &item.measures),
        tagged("td", &say!("sheet-in-all", weight = decimal(item.weight))),
    ];
    format!("<tr>{}</tr>", cells.concat())
}

/// Each with its drawing beside its steps. The table's head says on every page `whose` that is.
fn stages<'a>(drawing: &Drawing, stages: &[(&View, Vec<Entry<'a>>)], whose: &str) -> String {
    let Some((first, _)) = stages.first() else { return String::new() };
    let (solids, mut labels) = (Solids::new(drawing, first.load), HashSet::new());
    let row = |(view, entries): &(&View, Vec<Entry<'a>>)| {
        let stage = view.stage?;
        let advice = stage.advice().map(|advice| tagged(r#"p class="advice""#, &advice));
        Some(format!(
            "<tr><td>{}{}</td><td>{}{}</td></tr>",
            tagged("h2", &view.title),
            solids.stage(view, stage.building),
            tables::in_a_stage(entries, drawing.has_stops(), &mut labels),
            advice.unwrap_or_default(),
        ))
    };
    let head =
        tagged(r#"td class="quiet" colspan="2""#, &format!("{whose}. {}", say!("sheet-stage-key")));
    let rows = stages.iter().filter_map(row).join("\n");
    format!("<table class=\"stages\">\n<thead><tr>{head}</tr></thead>\n{rows}\n</table>")
}

fn picture(drawing: &Drawing, view: &View) -> String {
    let (drawn, hidden) = match (view.angle, view.bay) {
        (Angle::Chart, _) => return tagged("h2", &view.title) + &tables::chart(drawing, view, bar),
        (Angle::Zones(_), _) => {
            let picture =
                view::render(drawing, view, PAGE_WIDTH, ZONES_HEIGHT, false, |_| Status::Loaded);
            (wrapped("pre", picture.lines().iter().map(|line| escaped(line))), Vec::new())
        }
        (Angle::Aisle, Some(bay)) => svg::from_the_aisle(drawing, view, &bay),
        (Angle::Side, _) => (Solids::new(drawing, view.load).whole(view), Vec::new()),
        _ => (svg::from_above(drawing, view), Vec::new()),
    };
    let mut caption = escaped(&view.title);
    if !hidden.is_empty() {
        let hidden = say!("view-not-numbered", marks = hidden.join(", "));
        caption += &format!(" {}", tagged(r#"span class="quiet""#, &hidden));
    }
    format!("<figure><figcaption>{caption}</figcaption>{drawn}</figure>")
}
