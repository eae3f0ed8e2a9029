//! Sets a card's large signs as large as its words allow.

use itertools::Itertools;
use ratatui::layout::{Position, Rect};

use super::big::{self, Font};
use crate::draw::text;

/// The columns between two signs, and before the words.
const GAP: u16 = 2;
/// In fewer columns beside the signs, the words would be broken up.
const NARROWEST_WORDS: u16 = 14;

/// The fonts of the first, second and third sign, from the best to the least that will do. A sign
/// without one is left to the words, which say all that the signs do.
const SIZES: [&[Font]; 12] = {
    use Font::{Low, Narrow, Wide};
    [
        &[Wide, Wide],
        &[Wide, Narrow, Narrow],
        &[Wide, Low, Low],
        &[Narrow, Narrow],
        &[Narrow, Low, Low],
        &[Wide, Low],
        &[Narrow, Low],
        &[Low, Low],
        &[Wide],
        &[Narrow],
        &[Low],
        &[],
    ]
};

/// The signs in their fonts, each with its top left corner, and the area that is left for words.
pub struct Setting {
    pub signs: Vec<(Position, Vec<String>)>,
    pub words: Rect,
}

#[derive(Clone, Copy)]
enum Shape {
    /// The signs in a row, with the words at their right.
    Beside,
    /// The signs in a row, with the words under them.
    Above,
    /// The first sign, the others under it, and then the words.
    Stacked,
    /// The first sign at the left. At its right the others, with the words under them.
    Cornered,
}

/// Every way to set `signs` in the area, the best first. The last has no sign at all.
/// If the first sign `stands_out`, no other is as large.
pub fn settings(
    signs: &[String],
    stands_out: bool,
    area: Rect,
    ascii: bool,
) -> impl Iterator<Item = Setting> {
    let is_fit = move |fonts: &&[Font]| {
        !stands_out || signs.len() < 2 || fonts.len() < 2 || fonts[0] != fonts[1]
    };
    let drawn = SIZES.into_iter().filter(is_fit).filter_map(move |fonts| {
        let rows = signs.iter().zip(fonts).map(|(sign, &font)| big::rows(sign, font, ascii));
        rows.collect::<Option<Vec<_>>>()
    });
    let shapes = [Shape::Beside, Shape::Above, Shape::Stacked, Shape::Cornered];
    drawn
        .flat_map(move |drawn| shapes.into_iter().filter_map(move |shape| set(&drawn, shape, area)))
}

fn set(drawn: &[Vec<String>], shape: Shape, area: Rect) -> Option<Setting> {
    let Some((first, others)) = drawn.split_at_checked(1) else {
        return Some(Setting { signs: Vec::new(), words: area });
    };
    let mut setting = Setting { signs: Vec::new(), words: area };
    match shape {
        Shape::Beside => setting.take_left(drawn)?,
        Shape::Above => setting.take_top(drawn)?,
        Shape::Stacked => setting.take_top(first).and_then(|()| setting.take_top(others))?,
        Shape::Cornered => setting.take_left(first).and_then(|()| setting.take_top(others))?,
    }
    Some(setting)
}

impl Setting {
    /// Puts a row of signs at the left of the words, on their last rows if there is one to spare.
    fn take_left(&mut self, signs: &[Vec<String>]) -> Option<()> {
        let (area, margin) = (self.words, u16::from(self.words.width >= 60));
        let gap = GAP + 2 * margin;
        let (width, height) = size_of_row(signs, gap);
        let taken = margin + width + gap - margin;
        let spare_rows = area.height.checked_sub(height)?;
        let words_width = area.width.checked_sub(taken).filter(|&left| left >= NARROWEST_WORDS)?;
        self.put(signs, Position::new(area.x + margin, area.y + spare_rows.min(1)), gap);
        self.words = Rect { x: area.x + taken, width: words_width, ..area };
        Some(())
    }

    /// Puts a row of signs over the words, in the middle.
    fn take_top(&mut self, signs: &[Vec<String>]) -> Option<()> {
        let (area, (width, height)) = (self.words, size_of_row(signs, GAP));
        let (spare_columns, words_height) =
            (area.width.checked_sub(width)?, area.height.checked_sub(height)?);
        self.put(signs, Position::new(area.x + spare_columns / 2, area.y), GAP);
        self.words = Rect { y: area.y + height, height: words_height, ..area };
        Some(())
    }

    fn put(&mut self, signs: &[Vec<String>], mut corner: Position, gap: u16) {
        for rows in signs {
            self.signs.push((corner, rows.clone()));
            corner.x += width_of(rows) + gap;
        }
    }
}

fn size_of_row(signs: &[Vec<String>], gap: u16) -> (u16, u16) {
    let widths = Itertools::intersperse(signs.iter().map(|rows| width_of(rows)), gap);
    (widths.sum(), signs.iter().map(Vec::len).max().unwrap_or(0) as u16)
}

fn width_of(rows: &[String]) -> u16 {
    rows.first().map_or(0, |row| text::width(row)) as u16
}
