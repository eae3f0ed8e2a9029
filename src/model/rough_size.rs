//! What a route can say of a parcel's size without giving its sides.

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
