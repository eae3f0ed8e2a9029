//! The menu that Esc opens: the commands that apply now, with the less likely ones in groups.

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::keyboard::Keyboard;
use super::screen::AnyCommand;
use super::widgets::Menu;
use super::{Binding, Context, Key, Message, Next, Outcome, Screen, Theme};
use crate::language::say;

pub struct CommandMenu {
    commands: Vec<Binding<AnyCommand>>,
    keyboard: Keyboard,
    /// The group that is open.
    group: Option<&'static str>,
    menu: Menu<Line>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Line {
    /// An index in the commands.
    Command(usize),
    Group(&'static str),
}

pub struct LeaveGroup;

impl CommandMenu {
    pub fn new(mut commands: Vec<Binding<AnyCommand>>, keyboard: Keyboard) -> Self {
        commands.retain(|binding| binding.applies && binding.command.is_some());
        Self { menu: listed(&commands, None, keyboard), commands, keyboard, group: None }
    }

    fn open(&mut self, group: Option<&'static str>) -> Next {
        (self.group, self.menu) = (group, listed(&self.commands, group, self.keyboard));
        Next::Stay
    }
}

/// The commands of a group, or else those of no group and a line for each group.
fn listed(commands: &[Binding<AnyCommand>], open: Option<&str>, keyboard: Keyboard) -> Menu<Line> {
    let lines = commands.iter().enumerate().filter_map(|(index, binding)| match binding.group {
        group if group == open => Some(Line::Command(index)),
        group => group.filter(|_| open.is_none()).map(Line::Group),
    });
    let label = |line: Line| match line {
        Line::Command(index) => {
            format!("{}\t{}", commands[index].label, commands[index].names(keyboard).join(" "))
        }
        Line::Group(name) => {
            let members = commands.iter().filter(|binding| binding.group == Some(name));
            format!("{name}...\t{}", members.map(|binding| &binding.label).join(", "))
        }
    };
    let is_guarded =
        |line: &Line| matches!(line, Line::Command(index) if commands[*index].is_guarded);
    Menu::new("", lines.unique().map(|line| (label(line), line))).guarding(is_guarded)
}

impl Screen for CommandMenu {
    type Command = LeaveGroup;

    fn title(&self) -> String {
        self.group.unwrap_or(say!("menu")).into()
    }

    fn keys(&self) -> Vec<Binding<LeaveGroup>> {
        let back = Binding::new(say!("help-back"), LeaveGroup).key(Key::Esc).sign('/');
        let mut table = Menu::<()>::key_table();
        table.extend(self.group.map(|_| back.hint(say!("hint-back"))));
        table
    }

    fn update(&mut self, message: Message<LeaveGroup>, context: &mut Context) -> Outcome {
        let chosen = match message {
            Message::Command(LeaveGroup) => return Ok(self.open(None)),
            Message::Key(key) => self.menu.press(key, context),
            Message::Refresh => None,
        };
        Ok(match chosen.map(|index| *self.menu.answer(index)) {
            Some(Line::Command(index)) => {
                self.commands[index].command.take().map_or(Next::Back, Next::Answer)
            }
            Some(Line::Group(name)) => self.open(Some(name)),
            None => Next::Stay,
        })
    }

    fn view(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        self.menu.view(area, buffer, theme);
    }

    fn takes_text(&self) -> bool {
        true
    }
}
