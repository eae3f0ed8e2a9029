//! A parcel that joins a route after it was planned.

use itertools::Itertools;

use crate::model::{Goal, Parcel, Plan, Stop};

/// A parcel of which only the label is known, as one of this plan's.
pub fn parcel(label: &str, plan: &Plan) -> Parcel {
    // It joins the group of the load, which would otherwise refuse it.
    let group = plan.steps().next().map(|(at, _)| plan.parcel_at(at).group.clone());
    let blank = Parcel::new(label, Parcel::TYPICAL_SIDES);
    joining(Parcel { size_guessed: true, group: group.unwrap_or_default(), ..blank }, plan)
}

/// The parcel on this plan's route. It goes to the stop at its own door, or else to a new last one,
/// and never to another customer's. A load that makes no round has one stop for all.
pub fn joining(parcel: Parcel, plan: &Plan) -> Parcel {
    let is_same_door = |other: &&Parcel| match parcel.address.is_empty() {
        // The note of a moved parcel names the route and stop that it comes from.
        true => !parcel.note.is_empty() && other.note == parcel.note,
        false => other.address.to_lowercase() == parcel.address.to_lowercase(),
    };
    let round = || plan.goods().chain(plan.pickups.iter().map(|pickup| &pickup.parcel));
    let stops = || round().map(|parcel| parcel.stop);
    let has_door = plan.parcels.len() == 1 || round().any(|other| !other.address.is_empty());
    let is_round = !stops().all_equal() || plan.goal == Goal::Deliver && has_door;
    let new = stops().max().map_or(1, |last| last.saturating_add(Stop::from(is_round)));
    Parcel {
        stop: round().find(is_same_door).map_or(new, |other| other.stop),
        route: plan.parcels.first().map(|first| first.route.clone()).unwrap_or_default(),
        ..parcel
    }
}
