//! Works a change out, ready to be accepted or discarded.

use super::ChangeError;
use super::edit::{Brief, Edit};
use crate::check;
use crate::model::{By, LeftBehind, Parcel, Plan, StepRef, Vehicle};
use crate::solve::belt;
use crate::solve::{self, Effort, Underway, Unloading, Watch};
use crate::store::steps_by_id;
use crate::store::{Change, Loading, Refusal, Store, StoreError};

pub struct Offer {
    /// The loading that it was worked out from.
    pub seen: Loading,
    pub cause: Cause,
    pub plan: Plan,
    /// The ids of loaded parcels that must come out first, in this order.
    pub unload: Vec<String>,
    /// The load goes over to this one.
    pub other_vehicle: Option<Vehicle>,
    pub(super) refused: Vec<Refusal>,
}

#[derive(Clone)]
pub enum Cause {
    Edit(Box<Edit>),
    Undo,
    /// Another plan was opened for this route.
    Instead,
}

/// The way that takes least out, and one that takes more out if the load gets better by it.
pub type Offers = (Offer, Option<Offer>);

impl Offer {
    /// How many parcels it leaves behind, and how many it misplaces.
    pub fn shortcomings(&self) -> (usize, usize) {
        (self.plan.left_behind.len(), check::check(&self.plan).figures().misplaced)
    }

    /// The id of the ticked parcel that did not fit, if nothing else has to come out. A scan ticks
    /// before the parcel goes in, so the loader still holds it.
    pub fn in_hand(&self) -> Option<&str> {
        let Cause::Edit(edit) = &self.cause else { return None };
        let Edit::DoesNotFit(id) = &**edit else { return None };
        (self.unload == [id.as_str()] && self.seen.to_unload.is_empty()).then_some(id)
    }

    /// The parcel [in hand](Self::in_hand) is answered like a scan, so the preview must have that place.
    fn with_a_place_at_once(self) -> Self {
        let (plan, steps) = (&self.plan, steps_by_id(&self.plan));
        let index = |id: &str| steps.get(id).map(|&at| plan.step(at).parcel);
        let Some(id) = self.in_hand().filter(|_| plan.by() == By::Place) else { return self };
        let others = self.seen.ticks.iter().filter(|tick| tick.parcel != id);
        let aboard: Vec<_> = others.filter_map(|tick| steps.get(&*tick.parcel).copied()).collect();
        let piled: Vec<_> =
            self.seen.set_aside.iter().filter_map(|aside| index(&aside.parcel)).collect();
        let underway = Underway { refused: &self.refused, ..Underway::new(plan, &aboard) };
        match index(id).and_then(|parcel| belt::arrive(&underway, parcel, &piled)) {
            Some(plan) => Self { plan, ..self },
            None => self,
        }
    }

    /// `what` names the change, for whoever undoes it.
    pub fn accept(&self, store: &Store, what: &str) -> Result<(), StoreError> {
        let mut loading = self.seen.clone();
        let is_reread = match &self.cause {
            Cause::Undo => return store.undo_change(&mut loading, &self.plan, &self.unload),
            Cause::Edit(edit) => matches!(**edit, Edit::Reread),
            Cause::Instead => true,
        };
        store.revise(&mut loading, &Change { is_reread, ..self.change(what) })
    }

    pub(in crate::depot) fn change(&self, what: &str) -> Change {
        Change {
            what: what.into(),
            plan: self.plan.clone(),
            unload: self.unload.clone(),
            refused: self.refused.clone(),
            is_reread: false,
            other_vehicle: self.other_vehicle.clone(),
        }
    }
}

pub fn work_out(loading: &Loading, edit: Edit, watch: &Watch) -> Result<Offers, ChangeError> {
    let (brief, cause) = (Brief::new(loading, edit.clone())?, Cause::Edit(edit.into()));
    let first =
        offer(loading, &brief, cause.clone(), Unloading::IfForced, watch)?.with_a_place_at_once();
    let (left, misplaced) = first.shortcomings();
    let may_start_afresh = brief.options.goal != loading.plan.goal && misplaced > 0;
    let is_emptied = loading.ticks.is_empty() || brief.other_vehicle.is_some();
    if is_emptied || left <= brief.held.len() && !may_start_afresh {
        return Ok((first, None));
    }
    let second = offer(loading, &brief, cause, Unloading::IfItHelps, watch)?;
    let helps = second.shortcomings() < (left, misplaced);
    Ok((first, helps.then_some(second)))
}

