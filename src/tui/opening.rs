//! From a file to its checklist: which van, which goal, which route, and then plan or resume.

use std::path::{Path, PathBuf};

use anyhow::bail;

use super::home::Command;
use super::widgets::{Job, Menu};
use super::{Context, Next, Outcome, loading, supervisor, vans};
use crate::depot::handout;
use crate::depot::opening::{self, Saved};
use crate::depot::way;
use crate::draw::words;
use crate::files::route::{self, ReadOptions, Route};
use crate::files::{self, FileError, samples};
use crate::language::say;
use crate::model::{Goal, Plan, Van};
use crate::solve::trucks::{self, Priority};
use crate::solve::{self, Options};
use crate::store::Origin;

/// What is to be loaded, as far as that is known yet.
#[derive(Clone)]
pub struct Wish {
    pub path: PathBuf,
    pub van: Van,
    pub goal: Goal,
}

/// One turn on the way. Each dialog answers with the next.
pub enum Step {
    File(PathBuf),
    /// A van from the list, for which the goal may still be open.
    Van(PathBuf, Van),
    Read(Wish),
    WasRead(Wish, Result<Route, FileError>),
    Route(Wish, Route),
    WholeDay(Wish),
    Planned(Origin, Plan),
    Saved(Saved),
}

impl From<Step> for Command {
    fn from(step: Step) -> Self {
        Self::Open(Box::new(step))
    }
}

/// Where `stowplan open` starts. A file that cannot be used is refused before any screen is drawn.
pub fn first_step(path: PathBuf, van: Option<Van>, goal: Option<Goal>) -> anyhow::Result<Step> {
    if files::plan::is_plan(&path) {
        return Ok(Step::Saved(opening::saved(&path)?));
    }
    let exists = path.exists() || samples::find(&path).is_some();
    let wish = van.map(|van| Wish::new(path.clone(), van, goal));
    let is_route = !path.is_dir() && wish.as_ref().is_some_and(|wish| wish.goal != Goal::Trucks);
    let read = (is_route || !exists).then(|| route::read(&path, &ReadOptions::default()));
    Ok(match (wish, read) {
        (_, Some(Err(error))) if !error.needs_columns => bail!(error),
        (Some(wish), Some(read)) => Step::WasRead(wish, read),
        (Some(wish), None) => Step::Read(wish),
        (None, _) => Step::File(path),
    })
}

pub fn advance(step: Step, context: &mut Context) -> Outcome {
    match step {
        Step::File(path) if files::plan::is_plan(&path) => {
            Ok(Next::open(Job::start(reading(&path), move |_| {
                Ok(Command::from(Step::Saved(opening::saved(&path)?)))
            })))
        }
        Step::File(path) => {
            // A sample suggests its van, unless a loader's own would do.
            let suited = samples::find(&path).and_then(|sample| sample.suits);
            let suited =
                suited.filter(|it| it.1 != Goal::Deliver || !vans::is_any_remembered(context));
            let answer = move |van| Command::from(Step::Van(path.clone(), van));
            vans::menu_at(suited.map(|(van, _)| van), context, answer)
        }
        Step::Van(path, van) => ask_for_goal(Wish::new(path, van, None), context),
        Step::Read(wish) | Step::WholeDay(wish) if wish.path.is_dir() => Ok(plan_day(wish)),
        Step::WholeDay(wish) => Ok(plan_day(wish)),
        Step::Read(wish) if wish.goal == Goal::Trucks => Ok(plan_trucks(wish)),
        Step::Read(wish) => Ok(Next::open(Job::start(reading(&wish.path), |_| {
            let read = route::read(&wish.path, &ReadOptions::default());
            Ok(Command::from(Step::WasRead(wish, read)))
        }))),
        Step::WasRead(wish, read) => choose_route(wish, read, context),
        Step::Route(wish, route) => resume_or_plan(wish, route, context),
        Step::Planned(origin, plan) => loading::begin(&origin, plan, &context.store),
        Step::Saved(Saved::Plan(origin, plan)) => loading::begin(&origin, *plan, &context.store),
        Step::Saved(Saved::Handout(path, handed)) => {
            Ok(loading::open(handout::receive(&context.store, &handed, &path)?))
        }
    }
}

