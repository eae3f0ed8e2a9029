//! Every feature with every other. A plan must be more than valid: in a van that is nearly empty
//! everything goes, and totes on offer never make it worse.
//!
//! `CROSSING_SEEDS=0..5000 cargo test --release --lib crossing` is the long run. It is known to
//! find a late parcel that costs collections their place, as with seed 1808.

use std::ops::Range;
use std::time::Duration;

use itertools::Itertools;
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};
use rayon::prelude::*;

use crate::check::check;
use crate::geometry::{Cuboid, Size, Weight, X, Y, Z};
use crate::model::fixtures::TOTES;
use crate::model::{
    Axle, Axles, Balance, By, Door, Goal, Obstacle, Parcel, Plan, Rack, Side, StepRef, Van, Wall,
};
use crate::solve::job::Random;
use crate::solve::{self, Effort, Options, Underway, Watch, belt, zones};

const QUICK_SEEDS: Range<u64> = 0..60;
const ONCE_FAILED: [u64; 10] = [12, 200, 352, 512, 924, 967, 1018, 1088, 2155, 2400];
const MOST_PARCELS: usize = 60;

struct Case {
    van: Van,
    round: Vec<Parcel>,
    options: Options,
}

impl Case {
    /// Ordinary parcels that take up less than this share of the hold, well within its weights.
    fn new(seed: u64, most_fill: f64) -> Self {
        let random = &mut Random::seed_from_u64(seed);
        let van = van(random);
        let room = (most_fill * van.space().volume() as f64) as i64;
        let efforts = [Effort::Time(Duration::ZERO), Effort::Work(0.002), Effort::Work(0.02)];
        let options = Options {
            goal: pick(random, [Goal::Deliver, Goal::Deliver, Goal::Fill, Goal::Fewest]),
            by: if seed % 3 == 1 { By::Zone } else { By::Place },
            effort: pick(random, efforts),
            seed,
            ..Options::default()
        };
        Self { round: round(random, room, most_fill), van, options }
    }

    fn plan_in(&self, van: &Van) -> Result<Plan, String> {
        let plan = solve::plan(van, &self.round, &self.options, &Watch::default());
        plan.map_err(|error| error.to_string())
    }
}

fn pick<T: Clone, const N: usize>(random: &mut Random, choices: [T; N]) -> T {
    choices.choose(random).unwrap().clone()
}

fn sometimes<T>(random: &mut Random, value: T) -> Option<T> {
    random.random_bool(0.35).then_some(value)
}

fn van(random: &mut Random) -> Van {
    let cargo: Size = [1600..2100, 2400..4400, 1500..2100].map(|range| random.random_range(range));
    let mut van = Van::bare("Crossed", cargo);
    let side_door = Door { from: 50, width: Some(1100), ..Door::whole(Wall::Right) };
    let cab_door = Door { from: cargo[X] / 2 - 300, width: Some(600), ..Door::whole(Wall::Front) };
    let rear = Door::whole(Wall::Rear);
    van.doors = pick(random, [&[rear][..], &[rear], &[rear, side_door], &[rear, cab_door]]).into();
    for side in pick(random, [&[][..], &[Side::Left], &[Side::Left, Side::Right]]) {
        let from = if *side == Side::Right && van.doors.contains(&side_door) { 1200 } else { 0 };
        let shelves = vec![cargo[Z] / 3, cargo[Z] * 2 / 3];
        van.racks.push(Rack::new(*side, 450, shelves, [from, cargo[Y]]));
    }
    let arch = |x| Cuboid::at([x, cargo[Y] / 2, 0], [190, 900, 380]);
    let arches = [0, cargo[X] - 190].map(|x| Obstacle { name: "arch".into(), space: arch(x) });
    van.obstacles.extend(sometimes(random, arches).into_iter().flatten());
    van.balance = Balance { across: sometimes(random, 200), along: sometimes(random, 600) };
    let axle = |y| Axle { y, empty: Weight::from_whole_kg(900), max: Weight::from_whole_kg(3000) };
    van.axles = sometimes(random, Axles { front: axle(-1200), rear: axle(cargo[Y] * 2 / 3) });
    van.payload = sometimes(random, Weight::from_whole_kg(3000));
    van.slack = sometimes(random, 10).unwrap_or(0);
    van.totes = sometimes(random, TOTES);
    van
}

fn round(random: &mut Random, mut room: i64, most_fill: f64) -> Vec<Parcel> {
    let most = (MOST_PARCELS as f64 * most_fill * 10.0) as usize;
    let count = pick(random, [1, 3, most / 4, most / 2, most, most]);
    let stops = pick(random, [1, 5, count as u32, count as u32]);
    let mut share = || pick(random, [0.0, 0.0, 0.2, 0.6]);
    let [collected, ranked, unmeasured, unweighed, packed, small] = [(); 6].map(|()| share());
    let has_packed_totes = random.random_bool(0.3);
    let mut round = Vec::new();
    for number in 1..=count {
        let sides = match random.random_bool(small) {
            true => [150..300, 100..220, 20..80],
            false => [200..600, 150..420, 80..350],
        };
        let mut parcel =
            Parcel::new(format!("P{number}"), sides.map(|side| random.random_range(side)));
        parcel.stop = random.random_range(1..=stops);
        parcel.pickup = random.random_bool(collected);
        parcel.priority = if random.random_bool(ranked) { random.random_range(1..4) } else { 0 };
        let kg = random.random_range(0.2..8.0);
        parcel.weight = (!random.random_bool(unweighed)).then(|| Weight::from_kg(kg));
        if random.random_bool(unmeasured) {
            (parcel.sides, parcel.size_guessed) = (Parcel::TYPICAL_SIDES, true);
        }
        let is_packed = has_packed_totes
            && !parcel.pickup
            && parcel.sides[2] < 80
            && random.random_bool(packed);
        if is_packed {
            parcel.tote = format!("Bag {}", parcel.stop / 10);
            // One person has to carry the tote.
            parcel.weight = parcel.weight.map(|_| Weight::from_kg(kg / 10.0));
        }
        let is_in_a_new_tote =
            is_packed && round.iter().all(|other: &Parcel| other.tote != parcel.tote);
        room -=
            if is_in_a_new_tote { crate::geometry::volume(TOTES.sides) } else { parcel.volume() };
        if room <= 0 {
            break;
        }
        round.push(parcel);
    }
    round
}

