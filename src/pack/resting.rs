//! What searches ask about one parcel on another. Each answer follows from [`Van::may_rest`].

use crate::model::{Parcel, Van};

/// Whether `lower` takes `upper` as its only load.
pub fn could_carry(van: &Van, lower: &Parcel, upper: &Parcel) -> bool {
    van.may_rest(upper, lower) && lower.max_load.is_none_or(|max| upper.counted_weight() <= max)
}

/// Whether an ordinary parcel may not rest on it, so that it belongs on top.
pub fn is_delicate(van: &Van, parcel: &Parcel) -> bool {
    !van.may_rest(&Parcel::new("", parcel.sides), parcel)
}

/// Parcels for which this is false may rest on each other in any order and number.
pub fn has_resting_rule(van: &Van, parcel: &Parcel) -> bool {
    is_delicate(van, parcel)
        || parcel.floor_only
        || parcel.max_stack.is_some()
        || van.never_on.contains_key(&parcel.kind)
}
