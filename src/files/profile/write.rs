//! A van in the shape of its file, for YAML and for the copy in a plan. Defaults are left out.

use serde_json::{Value, json};

use super::fittings::mirrored;
use super::values::{RULES, SIDES, WALLS};
use crate::files::units;
use crate::geometry::{Mm, Size, Weight, X, Y, Z};
use crate::model::{Axle, Door, Obstacle, Rack, Van};

/// Keys and values in the order in which people expect to read them.
#[derive(serde::Serialize)]
#[serde(untagged)]
pub enum Written {
    Plain(Value),
    List(Vec<Written>),
    Map(#[serde(serialize_with = "in_order")] Vec<(&'static str, Written)>),
}

fn in_order<S: serde::Serializer>(entries: &[(&str, Written)], to: S) -> Result<S::Ok, S::Error> {
    to.collect_map(entries.iter().map(|(key, value)| (key, value)))
}

/// For the copy in a plan, where a program finds every obstacle on its own.
pub fn van(van: &Van) -> Written {
    profile(van, list(van.obstacles.iter().map(|single| obstacle(single, false))))
}

/// For a file or a form, where an obstacle and its mirror image are one pair.
pub fn for_people(van: &Van) -> Written {
    let mut rest = van.obstacles.iter().peekable();
    let obstacles = std::iter::from_fn(|| {
        let first = rest.next()?;
        let is_twin = |next: &&Obstacle| {
            **next == mirrored(first, van.cargo) && !next.space.meets(&first.space)
        };
        Some(obstacle(first, rest.next_if(is_twin).is_some()))
    });
    profile(van, list(obstacles))
}

fn profile(van: &Van, obstacles: Option<Written>) -> Written {
    let [width, length, height] =
        van.cargo.map(|side| if van.is_in_inches { plain(units::inches(side)) } else { cm(side) });
    let axles = van.axles.and_then(|it| map([("front", axle(it.front)), ("rear", axle(it.rear))]));
    let (across, along) = (van.balance.across.and_then(cm), van.balance.along.and_then(cm));
    let support = [("rule", name(&RULES, van.support.rule)), ("share", plain(van.support.share))];
    let pallet = van.pallet.and_then(|base| {
        map([
            ("width", cm(base.width)),
            ("length", cm(base.length)),
            ("height", cm(base.height)),
            ("weight_kg", kg(base.weight)),
            ("max_kg", base.max_weight.and_then(kg)),
        ])
    });
    let totes = van.totes.and_then(|totes| {
        let [length, width, height] = totes.sides.map(cm);
        let (count, max) = (plain(totes.count), totes.max_weight.and_then(kg));
        map([
            ("length", length),
            ("width", width),
            ("height", height),
            ("count", count),
            ("max_kg", max),
        ])
    });
    let profile = map([
        ("name", plain(&van.name)),
        ("cargo", map([("width", width), ("length", length), ("height", height)])),
        ("racks", list(van.racks.iter().map(|it| rack(it, van.cargo)))),
        ("obstacles", obstacles),
        ("doors", list(van.doors.iter().map(door))),
        ("payload_kg", van.payload.and_then(kg)),
        ("axles", axles),
        ("balance", map([("across", across), ("along", along)])),
        ("support", map(support)),
        ("never_on", plain(&van.never_on).filter(|_| !van.never_on.is_empty())),
        ("slack", cm_unless(van.slack, 0)),
        ("lift", van.lift.and_then(|it| map([("kg", kg(it.weight)), ("height", cm(it.height))]))),
        ("overhang", cm_unless(van.overhang, 0)),
        ("turn", plain(van.turn).filter(|_| !van.turn)),
        ("totes", totes),
        ("pallet", pallet),
        ("cost", van.cost.and_then(number)),
    ]);
    profile.unwrap_or(Written::Plain(Value::Null))
}

fn rack(rack: &Rack, cargo: Size) -> Option<Written> {
    map([
        ("side", name(&SIDES, rack.side)),
        ("depth", list(rack.shelf_depths.iter().copied().map(cm)).or(cm(rack.depth))),
        ("shelves", Some(Written::List(rack.shelves.iter().copied().filter_map(cm).collect()))),
        ("thickness", cm_unless(rack.thickness, 0)),
        ("top", rack.top.and_then(cm)),
        ("max_kg", rack.max_load.and_then(kg)),
        ("from", cm_unless(rack.from, 0)),
        ("to", cm_unless(rack.to, cargo[rack.side.along()])),
        ("out_of_use", list(rack.out_of_use.iter().map(plain))),
        ("netted", plain(true).filter(|_| rack.is_netted)),
    ])
}

fn obstacle(Obstacle { name, space }: &Obstacle, is_pair: bool) -> Option<Written> {
    map([
        ("name", plain(name)),
        ("pair", plain(true).filter(|_| is_pair)),
        ("x", cm(space.lo[X])),
        ("y", cm(space.lo[Y])),
        ("z", cm(space.lo[Z])),
        ("width", cm(space.side(X))),
        ("length", cm(space.side(Y))),
        ("height", cm(space.side(Z))),
    ])
}

fn door(door: &Door) -> Option<Written> {
    map([
        ("side", name(&WALLS, door.wall)),
        ("from", cm_unless(door.from, 0)),
        ("width", door.width.and_then(cm)),
        ("height", door.height.and_then(cm)),
    ])
}

fn axle(axle: Axle) -> Option<Written> {
    map([("y", cm(axle.y)), ("empty_kg", kg(axle.empty)), ("max_kg", kg(axle.max))])
}

fn map<const N: usize>(entries: [(&'static str, Option<Written>); N]) -> Option<Written> {
    let given: Vec<_> = entries.into_iter().filter_map(|(key, it)| Some((key, it?))).collect();
    (!given.is_empty()).then_some(Written::Map(given))
}

fn list(items: impl Iterator<Item = Option<Written>>) -> Option<Written> {
    let items: Vec<_> = items.flatten().collect();
    (!items.is_empty()).then_some(Written::List(items))
}

fn plain(value: impl serde::Serialize) -> Option<Written> {
    Some(Written::Plain(json!(value)))
}

fn name<T: PartialEq>(names: &[(&str, T)], value: T) -> Option<Written> {
    names.iter().find(|(_, it)| *it == value).and_then(|(name, _)| plain(name))
}

fn cm(length: Mm) -> Option<Written> {
    number(f64::from(length) / 10.0)
}

fn cm_unless(length: Mm, default: Mm) -> Option<Written> {
    cm(length).filter(|_| length != default)
}

fn kg(weight: Weight) -> Option<Written> {
    number(weight.kg())
}

fn number(value: f64) -> Option<Written> {
    if value.fract() == 0.0 { plain(value as i64) } else { plain(value) }
}
