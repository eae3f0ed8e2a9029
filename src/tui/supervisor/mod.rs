//! The supervisor's screens: the day's board, planning a whole day, and van profiles.

mod actions;
mod board;
mod calendar;
pub mod columns;
mod day;
mod fleet;
mod handing;
mod profiles;
mod record;
mod rounds;
pub mod saving;
mod standing;
mod table;
#[cfg(test)]
mod tests;
mod transfer;
mod van_draft;
mod van_fields;
mod van_form;

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;

use crate::draw::text::capitalised;
pub use board::board;
pub use day::plan_day;
pub use profiles::profiles;

/// Draws lines at the foot of `area`. If they are too many, the first ones show.
fn footnote(rows: Vec<Line<'static>>, area: Rect, buffer: &mut Buffer) {
    let spare = usize::from(area.height).saturating_sub(rows.len());
    super::widgets::lines(std::iter::repeat_n(Line::default(), spare).chain(rows), area, buffer);
}

/// A reader's messages, a line each, without the advice that only suits the command line.
fn told(messages: &[impl ToString]) -> String {
    let line = |message: String| message.split("; ").filter(|it| !it.contains("--")).join("; ");
    messages.iter().map(|message| capitalised(&line(message.to_string()))).join("\n")
}
