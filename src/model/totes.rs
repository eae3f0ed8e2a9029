//! Totes: those that come packed, and those that the loader fills.
//!
//! A tote is a [`Parcel`] that holds others, and so one box to every search, rule and file. But a
//! tote to fill is handled parcel by parcel. In the *open* form of a plan it stands empty, and each
//! parcel for it is a step of its own with the tote's place. That is the form that people work
//! with. [`Plan::closed`] and [`Plan::opened`] go from one to the other.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::slice;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::{Load, Parcel, Plan, Step, Stop};
use crate::geometry::{self, Cuboid, Mm, Weight};

/// The totes that a van has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Totes {
    /// Length, width and height.
    pub sides: [Mm; 3],
    /// How many the planner may fill. Totes that come packed are not counted.
    pub count: usize,
    pub max_weight: Option<Weight>,
}

impl Totes {
    /// What a packed tote is planned at in a van that says nothing of totes.
    pub const USUAL_SIDES: [Mm; 3] = [600, 400, 300];
    /// Parcels are dropped into a tote, not fitted.
    pub const FULLEST_PERCENT: i64 = 70;

    /// The most volume that one is filled with.
    pub fn capacity(&self) -> i64 {
        geometry::volume(self.sides) * Self::FULLEST_PERCENT / 100
    }
}

impl Parcel {
    /// A tote with these parcels in it.
    pub fn tote_with(id: String, totes: Option<&Totes>, mut holds: Vec<Self>) -> Self {
        holds.sort_by_key(|parcel| parcel.stop);
        let first = holds.first();
        Self {
            stop: first.map_or(1, |it| it.stop),
            size_guessed: totes.is_none(),
            weight: holds.iter().filter_map(|it| it.weight).reduce(|sum, more| sum + more),
            priority: holds.iter().map(|it| it.priority).max().unwrap_or(0),
            vertical: Self::UPRIGHT,
            fragile: holds.iter().any(|it| it.fragile),
            floor_only: holds.iter().any(|parcel| parcel.floor_only),
            group: first.map(|it| it.group.clone()).unwrap_or_default(),
            route: first.map(|it| it.route.clone()).unwrap_or_default(),
            holds: Some(holds),
            ..Self::new(id, totes.map_or(Totes::USUAL_SIDES, |it| it.sides))
        }
    }

    pub fn is_tote(&self) -> bool {
        self.holds.is_some()
    }

    /// Whether it is a tote that goes in empty, and so has to stay open.
    #[inline]
    pub fn is_tote_to_fill(&self) -> bool {
        self.holds.as_ref().is_some_and(|holds| holds.first().is_none_or(|it| it.tote.is_empty()))
    }

    /// What a tote holds, or else the parcel itself.
    pub fn goods(&self) -> &[Self] {
        self.holds.as_deref().unwrap_or(slice::from_ref(self))
    }

    /// The parcel in this tote that has this id or label, or else itself.
    pub fn known_as(&self, name: &str) -> &Self {
        self.goods().iter().find(|it| it.id == name || it.label() == name).unwrap_or(self)
    }

    /// The stop at which it leaves the van. A tote must be within reach from its own `stop` on.
    #[inline]
    pub fn last_stop(&self) -> Stop {
        self.goods().last().map_or(self.stop, |it| it.stop)
    }
}

impl Plan {
    pub fn has_totes_to_fill(&self) -> bool {
        self.parcels.iter().any(Parcel::is_tote_to_fill)
    }

    /// For each step of a load: the step of the tote that it goes into, if it does.
    pub fn totes_of(&self, load: usize) -> Vec<Option<usize>> {
        let steps = &self.loads[load].steps;
        let totes = steps.iter().positions(|it| self.parcels[it.parcel].is_tote_to_fill());
        let totes: FxHashMap<Cuboid, usize> = totes.map(|at| (steps[at].place, at)).collect();
        let tote = |step: &Step| {
            totes.get(&step.place).copied().filter(|_| !self.parcels[step.parcel].is_tote())
        };
        steps.iter().map(tote).collect()
    }

