//! What a route can say of a parcel's size without giving its sides.

use super::Parcel;
use crate::geometry::{LITRE, Weight};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoughSize {
    /// In cubic millimetres.
    Volume(i64),
    Class(SizeClass),
}

/// Up to 4, 16 and 50 litres, and more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SizeClass {
    Small,
    Medium,
    Large,
    ExtraLarge,
}

impl SizeClass {
    const ALL: [Self; 4] = [Self::Small, Self::Medium, Self::Large, Self::ExtraLarge];

    /// As files write it.
    pub fn code(self) -> &'static str {
        match self {
            Self::Small => "S",
            Self::Medium => "M",
            Self::Large => "L",
            Self::ExtraLarge => "XL",
        }
    }

    pub fn with_code(code: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|class| class.code().eq_ignore_ascii_case(code))
    }
}

/// A parcel's likely volume, and how far off that may be. Both are in litres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    pub litres: f64,
    /// A standard deviation.
    pub doubt: f64,
}

impl Parcel {
    /// In cubic millimetres, if the route gives its sides or its litres.
    pub fn known_volume(&self) -> Option<i64> {
        match self.rough_size {
            _ if !self.size_guessed => Some(self.volume()),
            Some(RoughSize::Volume(volume)) => Some(volume),
            Some(RoughSize::Class(_)) | None => None,
        }
    }

    /// From the best that is known of it. The figures are those of real delivery rounds.
    pub fn estimate(&self) -> Estimate {
        /// Listed sizes are rounded, and boxes bulge.
        const DOUBT_OF_LISTED: f64 = 0.15;
        const LITRES_PER_KG: f64 = 8.0;
        let listed = self.known_volume().or(self.is_tote().then(|| self.volume()));
        let listed_litres = listed.map(|volume| volume as f64 / LITRE as f64);
        let (litres, doubt) = match (listed_litres, self.rough_size, self.weight) {
            (Some(litres), ..) => (litres, DOUBT_OF_LISTED * litres),
            (_, Some(RoughSize::Class(SizeClass::Small)), _) => (2.2, 1.1),
            (_, Some(RoughSize::Class(SizeClass::Medium)), _) => (8.7, 3.6),
            (_, Some(RoughSize::Class(SizeClass::Large)), _) => (28.0, 9.0),
            (_, Some(RoughSize::Class(SizeClass::ExtraLarge)), _) => (75.0, 25.0),
            (.., Some(weight)) if weight > Weight::ZERO => {
                let litres = (LITRES_PER_KG * weight.kg()).clamp(2.0, 90.0);
                (litres, 0.8 * litres)
            }
            _ => (11.0, 14.0),
        };
        Estimate { litres, doubt }
    }
}
