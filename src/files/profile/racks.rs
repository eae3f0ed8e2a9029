//! Reads the racks, and makes sure that they fit the hold and each other.

use itertools::Itertools;

use super::fittings::within;
use super::values::{SIDES, distance, side, weight_limit};
use crate::files::decimal::Rounding::{Down, Nearest};
use crate::files::tree::Node;
use crate::files::{limits, units};
use crate::geometry::{LONGEST_SIDE, Mm, Size, Z, cm};
use crate::model::{Rack, Side};

const KEYS: [&str; 10] = [
    "side",
    "depth",
    "shelves",
    "thickness",
    "top",
    "max_kg",
    "from",
    "to",
    "out_of_use",
    "netted",
];

/// Without a `cargo`, each rack is only checked on its own.
pub fn racks(node: &Node, cargo: Option<Size>) -> Vec<Rack> {
    let (mut racks, mut numbers, mut number) = (Vec::<Rack>::new(), Vec::new(), 0);
    node.list(limits::RACKS, |node| {
        number += 1;
        let mut new = rack(&node, cargo.unwrap_or([LONGEST_SIDE; 3]))?;
        for (old, other) in racks.iter_mut().zip(&numbers) {
            if let Some((key, problem)) = cargo.and_then(|cargo| clash(&mut new, old, cargo)) {
                return node
                    .at(key)
                    .refuse(format!("rack {number} overlaps rack {other}, {problem}"));
            }
        }
        racks.push(new);
        numbers.push(number);
        Some(())
    });
    racks
}

/// The key to correct and what is wrong, if the two cannot stand in one van.
fn clash(new: &mut Rack, old: &mut Rack, cargo: Size) -> Option<(&'static str, String)> {
    let span = format!("which runs from {} to {} cm; set from and to", cm(old.from), cm(old.to));
    let fit = match (new.side.is_across(), old.side.is_across()) {
        (true, false) => share_a_corner(new, old, cargo),
        (false, true) => share_a_corner(old, new, cargo),
        // A rack at the bulkhead reaches the roof, so it would also hide the space over the cab.
        (true, true) => new.to <= old.from || old.to <= new.from,
        (false, false) => !new.space(cargo).meets(&old.space(cargo)),
    };
    match [new.side, old.side] {
        _ if fit => None,
        [Side::Left, Side::Right] | [Side::Right, Side::Left] => {
            let depths = format!("{} and {} cm", cm(new.depth), cm(old.depth));
            Some(("depth", format!("as {depths} are more than the width; make one shallower")))
        }
        _ => Some(("from", span)),
    }
}

/// Shortens each by the part that the other hides, from which no parcel could be drawn straight
/// out. Returns whether something is left of both.
fn share_a_corner(across: &mut Rack, beside: &mut Rack, cargo: Size) -> bool {
    let (front_edge, wall_rack) =
        (across.space(cargo).hi[across.side.outwards()], beside.space(cargo));
    let along = across.side.along();
    if beside.from >= front_edge + across.depth {
        return true;
    }
    let gap = if beside.side == Side::Left {
        across.from = across.from.max(wall_rack.hi[along]);
        across.from - wall_rack.hi[along]
    } else {
        across.to = across.to.min(wall_rack.lo[along]);
        wall_rack.lo[along] - across.to
    };
    if gap < beside.depth {
        beside.from = beside.from.max(front_edge);
    }
    across.from < across.to && beside.from < beside.to
}

