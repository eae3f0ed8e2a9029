//! The hard rules and the figures, written plainly. It shares no code with `pack` or `solve`, so
//! that a mistake in a search cannot also hide in its check.

pub mod cartons;
mod collections;
mod fault;
mod figures;
mod freight;
mod layout;
mod pallets;
mod places;
mod practice;
pub mod readiness;
mod road;
mod stacks;
mod steadiness;
#[cfg(test)]
mod tests;
#[cfg(test)]
mod tote_tests;
mod totes;
mod weights;
mod zones;

pub use fault::{Fault, Rule};
pub use figures::{Figures, Misplaced, misplaced};
pub use layout::Layout;
pub use practice::needs_strap;
pub use steadiness::{Unsteady, bays_to_net, unsteady};
pub use weights::{Gauge, Weighed, gauges};

use itertools::Itertools;

use crate::model::{Goal, Load, Parcel, Plan, Van};

/// What the checker found.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    /// The hard rules that are broken. A plan with any is never shown or written.
    pub faults: Vec<Fault>,
    /// Parcels marked "do not stack" that carry only parcels of no known weight. That breaks a hard
    /// rule too, but release 0.1.0 planned it, so such a plan still opens, with a warning.
    pub lapses: Vec<Fault>,
    /// The figures of each load.
    pub loads: Vec<Figures>,
}

impl Report {
    /// All that a new plan may not have.
    pub fn broken_rules(&self) -> impl Iterator<Item = &Fault> {
        self.faults.iter().chain(&self.lapses)
    }

    /// The figures of all loads together.
    pub fn figures(&self) -> Figures {
        self.loads.iter().fold(Figures::default(), |sum, load| sum + *load)
    }
}

pub fn check(plan: &Plan) -> Report {
    let plan = &*plan.closed();
    let mut report = Report { faults: listing_faults(plan), ..Report::default() };
    for (number, load) in plan.loads.iter().enumerate() {
        let (van, parcels) = (plan.van_for(load), &plan.parcels);
        let scene = layout::Scene { van, parcels, load, layout: &Layout::of(plan, number) };
        let numbered = |fault| Fault { load: Some(number), ..fault };
        if let Some(zoning) = &plan.zoning {
            report.faults.extend(zones::faults(&scene, zoning, number).into_iter().map(numbered));
            report.loads.push(zones::figures(&scene, zoning));
            continue;
        }
        report.faults.extend(load_faults(&scene).into_iter().map(numbered));
        report.lapses.extend(stacks::lapses(&scene).into_iter().map(numbered));
        report.loads.push(figures::count(&scene));
    }
    report.faults.extend(collections::faults(plan));
    if plan.goal == Goal::Trucks {
        report.faults.extend(pallets::faults(plan));
    }
    report
}

/// The rules and figures of one load on its own.
pub fn check_load(van: &Van, parcels: &[Parcel], load: &Load) -> (Vec<Fault>, Figures) {
    let scene = layout::Scene { van, parcels, load, layout: &Layout::new(van, load) };
    (load_faults(&scene), figures::count(&scene))
}

fn load_faults(scene: &layout::Scene) -> Vec<Fault> {
    let faults = [places::faults, stacks::faults, totes::faults, weights::faults];
    faults.into_iter().flat_map(|faults| faults(scene)).collect()
}

fn listing_faults(plan: &Plan) -> Vec<Fault> {
    let mut times = vec![0_usize; plan.parcels.len()];
    let loaded = plan.steps().map(|(_, step)| step.parcel);
    for parcel in loaded.chain(plan.left_behind.iter().map(|left| left.parcel)) {
        times[parcel] += 1;
    }
    let miscounted = plan.parcels.iter().zip(times).filter(|&(_, times)| times != 1);
    let unexplained = plan.left_behind.iter().filter(|left| left.reason.text().trim().is_empty());
    let in_totes = || plan.parcels.iter().flat_map(|it| it.holds.iter().flatten());
    let listed = plan.parcels.iter().chain(in_totes()).counts_by(|it| &it.id);
    let doubled = in_totes().map(|it| &it.id).filter(|id| listed[id] > 1).unique();
    miscounted
        .map(|(parcel, times)| format!("{} is listed {times} times, not once", parcel.id))
        .chain(doubled.map(|id| format!("{id} is in a tote, and somewhere else too")))
        .chain(unexplained.map(|left| {
            format!("{} is left behind without a reason", plan.parcels[left.parcel].id)
        }))
        .map(|text| Fault::new(Rule::ListedOnce, text))
        .collect()
}
