//! The settings of one pass. No one setting suits every day, so the search tries several and varies
//! those that do best.

use itertools::Itertools;

use super::prices::{self, spare};
use super::tuning::{
    AHEAD, AISLE_WORTH, BRIMFUL_UNSTEADY_PRICE, BULKY_IN_VIEW, HASTE, HASTE_TO_THE_BRIM,
    LEAST_UNTOUCHED_BAY, MOST_FIFTHS_FILLED, SPREADABLE, TIGHT_AISLE_WORTH, TIGHT_UNTOUCHED,
    TOPPLING_MINDED_FROM, UNTOUCHED_BAY, UNTOUCHED_FLOOR,
};
use crate::geometry::{Mm, Z, volume};
use crate::model::body::{ARM_REACH, awkwardness};
use crate::model::{Bay, Parcel};

use crate::pack::ledges::Run;
use crate::solve::Job;
use crate::solve::prices::Prices;

#[derive(Clone, Debug)]
pub struct Strategy {
    /// The bays that are in use, in the order that they are filled.
    pub bays: Vec<Bay>,
    /// Over how many of them the route is spread. With none, each is filled before the next.
    pub spread: usize,
    /// How much fuller than an even spread a bay is made, to keep room in hand for the last stops.
    pub haste: f32,
    /// The most of a bay that is used before the aisle is.
    pub fullest: f32,
    pub run: Run,
    /// How far behind the front of a bay a parcel may still go.
    pub reach: Mm,
    /// Whether all bays stay open to the end, which packs tighter but makes the driver hop.
    pub roams: bool,
    /// Whether a parcel may be left or misplaced by choice, to save room for several others.
    pub is_tight: bool,
    /// How many of the largest parcels are left out.
    pub largest_left: usize,
    /// For how many of the coming parcels that fit no bay the aisle is kept in shape.
    pub bulky_in_view: usize,
    pub keeps_walkway: bool,
    /// What room in the aisle is worth beside room in a bay.
    pub aisle_worth: f32,
    /// The extra worth of room that the front has not reached, in a bay and on open floor.
    pub untouched_worth: [f32; 2],
    /// Varies the order within each stop. Zero does not.
    pub shuffle: u64,
    pub prices: Prices,
    /// The price of shelving a parcel behind one in the aisle. With `None`, it never does.
    pub walled_in: Option<f32>,
    /// The price of an arm's reach of shelf that is taken before it is due.
    pub ahead: f32,
    /// The price of a parcel of mean weight at the right wall and at the rear door.
    pub lean: [f32; 2],
}

impl Strategy {
    /// One bay after another, low ones first, since a parcel in the aisle only blocks the low bays
    /// that are filled after it.
    pub fn tidy(job: &Job) -> Self {
        let mut bays: Vec<Bay> = job.van.bays().filter(|bay| bay.in_use).collect();
        let aboard = &job.history.aboard;
        let last_shelved = aboard.iter().rev().find_map(|step| job.van.bay_of(&step.place));
        let is_begun = |bay: &Bay| aboard.iter().any(|step| bay.space.holds(&step.place));
        // Nobody should stoop on a light day, so only as many bays are used as it needs.
        bays.sort_by_key(|bay| (!is_begun(bay), awkwardness(bay.space.lo[Z]), bay.level, bay.side));
        let spread = bays_needed(job, &bays);
        bays[..spread]
            .sort_by_key(|bay| (Some(*bay) != last_shelved, is_begun(bay), bay.level, bay.side));
        let room = if bays.is_empty() {
            volume(job.van.cargo)
        } else {
            bays.iter().map(|it| it.space.volume()).sum()
        };
        let fill = job.volume() as f32 / room as f32;
        let has_bays = !bays.is_empty();
        Self {
            spread,
            haste: if fill > SPREADABLE { HASTE_TO_THE_BRIM } else { HASTE },
            fullest: f32::INFINITY,
            run: Run::to_the_driver(job.van),
            reach: ARM_REACH,
            roams: false,
            is_tight: false,
            largest_left: 0,
            bulky_in_view: 0,
            keeps_walkway: has_bays,
            aisle_worth: AISLE_WORTH,
            untouched_worth: [
                (UNTOUCHED_BAY - spare(fill, has_bays)).max(LEAST_UNTOUCHED_BAY),
                if has_bays { 0.0 } else { UNTOUCHED_FLOOR },
            ],
            shuffle: 0,
            prices: prices::tidy(fill, has_bays),
            walled_in: None,
            ahead: AHEAD * spare(fill, has_bays),
            lean: [0.0; 2],
            bays,
        }
    }

