//! The loading screen, worked through the keys that a loader has.

mod belt;
mod cards;
mod changes;
mod keypad;
mod labels;
mod printing;
mod readme;
mod scanning;
mod screens;
mod ticking;
mod touch;
mod tour;
mod zones;

use crate::depot::fixtures::{renamed, tower};
use crate::draw::fixtures;
use crate::files;
use crate::model::{By, Plan};
use crate::solve::{self, Options, Watch};
use crate::store::{Loading, Origin, Store, today};
use crate::tui::trial::Trial;
use crate::tui::{Key, Next};

/// A full terminal, and the two usual handhelds.
const SIZES: [(u16, u16); 3] = [(80, 24), (20, 16), (40, 8)];

fn begin(store: &Store, route: &str, plan: &Plan) -> Loading {
    store.begin(&Origin { route: route.into(), ..Origin::default() }, plan).unwrap()
}

fn opening(plan: &Plan) -> impl FnOnce(&Store) -> Next {
    |store| super::open(begin(store, "114", plan))
}

/// At the first step, past the summary.
fn loading(plan: &Plan) -> Trial {
    let mut trial = Trial::start(opening(plan));
    trial.press(Key::Enter);
    trial
}

/// The racked van of the fixtures, with this many steps ticked.
fn round_at(ticks: usize) -> Trial {
    let mut trial = loading(&fixtures::round());
    trial.type_in(&" ".repeat(ticks));
    trial
}

/// A sample in a built-in van, planned by zone.
fn by_zone(sample: &str, van: &str) -> Plan {
    let route = files::route::read(sample.as_ref(), &Default::default()).unwrap();
    let options = Options { by: By::Zone, ..Options::default() };
    solve::plan(&files::profile::find(van).unwrap(), &route.parcels, &options, &Watch::default())
        .unwrap()
}

fn stored(trial: &Trial) -> Loading {
    trial.store().loadings_on(today()).unwrap().remove(0)
}

/// The ids of the stored ticks, in order.
fn ticked(trial: &Trial) -> Vec<String> {
    stored(trial).ticks.into_iter().map(|tick| tick.parcel).collect()
}
