use itertools::{Itertools, iproduct};

use super::rect::subtract;
use super::*;
use crate::geometry::{Cuboid, Size, fits};
use crate::model::Step;
use crate::model::arbitrary::van_and_parcels;
use crate::model::fixtures::{parcel, racked_van};
use crate::pack::Stowage;

#[test]
fn a_hole_leaves_the_four_largest_rectangles_round_it_but_no_sliver() {
    let rect = |lo, hi| Rect { lo, hi };
    let (whole, hole) = (rect([0, 0], [100, 100]), rect([10, 20], [60, 70]));
    let sides = [
        rect([60, 0], [100, 100]),
        rect([0, 70], [100, 100]),
        rect([0, 0], [100, 20]),
        rect([0, 0], [10, 100]),
    ];
    assert_eq!(subtract(&[whole], &hole, 1)[..], sides);
    assert_eq!(subtract(&[whole], &hole, 11)[..], sides[..3]);
}

#[test]
fn every_room_turns_a_place_and_back() {
    let place = Cuboid::at([10, 200, 3000], [4, 50, 600]);
    for (van, _) in (0..40).map(|seed| van_and_parcels(seed, 0)) {
        let run = Run { to_cab: [true, false], ..Run::FROM_THE_CAB };
        for room in rooms(&van, &van.bays().collect_vec(), run) {
            assert_eq!(room.frame.to_van(&room.frame.to_room(&place)), place);
            assert!(van.extent().holds(&room.frame.to_van(&room.space)));
        }
    }
}

#[test]
fn the_tables_tell_which_parcels_fit_a_space() {
    let parcels: [&[Size]; 3] = [&[[10, 20, 30], [30, 20, 10]], &[[25; 3]], &[[5, 100, 5]]];
    let fitting = Fitting::<u32>::new(parcels.iter().map(|poses| poses.iter().copied()));
    let lengths = [0, 5, 10, 24, 25, 30, 100, 5000];
    for space in iproduct!(lengths, lengths, lengths).map(Size::from) {
        let fit = parcels.iter().positions(|poses| poses.iter().any(|&it| fits(it, space)));
        assert_eq!(fitting.those_in(space), fit.map(|bit| 1 << bit).sum::<u32>(), "{space:?}");
    }
}

#[test]
fn a_parcel_takes_the_shelf_behind_it_and_gives_its_top() {
    let van = racked_van();
    let parcels = [parcel("front", 2, [200; 3], 1.0), parcel("small", 1, [50; 3], 1.0)];
    let step = Step { parcel: 0, place: Cuboid::at([250, 0, 0], [200; 3]) };
    let room = bay_room(&van, &van.bay_of(&step.place).unwrap(), Run::FROM_THE_CAB);
    let measures = Measures::of(&van, &parcels, &[0, 1]);
    let contents =
        Contents::of(&Stowage::with(&van, &parcels, &[step]), &room, &measures, |_, _| ());
    let [shelf, top] = &contents.free.ledges[..] else { panic!("{contents:?}") };
    assert_eq!(shelf.free[..], [Rect { lo: [0, 200], hi: [450, 3000] }]);
    assert_eq!((top.z, top.face), (200, Rect::under(&step.place)));
}
