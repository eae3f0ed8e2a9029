//! A bay as someone in the aisle sees it: the cab is to their right at the left rack, and to their
//! left at the right rack. A shelf across the front has the left wall at their left.
//! It shows what is there and not what is to come, as the shelf does.
//!
//! Lengths are to scale. Heights give way, so that each parcel of a stack has a row of its own.

use std::collections::HashMap;

use itertools::Itertools;

use super::canvas::{Canvas, OBSTACLE};
use super::scale::{CELL_ASPECT, Rect};
use super::{Picture, Role, Status, frame, marks};
use crate::check::Layout;
use crate::draw::words::{self, Vessel};
use crate::draw::{Drawing, View, elevation, text};
use crate::geometry::{Cuboid, Mm, Z};
use crate::model::{Bay, Side};

/// Any coarser, and an ordinary parcel has no room for its number.
const COARSEST_MM_PER_COLUMN: f64 = 30.0;
/// How much taller than life it may be drawn, to tell thin parcels apart.
const MOST_STRETCH: f64 = 1.5;
/// The distances that may lie between two numbers on the edge, and the columns that each needs.
const NUMBERED_EVERY: [Mm; 4] = [200, 500, 1000, 5000];
const COLUMNS_PER_NUMBER: f64 = 7.0;

pub fn from_the_aisle(
    drawing: &Drawing,
    view: &View,
    [width, height]: [usize; 2],
    ascii: bool,
    status: impl Fn(usize) -> Status,
) -> Picture {
    let Some(bay) = view.bay.filter(|_| width >= 8 && height >= 3) else {
        return frame::too_small(drawing, width, height);
    };
    let layout = drawing.layout(view.load);
    let current = view.steps.iter().copied().find(|&step| status(step) == Status::Current);
    let has_locator = current.is_some() && height > 6;
    let sight = Sight::new(
        bay,
        [width, height - 1 - usize::from(has_locator)],
        current.map(|step| layout.place(step)),
    );
    let mut canvas = Canvas::new([sight.columns, sight.rows].map(|cells| cells as usize));
    for obstacle in
        drawing.plan().van_of(view.load).obstacles.iter().filter(|it| it.space.meets(&bay.space))
    {
        let levels = [obstacle.space.lo[Z], obstacle.space.hi[Z]].map(|z| sight.level(z));
        canvas.shade(sight.rect(&obstacle.space, levels), OBSTACLE);
    }

    let steps = shown(layout, view, &status);
    let levels = levels(layout, &steps, &sight);
    let boxes = (steps.into_iter())
        .filter(|&step| levels[&step][0] < levels[&step][1] || Some(step) == current)
        .sorted_by_key(|&step| (status(step), elevation::reach(&bay, layout.place(step))))
        .map(|step| (step, sight.rect(layout.place(step), levels[&step]), status(step)))
        .filter(|(_, rect, _)| canvas.shows(rect))
        .collect_vec();
    let boxes = canvas.shade_the_hidden(boxes, 0);
    boxes.iter().for_each(|&(step, rect, status)| canvas.stand(step, rect, status));
    let picture = marks::marked(canvas, &boxes, drawing, view.load, ascii);
    let picture = picture.over(sight.edge(Vessel::of(drawing.plan(), view.load), ascii));
    match current.filter(|_| has_locator) {
        Some(step) => picture.over(frame::locator(
            &bay,
            layout.place(step),
            bay.side != Side::Right,
            width,
            ascii,
        )),
        None => picture,
    }
}

/// What is there, with what has yet to go under the current parcel, or of a shelf that is not begun
/// the plan. Lowest first.
fn shown(layout: &Layout, view: &View, status: impl Fn(usize) -> Status) -> Vec<usize> {
    if view.steps.iter().all(|&step| status(step) == Status::ToCome) {
        return view.steps.clone();
    }
    let mut shown = Vec::new();
    for &step in view.steps.iter().rev() {
        if status(step) != Status::ToCome || layout.above(step).iter().any(|it| shown.contains(it))
        {
            shown.push(step);
        }
    }
    shown.reverse();
    shown
}

/// How many rows over the shelf each step's base and top are. Of a stack with more parcels than
/// there are rows, the lowest get none.
fn levels(layout: &Layout, rising: &[usize], sight: &Sight) -> HashMap<usize, [i32; 2]> {
    let mut carried = HashMap::<usize, i32>::new();
    for &step in rising.iter().rev() {
        let above = layout.above(step).iter().filter_map(|upper| carried.get(upper));
        carried.insert(step, above.max().map_or(0, |rows| rows + 1));
    }
    let mut levels = HashMap::<usize, [i32; 2]>::new();
    for &step in rising {
        let (place, highest) = (layout.place(step), sight.rows - carried[&step]);
        let below = layout.below(step).iter().filter_map(|lower| Some(levels.get(lower)?[1]));
        let base = below.max().unwrap_or(sight.level(place.lo[Z]).min(highest - 1).max(0));
        levels.insert(step, [base, sight.level(place.hi[Z]).max(base + 1).min(highest).max(base)]);
    }
    levels
}

