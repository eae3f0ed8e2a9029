//! Where on a ledge a parcel may stand, and what standing there costs.

use arrayvec::ArrayVec;

use super::partial::Partial;
use super::pass::{Item, Pass};
use super::tuning::LEEWAY;
use crate::geometry::{Cuboid, Mm, Size, X, Y, Z};
use crate::model::body::{ARM_REACH, STRAP_HEIGHT};
use crate::pack::ledges::{Ledge, RUN, Rect, Room, Stance};

/// The price of the item resting on this ledge, or `None` if it may not.
pub fn price_of_resting(pass: &Pass, item: &Item, ledge: &Ledge) -> Option<f32> {
    let (prices, piece) = (&pass.strategy.prices, &item.piece);
    let price = || prices.of_resting(piece.parcel, ledge.parcel(piece.route), ledge.z);
    ledge.may_carry(pass.job.van, piece).then(price)
}

/// The price of the item standing at `place` in a room, or `None` if it may not.
pub fn price_of_standing(
    pass: &Pass,
    state: &Partial,
    item: &Item,
    (index, ledge): (usize, &Ledge),
    stance: &Stance,
    place: &Cuboid,
) -> Option<f32> {
    let (van, strategy, prices) = (pass.job.van, pass.strategy, &pass.strategy.prices);
    let (room, contents) = (&pass.rooms[index], &state.rooms[index]);
    if place.hi[room.fills_along()] < contents.line {
        return None;
    }
    let mut price = item.importance * prices.of_height(stance.size, ledge.z - room.space.lo[Z]);
    if room.bay.is_some() && !state.aisle.lets_out(room, place) {
        price += strategy.walled_in?;
    }
    if !contents.is_steady(room, ledge, &item.piece, place) {
        price += Some(prices.unsteady).filter(|price| price.is_finite())?;
    }
    if room.bay.is_some() {
        let due = if item.due.room == index { item.due.run + LEEWAY } else { room.space.lo[RUN] };
        let ahead = (place.hi[RUN] - due.max(contents.front)).max(0);
        price += strategy.ahead * ahead as f32 / ARM_REACH as f32;
        if let ([Some(before), _], true) = (state.trail_for(item), index == state.last_bay) {
            price += prices.of_step(before, place.twice_centre(RUN) / 2);
        }
    }
    if strategy.lean != [0.0; 2] {
        let place = room.frame.to_van(place);
        let off_middle =
            |axis: usize| place.twice_centre(axis) as f32 / van.cargo[axis] as f32 - 1.0;
        price += item.relative_weight
            * (strategy.lean[X] * off_middle(X) + strategy.lean[Y] * off_middle(Y));
    }
    if stance.slenderness > 0.0 {
        price += prices.of_stance(stance.size, ledge.bearer.parcel.is_some());
        if prices.unpropped > 0.0 && contents.company.leaves_unpropped(room, place) {
            price += prices.unpropped;
        }
        if stance.size[Z] > STRAP_HEIGHT {
            let touch = room.frame.to_van(place).widened(van.slack + 1);
            let is_held = touch.lo[X] < 0
                || touch.hi[X] > van.cargo[X]
                || touch.lo[Y] < 0
                || room.bay.is_none() && van.rack_spaces().any(|rack| rack.meets(&touch));
            price += if is_held { prices.on_edge } else { prices.tall_and_free };
        }
    }
    Some(price)
}

/// The places in one part of a ledge that are worth trying: as deep as it goes, at either end.
#[inline]
pub fn places(
    state: &Partial,
    room: &Room,
    ledge: &Ledge,
    part: &Rect,
    size: Size,
    cover: Size,
) -> ArrayVec<Cuboid, 4> {
    let (face, mut places) = (&ledge.face, ArrayVec::new());
    let Some((depth, [first, last])) = ledge.starts(part, size, cover) else { return places };
    let [least, most] = room.twice_centres.map(|twice_centre| twice_centre - size[RUN]);
    let (first, last) = (first.max((least + 1).div_euclid(2)), last.min(most.div_euclid(2)));
    if first > last {
        return places;
    }
    let mut offer = |run: Mm| {
        let place = Cuboid::at([depth, run.clamp(first, last), ledge.z], size);
        if !places.contains(&place) && !places.is_full() {
            places.push(place);
        }
    };
    offer(face.lo[RUN]);
    let is_shelf = room.bay.is_some() && ledge.bearer.parcel.is_none();
    if !is_shelf || last - first < size[RUN] {
        offer(face.hi[RUN] - size[RUN]);
    }
    if is_shelf {
        let ends = state.aisle.standing.iter().map(|parcel| room.frame.to_room(parcel).hi[RUN]);
        ends.filter(|&end| first < end && end <= last).for_each(offer);
    }
    places
}
