//! An empty van as it looks from the rear door, which is where shelf heights show.

use std::cmp::Reverse;

use itertools::Itertools;

use super::canvas::{Canvas, OBSTACLE};
use super::scale::{CELL_ASPECT, Rect};
use super::{Picture, Role, Status};
use crate::geometry::{Cuboid, Mm, X, Z, cm};
use crate::model::Van;

/// To scale in at most `width` by `height` characters, with its height written on each shelf.
pub fn from_the_rear(van: &Van, width: usize, height: usize, ascii: bool) -> Picture {
    if width < 4 || height < 3 {
        return Picture::default();
    }
    let [across, up] = [X, Z].map(|axis| f64::from(van.cargo[axis]));
    let mm_per_column = (across / (width - 1) as f64).max(up / (height - 1) as f64 / CELL_ASPECT);
    let column = |x: Mm| (f64::from(x) / mm_per_column).round() as i32;
    let row = |z: Mm| ((up - f64::from(z)) / mm_per_column / CELL_ASPECT).round() as i32;
    let rect = |Cuboid { lo, hi }| Rect {
        left: column(lo[X]),
        right: column(hi[X]),
        top: row(hi[Z]),
        bottom: row(lo[Z]),
    };
    let mut canvas = Canvas::new([column(van.cargo[X]), row(0)].map(|last| last as usize + 1));
    let shelves = || van.bays().filter(|bay| bay.level > 0).map(|bay| (bay.space.lo[Z], bay.space));
    // What is nearer the rear door is drawn over the shelves at the front.
    let bays = van.bays().sorted_by_key(|bay| (!bay.side.is_across(), Reverse(bay.level)));
    let outlines = bays.map(|bay| {
        let shelf_above = van.racks[bay.rack].shelves.get(bay.level);
        bay.space.spanning(Z, bay.space.lo[Z], *shelf_above.unwrap_or(&bay.space.hi[Z]))
    });
    for outline in [van.space()].into_iter().chain(outlines) {
        canvas.paint(0, rect(outline), Status::Loaded);
    }
    van.obstacles.iter().for_each(|obstacle| canvas.shade(rect(obstacle.space), OBSTACLE));
    let mut picture = canvas.picture(ascii);
    let is_near = |a: &(i32, i32), b: (i32, i32)| a.1 == b.1 && a.0.abs_diff(b.0) < 4;
    let mut written = Vec::new();
    for (top, bay) in shelves() {
        let (Rect { left, right, bottom: row, .. }, height) = (rect(bay), cm((top + 5) / 10 * 10));
        // Where the shelf is too short for the number, that stands beside it in the aisle.
        let column = match height.len() as i32 {
            digits if right - left > digits => left + 1,
            _ if left == 0 => right + 1,
            digits => left - digits,
        };
        let is_taken = column < 0 || written.iter().any(|it| is_near(it, (column, row)));
        if !is_taken {
            picture.write(column as usize, row as usize, &height, Role::Plain);
            written.push((column, row));
        }
    }
    picture
}
