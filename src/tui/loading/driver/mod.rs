//! The driver's view: a stop with all its parcels, where they are, and what to move first.

mod view;
mod wording;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::key_table::clearing;
use super::sheet::Sheet;
use crate::depot::Checklist;
use crate::draw::round::{self, Call, Take};
use crate::label::Scan;
use crate::language::say;
use crate::model::StepRef;
use crate::store::{Drive, Loading, Store, StoreError};
use crate::tui::widgets::{Page, list, type_into};
use crate::tui::{Binding, Context, Key, Message, Next, Outcome, Screen, Theme};

pub struct Driver {
    checklist: Checklist,
    sheet: Sheet,
    /// Every stop, in the planned order.
    calls: Vec<Call>,
    selected: usize,
    drive: Drive,
    /// How often Tab was pressed, which goes through the views.
    views_turned: usize,
    typed: String,
}

pub enum Command {
    Delivered,
    NotDelivered,
    NextView,
    Details,
    ClearLine,
    Leave,
}

impl Driver {
    pub fn new(loading: &Loading, store: &Store) -> Result<Self, StoreError> {
        let (checklist, drive) = (Checklist::new(loading.clone()), store.drive(loading.id)?);
        let sheet = Sheet::new(&checklist, Some(false));
        let calls = round::calls(&sheet.drawing, |at| checklist.is_counted_on(at));
        let mut driver = Self {
            checklist,
            sheet,
            calls,
            selected: 0,
            drive,
            views_turned: 0,
            typed: String::new(),
        };
        driver.selected = driver.call_with(|take| take.parcel.id == driver.drive.at).unwrap_or(0);
        Ok(driver)
    }

    fn takes(&self) -> &[Take] {
        self.calls.get(self.selected).map_or(&[], |call| &call.takes)
    }

    fn call_with(&self, is_sought: impl Fn(&Take) -> bool) -> Option<usize> {
        self.calls.iter().position(|call| call.takes.iter().any(&is_sought))
    }

    fn is_done(&self, call: &Call) -> bool {
        call.takes.iter().all(|take| self.drive.delivered.contains(&take.parcel.id))
    }

    /// Drivers swap stops, so a parcel is gone only once its stop is marked as done.
    fn is_there(&self, at: StepRef) -> bool {
        let goods = self.sheet.drawing.goods_at(at);
        self.checklist.is_counted_on(at)
            && goods.iter().any(|parcel| !self.drive.delivered.contains(&parcel.id))
    }

    fn refresh(&mut self, store: &Store) -> Outcome {
        self.checklist.refresh(store)?;
        let (typed, views_turned) = (std::mem::take(&mut self.typed), self.views_turned);
        *self = Self { typed, views_turned, ..Self::new(self.checklist.loading(), store)? };
        Ok(Next::Stay)
    }

    fn go_to(&mut self, call: usize, store: &Store) -> Outcome {
        self.selected = call;
        self.drive.at = self.takes().first().map(|take| take.parcel.id.clone()).unwrap_or_default();
        store.remember_drive(self.checklist.loading().id, &self.drive)?;
        Ok(Next::Stay)
    }

    /// The stop with this number, or that of the parcel with this label, part of an id or address.
    fn found(&self, text: &str) -> Option<usize> {
        let (scan, has_stops) = (Scan::new(text), self.sheet.drawing.has_stops());
        let numbered =
            self.calls.iter().position(|call| has_stops && call.stop.to_string() == text);
        let fit =
            |call: &Call| call.takes.iter().filter_map(|take| scan.fit(take.parcel.label())).min();
        let labelled = || {
            self.calls.iter().zip(0..).filter_map(|(call, index)| Some((fit(call)?, index))).min()
        };
        let in_part = || {
            let found = self
                .checklist
                .carrying(&scan)
                .or_else(|| self.checklist.find(text).first().copied())?;
            let goods = self.checklist.plan().parcels[found].goods();
            self.call_with(|take| goods.iter().any(|parcel| parcel.id == take.parcel.id))
        };
        numbered.or_else(|| labelled().map(|(_, index)| index)).or_else(in_part)
    }

