//! A numbered list of choices, which a bare numeric keypad can work.

mod view;

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::{list, type_into};
use crate::language::say;
use crate::tui::{Binding, Context, Key, Message, Next, Outcome, Screen, Theme};

/// A dialog that answers with the chosen command.
///
/// A number counts only once Enter follows, so the digits of a stray scan choose nothing.
pub struct Menu<Answer> {
    title: String,
    preface: String,
    choices: Vec<(String, Answer)>,
    /// `None` after a stray scan, so that a second Enter chooses nothing either.
    selected: Option<usize>,
    typed: String,
    /// The number of each choice, if they do not count from 1.
    numbers: Vec<usize>,
    /// The indices of the choices that tick or untick, for which one tap is not enough.
    guarded: Vec<usize>,
    /// A keypad sign that makes the choice with this index at once.
    shortcut: Option<(char, usize)>,
}

impl<Answer> Menu<Answer> {
    /// What follows a tab in a label is shown in a second column, where there is room.
    pub fn new(
        title: impl Into<String>,
        choices: impl IntoIterator<Item = (impl Into<String>, Answer)>,
    ) -> Self {
        Self {
            title: title.into(),
            preface: String::new(),
            choices: choices.into_iter().map(|(label, answer)| (label.into(), answer)).collect(),
            selected: Some(0),
            typed: String::new(),
            numbers: Vec::new(),
            guarded: Vec::new(),
            shortcut: None,
        }
    }

    /// Text above the choices.
    pub fn preface(self, preface: impl Into<String>) -> Self {
        Self { preface: preface.into(), ..self }
    }

    pub fn set_preface(&mut self, preface: &str) {
        self.preface = preface.into();
    }

    pub fn selected(self, index: usize) -> Self {
        Self { selected: Some(index), ..self }
    }

    /// For choices that have numbers of their own, which people would type anyway.
    pub fn with_numbers(self, numbers: Vec<usize>) -> Self {
        Self { numbers, ..self }
    }

    pub fn guarding(self, ticks: impl Fn(&Answer) -> bool) -> Self {
        Self {
            guarded: self.choices.iter().positions(|(_, answer)| ticks(answer)).collect(),
            ..self
        }
    }

    pub fn with_shortcut(self, sign: char, index: usize) -> Self {
        Self { shortcut: Some((sign, index)), ..self }
    }

    fn number_of(&self, index: usize) -> usize {
        self.numbers.get(index).copied().unwrap_or(index + 1)
    }

    /// Works the list for a screen that holds it. Returns the index of a choice once it is made.
    pub fn press(&mut self, key: Key, context: &mut Context) -> Option<usize> {
        match key {
            Key::Row(index) => {
                self.typed.clear();
                self.selected = Some(index).filter(|&index| index < self.choices.len());
                return self.selected;
            }
            Key::Char(letter) => type_into(&mut self.typed, letter),
            Key::Backspace => drop(self.typed.pop()),
            Key::Enter if self.typed.is_empty() => {
                return self.selected.filter(|&index| index < self.choices.len());
            }
            Key::Enter | Key::Tab if !self.typed.is_empty() => {
                let typed = std::mem::take(&mut self.typed);
                if context.ends_scan || key == Key::Tab || self.selected.is_none() {
                    self.selected = None;
                    context.warn(say!("menu-ignored", typed = typed));
                }
                return self.selected;
            }
            Key::PageUp | Key::PageDown => {
                self.typed.clear();
                self.selected = Some(self.turned_page(key == Key::PageDown, context.body));
                return None;
            }
            _ => {
                self.typed.clear();
                let len = self.choices.len();
                self.selected = Some(self.selected.map_or(0, |at| list::moved(at, len, key)));
                return None;
            }
        }
        self.selected = self.numbered();
        None
    }

    /// The choice whose number is typed.
    fn numbered(&self) -> Option<usize> {
        (0..self.choices.len()).find(|&index| self.number_of(index).to_string() == self.typed)
    }

    /// For a list that follows the store. The mark stays on its answer if that is still there.
    pub fn set_choices(&mut self, choices: Vec<(String, Answer)>)
    where
        Answer: PartialEq,
    {
        let marked = self.selected.and_then(|index| self.choices.get(index));
        let kept = marked.and_then(|(_, marked)| choices.iter().position(|it| it.1 == *marked));
        self.selected = self.selected.map(|_| kept.unwrap_or(0));
        self.choices = choices;
    }

    pub fn answer(&self, index: usize) -> &Answer {
        &self.choices[index].1
    }

    pub fn key_table<Command>() -> Vec<Binding<Command>> {
        let choose = Binding::of_key(Key::Enter, say!("menu-choose")).hint(say!("hint-choose"));
        let number = Binding::explained("0-9", say!("menu-mark")).hint(say!("hint-number"));
        [choose, number].into_iter().chain(Binding::paging()).collect()
    }

    fn take(&mut self, index: usize) -> Answer {
        self.choices.remove(index).1
    }
}

impl<Answer: 'static> Screen for Menu<Answer> {
    type Command = ();

    fn title(&self) -> String {
        self.title.clone()
    }

    fn keys(&self) -> Vec<Binding<()>> {
        let mut table = Self::key_table();
        table[0].is_guarded = self.selected.is_some_and(|index| self.guarded.contains(&index));
        table.extend(self.shortcut.map(|(sign, index)| Binding {
            label: self.columns(index).0.to_owned().into(),
            ..Binding::explained("", "").needing(Key::Row(index)).sign(sign)
        }));
        table
    }

    fn update(&mut self, message: Message<()>, context: &mut Context) -> Outcome {
        let Message::Key(key) = message else { return Ok(Next::Stay) };
        Ok(self.press(key, context).map_or(Next::Stay, |index| Next::answer(self.take(index))))
    }

    fn view(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        self.draw(area, buffer, theme);
    }

    fn takes_text(&self) -> bool {
        true
    }
}
