//! The whole state, and the one function that changes it.

use std::time::{Duration, Instant};

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect, Size};

use super::command_menu::CommandMenu;
use super::held::Held;
use super::keyboard::SIGNS;
use super::scanner::{Part, Scanner};
use super::screen::{AnyCommand, AnyScreen};
use super::touch::{Guard, Target};
use super::widgets::Page;
use super::{Binding, Context, Key, Message, Next, Tone, chrome, help, keys};
use crate::language::say;

/// How often to ask whether another terminal has written.
const IDLE_PAUSE: Duration = Duration::from_millis(400);
const BUSY_PAUSE: Duration = Duration::from_millis(30);

pub enum Input {
    Key(Key, Instant),
    Resize(Size),
    /// Nothing has happened for a while.
    Pause,
}

pub struct App {
    screens: Vec<Box<dyn AnyScreen>>,
    context: Context,
    scanner: Scanner,
    held: Held,
    guard: Guard,
    size: Size,
    store_version: Option<i64>,
}

impl App {
    pub fn new(mut context: Context, size: Size, first: Next) -> Self {
        context.body = chrome::body(size.into());
        let store_version = context.store.version().ok();
        let (screens, scanner, held, guard) = Default::default();
        let mut app = Self { screens, context, scanner, held, guard, size, store_version };
        app.go(first);
        app.tell_of_damage();
        app
    }

    #[cfg(test)]
    pub fn context(&mut self) -> &mut Context {
        &mut self.context
    }

    pub fn is_running(&self) -> bool {
        !self.screens.is_empty()
    }

    pub fn is_busy(&self) -> bool {
        self.screens.last().is_some_and(|screen| screen.is_busy())
    }

    /// How long to wait for input before telling of a pause.
    pub fn patience(&self) -> Duration {
        self.held.patience().unwrap_or(if self.is_busy() { BUSY_PAUSE } else { IDLE_PAUSE })
    }

    pub fn takes_taps(&self) -> bool {
        !self.context.theme.no_touch
    }

    pub fn take_bell(&mut self) -> bool {
        std::mem::take(&mut self.context.bell)
    }

    /// Returns whether there may be something new to draw.
    pub fn update(&mut self, input: Input) -> bool {
        let settled = match input {
            Input::Key(key, at) => self.held.settle(Some((key, at))),
            Input::Resize(_) => Vec::new(),
            Input::Pause => self.held.settle(None),
        };
        let has_settled = !settled.is_empty();
        settled.into_iter().for_each(|(key, at)| self.hear(key, at));
        match input {
            Input::Key(Key::Char(letter), at) if self.may_be_a_command(letter, at) => {
                self.held.push(letter, at);
                return has_settled;
            }
            Input::Key(Key::Tap(column, row), at) => self.tap(Position::new(column, row), at),
            Input::Key(key, at) => self.hear(key, at),
            Input::Resize(size) => {
                (self.size, self.context.body) = (size, chrome::body(size.into()))
            }
            Input::Pause if self.tell_of_the_printer() => {}
            Input::Pause => {
                let version = self.context.store.version().ok();
                if version == self.store_version && !self.is_busy() {
                    return has_settled;
                }
                self.store_version = version;
                self.send(Message::Refresh);
            }
        }
        self.tell_of_damage();
        true
    }

    /// Any screen may come across it.
    fn tell_of_damage(&mut self) {
        if let Some(report) = self.context.store.take_damage_report().filter(|_| self.is_running())
        {
            self.context.ring();
            self.go(Next::open(Page::of_text("Damaged store", &report)));
        }
    }

    pub fn view(&self, area: Rect, buffer: &mut Buffer) {
        if let Some(screen) = self.screens.last() {
            chrome::view(screen.as_ref(), &self.context, area, buffer);
        }
    }

    fn may_be_a_command(&self, letter: char, at: Instant) -> bool {
        let is_sign = SIGNS.contains(&letter) && !self.scanner.is_in_frame(at);
        let is_bound = |screen: &dyn AnyScreen| {
            let table = keys::completed(screen.keys());
            !screen.takes_text() || table.iter().any(|binding| binding.sign == Some(letter))
        };
        let waits = || {
            self.held.patience().is_some() || self.screens.last().is_some_and(|it| is_bound(&**it))
        };
        !self.scanner.is_in_text(at) && (letter == ' ' || is_sign && waits())
    }

