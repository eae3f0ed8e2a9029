//! One parcel as the model sees it: variables if it is loose, constants if it stays.

use super::program::{Condition, Inequality, Program, Sum, Var};
use crate::geometry::{AXES, Cuboid, Mm, Size, X, Y, Z, fits};
use crate::model::{Bay, Parcel, Step, Van};
use crate::pack::{cover_by_one, least_cover};

/// A cuboid whose faces may be unknown.
#[derive(Clone)]
pub struct Shape {
    pub lo: [Sum; 3],
    pub hi: [Sum; 3],
}

pub struct Piece<'a> {
    pub parcel: &'a Parcel,
    /// Where it is in the plan that the model starts from.
    pub start: Step,
    pub is_loose: bool,
    pub shape: Shape,
    /// Along `X` and `Y`: how much of its base its supporter must cover.
    pub cover: [Sum; 2],
    /// Whether it is in each bay, and last whether it is on open floor.
    pub rooms: Vec<Condition>,
    /// Its stop's place among the stops of the model, from 0.
    pub rank: i32,
    /// The last rank in the stack that it carries, itself included.
    pub last_rank_on_it: Sum,
    pub is_misplaced: Var,
}

impl Shape {
    pub fn fixed(place: &Cuboid) -> Self {
        Self { lo: place.lo.map(Sum::constant), hi: place.hi.map(Sum::constant) }
    }

    pub fn side(&self, axis: usize) -> Sum {
        &self.hi[axis] - &self.lo[axis]
    }

    pub fn spanning(&self, axis: usize, lo: Sum, hi: Sum) -> Self {
        let mut shape = self.clone();
        (shape.lo[axis], shape.hi[axis]) = (lo, hi);
        shape
    }

    /// That it ends at least `gap` before the other starts.
    pub fn before(&self, other: &Self, axis: usize, gap: Mm) -> Inequality {
        (&self.hi[axis] + gap).at_most(&other.lo[axis])
    }

    /// The options for keeping clear of the other along these axes: two for each.
    pub fn apart(&self, other: &Self, axes: &[usize], gap: Mm) -> Vec<Vec<Inequality>> {
        let options =
            axes.iter().flat_map(|&it| [self.before(other, it, gap), other.before(self, it, gap)]);
        options.map(|option| vec![option]).collect()
    }

    pub fn within(&self, space: &Cuboid) -> Vec<Inequality> {
        let Self { lo, hi } = Self::fixed(space);
        AXES.iter()
            .flat_map(|&it| [lo[it].at_most(&self.lo[it]), self.hi[it].at_most(&hi[it])])
            .collect()
    }

    pub fn value(&self, values: &[i32]) -> Cuboid {
        let point = |sums: &[Sum; 3]| sums.each_ref().map(|sum| sum.value(values));
        Cuboid { lo: point(&self.lo), hi: point(&self.hi) }
    }
}

impl<'a> Piece<'a> {
    /// A parcel that stays where it is. `number` names its variables.
    pub fn fixed(
        program: &mut Program,
        number: usize,
        parcel: &'a Parcel,
        start: Step,
        bays: &[Bay],
        [rank, last_rank]: [i32; 2],
    ) -> Self {
        let room = bays.iter().position(|bay| bay.space.holds(&start.place)).unwrap_or(bays.len());
        Self {
            parcel,
            start,
            is_loose: false,
            shape: Shape::fixed(&start.place),
            cover: [0; 2].map(Sum::constant),
            rooms: (0..=bays.len()).map(|it| Condition::Known(it == room)).collect(),
            rank,
            last_rank_on_it: Sum::of(program.integer(format!("carries_{number}"), rank, last_rank)),
            is_misplaced: program.bit(format!("misplaced_{number}")),
        }
    }

