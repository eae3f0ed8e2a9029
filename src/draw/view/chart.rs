//! A whole van with racks: each shelf's stops, how full it is, and where the current parcel goes.

use itertools::Itertools;

use super::{Picture, Role, Status};
use crate::draw::shelves::{self, Shelf, THIRDS};
use crate::draw::text::{self, pad, pad_left};
use crate::draw::{Drawing, words, zone_words};
use crate::language::say;
use crate::model::{Side, Zone};

/// `[M6 101-118]`.
const THIRD_WIDTH: usize = 12;
const WIDEST_THIRD: usize = 22;
/// `101-118`.
const STOPS_WIDTH: usize = 7;
/// ` 45%`.
const PERCENT_WIDTH: usize = 4;
const SHORTEST_BAR: usize = 4;
const LONGEST_BAR: usize = 12;
/// `>M6 101-118 ##. 45%`.
const BRIEF_WIDTH: usize = 19;

/// One row's pieces, from the left.
type Row = Vec<(String, Role)>;

/// A table by thirds if there is room. Else a brief line for each shelf, with the two racks side
/// by side if they would not fit over each other.
pub fn of_shelves(
    drawing: &Drawing,
    load: usize,
    [width, height]: [usize; 2],
    ascii: bool,
    status: impl Fn(usize) -> Status,
) -> Picture {
    let (plan, shelves) = (drawing.plan(), shelves::of(drawing, load));
    let mut steps = shelves.iter().flat_map(Shelf::steps);
    let current = steps.find(|at| status(at.step) == Status::Current);
    let current = current.map(|at| plan.zone_at(at));
    let chart = Chart { drawing, shelves: &shelves, current, ascii, status: &status };
    let mut rows =
        chart.by_thirds(width).filter(|rows| rows.len() <= height).unwrap_or_else(|| {
            let stacked = chart.stacked(width.min(3 * BRIEF_WIDTH));
            let must_pair = stacked.len() > height && width > 2 * BRIEF_WIDTH;
            if must_pair { chart.paired((width - 1) / 2) } else { stacked }
        });
    let marked = rows.iter().position(|row| row.iter().any(|it| it.1 == Role::Current));
    rows.drain(..marked.map_or(0, |row| (row + 1).saturating_sub(height)));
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

struct Chart<'a> {
    drawing: &'a Drawing,
    shelves: &'a [Shelf],
    current: Option<Zone>,
    ascii: bool,
    status: &'a dyn Fn(usize) -> Status,
}

