//! A whole van as a map of its zones: their stops, how full they are, and where to go now.

use itertools::Itertools;

use super::{Picture, Role, Status};
use crate::draw::shelves::{self, Holding, Shelf};
use crate::draw::text::{self, pad};
use crate::draw::{Drawing, zone_words};
use crate::model::Third;

/// The columns of a zone: `[M6 101-118 ##.]` at the least.
const NARROWEST_ZONE: usize = 16;
const WIDEST_ZONE: usize = 28;

/// One row's pieces, from the left.
type Row = Vec<(String, Role)>;

/// A table of shelves and thirds if there is room, and else a list of the zones that hold anything.
pub fn of_zones(
    drawing: &Drawing,
    load: usize,
    [width, height]: [usize; 2],
    ascii: bool,
    status: impl Fn(usize) -> Status,
) -> Picture {
    let (chart, shelves) = (Chart { drawing, ascii, status: &status }, shelves::of(drawing, load));
    let tables = [chart.with_names(&shelves, width), chart.with_sides(&shelves, width)];
    let fitting = tables.into_iter().flatten().find(|rows| rows.len() <= height);
    let mut rows = fitting.unwrap_or_else(|| chart.listed(&shelves, width));
    let marked = rows.iter().position(|row| row.iter().any(|(_, role)| *role == Role::Current));
    let hidden = rows.len().saturating_sub(height);
    rows.drain(..marked.map_or(0, |row| row.saturating_sub(height / 2)).min(hidden));
    rows.truncate(height);

    let length = |row: &Row| row.iter().map(|(piece, _)| text::width(piece)).sum::<usize>();
    let mut picture =
        Picture::blank([rows.iter().map(length).max().unwrap_or(0).min(width), rows.len()]);
    for (row, pieces) in rows.iter().enumerate() {
        let mut column = 0;
        for (piece, role) in pieces {
            picture.write(column, row, piece, *role);
            column += text::width(piece);
        }
    }
    picture
}

/// A bar of what is aboard, what is to come and what is free, as three runs.
pub fn gauge(
    drawing: &Drawing,
    holding: &Holding,
    columns: usize,
    ascii: bool,
    status: &dyn Fn(usize) -> Status,
) -> Row {
    let aboard = holding.fill(drawing, |step| status(step) != Status::ToCome);
    let cells = |share: f64| {
        ((share * columns as f64).round() as usize).max((share > 0.0).into()).min(columns)
    };
    let (now, later) = (cells(aboard), cells(holding.fill(drawing, |_| true)));
    let [full, coming, free] = if ascii { ["#", ":", "."] } else { ["█", "▒", "·"] };
    vec![
        (full.repeat(now), Role::Filled),
        (coming.repeat(later - now) + &free.repeat(columns - later), Role::ToCome),
    ]
}

struct Chart<'a> {
    drawing: &'a Drawing,
    ascii: bool,
    status: &'a dyn Fn(usize) -> Status,
}

impl Chart<'_> {
    /// Each shelf's name stands before its row.
    fn with_names(&self, shelves: &[Shelf], width: usize) -> Option<Vec<Row>> {
        let names = shelves.iter().map(|shelf| text::width(&self.word(&shelf.name))).max()? + 1;
        let zone_width = zone_width(width.checked_sub(names)?)?;
        let row = |shelf: &Shelf| {
            [
                vec![(pad(&self.word(&shelf.name), names), Role::Plain)],
                self.thirds(shelf, zone_width),
            ]
            .concat()
        };
        let corner =
            vec![(pad(&self.word(shelves::contents_name(self.drawing)), names), Role::Fixture)];
        Some(
            [[corner, self.heads(zone_width)].concat()]
                .into_iter()
                .chain(shelves.iter().map(row))
                .collect(),
        )
    }

    /// The shelves of each side stand over each other as they do in the van, under one heading.
    fn with_sides(&self, shelves: &[Shelf], width: usize) -> Option<Vec<Row>> {
        let zone_width = zone_width(width)?;
        let mut rows = vec![self.heads(zone_width)];
        for side in shelves.chunk_by(|upper, lower| upper.side == lower.side) {
            rows.push(vec![(self.word(side[0].side), Role::Fixture)]);
            rows.extend(side.iter().map(|shelf| self.thirds(shelf, zone_width)));
        }
        Some(rows)
    }

    /// In the order of their stops, down one column and then the next.
    fn listed(&self, shelves: &[Shelf], width: usize) -> Vec<Row> {
        let first_stop = |holding: &&Holding| {
            holding.steps.iter().map(|&at| self.drawing.plan().parcel_at(at).stop).min()
        };
        let zones = shelves.iter().flat_map(|shelf| shelf.thirds.iter().flatten());
        let used = zones
            .filter(|holding| !holding.steps.is_empty())
            .sorted_by_key(first_stop)
            .collect_vec();
        let columns = (width / (NARROWEST_ZONE + 2)).max(1);
        let (rows, zone_width) = (used.len().div_ceil(columns), (width / columns).min(WIDEST_ZONE));
        let row = |row: usize| {
            used.iter()
                .skip(row)
                .step_by(rows)
                .flat_map(|zone| self.zone(zone, zone_width))
                .collect()
        };
        (0..rows).map(row).collect()
    }

    fn heads(&self, zone_width: usize) -> Row {
        let head = |third| pad(&format!("    {}", self.word(zone_words::third(third))), zone_width);
        vec![(Third::ALL.map(head).concat(), Role::Fixture)]
    }

    fn thirds(&self, shelf: &Shelf, zone_width: usize) -> Row {
        let third = |holding: &Option<Holding>| match holding {
            Some(holding) => self.zone(holding, zone_width),
            None => vec![(" ".repeat(zone_width), Role::Plain)],
        };
        shelf.thirds.iter().flat_map(third).collect()
    }

    /// ` M6 41-49   ##:. `, in brackets if it is the one to go to.
    fn zone(&self, holding: &Holding, width: usize) -> Row {
        let is_current = holding.steps.iter().any(|at| (self.status)(at.step) == Status::Current);
        let ([open, close], role) =
            if is_current { (['[', ']'], Role::Current) } else { ([' '; 2], Role::Plain) };
        let (code, bar) = (
            format!("{open}{} ", holding.zone_box.zone),
            width / 4 - usize::from(width == NARROWEST_ZONE),
        );
        let room = width.saturating_sub(code.len() + bar + 2);
        let stops = pad(&shelves::contents(self.drawing, &holding.steps, room), room);
        let gauge = gauge(self.drawing, holding, bar, self.ascii, self.status);
        [vec![(format!("{code}{stops} "), role)], gauge, vec![(close.into(), role)]].concat()
    }

    fn word(&self, word: &str) -> String {
        text::shown(word, self.ascii)
    }
}

fn zone_width(room: usize) -> Option<usize> {
    Some((room / 3).min(WIDEST_ZONE)).filter(|&width| width >= NARROWEST_ZONE)
}