    /// Shares the stops out over the bays, up to this fill of each, for a belt that will choose the
    /// places anew. Stops rise from the cab, as numbers on a shelf do, unless a checklist is begun.
    pub fn for_a_belt(job: &Job, fullest: f32) -> Self {
        let tidy = Self::tidy(job);
        let is_begun = job.history.aboard.iter().any(|step| !job.parcels[step.parcel].is_tote());
        Self {
            fullest,
            haste: 1.0,
            run: if is_begun { tidy.run } else { Run { to_cab: [true; 2], ..tidy.run } },
            ahead: 2.0 * tidy.ahead,
            prices: Prices { dug: 0.0, far: 0.0, envelope: 0.0, ..tidy.prices },
            ..tidy
        }
    }

    /// Still one bay after another, but each to the brim, and with the aisle's room counted in full.
    pub fn brimful(job: &Job) -> Self {
        let mut tidy = Self::tidy(job);
        tidy.give_up_comfort(BRIMFUL_UNSTEADY_PRICE);
        Self {
            spread: 0,
            run: Run { floor_to_cab: false, ..tidy.run },
            haste: HASTE_TO_THE_BRIM,
            bulky_in_view: BULKY_IN_VIEW,
            keeps_walkway: false,
            aisle_worth: TIGHT_AISLE_WORTH,
            untouched_worth: [UNTOUCHED_BAY, tidy.untouched_worth[1]],
            prices: Prices { heavy_and_high: 0.0, ..tidy.prices },
            ..tidy
        }
    }

    /// For a van that is too full to be tidy: all bays and the aisle fill together from the cab.
    pub fn tight(job: &Job) -> Self {
        let tidy = Self::tidy(job);
        Self {
            spread: 0,
            run: Run::FROM_THE_CAB,
            reach: Mm::MAX / 4,
            roams: true,
            is_tight: true,
            largest_left: surely_too_many(job),
            keeps_walkway: false,
            bulky_in_view: BULKY_IN_VIEW,
            aisle_worth: TIGHT_AISLE_WORTH,
            untouched_worth: [TIGHT_UNTOUCHED; 2],
            prices: prices::tight(tidy.prices),
            ahead: 0.0,
            ..tidy
        }
    }

    /// It then pays this for an unsteady parcel.
    pub fn give_up_comfort(&mut self, unsteady: f32) {
        (self.prices, self.ahead) = (prices::without_comfort(self.prices, unsteady), 0.0);
    }

    /// Whether it pays enough for a steady load to plan its room round that.
    pub fn minds_toppling(&self) -> bool {
        self.prices.unsteady > TOPPLING_MINDED_FROM
    }
}

/// How many of these bays it takes for most parcels to lie flat on a shelf.
fn bays_needed(job: &Job, bays: &[Bay]) -> usize {
    let aboard = job.history.aboard.iter().map(|step| &step.parcel);
    let parcels = job.to_load.iter().chain(aboard).map(|&index| &job.parcels[index]);
    let mut area: i64 = parcels.filter(|it| job.van.has_bay_for(it)).map(Parcel::broad_face).sum();
    let needed = bays.iter().take_while(|bay| {
        let is_needed = area > 0;
        area -= bay.space.base_area();
        is_needed
    });
    needed.count()
}

/// How many of the largest parcels must stay behind for the rest to have any chance.
fn surely_too_many(job: &Job) -> usize {
    let mut excess = job.volume() - job.van.space().volume() / 5 * MOST_FIFTHS_FILLED;
    let volumes = job.to_load.iter().map(|&index| job.parcels[index].volume());
    let needed = volumes.sorted().rev().take_while(|volume| {
        excess -= volume;
        excess > 0
    });
    needed.count()
}
