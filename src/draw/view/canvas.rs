//! Boxes painted over each other, with edges that join where they meet.

use itertools::iproduct;

use super::marks::Painted;
use super::scale::Rect;
use super::{Picture, Role, Status};

/// A filling, in ASCII and in Unicode.
pub type Shade = [char; 2];
pub const RACK: Shade = ['\'', '░'];
/// A parcel that another partly hides. Its outline would only be fragments.
const HIDDEN: Shade = [':', '░'];
pub const OBSTACLE: Shade = ['/', '▒'];

// The directions in which lines leave a cell.
const LEFT: u8 = 1;
const RIGHT: u8 = 2;
const UP: u8 = 4;
const DOWN: u8 = 8;
/// The character for each sum of directions.
const SOLID: [char; 16] =
    [' ', '─', '─', '─', '│', '┘', '└', '┴', '│', '┐', '┌', '┬', '│', '┤', '├', '┼'];
const HEAVY: [char; 16] =
    [' ', '═', '═', '═', '║', '╝', '╚', '╩', '║', '╗', '╔', '╦', '║', '╣', '╠', '╬'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    Empty,
    Shaded(Shade),
    Inside {
        step: usize,
        status: Status,
    },
    Edge {
        step: usize,
        status: Status,
        lines: u8,
    },
    /// Of a box seen from the front, which shares no edge.
    Face {
        step: usize,
        status: Status,
        symbol: Shade,
        is_side: bool,
    },
    /// Taken by a box's mark.
    Written,
}

pub struct Canvas {
    size: [usize; 2],
    cells: Vec<Cell>,
}

impl Canvas {
    pub fn new(size: [usize; 2]) -> Self {
        Self { size, cells: vec![Cell::Empty; size[0] * size[1]] }
    }

    /// The columns and the rows of `rect` that are on the canvas.
    pub fn clip(&self, rect: &Rect) -> [std::ops::Range<usize>; 2] {
        let within = |from: i32, to: i32, size: usize| {
            from.max(0) as usize..(to + 1).clamp(0, size as i32) as usize
        };
        [within(rect.left, rect.right, self.size[0]), within(rect.top, rect.bottom, self.size[1])]
    }

    pub fn size(&self) -> [usize; 2] {
        self.size
    }

    pub fn shows(&self, rect: &Rect) -> bool {
        self.clip(rect).iter().all(|cells| !cells.is_empty())
    }

    pub fn cell(&mut self, column: usize, row: usize) -> &mut Cell {
        &mut self.cells[row * self.size[0] + column]
    }

    /// Whether a mark ends or starts beside this cell, with which another would run together.
    pub fn adjoins_a_mark(&self, column: usize, row: usize) -> bool {
        let cells = &self.cells[row * self.size[0]..][..self.size[0]];
        cells[column.saturating_sub(1)..].iter().take(3).any(|&cell| cell == Cell::Written)
    }

    pub fn shade(&mut self, rect: Rect, shade: Shade) {
        let [columns, rows] = self.clip(&rect);
        iproduct!(rows, columns).for_each(|(row, at)| *self.cell(at, row) = Cell::Shaded(shade));
    }

    /// Shades each box that a later one covers in part, and returns those that are left whole.
    /// Boxes may share so many columns or rows without covering each other.
    pub fn shade_the_hidden(&mut self, boxes: Vec<Painted>, shared: i32) -> Vec<Painted> {
        let covers = |a: &Rect, b: &Rect| {
            a.right.min(b.right) - a.left.max(b.left) >= shared
                && a.bottom.min(b.bottom) - a.top.max(b.top) >= shared
        };
        let mut whole = Vec::<Painted>::new();
        for (step, rect, status) in boxes.into_iter().rev() {
            match status != Status::Current
                && whole.iter().any(|(_, nearer, _)| covers(nearer, &rect))
            {
                true => self.shade(rect, HIDDEN),
                false => whole.push((step, rect, status)),
            }
        }
        whole.reverse();
        whole
    }

    pub fn paint(&mut self, step: usize, rect: Rect, status: Status) {
        let [columns, rows] = self.clip(&rect);
        for (row, column) in iproduct!(rows, columns) {
            let (along_edges, inwards) = lines_at(&rect, column as i32, row as i32);
            let cell = self.cell(column, row);
            *cell = match *cell {
                _ if along_edges == 0 => Cell::Inside { step, status },
                Cell::Edge { status: under, lines, .. } if under == status => {
                    Cell::Edge { step, status, lines: along_edges | (lines & !inwards) }
                }
                _ => Cell::Edge { step, status, lines: along_edges },
            };
        }
    }

    /// A box that hides what is behind it. It may be a single row or column.
    pub fn stand(&mut self, step: usize, rect: Rect, status: Status) {
        let [columns, rows] = self.clip(&rect);
        for (row, column) in iproduct!(rows, columns) {
            let (lines, _) = lines_at(&rect, column as i32, row as i32);
            let (is_left, is_right) = (column as i32 == rect.left, column as i32 == rect.right);
            let symbol = match status {
                Status::Current => ['#', '█'],
                Status::Loaded if is_left && is_right => ['|', '┃'],
                _ if rect.top < rect.bottom && lines == 0 => [' '; 2],
                _ if rect.top < rect.bottom => [true, false].map(|it| edge(status, lines, it)),
                Status::ToCome => ['.'; 2],
                Status::Loaded if is_left => ['['; 2],
                Status::Loaded if is_right => [']'; 2],
                Status::Loaded => ['_'; 2],
            };
            let is_side = is_left || is_right;
            *self.cell(column, row) = Cell::Face { step, status, symbol, is_side };
        }
    }

    pub fn picture(&self, ascii: bool) -> Picture {
        let mut picture = Picture::blank(self.size);
        for (index, cell) in self.cells.iter().enumerate() {
            let (symbol, role) = match *cell {
                Cell::Empty | Cell::Written => continue,
                Cell::Shaded(shade) => (shade[usize::from(!ascii)], Role::Fixture),
                Cell::Face { status, symbol, .. } => (symbol[usize::from(!ascii)], status.into()),
                Cell::Inside { status, .. } => (' ', status.into()),
                Cell::Edge { status, lines, .. } => (edge(status, lines, ascii), status.into()),
            };
            picture.put(index % self.size[0], index / self.size[0], symbol, role);
        }
        picture
    }
}

/// The directions in which the edges of `rect` leave this cell, and those that stay within `rect`.
fn lines_at(rect: &Rect, column: i32, row: i32) -> (u8, u8) {
    let when = |holds: bool, lines: u8| if holds { lines } else { 0 };
    let level = when(column > rect.left, LEFT) | when(column < rect.right, RIGHT);
    let upright = when(row > rect.top, UP) | when(row < rect.bottom, DOWN);
    let edges = when(row == rect.top || row == rect.bottom, level)
        | when(column == rect.left || column == rect.right, upright);
    (edges, level | upright)
}

fn edge(status: Status, lines: u8, ascii: bool) -> char {
    let (is_level, is_upright) = (lines & (LEFT | RIGHT) != 0, lines & (UP | DOWN) != 0);
    match (status, ascii) {
        (Status::Current, true) => '#',
        (Status::Current, false) => HEAVY[usize::from(lines)],
        (Status::Loaded, true) if is_level && is_upright => '+',
        (Status::Loaded, true) if is_level => '-',
        (Status::Loaded, true) => '|',
        (Status::Loaded, false) => SOLID[usize::from(lines)],
        (Status::ToCome, _) if lines & UP != 0 => ':',
        (Status::ToCome, _) => '.',
    }
}
