use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::sync::Arc;

use chrono::NaiveDate;
use rustc_hash::FxHashMap;

use super::Time;
use crate::files::table::Choices;
use crate::geometry::Cuboid;
use crate::model::{By, Parcel, Plan, StepRef, Trip, Vehicle, Zone, ZoneBox};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct LoadingId(pub(super) i64);

/// Tells one loading's vehicles apart, also those without a fleet number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct VehicleKey(pub(super) u32);

/// One route's plan and how far it has got, as last read from the store.
#[derive(Clone, Debug)]
pub struct Loading {
    pub id: LoadingId,
    /// The delivery day.
    pub day: NaiveDate,
    pub route: String,
    pub vehicle: Vehicle,
    pub vehicle_key: VehicleKey,
    /// The file or sample that the route was read from.
    pub source: Option<PathBuf>,
    /// How that was read.
    pub choices: Choices,
    /// What the reader assumed about that file.
    pub notes: Vec<String>,
    pub plan: Arc<Plan>,
    /// Differs between any two plans in the store.
    pub revision: i64,
    /// Differs after each accepted change, but stays when a scan rearranges what is to come.
    /// Within one edition, parcels keep their indices.
    pub edition: i64,
    /// The accepted change that undo would take back.
    pub last_change: Option<String>,
    /// If that change moved parcels to or from another loading, that one.
    pub moved_with: Option<LoadingId>,
    /// The ids of parcels that were moved to other routes, each with that route.
    pub moved_away: BTreeMap<String, String>,
    /// The parcels that stand where the plan has them, in the order in which they went in.
    pub ticks: Vec<Tick>,
    /// Parcels that are in the van but must come out, in this order, before loading goes on.
    pub to_unload: Vec<Tick>,
    /// The parcels that were scanned too early, in that order.
    pub set_aside: Vec<Aside>,
    /// A loader has said that no more parcels are coming.
    pub is_belt_empty: bool,
    pub refused: Vec<Refusal>,
    /// Scans that matched nothing, each with the label of the parcel that a loader then picked.
    pub taught: BTreeMap<String, String>,
    /// From then on the plan and the ticks stand still, as the record of what went.
    pub closed_at: Option<Time>,
    /// Since then another store has it, and nobody here can tick or change it.
    pub handed_out_at: Option<Time>,
    /// It came from the depot's store as a file, and goes back there.
    pub is_borrowed: bool,
    /// The ids of parcels that were added, corrected or removed since the route was read.
    pub(super) by_hand: BTreeSet<String>,
}

/// A parcel that went in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tick {
    /// The parcel's id.
    pub parcel: String,
    pub at: Time,
    /// Where it was put, which a later plan may not agree with.
    pub vehicle: VehicleKey,
    pub load: usize,
    pub place: Cuboid,
    pub zone: String,
    /// The loader chose the zone, so the place is only a guess and may lie in another. Only an
    /// earlier release ticked so: such a load now goes on by zone.
    pub is_elsewhere: bool,
}

impl Tick {
    /// Whether it is where the plan has this step.
    pub fn agrees_with(&self, plan: &Plan, at: StepRef) -> bool {
        self.is_elsewhere && plan.by() == By::Zone || plan.has_step_in(at, self.load, &self.place)
    }
}

/// A parcel that waits in a pile.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Aside {
    /// The parcel's id.
    pub parcel: String,
    pub pile: u32,
}

/// The id of a parcel that turned out not to fit, and where it did not.
pub type Refusal = (String, Cuboid);

impl Loading {
    /// The vehicle's fleet number, or else the name of its profile.
    pub fn vehicle_name(&self) -> &str {
        self.vehicle.short_name(&self.plan.van.name)
    }

    pub fn trip(&self) -> Trip {
        Trip { route: self.route.clone(), vehicle: self.vehicle.clone(), day: Some(self.day) }
    }

    /// A key that no parcel is recorded under.
    pub(super) fn next_vehicle_key(&self) -> VehicleKey {
        let used = self.to_unload.iter().map(|tick| tick.vehicle);
        VehicleKey(used.fold(self.vehicle_key, Ord::max).0 + 1)
    }

    /// The steps that are done, in the order in which they were done.
    pub fn aboard(&self) -> Vec<StepRef> {
        let steps = steps_by_id(&self.plan);
        self.ticks.iter().filter_map(|tick| steps.get(tick.parcel.as_str()).copied()).collect()
    }

    /// The steps with an exact place whose parcels [went elsewhere](Tick::is_elsewhere).
    pub fn stated_zones(&self) -> Vec<(StepRef, ZoneBox)> {
        let mut stated = self.ticks.iter().filter(|tick| tick.is_elsewhere).peekable();
        if self.plan.by() == By::Zone || stated.peek().is_none() {
            return Vec::new();
        }
        let steps = steps_by_id(&self.plan);
        let zone_of = |tick: &Tick| {
            let zone_box =
                ZoneBox::of_exact_places(self.plan.van_of(tick.load), Zone::parse(&tick.zone)?);
            Some((*steps.get(&*tick.parcel)?, zone_box))
        };
        stated.filter_map(zone_of).collect()
    }

    pub fn step_count(&self) -> usize {
        self.plan.loads.iter().map(|load| load.steps.len()).sum()
    }

    /// Whether anyone has done work on it that a fresh plan would lose.
    pub fn is_begun(&self) -> bool {
        let is_touched =
            !(self.ticks.is_empty() && self.to_unload.is_empty() && self.set_aside.is_empty());
        let is_changed = !self.by_hand.is_empty() || self.last_change.is_some();
        is_touched
            || is_changed
            || self.is_borrowed
            || self.closed_at.or(self.handed_out_at).is_some()
    }

    pub fn is_finished(&self) -> bool {
        self.ticks.len() == self.step_count() && self.to_unload.is_empty()
    }

    /// The parcels that the route file now lists, with the changes made by hand laid over them.
    pub fn merged_with(&self, listed: &[Parcel]) -> Vec<Parcel> {
        let is_by_hand = |parcel: &&Parcel| self.by_hand.contains(&parcel.id);
        let from_file = listed.iter().filter(|parcel| !is_by_hand(parcel));
        from_file.chain(self.plan.round().iter().filter(is_by_hand)).cloned().collect()
    }

    /// Whether rereading a route file with these parcels would change nothing.
    pub fn agrees_with(&self, listed: &[Parcel]) -> bool {
        differing_ids(&self.plan.round(), &self.merged_with(listed)).is_empty()
    }
}

/// The ids of the parcels that are in only one list, or not the same in both.
pub(super) fn differing_ids(old: &[Parcel], new: &[Parcel]) -> BTreeSet<String> {
    let mut unmatched: FxHashMap<&str, &Parcel> = old.iter().map(|it| (&*it.id, it)).collect();
    let changed = new.iter().filter(|&parcel| unmatched.remove(&*parcel.id) != Some(parcel));
    let mut ids: BTreeSet<String> = changed.map(|parcel| parcel.id.clone()).collect();
    ids.extend(unmatched.into_keys().map(str::to_owned));
    ids
}

pub fn steps_by_id(plan: &Plan) -> FxHashMap<&str, StepRef> {
    plan.steps().map(|(at, step)| (plan.parcels[step.parcel].id.as_str(), at)).collect()
}
