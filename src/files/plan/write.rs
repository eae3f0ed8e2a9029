//! From a plan to its file.

use std::io;

use serde::Serialize;
use serde_json::ser::Formatter;

use super::format::{
    BY_PLACE, BY_ZONE, LayersEntry, LeftEntry, LoadEntry, ParcelEntry, PickupEntry, PlanFile,
    ProductEntry, StepEntry,
};
use super::handout::Slip;
use crate::files::profile::{self, Written};
use crate::files::units::vertical_letters;
use crate::geometry::{LITRE, Weight};
use crate::model::{By, LeftBehind, Load, Parcel, Pickup, Plan, Product, RoughSize, Step, Trip};

pub fn to_json(plan: &Plan) -> String {
    to_json_with_trip(plan, &Trip::default())
}

pub fn to_json_with_trip(plan: &Plan, trip: &Trip) -> String {
    text_of(&file(plan, trip))
}

pub(super) fn to_json_with_slip(plan: &Plan, trip: &Trip, slip: &Slip) -> String {
    text_of(&PlanFile { handout: Some(slip.clone()), ..file(plan, trip) })
}

fn text_of(file: &PlanFile<Written>) -> String {
    let mut bytes = Vec::new();
    let mut writer = serde_json::Serializer::with_formatter(&mut bytes, EntryPerLine::default());
    file.serialize(&mut writer).expect("plain data is always valid JSON");
    String::from_utf8(bytes).expect("JSON is UTF-8") + "\n"
}

fn file(plan: &Plan, trip: &Trip) -> PlanFile<Written> {
    let plan = &*plan.closed();
    let layers = |parcel: usize| {
        (plan.parcels[parcel].layers.iter())
            .map(|it| LayersEntry { id: plan.products[it.product].id.clone(), count: it.count })
            .collect()
    };
    let step = |load: usize, &Step { parcel, place }: &Step| StepEntry {
        id: plan.parcels[parcel].id.clone(),
        place: plan.place(load, &place).into(),
        layers: layers(parcel),
        holds: plan.parcels[parcel].holds.iter().flatten().map(|it| it.id.clone()).collect(),
    };
    let full = plan.zoning.iter().flat_map(|zoning| &zoning.full);
    let load = |(index, load): (usize, &Load)| LoadEntry {
        profile: plan.is_mixed().then(|| profile::written(plan.van_for(load))),
        full: full
            .clone()
            .filter(|(of, _)| *of == index)
            .map(|(_, zone)| zone.to_string())
            .collect(),
        steps: load.steps.iter().map(|found| step(index, found)).collect(),
    };
    let left = |left: &LeftBehind| LeftEntry {
        id: plan.parcels[left.parcel].id.clone(),
        reason: left.reason.text().to_owned(),
        code: left.reason.code().map(Into::into),
        layers: layers(left.parcel),
    };
    PlanFile {
        format: if plan.by() == By::Zone { BY_ZONE } else { BY_PLACE },
        goal: plan.goal,
        trip: trip.clone().into(),
        handout: None,
        profile: profile::written(&plan.van),
        other_profiles: plan.other_vans.iter().map(profile::written).collect(),
        loads: plan.loads.iter().enumerate().map(load).collect(),
        left_behind: plan.left_behind.iter().map(left).collect(),
        parcels: plan.goods().cloned().map(parcel).collect(),
        pickups: plan.pickups.iter().map(|it| pickup(plan, it)).collect(),
        products: plan.products.iter().map(product).collect(),
    }
}

fn pickup(plan: &Plan, pickup: &Pickup) -> PickupEntry {
    let (berth, reason) = (pickup.berth.as_ref().ok(), pickup.berth.as_ref().err());
    PickupEntry {
        parcel: parcel(pickup.parcel.clone()),
        load: berth.filter(|_| plan.loads.len() > 1).map(|it| it.load + 1),
        place: berth.map(|berth| plan.place(berth.load, &berth.place).into()).unwrap_or_default(),
        reason: reason.map(ToString::to_string),
        code: reason.and_then(|it| it.code()).map(Into::into),
    }
}

fn parcel(parcel: Parcel) -> ParcelEntry {
    let (size_class, volume_l) = match parcel.rough_size {
        Some(RoughSize::Class(class)) => (Some(class.code().to_owned()), None),
        Some(RoughSize::Volume(volume)) => (None, Some(volume as f64 / LITRE as f64)),
        None => (None, None),
    };
    ParcelEntry {
        id: parcel.id,
        copy: parcel.is_copy,
        stop: parcel.stop,
        sides: parcel.sides,
        size_guessed: parcel.size_guessed,
        size_class,
        volume_l,
        weight_kg: parcel.weight.map(Weight::kg),
        vertical: (parcel.vertical != [true; 3]).then(|| vertical_letters(parcel.vertical)),
        fragile: parcel.fragile,
        soft: parcel.soft,
        tote: parcel.tote,
        max_load_kg: parcel.max_load.map(Weight::kg),
        floor_only: parcel.floor_only,
        max_stack: parcel.max_stack,
        strength: parcel.strength,
        kind: parcel.kind,
        group: parcel.group,
        priority: parcel.priority,
        route: parcel.route,
        area: parcel.area,
        address: parcel.address,
        note: parcel.note,
    }
}

fn product(product: &Product) -> ProductEntry {
    ProductEntry {
        id: product.id.clone(),
        layers: product.layers,
        layer_height_um: product.layer_height_um,
        layer_weight_kg: product.layer_weight.kg(),
        day: product.day,
        max_layers: product.max_layers,
        stack_group: product.stack_group,
        length: product.length,
        width: product.width,
    }
}

/// Starts a line for each top key and each object in a list, so that `grep` and `diff` work.
#[derive(Default)]
struct EntryPerLine {
    depth: usize,
    is_list_item: bool,
}

impl Formatter for EntryPerLine {
    fn begin_array_value<W: ?Sized + io::Write>(
        &mut self,
        to: &mut W,
        first: bool,
    ) -> io::Result<()> {
        self.is_list_item = true;
        to.write_all(if first { b"" } else { b"," })
    }

    fn begin_object<W: ?Sized + io::Write>(&mut self, to: &mut W) -> io::Result<()> {
        self.depth += 1;
        if self.is_list_item { write!(to, "\n{:1$}{{", "", self.depth) } else { to.write_all(b"{") }
    }

    fn end_object<W: ?Sized + io::Write>(&mut self, to: &mut W) -> io::Result<()> {
        self.depth -= 1;
        to.write_all(b"}")
    }

    fn begin_object_key<W: ?Sized + io::Write>(
        &mut self,
        to: &mut W,
        first: bool,
    ) -> io::Result<()> {
        self.is_list_item = false;
        to.write_all(match (first, self.depth) {
            (true, _) => b"",
            (false, 1) => b",\n ",
            (false, _) => b", ",
        })
    }

    fn begin_object_value<W: ?Sized + io::Write>(&mut self, to: &mut W) -> io::Result<()> {
        to.write_all(b": ")
    }
}
