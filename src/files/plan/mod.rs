//! The plan file: JSON that carries its own profile and parcels.

mod format;
pub mod handout;
mod read;
#[cfg(test)]
mod tests;
mod totes;
mod write;

use std::path::Path;

use serde::de::DeserializeOwned;
pub use write::{to_json, to_json_with_trip};

use super::tree::{Tree, json_error};
use super::{FileError, Place, disk, encoding, limits};
use crate::check;
use crate::draw::text;
use crate::model::{Plan, Trip};
pub use format::PlaceKeys;
use format::{BY_PLACE, BY_ZONE, Outline, PlanFile, Version};

const EDITED: &str = "the plan was edited, so make it again";

/// A plan that is well formed, though it may break a rule.
pub fn from_json(text: &str) -> Result<Plan, FileError> {
    from_json_with_trip(text).map(|(plan, _)| plan)
}

pub fn from_json_with_trip(text: &str) -> Result<(Plan, Trip), FileError> {
    if !text.trim_start().starts_with('{') {
        return Err(not_a_plan());
    }
    let outline = parse::<Outline>(text);
    // A newer format may have another outline.
    let format = match &outline {
        Ok(outline) => outline.format,
        Err(_) => parse::<Version>(text)?.format,
    };
    match format {
        Some(BY_PLACE | BY_ZONE) => {
            if outline?.longest_list() > limits::PARCELS {
                let most = limits::PARCELS;
                return Err(FileError::new(format!(
                    "is past the limit of {most} parcels; plan them in parts"
                )));
            }
            let mut file: PlanFile<Tree> = parse(text)?;
            let trip = std::mem::take(&mut file.trip).into();
            Ok((read::plan(file)?, trip))
        }
        Some(newer) if newer > BY_ZONE => Err(FileError::at(
            Place::key("format"),
            format!(
                "{newer} is newer than this stowplan reads (format {BY_ZONE}); update stowplan"
            ),
        )),
        _ => Err(not_a_plan()),
    }
}

fn parse<T: DeserializeOwned>(text: &str) -> Result<T, FileError> {
    // The parser would call a file that is cut within a number a bad number.
    serde_json::from_str(text.trim_end_matches(['.', '-']))
        .map_err(|error| json_error(&error, EDITED))
}

fn not_a_plan() -> FileError {
    FileError::new("is not a plan; make one with `stowplan plan ROUTE --van VAN --out PLAN.json`")
}

/// A plan that breaks no rule, and so may be shown.
pub fn read_with_trip(path: &Path) -> Result<(Plan, Trip), FileError> {
    checked(&disk::read_text(path)?).map_err(|error| error.in_file(path))
}

fn checked(text: &str) -> Result<(Plan, Trip), FileError> {
    let (plan, trip) = from_json_with_trip(text)?;
    let mut problems = FileError::default();
    for fault in check::check(&plan).faults {
        problems.add(Place::File, format!("{}; {EDITED}", text::safe(&fault.to_string())));
    }
    problems.or((plan, trip))
}

/// Whether the file is meant as a plan and not as a route, even if it is damaged.
pub fn is_plan(path: &Path) -> bool {
    disk::peek(path, limits::MB).is_some_and(|start| looks_like_one(&encoding::decode(start).text))
}

pub(super) fn looks_like_one(text: &str) -> bool {
    let has_key = |key: &&str| text.contains(&format!("\"{key}\":"));
    text.trim_start().starts_with('{')
        && has_key(&"format")
        && ["goal", "loads", "left_behind"].iter().any(has_key)
}

pub fn write(path: &Path, plan: &Plan, trip: &Trip) -> Result<(), FileError> {
    write_checked(path, plan, &to_json_with_trip(plan, trip))
}

/// The one way by which a plan becomes a file. `json` is this plan's.
fn write_checked(path: &Path, plan: &Plan, json: &str) -> Result<(), FileError> {
    let Some(fault) = check::check(plan).faults.into_iter().next() else {
        return disk::write_whole(path, json.as_bytes());
    };
    let fault = text::safe(&fault.to_string());
    let text = format!("was not written: the plan breaks a rule ({fault}); check the van");
    Err(FileError::new(text).in_file(path))
}