    /// With every tote as one box that holds its parcels.
    pub fn closed(&self) -> Cow<'_, Self> {
        if !self.has_totes_to_fill() {
            return Cow::Borrowed(self);
        }
        let mut tote_of = vec![None; self.parcels.len()];
        for (load, Load { steps, .. }) in self.loads.iter().enumerate() {
            for (step, tote) in steps.iter().zip(self.totes_of(load)) {
                tote_of[step.parcel] = tote.map(|tote| steps[tote].parcel);
            }
        }
        let in_totes =
            self.parcels.iter().zip(&tote_of).filter_map(|(it, tote)| Some(((*tote)?, it)));
        let in_totes = in_totes.into_group_map();
        let (mut parcels, mut indices) = (Vec::new(), vec![None; self.parcels.len()]);
        for (index, parcel) in self.parcels.iter().enumerate().filter(|it| tote_of[it.0].is_none())
        {
            indices[index] = Some(parcels.len());
            parcels.push(in_totes.get(&index).map_or_else(
                || parcel.clone(),
                |more| {
                    let holds =
                        parcel.goods().iter().chain(more.iter().copied()).cloned().collect();
                    Parcel::tote_with(parcel.id.clone(), self.van.totes.as_ref(), holds)
                },
            ));
        }
        Cow::Owned(self.clone().renumbered(parcels, &indices))
    }

    /// With every tote to fill empty, and a step for each of its parcels when its stop is due.
    pub fn opened(mut self) -> Self {
        let (mut parcels, mut indices) = (Vec::new(), Vec::new());
        let mut contents = FxHashMap::default();
        for mut parcel in std::mem::take(&mut self.parcels) {
            let (index, mut holds) = (parcels.len(), Vec::new());
            if parcel.is_tote_to_fill() {
                (holds, parcel.weight) =
                    (parcel.holds.replace(Vec::new()).unwrap_or_default(), None);
                contents.insert(index, index + 1..index + 1 + holds.len());
            }
            indices.push(Some(index));
            parcels.extend([parcel].into_iter().chain(holds));
        }
        let mut plan = self.renumbered(parcels, &indices);
        let stop = |step: &Step| plan.parcels[step.parcel].stop;
        for Load { steps, .. } in &mut plan.loads {
            let mut waiting: Vec<Step> = Vec::new();
            for step in std::mem::take(steps) {
                if let Some(contents) = contents.remove(&step.parcel) {
                    waiting.extend(contents.map(|parcel| Step { parcel, ..step }));
                    waiting.sort_by_key(|it| Reverse(stop(it)));
                } else {
                    let due = waiting.partition_point(|it| stop(it) > stop(&step));
                    steps.extend(waiting.drain(..due));
                }
                steps.push(step);
            }
            steps.append(&mut waiting);
        }
        plan
    }

    /// With other parcels. `indices` has the new index of each old one, unless it is gone.
    pub fn renumbered(mut self, parcels: Vec<Parcel>, indices: &[Option<usize>]) -> Self {
        let renumber = |parcel: &mut usize| indices[*parcel].map(|new| *parcel = new).is_some();
        for load in &mut self.loads {
            load.steps.retain_mut(|step| renumber(&mut step.parcel));
        }
        self.left_behind.retain_mut(|left| renumber(&mut left.parcel));
        Self { parcels, ..self }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::fixtures;

    #[test]
    fn an_open_plan_has_a_step_for_each_parcel_of_a_tote_and_closes_to_what_it_was() {
        let closed = fixtures::plan_with_tote();
        let open = closed.clone().opened();
        let ids = open.steps().map(|(at, _)| open.parcel_at(at).id.as_str()).collect_vec();
        assert_eq!(ids, ["T1", "B", "P2", "A"]);
        assert_eq!(open.totes_of(0), [None, Some(0), None, Some(0)]);
        assert_eq!(open.loads[0].weight(&open.parcels), closed.loads[0].weight(&closed.parcels));
        assert_eq!(open.fill(&open.loads[0]), closed.fill(&closed.loads[0]));
        assert_eq!((open.round(), &*open.closed()), (closed.round(), &closed));
    }
}
