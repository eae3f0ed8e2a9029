//! What the searches are told, held against the checker, which shares no code with it.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg as Random;

use super::{Stowage, Weights, has_resting_rule, ways};
use crate::check::{Rule, check, check_load};
use crate::geometry::{AXES, Cuboid, X, Y, Z};
use crate::model::arbitrary::van_and_parcels;
use crate::model::{Balance, Load, Plan, Step, Van, fixtures};

/// A place that a search might try, or as often one a little way off it.
fn some_place(stowage: &Stowage, parcel: usize, random: &mut Random) -> Option<Cuboid> {
    let mut places = Vec::new();
    stowage.for_each_place(parcel, |_, place| places.push(place));
    // The highest of a few, so that stacks grow.
    let place = *places.sample(random, 3).max_by_key(|place| place.lo[Z])?;
    let by = *[0, 0, 0, 0, -1, 1, -15, 15, -200, 200].choose(random)?;
    Some(place.moved(AXES[random.random_range(0..3)], by))
}

/// Whether the last step breaks no rule, leaving out what `may_place` leaves to others.
fn checker_allows(stowage: &Stowage, step: Step) -> bool {
    let mut steps = stowage.steps();
    steps.push(step);
    let (van, parcels) = (stowage.van.clone(), stowage.parcels.to_vec());
    let plan = Plan { parcels, loads: vec![Load::new(steps)], ..fixtures::plan(van, &[]) };
    let is_left_out = |rule| matches!(rule, Rule::Order | Rule::Door | Rule::ListedOnce);
    check(&plan).broken_rules().all(|fault| is_left_out(fault.rule))
}

#[test]
fn may_place_agrees_with_the_checker() {
    let mut verdicts = [0; 2];
    for seed in 0..150 {
        let (van, parcels) = van_and_parcels(seed, 40);
        let van = Van { axles: None, balance: Balance::default(), ..van };
        let (mut stowage, random) =
            (Stowage::new(&van, &parcels), &mut Random::seed_from_u64(seed));
        for parcel in 0..parcels.len() {
            let Some(place) = some_place(&stowage, parcel, random) else { continue };
            let (step, bay) = (Step { parcel, place }, van.bay_of(&place));
            // It is stricter in two ways: no underside may be touched, and some door must be in line.
            let lid = place.spanning(Z, place.hi[Z], place.hi[Z] + 1);
            let touches = |index: usize| stowage.stowed()[index].bay == stowage.bay_of(&place);
            let is_clear =
                !stowage.meeting(&lid).any(touches) && !ways(&van, &place, bay.as_ref()).is_empty();
            let may = stowage.may_place(&step);
            assert_eq!(may, is_clear && checker_allows(&stowage, step), "seed {seed}: {step:?}");
            verdicts[usize::from(may)] += 1;
            if may {
                stowage.add(step);
            }
        }
        assert!(stowage.agrees_with_a_rebuild(), "seed {seed}");
    }
    assert!(verdicts.iter().all(|&count| count > 500), "{verdicts:?}");
}

#[test]
fn excess_and_slides_agree_with_the_checker() {
    let mut verdicts = [0; 2];
    for seed in 0..400 {
        let (mut van, parcels) = van_and_parcels(seed, 30);
        van.racks.clear();
        van.payload = None;
        let random = &mut Random::seed_from_u64(seed);
        let mut step = |parcel: usize| {
            let corner = van.cargo.map(|side| random.random_range(0..side));
            Step { parcel, place: Cuboid::at(corner, parcels[parcel].sides) }
        };
        let load = Load::new((0..parcels.len()).map(&mut step).collect());
        let (faults, weights) =
            (check_load(&van, &parcels, &load).0, Weights::of(&parcels, &load.steps));
        let holds = !faults.iter().any(|it| matches!(it.rule, Rule::WeightLimit | Rule::Balance));
        assert_eq!(weights.excess(&van) == 0.0, holds, "seed {seed}");
        assert_eq!(
            [X, Y].iter().all(|&it| weights.slides(&van, it).contains(&0)),
            holds,
            "seed {seed}"
        );
        verdicts[usize::from(holds)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 50), "{verdicts:?}");
}

/// Searches skip `may_rest` where no parcel has a rule, and ask it once for all that are alike.
#[test]
fn no_short_cut_hides_a_resting_rule() {
    for (van, mut parcels) in (0..60).map(|seed| van_and_parcels(seed, 20)) {
        parcels.iter_mut().for_each(|parcel| parcel.sides = [100; 3]);
        for (one, other) in itertools::iproduct!(&parcels, &parcels) {
            let has_rule = has_resting_rule(&van, one) || has_resting_rule(&van, other);
            assert!(has_rule || van.may_rest(one, other));
            let rests = |it| parcels.iter().flat_map(move |third| [(it, third), (third, it)]);
            let verdicts = |it| rests(it).map(|(upper, lower)| van.may_rest(upper, lower));
            let is_alike = one.likeness().at_any_weight() == other.likeness().at_any_weight();
            assert!(!is_alike || verdicts(one).eq(verdicts(other)));
        }
    }
}
