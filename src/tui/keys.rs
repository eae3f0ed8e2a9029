//! Keys, and the table from which a screen's hint bar, help and menu are made.

use std::borrow::Cow;

use super::keyboard::Keyboard;
use crate::language::say;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Char(char),
    /// `+`, `-`, `*` or `/` on its own, where it is a command and no text.
    Sign(char),
    Enter,
    Tab,
    BackTab,
    Backspace,
    Delete,
    Esc,
    Up,
    Down,
    Left,
    Right,
    PageUp,
    PageDown,
    Home,
    End,
    F(u8),
    /// Ctrl-C.
    Interrupt,
    /// Ctrl-L.
    Repaint,
    /// A tap or click on this column and row, which [`touch`](super::touch) turns into another key.
    Tap(u16, u16),
    /// A tap on the line with this index, in the list or menu on screen.
    Row(usize),
    /// Any other control character. It is no command, but a scanner may frame a label with it.
    Control(char),
}

impl Key {
    pub const SPACE: Self = Self::Char(' ');

    /// Scanners end lines with a line feed, and old terminals send Ctrl-H for Backspace.
    pub(super) fn typed(letter: char) -> Option<Self> {
        Some(match letter {
            '\r' | '\n' => Self::Enter,
            '\t' => Self::Tab,
            '\x08' | '\x7f' => Self::Backspace,
            '\x03' => Self::Interrupt,
            '\x0c' => Self::Repaint,
            // FS, GS, RS and US part the fields of a barcode, so they are text.
            '\x1c'..='\x1f' => Self::Char(letter),
            // Padding, and a serial line's flow control.
            '\0' | '\x11' | '\x13' => return None,
            _ if letter.is_control() => Self::Control(letter),
            _ => Self::Char(letter),
        })
    }

    fn name(self) -> String {
        match self {
            Self::SPACE => say!("key-space").into(),
            Self::Enter => say!("key-enter").into(),
            Self::Left => say!("key-left").into(),
            Self::Right => say!("key-right").into(),
            Self::Backspace => say!("key-backspace").into(),
            Self::Delete => say!("key-delete").into(),
            Self::F(number) => format!("F{number}"),
            named => format!("{named:?}"),
        }
    }
}

/// One row of a screen's key table.
#[derive(Clone, Debug)]
pub struct Binding<Command> {
    pub label: Cow<'static, str>,
    pub command: Option<Command>,
    pub key: Option<Key>,
    /// The keys as help and the hint bar name them. Empty if they are not to be named.
    pub key_name: String,
    /// The keypad's sign that does the same.
    pub sign: Option<char>,
    pub hint: Option<&'static str>,
    /// The line of the menu under which it is listed, if it is not in the menu's first list.
    pub group: Option<&'static str>,
    /// A command that does not apply now is left out of the menu, but keeps its key.
    pub applies: bool,
    /// It ticks or unticks, so one tap is not enough.
    pub is_guarded: bool,
}

impl<Command> Binding<Command> {
    /// A command in the numbered menu.
    pub fn new(label: impl Into<Cow<'static, str>>, command: Command) -> Self {
        Self { label: label.into(), command: Some(command), ..Self::explained("", "") }
    }

    /// Tells of keys that the screen handles itself, as [`Message::Key`](super::Message::Key).
    pub fn explained(keys: &str, label: &'static str) -> Self {
        let (command, key, sign, hint, group) = Default::default();
        let (label, key_name) = (label.into(), keys.into());
        Self { label, command, key, key_name, sign, hint, group, applies: true, is_guarded: false }
    }

    /// As [`Self::explained`], for one key.
    pub fn of_key(key: Key, label: &'static str) -> Self {
        Self::explained("", label).key(key)
    }

