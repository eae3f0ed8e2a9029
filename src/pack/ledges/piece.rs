//! A parcel with what a search asks about it again and again.

use smallvec::SmallVec;

use super::measures::Measures;
use super::rooms::Room;
use crate::geometry::Size;
use crate::model::{Parcel, Pose, Van};
use crate::pack::{has_steady_bay, least_cover, slenderness, stands_a_corner};

pub struct Piece<'a> {
    /// All parcels, and its index among them.
    pub route: &'a [Parcel],
    pub index: usize,
    pub parcel: &'a Parcel,
    pub stances: SmallVec<[Stance; 6]>,
    /// Its weight, or else its likely one.
    pub kg: f32,
    /// Whether even an empty bay only takes it pinched or toppling.
    pub is_awkward: bool,
}

/// A pose with its consequences.
#[derive(Clone, Copy)]
pub struct Stance {
    pub size: Size,
    /// The length of each side of the base that must be carried.
    pub cover: Size,
    /// See [`slenderness`].
    pub slenderness: f32,
    pub pressure: f32,
    pub strength: f32,
}

impl<'a> Piece<'a> {
    pub fn new(van: &Van, parcels: &'a [Parcel], index: usize, measures: &Measures) -> Self {
        let parcel = &parcels[index];
        let poses = parcel.poses(van.turn);
        Self {
            route: parcels,
            index,
            parcel,
            stances: poses.iter().map(|pose| Stance::of(parcel, pose, measures.cover)).collect(),
            kg: parcel.likely_kg() as f32,
            is_awkward: !has_steady_bay(van, parcel),
        }
    }

    /// The sizes, in the room's axes, in which it would stay on the room's floor.
    pub fn sizes_in(&self, room: &Room) -> impl Iterator<Item = Size> + Clone {
        let sizes = self.stances.iter().map(|stance| room.frame.turned(stance.size));
        sizes.filter(|&size| self.is_awkward || !room.minds_toppling || stands_a_corner(size))
    }
}

impl Stance {
    fn of(parcel: &Parcel, pose: &Pose, cover: f64) -> Self {
        Self {
            size: pose.size,
            cover: pose.size.map(|side| least_cover(side, cover)),
            slenderness: slenderness(pose.size),
            pressure: rounded_up(parcel.pressure(pose.size)),
            strength: parcel.strength[pose.up].map_or(f32::INFINITY, |limit| limit as f32),
        }
    }
}

/// The room that a parcel takes in a bay, in mm³. A flat one takes more than its volume.
pub fn need(parcel: &Parcel) -> f32 {
    /// The millimetres that are usually lost over a parcel.
    const WASTE_ABOVE: f32 = 30.0;
    let thickness = parcel.sides.into_iter().min().unwrap_or(1) as f32;
    parcel.volume() as f32 * (1.0 + WASTE_ABOVE / thickness)
}

/// A little more than `value`, so that sums in single precision never pass a limit unseen.
pub fn rounded_up(value: f64) -> f32 {
    (value * 1.0001) as f32
}
