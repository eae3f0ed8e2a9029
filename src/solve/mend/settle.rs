//! Brings a load within its axle and balance limits, by the gentlest means that works: sliding what
//! is in a bay or on the floor, then moving single parcels, and only then leaving some behind.

use itertools::iproduct;

use super::insert::{Inserter, Policy};
use super::tuning::{MOST_MOVES, MOST_WORK, NOTCHES, SHED_ONE_IN};
use super::work_of_checking;
use crate::geometry::{Cuboid, Mm, X, Y};
use crate::model::Step;
use crate::pack::{Stowage, Stowed, Weights, order_steps};
use crate::solve::Job;
use crate::solve::draft::Draft;
use crate::solve::job::random;

/// A draft from steps that keep every rule except perhaps axles, balance and the loading order.
/// Also returns the work done.
pub fn settle(job: &Job, steps: &[Step]) -> (Draft, u64) {
    if let Some(draft) = Draft::of(job, steps) {
        return (draft, work_of_checking(job.history.aboard.len().max(steps.len())));
    }
    let mut inserter = Inserter::new(job, random(job.seed, 0));
    let mut stowage = without_stuck(job, steps);
    let mut best = Draft::bare(job);
    for means in [slide, move_parcels, slide, shed] {
        if excess(&stowage) > 0.0 {
            stowage = means(stowage, &mut inserter);
        }
        let load = without_stuck(job, &stowage.steps());
        inserter.work += 2 * work_of_checking(load.stowed().len());
        if let Some(draft) = Draft::of(job, &load.steps()) {
            best = Draft { was_shifted: true, ..draft };
            break;
        }
        stowage = load;
    }
    (best, inserter.work)
}

fn excess(stowage: &Stowage) -> f64 {
    stowage.weights().excess(stowage.van)
}

fn without_stuck<'a>(job: &Job<'a>, steps: &[Step]) -> Stowage<'a> {
    let aboard = &job.history.aboard;
    let rest = steps.iter().filter(|step| !aboard.contains(step));
    let steps: Vec<Step> = aboard.iter().chain(rest).copied().collect();
    let stuck = order_steps(job.van, job.parcels, &steps, aboard.len()).err().unwrap_or_default();
    Stowage::with(job.van, job.parcels, &steps).without(|it| stuck.contains(&it.step)).0
}

fn slide<'a>(mut stowage: Stowage<'a>, inserter: &mut Inserter) -> Stowage<'a> {
    let rooms = (0..stowage.bays().len()).map(Some).chain([None]);
    for (bay, axis) in iproduct!(rooms, [Y, X]) {
        let is_fixed = stowage.stowed().iter().any(|it| it.bay == bay && inserter.is_aboard(it));
        if !is_fixed && excess(&stowage) > 0.0 && (axis == Y || bay.is_none()) {
            inserter.work += 100 * stowage.stowed().len() as u64;
            stowage = slid(&stowage, bay, axis).unwrap_or(stowage);
        }
    }
    stowage
}

/// With all in one room slid along `axis` by the least that does the most good.
fn slid<'a>(stowage: &Stowage<'a>, bay: Option<usize>, axis: usize) -> Option<Stowage<'a>> {
    let (van, (others, steps)) = (stowage.van, stowage.without(|it| it.bay == bay));
    let room = bay.map_or(van.space(), |bay| stowage.bays()[bay].space);
    let least = room.lo[axis] - steps.iter().map(|step| step.place.lo[axis]).min()?;
    let most = room.hi[axis] - steps.iter().map(|step| step.place.hi[axis]).max()?;
    let moved =
        |by: Mm| steps.iter().map(move |step| Step { place: step.place.moved(axis, by), ..*step });
    let excess_at = |by: Mm| {
        let mut weights = others.weights();
        moved(by)
            .for_each(|it| weights.add(stowage.parcels[it.parcel].counted_weight(), &it.place));
        weights.excess(van)
    };
    let notches = (0..=NOTCHES).map(|notch| least + (most - least) * notch / NOTCHES);
    let mut slides: Vec<_> = notches.map(|by| (excess_at(by), by)).collect();
    slides.retain(|&(after, _)| after < excess(stowage));
    slides.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.abs().cmp(&b.1.abs())));
    slides.into_iter().find_map(|(_, by)| {
        moved(by).try_fold(others.clone(), |mut slid, step| {
            slid.may_place(&step).then(|| slid.add(step)).map(|()| slid)
        })
    })
}

