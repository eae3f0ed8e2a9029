//! The worth of the room that a state has left, in parcels of mean size.

use std::sync::Arc;

use super::aisle::Aisle;
use super::outlook::{Outlook, Outlooks};
use super::partial::{Partial, Placing};
use super::pass::{Item, Pass};
use crate::geometry::{Mm, Size, base_area};
use crate::pack::ledges::{Contents, DEPTH, Ledge, Obstruction, RUN, Rect, Usefulness};

/// Appraises one state after another, at one level of the beam.
pub struct Appraisal<'a> {
    pass: &'a Pass<'a>,
    rooms: Vec<Appraised<'a>>,
    pub work: u64,
}

struct Appraised<'a> {
    /// What the worths are of. States share most rooms, so most need no second look.
    contents: Option<&'a Arc<Contents>>,
    outlook: &'a Outlook,
    ledges: Vec<f32>,
    total: f32,
    /// The worth of a cubic millimetre that will be used.
    per_volume: f32,
    /// The extra worth of a millimetre that the front has not reached: it is all still in reach.
    per_length: f32,
}

impl<'a> Appraisal<'a> {
    pub fn new(pass: &'a Pass<'a>, outlooks: &'a Outlooks) -> Self {
        let strategy = pass.strategy;
        let rooms = pass.rooms.iter().map(|room| {
            let is_aisle = room.bay.is_none() && pass.floor() > 0;
            let per_volume = if is_aisle { strategy.aisle_worth } else { 1.0 } / pass.unit;
            let cross_section =
                room.space.volume() as f32 / room.space.side(room.fills_along()).max(1) as f32;
            let premium = strategy.untouched_worth[usize::from(room.bay.is_none())];
            let per_length = premium * cross_section * per_volume;
            Appraised {
                contents: None,
                outlook: outlooks.of(room),
                ledges: Vec::new(),
                total: 0.0,
                per_volume,
                per_length,
            }
        });
        Self { pass, rooms: rooms.collect(), work: 0 }
    }

    /// Makes `state` the one that the other methods speak of.
    pub fn look_at(&mut self, state: &'a Partial) {
        for index in state.current..self.rooms.len() {
            let (room, it, contents) =
                (&self.pass.rooms[index], &mut self.rooms[index], &state.rooms[index]);
            if it.contents.replace(contents).is_some_and(|seen| Arc::ptr_eq(seen, contents)) {
                continue;
            }
            let worth =
                |ledge: &Ledge| ledge.worth(it.outlook, &self.pass.measures) * it.per_volume;
            it.ledges.clear();
            it.ledges.extend(contents.free.ledges.iter().map(worth));
            let untouched = (room.space.hi[room.fills_along()] - contents.front) as f32;
            it.total = it.ledges.iter().sum::<f32>() + untouched * it.per_length;
            self.work += 2 * it.ledges.len() as u64;
        }
    }

    pub fn room(&self, room: usize) -> f32 {
        self.rooms[room].total
    }

    /// All rooms that are open while the bay `current` is being filled.
    pub fn open_rooms(&self, current: usize) -> f32 {
        self.rooms[current..].iter().map(|room| room.total).sum()
    }

    /// The worth of the top of a parcel that stands on `ledge` with this size.
    pub fn top(&self, room: usize, ledge: &Ledge, item: &Item, size: Size) -> f32 {
        let height = ledge.headroom_over(&self.pass.rooms[room], size);
        let base = [DEPTH, RUN].map(|axis| self.pass.measures.longest_on(size[axis]));
        let volume = base_area(size) as f32 * height as f32 * item.sturdiness;
        volume * self.rooms[room].outlook.usefulness(base, height) * self.rooms[room].per_volume
    }

    /// The share of the room over one part of a ledge that is likely to be used.
    pub fn usefulness(&self, room: usize, ledge: &Ledge, part: &Rect) -> f32 {
        ledge.usefulness(part, self.rooms[room].outlook, &self.pass.measures)
    }

    /// About the least that a parcel takes from a part of this `usefulness`: the room over its base.
    pub fn least_loss(&self, room: usize, ledge: &Ledge, usefulness: f32, footprint: &Rect) -> f32 {
        let volume = footprint.within(&ledge.face).area() * ledge.headroom() as f32;
        volume * usefulness * self.rooms[room].per_volume
    }

    /// What is lost when the front of a room moves on by this much.
    pub fn advance(&self, room: usize, by: Mm) -> f32 {
        by.max(0) as f32 * self.rooms[room].per_length
    }

    /// All that a placing takes from the ledges: of its own room, and of bays that it obstructs.
    pub fn loss(&mut self, state: &Partial, placing: &Placing) -> f32 {
        let (pass, room) = (self.pass, &self.pass.rooms[placing.room]);
        let obstruction = Obstruction::standing(&placing.place, pass.measures.slack, room.shadows);
        let mut loss = self.loss_to(state, placing.room, &obstruction);
        if room.bay.is_none() && placing.current < pass.floor() {
            let place = room.frame.to_van(&placing.place);
            let cuts_off = state.aisle.cuts_off(pass, &place);
            for bay in placing.current..pass.floor() {
                let obstructions = Aisle::obstructions(pass, bay, &place, cuts_off);
                loss += obstructions
                    .map(|obstruction| self.loss_to(state, bay, &obstruction))
                    .sum::<f32>();
            }
        }
        loss
    }

    fn loss_to(&mut self, state: &Partial, room: usize, obstruction: &Obstruction) -> f32 {
        let (ledges, appraised) = (&state.rooms[room].free.ledges, &self.rooms[room]);
        self.work += 8 + ledges.len() as u64 / 2;
        // Nothing is lost where nothing is of use.
        let useful = ledges.iter().zip(&appraised.ledges).filter(|&(_, &worth)| worth > 0.0);
        let losses = useful.filter_map(|(ledge, before)| {
            let after = ledge.worth_beside(obstruction, appraised.outlook, &self.pass.measures)?;
            Some(before - after * appraised.per_volume)
        });
        losses.sum()
    }
}
