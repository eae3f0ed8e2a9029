//! The depot's rules, with no screen. Where a search would decide, a test plays the search.

mod belt;
mod changes;
mod handouts;
mod moves;
mod scans;
mod totes;
mod zones;

use tempfile::TempDir;

use super::fixtures::{renamed, tower};
use super::*;
use crate::check;
use crate::draw::fixtures::round;
use crate::geometry::{Cuboid, Y};
use crate::model::{Plan, StepRef};
use crate::store::{Loading, Origin, Store, StoreError};

/// One terminal, at route 114.
struct Terminal {
    store: Store,
    dock: Dock,
}

fn begin(store: &Store, route: &str, plan: &Plan) -> Loading {
    store.begin(&Origin { route: route.into(), ..Origin::default() }, plan).unwrap()
}

fn start(plan: &Plan) -> (TempDir, Terminal) {
    let home = TempDir::new().unwrap();
    let terminal = Terminal::open(&home, plan);
    (home, terminal)
}

impl Terminal {
    fn open(home: &TempDir, plan: &Plan) -> Self {
        let store = Store::open(home.path()).unwrap();
        Self { dock: Dock::new(begin(&store, "114", plan)), store }
    }

    fn scan(&mut self, text: &str) -> Answer {
        self.dock.scan(&self.store, text, None).unwrap()
    }

    fn tick(&mut self, id: &str) -> Result<(), TickError> {
        self.dock.tick(&self.store, &[self.dock.current().step_of(id).unwrap()])
    }

    /// The current van, as another program would read it.
    fn stored(&self) -> Checklist {
        Checklist::new(self.store.loading(self.dock.current().loading().id).unwrap())
    }

    fn ticked(&self) -> Vec<String> {
        self.stored().loading.ticks.into_iter().map(|tick| tick.parcel).collect()
    }

    /// Scans a parcel, for which the search finds `plan`.
    fn scan_into(&mut self, id: &str, plan: &Plan) -> Answer {
        let answer = self.stored().receive(&self.store, id, None, |_, _, _| Some(plan.clone()));
        self.dock.refresh(&self.store).unwrap();
        answer.unwrap()
    }
}

/// The plan with this parcel on the left upper shelf's own face, so far from the cab.
fn shelved(plan: &Plan, id: &str, y: i32) -> Plan {
    let mut plan = plan.clone();
    let step = plan.loads[0].steps.iter_mut().find(|it| plan.parcels[it.parcel].id == id).unwrap();
    step.place = Cuboid::at([0, y, 1200], step.place.size());
    assert_eq!(check::check(&plan).faults, []);
    plan
}

fn place_of(checklist: &Checklist, id: &str) -> Cuboid {
    checklist.plan().step(checklist.step_of(id).unwrap()).place
}

fn ids(checklist: &Checklist, steps: impl IntoIterator<Item = StepRef>) -> Vec<&str> {
    steps.into_iter().map(|at| &*checklist.parcel(at).id).collect()
}
