//! What keeps parcels together in a zone: their stops, or the best that a route offers instead.

use itertools::Itertools;

use super::Parcel;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grouping {
    Stops,
    /// Areas or postcodes.
    Areas,
    Streets,
    /// The route has nothing but ids, so zone after zone is filled.
    Nothing,
}

impl Grouping {
    pub fn of<'a>(parcels: impl Iterator<Item = &'a Parcel> + Clone) -> Self {
        if !parcels.clone().map(|parcel| parcel.stop).all_equal() {
            Self::Stops
        } else if !parcels.clone().map(|parcel| &parcel.area).all_equal() {
            Self::Areas
        } else if !parcels.map(|parcel| &parcel.address).all_equal() {
            Self::Streets
        } else {
            Self::Nothing
        }
    }

    /// The name of the area or street that a zone should not divide. It is empty if there is none.
    pub fn district(self, parcel: &Parcel) -> String {
        match self {
            Self::Stops | Self::Areas => parcel.area.clone(),
            Self::Streets => parcel.street(),
            Self::Nothing => String::new(),
        }
    }
}

impl Parcel {
    /// The address without its house number and town: `Mill Lane` for `12a Mill Lane, Leeds`.
    pub fn street(&self) -> String {
        let has_digit = |text: &str| text.contains(|letter: char| letter.is_ascii_digit());
        let without_numbers =
            |part: &str| part.split_whitespace().filter(|word| !has_digit(word)).join(" ");
        // A name may come before the street, which is the first part to have a number.
        let from_the_number = self.address.split(',').skip_while(|part| !has_digit(part));
        let parts = from_the_number.take(1).chain(self.address.split(','));
        parts.map(without_numbers).find(|street| !street.is_empty()).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_street_is_found_before_or_after_its_number() {
        let street =
            |address: &str| Parcel { address: address.into(), ..Parcel::new("A", [1; 3]) }.street();
        assert_eq!(street("12a Mill Lane, Leeds"), "Mill Lane");
        assert_eq!(street("J. Jansen, Kerkstraat 7, 1234 AB Ede"), "Kerkstraat");
        assert_eq!(street("8, rue Haute, Lille"), "rue Haute");
        assert_eq!(street("Calle Mayor, 3"), "Calle Mayor");
        assert_eq!(street(""), "");
    }
}
