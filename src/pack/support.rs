//! Whether what is under a parcel holds it up.

use crate::geometry::{Cuboid, Mm, Size, X, Y, Z};
use crate::model::body::LEANING_GAP;
use crate::model::{Support, SupportRule};

/// The least whole part of `side` that makes up `share` of it.
pub fn least_cover(side: Mm, share: f64) -> Mm {
    (share * f64::from(side) - 1e-7).ceil() as Mm
}

/// The share of each side of a base that one supporter must cover to meet the rule on its own.
pub fn cover_by_one(Support { rule, share }: Support) -> f64 {
    match rule {
        SupportRule::Single => share,
        SupportRule::Area => (share.sqrt() + 1e-6).min(1.0),
        SupportRule::Centre | SupportRule::None => 0.5,
        SupportRule::Corners => 1.0,
    }
}

/// Whether a parcel that stands like this would be tippy with anything on it.
pub fn is_slender(size: Size) -> bool {
    size[Z] > 3 * size[X].min(size[Y])
}

/// Zero unless it [`is_slender`]. From 1 up, how many times too tall it is for its base.
pub fn slenderness(size: Size) -> f32 {
    if is_slender(size) { size[Z] as f32 / (3 * size[X].min(size[Y])) as f32 } else { 0.0 }
}

/// Whether a parcel at `place` stays up once it is let go: it is not slender, or its broad side is
/// at one of the bay's `walls` or at one of the `others`. `X` runs from the wall to the aisle.
pub fn is_propped(
    place: &Cuboid,
    walls: &Cuboid,
    others: impl Iterator<Item = Cuboid> + Clone,
) -> bool {
    [(X, Y), (Y, X)].into_iter().all(|(thin, broad)| {
        let props = |other: Cuboid| {
            other.shared(place, thin) >= -LEANING_GAP
                && other.meets_along(place, broad)
                && (2 * other.lo[Z]..=2 * other.hi[Z]).contains(&place.twice_centre(Z))
        };
        place.side(Z) <= 3 * place.side(thin)
            || place.lo[thin] - walls.lo[thin] <= LEANING_GAP
            || thin == Y && walls.hi[Y] - place.hi[Y] <= LEANING_GAP
            || others.clone().any(props)
    })
}

/// `under` are the things whose top is at the base of `place`.
pub fn holds(Support { rule, share }: Support, place: &Cuboid, under: &[Cuboid]) -> bool {
    let is_over = |twice_x: Mm, twice_y: Mm| {
        under.iter().filter(|it| it.meets_from_above(place)).any(|it| {
            (2 * it.lo[X] <= twice_x && twice_x <= 2 * it.hi[X])
                && (2 * it.lo[Y] <= twice_y && twice_y <= 2 * it.hi[Y])
        })
    };
    match rule {
        SupportRule::None => true,
        SupportRule::Single => {
            let [along_x, along_y] = [X, Y].map(|axis| least_cover(place.side(axis), share).max(1));
            under.iter().any(|it| it.shared(place, X) >= along_x && it.shared(place, Y) >= along_y)
        }
        SupportRule::Area => {
            let covered: i64 = under.iter().map(|it| it.shared_area(place)).sum();
            covered as f64 >= share * place.base_area() as f64 - 1e-7
        }
        SupportRule::Centre => is_over(place.twice_centre(X), place.twice_centre(Y)),
        SupportRule::Corners => {
            let (lo, hi) = (place.lo, place.hi);
            let corners = [(lo[X], lo[Y]), (lo[X], hi[Y]), (hi[X], lo[Y]), (hi[X], hi[Y])];
            corners.iter().filter(|&&(x, y)| is_over(2 * x, 2 * y)).count() >= 3
        }
    }
}
