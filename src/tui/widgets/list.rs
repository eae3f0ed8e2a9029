//! Moving through a list and drawing it. Its only state is the selected index.

use std::ops::Range;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;

use crate::tui::touch::Target;
use crate::tui::{Key, Theme, Tone};

const PAGE: usize = 10;

/// Whether [`moved`] answers to this key.
pub fn is_motion(key: Key) -> bool {
    use Key::{Down, End, Home, PageDown, PageUp, Row, Up};
    matches!(key, Up | Down | PageUp | PageDown | Home | End | Row(_))
}

/// Where `key` takes the selection in a list of `len`. Any other key just keeps it in the list.
pub fn moved(selected: usize, len: usize, key: Key) -> usize {
    let wanted = match key {
        Key::Up => selected.saturating_sub(1),
        Key::Down => selected + 1,
        Key::PageUp => selected.saturating_sub(PAGE),
        Key::PageDown => selected + PAGE,
        Key::Home => 0,
        Key::End => len,
        Key::Row(index) => index,
        _ => selected,
    };
    wanted.min(len.saturating_sub(1))
}

/// The indices to show on `height` rows, with more of what comes than of what has been.
pub fn window(selected: usize, len: usize, height: usize) -> Range<usize> {
    let first = selected.saturating_sub(height / 3).min(len.saturating_sub(height));
    first..len.min(first + height)
}

/// Draws the rows round the selected one, which gets a `>` and a bar. A row starts in column 1.
pub fn view<'a>(
    selected: Option<usize>,
    len: usize,
    row: impl Fn(usize) -> Line<'a>,
    area: Rect,
    buffer: &mut Buffer,
    theme: &Theme,
) {
    let shown = window(selected.unwrap_or(0), len, area.height.into());
    for (index, place) in shown.clone().zip(area.rows()) {
        let is_selected = selected == Some(index);
        let mark = match () {
            () if is_selected => ">",
            () if index == shown.start && index > 0 => "^",
            () if index + 1 == shown.end && shown.end < len => "v",
            () => " ",
        };
        // The first tap marks a row, and the second does what Enter does with it.
        Target::new(place, if is_selected { Key::Enter } else { Key::Row(index) }).offer();
        let mut line = row(index);
        line.spans.insert(0, Span::raw(mark));
        line.render(place, buffer);
        if is_selected {
            buffer.set_style(place, theme.filled(Tone::Accent));
        }
    }
}