fn rack(node: &Node, cargo: Size) -> Option<Rack> {
    node.expect_keys(&KEYS)?;
    let wall = node.required("side", |node| node.choice(&SIDES));
    let [outwards, along] =
        [Side::outwards, Side::along].map(|axis| axis(wall.unwrap_or(Side::Left)));
    let depths = node.required("depth", |node| {
        node.list(limits::SHELVES, |node| within(&node, side(Nearest)(&node)?, cargo, outwards))
    });
    let thickness = node.optional("thickness", distance(Nearest)).unwrap_or(0);
    let shelves = node.required("shelves", |node| shelves(node, thickness, cargo[Z]));
    let top = node.optional("top", |node| top(node, shelves.as_deref().unwrap_or_default(), cargo));
    let max_load = node.optional("max_kg", weight_limit);
    let is_netted = node.optional("netted", |node| node.value(units::yes_or_no)).unwrap_or(false);
    let end = |key| node.optional(key, |node| within(node, distance(Nearest)(node)?, cargo, along));
    let (from, to) = (end("from").unwrap_or(0), end("to").unwrap_or(cargo[along]));
    node.at("from").require(from < to, || {
        format!("the rack runs from {} to {} cm; from must be the smaller", cm(from), cm(to))
    })?;
    let count = shelves.as_ref().map(Vec::len);
    node.at("shelves")
        .require(wall != Some(Side::OverCab) || count.is_none_or(|count| count == 1), || {
            "a space over the cab has one shelf; write the height of its floor".to_owned()
        })?;
    let out_of_use = node.at("out_of_use").list(limits::SHELVES + 1, |node| level(&node, count));
    let depths = depths?;
    let is_one_each = count.is_none_or(|count| count > 0 && count == depths.len());
    node.at("depth").require(depths.len() == 1 || is_one_each && !depths.is_empty(), || {
        "is neither one depth nor one for each shelf; count both".to_owned()
    })?;
    // A bad shelf or level is noted already, and must not hide that the rack overlaps another.
    let lowest_first = shelves.into_iter().flatten().zip(depths.iter().copied().cycle()).sorted();
    let (shelves, mut shelf_depths): (Vec<Mm>, Vec<Mm>) = lowest_first.unzip();
    if shelf_depths.iter().all_equal() {
        shelf_depths.clear();
    }
    Some(Rack {
        shelf_depths,
        thickness,
        top,
        max_load,
        out_of_use: out_of_use.unwrap_or_default(),
        is_netted,
        ..Rack::new(wall?, depths.into_iter().max()?, shelves, [from, to])
    })
}

/// In the order in which they are written, which may be any.
fn shelves(node: &Node, thickness: Mm, roof: Mm) -> Option<Vec<Mm>> {
    let tops = node.list(limits::SHELVES, |node| {
        let top = side(Nearest)(&node)?;
        node.require(top < roof, || {
            format!(
                "the shelf at {} cm is at or above the roof at {} cm; lower it",
                cm(top),
                cm(roof)
            )
        })?;
        Some(top)
    })?;
    // `[59,3, 118,7]` is four shelves to YAML, and two of them lie almost on the floor.
    let has_decimal_comma = tops.iter().tuple_windows().any(|(&a, &b)| b < a && b < 100);
    node.require(!has_decimal_comma, || {
        "within [ ] a comma ends a value; write decimals with a point".to_owned()
    })?;
    for (under, top) in [0].into_iter().chain(tops.iter().copied().sorted()).tuple_windows() {
        node.require(top - thickness > under, || {
            format!("the shelf at {} cm leaves no room under it; move or remove it", cm(top))
        })?;
    }
    Some(tops)
}

fn top(node: &Node, shelves: &[Mm], cargo: Size) -> Option<Mm> {
    let top = within(node, side(Down)(node)?, cargo, Z)?;
    node.require(shelves.iter().all(|&shelf| shelf < top), || {
        format!("{} cm is not above the top shelf; measure from the floor", cm(top))
    })?;
    Some(top)
}

/// `top` is unknown if the shelves could not be read.
fn level(node: &Node, top: Option<usize>) -> Option<usize> {
    let most = top.unwrap_or(limits::SHELVES);
    let advice = || match top {
        Some(top) => format!("is no level; write 0 for the floor, up to {top} for the top shelf"),
        None => "is no level; write 0 for the floor, 1 for the lowest shelf, and so on".to_owned(),
    };
    node.value(|text| text.parse().ok().filter(|&level| level <= most).ok_or_else(advice))
}
