//! What speaks for and against a block, wherever it goes.

use super::block::Block;
use super::hold::Hold;
use super::stock::Article;
use super::tuning::{
    FEW_BOXES, FLOOR_WORTH, HEAVINESS, JITTER, MOST_HEAVINESS, ROOMY, TIPPY_WORTH,
};
use crate::geometry::{Cuboid, Size};
use crate::model::Wall;
use crate::pack::is_slender;

#[derive(Clone, Copy, Debug)]
pub struct Rating {
    pub size: Size,
    /// The most that the block can score in any place.
    pub worth: f32,
    /// How much it belongs low down: above 0 if its boxes are denser and heavier than most.
    pub heaviness: f32,
    /// See [`Article::needs_the_floor`].
    pub needs_the_floor: bool,
    /// Whether it stands slender boxes up though there is room to lay them down.
    is_tippy: bool,
}

impl Rating {
    /// How much the block steadies the load in this place, from about -1 to 1.
    #[inline]
    pub fn stability(&self, hold: &Hold, place: &Cuboid) -> f32 {
        self.heaviness * hold.lowness(place) - f32::from(u8::from(self.is_tippy))
    }
}

/// Sums over all the boxes to load.
pub struct Totals {
    pub boxes: f64,
    pub volume: f64,
    pub kg: f64,
    value: f64,
}

impl Totals {
    pub fn of(articles: &[Article]) -> Self {
        let sum = |each: &dyn Fn(&Article) -> f64| {
            articles.iter().map(|it| each(it) * f64::from(it.count())).sum::<f64>()
        };
        Self {
            boxes: sum(&|_| 1.0),
            volume: sum(&|it| it.sample.volume() as f64),
            kg: sum(&|it| it.sample.counted_weight().kg()),
            value: sum(&|it| it.value),
        }
    }

    pub fn rating(&self, hold: &Hold, articles: &[Article], block: &Block) -> Rating {
        let room = hold.space.volume() as f64;
        let is_roomy = self.volume < ROOMY * room;
        let is_open = hold.door == Wall::Top;
        // A pallet has no walls to hold up a tower, so with room to spare even light cases stay low.
        let heaviness = self.heaviness(block);
        let heaviness = if is_roomy && is_open { heaviness.midpoint(1.0) } else { heaviness };

        let mut worth =
            block.value * libm::pow(f64::from(block.boxes), -FEW_BOXES) * (1.0 + heaviness.abs());
        // The marks come from the seed, so another seed breaks near ties another way.
        worth *= 1.0 + JITTER * block.mark as f64 / u64::MAX as f64;
        let is_tippy = is_roomy && block.batches.iter().any(|it| is_slender(it.cell));
        if is_tippy {
            worth *= TIPPY_WORTH;
        }
        let needs_the_floor =
            block.batches.iter().all(|batch| articles[batch.article].needs_the_floor);
        if needs_the_floor {
            worth *= FLOOR_WORTH;
        }
        // Where the payload runs out before the space, light boxes give more for it.
        if let Some(payload) = hold.van.payload.filter(|it| it.kg() < self.kg) {
            let load_value = self.value * (room / self.volume).min(1.0);
            let affordable = payload.kg() * block.value / load_value / block.weight.kg();
            worth *= (affordable * affordable).clamp(1e-9, 1.0);
        }
        Rating {
            size: block.size,
            worth: worth as f32,
            heaviness: heaviness as f32,
            needs_the_floor,
            is_tippy,
        }
    }

    fn heaviness(&self, block: &Block) -> f64 {
        let kg = block.weight.kg();
        if kg == 0.0 {
            return 0.0;
        }
        let density = kg / block.volume as f64 / (self.kg / self.volume);
        let weight = kg / f64::from(block.boxes) / (self.kg / self.boxes);
        (HEAVINESS * libm::log(density * density * weight)).clamp(-MOST_HEAVINESS, MOST_HEAVINESS)
    }
}
