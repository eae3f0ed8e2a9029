//! A step in plain words.

use std::cmp::Ordering;

use itertools::Itertools;

use super::is_pallet;
use crate::check::{Unsteady, needs_strap};
use crate::draw::spot::Spot;
use crate::draw::text::{self, capitalised};
use crate::draw::{Drawing, zone_words};
use crate::geometry::Weight;
use crate::geometry::{Cuboid, X};
use crate::language::{decimal, say};
use crate::model::body::HEAVY_LIFT;
use crate::model::{Bay, Parcel, Plan, StepRef, Van, Zone};
use crate::model::{By, Ground, Place, Stop, ZoneBox};

/// All that a loader needs to carry out one step, in the order in which it is needed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instruction {
    pub zone: Zone,
    /// The zone in words: `left upper shelf, middle`.
    pub place: String,
    /// `left upper shelf`.
    pub area: String,
    /// `120 cm from the cab, at the wall`.
    pub offset: String,
    /// `Lay it flat, long side to the wall`.
    pub pose: String,
    /// On what: `on top of stop 102`, `on the floor`.
    pub position: String,
    /// `next to stop 96, on its cab side`. The place is clear without it.
    pub neighbour: Option<String>,
    /// Offset, pose and position in one short line: `120 cm from the cab, flat along, on ~4471`.
    pub in_brief: String,
    pub warnings: Vec<&'static str>,
    /// For a built pallet, its layers from the bottom up.
    pub build: Vec<String>,
    /// `tote 3`, for a parcel that goes into one. Its place is then the tote's, and it has no pose.
    pub tote: Option<String>,
    /// By zone: it is for the aisle, and the shelves behind that are not done yet.
    pub waits_by_the_door: bool,
}

impl Instruction {
    /// A neighbour is only named if its step `is_aboard`.
    pub fn new(drawing: &Drawing, at: StepRef, is_aboard: impl Fn(usize) -> bool) -> Self {
        match drawing.place(at) {
            Place::Exact(..) => Self::to_a_place(drawing, at, is_aboard),
            Place::Within(zone_box) => Self::to_a_zone(drawing, at, &zone_box, is_aboard),
        }
    }

    /// It has no offset, pose or position, since those are the loader's choice.
    fn to_a_zone(
        drawing: &Drawing,
        at: StepRef,
        zone_box: &ZoneBox,
        is_aboard: impl Fn(usize) -> bool,
    ) -> Self {
        let (plan, layout) = (drawing.plan(), drawing.layout(at.load));
        let (van, parcel) = (plan.van_of(at.load), plan.parcel_at(at));
        let others = || (0..plan.loads[at.load].steps.len()).filter(|&step| step != at.step);
        let beside =
            others().filter(|&step| *layout.place(step) == zone_box.space && is_aboard(step));
        let stops = beside.map(|step| plan.parcel_at(StepRef { step, ..at }).stop);
        let is_open_shelf = |step: usize| layout.bay(step).is_some() && !is_aboard(step);
        // With exact places the plan sees to this, but here the loader has to.
        let bears_nothing = parcel.max_load == Some(Weight::ZERO);
        let place = zone_words::of(van, zone_box);
        Self {
            zone: zone_box.zone,
            area: place.clone(),
            place,
            offset: String::new(),
            pose: String::new(),
            position: String::new(),
            in_brief: String::new(),
            neighbour: among(parcel.stop, stops).filter(|_| drawing.has_stops()),
            warnings: handling(van, parcel)
                .into_iter()
                .chain(bears_nothing.then(|| say!("warning-nothing-on-top")))
                .collect(),
            build: Vec::new(),
            tote: None,
            waits_by_the_door: plan.by() == By::Zone
                && zone_box.blocks_the_shelves()
                && others().any(is_open_shelf),
        }
    }

    fn to_a_place(drawing: &Drawing, at: StepRef, is_aboard: impl Fn(usize) -> bool) -> Self {
        let plan = drawing.plan();
        let (parcel, spot) = (plan.parcel_at(at), Spot::new(drawing, at));
        let (cuboid, bay) = (&plan.step(at).place, drawing.layout(at.load).bay(at.step));
        let (van, zone) = (plan.van_of(at.load), plan.zone_at(at));
        let (area, place) = area_and_place(van, cuboid, zone, bay);
        let tote = drawing.tote_of(at).map(|tote| drawing.name_of(tote));
        Self {
            zone,
            place,
            area,
            offset: format!("{}, {}", spot.along(), spot.across()),
            pose: if tote.is_some() { String::new() } else { pose(parcel, cuboid, bay) },
            position: spot.support(),
            in_brief: in_brief(&spot, parcel, cuboid, bay),
            neighbour: spot.neighbour(is_aboard),
            warnings: warnings(van, parcel, cuboid, drawing.unsteady(at)),
            build: build_sheet(plan, parcel),
            tote,
            waits_by_the_door: false,
        }
    }

