//! Which parcel leaves the van before which, as drivers really go round.
//!
//! They keep to the order of areas far better than to the order of stops. The chances here were
//! counted on real rounds, against a shortest path within each area.

use super::{Parcel, Stop};

/// Stops further apart than this are as good as never swapped.
const MOST_SWAPPED: Stop = 16;
/// For neighbouring stops, and the share of that which is left with each further stop between them.
const IN_ONE_AREA: (f32, f32) = (0.37, 0.9);
const IN_UNKNOWN_AREAS: (f32, f32) = (0.32, 0.76);
const ACROSS_AREAS: (f32, f32) = (0.01, 0.9);

impl Parcel {
    /// Whether it is still in the van when the other is first needed, if all goes as planned.
    #[inline]
    pub fn outlasts(&self, other: &Self) -> bool {
        self.last_stop() > other.stop
    }

    /// The chance of that on the road. It is what lying on or before the other costs the driver.
    #[inline]
    pub fn chance_of_outlasting(&self, other: &Self) -> f32 {
        if self.outlasts(other) {
            return 1.0;
        }
        let gap = other.stop - self.last_stop();
        if gap == 0 || gap > MOST_SWAPPED {
            return 0.0;
        }
        let (first, fading) = if self.area.is_empty() || other.area.is_empty() {
            IN_UNKNOWN_AREAS
        } else if self.area == other.area {
            IN_ONE_AREA
        } else {
            ACROSS_AREAS
        };
        (1..gap).fold(first, |chance, _| chance * fading)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn near_stops_of_one_area_are_the_likeliest_to_be_swapped() {
        let at = |stop, area: &str| Parcel { stop, area: area.into(), ..Parcel::new("", [10; 3]) };
        let chance = |stop, area| at(10, "north").chance_of_outlasting(&at(stop, area));
        assert_eq!([chance(9, "south"), chance(10, "north"), chance(40, "north")], [1.0, 0.0, 0.0]);
        let falling = [(11, "north"), (15, "north"), (15, ""), (11, "south")];
        assert!(falling.map(|(stop, area)| chance(stop, area)).is_sorted_by(|a, b| a > b));
    }
}
