//! Tells a scanner's keys from a person's, so that a scan cannot act as a command.

use std::time::{Duration, Instant};

use super::Key;

/// Keys that follow each other within this time come from a scanner.
pub const SCANNER_GAP: Duration = Duration::from_millis(80);
/// Even the slowest scanner does not pause this long.
const LONGEST_GAP: Duration = Duration::from_millis(400);
/// Anything shorter may be a menu number, after which a quick Enter is meant.
const SHORTEST_SCAN: usize = 3;

/// A person can hit a short number and Enter in one roll, but not with every gap below this.
const SHORT_SCAN_GAP: Duration = Duration::from_millis(45);
/// The most digits of a stop number.
const LONGEST_ROLL: usize = 4;

/// The prefix of a scanner that ends its labels with ETX.
const STX: Key = Key::Control('\x02');
/// What scanners end a label with in place of Enter: ETX, FF, EOT, VT, ETB and SUB.
const SUFFIXES: [Key; 6] = [
    Key::Interrupt,
    Key::Repaint,
    Key::Control('\x04'),
    Key::Control('\x0b'),
    Key::Control('\x17'),
    Key::Control('\x1a'),
];

/// What a key is to the run of characters before it.
#[derive(Debug, PartialEq, Eq)]
pub enum Part {
    /// It has nothing to do with a scan.
    Alone,
    Text,
    /// The Enter, Tab or suffix that ends this text.
    End {
        text: String,
        is_hurried: bool,
    },
    /// What else a scanner sends round a label, such as a prefix or a second Enter.
    Framing,
}

#[derive(Debug, Default)]
pub struct Scanner {
    text: String,
    /// The longest wait between two keys of the line so far, which may be older than `text`.
    slowest: Option<Duration>,
    /// STX has come, so a suffix ends the text however slow it is.
    is_framed: bool,
    /// How soon an Enter must come to be an echo of the last key.
    echo_within: Option<Duration>,
    last_key: Option<Instant>,
    /// The latest text began as soon as the one before it had ended.
    is_same_trigger: bool,
}

impl Scanner {
    pub fn hear(&mut self, key: Key, at: Instant) -> Part {
        let gap = self.last_key.replace(at).map_or(Duration::MAX, |last| at.duration_since(last));
        if gap > LONGEST_GAP {
            self.text.clear();
            self.is_framed = false;
        }
        self.slowest = self.slowest.map(|slowest| slowest.max(gap));
        let may_echo = self.echo_within.take().is_some_and(|within| gap <= within);
        let is_suffix = SUFFIXES.contains(&key) && (self.is_framed || gap <= SCANNER_GAP);
        let ends = is_suffix || matches!(key, Key::Enter | Key::Tab);
        let is_stray = match key {
            Key::Char(letter) => letter.is_control() && self.text.is_empty(),
            _ => matches!(key, Key::Control(_)),
        };
        match key {
            _ if ends && !self.text.is_empty() => self.end(gap),
            _ if ends && may_echo || is_stray => {
                self.echo_within = may_echo.then_some(SCANNER_GAP);
                self.is_framed |= key == STX;
                Part::Framing
            }
            Key::SPACE if self.text.is_empty() => Part::Alone,
            Key::Char(letter) => {
                if self.text.is_empty() {
                    self.is_same_trigger = may_echo && gap <= SCANNER_GAP;
                }
                self.text.push(letter);
                self.slowest.get_or_insert_default();
                Part::Text
            }
            _ => {
                self.text.clear();
                self.slowest.take_if(|_| key != Key::Backspace);
                Part::Alone
            }
        }
    }

    fn end(&mut self, gap: Duration) -> Part {
        let (text, slowest) = (std::mem::take(&mut self.text), self.slowest.take());
        let is_quick = match text.len() {
            ..=LONGEST_ROLL => slowest.is_some_and(|it| it <= SHORT_SCAN_GAP),
            _ => gap <= SCANNER_GAP,
        };
        let is_framed = std::mem::take(&mut self.is_framed);
        let may_echo = is_framed || is_quick || text.len() >= SHORTEST_SCAN;
        self.echo_within = may_echo.then_some(SCANNER_GAP);
        Part::End { text, is_hurried: is_quick || is_framed }
    }

