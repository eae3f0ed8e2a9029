//! Turns a Unix terminal's bytes into keys, wherever the reads happen to split them.
//!
//! Crossterm's decoder takes an Esc at the end of a read for the key, and drops the keypad's own codes.

use std::time::Duration;

use crate::tui::Key;

const ESC: u8 = 0x1b;
/// An Esc that nothing follows for this long is the key.
const ESC_WAIT: Duration = Duration::from_millis(100);
/// How long the rest of a sequence may take once it has clearly begun.
const REST_WAIT: Duration = Duration::from_millis(500);
/// No key's sequence has more parameter bytes.
const LONGEST_PARAMETERS: usize = 16;

#[derive(Default)]
pub struct Decoder {
    unfinished: Vec<u8>,
}

/// How many bytes make the first key, and that key if it is one that the interface knows.
type Decoded = (usize, Option<Key>);

impl Decoder {
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Key> {
        self.unfinished.extend(bytes);
        let (mut keys, mut used) = (Vec::new(), 0);
        while let Some((len, key)) = first_key(&self.unfinished[used..]) {
            keys.extend(key);
            used += len;
        }
        self.unfinished.drain(..used);
        keys
    }

    /// How long to wait for more bytes before [`Self::give_up`].
    pub fn patience(&self) -> Duration {
        match self.unfinished[..] {
            [] => Duration::MAX,
            [ESC] => ESC_WAIT,
            _ => REST_WAIT,
        }
    }

    pub fn give_up(&mut self) -> Vec<Key> {
        match std::mem::take(&mut self.unfinished)[..] {
            [ESC] => vec![Key::Esc],
            [ESC, ..] => Vec::new(),
            ref latin_1 => latin_1.iter().filter_map(|&it| Key::typed(it.into())).collect(),
        }
    }
}

/// `None` until there are enough bytes to tell.
fn first_key(bytes: &[u8]) -> Option<Decoded> {
    let after = |skipped: usize| move |(len, key): Decoded| (skipped + len, key);
    match bytes {
        [] | [ESC] | [ESC, b'[', b'['] => None,
        // The Linux console's F1 to F5.
        [ESC, b'[', b'[', last @ b'A'..=b'E', ..] => Some((4, Some(Key::F(last - b'A' + 1)))),
        // A terminal that knows only the oldest way to report the mouse sends each number 32 places on.
        [ESC, b'[', b'M', rest @ ..] => {
            let [button, column, row] =
                rest.first_chunk()?.map(|byte| byte.saturating_sub(32).into());
            Some((6, pointer_key(button, column, row)))
        }
        [ESC, b'[', rest @ ..] => sequence(rest, cursor_key).map(after(2)),
        [ESC, b'O', rest @ ..] => sequence(rest, keypad_key).map(after(2)),
        [ESC, ..] => Some((1, Some(Key::Esc))),
        // The same two in the eight bits of a VT220.
        [0x9b, rest @ ..] => sequence(rest, cursor_key).map(after(1)),
        [0x8f, rest @ ..] => sequence(rest, keypad_key).map(after(1)),
        _ => character(bytes),
    }
}

/// UTF-8, or else Latin-1.
fn character(bytes: &[u8]) -> Option<Decoded> {
    let head = &bytes[..bytes.len().min(4)];
    if let Some(letter) = head.utf8_chunks().next()?.valid().chars().next() {
        return Some((letter.len_utf8(), Key::typed(letter)));
    }
    str::from_utf8(head).err()?.error_len().map(|_| (1, Key::typed(head[0].into())))
}

/// Parameters and then one last byte. A control character cuts it short, and counts itself.
fn sequence(bytes: &[u8], named: fn(u8) -> Option<Key>) -> Option<Decoded> {
    let is_parameter = |byte: &&u8| matches!(byte, b'0'..=b'?');
    let len = bytes.iter().take(LONGEST_PARAMETERS).take_while(is_parameter).count();
    let first = bytes[..len].split(|&it| it == b';').next()?;
    Some(match *bytes.get(len)? {
        b'~' => (len + 1, str::from_utf8(first).ok().and_then(|it| numbered_key(it.parse().ok()?))),
        b'M' if bytes[0] == b'<' => (len + 1, pointer_report(&bytes[1..len])),
        b'm' if bytes[0] == b'<' => (len + 1, None),
        last @ b' '..=b'}' => (len + 1, named(last)),
        _ => (len, None),
    })
}