    /// Its trouble waits for any other warning to be read. Returns whether there was some.
    fn tell_of_the_printer(&mut self) -> bool {
        let is_free = !matches!(self.context.notice, Some((Tone::Bad, _)));
        let trouble = self.context.printer.as_ref().filter(|_| is_free).and_then(|it| it.trouble());
        let Some(trouble) = trouble else { return false };
        // On a handheld, a second line would be taken from the card.
        let is_small = chrome::is_small(self.context.body);
        self.context.warn(if is_small { say!("printer-brief").into() } else { trouble });
        true
    }

    fn tap(&mut self, position: Position, at: Instant) {
        let draw = || self.view(self.size.into(), &mut Buffer::empty(self.size.into()));
        let Some(target) = Target::at(position, draw).filter(|_| self.takes_taps()) else { return };
        (self.context.notice, self.context.is_hurried, self.context.ends_scan) =
            (None, false, false);
        match self.guard.lets_through(target, at) {
            true => self.press(target.key),
            false => self.context.say(say!("touch-again")),
        }
    }

    fn hear(&mut self, key: Key, at: Instant) {
        self.guard.forget();
        let takes_text = self.screens.last().is_some_and(|screen| screen.takes_text());
        let part = self.scanner.hear(key, at);
        self.context.is_hurried = matches!(part, Part::End { is_hurried: true, .. });
        self.context.is_same_trigger = self.scanner.is_same_trigger();
        self.context.ends_scan = matches!(&part, Part::End { text, is_hurried: true }
            if self.screens.iter().any(|screen| screen.knows_label(text)));
        match part {
            Part::Framing => {}
            Part::Text if !takes_text => {}
            Part::End { .. } if !takes_text => {
                self.scanner.await_slow_echo();
                self.context.warn(say!("scan-ignored"));
            }
            _ => {
                self.context.notice = None;
                let is_suffix = matches!(part, Part::End { .. }) && key != Key::Tab;
                self.press(if is_suffix { Key::Enter } else { key });
            }
        }
    }

    fn press(&mut self, key: Key) {
        let Some(screen) = self.screens.last() else { return };
        let mut table = keys::completed(screen.keys());
        let is_bound = |it: &&mut Binding<_>| [it.key, it.sign.map(Key::Sign)].contains(&Some(key));
        let bound = table.iter_mut().find(is_bound);
        let meant = bound.as_ref().and_then(|binding| binding.key).unwrap_or(key);
        if let Some(command) = bound.and_then(|binding| binding.command.take()) {
            return self.send(Message::Command(command));
        }
        let keyboard = self.context.keyboard(&table);
        let next = match meant {
            Key::Interrupt => Next::Quit,
            Key::F(1) => Next::open(help::page(screen.keys(), keyboard)),
            Key::Esc | Key::Sign('/') if keys::has_menu(&table) => {
                Next::open(CommandMenu::new(table, keyboard))
            }
            Key::Esc | Key::Sign('/') => Next::Back,
            _ => return self.send(Message::Key(meant)),
        };
        self.go(next);
    }

    fn send(&mut self, message: Message<AnyCommand>) {
        let Some(screen) = self.screens.last_mut() else { return };
        let is_refresh = matches!(message, Message::Refresh);
        match screen.update(message, &mut self.context) {
            Ok(next) => self.go(next),
            Err(error) => {
                let text = format!("{error:#}");
                // Closing a page refreshes the screen below, which would open the page again.
                if is_refresh || chrome::fits_a_notice(&text, self.context.body) {
                    self.context.warn(text);
                } else {
                    self.context.ring();
                    self.go(Next::open(Page::of_text(say!("failed"), &text)));
                }
            }
        }
    }

    fn go(&mut self, next: Next) {
        match next {
            Next::Stay => return,
            Next::Quit => self.screens.clear(),
            Next::Back => drop(self.screens.pop()),
            Next::Open(screen) => self.screens.push(screen),
            Next::Replace(screen) => {
                self.screens.pop();
                self.screens.push(screen);
            }
            Next::Answer(command) => {
                self.screens.pop();
                self.send(Message::Command(command));
            }
        }
        self.send(Message::Refresh);
    }
}
