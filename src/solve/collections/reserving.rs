//! Keeps room for collections where the deliveries, left to themselves, would shut them out.
//!
//! A row of boxes across a bare van leaves no place that is both within reach and in nobody's way.
//! So the first collections get places in the empty van, those places and the ways to them become
//! obstacles, and the deliveries are planned again. Later collections use what has been emptied.

use std::time::Duration;

use itertools::Itertools;

use super::{Round, berths_of};
use crate::check::check;
use crate::geometry::{AXES, Cuboid, Mm, X, Y};
use crate::model::{Berth, Load, Obstacle, Parcel, Pickup, Plan, Reason, Step, Van, Wall};
use crate::pack::ways;
use crate::solve::totes::Closed;
use crate::solve::{Effort, Rerun, SolveError, Underway, Watch};

const MOST_TRIES: usize = 4;
/// The share of the effort for each try, and on the clock for the plan before them.
const TRY_SHARE: f64 = 0.15;
const FIRST_SHARE: f64 = 1.0 - MOST_TRIES as f64 * TRY_SHARE;
/// How many misplaced parcels are as bad as one collection that has to stay with the customer.
const MISPLACED_PER_REFUSAL: usize = 3;
/// How far a parcel that leaves by a side door may stand out past that door.
const PAST_A_DOOR: Mm = 600;

/// The plan that `search` makes, or one with room kept if that collects more at no higher price.
/// `search` plans the whole round into the vans that it is given.
pub fn with_room_to_collect(
    vans: &[Van],
    round: &[Parcel],
    underway: Option<&Underway>,
    effort: Effort,
    watch: &Watch,
    search: impl Fn(&[Van], Effort, &Watch) -> Result<Rerun, SolveError>,
) -> Result<Rerun, SolveError> {
    if !round.iter().any(|parcel| parcel.pickup) {
        return search(vans, effort, watch);
    }
    let first_plan = || search(vans, Effort::Time(Duration::ZERO), &Watch::default());
    let (first_effort, try_effort) = match effort {
        Effort::Work(work) => (effort, Effort::Work(work * TRY_SHARE)),
        Effort::Time(time) if shut_out(&first_plan()?.plan) > 0 => {
            (Effort::Time(time.mul_f64(FIRST_SHARE)), Effort::Time(time.mul_f64(TRY_SHARE)))
        }
        Effort::Time(_) => (effort, Effort::Time(Duration::ZERO)),
    };
    let mut best = search(vans, first_effort, watch)?;
    if best.plan.loads.is_empty() {
        // With nothing to deliver, a van still goes out to collect.
        best.plan.loads.push(Load::default());
    }
    let berths_before = underway.map_or(&[][..], |underway| &underway.plan.pickups);
    best = collecting_at(berths_before, &best.plan, best.clone()).unwrap_or(best);
    let aboard = underway.map(Closed::of);
    let is_full = best.plan.left_behind.iter().any(|left| left.reason == Reason::NoRoom);
    // Room is kept for the first `count` collections.
    let (mut count, mut counts_tried) =
        (if is_full { 0 } else { shut_out(&best.plan) }, Vec::new());
    while count > 0 && counts_tried.len() < MOST_TRIES && !counts_tried.contains(&count) {
        counts_tried.push(count);
        let first = &best.plan.pickups[..count];
        let (narrowed, berths): (Vec<_>, Vec<_>) =
            best.plan.vans().map(|van| reserved(van, first, aboard.as_ref())).unzip();
        let tried = search(&narrowed, try_effort, watch)?;
        let Some(tried) = collecting_at(&berths.concat(), &best.plan, tried) else {
            count /= 2;
            continue;
        };
        let (still_shut_out, is_better) = (shut_out(&tried.plan), harm(&tried) < harm(&best));
        count = match still_shut_out {
            later if later > count => later,
            0 if is_better => 0,
            0 => count / 2,
            _ => best.plan.pickups.len(),
        };
        if is_better {
            best = tried;
        }
    }
    Ok(best)
}

