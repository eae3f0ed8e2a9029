//! What is in one room: the ledges that are left, and the stacks that they are the tops of.

use super::company::Company;
use super::ledge::{Bearer, Ledge, Ledges};
use super::measures::Measures;
use super::obstruction::Obstruction;
use super::piece::{Piece, Stance, rounded_up};
use super::rect::Rect;
use super::rooms::Room;
use crate::geometry::{Cuboid, Mm, Weight, Z};
use crate::model::{Parcel, Van};
use crate::pack::{Stacks, Stowage, is_slender};

#[derive(Clone, Debug)]
pub struct Contents {
    pub free: Ledges,
    pub company: Company,
    /// Only followed in a bay.
    stacks: Stacks,
    weight: Weight,
    /// No parcel may end before this: along the run in a bay, along the depth on open floor.
    pub line: Mm,
    /// The furthest that any parcel reaches along that axis.
    pub front: Mm,
}

impl Contents {
    fn empty(van: &Van, room: &Room, measures: &Measures) -> Self {
        let mut free = Ledges::default();
        let face = if room.bay.is_some() { room.space } else { room.frame.to_room(&van.space()) };
        let floor = Ledge {
            face: Rect::under(&face),
            free: [Rect::under(&room.space)].into_iter().collect(),
            z: room.space.lo[Z],
            ceiling: room.space.hi[Z],
            steady_to: Mm::MAX,
            bearer: Bearer::SOLID,
        };
        free.add(floor, measures);
        for rack in van.rack_spaces().filter(|_| room.bay.is_none()) {
            free.obstruct(
                Obstruction::standing(&room.frame.to_room(&rack), 0, room.shadows),
                None,
                measures,
            );
        }
        let obstacles = van.obstacles.iter().map(|obstacle| room.frame.to_room(&obstacle.space));
        for obstacle in obstacles.filter(|obstacle| obstacle.meets(&room.space)) {
            let top = Ledge::on(&obstacle, room, Bearer::SOLID, measures);
            free.obstruct(Obstruction::fixed(&obstacle), Some(top), measures);
        }
        Self {
            free,
            company: Company::default(),
            stacks: Stacks::default(),
            weight: Weight::ZERO,
            line: Mm::MIN / 2,
            front: room.space.lo[room.fills_along()],
        }
    }

    /// The room with its part of what is stowed. `after_each` sees each place as it is taken.
    pub fn of(
        stowage: &Stowage,
        room: &Room,
        measures: &Measures,
        mut after_each: impl FnMut(&mut Self, &Cuboid),
    ) -> Self {
        let (mut contents, all) = (Self::empty(stowage.van, room, measures), stowage.stowed());
        let mut bearers = vec![Bearer::SOLID; all.len()];
        for (index, stowed) in all.iter().enumerate() {
            if stowed.bay.map(|bay| stowage.bays()[bay]) != room.bay {
                continue;
            }
            let (parcel, place) = (stowage.parcel(index), room.frame.to_room(&stowed.step.place));
            let lower = stowed.below.iter().max_by(|a, b| a.1.total_cmp(&b.1)).map(|it| it.0);
            let mut under = lower.map_or(Bearer::SOLID, |lower| bearers[lower]);
            let layers = stowed.below.iter().map(|&(lower, _)| bearers[lower].spare_layers);
            under.spare_layers = layers.fold(u32::MAX, u32::min);
            let own_spare = parcel.max_load.map(|max| (max.kg() - stowed.carried_kg) as f32);
            bearers[index] = Bearer {
                spare_kg: own_spare.unwrap_or(f32::INFINITY).min(under.spare_kg),
                // The pressure in a stack that was built elsewhere is not known here.
                spare_pressure: if parcel.strength == [None; 3] {
                    under.spare_pressure
                } else {
                    0.0
                },
                ..contents.bearer_on(room, under, stowed.step.parcel, parcel, &place)
            };
            contents.company.add(room, stowage.parcels, stowed.step.parcel, &place);
            let bearer = room.space.holds(&place).then_some(bearers[index]);
            contents.take_room(room, measures, &place, bearer);
            after_each(&mut contents, &place);
        }
        contents
    }

