//! What is still free in one room, as ledges: the floor and the tops of parcels.
//!
//! A parcel takes its own footprint and all that lies behind it from every lower ledge. Whatever
//! is put on a ledge therefore has a free way in, and a free way out at its stop.

use super::measures::Measures;
use super::obstruction::Obstruction;
use super::piece::{Piece, Stance, rounded_up};
use super::rect::{DEPTH, Parts, RUN, Rect, subtract};
use super::rooms::Room;
use crate::geometry::{Cuboid, Mm, Size, Z};
use crate::model::{Parcel, Van};
use crate::pack::Tier;

/// Judges a free space by the parcels that are still to come.
pub trait Usefulness {
    /// The share of a space with this base and height that is likely to be used.
    fn usefulness(&self, base: [Mm; 2], height: Mm) -> f32;
}

#[derive(Clone, Debug)]
pub struct Ledge {
    /// The face that bears weight.
    pub face: Rect,
    /// Where a parcel may be, which takes in the overhang round the face.
    pub free: Parts,
    pub z: Mm,
    pub ceiling: Mm,
    /// Above this, a stack on it is unlikely to be steady.
    pub steady_to: Mm,
    pub bearer: Bearer,
}

/// What a ledge is the top of, and how much more that stack bears.
#[derive(Clone, Copy, Debug)]
pub struct Bearer {
    /// The parcel, or `None` for a floor, shelf or obstacle.
    pub parcel: Option<u32>,
    /// The parcel at the foot of the stack.
    pub foot: u32,
    /// The parcel among the stacks of its bay.
    pub tier: Option<Tier>,
    pub spare_kg: f32,
    pub spare_pressure: f32,
    /// How many more parcels with a `max_stack` it takes. All rows count as one, which is safe.
    pub spare_layers: u32,
}

impl Bearer {
    pub const SOLID: Self = Self {
        parcel: None,
        foot: u32::MAX,
        tier: None,
        spare_kg: f32::INFINITY,
        spare_pressure: f32::INFINITY,
        spare_layers: u32::MAX,
    };
}

impl Ledge {
    /// The top of `place`, with its overhang, as if nothing stood round it.
    pub fn on(place: &Cuboid, room: &Room, bearer: Bearer, measures: &Measures) -> Self {
        let face = Rect::under(place);
        let overhang =
            [DEPTH, RUN].map(|axis| measures.longest_on(face.side(axis)) - face.side(axis));
        let free = Parts::from_iter([face.widened(overhang).within(&Rect::under(&room.space))]);
        let steady_to = room.steady_to(face.side(DEPTH));
        Self { face, free, z: place.hi[Z], ceiling: room.space.hi[Z], steady_to, bearer }
    }

