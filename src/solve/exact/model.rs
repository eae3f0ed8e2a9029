//! The rules of loading and unloading as a program whose objective is the misplaced parcels.
//!
//! It leaves out what is not linear or seldom binds: loads passed down a stack, axles, balance and
//! the order of steps. A solution only counts once the checker has passed it.

use itertools::Itertools;

use super::part::Part;
use super::piece::{Piece, Shape};
use super::program::{Condition, Inequality, Program, Sum, Var};
use crate::geometry::{AXES, Weight, X, Y, Z};
use crate::model::{Bay, Door, Parcel, Side, Step, Van, Wall};
use crate::pack::could_carry;

pub struct Model<'a> {
    pub program: Program,
    /// The values of the loose parcels' positions in the plan that it starts from.
    pub start: Vec<(Var, i32)>,
    pieces: Vec<Piece<'a>>,
}

/// Writes the rules of one van into a program.
struct Rules<'a> {
    program: &'a mut Program,
    van: &'a Van,
    bays: &'a [Bay],
    pieces: &'a [Piece<'a>],
}

impl<'a> Model<'a> {
    pub fn new(van: &Van, parcels: &'a [Parcel], part: &Part) -> Self {
        let (mut program, bays) = (Program::default(), van.bays().collect_vec());
        let steps = || part.loose.iter().chain(&part.near);
        let stops = steps().map(|step| parcels[step.parcel].stop).sorted().dedup().collect_vec();
        let rank = |stop| stops.partition_point(|&it| it < stop) as i32;
        let (mut pieces, mut start) = (Vec::new(), Vec::new());
        for (number, &step) in (1..).zip(steps()) {
            let parcel = &parcels[step.parcel];
            let ranks = [rank(parcel.stop), stops.len() as i32 - 1];
            let mut piece = Piece::fixed(&mut program, number, parcel, step, &bays, ranks);
            if number <= part.loose.len() {
                start.extend(piece.loosen(&mut program, number, van, &bays, &part.region));
            }
            program.objective.push(piece.is_misplaced);
            pieces.push(piece);
        }
        let mut rules = Rules { program: &mut program, van, bays: &bays, pieces: &pieces };
        pieces.iter().tuple_combinations().for_each(|(one, other)| rules.apart(one, other));
        pieces.iter().filter(|piece| piece.is_loose).for_each(|piece| rules.supported(piece));
        pieces.iter().for_each(|piece| rules.in_reach(piece));
        let first_shelved = part
            .rest()
            .filter(|it| van.bay_of(&it.place).is_some())
            .map(|it| parcels[it.parcel].stop)
            .min();
        rules.not_underfoot(first_shelved.map_or(stops.len() as i32, rank));
        rules.shelf_limits(|bay| {
            let on_it = part.rest().filter(|step| bay.space.holds(&step.place));
            on_it.map(|step| parcels[step.parcel].counted_weight()).sum()
        });
        Self { program, start, pieces }
    }

    /// Where a solution puts the loose parcels.
    pub fn steps(&self, values: &[i32]) -> impl Iterator<Item = Step> {
        let loose = self.pieces.iter().filter(|piece| piece.is_loose);
        loose.map(|piece| Step { place: piece.shape.value(values), ..piece.start })
    }
}