    /// Ledges are left out, since a search forgets some.
    pub fn holds_the_same_as(&self, other: &Self) -> bool {
        (&self.stacks, self.weight, self.front) == (&other.stacks, other.weight, other.front)
    }

    /// Whether the shelf's limit lets this parcel in.
    pub fn takes_weight(&self, room: &Room, parcel: &Parcel) -> bool {
        let limit = room.bay.and_then(|bay| bay.max_load);
        limit.is_none_or(|max| self.weight + parcel.counted_weight() <= max)
    }

    /// Whether a piece at `place` on this ledge is not pinched, and makes nothing topple. For an
    /// awkward piece, the shelf itself is as steady as it gets.
    #[inline]
    pub fn is_steady(&self, room: &Room, ledge: &Ledge, piece: &Piece, place: &Cuboid) -> bool {
        let under = ledge.bearer.tier;
        room.bay.filter(|_| under.is_some() || !piece.is_awkward).is_none_or(|bay| {
            !self.stacks.would_pinch(under, place, bay.space.hi[Z])
                && (bay.is_netted || !self.stacks.would_topple(under, place, piece.kg))
        })
    }

    /// Puts a piece on the ledge of this index, and charges its weight to the whole stack.
    pub fn put(
        &mut self,
        room: &Room,
        measures: &Measures,
        (piece, stance): (&Piece, &Stance),
        ledge: usize,
        place: &Cuboid,
    ) {
        let (under, parcel) = (self.free.ledges[ledge].bearer, piece.parcel);
        let kg = rounded_up(parcel.counted_weight().kg());
        if under.spare_kg.is_finite() {
            let stack = self.free.ledges.iter_mut().filter(|it| it.bearer.foot == under.foot);
            stack.for_each(|ledge| ledge.bearer.spare_kg -= kg);
        }
        let own_limit = parcel.max_load.map_or(f32::INFINITY, |limit| limit.kg() as f32);
        let bearer = Bearer {
            spare_kg: own_limit.min(under.spare_kg - kg),
            spare_pressure: stance.strength.min(under.spare_pressure - stance.pressure),
            ..self.bearer_on(room, under, piece.index, parcel, place)
        };
        self.company.add(room, piece.route, piece.index, place);
        self.take_room(room, measures, place, Some(bearer));
    }

    /// Adds a parcel to the stack whose top is `under`. The limits of its own top are left open.
    fn bearer_on(
        &mut self,
        room: &Room,
        under: Bearer,
        index: usize,
        parcel: &Parcel,
        place: &Cuboid,
    ) -> Bearer {
        self.weight += parcel.counted_weight();
        Bearer {
            parcel: Some(index as u32),
            foot: if under.spare_kg.is_finite() { under.foot } else { index as u32 },
            tier: room.bay.map(|_| self.stacks.add(under.tier, place, parcel.likely_kg() as f32)),
            spare_layers: (parcel.max_stack)
                .map_or(under.spare_layers, |most| most.min(under.spare_layers).saturating_sub(1)),
            ..Bearer::SOLID
        }
    }

    /// The parcel's top becomes a ledge if it has a `bearer`.
    fn take_room(
        &mut self,
        room: &Room,
        measures: &Measures,
        place: &Cuboid,
        bearer: Option<Bearer>,
    ) {
        let top = bearer.filter(|_| !is_slender(place.size()));
        let top = top.map(|bearer| Ledge::on(place, room, bearer, measures));
        self.free.obstruct(
            Obstruction::standing(place, measures.slack, room.shadows),
            top,
            measures,
        );
        self.front = self.front.max(place.hi[room.fills_along()]);
    }
}
