//! One step's place among its surroundings, in words.

use itertools::Itertools;

use super::words::{self, Vessel};
use super::{Drawing, text};
use crate::check::Layout;
use crate::geometry::{Cuboid, Mm, X, Y, Z};
use crate::language::say;
use crate::model::{Bay, Side, StepRef, Van};

/// Two things this close, beyond the van's slack, count as standing side by side.
const NEAR: Mm = 50;
/// The finest distance that an eye can judge against marks on a shelf.
pub const BY_EYE: Mm = 50;
/// As much of an id as loaders read off a label.
const SHORTEST_TAIL: usize = 4;

pub struct Spot<'a> {
    drawing: &'a Drawing,
    layout: &'a Layout,
    at: StepRef,
    van: &'a Van,
    vessel: Vessel,
    place: &'a Cuboid,
    bay: Option<Bay>,
}

impl<'a> Spot<'a> {
    pub fn new(drawing: &'a Drawing, at: StepRef) -> Self {
        let (plan, layout) = (drawing.plan(), drawing.layout(at.load));
        let (place, bay) = (&plan.step(at).place, layout.bay(at.step));
        let (van, vessel) = (plan.van_of(at.load), Vessel::of(plan, at.load));
        Self { drawing, layout, at, van, vessel, place, bay }
    }

    /// `stop 82 (~4471)`. A parcel does not carry its stop, so the end of its id follows.
    fn name(&self, step: usize) -> String {
        let name = self.drawing.name_of(StepRef { step, ..self.at });
        self.tail(step).map_or(name.clone(), |tail| format!("{name} ({tail})"))
    }

    /// As much of its id as tells it from the others here, unless it goes by its label anyway.
    fn tail(&self, step: usize) -> Option<String> {
        let parcel = |step| self.drawing.plan().parcel_at(StepRef { step, ..self.at });
        let named = parcel(step);
        let rivals = (0..self.drawing.plan().loads[self.at.load].steps.len())
            .filter(|&other| other != step && self.layout.bay(other) == self.bay)
            .filter(|&other| self.layout.tote(other).is_none())
            .map(parcel)
            .filter(|other| !other.is_tote());
        if !self.drawing.has_stops() || named.is_copy || named.is_tote() {
            return None;
        }
        let tail = |id: &str, length: usize| text::cut_start(&text::safe(id), length + 1);
        let length = (SHORTEST_TAIL..named.id.len())
            .find(|&it| rivals.clone().all(|other| tail(&other.id, it) != tail(&named.id, it)));
        Some(tail(&named.id, length.unwrap_or(named.id.len())))
    }

    /// The parcel that bears most of it, by what is written on that: `~4471`.
    pub fn bearer(&self) -> Option<String> {
        let below = self.layout.below(self.at.step).iter().copied();
        let step = below.min_by_key(|&lower| -self.place.shared_area(self.layout.place(lower)))?;
        Some(self.tail(step).unwrap_or_else(|| self.drawing.mark_of(StepRef { step, ..self.at })))
    }

    /// The position mark at its end nearest the cab, or the left wall on a shelf that runs across.
    pub fn mark(&self) -> Mm {
        self.by_eye(self.place.lo[self.bay.map_or(Y, |bay| bay.side.along())])
    }

    /// The centimetres to its bay's wall, or to the nearer side of the open floor.
    pub fn gap(&self) -> (Mm, Option<Side>) {
        let (gap, side) = match self.bay {
            Some(bay) => (bay.facing(self.place).lo[X], None),
            None => {
                let gaps = [Side::Left, Side::Right].map(|side| (self.bound(side).0, Some(side)));
                gaps[0].min(gaps[1])
            }
        };
        (self.by_eye(gap), side)
    }

    /// What it stands on.
    pub fn support(&self) -> String {
        if let Some(tote) = self.layout.tote(self.at.step) {
            return say!("in-tote", tote = self.name(tote));
        }
        let below = self.layout.below(self.at.step).iter();
        let by_contact = below.sorted_by_key(|&&it| -self.place.shared_area(self.layout.place(it)));
        let obstacles = self.van.obstacles.iter().filter(|obstacle| {
            obstacle.space.hi[Z] == self.place.lo[Z] && obstacle.space.meets_from_above(self.place)
        });
        let mut names = (by_contact.map(|&lower| self.name(lower)))
            .chain(obstacles.map(|obstacle| say!("fitting", name = text::safe(&obstacle.name))))
            .unique();
        let height = self.place.lo[Z] - self.bay.map_or(0, |bay| bay.space.lo[Z]);
        match (names.next(), names.next()) {
            (Some(name), Some(other)) => say!("on-top-of-two", name = name, other = other),
            (Some(name), None) => say!("on-top-of", name = name),
            // Where filling bears it.
            _ if height > 0 => say!("at-height", cm = self.by_eye(height)),
            _ if self.bay.is_some_and(|bay| bay.level > 0) => say!("on-shelf").into(),
            _ if self.vessel == Vessel::Pallet => say!("on-pallet").into(),
            _ => say!("on-floor").into(),
        }
    }