impl Chart<'_> {
    fn by_thirds(&self, width: usize) -> Option<Vec<Row>> {
        let names =
            self.shelves.iter().map(|shelf| text::width(&self.word(&shelf.name))).max()? + 1;
        let spare =
            width.checked_sub(1 + names + 3 * THIRD_WIDTH + 1 + SHORTEST_BAR + PERCENT_WIDTH)?;
        let bar = (SHORTEST_BAR + spare / 2).min(LONGEST_BAR);
        let third_width = (THIRD_WIDTH + (spare + SHORTEST_BAR - bar) / 3).min(WIDEST_THIRD);
        let heads = THIRDS
            .map(zone_words::third)
            .map(|third| pad(&format!(" {}", self.word(third)), third_width));
        let corner =
            pad(&format!(" {}", self.word(shelves::contents_name(self.drawing))), 1 + names);
        let full = pad_left(&self.word(say!("chart-full")), 1 + bar + PERCENT_WIDTH);
        let mut rows = vec![vec![(corner + &heads.concat() + &full, Role::Fixture)]];
        for shelf in self.shelves {
            let (pointer, role) = self.pointer(shelf);
            let mut row = vec![(format!("{pointer}{}", pad(&self.word(&shelf.name), names)), role)];
            for (third, steps) in THIRDS.into_iter().zip(&shelf.thirds) {
                let zone = Zone { third, number: shelf.number };
                let room = third_width.saturating_sub(zone.to_string().len() + 3);
                let (cell, role) =
                    match steps.as_ref().map(|it| shelves::contents(self.drawing, it, room)) {
                        Some(stops) if self.current == Some(zone) => {
                            (format!("[{zone} {stops}]"), Role::Current)
                        }
                        Some(stops) => (format!(" {zone} {stops}"), Role::Plain),
                        None => (String::new(), Role::Plain),
                    };
                row.push((pad(&cell, third_width), role));
            }
            row.extend(self.gauge(shelf, bar));
            rows.push(row);
        }
        Some(rows)
    }

    fn stacked(&self, width: usize) -> Vec<Row> {
        let sides = Side::ALL.into_iter().map(Some).chain([None]);
        sides.flat_map(|side| self.group(side, width)).collect()
    }

    /// As seen from the rear door, with the shelves at the front and the floor under them.
    fn paired(&self, width: usize) -> Vec<Row> {
        let [left, right] = [Side::Left, Side::Right].map(|side| self.group(Some(side), width));
        let floor = self.shelves.iter().filter(|shelf| shelf.side.is_none());
        let floor = floor.map(|shelf| self.brief_and_named(shelf, width)).collect_vec();
        let blank = |width: usize| vec![(" ".repeat(width), Role::Plain)];
        let racks =
            left.into_iter().zip_longest(right).map(|pair| pair.or(blank(width), Row::new()));
        let racks = racks.map(|(left, right)| [left, blank(1), right].concat());
        let across = [Side::Front, Side::OverCab].map(|side| self.group(Some(side), width));
        racks
            .chain(across.concat())
            .chain(floor.chunks(2).map(|pair| pair.join(&(" ".into(), Role::Plain))))
            .collect()
    }

    /// The brief lines of one side or of the floor, under a heading.
    fn group(&self, side: Option<Side>, width: usize) -> Vec<Row> {
        let shelves = self.shelves.iter().filter(|shelf| shelf.side == side).collect_vec();
        let Some(first) = shelves.first() else { return Vec::new() };
        let name = self.word(side.map_or(&first.name, |side| words::side(side)));
        let heading = vec![(pad(&name, width), Role::Fixture)];
        [heading].into_iter().chain(shelves.iter().map(|shelf| self.brief(shelf, width))).collect()
    }

    fn brief(&self, shelf: &Shelf, width: usize) -> Row {
        let (pointer, role) = self.pointer(shelf);
        let zone = self.current.filter(|zone| zone.number == shelf.number);
        let code = pad_left(&zone.map_or(shelf.number.to_string(), |zone| zone.to_string()), 3);
        let code = format!("{pointer}{}", code.strip_prefix(' ').unwrap_or(&code));
        let shared = width.saturating_sub(code.len() + 2 + PERCENT_WIDTH);
        let room = (shared / 2).max(STOPS_WIDTH).max(shared.saturating_sub(LONGEST_BAR));
        let stops = pad(&shelves::contents(self.drawing, &shelf.steps().collect_vec(), room), room);
        let mut row = vec![(format!("{code} {stops}"), role)];
        row.extend(self.gauge(shelf, shared.saturating_sub(room)));
        row
    }

    /// With its name in place of its gauge, or the floor would pass for the rack's lowest shelf.
    fn brief_and_named(&self, floor: &Shelf, width: usize) -> Row {
        let mut row = self.brief(floor, width);
        row.truncate(1);
        let room = width.saturating_sub(text::width(&row[0].0));
        row.push((pad(&format!(" {}", self.word(say!("area-floor"))), room), Role::Fixture));
        row
    }

    fn pointer(&self, shelf: &Shelf) -> (char, Role) {
        match self.current {
            Some(zone) if zone.number == shelf.number => ('>', Role::Current),
            _ => (' ', Role::Plain),
        }
    }

    /// A bar of what is aboard and what is to come, and the first as a percentage.
    fn gauge(&self, shelf: &Shelf, columns: usize) -> Row {
        let aboard = shelf.fill(self.drawing, |step| (self.status)(step) != Status::ToCome);
        let planned = shelf.fill(self.drawing, |_| true);
        let [now, later] =
            [aboard, planned].map(|it| ((it * columns as f64).ceil() as usize).min(columns));
        let [full, coming, empty] = if self.ascii { ["#", ":", "."] } else { ["█", "▒", "·"] };
        vec![
            (format!(" {}", full.repeat(now)), Role::Loaded),
            (coming.repeat(later - now) + &empty.repeat(columns - later), Role::ToCome),
            (pad_left(&format!("{:.0}%", (100.0 * aboard).ceil()), PERCENT_WIDTH), Role::Plain),
        ]
    }

    fn word(&self, word: &str) -> String {
        text::shown(word, self.ascii)
    }
}
