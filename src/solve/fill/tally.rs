//! How many boxes of each row with a `max_stack` a stack holds, up to some batch's top.

use itertools::Itertools;

use super::stock::Article;

/// With more such rows than this, some share a count, which errs on the safe side.
const COUNTS: usize = 8;

#[derive(Clone, Copy, Debug, Default)]
pub struct Tally([u8; COUNTS]);

/// An article's `max_stack`, and where its row is counted.
#[derive(Clone, Copy, Debug)]
pub struct Quota {
    count: usize,
    most: u8,
}

/// Gives each article with a `max_stack` its quota.
pub fn give_quotas(articles: &mut [Article]) {
    let limits = articles.iter().filter_map(|article| article.sample.stack_limit()).unique();
    let rows: rustc_hash::FxHashMap<_, usize> = limits.zip(0..).collect();
    for article in articles {
        article.quota = article.sample.stack_limit().map(|limit| Quota {
            count: rows[&limit] % COUNTS,
            // A count stops at `u8::MAX`, which must still be too many.
            most: limit.most.min(u32::from(u8::MAX - 1)) as u8,
        });
    }
}

impl Tally {
    /// What a box that rests on both stacks has under it.
    pub fn with(self, other: Self) -> Self {
        Self(std::array::from_fn(|count| self.0[count].max(other.0[count])))
    }

    /// With this many more layers of a row, unless that is too many.
    pub fn raised(mut self, quota: Option<Quota>, layers: i32) -> Option<Self> {
        let Some(Quota { count, most }) = quota else { return Some(self) };
        self.0[count] = self.0[count].saturating_add(u8::try_from(layers).unwrap_or(u8::MAX));
        (self.0[count] <= most).then_some(self)
    }
}
