//! The loading screen: one step at a time, ticked with Space or a scanner.

mod card;
mod change;
mod commands;
mod driver;
mod following;
mod key_table;
mod limits;
mod lists;
mod panes;
mod picking;
mod printing;
mod scanning;
mod sheet;
mod summary;
#[cfg(test)]
mod tests;
mod ticking;
mod vans;
mod verdict;
mod views;
mod wording;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::widgets::{list, type_into};
use super::{Binding, Context, Key, Message, Next, Outcome, Screen, Theme};
use crate::depot::{Answer, Checklist, Dock, opening, way};
use crate::draw::Sight;
use crate::draw::summary::van_names;
use crate::label::Scan;
use crate::model::{Plan, StepRef, Van, Vehicle};
use crate::solve::Watch;
use crate::store::{Loading, Origin, Store};
pub use change::name as name_of_change;
use commands::Command;
use sheet::Sheet;
use verdict::Verdict;

/// Opens a loading where it stopped, or at its summary if nothing is loaded yet.
pub fn open(loading: Loading) -> Next {
    Next::open(LoadingScreen::new(loading))
}

/// As [`open`], going on in the way that the command line asked for.
pub fn open_as_asked(loading: Loading, context: &Context) -> Outcome {
    let by = context.by.unwrap_or(loading.plan.by());
    Ok(open(way::go_on(&context.store, loading, by, &Watch::default())?))
}

/// Stores a new plan and opens it. If its route is being loaded by another plan, that opens
/// instead, with the offer to go over to this one.
pub fn begin(origin: &Origin, plan: Plan, store: &Store) -> Outcome {
    let (loading, rival) = opening::begin(store, origin, plan)?;
    let question = rival.map(|plan| change::offer_instead(&loading, plan));
    Ok(Next::open(LoadingScreen { question, ..LoadingScreen::new(loading) }))
}

/// Opens a loading that is under way in another profile than `van`, and asks what has happened.
pub fn open_in(loading: Loading, vehicle: Vehicle, van: Van) -> Next {
    let question = Some(change::ask_about_profile(&loading, vehicle, van));
    Next::open(LoadingScreen { question, ..LoadingScreen::new(loading) })
}

struct LoadingScreen {
    dock: Dock,
    /// That of the dock's current van.
    sheet: Sheet,
    /// The step that the checklist marks. `None` once there is nothing more to load.
    cursor: Option<StepRef>,
    /// What holds the card until the next key or scan.
    verdict: Option<Verdict>,
    search: Search,
    /// The last scan, if it matched nothing or only what a loader has taught.
    unmatched: Option<String>,
    pane: Pane,
    /// The kind of view that was asked for, instead of the one that shows each step best.
    sight: Option<Sight>,
    /// How often it was asked for again, which goes on to the other shelves or layers.
    views_turned: usize,
    /// The last parcel came by a scan, so a tick without one is likely a slip.
    is_scanning: bool,
    /// The marked parcel was looked up by what is left of its label, so the loader holds it.
    is_in_hand: bool,
    /// The loader has said so, and is led through the piles.
    is_belt_empty: bool,
    /// Asked first, if the route was opened with another plan or profile than it is loaded by.
    question: Option<Next>,
    /// It has not been on top yet.
    is_new: bool,
    shows_summary_first: bool,
    has_printer: bool,
}

/// The scan line, and what its text finds.
#[derive(Default)]
struct Search {
    typed: String,
    /// The line in the list of finds that the arrows have marked.
    marked: Option<usize>,
}

/// What shares the screen with the card, or replaces it on a small one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Pane {
    Step,
    Picture,
    Checklist,
    Aside,
}

impl LoadingScreen {
    fn new(loading: Loading) -> Self {
        let shows_summary_first = loading.ticks.is_empty() && loading.to_unload.is_empty();
        let dock = Dock::new(loading);
        Self {
            cursor: dock.current().resumption(),
            is_belt_empty: dock.current().loading().is_belt_empty,
            sheet: Sheet::new(dock.current(), None),
            dock,
            verdict: None,
            search: Search::default(),
            unmatched: None,
            pane: Pane::Step,
            sight: None,
            views_turned: 0,
            is_scanning: false,
            is_in_hand: false,
            question: None,
            is_new: true,
            shows_summary_first,
            has_printer: false,
        }
    }

    fn checklist(&self) -> &Checklist {
        self.dock.current()
    }

