//! Cuts the input into scans. Most scanners end one with a line feed, and some with a carriage
//! return alone, which a two-dimensional code may also have inside it.

use std::io::{self, BufRead, ErrorKind};

/// More than any barcode holds.
const LONGEST_SCAN: usize = 16 << 10;

pub struct Scans<Input> {
    input: Input,
    /// Once a line feed has come, a carriage return ends nothing.
    has_line_feeds: bool,
    /// The last scan was ended by a carriage return, whose line feed may be still to come.
    follows_return: bool,
}

impl<Input: BufRead> Scans<Input> {
    pub fn new(input: Input) -> Self {
        Self { input, has_line_feeds: false, follows_return: false }
    }

    /// The next scan, as soon as it has ended. One that is too long for a label counts as empty.
    pub fn read(&mut self) -> io::Result<Option<String>> {
        let mut line = Vec::new();
        loop {
            let arrived = match self.input.fill_buf() {
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                Ok([]) if line.is_empty() => return Ok(None),
                Ok([]) => break,
                arrived => arrived?,
            };
            self.has_line_feeds = self.has_line_feeds || arrived.contains(&b'\n');
            if std::mem::take(&mut self.follows_return) && arrived[0] == b'\n' {
                self.input.consume(1);
                continue;
            }
            let suffix = if self.has_line_feeds { b'\n' } else { b'\r' };
            let end = arrived.iter().position(|&byte| byte == suffix);
            let used = end.map_or(arrived.len(), |end| end + 1);
            if line.len() <= LONGEST_SCAN {
                line.extend_from_slice(&arrived[..used]);
            }
            self.input.consume(used);
            if end.is_some() {
                self.follows_return = !self.has_line_feeds;
                break;
            }
        }
        let label = if line.len() > LONGEST_SCAN { &[] } else { &line[..] };
        Ok(Some(String::from_utf8_lossy(label).trim_start_matches('\u{feff}').to_owned()))
    }
}

#[cfg(test)]
mod tests {
    use std::io::{BufReader, Read};

    use super::*;

    /// Of input that arrives in these pieces.
    fn scans(pieces: &[&str]) -> Vec<String> {
        let nothing: Box<dyn Read> = Box::new(io::empty());
        let input = pieces.iter().fold(nothing, |all, piece| Box::new(all.chain(piece.as_bytes())));
        let mut scans = Scans::new(BufReader::new(input));
        std::iter::from_fn(|| scans.read().unwrap()).map(|scan| scan.trim().to_owned()).collect()
    }

    #[test]
    fn any_line_end_ends_a_scan_once() {
        for pieces in
            [&["A\nB\n"][..], &["A\r", "B\r"], &["A\rB"], &["A\r", "\nB\r", "\n"], &["A\r\nB"]]
        {
            assert_eq!(scans(pieces), ["A", "B"], "{pieces:?}");
        }
    }

    #[test]
    fn among_line_feeds_a_carriage_return_is_part_of_its_code() {
        assert_eq!(scans(&["A\rMill 1\n", "B\r", "Mill 2\n"]), ["A\rMill 1", "B\rMill 2"]);
    }

    #[test]
    fn a_line_that_is_too_long_is_empty() {
        assert_eq!(scans(&[&"x".repeat(5 * LONGEST_SCAN), "\nB\n"]), ["", "B"]);
    }
}
