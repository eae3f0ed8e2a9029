//! A column that is matched to a field.

use super::field::{Field, Holds, Likeness, Sense};
use super::heading::Heading;
use crate::files::units::Unit;

/// Where a field is in a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Column {
    pub index: usize,
    /// As its header gives it.
    pub unit: Option<Unit>,
    /// Where the length, width and height are in a cell with all three.
    pub side_order: [usize; 3],
    pub sense: Sense,
    pub trust: Trust,
    pub(super) rank: (usize, usize),
}

/// Why a column is taken for a field, from the best reason to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Trust {
    /// The user said so, or its header is that of the clean form.
    Given,
    Named,
    VaguelyNamed,
    /// By its values alone.
    Guessed,
    /// By its header alone: it is empty, or its values do not suit.
    Poor,
}

impl Column {
    pub(super) fn new(
        field: &Field,
        index: usize,
        heading: &Heading,
        like: Likeness,
        trust: Trust,
    ) -> Self {
        let unit = heading.unit.filter(|it| field.holds == Holds::Measure(it.dimension));
        let side_order = heading.side_order.unwrap_or([0, 1, 2]);
        Self { index, unit, side_order, sense: like.meaning.sense, trust, rank: like.rank }
    }

    pub fn is_sure(self) -> bool {
        self.trust <= Trust::Named
    }

    pub fn counts_parcels(self) -> bool {
        matches!(self.sense, Sense::Parcels | Sense::Pieces)
    }

    /// Whether only its place put this one first.
    pub(super) fn ties_with(self, other: Self) -> bool {
        (self.trust, self.rank) == (other.trust, other.rank)
    }
}
