//! The plan file. Keys may be added here; none may change its meaning or go away.

use chrono::NaiveDate;
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::handout::Slip;
use crate::geometry::{Mm, Point, Size};
use crate::model::{Goal, Place, Stop, Trip, Vehicle, ZoneBox};

/// The format of a plan with exact places.
pub const BY_PLACE: u64 = 1;
/// The format of a plan by zone, whose steps have no `at` or `size`.
pub const BY_ZONE: u64 = 2;

/// All that is read of a plan before its format is known.
#[derive(Deserialize)]
pub struct Version {
    pub format: Option<u64>,
}

/// How long a plan's lists are. An ignored entry takes no memory.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Outline {
    pub format: Option<u64>,
    loads: Vec<LoadOutline>,
    left_behind: Vec<IgnoredAny>,
    parcels: Vec<IgnoredAny>,
    pickups: Vec<IgnoredAny>,
    products: Vec<IgnoredAny>,
}

#[derive(Deserialize)]
struct LoadOutline {
    steps: Vec<StepOutline>,
}

#[derive(Deserialize)]
struct StepOutline {
    #[serde(default, deserialize_with = "length")]
    holds: u32,
}

fn length<'a, From: serde::Deserializer<'a>>(from: From) -> Result<u32, From::Error> {
    Vec::<IgnoredAny>::deserialize(from).map(|list| list.len().try_into().unwrap_or(u32::MAX))
}

impl Outline {
    pub fn longest_list(&self) -> usize {
        let steps = self.loads.iter().flat_map(|load| &load.steps);
        let steps = steps.map(|step| step.holds.max(1) as usize).sum::<usize>();
        let others =
            [self.loads.len(), self.parcels.len() + self.pickups.len(), self.products.len()];
        others.into_iter().fold(steps + self.left_behind.len(), usize::max)
    }
}

/// `Profile` differs between writing and reading, as a profile that is read has yet to be checked.
#[derive(Serialize, Deserialize)]
pub struct PlanFile<Profile> {
    pub format: u64,
    #[serde(with = "GoalName")]
    pub goal: Goal,
    #[serde(default, skip_serializing_if = "is_default")]
    pub trip: TripEntry,
    /// It has its own format, so it is read apart from the plan.
    #[serde(skip_deserializing, skip_serializing_if = "Option::is_none")]
    pub handout: Option<Slip>,
    pub profile: Profile,
    /// The further kinds of load that were on offer.
    #[serde(default = "Vec::new", skip_serializing_if = "Vec::is_empty")]
    pub other_profiles: Vec<Profile>,
    pub loads: Vec<LoadEntry<Profile>>,
    pub left_behind: Vec<LeftEntry>,
    pub parcels: Vec<ParcelEntry>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub pickups: Vec<PickupEntry>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub products: Vec<ProductEntry>,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Goal", rename_all = "lowercase")]
enum GoalName {
    Deliver,
    Fill,
    Fewest,
    Trucks,
}

#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct TripEntry {
    #[serde(skip_serializing_if = "is_default")]
    route: String,
    #[serde(skip_serializing_if = "is_default")]
    vehicle: String,
    #[serde(skip_serializing_if = "is_default")]
    dock: String,
    #[serde(skip_serializing_if = "is_default")]
    driver: String,
    #[serde(skip_serializing_if = "is_default")]
    day: Option<NaiveDate>,
}

impl From<Trip> for TripEntry {
    fn from(Trip { route, vehicle: Vehicle { number, dock, driver }, day }: Trip) -> Self {
        Self { route, vehicle: number, dock, driver, day }
    }
}

impl From<TripEntry> for Trip {
    fn from(TripEntry { route, vehicle, dock, driver, day }: TripEntry) -> Self {
        Self { route, vehicle: Vehicle { number: vehicle, dock, driver }, day }
    }
}

