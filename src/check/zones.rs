//! The hard rules and figures of a load by zone, where each step's place is its zone's box.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;

use super::layout::Scene;
use super::{Fault, Figures, Rule, places, totes, weights};
use crate::geometry::{LITRE, Z, fits};
use crate::model::body::is_hard_to_lift;
use crate::model::{Stop, Zone, ZoneBox, Zoning};

/// `load` is the index of the scene's load in its plan.
pub(super) fn faults(scene: &Scene, zoning: &Zoning, load: usize) -> Vec<Fault> {
    let of_steps = faults_of_zones(scene, zoning, load).into_iter();
    let of_groups = scene.steps().filter(|&step| scene.parcel(step).group != scene.parcel(0).group);
    let of_groups = of_groups.map(|step| scene.fault(step, Rule::Group, "is of another group"));
    of_steps.chain(of_groups).chain(totes::faults(scene)).chain(weights::faults(scene)).collect()
}

/// Whether each parcel may be in its zone, whatever the whole load weighs.
pub(super) fn faults_of_zones(scene: &Scene, zoning: &Zoning, load: usize) -> Vec<Fault> {
    let mut faults = Vec::new();
    let mut contents = BTreeMap::<Zone, Vec<i64>>::new();
    for step in scene.steps() {
        let zone_box = zoning.around(scene.layout.place(step));
        faults.extend(misfit(scene, step, zone_box));
        faults.extend(places::lift(scene, step));
        let volumes = contents.entry(zone_box.zone).or_default();
        volumes.extend(scene.parcel(step).known_volume());
        let (taken, whole) = (volumes.iter().sum::<i64>(), zone_box.usable().volume());
        let is_over =
            i128::from(taken) * 100 > i128::from(whole) * i128::from(ZoneBox::BRIM_PERCENT);
        // What a loader has got into a zone is known to fit, whatever the route lists.
        if is_over && volumes.len() > 1 && !zoning.full.contains(&(load, zone_box.zone)) {
            let (zone, litres, brim) = (zone_box.zone, taken / LITRE, ZoneBox::BRIM_PERCENT);
            let what = format!("brings zone {zone} to {litres} litres, over {brim}% of its volume");
            faults.push(scene.fault(step, Rule::Space, &what));
        }
    }
    faults
}

fn misfit(scene: &Scene, step: usize, zone_box: &ZoneBox) -> Option<Fault> {
    let (van, parcel, zone) = (scene.van, scene.parcel(step), zone_box.zone);
    let room = zone_box.bay().map_or(van.outline(), |bay| bay.usable(van.slack));
    let is_too_large = match parcel.known_volume() {
        None => false,
        Some(volume) if parcel.size_guessed => volume > room.volume(),
        Some(_) => !parcel.poses(van.turn).iter().any(|pose| fits(pose.size, room.size())),
    };
    let passes_a_door = van.doors.iter().any(|door| places::passes(parcel.sides, door));
    let (rule, what) = if *scene.layout.place(step) != zone_box.space {
        (Rule::Space, "is in none of the van's zones".into())
    } else if zone_box.bay().is_some_and(|bay| !bay.in_use) {
        (Rule::Space, "is on a shelf that is out of use".into())
    } else if is_too_large {
        (Rule::Space, format!("is too large for zone {zone}"))
    } else if !parcel.size_guessed && !passes_a_door {
        (Rule::Door, "passes no door".into())
    } else if parcel.floor_only && zone_box.space.lo[Z] > 0 {
        (Rule::Space, format!("must stand on the floor, but is in zone {zone}"))
    } else {
        return None;
    };
    Some(scene.fault(step, rule, &what))
}