/// `0;12;5` is the left button going down in column 12 of row 5.
fn pointer_report(numbers: &[u8]) -> Option<Key> {
    let numbers = str::from_utf8(numbers).ok()?.split(';').map(|number| number.parse().ok());
    let [button, column, row] = numbers.collect::<Option<Vec<u16>>>()?.try_into().ok()?;
    pointer_key(button, column, row)
}

fn pointer_key(button: u16, column: u16, row: u16) -> Option<Key> {
    match button {
        0 => Some(Key::Tap(column.checked_sub(1)?, row.checked_sub(1)?)),
        64 => Some(Key::Up),
        65 => Some(Key::Down),
        _ => None,
    }
}

fn cursor_key(last: u8) -> Option<Key> {
    Some(match last {
        b'A' => Key::Up,
        b'B' => Key::Down,
        b'C' => Key::Right,
        b'D' => Key::Left,
        b'F' => Key::End,
        b'H' => Key::Home,
        b'P'..=b'S' => Key::F(last - b'P' + 1),
        b'Z' => Key::BackTab,
        _ => return None,
    })
}

/// In application mode, a keypad sends each character 64 places on: `M` for Enter, `p` for 0.
fn keypad_key(last: u8) -> Option<Key> {
    match last {
        b'I' | b'M' | b'j'..=b'y' => Key::typed((last - 64).into()),
        b'X' => Some(Key::Char('=')),
        _ => cursor_key(last),
    }
}

fn numbered_key(number: u8) -> Option<Key> {
    Some(match number {
        1 | 7 => Key::Home,
        3 => Key::Delete,
        4 | 8 => Key::End,
        5 => Key::PageUp,
        6 => Key::PageDown,
        11..=15 => Key::F(number - 10),
        17..=21 => Key::F(number - 11),
        23..=26 => Key::F(number - 12),
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use Key::*;

    #[test]
    fn keys_are_the_same_wherever_a_read_ends() {
        let table: [(&[u8], &[Key]); 12] = [
            (b"\x1b[<0;12;5M\x1b[<0;12;5m\x1b[<2;1;1M\x1b[<65;9;9M", &[Tap(11, 4), Down]),
            (b"\x1b[M ,%\x1b[M#,%\x1b[M`,%", &[Tap(11, 4), Up]),
            (b"\x1b[B\x1bOA\x1b[1;5C\x1b[Z", &[Down, Up, Right, BackTab]),
            (b"\x1bOQ\x1b[15~\x1b[[C\x1b[19;2~\x1b[6~", &[F(2), F(5), F(3), F(8), PageDown]),
            (b"\x1bOq\x1bOp\x1bOm\x1bOM", &[Char('1'), Char('0'), Char('-'), Enter]),
            (b"\x9bA\x8fM", &[Up, Enter]),
            (b"\x1b\x1b[A\x1b1", &[Esc, Up, Esc, Char('1')]),
            (b"\x1b[200~A\x1b[201~\x1b[999~", &[Char('A')]),
            (b"\x1b[1\r", &[Enter]),
            ("é東".as_bytes(), &[Char('é'), Char('東')]),
            (b"\xe9\xe8\n", &[Char('é'), Char('è'), Enter]),
            (b"\x02\x1d\x7f\x03", &[Control('\x02'), Char('\x1d'), Backspace, Interrupt]),
        ];
        for (bytes, keys) in table {
            for size in 1..=bytes.len() {
                let mut decoder = Decoder::default();
                let read: Vec<Key> = bytes.chunks(size).flat_map(|it| decoder.feed(it)).collect();
                assert_eq!(read, keys, "{bytes:?} in reads of {size}");
            }
        }
    }

    #[test]
    fn esc_is_a_key_once_nothing_follows() {
        let mut decoder = Decoder::default();
        assert_eq!((decoder.feed(b"\x1b"), decoder.patience()), (vec![], ESC_WAIT));
        assert_eq!(decoder.give_up(), [Esc]);
        decoder.feed(b"\x1b[1");
        assert_eq!((decoder.give_up(), decoder.feed(b"A")), (vec![], vec![Char('A')]));
    }
}
