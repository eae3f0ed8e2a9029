//! Builds ordered layers into pallets for the fewest trucks, then the fewest pallets, then the
//! fewest mixed ones.
//!
//! The best of many randomised greedy plans ([`construct`]) is improved by ejection, as in route
//! minimisation: one truck or pallet is emptied onto the dock, and ruin and recreate ([`rebuild`])
//! works its layers in. Products that stay on the dock grow dearer, as in guided local search.

mod bounds;
mod builder;
mod construct;
mod fleet;
mod floor;
mod goods;
mod program;
mod rebuild;
mod search;
mod stack;
#[cfg(test)]
mod tests;
mod truck;
mod tuning;
mod write_up;

pub use bounds::{Bound, Bounds};
pub use fleet::Priority;
use rayon::prelude::*;

use super::{Budget, Options, SolveError, Watch, job};
use crate::model::{Layers, Plan, Product, Van};
use fleet::{Dock, Fleet};
use goods::Goods;
use search::{Search, Until};
use tuning::{RESTARTS_UNTIL, TRUCKS_AND_PALLETS_UNTIL, UNMIXED_UNTIL};

/// Layers that cannot go are left behind with their cause. Of `options`, effort and seed count.
pub fn plan(
    van: &Van,
    products: &[Product],
    priority: Priority,
    options: &Options,
    watch: &Watch,
) -> Result<Plan, SolveError> {
    let budget = Budget::new(options.effort, watch);
    let van = &van.fitted_to(van.pallet.map(|base| [base.width, base.length, base.length]));
    let goods = Goods::new(van, products).map_err(SolveError::Impossible)?;
    let order = loadable(&goods);
    let bound = bounds::bounds(&goods, &order.0).whole;
    let fleets: Vec<_> = (0..options.effort.searches())
        .into_par_iter()
        .map(|stream| {
            let random = job::random(options.seed, stream);
            // A start of unmixed pallets can need a truck more, so every other search starts mixed.
            let start = if stream % 2 == 0 { Priority::FewestPallets } else { priority };
            improve(Search::new(&goods, &order, bound, start, random), priority, &budget)
        })
        .collect();
    let best = fleets.into_iter().min_by_key(|it| it.score().rank(priority)).unwrap_or_default();
    super::checked(write_up::write_up(&goods, best), watch)
}

/// Each stretch ends at a share of the budget, or as soon as it reaches its bound.
fn improve(mut search: Search, priority: Priority, budget: &Budget) -> Fleet {
    search.restart(Until(budget, RESTARTS_UNTIL));
    match priority {
        Priority::FewestPallets => {
            for [trucks, pallets] in TRUCKS_AND_PALLETS_UNTIL {
                search.save_trucks(Until(budget, trucks));
                search.save_pallets(Until(budget, pallets));
            }
        }
        Priority::Unmixed => {
            let [trucks, unmixing, pallets] = UNMIXED_UNTIL;
            search.save_trucks(Until(budget, trucks));
            search.priority = priority;
            search.unmix(Until(budget, unmixing));
            search.save_pallets(Until(budget, pallets));
        }
    }
    search.unmix(Until(budget, 1.0));
    search.best
}

pub fn lower_bounds(van: &Van, products: &[Product]) -> Result<Bounds, SolveError> {
    let goods = Goods::new(van, products).map_err(SolveError::Impossible)?;
    Ok(bounds::bounds(&goods, &loadable(&goods).0))
}

fn loadable(goods: &Goods) -> Dock {
    let lots =
        goods.products.iter().zip(0..).map(|(it, product)| Layers { product, count: it.layers });
    Dock(
        lots.filter(|lot| lot.count > 0 && write_up::misfit(goods, lot.product).is_none())
            .collect(),
    )
}