    /// The keys that move through any list.
    pub fn motions() -> [Self; 3] {
        [
            Self::explained(say!("key-up-down"), say!("move-line"))
                .needing(Key::Up)
                .hint(say!("hint-move")),
            Self::explained("PgUp/PgDn", say!("move-page")).needing(Key::PageUp),
            Self::explained("Home/End", say!("move-to-end")).needing(Key::Home),
        ]
    }

    /// The same for a screen that has the keypad's `+` and `-` to spare.
    pub fn paging() -> [Self; 4] {
        let [by_line, _, to_end] = Self::motions();
        let page = |name, label, key| Self::explained(name, label).needing(key);
        let down = page("PgDn", say!("move-page-down"), Key::PageDown).sign('+');
        [by_line, down, page("PgUp", say!("move-page-up"), Key::PageUp).sign('-'), to_end]
    }

    /// Gives the command a key. Never a letter or a digit, since scanners type those.
    pub fn key(self, key: Key) -> Self {
        Self { key: Some(key), key_name: key.name(), ..self }
    }

    /// A key that works but is not named, because a loader reads `F3` as a zone.
    pub fn function_key(self, number: u8) -> Self {
        self.needing(Key::F(number))
    }

    /// The key without which a terminal is not shown this row's keys.
    pub fn needing(self, key: Key) -> Self {
        Self { key: Some(key), ..self }
    }

    /// Lets the keypad's sign give the command, or else stand for the key.
    pub fn sign(self, sign: char) -> Self {
        Self { sign: Some(sign), ..self }
    }

    /// The keys for it that this keyboard has, with the one that all have last.
    pub fn names(&self, keyboard: Keyboard) -> Vec<String> {
        let is_only_way_out = self.key == Some(Key::Esc) && self.sign.is_none();
        let is_there = self.key.is_none_or(|key| keyboard.has(key)) || is_only_way_out;
        let name = Some(self.key_name.clone()).filter(|name| is_there && !name.is_empty());
        name.into_iter().chain(self.sign.map(String::from)).collect()
    }

    /// Shows the key in the hint bar with this word, as far as there is room, in table order.
    pub fn hint(self, hint: &'static str) -> Self {
        Self { hint: Some(hint), ..self }
    }

    pub fn under(self, group: &'static str) -> Self {
        Self { group: Some(group), ..self }
    }

    /// Shows it in the menu and the hint bar only while it `applies`.
    pub fn only_if(self, applies: bool) -> Self {
        Self { applies, ..self }
    }

    pub fn guarded(self) -> Self {
        Self { is_guarded: true, ..self }
    }

    pub(super) fn map<Other>(self, convert: impl FnOnce(Command) -> Other) -> Binding<Other> {
        let Self { label, command, key, key_name, sign, hint, group, applies, is_guarded } = self;
        let command = command.map(convert);
        Binding { label, command, key, key_name, sign, hint, group, applies, is_guarded }
    }
}

pub fn has_menu<Command>(table: &[Binding<Command>]) -> bool {
    table.iter().any(|binding| binding.command.is_some())
}

/// A screen's table with the rows that every screen has. On one that is made for the keypad, `/`
/// stands for Esc. Help's key is named only beside other function keys.
pub fn completed<Command>(mut table: Vec<Binding<Command>>) -> Vec<Binding<Command>> {
    if table.iter().all(|binding| binding.key != Some(Key::Esc)) {
        let escape = match has_menu(&table) {
            true => Binding::of_key(Key::Esc, say!("help-menu")).hint(say!("hint-menu")),
            false => Binding::of_key(Key::Esc, say!("help-back")).hint(say!("hint-back")),
        };
        let sign = table.iter().any(|binding| binding.sign.is_some()).then_some('/');
        table.push(Binding { sign, ..escape });
    }
    let is_named =
        |it: &Binding<Command>| matches!(it.key, Some(Key::F(_))) && !it.key_name.is_empty();
    let help = Binding::explained("", say!("help-help")).hint(say!("hint-help"));
    table.push(if table.iter().any(is_named) { help.key(Key::F(1)) } else { help.function_key(1) });
    table
}
