//! The page that lists a screen's keys.

use ratatui::text::Line;

use super::keyboard::Keyboard;
use super::widgets::{Page, paragraph, wrap};
use super::{Binding, Key, Tone, keys};
use crate::draw::text;
use crate::language::say;

/// A key's name, and what it does.
type Row = (String, String);

pub fn page<Command>(table: Vec<Binding<Command>>, keyboard: Keyboard) -> Page {
    let mut table = keys::completed(table);
    table.extend([
        Binding::explained("Ctrl-L", say!("help-repaint")).needing(Key::Repaint),
        Binding::explained("Ctrl-C", say!("help-quit")).needing(Key::Interrupt),
    ]);
    let (keys, function_keys) = (named(&table, keyboard), unnamed(&table, keyboard));
    Page::new(say!("help-title"), move |width, theme| {
        let column = keys.iter().map(|(key, _)| text::width(key)).max().unwrap_or(0) + 1;
        let lines_of = |(key, label): &Row| {
            let keys = std::iter::once(&**key).chain(std::iter::repeat(""));
            let line = |(key, label): (&str, String)| {
                Line::from(vec![theme.span(Tone::Strong, text::pad(key, column)), label.into()])
            };
            keys.zip(wrap(label, width.saturating_sub(column))).map(line).collect::<Vec<_>>()
        };
        let mut lines: Vec<Line> = keys.iter().flat_map(lines_of).collect();
        if !function_keys.is_empty() {
            lines.push(Line::default());
            lines.extend(paragraph(say!("help-function-keys"), Tone::Strong, width, theme));
            lines.extend(function_keys.iter().flat_map(lines_of));
        }
        lines
    })
}

/// The keys of this keyboard, and then the menu's key for each command that has none.
fn named<Command>(table: &[Binding<Command>], keyboard: Keyboard) -> Vec<Row> {
    let names = |binding: &Binding<Command>| binding.names(keyboard).join(" ");
    let escape = table.iter().find(|it| it.key == Some(Key::Esc) && it.command.is_none());
    let menu = escape.and_then(|it| it.names(keyboard).pop());
    let commands =
        table.iter().filter(|binding| binding.command.is_some() && names(binding).is_empty());
    let only_in_menu = commands.filter_map(|binding| Some((menu.clone()?, binding)));
    let keyed = table.iter().map(|it| (names(it), it)).filter(|(names, _)| !names.is_empty());
    keyed.chain(only_in_menu).map(|(key, binding)| (key, binding.label.to_string())).collect()
}

/// By their bare numbers, since `F3` is a zone.
fn unnamed<Command>(table: &[Binding<Command>], keyboard: Keyboard) -> Vec<Row> {
    let rows = table.iter().filter_map(|binding| match binding.key? {
        key @ Key::F(number) if binding.key_name.is_empty() && keyboard.has(key) => {
            Some((number, binding.label.to_string()))
        }
        _ => None,
    });
    let mut rows: Vec<_> = rows.collect();
    rows.sort();
    rows.into_iter().map(|(number, label)| (number.to_string(), label)).collect()
}