impl Rules<'_> {
    /// Two parcels in one room are side by side, one behind the other, or one over the other.
    fn apart(&mut self, one: &Piece, other: &Piece) {
        let slack = if one.is_loose || other.is_loose { self.van.slack } else { 0 };
        let mut options = one.shape.apart(&other.shape, &[X, Y], slack);
        options.extend(one.shape.apart(&other.shape, &[Z], 1));
        for (lower, upper) in [(one, other), (other, one)] {
            if self.may_touch(lower, upper) {
                let carried = upper.last_rank_on_it.at_most(&lower.last_rank_on_it);
                options.push(vec![lower.shape.before(&upper.shape, Z, 0), carried]);
            }
        }
        for (&here, &there) in one.rooms.iter().zip(&other.rooms) {
            self.program.require_either(&[here, there], &options);
        }
    }

    fn may_touch(&self, lower: &Piece, upper: &Piece) -> bool {
        if !upper.is_loose {
            return !lower.is_loose;
        }
        could_carry(self.van, lower.parcel, upper.parcel)
    }

    /// It rests on a shelf, the floor, an obstacle or one other parcel.
    fn supported(&mut self, piece: &Piece) {
        let on_shelves = self.bays.iter().zip(&piece.rooms).filter(|(bay, _)| bay.level > 0).map(
            |(bay, &is_in)| {
                let is_low = piece.shape.lo[Z].at_most(&Sum::constant(bay.space.lo[Z]));
                vec![is_low, Sum::constant(1).at_most(&is_in.into())]
            },
        );
        let fixed = self
            .van
            .obstacles
            .iter()
            .map(|it| it.space)
            .chain([self.van.space().spanning(Z, 0, 0)]);
        let on_fixed = fixed.map(|space| piece.resting_on(&Shape::fixed(&space)));
        let others =
            self.pieces.iter().filter(|it| it.start != piece.start && self.may_touch(it, piece));
        let on_others = others.map(|lower| piece.resting_on(&lower.shape));
        let options = on_shelves.chain(on_fixed).chain(on_others).collect_vec();
        self.program.require_either(&[], &options);
    }

    /// Unless it counts as misplaced, no later stop rests on it or stands in its way out.
    fn in_reach(&mut self, piece: &Piece) {
        let counts = Condition::from(piece.is_misplaced);
        self.program.require_if(!counts, piece.last_rank_on_it.at_most(&Sum::constant(piece.rank)));
        for (taken, way) in self.ways(piece) {
            for later in self.pieces.iter().filter(|other| other.rank > piece.rank) {
                self.program.require_either(&[taken, !counts], &way.apart(&later.shape, &AXES, 0));
            }
        }
    }

    /// Each way out, with the condition that it is the one taken.
    fn ways(&mut self, piece: &Piece) -> Vec<(Condition, Shape)> {
        let shape = &piece.shape;
        let out_of_bay = |bay: &Bay| {
            let (axis, edge) = (bay.side.outwards(), Sum::constant(bay.rack_edge()));
            let (lo, hi) = (shape.lo[axis].clone(), shape.hi[axis].clone());
            match bay.side {
                Side::Right => shape.spanning(axis, &edge - &shape.side(axis), lo),
                _ => shape.spanning(axis, hi, &edge + &shape.side(axis)),
            }
        };
        let mut ways =
            piece.rooms.iter().copied().zip(self.bays.iter().map(out_of_bay)).collect_vec();
        if piece.on_floor() != Condition::Known(false) {
            let doors = self.van.doors.iter().map(|door| self.way_to(door, shape)).collect_vec();
            self.program.require_any(doors.iter().map(|it| it.0).chain([!piece.on_floor()]));
            ways.extend(doors);
        }
        ways
    }

    fn way_to(&mut self, door: &Door, shape: &Shape) -> (Condition, Shape) {
        let outside = Shape::fixed(&self.van.outline().widened(1));
        let towards_hi =
            |axis: usize| shape.spanning(axis, shape.hi[axis].clone(), &outside.hi[axis] + 1);
        let towards_lo =
            |axis: usize| shape.spanning(axis, outside.lo[axis].clone(), shape.lo[axis].clone());
        let way = match door.wall {
            Wall::Front => towards_lo(Y),
            Wall::Rear => towards_hi(Y),
            Wall::Top => towards_hi(Z),
            Wall::Right => towards_hi(X),
            Wall::Left => towards_lo(X),
        };
        let taken = Condition::from(self.program.bit(String::new()));
        for inequality in beside(door, shape) {
            self.program.require_if(taken, inequality);
        }
        for rack in self.van.rack_spaces() {
            self.program.require_either(&[taken], &way.apart(&Shape::fixed(&rack), &[X, Y], 0));
        }
        (taken, way)
    }

    /// `at_most` is the rank of the first stop that stays in a bay.
    fn not_underfoot(&mut self, at_most: i32) {
        let first_shelved = Sum::of(self.program.integer("first_shelved".into(), 0, at_most));
        for piece in self.pieces {
            let rank = Sum::constant(piece.rank);
            self.program.require_if(!piece.on_floor(), first_shelved.at_most(&rank));
            if self.van.has_bay_for(piece.parcel) {
                let conditions = [piece.on_floor(), !Condition::from(piece.is_misplaced)];
                self.program.require_either(&conditions, &[vec![rank.at_most(&first_shelved)]]);
            }
        }
    }

    /// Counts in ten-thousandths of what a shelf still bears, which keeps the numbers small.
    fn shelf_limits(&mut self, staying: impl Fn(&Bay) -> Weight) {
        const WHOLE: f64 = 10_000.0;
        for (room, bay) in self.bays.iter().enumerate() {
            let Some(spare) = bay.max_load.map(|max| (max - staying(bay)).kg().max(1e-9)) else {
                continue;
            };
            let load = self.pieces.iter().filter(|it| it.is_loose).fold(
                Sum::constant(0),
                |load, piece| {
                    let share = (piece.parcel.counted_weight().kg() / spare).min(2.0) * WHOLE;
                    &load + &(&Sum::from(piece.rooms[room]) * share as i32)
                },
            );
            self.program.require(load.at_most(&Sum::constant(WHOLE as i32)));
        }
    }
}

/// What it takes for a parcel's centre to lie within the span of a door that has one.
fn beside(door: &Door, shape: &Shape) -> Vec<Inequality> {
    let Some(axis) = door.span_axis() else { return Vec::new() };
    let twice_centre = &shape.lo[axis] + &shape.hi[axis];
    let end = door.width.map(|width| twice_centre.at_most(&Sum::constant(2 * (door.from + width))));
    end.into_iter().chain([Sum::constant(2 * door.from).at_most(&twice_centre)]).collect()
}
