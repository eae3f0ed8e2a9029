//! A load that breaks no rule, with how good it is for delivery.

use super::prices::Prices;
use super::{Job, mend};
use crate::check::{Fault, Figures, Rule, check_load};
use crate::geometry::Z;
use crate::model::body::awkwardness;
use crate::model::{Bay, Load, Step};
use crate::pack::{Stowage, Weights, has_steady_bay, order_steps};

// What a plan costs besides its [`Prices`], in the same unit.

/// Any plan that loads everything beats any that does not.
const INCOMPLETE: f64 = 1e9;
/// An unsteady parcel that no shelf takes in any other way. A strap is better than a full aisle.
const AWKWARD: f64 = 5.0;
/// A parcel on a shelf that takes stooping or stretching.
const AWKWARD_SHELF: f32 = 0.01;

#[derive(Clone, Debug)]
pub struct Draft {
    /// The steps that were aboard come first.
    pub load: Load,
    /// The parcels to load that it leaves behind, largest first.
    pub missing: Vec<usize>,
    pub figures: Figures,
    pub cost: f64,
    /// The part of the cost that a tidy plan has too: digging, searching, and parcels on edge or high up.
    pub discomfort: f64,
    /// The part that any plan in as many bays has: a hop from each to the next, and awkward parcels.
    pub inevitable: f64,
    /// Whether parcels had to be moved afterwards to meet the axle and balance limits.
    pub was_shifted: bool,
}

impl Draft {
    /// `None` if the steps, which include those aboard, break an axle or balance limit or have no
    /// loading order. Only a whole load decides those. A search must keep every other rule itself.
    pub fn of(job: &Job, steps: &[Step]) -> Option<Self> {
        let (draft, faults) = Self::checked(job, steps)?;
        debug_assert!(
            faults.iter().all(|it| matches!(it.rule, Rule::WeightLimit | Rule::Balance))
                && (faults.is_empty()
                    || Weights::of(job.parcels, &draft.load.steps).excess(job.van) > 0.0),
            "a search offered what it may not: {faults:?}"
        );
        faults.is_empty().then_some(draft)
    }

    /// The same for steps that were chosen without some rules in mind: `None` if they break any.
    pub fn if_valid(job: &Job, steps: &[Step]) -> Option<Self> {
        Self::checked(job, steps).and_then(|(draft, faults)| faults.is_empty().then_some(draft))
    }

    fn checked(job: &Job, steps: &[Step]) -> Option<(Self, Vec<Fault>)> {
        let (van, parcels, aboard) = (job.van, job.parcels, &job.history.aboard);
        let mut is_in = vec![false; parcels.len()];
        let mut aboard_first: Vec<Step> = aboard.iter().chain(steps).copied().collect();
        aboard_first.retain(|step| !std::mem::replace(&mut is_in[step.parcel], true));
        mend::tally(job, mend::work_of_checking(aboard_first.len()));
        let load = order_steps(van, parcels, &aboard_first, aboard.len()).ok()?;
        let (faults, figures) = check_load(van, parcels, &load);
        let mut missing: Vec<usize> =
            job.to_load.iter().copied().filter(|&it| !is_in[it]).collect();
        missing.sort_by_key(|&index| -parcels[index].volume());
        let count =
            |holds: &dyn Fn(&Step) -> bool| load.steps.iter().filter(|it| holds(it)).count();
        let unsteady = figures.topples + figures.pinched;
        let is_awkward = |step: &Step| {
            van.bay_of(&step.place).is_some() && !has_steady_bay(van, &parcels[step.parcel])
        };
        let awkward = if unsteady > 0 { count(&is_awkward).min(unsteady) } else { 0 };
        let prices = Prices::OF_A_PLAN;
        let places = load.steps.iter().map(|step| f64::from(discomfort(job, step)));
        // Small gains on the road would hold back a search that still has parcels to get in.
        let is_whole = missing.is_empty() && figures.misplaced == 0;
        let on_the_road = if is_whole { prices.of_the_road(&figures) } else { 0.0 };
        let discomfort = on_the_road + places.sum::<f64>();
        let cost = missing.len().min(1) as f64 * INCOMPLETE
            + missing.len() as f64 * f64::from(prices.left_behind)
            + prices.of_untidiness(&figures)
            + awkward as f64 * (AWKWARD - f64::from(prices.unsteady))
            + count(&|step| job.history.moves(van, step)) as f64 * f64::from(prices.moved)
            + discomfort;
        let is_used = |bay: &Bay| load.steps.iter().any(|step| bay.space.holds(&step.place));
        let least_hops = van.bays().filter(is_used).skip(1).count();
        let inevitable = least_hops as f64 * f64::from(prices.hop) + awkward as f64 * AWKWARD;
        let was_shifted = false;
        Some((Self { load, missing, figures, cost, discomfort, inevitable, was_shifted }, faults))
    }

