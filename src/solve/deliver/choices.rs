//! The ways to go on from one state with the next parcel, each with its price and its cost in room.

use super::appraisal::Appraisal;
use super::outlook::Outlooks;
use super::partial::{Partial, Placing};
use super::pass::{Item, Pass};
use super::spots;
use super::tuning::{CHOICES_PER_STATE, HOPES_PER_STATE, ROOM_FOR_A_STOP};
use crate::geometry::Z;
use crate::model::body::is_hard_to_lift;
use crate::pack::ledges::{AtRisk, Ledge, MOST_PARTS, Rect};

#[derive(Clone, Copy, Debug)]
pub struct Choice {
    /// `None` leaves the parcel behind.
    pub placing: Option<Placing>,
    pub price: f32,
    /// The worth of all room that is left afterwards.
    pub worth: f32,
}

impl Choice {
    pub fn gain(&self) -> f32 {
        self.worth - self.price
    }
}

/// Lists the choices of one state after another, for the same item.
pub struct Chooser<'a> {
    pass: &'a Pass<'a>,
    item: &'a Item<'a>,
    /// How many items come after this one.
    remaining: usize,
    pub appraisal: Appraisal<'a>,
    /// Each choice before its loss of ledges is counted, with the most that it could gain.
    /// Counting the loss is the costly part, and most choices are out of the race without it.
    hopes: Vec<(f32, Choice)>,
    best: Vec<Choice>,
}

/// What it means to use one room next, whichever ledge of it.
#[derive(Clone, Copy)]
struct Visit {
    room: usize,
    current: usize,
    price: f32,
}

impl<'a> Chooser<'a> {
    pub fn new(pass: &'a Pass<'a>, at: usize, outlook: &'a Outlooks) -> Self {
        Self {
            pass,
            item: &pass.items[at],
            remaining: pass.items.len() - at - 1,
            appraisal: Appraisal::new(pass, outlook),
            hopes: Vec::new(),
            best: Vec::new(),
        }
    }

    /// The state's few best choices. `bar` is the gain that a choice must beat, by its current bay.
    pub fn best_choices(&mut self, state: &'a Partial, bar: impl Fn(usize) -> f32) -> &[Choice] {
        self.list(state);
        let current = |choice: &Choice| choice.placing.map_or(state.current, |it| it.current);
        self.hopes.retain(|(hope, choice)| *hope > bar(current(choice)));
        self.hopes.sort_by(|a, b| current(&a.1).cmp(&current(&b.1)).then(b.0.total_cmp(&a.0)));
        self.best.clear();
        for hopes in self.hopes.chunk_by(|a, b| current(&a.1) == current(&b.1)) {
            let (first, mut bar) = (self.best.len(), bar(current(&hopes[0].1)));
            for &(hope, mut choice) in hopes.iter().take(HOPES_PER_STATE) {
                if hope <= bar {
                    break;
                }
                choice.worth -= choice.placing.map_or(0.0, |it| self.appraisal.loss(state, &it));
                if choice.gain() > bar {
                    let rank = self.best[first..].partition_point(|it| it.gain() >= choice.gain());
                    self.best.insert(first + rank, choice);
                    self.best.truncate(first + CHOICES_PER_STATE);
                    bar = self.best.get(first + CHOICES_PER_STATE - 1).map_or(bar, Choice::gain);
                }
            }
        }
        &self.best
    }

    fn list(&mut self, state: &'a Partial) {
        self.hopes.clear();
        self.appraisal.look_at(state);
        let is_due_on = self.item.opens_stop && self.item.due.room > state.current;
        let current = state.current + usize::from(is_due_on);
        if current == self.pass.floor() || !self.item.fits_a_bay {
            self.on_floor(state, current, 0.0);
        } else {
            self.in_bays(state, current);
        }
        if self.hopes.is_empty() || self.pass.strategy.is_tight {
            let worth = self.appraisal.open_rooms(state.current);
            let skip =
                Choice { placing: None, price: self.pass.strategy.prices.left_behind, worth };
            self.hopes.push((skip.gain(), skip));
        }
    }

