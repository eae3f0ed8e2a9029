//! Joins blocks in pairs. Where few boxes are alike, this is what makes large flat tops.

use itertools::{EitherOrBoth, Itertools};
use rustc_hash::FxHashSet;

use super::block::{Block, offset};
use super::hold::Hold;
use super::stock::Article;
use super::tuning::{LEAST_FILL, TRIES_PER_BLOCK};
use crate::geometry::{AXES, Mm, Size, X, Y, Z, fits, volume};

/// Adds up to `most` joined blocks. Returns the number of pairs that were looked at.
pub fn add_joined(hold: &Hold, articles: &[Article], blocks: &mut Vec<Block>, most: usize) -> u64 {
    let mut seen: FxHashSet<(Size, u64)> = blocks.iter().map(|it| (it.size, it.mark)).collect();
    let axes = if hold.stacks_freely() { &AXES[..] } else { &AXES[..Z] };
    let (full, mut known, mut tries) = (blocks.len() + most, 0, 0);
    while known < blocks.len() && blocks.len() < full {
        let fresh = std::mem::replace(&mut known, blocks.len());
        let mut pairs = Vec::new();
        for &axis in axes {
            let allowed = (most * TRIES_PER_BLOCK).saturating_sub(tries) / axes.len();
            for (first, second) in like_faced(&blocks[..known], axis).take(allowed) {
                tries += 1;
                if first.max(second) >= fresh {
                    let (a, b) = (&blocks[first], &blocks[second]);
                    let size = joined_size(a, b, axis).filter(|&it| fits(it, hold.outline.size()));
                    let fill =
                        size.map_or(0.0, |it| (a.volume + b.volume) as f64 / volume(it) as f64);
                    if fill >= LEAST_FILL {
                        pairs.push(((-fill * 1e6) as i32, first as u32, second as u32, axis as u8));
                    }
                }
            }
        }
        pairs.sort_unstable();
        for (_, first, second, axis) in pairs {
            let (a, b) = (&blocks[first as usize], &blocks[second as usize]);
            let block = join(a, b, axis.into(), articles);
            blocks.extend(block.filter(|it| seen.insert((it.size, it.mark))));
            if blocks.len() == full {
                break;
            }
        }
    }
    tries as u64
}

/// Pairs of one stop whose faces across `axis` are near enough in size, the larger face first.
fn like_faced(blocks: &[Block], axis: usize) -> impl Iterator<Item = (usize, usize)> {
    // Side by side, the heights must be equal. One on another, the widths must be close.
    let (equal, close) = if axis == Z { (None, X) } else { (Some(Z), X + Y - axis) };
    let key = |it: &Block| ((it.turn, equal.map(|axis| it.size[axis])), -it.size[close]);
    let sorted: Vec<_> = blocks.iter().map(key).zip(0..).sorted_unstable().collect();
    let mut at = (0, 0);
    std::iter::from_fn(move || {
        loop {
            let ((class, side), first) = *sorted.get(at.0)?;
            let least = (f64::from(side) * (2.0 * LEAST_FILL - 1.0)) as Mm;
            match sorted.get(at.1) {
                Some(&((other, side), second)) if other == class && side <= least => {
                    at.1 += 1;
                    return Some((first, second));
                }
                _ => at = (at.0 + 1, at.0 + 1),
            }
        }
    })
}

/// The size of `a` with `b` after it along `axis`, if together they have one flat top.
fn joined_size(a: &Block, b: &Block, axis: usize) -> Option<Size> {
    let is_flat = match axis {
        Z => b.size[X] <= a.top.side(X) && b.size[Y] <= a.top.side(Y),
        _ => a.top.hi[axis] == a.size[axis],
    };
    let mut size = AXES.map(|it| a.size[it].max(b.size[it]));
    size[axis] = a.size[axis] + b.size[axis];
    is_flat.then_some(size)
}

fn join(a: &Block, b: &Block, axis: usize, articles: &[Article]) -> Option<Block> {
    let lingers = |block: &Block| block.covered_from > block.turn;
    let size = joined_size(a, b, axis).filter(|_| !lingers(a) && !lingers(b))?;
    let needs = (a.needs.iter().merge_join_by(&b.needs, |a, b| a.0.cmp(&b.0)))
        .map(|need| match need {
            EitherOrBoth::Both(a, b) => (a.0, a.1 + b.1),
            EitherOrBoth::Left(only) | EitherOrBoth::Right(only) => *only,
        })
        .map(|need| (need.1 <= articles[need.0 as usize].count()).then_some(need))
        .collect::<Option<_>>()?;
    let mut corner = [0; 3];
    corner[axis] = a.size[axis];
    let mut top = offset(b.top, corner).spanning(Z, 0, size[Z]);
    if axis != Z {
        let across = X + Y - axis;
        (top.lo[axis], top.hi[across]) = (0, top.hi[across].min(a.top.hi[across]));
    }
    Some(Block {
        size,
        top,
        volume: a.volume + b.volume,
        value: a.value + b.value,
        weight: a.weight + b.weight,
        boxes: a.boxes + b.boxes,
        turn: a.turn,
        covered_from: a.covered_from,
        mark: a.mark.wrapping_add(b.mark),
        pressure: a.pressure.max(b.pressure),
        bears: a.bears.min(b.bears),
        batches: a
            .batches
            .iter()
            .copied()
            .chain(b.batches.iter().map(|it| it.moved(corner)))
            .collect(),
        needs,
    })
}
