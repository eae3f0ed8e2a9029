use std::collections::BTreeMap;

use super::{Bay, PalletBase, Parcel, Rack, Totes};
use crate::geometry::{Cuboid, Mm, Size, Weight, X, Y, Z, fits};

/// Anything that is loaded: a van, a container, a pallet, a cage or a truck.
#[derive(Clone, Debug, PartialEq)]
pub struct Van {
    pub name: String,
    /// Width, length and height.
    pub cargo: Size,
    /// `cargo` was given in inches and rounded down. See [`Self::fitted_to`].
    pub is_in_inches: bool,
    pub racks: Vec<Rack>,
    pub obstacles: Vec<Obstacle>,
    /// Never empty.
    pub doors: Vec<Door>,
    pub payload: Option<Weight>,
    pub axles: Option<Axles>,
    pub balance: Balance,
    pub support: Support,
    /// For each kind of parcel, the kinds that it may not rest on.
    pub never_on: BTreeMap<String, Vec<String>>,
    /// The room left between parcels that stand side by side, and under each shelf.
    pub slack: Mm,
    pub lift: Option<Lift>,
    /// How far a case may stand over each edge of the floor.
    pub overhang: Mm,
    /// If false, a parcel's length stays along `Y`, its width along `X`, its height along `Z`.
    pub turn: bool,
    pub totes: Option<Totes>,
    pub pallet: Option<PalletBase>,
    /// Of using one, in any unit. Above zero.
    pub cost: Option<f64>,
}

