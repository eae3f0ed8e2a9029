//! What a table may hold, and how a header is recognised as naming it.

use itertools::Itertools;

use super::heading::Heading;
use super::values::Test;
use crate::files::known::known;
use crate::files::units::Dimension;
use crate::files::words::{Phrases, plain};

/// How many words may stand round a name, as in `destination address street 1`.
const MOST_AROUND: usize = 3;

/// Says whether headers name a field in this table, given a way to ask which other fields it has.
pub type Setting = fn(&dyn Fn(&str) -> bool) -> bool;

/// One kind of column.
#[derive(Debug)]
pub struct Field {
    /// Its name in code, in the clean form and in `--column`.
    pub key: &'static str,
    plain_key: String,
    /// The best first.
    names: Vec<Names>,
    around: &'static Phrases,
    pub(super) holds: Holds,
    pub(super) is_required: bool,
    pub(super) is_id: bool,
    pub(super) is_shared: bool,
    pub(super) is_only_shown: bool,
    pub(super) is_asked: bool,
    /// A column with any other header is taken if it alone passes this.
    pub(super) guess: Option<Test>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Holds {
    Text,
    Number,
    Measure(Dimension),
}

/// How a header bends the meaning of its field.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Sense {
    #[default]
    Plain,
    /// Its yes is the field's no.
    Opposite,
    /// It holds for a whole shipment or row, and not for one parcel.
    Whole,
    /// It counts parcels, and not goods.
    Parcels,
    /// It counts parcels, unless the table says in another way which goods share one.
    Pieces,
    /// It goes on from the field's main column.
    Further,
}

/// Headers that mean the same.
#[derive(Debug)]
struct Names {
    phrases: &'static Phrases,
    meaning: Meaning,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Meaning {
    pub sense: Sense,
    /// It could also mean something else, so the user is told when it is relied on.
    pub is_vague: bool,
    /// A column that fails this is something else.
    pub only_if: Option<Test>,
    /// And so is one in another kind of table.
    pub only_where: Option<Setting>,
    /// A column that fails this is taken for want of a better.
    pub best_if: Option<Test>,
}

/// One way in which a header names a field.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Likeness {
    pub meaning: Meaning,
    /// How many words round the name had to be passed over.
    pub around: usize,
    /// Which of the field's lists of names it is in, and where. The least is the best.
    pub rank: (usize, usize),
}

impl Field {
    pub fn text(key: &'static str) -> Self {
        Self {
            key,
            plain_key: plain(key),
            names: Vec::new(),
            around: known("around"),
            holds: Holds::Text,
            is_required: false,
            is_id: key == "id",
            is_shared: false,
            is_only_shown: false,
            is_asked: true,
            guess: None,
        }
    }

    pub fn number(key: &'static str) -> Self {
        Self { holds: Holds::Number, ..Self::text(key) }
    }

    pub fn length(key: &'static str) -> Self {
        Self {
            holds: Holds::Measure(Dimension::Length),
            ..Self::text(key).around("measure.around")
        }
    }

    pub fn weight(key: &'static str) -> Self {
        Self { holds: Holds::Measure(Dimension::Weight), ..Self::length(key) }
    }

    /// A side, which may also be called the depth.
    pub fn side(key: &'static str) -> Self {
        Self::length(key).named(key).perhaps("depth")
    }

    /// Adds a [known] list of headers, which rank below those before. The key ranks first, unless it
    /// is among them.
    pub fn named(mut self, list: &str) -> Self {
        self.names.push(Names { phrases: known(list), meaning: Meaning::default() });
        self
    }

    /// Adds headers that could also mean something else.
    pub fn perhaps(self, list: &str) -> Self {
        self.named(list).with_last(|meaning| meaning.is_vague = true)
    }

    /// Of the headers added last, as are the next three.
    pub fn meaning(self, sense: Sense) -> Self {
        self.with_last(|it| it.sense = sense)
    }

