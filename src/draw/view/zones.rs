//! The zones of one shelf or one level from above, each with its stops and how full it is.
//!
//! The picture is stretched to the room that there is, since only words go into its boxes.

use itertools::Itertools;

use super::canvas::Canvas;
use super::scale::{Rect, Scale};
use super::{Picture, Role, Status, chart, frame};
use crate::draw::shelves::{self, Holding};
use crate::draw::{Drawing, View, text};
use crate::model::Grouping;

/// The rows of a shelf's picture, which has little to say after these.
const TALLEST_SHELF: usize = 10;
const WIDEST_GAUGE: usize = 20;

pub fn from_above(
    drawing: &Drawing,
    view: &View,
    level: usize,
    [width, height]: [usize; 2],
    ascii: bool,
    status: impl Fn(usize) -> Status,
) -> Picture {
    let height = if view.bay.is_some() { height.min(TALLEST_SHELF) } else { height };
    let room = [width, height].map(|side| side.saturating_sub(frame::THICKNESS));
    let Some(scale) = Scale::stretched(view, room) else {
        return frame::too_small(drawing, width, height);
    };
    let is_shown = |holding: &Holding| match holding.zone_box.bay() {
        bay if view.bay.is_some() => bay == view.bay,
        bay => bay.map_or(0, |bay| bay.level) == level,
    };
    let status_of = |holding: &Holding| {
        holding
            .steps
            .iter()
            .map(|at| status(at.step))
            .max()
            .unwrap_or(Status::ToCome)
            .max(Status::Loaded)
    };
    let shown = shelves::holdings(drawing, view.load).into_iter().filter(is_shown);
    let shown = shown.sorted_by_key(status_of).collect_vec();
    let mut canvas = Canvas::new(scale.size());
    for (index, holding) in shown.iter().enumerate() {
        canvas.paint(index, scale.rect(&holding.zone_box.space), status_of(holding));
    }
    let mut picture = canvas.picture(ascii);
    for holding in &shown {
        let role = if status_of(holding) == Status::Current { Role::Current } else { Role::Plain };
        let rect = scale.rect(&holding.zone_box.space);
        let Rect { left, right, top, bottom } = rect;
        let [columns, rows] = [right - left, bottom - top].map(|span| (span - 1).max(0) as usize);
        let (column, top) = (left.max(0) as usize + 1, top.max(0) as usize);
        // The code stands in the upper edge, so that a box of one row still has room for its stops.
        picture.write(column, top, &text::cut(&holding.zone_box.zone.to_string(), columns), role);
        let gauge = |columns| chart::gauge(drawing, holding, columns, ascii, &status);
        let lines = match rows {
            0 => Vec::new(),
            1 => {
                let stops = columns - columns / 3;
                let words = text::pad(&shelves::contents(drawing, &holding.steps, stops), stops);
                vec![[vec![(words, role)], gauge(columns - stops)].concat()]
            }
            _ => {
                let run = vec![(shelves::contents(drawing, &holding.steps, columns), role)];
                let each =
                    text::wrap(&text::shown(&in_it(drawing, holding, &status), ascii), columns);
                let each = each.into_iter().map(|line| vec![(line, Role::Loaded)]);
                [run, gauge(columns.min(WIDEST_GAUGE))].into_iter().chain(each).take(rows).collect()
            }
        };
        for (row, pieces) in (top + 1..).zip(lines) {
            let mut at = column;
            for (piece, role) in pieces {
                picture.write(at, row, &piece, role);
                at += text::width(&piece);
            }
        }
    }
    frame::around(picture, drawing, view, &scale, ascii)
}

/// The stops that are in it by now, or else its areas or streets.
fn in_it(drawing: &Drawing, holding: &Holding, status: impl Fn(usize) -> Status) -> String {
    let parcel = |at| drawing.plan().parcel_at(at);
    match drawing.grouping() {
        Grouping::Stops => {
            let aboard = holding.steps.iter().filter(|at| status(at.step) != Status::ToCome);
            aboard.map(|&at| parcel(at).stop).sorted().dedup().join(" ")
        }
        grouping => holding
            .steps
            .iter()
            .map(|&at| grouping.district(parcel(at)))
            .sorted()
            .dedup()
            .join(", "),
    }
}
