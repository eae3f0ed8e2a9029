//! Places for parcels that come off a belt in any order.
//!
//! The plan is always whole: what is aboard, and then a place for everything still to come. It is
//! the proof that the rest will go in. A scanned parcel is offered the places that are free now,
//! cheapest first, and takes one only if the plan can be made whole round it with nothing more
//! misplaced or unsteady. So a belt costs the driver nothing that matters, and where no such place
//! is found the parcel waits for the one that it has.

mod choices;
mod completion;
mod progress;
mod shelf;
mod site;
#[cfg(test)]
mod tests;
mod tuning;
mod turns;

use super::deliver;
use super::draft::Draft;
use super::mend::Policy;
use super::totes::Closed;
use super::{Job, Underway, Watch, collections};
use crate::check::check;
use crate::geometry::Cuboid;
use crate::model::{Bay, Load, Plan, Step};
use crate::pack::ledges::need;
use choices::{Choice, Offer};
use progress::Progress;
use tuning::{FULLEST, MOST_STRAYS, MOST_TRIED, PRICES, SET_ASIDE, SPREADING_WIDTH};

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
        .find(|draft| draft.is_no_worse_than(planned));
    spread.map(|spread| *planned = spread).is_some()
}

/// A whole load from a plan that lacks a few parcels. The largest of those takes a place among its
/// neighbouring stops as if it had been scanned, and only what is near that place gives way.
pub(super) fn fit_in(job: &Job, plan: &Draft) -> Option<Draft> {
    let &parcel = plan.missing.first()?;
    let is_shelved = |step: &&Step| job.van.bay_of(&step.place).is_some();
    let gap = |step: &&Step| job.parcels[step.parcel].stop.abs_diff(job.parcels[parcel].stop);
    let neighbour = plan.load.steps.iter().filter(is_shelved).min_by_key(gap)?;
    let in_its_bay = Step { parcel, place: Cuboid::at(neighbour.place.lo, [1; 3]) };
    let steps = [&plan.load.steps[..], &[in_its_bay]].concat();
    let mut offer = Offer::new(job, &steps, parcel)?;
    let choices = std::iter::from_fn(|| offer.next_under(f32::INFINITY)).take(MOST_TRIED);
    let whole = choices.filter_map(|choice| {
        let draft = completion::round(job, &steps, choice.step, &Policy::CAREFUL, usize::MAX)?;
        Draft::of(job, &draft.load.steps)
    });
    whole.reduce(Draft::or_better)
}

/// The cheapest load with the parcel as its next step, if any is better than setting it aside.
fn place(Progress { job, planned }: &Progress, parcel: usize) -> Option<Draft> {
    let steps = &planned.load.steps;
    let mut offer = Offer::new(job, steps, parcel)?;
    let untidiness = |draft: &Draft| PRICES.of_untidiness(&draft.figures) as f32;
    let (mut least, mut best) = (SET_ASIDE, None);
    for _ in 0..MOST_TRIED {
        let Some(Choice { step, cost, .. }) = offer.next_under(least) else { break };
        let whole = completion::round(job, steps, step, &Policy::STRICT, MOST_STRAYS);
        let Some(draft) = whole.filter(|draft| draft.is_no_worse_than(planned)) else { continue };
        let cost = cost + untidiness(&draft) - untidiness(planned);
        if cost < least {
            (least, best) = (cost, Some(draft));
        }
    }
    best
}