impl Wish {
    /// Without a goal, it takes the sample's, or the one that this kind of van is for.
    fn new(path: PathBuf, van: Van, goal: Option<Goal>) -> Self {
        Self { goal: goal.unwrap_or_else(|| opening::usual_goal(&path, &van)), path, van }
    }
}

/// A van with shelves is for delivering and a container for filling, so nobody is asked about those.
fn ask_for_goal(wish: Wish, context: &mut Context) -> Outcome {
    if !wish.van.racks.is_empty() || wish.van.is_container() || wish.path.is_dir() {
        return advance(Step::Read(wish), context);
    }
    let trucks = wish.van.pallet.map(|_| Goal::Trucks);
    let goals: Vec<Goal> = vans::PARCEL_GOALS.into_iter().chain(trucks).collect();
    let selected = goals.iter().position(|&goal| goal == wish.goal).unwrap_or(0);
    let answer = |goal| Command::from(Step::Read(Wish { goal, ..wish.clone() }));
    Ok(Next::open(vans::goal_menu(&goals, answer).selected(selected)))
}

fn choose_route(wish: Wish, read: Result<Route, FileError>, context: &mut Context) -> Outcome {
    let mut routes = match read {
        Ok(route) if !route.is_new_kind => route.split(),
        read => {
            let again = Command::from(Step::Read(wish.clone()));
            let matcher = supervisor::columns::matcher(&wish.path, read.as_ref().err(), again)?;
            return Ok(Next::open(matcher));
        }
    };
    if routes.len() == 1 {
        return resume_or_plan(wish, routes.remove(0), context);
    }
    let each = routes.into_iter().map(|route| {
        let label = format!(
            "{}\t{}",
            say!("route-named", route = &route.name),
            words::parcels(route.parcels.len())
        );
        (label, Command::from(Step::Route(wish.clone(), route)))
    });
    let all = (say!("opening-all-routes").into(), Step::WholeDay(wish.clone()).into());
    Ok(Next::open(Menu::new(say!("opening-which-route"), [all].into_iter().chain(each))))
}

fn resume_or_plan(mut wish: Wish, route: Route, context: &mut Context) -> Outcome {
    let (mut origin, route) = opening::as_read_before(&context.store, &wish.path, route)?;
    wish.van = opening::look_up(&mut origin.vehicle)?.unwrap_or(wish.van);
    if let Some(found) = opening::resumed(&context.store, &route, &wish.van, wish.goal, None)? {
        if !found.agrees_with(&route.parcels) {
            context.warn(say!("opening-file-changed"));
        }
        return match opening::is_in_another_van(&found, &wish.van) {
            true => Ok(loading::open_in(found, origin.vehicle, wish.van)),
            false => loading::open_as_asked(found, context),
        };
    }
    let for_the_day = way::of_day(&context.store, context.store.usual_day()?)?;
    let by = way::chosen(context.by.or(for_the_day), &route.parcels, &wish.van, wish.goal);
    let what = say!(
        "opening-planning",
        parcels = words::parcels(route.parcels.len()),
        van = &wish.van.name
    );
    Ok(Next::open(Job::start(what, move |watch| {
        let options = Options { goal: wish.goal, by, ..Options::default() };
        let plan = solve::plan(&wish.van, &route.parcels, &options, watch)?;
        Ok(Command::from(Step::Planned(origin, plan)))
    })))
}

/// The same order always gives the same pallets, by which the store knows a loading to resume.
fn plan_trucks(wish: Wish) -> Next {
    Next::open(Job::start(say!("opening-building", van = &wish.van.name), move |watch| {
        let (products, notes) = files::orders::layers::read(&wish.path, &Default::default())?;
        let (priority, options) = (Priority::FewestPallets, Options::default());
        let plan = trucks::plan(&wish.van, &products, priority, &options, watch)?;
        Ok(Command::from(Step::Planned(opening::origin(&wish.path, stem(&wish.path), notes), plan)))
    }))
}

fn plan_day(wish: Wish) -> Next {
    Next::open(supervisor::plan_day(wish.path, wish.van, wish.goal))
}

fn reading(path: &Path) -> String {
    say!("opening-reading", file = path.display().to_string())
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().display().to_string()
}