    /// Frees it to take any pose and any room within `region`. Returns its values at the start.
    pub fn loosen(
        &mut self,
        program: &mut Program,
        number: usize,
        van: &Van,
        bays: &[Bay],
        region: &Cuboid,
    ) -> Vec<(Var, i32)> {
        let poses = self.parcel.poses(van.turn);
        let sizes: Vec<Size> =
            poses.iter().map(|it| it.size).filter(|&it| fits(it, region.size())).collect();
        let highest_base = van.highest_base(self.parcel);
        let turns: Vec<Var> =
            (0..sizes.len()).map(|it| program.bit(format!("pose_{number}_{it}"))).collect();
        let by_pose = |each: &dyn Fn(Size) -> Mm| {
            Sum::weighted(sizes.iter().map(|&it| each(it)).zip(turns.iter().copied()))
        };
        let mut equalities = vec![by_pose(&|_| 1).equals(&Sum::constant(1))];
        let mut start = Vec::new();
        for (axis, name) in AXES.into_iter().zip(["x", "y", "z"]) {
            let (from, to) = (region.lo[axis], region.hi[axis]);
            let shortest = sizes.iter().map(|size| size[axis]).min().unwrap_or(0);
            let last = (to - shortest).min(if axis == Z { highest_base } else { Mm::MAX });
            let lo = program.integer(format!("{name}_{number}"), from, last);
            let hi = program.integer(format!("{name}_end_{number}"), from + shortest, to);
            start.extend([(lo, self.start.place.lo[axis]), (hi, self.start.place.hi[axis])]);
            self.shape = self.shape.spanning(axis, Sum::of(lo), Sum::of(hi));
            equalities.push(self.shape.side(axis).equals(&by_pose(&|size| size[axis])));
        }
        for axis in [X, Y] {
            let needed = |size: Size| least_cover(size[axis], cover_by_one(van.support)).max(1);
            let needs = || sizes.iter().map(|&size| needed(size));
            let (least, most) = (needs().min().unwrap_or(0), needs().max().unwrap_or(0));
            self.cover[axis] =
                Sum::of(program.integer(format!("cover_{number}_{axis}"), least, most));
            equalities.push(self.cover[axis].equals(&by_pose(&needed)));
        }
        equalities.into_iter().flatten().for_each(|it| program.require(it));
        self.choose_room(program, number, van, bays, &sizes);
        self.is_loose = true;
        start
    }

    fn choose_room(
        &mut self,
        program: &mut Program,
        number: usize,
        van: &Van,
        bays: &[Bay],
        sizes: &[Size],
    ) {
        self.rooms.clear();
        for bay in bays {
            let space = bay.usable(van.slack);
            let could_fit = bay.in_use && sizes.iter().any(|&size| fits(size, space.size()));
            self.rooms.push(if could_fit {
                program.all(self.shape.within(&space))
            } else {
                Condition::Known(false)
            });
        }
        let on_floor = Condition::from(program.bit(format!("open_floor_{number}")));
        self.rooms.push(on_floor);
        program.require_any(self.rooms.iter().copied());
        if van.extent() != van.outline() {
            program.require_either(&[on_floor], &[self.shape.within(&van.outline())]);
        }
        for rack in van.rack_spaces() {
            program
                .require_either(&[on_floor], &self.shape.apart(&Shape::fixed(&rack), &[X, Y], 0));
        }
        for obstacle in &van.obstacles {
            program
                .require_either(&[], &self.shape.apart(&Shape::fixed(&obstacle.space), &AXES, 0));
        }
    }

    pub fn on_floor(&self) -> Condition {
        self.rooms[self.rooms.len() - 1]
    }

    /// What it takes to rest on `lower` alone.
    pub fn resting_on(&self, lower: &Shape) -> Vec<Inequality> {
        let (upper, cover) = (&self.shape, &self.cover);
        let covered = [X, Y].into_iter().flat_map(|axis| {
            let spans = [
                &lower.hi[axis] - &upper.lo[axis],
                &upper.hi[axis] - &lower.lo[axis],
                lower.side(axis),
            ];
            spans.map(|span| cover[axis].at_most(&span))
        });
        covered.chain(upper.lo[Z].equals(&lower.hi[Z])).collect()
    }
}
