//! Whether a stack in a bay stands a corner, and has room for its parcels to be a little higher.
//!
//! Places are given with `X` running from the wall to the aisle.

use std::num::NonZeroU32;

use super::{Stowage, is_propped};
use crate::geometry::{Cuboid, Mm, Size, X, Z, fits};
use crate::model::body::{CORNERING_G, SIZE_DOUBT};
use crate::model::{Parcel, Step, Van};

/// The stacks of one bay, each parcel on one other at most.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Stacks(Vec<Stacked>);

/// Names one parcel of [`Stacks`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tier(NonZeroU32);

#[derive(Clone, Copy, Debug, PartialEq)]
struct Stacked {
    under: Option<Tier>,
    /// 1 on the shelf.
    layer: Mm,
    /// Where its top ends towards the aisle.
    edge: Mm,
    /// A weight that [`lean`]s further than this pulls it over.
    pivot: f32,
    /// The moment in kg·mm that holds it and all that it carries back, in a corner.
    margin: f32,
}

/// Where the line of a parcel's weight meets the van's floor, in a corner.
#[inline]
fn lean(place: &Cuboid) -> f32 {
    // So that single precision never passes what the checker would count.
    const SAFETY: f32 = 0.05;
    (place.twice_centre(X) as f32 + CORNERING_G as f32 * place.twice_centre(Z) as f32) / 2.0
        + SAFETY
}

/// Whether a parcel that stands like this on a shelf, with nothing on it, stays there.
#[inline]
pub fn stands_a_corner(size: Size) -> bool {
    !Stacks::default().would_topple(None, &Cuboid::at([0; 3], size), 1.0)
}

/// Whether some empty bay takes the parcel so that it neither topples nor is pinched.
pub fn has_steady_bay(van: &Van, parcel: &Parcel) -> bool {
    let (poses, empty) = (parcel.poses(van.turn), Stacks::default());
    van.bays_for(parcel).any(|bay| {
        poses.iter().map(|pose| Cuboid::at([0; 3], pose.size)).any(|place| {
            fits(place.size(), bay.usable(van.slack).size())
                && !empty.would_pinch(None, &place, bay.space.side(Z))
                && (bay.is_netted || stands_a_corner(bay.facing(&place).size()))
        })
    })
}

impl Stacks {
    #[inline]
    pub fn would_pinch(&self, under: Option<Tier>, place: &Cuboid, ceiling: Mm) -> bool {
        place.hi[Z] + SIZE_DOUBT * self.on(under, place, 0.0).layer > ceiling
    }

    /// Whether a parcel of this weight at `place` would topple, or pull one under it over.
    #[inline]
    pub fn would_topple(&self, under: Option<Tier>, place: &Cuboid, kg: f32) -> bool {
        let mut lower = std::iter::successors(self.get(under), |it| self.get(it.under));
        self.on(under, place, kg).margin < 0.0
            || lower.any(|it| it.margin + kg * (it.pivot - lean(place)) < 0.0)
    }

    pub fn add(&mut self, under: Option<Tier>, place: &Cuboid, kg: f32) -> Tier {
        let tier = Tier(NonZeroU32::MIN.saturating_add(self.0.len() as u32));
        self.0.push(self.on(under, place, kg));
        let mut next = under;
        while let Some(Tier(number)) = next {
            let lower = &mut self.0[number.get() as usize - 1];
            lower.margin += kg * (lower.pivot - lean(place));
            next = lower.under;
        }
        tier
    }

    #[inline]
    fn get(&self, tier: Option<Tier>) -> Option<&Stacked> {
        tier.map(|Tier(number)| &self.0[number.get() as usize - 1])
    }

    #[inline]
    fn on(&self, under: Option<Tier>, place: &Cuboid, kg: f32) -> Stacked {
        let (edge, lower) = (place.hi[X], self.get(under));
        let borne_to = lower.map_or(edge, |lower| lower.edge.min(edge));
        let pivot = borne_to as f32 + CORNERING_G as f32 * place.lo[Z] as f32;
        let layer = 1 + lower.map_or(0, |lower| lower.layer);
        Stacked { under, layer, edge, pivot, margin: kg * (pivot - lean(place)) }
    }
}

impl Stowage<'_> {
    /// Whether a parcel at `place` in the bay [is propped](is_propped) by what is stowed.
    pub fn props(&self, place: &Cuboid, bay: usize) -> bool {
        let facing = |place: &Cuboid| self.bays[bay].facing(place);
        let others = self.room(Some(bay)).places.iter().map(|(other, _)| facing(other));
        is_propped(&facing(place), &facing(&self.bays[bay].space), others)
    }

    /// Whether this step would make a stack in the bay topple, and whether it would be pinched.
    pub fn would_be_unsteady(&self, step: &Step, bay: usize) -> [bool; 2] {
        let Stowage { bays, stowed, .. } = self;
        let facing = |place: &Cuboid| bays[bay].facing(place);
        let kg = |step: &Step| self.parcels[step.parcel].likely_kg() as f32;
        let (mut stacks, mut tiers) = (Stacks::default(), Vec::new());
        let tier_under = |below: &[(usize, f64)], tiers: &[(usize, Tier)]| {
            let (lower, _) = below.iter().max_by(|a, b| a.1.total_cmp(&b.1))?;
            tiers.iter().rfind(|(index, _)| index == lower).map(|&(_, tier)| tier)
        };
        let below = self.below(&step.place, Some(bay));
        let places = if below.is_empty() { &[] } else { &self.room(Some(bay)).places[..] };
        for &(place, index) in places {
            let under = tier_under(&stowed[index].below, &tiers);
            tiers.push((index, stacks.add(under, &facing(&place), kg(&stowed[index].step))));
        }
        let (under, place) = (tier_under(&below, &tiers), facing(&step.place));
        [
            !bays[bay].is_netted && stacks.would_topple(under, &place, kg(step)),
            stacks.would_pinch(under, &place, bays[bay].space.hi[Z]),
        ]
    }
}
