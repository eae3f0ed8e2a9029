//! Sets a card's words in rows, as loosely as there is room for.

use itertools::Itertools;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::draw::text;

/// What may share a row, from the easiest to read to the densest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Packing {
    /// Each part starts a row, and breaks at its commas.
    Parts,
    /// Parts run on, and break at their commas.
    Phrases,
    Words,
}

/// What gives way first comes last.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Need {
    Always,
    Call,
    Remark,
    Fact,
}

#[derive(Clone)]
pub struct Part {
    pub need: Need,
    /// Nothing runs on after it.
    pub keeps_its_row: bool,
    /// A zone's code, before the text.
    pub badge: Option<Span<'static>>,
    pub text: String,
    pub style: Style,
}

impl Part {
    pub fn new(need: Need, text: &str, style: Style) -> Self {
        Self { need, keeps_its_row: false, badge: None, text: text::safe(text), style }
    }

    /// What is kept together: a phrase if it fits a row, else a word, else a row's worth.
    fn pieces(&self, packing: Packing, width: usize) -> Vec<Span<'static>> {
        let mut pieces = Vec::from_iter(self.badge.clone());
        for phrase in self.text.split_inclusive(", ").map(str::trim_end) {
            // A badge must not be left alone on its row.
            let taken = pieces.last().filter(|_| self.badge.is_some() && pieces.len() == 1);
            let taken = taken.map_or(0, |badge| badge.width() + 1);
            let texts = match packing != Packing::Words && taken + text::width(phrase) <= width {
                true => vec![phrase.to_owned()],
                false => phrase.split_whitespace().flat_map(|it| text::wrap(it, width)).collect(),
            };
            pieces.extend(texts.into_iter().map(|it| Span::styled(it, self.style)));
        }
        pieces
    }
}

/// Whether the area holds all parts down to this need, with no phrase broken that a row could hold.
pub fn holds(parts: &[Part], need: Need, area: Rect) -> bool {
    fits(parts.iter().filter(|part| part.need <= need), Packing::Phrases, area)
}

fn fits<'a>(parts: impl IntoIterator<Item = &'a Part>, packing: Packing, area: Rect) -> bool {
    rows(parts, packing, area.width.into()).len() <= area.height.into()
}

/// The loosest rows that hold what is always needed, if possible with the call, and then as much
/// more as fits.
pub fn fitted(parts: &[Part], area: Rect) -> Vec<Line<'static>> {
    let mut ways = [Need::Call, Need::Always]
        .into_iter()
        .cartesian_product([Packing::Parts, Packing::Phrases]);
    let down_to = |need| parts.iter().filter(move |part| part.need <= need);
    let found = ways.find(|&(need, packing)| fits(down_to(need), packing, area));
    let packing = found.map_or(Packing::Words, |(_, packing)| packing);
    let mut is_kept = parts.iter().map(|part| part.need == Need::Always).collect_vec();
    let kept = |is_kept: &[bool]| {
        parts
            .iter()
            .zip(is_kept)
            .filter_map(|(part, is_kept)| is_kept.then_some(part))
            .collect_vec()
    };
    // Where the directions have to run on, sizes would only be more to read past.
    let is_welcome = |need| need > Need::Always && (need < Need::Fact || packing == Packing::Parts);
    let others = (0..parts.len()).filter(|&index| is_welcome(parts[index].need));
    for index in others.sorted_by_key(|&index| parts[index].need) {
        is_kept[index] = true;
        is_kept[index] = fits(kept(&is_kept), packing, area);
    }
    rows(kept(&is_kept), packing, area.width.into())
}

fn rows<'a>(
    parts: impl IntoIterator<Item = &'a Part>,
    packing: Packing,
    width: usize,
) -> Vec<Line<'static>> {
    let (mut rows, mut is_row_closed) = (Vec::<Line>::new(), false);
    for part in parts {
        for (index, piece) in part.pieces(packing, width).into_iter().enumerate() {
            let gap = if index == 0 { "; " } else { " " };
            let may_run_on = index > 0 || packing != Packing::Parts && !is_row_closed;
            match rows.last_mut() {
                Some(row) if may_run_on && row.width() + gap.len() + piece.width() <= width => {
                    let is_sentence = row.spans.last().is_some_and(|it| it.content.ends_with('.'));
                    row.extend([if is_sentence { " " } else { gap }.into(), piece]);
                }
                _ => rows.push(piece.into()),
            }
        }
        is_row_closed = part.keeps_its_row && packing != Packing::Words;
    }
    rows
}

/// The first rows, with `more` on the last if that leaves some out.
pub fn clipped(
    mut rows: Vec<Line<'static>>,
    height: u16,
    more: Span<'static>,
) -> Vec<Line<'static>> {
    if rows.len() > height.into() && height > 1 {
        rows[usize::from(height) - 1] = more.into();
    }
    rows.truncate(height.into());
    rows
}
