//! Zones for what is collected on the way: those that the driver has emptied by then.

use itertools::Itertools;

use super::tuning::STRAY;
use super::{Ledger, Task, as_far_as_known};
use crate::geometry::Weight;
use crate::model::{Balance, Berth, Parcel, Pickup, Plan, Reason, Step, Van, Zoning};
use crate::solve::reasons::Misfits;

/// In the order in which they are collected.
pub fn place(plan: &Plan, zoning: &Zoning, pickups: &[Parcel]) -> Vec<Pickup> {
    if pickups.is_empty() {
        return Vec::new();
    }
    let parcels = [&plan.parcels, pickups].concat();
    let measured = parcels.iter().map(as_far_as_known).collect_vec();
    let task = Task::new(&plan.van, &parcels, &measured, zoning, &[], plan.goal);
    let mut rounds =
        plan.loads.iter().map(|load| Round::new(&task, zoning, &load.steps)).collect_vec();
    let misfits = Misfits::new(&plan.van);
    let in_order =
        (plan.parcels.len()..parcels.len()).sorted_by_key(|&parcel| parcels[parcel].stop);
    let pickup = |parcel: usize| {
        let mut berth = Err(misfits.reason(&measured[parcel]).unwrap_or(Reason::NoRoom));
        for (load, round) in rounds.iter_mut().enumerate().filter(|_| task.has_a_zone_for(parcel)) {
            berth = round.collect(parcel).map(|zone| Berth { load, place: task.boxes[zone].space });
            if berth.is_ok() {
                break;
            }
        }
        Pickup { parcel: parcels[parcel].clone(), berth }
    };
    in_order.map(pickup).collect()
}

/// One load on its way.
struct Round<'a> {
    task: &'a Task<'a>,
    ledger: Ledger<'a>,
    /// What is still to be delivered, the next one last.
    deliveries: Vec<usize>,
    /// The van without its balance limits, which hold only as it leaves the depot.
    on_the_road: Van,
}

impl<'a> Round<'a> {
    fn new(task: &'a Task, zoning: &Zoning, steps: &[Step]) -> Self {
        let mut ledger = Ledger::new(task);
        steps.iter().for_each(|step| ledger.put(step.parcel, zoning.index_of(&step.place)));
        let by_stop = ledger.parcels().sorted_by_key(|&parcel| task.parcels[parcel].last_stop());
        let on_the_road = Van { balance: Balance::default(), ..task.van.clone() };
        Self { task, deliveries: by_stop.rev().collect(), ledger, on_the_road }
    }

    /// Drives on to this parcel's stop, and takes it aboard. Returns its zone.
    fn collect(&mut self, parcel: usize) -> Result<usize, Reason> {
        let (task, collected) = (self.task, &self.task.parcels[parcel]);
        let is_due = |next: &mut usize| task.parcels[*next].last_stop() <= collected.stop;
        while let Some(delivered) = self.deliveries.pop_if(is_due) {
            self.ledger.take_out(delivered);
        }
        let ledger = &self.ledger;
        if task
            .van
            .payload
            .is_some_and(|most| ledger.weights.total() + collected.counted_weight() > most)
        {
            return Err(Reason::PayloadReached);
        }
        let mixing = |zone: usize| {
            let is_here = |&&delivery: &&usize| ledger.zone_of(delivery) == Some(zone);
            STRAY * self.deliveries.iter().filter(is_here).count() as f64
        };
        let open = task.zones().filter(|&zone| ledger.may_take(parcel, zone));
        let priced = open.map(|zone| (ledger.price(parcel, zone) + mixing(zone), zone));
        let zones =
            priced.sorted_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, zone)| zone).collect_vec();
        let reason = if zones.is_empty() { Reason::NoRoom } else { Reason::AxlesOrBalance };
        let zone = zones.into_iter().find(|&zone| self.axles_hold(parcel, zone)).ok_or(reason)?;
        self.ledger.put(parcel, zone);
        Ok(zone)
    }

    /// Now, and after each later delivery: what leaves from behind the rear axle loads the front one.
    fn axles_hold(&self, parcel: usize, zone: usize) -> bool {
        let (task, mut weights) = (self.task, self.ledger.weights);
        weights.add(task.parcels[parcel].counted_weight(), &task.boxes[zone].space);
        let holds_now = weights.excess(&self.on_the_road) == 0.0;
        holds_now
            && self.deliveries.iter().rev().all(|&delivery| {
                let zone = self.ledger.zone_of(delivery).unwrap_or(zone);
                let leaving = Weight::ZERO - task.parcels[delivery].counted_weight();
                weights.add(leaving, &task.boxes[zone].space);
                weights.excess(&self.on_the_road) == 0.0
            })
    }
}
