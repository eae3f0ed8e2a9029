//! The order in which people build freight: wall by wall towards the door, or layer by layer.
//!
//! Like boxes that touch within one wall or layer make a *slab*, which a checklist can tell in one
//! line. The slab that ends furthest from the door goes first, as far as what it rests on is there.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use rustc_hash::FxHashMap;

use super::ways;
use crate::geometry::{Cuboid, Grid, Mm, X, Y, Z};
use crate::model::body::LOADING_REACH;
use crate::model::{Building, Parcel, Step, Van};

/// Reorders `steps`, which must be in an order that can be loaded, and are on open floor.
pub fn in_stages(van: &Van, parcels: &[Parcel], building: Building, steps: &mut [Step]) {
    let places: Vec<Cuboid> = steps.iter().map(|step| step.place).collect();
    let followers = followers(van, &places);
    let depths = depths(building, &places, &followers);
    let slabs = slabs(van, parcels, building, steps, &depths);
    let ranks = ranks(van, building, &places, &depths, &slabs);

    let mut waits = vec![0_u32; steps.len()];
    followers.iter().flatten().for_each(|&follower| waits[follower] += 1);
    let mut ready: BTreeSet<Rank> =
        (0..steps.len()).filter(|&step| waits[step] == 0).map(|step| ranks[step]).collect();
    let mut order = Vec::with_capacity(steps.len());
    while let Some(&Rank { slab, .. }) = ready.first() {
        // A slab is finished as far as it can be before anything that it frees is begun.
        let mut of_slab = BinaryHeap::new();
        while ready.first().is_some_and(|rank| rank.slab == slab) {
            of_slab.extend(ready.pop_first().map(Reverse));
        }
        while let Some(Reverse(Rank { step, .. })) = of_slab.pop() {
            order.push(steps[step]);
            for &follower in &followers[step] {
                waits[follower] -= 1;
                match ranks[follower] {
                    _ if waits[follower] > 0 => {}
                    rank if rank.slab == slab => of_slab.push(Reverse(rank)),
                    rank => _ = ready.insert(rank),
                }
            }
        }
    }
    steps.copy_from_slice(&order);
}

/// The lowest goes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    slab: SlabRank,
    row: Mm,
    /// A row starts at the side wall that its slab is nearer to.
    from_wall: Mm,
    step: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct SlabRank {
    depth: Mm,
    first_row: Mm,
    from_wall: Mm,
    number: usize,
}

/// For each step, the later ones that rest on it or stand in one of its ways. Some are named twice.
fn followers(van: &Van, places: &[Cuboid]) -> Vec<Vec<usize>> {
    let grid = Grid::new(van.cargo, places);
    let of_step = |(step, place): (usize, &Cuboid)| {
        let lid = place.spanning(Z, place.hi[Z], place.hi[Z] + 1);
        let regions = ways(van, place, None).into_iter().chain([lid]);
        let in_region = |region: Cuboid| {
            grid.near(&region)
                .filter(|&other| other > step && places[other].meets(&region))
                .collect::<Vec<_>>()
        };
        regions.flat_map(in_region).collect()
    };
    places.iter().enumerate().map(of_step).collect()
}

/// How far the building has come when each step can be taken: the end of the load, or the layer.
fn depths(building: Building, places: &[Cuboid], followers: &[Vec<usize>]) -> Vec<Mm> {
    let is_walls = building == Building::Walls;
    let mut depths: Vec<Mm> =
        places.iter().map(|place| if is_walls { place.hi[Y] } else { 0 }).collect();
    for (step, followers) in followers.iter().enumerate() {
        for &follower in followers {
            depths[follower] = depths[follower].max(depths[step] + Mm::from(!is_walls));
        }
    }
    depths
}

