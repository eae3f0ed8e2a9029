//! Everything about one load that stays the same throughout its search.

use super::block::{Block, simple_blocks};
use super::hold::Hold;
use super::join::add_joined;
use super::sieve::{Sieve, Users};
use super::stock::Article;
use super::tuning::{LEAST_BLOCKS, VARIED};
use super::worth::{Rating, Totals};
use crate::geometry::{AXES, Cuboid, Mm, Size};

pub struct Catalogue<'a> {
    pub hold: Hold<'a>,
    pub articles: Vec<Article<'a>>,
    /// By falling worth.
    pub blocks: Vec<Block>,
    /// What matters most of each block, packed tightly for the inner loop.
    pub ratings: Vec<Rating>,
    pub by_side: [Sieve; 3],
    pub by_turn: Sieve,
    /// For each article.
    pub users: Vec<Users>,
    /// For each axis and length, the most of it that boxes in a row can fill.
    pub fillable: [Vec<f32>; 3],
    /// No block is shorter than this along any axis.
    pub least: Size,
    /// The mean pressure under one millimetre of load, in g/cm².
    pub pressure_per_mm: f64,
    /// The boxes' volume as a share of the hold's.
    pub demand: f64,
    /// The value of each turn's boxes.
    pub turn_values: Vec<f64>,
    /// The value of a hold that is full of the dearest article.
    pub most_value: f64,
    /// Whether two loads of the same boxes can differ in steadiness.
    pub minds_stability: bool,
    /// What it took to make.
    pub work: u64,
}

impl<'a> Catalogue<'a> {
    /// With about `most` blocks besides the single boxes.
    pub fn new(hold: Hold<'a>, articles: Vec<Article<'a>>, most: usize) -> Self {
        let totals = Totals::of(&articles);
        let mut blocks = simple_blocks(&hold, &articles, most.max(LEAST_BLOCKS));
        let is_varied = totals.boxes < VARIED * articles.len() as f64;
        let room = if is_varied { most.saturating_sub(blocks.len()) } else { 0 };
        let pairs = add_joined(&hold, &articles, &mut blocks, room);
        let mut rated: Vec<_> =
            blocks.iter().map(|it| totals.rating(&hold, &articles, it)).zip(0..).collect();
        rated.sort_by(|a, b| b.0.worth.total_cmp(&a.0.worth));
        let blocks: Vec<Block> = rated.iter().map(|&(_, index)| blocks[index].clone()).collect();
        let sieve =
            |key: &dyn Fn(&Block) -> i32| Sieve::new(&Vec::from_iter(blocks.iter().map(key)));
        let mut turn_values = vec![0.0; hold.turns as usize];
        for article in &articles {
            turn_values[article.turn as usize] += article.value * f64::from(article.count());
        }
        let prices = articles.iter().map(|it| it.value / it.sample.volume() as f64);
        Self {
            minds_stability: rated
                .iter()
                .any(|(rating, _)| rating.stability(&hold, &Cuboid::default()) != 0.0),
            ratings: rated.into_iter().map(|(rating, _)| rating).collect(),
            by_side: AXES.map(|axis| sieve(&|block| block.size[axis])),
            by_turn: sieve(&|block| block.turn as i32),
            users: users(&blocks, articles.len()),
            fillable: AXES.map(|axis| fillable(&blocks, axis, hold.outline.side(axis))),
            least: AXES.map(|axis| blocks.iter().map(|it| it.size[axis]).min().unwrap_or(1)),
            pressure_per_mm: totals.kg * 1e5 / totals.volume,
            demand: totals.volume / hold.space.volume() as f64,
            turn_values,
            most_value: prices.fold(0.0, f64::max) * hold.van.outline().volume() as f64,
            work: 100_000 + 8 * pairs + 1000 * blocks.len() as u64,
            hold,
            articles,
            blocks,
        }
    }
}

fn users(blocks: &[Block], articles: usize) -> Vec<Users> {
    let mut needs = vec![Vec::new(); articles];
    for (index, block) in blocks.iter().enumerate() {
        block
            .needs
            .iter()
            .for_each(|&(article, count)| needs[article as usize].push((count, index)));
    }
    needs.into_iter().map(Users::new).collect()
}

/// An unbounded knapsack over the sides of single boxes.
fn fillable(blocks: &[Block], axis: usize, longest: Mm) -> Vec<f32> {
    let singles = blocks.iter().filter(|block| block.boxes == 1);
    let mut sides: Vec<usize> = singles.map(|block| block.size[axis] as usize).collect();
    sides.sort_unstable();
    let mut is_sum = vec![false; longest as usize + 1];
    is_sum[0] = true;
    for side in sides {
        if !is_sum[side] {
            (side..is_sum.len()).for_each(|length| is_sum[length] |= is_sum[length - side]);
        }
    }
    let mut filled = 0.0;
    let at = |(length, is_sum): (usize, bool)| {
        filled = if is_sum { length as f32 } else { filled };
        filled
    };
    is_sum.into_iter().enumerate().map(at).collect()
}
