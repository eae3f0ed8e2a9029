//! JSON as a tree, and a parser's errors in plain words.

use itertools::Itertools;
use serde::de::{DeserializeSeed, IgnoredAny};

use super::build::Builder;
use super::value::Tree;
use crate::draw::text;
use crate::files::{FileError, Place};

pub const CORRECT_IT: &str = "correct the file there";

impl Tree {
    /// Several values after each other, as in JSON Lines, make a list.
    pub fn from_json(text: &str) -> Result<Self, FileError> {
        let (mut parser, spent) = (serde_json::Deserializer::from_str(text), Default::default());
        // Asking the parser after each value whether it is at the end takes quadratic time.
        let stream = serde_json::Deserializer::from_str(text).into_iter::<IgnoredAny>();
        let count = stream.take_while_inclusive(Result::is_ok).count();
        let mut values = Vec::new();
        for _ in 0..count {
            let value = Builder::new(&spent).deserialize(&mut parser);
            values.push(value.map_err(|error| json_error(&error, CORRECT_IT))?);
        }
        Ok(if values.len() == 1 { values.remove(0) } else { Self::List(values) })
    }
}

impl<'de> serde::Deserialize<'de> for Tree {
    fn deserialize<D: serde::Deserializer<'de>>(parser: D) -> Result<Self, D::Error> {
        Builder::new(&Default::default()).deserialize(parser)
    }
}

/// Python writes `NaN` and `Infinity` where JSON has only `null`.
pub fn nan_as_null(text: String) -> String {
    const WORDS: [&str; 3] = ["NaN", "-Infinity", "Infinity"];
    if !WORDS.iter().any(|word| text.contains(word)) {
        return text;
    }
    let (mut mended, mut is_in_string, mut rest) = (String::new(), false, text.as_str());
    while let Some(letter) = rest.chars().next() {
        if !is_in_string && let Some(after) = WORDS.iter().find_map(|word| rest.strip_prefix(word))
        {
            mended.push_str("null");
            rest = after;
            continue;
        }
        is_in_string ^= letter == '"';
        let escaped = usize::from(letter == '\\');
        let (kept, after) = rest.split_at(rest.ceil_char_boundary(letter.len_utf8() + escaped));
        mended.push_str(kept);
        rest = after;
    }
    mended
}

pub fn json_error(error: &serde_json::Error, advice: &str) -> FileError {
    let place = match error.line() {
        0 => Place::File,
        line => Place::Line { line, column: error.column() },
    };
    if error.is_eof() {
        FileError::at(place, "the file ends too soon, so it was cut short; copy or make it again")
    } else {
        FileError::at(place, format!("{}; {advice}", cause(error)))
    }
}

/// A parser's message without the positions in it.
pub fn cause(error: &impl ToString) -> String {
    let message = error.to_string();
    let cause = message.split_once(" at line ").map_or(&*message, |(cause, _)| cause);
    text::safe(&cause[..cause.floor_char_boundary(200)])
}
