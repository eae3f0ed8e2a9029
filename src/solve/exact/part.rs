//! A part of a load that is small enough to solve exactly.

use super::tuning::ELBOW_ROOM;
use crate::geometry::{AXES, Cuboid, Mm, Y};
use crate::model::{Step, Van};
use crate::pack::{Stowage, ways};

pub struct Part {
    /// The steps that may change. Nothing else rests on them.
    pub loose: Vec<Step>,
    /// The space that they stay within.
    pub region: Cuboid,
    /// The steps that stay, and that could touch, block or be blocked by a loose one.
    pub near: Vec<Step>,
    /// All other steps.
    pub far: Vec<Step>,
}

impl Part {
    pub fn whole(van: &Van, steps: &[Step]) -> Self {
        Self { loose: steps.to_vec(), region: van.extent(), near: Vec::new(), far: Vec::new() }
    }

    /// `centre` and its nearest neighbours in its bay or on the open floor, with all that rests on
    /// them: as many as keeps them to `most`.
    pub fn round(stowage: &Stowage, centre: &Step, most: usize) -> Option<Self> {
        let (van, bay) = (stowage.van, stowage.bay_of(&centre.place));
        let in_room = stowage.stowed().iter().filter(|it| it.bay == bay);
        let mut neighbours: Vec<Step> = in_room.map(|it| it.step).collect();
        let distance = |step: &Step| -> Mm {
            AXES.iter()
                .map(|&it| (step.place.twice_centre(it) - centre.place.twice_centre(it)).abs())
                .sum()
        };
        neighbours.sort_by_key(distance);
        let (kept, loose) = (1..=most.min(neighbours.len()))
            .rev()
            .map(|count| stowage.without(|it| neighbours[..count].contains(&it.step)))
            .find(|(_, loose)| loose.len() <= most)?;
        let room = bay.map_or(van.outline(), |bay| stowage.bays()[bay].space);
        let from = loose.iter().map(|step| step.place.lo[Y] - ELBOW_ROOM).min()?.max(room.lo[Y]);
        let to = loose.iter().map(|step| step.place.hi[Y] + ELBOW_ROOM).max()?.min(room.hi[Y]);
        let region = room.spanning(Y, from, to);
        let mut reach = ways(van, &region, bay.map(|bay| &stowage.bays()[bay]));
        reach.push(if bay.is_some() {
            region.widened(van.slack)
        } else {
            region.spanning(Y, from - van.slack, room.hi[Y])
        });
        let (mut near, mut far) = (Vec::new(), Vec::new());
        for stowed in kept.stowed() {
            let is_near = reach.iter().any(|it| it.meets(&stowed.step.place))
                || stowed.ways.iter().any(|it| it.meets(&region));
            if is_near { &mut near } else { &mut far }.push(stowed.step);
        }
        Some(Self { loose, region, near, far })
    }

    /// The steps that stay.
    pub fn rest(&self) -> impl Iterator<Item = &Step> {
        self.near.iter().chain(&self.far)
    }
}
