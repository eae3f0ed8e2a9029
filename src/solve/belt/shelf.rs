//! A bay that is being filled in any order, and the rule for where one more parcel goes: wherever
//! it stands well and takes the least room from those that are still to come.

use arrayvec::ArrayVec;

use super::site::{Expected, Mask, Site, Takers};
use super::tuning::{
    GAP_BEHIND, LEAST_GAP, PRICES, SPOILT_BEHIND, SPOILT_BESIDE, SPOILT_IN_FRONT, price_of_room,
};
use crate::geometry::{Cuboid, Mm, Size, Z, base_area};
use crate::model::Step;
use crate::model::body::ARM_REACH;
use crate::pack::Stowage;
use crate::pack::ledges::{
    AtRisk, Contents, DEPTH, Ledge, Obstruction, RUN, Rect, Stance, Usefulness, need,
};

pub struct Shelf<'a> {
    site: &'a Site<'a>,
    contents: Contents,
    coming: Mask,
    /// The room that those to come need, in mm³.
    needed: f32,
    /// How many times its usual price room has.
    thrift: f32,
}

#[derive(Clone, Copy, Debug)]
pub struct Spot {
    ledge: usize,
    stance: usize,
    /// In the room's own axes.
    place: Cuboid,
    /// What is amiss with standing there, less the worth of the parcel's own top.
    price: f32,
    /// The price of the room that it takes from the others.
    loss: f32,
}

impl Spot {
    pub fn cost(&self) -> f32 {
        self.price + self.loss
    }

    /// Whether the two differ by more than a little way along one ledge.
    pub fn differs_from(&self, other: &Self) -> bool {
        (self.ledge, self.stance, self.place.lo[DEPTH])
            != (other.ledge, other.stance, other.place.lo[DEPTH])
            || (self.place.lo[RUN] - other.place.lo[RUN]).abs() > ARM_REACH / 2
    }
}

impl<'a> Shelf<'a> {
    /// With these steps done. All else that the site expects is still to come.
    pub fn new(site: &'a Site<'a>, steps: &[Step]) -> Self {
        let stowage = Stowage::with(site.job.van, site.job.parcels, steps);
        let coming = site.missing_from(steps);
        Self {
            site,
            contents: Contents::of(&stowage, &site.room, &site.measures, |_, _| ()),
            coming: coming.iter().fold(0, |mask, it| mask | it.bit),
            needed: coming.iter().map(|it| need(it.piece.parcel)).sum(),
            thrift: 1.0,
        }
    }

    pub fn with_thrift(self, thrift: f32) -> Self {
        Self { thrift, ..self }
    }

    /// Puts a parcel in, and returns its step.
    pub fn put(&mut self, expected: &Expected, spot: &Spot) -> Step {
        let (Site { room, measures, .. }, piece) = (self.site, &expected.piece);
        let standing = (piece, &piece.stances[spot.stance]);
        self.contents.put(room, measures, standing, spot.ledge, &spot.place);
        self.give_up(expected);
        self.step(expected, spot)
    }

    pub fn step(&self, expected: &Expected, spot: &Spot) -> Step {
        Step { parcel: expected.piece.index, place: self.site.room.frame.to_van(&spot.place) }
    }

    /// No room is kept for this parcel any longer.
    pub fn give_up(&mut self, expected: &Expected) {
        self.coming &= !expected.bit;
        self.needed -= need(expected.piece.parcel);
    }

    pub fn best_spot(&self, expected: &Expected) -> Option<Spot> {
        self.spots::<6>(expected).first().copied()
    }

