use std::fmt;

use itertools::Itertools;

use super::{By, Parcel, Pickup, Place, Product, Van, Zone, Zoning};
use crate::geometry::{Cuboid, LITRE, Weight, volume};

/// Where each parcel goes and in which order, with all that is needed to check it.
#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    pub goal: Goal,
    pub van: Van,
    /// Further kinds of load that [`Goal::Fewest`] may choose from. See [`Self::van_of`].
    pub other_vans: Vec<Van>,
    /// What is at the depot, [totes](super::totes) included. Each is a step or is left behind.
    pub parcels: Vec<Parcel>,
    /// What is collected on the way, in that order.
    pub pickups: Vec<Pickup>,
    /// The order that the pallets of [`Goal::Trucks`] are built from. Empty for other goals.
    pub products: Vec<Product>,
    pub loads: Vec<Load>,
    pub left_behind: Vec<LeftBehind>,
    /// Only a plan that is loaded by zone has this. Each of its places is then a zone's whole box.
    pub zoning: Option<Zoning>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Goal {
    /// One load, best for delivery.
    #[default]
    Deliver,
    /// One load, most volume.
    Fill,
    /// All parcels in the fewest loads.
    Fewest,
    /// Layers on pallets in the fewest trucks.
    Trucks,
}

/// One vehicle or pallet.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Load {
    /// In loading order.
    pub steps: Vec<Step>,
    /// An index in [`Plan::vans`].
    pub van: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    /// An index in [`Plan::parcels`].
    pub parcel: usize,
    /// The cuboid that holds it. [`Plan::place_at`] says whether it fills that or lies somewhere in it.
    pub place: Cuboid,
}

/// A step's position in a plan, both counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct StepRef {
    pub load: usize,
    pub step: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LeftBehind {
    /// An index in [`Plan::parcels`].
    pub parcel: usize,
    pub reason: Reason,
}

/// Why a parcel does not go.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    TooLong,
    TooLarge,
    NoAllowedPose,
    PassesNoDoor,
    TooHeavy,
    PayloadReached,
    AxlesOrBalance,
    OtherGroup,
    /// There is room, but only where a stacking or lifting limit forbids it.
    StackingLimits,
    NoRoom,
    Missing,
    Damaged,
    /// In a person's or a file's own words.
    Given(String),
}

impl Reason {
    /// Programs rely on these codes.
    const CODES: [(&str, Self); 12] = [
        ("too_long", Self::TooLong),
        ("too_large", Self::TooLarge),
        ("no_allowed_pose", Self::NoAllowedPose),
        ("passes_no_door", Self::PassesNoDoor),
        ("too_heavy", Self::TooHeavy),
        ("payload_reached", Self::PayloadReached),
        ("axles_or_balance", Self::AxlesOrBalance),
        ("other_group", Self::OtherGroup),
        ("stacking_limits", Self::StackingLimits),
        ("no_room", Self::NoRoom),
        ("missing", Self::Missing),
        ("damaged", Self::Damaged),
    ];

    pub fn code(&self) -> Option<&'static str> {
        Self::CODES.into_iter().find(|(_, reason)| reason == self).map(|(code, _)| code)
    }

    /// Whether a person said so, in which case no new plan may load the parcel.
    pub fn is_a_hold(&self) -> bool {
        matches!(self, Self::Missing | Self::Damaged | Self::Given(_))
    }

    /// As files give it, in every language.
    pub fn text(&self) -> &str {
        match self {
            Self::TooLong => "too long: longer than the cargo space",
            Self::TooLarge => "too large for any shelf or the open floor",
            Self::NoAllowedPose => "does not fit the way up that it must stand",
            Self::PassesNoDoor => "passes no door",
            Self::TooHeavy => "too heavy: it weighs more than the payload",
            Self::PayloadReached => "too heavy: the payload is reached",
            Self::AxlesOrBalance => "too heavy for the axle or balance limits",
            Self::OtherGroup => "belongs to another group than this load",
            Self::StackingLimits => "no room within the stacking and lifting limits",
            Self::NoRoom => "no room",
            Self::Missing => "missing",
            Self::Damaged => "damaged",
            Self::Given(text) => text,
        }
    }

    /// The first release wrote no codes, so there the text tells. No code makes up for a blank text.
    pub fn read(code: Option<&str>, text: &str) -> Self {
        let code = code.filter(|_| !text.trim().is_empty());
        let by_code = Self::CODES.into_iter().find(|it| Some(it.0) == code);
        let known = by_code.or_else(|| Self::CODES.into_iter().find(|it| it.1.text() == text));
        known.map_or_else(|| Self::Given(text.to_owned()), |(_, reason)| reason)
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text())
    }
}