/// Runs `property` for every seed, and names all that fail.
fn for_each_seed(every: usize, property: impl Fn(u64) -> Result<(), String> + Sync) {
    let seeds = std::env::var("CROSSING_SEEDS").map_or(QUICK_SEEDS, |range| {
        let (from, to) = range.split("..").map(|end| end.parse().unwrap()).collect_tuple().unwrap();
        from..to
    });
    let mut seeds = seeds.step_by(every).collect_vec();
    if seeds.first() == Some(&0) {
        seeds.extend(ONCE_FAILED);
    }
    let failure = |&seed: &u64| property(seed).err().map(|why| format!("seed {seed}: {why}"));
    let failures: Vec<String> = seeds.par_iter().filter_map(failure).collect();
    assert!(failures.is_empty(), "{} fail:\n{}", failures.len(), failures.join("\n"));
}

fn expect_all_to_go(plan: &Plan, case: &Case) -> Result<(), String> {
    let left = plan.left_behind.iter().map(|left| &left.reason).collect_vec();
    let refused =
        plan.pickups.iter().filter_map(|pickup| pickup.berth.as_ref().err()).collect_vec();
    let faults = check(plan).faults;
    if left.is_empty() && refused.is_empty() && faults.is_empty() && plan.loads.len() <= 1 {
        return Ok(());
    }
    let Options { goal, by, effort, .. } = case.options;
    let Van { racks, doors, balance, .. } = &case.van;
    Err(format!(
        "{goal:?} by {by:?}, {effort:?}, {} parcels, {} racks, {} doors, {balance:?}: {} loads, \
         left {:?}, not collected {:?}, {faults:?}",
        case.round.len(),
        racks.len(),
        doors.len(),
        plan.loads.len(),
        left.iter().dedup_with_count().collect_vec(),
        refused.iter().dedup_with_count().collect_vec(),
    ))
}

#[test]
fn what_fills_under_a_tenth_of_the_hold_is_all_loaded_and_collected() {
    for_each_seed(1, |seed| {
        let case = Case::new(seed, 0.1);
        expect_all_to_go(&case.plan_in(&case.van)?, &case)
    });
}

#[test]
fn it_all_still_goes_from_a_belt_and_with_a_late_parcel() {
    for_each_seed(4, |seed| {
        let mut case = Case::new(seed, 0.1);
        let Some(late) = case.round.pop() else { return Ok(()) };
        let mut plan = case.plan_in(&case.van)?;
        let mut belt = plan.steps().map(|(_, step)| step.parcel).collect_vec();
        belt.shuffle(&mut Random::seed_from_u64(seed));
        let mut aboard = Vec::new();
        for &parcel in &belt[..belt.len() / 3] {
            let done = steps_of(&aboard, &plan);
            let underway = Underway::new(&plan, &done);
            let rearranged = match plan.by() {
                By::Place => belt::arrive(&underway, parcel, &[]),
                By::Zone => zones::arrive(&underway, parcel),
            };
            plan = rearranged.unwrap_or(plan);
            expect_all_to_go(&plan, &case).map_err(|why| format!("from a belt, {why}"))?;
            let next =
                plan.steps().map(|(_, step)| step.parcel).find(|open| !aboard.contains(open));
            aboard.extend(next);
        }
        case.round.push(Parcel { tote: String::new(), ..late });
        let done = steps_of(&aboard, &plan);
        let (underway, watch) = (Underway::new(&plan, &done), Watch::default());
        let again = solve::replan(&underway, &plan.van, &case.round, &case.options, &watch);
        let again = again.map_err(|error| error.to_string())?;
        let is_shut_out = !again.plan.left_behind.is_empty() || again.plan.loads.len() > 1;
        if is_shut_out && case.options.goal != Goal::Deliver {
            // These goals misplace nothing, so what is aboard may rightly shut a late parcel out.
            return Ok(());
        }
        expect_all_to_go(&again.plan, &case).map_err(|why| format!("with a late parcel, {why}"))
    });
}

fn steps_of(parcels: &[usize], plan: &Plan) -> Vec<StepRef> {
    let step_of = |&parcel: &usize| plan.steps().find(|(_, step)| step.parcel == parcel);
    parcels.iter().filter_map(step_of).map(|(at, _)| at).collect()
}

#[test]
fn offering_totes_never_leaves_more_behind_or_misplaced() {
    for_each_seed(4, |seed| {
        let case = Case::new(seed, [0.1, 0.2, 0.35][seed as usize / 3 % 3]);
        let harm = |totes| {
            let plan = case.plan_in(&Van { totes, ..case.van.clone() })?;
            Ok::<_, String>((plan.left_behind.len(), check(&plan).figures().misplaced))
        };
        let (with, without) = (harm(Some(TOTES))?, harm(None)?);
        (with <= without).then_some(()).ok_or(format!("{with:?} with totes, {without:?} without"))
    });
}
