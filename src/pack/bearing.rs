//! Whether the parcels under a new one bear its weight and its pressure, and are few enough.

use std::collections::BTreeMap;

use super::Stowage;
use super::stowage::Below;
use crate::geometry::{Cuboid, Weight, X, Y, Z};
use crate::model::{Parcel, Step};

/// Lets a limit be met exactly, though sums of fractions are not exact.
const ROUNDING: f64 = 1e-9;

impl Stowage<'_> {
    /// The kilograms that each parcel would get from a weight on `below`. Only worked out once
    /// there is a limit: a parcel that has one is always stowed before those that it carries.
    pub(super) fn passed_down(&self, below: &Below, kg: f64) -> Vec<(usize, f64)> {
        if !self.has_load_limits {
            return Vec::new();
        }
        let mut waiting: BTreeMap<_, _> =
            below.iter().map(|&(it, share)| (it, kg * share)).collect();
        let mut passed = Vec::new();
        while let Some((index, kg)) = waiting.pop_last() {
            for &(lower, share) in &self.stowed[index].below {
                *waiting.entry(lower).or_default() += kg * share;
            }
            passed.push((index, kg));
        }
        passed
    }

    pub(super) fn bears_weight(&self, below: &Below, weight: Weight) -> bool {
        self.passed_down(below, weight.kg()).into_iter().all(|(index, kg)| {
            let limit = self.parcel(index).max_load;
            limit.is_none_or(|limit| self.stowed[index].carried_kg + kg <= limit.kg() + ROUNDING)
        })
    }

    /// Whether no chain of parcels from `below` to the floor has as many of this row as it may.
    pub(super) fn keeps_stack_limit(&self, below: &Below, parcel: &Parcel) -> bool {
        let Some(limit) = parcel.stack_limit() else { return true };
        let mut waiting: BTreeMap<usize, u32> =
            below.iter().map(|&(lower, _)| (lower, 1)).collect();
        while let Some((index, above)) = waiting.pop_last() {
            let count = above + u32::from(self.parcel(index).stack_limit() == Some(limit));
            if count > limit.most {
                return false;
            }
            for &(lower, _) in &self.stowed[index].below {
                let most = waiting.entry(lower).or_default();
                *most = count.max(*most);
            }
        }
        true
    }

    /// Pressure goes straight down, also past a gap, so the whole column counts.
    pub(super) fn bears_pressure(&self, new: &Step, bay: Option<usize>) -> bool {
        if !self.has_strengths && self.parcels[new.parcel].strength == [None; 3] {
            return true;
        }
        let in_column = self.room(bay).places.iter().filter(|it| it.0.meets_from_above(&new.place));
        let mut column: Vec<Step> = in_column.map(|&(_, index)| self.stowed[index].step).collect();
        column.push(*new);
        column.sort_by_key(|step| -step.place.lo[Z]);
        let starts = |axis: usize| {
            let mut starts: Vec<_> =
                column.iter().map(|step| step.place.lo[axis].max(new.place.lo[axis])).collect();
            starts.sort_unstable();
            starts.dedup();
            starts
        };
        let (xs, ys) = (starts(X), starts(Y));
        xs.iter()
            .all(|&x| ys.iter().all(|&y| self.bears_at(&Cuboid::at([x, y, 0], [1; 3]), &column)))
    }

    fn bears_at(&self, spot: &Cuboid, top_down: &[Step]) -> bool {
        let mut pressure = 0.0;
        top_down.iter().filter(|step| step.place.meets_from_above(spot)).all(|step| {
            let parcel = &self.parcels[step.parcel];
            let pose = parcel.pose_of(step.place.size(), self.van.turn);
            let strength = pose.and_then(|pose| parcel.strength[pose.up]);
            let bears = strength.is_none_or(|limit| pressure <= limit * (1.0 + ROUNDING));
            pressure += parcel.pressure(step.place.size());
            bears
        })
    }
}
