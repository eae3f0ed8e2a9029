//! Axle and balance limits, which are met by sliding the whole load.

use super::hold::Hold;
use crate::geometry::{Cuboid, Mm, Point, Weight, X, Y};
use crate::pack::Weights;

/// Where a load's weight lies, and how far the load reaches.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mass {
    weights: Weights,
    extent: Option<Cuboid>,
}

impl Mass {
    pub fn add(&mut self, weight: Weight, place: &Cuboid) {
        let extent = self.extent.get_or_insert(*place);
        self.weights.add(weight, place);
        for axis in [X, Y] {
            extent.lo[axis] = extent.lo[axis].min(place.lo[axis]);
            extent.hi[axis] = extent.hi[axis].max(place.hi[axis]);
        }
    }

    /// The shortest slide that meets every limit, or else by what share of the hold it is missed.
    pub fn slide(&self, hold: &Hold) -> Result<Point, f64> {
        let (mut slide, mut missed) = ([0; 3], 0.0);
        let Some(extent) = self.extent.filter(|_| self.weights.total() > Weight::ZERO) else {
            return Ok(slide);
        };
        for axis in [X, Y] {
            let (mut least, mut most) = self.weights.slides(hold.van, axis).into_inner();
            // Obstacles do not slide along, and nothing slides further over an edge.
            let room = hold.leeway.map_or([0, 0], |Cuboid { lo, hi }| {
                [(lo[axis] - extent.lo[axis]).min(0), (hi[axis] - extent.hi[axis]).max(0)]
            });
            (least, most) = (least.max(room[0].into()), most.min(room[1].into()));
            match least <= most {
                true => slide[axis] = 0.clamp(least, most) as Mm,
                false => missed += (least - most) as f64 / f64::from(hold.van.cargo[axis]),
            }
        }
        if missed > 0.0 { Err(missed) } else { Ok(slide) }
    }
}