    /// The step whose place is on the card.
    fn shown(&self) -> Option<StepRef> {
        match &self.verdict {
            None => self.cursor.filter(|_| !self.is_unloading()),
            Some(Verdict::Scanned(_, Answer::Aside { .. }) | Verdict::Unticked(_)) => None,
            Some(verdict) => self.checklist().step(verdict.parcel()?),
        }
    }

    /// The index of the parcel on the card.
    fn subject(&self) -> Option<usize> {
        if let Some(verdict) = &self.verdict {
            return verdict.parcel();
        }
        // Of a block of like boxes, the last leaves no hole if it is missing.
        let last = self.sheet.row(self.shown()?).steps().last()?;
        Some(self.checklist().plan().step(last).parcel)
    }

    fn shows_what_never_came(&self) -> bool {
        let is_idle = self.verdict.is_none() && self.cursor.is_none() && !self.is_unloading();
        self.is_belt_empty && is_idle && !self.checklist().loading().is_finished()
    }

    /// The load that the views and the packing list show.
    fn load(&self) -> usize {
        let last = self.checklist().plan().loads.len().saturating_sub(1);
        self.shown().or(self.cursor).map_or(last, |at| at.load)
    }

    fn is_unloading(&self) -> bool {
        !self.checklist().loading().to_unload.is_empty()
    }

    fn go_to(&mut self, step: Option<StepRef>) {
        (self.cursor, self.verdict, self.views_turned, self.is_in_hand) = (step, None, 0, false);
    }

    fn press(&mut self, key: Key, context: &mut Context) -> Next {
        let is_typing = !self.search.typed.is_empty();
        match key {
            Key::Char(letter) => {
                type_into(&mut self.search.typed, letter);
                self.search.marked = None;
            }
            Key::Backspace => {
                self.search.typed.pop();
                self.search.marked = None;
            }
            Key::Enter | Key::Tab if is_typing => return self.end_line(context),
            _ if list::is_motion(key) => {
                if is_typing {
                    let len = self.checklist().find(&self.search.typed).len();
                    self.search.marked =
                        Some(list::moved(self.search.marked.unwrap_or(0), len, key));
                } else if !matches!(key, Key::Row(_)) || self.lists_steps() {
                    self.move_cursor(key);
                }
            }
            _ => {}
        }
        Next::Stay
    }

    fn move_cursor(&mut self, key: Key) {
        let (aside, rows) = (self.checklist().piled(), &self.sheet.rows);
        let step = if self.pane == Pane::Aside && !aside.is_empty() {
            let index = aside.iter().position(|it| Some(it.at) == self.cursor);
            let unmarked = if let Key::Row(tapped) = key { tapped.min(aside.len() - 1) } else { 0 };
            Some(aside[index.map_or(unmarked, |index| list::moved(index, aside.len(), key))].at)
        } else {
            // Once nothing more can be loaded, the card that says so stands after the last row.
            let len = rows.len() + usize::from(self.resumption().is_none());
            let index = self.cursor.map_or(rows.len(), |at| self.sheet.row_index(at));
            // The list on screen starts at the first row of its load.
            let first = rows.partition_point(|row| row.load < self.load());
            let key = if let Key::Row(tapped) = key { Key::Row(first + tapped) } else { key };
            rows.get(list::moved(index, len, key)).map(|row| row.step(self.checklist()))
        };
        self.go_to(step);
    }
}

impl Screen for LoadingScreen {
    type Command = Command;

    fn title(&self) -> String {
        let loading = self.checklist().loading();
        let van = vans::numbered(loading).map(|van| van + ", ").unwrap_or_default();
        format!("{van}{}, {}", loading.route, van_names(&loading.plan))
    }

    fn keys(&self) -> Vec<Binding<Command>> {
        self.key_table()
    }

    fn update(&mut self, message: Message<Command>, context: &mut Context) -> Outcome {
        self.has_printer = context.printer.is_some();
        match message {
            Message::Command(command) => self.obey(command, context),
            Message::Key(key) => Ok(self.press(key, context)),
            Message::Refresh => self.refresh(context),
        }
    }

    fn view(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        self.lay_out(area, buffer, theme);
    }

    fn progress(&self) -> Option<(usize, usize)> {
        let loading = self.checklist().loading();
        Some((loading.ticks.len(), loading.step_count()))
    }

    fn takes_text(&self) -> bool {
        true
    }

    fn knows_label(&self, text: &str) -> bool {
        !self.dock.candidates(&Scan::new(text)).is_empty() || self.dock.objection_in(text).is_some()
    }
}
