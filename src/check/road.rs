//! What a load is like for a loader who lets go of each parcel, and a driver who swaps stops.

use itertools::Itertools;

use super::layout::Scene;
use crate::geometry::{Cuboid, X, Y, Z};
use crate::model::body::{ARM_REACH, LEANING_GAP};

/// How many parcels the driver is likely to find under or behind another, in hundredths.
pub(super) fn dug_hundredths(scene: &Scene) -> usize {
    let layout = scene.layout;
    if scene.steps().map(|step| scene.parcel(step).stop).all_equal() {
        return 0;
    }
    let chance =
        |cover: usize, step: usize| scene.parcel(cover).chance_of_outlasting(scene.parcel(step));
    // For each step: of the other stops' parcels that it carries, the one that leaves last.
    let mut last_on_it: Vec<Option<usize>> = vec![None; scene.steps().len()];
    for upper in layout.top_down() {
        for &lower in layout.below(upper) {
            let carried = [Some(upper), last_on_it[upper], last_on_it[lower]].into_iter().flatten();
            last_on_it[lower] = carried
                .filter(|&other| scene.parcel(other).last_stop() != scene.parcel(lower).stop)
                .max_by_key(|&other| scene.parcel(other).last_stop());
        }
    }
    let dug = |step: usize| {
        let is_shut = |way: &Cuboid| {
            layout.in_region(way).map(|other| chance(other, step)).fold(0.0, f32::max)
        };
        let walled_in = layout.ways(step).iter().map(is_shut).reduce(f32::min).unwrap_or(0.0);
        last_on_it[step].map_or(0.0, |upper| chance(upper, step)).max(walled_in)
    };
    (100.0 * scene.steps().map(dug).sum::<f32>()).round() as usize
}

/// Shelved parcels that are in another bay than the one before them, or out of arm's reach of it.
pub(super) fn far(scene: &Scene) -> usize {
    let loose = scene.steps().filter(|&step| !scene.parcel(step).is_tote());
    let shelved = loose.filter_map(|step| {
        let bay = scene.layout.bay(step)?;
        let twice_centre = scene.layout.place(step).twice_centre(bay.side.along());
        Some((scene.parcel(step).stop, twice_centre, (bay.rack, bay.level)))
    });
    let pairs = shelved.sorted_unstable().tuple_windows();
    pairs
        .filter(|((_, before, its_bay), (_, next, bay))| {
            bay != its_bay || (next - before).abs() > 2 * ARM_REACH
        })
        .count()
}

/// Whether it stands on a thin edge in a bay, with nothing to lean on when it is put there.
pub(super) fn is_unpropped(scene: &Scene, step: usize) -> bool {
    let (layout, place) = (scene.layout, scene.layout.place(step));
    let Some(bay) = layout.bay(step) else { return false };
    let leans = |axis: usize| {
        let reach = place.spanning(
            axis,
            place.lo[axis] - LEANING_GAP - 1,
            place.hi[axis] + LEANING_GAP + 1,
        );
        let (walls, faced) = (bay.facing(&bay.space), bay.facing(&reach));
        let at_wall = faced.lo[X] < 0 || faced.lo[Y] < walls.lo[Y] || faced.hi[Y] > walls.hi[Y];
        let is_at_its_middle =
            |other: &Cuboid| (2 * other.lo[Z]..=2 * other.hi[Z]).contains(&place.twice_centre(Z));
        let mut beside = layout.in_region(&reach);
        at_wall || beside.any(|other| other < step && is_at_its_middle(layout.place(other)))
    };
    [X, Y].into_iter().any(|axis| place.side(Z) > 3 * place.side(axis) && !leans(axis))
}

#[cfg(test)]
mod tests {
    use crate::check::{Figures, check};
    use crate::geometry::{Point, Size};
    use crate::model::{Stop, fixtures};

    fn figures(steps: &[(Stop, Point, Size)]) -> Figures {
        check(&fixtures::plan(fixtures::racked_van(), steps)).figures()
    }

    #[test]
    fn a_parcel_on_edge_needs_a_wall_or_an_earlier_neighbour() {
        let (book, cube) = (|y| (1, [0, y, 0], [400, 50, 300]), (1, [0, 500, 0], [200; 3]));
        let unpropped = |steps: &[_]| figures(steps).unpropped;
        assert_eq!([unpropped(&[book(20)]), unpropped(&[cube, book(720)])], [0, 0]);
        assert_eq!([unpropped(&[book(720), cube]), unpropped(&[cube, book(721)])], [1, 1]);
        assert_eq!(unpropped(&[(1, [0, 500, 0], [200, 200, 100]), book(700)]), 1);
    }

    #[test]
    fn only_a_near_stop_on_top_or_in_front_makes_digging_likely() {
        let with =
            |stop, at| figures(&[(30, [0; 3], [200; 3]), (stop, at, [200; 3])]).dug_hundredths;
        assert_eq!([with(29, [0, 0, 200]), with(29, [200, 0, 0])], [32, 32]);
        assert_eq!([with(29, [0, 200, 0]), with(30, [0, 0, 200]), with(2, [0, 0, 200])], [0; 3]);
    }

    #[test]
    fn the_next_parcel_is_far_in_another_bay_or_out_of_reach() {
        let far = |at| figures(&[(2, [0; 3], [200; 3]), (1, at, [200; 3])]).far;
        assert_eq!([far([0, 600, 0]), far([0, 601, 0]), far([0, 0, 600])], [0, 1, 1]);
    }
}