    /// Whether the latest text came with the one before it, as the lines of one code do, or several
    /// codes on one label. Nobody picks up another parcel that fast.
    pub fn is_same_trigger(&self) -> bool {
        self.is_same_trigger
    }

    /// Whether a key at this time goes on with a run of characters.
    pub fn is_in_text(&self, at: Instant) -> bool {
        !self.text.is_empty() && self.last_key.is_some_and(|last| at - last <= LONGEST_GAP)
    }

    /// Whether a scanner has announced a label that is still to end.
    pub fn is_in_frame(&self, at: Instant) -> bool {
        self.is_framed && self.last_key.is_some_and(|last| at - last <= LONGEST_GAP)
    }

    /// For a screen on which Enter is a command, so that even a slow scanner's echo is kept from it.
    pub fn await_slow_echo(&mut self) {
        self.echo_within = Some(LONGEST_GAP);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn two_enters(gap_ms: u64) -> [Part; 2] {
        let (mut scanner, mut now) = (Scanner::default(), Instant::now());
        let mut hear = |key| {
            now += Duration::from_millis(gap_ms);
            scanner.hear(key, now)
        };
        assert_eq!(hear(Key::Char('A')), Part::Text);
        hear(Key::SPACE);
        hear(Key::Char('1'));
        [hear(Key::Enter), hear(Key::Enter)]
    }

    #[test]
    fn only_speed_makes_enter_part_of_a_scan() {
        let end = |is_hurried| Part::End { text: "A 1".into(), is_hurried };
        assert_eq!(two_enters(5), [end(true), Part::Framing]);
        assert_eq!(two_enters(200), [end(false), Part::Alone]);
        assert_eq!(two_enters(900), [Part::Alone, Part::Alone]);
    }

    /// What is not text or framing, of these characters that each come after their gap.
    fn heard(text: &str, gaps_ms: &[u64]) -> Vec<Part> {
        let (mut scanner, mut now) = (Scanner::default(), Instant::now());
        let parts = text.chars().zip(gaps_ms.iter().cycle()).filter_map(|(letter, &gap)| {
            now += Duration::from_millis(gap);
            Some(scanner.hear(Key::typed(letter)?, now))
        });
        parts.filter(|part| !matches!(part, Part::Text | Part::Framing)).collect()
    }

    fn end(text: &str, is_hurried: bool) -> Part {
        Part::End { text: text.into(), is_hurried }
    }

    #[test]
    fn any_suffix_ends_a_label_once() {
        for suffix in ["\x03", "\x04", "\x0c", "\r\x03", "\x03\r\n", "\r\n\r\n", "\r\x1e\x04\r"] {
            for label in ["7", "A1\x1dB2"] {
                assert_eq!(heard(&format!("\x1d{label}{suffix}"), &[5]), [end(label, true)]);
            }
        }
        assert_eq!(heard("\x02A1\x03", &[200]), [end("A1", true)]);
        assert_eq!(heard("A\x10\x001\r", &[5]), [end("A1", true)]);
    }

    #[test]
    fn a_person_can_still_press_ctrl_c() {
        assert_eq!(heard("A1\x03", &[200]), [Part::Alone]);
        assert_eq!(heard("A1\r\x03", &[5, 5, 5, 200]), [end("A1", true), Part::Alone]);
    }

    #[test]
    fn a_short_number_is_scanned_only_if_all_of_it_is_quick() {
        assert_eq!(heard("12\r", &[900, 10, 10]), [end("12", true)]);
        assert_eq!(heard("12\r", &[900, 150, 30]), [end("12", false)]);
        assert_eq!(heard("12\r", &[900, 900, 30]), [end("2", false)]);
        assert_eq!(heard("7\r", &[900, 60]), [end("7", false)]);
    }
}
