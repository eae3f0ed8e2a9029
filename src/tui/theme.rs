//! What the terminal can show, and how each kind of thing looks on it.

use ratatui::buffer::Buffer;
use ratatui::style::{Color, Style};
use ratatui::symbols::border;
use ratatui::text::Span;
use ratatui::widgets::Block;

use super::keyboard::Keyboard;
use crate::draw::text;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Theme {
    pub ascii: bool,
    pub no_colour: bool,
    /// Bright on black with nothing dimmed, for daylight and worn screens.
    pub high_contrast: bool,
    /// Taps and clicks are not asked for, and are ignored.
    pub no_touch: bool,
    pub(super) keyboard: Keyboard,
}

/// What a piece of text means. No meaning is ever carried by its look alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Quiet,
    Strong,
    /// The thing to look at now.
    Accent,
    Good,
    Warn,
    Bad,
}

const ASCII_BORDER: border::Set = border::Set {
    top_left: "+",
    top_right: "+",
    bottom_left: "+",
    bottom_right: "+",
    vertical_left: "|",
    vertical_right: "|",
    horizontal_top: "-",
    horizontal_bottom: "-",
};

impl Theme {
    /// What the environment calls for. `variable` looks one up.
    pub fn for_environment(variable: impl Fn(&str) -> Option<String>) -> Self {
        let set = |name: &str| variable(name).filter(|value| !value.is_empty());
        let term = set("TERM").unwrap_or_default();
        let is_plain = ["vt", "dumb", "wy"].iter().any(|family| term.starts_with(family))
            && !term.starts_with("vte");
        let is_unicode = match ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(set) {
            Some(locale) => locale.to_lowercase().replace('-', "").contains("utf8"),
            None => cfg!(windows),
        };
        let is_mono = term.ends_with("-m") || term.ends_with("-mono");
        Self {
            ascii: is_plain || term == "ansi" || !is_unicode,
            no_colour: is_plain || is_mono || set("NO_COLOR").is_some(),
            high_contrast: false,
            no_touch: is_plain,
            keyboard: Keyboard::of_terminal(&term),
        }
    }

    pub fn style(&self, tone: Tone) -> Style {
        let style = self.colour(tone).map_or(Style::new(), |colour| Style::new().fg(colour));
        match tone {
            Tone::Quiet if !self.high_contrast && !self.no_colour => style.dim(),
            Tone::Plain | Tone::Quiet | Tone::Good => style,
            Tone::Strong | Tone::Accent | Tone::Warn | Tone::Bad => style.bold(),
        }
    }

    /// The tone as a filled bar, for the selected line and for messages.
    pub fn filled(&self, tone: Tone) -> Style {
        match self.colour(tone) {
            Some(Color::Red) => Style::new().fg(Color::White).bg(Color::Red).bold().not_dim(),
            Some(colour) => Style::new().fg(Color::Black).bg(colour).not_dim(),
            None => Style::new().reversed().bold().not_dim(),
        }
    }

    fn colour(&self, tone: Tone) -> Option<Color> {
        let (usual, bright) = match tone {
            _ if self.no_colour => return None,
            Tone::Plain | Tone::Quiet | Tone::Strong => return None,
            Tone::Accent => (Color::Cyan, Color::LightYellow),
            Tone::Good => (Color::Green, Color::LightGreen),
            Tone::Warn => (Color::Yellow, Color::LightMagenta),
            Tone::Bad => (Color::Red, Color::LightRed),
        };
        Some(if self.high_contrast { bright } else { usual })
    }

    /// The style of the whole screen.
    pub(super) fn ground(&self) -> Style {
        match (self.high_contrast, self.no_colour) {
            (true, false) => Style::new().fg(Color::White).bg(Color::Black).bold(),
            (true, true) => Style::new().bold(),
            (false, _) => Style::new(),
        }
    }

    pub fn span(&self, tone: Tone, text: impl Into<String>) -> Span<'static> {
        Span::styled(text.into(), self.style(tone))
    }

    /// A border with a title.
    pub fn frame(&self, title: &str) -> Block<'static> {
        Block::bordered()
            .border_set(if self.ascii { ASCII_BORDER } else { border::PLAIN })
            .border_style(self.style(Tone::Quiet))
            .title(Span::styled(format!(" {title} "), self.style(Tone::Strong).not_dim()))
    }

    /// Makes a finished frame fit to send, so that no view has to guard users' text itself.
    pub(super) fn finish(&self, buffer: &mut Buffer) {
        let cells = &mut buffer.content;
        for index in 0..cells.len() {
            let symbol = cells[index].symbol();
            if matches!(symbol.as_bytes(), [b' '..=b'~']) {
                continue;
            }
            let width = text::width(symbol).max(1);
            let shown = text::shown(symbol, self.ascii);
            if shown != symbol {
                // One letter for each cell that the symbol took, so that columns stay in line.
                let letters: Vec<char> = shown.chars().chain(['?'; 2]).take(width).collect();
                for (cell, letter) in cells[index..].iter_mut().zip(letters) {
                    cell.set_char(letter);
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ascii_and_no_colour(variables: &[(&str, &str)]) -> (bool, bool) {
        let theme = Theme::for_environment(|name| {
            variables.iter().find(|(set, _)| *set == name).map(|(_, value)| value.to_string())
        });
        (theme.ascii, theme.no_colour)
    }

    #[test]
    fn follows_term_locale_and_no_color() {
        let utf8 = ("LANG", "nl_NL.UTF-8");
        assert_eq!(ascii_and_no_colour(&[utf8, ("TERM", "xterm")]), (false, false));
        assert_eq!(ascii_and_no_colour(&[utf8, ("TERM", "vt220")]), (true, true));
        assert_eq!(ascii_and_no_colour(&[utf8, ("LC_ALL", "C")]), (true, false));
        assert_eq!(ascii_and_no_colour(&[utf8, ("NO_COLOR", "1")]), (false, true));
        assert_eq!(ascii_and_no_colour(&[utf8, ("NO_COLOR", "")]), (false, false));
    }
}
