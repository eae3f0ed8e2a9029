//! A load in the making: one node of the search.

use super::balance::Mass;
use super::block::{Batch, Block, offset};
use super::catalogue::Catalogue;
use super::sieve::{self, Bits};
use super::spaces::Spaces;
use super::stacking::Footing;
use super::stock::Article;
use super::style::Style;
use super::tuning::{CROWD, STEADINESS};
use crate::geometry::{Cuboid, Weight, X, Y, Z};
use crate::model::SupportRule;
use crate::pack::limits_the_centre;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placed {
    pub place: Cuboid,
    pub block: u32,
    /// See [`Article::turn`] and [`Article::covered_from`].
    pub turn: u32,
    pub covered_from: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Place(Placed),
    /// Leaves the space with this index empty.
    Skip(usize),
    /// Lets the next stop's boxes in.
    NextStop,
}

#[derive(Clone)]
pub struct Packing<'a> {
    pub catalogue: &'a Catalogue<'a>,
    pub style: &'a Style,
    pub spaces: Spaces,
    pub placed: Vec<Placed>,
    /// Each placed batch, with what its top still bears. Only kept if a rule needs it.
    pub batches: Vec<Batch>,
    /// The blocks that can still be made.
    pub available: Bits,
    /// For each article, how many are not yet placed.
    stock: Vec<u32>,
    pub boxes_left: u32,
    /// The stop that is being loaded, and the value of what is placed of it.
    pub turn: u32,
    turn_value: f64,
    pub value: f64,
    /// What the search adds to the value for heavy blocks that are low and light ones that are high.
    pub steadiness: f64,
    pub weight: Weight,
    pub mass: Mass,
    /// The sum of its boxes' marks.
    pub mark: u64,
    /// The work done on it, in about nanoseconds.
    pub work: u64,
}

impl<'a> Packing<'a> {
    pub fn new(catalogue: &'a Catalogue, style: &'a Style) -> Self {
        let stock: Vec<u32> = catalogue.articles.iter().map(Article::count).collect();
        Self {
            catalogue,
            style,
            spaces: Spaces::new(catalogue, style),
            placed: Vec::new(),
            batches: Vec::new(),
            available: sieve::all(catalogue.blocks.len()),
            boxes_left: stock.iter().sum(),
            stock,
            turn: 0,
            turn_value: 0.0,
            value: 0.0,
            steadiness: 0.0,
            weight: Weight::ZERO,
            mass: Mass::default(),
            mark: 0,
            work: 0,
        }
    }

    pub fn has_next_stop(&self) -> bool {
        self.turn + 1 < self.catalogue.hold.turns
    }

    /// Whether what a block stands on has to be looked at box by box.
    pub fn minds_footing(&self) -> bool {
        let hold = &self.catalogue.hold;
        !hold.stacks_freely()
            || self.style.partial_support && hold.van.support.rule != SupportRule::None
    }

    pub fn make(&mut self, chosen: Move) {
        match chosen {
            Move::Place(placed) => self.place(placed),
            Move::Skip(space) => self.spaces.put_to_sleep(space),
            Move::NextStop => {
                self.prune_spaces();
                self.work += 8 * self.spaces.len() as u64;
                (self.turn, self.turn_value) = (self.turn + 1, 0.0);
                self.spaces.wake_all(self.catalogue, self.style);
            }
        }
    }

    /// Whether its running sums and free spaces are those of the blocks that are placed.
    pub fn agrees_with_a_rebuild(&self) -> bool {
        let Catalogue { blocks, articles, .. } = self.catalogue;
        let mut stock: Vec<u32> = articles.iter().map(Article::count).collect();
        let placed = || self.placed.iter().map(|it| &blocks[it.block as usize]);
        placed().flat_map(|it| &it.needs).for_each(|&(it, count)| stock[it as usize] -= count);
        let is_listed_right = |(index, block): (usize, &Block)| {
            let can_be_made = block.needs.iter().all(|&(it, count)| count <= stock[it as usize]);
            can_be_made == (self.available[index / 64] >> (index % 64) & 1 == 1)
        };
        stock == self.stock
            && self.weight == placed().map(|it| it.weight).sum()
            && blocks.iter().enumerate().all(is_listed_right)
            && self.placed.iter().all(|it| self.spaces.are_clear_of(&it.place))
    }

    fn prune_spaces(&mut self) {
        if self.spaces.len() >= CROWD {
            self.spaces.prune(self.catalogue);
        }
    }

    fn place(&mut self, placed: Placed) {
        let (catalogue, corner) = (self.catalogue, placed.place.lo);
        let block = &catalogue.blocks[placed.block as usize];
        for &(article, count) in &block.needs {
            let stock = &mut self.stock[article as usize];
            let users = &catalogue.users[article as usize];
            self.work += users.strike(&mut self.available, *stock, *stock - count) as u64;
            *stock -= count;
        }
        let batches = block.batches.iter().map(|batch| batch.moved(corner));
        if self.minds_footing() {
            let footing = Footing::under(self, &placed.place);
            self.batches.extend(batches.clone().map(|batch| footing.laid(batch)));
        }
        if limits_the_centre(catalogue.hold.van) {
            batches.for_each(|batch| self.add_mass(&batch));
        }
        self.spaces.take(catalogue, self.style, &placed.place, &offset(block.top, corner));
        self.placed.push(placed);
        if self.placed.len().is_multiple_of(CROWD / 2) {
            self.prune_spaces();
        }
        self.boxes_left -= block.boxes;
        self.value += block.value;
        let stability =
            catalogue.ratings[placed.block as usize].stability(&catalogue.hold, &placed.place);
        self.steadiness += STEADINESS * block.value * f64::from(stability);
        self.weight += block.weight;
        self.mark = self.mark.wrapping_add(block.mark);
        self.work +=
            if self.style.partial_support { 350 } else { 150 } + 6 * self.spaces.len() as u64;
        if placed.turn == self.turn && self.has_next_stop() {
            self.turn_value += block.value;
            let enough = catalogue.turn_values[self.turn as usize] * (1.0 - self.style.leftover);
            if self.turn_value * (1.0 + 1e-9) >= enough {
                self.make(Move::NextStop);
            }
        }
    }

    fn add_mass(&mut self, batch: &Batch) {
        let (mut place, counts) = (batch.place, batch.counts());
        [X, Y].into_iter().for_each(|axis| place.hi[axis] -= self.catalogue.hold.van.slack);
        let weight = self.catalogue.articles[batch.article].sample.counted_weight();
        self.mass.add(weight * i64::from(counts[X] * counts[Y] * counts[Z]), &place);
    }
}
