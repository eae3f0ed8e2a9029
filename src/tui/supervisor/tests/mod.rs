//! The supervisor's screens, driven by keys and read from their frames.

mod board;
mod forms;
mod moves;
mod planning;
mod vehicles;

use std::path::Path;

use crate::geometry::Size;
use crate::model::fixtures::{parcel, plan};
use crate::model::{LeftBehind, Parcel, Plan, Reason, Van};
use crate::store::{Loading, Origin, Store, today};
use crate::tui::trial::Trial;
use crate::tui::{Key, Next};

const CUBE: Size = [500; 3];

/// A row of `loaded` cubes in a van one cube wide and high, with room for `room` of them.
fn row_of_cubes(route: &str, loaded: i32, room: i32) -> Plan {
    let van = Van::bare(format!("Van for {room}"), [500, 500 * room, 500]);
    let steps: Vec<_> =
        (0..loaded).map(|it| ((loaded - it) as u32, [0, 500 * it, 0], CUBE)).collect();
    let mut plan = plan(van, &steps);
    plan.parcels.iter_mut().for_each(|parcel| parcel.id = format!("{route}-{}", parcel.id));
    plan
}

fn leaving(mut plan: Plan, ids: &[&str], reason: &Reason) -> Plan {
    for id in ids {
        plan.left_behind.push(LeftBehind { parcel: plan.parcels.len(), reason: reason.clone() });
        plan.parcels.push(Parcel { address: "3 Mill Lane".into(), ..parcel(id, 9, CUBE, 2.0) });
    }
    plan
}

/// Route 9 has room for two more, 10 is just full, and 11 leaves two parcels behind.
fn board_of_three() -> Trial {
    let overfull = leaving(row_of_cubes("11", 2, 2), &["LATE1", "LATE2"], &Reason::NoRoom);
    board_of([("10", row_of_cubes("10", 3, 3)), ("11", overfull), ("9", row_of_cubes("9", 2, 4))])
}

fn board_of<const N: usize>(routes: [(&str, Plan); N]) -> Trial {
    Trial::start(|store| {
        for (route, plan) in routes {
            store.begin(&Origin { route: route.into(), ..Origin::default() }, &plan).unwrap();
        }
        Next::open(super::board())
    })
}

fn stored(store: &Store, route: &str) -> Loading {
    store.loadings_on(today()).unwrap().into_iter().find(|it| it.route == route).unwrap()
}

/// Ticks the next step, as a loader in another terminal would.
fn tick(trial: &Trial, route: &str) {
    let store = trial.store();
    let mut loading = stored(&store, route);
    let (next, _) = loading.plan.steps().nth(loading.ticks.len()).unwrap();
    store.tick(&mut loading, &[next]).unwrap();
}

fn written(folder: &Path, name: &str, text: &str) -> std::path::PathBuf {
    std::fs::write(folder.join(name), text).unwrap();
    folder.join(name)
}

/// Without the title, which may hold today's date, and without empty lines.
fn body(trial: &Trial) -> String {
    let screen = trial.screen();
    screen.lines().skip(1).filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n")
}
