//! What a card means, and how that shows from two metres away without colour.
//!
//! A card that means "put it in" has a plain ground. Any other is inverted, and has a sign of its
//! own in place of the zone.

use crate::tui::Tone;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// The parcel that was scanned goes to this place.
    Placed,
    /// The checklist's or the driver's next parcel.
    Next,
    /// By zone: it is for the aisle, so it waits by the door.
    Later,
    /// The empty totes go in before the parcel that was scanned.
    TotesFirst,
    /// From this pile.
    Fetch(u32),
    /// Onto this pile.
    Aside(u32),
    Aboard,
    Waits,
    TakeOut,
    WrongVan,
    Unknown,
    LeftBehind,
    Collection,
    NotTicked,
    NeverCame,
    Finished,
}

impl Kind {
    pub(super) fn goes_in(self) -> bool {
        matches!(self, Self::Placed | Self::Next | Self::Fetch(_))
    }

    /// In the glyphs of [`super::big`]. `None` leaves the sign to the zone.
    pub(super) fn sign(self) -> Option<String> {
        Some(match self {
            Self::Placed | Self::Next => return None,
            Self::Fetch(pile) => format!("↑{pile}"),
            Self::Aside(pile) => format!("↓{pile}"),
            Self::Later => "⌷".into(),
            Self::TotesFirst => "∪".into(),
            Self::Aboard => "✓".into(),
            Self::Waits => "⧗".into(),
            Self::TakeOut => "⏏".into(),
            Self::WrongVan => "X".into(),
            Self::Unknown => "?".into(),
            Self::LeftBehind => "⌂".into(),
            Self::Collection => "↩".into(),
            Self::NotTicked => "!".into(),
            Self::NeverCame => "□".into(),
            Self::Finished => "OK".into(),
        })
    }

    pub(super) fn tone(self) -> Tone {
        match self {
            Self::Placed | Self::Finished => Tone::Good,
            Self::Next | Self::Fetch(_) => Tone::Accent,
            Self::Aside(_) | Self::Aboard | Self::Waits | Self::TakeOut | Self::NeverCame => {
                Tone::Warn
            }
            Self::Later | Self::TotesFirst => Tone::Warn,
            Self::WrongVan | Self::Unknown | Self::LeftBehind => Tone::Bad,
            Self::Collection | Self::NotTicked => Tone::Bad,
        }
    }
}
