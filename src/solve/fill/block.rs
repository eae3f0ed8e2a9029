//! Blocks: cuboids of like boxes, and pairs of blocks that nearly fill their bounding box.

use itertools::iproduct;
use smallvec::{SmallVec, smallvec};

use super::hold::Hold;
use super::stock::Article;
use super::tally::Tally;
use super::tuning::{BLOCKS_PER_POSE, GROWTHS};
use crate::geometry::{AXES, Cuboid, Mm, Point, Size, Weight, X, Y, Z, base_area};
use crate::model::{Pose, Wall};

/// Boxes of one article, all standing the same way, in rows, columns and layers.
#[derive(Clone, Copy, Debug)]
pub struct Batch {
    pub article: usize,
    pub place: Cuboid,
    /// One box with its slack.
    pub cell: Size,
    /// What one column presses on its base, in g/cm².
    pub pressure: f64,
    /// How much more pressure its top takes, in g/cm².
    pub bears: f64,
    /// Only counted once it is placed.
    pub tally: Tally,
}

#[derive(Clone, Debug)]
pub struct Block {
    pub size: Size,
    /// The flat part of its top, as seen from its own corner.
    pub top: Cuboid,
    /// The volume of its cells.
    pub volume: i64,
    pub value: f64,
    pub weight: Weight,
    pub boxes: u32,
    pub turn: u32,
    pub covered_from: u32,
    pub mark: u64,
    /// The most that any batch presses and the least that any bears.
    pub pressure: f64,
    pub bears: f64,
    /// In an order in which they can be loaded.
    pub batches: SmallVec<[Batch; 1]>,
    /// Articles and their counts, sorted by article.
    pub needs: SmallVec<[(u32, u32); 4]>,
}

impl Batch {
    pub fn moved(mut self, by: Point) -> Self {
        self.place = offset(self.place, by);
        self
    }

    pub fn counts(&self) -> [Mm; 3] {
        AXES.map(|axis| self.place.side(axis) / self.cell[axis])
    }

    /// The place of the box with these indices, without its slack.
    #[inline]
    pub fn box_at(&self, indices: [Mm; 3], slack: Mm) -> Cuboid {
        let lo = AXES.map(|axis| self.place.lo[axis] + indices[axis] * self.cell[axis]);
        Cuboid::at(lo, [self.cell[X] - slack, self.cell[Y] - slack, self.cell[Z]])
    }
}

#[inline]
pub fn offset(place: Cuboid, by: Point) -> Cuboid {
    AXES.into_iter().fold(place, |place, axis| place.moved(axis, by[axis]))
}

/// Every block of like boxes, or a spread of them if there would be more than about `most`.
pub fn simple_blocks(hold: &Hold, articles: &[Article], most: usize) -> Vec<Block> {
    let columns: Vec<Column> = (articles.iter().enumerate())
        .flat_map(|(index, article)| {
            let poses = article.sample.poses(hold.van.turn).into_iter();
            poses.filter_map(move |pose| Column::new(hold, index, article, pose))
        })
        .collect();
    let most = most + BLOCKS_PER_POSE * columns.len();
    let shapes = |growth: f64| {
        columns.iter().flat_map(move |column| column.shapes(growth).map(move |it| (column, it)))
    };
    let growth = GROWTHS.into_iter().find(|&it| shapes(it).nth(most).is_none());
    shapes(growth.unwrap_or(1e4)).map(|(column, counts)| column.block(counts)).collect()
}

/// One article in one pose, and how far it may be repeated.
struct Column<'a> {
    index: usize,
    article: &'a Article<'a>,
    cell: Size,
    most: [u32; 3],
    /// Of a single box, in g/cm².
    pressure: f64,
    bears: f64,
}

impl<'a> Column<'a> {
    fn new(hold: &Hold, index: usize, article: &'a Article, pose: Pose) -> Option<Self> {
        let (van, parcel) = (hold.van, article.sample);
        let cell = hold.cell(pose.size);
        let pressure = parcel.pressure(pose.size);
        let spread_load = parcel.max_load.map(|max| max.kg() * 1e5 / base_area(pose.size) as f64);
        let limits = spread_load.into_iter().chain(parcel.strength[pose.up]);
        let bears = limits.fold(f64::INFINITY, f64::min);
        let mut most = AXES.map(|axis| (hold.outline.side(axis) / cell[axis]) as u32);
        most[Z] = most[Z].min(parcel.max_stack.unwrap_or(u32::MAX));
        if !van.may_rest(parcel, parcel) || article.lingers() {
            most[Z] = most[Z].min(1);
        }
        if article.lingers() && hold.door == Wall::Rear {
            most[Y] = most[Y].min(1);
        }
        if pressure > 0.0 {
            most[Z] = most[Z].min((bears / pressure + 1.0 + 1e-12) as u32);
        }
        most.iter().all(|&it| it > 0).then_some(Self {
            index,
            article,
            cell,
            most,
            pressure,
            bears,
        })
    }

    /// Counts along each axis. Each count is at least `growth` times the one before, or the last.
    fn shapes(&self, growth: f64) -> impl Iterator<Item = [u32; 3]> {
        let (stock, most) = (self.article.count(), self.most);
        let ladder = move |last: u32| {
            std::iter::successors(Some(1), move |&count| {
                let next = (count + 1).max((f64::from(count) * growth) as u32);
                (count < last).then_some(next.min(last))
            })
        };
        ladder(most[Z].min(stock)).flat_map(move |high| {
            ladder(most[X].min(stock / high)).flat_map(move |wide| {
                ladder(most[Y].min(stock / (high * wide))).map(move |deep| [wide, deep, high])
            })
        })
    }

    fn block(&self, counts: [u32; 3]) -> Block {
        let (article, boxes) = (self.article, counts.iter().product::<u32>());
        let place = Cuboid::at([0; 3], AXES.map(|axis| self.cell[axis] * counts[axis] as Mm));
        let pressure = self.pressure * f64::from(counts[Z]);
        let bears = (self.bears - self.pressure * f64::from(counts[Z] - 1)).max(0.0);
        Block {
            size: place.size(),
            top: place,
            volume: place.volume(),
            value: article.value * f64::from(boxes),
            weight: article.sample.counted_weight() * i64::from(boxes),
            boxes,
            turn: article.turn,
            covered_from: article.covered_from,
            mark: article.mark.wrapping_mul(u64::from(boxes)),
            pressure,
            bears,
            batches: smallvec![Batch {
                article: self.index,
                place,
                cell: self.cell,
                pressure,
                bears,
                tally: Tally::default(),
            }],
            needs: smallvec![(self.index as u32, boxes)],
        }
    }
}

/// The indices of a batch's boxes, in the order in which they are loaded.
pub fn loading_order(counts: [Mm; 3], in_layers: bool) -> impl Iterator<Item = [Mm; 3]> {
    let (outer, inner) = if in_layers { (Z, Y) } else { (Y, Z) };
    iproduct!(0..counts[outer], 0..counts[inner], 0..counts[X]).map(move |(first, second, x)| {
        let mut indices = [x; 3];
        (indices[outer], indices[inner]) = (first, second);
        indices
    })
}