/// The steps of each slab.
fn slabs(
    van: &Van,
    parcels: &[Parcel],
    building: Building,
    steps: &[Step],
    depths: &[Mm],
) -> Vec<Vec<usize>> {
    let kind = |step: usize| {
        let Step { parcel, place } = steps[step];
        // A slab waits for its last box, but not so long that the others would be out of reach.
        let lateness = match building {
            Building::Walls => (depths[step] - place.hi[Y]) / (LOADING_REACH / 2),
            Building::Layers => depths[step],
        };
        (parcels[parcel].label(), parcels[parcel].stop, lateness)
    };
    let mut unclaimed: FxHashMap<Cuboid, usize> =
        steps.iter().map(|step| step.place).zip(0..).collect();
    let mut slabs = Vec::new();
    for first in steps {
        let mut slab = Vec::from_iter(unclaimed.remove(&first.place));
        let mut next = 0;
        while let Some(&step) = slab.get(next) {
            let place = steps[step].place;
            for axis in [X, building.row_axis()] {
                let pitch = place.side(axis) + if axis == Z { 0 } else { van.slack };
                for beside in [-pitch, pitch].map(|by| place.moved(axis, by)) {
                    if unclaimed.get(&beside).is_some_and(|&other| kind(other) == kind(step)) {
                        slab.extend(unclaimed.remove(&beside));
                    }
                }
            }
            next += 1;
        }
        slabs.extend(Some(slab).filter(|slab| !slab.is_empty()));
    }
    slabs
}

/// For each step.
fn ranks(
    van: &Van,
    building: Building,
    places: &[Cuboid],
    depths: &[Mm],
    slabs: &[Vec<usize>],
) -> Vec<Rank> {
    let row = |step: usize| places[step].lo[building.row_axis()];
    let from_left = |step: usize| places[step].lo[X];
    let from_right = |step: usize| van.cargo[X] - places[step].hi[X];
    let mut ranks = Vec::with_capacity(places.len());
    for (number, steps) in slabs.iter().enumerate() {
        let least =
            |of: &dyn Fn(usize) -> Mm| steps.iter().map(|&step| of(step)).min().unwrap_or(0);
        let from_wall: &dyn Fn(usize) -> Mm =
            if least(&from_left) <= least(&from_right) { &from_left } else { &from_right };
        let slab = SlabRank {
            depth: -least(&|step| -depths[step]),
            first_row: least(&row),
            from_wall: least(from_wall),
            number,
        };
        let rank = |&step: &usize| Rank { slab, row: row(step), from_wall: from_wall(step), step };
        ranks.extend(steps.iter().map(rank));
    }
    ranks.sort_unstable_by_key(|rank| rank.step);
    ranks
}

#[cfg(test)]
mod tests {
    use itertools::{Itertools, iproduct};

    use super::*;
    use crate::check::check;
    use crate::model::{Door, Plan, Wall, fixtures};

    /// A row of cubes from the front to the door, a second beside it, and then one on top of each.
    fn built_lengthways(door: Wall) -> Plan {
        let cells = iproduct!(0..2, 0..2, 0..6)
            .map(|(z, x, y)| (1, [x, y, z].map(|at| 500 * at), [500; 3]));
        let van = Van { doors: vec![Door::whole(door)], ..Van::bare("Hold", [1000, 3000, 1000]) };
        fixtures::plan(van, &cells.collect_vec())
    }

    fn reordered(mut plan: Plan, building: Building) -> Plan {
        in_stages(&plan.van, &plan.parcels, building, &mut plan.loads[0].steps);
        assert_eq!(check(&plan).faults, []);
        plan
    }

    #[test]
    fn walls_go_from_the_front_to_the_door_with_every_step_in_reach() {
        let plan = built_lengthways(Wall::Rear);
        assert_eq!(check(&plan).figures().out_of_reach, 6);
        let plan = reordered(plan, Building::Walls);
        assert_eq!(check(&plan).figures().out_of_reach, 0);
        assert!(plan.steps().map(|(_, step)| step.place.lo[Y]).is_sorted());
    }

    #[test]
    fn a_pallet_goes_layer_by_layer() {
        let mut plan = built_lengthways(Wall::Top);
        plan.loads[0].steps.sort_by_key(|step| step.place.lo);
        let plan = reordered(plan, Building::Layers);
        assert!(plan.steps().map(|(_, step)| step.place.lo[Z]).is_sorted());
    }
}
