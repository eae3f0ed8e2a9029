//! Floors under the quality of the samples' plans. Effort is counted in work, so they hold on any
//! machine. Each leaves room for what another seed would give.

use std::path::Path;

use crate::check::{Figures, check};
use crate::files::{orders, profile, route};
use crate::model::{Goal, Plan};
use crate::solve::{Effort, Options, Watch, cartons, plan, trucks};

fn options(goal: Goal, seconds: f64) -> Options {
    Options { goal, effort: Effort::Work(seconds), ..Options::default() }
}

fn planned(sample: &str, van: &str, goal: Goal, seconds: f64) -> Plan {
    let parcels = route::read(Path::new(sample), &Default::default()).unwrap().parcels;
    plan(&profile::find(van).unwrap(), &parcels, &options(goal, seconds), &Watch::default())
        .unwrap()
}

#[test]
fn every_round_goes_in_order_and_steady() {
    // The most parcels that are unsteady, the most in the aisle, and the most hops.
    for (sample, van, most) in [
        ("short-route", "panel-van", [0, 0, 2]),
        ("ordinary-day", "panel-van", [2, 45, 20]),
        ("ordinary-day", "van-small", [2, 60, 14]),
        ("peak-day", "van", [2, 130, 14]),
    ] {
        let plan = planned(sample, van, Goal::Deliver, 0.1);
        let Figures { misplaced, topples, pinched, tippy, overflow, hops, .. } =
            check(&plan).figures();
        assert_eq!((plan.left_behind.len(), misplaced), (0, 0), "{sample} in {van}");
        let found = [topples + pinched + tippy, overflow, hops];
        assert!(
            found.iter().zip(most).all(|(&it, most)| it <= most),
            "{sample} in {van}: {found:?}"
        );
    }
}

#[test]
fn a_container_and_a_pallet_are_filled() {
    for (sample, van, least) in
        [("appliances", "container-20ft", 76.0), ("grocery", "euro-pallet", 93.0)]
    {
        let plan = planned(sample, van, Goal::Fill, 0.02);
        let percent = plan.fill(&plan.loads[0]);
        assert!(percent >= least, "{sample}: {percent}");
    }
}

#[test]
fn orders_take_few_loads() {
    let pallets = planned("grocery", "euro-pallet", Goal::Fewest, 0.02);
    assert_eq!((pallets.loads.len(), pallets.left_behind.len()), (4, 0));
}

#[test]
fn layers_take_as_few_trucks_as_their_bound() {
    let (order, _) = orders::layers::read(Path::new("pallet-order"), &Default::default()).unwrap();
    let (van, options) = (profile::find("trailer").unwrap(), options(Goal::Trucks, 0.02));
    let plan =
        trucks::plan(&van, &order, trucks::Priority::FewestPallets, &options, &Watch::default());
    let (plan, bound) = (plan.unwrap(), trucks::lower_bounds(&van, &order).unwrap().whole);
    assert_eq!((plan.loads.len(), plan.left_behind.len()), (bound.trucks, 0));
    assert!(plan.parcels.len() <= bound.pallets + 1, "{} pallets", plan.parcels.len());
}

#[test]
fn two_carton_sizes_waste_little() {
    let (orders, _) =
        orders::cartons::read(Path::new("carton-orders"), &Default::default()).unwrap();
    let wish = cartons::Wish { most_sizes: 2, limits: Default::default(), vary: false };
    let best = cartons::choose(&orders, wish, &options(Goal::Deliver, 0.01), &Watch::default());
    let waste = best.unwrap().pop().flatten().unwrap().waste_percent();
    assert!(waste <= 17.0, "{waste}");
}
