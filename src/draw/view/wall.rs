//! One wall of a container, as the loader sees it from the door.

use itertools::Itertools;

use super::canvas::{self, Canvas};
use super::scale::{CELL_ASPECT, Rect};
use super::{Picture, Role, Status, frame, marks};
use crate::draw::words;
use crate::draw::{Drawing, View, text};
use crate::geometry::{Cuboid, Mm, X, Y, Z};
use crate::model::Side;

/// Rows are scarce and labels are long, so a wall may be drawn this many times too wide.
const MOST_STRETCH: f64 = 2.0;

/// What stands in this wall's stretch of the hold from earlier walls is shaded.
pub fn from_the_door(
    drawing: &Drawing,
    view: &View,
    [width, height]: [usize; 2],
    ascii: bool,
    status: impl Fn(usize) -> Status,
) -> Picture {
    let advice = view.stage.and_then(|stage| stage.advice()).filter(|_| height > 8);
    let [columns, rows] = [width, height].map(|side| side.saturating_sub(frame::THICKNESS));
    let rows = rows + 1 - usize::from(advice.is_some());
    if columns < 4 || rows < 3 {
        return frame::too_small(drawing, width, height);
    }
    let (region, layout) = (view.region, drawing.layout(view.load));
    let [across, up] = [X, Z].map(|axis| f64::from(region.side(axis)));
    let widest = across / (columns - 1) as f64;
    let mm_per_row = (up / (rows - 1) as f64).max(widest * CELL_ASPECT);
    let mm_per_column = widest.max(mm_per_row / CELL_ASPECT / MOST_STRETCH);
    let column = |x: Mm| (f64::from(x - region.lo[X]) / mm_per_column).round() as i32;
    let row = |z: Mm| (f64::from(region.hi[Z] - z) / mm_per_row).round() as i32;
    let size = [column(region.hi[X]), row(0)].map(|last| last.max(1) as usize + 1);
    // Even the thinnest box has two edges.
    let rect = |&Cuboid { lo, hi }: &Cuboid| {
        let (left, bottom) = (column(lo[X]).min(size[0] as i32 - 2), row(lo[Z]).max(1));
        Rect { left, right: column(hi[X]).max(left + 1), top: row(hi[Z]).min(bottom - 1), bottom }
    };

    let mut canvas = Canvas::new(size);
    let places = || view.steps.iter().map(|&step| layout.place(step));
    let start = places().map(|place| place.lo[Y]).min().unwrap_or(0);
    let end = places().map(|place| place.hi[Y]).max().unwrap_or(0);
    let stretch = region.spanning(Y, start, end);
    for step in layout.meeting(&stretch).into_iter().filter(|step| Some(step) < view.steps.first())
    {
        canvas.shade(rect(layout.place(step)), canvas::RACK);
    }
    let obstacles = drawing.plan().van_of(view.load).obstacles.iter();
    for obstacle in obstacles.filter(|obstacle| obstacle.space.meets(&stretch)) {
        canvas.shade(rect(&obstacle.space), canvas::OBSTACLE);
    }
    let boxes = view.steps.iter().map(|&step| (step, rect(layout.place(step)), status(step)));
    let boxes = boxes.sorted_by_key(|&(.., status)| status).collect_vec();
    boxes.iter().for_each(|&(step, rect, status)| canvas.paint(step, rect, status));
    let inside = marks::marked(canvas, &boxes, drawing, view.load, ascii);
    let picture = standing(inside, size, [Side::Left, Side::Right].map(words::side), ascii);
    match advice {
        Some(advice) => picture.over(line(&advice, width, ascii)),
        None => picture,
    }
}

/// Between two walls and on a floor, which says what lies at each end.
pub(super) fn standing(
    inside: Picture,
    [columns, rows]: [usize; 2],
    ends: [&str; 2],
    ascii: bool,
) -> Picture {
    let mut picture = inside.with_margin().without_top();
    let [left, right, floor] = if ascii { ['[', ']', '='] } else { ['█', '█', '▀'] };
    for row in 0..rows {
        picture.put(0, row, left, Role::Wall);
        picture.put(columns + 1, row, right, Role::Wall);
    }
    picture.write(0, rows, &floor.to_string().repeat(columns + 2), Role::Wall);
    let [first, last] =
        [format!("< {} ", ends[0]), format!(" {} >", ends[1])].map(|end| text::shown(&end, ascii));
    picture.write(0, rows, &first, Role::Plain);
    if columns + 2 >= text::width(&first) + text::width(&last) {
        picture.write(columns + 2 - text::width(&last), rows, &last, Role::Plain);
    }
    picture
}

pub(super) fn line(words: &str, width: usize, ascii: bool) -> Picture {
    let words = text::cut(&text::shown(words, ascii), width);
    let mut picture = Picture::blank([text::width(&words), 1]);
    picture.write(0, 0, &words, Role::Plain);
    picture
}
