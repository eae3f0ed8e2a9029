//! From the command line to the loadings that `scan` works on.

use anyhow::{Context, ensure};
use itertools::Itertools;

use super::Args;
use crate::cli::{output, search};
use crate::depot::handout;
use crate::depot::opening::{self, Saved};
use crate::files::route::{ReadOptions, Route};
use crate::files::table::listed;
use crate::files::{self, quoted};
use crate::model::{Goal, Van};
use crate::solve::{self, Options};
use crate::store::{Loading, Origin, Store};

pub enum Wanted {
    Saved(Saved),
    Routes(Vec<Round>),
}

pub struct Round {
    route: Route,
    origin: Origin,
    van: Van,
}

/// Refuses bad input before the store is touched.
pub fn read(args: &Args) -> anyhow::Result<Wanted> {
    let file = args.file.display();
    if files::plan::is_plan(&args.file) {
        ensure!(args.routes.is_empty(), "{file}: is the plan of one route; leave --route out");
        return Ok(Wanted::Saved(match opening::saved(&args.file)? {
            Saved::Plan(origin, plan) => Saved::Plan(args.trip.applied_to(origin), plan),
            handed => {
                let has_flags = args.trip.vehicle.is_some() || args.trip.day.is_some();
                ensure!(!has_flags, "{file}: was handed out with its vehicle and its day");
                handed
            }
        }));
    }
    let usual = args.van.as_deref().map(files::profile::find).transpose()?;
    let is_order =
        usual.as_ref().is_some_and(|it| opening::usual_goal(&args.file, it) == Goal::Trucks);
    ensure!(!is_order, "{file}: build the pallets with `stowplan trucks`, and scan that plan");
    let whole = files::route::read(&args.file, &ReadOptions { choices: args.reading.choices() })?;
    let doubts =
        usual.iter().flat_map(|van| files::profile::doubts(van, &whole.parcels)).collect_vec();
    whole.remarks().iter().chain(&doubts).for_each(|note| output::note(note));

    let routes = whole.split();
    let known = || listed(routes.iter().map(|route| quoted(&route.name)));
    let find = |name: &String| {
        Route::position(&routes, name)
            .with_context(|| format!("{file}: has no route {}, only {}", quoted(name), known()))
    };
    let asked = args.routes.iter().map(find).collect::<anyhow::Result<Vec<_>>>()?;
    let wanted = (0..).zip(routes).filter(|(at, _)| asked.is_empty() || asked.contains(at));
    let routes = wanted.map(|(_, route)| route).collect_vec();
    let is_clear = routes.len() == 1 || args.trip.vehicle.is_none();
    ensure!(is_clear, "{file}: has several routes; name the one for --vehicle with --route");
    let round = |route: Route| -> anyhow::Result<Round> {
        let (origin, listed) = args.trip.of_route(&args.file, &route)?;
        let origin = Origin { choices: args.reading.choices(), ..origin };
        let van = listed.or_else(|| usual.clone()).context("name the van with --van V")?;
        if usual.as_ref().is_some_and(|usual| usual.name != van.name) {
            let [number, profile] = [&origin.vehicle.number, &van.name].map(|it| quoted(it));
            output::note(&format!("vehicle {number} is loaded as the fleet list's {profile}"));
        }
        Ok(Round { route, origin, van })
    };
    routes.into_iter().map(round).try_collect().map(Wanted::Routes)
}

impl Wanted {
    pub fn names(&self) -> Vec<&str> {
        match self {
            Self::Saved(Saved::Plan(origin, _)) => vec![&origin.route],
            Self::Saved(Saved::Handout(_, handed)) => vec![&handed.trip.route],
            Self::Routes(rounds) => rounds.iter().map(|round| &*round.route.name).collect(),
        }
    }

    /// Each goes on where it stopped, or else is planned and stored.
    pub fn open(self, store: &Store, args: &Args) -> anyhow::Result<Vec<Loading>> {
        match self {
            Self::Saved(Saved::Handout(path, handed)) => Ok(vec![
                handout::receive(store, &handed, &path)
                    .with_context(|| path.display().to_string())?,
            ]),
            Self::Saved(Saved::Plan(origin, plan)) => {
                let (loading, rival) = opening::begin(store, &origin, *plan)?;
                if rival.is_some() {
                    output::note(
                        "it goes on by the plan under way; `stowplan open` can change that",
                    );
                }
                Ok(vec![loading])
            }
            Self::Routes(rounds) => {
                let options =
                    Options { by: args.way.by().unwrap_or_default(), ..args.search.start()? };
                rounds.into_iter().map(|it| open_route(it, &options, store, args)).try_collect()
            }
        }
    }
}

fn open_route(
    Round { route, origin, van }: Round,
    options: &Options,
    store: &Store,
    args: &Args,
) -> anyhow::Result<Loading> {
    let options = Options { goal: opening::usual_goal(&args.file, &van), ..*options };
    let Some(found) = opening::resumed(store, &route, &van, options.goal, origin.day)? else {
        let search = |watch: &_| solve::plan(&van, &route.parcels, &options, watch);
        return Ok(opening::begin(store, &origin, search::with_progress("Planning", search)?)?.0);
    };
    let name = quoted(&route.name);
    if !found.agrees_with(&route.parcels) {
        output::note(&format!("route {name} has changed since; `stowplan open` reads it again"));
    }
    if args.trip.vehicle.as_ref().is_some_and(|number| !found.vehicle.has_number(number)) {
        let vehicle = quoted(found.vehicle_name());
        output::note(&format!(
            "route {name} goes on in {vehicle}; `stowplan open` can change that"
        ));
    }
    if opening::is_in_another_van(&found, &van) {
        let [old, new] = [&found.plan.van.name, &van.name].map(|profile| quoted(profile));
        output::note(&format!(
            "route {name} is being loaded in the profile {old} as it was then, and goes on there, \
             not in {new}; `stowplan open` can change that"
        ));
    }
    Ok(found)
}
