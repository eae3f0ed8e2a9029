//! Whether a parcel can go in now, and what is in the way of one going out.

use super::Layout;

/// The steps that must be done before another. With none, it may go in now.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Waits {
    /// What it would rest on.
    pub rests_on: Vec<usize>,
    /// Those whose last way in it would close.
    pub would_block: Vec<usize>,
}

/// Whether `step` [`waits`] for nothing.
pub fn is_ready(layout: &Layout, aboard: &[bool], step: usize) -> bool {
    layout.below(step).iter().all(|&lower| aboard[lower])
        && would_block(layout, aboard, step).next().is_none()
}

/// What `step` waits for while the steps marked in `aboard` are done.
pub fn waits(layout: &Layout, aboard: &[bool], step: usize) -> Waits {
    let rests_on: Vec<usize> =
        layout.below(step).iter().copied().filter(|&lower| !aboard[lower]).collect();
    let blocked = would_block(layout, aboard, step).filter(|other| !rests_on.contains(other));
    Waits { would_block: blocked.collect(), rests_on }
}

/// The open steps that could no longer follow in the plan's order, nearest first. Later steps were
/// planned with `step` in place, so only earlier ones can lose their way, and the first open step
/// never waits.
fn would_block(layout: &Layout, aboard: &[bool], step: usize) -> impl Iterator<Item = usize> {
    (0..step).rev().filter(move |&earlier| {
        !aboard[earlier]
            && layout.ways(earlier).iter().any(|way| way.meets(layout.place(step)))
            && !layout.has_way(earlier, |other| other == step || other < earlier || aboard[other])
    })
}

/// The steps not marked in `aboard` that must have been done before those that are.
pub fn implied(layout: &Layout, aboard: &[bool]) -> Vec<usize> {
    let mut done = aboard.to_vec();
    for step in (0..aboard.len()).rev().filter(|&step| !aboard[step]) {
        let is_shut_in = layout.tote(step).is_none()
            && !layout.has_way(step, |other| other < step || done[other]);
        done[step] = is_shut_in || layout.above(step).iter().any(|&upper| done[upper]);
    }
    (0..aboard.len()).filter(|&step| done[step] && !aboard[step]).collect()
}

/// The steps to take out, in this order, before `step` can come out or go in.
pub fn in_the_way(layout: &Layout, step: usize, is_aboard: impl Fn(usize) -> bool) -> Vec<usize> {
    digging_out(layout, [step], is_aboard).into_iter().filter(|&other| other != step).collect()
}

/// The steps to take out, in this order, until all of `wanted` are out. Those are listed too.
pub fn digging_out(
    layout: &Layout,
    wanted: impl IntoIterator<Item = usize>,
    is_aboard: impl Fn(usize) -> bool,
) -> Vec<usize> {
    let mut taken = std::collections::BTreeSet::new();
    let mut open: Vec<usize> = wanted.into_iter().collect();
    while let Some(step) = open.pop() {
        if !taken.insert(step) {
            continue;
        }
        open.extend(layout.above(step).iter().filter(|&&upper| is_aboard(upper)));
        // The way by which it went in is blocked by later steps alone. Keeping to such ways makes
        // the reverse of the loading order a possible order for taking them out.
        let blockers = layout.ways(step).iter().map(|way| {
            layout.meeting(way).into_iter().filter(|&other| is_aboard(other)).collect::<Vec<_>>()
        });
        let later_only = blockers.filter(|found| found.iter().all(|&other| other > step));
        open.extend(later_only.min_by_key(Vec::len).unwrap_or_default());
    }
    taken.into_iter().rev().collect()
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;
    use rand::seq::SliceRandom;

    use super::*;
    use crate::check::{Rule, check_load};
    use crate::model::{Load, Van, arbitrary, fixtures};
    use crate::solve::{self, Effort, Options, Watch};

    /// Steps 0 and 1 are a stack at the cab wall, 2 stands before it, and 3 stands apart.
    fn layout() -> Layout {
        let corners = [[0, 0, 0], [0, 0, 300], [0, 300, 0], [600, 0, 0]];
        let steps = corners.map(|at| (1, at, [300; 3]));
        let plan = fixtures::plan(Van::bare("Box", [1000; 3]), &steps);
        Layout::new(&plan.van, &plan.loads[0])
    }

    #[test]
    fn a_parcel_waits_for_what_it_rests_on_and_what_it_would_block() {
        let waits = |aboard: [bool; 4], step| waits(&layout(), &aboard, step);
        assert_eq!(waits([false; 4], 1), Waits { rests_on: vec![0], would_block: vec![] });
        assert_eq!(waits([false; 4], 2), Waits { rests_on: vec![], would_block: vec![0] });
        assert_eq!(waits([false; 4], 3), Waits::default());
        assert_eq!(waits([true, false, false, false], 2), Waits::default());
    }

    #[test]
    fn digging_takes_out_what_is_on_top_and_in_front_first() {
        assert_eq!(digging_out(&layout(), [0], |_| true), [2, 1, 0]);
        assert_eq!(digging_out(&layout(), [0], |step| step != 2), [1, 0]);
        assert_eq!(digging_out(&layout(), [3], |_| true), [3]);
    }

    #[test]
    fn loading_whatever_is_ready_ends_in_an_order_that_the_checker_passes() {
        for seed in 0..40 {
            let (van, parcels) = arbitrary::van_and_parcels(seed, 40);
            let options = Options { effort: Effort::Work(0.0), ..Options::default() };
            let plan = solve::plan(&van, &parcels, &options, &Watch::default()).unwrap();
            let Some(load) = plan.loads.first() else { continue };
            let layout = Layout::new(&van, load);
            let mut belt: Vec<usize> = (0..load.steps.len()).collect();
            belt.shuffle(&mut rand_pcg::Pcg64Mcg::seed_from_u64(seed));
            let (mut aboard, mut done) = (vec![false; belt.len()], Load::default());
            while !belt.is_empty() {
                let ready = belt.iter().position(|&it| is_ready(&layout, &aboard, it));
                let step = belt.remove(ready.expect("some parcel is always ready"));
                aboard[step] = true;
                done.steps.push(load.steps[step]);
            }
            let (faults, _) = check_load(&van, &parcels, &done);
            assert!(faults.iter().all(|fault| fault.rule != Rule::Order), "{seed}: {faults:?}");
        }
    }
}
