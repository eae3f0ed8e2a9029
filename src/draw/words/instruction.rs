//! A step in plain words.

use itertools::Itertools;

use super::is_pallet;
use crate::check::{Unsteady, needs_strap};
use crate::draw::spot::Spot;
use crate::draw::text::{self, capitalised};
use crate::draw::{Drawing, zone_words};
use crate::geometry::{Cuboid, X};
use crate::language::{decimal, say};
use crate::model::body::HEAVY_LIFT;
use crate::model::{Bay, Parcel, Plan, StepRef, Van, Zone};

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
    pub warnings: Vec<&'static str>,
    /// For a built pallet, its layers from the bottom up.
    pub build: Vec<String>,
    /// `tote 3`, for a parcel that goes into one. Its place is then the tote's, and it has no pose.
    pub tote: Option<String>,
}

impl Instruction {
    /// A neighbour is only named if its step `is_aboard`.
    pub fn new(drawing: &Drawing, at: StepRef, is_aboard: impl Fn(usize) -> bool) -> Self {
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
            neighbour: spot.neighbour(is_aboard),
            warnings: warnings(van, parcel, cuboid, drawing.unsteady(at)),
            build: build_sheet(plan, parcel),
            tote,
        }
    }

    /// For a step that is carried out in its turn, as on paper.
    pub fn in_turn(drawing: &Drawing, at: StepRef) -> Self {
        Self::new(drawing, at, |step| step < at.step)
    }

    /// Where in its area and how: `120 cm from the cab, at the wall. Lay it flat, on the floor`.
    pub fn sentence(&self) -> String {
        format!("{}. {}", capitalised(&self.offset), self.how())
    }

    /// All of it: `Left upper shelf, 120 cm from the cab, at the wall. Lay it flat, on the floor.`
    pub fn in_full(&self) -> String {
        let place = format!("{}, {}", capitalised(&self.area), self.offset);
        let sentences = match &self.tote {
            Some(tote) => [capitalised(tote), place],
            None => [place, self.how()],
        };
        let all = sentences.iter().map(String::as_str).chain(self.warnings.iter().copied());
        all.map(|sentence| format!("{sentence}.")).join(" ")
    }

    fn how(&self) -> String {
        let parts = [&self.pose, &self.position].into_iter().chain(&self.neighbour);
        capitalised(&parts.filter(|part| !part.is_empty()).join(", "))
    }
}

/// A hold without racks is all one area, so there the place stands for both.
fn area_and_place(van: &Van, place: &Cuboid, zone: Zone, bay: Option<Bay>) -> (String, String) {
    let third = zone_words::third(zone.third);
    if !van.racks.is_empty() || zone.number == 0 {
        let area = zone_words::area(van, zone, bay);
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

fn warnings(van: &Van, parcel: &Parcel, place: &Cuboid, unsteady: Unsteady) -> Vec<&'static str> {
    let by_hand = parcel.layers.is_empty();
    let heavy = van.lift.map_or(HEAVY_LIFT, |lift| lift.weight);
    let all = [
        (parcel.fragile, say!("warning-fragile")),
        (by_hand && parcel.counted_weight() > heavy, say!("warning-heavy")),
        (WayUp::of(parcel, place) == WayUp::Upright, say!("warning-this-side-up")),
        (by_hand && !is_pallet(van) && needs_strap(place), say!("warning-strap")),
        (unsteady.topples, say!("warning-net")),
        (unsteady.is_pinched, say!("warning-tight")),
        (parcel.size_guessed, say!("warning-guessed")),
    ];
    all.into_iter().filter_map(|(applies, warning)| applies.then_some(warning)).collect()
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
