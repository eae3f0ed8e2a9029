//! Goes on with a van whose record is damaged. If its plan is lost, its ticks still say where each
//! parcel stands. If a tick is lost, the others may still prove it.

use itertools::Itertools;

use super::{Checklist, Dock};
use crate::check::{Layout, readiness};
use crate::model::{Goal, Load, Parcel, Plan, Step, StepRef, Totes, Van, Zoning};
use crate::solve::{self, Options, Underway, Watch};
use crate::store::{Store, StoreError, Tick};

impl Dock {
    /// Ticks what loaded parcels stand on or shut in. Nobody could scan or load that any more.
    pub fn restore_ticks(&mut self, store: &Store) -> Result<(), StoreError> {
        self.refresh(store)?;
        for van in self.vans() {
            let (mut loading, lost) = (van.loading().clone(), lost_ticks(van));
            if !lost.is_empty() && loading.closed_at.or(loading.handed_out_at).is_none() {
                store.restore_ticks(&mut loading, &lost)?;
            }
        }
        self.refresh(store)
    }
}

fn lost_ticks(van: &Checklist) -> Vec<StepRef> {
    let begun = van.loading().aboard().into_iter().map(|at| at.load).unique();
    let of_load = |load: usize| {
        let steps = (0..van.plan().loads[load].steps.len()).map(|step| StepRef { load, step });
        let aboard = steps.map(|at| van.is_aboard(at)).collect_vec();
        let implied = readiness::implied(&Layout::of(van.plan(), load), &aboard);
        implied.into_iter().map(move |step| StepRef { load, step })
    };
    begun.flat_map(of_load).collect()
}

/// If a loading of this route cannot be read, gives it a new plan round its ticks, so that it can
/// be resumed as any other.
pub(super) fn restore(
    store: &Store,
    route: &str,
    listed: &[Parcel],
    van: &Van,
    goal: Goal,
) -> Result<(), StoreError> {
    let mut lost = store.unreadable_of(route)?.into_iter();
    let found =
        lost.find_map(|it| Some((planned_round(it.ticks.as_ref()?, listed, van, goal)?, it)));
    found.map_or(Ok(()), |(plan, lost)| store.restore(&lost, &plan))
}

/// Nothing if these are another round's ticks, or if they cannot all stay in this van.
fn planned_round(ticks: &[Tick], listed: &[Parcel], van: &Van, goal: Goal) -> Option<Plan> {
    let zoning = Some(Zoning::of(van))
        .filter(|zoning| ticks.iter().any(|tick| zoning.is_a_box(&tick.place)));
    let (mut parcels, mut unlisted) = (Vec::new(), Vec::new());
    for tick in ticks {
        parcels.push(ticked(tick, listed, van).unwrap_or_else(|| {
            // Of a parcel that was added by hand, only the size of its exact place is still known.
            let stand_in = match zoning {
                None => Parcel::new(&tick.parcel, tick.place.size()),
                Some(_) => Parcel {
                    size_guessed: true,
                    ..Parcel::new(&tick.parcel, Parcel::TYPICAL_SIDES)
                },
            };
            unlisted.push(stand_in.clone());
            stand_in
        }));
    }
    let last_load = ticks.iter().map(|tick| tick.load).max()?;
    if 2 * unlisted.len() > ticks.len() || last_load >= listed.len() {
        return None;
    }
    let mut loads = vec![Load::default(); last_load + 1];
    for (parcel, tick) in ticks.iter().enumerate() {
        loads[tick.load].steps.push(Step { parcel, place: tick.place });
    }
    let (other_vans, pickups, products, left_behind) = Default::default();
    let van = van.clone();
    let old =
        Plan { goal, van, other_vans, parcels, pickups, products, loads, left_behind, zoning };
    let aboard = old.steps().map(|(at, _)| at).collect_vec();
    let (round, options) =
        ([listed, &unlisted].concat(), Options { goal, by: old.by(), ..Options::default() });
    let underway = Underway::new(&old, &aboard);
    let rerun = solve::replan(&underway, &old.van, &round, &options, &Watch::default()).ok()?;
    rerun.unload.is_empty().then_some(rerun.plan)
}

/// The listed parcel, the packed tote or the tote to fill that a tick is for.
fn ticked(tick: &Tick, listed: &[Parcel], van: &Van) -> Option<Parcel> {
    if let Some(parcel) = listed.iter().find(|parcel| parcel.id == tick.parcel) {
        return Some(parcel.clone());
    }
    let holds = listed.iter().filter(|parcel| parcel.tote == tick.parcel).cloned().collect_vec();
    let has_its_size =
        |totes: Totes| totes.sides.iter().sorted().eq(tick.place.size().iter().sorted());
    let is_tote = !holds.is_empty() || van.totes.is_some_and(has_its_size);
    is_tote.then(|| Parcel::tote_with(tick.parcel.clone(), van.totes.as_ref(), holds))
}

#[cfg(test)]
mod tests {
    use tempfile::TempDir;

    use super::*;
    use crate::model::fixtures::plan_with_tote;
    use crate::store::Origin;

    fn places(plan: &Plan) -> Vec<(&str, [i32; 3])> {
        plan.steps().map(|(at, step)| (&*plan.parcel_at(at).id, step.place.lo)).sorted().collect()
    }

    #[test]
    fn totes_and_late_parcels_stay_aboard_too_but_another_round_s_ticks_do_not_count() {
        let mut packed = plan_with_tote();
        packed.parcels[0].holds.iter_mut().flatten().for_each(|it| it.tote = "T1".into());
        for plan in [packed, plan_with_tote().opened()] {
            let home = TempDir::new().unwrap();
            let store = Store::open(home.path()).unwrap();
            let mut loading = store.begin(&Origin::default(), &plan).unwrap();
            store.tick(&mut loading, &plan.steps().map(|(at, _)| at).collect_vec()).unwrap();
            let again = |listed: &[_]| planned_round(&loading.ticks, listed, &plan.van, plan.goal);

            let in_the_tote = plan.round().into_iter().filter(|it| it.id != "P2").collect_vec();
            assert_eq!(places(&again(&in_the_tote).unwrap()), places(&plan));
            assert_eq!(again(&vec![Parcel::new("OTHER", [100; 3]); 3]), None);
        }
    }
}
