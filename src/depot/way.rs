//! Which way a load is loaded: to exact places, or by zone.

use chrono::NaiveDate;

use super::change::{self, ChangeError, Edit};
use crate::language::say;
use crate::model::freight::is_freight;
use crate::model::{By, Goal, Parcel, Plan, Van, Wall};
use crate::solve::{Effort, Watch};
use crate::store::{Loading, Store, StoreError};

/// Exact places bear one guessed size in so many parcels.
const ONE_GUESS_IN: usize = 10;

/// By zone where sizes are missing, or where a round goes in a van without racks.
pub fn that_suits<'a>(
    parcels: impl Iterator<Item = &'a Parcel> + Clone,
    van: &Van,
    goal: Goal,
) -> By {
    let guessed = parcels.clone().filter(|parcel| parcel.size_guessed).count();
    let lacks_sizes = guessed * ONE_GUESS_IN > parcels.clone().count();
    let is_walked_into = van.doors.iter().any(|door| door.wall != Wall::Top);
    let is_round = goal == Goal::Deliver && is_walked_into && !is_freight(van, parcels);
    if is_round && (lacks_sizes || van.racks.is_empty()) { By::Zone } else { By::Place }
}

/// The way that was `wished` for, or else the one that suits.
pub fn chosen(wished: Option<By>, parcels: &[Parcel], van: &Van, goal: Goal) -> By {
    wished.unwrap_or_else(|| that_suits(parcels.iter(), van, goal))
}

/// Whether the plan is one for which a person would want the choice.
pub fn has_choice(plan: &Plan) -> bool {
    let is_for_a_van =
        plan.goal == Goal::Deliver || plan.goal == Goal::Fewest && !plan.van.racks.is_empty();
    plan.by() == By::Zone || is_for_a_van && !plan.is_mixed()
}

/// The way that the supervisor has set for a delivery day, if any.
pub fn of_day(store: &Store, day: NaiveDate) -> Result<Option<By>, StoreError> {
    Ok(match store.setting(&setting(day))?.as_deref() {
        Some("zone") => Some(By::Zone),
        Some("place") => Some(By::Place),
        _ => None,
    })
}

/// With `None`, each route is loaded in the way that suits it.
pub fn set_for_day(store: &Store, day: NaiveDate, by: Option<By>) -> Result<(), StoreError> {
    let name = match by {
        Some(By::Zone) => "zone",
        Some(By::Place) => "place",
        None => "",
    };
    store.remember(&setting(day), name)
}

fn setting(day: NaiveDate) -> String {
    format!("way of loading on {day}")
}

/// Lets a stored load go on in this way, unless that would take parcels out of the van.
/// Returns the load as it then is.
pub fn go_on(
    store: &Store,
    loading: Loading,
    by: By,
    watch: &Watch,
) -> Result<Loading, ChangeError> {
    match offer(&loading, by, watch)? {
        Some(offer) => {
            offer.accept(store, name(by))?;
            Ok(store.loading(loading.id)?)
        }
        None => Ok(loading),
    }
}

/// The change that [`go_on`] makes, if it makes one.
pub fn offer(
    loading: &Loading,
    by: By,
    watch: &Watch,
) -> Result<Option<change::Offer>, ChangeError> {
    let is_open = loading.closed_at.or(loading.handed_out_at).is_none();
    let would_empty_it = by == By::Place && !loading.ticks.is_empty();
    if loading.plan.by() == by || !is_open || would_empty_it {
        return Ok(None);
    }
    let offer = change::in_place(loading, Edit::By(by), Effort::default(), watch)?;
    Ok(offer.unload.is_empty().then_some(offer))
}

pub fn name(by: By) -> &'static str {
    match by {
        By::Place => say!("way-place"),
        By::Zone => say!("way-zone"),
    }
}
