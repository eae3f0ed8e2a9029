//! A change in a few words.

use crate::depot::change::{Cause, Edit, Hold, Offer};
use crate::depot::way;
use crate::draw::text::capitalised;
use crate::draw::words;
use crate::language::say;
use crate::model::{Goal, Plan};
use crate::tui::vans;

/// `3S0012 is missing`.
pub fn name(offer: &Offer) -> String {
    match &offer.cause {
        Cause::Edit(edit) => name_of_edit(edit, &offer.seen.plan),
        Cause::Undo => {
            say!("edit-undo", what = offer.seen.last_change.as_deref().unwrap_or_default())
        }
        Cause::Instead => say!("edit-instead").into(),
    }
}

fn name_of_edit(edit: &Edit, before: &Plan) -> String {
    match edit {
        Edit::Hold(id, Hold::Missing) => say!("edit-missing", id = id),
        Edit::Hold(id, Hold::Damaged) => say!("edit-damaged", id = id),
        Edit::NeverCame => say!("edit-never-came").into(),
        Edit::Release(id) => say!("edit-release", id = id),
        Edit::DoesNotFit(id) => say!("edit-other-place", id = id),
        Edit::Remove(id) => say!("edit-remove", id = id),
        Edit::Put(parcel) if before.parcels.iter().any(|known| known.id == parcel.id) => {
            say!("edit-correct", id = &parcel.id)
        }
        Edit::Put(parcel) => say!("edit-add", id = &parcel.id, stop = parcel.stop),
        Edit::MoveStop { from, to, .. } => say!("edit-move-stop", from = *from, to = *to),
        Edit::ToggleShelf(bay) => {
            let shelf = capitalised(&words::area_name(&before.van, Some(bay)));
            match bay.in_use {
                true => say!("edit-shelf-out", shelf = shelf),
                false => say!("edit-shelf-in", shelf = shelf),
            }
        }
        Edit::Van(van) => format!("{}, {}", say!("vehicle-same"), van.name),
        Edit::Vehicle(vehicle, van) => {
            format!("{}, {}", say!("vehicle-another"), vehicle.short_name(&van.name))
        }
        Edit::Support(support) => say!("edit-support", percent = (100.0 * support.share).round()),
        Edit::Effort(_) => say!("edit-effort").into(),
        Edit::Goal(Goal::Fewest) if before.goal == Goal::Deliver => say!("edit-split").into(),
        Edit::By(by) => way::name(*by).into(),
        Edit::Split(_) => say!("edit-split").into(),
        Edit::Goal(goal) => vans::goal_name(*goal).into(),
        Edit::Reread => say!("edit-reread").into(),
    }
}
