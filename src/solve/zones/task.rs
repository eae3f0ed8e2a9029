//! What is known before any parcel has a zone.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::tuning::{
    AWKWARD_METRE, HEAVY_AND_HIGH, IN_THE_AISLE, IN_THE_WALKWAY, LITRES_IN_A_TURN, MOST_REFUSALS,
};
use crate::geometry::{Z, fits};
use crate::model::body::{awkwardness, is_hard_to_lift};
use crate::model::{Goal, Ground, Grouping, Lane, Parcel, Step, Van, ZoneBox, Zoning};
use crate::solve::reasons::Misfits;

/// Parcels and zones are named by their indices.
pub struct Task<'a> {
    pub van: &'a Van,
    pub parcels: &'a [Parcel],
    pub goal: Goal,
    pub grouping: Grouping,
    /// In the driver's order.
    pub boxes: Vec<ZoneBox>,
    /// What fills each zone to the brim.
    pub rooms: Vec<i64>,
    /// By zone: a loader has called it full.
    pub is_full: Vec<bool>,
    /// By parcel: the zone that an earlier plan gave it.
    pub had: Vec<Option<usize>>,
    /// By parcel: its place in the driver's order. Parcels for one door share one, unless they are many.
    pub turns: Vec<usize>,
    /// By parcel: its area or street.
    pub districts: Vec<String>,
    /// By parcel and zone: whether the empty zone would take it.
    allowed: Vec<Vec<bool>>,
}

impl<'a> Task<'a> {
    /// `measured` has the same parcels, [as far as their sizes are known](super::as_far_as_known).
    pub fn new(
        van: &'a Van,
        parcels: &'a [Parcel],
        measured: &[Parcel],
        zoning: &Zoning,
        refused: &[Step],
        goal: Goal,
    ) -> Self {
        let (boxes, misfits) = (zoning.boxes.clone(), Misfits::new(van));
        let mut allowed =
            measured.iter().map(|parcel| zones_for(van, &misfits, &boxes, parcel)).collect_vec();
        for (refusal, zone) in refused.iter().cartesian_product(0..boxes.len()) {
            allowed[refusal.parcel][zone] &= !refusal.place.meets(&boxes[zone].space);
        }
        // One large parcel would otherwise have zone after zone called full.
        for (parcel, refusals) in refused.iter().counts_by(|refusal| refusal.parcel) {
            let is_floor = |zone: usize| boxes[zone].bay().is_none();
            let on_the_floor =
                (0..boxes.len()).map(|zone| is_floor(zone) && allowed[parcel][zone]).collect_vec();
            if refusals >= MOST_REFUSALS && on_the_floor.contains(&true) {
                allowed[parcel] = on_the_floor;
            }
        }
        let grouping = Grouping::of(parcels.iter().flat_map(Parcel::goods));
        let districts =
            parcels.iter().map(|parcel| grouping.district(parcel).to_lowercase()).collect_vec();
        Self {
            van,
            parcels,
            goal,
            grouping,
            rooms: boxes.iter().map(|zone_box| zone_box.room(van)).collect(),
            is_full: vec![false; boxes.len()],
            had: vec![None; parcels.len()],
            turns: turns(parcels, grouping, &districts),
            districts,
            allowed,
            boxes,
        }
    }

    pub fn zones(&self) -> std::ops::Range<usize> {
        0..self.boxes.len()
    }

    /// Those of the open floor that no loader has called full.
    pub fn floor_zones(&self) -> impl Iterator<Item = usize> {
        self.zones().filter(|&zone| self.boxes[zone].bay().is_none() && !self.is_full[zone])
    }

    pub fn is_an_open_shelf(&self, zone: usize) -> bool {
        self.boxes[zone].bay().is_some_and(|bay| bay.in_use) && !self.is_full[zone]
    }

    pub fn allows(&self, parcel: usize, zone: usize) -> bool {
        self.allowed[parcel][zone]
    }

    pub fn has_a_zone_for(&self, parcel: usize) -> bool {
        self.allowed[parcel].contains(&true)
    }

    /// Whether the van has racks, and none of their shelves takes the parcel.
    pub fn is_for_the_floor(&self, parcel: usize) -> bool {
        let is_its_shelf =
            |zone: usize| self.boxes[zone].bay().is_some() && self.allows(parcel, zone);
        !self.van.racks.is_empty() && !self.zones().any(is_its_shelf)
    }

    /// What any parcel costs in this zone.
    pub fn rent(&self, zone: usize) -> f64 {
        match self.boxes[zone].ground {
            Ground::Aisle | Ground::Doorway => IN_THE_AISLE,
            Ground::Lane(Lane::LeftOfCentre | Lane::Centre | Lane::RightOfCentre) => IN_THE_WALKWAY,
            _ => AWKWARD_METRE * f64::from(awkwardness(self.boxes[zone].space.lo[Z])) / 1000.0,
        }
    }

    /// What it costs to lift this parcel into this zone.
    pub fn strain(&self, parcel: usize, zone: usize) -> f64 {
        let is_hard = is_hard_to_lift(self.parcels[parcel].weight, self.boxes[zone].space.lo[Z]);
        if is_hard { HEAVY_AND_HIGH } else { 0.0 }
    }
}

fn zones_for(van: &Van, misfits: &Misfits, boxes: &[ZoneBox], parcel: &Parcel) -> Vec<bool> {
    let (goes_in, poses) = (misfits.reason(parcel).is_none(), parcel.poses(van.turn));
    let takes_it = |zone_box: &ZoneBox| {
        let room = zone_box.bay().map_or(van.outline(), |bay| bay.usable(van.slack));
        let fits_in = match zone_box.bay() {
            Some(bay) => bay.in_use && poses.iter().any(|pose| fits(pose.size, room.size())),
            None => misfits.fits_the_open_floor(parcel),
        };
        fits_in
            && parcel.known_volume().is_none_or(|volume| volume <= room.volume())
            && zone_box.space.lo[Z] <= van.highest_base(parcel)
    };
    boxes.iter().map(|zone_box| goes_in && takes_it(zone_box)).collect()
}

/// Without stops, the areas or streets follow each other by name, and so do the doors in each.
fn turns(parcels: &[Parcel], grouping: Grouping, districts: &[String]) -> Vec<usize> {
    let door = |index: usize| match grouping {
        Grouping::Stops => (parcels[index].stop as usize, "", String::new(), ""),
        Grouping::Nothing => (parcels.len() - index, "", String::new(), ""),
        Grouping::Areas | Grouping::Streets => {
            (0, &*districts[index], parcels[index].street(), &*parcels[index].address)
        }
    };
    let mut litres_so_far = FxHashMap::default();
    let part_of_door = |index: usize| {
        let before: &mut f64 = litres_so_far.entry(door(index)).or_default();
        let part = (*before / LITRES_IN_A_TURN) as usize;
        *before += parcels[index].estimate().litres;
        (door(index), part)
    };
    let doors = (0..parcels.len()).map(part_of_door).collect_vec();
    let in_order = doors.iter().sorted().dedup().collect_vec();
    doors.iter().map(|door| in_order.partition_point(|other| *other < door)).collect()
}
