//! Draws the board: a row for each route, and under them the marked route in words.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;

use super::footnote;
use super::standing::Standing;
use crate::draw::text::{self, pad, pad_left};
use crate::model::By;
use crate::tui::widgets::{lines, list, padded, paragraph};
use crate::tui::{Theme, Tone, vehicles};

const DETAIL_ROWS: u16 = 3;

struct Column {
    heading: &'static str,
    width: usize,
    /// The narrowest screen that has room for it beside short route names.
    from: usize,
    cell: fn(&Standing, &Theme) -> String,
}

const fn column(
    heading: &'static str,
    width: usize,
    from: usize,
    cell: fn(&Standing, &Theme) -> String,
) -> Column {
    Column { heading, width, from, cell }
}

/// These follow the route and the van, which share whatever room is left.
static FIGURES: [Column; 8] = [
    column("", 12, 100, |it, theme| {
        let share = it.loading.ticks.len() as f64 / it.loading.step_count() as f64;
        text::bar(share, 12, theme.ascii)
    }),
    column("Loaded", 10, 0, |it, _| {
        let (done, all) = (it.loading.ticks.len(), it.loading.step_count());
        if all < 1000 { format!("{done} of {all}") } else { format!("{done}/{all}") }
    }),
    column("State", 7, 52, |it, _| it.state().into()),
    column("Fill", 4, 44, |it, _| format!("{:.0}%", it.fill())),
    column("Weight", 8, 74, |it, _| it.weight().to_string()),
    column("To dig", 7, 38, |route, _| match route.loading.plan.by() {
        By::Place => route.misplaced.to_string(),
        By::Zone => "by zone".into(),
    }),
    column("Left out", 8, 28, |it, _| it.loading.plan.left_behind.len().to_string()),
    column("", 0, 40, |_, _| String::new()),
];
const VAN_FROM: usize = 64;
const SHORT_NAME: usize = "Route".len();

pub fn view(rows: &[Standing], selected: usize, area: Rect, buffer: &mut Buffer, theme: &Theme) {
    let (columns, [route, van]) = fitting(rows, area.width.into());
    let row = |flag: &str, names: [&str; 2], cell: &dyn Fn(&Column) -> String| {
        let figures = columns.iter().map(|it| format!(" {}", pad_left(&cell(it), it.width)));
        let van = if van > 0 { format!(" {}", pad(names[1], van - 1)) } else { String::new() };
        format!("{flag} {}{van}{}", pad(names[0], route), figures.collect::<String>())
    };
    let spare_rows = usize::from(area.height).saturating_sub(rows.len() + 1) as u16;
    let [top, middle, bottom] = area.layout(&Layout::vertical([
        Constraint::Length(1),
        Constraint::Fill(1),
        Constraint::Length(spare_rows.max(DETAIL_ROWS)),
    ]));
    let headings = row("  ", ["Route", "Van"], &|column| column.heading.into());
    lines([theme.span(Tone::Strong, headings).into()], top, buffer);
    let line = |index: usize| {
        let (it, has_problems) = (&rows[index], rows[index].problems().is_some());
        let [route, van] = [&it.loading.route, &van_of(it)].map(|it| text::safe(it));
        let flag = match () {
            () if it.loading.handed_out_at.is_some() => "@",
            () if has_problems => "!",
            () => " ",
        };
        let tone = match () {
            () if it.is_closed() => Tone::Quiet,
            () if has_problems => Tone::Warn,
            () if it.loading.is_finished() => Tone::Good,
            () => Tone::Plain,
        };
        theme.span(tone, row(flag, [&route, &van], &|column| (column.cell)(it, theme))).into()
    };
    list::view(Some(selected), rows.len(), line, middle, buffer, theme);
    if let Some(marked) = rows.get(selected) {
        footnote(detail(marked, padded(bottom).width.into(), theme), padded(bottom), buffer);
    }
}

fn van_of(it: &Standing) -> String {
    vehicles::described(&it.loading.vehicle, &it.loading.plan.van.name)
}

/// The columns that have room, and the widths for the names of the route and the van.
fn fitting(rows: &[Standing], width: usize) -> (Vec<&'static Column>, [usize; 2]) {
    const MARKS: usize = 3;
    let names = rows.iter().map(|it| text::width(&it.loading.route));
    let longest = names.fold(SHORT_NAME, usize::max).min(width / 3);
    let left = width - longest.saturating_sub(SHORT_NAME);
    let columns: Vec<_> = FIGURES.iter().filter(|column| left >= column.from).collect();
    let figures: usize = columns.iter().map(|column| column.width + 1).sum();
    let room = width.saturating_sub(figures + MARKS);
    let van = if left < VAN_FROM { 0 } else { room.saturating_sub(longest).min(40) };
    (columns, [if van == 0 { room } else { longest }, van])
}

/// Problems come first, so that they are what a narrow screen has room for.
fn detail(it: &Standing, width: usize, theme: &Theme) -> Vec<Line<'static>> {
    let mut rows = paragraph(&it.problems().unwrap_or_default(), Tone::Warn, width, theme);
    if let Some(at) = it.loading.handed_out_at {
        let way = if it.loading.is_borrowed { "back" } else { "out" };
        let news =
            format!("Handed {way} on {}: its ticks are elsewhere", at.format("%-d %b at %H:%M"));
        rows.splice(..0, paragraph(&news, Tone::Accent, width, theme));
    }
    let when = match (it.loading.closed_at, it.loading.ticks.last()) {
        (Some(closed), _) => format!(" at {}", closed.format("%H:%M")),
        (None, Some(tick)) => format!(", last parcel at {}", tick.at.format("%H:%M")),
        (None, None) => String::new(),
    };
    let (state, van) = (text::capitalised(it.state()), van_of(it));
    let facts = format!("{state}{when}; {:.0}% full, {}; {van}", it.fill(), it.weight());
    rows.extend(paragraph(&facts, Tone::Quiet, width, theme));
    rows
}
