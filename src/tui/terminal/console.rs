//! Input from the Windows console, which tells of each key going down and coming up.

use crossterm::event::{
    KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};

use crate::tui::Key;

/// The console shows an Alt code below 32 as a picture. These are the ones that scanners send.
const PICTURES: [(char, char); 8] = [
    ('☻', '\x02'),
    ('♥', '\x03'),
    ('♦', '\x04'),
    ('○', '\t'),
    ('◙', '\n'),
    ('♪', '\r'),
    ('↔', '\x1d'),
    ('▲', '\x1e'),
];

#[cfg(not(unix))]
pub fn listen(events: std::sync::mpsc::Sender<super::Event>) -> std::io::Result<()> {
    use crossterm::event::{self, Event};

    use super::Input;

    std::thread::spawn(move || {
        let mut keyboard = Keyboard::default();
        while let Ok(event) = event::read() {
            let input = match event {
                Event::Key(event) => {
                    keyboard.hear(event).map(|key| Input::Key(key, std::time::Instant::now()))
                }
                Event::Mouse(event) => {
                    pointer_key(event).map(|key| Input::Key(key, std::time::Instant::now()))
                }
                Event::Resize(width, height) => Some(Input::Resize((width, height).into())),
                // A key that is down now comes up in another window.
                Event::FocusLost => {
                    keyboard = Keyboard::default();
                    None
                }
                _ => None,
            };
            input.into_iter().for_each(|input| _ = events.send(super::Event::Input(input)));
        }
    });
    Ok(())
}

#[derive(Default)]
struct Keyboard {
    /// The characters whose keys are down.
    down: Vec<char>,
}

impl Keyboard {
    fn hear(&mut self, event: KeyEvent) -> Option<Key> {
        let held = event.modifiers & (KeyModifiers::CONTROL | KeyModifiers::ALT);
        match (event.code, event.kind) {
            (KeyCode::Char(letter), KeyEventKind::Release) => self.release(letter),
            (_, KeyEventKind::Release) => None,
            (KeyCode::Char(letter), _) => {
                if !self.down.contains(&letter) {
                    self.down.push(letter);
                }
                // Both together are AltGr, which types a character.
                if held == KeyModifiers::CONTROL {
                    with_control(letter)
                } else {
                    Key::typed(letter)
                }
            }
            // With Num Lock off, the digits of an Alt code come as arrows and their kin.
            _ if held == KeyModifiers::ALT => None,
            (code, _) => named(code),
        }
    }

    /// A character typed as an Alt code comes up without having gone down.
    fn release(&mut self, letter: char) -> Option<Key> {
        if self.down.is_empty() {
            return Key::typed(PICTURES.iter().find(|it| it.0 == letter).map_or(letter, |it| it.1));
        }
        // If Shift came up first, the key comes up as another character.
        self.down.remove(self.down.iter().position(|&it| it == letter).unwrap_or(0));
        None
    }
}

fn pointer_key(event: MouseEvent) -> Option<Key> {
    match event.kind {
        MouseEventKind::Down(MouseButton::Left) => Some(Key::Tap(event.column, event.row)),
        MouseEventKind::ScrollUp => Some(Key::Up),
        MouseEventKind::ScrollDown => Some(Key::Down),
        _ => None,
    }
}

fn with_control(letter: char) -> Option<Key> {
    match letter {
        '6' => Key::typed('\x1e'),
        '@'..='_' | 'a'..='z' => Key::typed((letter as u8 & 0x1f).into()),
        _ => None,
    }
}

fn named(code: KeyCode) -> Option<Key> {
    Some(match code {
        KeyCode::Enter => Key::Enter,
        KeyCode::Tab => Key::Tab,
        KeyCode::BackTab => Key::BackTab,
        KeyCode::Backspace => Key::Backspace,
        KeyCode::Delete => Key::Delete,
        KeyCode::Esc => Key::Esc,
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::PageUp => Key::PageUp,
        KeyCode::PageDown => Key::PageDown,
        KeyCode::Home => Key::Home,
        KeyCode::End => Key::End,
        KeyCode::F(number) => Key::F(number),
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use KeyEventKind::{Press, Release};

    fn heard(modifiers: KeyModifiers, events: &[(char, KeyEventKind)]) -> Vec<Key> {
        let mut keyboard = Keyboard::default();
        let event =
            |&(letter, kind)| KeyEvent::new_with_kind(KeyCode::Char(letter), modifiers, kind);
        events.iter().map(event).filter_map(|it| keyboard.hear(it)).collect()
    }

    #[test]
    fn alt_codes_type_their_characters() {
        let codes = ['A', '7', '7', '↔', '\r'].map(|it| (it, Release));
        let keys = ['A', '7', '7', '\x1d'].map(Key::Char);
        assert_eq!(heard(KeyModifiers::NONE, &codes), [&keys[..], &[Key::Enter]].concat());
        let digit = KeyEvent::new(KeyCode::Down, KeyModifiers::ALT);
        assert_eq!(Keyboard::default().hear(digit), None);
    }

    #[test]
    fn keys_that_overlap_or_lose_their_shift_type_once() {
        let events = [('!', Press), ('b', Press), ('b', Release), ('1', Release)];
        assert_eq!(heard(KeyModifiers::NONE, &events), ['!', 'b'].map(Key::Char));
    }

    #[test]
    fn only_the_left_button_going_down_is_a_tap() {
        let heard = |kind| {
            pointer_key(MouseEvent { kind, column: 3, row: 7, modifiers: KeyModifiers::NONE })
        };
        assert_eq!(heard(MouseEventKind::Down(MouseButton::Left)), Some(Key::Tap(3, 7)));
        assert_eq!(heard(MouseEventKind::Up(MouseButton::Left)), None);
    }

    #[test]
    fn control_makes_control_characters() {
        let events = [(']', Press), (']', Release), ('c', Press)];
        assert_eq!(heard(KeyModifiers::CONTROL, &events), [Key::Char('\x1d'), Key::Interrupt]);
    }
}