    /// For a step that is carried out in its turn, as on paper.
    pub fn in_turn(drawing: &Drawing, at: StepRef) -> Self {
        Self::new(drawing, at, |step| step < at.step)
    }

    /// Where in its area and how: `120 cm from the cab, at the wall. Lay it flat, on the floor`.
    pub fn sentence(&self) -> String {
        [capitalised(&self.offset), self.how()].iter().filter(|part| !part.is_empty()).join(". ")
    }

    /// All of it: `Left upper shelf, 120 cm from the cab, at the wall. Lay it flat, on the floor.`
    pub fn in_full(&self) -> String {
        let place =
            [&self.area, &self.offset].into_iter().filter(|part| !part.is_empty()).join(", ");
        let place = capitalised(&place);
        let sentences = match &self.tote {
            None if self.waits_by_the_door => [place, say!("zone-later").into()],
            Some(tote) => [capitalised(tote), place],
            None => [place, self.how()],
        };
        let said = sentences.iter().map(String::as_str).filter(|sentence| !sentence.is_empty());
        let all = said.chain(self.warnings.iter().copied());
        all.map(|sentence| format!("{sentence}.")).join(" ")
    }

    fn how(&self) -> String {
        let parts = [&self.pose, &self.position].into_iter().chain(&self.neighbour);
        capitalised(&parts.filter(|part| !part.is_empty()).join(", "))
    }
}

/// `after 44`: where a stop goes among the numbers that are written on the parcels in its zone.
fn among(own: Stop, stops: impl Iterator<Item = Stop>) -> Option<String> {
    let nearest = stops.min_by_key(|&stop| (stop > own, stop.abs_diff(own)))?;
    Some(match nearest.cmp(&own) {
        Ordering::Less => say!("zone-after", stop = nearest),
        Ordering::Equal => say!("zone-with", stop = nearest),
        Ordering::Greater => say!("zone-before", stop = nearest),
    })
}

