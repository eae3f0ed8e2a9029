//! Whether a route goes on where it stopped, or is planned afresh.

use std::path::{self, Path, PathBuf};

use chrono::NaiveDate;

use super::restoring::restore;
use crate::files::fleet::Fleet;
use crate::files::plan::handout::Handout;
use crate::files::route::{self, ReadOptions, Route};
use crate::files::table::Choices;
use crate::files::{self, FileError, samples};
use crate::model::{Goal, Plan, Trip, Van, Vehicle, Wall};
use crate::store::{Loading, Origin, Store, StoreError, today};

/// The sample's goal, or the one that this kind of van is for.
pub fn usual_goal(path: &Path, van: &Van) -> Goal {
    let of_sample = samples::find(path).and_then(|sample| sample.suits).map(|(_, goal)| goal);
    of_sample.unwrap_or(match () {
        () if van.pallet.is_some() => Goal::Trucks,
        () if van.doors.iter().all(|door| door.wall == Wall::Top) => Goal::Fewest,
        () if van.is_container() => Goal::Fill,
        () => Goal::Deliver,
    })
}

/// For a route that was read from this file or sample.
pub fn origin(path: &Path, route: String, notes: Vec<String>) -> Origin {
    let source = path::absolute(path).ok().filter(|_| samples::find(path).is_none());
    Origin { route, source: Some(source.unwrap_or(path.to_owned())), notes, ..Origin::default() }
}

/// With what the file says of the route's vehicle.
pub fn origin_of_route(path: &Path, route: &Route) -> Origin {
    Origin { vehicle: route.vehicle(), ..origin(path, route.name.clone(), route.notes.clone()) }
}

/// Completes a vehicle from the fleet list. If it is there, this returns its profile.
pub fn look_up(vehicle: &mut Vehicle) -> Result<Option<Van>, FileError> {
    // A route that names no vehicle is not held up by a faulty list.
    let fleet = if *vehicle == Vehicle::default() { Fleet::default() } else { Fleet::saved()? };
    let Some(member) = fleet.find(vehicle) else { return Ok(None) };
    vehicle.clone_from(&member.vehicle);
    member.van().map(Some)
}

/// What a plan file holds.
pub enum Saved {
    Plan(Origin, Box<Plan>),
    Handout(PathBuf, Box<Handout>),
}

/// A saved plan is named by its file and has no route to read again. A day that is past does not
/// count, as a plan may be used again.
pub fn saved(path: &Path) -> Result<Saved, FileError> {
    if let Some(handout) = Handout::read(path)? {
        return Ok(Saved::Handout(path.to_owned(), handout.into()));
    }
    let (plan, Trip { vehicle, day, .. }) = files::plan::read_with_trip(path)?;
    let route = path.file_stem().unwrap_or_default().display().to_string();
    let day = day.filter(|&day| day >= today());
    Ok(Saved::Plan(Origin { route, vehicle, day, ..Origin::default() }, plan.into()))
}

/// The loading to go on with: one that has a vehicle or on which work has begun, even if the file
/// has changed since, or one that planning would only make again.
pub fn resumed(
    store: &Store,
    route: &Route,
    van: &Van,
    goal: Goal,
    day: Option<NaiveDate>,
) -> Result<Option<Loading>, StoreError> {
    restore(store, &route.name, &route.parcels, van, goal)?;
    Ok(store.resumable(&route.name, &van.name, &route.parcels, day)?.filter(|found| {
        found.is_begun()
            || found.vehicle.is_numbered()
            || found.agrees_with(&route.parcels)
                && found.plan.van.unfitted(van) == *van
                && found.plan.goal == goal
    }))
}

/// Whether work on the loading has begun in another profile than `van`. Shelves that were taken
/// out of use and a changed support rule belong to the load, and not to its profile.
pub fn is_in_another_van(loading: &Loading, van: &Van) -> bool {
    let as_built = |profile: &Van| {
        let mut profile = Van { support: van.support, ..profile.unfitted(van) };
        profile.racks.iter_mut().for_each(|rack| rack.out_of_use.clear());
        profile
    };
    // A vehicle that the supervisor gave it outranks whichever profile a loader opens it in.
    let is_in_doubt =
        if loading.vehicle.is_numbered() { !loading.ticks.is_empty() } else { loading.is_begun() };
    is_in_doubt
        && loading.closed_at.or(loading.handed_out_at).is_none()
        && loading.plan.vans().all(|own| as_built(own) != as_built(van))
}

/// If the route was stored from this file with columns or units named, it is read so again.
pub fn as_read_before(
    store: &Store,
    path: &Path,
    route: Route,
) -> Result<(Origin, Route), StoreError> {
    let origin = origin_of_route(path, &route);
    let known = store.on_the_board(&route.name, &route.parcels, None)?;
    let again = |Loading { source, choices, .. }| {
        (source == origin.source && choices != Choices::default()).then_some(())?;
        let options = ReadOptions { choices };
        let routes = route::read(path, &options).ok()?.split();
        let same = routes.into_iter().find(|other| other.name == route.name)?;
        Some((Origin { choices: options.choices, ..origin_of_route(path, &same) }, same))
    };
    Ok(known.and_then(again).unwrap_or((origin, route)))
}

/// Stores a plan. If its route is being loaded by another, that goes on, and this one comes back.
pub fn begin(
    store: &Store,
    origin: &Origin,
    plan: Plan,
) -> Result<(Loading, Option<Plan>), StoreError> {
    restore(store, &origin.route, &plan.round(), &plan.van, plan.goal)?;
    let loading = stored(store, origin, &plan)?;
    let is_rival =
        loading.closed_at.or(loading.handed_out_at).is_none() && !store.has_had(&loading, &plan)?;
    Ok((loading, is_rival.then_some(plan)))
}

/// A route is on the day's board once: its new plan takes the place of one that nobody has touched.
pub fn begin_day(store: &Store, plans: &[(Origin, Plan)]) -> Result<(), StoreError> {
    plans.iter().try_for_each(|(origin, plan)| {
        restore(store, &origin.route, &plan.round(), &plan.van, plan.goal)?;
        store.atomically(|| {
            match store.on_the_board(&origin.route, &plan.round(), origin.day)? {
                Some(known) if known.is_begun() => return Ok(()),
                Some(known) if known.plan.van.name != plan.van.name => store.remove(known.id)?,
                _ => {}
            }
            stored(store, origin, plan).map(drop)
        })
    })
}

fn stored(store: &Store, origin: &Origin, plan: &Plan) -> Result<Loading, StoreError> {
    let loading = store.begin(origin, plan)?;
    // Looking again lets the store tell of ticks that could not be kept.
    store.unreadable_of(&origin.route).map(|_| loading)
}
