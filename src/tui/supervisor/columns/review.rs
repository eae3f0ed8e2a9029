//! Shows what a file's columns became, for the user to accept.

use itertools::Itertools;
use ratatui::text::Line;

use super::label;
use crate::draw::text;
use crate::files::route::Route;
use crate::files::table::{Reading, warning_in};
use crate::language::say;
use crate::tui::supervisor::told;
use crate::tui::widgets::{Page, paragraph};
use crate::tui::{Theme, Tone};

/// On a narrower screen, no rows are spent on gaps.
const ROOMY: usize = 58;

pub fn page(route: &Route) -> Page {
    let totals = route.totals();
    let (warnings, notes): (Vec<_>, Vec<_>) =
        route.notes.iter().partition(|note| warning_in(note).is_some());
    let warnings = warnings.iter().filter_map(|note| warning_in(note)).collect_vec();
    let (warnings, notes) = (told(&warnings), told(&notes));
    let columns =
        route.readings.iter().map(|reading| (label(reading.key), source(reading))).collect_vec();
    let parcels = route.first_parcels().map(|(id, rest)| (id.to_owned(), rest)).collect_vec();
    Page::new("", move |width, theme| {
        let text = |text: &str, tone| match text.is_empty() {
            true => Vec::new(),
            false => paragraph(text, tone, width, theme),
        };
        let section = |heading: &str, body: Vec<Line<'static>>| match body.is_empty() {
            true => Vec::new(),
            false => [
                Vec::from_iter((width >= ROOMY).then(Line::default)),
                text(heading, Tone::Accent),
                body,
            ]
            .concat(),
        };
        [
            text(&totals, Tone::Strong),
            text(&warnings, Tone::Warn),
            section(say!("reading-columns"), pairs(&columns, width, theme)),
            section(say!("reading-first"), pairs(&parcels, width, theme)),
            section(say!("reading-notes"), text(&notes, Tone::Plain)),
        ]
        .concat()
    })
}

/// Its header on one line, and the units that it was read in.
fn source(Reading { header, units, .. }: &Reading) -> String {
    let header = header.split_whitespace().join(" ");
    match units.is_empty() {
        true => header,
        false => format!("{header} = {}", units.iter().map(|unit| unit.symbol()).join(", ")),
    }
}

/// Names with their values in line beside them, or after them where there is no room for that.
fn pairs(pairs: &[(String, String)], width: usize, theme: &Theme) -> Vec<Line<'static>> {
    let widest = pairs.iter().map(|(name, _)| text::width(&text::safe(name))).max().unwrap_or(0);
    let rows = pairs.iter().flat_map(|(name, value)| {
        let (name, value) = (text::safe(name), text::safe(value));
        if widest + 2 + text::width(&value) > width {
            return paragraph(&format!("{name}: {value}"), Tone::Plain, width, theme);
        }
        let spans = [
            theme.span(Tone::Plain, text::pad(&name, widest + 2)),
            theme.span(Tone::Strong, value),
        ];
        vec![Line::from_iter(spans)]
    });
    rows.collect()
}