/// How a parcel lies in its zone is the loader's choice, so nothing counts as buried or unsteady.
pub(super) fn figures(scene: &Scene, zoning: &Zoning) -> Figures {
    let zone_box = |step: usize| zoning.around(scene.layout.place(step));
    let mut zones_by_stop = BTreeMap::<Stop, BTreeSet<Zone>>::new();
    for step in scene.steps() {
        for parcel in scene.parcel(step).goods() {
            zones_by_stop.entry(parcel.stop).or_default().insert(zone_box(step).zone);
        }
    }
    let overflows = |&step: &usize| {
        zone_box(step).blocks_the_shelves() && scene.van.has_bay_for(scene.parcel(step))
    };
    let is_heavy_and_high =
        |&step: &usize| is_hard_to_lift(scene.parcel(step).weight, zone_box(step).space.lo[Z]);
    let visits = || zones_by_stop.values();
    Figures {
        overflow: scene.steps().filter(overflows).count(),
        scattered: if visits().len() > 1 {
            visits().filter(|zones| zones.len() > 1).count()
        } else {
            0
        },
        hops: visits().tuple_windows().filter(|(before, now)| before.is_disjoint(now)).count(),
        heavy_and_high: scene.steps().filter(is_heavy_and_high).count(),
        ..Figures::default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::check::check;
    use crate::geometry::Weight;
    use crate::model::fixtures::{plan, racked_van};
    use crate::model::{Lift, Plan, RoughSize};

    /// Two cubes of 40 cm in the front of the left upper shelf, which takes 175 litres.
    fn two_cubes() -> Plan {
        let mut plan = plan(racked_van(), &[(1, [0; 3], [400; 3]); 2]);
        let zoning = Zoning::of(&plan.van);
        plan.loads[0]
            .steps
            .iter_mut()
            .for_each(|step| step.place = zoning.named("F6").unwrap().space);
        Plan { zoning: Some(zoning), ..plan }
    }

    fn broken(change: impl FnOnce(&mut Plan)) -> Vec<Rule> {
        let mut plan = two_cubes();
        change(&mut plan);
        check(&plan).faults.into_iter().map(|fault| fault.rule).dedup().collect()
    }

    #[test]
    fn each_rule_is_tripped_by_a_plan_made_to_trip_it() {
        const GRAM: Weight = Weight::from_mg(1000);
        assert_eq!(broken(|_| {}), []);
        assert_eq!(broken(|plan| plan.parcels[1].sides = [700, 400, 400]), [Rule::Space]);
        assert_eq!(broken(|plan| plan.parcels[1].sides = [460, 460, 460]), [Rule::Space]);
        assert_eq!(broken(|plan| plan.parcels[1].floor_only = true), [Rule::Space]);
        assert_eq!(broken(|plan| plan.van.doors[0].width = Some(390)), [Rule::Door]);
        assert_eq!(
            broken(|plan| plan.van.lift = Some(Lift { weight: GRAM, height: 1000 })),
            [Rule::Lift]
        );
        assert_eq!(broken(|plan| plan.parcels[1].group = "chilled".into()), [Rule::Group]);
        assert_eq!(broken(|plan| plan.van.racks[0].max_load = Some(GRAM)), [Rule::WeightLimit]);
        assert_eq!(broken(|plan| plan.van.balance.across = Some(600)), [Rule::Balance]);
    }

    #[test]
    fn only_known_volumes_count_and_a_loader_may_fill_a_zone_past_the_brim() {
        let too_much = |plan: &mut Plan, rough_size| {
            (plan.parcels[1].sides, plan.parcels[1].size_guessed) = ([2000; 3], true);
            plan.parcels[1].rough_size = rough_size;
        };
        let litres = Some(RoughSize::Volume(120 * LITRE));
        assert_eq!(broken(|plan| too_much(plan, None)), []);
        assert_eq!(broken(|plan| too_much(plan, litres)), [Rule::Space]);
        let called_full = |plan: &mut Plan| {
            too_much(plan, litres);
            plan.zoning.as_mut().unwrap().full.insert((0, Zone::parse("F6").unwrap()));
        };
        assert_eq!(broken(called_full), []);
    }
}
