//! Shares the screen between the card, the pictures and the lists.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::text::Line;
use ratatui::widgets::{Borders, Widget};

use super::card::{self, Card};
use super::{LoadingScreen, Pane, Verdict, limits};
use crate::depot::Answer;
use crate::draw::{View, text};
use crate::language::say;
use crate::model::Goal;
use crate::tui::chrome::is_small;
use crate::tui::touch::Target;
use crate::tui::widgets::{clauses, typed_line};
use crate::tui::{Key, Theme, Tone};

/// With room for large signs over the words.
const SMALL_CARD_HEIGHT: u16 = 16;
/// A list's title, and five rows.
const LEAST_LIST_HEIGHT: u16 = 6;

/// Draws a titled rule, and returns the area under it.
pub fn section(title: &str, area: Rect, buffer: &mut Buffer, theme: &Theme) -> Rect {
    let room = usize::from(area.width).saturating_sub(2);
    let title = text::cut(clauses(title, room), room);
    let rule = theme.frame(&title).borders(Borders::TOP);
    let inner = rule.inner(area);
    rule.render(area, buffer);
    inner
}

/// As [`section`], with the title of a picture.
pub fn titled(view: &View, area: Rect, buffer: &mut Buffer, theme: &Theme) -> Rect {
    let fits = text::width(&view.title) + 2 <= area.width.into();
    section(if fits { &view.title } else { &view.short_title }, area, buffer, theme)
}

/// Draws a card at the top, and returns the area under it. On a handheld that is mostly none.
pub fn card_on_top(card: &Card, area: Rect, buffer: &mut Buffer, theme: &Theme) -> Rect {
    let most = area.height.saturating_sub(LEAST_LIST_HEIGHT);
    let height = match is_small(Rect { height: area.height + 1, ..area }) {
        true if most >= SMALL_CARD_HEIGHT => SMALL_CARD_HEIGHT,
        true => area.height,
        false => card.height(area.width, most.max(card::USUAL_HEIGHT), theme),
    };
    let [top, rest] = area.layout(&Layout::vertical([Length(height), Fill(1)]));
    card.view(top, buffer, theme);
    rest
}

/// A column for a list, and the rest for a picture.
pub fn list_and_picture(area: Rect) -> [Rect; 2] {
    let list_width = Length((area.width / 3).clamp(22, 64));
    area.layout(&Layout::horizontal([list_width, Fill(1)]).spacing(1))
}

impl LoadingScreen {
    pub(super) fn shows_the_card(&self, area: Rect) -> bool {
        self.pane == Pane::Step || !is_small(area)
    }

    /// Whether the list on screen is one whose rows the cursor can go to.
    pub(super) fn lists_steps(&self) -> bool {
        let lists_piles = matches!(self.verdict, Some(Verdict::Scanned(_, Answer::Aside { .. })));
        !(self.is_unloading()
            || self.shows_what_never_came()
            || lists_piles && self.pane == Pane::Step)
    }

    /// Whether the loader can see which parcel Space would tick.
    pub(super) fn shows_the_cursor(&self, area: Rect) -> bool {
        let is_listed = match self.pane {
            Pane::Aside => self.cursor.is_some_and(|at| self.checklist().pile_of(at).is_some()),
            _ => true,
        };
        is_listed || self.shows_the_card(area)
    }

    pub(super) fn lay_out(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let is_typing = !self.search.typed.is_empty();
        let has_line = !is_small(area) || is_typing;
        let [mut main, line] = area.layout(&Layout::vertical([Fill(1), Length(has_line.into())]));
        self.scan_line(line, buffer, theme);
        if !is_small(area) || self.pane == Pane::Step && !is_typing {
            // On a handheld, a tap on the card is the way to the pictures.
            let rest = card_on_top(&self.card(), main, buffer, theme);
            let on_card = Rect { height: main.height - rest.height, ..main };
            Target::new(on_card, if is_small(area) { Key::Tab } else { Key::Delete }).offer();
            main = rest;
        }
        let is_just_piled = matches!(self.verdict, Some(Verdict::Scanned(_, Answer::Aside { .. })));
        match self.pane {
            _ if is_typing => self.finds(main, buffer, theme),
            _ if self.is_unloading() => self.unload_list(main, buffer, theme),
            Pane::Step | Pane::Checklist if self.shows_what_never_came() => {
                self.unseen_list(main, buffer, theme);
            }
            Pane::Step if is_just_piled => self.aside_list(main, buffer, theme),
            Pane::Aside => self.aside_list(main, buffer, theme),
            Pane::Picture if is_small(area) => self.picture(main, buffer, theme),
            Pane::Step | Pane::Picture if !is_small(area) => {
                self.rows_and_picture(main, buffer, theme)
            }
            Pane::Step | Pane::Picture | Pane::Checklist => self.rows(main, buffer, theme),
        }
    }

    /// A trailer is long and thin, so it gets the whole width, with its axle loads beside the list.
    fn rows_and_picture(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let plan = self.checklist().plan();
        let [mut list, mut picture] = list_and_picture(area);
        if plan.goal == Goal::Trucks {
            let (rest, beside);
            [picture, rest] = area.layout(&Layout::vertical([
                Fill(1),
                Length(LEAST_LIST_HEIGHT.max(area.height / 3)),
            ]));
            [list, beside] = rest.layout(&Layout::horizontal([Fill(2), Fill(3)]).spacing(1));
            limits::view(plan, self.load(), beside, buffer, theme);
        }
        self.rows(list, buffer, theme);
        self.picture(picture, buffer, theme);
    }

    fn scan_line(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let (width, typed) = (usize::from(area.width), &self.search.typed);
        let prompt = if width < 60 { ">".into() } else { format!(" {} ", say!("line-prompt")) };
        let typed_line = typed_line(typed, width.saturating_sub(text::width(&prompt)));
        let line = vec![theme.span(Tone::Quiet, prompt), theme.span(Tone::Strong, typed_line)];
        Line::from(line).render(area, buffer);
        // While something has to come out, no pile is called, so none is told of.
        if !typed.is_empty() || self.checklist().piled().is_empty() || self.is_unloading() {
            return;
        }
        let tone = if self.checklist().called().is_empty() { Tone::Quiet } else { Tone::Good };
        let status = self.state_of_piles() + " ";
        Line::from(theme.span(tone, status)).right_aligned().render(area, buffer);
    }
}
