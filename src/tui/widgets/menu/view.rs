//! Lays a menu out in pages, with no choice cut short.

use std::ops::Range;

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::text::Line;
use ratatui::widgets::Widget;

use super::Menu;
use crate::draw::text;
use crate::language::say;
use crate::tui::Key;
use crate::tui::touch::Target;
use crate::tui::widgets::{lines, padded, typed_line, wrap};
use crate::tui::{Theme, Tone};

/// A few letters of a detail say nothing.
const SHORTEST_DETAIL: usize = 14;
/// What a long preface must leave for the choices.
const LEAST_LIST_ROWS: u16 = 3;

impl<Answer> Menu<Answer> {
    pub(super) fn columns(&self, index: usize) -> (&str, &str) {
        let label = &self.choices[index].0;
        label.split_once('\t').unwrap_or((label, ""))
    }

    fn digits(&self) -> usize {
        self.numbers.iter().copied().fold(self.choices.len(), usize::max).to_string().len()
    }

    /// The columns after a choice's number.
    fn room(&self, area: Rect) -> usize {
        usize::from(area.width).saturating_sub(self.digits() + 2)
    }

    /// The rows of the preface, and the areas for it and for the choices.
    fn parts(&self, area: Rect) -> (Vec<String>, [Rect; 2]) {
        let mut preface = wrap(&self.preface, padded(area).width.into());
        let needed: usize = (0..self.choices.len()).map(|it| self.label(it, area).len()).sum();
        if usize::from(area.height) > preface.len() + needed + 3 {
            preface.extend((!preface.is_empty()).then(String::new));
            preface.insert(0, String::new());
        }
        let height = (preface.len() as u16).min(area.height.saturating_sub(LEAST_LIST_ROWS));
        (preface, area.layout(&Layout::vertical([Length(height), Fill(1)])))
    }

    fn label(&self, index: usize, area: Rect) -> Vec<String> {
        text::wrap(&text::safe(self.columns(index).0), self.room(area))
    }

    /// The choices on each page. Unless all fit on one, a row is kept to say that there are more.
    fn pages(&self, list: Rect) -> Vec<Range<usize>> {
        let heights: Vec<usize> =
            (0..self.choices.len()).map(|index| self.label(index, list).len()).collect();
        let is_long = heights.iter().sum::<usize>() > list.height.into();
        let rows = usize::from(list.height).saturating_sub(is_long.into());
        let (mut pages, mut start, mut used) = (Vec::new(), 0, 0);
        for (index, height) in heights.iter().enumerate() {
            if used > 0 && used + height > rows {
                pages.push(start..index);
                (start, used) = (index, 0);
            }
            used += height;
        }
        pages.push(start..heights.len());
        pages
    }

    fn page_index(&self, pages: &[Range<usize>]) -> usize {
        pages.iter().position(|page| page.contains(&self.selected.unwrap_or(0))).unwrap_or(0)
    }

    /// The first choice of the next page, or of the one before. With one page, it is the next line.
    pub(super) fn turned_page(&self, is_forward: bool, area: Rect) -> usize {
        let mut pages = self.pages(self.parts(area).1[1]);
        if pages.len() == 1 && !self.choices.is_empty() {
            pages = (0..self.choices.len()).map(|index| index..index + 1).collect();
        }
        let by = if is_forward { 1 } else { pages.len() - 1 };
        pages[(self.page_index(&pages) + by) % pages.len()].start
    }

    pub(super) fn draw(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let (preface, [top, list]) = self.parts(area);
        lines(preface.into_iter().map(Line::from), padded(top), buffer);
        let (len, digits) = (self.choices.len(), self.digits());
        let widest = (0..len).map(|index| text::width(self.columns(index).0)).max().unwrap_or(0);
        let longest = (0..len).map(|index| text::width(self.columns(index).1)).max().unwrap_or(0);
        let spare = self.room(area).saturating_sub(widest + 2);
        let spare = if spare >= longest.min(SHORTEST_DETAIL) { spare } else { 0 };
        let pages = self.pages(list);
        let page = pages[self.page_index(&pages)].clone();
        let mut rows = list.rows();
        for index in page.clone() {
            let is_selected = self.selected == Some(index);
            let mut start = format!(
                "{}{:digits$} ",
                if is_selected { '>' } else { ' ' },
                self.number_of(index)
            );
            for (label, row) in self.label(index, area).into_iter().zip(&mut rows) {
                let spans = vec![
                    theme.span(Tone::Strong, std::mem::replace(&mut start, " ".repeat(digits + 2))),
                    text::pad(&label, widest + 2).into(),
                    theme.span(Tone::Quiet, text::cut(self.columns(index).1, spare)),
                ];
                Line::from(spans).render(row, buffer);
                Target {
                    area: row,
                    key: Key::Row(index),
                    is_guarded: self.guarded.contains(&index),
                }
                .offer();
                if is_selected {
                    buffer.set_style(row, theme.filled(Tone::Accent));
                }
            }
        }
        let rest = rows.reduce(Rect::union).unwrap_or_default();
        if pages.len() > 1 {
            Target::new(rest, Key::PageDown).offer();
        }
        lines(self.footer(len - page.end, spare, rest, theme), rest, buffer);
    }

    /// What is typed, how many more there are, and the marked choice's detail if that is longer
    /// than the columns `beside` it.
    fn footer(&self, more: usize, beside: usize, area: Rect, theme: &Theme) -> Vec<Line<'static>> {
        let (mut rows, width) = (Vec::new(), usize::from(area.width).saturating_sub(1));
        if !self.typed.is_empty() {
            let prompt = format!("{} ", say!("menu-number"));
            let typed = typed_line(&self.typed, width.saturating_sub(text::width(&prompt)));
            rows.push((Tone::Plain, prompt + &typed));
        } else if more > 0 {
            rows.push((Tone::Accent, say!("more-lines", count = more)));
        }
        let marked = self.selected.filter(|&index| index < self.choices.len());
        let detail =
            marked.map(|index| self.columns(index).1).filter(|it| text::width(it) > beside);
        let detail = wrap(detail.unwrap_or_default(), width);
        if rows.len() + detail.len() <= area.height.into() {
            rows.extend(detail.into_iter().map(|line| (Tone::Quiet, line)));
        }
        rows.into_iter().map(|(tone, row)| theme.span(tone, format!(" {row}")).into()).collect()
    }
}
