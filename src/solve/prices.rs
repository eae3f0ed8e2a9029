//! What a place and a plan cost. Every search for delivery pays for the same shortcomings, and
//! differs only in its [`Prices`]. A new figure goes into the checker and in here.

use crate::check::Figures;
use crate::geometry::{Mm, Size, X, Y, Z};
use crate::model::Parcel;
use crate::model::body::{ARM_REACH, is_hard_to_lift, is_much_heavier};
use crate::pack::slenderness;

/// A parcel no thicker than this sags when it is stood on edge.
const ENVELOPE: Mm = 25;

/// What one of each shortcoming costs. Those without a note are the checker's [`Figures`].
#[derive(Clone, Copy, Debug)]
pub struct Prices {
    pub left_behind: f32,
    pub misplaced: f32,
    /// Toppling or pinched. If infinite, only a parcel that has no other way to stand does so.
    pub unsteady: f32,
    pub tippy: f32,
    pub plug: f32,
    pub off_centre: f32,
    pub tall_and_free: f32,
    pub heavy_on_light: f32,
    pub heavy_and_high: f32,
    pub scattered: f32,
    pub overflow: f32,
    pub out_of_run: f32,
    pub hop: f32,
    /// In a rerun: a parcel whose label now shows the wrong zone.
    pub moved: f32,
    /// For each parcel that the driver is likely to find covered.
    pub dug: f32,
    pub far: f32,
    pub unpropped: f32,
    /// A slender parcel on edge, and what it adds if that is an envelope.
    pub on_edge: f32,
    pub envelope: f32,
    /// What it adds to stand on edge on another parcel, for the square of its slenderness.
    pub perched: f32,
    /// For each metre that a parcel's centre is above its shelf.
    pub height: f32,
}

impl Prices {
    /// What whole plans are judged by, in parcels that overflow into the aisle.
    pub const OF_A_PLAN: Self = Self {
        // Once a second trip is needed anyway, one more parcel is not worth digging at every stop.
        left_behind: 2e5,
        // It outweighs all that follow.
        misplaced: 1e4,
        unsteady: 200.0,
        tippy: 150.0,
        moved: 100.0,
        plug: 10.0,
        off_centre: 10.0,
        tall_and_free: 5.0,
        heavy_on_light: 3.0,
        heavy_and_high: 3.0,
        scattered: 1.5,
        overflow: 1.0,
        out_of_run: 1.0,
        hop: 0.7,
        dug: 1.5,
        far: 0.15,
        unpropped: 1.0,
        on_edge: 0.05,
        envelope: 0.5,
        perched: 0.05,
        height: 0.2,
    };

    pub const NOTHING: Self = Self {
        left_behind: 0.0,
        misplaced: 0.0,
        unsteady: 0.0,
        tippy: 0.0,
        plug: 0.0,
        off_centre: 0.0,
        tall_and_free: 0.0,
        heavy_on_light: 0.0,
        heavy_and_high: 0.0,
        scattered: 0.0,
        overflow: 0.0,
        out_of_run: 0.0,
        hop: 0.0,
        moved: 0.0,
        dug: 0.0,
        far: 0.0,
        unpropped: 0.0,
        on_edge: 0.0,
        envelope: 0.0,
        perched: 0.0,
        height: 0.0,
    };

    /// The shortcomings that a tidy load has none of, besides a hop from each bay to the next.
    pub fn of_untidiness(&self, figures: &Figures) -> f64 {
        total(&[
            (figures.misplaced, self.misplaced),
            (figures.topples + figures.pinched, self.unsteady),
            (figures.tippy, self.tippy),
            (figures.plugs, self.plug),
            (figures.off_centre, self.off_centre),
            (figures.tall_and_free, self.tall_and_free),
            (figures.heavy_on_light, self.heavy_on_light),
            (figures.heavy_and_high, self.heavy_and_high),
            (figures.scattered, self.scattered),
            (figures.overflow, self.overflow),
            (figures.out_of_run, self.out_of_run),
            (figures.hops, self.hop),
        ])
    }

    /// The shortcomings that any real round has some of.
    pub fn of_the_road(&self, figures: &Figures) -> f64 {
        total(&[
            (figures.dug_hundredths, self.dug / 100.0),
            (figures.far, self.far),
            (figures.unpropped, self.unpropped),
        ])
    }

    /// For the weight of a parcel with its base at this height, on `lower` or else on a shelf.
    #[inline]
    pub fn of_resting(&self, parcel: &Parcel, lower: Option<&Parcel>, base: Mm) -> f32 {
        let crushes = lower.is_some_and(|lower| is_much_heavier(parcel.weight, lower.weight));
        f32::from(crushes) * self.heavy_on_light
            + f32::from(is_hard_to_lift(parcel.weight, base)) * self.heavy_and_high
    }

    /// For standing with this size, on another parcel if `is_perched`.
    #[inline]
    pub fn of_stance(&self, size: Size, is_perched: bool) -> f32 {
        let slenderness = slenderness(size);
        if slenderness == 0.0 {
            return 0.0;
        }
        self.on_edge
            + f32::from(size[X].min(size[Y]) <= ENVELOPE) * self.envelope
            + f32::from(is_perched) * self.perched * slenderness * slenderness
    }

    /// For a parcel of this size with its base this far above its shelf.
    #[inline]
    pub fn of_height(&self, size: Size, base: Mm) -> f32 {
        self.height * (2 * base + size[Z]) as f32 / 2e3
    }

    /// For the driver's step along a shelf, from one parcel's centre to the next one's.
    #[inline]
    pub fn of_step(&self, from: Mm, to: Mm) -> f32 {
        f32::from((to - from).abs() > ARM_REACH) * self.far
    }
}

fn total(counts: &[(usize, f32)]) -> f64 {
    counts.iter().map(|&(count, each)| count as f64 * f64::from(each)).sum()
}
