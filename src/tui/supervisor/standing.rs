//! How one route stands, as the board tells it.

use itertools::Itertools;

use crate::check::check;
use crate::draw::summary;
use crate::draw::text::count;
use crate::geometry::Weight;
use crate::model::Goal;
use crate::store::Loading;

pub struct Standing {
    pub loading: Loading,
    pub misplaced: usize,
}

impl Standing {
    /// Checks the plan only if none of `known` has it already.
    pub fn new(loading: Loading, known: &[Self]) -> Self {
        let same_plan = known.iter().find(|it| it.loading.revision == loading.revision);
        let misplaced =
            same_plan.map_or_else(|| check(&loading.plan).figures().misplaced, |it| it.misplaced);
        Self { loading, misplaced }
    }

    pub fn is_closed(&self) -> bool {
        self.loading.closed_at.is_some()
    }

    pub fn fill(&self) -> f64 {
        summary::mean_fill(&self.loading.plan)
    }

    pub fn weight(&self) -> Weight {
        let plan = &self.loading.plan;
        plan.loads.iter().map(|load| load.weight(&plan.parcels)).sum()
    }

    pub fn state(&self) -> &'static str {
        match () {
            () if self.loading.handed_out_at.is_some() => "away",
            () if self.is_closed() => "closed",
            () if !self.loading.to_unload.is_empty() => "unload",
            () if self.loading.ticks.is_empty() => "waiting",
            () if self.loading.is_finished() => "loaded",
            () => "loading",
        }
    }

    /// What the supervisor may have to act on, in words. `None` if all is well.
    pub fn problems(&self) -> Option<String> {
        let Loading { plan, ticks, to_unload, .. } = &self.loading;
        let unloaded = self.loading.step_count().saturating_sub(ticks.len());
        let all = [
            (if plan.goal == Goal::Fill { 0 } else { plan.left_behind.len() }, "left behind"),
            (if self.is_closed() { unloaded } else { 0 }, "not loaded"),
            (to_unload.len(), "to unload"),
            (self.misplaced, "hard to reach"),
        ];
        let found = all.iter().filter(|(number, _)| *number > 0);
        let found = found.map(|(number, what)| format!("{} {what}", count(*number, "parcel")));
        Some(found.format(", ").to_string()).filter(|words| !words.is_empty())
    }

    /// Open before closed, problems first, and then by route with 9 before 10.
    pub fn rank(&self) -> impl Ord + use<> {
        let route = &self.loading.route;
        let stem = route.trim_end_matches(|it: char| it.is_ascii_digit());
        let number = route[stem.len()..].parse::<u64>().ok();
        (self.is_closed(), self.problems().is_none(), stem.to_lowercase(), number)
    }
}
