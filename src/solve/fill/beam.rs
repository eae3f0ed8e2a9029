//! Beam search over blocks. Each move is judged by completing the load greedily after it.

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::catalogue::Catalogue;
use super::greedy::Outcome;
use super::packing::{Move, Packing, Placed};
use super::style::Style;
use super::tuning::{
    FIRST_LOOK, LAST_GROWTH, RACE_FROM, WIDEST, WIDEST_WHEN_AWKWARD, WIDEST_WHEN_WHOLE,
};
use crate::solve::{Budget, speed};

pub struct Search<'a> {
    catalogue: &'a Catalogue<'a>,
    budget: Budget<'a>,
    work: u64,
    pub best: Outcome,
    pub placed: Vec<Placed>,
}

/// What one beam came to.
struct Run {
    promise: f64,
    /// Whether it had to leave any move untried.
    was_narrow: bool,
}

struct Node<'a> {
    packing: Packing<'a>,
    outcome: Outcome,
}

impl<'a> Search<'a> {
    /// Runs ever wider beams while the budget lasts, dropping the styles that do worst.
    pub fn run(catalogue: &'a Catalogue, budget: Budget<'a>) -> Self {
        let (best, placed) = Default::default();
        let mut search = Self { catalogue, budget, work: catalogue.work, best, placed };
        let mut styles: Vec<(Style, f64)> =
            Style::all(catalogue).into_iter().map(|it| (it, 0.0)).collect();
        let mut width = 1;
        while !styles.is_empty() {
            let (before, tried) = (search.used(), styles.len());
            styles.retain_mut(|(style, record)| {
                let may_end = width > 1 || search.work > FIRST_LOOK && search.best.blocks > 0;
                if may_end && search.is_over(width) {
                    return false;
                }
                let run = search.beam(style, width);
                *record = *record / 2.0 + run.promise;
                run.was_narrow && width < WIDEST
            });
            if search.used() > RACE_FROM {
                styles.sort_by(|a, b| b.1.total_cmp(&a.1));
                styles.truncate(styles.len().div_ceil(2));
            }
            let cost = (search.used() - before) * styles.len() as f64 / tried as f64;
            width = next_width(width, cost, 1.0 - search.used());
        }
        search
    }

    /// The share of the budget that is used.
    fn used(&self) -> f64 {
        self.budget.used(self.work, speed::BLOCKS)
    }

    fn is_over(&self, width: usize) -> bool {
        let is_settled = match self.best.is_complete {
            true if self.best.is_awkward => width > WIDEST_WHEN_AWKWARD,
            true => width > WIDEST_WHEN_WHOLE || !self.catalogue.minds_stability,
            false => self.best.value >= self.catalogue.most_value,
        };
        is_settled || self.used() >= 1.0
    }

    fn beam(&mut self, style: &Style, width: usize) -> Run {
        let packing = Packing::new(self.catalogue, style);
        let outcome = self.record(packing.clone());
        let mut run = Run { promise: outcome.promise, was_narrow: width == 1 };
        let mut nodes = vec![Node { packing, outcome }];
        while width > 1 && !nodes.is_empty() && !self.is_over(width) {
            let count = width * width / nodes.len();
            let mut children = self.children(&mut nodes, count, &mut run);
            children.sort_by(|a, b| b.2.promise.total_cmp(&a.2.promise));
            let child = |&(parent, chosen, outcome): &(usize, Move, Outcome)| {
                let mut packing = nodes[parent].packing.clone();
                packing.make(chosen);
                Node { packing, outcome }
            };
            let richest = children.iter().rev().max_by(|a, b| a.2.merit().total_cmp(&b.2.merit()));
            if let Some(richest) = richest.filter(|it| it.2.merit() > self.best.merit()) {
                self.record(child(richest).packing);
            }
            run.promise = children.first().map_or(run.promise, |it| it.2.promise.max(run.promise));
            run.was_narrow |= children.len() > width;
            // Children that end with the same boxes are likely to be the same load over again.
            let mut seen = FxHashSet::default();
            let (fresh, repeats): (Vec<_>, Vec<_>) =
                children.iter().partition(|it| seen.insert(it.2.mark));
            nodes = fresh.into_iter().chain(repeats).take(width).map(child).collect();
        }
        run
    }

    /// Each node's best moves, with the node's index and where the move leads.
    fn children(
        &mut self,
        nodes: &mut [Node],
        count: usize,
        run: &mut Run,
    ) -> Vec<(usize, Move, Outcome)> {
        let moves: Vec<Vec<Move>> = (nodes.par_iter_mut())
            .map(|node| {
                node.packing.work = 0;
                node.packing.moves(count)
            })
            .collect();
        self.work += nodes.iter_mut().map(|it| std::mem::take(&mut it.packing.work)).sum::<u64>();
        run.was_narrow |= moves.iter().any(|moves| moves.len() >= count);
        let tries: Vec<(usize, usize)> = (moves.iter().enumerate())
            .flat_map(|(parent, moves)| (0..moves.len()).map(move |rank| (parent, rank)))
            .collect();
        let to_beat = nodes.iter().map(|node| node.outcome.promise).fold(f64::INFINITY, f64::min);
        let try_move = |&(parent, rank): &(usize, usize)| {
            let (node, chosen) = (&nodes[parent], moves[parent][rank]);
            if rank == 0 {
                return Some(((parent, chosen, node.outcome), 0));
            }
            (!self.budget.is_interrupted()).then(|| {
                let mut packing = node.packing.clone();
                packing.make(chosen);
                ((parent, chosen, packing.complete(to_beat)), 500 + packing.work)
            })
        };
        let (children, work): (Vec<_>, Vec<u64>) = tries.par_iter().filter_map(try_move).unzip();
        self.work += work.iter().sum::<u64>();
        children
    }

    /// Completes the packing, and keeps it if it is the best so far.
    fn record(&mut self, mut packing: Packing) -> Outcome {
        let outcome = packing.complete(f64::NEG_INFINITY);
        debug_assert!(packing.agrees_with_a_rebuild());
        self.work += packing.work;
        if outcome.merit() > self.best.merit() {
            packing.placed.truncate(outcome.blocks);
            (self.best, self.placed) = (outcome, packing.placed);
        }
        outcome
    }
}

/// A beam costs about the square of its width. Widths double until only one more beam is
/// affordable, and that one takes all that is `left`.
fn next_width(width: usize, cost: f64, left: f64) -> usize {
    let affordable = (left / cost.max(1e-9)).sqrt();
    let growth = if width < 4 || affordable > LAST_GROWTH { 2.0 } else { affordable };
    let next = ((width as f64 * growth) as usize).clamp(2, WIDEST);
    next + usize::from(next == width)
}