/// How many collections there are up to the last one that other places for deliveries might let in.
fn shut_out(plan: &Plan) -> usize {
    let is_shut_out = |pickup: &Pickup| {
        use Reason::{AxlesOrBalance, NoRoom, StackingLimits};
        matches!(pickup.berth, Err(NoRoom | StackingLimits | AxlesOrBalance))
    };
    plan.pickups.iter().rposition(is_shut_out).map_or(0, |last| last + 1)
}

/// What room for collections must not make worse, the gravest first, and then what it may trade.
fn harm(Rerun { plan, unload }: &Rerun) -> impl PartialOrd + use<> {
    let refused = plan.pickups.iter().filter(|pickup| pickup.berth.is_err()).count();
    let misplaced = check(plan).figures().misplaced;
    (plan.left_behind.len(), plan.cost(), unload.len(), MISPLACED_PER_REFUSAL * refused + misplaced)
}

/// The deliveries of `tried` in the vans of `known`, with the collections in these berths as far
/// as they hold. `None` if it leaves behind a parcel that `known` takes.
fn collecting_at(berths: &[Pickup], known: &Plan, tried: Rerun) -> Option<Rerun> {
    let mut plan = tried.plan.closed().into_owned();
    (plan.van, plan.other_vans) = (known.van.clone(), known.other_vans.clone());
    for left in &mut plan.left_behind {
        let id = &plan.parcels[left.parcel].id;
        let before =
            known.left_behind.iter().find(|other| known.parcels[other.parcel].id == *id)?;
        left.reason = before.reason.clone();
    }
    let pickups = known.pickups.iter().map(|pickup| pickup.parcel.clone()).collect_vec();
    plan.pickups = berths.to_vec();
    plan.pickups = super::place(&plan, &pickups);
    check(&plan).faults.is_empty().then(|| Rerun { plan: plan.opened(), ..tried })
}

/// The van with room kept for these collections, as little as will do, and their berths in it.
/// What is `aboard` stays where it is.
fn reserved(van: &Van, pickups: &[Pickup], aboard: Option<&Closed>) -> (Van, Vec<Pickup>) {
    let steps_of =
        |closed: &Closed| closed.aboard.iter().map(|&at| *closed.plan.step(at)).collect();
    let deliveries: &Vec<Step> = &aboard.map(steps_of).unwrap_or_default();
    let parcels = aboard.map(|closed| closed.plan.parcels.clone()).unwrap_or_default();
    let mut round = Round { van, parcels, deliveries, collected: Vec::new() };
    let (mut kept, mut berths) = (Vec::<Cuboid>::new(), Vec::new());
    for Pickup { parcel, .. } in pickups {
        let earlier = round.collected.iter().map(|step| step.place).collect_vec();
        let price = |place: &Cuboid| {
            claims(van, place, &earlier).iter().map(|claim| volume_beyond(claim, &kept)).sum()
        };
        let wishes = aboard.map(|closed| berths_of(parcel, &closed.plan.pickups));
        let Ok(place) = round.collect(parcel, &wishes.unwrap_or_default(), price) else { continue };
        for claim in claims(van, &place, &earlier) {
            if !kept.iter().any(|other| other.holds(&claim)) {
                kept.retain(|other| !claim.holds(other));
                kept.push(claim);
            }
        }
        berths.push(Pickup { parcel: parcel.clone(), berth: Ok(Berth { load: 0, place }) });
    }
    for step in deliveries {
        kept = kept.into_iter().flat_map(|claim| around(claim, &step.place)).collect();
    }
    let mut narrowed = van.clone();
    narrowed
        .obstacles
        .extend(kept.into_iter().map(|space| Obstacle { name: String::new(), space }));
    (narrowed, berths)
}

