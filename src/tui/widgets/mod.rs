//! Dialogs and pieces that screens share.

mod fields;
mod file_picker;
mod form;
mod job;
pub mod list;
mod menu;
mod page;
mod proposal;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;
use ratatui::widgets::Widget;

pub use fields::{Field, Fields};
pub use file_picker::{FilePicker, last_folder};
pub use form::{Form, Mistake};
pub use job::Job;
pub use menu::Menu;
pub use page::Page;
pub use proposal::Proposal;

use super::{Theme, Tone};
use crate::draw::text;
use crate::draw::view::{Picture, Role};

/// Breaks text into lines of at most `width` cells.
pub fn wrap(text: &str, width: usize) -> Vec<String> {
    text.lines().flat_map(|line| text::wrap(&text::safe(line), width)).collect()
}

/// A title without as many of its last clauses as it takes to fit. The first always stays.
pub fn clauses(mut title: &str, width: usize) -> &str {
    while let Some((start, _)) = title.rsplit_once(", ").filter(|_| text::width(title) > width) {
        title = start;
    }
    title
}

/// Text in one tone, wrapped.
pub fn paragraph(text: &str, tone: Tone, width: usize, theme: &Theme) -> Vec<Line<'static>> {
    wrap(text, width).into_iter().map(|line| theme.span(tone, line).into()).collect()
}

/// Draws one line on each row, as far as there are rows.
pub fn lines<'a>(lines: impl IntoIterator<Item = Line<'a>>, area: Rect, buffer: &mut Buffer) {
    lines.into_iter().zip(area.rows()).for_each(|(line, row)| line.render(row, buffer));
}

/// Covers `area` with a filled bar that holds these lines.
pub fn banner(text: &[String], style: Style, area: Rect, buffer: &mut Buffer) {
    area.positions().for_each(|position| buffer[position].reset());
    buffer.set_style(area, style);
    lines(text.iter().map(|line| format!(" {line}").into()), area, buffer);
}

/// The area less one column on each side, unless it is too narrow to spare them.
pub fn padded(area: Rect) -> Rect {
    if area.width < 40 { area } else { Rect { x: area.x + 1, width: area.width - 2, ..area } }
}

/// A line being typed, with its cursor. If it is too long, its end shows.
pub fn typed_line(typed: &str, width: usize) -> String {
    text::cut_start(&format!("{typed}_"), width)
}

/// A picture, styled by what each part is.
pub fn picture(picture: &Picture, theme: &Theme) -> Vec<Line<'static>> {
    let tone = |role| match role {
        Role::Plain | Role::Wall => Tone::Plain,
        Role::Fixture | Role::ToCome | Role::Loaded => Tone::Quiet,
        Role::Current => Tone::Accent,
        Role::Filled => Tone::Good,
    };
    let rows = picture.rows().into_iter();
    rows.map(|row| row.into_iter().map(|it| theme.span(tone(it.role), it.text)).collect()).collect()
}

/// Adds a character to a line being typed, up to a length that only a stuck key reaches.
pub fn type_into(line: &mut String, letter: char) {
    if line.len() < 1000 {
        line.push(letter);
    }
}