/// The way that takes out only what the edit itself rules out.
pub fn in_place(
    loading: &Loading,
    edit: Edit,
    effort: Effort,
    watch: &Watch,
) -> Result<Offer, ChangeError> {
    let mut brief = Brief::new(loading, edit.clone())?;
    brief.options.effort = effort;
    offer(loading, &brief, Cause::Edit(edit.into()), Unloading::IfForced, watch)
}

/// As [`in_place`] for several edits at once, which are to be stored as `what`.
pub fn after_all(
    loading: &Loading,
    edits: impl IntoIterator<Item = Edit>,
    what: &str,
    effort: Effort,
    watch: &Watch,
) -> Result<Change, ChangeError> {
    let mut brief = Brief::of(&loading.plan, &loading.refused);
    edits.into_iter().try_for_each(|edit| brief.apply(edit, loading))?;
    brief.options.effort = effort;
    Ok(Change { what: what.into(), ..replanned(loading, &brief, Unloading::IfForced, watch)? })
}

/// Plans by zone round these steps of `old`, which may say more than the stored plan does.
pub fn by_zone(
    old: &Plan,
    aboard: &[StepRef],
    refused: &[Refusal],
    what: String,
) -> Result<Change, ChangeError> {
    let mut brief = Brief::of(old, refused);
    brief.options.by = By::Zone;
    Ok(Change {
        what,
        ..planned_round(old, aboard, &brief, Unloading::IfForced, &Watch::default())?
    })
}

/// The loading's plan, with each parcel that went elsewhere in the zone where it is.
pub fn as_stated(loading: &Loading) -> Plan {
    let mut plan = Plan::clone(&loading.plan);
    for (at, zone_box) in loading.stated_zones() {
        plan.loads[at.load].steps[at.step].place = zone_box.space;
    }
    plan
}

pub(super) fn offer(
    loading: &Loading,
    brief: &Brief,
    cause: Cause,
    unloading: Unloading,
    watch: &Watch,
) -> Result<Offer, ChangeError> {
    let Change { plan, unload, other_vehicle, refused, .. } =
        replanned(loading, brief, unloading, watch)?;
    Ok(Offer { seen: loading.clone(), cause, plan, unload, other_vehicle, refused })
}

/// The change has no name yet.
fn replanned(
    loading: &Loading,
    brief: &Brief,
    unloading: Unloading,
    watch: &Watch,
) -> Result<Change, ChangeError> {
    match brief.options.by {
        By::Place => planned_round(&loading.plan, &loading.aboard(), brief, unloading, watch),
        By::Zone => planned_round(&as_stated(loading), &loading.aboard(), brief, unloading, watch),
    }
}

fn planned_round(
    old: &Plan,
    aboard: &[StepRef],
    brief: &Brief,
    unloading: Unloading,
    watch: &Watch,
) -> Result<Change, ChangeError> {
    let reason = |parcel: &Parcel| brief.held.get(&parcel.id);
    let going: Vec<Parcel> =
        brief.parcels.iter().filter(|it| reason(it).is_none()).cloned().collect();
    let (other_vehicle, refused) = (brief.other_vehicle.clone(), brief.refused.clone());
    let changes_vehicle = other_vehicle.is_some();
    let underway =
        Underway { refused: &refused, unloading, changes_vehicle, ..Underway::new(old, aboard) };
    let vans = [brief.van.as_ref(), &brief.other_vans].concat();
    let rerun = solve::replan(&underway, &vans, &going, &brief.options, watch)?;
    let mut plan = rerun.plan;
    for (parcel, reason) in brief.parcels.iter().filter_map(|it| Some((it, reason(it)?))) {
        plan.left_behind.push(LeftBehind { parcel: plan.parcels.len(), reason: reason.clone() });
        plan.parcels.push(parcel.clone());
    }
    let unload = rerun.unload.iter().map(|&at| old.parcel_at(at).id.clone()).collect();
    Ok(Change { what: String::new(), plan, unload, refused, is_reread: false, other_vehicle })
}
