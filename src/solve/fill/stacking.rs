//! Whether a block may stand on what is under it: support, bans and bearing limits.
//!
//! Bearing is kept as one pressure for each batch: the least that anything under its top has to
//! spare. That errs on the safe side, for `max_load` as well as for strengths.

use itertools::iproduct;
use smallvec::SmallVec;

use super::block::Batch;
use super::catalogue::Catalogue;
use super::packing::Packing;
use super::stock::would_crush;
use super::tally::Tally;
use crate::geometry::{Cuboid, Mm, X, Y, Z};
use crate::model::SupportRule;
use crate::model::body::LOADING_REACH;
use crate::pack::is_supported;

/// What lies under and over one space or place.
pub struct Footing<'a> {
    catalogue: &'a Catalogue<'a>,
    z: Mm,
    /// The batches whose top is at the base.
    touching: SmallVec<[Batch; 8]>,
    /// The floor and the obstacles whose top is at the base.
    fixed: SmallVec<[Cuboid; 2]>,
    /// The batches that take pressure from here, and how much.
    pressed: SmallVec<[(Cuboid, f64); 8]>,
    /// The batches overhead, if they could come to weigh on a block here.
    overhead: SmallVec<[Cuboid; 4]>,
    checks_support: bool,
}

impl<'a> Footing<'a> {
    pub fn under(packing: &Packing<'a>, space: &Cuboid) -> Self {
        let (catalogue, z, partial_support) =
            (packing.catalogue, space.lo[Z], packing.style.partial_support);
        let (hold, van) = (&catalogue.hold, catalogue.hold.van);
        let obstacles = van.obstacles.iter().map(|it| it.space);
        let fixed = obstacles.chain([van.space().spanning(Z, -1, 0)]);
        let mut footing = Self {
            catalogue,
            z,
            touching: SmallVec::new(),
            fixed: fixed.filter(|it| it.hi[Z] == z && it.meets_from_above(space)).collect(),
            pressed: SmallVec::new(),
            overhead: SmallVec::new(),
            checks_support: partial_support || !hold.any_top_supports(),
        };
        for batch in packing.batches.iter().filter(|it| it.place.meets_from_above(space)) {
            let top = batch.place.hi[Z];
            if top == z {
                footing.touching.push(*batch);
            }
            // Pressure goes straight down, even across a gap.
            let has_gaps = partial_support || !hold.obstacles.is_empty() || van.slack > 0;
            if hold.has_bearing_limits && (top == z || top < z && has_gaps) {
                footing.pressed.push((batch.place, batch.bears));
            }
            if top > z && (hold.has_bearing_limits || hold.has_bans) {
                footing.overhead.push(batch.place);
            }
        }
        footing
    }

    /// The tops that a block could stand on.
    pub fn tops(&self) -> impl Iterator<Item = &Cuboid> + Clone {
        self.touching.iter().map(|batch| &batch.place).chain(&self.fixed)
    }

    /// A bound on the base area that the tops in `space` can support.
    pub fn largest_base(&self, space: &Cuboid) -> i64 {
        let van = self.catalogue.hold.van;
        let share = match van.support.rule {
            _ if !self.checks_support || van.slack > 0 => return i64::MAX,
            SupportRule::Area => van.support.share,
            SupportRule::Single => van.support.share * van.support.share,
            _ => return i64::MAX,
        };
        let area: i64 = self.tops().map(|top| top.shared_area(space)).sum();
        ((area + 1) as f64 / share) as i64
    }

    /// The least pressure that anything under `place` has to spare.
    #[inline]
    pub fn spare(&self, place: &Cuboid) -> f64 {
        let pressed = self.pressed.iter().filter(|it| it.0.meets_from_above(place));
        pressed.fold(f64::INFINITY, |least, it| least.min(it.1))
    }

    pub fn carries(&self, batch: &Batch) -> bool {
        if batch.place.lo[Z] > self.z {
            return true;
        }
        let (van, articles) = (self.catalogue.hold.van, &self.catalogue.articles);
        let upper = articles[batch.article].sample;
        let is_banned = |lower: &Batch| {
            let sample = articles[lower.article].sample;
            lower.place.meets_from_above(&batch.place)
                && (!van.may_rest(upper, sample) || would_crush(upper, sample))
        };
        let breaks_ban = self.catalogue.hold.has_bans
            && (self.touching.iter().any(is_banned) || self.tally(batch).is_none());
        !breaks_ban
            && !self.touching.iter().any(|lower| self.is_beyond_reach(batch, lower))
            && !self.overhead.iter().any(|it| it.meets_from_above(&batch.place))
            && self.spare_under(batch).is_some_and(|spare| batch.pressure <= spare * (1.0 + 1e-9))
    }

