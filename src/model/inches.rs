//! Keeps an exact fit in inches exact in millimetres.
//!
//! Four boxes of 12 inches are 1220 mm once each is rounded up, and a hold of 48 inches is 1219. So
//! a hold that is given in inches grows by what the rounding adds to a row of boxes. It grows by
//! less than the step that their sizes come in, so no row gets in that is really too long.

use itertools::Itertools;

use super::Van;
use crate::geometry::{AXES, Mm};

/// In micrometres: an inch, and the fractions of one that sizes are given in.
const STEPS: [i64; 5] = [25_400, 12_700, 6350, 3175, 2540];
const FINEST_STEP: i64 = 635;
const UM_PER_MM: i64 = 1000;

impl Van {
    /// With room for the rounding of these boxes' sides, if both are in inches.
    pub fn fitted_to(&self, boxes: impl IntoIterator<Item = [Mm; 3]>) -> Self {
        let mut van = Self { is_in_inches: false, ..self.clone() };
        if let Some(rounding) = self.is_in_inches.then(|| Rounding::of(boxes)).flatten() {
            van.cargo = van.cargo.map(|side| rounding.grown(side));
            let openings =
                van.doors.iter_mut().flat_map(|door| [&mut door.width, &mut door.height]);
            // One box passes at a time, so a door needs a millimetre at most.
            openings.flatten().for_each(|side| *side = rounding.grown(*side).min(*side + 1));
        }
        van
    }

    /// A plan's van without what [`Self::fitted_to`] can have added to `profile`, to compare them.
    pub fn unfitted(&self, profile: &Self) -> Self {
        let growths =
            AXES.map(|axis| i64::from(self.cargo[axis] - profile.cargo[axis]) * UM_PER_MM);
        let mut van = self.clone();
        if profile.is_in_inches && growths.iter().all(|growth| (0..=STEPS[0]).contains(growth)) {
            (van.cargo, van.is_in_inches) = (profile.cargo, true);
            for (door, given) in van.doors.iter_mut().zip(&profile.doors) {
                for (side, given) in
                    [(&mut door.width, given.width), (&mut door.height, given.height)]
                {
                    if *side == given.map(|given| given + 1) {
                        *side = given;
                    }
                }
            }
        }
        van
    }
}

/// What rounding up has done to some boxes.
struct Rounding {
    /// All their true sides are multiples of this, in micrometres.
    step: i64,
    /// Each distinct side: as rounded in millimetres, and true in micrometres.
    sides: Vec<(i64, i64)>,
}

impl Rounding {
    /// `None` unless at least half of the sizes are what inches round up to.
    fn of(boxes: impl IntoIterator<Item = [Mm; 3]>) -> Option<Self> {
        let sizes = boxes.into_iter().unique().map(|sides| sides.map(i64::from)).collect_vec();
        let true_side = |side: i64, step: i64| {
            Some(side * UM_PER_MM / step * step).filter(|&um| um > (side - 1) * UM_PER_MM)
        };
        let in_inches = |sides: &[i64; 3]| {
            let true_sides =
                |step| sides.iter().map(move |&side| Some((side, true_side(side, step)?)));
            STEPS.into_iter().find_map(|step| true_sides(step).collect::<Option<Vec<_>>>())
        };
        let known = sizes.iter().filter_map(in_inches).collect_vec();
        let is_whole = known.len() == sizes.len();
        let sides = known.concat().into_iter().unique().collect_vec();
        let divides_all = |step: &i64| is_whole && sides.iter().all(|(_, um)| um % step == 0);
        let step = STEPS.into_iter().find(divides_all).unwrap_or(FINEST_STEP);
        (!known.is_empty() && 2 * known.len() >= sizes.len()).then_some(Self { step, sides })
    }

    /// A side of the hold, which was rounded down, as long as any row that truly fits it.
    fn grown(&self, side: Mm) -> Mm {
        let longest_row = ((i64::from(side) + 1) * UM_PER_MM - 1) / self.step * self.step;
        let fitting = self.sides.iter().filter(|&&(_, um)| um <= longest_row);
        let needed = fitting.map(|&(rounded, um)| longest_row * rounded / um).max().unwrap_or(0);
        // Sizes that share no step still get the few millimetres that a row across a pallet needs.
        let too_long = longest_row + self.step.max(STEPS[STEPS.len() - 1]);
        side.max(needed.min((too_long - 1) / UM_PER_MM) as Mm)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn hold(inches: i32) -> Van {
        Van { is_in_inches: true, ..Van::bare("Hold", [inches * 254 / 10; 3]) }
    }

    fn rounded_up(inches: i32) -> Mm {
        (inches * 254 + 9) / 10
    }

    #[test]
    fn as_many_boxes_fit_in_millimetres_as_in_inches() {
        for (room, side) in itertools::iproduct!(6..=480, 2..=60) {
            // Past thirty in a row, the rounding can add up to more than an inch.
            if room / side > 30 {
                continue;
            }
            let fitted = hold(room).fitted_to([[rounded_up(side); 3]]);
            assert_eq!(fitted.cargo[0] / rounded_up(side), room / side, "{side} in {room}");
        }
    }

    #[test]
    fn a_fitted_van_is_still_its_profile_and_no_other() {
        let mut profile = hold(48);
        profile.doors[0].width = Some(914);
        let fitted = profile.fitted_to([[305; 3]]);
        assert_eq!((fitted.cargo, fitted.doors[0].width), ([1220; 3], Some(915)));
        assert_eq!(fitted.unfitted(&profile), profile);
        assert_ne!(fitted.unfitted(&hold(46)).cargo, hold(46).cargo);
    }

    #[test]
    fn nothing_grows_unless_both_are_in_inches() {
        assert_eq!(hold(48).fitted_to([[305, 200, 150]]).cargo, [1219; 3]);
        assert_eq!(Van::bare("Hold", [1219; 3]).fitted_to([[305; 3]]).cargo, [1219; 3]);
    }
}