    fn in_bays(&mut self, state: &Partial, current: usize) {
        let (pass, item, strategy) = (self.pass, self.item, self.pass.strategy);
        let prices = &strategy.prices;
        let is_in_stop = state.stop_is_shelved && !item.opens_stop;
        let scattering =
            |room: usize| if is_in_stop && room != state.last_bay { prices.scattered } else { 0.0 };
        let back = if strategy.roams && current != state.last_bay { 2.0 * prices.hop } else { 0.0 };
        self.in_room(state, Visit { room: current, current, price: scattering(current) + back });
        // A stop of several parcels may start the next bay early, so as not to be split.
        let would_split = item.opens_stop
            && self.appraisal.room(current) < ROOM_FOR_A_STOP * item.more_in_stop as f32;
        let may_move_on = self.hopes.is_empty() || would_split;
        let mut seeks_next = may_move_on;
        let is_too_high =
            is_hard_to_lift(item.piece.parcel.weight, pass.rooms[current].space.lo[Z]);
        for room in current + 1..pass.floor() {
            let (before, is_there) = (self.hopes.len(), room == state.last_bay);
            if strategy.roams || seeks_next || is_too_high || is_there && is_in_stop {
                let there_and_back = if is_there { 0.0 } else { 2.0 * prices.hop };
                self.in_room(
                    state,
                    Visit { room, current, price: scattering(room) + there_and_back },
                );
            }
            if seeks_next && !strategy.roams {
                let detour = if room == current + 1 || is_there { 0.0 } else { prices.hop };
                self.in_room(
                    state,
                    Visit { room, current: current + 1, price: scattering(room) + detour },
                );
            }
            seeks_next &= self.hopes.len() == before;
        }
        let has_no_bay = self.hopes.is_empty();
        if has_no_bay || may_move_on && current + 1 == pass.floor() {
            self.on_floor(state, pass.floor(), prices.overflow * (self.remaining + 1) as f32);
        }
        if strategy.is_tight || has_no_bay {
            self.on_floor(state, current, prices.misplaced);
        }
    }

    fn on_floor(&mut self, state: &Partial, current: usize, price: f32) {
        for room in self.pass.floor()..self.pass.rooms.len() {
            self.in_room(state, Visit { room, current, price });
        }
    }

    fn in_room(&mut self, state: &Partial, visit: Visit) {
        let (pass, item) = (self.pass, self.item);
        let (room, contents) = (&pass.rooms[visit.room], &state.rooms[visit.room]);
        if !contents.takes_weight(room, item.piece.parcel) {
            return;
        }
        let before = self.hopes.len();
        let minds_digging = pass.strategy.prices.dug > 0.0;
        let at_risk = minds_digging
            .then(|| contents.company.at_risk(room, pass.job.parcels, item.piece.parcel));
        for (index, ledge) in contents.free.ledges.iter().enumerate() {
            if let Some(resting) = spots::price_of_resting(pass, item, ledge) {
                let visit = Visit { price: visit.price + resting, ..visit };
                self.on_ledge(state, visit, (index, ledge), at_risk.as_ref());
            }
        }
        self.appraisal.work +=
            (contents.free.ledges.len() * 2 + (self.hopes.len() - before) * 2) as u64;
    }

    fn on_ledge(
        &mut self,
        state: &Partial,
        visit: Visit,
        (index, ledge): (usize, &Ledge),
        at_risk: Option<&AtRisk>,
    ) {
        let (pass, item, appraisal) = (self.pass, self.item, &self.appraisal);
        let (room, front) = (&pass.rooms[visit.room], state.rooms[visit.room].front);
        let open_rooms = appraisal.open_rooms(visit.current);
        // Most stances fit nowhere, so these worths are only looked up once they are needed.
        let mut usefulness = [None; MOST_PARTS];
        for (stance_index, stance) in item.piece.stances.iter().enumerate() {
            let Some((size, cover)) = ledge.could_take(room, stance) else { continue };
            let mut top = (stance.slenderness > 0.0).then_some(0.0);
            for (part, usefulness) in ledge.free.iter().zip(&mut usefulness) {
                for &place in &spots::places(state, room, ledge, part, size, cover) {
                    let standing = spots::price_of_standing(
                        pass,
                        state,
                        item,
                        (visit.room, ledge),
                        stance,
                        &place,
                    );
                    let Some(standing) = standing else { continue };
                    let dug = at_risk.map_or(0.0, |at_risk| at_risk.dug_by(&place));
                    let top =
                        *top.get_or_insert_with(|| appraisal.top(visit.room, ledge, item, size));
                    let used = *usefulness
                        .get_or_insert_with(|| appraisal.usefulness(visit.room, ledge, part));
                    let Visit { current, price, .. } = visit;
                    let placing = Placing {
                        room: visit.room,
                        ledge: index,
                        stance: stance_index,
                        place,
                        current,
                    };
                    let advance =
                        appraisal.advance(visit.room, place.hi[room.fills_along()] - front);
                    let choice = Choice {
                        placing: Some(placing),
                        price: price + standing + dug * pass.strategy.prices.dug,
                        worth: open_rooms + top - advance,
                    };
                    let least_loss =
                        appraisal.least_loss(visit.room, ledge, used, &Rect::under(&place));
                    self.hopes.push((choice.gain() - least_loss, choice));
                }
            }
        }
    }
}