/// What is left of a claim that has to do without the floor that `taken` stands on.
fn around(claim: Cuboid, taken: &Cuboid) -> Vec<Cuboid> {
    if !claim.meets(taken) {
        return vec![claim];
    }
    let beside = claim.spanning(Y, claim.lo[Y].max(taken.lo[Y]), claim.hi[Y].min(taken.hi[Y]));
    let parts = [
        claim.spanning(Y, claim.lo[Y], taken.lo[Y]),
        claim.spanning(Y, taken.hi[Y], claim.hi[Y]),
        beside.spanning(X, claim.lo[X], taken.lo[X]),
        beside.spanning(X, taken.hi[X], claim.hi[X]),
    ];
    parts.into_iter().filter(is_solid).collect()
}

fn is_solid(claim: &Cuboid) -> bool {
    AXES.iter().all(|&axis| claim.side(axis) > 0)
}

/// How much of `claim` lies outside the one of `kept` that has most of it.
fn volume_beyond(claim: &Cuboid, kept: &[Cuboid]) -> i64 {
    let shared = |other: &Cuboid| -> i64 {
        AXES.iter().map(|&axis| i64::from(claim.shared(other, axis).max(0))).product()
    };
    claim.volume() - kept.iter().map(shared).max().unwrap_or(0)
}

/// Where no delivery may stand if a collection is to go to `place` after the `earlier` ones: there,
/// in its way, and wherever it would be in theirs. Each reaches the roof or the next shelf, so that
/// nothing is planned on top of it.
fn claims(van: &Van, place: &Cuboid, earlier: &[Cuboid]) -> Vec<Cuboid> {
    let (hold, room) = (van.outline(), place.widened(van.slack));
    let column = |base: Cuboid| {
        [X, Y].into_iter().fold(hold, |column, axis| {
            let (lo, hi) = (base.lo[axis].max(hold.lo[axis]), base.hi[axis].min(hold.hi[axis]));
            column.spanning(axis, lo, hi)
        })
    };
    let facing_bays = van.bays().filter(|bay| {
        bay.space.holds(place)
            || ways(van, &bay.space, Some(bay)).iter().any(|way| way.meets(place))
    });
    let stretches = facing_bays.map(|bay| {
        let (along, space) = (bay.side.along(), bay.space);
        space.spanning(
            along,
            room.lo[along].max(space.lo[along]),
            room.hi[along].min(space.hi[along]),
        )
    });
    let on_the_floor = match van.bay_of(place) {
        Some(bay) => {
            let (axis, edge) = (bay.side.outwards(), bay.rack_edge());
            let in_the_aisle = |way: Cuboid| match way.lo[axis] < place.lo[axis] {
                true => way.spanning(axis, way.lo[axis], edge),
                false => way.spanning(axis, edge, way.hi[axis]),
            };
            ways(van, place, Some(&bay)).into_iter().map(in_the_aisle).collect_vec()
        }
        None => {
            let is_free = |way: &Cuboid| earlier.iter().all(|other| !other.meets(way));
            let free_ways = ways(van, place, None).into_iter().filter(is_free);
            let way_in = free_ways.min_by_key(Cuboid::base_area);
            let behind = van.doors.iter().filter_map(|door| {
                let door_end = door.width.map_or(Mm::MAX, |width| door.from + width + PAST_A_DOOR);
                let is_near = door.from - PAST_A_DOOR < place.hi[Y] && place.lo[Y] < door_end;
                match door.wall {
                    Wall::Rear => Some(room.spanning(Y, hold.lo[Y], room.hi[Y])),
                    Wall::Front => Some(room.spanning(Y, room.lo[Y], hold.hi[Y])),
                    Wall::Left => is_near.then(|| room.spanning(X, room.lo[X], hold.hi[X])),
                    Wall::Right => is_near.then(|| room.spanning(X, hold.lo[X], room.hi[X])),
                    Wall::Top => None,
                }
            });
            behind.chain(way_in).chain([room]).collect_vec()
        }
    };
    let claims = stretches.chain(on_the_floor.into_iter().map(column));
    claims.filter(is_solid).collect()
}
