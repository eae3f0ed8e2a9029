//! How the parcels of one load stand to each other. Parcels are named by their step's index.

use super::{Fault, Rule};
use crate::geometry::{Cuboid, Grid, Mm, X, Y, Z};
use crate::model::{Bay, By, Load, Parcel, Plan, Side, Van, Wall};

#[derive(Clone, Debug)]
pub struct Layout {
    places: Vec<Cuboid>,
    grid: Grid,
    bays: Vec<Option<Bay>>,
    ways: Vec<Vec<Cuboid>>,
    below: Vec<Vec<usize>>,
    above: Vec<Vec<usize>>,
    /// The tote that each step goes into.
    totes: Vec<Option<usize>>,
}

impl Layout {
    /// Of a load in which every step is a box of its own.
    pub fn new(van: &Van, load: &Load) -> Self {
        Self::with_totes(van, load, vec![None; load.steps.len()])
    }

    /// Of a plan's load. What goes into a tote counts as resting on it, and is in nothing's way.
    pub fn of(plan: &Plan, load: usize) -> Self {
        match plan.by() {
            By::Place => {
                Self::with_totes(plan.van_of(load), &plan.loads[load], plan.totes_of(load))
            }
            By::Zone => Self::by_zone(plan.van_of(load), &plan.loads[load]),
        }
    }

    /// Of a load by zone, in which no parcel is known to rest on another or to be in its way.
    pub(super) fn by_zone(van: &Van, load: &Load) -> Self {
        let count = load.steps.len();
        Self {
            places: load.steps.iter().map(|step| step.place).collect(),
            grid: Grid::new(van.cargo, &[]),
            bays: load.steps.iter().map(|step| van.bay_of(&step.place)).collect(),
            // A way of no size is one that nothing blocks.
            ways: vec![vec![Cuboid::default()]; count],
            below: vec![Vec::new(); count],
            above: vec![Vec::new(); count],
            totes: vec![None; count],
        }
    }

    fn with_totes(van: &Van, load: &Load, totes: Vec<Option<usize>>) -> Self {
        let places: Vec<Cuboid> = load.steps.iter().map(|step| step.place).collect();
        let bays: Vec<_> = places.iter().map(|place| van.bay_of(place)).collect();
        let mut layout = Self {
            grid: Grid::new(van.cargo, &places),
            ways: places.iter().zip(&bays).map(|(place, bay)| ways(van, place, *bay)).collect(),
            below: vec![Vec::new(); places.len()],
            above: vec![Vec::new(); places.len()],
            places,
            bays,
            totes,
        };
        for upper in 0..layout.places.len() {
            if let Some(tote) = layout.totes[upper] {
                layout.ways[upper].clear();
                layout.below[upper].push(tote);
                layout.above[tote].push(upper);
                continue;
            }
            let place = layout.places[upper];
            let base = place.lo[Z];
            for lower in layout.meeting(&place.spanning(Z, base - 1, base)) {
                if layout.places[lower].hi[Z] == base && layout.bays[lower] == layout.bays[upper] {
                    layout.below[upper].push(lower);
                    layout.above[lower].push(upper);
                }
            }
        }
        layout
    }

    pub fn place(&self, step: usize) -> &Cuboid {
        &self.places[step]
    }

    /// Its bay, or `None` on open floor.
    pub fn bay(&self, step: usize) -> Option<Bay> {
        self.bays[step]
    }

    /// The tote that it goes into.
    pub fn tote(&self, step: usize) -> Option<usize> {
        self.totes[step]
    }

    /// What it rests on directly.
    pub fn below(&self, step: usize) -> &[usize] {
        &self.below[step]
    }

    /// What rests on it directly.
    pub fn above(&self, step: usize) -> &[usize] {
        &self.above[step]
    }

    /// The straight sweeps by which it can go in or out, not counting its own place.
    pub fn ways(&self, step: usize) -> &[Cuboid] {
        &self.ways[step]
    }