    /// Nothing more than what is aboard. It may break an axle or balance limit if that does.
    pub fn bare(job: &Job) -> Self {
        Self {
            load: Load::new(job.history.aboard.clone()),
            missing: job.to_load.clone(),
            figures: Figures::default(),
            cost: f64::MAX,
            discomfort: 0.0,
            inevitable: 0.0,
            was_shifted: true,
        }
    }

    pub fn stowage<'a>(&self, job: &Job<'a>) -> Stowage<'a> {
        Stowage::with(job.van, job.parcels, &self.load.steps)
    }

    /// Whether it leaves or misplaces anything.
    pub fn is_troubled(&self) -> bool {
        !self.missing.is_empty() || self.figures.misplaced > 0 || self.cost == f64::MAX
    }

    /// Whether the driver finds every stop in one bay, bay after bay, with no figure amiss.
    pub fn is_tidy(&self) -> bool {
        self.cost - self.discomfort < self.inevitable + f64::from(Prices::OF_A_PLAN.hop) / 2.0
    }

    /// Whether it is tidy, and all lies flat on an easy shelf.
    pub fn is_perfect(&self) -> bool {
        self.is_tidy() && self.discomfort == 0.0
    }

    /// Whether it may replace a plan that the loader has begun: it leaves, misplaces and unsettles
    /// no more parcels. All else is a matter of price.
    pub fn is_no_worse_than(&self, old: &Self) -> bool {
        self.missing.len() <= old.missing.len() && is_no_worse(&self.figures, &old.figures)
    }

    /// The better of the two, and `self` if they are equal.
    pub fn or_better(self, other: Self) -> Self {
        if other.cost < self.cost { other } else { self }
    }
}

pub fn is_no_worse(new: &Figures, old: &Figures) -> bool {
    let unsteady = |figures: &Figures| figures.topples + figures.pinched + figures.tippy;
    new.misplaced <= old.misplaced && unsteady(new) <= unsteady(old)
}

/// What it costs that the parcel does not lie as flat as it could, on an easy shelf.
fn discomfort(job: &Job, Step { parcel, place }: &Step) -> f32 {
    let (prices, size, bay) = (Prices::OF_A_PLAN, place.size(), job.van.bay_of(place));
    let poses = job.parcels[*parcel].poses(job.van.turn);
    let flat = poses.iter().map(|pose| pose.size).min_by_key(|size| size[Z]).unwrap_or(size);
    let above_shelf = bay.map_or(0, |bay| place.lo[Z] - bay.space.lo[Z]);
    let on_edge = if flat[Z] < size[Z] { prices.of_stance(size, above_shelf > 0) } else { 0.0 };
    let Some(Bay { space, .. }) = bay else { return on_edge };
    let raised = prices.of_height(size, above_shelf) - prices.of_height(flat, 0);
    on_edge + raised + f32::from(awkwardness(space.lo[Z]) > 0) * AWKWARD_SHELF
}