    /// The batch as it stands here, bearing no more than what is under it allows.
    pub fn laid(&self, mut batch: Batch) -> Batch {
        if self.catalogue.hold.has_bans {
            batch.tally = self.tally(&batch).unwrap_or_default();
        }
        if !self.catalogue.hold.has_bearing_limits {
            return batch;
        }
        let spare = self.spare_under(&batch).unwrap_or(0.0) - batch.pressure;
        Batch { bears: batch.bears.min(spare.max(0.0)), ..batch }
    }

    /// Whether some box would go on the far end of one that is longer than the loader can reach over.
    fn is_beyond_reach(&self, batch: &Batch, lower: &Batch) -> bool {
        let length = lower.cell[Y];
        if length <= LOADING_REACH
            || !self.catalogue.hold.minds_reach()
            || !lower.place.meets_from_above(&batch.place)
        {
            return false;
        }
        let ends = (1..=batch.counts()[Y]).map(|row| batch.place.lo[Y] + row * batch.cell[Y]);
        let mut on_it = ends.filter(|&end| lower.place.lo[Y] < end && end < lower.place.hi[Y]);
        on_it.any(|end| (lower.place.hi[Y] - end) % length > LOADING_REACH)
    }

    /// What the stack holds up to the batch's top, unless that is more than its `max_stack`.
    fn tally(&self, batch: &Batch) -> Option<Tally> {
        let under = self.touching.iter().filter(|lower| lower.place.meets_from_above(&batch.place));
        let tally = under.fold(Tally::default(), |tally, lower| tally.with(lower.tally));
        tally.raised(self.catalogue.articles[batch.article].quota, batch.counts()[Z])
    }

    /// The pressure that the batch may put on its base, or `None` if a box lacks support.
    fn spare_under(&self, batch: &Batch) -> Option<f64> {
        let hold = &self.catalogue.hold;
        let spare = self.spare(&batch.place);
        let is_on_floor = self.z == 0 && hold.space.holds(&batch.place);
        if !self.checks_support || is_on_floor {
            return Some(spare);
        }
        let (counts, mut least_contact) = (batch.counts(), 1.0_f64);
        let mut under = SmallVec::new();
        for (x, y) in iproduct!(0..counts[X], 0..counts[Y]) {
            let place = batch.box_at([x, y, 0], hold.van.slack);
            self.gather(&place, &mut under);
            if !is_supported(hold.van.support, &place, &under) {
                return None;
            }
            // A box that stands on part of its base puts all its weight on that part.
            if hold.has_max_loads && !under.is_empty() {
                let contact: i64 = under.iter().map(|it| it.shared_area(&place)).sum();
                least_contact = least_contact.min(contact as f64 / place.base_area() as f64);
            }
        }
        Some(spare * least_contact)
    }

    /// The tops under one box. Boxes count singly only where the rules can tell.
    #[inline]
    fn gather(&self, place: &Cuboid, under: &mut SmallVec<[Cuboid; 8]>) {
        let van = self.catalogue.hold.van;
        under.clear();
        under.extend(self.fixed.iter().filter(|it| it.meets_from_above(place)).copied());
        for lower in self.touching.iter().filter(|it| it.place.meets_from_above(place)) {
            if van.slack == 0 && van.support.rule != SupportRule::Single {
                under.push(lower.place);
                continue;
            }
            let [xs, ys] = [X, Y].map(|axis| {
                let (start, side) = (lower.place.lo[axis], lower.cell[axis]);
                let end = place.hi[axis].min(lower.place.hi[axis]);
                (place.lo[axis] - start).max(0) / side..=(end - 1 - start) / side
            });
            let boxes = iproduct!(xs, ys).map(|(x, y)| lower.box_at([x, y, 0], van.slack));
            under.extend(boxes.filter(|it| it.meets_from_above(place)));
        }
    }
}