    /// Whether one of its ways is free of every step that `blocks`.
    pub fn has_way(&self, step: usize, blocks: impl Fn(usize) -> bool) -> bool {
        let is_blocked = |way: &Cuboid| self.in_region(way).any(&blocks);
        !self.ways[step].iter().all(is_blocked)
    }

    /// The steps that share volume with `region`, in loading order.
    pub fn meeting(&self, region: &Cuboid) -> Vec<usize> {
        let mut found: Vec<_> = self.in_region(region).collect();
        found.sort_unstable();
        found.dedup();
        found
    }

    /// The same in any order, and some more than once.
    pub(super) fn in_region(&self, region: &Cuboid) -> impl Iterator<Item = usize> {
        let near = self.grid.near(region);
        near.filter(|&step| self.places[step].meets(region) && self.totes[step].is_none())
    }

    /// All steps, so that each comes before whatever it rests on.
    pub(super) fn top_down(&self) -> Vec<usize> {
        let mut steps: Vec<usize> = (0..self.places.len()).collect();
        steps.sort_by_key(|&step| -self.places[step].lo[Z]);
        steps
    }
}

fn ways(van: &Van, place: &Cuboid, bay: Option<Bay>) -> Vec<Cuboid> {
    let Cuboid { lo, hi } = *place;
    if let Some(bay) = bay {
        let (axis, edge) = (bay.side.outwards(), bay.rack_edge());
        return vec![match bay.side {
            Side::Right => place.spanning(axis, edge - place.side(axis), lo[axis]),
            _ => place.spanning(axis, hi[axis], edge + place.side(axis)),
        }];
    }
    let outside = van.outline().widened(1);
    let in_line = van.doors.iter().filter(|door| door.serves(place));
    let through_doors = in_line.map(|door| match door.wall {
        Wall::Rear => place.spanning(Y, hi[Y], outside.hi[Y]),
        Wall::Front => place.spanning(Y, outside.lo[Y], lo[Y]),
        Wall::Top => place.spanning(Z, hi[Z], outside.hi[Z] + 1),
        Wall::Left => place.spanning(X, outside.lo[X], lo[X]),
        Wall::Right => place.spanning(X, hi[X], outside.hi[X]),
    });
    through_doors.filter(|way| !van.rack_spaces().any(|rack| rack.meets(way))).collect()
}

/// One load with all that its rules refer to.
pub(super) struct Scene<'a> {
    pub van: &'a Van,
    pub parcels: &'a [Parcel],
    pub load: &'a Load,
    pub layout: &'a Layout,
}

impl Scene<'_> {
    pub fn steps(&self) -> std::ops::Range<usize> {
        0..self.load.steps.len()
    }

    pub fn parcel(&self, step: usize) -> &Parcel {
        &self.parcels[self.load.steps[step].parcel]
    }

    /// The height of the floor or shelf that is under this step.
    pub fn floor(&self, step: usize) -> Mm {
        self.layout.bay(step).map_or(0, |bay| bay.space.lo[Z])
    }

    /// The places of the parcels and obstacles that it rests on.
    pub fn supporters(&self, step: usize) -> Vec<Cuboid> {
        let place = self.layout.place(step);
        let obstacles = self.van.obstacles.iter().map(|obstacle| obstacle.space);
        let fixed = obstacles.filter(|it| it.hi[Z] == place.lo[Z] && it.meets_from_above(place));
        self.layout
            .below(step)
            .iter()
            .map(|&lower| *self.layout.place(lower))
            .chain(fixed)
            .collect()
    }

    /// A fault whose text starts with the parcel's id and goes on with `what`.
    pub fn fault(&self, step: usize, rule: Rule, what: &str) -> Fault {
        Fault { step: Some(step), ..Fault::new(rule, format!("{} {what}", self.parcel(step).id)) }
    }
}