    pub fn only_if(self, test: Test) -> Self {
        self.with_last(|it| it.only_if = Some(test))
    }

    pub fn only_where(self, setting: Setting) -> Self {
        self.with_last(|meaning| meaning.only_where = Some(setting))
    }

    pub fn best_if(self, test: Test) -> Self {
        self.with_last(|it| it.best_if = Some(test))
    }

    pub fn or_any_column_of(self, test: Test) -> Self {
        Self { guess: Some(test), ..self }
    }

    /// The words that may stand before or after its names.
    pub fn around(self, list: &str) -> Self {
        Self { around: known(list), ..self }
    }

    /// The table must have this column, and every row a value in it.
    pub fn required(self) -> Self {
        Self { is_required: true, ..self }
    }

    /// In YAML and JSON it may be given once, round the entries that share it.
    pub fn shared(self) -> Self {
        Self { is_shared: true, ..self }
    }

    /// Nothing depends on it, so a cell that a spreadsheet failed to work out is just empty.
    pub fn only_shown(self) -> Self {
        Self { is_only_shown: true, ..self }
    }

    /// It only helps to read other fields, so the interface does not ask for its column.
    pub fn unasked(self) -> Self {
        Self { is_asked: false, ..self }
    }

    fn with_last(mut self, change: impl FnOnce(&mut Meaning)) -> Self {
        if let Some(names) = self.names.last_mut() {
            change(&mut names.meaning);
        }
        self
    }

    /// Whether it tells the rows apart, so that a row of data has a value in it.
    pub(super) fn is_key(&self) -> bool {
        self.is_required || self.is_id
    }

    /// Whether a choice's key, such as `length` or `length_cm`, is that of this field.
    pub(super) fn has_key(&self, key: &str) -> bool {
        let has_unit = matches!(self.holds, Holds::Measure(_)) && Heading::new(key).unit.is_some();
        let bare = key.rsplit_once('_').filter(|_| has_unit).map_or(key, |(bare, _)| bare);
        bare.eq_ignore_ascii_case(self.key)
    }

    /// The sense in which the header surely names it.
    pub(super) fn sense_of(&self, header: &str) -> Option<Sense> {
        self.sense_in(&Heading::new(header))
    }

    pub(super) fn sense_in(&self, heading: &Heading) -> Option<Sense> {
        let mut meanings = self.likenesses(heading).into_iter().map(|likeness| likeness.meaning);
        meanings.find(|meaning| !meaning.is_vague).map(|meaning| meaning.sense)
    }

    /// The best first.
    pub(super) fn likenesses(&self, heading: &Heading) -> Vec<Likeness> {
        let name = match (self.holds, heading.unit) {
            (Holds::Measure(of), Some(unit)) if unit.dimension != of => return Vec::new(),
            (Holds::Measure(_), Some(unit)) if heading.is_only_a_unit() => unit.symbol(),
            (Holds::Measure(_), _) => &heading.without_unit,
            _ => &heading.whole,
        };
        let mut readings = vec![name];
        for around in 0..=MOST_AROUND {
            let found = readings.iter().flat_map(|name| self.exactly(name, around));
            let found = found.sorted_by_key(|it| it.rank).collect_vec();
            if !found.is_empty() {
                return found;
            }
            readings =
                readings.iter().flat_map(|it| self.around.stripped_from(it)).unique().collect();
        }
        Vec::new()
    }

    fn exactly(&self, name: &str, around: usize) -> Vec<Likeness> {
        let listed = self.names.iter().enumerate().filter_map(|(list, names)| {
            let rank = (list, 1 + names.phrases.rank(name)?);
            Some(Likeness { meaning: names.meaning, around, rank })
        });
        let mut found = listed.collect_vec();
        if found.is_empty() && name == self.plain_key {
            found.push(Likeness { around, ..Likeness::default() });
        }
        found
    }
}