    /// The most hopeful spots, best first. Counting a spot's loss is the costly part, so a guess
    /// at it chooses those for which it is counted.
    pub fn spots<const MOST: usize>(&self, expected: &Expected) -> ArrayVec<Spot, MOST> {
        let (Site { job, room, measures, .. }, piece) = (self.site, &expected.piece);
        let mut best = ArrayVec::<Spot, MOST>::new();
        if !self.contents.takes_weight(room, piece.parcel) {
            return best;
        }
        let (takers, per_volume) = (self.site.takers(self.coming & !expected.bit), self.scarcity());
        let at_risk = self.contents.company.at_risk(room, job.parcels, piece.parcel);
        let ledges = self.contents.free.ledges.iter().enumerate();
        for (index, ledge) in ledges.filter(|(_, ledge)| ledge.may_carry(job.van, piece)) {
            for (stance, standing) in piece.stances.iter().enumerate() {
                let Some((size, cover)) = ledge.could_take(room, standing) else { continue };
                let price = self.price_of_standing(expected, ledge, standing)
                    - per_volume * self.worth_of_top(expected, ledge, standing, takers);
                for part in &ledge.free {
                    let Some((depth, ends)) = ledge.starts(part, size, cover) else { continue };
                    let used = ledge.usefulness(part, &takers.on(ledge.bearer.parcel), measures);
                    for place in places(expected, ledge, size, depth, ends) {
                        let spot = Spot {
                            ledge: index,
                            stance,
                            place,
                            price: price + self.price_of_company(expected, &at_risk, &place),
                            loss: per_volume * used * self.likely_loss(ledge, part, &place),
                        };
                        let rank = best.partition_point(|it| it.cost() <= spot.cost());
                        if rank < MOST && self.allows(expected, ledge, &place) {
                            best.truncate(MOST - 1);
                            best.insert(rank, spot);
                        }
                    }
                }
            }
        }
        best.iter_mut().for_each(|spot| spot.loss = per_volume * self.loss(&spot.place, takers));
        best.sort_by(|a, b| a.cost().total_cmp(&b.cost()));
        best
    }

    /// The spot at this place in the van, if the parcel could be put there now.
    pub fn spot_at(&self, expected: &Expected, place: &Cuboid) -> Option<Spot> {
        let (Site { job, room, .. }, piece) = (self.site, &expected.piece);
        let stance = piece.stances.iter().position(|stance| stance.size == place.size())?;
        let (place, ledges) = (room.frame.to_room(place), &self.contents.free.ledges);
        let takes_it = |ledge: &Ledge| {
            ledge.z == place.lo[Z] && ledge.free.iter().any(|part| part.holds(&Rect::under(&place)))
        };
        let ledge = ledges.iter().position(takes_it)?;
        let (takers, per_volume) = (self.site.takers(self.coming & !expected.bit), self.scarcity());
        let at_risk = self.contents.company.at_risk(room, job.parcels, piece.parcel);
        let (on, standing) = (&ledges[ledge], &piece.stances[stance]);
        let price = self.price_of_standing(expected, on, standing)
            - per_volume * self.worth_of_top(expected, on, standing, takers)
            + self.price_of_company(expected, &at_risk, &place);
        Some(Spot { ledge, stance, place, price, loss: per_volume * self.loss(&place, takers) })
    }

    /// The price of a cubic millimetre that would have been used.
    fn scarcity(&self) -> f32 {
        let takers = self.site.takers(self.coming);
        let worth = |it: &Ledge| it.worth(&takers.on(it.bearer.parcel), &self.site.measures);
        let free: f32 = self.contents.free.ledges.iter().map(worth).sum();
        self.thrift * price_of_room(self.needed / free.max(1.0))
    }

    /// Whether it stays put there, gets out past the aisle, and walls nothing in.
    fn allows(&self, Expected { piece, .. }: &Expected, ledge: &Ledge, place: &Cuboid) -> bool {
        let Site { job, room, .. } = self.site;
        self.contents.is_steady(room, ledge, piece, place)
            && self.site.is_in_reach(piece.parcel, place)
            && !self.contents.company.is_walled_in_by(room, job.parcels, piece.parcel, place)
            && !job.history.refuses(&Step { parcel: piece.index, place: room.frame.to_van(place) })
    }

    fn price_of_standing(&self, expected: &Expected, ledge: &Ledge, stance: &Stance) -> f32 {
        let lower = ledge.parcel(expected.piece.route);
        PRICES.of_resting(expected.piece.parcel, lower, ledge.z)
            + PRICES.of_stance(stance.size, lower.is_some())
            + PRICES.of_height(stance.size, ledge.z - self.site.room.space.lo[Z])
    }

