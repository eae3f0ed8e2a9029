//! Which picture is shown, and the row of names by which it is chosen.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::text::{Line, Span};

use super::panes::titled;
use super::{LoadingScreen, Pane, Verdict};
use crate::draw::text::{self, capitalised};
use crate::draw::view::{self, Status};
use crate::draw::words::Vessel;
use crate::draw::{Angle, Drawing, Sight, View};
use crate::language::say;
use crate::model::StepRef;
use crate::tui::chrome::is_small;
use crate::tui::touch::Target;
use crate::tui::widgets::{lines, picture};
use crate::tui::{Key, Theme, Tone};

/// With room for both, a wall has the whole load from the side under it.
const LEAST_WALL_HEIGHT: u16 = 15;
const SIDE_VIEW_HEIGHT: u16 = 11;

/// In the order of their names, each with its key.
pub const SIGHTS: [(Sight, Key); 4] = [
    (Sight::Front, Key::BackTab),
    (Sight::Shelf, Key::Right),
    (Sight::Layer, Key::Left),
    (Sight::Whole, Key::Tab),
];

/// Draws a view in the middle of the area.
pub fn draw(
    drawing: &Drawing,
    view: &View,
    status: impl Fn(usize) -> Status,
    area: Rect,
    buffer: &mut Buffer,
    theme: &Theme,
) {
    let drawn =
        view::render(drawing, view, area.width.into(), area.height.into(), theme.ascii, status);
    let rows = picture(&drawn, theme);
    let margin =
        area.width.saturating_sub(rows.iter().map(Line::width).max().unwrap_or(0) as u16) / 2;
    lines(rows, Rect { x: area.x + margin, width: area.width - margin, ..area }, buffer);
}

impl LoadingScreen {
    pub(super) fn name_of(&self, sight: Sight) -> &'static str {
        match sight {
            Sight::Front => say!("sight-front"),
            Sight::Shelf => say!("sight-shelf"),
            Sight::Layer if self.sheet.drawing.has_walls(self.load()) => say!("sight-above"),
            Sight::Layer => say!("sight-layer"),
            Sight::Whole => Vessel::of(self.checklist().plan(), self.load()).noun(),
        }
    }

    /// The indices of this load's views of one kind, with that of the step on the card first.
    pub(super) fn views_in(&self, sight: Sight) -> Vec<usize> {
        let step = self.shown().or(self.cursor).map(|at| at.step);
        match self.checklist().plan().loads.is_empty() {
            true => Vec::new(),
            false => self.sheet.drawing.views_in_sight(self.load(), sight, step),
        }
    }

    /// The view that was asked for, or else the one that shows the card's place best.
    fn view_index(&self) -> Option<usize> {
        let whole = self.views_in(Sight::Whole).first().copied();
        // A shelf under a card that gives no place would pass for one.
        let Some(at) = self.shown().or(self.cursor.filter(|_| self.pane == Pane::Picture)) else {
            let asked =
                self.sight.filter(|_| self.verdict.is_none()).map(|sight| self.views_in(sight));
            return asked
                .and_then(|views| views.into_iter().cycle().nth(self.views_turned))
                .or(whole);
        };
        let (drawing, mut asked) =
            (&self.sheet.drawing, self.sight.map(|sight| self.views_in(sight)).unwrap_or_default());
        let step = drawing.tote_of(at).unwrap_or(at).step;
        let has_it =
            asked.first().is_some_and(|&index| drawing.views(at.load)[index].steps.contains(&step));
        if !has_it {
            asked.insert(0, drawing.view_of(at));
        }
        asked.into_iter().cycle().nth(self.views_turned)
    }

    fn open_sight(&self, area: Rect) -> Option<Sight> {
        let shows_a_picture =
            self.pane == Pane::Picture || self.pane == Pane::Step && !is_small(area);
        let index = self.view_index().filter(|_| shows_a_picture)?;
        Some(self.sheet.drawing.sight_of(self.load(), index))
    }

    /// Asked for again, it goes on to the next shelf or layer. From the whole load it goes on to
    /// the lists, and from there back to the start.
    pub(super) fn look_at(&mut self, sight: Sight, area: Rect) {
        let (open, has_piles) = (self.open_sight(area), !self.checklist().piled().is_empty());
        match self.pane {
            _ if sight != Sight::Whole && open.is_some() && self.sight == Some(sight) => {
                self.views_turned += 1
            }
            Pane::Checklist if sight == Sight::Whole && has_piles => self.show(Pane::Aside),
            Pane::Checklist | Pane::Aside if sight == Sight::Whole => {
                self.sight = None;
                self.show(Pane::Step);
            }
            _ if sight == Sight::Whole && open == Some(sight) => self.show(Pane::Checklist),
            _ => {
                self.sight = Some(sight);
                self.show(Pane::Picture);
                self.views_turned = usize::from(self.open_sight(area) != Some(sight));
            }
        }
    }

    pub(super) fn picture(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let Some(index) = self.view_index() else { return };
        let (drawing, load) = (&self.sheet.drawing, self.load());
        let (view, open) = (&drawing.views(load)[index], drawing.sight_of(load, index));
        let [names, mut area] = area.layout(&Layout::vertical([Length(1), Fill(1)]));
        self.sight_names(open, names, buffer, theme);
        if open != Sight::Whole {
            area = titled(view, area, buffer, theme);
        }
        let current = match (&self.verdict, self.shown()) {
            (Some(Verdict::TotesFirst(_)), _) => {
                self.checklist().empty_totes().iter().map(|at| at.step).collect()
            }
            (Some(_), Some(at)) => vec![at.step],
            (None, Some(at)) => (at.step..self.sheet.row(at).steps.end).collect(),
            (_, None) => Vec::new(),
        };
        let status = |step| match self.checklist().is_aboard(StepRef { load, step }) {
            _ if current.contains(&step) => Status::Current,
            true => Status::Loaded,
            false => Status::ToCome,
        };
        if view.angle == Angle::Door && area.height >= LEAST_WALL_HEIGHT + SIDE_VIEW_HEIGHT {
            let side;
            [area, side] = area.layout(&Layout::vertical([Fill(1), Length(SIDE_VIEW_HEIGHT)]));
            let whole = &drawing.views(load)[0];
            draw(drawing, whole, status, titled(whole, side, buffer, theme), buffer, theme);
        }
        draw(drawing, view, status, area, buffer, theme);
    }

    /// The open one is in brackets, so that it shows without colour too.
    fn sight_names(&self, open: Sight, row: Rect, buffer: &mut Buffer, theme: &Theme) {
        let mut offered: Vec<_> =
            SIGHTS.into_iter().filter(|&(sight, _)| !self.views_in(sight).is_empty()).collect();
        let needed = |offered: &[(Sight, Key)]| -> usize {
            offered.iter().map(|&(sight, _)| text::width(self.name_of(sight)) + 2).sum()
        };
        while needed(&offered) > row.width.into()
            && let Some(least) = offered.iter().position(|&(sight, _)| sight != open)
        {
            offered.remove(least);
        }
        let gap = u16::from(needed(&offered) + offered.len() <= row.width.into());
        let mut x = row.x + gap;
        for (sight, key) in offered {
            let name = capitalised(self.name_of(sight));
            let span = match sight == open {
                true => Span::styled(format!("[{name}]"), theme.filled(Tone::Accent)),
                false => theme.span(Tone::Plain, format!(" {name} ")),
            };
            let area = Rect { x, width: span.width() as u16, ..row }.intersection(row);
            lines([span.into()], area, buffer);
            Target::new(area, key).offer();
            x = area.right() + gap;
        }
    }
}
