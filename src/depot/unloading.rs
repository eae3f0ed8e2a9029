//! What has to come out does so in any order in which it can be reached.

use itertools::Itertools;

use super::{Answer, Checklist};
use crate::check::Layout;
use crate::model::{Load, Step, Zoning};
use crate::store::{Store, StoreError, Tick};

impl Checklist {
    /// The ids and labels of all that has to come out, which may have left the plan.
    pub(super) fn names_to_take_out(&self) -> impl Iterator<Item = &str> {
        self.loading.to_unload.iter().flat_map(names_of)
    }

    /// Answers the scan of a parcel that has to come out. `None` if none has this name.
    pub(super) fn unload_named(
        &mut self,
        store: &Store,
        name: &str,
    ) -> Result<Option<Answer>, StoreError> {
        let to_unload = &self.loading.to_unload;
        let named = to_unload.iter().filter(|tick| names_of(tick).contains(&name)).collect_vec();
        let Some(free) = named.iter().find(|tick| self.is_in_reach(store, tick)) else {
            return Ok(named.first().map(|_| Answer::UnloadFirst(to_unload[0].parcel.clone())));
        };
        let id = free.parcel.clone();
        self.take_out(store, &id).map(|()| Some(Answer::TakenOut(id)))
    }

    fn is_in_reach(&self, store: &Store, tick: &Tick) -> bool {
        let to_unload = &self.loading.to_unload;
        let van = store.van_holding(&self.loading, tick);
        // Within a zone, the loader sees for themselves what has to be moved.
        if to_unload.first() == Some(tick) || Zoning::of(&van).is_a_box(&tick.place) {
            return true;
        }
        // A tote has the place of what is in it, and is listed after that.
        let at_its_place = to_unload.iter().filter(|other| other.place == tick.place).collect_vec();
        let holds_parcels = at_its_place.len() > 1 && at_its_place.last() == Some(&tick);
        let others = self.loading.ticks.iter().chain(to_unload).filter(|other| {
            (other.vehicle, other.load) == (tick.vehicle, tick.load) && other.place != tick.place
        });
        let steps = [tick].into_iter().chain(others).map(|at| Step { parcel: 0, place: at.place });
        let layout = Layout::new(&van, &Load::new(steps.collect()));
        !holds_parcels && layout.above(0).is_empty() && layout.has_way(0, |_| true)
    }
}

fn names_of(tick: &Tick) -> impl Iterator<Item = &str> {
    let label = tick.parcel.rsplit_once('#').map(|(label, _)| label);
    [&*tick.parcel].into_iter().chain(label)
}
