//! Places for parcels that come off a belt in any order.
//!
//! The plan is always whole: what is aboard, and then a place for everything still to come. It is
//! the proof that the rest will go in. A scanned parcel is offered the places that are free now,
//! cheapest first, and takes one only if the plan can be made whole round it with nothing more
//! misplaced or unsteady. So a belt costs the driver nothing that matters, and where no such place
//! is found the parcel waits for the one that it has.

mod choices;
mod completion;
mod prices;
mod progress;
mod shelf;
mod site;
#[cfg(test)]
mod tests;

use super::deliver::{self, pace::need};
use super::draft::Draft;
use super::mend::Policy;
use super::totes::Closed;
use super::{Underway, Watch, collections};
use crate::check::{Figures, check};
use crate::model::{Bay, Load, Plan};
use choices::Choice;
use progress::Progress;

/// How many places are tried for one parcel.
const MOST_TRIED: usize = 10;
/// How many other parcels one place may send to other bays.
const MOST_STRAYS: usize = 2;
/// How full a bay may be planned, by [`need`]. Past the first, ever more parcels have to wait.
const FULLEST: [f32; 3] = [0.72, 0.79, 0.86];
/// The beam that spreads a plan out, as wide as one scan can wait for.
const SPREADING_WIDTH: usize = 4;

/// A plan in which the parcel that has just been scanned can go in at once, or `None` if the plan
/// is best left as it is. `parcel` and `piled`, which are set aside, are indices in its parcels.
///
/// The first scan out of turn may give a new plan in which the parcel still has to wait.
pub fn arrive(underway: &Underway, parcel: usize, piled: &[usize]) -> Option<Plan> {
    let closed = Closed::of(underway);
    let (underway, parcel) = (&closed.underway(), closed.index(parcel)?);
    let piled = &piled.iter().filter_map(|&it| closed.index(it)).collect::<Vec<_>>();
    if underway.plan.van.racks.is_empty() || progress::is_called(underway, parcel, piled) {
        return None;
    }
    let watch = Watch::default();
    let mut progress = Progress::of(underway, &watch)?;
    let is_spread = piled.is_empty() && progress.is_in_stop_order() && spread_out(&mut progress);
    let draft = place(&progress, parcel).or(is_spread.then_some(progress.planned))?;
    let plan = rearranged(underway.plan, draft.load);
    let collected = |plan: &Plan| plan.pickups.iter().filter(|it| it.berth.is_ok()).count();
    // A draft has checked the deliveries, but knows nothing of collections.
    let is_valid = plan.pickups.is_empty() || check(&plan).faults.is_empty();
    (is_valid && collected(&plan) >= collected(underway.plan)).then_some(plan)
}

/// The closed plan with another load, as the depot works with it.
fn rearranged(plan: &Plan, load: Load) -> Plan {
    let plan = Plan { loads: vec![load], ..plan.clone() };
    let pickups: Vec<_> = plan.pickups.iter().map(|it| it.parcel.clone()).collect();
    Plan { pickups: collections::place(&plan, &pickups), ..plan }.opened()
}

/// A plan for loading in order packs tighter than a belt can. This shares the stops out evenly
/// over the bays, and sends the first ones to the aisle if the bays would be too full.
fn spread_out(Progress { job, planned }: &mut Progress) -> bool {
    let fill = |bay: Bay| {
        let here = planned.load.steps.iter().filter(|it| bay.space.holds(&it.place));
        here.map(|it| need(&job.parcels[it.parcel])).sum::<f32>() / bay.space.volume() as f32
    };
    let fullest = job.van.bays().map(fill).fold(FULLEST[0], f32::max);
    let spread = (FULLEST.into_iter().take_while(|&limit| limit <= fullest))
        .map(|limit| deliver::loosely(job, limit, SPREADING_WIDTH))
        .find(|draft| draft.missing.is_empty() && is_no_worse(&draft.figures, &planned.figures));
    spread.map(|spread| *planned = spread).is_some()
}

/// The cheapest load with the parcel as its next step, if any is better than the plan as it is.
fn place(progress: &Progress, parcel: usize) -> Option<Draft> {
    let Progress { job, planned } = progress;
    let steps = &planned.load.steps;
    let home = job.van.bay_of(&steps.iter().find(|it| it.parcel == parcel)?.place)?;
    let mut least = if progress.is_ready(parcel) { prices::AS_PLANNED } else { prices::SET_ASIDE };
    let mut best = None;
    let choices = choices::list(job, steps, parcel, &home).into_iter().take(MOST_TRIED);
    for Choice { step, cost, detour } in choices {
        if least <= cost + detour {
            break;
        }
        let whole = completion::round(job, steps, step, &Policy::STRICT, MOST_STRAYS);
        let Some(draft) = whole.filter(|it| is_no_worse(&it.figures, &planned.figures)) else {
            continue;
        };
        let cost = cost + prices::of_figures(&draft.figures) - prices::of_figures(&planned.figures);
        if cost < least {
            (least, best) = (cost, Some(draft));
        }
    }
    best
}

fn is_no_worse(new: &Figures, old: &Figures) -> bool {
    let unsteady = |it: &Figures| it.topples + it.pinched + it.tippy;
    new.misplaced <= old.misplaced && unsteady(new) <= unsteady(old)
}
