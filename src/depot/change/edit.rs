//! What can change, and what each change asks of the planner.

use rustc_hash::FxHashMap;

use super::ChangeError;
use crate::depot::Checklist;
use crate::files::route::{self, ReadOptions};
use crate::model::{Bay, By, Goal, Parcel, Plan, Reason, Stop, Support, Van, Vehicle};
use crate::solve::{Effort, Options};
use crate::store::{Loading, Refusal, steps_by_id};

/// Parcels are named by their ids.
#[derive(Clone)]
pub enum Edit {
    /// It stays behind.
    Hold(String, Hold),
    /// All that is neither aboard nor in a pile stays behind, as missing.
    NeverCame,
    Release(String),
    DoesNotFit(String),
    Remove(String),
    /// A late parcel, or the corrected form of one on the route.
    Put(Parcel),
    MoveStop {
        from: Stop,
        to: Stop,
        renumber: bool,
    },
    ToggleShelf(Bay),
    /// The same vehicle, with a corrected profile.
    Van(Van),
    /// Another vehicle, with its profile. All that is aboard comes out.
    Vehicle(Vehicle, Van),
    Support(Support),
    Effort(Effort),
    Goal(Goal),
    /// The other way of loading. Going over to exact places empties the van.
    By(By),
    /// Over as many vans as it takes: of the route's own kind or of these, whichever costs least.
    Split(Vec<Van>),
    Reread,
}

/// Why a person keeps a parcel back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hold {
    Missing,
    Damaged,
}

impl Hold {
    pub fn reason(self) -> Reason {
        if self == Self::Missing { Reason::Missing } else { Reason::Damaged }
    }
}

/// All that the planner is to be told.
pub(super) struct Brief {
    pub van: Van,
    /// Kinds of load to choose from, besides those of the old plan.
    pub other_vans: Vec<Van>,
    pub other_vehicle: Option<Vehicle>,
    pub parcels: Vec<Parcel>,
    /// The ids of parcels that a person has said stay behind, with the reason.
    pub held: FxHashMap<String, Reason>,
    pub refused: Vec<Refusal>,
    pub options: Options,
}

impl Brief {
    /// What was asked for when this plan was made.
    pub fn of(plan: &Plan, refused: &[Refusal]) -> Self {
        let held = plan.left_behind.iter().filter(|left| left.reason.is_a_hold());
        Self {
            van: plan.van.clone(),
            other_vans: Vec::new(),
            other_vehicle: None,
            parcels: plan.round(),
            held: held.map(|it| (plan.parcels[it.parcel].id.clone(), it.reason.clone())).collect(),
            refused: refused.to_vec(),
            options: Options { goal: plan.goal, by: plan.by(), ..Options::default() },
        }
    }

    pub fn new(loading: &Loading, edit: Edit) -> Result<Self, ChangeError> {
        let mut brief = Self::of(&loading.plan, &loading.refused);
        brief.apply(edit, loading)?;
        Ok(brief)
    }

