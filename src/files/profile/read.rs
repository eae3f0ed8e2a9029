//! From the tree of a profile to a van. A part with a problem is left out, so that reading goes on.

use super::values::{RULES, cost, distance, offset, share, side, weight, weight_limit};
use super::{fittings, racks};
use crate::files::decimal::Rounding::{Down, Up};
use crate::files::tree::Node;
use crate::files::{limits, units};
use crate::geometry::{LONGEST_SIDE, Mm, Size, X, Y, cm};
use crate::model::{Axle, Axles, Balance, Lift, PalletBase, Support, SupportRule, Totes, Van};

const KEYS: [&str; 17] = [
    "name",
    "cargo",
    "racks",
    "obstacles",
    "doors",
    "payload_kg",
    "axles",
    "balance",
    "support",
    "never_on",
    "slack",
    "lift",
    "overhang",
    "turn",
    "totes",
    "pallet",
    "cost",
];

pub fn van(root: &Node) -> Option<Van> {
    root.expect_keys(&KEYS)?;
    let name = root.required("name", Node::text);
    let cargo = root.required("cargo", cargo);
    let bare = Van::bare(name.unwrap_or_default(), cargo.unwrap_or([LONGEST_SIDE; 3]));
    let margin = |rounding| move |node: &Node| margin(node, distance(rounding)(node)?, bare.cargo);
    Some(Van {
        racks: racks::racks(&root.at("racks"), cargo),
        obstacles: fittings::obstacles(&root.at("obstacles"), bare.cargo),
        doors: fittings::doors(&root.at("doors"), bare.cargo),
        payload: root.optional("payload_kg", weight_limit),
        axles: root.optional("axles", axles),
        balance: root.optional("balance", balance).unwrap_or_default(),
        support: root.optional("support", support).unwrap_or_default(),
        never_on: root.optional("never_on", never_on).into_iter().flatten().collect(),
        slack: root.optional("slack", margin(Up)).unwrap_or(0),
        lift: root.optional("lift", lift),
        overhang: root.optional("overhang", margin(Down)).unwrap_or(0),
        turn: root.optional("turn", |node| node.value(units::yes_or_no)).unwrap_or(true),
        totes: root.optional("totes", totes),
        pallet: root.optional("pallet", pallet),
        cost: root.optional("cost", cost),
        is_in_inches: cargo.is_some() && has_inches(&root.at("cargo")),
        ..bare
    })
}

const CARGO_KEYS: [&str; 3] = ["width", "length", "height"];

fn has_inches(cargo: &Node) -> bool {
    CARGO_KEYS.iter().filter_map(|key| cargo.at(key).text()).any(|side| units::is_in_inches(&side))
}

fn cargo(node: &Node) -> Option<Size> {
    node.expect_keys(&CARGO_KEYS)?;
    let [width, length, height] = CARGO_KEYS.map(|key| node.required(key, side(Down)));
    Some([width?, length?, height?])
}

fn margin(node: &Node, margin: Mm, cargo: Size) -> Option<Mm> {
    let fits = 2 * margin <= cargo[X].min(cargo[Y]);
    node.require(fits, || format!("{} cm is over half the floor; check the unit", cm(margin)))?;
    Some(margin)
}

fn axles(node: &Node) -> Option<Axles> {
    node.expect_keys(&["front", "rear"])?;
    let (front, rear) = (node.required("front", axle), node.required("rear", axle));
    let (front, rear) = (front?, rear?);
    node.at("front").at("y").require(front.y < rear.y, || {
        format!(
            "the front axle at {} cm is not ahead of the rear axle at {} cm; y runs from the cab \
             wall to the rear door, and is negative ahead of that wall",
            cm(front.y),
            cm(rear.y)
        )
    })?;
    Some(Axles { front, rear })
}

fn axle(node: &Node) -> Option<Axle> {
    node.expect_keys(&["y", "empty_kg", "max_kg"])?;
    let y = node.required("y", offset);
    let empty = node.optional("empty_kg", weight).unwrap_or_default();
    let max = node.required("max_kg", weight_limit)?;
    node.at("max_kg").require(empty <= max, || {
        format!("{max} is less than the axle's {empty} when empty; check both")
    })?;
    Some(Axle { y: y?, empty, max })
}

fn balance(node: &Node) -> Option<Balance> {
    node.expect_keys(&["across", "along"])?;
    let limit = |key| node.optional(key, distance(Down));
    Some(Balance { across: limit("across"), along: limit("along") })
}

fn support(node: &Node) -> Option<Support> {
    node.expect_keys(&["rule", "share"])?;
    let rule = |node: &Node| match node.text()?.as_str() {
        "center" => Some(SupportRule::Centre),
        _ => node.choice(&RULES),
    };
    let usual = Support::default();
    Some(Support {
        rule: node.optional("rule", rule).unwrap_or(usual.rule),
        share: node.optional("share", share).unwrap_or(usual.share),
    })
}

fn never_on(node: &Node) -> Option<Vec<(String, Vec<String>)>> {
    node.entries(limits::KINDS, |kinds| kinds.list(limits::KINDS, |kind| kind.text()))
}

fn lift(node: &Node) -> Option<Lift> {
    node.expect_keys(&["kg", "height"])?;
    let (weight, height) = (node.required("kg", weight), node.required("height", distance(Down)));
    Some(Lift { weight: weight?, height: height? })
}

fn totes(node: &Node) -> Option<Totes> {
    node.expect_keys(&["length", "width", "height", "count", "max_kg"])?;
    let [length, width, height] =
        ["length", "width", "height"].map(|key| node.required(key, side(Up)));
    let count = |text: &str| {
        let count = text.trim().parse().ok().filter(|&count| count <= limits::TOTES);
        count
            .ok_or_else(|| format!("is no count; write a whole number from 0 to {}", limits::TOTES))
    };
    Some(Totes {
        count: node.optional("count", |node| node.value(count)).unwrap_or(0),
        max_weight: node.optional("max_kg", weight_limit),
        sides: [length?, width?, height?],
    })
}

fn pallet(node: &Node) -> Option<PalletBase> {
    node.expect_keys(&["width", "length", "height", "weight_kg", "max_kg"])?;
    let [width, length] = ["width", "length"].map(|key| node.required(key, side(Up)));
    let height = node.required("height", distance(Up));
    let weight = node.optional("weight_kg", weight).unwrap_or_default();
    let max_weight = node.optional("max_kg", weight_limit);
    node.at("max_kg").require(max_weight.is_none_or(|max| max > weight), || {
        format!("is no more than the empty pallet's {weight}; check both")
    })?;
    Some(PalletBase { width: width?, length: length?, height: height?, weight, max_weight })
}
