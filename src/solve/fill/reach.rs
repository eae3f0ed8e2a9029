//! How many boxes of a packing the loader could not reach, in whichever order it is loaded.
//!
//! A box waits for what it rests on and for what stands behind it, and those wait in their turn. In
//! a staircase of such boxes, the load can be a metre further on before the first one may go in.

use super::block::Batch;
use super::packing::Packing;
use crate::geometry::{Cuboid, X, Y, Z};
use crate::model::body::LOADING_REACH;

impl Packing<'_> {
    /// Each batch counts in slices that are one box deep, which errs on the safe side.
    pub fn out_of_reach(&mut self, blocks: usize) -> u32 {
        let (catalogue, mut slices) = (self.catalogue, Vec::new());
        for placed in &self.placed[..blocks] {
            let batches = &catalogue.blocks[placed.block as usize].batches;
            slices.extend(batches.iter().flat_map(|batch| sliced(batch.moved(placed.place.lo))));
        }
        slices.sort_unstable_by_key(|(place, _)| (place.hi[Y], place.lo[Z]));

        // What ends a reach before a slice could only hold it up by being out of reach itself.
        let longest = slices.iter().map(|(place, _)| place.side(Y)).max().unwrap_or(0);
        let mut waits = Vec::new();
        for (later, (place, _)) in slices.iter().enumerate() {
            let [from, to] = [-LOADING_REACH, longest]
                .map(|by| slices.partition_point(|(other, _)| other.hi[Y] <= place.hi[Y] + by));
            let earlier =
                (from..to).filter(|&other| catalogue.hold.precedes(&slices[other].0, place));
            waits.extend(earlier.map(|earlier| (earlier, later)));
            self.work += 40 + 2 * (to - from) as u64;
        }
        let mut loaded_to: Vec<_> = slices.iter().map(|(place, _)| place.hi[Y]).collect();
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for &(earlier, later) in &waits {
                has_changed |= loaded_to[earlier] > loaded_to[later];
                loaded_to[later] = loaded_to[later].max(loaded_to[earlier]);
            }
            self.work += waits.len() as u64;
        }
        let beyond = slices
            .iter()
            .zip(loaded_to)
            .filter(|((place, _), to)| to - place.hi[Y] > LOADING_REACH);
        beyond.map(|((_, boxes), _)| boxes).sum()
    }
}

/// Each slice with the count of its boxes.
fn sliced(batch: Batch) -> impl Iterator<Item = (Cuboid, u32)> {
    let (counts, depth) = (batch.counts(), batch.cell[Y]);
    let first = batch.place.spanning(Y, batch.place.lo[Y], batch.place.lo[Y] + depth);
    (0..counts[Y]).map(move |row| (first.moved(Y, row * depth), (counts[X] * counts[Z]) as u32))
}
