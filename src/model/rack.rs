use crate::geometry::{Cuboid, Mm, Size, Weight, X, Y, Z};

/// Where a rack is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Side {
    Left,
    Right,
    /// Across the bulkhead.
    Front,
    /// Ahead of the bulkhead, so at a negative `Y`. Its one shelf is the roof of the cab.
    OverCab,
}

impl Side {
    pub fn name(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Right => "right",
            Self::Front => "front",
            Self::OverCab => "over_cab",
        }
    }

    /// Whether its shelves run across the van, and so face the rear door.
    pub fn is_across(self) -> bool {
        matches!(self, Self::Front | Self::OverCab)
    }

    /// The axis along which its shelves run.
    pub fn along(self) -> usize {
        if self.is_across() { X } else { Y }
    }

    /// The axis along which a parcel is drawn out of it.
    pub fn outwards(self) -> usize {
        if self.is_across() { Y } else { X }
    }
}

/// Shelving that stands against a wall, from floor to roof, or the space over the cab.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rack {
    pub side: Side,
    /// Of its deepest shelf, and so of the floor that it takes up.
    pub depth: Mm,
    /// The height of each shelf's top face, lowest first.
    pub shelves: Vec<Mm>,
    /// The depth of each shelf. Empty where all have the same.
    pub shelf_depths: Vec<Mm>,
    pub thickness: Mm,
    /// How high a parcel on the top shelf may reach, if not to the roof.
    pub top: Option<Mm>,
    /// The most on each shelf. The floor under them has no limit.
    pub max_load: Option<Weight>,
    /// Where it starts and ends [along](Side::along) its wall.
    pub from: Mm,
    pub to: Mm,
    /// Levels that may take no parcel: 0 is the floor under the shelves, 1 the lowest shelf.
    pub out_of_use: Vec<usize>,
    /// A net or a door holds the parcels in, so that none topples.
    pub is_netted: bool,
}

/// One level of a rack: under the lowest shelf, or on a shelf up to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bay {
    pub space: Cuboid,
    pub side: Side,
    /// An index in [`Van::racks`](super::Van::racks).
    pub rack: usize,
    /// 0 is the floor under the shelves, 1 the lowest shelf.
    pub level: usize,
    number: usize,
    /// From its wall to the aisle, which is more than its own depth if another shelf is deeper.
    pub rack_depth: Mm,
    /// Whether a shelf is over it rather than the roof.
    pub under_shelf: bool,
    pub max_load: Option<Weight>,
    pub in_use: bool,
    pub is_netted: bool,
}

impl Rack {
    /// Thin shelves of one depth, with no limit on them.
    pub fn new(side: Side, depth: Mm, shelves: Vec<Mm>, [from, to]: [Mm; 2]) -> Self {
        Self {
            side,
            depth,
            shelves,
            shelf_depths: Vec::new(),
            thickness: 0,
            top: None,
            max_load: None,
            from,
            to,
            out_of_use: Vec::new(),
            is_netted: false,
        }
    }

    /// All that it takes up in a hold of this size.
    pub fn space(&self, cargo: Size) -> Cuboid {
        self.space_to_depth(self.depth, cargo)
    }

    fn space_to_depth(&self, depth: Mm, cargo: Size) -> Cuboid {
        let start = match self.side {
            Side::Left | Side::Front => 0,
            Side::Right => cargo[X] - depth,
            Side::OverCab => -depth,
        };
        Cuboid::at([0; 3], cargo)
            .spanning(self.side.outwards(), start, start + depth)
            .spanning(self.side.along(), self.from, self.to)
            .spanning(Z, self.floor_of(*self.levels().start()), cargo[Z])
    }

    /// Under the shelf over the cab there is the cab, and no bay.
    fn levels(&self) -> std::ops::RangeInclusive<usize> {
        usize::from(self.side == Side::OverCab)..=self.shelves.len()
    }

    fn floor_of(&self, level: usize) -> Mm {
        level.checked_sub(1).and_then(|shelf| self.shelves.get(shelf).copied()).unwrap_or(0)
    }

    /// The bays of `racks[rack]`, from the floor up.
    pub(super) fn bays(racks: &[Self], rack: usize, cargo: Size) -> impl Iterator<Item = Bay> {
        let this = &racks[rack];
        this.levels().map(move |level| {
            let own_depth = level.checked_sub(1).and_then(|shelf| this.shelf_depths.get(shelf));
            let space = this.space_to_depth(*own_depth.unwrap_or(&this.depth), cargo);
            let shelf_above = this.shelves.get(level).map(|top| top - this.thickness);
            let ceiling = shelf_above.or(this.top).unwrap_or(cargo[Z]);
            Bay {
                space: space.spanning(Z, this.floor_of(level), ceiling),
                side: this.side,
                rack,
                level,
                number: zone_number(racks, this.side, level),
                rack_depth: this.depth,
                under_shelf: shelf_above.is_some(),
                max_load: this.max_load.filter(|_| level > 0),
                in_use: !this.out_of_use.contains(&level),
                is_netted: this.is_netted,
            }
        })
    }
}

fn zone_number(racks: &[Rack], side: Side, level: usize) -> usize {
    let highest_so_far = || {
        let earlier = racks.iter().filter(|rack| rack.side < side);
        earlier.map(|rack| zone_number(racks, rack.side, rack.shelves.len())).max().unwrap_or(0)
    };
    match side {
        Side::Right => 2 * level + 1,
        Side::Left => 2 * level + 2,
        Side::Front => highest_so_far() + level + 1,
        Side::OverCab => highest_so_far() + level,
    }
}

impl Bay {
    /// The number in its zone codes: odd on the right and even on the left, rising from the floor.
    /// The levels across the bulkhead take the next numbers, and then the space over the cab.
    pub fn number(&self) -> usize {
        self.number
    }

    /// The part that parcels may take up when `slack` is left under the shelf above.
    pub fn usable(&self, slack: Mm) -> Cuboid {
        let ceiling = self.space.hi[Z] - if self.under_shelf { slack } else { 0 };
        self.space.spanning(Z, self.space.lo[Z], ceiling)
    }

    /// A place as someone who faces this bay measures it: `X` is the distance from the bay's wall,
    /// and `Y` runs [along](Side::along) the shelf.
    #[inline]
    pub fn facing(&self, place: &Cuboid) -> Cuboid {
        let (space, outwards, along) = (&self.space, self.side.outwards(), self.side.along());
        let [near, far] = match self.side {
            Side::Right => [place.hi[X], place.lo[X]].map(|x| space.hi[X] - x),
            _ => [place.lo[outwards], place.hi[outwards]].map(|at| at - space.lo[outwards]),
        };
        place.spanning(X, near, far).spanning(Y, place.lo[along], place.hi[along])
    }

    /// Where its rack ends and the aisle begins, on the axis that runs [outwards](Side::outwards).
    pub fn rack_edge(&self) -> Mm {
        match self.side {
            Side::Right => self.space.hi[X] - self.rack_depth,
            side => self.space.lo[side.outwards()] + self.rack_depth,
        }
    }
}