impl Load {
    /// In the plan's first kind of load, which is mostly its only one.
    pub fn new(steps: Vec<Step>) -> Self {
        Self { steps, van: 0 }
    }

    pub fn volume(&self) -> i64 {
        self.steps.iter().map(|step| step.place.volume()).sum()
    }

    pub fn weight(&self, parcels: &[Parcel]) -> Weight {
        self.steps.iter().map(|step| parcels[step.parcel].counted_weight()).sum()
    }
}

impl Plan {
    /// How many kinds of load may be on offer.
    pub const MOST_VANS: usize = 32;

    /// What is to be delivered, in a tote or not.
    pub fn goods(&self) -> impl Iterator<Item = &Parcel> + Clone {
        self.parcels.iter().flat_map(Parcel::goods)
    }

    /// The goods and then the collections: all that a new plan of this round is to be made from.
    pub fn round(&self) -> Vec<Parcel> {
        self.goods().chain(self.pickups.iter().map(|it| &it.parcel)).cloned().collect()
    }

    /// Every kind of load on offer, used or not.
    pub fn vans(&self) -> impl Iterator<Item = &Van> + Clone {
        std::iter::once(&self.van).chain(&self.other_vans)
    }

    pub fn van_for(&self, load: &Load) -> &Van {
        self.vans().nth(load.van).unwrap_or(&self.van)
    }

    /// What the load with this index goes in. One that is not planned yet would be of the first kind.
    pub fn van_of(&self, load: usize) -> &Van {
        self.loads.get(load).map_or(&self.van, |load| self.van_for(load))
    }

    /// Whether its loads were chosen from several kinds.
    pub fn is_mixed(&self) -> bool {
        !self.other_vans.is_empty()
    }

    /// Of all its loads together.
    pub fn cost(&self) -> f64 {
        self.loads.iter().fold(0.0, |total, load| total + self.van_for(load).counted_cost())
    }

    /// What is handled as one: a packed tote, or else a parcel or a collection.
    pub fn pieces(&self) -> impl Iterator<Item = &Parcel> {
        let at_the_depot = self.parcels.iter().filter(|parcel| !parcel.is_tote_to_fill());
        at_the_depot.chain(self.pickups.iter().map(|pickup| &pickup.parcel))
    }

    /// Every step, load by load.
    pub fn steps(&self) -> impl Iterator<Item = (StepRef, &Step)> {
        self.loads.iter().enumerate().flat_map(|(load, Load { steps, .. })| {
            steps.iter().enumerate().map(move |(step, found)| (StepRef { load, step }, found))
        })
    }

    pub fn step(&self, at: StepRef) -> &Step {
        &self.loads[at.load].steps[at.step]
    }

    pub fn by(&self) -> By {
        if self.zoning.is_some() { By::Zone } else { By::Place }
    }

    /// What a step's or a collection's cuboid means in this load.
    pub fn place(&self, load: usize, cuboid: &Cuboid) -> Place {
        match &self.zoning {
            Some(zoning) => Place::Within(*zoning.around(cuboid)),
            None => Place::Exact(Zone::of(self.van_of(load), cuboid), *cuboid),
        }
    }

    pub fn place_at(&self, at: StepRef) -> Place {
        self.place(at.load, &self.step(at).place)
    }

    pub fn zone_at(&self, at: StepRef) -> Zone {
        self.place_at(at).zone()
    }

    /// Whether a parcel that was put in this cuboid is where this step has it. It may have got an
    /// exact place before its load went on by zone.
    pub fn has_step_in(&self, at: StepRef, load: usize, cuboid: &Cuboid) -> bool {
        at.load == load && self.place(load, cuboid) == self.place_at(at)
    }

    /// The volume that a step's parcel takes up. By zone, that may be an estimate.
    pub fn volume_of(&self, step: &Step) -> f64 {
        match self.by() {
            By::Place => step.place.volume() as f64,
            By::Zone => self.parcels[step.parcel].estimate().litres * LITRE as f64,
        }
    }

    /// The share of its cargo space that a load takes up, in percent.
    pub fn fill(&self, load: &Load) -> f64 {
        // What goes into a tote has the tote's place.
        let boxes = load
            .steps
            .iter()
            .unique_by(|step| (step.place, self.zoning.as_ref().and(Some(step.parcel))));
        let taken = boxes.fold(0.0, |sum, step| sum + self.volume_of(step));
        100.0 * taken / volume(self.van_for(load).cargo) as f64
    }

    pub fn parcel_at(&self, at: StepRef) -> &Parcel {
        &self.parcels[self.step(at).parcel]
    }
}