    /// For what it covers, for lacking a prop, and for lying out of its turn or its zone.
    #[inline]
    fn price_of_company(&self, expected: &Expected, at_risk: &AtRisk, place: &Cuboid) -> f32 {
        let Site { job, room, .. } = self.site;
        let step = Step { parcel: expected.piece.index, place: room.frame.to_van(place) };
        at_risk.dug_by(place) * PRICES.dug
            + f32::from(self.contents.company.leaves_unpropped(room, place)) * PRICES.unpropped
            + f32::from(job.history.moves(job.van, &step)) * PRICES.moved
            + expected.turn.price(place, place.lo[Z] == room.space.lo[Z])
    }

    /// In mm³, as are the losses.
    fn worth_of_top(
        &self,
        expected: &Expected,
        ledge: &Ledge,
        stance: &Stance,
        takers: Takers,
    ) -> f32 {
        if stance.slenderness > 0.0 {
            return 0.0;
        }
        let Site { room, measures, .. } = self.site;
        let size = room.frame.turned(stance.size);
        let (base, height) = (
            [DEPTH, RUN].map(|axis| measures.longest_on(size[axis])),
            ledge.headroom_over(room, size),
        );
        let used = takers.on(Some(expected.piece.index as u32)).usefulness(base, height);
        base_area(size) as f32 * height as f32 * used
    }

    /// The room over its base, and over what it is likely to spoil.
    fn likely_loss(&self, ledge: &Ledge, part: &Rect, place: &Cuboid) -> f32 {
        let (borne, base) = (part.within(&ledge.face), place.base_area() as f32);
        let (spoilt, most) = SPOILT_IN_FRONT;
        let in_front = spoilt * (borne.hi[DEPTH] - place.hi[DEPTH]).clamp(0, most) as f32;
        let behind = SPOILT_BEHIND * (place.lo[DEPTH] - self.site.room.space.lo[DEPTH]) as f32;
        let rest_of_top = ledge.bearer.parcel.map_or(0.0, |_| (borne.area() - base).max(0.0));
        let strips = (in_front + behind) * place.side(RUN) as f32;
        (base + strips + SPOILT_BESIDE * rest_of_top) * ledge.headroom() as f32
    }

    /// All that a parcel at `place` takes from the ledges.
    fn loss(&self, place: &Cuboid, takers: Takers) -> f32 {
        let measures = &self.site.measures;
        let obstruction = Obstruction::standing(place, measures.slack, true);
        let losses = self.contents.free.ledges.iter().filter_map(|ledge| {
            let takers = takers.on(ledge.bearer.parcel);
            let after = ledge.worth_beside(&obstruction, &takers, measures)?;
            Some(ledge.worth(&takers, measures) - after)
        });
        losses.sum()
    }
}

/// Where in a part it is worth trying: at either end, and in its turn if that leaves fair gaps.
#[inline]
fn places(
    expected: &Expected,
    ledge: &Ledge,
    size: Size,
    depth: Mm,
    [first, last]: [Mm; 2],
) -> impl Iterator<Item = Cuboid> {
    let [low, high] =
        [ledge.face.lo[RUN], ledge.face.hi[RUN] - size[RUN]].map(|it| it.clamp(first, last));
    let in_turn = expected.turn.centre - size[RUN] / 2;
    let leaves_gaps = low + LEAST_GAP <= in_turn && in_turn + LEAST_GAP <= high;
    let could_go_deeper = move |run: Mm| {
        let behind = Rect { lo: [depth - GAP_BEHIND, run], hi: [depth, run + size[RUN]] };
        depth > ledge.face.lo[DEPTH] && ledge.free.iter().any(|part| part.holds(&behind))
    };
    [Some(low), (high != low).then_some(high), leaves_gaps.then_some(in_turn)]
        .into_iter()
        .flatten()
        .filter(move |&run| !could_go_deeper(run))
        .map(move |run| Cuboid::at([depth, run, ledge.z], size))
}
