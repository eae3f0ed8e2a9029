//! Brings a load within its axle and balance limits, with each parcel at its zone's centre.

use std::cmp::Reverse;

use itertools::Itertools;

use super::{Ledger, Task};
use crate::geometry::Weight;
use crate::pack::Weights;

/// Moves parcels, and leaves some behind if that is not enough. Returns whether the limits hold.
pub fn restore<'a>(task: &Task, ledger: &mut Ledger<'a>) -> bool {
    let weight = |parcel: usize| task.parcels[parcel].counted_weight();
    let movable = ledger
        .parcels()
        .filter(|&parcel| !ledger.is_fixed(parcel) && weight(parcel) > Weight::ZERO);
    // The heaviest go first, so that the fewest leave their runs.
    let mut movable = movable.sorted_by_key(|&parcel| Reverse(weight(parcel))).collect_vec();
    let excess = |ledger: &Ledger| ledger.weights.excess(task.van);
    let mut may_centre = true;
    while excess(ledger) > 0.0 {
        let before = excess(ledger);
        movable.iter().for_each(|&parcel| shift(task, ledger, parcel));
        if excess(ledger) < before {
            continue;
        }
        if let Some(centred) = may_centre.then(|| centred(task, ledger, &movable)).flatten() {
            *ledger = centred;
            return true;
        }
        may_centre = false;
        let without = |&parcel: &usize| {
            let mut weights = ledger.weights;
            let zone = ledger.zone_of(parcel).unwrap_or(0);
            weights.add(Weight::ZERO - weight(parcel), &task.boxes[zone].space);
            let rest = weights.excess(task.van);
            (rest >= before, task.parcels[parcel].priority, rest.to_bits())
        };
        let Some(worst) = movable.iter().map(without).position_min() else { return false };
        ledger.take_out(movable.remove(worst));
    }
    true
}

/// Where parcels on both sides nearly make up for each other, no single move helps. So here one after
/// the other goes to where it would be balanced by itself. `None` if even that is not enough.
fn centred<'a>(task: &Task, ledger: &Ledger<'a>, movable: &[usize]) -> Option<Ledger<'a>> {
    let mut ledger = ledger.clone();
    for &parcel in movable {
        let home = ledger.take_out(parcel)?;
        let excess_alone = |zone: usize| {
            let mut weights = Weights::default();
            weights.add(task.parcels[parcel].counted_weight(), &task.boxes[zone].space);
            weights.excess(task.van)
        };
        let open = task.zones().filter(|&zone| ledger.may_take(parcel, zone));
        let best = open.min_by(|&one, &other| excess_alone(one).total_cmp(&excess_alone(other)));
        ledger.put(parcel, best.unwrap_or(home));
        if ledger.weights.excess(task.van) == 0.0 {
            return Some(ledger);
        }
    }
    None
}

/// Moves the parcel to the zone that helps most, if any helps. Of several, it takes the cheapest.
fn shift(task: &Task, ledger: &mut Ledger, parcel: usize) {
    let before = ledger.weights.excess(task.van);
    let Some(home) = (before > 0.0).then(|| ledger.take_out(parcel)).flatten() else { return };
    let outcome = |zone: usize| {
        let mut weights = ledger.weights;
        weights.add(task.parcels[parcel].counted_weight(), &task.boxes[zone].space);
        (
            weights.excess(task.van),
            ledger.price(parcel, zone) + ledger.detour(parcel, zone, home),
            zone,
        )
    };
    let open = task.zones().filter(|&zone| ledger.may_take(parcel, zone));
    let helpful = open.map(outcome).filter(|&(excess, ..)| excess < before);
    let best = helpful.min_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
    ledger.put(parcel, best.map_or(home, |(.., zone)| zone));
}
