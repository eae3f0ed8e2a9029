//! How much room a pass gives up to avoid each shortcoming, in parcels of mean size.

use super::tuning::{FULL, ROOMY};
use crate::solve::prices::Prices;

/// Only enough to lay a parcel flat where that costs no room.
const ON_EDGE: f32 = 0.03;

/// The more room there is, the more of it goes to lying uncovered, low and in one bay. `fill` is
/// the share of the bays that the parcels take, or of the hold if it has none.
pub fn tidy(fill: f32, has_bays: bool) -> Prices {
    let (ease, spare) = ((ROOMY - fill).max(0.0), spare(fill, has_bays));
    // In a bare hold every parcel is stacked, so less can be done about what covers what.
    let leeway = if has_bays { spare } else { 0.3 * ease };
    Prices {
        left_behind: 1000.0,
        misplaced: 500.0,
        unsteady: f32::INFINITY,
        overflow: 1.0 + 10.0 * spare,
        hop: 1.5 + 20.0 * ease,
        scattered: 3.0 + 20.0 * ease,
        heavy_on_light: 5.0,
        heavy_and_high: 30.0 * spare,
        tall_and_free: 10.0,
        dug: 50.0 * leeway,
        far: spare,
        unpropped: 20.0 * spare,
        on_edge: ON_EDGE + 10.0 * ease * ease + 10.0 * spare * spare,
        envelope: 40.0 * leeway,
        perched: if has_bays { 0.1 + 2.0 * spare } else { 0.0 },
        height: if has_bays { 8.0 * spare * spare } else { 1.5 * ease },
        ..Prices::NOTHING
    }
}

/// Nothing is paid for the driver's comfort, and a parcel may be given up to save several.
pub fn tight(tidy: Prices) -> Prices {
    Prices {
        left_behind: 20.0,
        misplaced: 3.0,
        unsteady: 0.03,
        heavy_on_light: 1.0,
        tall_and_free: tidy.tall_and_free,
        ..Prices::NOTHING
    }
}

/// Nothing left and nothing misplaced come before a flat, even and steady load.
pub fn without_comfort(prices: Prices, unsteady: f32) -> Prices {
    let [dug, far, unpropped, envelope, perched, height] = [0.0; 6];
    Prices { unsteady, on_edge: ON_EDGE, dug, far, unpropped, envelope, perched, height, ..prices }
}

/// The share of the bays that can be spent on the driver's comfort.
pub fn spare(fill: f32, has_bays: bool) -> f32 {
    if has_bays { (FULL - fill).max(0.0) } else { 0.0 }
}