    /// The parcel that it is the top of.
    #[inline]
    pub fn parcel<'a>(&self, parcels: &'a [Parcel]) -> Option<&'a Parcel> {
        self.bearer.parcel.map(|index| &parcels[index as usize])
    }

    /// The height over it that is of use.
    #[inline]
    pub fn headroom(&self) -> Mm {
        (self.ceiling.min(self.steady_to) - self.z).max(0)
    }

    /// The same for the top of a parcel of this size on it.
    #[inline]
    pub fn headroom_over(&self, room: &Room, size: Size) -> Mm {
        (self.ceiling.min(room.steady_to(size[DEPTH])) - self.z - size[Z]).max(0)
    }

    /// Whether the piece may rest on it, and would not bury what it rests on.
    #[inline]
    pub fn may_carry(&self, van: &Van, piece: &Piece) -> bool {
        let (parcel, Bearer { spare_kg, spare_layers, .. }) = (piece.parcel, self.bearer);
        let lower = self.parcel(piece.route);
        lower.is_none_or(|lower| {
            !parcel.outlasts(lower)
                && van.may_rest(parcel, lower)
                && (spare_layers > 0 || parcel.max_stack.is_none())
                && (spare_kg.is_infinite() || rounded_up(parcel.counted_weight().kg()) <= spare_kg)
        }) && self.z <= van.highest_base(parcel)
    }

    /// The stance's size and cover in the room's axes, unless a glance rules it out here.
    #[inline]
    pub fn could_take(&self, room: &Room, stance: &Stance) -> Option<(Size, Size)> {
        let (size, cover) = (room.frame.turned(stance.size), room.frame.turned(stance.cover));
        let could_fit = (size[Z] <= self.ceiling - self.z)
            & (cover[DEPTH] <= self.face.side(DEPTH))
            & (cover[RUN] <= self.face.side(RUN))
            & (size[DEPTH] <= room.deepest)
            & (stance.pressure <= self.bearer.spare_pressure);
        could_fit.then_some((size, cover))
    }

    /// Where a parcel can start in one part: its depth, and its first and last run.
    #[inline]
    pub fn starts(&self, part: &Rect, size: Size, cover: Size) -> Option<(Mm, [Mm; 2])> {
        let face = &self.face;
        let [(deepest, shallowest), (first, last)] = [DEPTH, RUN].map(|axis| {
            let lowest = part.lo[axis].max(face.lo[axis] + cover[axis] - size[axis]);
            (lowest, (part.hi[axis] - size[axis]).min(face.hi[axis] - cover[axis]))
        });
        // Flush with the edge of what carries it where that is possible: overhang is a last resort.
        ((deepest <= shallowest) & (first <= last))
            .then(|| (face.lo[DEPTH].clamp(deepest, shallowest), [first, last]))
    }

    /// The volume over it that the coming parcels are likely to use, in mm³.
    pub fn worth(&self, outlook: &impl Usefulness, measures: &Measures) -> f32 {
        self.worth_of(&self.free, outlook, measures)
    }

    /// Its worth with `obstruction` in the room, or `None` if that makes no difference.
    pub fn worth_beside(
        &self,
        obstruction: &Obstruction,
        outlook: &impl Usefulness,
        measures: &Measures,
    ) -> Option<f32> {
        let parts = subtract(&self.free, obstruction.takes(self)?, measures.narrowest);
        Some(self.worth_of(&parts, outlook, measures))
    }

    /// The share of the room over one of its parts that is likely to be used.
    #[inline]
    pub fn usefulness(&self, part: &Rect, outlook: &impl Usefulness, measures: &Measures) -> f32 {
        let borne = part.within(&self.face);
        let longest = |axis| measures.longest_on(borne.side(axis));
        let base = [part.side(DEPTH).min(longest(DEPTH)), part.side(RUN).min(longest(RUN))];
        outlook.usefulness(base, self.headroom())
    }

    fn worth_of(&self, parts: &[Rect], outlook: &impl Usefulness, measures: &Measures) -> f32 {
        if self.headroom() == 0 {
            return 0.0;
        }
        let mut area = 0.0;
        for (index, part) in parts.iter().enumerate() {
            let borne = part.within(&self.face);
            let counted =
                parts[..index].iter().map(|it| it.within(&borne).area()).fold(0.0, f32::max);
            if borne.area() > counted {
                area += (borne.area() - counted) * self.usefulness(part, outlook, measures);
            }
        }
        area * self.headroom() as f32
    }
}

#[derive(Clone, Debug, Default)]
pub struct Ledges {
    pub ledges: Vec<Ledge>,
    obstructions: Vec<Obstruction>,
}

impl Ledges {
    /// Adds a ledge, less what the obstructions take from it.
    pub fn add(&mut self, mut ledge: Ledge, measures: &Measures) {
        let mut lower = Vec::new();
        for obstruction in &self.obstructions {
            lower.extend(cut(&mut ledge, obstruction, measures));
        }
        if !ledge.free.is_empty() && ledge.ceiling - ledge.z >= measures.narrowest {
            self.ledges.push(ledge);
        }
        lower.into_iter().for_each(|ledge| self.add(ledge, measures));
    }

    /// Takes the obstruction's room from every ledge, then adds its `top`.
    pub fn obstruct(&mut self, obstruction: Obstruction, top: Option<Ledge>, measures: &Measures) {
        let mut lower = Vec::new();
        self.ledges.retain_mut(|ledge| {
            lower.extend(cut(ledge, &obstruction, measures));
            !ledge.free.is_empty()
        });
        self.ledges.extend(lower);
        let is_hidden = |it: &Obstruction| {
            obstruction.underside == 0
                && it.top < obstruction.top
                && obstruction.shadow.holds(&it.shadow)
        };
        self.obstructions.retain(|it| !is_hidden(it));
        if let Some(top) = top {
            self.add(top, measures);
        }
        self.obstructions.push(obstruction);
    }

    /// Forgets what ends before `line` along `axis`, where no parcel up to `longest` will end.
    /// It keeps the cost of a step the same however long the room is.
    pub fn forget_before(&mut self, axis: usize, line: Mm, longest: Mm) {
        self.ledges.retain_mut(|ledge| {
            ledge.free.retain(|part| part.hi[axis] >= line);
            !ledge.free.is_empty()
        });
        self.obstructions.retain(|obstruction| obstruction.shadow.hi[axis] + longest >= line);
    }
}

/// Cuts an obstruction out of a ledge. Under one that hangs, a lower copy of the ledge remains.
fn cut(ledge: &mut Ledge, obstruction: &Obstruction, measures: &Measures) -> Option<Ledge> {
    let taken = obstruction.takes(ledge)?;
    let lower = (obstruction.underside > ledge.z)
        .then(|| Ledge { ceiling: obstruction.underside, ..ledge.clone() });
    ledge.free = subtract(&ledge.free, taken, measures.narrowest);
    lower
}
