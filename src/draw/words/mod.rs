//! What things in a load are called.

mod instruction;

use itertools::Itertools;

pub use instruction::{Instruction, brief_pose};

use super::text;
use crate::geometry::LITRE;
use crate::geometry::{Mm, X, Y, cm};
use crate::language::{decimal, say};
use crate::model::RoughSize;
use crate::model::{Bay, Goal, Parcel, Plan, Reason, Side, SupportRule, Van, Wall};

/// What is being loaded, as far as that changes the words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Vessel {
    Van,
    Truck,
    Pallet,
    /// A container, a cage, or anything else without a cab.
    Other,
}

impl Vessel {
    pub fn of(plan: &Plan, load: usize) -> Self {
        let van = plan.van_of(load);
        match plan.goal {
            Goal::Trucks => Self::Truck,
            _ if is_pallet(van) => Self::Pallet,
            Goal::Deliver if !van.is_container() => Self::Van,
            _ if !van.racks.is_empty() => Self::Van,
            _ if van.axles.is_some() => Self::Truck,
            _ => Self::Other,
        }
    }

    /// What all loads of the plan are.
    pub fn of_all(plan: &Plan) -> Self {
        let each = (0..plan.loads.len().max(1)).map(|load| Self::of(plan, load));
        each.dedup().exactly_one().unwrap_or(Self::Other)
    }

    pub fn noun(self) -> &'static str {
        match self {
            Self::Van => say!("vessel-van"),
            Self::Truck => say!("vessel-truck"),
            Self::Pallet => say!("vessel-pallet"),
            Self::Other => say!("vessel-load"),
        }
    }

    /// `2 vans`.
    pub fn counted(self, count: usize) -> String {
        match self {
            Self::Van => say!("count-vans", count = count),
            Self::Truck => say!("count-trucks", count = count),
            Self::Pallet => say!("count-pallets", count = count),
            Self::Other => say!("count-loads", count = count),
        }
    }

    pub fn has_cab(self) -> bool {
        matches!(self, Self::Van | Self::Truck)
    }

    /// The end at which `Y` starts.
    pub fn front(self) -> &'static str {
        if self.has_cab() { say!("end-cab") } else { say!("end-front") }
    }

    /// The end at which `Y` stops.
    pub fn back(self) -> &'static str {
        if self == Self::Pallet { say!("end-back") } else { say!("end-rear") }
    }

    /// What bounds it.
    pub fn wall(self) -> &'static str {
        if self == Self::Pallet { say!("bound-edge") } else { say!("bound-wall") }
    }
}

/// An open-top container is loaded from above too, but it is longer, or its walls hold the boxes up.
fn is_pallet(van: &Van) -> bool {
    const LONGEST_PALLET: Mm = 3200;
    van.racks.is_empty()
        && van.doors.iter().all(|door| door.wall == Wall::Top)
        && van.support.rule != SupportRule::None
        && van.cargo[X].max(van.cargo[Y]) <= LONGEST_PALLET
}

/// `1 parcel`, `2 parcels`.
pub fn parcels(count: usize) -> String {
    say!("count-parcels", count = count)
}

/// `1 stop`, `2 stops`.
pub fn stops(count: usize) -> String {
    say!("count-stops", count = count)
}

/// `41 x 30 x 12 cm, 2.4 kg`, or as much of that as is known.
pub fn measures(parcel: &Parcel) -> String {
    let size = match parcel.rough_size {
        _ if !parcel.size_guessed => format!("{} cm", parcel.sides.map(cm).join(" x ")),
        Some(RoughSize::Volume(volume)) => format!("{} l", volume as f64 / LITRE as f64),
        Some(RoughSize::Class(class)) => say!("size-class", class = class.code()),
        None => say!("size-unknown").into(),
    };
    decimal([size].into_iter().chain(parcel.weight.map(|weight| weight.to_string())).join(", "))
}

