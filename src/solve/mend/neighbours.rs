//! What it costs to put a parcel in one bay or another, given where the other stops are.

use super::tuning::{OUT_OF_RUN_AT, SPOILING};
use crate::geometry::{Cuboid, Mm, Y};
use crate::model::Stop;
use crate::pack::Stowage;
use crate::solve::prices::Prices;

/// Where the stops next to a parcel's own are.
pub struct Neighbours {
    /// For each bay: how far its nearest stop is from the parcel's, and where that lies along `Y`.
    nearest: Vec<Option<(Stop, Mm)>>,
    /// The same distance for the nearest stop in any bay.
    least: Stop,
    /// The parcels that would be underfoot if it went in a bay, and if it went on open floor.
    underfoot: [usize; 2],
    fits_a_bay: bool,
}

impl Neighbours {
    pub fn of(stowage: &Stowage, parcel: usize) -> Self {
        let (van, parcels, bays) = (stowage.van, stowage.parcels, stowage.bays());
        let (stop, mut nearest) = (parcels[parcel].stop, vec![None::<(Stop, Mm)>; bays.len()]);
        let mut first_shelved = Stop::MAX;
        for (stowed, bay) in stowage.stowed().iter().filter_map(|it| Some((it, it.bay?))) {
            let other = parcels[stowed.step.parcel].stop;
            first_shelved = first_shelved.min(other);
            let found = (other.abs_diff(stop), stowed.step.place.lo[Y]);
            nearest[bay] = Some(nearest[bay].map_or(found, |known| known.min(found)));
        }
        let fits_a_bay = |parcel: usize| van.has_bay_for(&parcels[parcel]);
        let on_floor =
            stowage.stowed().iter().filter(|it| it.bay.is_none()).map(|it| it.step.parcel);
        let exposed = on_floor.filter(|&it| {
            stop < parcels[it].last_stop() && parcels[it].last_stop() <= first_shelved
        });
        Self {
            least: nearest.iter().flatten().map(|it| it.0).min().unwrap_or(0),
            nearest,
            underfoot: [
                exposed.filter(|&it| fits_a_bay(it)).count(),
                usize::from(first_shelved < parcels[parcel].last_stop()),
            ],
            fits_a_bay: fits_a_bay(parcel),
        }
    }

    /// The parcels that this room would misplace, and the cost of its lesser shortcomings.
    pub fn cost(&self, bay: Option<usize>, place: &Cuboid) -> (usize, f32) {
        let prices = Prices::OF_A_PLAN;
        let Some(bay) = bay else {
            return if self.fits_a_bay {
                (self.underfoot[1], SPOILING * prices.overflow)
            } else {
                (0, 0.0)
            };
        };
        let elsewhere = if self.least == 0 { prices.scattered } else { 2.0 * prices.hop };
        let untidy = match self.nearest[bay] {
            Some((gap, y)) if gap == self.least => {
                prices.out_of_run * (place.lo[Y] - y).abs() as f32 / OUT_OF_RUN_AT as f32
            }
            Some(_) => elsewhere + prices.out_of_run,
            None => elsewhere,
        };
        (self.underfoot[0], untidy)
    }
}
