//! From a file to a plan whose every index and number is safe to compute with.

use std::collections::{HashMap, HashSet};
use std::fmt::Arguments;

use super::format::{
    BY_ZONE, LayersEntry, LeftEntry, ParcelEntry, PickupEntry, PlaceKeys, PlanFile, ProductEntry,
    StepEntry,
};
use super::{EDITED, totes};
use crate::files::tree::Tree;
use crate::files::units::vertical_sides;
use crate::files::{FileError, Place, profile, quoted};
use crate::geometry::{Cuboid, LITRE, LONGEST_SIDE, Mm, Weight, volume};
use crate::model::{
    Berth, Goal, Layers, LeftBehind, Load, Parcel, Pickup, Plan, Product, Reason, RoughSize,
    SizeClass, Step, Totes, Van, ZoneBox, Zoning,
};

/// A step this far outside the hold is still for the checker to judge.
const FARTHEST: Mm = 10_000_000;
const MOST_LAYERS: u32 = 1_000_000;

pub fn plan(file: PlanFile<Tree>) -> Result<Plan, FileError> {
    let mut vans = vec![profile::from_tree(&file.profile, "profile")?];
    for (number, tree) in (1..).zip(&file.other_profiles) {
        van_index(&mut vans, tree, &format!("other_profiles.{number}"))?;
    }
    let zoning = (file.format == BY_ZONE).then(|| Zoning::of(&vans[0]));
    let mut reader = Reader { zoning, ..Reader::default() };
    let products = file.products.into_iter().map(|entry| reader.product(entry)).collect();
    file.parcels.into_iter().for_each(|entry| reader.add_parcel(entry));
    let pickups = (1..).zip(file.pickups).map(|(at, entry)| reader.pickup(entry, at)).collect();
    let mut loads = Vec::new();
    for (load, entry) in (1..).zip(&file.loads) {
        entry.full.iter().for_each(|code| reader.note_full(load, code));
        let step = |(step, entry)| reader.step(entry, format_args!("loads.{load}.steps.{step}"));
        let own = |tree| van_index(&mut vans, tree, &format!("loads.{load}.profile"));
        let van = entry.profile.as_ref().map_or(Ok(0), own)?;
        loads.push(Load { steps: (1..).zip(&entry.steps).filter_map(step).collect(), van });
    }
    let left_behind = (1..)
        .zip(&file.left_behind)
        .filter_map(|(number, entry)| reader.left(entry, format_args!("left_behind.{number}")))
        .collect();
    let Reader { parcels, totes, problems, zoning, .. } = reader;
    let (goal, van, other_vans) = (file.goal, vans.remove(0), vans);
    if (goal != Goal::Fewest || zoning.is_some()) && !other_vans.is_empty() {
        let text = format!("only `fewest` with exact places has loads of several kinds; {EDITED}");
        return Err(FileError::at(Place::key("goal"), text));
    }
    let plan =
        Plan { goal, van, other_vans, parcels, pickups, products, loads, left_behind, zoning };
    problems.or(totes::filled(plan, &totes).opened())
}

/// Where the profile is among `vans`, which it joins if it is new.
fn van_index(vans: &mut Vec<Van>, tree: &Tree, path: &str) -> Result<usize, FileError> {
    let van = profile::from_tree(tree, path)?;
    if let Some(index) = vans.iter().position(|known| *known == van) {
        return Ok(index);
    }
    if vans.len() == Plan::MOST_VANS {
        let text = format!("is past the limit of {} kinds of load; {EDITED}", Plan::MOST_VANS);
        return Err(FileError::at(Place::key(path), text));
    }
    vans.push(van);
    Ok(vans.len() - 1)
}

#[derive(Default)]
struct Reader {
    parcels: Vec<Parcel>,
    parcel_indices: HashMap<String, usize>,
    pickup_ids: HashSet<String>,
    /// The index of each tote in `parcels`, with those of what it holds.
    totes: HashMap<usize, Vec<usize>>,
    product_indices: HashMap<String, usize>,
    products_read: usize,
    zoning: Option<Zoning>,
    problems: FileError,
}

impl Reader {
    fn refuse(&mut self, entry: Arguments, key: &str, text: String) {
        self.problems.add(Place::key(format!("{entry}.{key}")), format!("{text}; {EDITED}"));
    }

