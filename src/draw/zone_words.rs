//! Zones in words.

use super::words;
use crate::language::say;
use crate::model::{Ground, Grouping, Lane, Third, Van, ZoneBox};

/// `left upper shelf, middle`.
pub fn of(van: &Van, zone_box: &ZoneBox) -> String {
    match zone_box.bay() {
        // It is one zone from end to end.
        Some(bay) if bay.side.is_across() => ground(van, zone_box.ground),
        _ => format!("{}, {}", ground(van, zone_box.ground), third(zone_box.zone.third)),
    }
}

/// `left upper shelf`.
pub fn ground(van: &Van, ground: Ground) -> String {
    match ground {
        Ground::Bay(bay) => words::bay_name(van, &bay),
        Ground::Aisle => words::area_name(van, None),
        Ground::Doorway => say!("area-side-door").into(),
        Ground::Lane(Lane::LeftWall) => say!("lane-left-wall").into(),
        Ground::Lane(Lane::LeftOfCentre) => say!("lane-left-of-centre").into(),
        Ground::Lane(Lane::Centre) => say!("lane-centre").into(),
        Ground::Lane(Lane::RightOfCentre) => say!("lane-right-of-centre").into(),
        Ground::Lane(Lane::RightWall) => say!("lane-right-wall").into(),
    }
}

pub fn third(third: Third) -> &'static str {
    match third {
        Third::Front => say!("third-front"),
        Third::Middle => say!("third-middle"),
        Third::Back => say!("third-back"),
    }
}

/// What each zone holds.
pub fn grouping(grouping: Grouping) -> &'static str {
    match grouping {
        Grouping::Stops => say!("grouped-by-stops"),
        Grouping::Areas => say!("grouped-by-areas"),
        Grouping::Streets => say!("grouped-by-streets"),
        Grouping::Nothing => say!("grouped-by-nothing"),
    }
}
