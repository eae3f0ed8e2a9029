//! Whether it is a limit, and not a lack of room, that keeps a parcel out of a finished load.

use rustc_hash::FxHashMap;

use crate::model::{Likeness, Parcel, Reason, Step, Van};
use crate::pack::Stowage;

/// Past this much looking, a load is so large and so full that "no room" is near enough.
const MOST_WORK: u64 = 5_000_000;

pub struct Gaps<'a> {
    van: &'a Van,
    parcels: &'a [Parcel],
    steps: &'a [Step],
    /// Only built once a parcel is asked about.
    stowage: Option<Stowage<'a>>,
    known: FxHashMap<Likeness<'a>, Option<Reason>>,
    work: u64,
}

impl<'a> Gaps<'a> {
    pub fn new(van: &'a Van, parcels: &'a [Parcel], steps: &'a [Step]) -> Self {
        let work = (steps.len() as u64).pow(2);
        Self { van, parcels, steps, stowage: None, known: FxHashMap::default(), work }
    }

    /// The limit that rules out every gap that the parcel fits, if there are gaps and one does.
    pub fn limit_against(&mut self, parcel: usize) -> Option<Reason> {
        let likeness = self.parcels[parcel].likeness();
        if !self.known.contains_key(&likeness) && self.work <= MOST_WORK {
            let limit = self.look_for_limit(parcel);
            self.known.insert(likeness, limit);
        }
        self.known.get(&likeness).cloned().flatten()
    }

    fn look_for_limit(&mut self, parcel: usize) -> Option<Reason> {
        let Self { van, parcels, steps, .. } = *self;
        let stowage = self.stowage.get_or_insert_with(|| Stowage::with(van, parcels, steps));
        let mut gaps = Vec::new();
        self.work +=
            10 * stowage.for_each_place(parcel, |_, place| gaps.push(Step { parcel, place }));
        self.work += (gaps.len() * steps.len()) as u64;
        gaps.retain(|gap| stowage.has_way_in(&gap.place));
        if gaps.is_empty() {
            return None;
        }
        gaps.retain(|gap| stowage.may_place(gap));
        let upsets_the_load = |gap: &Step| {
            let mut weights = stowage.weights();
            weights.add(parcels[parcel].counted_weight(), &gap.place);
            weights.excess(van) > 0.0
        };
        match gaps.is_empty() {
            true => Some(Reason::StackingLimits),
            false => gaps.iter().all(upsets_the_load).then_some(Reason::AxlesOrBalance),
        }
    }
}
