//! Reads obstacles and doors, and makes sure that they fit the hold.

use super::values::{WALLS, distance, side};
use crate::files::decimal::Rounding::{Down, Nearest};
use crate::files::tree::Node;
use crate::files::{limits, units};
use crate::geometry::{AXES, Cuboid, Mm, Size, X, Y, cm};
use crate::model::{Door, Obstacle, Wall};

pub fn obstacles(node: &Node, cargo: Size) -> Vec<Obstacle> {
    let each = node.list(limits::OBSTACLES, |node| obstacle(&node, cargo));
    let all = each.unwrap_or_default().concat();
    node.require(all.len() <= limits::OBSTACLES, || {
        format!("are more than {}, with each pair as two; join some", limits::OBSTACLES)
    });
    all
}

/// One obstacle, and if it is a `pair` its mirror image at the other wall.
fn obstacle(node: &Node, cargo: Size) -> Option<Vec<Obstacle>> {
    node.expect_keys(&["name", "pair", "x", "y", "z", "width", "length", "height"])?;
    let name = node.optional("name", Node::text).unwrap_or_else(|| "obstacle".to_owned());
    let is_pair = node.optional("pair", |node| node.value(units::yes_or_no)).unwrap_or(false);
    let at_zero_unless = |key| node.optional(key, distance(Nearest)).unwrap_or(0);
    let x = if is_pair { Some(at_zero_unless("x")) } else { node.required("x", distance(Nearest)) };
    let (y, z) = (node.required("y", distance(Nearest)), at_zero_unless("z"));
    let [width, length, height] = SIZE_KEYS.map(|key| node.required(key, side(Nearest)));
    let space = Cuboid::at([x?, y?, z], [width?, length?, height?]);
    for axis in AXES {
        within(&node.at(SIZE_KEYS[axis]), space.hi[axis], cargo, axis)?;
    }
    let first = Obstacle { name, space };
    let twin = is_pair.then(|| mirrored(&first, cargo));
    node.at("pair").require(twin.as_ref().is_none_or(|twin| !twin.space.meets(&space)), || {
        "the two would meet in the middle of the van; check x and the width".to_owned()
    })?;
    Some([first].into_iter().chain(twin).collect())
}

/// The same obstacle, as far from the right wall as this one is from the left.
pub(super) fn mirrored(Obstacle { name, space }: &Obstacle, cargo: Size) -> Obstacle {
    let space = space.spanning(X, cargo[X] - space.hi[X], cargo[X] - space.lo[X]);
    Obstacle { name: name.clone(), space }
}

pub fn doors(node: &Node, cargo: Size) -> Vec<Door> {
    let doors = node.list(limits::DOORS, |node| door(&node, cargo));
    doors.filter(|doors| !doors.is_empty()).unwrap_or_else(|| vec![Door::whole(Wall::Rear)])
}

/// A door may be larger than the hold behind it, as a box van's often is.
fn door(node: &Node, cargo: Size) -> Option<Door> {
    node.expect_keys(&["side", "from", "width", "height"])?;
    let wall = node.required("side", |node| node.choice(&WALLS));
    let along = if wall == Some(Wall::Front) { X } else { Y };
    let from = node.optional("from", |node| within(node, distance(Nearest)(node)?, cargo, along));
    let [width, height] = ["width", "height"].map(|key| node.optional(key, side(Down)));
    Some(Door { wall: wall?, from: from.unwrap_or(0), width, height })
}

const SIZE_KEYS: [&str; 3] = ["width", "length", "height"];

pub(super) fn within(node: &Node, reach: Mm, cargo: Size, axis: usize) -> Option<Mm> {
    node.require(reach <= cargo[axis], || {
        let (side, most) = (SIZE_KEYS[axis], cm(cargo[axis]));
        format!("reaches to {} cm, past the cargo {side} of {most} cm; check both", cm(reach))
    })?;
    Some(reach)
}