    fn sides(&mut self, entry: Arguments, key: &str, sides: &[Mm]) -> bool {
        let are_sound = sides.iter().all(|side| (1..=LONGEST_SIDE).contains(side));
        if !are_sound {
            self.refuse(entry, key, format!("{sides:?} is not from 1 to {LONGEST_SIDE} mm"));
        }
        are_sound
    }

    fn weight(&mut self, entry: Arguments, key: &str, kg: f64) -> Weight {
        if !(0.0..=Weight::HEAVIEST.kg()).contains(&kg) {
            self.refuse(entry, key, format!("{kg:?} is not from 0 to {}", Weight::HEAVIEST));
        }
        Weight::from_kg(kg)
    }

    fn product(&mut self, entry: ProductEntry) -> Product {
        self.products_read += 1;
        let number = self.products_read;
        let path = format_args!("products.{number}");
        if self.product_indices.insert(entry.id.clone(), number - 1).is_some() {
            self.refuse(path, "id", format!("{} is there twice", quoted(&entry.id)));
        }
        let height = entry.layer_height_um;
        if !(1..=i64::from(LONGEST_SIDE) * 1000).contains(&height) {
            self.refuse(path, "layer_height_um", format!("{height} is no layer's height"));
        }
        self.sides(path, "length", entry.length.as_slice());
        self.sides(path, "width", entry.width.as_slice());
        Product {
            layer_weight: self.weight(path, "layer_weight_kg", entry.layer_weight_kg),
            id: entry.id,
            layers: entry.layers,
            layer_height_um: height,
            day: entry.day,
            max_layers: entry.max_layers,
            stack_group: entry.stack_group,
            length: entry.length,
            width: entry.width,
        }
    }

    fn add_parcel(&mut self, entry: ParcelEntry) {
        let number = self.parcels.len() + 1;
        let path = format_args!("parcels.{number}");
        if self.parcel_indices.insert(entry.id.clone(), number - 1).is_some() {
            self.refuse(path, "id", format!("{} is there twice", quoted(&entry.id)));
        }
        let parcel = self.parcel(entry, path);
        self.parcels.push(parcel);
    }

    fn pickup(&mut self, pickup: PickupEntry, number: usize) -> Pickup {
        let (path, entry) = (format_args!("pickups.{number}"), pickup.parcel);
        if self.parcel_indices.contains_key(&entry.id) || !self.pickup_ids.insert(entry.id.clone())
        {
            self.refuse(path, "id", format!("{} is there twice", quoted(&entry.id)));
        }
        let PlaceKeys { at, size, zone, .. } = &pickup.place;
        let has_place =
            if self.zoning.is_some() { !zone.is_null() } else { at.and(*size).is_some() };
        let place = has_place.then(|| self.place(&pickup.place, path)).flatten();
        let load = pickup.load.unwrap_or(1).wrapping_sub(1);
        let reason = Reason::read(pickup.code.as_deref(), &pickup.reason.unwrap_or_default());
        Pickup {
            parcel: Parcel { pickup: true, ..self.parcel(entry, path) },
            berth: place.map(|place| Berth { load, place }).ok_or(reason),
        }
    }

    fn parcel(&mut self, entry: ParcelEntry, path: Arguments) -> Parcel {
        self.sides(path, "sides", &entry.sides);
        let letters = entry.vertical.as_deref().unwrap_or("lwh");
        let vertical = vertical_sides(letters).unwrap_or_else(|| {
            self.refuse(path, "vertical", format!("{} is not of l, w and h", quoted(letters)));
            [true; 3]
        });
        if entry.strength.iter().flatten().any(|&strength| strength < 0.0) {
            self.refuse(path, "strength", "a strength is negative".to_owned());
        }
        Parcel {
            rough_size: self.rough_size(&entry, path),
            weight: entry.weight_kg.map(|kg| self.weight(path, "weight_kg", kg)),
            max_load: entry.max_load_kg.map(|kg| self.weight(path, "max_load_kg", kg)),
            id: entry.id,
            is_copy: entry.copy,
            stop: entry.stop,
            pickup: false,
            sides: entry.sides,
            size_guessed: entry.size_guessed,
            vertical,
            fragile: entry.fragile,
            soft: entry.soft,
            floor_only: entry.floor_only,
            max_stack: entry.max_stack,
            strength: entry.strength,
            kind: entry.kind,
            group: entry.group,
            priority: entry.priority,
            route: entry.route,
            area: entry.area,
            address: entry.address,
            note: entry.note,
            layers: Vec::new(),
            tote: entry.tote,
            holds: None,
        }
    }

