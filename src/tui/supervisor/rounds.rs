//! A day's routes on their way from files to the store.

use std::path::{Path, PathBuf};

use anyhow::Context as _;
use chrono::NaiveDate;
use itertools::Itertools;
use rayon::prelude::*;

use crate::depot::opening;
use crate::depot::way;
use crate::files::route::{self, ReadOptions};
use crate::files::{self, FileError};
use crate::model::By;
use crate::model::{Goal, Parcel, Plan, Van};
use crate::solve::{self, Options, Watch};
use crate::store::{Origin, Store};

#[derive(Clone)]
pub struct Round {
    pub origin: Origin,
    pub parcels: Vec<Parcel>,
    pub van: Van,
    /// It is on the board with work done on it, which a fresh plan would lose.
    pub is_begun: bool,
    /// Nobody has accepted yet how files like its own are read.
    pub is_new_kind: bool,
}

pub type Refused = (PathBuf, FileError);
pub type Planned = anyhow::Result<(Origin, Plan)>;

/// The routes in a file or a folder, in `van` unless the fleet list has their vehicle, and the
/// files that cannot be read.
pub fn read(path: &Path, van: &Van) -> (Vec<Round>, Vec<Refused>) {
    let (rounds, refused): (Vec<_>, _) = match files::day::files_of(path) {
        Ok(files) => files.iter().map(|file| rounds_in(file, van)).partition_result(),
        Err(error) => (Vec::new(), vec![(path.to_owned(), error)]),
    };
    (rounds.concat(), refused)
}

fn rounds_in(file: &Path, van: &Van) -> Result<Vec<Round>, Refused> {
    let round = |route: route::Route| {
        let mut origin = opening::origin_of_route(file, &route);
        let van = opening::look_up(&mut origin.vehicle)?.unwrap_or_else(|| van.clone());
        Ok(Round {
            origin,
            parcels: route.parcels,
            van,
            is_begun: false,
            is_new_kind: route.is_new_kind,
        })
    };
    let read = route::read(file, &ReadOptions::default());
    let rounds = read.and_then(|read| read.split().into_iter().map(round).collect());
    rounds.map_err(|error| (file.to_owned(), error))
}

/// The day on which these routes are already, so that midnight does not make them new ones.
pub fn likely_day(rounds: &[Round], store: &Store) -> anyhow::Result<NaiveDate> {
    for round in rounds {
        if let Some(known) = store.on_the_board(&round.origin.route, &round.parcels, None)? {
            return Ok(known.day);
        }
    }
    Ok(store.usual_day()?)
}

/// Gives the routes their day. One that is on that day's board already keeps its van there.
pub fn catch_up(rounds: &mut [Round], day: NaiveDate, store: &Store) -> anyhow::Result<()> {
    for Round { origin, parcels, van, is_begun, .. } in rounds {
        origin.day = Some(day);
        let known = store.on_the_board(&origin.route, parcels, origin.day)?;
        *is_begun = known.as_ref().is_some_and(|known| known.is_begun());
        let Some(known) = known else { continue };
        let (on_the_board, in_the_file) = (&known.vehicle, &origin.vehicle);
        if in_the_file.is_numbered() && !on_the_board.has_number(&in_the_file.number) {
            if !on_the_board.is_numbered() && !*is_begun {
                continue;
            }
            let note = format!(
                "the file gives it vehicle {}, but it keeps the board's",
                in_the_file.number
            );
            origin.notes.insert(0, note);
        }
        (*van, origin.vehicle) = (known.plan.van.clone(), known.vehicle);
    }
    Ok(())
}

/// Another route that is to go in the same vehicle. That may be a second wave, or a slip.
pub fn sharing_its_vehicle<'a>(round: &Round, rounds: &'a [Round]) -> Option<&'a str> {
    let others = rounds.iter().filter(|other| !std::ptr::eq(*other, round));
    let mut origins = others.map(|other| &other.origin);
    origins.find(|it| it.vehicle.has_number(&round.origin.vehicle.number)).map(|it| &*it.route)
}

pub fn plan(rounds: Vec<Round>, goal: Goal, wished: Option<By>, watches: &[Watch]) -> Vec<Planned> {
    let plans = rounds.into_par_iter().zip(watches).map(|(round, watch)| {
        let by = way::chosen(wished, &round.parcels, &round.van, goal);
        let options = Options { goal, by, ..Options::default() };
        let plan = solve::plan(&round.van, &round.parcels, &options, watch)
            .with_context(|| format!("Route {}", round.origin.route))?;
        Ok((round.origin, plan))
    });
    plans.collect()
}