#[derive(Serialize, Deserialize)]
pub struct LoadEntry<Profile> {
    /// Where loads are of several kinds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub profile: Option<Profile>,
    /// The zones that a loader has called full, or has filled past the brim.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub full: Vec<String>,
    pub steps: Vec<StepEntry>,
}

#[derive(Serialize, Deserialize)]
pub struct StepEntry {
    pub id: String,
    #[serde(flatten)]
    pub place: PlaceKeys,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub layers: Vec<LayersEntry>,
    /// The ids in a tote. The tote itself is not among the parcels.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub holds: Vec<String>,
}

/// Where a parcel is, as plans and the answers of `scan` say it.
#[derive(Default, Serialize, Deserialize)]
pub struct PlaceKeys {
    #[serde(skip_serializing_if = "is_default")]
    pub at: Option<Point>,
    #[serde(skip_serializing_if = "is_default")]
    pub size: Option<Size>,
    /// Beside `at` it is only for other programs, and may be anything.
    #[serde(default, skip_serializing_if = "Value::is_null")]
    pub zone: Value,
    /// For other programs. It follows from the zone, so it is not read back.
    #[serde(skip_deserializing, skip_serializing_if = "Option::is_none")]
    space: Option<SpaceEntry>,
}

#[derive(Serialize)]
struct SpaceEntry {
    at: Point,
    size: Size,
}

impl From<Place> for PlaceKeys {
    fn from(place: Place) -> Self {
        let named = Self { zone: place.zone().to_string().into(), ..Self::default() };
        match place {
            Place::Exact(_, cuboid) => {
                Self { at: Some(cuboid.lo), size: Some(cuboid.size()), ..named }
            }
            Place::Within(ZoneBox { space, .. }) => {
                Self { space: Some(SpaceEntry { at: space.lo, size: space.size() }), ..named }
            }
        }
    }
}

/// A collection has either a place or a reason.
#[derive(Serialize, Deserialize)]
pub struct PickupEntry {
    #[serde(flatten)]
    pub parcel: ParcelEntry,
    /// From 1, if the plan has several.
    #[serde(skip_serializing_if = "is_default")]
    pub load: Option<usize>,
    #[serde(flatten)]
    pub place: PlaceKeys,
    #[serde(skip_serializing_if = "is_default")]
    pub reason: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub code: Option<String>,
}

#[derive(Serialize, Deserialize)]
pub struct LeftEntry {
    pub id: String,
    #[serde(default)]
    pub reason: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub code: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub layers: Vec<LayersEntry>,
}

#[derive(Serialize, Deserialize)]
pub struct LayersEntry {
    pub id: String,
    pub count: u32,
}

#[derive(Serialize, Deserialize)]
pub struct ParcelEntry {
    pub id: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub copy: bool,
    pub stop: Stop,
    /// Length, width and height.
    pub sides: [Mm; 3],
    #[serde(default, skip_serializing_if = "is_default")]
    pub size_guessed: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub size_class: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub volume_l: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub weight_kg: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub vertical: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub fragile: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub soft: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub tote: String,
    #[serde(skip_serializing_if = "is_default")]
    pub max_load_kg: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub floor_only: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub max_stack: Option<u32>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub strength: [Option<f64>; 3],
    #[serde(default, skip_serializing_if = "is_default")]
    pub kind: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub group: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub priority: i32,
    #[serde(default, skip_serializing_if = "is_default")]
    pub route: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub area: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub address: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub note: String,
}

#[derive(Serialize, Deserialize)]
pub struct ProductEntry {
    pub id: String,
    pub layers: u32,
    pub layer_height_um: i64,
    pub layer_weight_kg: f64,
    pub day: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub max_layers: Option<u32>,
    pub stack_group: i32,
    #[serde(skip_serializing_if = "is_default")]
    pub length: Option<Mm>,
    #[serde(skip_serializing_if = "is_default")]
    pub width: Option<Mm>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
