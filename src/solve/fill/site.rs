//! One space that is about to be filled: where a block would go in it, and how well it would do.
//!
//! The score is the VCS of Araya, Guerrero and Nunez: a block's worth, times a power of the share
//! of its surface that is covered, times the share of the space that stays usable.

use std::cell::OnceCell;

use super::access::Access;
use super::block::Block;
use super::neighbours::Neighbours;
use super::packing::{Packing, Placed};
use super::stacking::Footing;
use super::worth::Rating;
use crate::geometry::{AXES, Cuboid, Size, X, Y, Z, base_area};

pub struct Site<'a, 'b> {
    packing: &'b Packing<'a>,
    space: Cuboid,
    /// Whether blocks go to the high side, along `X` and `Y`.
    sides: [bool; 2],
    neighbours: Neighbours,
    footing: Option<Footing<'a>>,
    access: OnceCell<Access<'b>>,
    /// The largest base that the tops here could support.
    largest_base: i64,
}

impl<'a, 'b> Site<'a, 'b> {
    pub fn new(packing: &'b Packing<'a>, space: Cuboid) -> Self {
        let hold = &packing.catalogue.hold;
        let footing = packing.minds_footing().then(|| Footing::under(packing, &space));
        Self {
            packing,
            space,
            sides: packing.style.sides(&hold.outline, &space),
            neighbours: Neighbours::of(packing, &space),
            largest_base: footing.as_ref().map_or(i64::MAX, |it| it.largest_base(&space)),
            footing,
            access: OnceCell::new(),
        }
    }

    /// The block's place and score, if it may go here and scores more than `to_beat`.
    #[inline]
    pub fn offer(&self, index: usize, to_beat: f32, work: &mut u64) -> Option<(f32, Placed)> {
        let catalogue = self.packing.catalogue;
        let Rating { size, worth, .. } = catalogue.ratings[index];
        let most = worth * self.usable_share(size);
        *work += 6;
        if most <= to_beat || base_area(size) > self.largest_base {
            return None;
        }
        let mut offer_at = |place: Cuboid| {
            *work += 10 + self.neighbours.work();
            let covered = self.neighbours.covered_share(&place);
            let score = most * covered * covered.sqrt() * self.stacking_share(index, &place);
            if score <= to_beat {
                return Err(false);
            }
            let Block { turn, covered_from, .. } = catalogue.blocks[index];
            let placed = Placed { place, block: index as u32, turn, covered_from };
            if self.allows(&placed, work) { Ok((score, placed)) } else { Err(true) }
        };
        let cornered = self.in_corner(&self.space, size);
        match (offer_at(cornered), &self.footing) {
            (Err(true), Some(footing)) => {
                let on_tops = footing.tops().map(|top| self.in_corner(top, size));
                on_tops.filter(|&place| place != cornered).find_map(|place| offer_at(place).ok())
            }
            (offer, _) => offer.ok(),
        }
    }

    /// A block of this size in the corner of `area`, moved as little as it takes to lie in the space.
    #[inline]
    fn in_corner(&self, area: &Cuboid, size: Size) -> Cuboid {
        let mut lo = self.space.lo;
        for axis in [X, Y] {
            let wanted = if self.sides[axis] { area.hi[axis] - size[axis] } else { area.lo[axis] };
            lo[axis] = wanted.min(self.space.hi[axis] - size[axis]).max(self.space.lo[axis]);
        }
        Cuboid { lo, hi: [lo[X] + size[X], lo[Y] + size[Y], lo[Z] + size[Z]] }
    }

    /// The share of the space that the block and rows of boxes after it could still fill.
    #[inline]
    fn usable_share(&self, size: Size) -> f32 {
        let (mut usable, mut whole) = (1.0, 1.0);
        for axis in AXES {
            let left = self.space.side(axis) - size[axis];
            let fillable = self.packing.catalogue.fillable[axis].get(left as usize);
            usable *= fillable.map_or(0.0, |rest| rest + size[axis] as f32);
            whole *= self.space.side(axis) as f32;
        }
        usable / whole
    }

    /// Less than 1 if the block is too weak for what could come over it, heavy and high up, or
    /// light and low down.
    #[inline]
    fn stacking_share(&self, index: usize, place: &Cuboid) -> f32 {
        let catalogue = self.packing.catalogue;
        let Rating { heaviness, needs_the_floor, .. } = catalogue.ratings[index];
        let mut share = (1.0 + heaviness * catalogue.hold.lowness(place)) / (1.0 + heaviness.abs());
        // What has to stand on the floor loses as much room over it anywhere else.
        let could_do_better = catalogue.hold.has_bearing_limits && !needs_the_floor;
        if let Some(footing) = self.footing.as_ref().filter(|_| could_do_better) {
            let block = &catalogue.blocks[index];
            let bears = block.bears.min(footing.spare(place) - block.pressure).max(0.0);
            let headroom = f64::from(self.space.hi[Z] - place.hi[Z]);
            let lost = (headroom - bears / catalogue.pressure_per_mm).max(0.0);
            let kept = 1.0 - lost as f32 / self.space.side(Z) as f32;
            share *= kept * kept;
        }
        share
    }

    fn allows(&self, placed: &Placed, work: &mut u64) -> bool {
        let (packing, catalogue) = (self.packing, self.packing.catalogue);
        let (van, block) = (catalogue.hold.van, &catalogue.blocks[placed.block as usize]);
        let batches = || block.batches.iter().map(|batch| batch.moved(placed.place.lo));
        let is_within_reach = (van.lift.is_none() && !catalogue.hold.has_bans)
            || batches().all(|it| {
                it.place.hi[Z] - it.cell[Z]
                    <= van.highest_base(catalogue.articles[it.article].sample)
            });
        is_within_reach
            && van.payload.is_none_or(|max| packing.weight + block.weight <= max)
            && self.footing.as_ref().is_none_or(|footing| {
                *work += 60;
                batches().all(|batch| footing.carries(&batch))
            })
            && (self.access.get_or_init(|| Access::to(packing, &self.space, work)))
                .admits(placed, work)
    }
}
