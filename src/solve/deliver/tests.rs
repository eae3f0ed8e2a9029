use itertools::Itertools;

use super::*;
use crate::check::{Layout, Misplaced, check_load, misplaced};
use crate::geometry::{Y, Z};
use crate::model::arbitrary::van_and_parcels;
use crate::model::body::awkwardness;
use crate::model::fixtures::{racked_van, walk_in_van};
use crate::model::{Parcel, Step, Van};
use crate::pack::is_slender;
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
fn a_pass_that_minds_the_road_covers_few_near_stops_and_props_what_stands_on_edge() {
    let (van, parcels, watch) = (racked_van(), round(150), Watch::default());
    let job = job(&van, &parcels, 0.0, &watch);
    let figures = |strategy| check_load(&van, &parcels, &pass(&job, &strategy, 4)).1;
    let mut careless = Strategy::tidy(&job);
    careless.prices.dug = 0.0;
    let (minding, careless) = (figures(Strategy::tidy(&job)), figures(careless));
    assert!(2 * minding.dug_hundredths < careless.dug_hundredths, "{minding:?} {careless:?}");
    assert_eq!(minding.unpropped, 0);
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
