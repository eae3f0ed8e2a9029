//! `stowplan plan`.

use std::path::{Path, PathBuf};

use anyhow::{bail, ensure};
use itertools::Itertools;

use super::{Status, output, reading, search, trip, way};
use crate::check;
use crate::depot::containers;
use crate::draw::text::count;
use crate::draw::{summary, text};
use crate::files::route::{ReadOptions, Route};
use crate::files::table::listed;
use crate::files::{self, quoted};
use crate::model::{By, Goal, Parcel, Plan, StepRef, Trip, Van, seems_another_vehicle};
use crate::solve::{self, Method, Options, Rerun, Underway};
use crate::store::{Origin, steps_by_id};

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  stowplan plan ordinary-day --van panel-van --out plan.json
  stowplan plan day.xlsx --route 114 --van my-van.yaml --time 10 --out 114.json
  stowplan plan export.csv --van van --column id=Label --units mm,g
  stowplan plan address-list --van van --by zone
  stowplan plan grocery --van euro-pallet --goal fewest
  stowplan plan peak-day --van van --van van-small --goal fewest
  stowplan plan changed.csv --van van --keep plan.json --loaded 87 --out new.json")]
pub struct Args {
    /// The route: CSV, TSV, xlsx, xls, ods, YAML or JSON, or a sample's name
    file: PathBuf,
    /// A saved or built-in profile's name, or a path; with `--goal fewest`, repeat it to choose
    /// among several at the least cost
    #[arg(long, required = true, value_name = "V", value_hint = clap::ValueHint::FilePath)]
    van: Vec<String>,
    /// In a file of several routes, the one to plan: its name, driver, vehicle or sheet
    #[arg(long, value_name = "NAME")]
    route: Option<String>,
    /// Write the plan here
    #[arg(long, value_name = "PLAN.json")]
    out: Option<PathBuf>,
    /// What to plan for [default: deliver]
    #[arg(long)]
    goal: Option<GoalName>,
    #[command(flatten)]
    way: way::Args,
    /// How to plan
    #[arg(long, default_value = "best")]
    method: MethodName,
    /// Plan round the first steps of this plan, which are aboard and stay as they are
    #[arg(long, value_name = "OLD.json", requires = "loaded")]
    keep: Option<PathBuf>,
    /// How many steps of the old plan are aboard
    #[arg(long, value_name = "N", requires = "keep")]
    loaded: Option<usize>,
    /// The load goes over to another vehicle, so all that is aboard comes out
    #[arg(long, requires = "keep")]
    other_vehicle: bool,
    /// Also write the load's model, for a mixed-integer solver
    #[arg(long, value_name = "FILE.lp")]
    export_model: Option<PathBuf>,
    #[command(flatten)]
    trip: trip::Args,
    #[command(flatten)]
    reading: reading::Args,
    #[command(flatten)]
    search: search::Args,
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
pub(super) enum GoalName {
    /// One load, best for delivery
    Deliver,
    /// One load, most volume
    Fill,
    /// All parcels in the fewest loads
    Fewest,
}

impl From<GoalName> for Goal {
    fn from(name: GoalName) -> Self {
        match name {
            GoalName::Deliver => Self::Deliver,
            GoalName::Fill => Self::Fill,
            GoalName::Fewest => Self::Fewest,
        }
    }
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum MethodName {
    /// The best that stowplan has
    Best,
    /// The published method for shelved vans, or with `--goal fewest` for pallets, as a yardstick
    Classic,
}

pub fn run(args: Args) -> anyhow::Result<Status> {
    let vans: Vec<Van> = args.van.iter().map(|name| files::profile::find(name)).try_collect()?;
    let route = read_route(&args)?;
    let (old, old_trip) =
        args.keep.as_deref().map(files::plan::read_with_trip).transpose()?.unzip();
    check_outputs(&args)?;
    let doubts = vans.iter().flat_map(|van| files::profile::doubts(van, &route.parcels));
    let doubts = doubts.chain(files::profile::without_cost(&vans)).unique().collect_vec();
    route.remarks().iter().chain(&doubts).for_each(|note| output::note(note));

    let options = options(&args, old.as_ref())?;
    let Origin { vehicle, day, .. } = args.trip.of_route_in(&vans[0], &args.file, &route)?;
    let mut trip = Trip { route: route.name, vehicle, day };
    let Some((old, loaded)) = old.zip(args.loaded) else {
        let search = |watch: &_| solve::plan(&vans, &route.parcels, &options, watch);
        return export_and_finish(&search::with_progress("Planning", search)?, &trip, &args);
    };
    let Trip { vehicle: old_vehicle, day: old_day, .. } = old_trip.unwrap_or_default();
    let is_another = |(was, is)| seems_another_vehicle((&old_vehicle, was), (&trip.vehicle, is));
    let changes_vehicle = args.other_vehicle || old.vans().cartesian_product(&vans).all(is_another);
    if !changes_vehicle && old_vehicle.is_numbered() {
        trip.vehicle = old_vehicle;
    }
    trip.day = trip.day.or(old_day);
    // `--loaded` counts the steps of the file, where a tote is one.
    let old = old.closed();
    let rerun = plan_round(&old, loaded, changes_vehicle, &vans, &route.parcels, &options)?;
    let status = export_and_finish(&rerun.plan, &trip, &args)?;
    output::print(&way_on(&old, loaded, &rerun))?;
    Ok(status)
}

/// A new plan may replace the one that it keeps, but the model may not.
fn check_outputs(args: &Args) -> anyhow::Result<()> {
    let (out, model) = (args.out.as_deref(), args.export_model.as_deref());
    ensure!(out.is_none() || out != model, "--out and --export-model name the same file");
    let mut inputs = vec![args.file.as_path()];
    inputs.extend(args.van.iter().map(Path::new));
    output::check_out(out, &inputs)?;
    inputs.extend(args.keep.as_deref());
    output::check_out(model, &inputs)
}

fn read_route(args: &Args) -> anyhow::Result<Route> {
    let options = ReadOptions { choices: args.reading.choices() };
    let mut routes = files::route::read(&args.file, &options)?.split();
    let only = (routes.len() == 1).then_some(0);
    if let Some(index) = args.route.as_ref().map_or(only, |name| Route::position(&routes, name)) {
        return Ok(routes.swap_remove(index));
    }
    let (file, names) = (args.file.display(), listed(routes.iter().map(|it| quoted(&it.name))));
    match &args.route {
        Some(name) => bail!("{file}: has no route {}, only {names}", quoted(name)),
        None => bail!(
            "{file}: holds {} routes: {names}; choose one with --route NAME, plan them all with \
             `stowplan open`, or take them as one with --column route=",
            routes.len()
        ),
    }
}

fn options(args: &Args, old: Option<&Plan>) -> anyhow::Result<Options> {
    let goal = args.goal.map(Goal::from).or(old.map(|old| old.goal)).unwrap_or_default();
    ensure!(
        args.van.len() == 1 || goal == Goal::Fewest,
        "--van is given {} times, but only `--goal fewest` chooses among several",
        args.van.len()
    );
    let method = match args.method {
        MethodName::Best => Method::Best,
        MethodName::Classic => Method::Classic,
    };
    let by = args.way.by().or(old.map(Plan::by)).unwrap_or_default();
    ensure!(by == By::Place || args.export_model.is_none(), "--export-model needs exact places");
    Ok(Options { goal, by, method, ..args.search.start()? })
}

/// The first `loaded` steps of `old` stay as they are, unless the change itself forbids that.
fn plan_round(
    old: &Plan,
    loaded: usize,
    changes_vehicle: bool,
    vans: &[Van],
    parcels: &[Parcel],
    options: &Options,
) -> anyhow::Result<Rerun> {
    let aboard = old.steps().map(|(step, _)| step).take(loaded).collect_vec();
    ensure!(aboard.len() == loaded, "--loaded {loaded}: the old plan has {} steps", aboard.len());
    let underway = Underway { changes_vehicle, ..Underway::new(old, &aboard) };
    Ok(search::with_progress("Planning", |watch| {
        solve::replan(&underway, &vans, parcels, options, watch)
    })?)
}

/// What to do in the half-loaded van: what comes out, and what is done of the new plan.
fn way_on(old: &Plan, loaded: usize, rerun: &Rerun) -> String {
    let mut lines = Vec::new();
    if !rerun.unload.is_empty() {
        lines.push("Unload first, in this order:".to_owned());
    }
    lines.extend(rerun.unload.iter().map(|&at: &StepRef| {
        let (parcel, zone) = (old.parcel_at(at), old.zone_at(at));
        let load =
            if old.loads.len() > 1 { format!("load {}, ", at.load + 1) } else { String::new() };
        format!("  {} from {zone} ({load}old step {})", text::safe(&parcel.id), at.step + 1)
    }));
    let zone = |plan: &Plan, at: StepRef| (at.load, plan.zone_at(at));
    let (new, old_steps) = (&*rerun.plan.closed(), steps_by_id(old));
    let moved = new.steps().filter_map(|(at, _)| {
        let id = &new.parcel_at(at).id;
        let (from, to) = (zone(old, *old_steps.get(id.as_str())?), zone(new, at));
        let load = if from.0 == to.0 { String::new() } else { format!(" of load {}", to.0 + 1) };
        (from != to).then(|| format!("  {} from {} to {}{load}", text::safe(id), from.1, to.1))
    });
    let moved = moved.collect_vec();
    lines.push(format!("To another zone: {}", count(moved.len(), "parcel")));
    lines.extend(moved);
    // By zone, each parcel in a tote that was filled here is a step of its own.
    let steps_of = |parcel: &Parcel| match new.by() == By::Zone && parcel.is_tote_to_fill() {
        true => parcel.goods().len(),
        false => 1,
    };
    let staying = old.steps().take(loaded).filter(|(at, _)| !rerun.unload.contains(at));
    let done = staying.map(|(at, _)| steps_of(old.parcel_at(at))).sum();
    lines.push(format!("Done already: the first {} of the new plan.", count(done, "step")));
    format!("\n{}\n", lines.join("\n"))
}

/// The model comes first: if there is none for this plan, nothing is written.
fn export_and_finish(plan: &Plan, trip: &Trip, args: &Args) -> anyhow::Result<Status> {
    args.way.advise_on(plan);
    if let Some(path) = &args.export_model {
        files::write_whole(path, solve::export_model(plan)?.as_bytes())?;
    }
    finish(plan, trip, args.out.as_deref())
}

/// Writes a new plan if asked to, prints its summary, and says how the command ends.
pub fn finish(plan: &Plan, trip: &Trip, out: Option<&Path>) -> anyhow::Result<Status> {
    if let Some(path) = out {
        files::plan::write(path, plan, trip)?;
    }
    output::print(&summary::text(plan, &check::check(plan)))?;
    if let Some(takes) = containers::what_it_takes(plan) {
        let advice = "Plan that with --goal fewest, and a --van for each kind.";
        output::print(&format!(
            "\n{}\n{advice}\n",
            text::wrap(&takes, summary::PAGE_WIDTH).join("\n")
        ))?;
    }
    let is_complete = plan.left_behind.is_empty() || plan.goal == Goal::Fill;
    Ok(if is_complete { Status::Done } else { Status::LeftBehind })
}
