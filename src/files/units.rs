//! Units of length and weight, and the values that may be written with them.

use std::str::FromStr;

use super::decimal::{Decimal, Rounding};
use super::known::known;
use super::{quoted, suggestion};
use crate::geometry::{LONGEST_SIDE, Mm, Weight};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dimension {
    Length,
    Weight,
}

impl Dimension {
    /// What a value without a unit is taken to be in.
    pub fn usual_unit(self) -> Unit {
        if self == Self::Length { Unit::CM } else { Unit::KG }
    }

    pub fn plural(self) -> &'static str {
        if self == Self::Length { "sizes" } else { "weights" }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unit {
    pub dimension: Dimension,
    /// The name of the [known] list of its spellings, which ends in its symbol.
    spellings: &'static str,
    /// In millimetres or milligrams.
    size: Decimal,
}

impl Unit {
    pub const MM: Self = Self::length("unit.mm", Decimal::new(1, 0));
    pub const CM: Self = Self::length("unit.cm", Decimal::new(1, 1));
    pub const M: Self = Self::length("unit.m", Decimal::new(1, 3));
    pub const INCH: Self = Self::length("unit.in", Decimal::new(254, -1));
    pub const FOOT: Self = Self::length("unit.ft", Decimal::new(3048, -1));
    pub const G: Self = Self::weight("unit.g", Decimal::new(1, 3));
    pub const KG: Self = Self::weight("unit.kg", Decimal::new(1, 6));
    pub const POUND: Self = Self::weight("unit.lb", Decimal::new(45_359_237, -2));
    pub const OUNCE: Self = Self::weight("unit.oz", Decimal::new(28_349_523_125, -6));

    pub const ALL: [Self; 9] = [
        Self::MM,
        Self::CM,
        Self::M,
        Self::INCH,
        Self::FOOT,
        Self::G,
        Self::KG,
        Self::POUND,
        Self::OUNCE,
    ];

    const fn length(spellings: &'static str, size: Decimal) -> Self {
        Self { dimension: Dimension::Length, spellings, size }
    }

    const fn weight(spellings: &'static str, size: Decimal) -> Self {
        Self { dimension: Dimension::Weight, spellings, size }
    }

    pub fn symbol(self) -> &'static str {
        self.spellings.trim_start_matches("unit.")
    }

    /// The unit that is written like this, in any letter case.
    pub fn named(word: &str) -> Option<Self> {
        let word = word.trim_end_matches('.');
        Self::ALL.into_iter().find(|unit| known(unit.spellings).has_spelling(word))
    }

    /// `amount` of this unit in millimetres or milligrams.
    pub fn convert(self, amount: Decimal) -> Decimal {
        amount.times(self.size)
    }
}

impl FromStr for Unit {
    type Err = String;
    fn from_str(word: &str) -> Result<Self, String> {
        let advice = || suggestion(word, &Self::ALL.map(Self::symbol));
        Self::named(word.trim()).ok_or_else(|| format!("{} is no unit; {}", quoted(word), advice()))
    }
}

/// Splits `40.5 cm` into its number and unit. The error goes on from the value in a message.
pub fn split_unit(text: &str, dimension: Dimension) -> Result<(&str, Option<Unit>), String> {
    let end = text.rfind(|it: char| it.is_ascii_digit()).map_or(text.len(), |last| last + 1);
    let (number, word) = (&text[..end], text[end..].trim());
    if matches!(word, "" | "." | ",") {
        return Ok((number, None));
    }
    match Unit::named(word) {
        Some(unit) if unit.dimension == dimension => Ok((number, Some(unit))),
        _ => Err(match dimension {
            Dimension::Length => "is not a length; write one as 40.5 or 40.5 cm (or mm, m, in)",
            Dimension::Weight => "is not a weight; write one as 2.5 or 2.5 kg (or g, lb)",
        }
        .to_owned()),
    }
}

/// Whether a length names inches or feet as its unit.
pub fn is_in_inches(text: &str) -> bool {
    matches!(split_unit(text, Dimension::Length), Ok((_, Some(unit))) if [Unit::INCH, Unit::FOOT].contains(&unit))
}

/// The roundest number of inches that is rounded down to this length, as `47.5 in`.
pub fn inches(length: Mm) -> String {
    let longest = (i64::from(length) * 1000 + 999) / 254;
    let hundredths = [100, 25, 10, 1].map(|step| longest / step * step);
    let same =
        hundredths.into_iter().find(|hundredths| hundredths * 254 / 1000 == i64::from(length));
    format!("{} in", same.unwrap_or(longest) as f64 / 100.0)
}

/// Splits `2 lb 8 oz` into its two amounts.
pub fn split_parts(text: &str) -> Option<(&str, &str)> {
    let word = text.find(char::is_alphabetic)?;
    let (large, small) = text.split_at(word + text[word..].find(|it: char| it.is_ascii_digit())?);
    let large = large.trim_end_matches([' ', ',', '+']);
    let has_unit = |part| matches!(split_unit(part, Dimension::Weight), Ok((_, Some(_))));
    (has_unit(large) && has_unit(small)).then_some((large, small))
}

/// A length that may be zero or negative, from an exact number of millimetres.
pub fn offset(mm: Decimal, rounding: Rounding) -> Result<Mm, String> {
    let longest = i64::from(LONGEST_SIDE);
    match mm.round(rounding) {
        rounded if (-longest..=longest).contains(&rounded) => Ok(rounded as Mm),
        _ => {
            Err(format!("is past the limit of {} m; check the number and its unit", longest / 1000))
        }
    }
}

/// The side of something, from an exact number of millimetres.
pub fn side(mm: Decimal, rounding: Rounding) -> Result<Mm, String> {
    if mm.round(rounding) > 0 {
        offset(mm, rounding)
    } else {
        Err("is not above zero; write the real size".to_owned())
    }
}

/// From an exact number of milligrams.
pub fn weight(mg: Decimal) -> Result<Weight, String> {
    match Weight::from_mg(mg.round(Rounding::Nearest)) {
        _ if mg.is_negative() => Err("is negative; write the real weight".to_owned()),
        weight if weight <= Weight::HEAVIEST => Ok(weight),
        _ => {
            Err(format!("is past the limit of {}; check the number and its unit", Weight::HEAVIEST))
        }
    }
}

/// Yes or no as people write them.
pub fn yes_or_no(text: &str) -> Result<bool, String> {
    let word = text.to_lowercase();
    match (known("answer.yes").has_spelling(&word), known("answer.no").has_spelling(&word)) {
        (false, false) => Err("is neither yes nor no; write one of them".to_owned()),
        (is_yes, _) => Ok(is_yes),
    }
}

/// The sides that may stand vertical, as letters of `lwh`.
pub fn vertical_letters(vertical: [bool; 3]) -> String {
    "lwh".chars().zip(vertical).filter_map(|(letter, may)| may.then_some(letter)).collect()
}

pub fn vertical_sides(letters: &str) -> Option<[bool; 3]> {
    let is_sound = !letters.is_empty() && letters.chars().all(|it| "lwh".contains(it));
    is_sound.then(|| ['l', 'w', 'h'].map(|letter| letters.contains(letter)))
}
