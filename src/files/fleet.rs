//! The fleet list: the depot's vehicles, in a table that a spreadsheet can edit too.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use itertools::Itertools;

use super::sheets::spreadsheet::{self, cell};
use super::table::{self, Choices, Field};
use super::{FileError, disk, profile, quoted};
use crate::model::{Van, Vehicle};

const HEADER: &str = "vehicle,profile,dock,driver";

static FIELDS: LazyLock<Vec<Field>> = LazyLock::new(|| {
    vec![
        Field::text("vehicle").named("fleet_number").named("vehicle").required(),
        Field::text("profile").required(),
        Field::text("dock").named("dock"),
        Field::text("driver").named("driver"),
    ]
});

/// No two members have the same number.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Fleet(pub Vec<Member>);

/// A vehicle, with its usual dock and driver.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Member {
    pub vehicle: Vehicle,
    /// As `--van` takes it.
    pub profile: String,
}

impl Fleet {
    /// A depot need not keep one, and then it is empty.
    pub fn saved() -> Result<Self, FileError> {
        let path = path()?;
        if path.exists() { Self::read(&path) } else { Ok(Self::default()) }
    }

    pub fn save(&self) -> Result<(), FileError> {
        let path = path()?;
        if self.0.is_empty() {
            let failure = |error| FileError::new(format!("was not deleted: {error}"));
            return fs::remove_file(&path).map_err(|error| failure(error).in_file(&path));
        }
        disk::write_with_folders(&path, self.to_csv().as_bytes())
    }

    fn read(path: &Path) -> Result<Self, FileError> {
        let (table, mut fleet) =
            (table::read(path, &FIELDS, &Choices::default())?, Self::default());
        for row in table.rows() {
            let [number, profile, dock, driver] =
                ["vehicle", "profile", "dock", "driver"].map(|key| row.text(key));
            if fleet.position(&number).is_some() {
                row.refuse("vehicle", "is listed twice; remove one row");
            }
            fleet.0.push(Member { vehicle: Vehicle { number, dock, driver }, profile });
        }
        table.finish().map(|_| fleet)
    }

    fn to_csv(&self) -> String {
        let rows = self.0.iter().map(|Member { vehicle, profile }| {
            [&vehicle.number, profile, &vehicle.dock, &vehicle.driver].map(|it| cell(it)).to_vec()
        });
        spreadsheet::table(HEADER, rows)
    }

    pub fn position(&self, number: &str) -> Option<usize> {
        self.0.iter().position(|member| member.vehicle.has_number(number))
    }

    /// The member of this number, or with no number given, the only one of this driver. A dock or
    /// a driver that is given holds for the day, in place of the usual one.
    pub fn find(&self, given: &Vehicle) -> Option<Member> {
        let has_the_driver = |member: &&Member| {
            !given.driver.is_empty()
                && member.vehicle.driver.to_lowercase() == given.driver.to_lowercase()
        };
        let mut member = match given.is_numbered() {
            true => self.0[self.position(&given.number)?].clone(),
            false => self.0.iter().filter(has_the_driver).exactly_one().ok()?.clone(),
        };
        let Vehicle { dock, driver, .. } = &mut member.vehicle;
        for (usual, given) in [(dock, &given.dock), (driver, &given.driver)] {
            if !given.is_empty() {
                usual.clone_from(given);
            }
        }
        Some(member)
    }
}

impl Member {
    pub fn van(&self) -> Result<Van, FileError> {
        profile::find(&self.profile).map_err(|error| {
            let number = quoted(&self.vehicle.number);
            FileError::new(format!("the profile of vehicle {number} in the fleet list: {error}"))
        })
    }
}

fn path() -> Result<PathBuf, FileError> {
    Ok(disk::home()?.join("fleet.csv"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<Fleet, FileError> {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("fleet.csv"), text).unwrap();
        Fleet::read(&folder.path().join("fleet.csv"))
    }

    fn stored() -> Fleet {
        read(include_str!("../../tests/stored/fleet-format-1.csv")).unwrap()
    }

    #[test]
    fn a_list_is_read_as_it_was_written_or_as_a_spreadsheet_saves_it() {
        assert_eq!(stored().0.iter().map(|it| &*it.vehicle.number).join(" "), "007 VX-123-B 14");
        assert_eq!(read(&stored().to_csv()).unwrap(), stored());
        let saved = read("Kenteken;Profile;Chauffeur\r\nVX-123-B;van;D2\r\n").unwrap();
        assert_eq!(saved.0[0].vehicle.driver, "D2");
    }

    #[test]
    fn a_number_that_is_listed_twice_or_has_no_profile_is_refused_with_its_row() {
        let refusal = read("vehicle,profile,dock\nab-1,van,1\nAB 1,van,2\n7,,3\n").unwrap_err();
        let refusal = refusal.to_string();
        assert!(refusal.contains("row 3") && refusal.contains("row 4"), "{refusal}");
    }

    #[test]
    fn a_vehicle_is_found_by_its_number_or_else_by_a_driver_who_has_only_that_one() {
        let found = |number: &str, dock: &str, driver: &str| {
            let given = Vehicle { number: number.into(), dock: dock.into(), driver: driver.into() };
            stored().find(&given).map(|it| format!("{} at {}", it.vehicle.number, it.vehicle.dock))
        };
        assert_eq!(found("vx123b", "", "").unwrap(), "VX-123-B at 4");
        assert_eq!(found("", "9", "d1").unwrap(), "007 at 9");
        assert_eq!(
            [found("99", "", "D1"), found("", "", "D2"), found("", "", "")],
            [None, None, None]
        );
    }
}
