//! Any plan for any van passes the checker, and is worth having.

mod crossing;
mod samples;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Effort, Goal, Method, Options, Watch, plan};
use crate::model::arbitrary::van_and_parcels;
use crate::model::fixtures::parcel;
use crate::model::{Parcel, Reason, Wall};
use crate::pack::limits_the_centre;

pub fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1);
    ProptestConfig {
        cases,
        rng_seed,
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Default::default()
    }
}

pub fn quick(method: Method) -> Options {
    Options { goal: Goal::Deliver, method, effort: Effort::Work(0.004), ..Options::default() }
}

/// A round of parcels in a few dozen sizes, with two parcels at every fifth stop.
pub fn round(count: i32) -> Vec<Parcel> {
    let sides = |n: i32| [200 + n * 37 % 260, 150 + n * 53 % 170, 40 + n * 71 % 190];
    let one =
        |n: i32| parcel(&format!("P{n}"), (1 + n * 5 / 6) as u32, sides(n), f64::from(1 + n % 4));
    (0..count).map(one).collect()
}

/// An empty van breaks no rule either, so the plans must also load most of what could go.
#[test]
fn any_plan_for_any_van_breaks_no_rule() {
    for (method, least_percent) in [(Method::Best, 94), (Method::Classic, 90)] {
        let (mut loaded, mut loadable) = (0, 0);
        for seed in 0..200 {
            let (van, parcels) = van_and_parcels(seed, 70);
            let plan = plan(&van, &parcels, &quick(method), &Watch::default());
            let plan = plan.unwrap_or_else(|error| panic!("{method:?}, seed {seed}: {error}"));
            let steps = plan.steps().count();
            let no_room = plan.left_behind.iter().filter(|it| it.reason == Reason::NoRoom).count();
            let has_rear_door = van.doors.iter().any(|door| door.wall == Wall::Rear);
            let may_be_empty = no_room == 0 || !has_rear_door || limits_the_centre(&van);
            assert!(steps > 0 || may_be_empty, "{method:?}, seed {seed}: the van is empty");
            (loaded, loadable) = (loaded + steps, loadable + steps + no_room);
        }

        assert!(100 * loaded >= least_percent * loadable, "{method:?}: {loaded} of {loadable}");
    }
}