/// A hold without racks is all one area, so there the place stands for both.
fn area_and_place(van: &Van, place: &Cuboid, zone: Zone, bay: Option<Bay>) -> (String, String) {
    let third = zone_words::third(zone.third);
    if !van.racks.is_empty() || zone.number == 0 {
        let floor = if zone.number == 0 { Ground::Doorway } else { Ground::Aisle };
        let area = zone_words::ground(van, bay.map_or(floor, Ground::Bay));
        return (area.clone(), format!("{area}, {third}"));
    }
    let across = [say!("side-left"), say!("side-centre"), say!("side-right")];
    let index = (3 * place.twice_centre(X) / (2 * van.cargo[X])).clamp(0, 2);
    let both = format!("{third}, {}", across[index as usize]);
    (both.clone(), both)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WayUp {
    /// A built pallet, or a tote.
    SetDown,
    /// It has no shape to speak of.
    Bag,
    Upright,
    Flat,
    OnEnd,
    OnEdge,
}

impl WayUp {
    pub fn of(parcel: &Parcel, place: &Cuboid) -> Self {
        let [across, along, up] = place.size();
        match () {
            _ if !parcel.layers.is_empty() => Self::SetDown,
            _ if parcel.is_tote() => Self::SetDown,
            _ if parcel.vertical == Parcel::UPRIGHT => Self::Upright,
            _ if parcel.soft => Self::Bag,
            _ if up <= across.min(along) => Self::Flat,
            _ if up > across.max(along) => Self::OnEnd,
            _ => Self::OnEdge,
        }
    }
}

/// On a shelf, what it lies on says how deep it lies too.
fn in_brief(spot: &Spot, parcel: &Parcel, place: &Cuboid, bay: Option<Bay>) -> String {
    let on = spot.bearer().map(|name| say!("brief-on", name = name));
    let across = (bay.is_none() || on.is_none()).then(|| spot.across());
    [spot.along(), brief_pose(parcel, place, bay)].into_iter().chain(across).chain(on).join(", ")
}

/// `flat along`, `on edge across`.
pub fn brief_pose(parcel: &Parcel, place: &Cuboid, bay: Option<Bay>) -> String {
    let way_up = match WayUp::of(parcel, place) {
        WayUp::SetDown | WayUp::Upright => say!("brief-upright"),
        WayUp::Bag => say!("brief-bag"),
        WayUp::Flat => say!("brief-flat"),
        WayUp::OnEnd => say!("brief-on-end"),
        WayUp::OnEdge => say!("brief-on-edge"),
    };
    let [across, along, _] = bay.map_or(*place, |bay| bay.facing(place)).size();
    match along.cmp(&across) {
        _ if parcel.soft => way_up.into(),
        Ordering::Equal => way_up.into(),
        Ordering::Greater => format!("{way_up} {}", say!("brief-along")),
        Ordering::Less => format!("{way_up} {}", say!("brief-across")),
    }
}

fn pose(parcel: &Parcel, place: &Cuboid, bay: Option<Bay>) -> String {
    let [across, along, up] = bay.map_or(*place, |bay| bay.facing(place)).size();
    // On its end, a parcel's long side points up, so it cannot say which way to turn it.
    let is_on_end = up > across.max(along);
    let way_up = match WayUp::of(parcel, place) {
        WayUp::Bag => return say!("pose-bag").into(),
        WayUp::SetDown if parcel.is_tote_to_fill() => say!("pose-empty-tote"),
        WayUp::SetDown => say!("pose-set-down"),
        WayUp::Upright => say!("pose-upright"),
        WayUp::Flat => say!("pose-flat"),
        WayUp::OnEnd => say!("pose-on-end"),
        WayUp::OnEdge => say!("pose-on-edge"),
    };
    let turn = match (along > across, bay.is_some()) {
        _ if along == across => return way_up.into(),
        (true, true) if is_on_end => say!("turn-wide"),
        (false, true) if is_on_end => say!("turn-narrow"),
        (true, true) => say!("turn-long"),
        (false, true) => say!("turn-short"),
        (true, false) => say!("turn-lengthways"),
        (false, false) => say!("turn-crossways"),
    };
    format!("{way_up}, {turn}")
}

/// The warnings that hold wherever the parcel goes.
fn handling(van: &Van, parcel: &Parcel) -> Vec<&'static str> {
    let by_hand = parcel.layers.is_empty();
    let heavy = van.lift.map_or(HEAVY_LIFT, |lift| lift.weight);
    let stays_upright = by_hand && !parcel.is_tote() && parcel.vertical == Parcel::UPRIGHT;
    let all = [
        (parcel.fragile, say!("warning-fragile")),
        (by_hand && parcel.counted_weight() > heavy, say!("warning-heavy")),
        (stays_upright, say!("warning-this-side-up")),
    ];
    all.into_iter().filter_map(|(applies, warning)| applies.then_some(warning)).collect()
}

fn warnings(van: &Van, parcel: &Parcel, place: &Cuboid, unsteady: Unsteady) -> Vec<&'static str> {
    let by_hand = parcel.layers.is_empty();
    let all = [
        (by_hand && !is_pallet(van) && needs_strap(place), say!("warning-strap")),
        (unsteady.topples, say!("warning-net")),
        (unsteady.is_pinched, say!("warning-tight")),
        (parcel.size_guessed, say!("warning-guessed")),
    ];
    let of_the_place = all.into_iter().filter_map(|(applies, warning)| applies.then_some(warning));
    handling(van, parcel).into_iter().chain(of_the_place).collect()
}

fn build_sheet(plan: &Plan, pallet: &Parcel) -> Vec<String> {
    let lines = pallet.layers.iter().filter_map(|layers| {
        let product = plan.products.get(layers.product)?;
        let (count, weight) = (layers.count, product.layer_weight * layers.count.into());
        let (layers, weight) = (say!("layers", count = count), decimal(weight));
        Some(say!("layers-of", layers = layers, product = text::safe(&product.id), weight = weight))
    });
    let in_order = |(index, line): (usize, String)| match index {
        0 => say!("layers-first", layers = line),
        _ => say!("layers-then", layers = line),
    };
    match lines.collect_vec() {
        only if only.len() == 1 => only,
        lines => lines.into_iter().enumerate().map(in_order).collect(),
    }
}