/// A wheel arch or the like. Its top bears parcels.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Obstacle {
    pub name: String,
    pub space: Cuboid,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Wall {
    Rear,
    /// The bulkhead, through which a walk-in van's driver comes from the cab.
    Front,
    Left,
    Right,
    Top,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Door {
    pub wall: Wall,
    /// Where it starts: along `Y` in a side wall, along `X` in the bulkhead.
    pub from: Mm,
    /// `None` is the whole wall.
    pub width: Option<Mm>,
    pub height: Option<Mm>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Axle {
    /// Negative if it is ahead of the cab wall.
    pub y: Mm,
    pub empty: Weight,
    pub max: Weight,
}

/// The front axle is always ahead of the rear one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Axles {
    pub front: Axle,
    pub rear: Axle,
}

/// How far the load's centre of gravity may be from the middle of the hold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Balance {
    pub across: Option<Mm>,
    pub along: Option<Mm>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Support {
    pub rule: SupportRule,
    /// From 0 to 1.
    pub share: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SupportRule {
    /// One supporter covers the share of the base along `X` and along `Y`.
    Single,
    /// All supporters together cover the share of the base's area.
    Area,
    /// The centre of the base is over a supporter.
    Centre,
    /// Three bottom corners are over supporters.
    Corners,
    /// Anything goes: cartons with filling, textbook benchmarks.
    None,
}

/// Nothing heavier than `weight` stands with its base higher than `height`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lift {
    pub weight: Weight,
    pub height: Mm,
}

impl Default for Support {
    fn default() -> Self {
        Self { rule: SupportRule::Single, share: 0.9 }
    }
}

/// One kind of load, where several may be given.
impl AsRef<[Van]> for Van {
    fn as_ref(&self) -> &[Van] {
        std::slice::from_ref(self)
    }
}

impl Door {
    /// A door that is the whole of its wall.
    pub fn whole(wall: Wall) -> Self {
        Self { wall, from: 0, width: None, height: None }
    }

    /// The axis along which `from` counts. A rear or top door serves the whole floor, and has none.
    pub fn span_axis(&self) -> Option<usize> {
        match self.wall {
            Wall::Left | Wall::Right => Some(Y),
            Wall::Front => Some(X),
            Wall::Rear | Wall::Top => None,
        }
    }

    /// Whether a parcel at `place` is in line with it: its centre lies within the door's span.
    pub fn serves(&self, place: &Cuboid) -> bool {
        self.span_axis().map(|axis| place.twice_centre(axis)).is_none_or(|centre| {
            2 * self.from <= centre
                && self.width.is_none_or(|width| centre <= 2 * (self.from + width))
        })
    }

    /// Whether it is a side door that [serves](Self::serves) `place`.
    pub fn is_beside(&self, place: &Cuboid) -> bool {
        matches!(self.wall, Wall::Left | Wall::Right) && self.serves(place)
    }
}

impl Van {
    /// An empty hold with one rear door and no limits.
    pub fn bare(name: impl Into<String>, cargo: Size) -> Self {
        Self {
            name: name.into(),
            cargo,
            is_in_inches: false,
            racks: Vec::new(),
            obstacles: Vec::new(),
            doors: vec![Door::whole(Wall::Rear)],
            payload: None,
            axles: None,
            balance: Balance::default(),
            support: Support::default(),
            never_on: BTreeMap::new(),
            slack: 0,
            lift: None,
            overhang: 0,
            turn: true,
            totes: None,
            pallet: None,
            cost: None,
        }
    }

    /// Where no profile states a cost, the least total is the fewest loads.
    pub fn counted_cost(&self) -> f64 {
        self.cost.unwrap_or(1.0)
    }

    /// The cargo space.
    pub fn space(&self) -> Cuboid {
        Cuboid::at([0; 3], self.cargo)
    }

    /// The cargo space and its overhang: all that parcels may take up, except over the cab.
    pub fn outline(&self) -> Cuboid {
        self.space().widened(self.overhang)
    }

    /// The least box that holds the outline and the space over the cab.
    pub fn extent(&self) -> Cuboid {
        let outline = self.outline();
        let front = self.rack_spaces().map(|rack| rack.lo[Y]).fold(outline.lo[Y], Mm::min);
        outline.spanning(Y, front, outline.hi[Y])
    }

    /// The first door in this wall.
    pub fn door_in(&self, wall: Wall) -> Option<&Door> {
        self.doors.iter().find(|door| door.wall == wall)
    }

    /// Whether the driver comes for the parcels through a door from the cab.
    pub fn is_walk_in(&self) -> bool {
        self.door_in(Wall::Front).is_some()
    }

    pub fn rack_spaces(&self) -> impl Iterator<Item = Cuboid> {
        self.racks.iter().map(|rack| rack.space(self.cargo))
    }

    /// Every bay, rack by rack and from the floor up.
    pub fn bays(&self) -> impl Iterator<Item = Bay> {
        (0..self.racks.len()).flat_map(|rack| Rack::bays(&self.racks, rack, self.cargo))
    }

    /// The bay that wholly holds `place`, or `None` on open floor.
    pub fn bay_of(&self, place: &Cuboid) -> Option<Bay> {
        self.bays().find(|bay| bay.space.holds(place))
    }

    /// The bays that would take the parcel if empty. One that it may not be lifted to does not.
    pub fn bays_for(&self, parcel: &Parcel) -> impl Iterator<Item = Bay> {
        let (poses, highest_base) = (parcel.poses(self.turn), self.highest_base(parcel));
        let bays = self.bays().filter(move |bay| bay.in_use && bay.space.lo[Z] <= highest_base);
        bays.filter(move |bay| {
            poses.iter().any(|pose| fits(pose.size, bay.usable(self.slack).size()))
        })
    }

    pub fn has_bay_for(&self, parcel: &Parcel) -> bool {
        self.bays_for(parcel).next().is_some()
    }

    /// How high `lift` and `floor_only` let the parcel stand.
    pub fn highest_base(&self, parcel: &Parcel) -> Mm {
        if parcel.floor_only {
            return 0;
        }
        let lift = self.lift.filter(|lift| parcel.counted_weight() > lift.weight);
        lift.map_or(Mm::MAX, |lift| lift.height)
    }

    /// Whether one parcel may rest on another, whatever they weigh.
    #[inline]
    pub fn may_rest(&self, upper: &Parcel, lower: &Parcel) -> bool {
        (upper.fragile || !lower.fragile)
            && (upper.soft || !lower.soft)
            && !(upper.floor_only || lower.bears_nothing() || lower.is_tote_to_fill())
            && !self.forbids(&upper.kind, &lower.kind)
    }

    /// Whether `never_on` keeps a parcel of kind `upper` off one of kind `lower`.
    pub fn forbids(&self, upper: &str, lower: &str) -> bool {
        self.never_on.get(upper).is_some_and(|kinds| kinds.iter().any(|kind| kind == lower))
    }
}