/// `tote 3` for one that the planner has numbered, and else with its own name.
pub fn tote(tote: &Parcel) -> String {
    let number = tote.id.trim_start_matches(|it: char| !it.is_ascii_digit());
    let name = if tote.is_tote_to_fill() && !number.is_empty() { number } else { &tote.id };
    say!("tote", name = text::safe(name))
}

pub fn side(side: Side) -> &'static str {
    match side {
        Side::Left => say!("side-left"),
        Side::Right => say!("side-right"),
        Side::Front => say!("side-bulkhead"),
        Side::OverCab => say!("bay-over-cab"),
    }
}

/// The names of a shelf's two ends. Distances along it count from the first.
pub fn ends(vessel: Vessel, rack: Side) -> [&'static str; 2] {
    if rack.is_across() {
        [Side::Left, Side::Right].map(side)
    } else {
        [vessel.front(), vessel.back()]
    }
}

/// For a sheet whose distances count from the cab: the exception, if this van has one.
pub fn distances_across(van: &Van) -> Option<String> {
    van.racks.iter().any(|rack| rack.side.is_across()).then(|| say!("sheet-across-key").into())
}

/// Why a parcel is left behind.
pub fn reason(reason: &Reason) -> String {
    text::safe(match reason {
        Reason::TooLong => say!("reason-too-long"),
        Reason::TooLarge => say!("reason-too-large"),
        Reason::NoAllowedPose => say!("reason-no-allowed-pose"),
        Reason::PassesNoDoor => say!("reason-passes-no-door"),
        Reason::TooHeavy => say!("reason-too-heavy"),
        Reason::PayloadReached => say!("reason-payload-reached"),
        Reason::AxlesOrBalance => say!("reason-axles-or-balance"),
        Reason::OtherGroup => say!("reason-other-group"),
        Reason::StackingLimits => say!("reason-stacking-limits"),
        Reason::NoRoom => say!("reason-no-room"),
        Reason::Missing => say!("reason-missing"),
        Reason::Damaged => say!("reason-damaged"),
        Reason::Given(text) => text,
    })
}

/// `left upper shelf`, `under the right shelves`.
pub fn bay_name(van: &Van, bay: &Bay) -> String {
    let (side, shelves) = (side(bay.side), van.racks[bay.rack].shelves.len());
    match (bay.level, shelves) {
        _ if bay.side == Side::OverCab => side.into(),
        (0, _) if bay.side == Side::Front => say!("bay-bulkhead-floor").into(),
        (1, 1) if bay.side == Side::Front => say!("bay-bulkhead-shelf").into(),
        (level, _) if bay.side == Side::Front => say!("bay-bulkhead-numbered", level = level),
        (0, 0) => say!("bay-rack", side = side),
        (0, 1) => say!("bay-under-shelf", side = side),
        (0, _) => say!("bay-under-shelves", side = side),
        (1, 1) => say!("bay-shelf", side = side),
        (1, 2) => say!("bay-lower", side = side),
        (2, 2) => say!("bay-upper", side = side),
        (1, _) => say!("bay-bottom", side = side),
        (level, _) if level == shelves => say!("bay-top", side = side),
        (level, _) => say!("bay-numbered", side = side, level = level),
    }
}

/// A bay's name, told apart from its like in other racks, or else the name of the open floor.
pub fn area_name(van: &Van, bay: Option<&Bay>) -> String {
    match bay {
        Some(bay) if van.racks.iter().filter(|rack| rack.side == bay.side).count() > 1 => {
            say!(
                "bay-from",
                bay = bay_name(van, bay),
                cm = decimal(cm(bay.space.lo[bay.side.along()]))
            )
        }
        Some(bay) => bay_name(van, bay),
        None if is_pallet(van) => say!("vessel-pallet").into(),
        None if van.racks.is_empty() => say!("area-floor").into(),
        None => say!("area-aisle").into(),
    }
}
