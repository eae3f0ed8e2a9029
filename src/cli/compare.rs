//! `stowplan compare`.

use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::thread;
use std::time::Instant;

use anyhow::Context;
use indicatif::{ProgressBar, ProgressStyle};
use itertools::{Itertools, iproduct};

use super::{Status, output, reading, search, way};
use crate::check::check;
use crate::draw::comparison::{self, Interior, Trial};
use crate::draw::text;
use crate::files::route::{self, ReadOptions, Route};
use crate::files::table::{warning, warning_in};
use crate::files::{day, profile};
use crate::model::Van;
use crate::solve::{self, Options, Watch};

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  stowplan compare depot-day --van van --van van-small --van panel-van
  stowplan compare routes/ --van van --van new-shelves.yaml")]
pub struct Args {
    /// Routes, day files with a `route` column, folders of them, or samples' names
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// A saved or built-in profile's name, or a path; give it once for each van
    #[arg(long = "van", value_name = "V", required = true)]
    vans: Vec<String>,
    #[command(flatten)]
    way: way::Args,
    #[command(flatten)]
    reading: reading::Args,
    #[command(flatten)]
    search: search::Args,
}

pub fn run(args: Args) -> anyhow::Result<Status> {
    let vans: Vec<Van> = args.vans.iter().map(|name| profile::find(name)).try_collect()?;
    let routes = read(&args.files, &ReadOptions { choices: args.reading.choices() })?;
    let doubts = iproduct!(&vans, &routes).flat_map(|(van, route)| {
        let doubts = profile::doubts(van, &route.parcels).into_iter();
        doubts.map(|doubt| about(&van.name, &doubt))
    });
    doubts.unique().for_each(|doubt| output::note(&doubt));
    let options = Options { by: args.way.by().unwrap_or_default(), ..args.search.start()? };
    let pairs = iproduct!(&vans, &routes).collect_vec();
    let mut trials = in_parallel(&pairs, |&(van, route)| trial(van, route, &options))?.into_iter();
    let interior = |name: &String| Interior {
        name: Path::new(name).file_stem().unwrap_or_default().to_string_lossy().into_owned(),
        trials: trials.by_ref().take(routes.len()).collect(),
    };
    output::print(&comparison::table(&args.vans.iter().map(interior).collect_vec(), options.by))?;
    Ok(Status::Done)
}

/// A note with the name of what it is about. A warning stays one.
fn about(name: &str, note: &str) -> String {
    match warning_in(note) {
        Some(doubt) => warning(&format!("{name}: {doubt}")),
        None => format!("{name}: {note}"),
    }
}

fn read(paths: &[PathBuf], options: &ReadOptions) -> anyhow::Result<Vec<Route>> {
    let mut routes = Vec::new();
    for file in paths.iter().map(|path| day::files_of(path)).flatten_ok() {
        let route = route::read(&file?, options)?;
        route.remarks().iter().for_each(|note| output::note(&about(&route.name, note)));
        routes.extend(route.split());
    }
    Ok(routes)
}

fn trial(van: &Van, route: &Route, options: &Options) -> anyhow::Result<Trial> {
    let start = Instant::now();
    let plan = solve::plan(van, &route.parcels, options, &Watch::default())
        .with_context(|| format!("route {} in {}", route.name, van.name))?;
    if let count @ 1.. = plan.pickups.iter().filter(|it| it.berth.is_err()).count() {
        let collections = text::count(count, "collection");
        output::note(&warning(&format!(
            "{}: no place in {} for {collections}",
            route.name, van.name
        )));
    }
    Ok(Trial {
        time: start.elapsed(),
        route: route.name.clone(),
        left_behind: plan.left_behind.len(),
        figures: check(&plan).figures(),
    })
}

/// Does `work` for each job, with a progress bar. Each worker has a pool of its own: in a shared
/// pool, a search that waits would take up another job, and that job's time would count as its own.
fn in_parallel<Job: Sync, Done: Send>(
    jobs: &[Job],
    work: impl Fn(&Job) -> anyhow::Result<Done> + Sync,
) -> anyhow::Result<Vec<Done>> {
    let threads = rayon::current_num_threads();
    let workers = threads.min(jobs.len());
    let style = ProgressStyle::with_template("Planning [{bar:30}] {pos} of {len}, {eta} to go")?;
    let bar = ProgressBar::new(jobs.len() as u64).with_style(style.progress_chars("#."));
    bar.tick();
    let queue = Mutex::new(jobs.iter().enumerate());
    let worker = || -> anyhow::Result<Vec<(usize, Done)>> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads / workers).build()?;
        let taken = std::iter::from_fn(|| queue.lock().ok()?.next());
        let done = taken.map(|(index, job)| Ok((index, pool.install(|| work(job))?)));
        done.inspect(|_| bar.inc(1)).collect()
    };
    let done: anyhow::Result<Vec<_>> = thread::scope(|scope| {
        let running = (0..workers).map(|_| scope.spawn(worker)).collect_vec();
        let ended = running.into_iter().map(|worker| worker.join());
        ended.map(|it| it.unwrap_or_else(|panic| std::panic::resume_unwind(panic))).collect()
    });
    bar.finish_and_clear();
    let in_order = done?.into_iter().flatten().sorted_by_key(|&(index, _)| index);
    Ok(in_order.map(|(_, done)| done).collect())
}
