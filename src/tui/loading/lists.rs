//! The checklist, the piles, what never came, the unload steps and what typed text finds.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::LoadingScreen;
use super::panes::section;
use super::sheet::Row;
use crate::depot::Piled;
use crate::draw::text;
use crate::draw::words;
use crate::language::say;
use crate::model::{Parcel, StepRef};
use crate::tui::widgets::{lines, list, paragraph};
use crate::tui::{Theme, Tone};

/// One line of any of the lists.
struct Entry<'a> {
    tone: Tone,
    mark: String,
    number: Option<usize>,
    name: &'a str,
    parcel: Option<&'a Parcel>,
    zone: String,
    /// Shown in place of the address.
    remark: Option<String>,
}

impl LoadingScreen {
    pub(super) fn rows(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        // A mark on the next step would contradict a card that still shows the scanned parcel.
        let (checklist, marked, load) =
            (self.checklist(), self.shown().or(self.cursor), self.load());
        let first = self.sheet.rows.partition_point(|row| row.load < load);
        let rows = &self.sheet.rows[first..self.sheet.rows.partition_point(|row| row.load <= load)];
        let title = if checklist.plan().loads.len() > 1 {
            let steps = || rows.iter().flat_map(Row::steps);
            let done = steps().filter(|&at| checklist.is_aboard(at)).count();
            let done = say!("count-of", part = done, all = steps().count());
            format!("{}: {done}", self.sheet.drawing.load_name(load))
        } else {
            say!("list-checklist").into()
        };
        let area = section(&title, area, buffer, theme);
        let is_narrow = area.width < 70;
        let entry = |index: usize| {
            let (row, at) = (&rows[index], rows[index].step(checklist));
            // The shape of a block is on the card, so a narrow list does without.
            let name = if is_narrow { &row.brief } else { &row.text };
            let mut entry = Entry { number: Some(row.steps.start + 1), name, ..self.entry(at) };
            if at != row.first() {
                entry.mark = "[/]".into();
            }
            entry
        };
        let selected = marked.map(|at| self.sheet.row_index(at) - first);
        self.list(selected.or(rows.len().checked_sub(1)), rows.len(), entry, area, buffer, theme);
    }

    pub(super) fn aside_list(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let (checklist, aside) = (self.checklist(), self.checklist().piled());
        let title = self.state_of_piles();
        let area = section(&title, area, buffer, theme);
        let digits = aside.iter().map(|it| it.pile.to_string().len()).max().unwrap_or(1);
        let noun = if area.width < 44 { "#".into() } else { format!("{} ", say!("list-pile")) };
        let states = [say!("list-ready"), say!("list-waits")];
        let state_width = states.map(text::width).into_iter().max().unwrap_or(0);
        let entry = |index: usize| {
            let Piled { at, pile, is_ready } = aside[index];
            let (tone, state, remark) = match is_ready {
                true => (Tone::Good, states[0], words::measures(checklist.parcel(at))),
                false => (Tone::Quiet, states[1], self.waits(at)),
            };
            let mark = format!("{noun}{pile:<digits$} {state:state_width$}");
            Entry { tone, mark, remark: Some(remark), number: None, ..self.entry(at) }
        };
        let selected = aside.iter().position(|it| Some(it.at) == self.cursor);
        self.list(selected, aside.len(), entry, area, buffer, theme);
    }

    /// `3 set aside, 1 ready`.
    pub(super) fn state_of_piles(&self) -> String {
        let (aside, ready) = (self.checklist().piled(), self.checklist().called());
        say!("list-piles", aside = aside.len(), ready = ready.len())
    }

    pub(super) fn unseen_list(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let unseen = self.checklist().unseen();
        let area = section(say!("list-never-came"), area, buffer, theme);
        let entry = |index: usize| Entry { number: None, ..self.entry(unseen[index]) };
        self.list(None, unseen.len(), entry, area, buffer, theme);
    }

    pub(super) fn unload_list(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let ticks = &self.checklist().loading().to_unload;
        let area = section(say!("list-take-out"), area, buffer, theme);
        let entry = |index: usize| Entry {
            tone: Tone::Plain,
            mark: "-".into(),
            number: Some(index + 1),
            name: &ticks[index].parcel,
            parcel: self.checklist().plan().parcels.iter().find(|it| it.id == ticks[index].parcel),
            zone: ticks[index].zone.clone(),
            remark: None,
        };
        self.list(Some(0), ticks.len(), entry, area, buffer, theme);
    }

