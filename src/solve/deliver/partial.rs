//! A van that is loaded up to some parcel of the route: one state of the beam.

use std::sync::Arc;

use smallvec::SmallVec;

use super::aisle::Aisle;
use super::pass::{Item, Pass};
use super::tuning::{FLOOR_IN_VIEW, MOST_COMPANY, MOST_LEDGES};
use crate::geometry::{Cuboid, Mm};
use crate::model::Step;
use crate::pack::Stowage;
use crate::pack::ledges::{Contents, RUN, Room};

#[derive(Clone, Debug)]
pub struct Partial {
    /// One for each of the pass's rooms. A step changes few, so states share the rest.
    pub rooms: SmallVec<[Arc<Contents>; 8]>,
    /// The bay that is being filled. Those before it are closed.
    pub current: usize,
    /// The bay that took the last shelved parcel, and whether that was of the present stop.
    pub last_bay: usize,
    pub stop_is_shelved: bool,
    /// In that bay, the centres along the run of the furthest parcel back: of the stop before, and
    /// of the present one.
    pub trail: [Option<Mm>; 2],
    pub aisle: Arc<Aisle>,
    /// The prices paid so far.
    pub paid: f32,
    pub skipped: u32,
}

/// A way to place the next parcel.
#[derive(Clone, Copy, Debug)]
pub struct Placing {
    pub room: usize,
    pub ledge: usize,
    pub stance: usize,
    /// In the room's own axes.
    pub place: Cuboid,
    /// The bay that is being filled afterwards.
    pub current: usize,
}

impl Partial {
    /// The van with only what is aboard already.
    pub fn start(pass: &Pass) -> Self {
        let aboard = Stowage::with(pass.job.van, pass.job.parcels, &pass.job.history.aboard);
        let contents = |room: &Room| {
            // What is aboard may have come off a belt, and have left gaps all along a bay.
            Contents::of(&aboard, room, &pass.measures, |contents, place| match room.bay {
                Some(_) => forget_the_least(contents),
                None => move_on(contents, pass, room, place),
            })
        };
        let mut start = Self {
            rooms: pass.rooms.iter().map(contents).map(Arc::new).collect(),
            current: 0,
            last_bay: 0,
            stop_is_shelved: false,
            trail: [None; 2],
            aisle: Arc::default(),
            paid: 0.0,
            skipped: 0,
        };
        for stowed in aboard.stowed().iter().filter(|it| it.bay.is_none()) {
            start.obstruct(pass, &stowed.step.place);
        }
        start
    }

    /// The state after the item is placed, or skipped, at this price.
    pub fn then(&self, pass: &Pass, item: &Item, placing: Option<&Placing>, price: f32) -> Self {
        let mut next = self.clone();
        next.paid += price;
        next.stop_is_shelved &= !item.opens_stop;
        next.trail = self.trail_for(item);
        let Some(placing) = placing else {
            next.skipped += 1;
            return next;
        };
        let (room, contents) =
            (&pass.rooms[placing.room], Arc::make_mut(&mut next.rooms[placing.room]));
        let standing = (&item.piece, &item.piece.stances[placing.stance]);
        contents.put(room, &pass.measures, standing, placing.ledge, &placing.place);
        move_on(contents, pass, room, &placing.place);
        next.current = placing.current;
        if room.bay.is_some() {
            let centre = placing.place.twice_centre(RUN) / 2;
            let [before, own] = if placing.room == self.last_bay { next.trail } else { [None; 2] };
            next.trail = [before, Some(own.map_or(centre, |own| own.min(centre)))];
            (next.last_bay, next.stop_is_shelved) = (placing.room, true);
        } else if next.current < pass.floor() {
            next.obstruct(pass, &room.frame.to_van(&placing.place));
        }
        next
    }

    /// The [`trail`](Self::trail) when it is this item's turn.
    #[inline]
    pub fn trail_for(&self, item: &Item) -> [Option<Mm>; 2] {
        let [before, own] = self.trail;
        if item.opens_stop { [own.or(before), None] } else { self.trail }
    }

    /// Replays the steps that led here. Each must be allowed, and the bays must end up the same.
    pub fn audit(&self, pass: &Pass, steps: &[Step]) -> Result<(), String> {
        let mut stowage = Stowage::with(pass.job.van, pass.job.parcels, &pass.job.history.aboard);
        for step in steps {
            if !stowage.may_place(step) {
                return Err(format!("{step:?} breaks a rule"));
            }
            stowage.add(*step);
        }
        let differs = |&bay: &usize| {
            let rebuilt = Contents::of(&stowage, &pass.rooms[bay], &pass.measures, |_, _| ());
            !self.rooms[bay].holds_the_same_as(&rebuilt)
        };
        (0..pass.floor()).find(differs).map_or(Ok(()), |bay| Err(format!("bay {bay} differs")))
    }

    /// Takes from the open bays what a parcel on open floor puts out of reach.
    fn obstruct(&mut self, pass: &Pass, place: &Cuboid) {
        let cuts_off = self.aisle.cuts_off(pass, place);
        for index in self.current..pass.floor() {
            for obstruction in Aisle::obstructions(pass, index, place, cuts_off) {
                Arc::make_mut(&mut self.rooms[index]).free.obstruct(
                    obstruction,
                    None,
                    &pass.measures,
                );
            }
        }
        Arc::make_mut(&mut self.aisle).standing.push(*place);
    }
}

/// Leaves behind what is out of view once a parcel stands at `place`.
fn move_on(contents: &mut Contents, pass: &Pass, room: &Room, place: &Cuboid) {
    let axis = room.fills_along();
    let in_view = if room.bay.is_some() { pass.strategy.reach } else { FLOOR_IN_VIEW };
    if place.lo[axis] - in_view > contents.line {
        contents.line = place.lo[axis] - in_view;
        contents.free.forget_before(axis, contents.line, pass.longest_side);
    }
    forget_the_least(contents);
}

fn forget_the_least(contents: &mut Contents) {
    contents.company.forget_all_but(MOST_COMPANY);
    let ledges = &mut contents.free.ledges;
    if ledges.len() > MOST_LEDGES {
        let room_over = |&index: &usize| {
            let ledge = &ledges[index];
            (ledge.free[0].area() * (ledge.ceiling - ledge.z) as f32) as i64
        };
        ledges.remove((0..ledges.len()).min_by_key(room_over).unwrap_or(0));
    }
}
