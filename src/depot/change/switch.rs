//! Going over to a plan that was made without knowing what is aboard.

use std::collections::BTreeSet;

use super::ChangeError;
use super::edit::Brief;
use super::offer::{Cause, Offer, Offers, offer};
use crate::check::{Layout, readiness};
use crate::files::fleet::Fleet;
use crate::model::{Goal, Load, Plan, Step, Vehicle};
use crate::solve::{Unloading, Watch};
use crate::store::{Earlier, Loading, Store, Tick, VehicleKey, steps_by_id};

/// The way back to the plan before the last change.
pub struct Undo {
    exact: Offer,
    changes_vehicle: bool,
}

impl Undo {
    pub fn new(loading: &Loading, store: &Store) -> Result<Self, ChangeError> {
        // Undoing a move in one route alone would lose its parcels, or double them.
        match loading.moved_with {
            Some(_) => Err(ChangeError::WasAMove),
            None => Self::of_any_change(loading, store),
        }
    }

    pub(in crate::depot) fn of_any_change(
        loading: &Loading,
        store: &Store,
    ) -> Result<Self, ChangeError> {
        let Earlier { plan, refused, vehicle } =
            store.plan_before(loading)?.ok_or(ChangeError::NothingToUndo)?;
        let (seen, unload) = (loading.clone(), to_unload(loading, &plan, Some(vehicle)));
        let exact = Offer { seen, cause: Cause::Undo, plan, unload, other_vehicle: None, refused };
        Ok(Self { exact, changes_vehicle: vehicle != loading.vehicle_key })
    }

    /// Parcels that were scanned since stand where the old plan never had them. So if going back
    /// to it takes any out, its parcels are planned into its van again, round what is aboard.
    pub fn work_out(self, watch: &Watch) -> Result<Offers, ChangeError> {
        let Self { exact, changes_vehicle } = self;
        let Offer { seen, plan, refused, .. } = &exact;
        if exact.unload.is_empty() || changes_vehicle || seen.plan.goal != Goal::Deliver {
            return Ok((exact, None));
        }
        let brief = Brief::of(plan, refused);
        let mut afresh = offer(seen, &brief, Cause::Undo, Unloading::IfForced, watch)?;
        afresh.unload.splice(..0, seen.to_unload.iter().map(|tick| tick.parcel.clone()));
        if afresh.unload.len() >= exact.unload.len() {
            return Ok((exact, None));
        }
        let takes_more = plan.left_behind.len() < afresh.plan.left_behind.len();
        Ok((afresh, takes_more.then_some(exact)))
    }
}

/// On to a plan that was opened while this loading was under way.
pub fn instead(loading: &Loading, plan: Plan, other_vehicle: Option<Vehicle>) -> Offer {
    let unload = to_unload(loading, &plan, other_vehicle.is_none().then_some(loading.vehicle_key));
    let (seen, refused) = (loading.clone(), Vec::new());
    Offer { seen, cause: Cause::Instead, plan, unload, other_vehicle, refused }
}

/// The vehicle that takes the load over, with the route's own dock and driver. Before loading has
/// begun, those that were only the old vehicle's usual ones give way to the new one's.
pub fn successor(loading: &Loading, new: Vehicle) -> Vehicle {
    let old = &loading.vehicle;
    let fleet = Fleet::saved().ok().filter(|_| loading.ticks.is_empty());
    let listed = fleet.and_then(|fleet| fleet.find(&Vehicle::numbered(&old.number)));
    let usual = listed.unwrap_or_default().vehicle;
    let kept = |own: &String, usual: &String, offered: String| {
        let gives_way = own.is_empty() || own == usual && !offered.is_empty();
        if gives_way { offered } else { own.clone() }
    };
    Vehicle {
        number: new.number,
        dock: kept(&old.dock, &usual.dock, new.dock),
        driver: kept(&old.driver, &usual.driver, new.driver),
    }
}

/// The ids of what must come out, in order, for loading to go on by the `other` plan. That is for
/// `vehicle`, or else for one that has held none of this load.
fn to_unload(loading: &Loading, other: &Plan, vehicle: Option<VehicleKey>) -> Vec<String> {
    let as_put_in = loading.ticks.iter().chain(loading.to_unload.iter().rev());
    let (in_van, abandoned): (Vec<&Tick>, Vec<&Tick>) =
        as_put_in.partition(|tick| Some(tick.vehicle) == vehicle);
    let loads: BTreeSet<usize> = in_van.iter().map(|tick| tick.load).collect();
    let dug = loads.into_iter().flat_map(|load| {
        let ticks: Vec<&Tick> = in_van.iter().copied().filter(|tick| tick.load == load).collect();
        out_of_load(&ticks, load, other).into_iter().map(move |index| ticks[index])
    });
    abandoned.into_iter().rev().chain(dug).map(|tick| tick.parcel.clone()).collect()
}

/// Of one load's ticks, those that stand elsewhere in `plan`, those in the way of its open steps,
/// and all that is in the way of either.
fn out_of_load(ticks: &[&Tick], load: usize, plan: &Plan) -> Vec<usize> {
    let steps = ticks.iter().map(|tick| Step { parcel: 0, place: tick.place }).collect();
    let as_loaded = Layout::new(plan.van_of(load), &Load::new(steps));
    let Some(planned) = plan.loads.get(load) else { return (0..ticks.len()).rev().collect() };
    let (as_planned, by_id) = (Layout::of(plan, load), steps_by_id(plan));
    let step_of = |index: usize| {
        let at = by_id.get(&*ticks[index].parcel)?;
        ticks[index].agrees_with(plan, *at).then_some(at.step)
    };
    let mut wanted: BTreeSet<usize> =
        (0..ticks.len()).filter(|&it| step_of(it).is_none()).collect();
    if plan.zoning.is_some() {
        return wanted.into_iter().rev().collect();
    }
    loop {
        let out = readiness::digging_out(&as_loaded, wanted.iter().copied(), |_| true);
        wanted.extend(&out);
        let mut tick_at = vec![None; planned.steps.len()];
        for index in (0..ticks.len()).filter(|index| !wanted.contains(index)) {
            step_of(index).into_iter().for_each(|step| tick_at[step] = Some(index));
        }
        let stays = |step: usize| tick_at[step].is_some();
        let open = (0..tick_at.len()).filter(|&step| !stays(step));
        let blocking = open.flat_map(|step| readiness::in_the_way(&as_planned, step, stays));
        wanted.extend(blocking.filter_map(|step| tick_at[step]));
        if wanted.len() == out.len() {
            return out;
        }
    }
}