    pub(super) fn finds(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let hits = self.checklist().find(&self.search.typed);
        let area =
            section(&say!("list-found", parcels = words::parcels(hits.len())), area, buffer, theme);
        if hits.is_empty() {
            let advice = say!("list-found-advice");
            return lines(paragraph(advice, Tone::Quiet, area.width.into(), theme), area, buffer);
        }
        let entry = |index: usize| {
            let parcel = &self.checklist().plan().parcels[hits[index]];
            let left_behind = || Entry {
                tone: Tone::Warn,
                mark: "[-]".into(),
                number: None,
                name: &parcel.id,
                parcel: Some(parcel),
                zone: String::new(),
                remark: Some(say!("fact-left-behind").to_lowercase()),
            };
            self.checklist().step(hits[index]).map_or_else(left_behind, |at| self.entry(at))
        };
        self.list(self.search.marked.or(Some(0)), hits.len(), entry, area, buffer, theme);
    }

    fn entry(&self, at: StepRef) -> Entry<'_> {
        let parcel = self.checklist().parcel(at);
        let (tone, mark) = match self.checklist().is_aboard(at) {
            true => (Tone::Quiet, "[x]"),
            false if self.checklist().pile_of(at).is_some() => (Tone::Warn, "[a]"),
            false => (Tone::Plain, "[ ]"),
        };
        let zone = self.sheet.drawing.code_of(at);
        let remark = parcel
            .is_tote()
            .then(|| format!("{}, {}", self.sheet.name(at), self.sheet.stops_of(at)));
        let number = Some(at.step + 1);
        let mark = mark.into();
        Entry { tone, mark, number, name: &parcel.id, parcel: Some(parcel), zone, remark }
    }

    /// Columns give way from the least needed: the address, the step number, the stop.
    fn list<'a>(
        &self,
        selected: Option<usize>,
        len: usize,
        entry: impl Fn(usize) -> Entry<'a>,
        area: Rect,
        buffer: &mut Buffer,
        theme: &Theme,
    ) {
        let shown = list::window(selected.unwrap_or(0), len, area.height.into());
        let entries: Vec<Entry> = shown.clone().map(entry).collect();
        let widest = entries.iter().map(|entry| text::width(entry.name)).max().unwrap_or(0);
        let width = usize::from(area.width).saturating_sub(1);
        let digits = self.checklist().loading().step_count().to_string().len();
        let has_number = entries.iter().any(|it| it.number.is_some()) && width >= 44;
        let has_stops = self.sheet.drawing.has_stops();
        let start_width = entries.first().map_or(0, |entry| text::width(&entry.mark));
        let spare = width.saturating_sub(start_width + widest.min(9) + 5);
        let stop_width = text::width(&say!("stop", number = 100));
        let line = |index: usize| {
            let entry = &entries[index - shown.start];
            let number = entry.number.map(|number| number.to_string()).unwrap_or_default();
            let number = if has_number { format!(" {number:>digits$} ") } else { String::new() };
            let stop = entry.parcel.map(|it| it.stop.to_string()).unwrap_or_default();
            let stop = match spare {
                _ if has_stops && spare + 9 >= stop_width + 3 + widest.clamp(9, 20) => {
                    let stop = entry.parcel.map(|_| say!("stop", number = stop));
                    format!("  {:stop_width$}", stop.unwrap_or_default())
                }
                4.. if has_stops => format!(" {stop:>3}"),
                _ => String::new(),
            };
            let (start, end) =
                (format!("{}{number} ", entry.mark), format!("{stop} {:>3}", entry.zone));
            let room = width.saturating_sub(text::width(&start) + text::width(&end));
            let name = text::safe(entry.name);
            let is_block = entry.parcel.is_some_and(|parcel| parcel.id != entry.name);
            let name = if is_block { name } else { text::cut_start(&name, room) };
            let name = text::pad(&name, room.min(widest));
            let remark = entry.remark.as_ref().or(entry.parcel.map(|parcel| &parcel.address));
            let room = room.saturating_sub(widest + 3);
            let is_worth = |it: &&String| room >= if width < 60 { text::width(it) } else { 10 };
            let remark = remark.filter(is_worth).map(|it| text::cut(&text::safe(it), room));
            Line::from(vec![
                theme.span(entry.tone, start + &name + &end),
                theme.span(Tone::Quiet, format!("   {}", remark.unwrap_or_default())),
            ])
        };
        list::view(selected, len, line, area, buffer, theme);
    }
}
