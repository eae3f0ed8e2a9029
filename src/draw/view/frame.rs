//! The walls and doors round a view, with the words that say which way it lies.

use std::ops::Range;

use super::scale::Scale;
use super::{Drawing, Picture, Role, View};
use crate::draw::text;
use crate::draw::words::{self, Vessel};
use crate::geometry::Cuboid;
use crate::geometry::{X, Y};
use crate::language::say;
use crate::model::Bay;
use crate::model::{Door, Side, Wall};

/// The columns, and the rows, that a frame adds.
pub const THICKNESS: usize = 2;

/// All that can be said where no drawing fits.
pub fn too_small(drawing: &Drawing, width: usize, height: usize) -> Picture {
    let mut picture = Picture::blank([width, height.min(1)]);
    picture.write(0, 0, &format!("< {}", Vessel::of_all(drawing.plan()).front()), Role::Plain);
    picture
}

pub fn around(inside: Picture, drawing: &Drawing, view: &View, at: &Scale, ascii: bool) -> Picture {
    let [columns, rows] = at.size();
    let (van, vessel) = (drawing.plan().van_of(view.load), Vessel::of(drawing.plan(), view.load));
    let ends = [format!("< {} ", vessel.front()), format!(" {} >", vessel.back())];
    let (picture, compass) = (inside.with_margin(), ends.map(|end| text::shown(&end, ascii)));
    let mut frame = Frame { picture, columns, rows, ascii, compass, doors: Vec::new() };
    frame.ends(at.is_cut());
    for side in [Side::Left, Side::Right] {
        match view.bay {
            Some(bay) if bay.side.is_across() => frame.wall(side),
            Some(bay) if bay.side != side => frame.name(side, say!("area-aisle")),
            Some(_) => {
                frame.wall(side);
                frame.name(side, say!("bound-wall"));
            }
            None => frame.wall(side),
        }
    }
    if view.bay.is_none() {
        van.doors.iter().for_each(|door| frame.door(door, van.cargo, at));
        [Side::Left, Side::Right].into_iter().for_each(|side| frame.name(side, words::side(side)));
    }
    frame.compass();
    frame.picture
}

struct Frame {
    picture: Picture,
    /// The size of what is framed.
    columns: usize,
    rows: usize,
    ascii: bool,
    /// The words for the two ends, in the bottom row.
    compass: [String; 2],
    /// The columns that side doors take up, which no name may cover.
    doors: Vec<(Side, Range<usize>)>,
}

impl Frame {
    fn row_of(&self, side: Side) -> usize {
        if side == Side::Right { 0 } else { self.rows + 1 }
    }

    fn wall(&mut self, side: Side) {
        let stone = match (self.ascii, side) {
            (true, _) => "=",
            (false, Side::Right) => "▄",
            (false, _) => "▀",
        };
        self.picture.write(0, self.row_of(side), &stone.repeat(self.columns + 2), Role::Wall);
    }

    fn name(&mut self, side: Side, name: &str) {
        // The bottom row also holds the compass, which matters more.
        let compass = text::width(&self.compass[0]).max(text::width(&self.compass[1])) + 1;
        let margin = if side == Side::Left { compass } else { 0 };
        let word = format!(" {} ", text::shown(name, self.ascii));
        let length = text::width(&word);
        if self.columns < length + 2 * margin {
            return;
        }
        let middle = (self.columns + 2 - length) / 2;
        let is_clear = |&column: &usize| {
            let mut doors = self.doors.iter().filter(|(wall, _)| *wall == side);
            doors.all(|(_, door)| door.end < column || column + length < door.start)
        };
        let columns = margin..=self.columns + 2 - length - margin;
        if let Some(column) = columns.filter(is_clear).min_by_key(|it| it.abs_diff(middle)) {
            self.picture.write(column, self.row_of(side), &word, Role::Plain);
        }
    }

    /// An end that is scrolled out of sight is an arrow instead of a wall.
    fn ends(&mut self, is_cut: [bool; 2]) {
        let ends = [(0, '<', '[', is_cut[0]), (self.columns + 1, '>', ']', is_cut[1])];
        for (column, arrow, bracket, is_cut) in ends {
            let wall = if self.ascii { bracket } else { '█' };
            let (symbol, role) = if is_cut { (arrow, Role::Plain) } else { (wall, Role::Wall) };
            (1..=self.rows).for_each(|row| self.picture.put(column, row, symbol, role));
        }
    }

    fn door(&mut self, door: &Door, cargo: [i32; 3], at: &Scale) {
        let name = text::shown(say!("view-door"), self.ascii);
        let gap = |from: i32, to: i32, cells: usize| {
            let [from, to] = [from, to + 1].map(|end| end.clamp(0, cells as i32) as usize);
            let word = if to - from >= text::width(&name) { name.as_str() } else { "" };
            (from + 1, format!("{word:^0$}", to - from))
        };
        match door.wall {
            Wall::Left | Wall::Right => {
                let to = door.width.map_or(cargo[Y], |width| door.from + width);
                let (column, gap) = gap(at.column(door.from), at.column(to), self.columns);
                let side = if door.wall == Wall::Left { Side::Left } else { Side::Right };
                self.picture.write(column, self.row_of(side), &gap, Role::Plain);
                self.doors.push((side, column..column + text::width(&gap)));
            }
            Wall::Rear if !at.is_cut()[1] => {
                let post = door.width.map_or(0, |width| (cargo[X] - width).max(0) / 2);
                let (top, gap) = gap(at.row(cargo[X] - post), at.row(post), self.rows);
                for (row, symbol) in (top..).zip(gap.chars()) {
                    self.picture.put(self.columns + 1, row, symbol, Role::Plain);
                }
            }
            Wall::Front if !at.is_cut()[0] => {
                let to = door.width.map_or(cargo[X], |width| door.from + width);
                let (top, gap) = gap(at.row(to), at.row(door.from), self.rows);
                for (row, symbol) in (top..).zip(gap.chars()) {
                    self.picture.put(at.column(0) as usize, row, symbol, Role::Plain);
                }
            }
            Wall::Rear | Wall::Front | Wall::Top => {}
        }
    }

    fn compass(&mut self) {
        let [front, back] = self.compass.clone();
        let (row, width) = (self.rows + 1, self.columns + 2);
        self.picture.write(0, row, &front, Role::Plain);
        if width >= text::width(&front) + text::width(&back) {
            self.picture.write(width - text::width(&back), row, &back, Role::Plain);
        }
    }
}

/// The whole shelf in small, with a mark where `place` is, centred in `width` columns.
pub fn locator(bay: &Bay, place: &Cuboid, is_mirrored: bool, width: usize, ascii: bool) -> Picture {
    const LONGEST: usize = 24;
    let (axis, length) = (bay.side.along(), width.saturating_sub(2).clamp(1, LONGEST));
    let along = (place.twice_centre(axis) / 2 - bay.space.lo[axis]).max(0) as usize;
    let cell = (along * length / bay.space.side(axis).max(1) as usize).min(length - 1);
    let (start, [line, mark]) =
        (width.saturating_sub(length + 2) / 2, if ascii { ["-", "#"] } else { ["─", "█"] });
    let mut picture = Picture::blank([width, 1]);
    picture.write(start, 0, &format!("[{}]", line.repeat(length)), Role::Fixture);
    picture.write(
        start + 1 + if is_mirrored { length - 1 - cell } else { cell },
        0,
        mark,
        Role::Current,
    );
    picture
}