    /// What stands beside it already, if it stands on no parcel.
    pub fn neighbour(&self, is_aboard: impl Fn(usize) -> bool) -> Option<String> {
        let layout = Some(self.layout).filter(|it| it.below(self.at.step).is_empty())?;
        let around = self.place.widened(self.van.slack + NEAR);
        let foot = around.spanning(Z, self.place.lo[Z], self.place.lo[Z] + 1);
        let contact = |step: usize| [X, Y].map(|axis| self.place.shared(layout.place(step), axis));
        let neighbour = (layout.meeting(&foot).into_iter())
            .filter(|&step| step != self.at.step && layout.bay(step) == self.bay)
            .filter(|&step| is_aboard(step) && contact(step).iter().any(|&shared| shared > 0))
            .max_by_key(|&step| contact(step).into_iter().max())?;
        let axis = if contact(neighbour)[X] > 0 { Y } else { X };
        let is_beyond = self.place.lo[axis] > layout.place(neighbour).lo[axis];
        let side = match (axis, is_beyond, self.bay) {
            (_, _, Some(bay)) if axis == bay.side.outwards() => {
                let is_in_front = is_beyond != (bay.side == Side::Right);
                if is_in_front { say!("its-aisle-side") } else { say!("its-wall-side") }
            }
            (Y, true, _) => say!("its-rear-side"),
            (Y, false, _) if self.vessel.has_cab() => say!("its-cab-side"),
            (Y, false, _) => say!("its-front-side"),
            (_, true, _) => say!("its-right-side"),
            (_, false, _) => say!("its-left-side"),
        };
        Some(say!("next-to", name = self.name(neighbour), side = side))
    }

    /// In centimetres. A gap of no more than the slack is none.
    fn by_eye(&self, gap: Mm) -> Mm {
        if gap <= self.van.slack { 0 } else { (gap + BY_EYE / 2) / BY_EYE * BY_EYE / 10 }
    }

    /// How far its nearest edge is from the cab, or from the left wall on a shelf that runs across.
    pub fn along(&self) -> String {
        if self.bay.is_some_and(|bay| bay.side.is_across()) {
            let (side, bound) = (words::side(Side::Left), self.vessel.wall());
            return match self.mark() {
                0 => say!("at-side", side = side, bound = bound),
                cm => say!("from-side", cm = cm, side = side, bound = bound),
            };
        }
        let gaps = [self.place.lo[Y], self.van.cargo[Y] - self.place.hi[Y]];
        match (gaps.map(|gap| self.by_eye(gap)), self.vessel.has_cab()) {
            ([0, _], true) => say!("at-cab-end").into(),
            ([0, _], false) => say!("at-front-end").into(),
            ([_, 0], _) => say!("at-rear-end").into(),
            ([cm, _], true) => say!("from-cab", cm = cm),
            ([cm, _], false) => say!("from-front", cm = cm),
        }
    }

    /// How deep in its bay it stands, or how far from the nearer side of the open floor.
    pub fn across(&self) -> String {
        let Some(bay) = self.bay else {
            let sides = [Side::Left, Side::Right].map(|side| (self.bound(side), side));
            let ((gap, bound), side) = sides[0].min(sides[1]);
            return match self.by_eye(gap) {
                0 => say!("at-side", side = words::side(side), bound = bound),
                cm => say!("from-side", cm = cm, side = words::side(side), bound = bound),
            };
        };
        let place = bay.facing(self.place);
        let gaps = [place.lo[X], bay.space.side(bay.side.outwards()) - place.hi[X]];
        match gaps.map(|gap| self.by_eye(gap)) {
            [0, _] => say!("at-wall").into(),
            [_, 0] => say!("at-shelf-edge").into(),
            [cm, _] => say!("from-wall", cm = cm),
        }
    }

    /// What ends the open floor on that side of it, and how far off.
    fn bound(&self, side: Side) -> (Mm, &'static str) {
        let to_wall = if side == Side::Left {
            self.place.lo[X]
        } else {
            self.van.cargo[X] - self.place.hi[X]
        };
        let rack = (self.van.racks.iter().filter(|rack| rack.side == side))
            .find(|rack| rack.space(self.van.cargo).meets_along(self.place, Y));
        rack.map_or((to_wall, self.vessel.wall()), |it| (to_wall - it.depth, say!("bound-rack")))
    }
}
