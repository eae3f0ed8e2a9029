//! What a free space is worth, judged by how much of the next parcels would fit in it.

use itertools::Itertools;

use super::pass::Pass;
use super::tuning::FADING;
use crate::geometry::Mm;
use crate::pack::ledges::{Fitting, Piece, Room, Usefulness};

/// How many parcels ahead it looks: one for each bit of a mask.
const AHEAD: usize = 32;

pub struct Outlook {
    fitting: Fitting<u32>,
    /// For each byte of a mask: its parcels' share of all that is coming.
    shares: [[f32; 256]; 4],
}

/// The aisle of a crowded van is kept for the bulky parcels, however far ahead they are.
pub struct Outlooks {
    bays: Option<Outlook>,
    floor: Outlook,
}

impl Outlooks {
    /// For the parcels that come after the one `at` this place in the pass.
    pub fn new(pass: &Pass, at: usize) -> Self {
        let coming = pass.items[at + 1..].iter();
        let in_view = pass.strategy.bulky_in_view;
        let bulky = coming.clone().filter(|item| !item.fits_a_bay).take(in_view);
        let others = coming.clone().filter(|item| item.fits_a_bay || in_view == 0);
        let (bays, floors) = pass.rooms.split_at(pass.floor());
        let floor = floors.first().unwrap_or(&pass.rooms[0]);
        Self {
            bays: bays.first().map(|bay| Outlook::new(coming.map(|item| &item.piece), bay)),
            floor: Outlook::new(bulky.interleave(others).map(|item| &item.piece), floor),
        }
    }

    pub fn of(&self, room: &Room) -> &Outlook {
        self.bays.as_ref().filter(|_| room.bay.is_some()).unwrap_or(&self.floor)
    }
}

impl Outlook {
    fn new<'a>(coming: impl Iterator<Item = &'a Piece<'a>> + Clone, room: &Room) -> Self {
        let coming = coming.take(AHEAD);
        let (mut weights, mut nearness) = ([0.0; AHEAD], 1.0);
        for (bit, piece) in coming.clone().enumerate() {
            weights[bit] = (piece.parcel.volume() as f32).sqrt() * nearness;
            nearness *= FADING;
        }
        let total = weights.iter().sum::<f32>().max(f32::MIN_POSITIVE);
        let mut shares = [[0.0; 256]; 4];
        for (table, weights) in shares.iter_mut().zip(weights.chunks(8)) {
            for (bit, weight) in weights.iter().enumerate().rev() {
                let share = weight / total;
                table.chunks_exact_mut(2 << bit).for_each(|it| it[1 << bit] = it[0] + share);
            }
        }
        Self { fitting: Fitting::new(coming.map(|it| it.sizes_in(room))), shares }
    }
}

impl Usefulness for Outlook {
    #[inline]
    fn usefulness(&self, base: [Mm; 2], height: Mm) -> f32 {
        let fit = self.fitting.those_in([base[0], base[1], height]);
        let share: f32 = (self.shares.iter().zip(fit.to_le_bytes()))
            .map(|(it, bits)| it[usize::from(bits)])
            .sum();
        share.sqrt()
    }
}
