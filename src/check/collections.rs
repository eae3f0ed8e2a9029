//! Collections: the van as it is when it leaves each stop, from the first collection on.

use itertools::Itertools;

use super::layout::Scene;
use super::{Fault, Layout, Rule, gauges, places, stacks, zones};
use crate::model::{Load, Parcel, Plan, Step, Stop, Van, Zoning};

pub(super) fn faults(plan: &Plan) -> Vec<Fault> {
    let mut faults = Vec::new();
    for pickup in &plan.pickups {
        let what = match &pickup.berth {
            Ok(berth) if berth.load >= plan.loads.len() => "is for a load that the plan lacks",
            Err(reason) if reason.text().trim().is_empty() => "has neither a place nor a reason",
            _ => continue,
        };
        faults
            .push(Fault::new(Rule::Collection, format!("collection {} {what}", pickup.parcel.id)));
    }
    for load in 0..plan.loads.len() {
        let Some(round) = Round::of(plan, load) else { continue };
        // What is amiss at one stop is mostly amiss at the next too.
        let first =
            round.stops().map(|stop| (stop, round.faults_after(stop))).find(|it| !it.1.is_empty());
        faults.extend(first.into_iter().flat_map(|(stop, texts)| {
            let fault =
                move |text| Fault::new(Rule::Collection, format!("after stop {stop}, {text}"));
            texts.into_iter().map(move |text| Fault { load: Some(load), ..fault(text) })
        }));
    }
    faults
}

/// One load and its collections.
struct Round<'a> {
    van: &'a Van,
    /// The zones and the load's index, if it is loaded by zone.
    zoning: Option<(&'a Zoning, usize)>,
    /// The plan's parcels, then the collections, then the goods.
    parcels: Vec<Parcel>,
    deliveries: &'a [Step],
    /// In the order in which they come aboard.
    collections: Vec<Step>,
    /// Each parcel that is delivered, at the place of its tote or at its own.
    goods: Vec<Step>,
}

impl<'a> Round<'a> {
    fn of(plan: &'a Plan, load: usize) -> Option<Self> {
        let placed =
            plan.pickups.iter().filter_map(|it| Some((&it.parcel, *it.berth.as_ref().ok()?)));
        let own = placed.filter(|it| it.1.load == load).sorted_by_key(|it| it.0.stop).collect_vec();
        own.first()?;
        let (mut parcels, deliveries) = (plan.parcels.clone(), &plan.loads[load].steps[..]);
        let mut step = |parcel: &Parcel, place| {
            parcels.push(parcel.clone());
            Step { parcel: parcels.len() - 1, place }
        };
        let collections = own.iter().map(|(parcel, berth)| step(parcel, berth.place)).collect();
        let goods = deliveries
            .iter()
            .flat_map(|it| plan.parcels[it.parcel].goods().iter().zip(std::iter::repeat(it.place)));
        let goods = goods.map(|(parcel, place)| step(parcel, place)).collect();
        let zoning = plan.zoning.as_ref().map(|zoning| (zoning, load));
        Some(Self { van: plan.van_of(load), zoning, parcels, deliveries, collections, goods })
    }

    fn stop(&self, step: &Step) -> Stop {
        self.parcels[step.parcel].stop
    }

    fn stops(&self) -> impl Iterator<Item = Stop> {
        let all = self.collections.iter().chain(&self.goods).map(|it| self.stop(it));
        all.filter(|&stop| stop >= self.stop(&self.collections[0])).sorted().dedup()
    }

    fn collected_by(&self, stop: Stop) -> &[Step] {
        &self.collections[..self.collections.partition_point(|it| self.stop(it) <= stop)]
    }

    fn faults_after(&self, stop: Stop) -> Vec<String> {
        let collected = self.collected_by(stop);
        let has_new = collected.last().is_some_and(|it| self.stop(it) == stop);
        let misplaced = if has_new { self.misplaced_after(stop) } else { Vec::new() };
        let goods = self.goods.iter().filter(|it| self.stop(it) > stop);
        let load = Load::new(goods.chain(collected).copied().collect());
        let over = gauges(self.van, &self.parcels, &load).into_iter().filter_map(|it| it.fault());
        misplaced.into_iter().chain(over.map(|fault| fault.text)).collect()
    }

    fn misplaced_after(&self, stop: Stop) -> Vec<String> {
        let staying =
            self.deliveries.iter().filter(|it| self.parcels[it.parcel].last_stop() > stop);
        let load = &Load::new(staying.chain(self.collected_by(stop)).copied().collect());
        let first = load.steps.len() - self.collected_by(stop).len();
        if let Some((zoning, index)) = self.zoning {
            let layout = &Layout::by_zone(self.van, load);
            let scene = Scene { van: self.van, parcels: &self.parcels, load, layout };
            let broken = zones::faults_of_zones(&scene, zoning, index).into_iter();
            return broken
                .filter(|fault| fault.step >= Some(first))
                .map(|fault| fault.text)
                .collect();
        }
        let (van, layout) = (self.van, &Layout::new(self.van, load));
        let scene = Scene { van, parcels: &self.parcels, load, layout };
        let broken = places::faults(&scene).into_iter().chain(stacks::faults(&scene));
        let broken = broken.filter(|it| it.step >= Some(first) && it.rule != Rule::Group);
        let obstructed = (0..first).filter_map(|step| {
            let outlasts = |other: usize| scene.parcel(other).last_stop() > scene.parcel(step).stop;
            let is_delivery_in_the_way = |other: usize| other < first && outlasts(other);
            let is_walled_in = !layout.has_way(step, |other| other >= first)
                || layout.has_way(step, is_delivery_in_the_way)
                    && !layout.has_way(step, |it| it >= first || is_delivery_in_the_way(it));
            let is_buried = layout.above(step).iter().any(|&upper| upper >= first);
            (is_walled_in || is_buried)
                .then(|| format!("a collection is in the way of {}", scene.parcel(step).id))
        });
        broken.map(|fault| fault.text).chain(obstructed).collect()
    }
}
