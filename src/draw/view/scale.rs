//! From millimetres to columns and rows.

use super::View;
use crate::geometry::{Cuboid, Mm, X, Y};

/// A character is about twice as high as it is wide.
pub const CELL_ASPECT: f64 = 2.0;
/// From edge to edge, a box with room for a three-digit number and some to spare.
const READABLE: [f64; 2] = [5.0, 2.5];

/// The columns and rows of a box's edges. They may lie outside the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rect {
    pub left: i32,
    pub right: i32,
    pub top: i32,
    pub bottom: i32,
}

#[derive(Clone, Copy, Debug)]
pub struct Scale {
    region: Cuboid,
    mm_per_column: f64,
    mm_per_row: f64,
    /// The columns at the cab end that are scrolled out of sight.
    skipped: i32,
    columns: i32,
}

impl Scale {
    /// `None` if `room` has too few columns and rows to show anything.
    pub fn new<'a>(
        view: &View,
        room: [usize; 2],
        places: impl Iterator<Item = &'a Cuboid>,
        focus: Option<&Cuboid>,
    ) -> Option<Self> {
        if room[0] < 4 || room[1] < 2 {
            return None;
        }
        let [length, width] = view.extent();
        let [columns, rows] = room.map(|cells| (cells - 1) as f64);
        let across_fits = width / rows / CELL_ASPECT;
        let all_fits = across_fits.max(length / columns);
        let zoomed = |focus: &Cuboid| {
            let focus_fits = f64::from(focus.side(Y)) / columns;
            let legible = readable(places).min(readable([focus].into_iter()));
            legible.max(focus_fits).clamp(across_fits, all_fits)
        };
        let mm_per_column = focus.map_or(all_fits, zoomed);
        let mm_per_row = mm_per_column * CELL_ASPECT;
        let mut scale =
            Self { region: view.region, mm_per_column, mm_per_row, skipped: 0, columns: 0 };
        let whole = scale.column(view.region.hi[Y]) + 1;
        scale.columns = whole.min(room[0] as i32);
        if let Some(focus) = focus {
            let centred = scale.column(focus.twice_centre(Y) / 2) - scale.columns / 2;
            scale.skipped = centred.clamp(0, whole - scale.columns);
        }
        Some(scale)
    }

    /// One that fills `room` both ways, whatever that does to the proportions.
    pub fn stretched(view: &View, [columns, rows]: [usize; 2]) -> Option<Self> {
        let [length, width] = view.extent();
        (columns >= 4 && rows >= 2).then(|| Self {
            region: view.region,
            mm_per_column: length / (columns - 1) as f64,
            mm_per_row: width / (rows - 1) as f64,
            skipped: 0,
            columns: columns as i32,
        })
    }

    pub fn size(&self) -> [usize; 2] {
        [self.columns, self.row(self.region.lo[X]).max(1) + 1].map(|cells| cells as usize)
    }

    /// Whether some of the view is out of sight at the cab end, and at the rear.
    pub fn is_cut(&self) -> [bool; 2] {
        [self.skipped > 0, self.column(self.region.hi[Y]) >= self.columns]
    }

    pub fn column(&self, y: Mm) -> i32 {
        (f64::from(y - self.region.lo[Y]) / self.mm_per_column).round() as i32 - self.skipped
    }

    pub fn row(&self, x: Mm) -> i32 {
        (f64::from(self.region.hi[X] - x) / self.mm_per_row).round() as i32
    }

    /// Never thinner than two edges, so that even a letter shows.
    pub fn rect(&self, place: &Cuboid) -> Rect {
        let spread = |from: i32, to: i32, last: i32| match () {
            _ if from < to => (from, to),
            _ if to == last => (from - 1, to),
            _ => (from, to + 1),
        };
        let [last_column, last_row] = self.size().map(|cells| cells as i32 - 1);
        let (left, right) = spread(self.column(place.lo[Y]), self.column(place.hi[Y]), last_column);
        let (top, bottom) = spread(self.row(place.hi[X]), self.row(place.lo[X]), last_row);
        Rect { left, right, top, bottom }
    }
}

/// The scale at which the median box can be read.
fn readable<'a>(places: impl Iterator<Item = &'a Cuboid>) -> f64 {
    let needed = |place: &Cuboid| {
        let along = f64::from(place.side(Y)) / READABLE[0];
        along.min(f64::from(place.side(X)) / READABLE[1] / CELL_ASPECT)
    };
    let mut scales: Vec<f64> = places.map(needed).collect();
    scales.sort_unstable_by(f64::total_cmp);
    scales.get(scales.len() / 2).copied().unwrap_or(f64::MAX)
}