    fn obey(&mut self, command: Command, store: &Store) -> Outcome {
        let ids: Vec<String> = self.takes().iter().map(|take| take.parcel.id.clone()).collect();
        match command {
            Command::Delivered => {
                self.drive.delivered.extend(ids);
                let mut onwards = (self.selected..self.calls.len()).chain(0..self.selected);
                let next = onwards.find(|&index| !self.is_done(&self.calls[index]));
                return self.go_to(next.unwrap_or(self.selected), store);
            }
            Command::NotDelivered => {
                self.drive.delivered.retain(|id| !ids.contains(id));
                return self.go_to(self.selected, store);
            }
            Command::NextView => self.views_turned += 1,
            Command::Details => {
                return Ok(Next::open(Page::of_text(say!("details-title"), &self.card().text())));
            }
            Command::ClearLine => self.typed.clear(),
            Command::Leave => return Ok(Next::Back),
        }
        Ok(Next::Stay)
    }
}

impl Screen for Driver {
    type Command = Command;

    fn title(&self) -> String {
        format!("{}, {}", say!("driver-title"), self.checklist.loading().route)
    }

    fn keys(&self) -> Vec<Binding<Command>> {
        if !self.typed.is_empty() {
            let go = Binding::of_key(Key::Enter, say!("driver-find")).hint(say!("hint-go"));
            return vec![go, clearing(Command::ClearLine)];
        }
        let is_done = self.calls.get(self.selected).is_some_and(|call| self.is_done(call));
        let delivered =
            Binding::new(say!("driver-next"), Command::Delivered).key(Key::SPACE).sign('+');
        let undelivered = Binding::new(say!("driver-undo"), Command::NotDelivered).sign('*');
        let own = [
            delivered.hint(say!("hint-done")).guarded(),
            undelivered.hint(say!("hint-undo")).guarded().only_if(is_done),
            Binding::new(say!("driver-views"), Command::NextView)
                .key(Key::Tab)
                .sign('.')
                .hint(say!("hint-views")),
            Binding::explained("0-9", say!("driver-find")).hint(say!("hint-find")),
            Binding::explained("", say!("driver-previous"))
                .needing(Key::Up)
                .sign('-')
                .hint(say!("hint-previous")),
            Binding::new(say!("command-details"), Command::Details).key(Key::Enter),
            Binding::new(say!("help-back"), Command::Leave)
                .key(Key::Esc)
                .sign('/')
                .hint(say!("hint-back")),
        ];
        own.into_iter().chain(Binding::motions()).collect()
    }

    fn update(&mut self, message: Message<Command>, context: &mut Context) -> Outcome {
        match message {
            Message::Refresh => return self.refresh(&context.store),
            Message::Command(command) => return self.obey(command, &context.store),
            Message::Key(Key::Char(letter)) => type_into(&mut self.typed, letter),
            Message::Key(Key::Backspace) => drop(self.typed.pop()),
            Message::Key(Key::Enter | Key::Tab) => {
                let typed = std::mem::take(&mut self.typed);
                match self.found(typed.trim()) {
                    Some(call) => return self.go_to(call, &context.store),
                    None => context.warn(say!("found-nothing", text = typed.trim())),
                }
            }
            Message::Key(key) => {
                return self
                    .go_to(list::moved(self.selected, self.calls.len(), key), &context.store);
            }
        }
        Ok(Next::Stay)
    }

    fn view(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        if !self.calls.is_empty() {
            self.lay_out(area, buffer, theme);
        }
    }

    fn progress(&self) -> Option<(usize, usize)> {
        Some((self.calls.iter().filter(|call| self.is_done(call)).count(), self.calls.len()))
    }

    fn takes_text(&self) -> bool {
        true
    }
}