/// The stretch of a bay that is drawn.
struct Sight {
    bay: Bay,
    mm_per_column: f64,
    /// The columns at the cab end that are out of sight.
    skipped: i32,
    columns: i32,
    rows: i32,
}

impl Sight {
    fn new(bay: Bay, [width, height]: [usize; 2], focus: Option<&Cuboid>) -> Self {
        let axis = bay.side.along();
        let fitting = |length: Mm| f64::from(length) / width as f64;
        let all_fits = fitting(bay.space.side(axis));
        let zoomed = |focus: &Cuboid| fitting(focus.side(axis) * 3 / 2).max(COARSEST_MM_PER_COLUMN);
        let mm_per_column = focus.map_or(all_fits, zoomed).min(all_fits);
        let lifelike = f64::from(bay.space.side(Z)) / mm_per_column / CELL_ASPECT;
        let rows = ((lifelike * MOST_STRETCH) as i32).max(2).min(height as i32);
        let mut sight = Self { bay, mm_per_column, skipped: 0, columns: width as i32, rows };
        if let Some(focus) = focus {
            let hidden = sight.along(bay.space.hi[axis]) - sight.columns;
            let centred = sight.along(focus.twice_centre(axis) / 2) - sight.columns / 2;
            sight.skipped = centred.min(hidden).max(0);
        }
        sight
    }

    /// The columns between the cab end of the picture and this distance from the cab.
    fn along(&self, y: Mm) -> i32 {
        (f64::from(y - self.bay.space.lo[self.bay.side.along()]) / self.mm_per_column).round()
            as i32
            - self.skipped
    }

    /// The columns to the left of this distance from the cab.
    fn column(&self, y: Mm) -> i32 {
        match self.bay.side {
            Side::Left => self.columns - self.along(y),
            _ => self.along(y),
        }
    }

    fn level(&self, z: Mm) -> i32 {
        let space = self.bay.space;
        (f64::from((z - space.lo[Z]) * self.rows) / f64::from(space.side(Z))).round() as i32
    }

    /// Never less than one cell, so that even a letter shows.
    fn rect(&self, place: &Cuboid, [base, top]: [i32; 2]) -> Rect {
        let [a, b] = [place.lo, place.hi].map(|corner| self.column(corner[self.bay.side.along()]));
        let left = if a == b && a == self.columns { a - 1 } else { a.min(b) };
        let bottom = (self.rows - 1 - base).max(0);
        Rect { left, right: (a.max(b) - 1).max(left), top: (self.rows - top).min(bottom), bottom }
    }

    /// The shelf's edge, with the way to each end and the centimetres from the cab.
    fn edge(&self, vessel: Vessel, ascii: bool) -> Picture {
        let width = self.columns as usize;
        let mut edge = Picture::blank([width, 1]);
        edge.write(0, 0, &if ascii { "=" } else { "═" }.repeat(width), Role::Wall);
        let [front, rear] = words::ends(vessel, self.bay.side).map(|end| text::shown(end, ascii));
        // Where it is narrow, the numbers matter more than the name of the far end.
        let back = |name: String| if width < 30 { String::new() } else { name };
        let (left, right) = match self.bay.side {
            Side::Left => (back(format!("< {rear} ")), format!(" {front} >")),
            _ => (format!("< {front} "), back(format!(" {rear} >"))),
        };
        let free = text::width(&left)..width.saturating_sub(text::width(&right));
        edge.write(0, 0, &left, Role::Plain);
        edge.write(free.end, 0, &right, Role::Plain);
        let is_spacious = |pitch: &Mm| f64::from(*pitch) / self.mm_per_column >= COLUMNS_PER_NUMBER;
        let Some(pitch) = NUMBERED_EVERY.into_iter().find(is_spacious) else { return edge };
        for y in (pitch..self.bay.space.hi[self.bay.side.along()]).step_by(pitch as usize) {
            let number = (y / 10).to_string();
            let start = usize::try_from(self.column(y) - number.len() as i32 / 2);
            if let Some(start) =
                start.ok().filter(|&it| it > free.start && it + number.len() < free.end)
            {
                edge.write(start, 0, &number, Role::Plain);
            }
        }
        edge
    }
}
