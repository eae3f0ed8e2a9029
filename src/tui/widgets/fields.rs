//! Labelled fields, each with its error beside it.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::{lines, list, paragraph, type_into, typed_line};
use crate::draw::text;
use crate::language::say;
use crate::tui::touch::Target;
use crate::tui::{Binding, Key, Theme, Tone};

#[derive(Clone, Debug, Default)]
pub struct Field {
    pub label: String,
    pub value: String,
    pub error: Option<String>,
    /// If there are any, the value is one of these.
    choices: Vec<String>,
}

impl Field {
    pub fn text(label: impl Into<String>, value: impl Into<String>) -> Self {
        Self { label: label.into(), value: value.into(), ..Self::default() }
    }

    pub fn choice(
        label: impl Into<String>,
        choices: impl IntoIterator<Item = impl Into<String>>,
        chosen: usize,
    ) -> Self {
        let choices: Vec<String> = choices.into_iter().map(Into::into).collect();
        let value = choices.get(chosen).cloned().unwrap_or_default();
        Self { choices, ..Self::text(label, value) }
    }

    /// The index of the value among the choices.
    pub fn chosen(&self) -> usize {
        self.choices.iter().position(|choice| *choice == self.value).unwrap_or(0)
    }

    fn choose(&mut self, key: Key) {
        let count = self.choices.len();
        let index = match key {
            Key::Left => self.chosen() + count - 1,
            Key::Right | Key::SPACE => self.chosen() + 1,
            Key::Char(digit @ '1'..='9') => digit as usize - '1' as usize,
            _ => return,
        };
        self.value = self.choices[index % count].clone();
    }
}

#[derive(Clone, Debug, Default)]
pub struct Fields {
    pub fields: Vec<Field>,
    pub focus: usize,
    /// Until the focused field is edited, typing replaces its value.
    is_editing: bool,
}

impl Fields {
    pub fn new(fields: Vec<Field>) -> Self {
        Self { fields, ..Self::default() }
    }

    pub fn keys<Command>() -> [Binding<Command>; 4] {
        [
            Binding::explained(say!("key-up-down"), say!("form-other-field"))
                .needing(Key::Up)
                .hint(say!("hint-field")),
            Binding::explained(say!("key-left-right"), say!("form-other-choice"))
                .needing(Key::Left),
            Binding::of_key(Key::Backspace, say!("form-edit")),
            Binding::of_key(Key::Delete, say!("form-empty")),
        ]
    }

    /// Whether there is typed text that the next character adds to.
    pub fn is_editing(&self) -> bool {
        let has_text = |field: &Field| field.choices.is_empty() && !field.value.is_empty();
        self.is_editing && self.fields.get(self.focus).is_some_and(has_text)
    }

    /// The columns for the labels, unless they would take most of the width. The value in focus
    /// then gets a row of its own.
    fn label_column(&self, width: u16) -> Option<usize> {
        let widest = self.fields.iter().map(|field| text::width(&field.label)).max().unwrap_or(0);
        Some(widest + 2).filter(|column| 2 * column <= width.into())
    }

    /// The rows that it needs, with three for an error under its field.
    pub fn height(&self, width: u16) -> u16 {
        let has_error = self.fields.iter().any(|field| field.error.is_some());
        let extra = u16::from(self.label_column(width).is_none()) + 3 * u16::from(has_error);
        self.fields.len() as u16 + extra
    }

    pub fn focus_on(&mut self, index: usize) {
        (self.focus, self.is_editing) = (index, false);
    }

    /// Edits or moves. Enter and Tab go to the next field.
    pub fn press(&mut self, key: Key) {
        let len = self.fields.len();
        let Some(field) = self.fields.get_mut(self.focus) else { return };
        match key {
            Key::Enter | Key::Tab => return self.focus_on(list::moved(self.focus, len, Key::Down)),
            Key::BackTab => return self.focus_on(list::moved(self.focus, len, Key::Up)),
            _ if list::is_motion(key) => {
                return self.focus_on(list::moved(self.focus, len, key));
            }
            _ if !field.choices.is_empty() => field.choose(key),
            Key::Char(letter) if self.is_editing => type_into(&mut field.value, letter),
            Key::Char(letter) => field.value = letter.into(),
            Key::Backspace => drop(field.value.pop()),
            Key::Delete => field.value.clear(),
            Key::Left | Key::Right => {}
            _ => return,
        }
        (field.error, self.is_editing) = (None, true);
    }

    pub fn view(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let width = usize::from(area.width);
        let column = self.label_column(area.width);
        let (mut rows, mut taps, mut focus_row) = (Vec::new(), Vec::new(), 0);
        for (index, field) in self.fields.iter().enumerate() {
            let has_focus = index == self.focus;
            if has_focus {
                focus_row = rows.len();
            }
            let label = format!("{}{}", if has_focus { '>' } else { ' ' }, field.label);
            let mut row =
                Line::from(column.map_or(format!("{label}:"), |it| text::pad(&label, it)) + " ");
            if has_focus && column.is_none() {
                rows.push(std::mem::replace(&mut row, "  ".into()));
            }
            row.push_span(self.value(field, has_focus, width.saturating_sub(row.width()), theme));
            let error = field.error.as_deref().map(|error| format!("  ! {error}"));
            let fits = |error: &String| row.width() + text::width(error) <= width;
            let (beside, below) = error.into_iter().partition::<Vec<_>, _>(fits);
            row.extend(beside.into_iter().map(|error| theme.span(Tone::Bad, error)));
            rows.push(row);
            rows.extend(below.iter().flat_map(|error| paragraph(error, Tone::Bad, width, theme)));
            taps.resize(rows.len(), if has_focus { Key::Right } else { Key::Row(index) });
        }
        let shown = list::window(focus_row, rows.len(), area.height.into());
        taps.drain(shown.clone())
            .zip(area.rows())
            .for_each(|(key, row)| Target::new(row, key).offer());
        lines(rows.drain(shown), area, buffer);
    }

    fn value(&self, field: &Field, has_focus: bool, width: usize, theme: &Theme) -> Span<'static> {
        let shown = match (field.choices.is_empty(), has_focus) {
            (true, true) => typed_line(&field.value, width),
            (false, true) => format!("< {} >", field.value),
            (_, false) => text::cut(&field.value, width),
        };
        let is_marked = has_focus && !(self.is_editing && field.choices.is_empty());
        let style = if is_marked { theme.filled(Tone::Accent) } else { theme.style(Tone::Strong) };
        Span::styled(shown, style)
    }
}
