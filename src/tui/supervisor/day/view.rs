//! Draws the routes that are about to be planned.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};

use super::DayPlanner;
use crate::draw::text::{self, pad};
use crate::tui::supervisor::rounds::{self, Round};
use crate::tui::supervisor::{calendar, told};
use crate::tui::widgets::{lines, list, padded, paragraph};
use crate::tui::{Theme, Tone, vehicles};

/// On a narrower screen, the marked route's van is also named under the list.
const WHOLE_VAN_NAMES: u16 = 60;

impl DayPlanner {
    /// What to know about the marked line.
    fn remarks(&self) -> String {
        match (self.refused_file(), self.marked_round()) {
            (Some((_, error)), _) => told(&error.problems),
            (None, Some(round)) if round.is_begun => {
                "Work on it has begun, so it stays as it is.".into()
            }
            (None, round) => round.map(|it| told(&it.origin.notes)).unwrap_or_default(),
        }
    }

    pub(super) fn lay_out(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let wrapped = |text: &str, tone| paragraph(text, tone, padded(area).width.into(), theme);
        let mut remarks = wrapped(&self.remarks(), Tone::Warn);
        if let Some(round) = self.marked_round().filter(|_| area.width < WHOLE_VAN_NAMES) {
            remarks.extend(wrapped(
                &vehicles::described(&round.origin.vehicle, &round.van.name),
                Tone::Quiet,
            ));
        }
        let [top, middle, bottom] = area.layout(&Layout::vertical([
            Constraint::Length(2),
            Constraint::Fill(1),
            Constraint::Length((remarks.len() as u16).min(area.height / 3)),
        ]));
        let names = self.rounds.iter().map(|round| text::width(&round.origin.route));
        let width = names.fold(5, usize::max).min(usize::from(area.width) / 3);
        let heading = format!(" {} Parcels  Van", pad("Route", width));
        let day = self.day.map(|day| format!(" For {}", calendar::named(day))).unwrap_or_default();
        let heads = [theme.span(Tone::Accent, day), theme.span(Tone::Strong, heading)];
        lines(heads.map(Into::into), top, buffer);
        let row = |index: usize| match self.refused.get(index) {
            Some((path, _)) => {
                let name = path.file_name().unwrap_or_default().display();
                theme.span(Tone::Bad, format!("! Refused: {name}")).into()
            }
            None => {
                let round = &self.rounds[index - self.refused.len()];
                let Round { origin, parcels, van, is_begun, is_new_kind } = round;
                let route = pad(&text::safe(&origin.route), width);
                let (tone, remark) = match rounds::sharing_its_vehicle(round, &self.rounds) {
                    _ if *is_begun => (Tone::Quiet, "(begun) ".to_owned()),
                    _ if *is_new_kind => (Tone::Warn, "! columns not accepted; ".to_owned()),
                    Some(other) => (Tone::Warn, format!("! also for {other}: ")),
                    None => (Tone::Plain, String::new()),
                };
                let van = vehicles::described(&origin.vehicle, &van.name);
                let row = format!("{route} {:7}  {remark}{van}", parcels.len());
                theme.span(tone, text::safe(&row)).into()
            }
        };
        let len = self.refused.len() + self.rounds.len();
        list::view(Some(self.selected), len, row, middle, buffer, theme);
        lines(remarks, padded(bottom), buffer);
    }
}