    fn rough_size(&mut self, entry: &ParcelEntry, path: Arguments) -> Option<RoughSize> {
        if let Some(litres) = entry.volume_l {
            let cubic_mm = (litres * LITRE as f64).round() as i64;
            if !(1..=volume([LONGEST_SIDE; 3])).contains(&cubic_mm) {
                self.refuse(path, "volume_l", format!("{litres:?} is no parcel's volume"));
            }
            return Some(RoughSize::Volume(cubic_mm));
        }
        let code = entry.size_class.as_deref()?;
        let class = SizeClass::with_code(code);
        if class.is_none() {
            self.refuse(path, "size_class", format!("{} is not S, M, L or XL", quoted(code)));
        }
        class.map(RoughSize::Class)
    }

    fn step(&mut self, entry: &StepEntry, path: Arguments) -> Option<Step> {
        let parcel = match entry.holds.is_empty() {
            true => self.listed(&entry.id, &entry.layers, path)?,
            false => self.tote(entry, path),
        };
        Some(Step { parcel, place: self.place(&entry.place, path)? })
    }

    fn zone(&mut self, code: &str, path: Arguments, key: &str) -> Option<ZoneBox> {
        let found = self.zoning.as_ref().and_then(|zoning| zoning.named(code)).copied();
        if found.is_none() {
            self.refuse(path, key, format!("{} is no zone of this van", quoted(code)));
        }
        found
    }

    /// `load` is counted from 1.
    fn note_full(&mut self, load: usize, code: &str) {
        let found = self.zone(code, format_args!("loads.{load}"), "full");
        if let Some((zoning, found)) = self.zoning.as_mut().zip(found) {
            zoning.full.insert((load - 1, found.zone));
        }
    }

    fn place(&mut self, keys: &PlaceKeys, path: Arguments) -> Option<Cuboid> {
        if self.zoning.is_some() {
            return Some(self.zone(keys.zone.as_str().unwrap_or_default(), path, "zone")?.space);
        }
        let Some((at, size)) = keys.at.zip(keys.size) else {
            self.refuse(path, if keys.at.is_none() { "at" } else { "size" }, "is missing".into());
            return None;
        };
        if !at.iter().all(|at| (-FARTHEST..=FARTHEST).contains(at)) {
            self.refuse(path, "at", format!("{at:?} is nowhere near the hold"));
            return None;
        }
        self.sides(path, "size", &size).then(|| Cuboid::at(at, size))
    }

    /// Adds a parcel that stands for the tote until it is [filled](totes::filled).
    fn tote(&mut self, entry: &StepEntry, path: Arguments) -> usize {
        let holds = entry.holds.iter().filter_map(|id| self.listed(id, &[], path)).collect();
        self.totes.insert(self.parcels.len(), holds);
        self.parcels.push(Parcel::new(&entry.id, Totes::USUAL_SIDES));
        self.parcels.len() - 1
    }

    fn left(&mut self, entry: &LeftEntry, path: Arguments) -> Option<LeftBehind> {
        let parcel = self.listed(&entry.id, &entry.layers, path)?;
        Some(LeftBehind { parcel, reason: Reason::read(entry.code.as_deref(), &entry.reason) })
    }

    /// The index of the parcel that an entry names. A pallet gets its layers from that entry.
    fn listed(&mut self, id: &str, layers: &[LayersEntry], path: Arguments) -> Option<usize> {
        let Some(&parcel) = self.parcel_indices.get(id) else {
            self.refuse(path, "id", format!("{} is not among the plan's parcels", quoted(id)));
            return None;
        };
        let read = |entry: &LayersEntry| {
            Some(Layers { product: *self.product_indices.get(&entry.id)?, count: entry.count })
        };
        let total: u64 = layers.iter().map(|entry| u64::from(entry.count)).sum();
        match layers.iter().map(read).collect() {
            None => self.refuse(path, "layers", "a layer is of none of the products".to_owned()),
            Some(_) if total > MOST_LAYERS.into() => {
                self.refuse(path, "layers", format!("no pallet has {total} layers"));
            }
            Some(layers) => self.parcels[parcel].layers = layers,
        }
        Some(parcel)
    }
}
