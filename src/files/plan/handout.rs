//! A route on its way to or from a terminal with no line: a plan file, with a slip under the key
//! `handout` that says how far its loading has got.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use chrono::{DateTime, Datelike, FixedOffset};
use itertools::Itertools;
use rustc_hash::FxHashMap;
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};

use super::format::Version;
use super::{checked, parse, write};
use crate::files::{FileError, Place, day, disk, limits, quoted};
use crate::geometry::{Cuboid, LONGEST_SIDE, Point, Size};
use crate::model::{Plan, Trip};

/// Keys may be added to it; none may change its meaning or go away.
pub const FORMAT: u64 = 1;
const EDITED: &str = "the file was edited or damaged, so write it again";

#[derive(Clone, Debug, PartialEq)]
pub struct Handout {
    pub plan: Plan,
    /// It has a route and a day.
    pub trip: Trip,
    pub slip: Slip,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Slip {
    pub format: u64,
    /// Tells this handing out from any other, of this route or another.
    pub token: String,
    pub way: Way,
    pub closed_at: Option<DateTime<FixedOffset>>,
    pub belt_empty: bool,
    pub notes: Vec<String>,
    /// The ids that rereading the route leaves alone.
    pub by_hand: BTreeSet<String>,
    pub taught: BTreeMap<String, String>,
    pub moved_away: BTreeMap<String, String>,
    /// In the order in which they went in.
    pub ticks: Vec<TickEntry>,
    /// In the order in which they come out.
    pub to_unload: Vec<TickEntry>,
    pub set_aside: Vec<AsideEntry>,
    /// Places where a parcel did not fit.
    pub refused: Vec<PlaceEntry>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Way {
    Out,
    Back,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TickEntry {
    #[serde(flatten)]
    pub parcel: PlaceEntry,
    /// From 0.
    pub load: u32,
    pub zone: String,
    pub time: DateTime<FixedOffset>,
    /// The loader chose the zone.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub elsewhere: bool,
    /// It is still in the vehicle that the load was in before.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub other_vehicle: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PlaceEntry {
    pub id: String,
    at: Point,
    size: Size,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct AsideEntry {
    pub id: String,
    pub pile: u32,
}

#[derive(Deserialize)]
struct Envelope<Slip> {
    handout: Option<Slip>,
}

impl PlaceEntry {
    pub fn new(id: &str, place: Cuboid) -> Self {
        Self { id: id.into(), at: place.lo, size: place.size() }
    }

    pub fn place(&self) -> Cuboid {
        Cuboid::at(self.at, self.size)
    }

    fn is_possible(&self) -> bool {
        self.at.iter().all(|it| (-LONGEST_SIDE..=LONGEST_SIDE).contains(it))
            && self.size.iter().all(|it| (1..=LONGEST_SIDE).contains(it))
    }
}

impl Handout {
    pub fn to_json(&self) -> String {
        write::to_json_with_slip(&self.plan, &self.trip, &self.slip)
    }

    pub fn write(&self, path: &Path) -> Result<(), FileError> {
        super::write_checked(path, &self.plan, &self.to_json())
    }

    /// Nothing if it is a plan file without a slip.
    pub fn read(path: &Path) -> Result<Option<Self>, FileError> {
        Self::from_json(&disk::read_text(path)?).map_err(|error| error.in_file(path))
    }

    pub fn from_json(text: &str) -> Result<Option<Self>, FileError> {
        if !super::looks_like_one(text) || parse::<Envelope<IgnoredAny>>(text)?.handout.is_none() {
            return Ok(None);
        }
        let format = parse::<Envelope<Version>>(text)?.handout.and_then(|it| it.format);
        if let Some(newer) = format.filter(|&format| format > FORMAT) {
            let text = format!(
                "{newer} is newer than this stowplan reads (format {FORMAT}); update stowplan"
            );
            return Err(FileError::at(Place::key("handout.format"), text));
        }
        let (plan, trip) = checked(text)?;
        let Some(slip) = parse::<Envelope<Slip>>(text)?.handout else { return Ok(None) };
        let handout = Self { plan, trip, slip };
        handout.problems().or(Some(handout))
    }

    fn problems(&self) -> FileError {
        let (Self { plan, trip, slip }, mut problems) = (self, FileError::default());
        let mut refuse =
            |key, what: String| problems.add(Place::key(key), format!("{what}; {EDITED}"));
        if trip.route.is_empty() || !trip.day.is_some_and(|it| day::YEARS.contains(&it.year())) {
            refuse("trip", "has no route or no day".into());
        }
        let in_van = || slip.ticks.iter().chain(&slip.to_unload);
        for id in in_van().map(|tick| &tick.parcel.id).duplicates() {
            refuse("handout.ticks", format!("{} is ticked twice", quoted(id)));
        }
        let steps = plan.steps().map(|(at, _)| (&plan.parcel_at(at).id, at));
        let steps: FxHashMap<_, _> = steps.collect();
        for TickEntry { parcel, load, other_vehicle, elsewhere, .. } in &slip.ticks {
            let is_as_planned = parcel.is_possible()
                && steps.get(&parcel.id).is_some_and(|&at| {
                    *elsewhere && plan.zoning.is_some()
                        || plan.has_step_in(at, *load as usize, &parcel.place())
                });
            if !is_as_planned || *other_vehicle {
                refuse(
                    "handout.ticks",
                    format!("{} is not where the plan has it", quoted(&parcel.id)),
                );
            }
        }
        let to_unload = slip.to_unload.iter().map(|it| (&it.parcel, it.load as usize));
        for (parcel, load) in to_unload.chain(slip.refused.iter().map(|it| (it, 0))) {
            if !parcel.is_possible() || load >= limits::PARCELS {
                refuse("handout", format!("{} has a place that no van has", quoted(&parcel.id)));
            }
        }
        problems
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// It must be read in every later release, so never renew it.
    const STORED: &str = include_str!("../../../tests/stored/handout-format-1.json");

    #[test]
    fn a_file_of_format_1_is_read_whole_and_is_also_a_plan() {
        let handout = Handout::from_json(STORED).unwrap().unwrap();
        let Slip { way, ticks, to_unload, set_aside, taught, .. } = &handout.slip;
        assert_eq!((*way, &*handout.trip.vehicle.number), (Way::Back, "12"));
        assert_eq!([ticks.len(), to_unload.len(), set_aside.len(), taught.len()], [1; 4]);
        assert_eq!(Handout::from_json(&handout.to_json()).unwrap().as_ref(), Some(&handout));
        assert_eq!(checked(STORED).unwrap().0, handout.plan);
        assert_eq!(Handout::from_json(&write::to_json(&handout.plan)), Ok(None));
    }

    #[test]
    fn a_file_that_is_newer_cut_short_or_at_odds_with_its_plan_is_refused() {
        let refusal = |change: fn(&mut Handout)| {
            let mut handout = Handout::from_json(STORED).unwrap().unwrap();
            change(&mut handout);
            Handout::from_json(&handout.to_json()).unwrap_err().to_string()
        };
        assert!(refusal(|it| it.slip.format = 2).contains("update stowplan"));
        assert!(refusal(|it| it.trip.day = None).contains("no day"));
        assert!(refusal(|it| it.slip.ticks[0].parcel.at[1] += 1).contains("not where the plan"));
        assert!(refusal(|it| it.slip.to_unload = it.slip.ticks.clone()).contains("ticked twice"));
        assert!(
            refusal(|it| it.slip.to_unload[0].parcel.size[0] = i32::MAX).contains("no van has")
        );
        Handout::from_json(&STORED[..STORED.len() - 9]).unwrap_err();
    }
}