/// Each parcel that may move, with the excess that would be left without it, best first.
fn worst_placed(
    stowage: &Stowage,
    inserter: &Inserter,
    is_free: impl Fn(usize) -> bool,
) -> Vec<(f64, Step)> {
    let without = |place: &Cuboid, parcel: usize| {
        let mut weights: Weights = stowage.weights();
        weights.add(stowage.parcels[parcel].counted_weight() * -1, place);
        weights.excess(stowage.van)
    };
    let is_movable = |&(index, it): &(usize, &Stowed)| is_free(index) && !inserter.is_aboard(it);
    let movable = stowage.stowed().iter().enumerate().filter(is_movable).map(|(_, it)| it.step);
    let mut ranked: Vec<_> =
        movable.map(|step| (without(&step.place, step.parcel), step)).collect();
    ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
    ranked
}

fn move_parcels<'a>(mut stowage: Stowage<'a>, inserter: &mut Inserter) -> Stowage<'a> {
    let (mut tried, most_work) = (Vec::new(), inserter.work + MOST_WORK);
    while excess(&stowage) > 0.0 && tried.len() < MOST_MOVES && inserter.work <= most_work {
        let ranked = worst_placed(&stowage, inserter, |_| true);
        let Some(&(_, step)) = ranked.iter().find(|it| !tried.contains(&it.1.parcel)) else {
            break;
        };
        tried.push(step.parcel);
        let (mut moved, taken) = stowage.without(|it| it.step == step);
        let all_back = taken.iter().all(|it| {
            inserter.work <= most_work && inserter.insert(&mut moved, it.parcel, &Policy::CAREFUL)
        });
        if all_back && excess(&moved) < excess(&stowage) {
            stowage = moved;
        }
    }
    stowage
}

fn shed<'a>(mut stowage: Stowage<'a>, inserter: &mut Inserter) -> Stowage<'a> {
    while excess(&stowage) > 0.0 {
        let mut bears = vec![false; stowage.stowed().len()];
        stowage
            .stowed()
            .iter()
            .flat_map(|it| &it.below)
            .for_each(|&(lower, _)| bears[lower] = true);
        let ranked = worst_placed(&stowage, inserter, |index| !bears[index]);
        if ranked.is_empty() {
            break;
        }

        let shed = &ranked[..ranked.len().min(1 + bears.len() / SHED_ONE_IN)];
        inserter.work += 30 * bears.len() as u64;
        stowage = stowage.without(|it| shed.iter().any(|(_, step)| *step == it.step)).0;
    }
    stowage
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Balance, Van};
    use crate::solve::{Budget, Effort, Watch, deliver};

    #[test]
    fn settling_a_large_load_takes_bounded_work() {
        let (free, watch) = (Van::bare("Hold", [2350, 12000, 2390]), Watch::default());
        let parcels = crate::generate::day(1, 1200, 1);
        let budget = Budget::new(Effort::Work(0.0), &watch);
        let load = deliver::solve(&Job::new(&free, &parcels, 0, budget));
        let strict = Van { balance: Balance { across: Some(0), along: Some(0) }, ..free.clone() };
        let (_, work) = settle(&Job::new(&strict, &parcels, 0, budget), &load.steps);
        assert!((MOST_WORK..3 * MOST_WORK).contains(&work), "{work}");
    }
}
