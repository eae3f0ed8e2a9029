use std::fmt;

use super::Van;
use crate::geometry::{Cuboid, Mm, Y};

/// The short code for where a parcel goes, such as `M6`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Zone {
    pub third: Third,
    /// A bay's number, the next one for open floor, or 0 beside a side door.
    pub number: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Third {
    Front,
    Middle,
    Back,
}

impl Third {
    pub const ALL: [Self; 3] = [Self::Front, Self::Middle, Self::Back];

    /// This third of the cargo space.
    pub fn slice(self, van: &Van) -> Cuboid {
        let edge = |thirds: Mm| van.cargo[Y] * thirds / 3;
        van.space().spanning(Y, edge(self as Mm), edge(self as Mm + 1))
    }

    fn letter(self) -> char {
        match self {
            Self::Front => 'F',
            Self::Middle => 'M',
            Self::Back => 'B',
        }
    }

    /// The third of the van that holds the centre of `place`.
    pub fn of(van: &Van, place: &Cuboid) -> Self {
        match 3 * place.twice_centre(Y) / (2 * van.cargo[Y]) {
            ..=0 => Self::Front,
            1 => Self::Middle,
            _ => Self::Back,
        }
    }
}

impl Zone {
    pub fn of(van: &Van, place: &Cuboid) -> Self {
        let number = match van.bay_of(place) {
            Some(bay) => bay.number(),
            None if van.doors.iter().any(|door| door.is_beside(place)) => 0,
            None => Self::open_floor_number(van),
        };
        Self { third: Third::of(van, place), number }
    }

    /// From its code.
    pub fn parse(code: &str) -> Option<Self> {
        let third = Third::ALL.into_iter().find(|third| code.starts_with(third.letter()))?;
        Some(Self { third, number: code[1..].parse().ok()? })
    }

    pub fn open_floor_number(van: &Van) -> usize {
        van.bays().map(|bay| bay.number()).max().unwrap_or(0) + 1
    }
}

impl fmt::Display for Zone {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}{}", self.third.letter(), self.number))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Door, Wall, fixtures};

    #[test]
    fn codes_follow_third_side_and_level() {
        let mut van = fixtures::racked_van();
        let code = |van: &Van, at| Zone::of(van, &Cuboid::at(at, [100; 3])).to_string();
        assert_eq!(code(&van, [0, 0, 600]), "F4");
        assert_eq!(code(&van, [1700, 1500, 0]), "M1");
        assert_eq!(code(&van, [1700, 2900, 1200]), "B5");
        assert_eq!(code(&van, [800, 0, 0]), "F7");
        van.doors.push(Door { width: Some(1000), ..Door::whole(Wall::Right) });
        assert_eq!(code(&van, [800, 0, 0]), "F0");
    }

    #[test]
    fn the_bulkhead_and_the_space_over_the_cab_have_numbers_of_their_own() {
        let van = fixtures::walk_in_van();
        let corners = [[0, 0, 1200], [1400, 0, 0], [1400, 0, 900], [500, -600, 1400], [800, 0, 0]];
        let codes = corners.map(|at| Zone::of(&van, &Cuboid::at(at, [100; 3])).to_string());
        assert_eq!(codes, ["F6", "F7", "F8", "F9", "F10"]);
    }
}
