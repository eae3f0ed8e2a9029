//! How a screen plugs in.
//!
//! Screens form a stack, of which the top one is drawn and gets the messages. A screen asks a
//! question by opening a dialog, which answers with one of the asking screen's own commands.

use std::any::Any;
use std::rc::Rc;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::keyboard::Keyboard;
use super::{Binding, Key, Theme, Tone, chrome};
use crate::files::printer::Printer;
use crate::model::By;
use crate::store::Store;

pub trait Screen: 'static {
    type Command: 'static;

    fn title(&self) -> String;

    /// What can be done now. Esc opens these as a numbered menu, unless the table binds Esc itself.
    /// Without any command, Esc goes back.
    fn keys(&self) -> Vec<Binding<Self::Command>>;

    fn update(&mut self, message: Message<Self::Command>, context: &mut Context) -> Outcome;

    /// Draws between the title and the hint bar, in as little as 20 by 14 or 40 by 6 cells.
    fn view(&self, area: Rect, buffer: &mut Buffer, theme: &Theme);

    /// What is done and the total, shown beside the title.
    fn progress(&self) -> Option<(usize, usize)> {
        None
    }

    /// Whether it wants letters and digits. If not, a stray scan is kept from it, Enter and all.
    fn takes_text(&self) -> bool {
        false
    }

    /// Whether this is the label of a parcel that may be scanned while the screen is open.
    fn knows_label(&self, _text: &str) -> bool {
        false
    }

    /// Whether it waits for another thread, and so wants [`Message::Refresh`] many times a second.
    fn is_busy(&self) -> bool {
        false
    }
}

#[derive(Debug)]
pub enum Message<Command> {
    /// From a key, the menu or a dialog.
    Command(Command),
    /// A key that the table gives no command.
    Key(Key),
    /// The screen has come to the top, or another terminal has written to the store.
    Refresh,
}

/// An error is shown to the user, and the screen stays.
pub type Outcome = anyhow::Result<Next>;

pub enum Next {
    Stay,
    Back,
    Open(Box<dyn AnyScreen>),
    Replace(Box<dyn AnyScreen>),
    /// Goes back, and hands the screen below one of its commands.
    Answer(AnyCommand),
    Quit,
}

impl Next {
    pub fn open(screen: impl Screen) -> Self {
        Self::Open(Box::new(Erased(screen)))
    }

    pub fn replace(screen: impl Screen) -> Self {
        Self::Replace(Box::new(Erased(screen)))
    }

    pub fn answer(command: impl Any) -> Self {
        Self::Answer(AnyCommand::new(command))
    }
}

/// What all screens share.
pub struct Context {
    pub store: Store,
    pub theme: Theme,
    /// This terminal's, for labels.
    pub printer: Option<Rc<Printer>>,
    /// The way of loading that the command line asked for.
    pub by: Option<By>,
    /// The area in which the screen is drawn.
    pub body: Rect,
    /// This key ends some text at a scanner's speed.
    pub(super) is_hurried: bool,
    /// That text came from the same pull of the trigger as the one before it.
    pub(super) is_same_trigger: bool,
    /// This key ends a parcel's label that came faster than anyone types.
    pub(super) ends_scan: bool,
    pub(super) notice: Option<(Tone, String)>,
    pub(super) bell: bool,
}

impl Context {
    pub(super) fn new(store: Store, theme: Theme) -> Self {
        Self {
            store,
            theme,
            printer: None,
            by: None,
            body: Rect::ZERO,
            is_hurried: false,
            is_same_trigger: false,
            ends_scan: false,
            notice: None,
            bell: false,
        }
    }

    /// A small screen is taken for a handheld's, if this table lets a keypad do.
    pub(super) fn keyboard<Command>(&self, table: &[Binding<Command>]) -> Keyboard {
        let is_handheld = chrome::is_small(self.body) && table.iter().any(|it| it.sign.is_some());
        if is_handheld { Keyboard::Keypad } else { self.theme.keyboard }
    }

    /// Shows a message until the next key.
    pub fn say(&mut self, text: impl Into<String>) {
        self.notice = Some((Tone::Good, text.into()));
    }

    /// Shows a message until the next key, and rings the bell.
    pub fn warn(&mut self, text: impl Into<String>) {
        self.notice = Some((Tone::Bad, text.into()));
        self.ring();
    }

    pub fn ring(&mut self) {
        self.bell = true;
    }
}

/// A command of any screen.
pub struct AnyCommand(Box<dyn Any>);

impl AnyCommand {
    fn new(command: impl Any) -> Self {
        let command: Box<dyn Any> = Box::new(command);
        command.downcast().map_or_else(Self, |already| *already)
    }
}

/// A screen whose commands' type is hidden, so that one stack can hold all kinds.
pub trait AnyScreen: Screen<Command = AnyCommand> {}

struct Erased<S>(S);

impl<S: Screen> AnyScreen for Erased<S> {}

impl<S: Screen> Screen for Erased<S> {
    type Command = AnyCommand;

    fn title(&self) -> String {
        self.0.title()
    }

    fn keys(&self) -> Vec<Binding<AnyCommand>> {
        self.0.keys().into_iter().map(|binding| binding.map(AnyCommand::new)).collect()
    }

    fn update(&mut self, message: Message<AnyCommand>, context: &mut Context) -> Outcome {
        let message = match message {
            Message::Key(key) => Message::Key(key),
            Message::Refresh => Message::Refresh,
            Message::Command(AnyCommand(command)) => match command.downcast() {
                Ok(command) => Message::Command(*command),
                Err(_) => {
                    anyhow::bail!("a dialog gave another screen's answer: a fault in stowplan")
                }
            },
        };
        self.0.update(message, context)
    }

    fn view(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        self.0.view(area, buffer, theme);
    }

    fn progress(&self) -> Option<(usize, usize)> {
        self.0.progress()
    }

    fn takes_text(&self) -> bool {
        self.0.takes_text()
    }

    fn knows_label(&self, text: &str) -> bool {
        self.0.knows_label(text)
    }

    fn is_busy(&self) -> bool {
        self.0.is_busy()
    }
}
