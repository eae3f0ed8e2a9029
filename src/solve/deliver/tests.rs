use itertools::{Itertools, iproduct};

use super::contents::Contents;
use super::fitting::Fitting;
use super::measures::Measures;
use super::rect::{Rect, subtract};
use super::rooms::{Run, bay_room, rooms};
use super::*;
use crate::check::{Layout, Misplaced, check_load, misplaced};
use crate::geometry::{Cuboid, Size, Y, Z, fits};
use crate::model::arbitrary::van_and_parcels;
use crate::model::body::awkwardness;
use crate::model::fixtures::{parcel, racked_van, walk_in_van};
use crate::model::{Parcel, Step, Van};
use crate::pack::{Stowage, is_slender};
use crate::solve::tests::round;
use crate::solve::{Budget, Effort, Watch};

fn job<'a>(van: &'a Van, parcels: &'a [Parcel], seconds: f64, watch: &'a Watch) -> Job<'a> {
    Job::new(van, parcels, 0, Budget::new(Effort::Work(seconds), watch)).round(Vec::new())
}

/// The steps as one pass gives them, with no mending.
fn pass(job: &Job, strategy: &Strategy, width: usize) -> Load {
    Load::new(beam::search(&Pass::new(job, strategy), width, &job.budget).0)
}

#[test]
fn a_brimful_pass_shelves_more_of_a_heavy_round_than_a_tidy_one() {
    let (van, parcels, watch) = (racked_van(), crate::generate::day(1, 300, 1), Watch::default());
    let job = job(&van, &parcels, 1.0, &watch);
    let shelved = |strategy: Strategy| {
        let steps = pass(&job, &strategy, 4).steps;
        steps.iter().filter(|step| van.bay_of(&step.place).is_some()).count()
    };
    assert!(shelved(Strategy::brimful(&job)) > shelved(Strategy::tidy(&job)));
}

#[test]
fn with_no_time_a_long_hold_that_is_a_third_full_still_takes_all() {
    let mut van = racked_van();
    van.cargo = [2400, 30_000, 2400];
    for rack in &mut van.racks {
        (rack.depth, rack.to, rack.shelves) = (700, 30_000, vec![800, 1600]);
    }
    let (parcels, watch) = (crate::generate::day(1, 3000, 0), Watch::default());
    assert_eq!(solve(&job(&van, &parcels, 0.0, &watch)).steps.len(), parcels.len());
}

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
    let (van, watch) = (racked_van(), Watch::default());
    let parcels = [parcel("front", 2, [200; 3], 1.0), parcel("small", 1, [50; 3], 1.0)];
    let step = Step { parcel: 0, place: Cuboid::at([250, 0, 0], [200; 3]) };
    let room = bay_room(&van, &van.bay_of(&step.place).unwrap(), Run::FROM_THE_CAB);
    let measures = Measures::of(&job(&van, &parcels, 0.0, &watch));
    let contents =
        Contents::of(&Stowage::with(&van, &parcels, &[step]), &room, &measures, |_, _| ());
    let [shelf, top] = &contents.free.ledges[..] else { panic!("{contents:?}") };
    assert_eq!(shelf.free[..], [Rect { lo: [0, 200], hi: [450, 3000] }]);
    assert_eq!((top.z, top.face), (200, Rect::under(&step.place)));
}

#[test]
fn a_pass_buries_nothing_and_a_tidy_one_walls_nothing_in() {
    let (watch, mut loaded) = (Watch::default(), 0);
    for seed in 0..150 {
        let (van, parcels) = van_and_parcels(seed, 50);
        let job = job(&van, &parcels, 0.0, &watch);
        for strategy in [Strategy::tidy(&job), Strategy::tight(&job)] {
            let load = pass(&job, &strategy, 2);
            let why = misplaced(&van, &parcels, &load, &Layout::new(&van, &load));
            assert!(!why.contains(&Some(Misplaced::Buried)), "seed {seed}");
            assert!(strategy.is_tight || !why.contains(&Some(Misplaced::WalledIn)), "seed {seed}");
            loaded += load.steps.len();
        }
    }
    assert!(loaded > 4000, "{loaded}");
}

#[test]
fn a_tidy_pass_gives_each_bay_one_run_of_stops_and_nothing_topples() {
    let (van, parcels, watch) = (racked_van(), round(120), Watch::default());
    let job = job(&van, &parcels, 0.0, &watch);
    let load = pass(&job, &Strategy::tidy(&job), 4);
    let (faults, figures) = check_load(&van, &parcels, &load);
    assert_eq!((faults, load.steps.len()), (vec![], 120));
    assert_eq!((figures.topples, figures.pinched, figures.overflow), (0, 0, 0));
    assert_eq!(load.steps.iter().map(|it| van.bay_of(&it.place)).dedup().count(), 6);
}

#[test]
fn a_walk_in_van_uses_every_bay_and_has_its_first_stops_at_the_cab() {
    let (van, parcels, watch) = (walk_in_van(), round(130), Watch::default());
    let load = solve(&job(&van, &parcels, 0.0, &watch));
    let (faults, figures) = check_load(&van, &parcels, &load);
    assert_eq!((faults, load.steps.len(), figures.misplaced), (vec![], 130, 0));
    for bay in van.bays() {
        let here = load.steps.iter().filter(|step| bay.space.holds(&step.place));
        let (first, last) =
            here.minmax_by_key(|step| parcels[step.parcel].stop).into_option().unwrap();
        assert!(bay.side.is_across() || first.place.lo[Y] < last.place.lo[Y], "{bay:?}");
    }
}

#[test]
fn a_light_day_lies_on_the_easy_shelves() {
    let (van, parcels, watch) = (racked_van(), round(16), Watch::default());
    for Step { place, .. } in solve(&job(&van, &parcels, 0.02, &watch)).steps {
        assert_eq!(awkwardness(van.bay_of(&place).unwrap().space.lo[Z]), 0);
        assert!(!is_slender(place.size()), "{place:?}");
    }
}

#[test]
fn a_wider_beam_loads_more() {
    let (van, parcels, watch) = (Van::bare("Van", [900, 1000, 800]), round(90), Watch::default());
    let job = job(&van, &parcels, 0.0, &watch);
    let [narrow, wide] = [1, 24].map(|width| pass(&job, &Strategy::tidy(&job), width).volume());
    assert!(wide > narrow, "{narrow} and {wide}");
}

#[test]
fn an_easy_round_ends_soon_whatever_the_budget() {
    let (van, parcels, watch) = (racked_van(), round(60), Watch::default());
    let job = job(&van, &parcels, 10.0, &watch);
    assert!(improve(&job, first(&job)).is_tidy());
    assert!(watch.worked() < 0.2, "{}", watch.worked());
}