    pub fn apply(&mut self, edit: Edit, loading: &Loading) -> Result<(), ChangeError> {
        let plan = &loading.plan;
        let known = |id: &str| plan.parcels.iter().find(|parcel| parcel.id == id);
        // What befalls a packed tote befalls all that is in it.
        let ids_in = |id: &str| match known(id) {
            Some(parcel) => parcel.goods().iter().map(|it| it.id.clone()).collect(),
            None => vec![id.to_owned()],
        };
        match edit {
            // Without an empty tote, its parcels need other places.
            Edit::Hold(id, _) | Edit::Remove(id)
                if known(&id).is_some_and(Parcel::is_tote_to_fill) =>
            {
                return self.apply(Edit::DoesNotFit(id), loading);
            }
            Edit::Hold(id, why) => {
                self.held.extend(ids_in(&id).into_iter().map(|id| (id, why.reason())))
            }
            Edit::NeverCame => {
                let checklist = Checklist::new(loading.clone());
                let ids =
                    checklist.unseen().into_iter().flat_map(|at| ids_in(&checklist.parcel(at).id));
                self.held.extend(ids.map(|id| (id, Hold::Missing.reason())));
            }
            Edit::Release(id) => {
                let tote = known(&id)
                    .map(|it| &it.tote)
                    .filter(|it| !it.is_empty() && known(it).is_none());
                let found = plan.goods().filter(|it| it.id == id || Some(&it.tote) == tote);
                found.for_each(|it| drop(self.held.remove(&it.id)));
            }
            Edit::DoesNotFit(id) => {
                let at = *steps_by_id(&loading.plan).get(&*id).ok_or(ChangeError::NoPlace)?;
                self.refused.push((id, loading.plan.step(at).place));
            }
            Edit::Remove(id) => {
                let gone = ids_in(&id);
                self.parcels.retain(|parcel| !gone.contains(&parcel.id));
            }
            Edit::Put(parcel) => parcel.goods().iter().for_each(|it| self.put(it.clone())),
            Edit::MoveStop { from, to, renumber } => {
                self.parcels.iter_mut().for_each(|it| it.stop = moved(it.stop, from, to, renumber));
            }
            Edit::ToggleShelf(bay) => self.toggle(bay),
            Edit::Van(van) => self.van = van,
            Edit::Vehicle(vehicle, _) if loading.vehicle.has_number(&vehicle.number) => {
                return Err(ChangeError::SameVehicle(vehicle.number));
            }
            Edit::Vehicle(vehicle, van) => {
                (self.other_vehicle, self.van) = (Some(vehicle), van);
                self.refused.clear();
            }
            Edit::Support(support) => self.van.support = support,
            Edit::Effort(effort) => self.options.effort = effort,
            Edit::Goal(goal) => self.options.goal = goal,
            Edit::By(by) => self.options.by = by,
            Edit::Split(vans) => (self.options.goal, self.other_vans) = (Goal::Fewest, vans),
            Edit::Reread => self.parcels = loading.merged_with(&reread(loading)?),
        }
        Ok(())
    }

    fn put(&mut self, parcel: Parcel) {
        self.refused.retain(|(id, _)| *id != parcel.id);
        match self.parcels.iter_mut().find(|known| known.id == parcel.id) {
            Some(known) => *known = parcel,
            None => self.parcels.push(parcel),
        }
    }

    fn toggle(&mut self, bay: Bay) {
        let Some(rack) = self.van.racks.get_mut(bay.rack) else { return };
        rack.out_of_use.retain(|&level| level != bay.level);
        rack.out_of_use.extend(bay.in_use.then_some(bay.level));
        rack.out_of_use.sort_unstable();
    }
}

/// The number of `stop` once stop `from` has gone to place `to` in the round.
fn moved(stop: Stop, from: Stop, to: Stop, renumber: bool) -> Stop {
    match stop {
        _ if stop == from => to,
        _ if renumber && from < stop && stop <= to => stop - 1,
        _ if renumber && to <= stop && stop < from => stop + 1,
        _ => stop,
    }
}

/// This loading's parcels as its file lists them now. A day file lists other routes too.
fn reread(loading: &Loading) -> Result<Vec<Parcel>, ChangeError> {
    let source = loading.source.as_ref().ok_or(ChangeError::NoRouteFile)?;
    let mut routes =
        route::read(source, &ReadOptions { choices: loading.choices.clone() })?.split();
    let named = routes.iter().position(|route| route.name == loading.route);
    let index = named.or((routes.len() == 1).then_some(0));
    let index = index.ok_or_else(|| ChangeError::RouteGone(loading.route.clone()))?;
    let listed = routes.swap_remove(index).parcels;
    if loading.agrees_with(&listed) { Err(ChangeError::FileUnchanged) } else { Ok(listed) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_moved_stop_shifts_the_others_only_if_asked() {
        let round = |from, to, renumber| [1, 2, 3, 4, 5].map(|it| moved(it, from, to, renumber));
        assert_eq!(round(2, 4, false), [1, 4, 3, 4, 5]);
        assert_eq!(round(2, 4, true), [1, 4, 2, 3, 5]);
        assert_eq!(round(4, 1, true), [2, 3, 4, 1, 5]);
    }
}
