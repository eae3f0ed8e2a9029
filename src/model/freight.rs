//! Freight, as opposed to a parcel round: a dense load that is built up stage by stage.

use itertools::Itertools;

use super::{By, Goal, Load, Parcel, Plan, Van, Wall};
use crate::geometry::{Mm, X, Y, Z};

/// The parcels to a stop from which blocks of them can be built.
const LARGE_STOP: usize = 8;
/// With no more parcels than this, nothing is bulk.
const FEW: usize = 40;

/// How a load without racks is built.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Building {
    /// Wall by wall, from the front to the door.
    Walls,
    /// Layer by layer, from the floor up.
    Layers,
}

impl Building {
    /// `None` for a parcel round, which goes in by stop, and for a truck of built pallets.
    pub fn of(goal: Goal, van: &Van, parcels: &[Parcel], load: &Load) -> Option<Self> {
        let has_door = |wall: Wall| van.doors.iter().any(|door| door.wall == wall);
        let building = match () {
            _ if !van.racks.is_empty() => return None,
            _ if has_door(Wall::Top) => Self::Layers,
            _ if has_door(Wall::Rear) => Self::Walls,
            _ => return None,
        };
        let loaded = load.steps.iter().map(|step| &parcels[step.parcel]);
        let is_built = match goal {
            Goal::Trucks => false,
            Goal::Fill => true,
            Goal::Fewest => building == Self::Layers || is_cargo_list(loaded),
            Goal::Deliver => is_freight(van, loaded),
        };
        is_built.then_some(building)
    }

    /// The axis along which the rows of one stage follow each other.
    pub fn row_axis(self) -> usize {
        if self == Self::Walls { Z } else { Y }
    }
}

impl Plan {
    pub fn building(&self, load: usize) -> Option<Building> {
        Building::of(self.goal, self.van_of(load), &self.parcels, &self.loads[load])
            .filter(|_| self.by() == By::Place)
    }
}

impl Van {
    /// Whether it is a bare box of a shipping container's size, with one door at its end.
    pub fn is_container(&self) -> bool {
        const NARROWEST: Mm = 2200;
        const SHORTEST: Mm = 5000;
        matches!(self.doors[..], [door] if door.wall == Wall::Rear)
            && self.racks.is_empty()
            && (self.axles, self.pallet, self.totes) == (None, None, None)
            && self.cargo[X] >= NARROWEST
            && self.cargo[Y] >= SHORTEST
    }
}

/// Whether the mean stop has enough parcels to build blocks from.
pub fn has_large_stops<'a>(parcels: impl Iterator<Item = &'a Parcel> + Clone) -> bool {
    parcels.clone().count() >= LARGE_STOP * parcels.map(|parcel| parcel.stop).unique().count()
}

/// Whether the parcels are for one address or a few, and so are no round.
fn is_cargo_list<'a>(parcels: impl Iterator<Item = &'a Parcel> + Clone) -> bool {
    parcels.clone().map(|parcel| parcel.stop).all_equal() || has_large_stops(parcels)
}

/// Whether parcels that are to be delivered in this van are better built up than sorted by stop.
pub fn is_freight<'a>(van: &Van, mut parcels: impl Iterator<Item = &'a Parcel> + Clone) -> bool {
    van.racks.is_empty()
        && (is_bulk(parcels.clone()) || van.is_container() && is_cargo_list(parcels.clone()))
        && parcels.all(|parcel| !parcel.size_guessed && !parcel.is_tote_to_fill())
}

/// Whether they are many like boxes for a few stops.
pub fn is_bulk<'a>(parcels: impl Iterator<Item = &'a Parcel> + Clone) -> bool {
    let count = parcels.clone().count();
    let sizes = parcels.clone().map(|parcel| parcel.sides).unique().count();
    count > FEW && count >= 2 * sizes && has_large_stops(parcels)
}
