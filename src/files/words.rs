//! Compares words as people mean them: without case, accents, spaces or punctuation.

use std::sync::OnceLock;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::known::known;

/// Anything longer is a sentence.
pub const LONGEST_NAME: usize = 100;

/// A list of known names or values, the best first. The top of `known/words.yaml` says how one is
/// written.
#[derive(Debug, Default)]
pub struct Phrases {
    /// A depot's own, which stand as they are and have no short forms.
    literal: Vec<String>,
    written: Vec<String>,
    ranks: OnceLock<FxHashMap<String, usize>>,
}

impl Phrases {
    pub fn new(written: impl AsRef<str>) -> Self {
        let phrases =
            written.as_ref().split(',').map(str::trim).filter(|phrase| !phrase.is_empty());
        Self { written: phrases.map(str::to_owned).collect(), ..Self::default() }
    }

    pub fn put_first(&mut self, literal: Vec<String>) {
        self.literal.extend(literal);
        self.ranks.take();
    }

    /// Each phrase letter for letter, for a list in which signs count.
    pub fn spellings(&self) -> impl Iterator<Item = &str> {
        self.literal.iter().chain(&self.written).map(String::as_str).filter(|word| !word.is_empty())
    }

    pub fn has_spelling(&self, text: &str) -> bool {
        self.spellings().any(|spelling| spelling.eq_ignore_ascii_case(text))
    }

    pub fn has(&self, text: &str) -> bool {
        self.rank(&plain(text)).is_some()
    }

    /// The place in the list of a text that is [`plain`].
    pub fn rank(&self, plain: &str) -> Option<usize> {
        self.ranks().get(plain).copied()
    }

    /// Whether it has one of the text's words, or the start or end of a compound among them.
    pub fn is_within(&self, text: &str) -> bool {
        const SHORTEST_PART: usize = 5;
        words(text).iter().any(|word| {
            let parts =
                (SHORTEST_PART..word.len()).flat_map(|it| [&word[..it], &word[word.len() - it..]]);
            parts.chain([word.as_str()]).any(|part| self.rank(part).is_some())
        })
    }

    /// What is left of a plain text once one of these is taken off either end.
    pub fn stripped_from<'a>(&self, plain: &'a str) -> impl Iterator<Item = &'a str> {
        let halves = (1..plain.len()).map(|at| plain.split_at(at));
        let either_way = halves.flat_map(|(start, end)| [(start, end), (end, start)]);
        either_way.filter(|(part, _)| self.rank(part).is_some()).map(|(_, rest)| rest)
    }

    fn ranks(&self) -> &FxHashMap<String, usize> {
        self.ranks.get_or_init(|| {
            let choices = |word: &str| word.split('/').map(plain).collect_vec();
            let long_forms = self.written.iter().flat_map(|phrase| {
                let words = phrase.split_whitespace().map(choices).multi_cartesian_product();
                words.map(|words| words.concat())
            });
            let mut ranks = FxHashMap::default();
            for phrase in self.literal.iter().map(|phrase| plain(phrase)).chain(long_forms) {
                let rank = ranks.len();
                ranks.entry(phrase).or_insert(rank);
            }
            ranks.remove("");
            ranks
        })
    }
}

/// Its [`words`] run together, so that `Paket-Nr.` and `Paketnummer` are the same.
pub fn plain(text: &str) -> String {
    words(text).concat()
}

/// In lower-case ASCII, split at punctuation and at the humps of `lengthCm`. A sentence has none.
pub fn words(text: &str) -> Vec<String> {
    if text.len() > LONGEST_NAME {
        return Vec::new();
    }
    let (mut spaced, mut before) = (String::new(), ' ');
    for letter in text.chars() {
        match letter {
            '°' | 'º' => spaced.push_str("o "),
            '#' | '№' => spaced.push_str(" no "),
            // `d'arrivée` has a filler too.
            '\'' | '’' if spaced.ends_with(" d") || spaced.ends_with(" l") => {
                spaced.push_str("e ")
            }
            _ if letter.is_whitespace() => spaced.push(' '),
            _ if before.is_lowercase() && letter.is_uppercase() => spaced.push(' '),
            _ => {}
        }
        if !"°º#№".contains(letter) {
            spaced.push_str(deunicode::deunicode_char(letter).unwrap_or(" "));
        }
        before = letter;
    }
    spaced.make_ascii_lowercase();
    let words = spaced.split(|it: char| !it.is_ascii_alphanumeric()).filter(|it| !it.is_empty());
    let fillers = known("word.filler");
    let meant = words.enumerate().filter(|(at, word)| *at == 0 || !fillers.has_spelling(word));
    meant.map(|(_, word)| one_spelling(word)).collect()
}

fn one_spelling(word: &str) -> String {
    if known("word.number").has_spelling(word) {
        return "no".to_owned();
    }
    let stem = known("word.number_ending").spellings().find_map(|ending| word.strip_suffix(ending));
    // `Länge` is also written `Laenge`.
    let letters = " ".chars().chain(stem.unwrap_or(word).chars()).tuple_windows();
    let letters = letters.filter(|pair| !matches!(pair, ('a' | 'o' | 'u', 'e')));
    letters.map(|(_, letter)| letter).chain(stem.map_or("", |_| "no").chars()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_phrase_is_found_however_it_is_spelled() {
        let known =
            Phrases::new("paket/colis no, no colis, länge, heure arrivée, tracking /id, van");
        for text in ["Paket-Nr.", "PAKETNUMMER", "N° de colis", "Laenge", "Heure d'arrivée", "Van"]
        {
            assert!(known.has(text), "{text}");
        }
        assert_eq!(
            ["tracking", "trackingid", "id"].map(|it| known.rank(it)),
            [Some(5), Some(6), None]
        );
    }

    #[test]
    fn only_a_long_word_is_found_within_a_compound() {
        let known = Phrases::new("status, art");
        let texts = ["Auftragsstatus", "Stop-Art", "Start"];
        assert_eq!(texts.map(|it| known.is_within(it)), [true, true, false]);
    }
}
