//! `stowplan scan`: the loading screen without the screen.

mod labels;
mod lines;
mod replies;
mod routes;

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::Context;
use itertools::Itertools;

use super::{Status, output, printer, reading, search, trip, way};
use crate::depot;
use crate::depot::{Answer, Dock};
use crate::files;
use crate::files::printer::Printer;
use crate::model::By;
use crate::solve::Watch;
use crate::store::{Loading, LoadingId, Store};
use labels::Labeller;
use lines::Scans;
use replies::{Line, Reply, Speaker};

#[derive(Debug, clap::Args)]
#[command(after_help = "\
It reads one scan a line, and answers each with one line of JSON.

Examples:
  stowplan scan ordinary-day --van van
  stowplan scan address-list --van van --by zone
  stowplan scan day.xlsx --van van --route 114 --route 115
  stowplan scan route.csv --van van --out loaded.json < scans.txt")]
pub struct Args {
    /// A route, a day file, a saved plan or a sample's name
    file: PathBuf,
    /// A saved or built-in profile's name, or a path; a saved plan or a listed vehicle has its own
    #[arg(long, value_name = "V", value_hint = clap::ValueHint::FilePath)]
    van: Option<String>,
    /// In a file of several routes, one to load [default: all of them]
    #[arg(long = "route", value_name = "NAME")]
    routes: Vec<String>,
    /// At the end, write the plan with what is aboard first; with several routes, PLAN-NAME.json
    #[arg(long, value_name = "PLAN.json")]
    out: Option<PathBuf>,
    #[command(flatten)]
    way: way::Args,
    #[command(flatten)]
    trip: trip::Args,
    #[command(flatten)]
    printer: printer::Args,
    #[command(flatten)]
    reading: reading::Args,
    #[command(flatten)]
    search: search::Args,
}

pub fn run(args: Args) -> anyhow::Result<Status> {
    let wanted = routes::read(&args)?;
    let outs = args.out.as_deref().map(|out| paths(out, &wanted.names())).unwrap_or_default();
    let inputs = [&args.file, Path::new(args.van.as_deref().unwrap_or_default())];
    outs.iter().try_for_each(|out| output::check_out(Some(out), &inputs))?;
    let printer = args.printer.start()?;

    let mut store = super::store::open()?;
    let opened = wanted.open(&store, &args).and_then(|loadings| dock_of(loadings, &store, &args));
    store.take_damage_report().inspect(|report| output::note(report));
    let (mut dock, vans) = opened?;

    let answered = answer_all(&mut dock, &store, printer.as_ref());
    if !outs.is_empty() {
        dock.restore_ticks(&store)?;
        store.take_damage_report().inspect(|report| output::note(report));
    }
    for (van, out) in vans.into_iter().zip(outs) {
        let Some(van) = dock.van(van) else { continue };
        files::plan::write(&out, &van.plan_as_loaded(), &van.loading().trip())?;
    }
    printer.inspect(printer::finish);
    match answered {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(error).context("a scan could not be read or answered")
        }
        _ => Ok(Status::Done),
    }
}

/// With the loadings' ids, in their order.
fn dock_of(
    loadings: Vec<Loading>,
    store: &Store,
    args: &Args,
) -> anyhow::Result<(Dock, Vec<LoadingId>)> {
    let vans = loadings.iter().map(|loading| loading.id).collect();
    let mut loadings = loadings.into_iter().map(|loading| in_the_way_asked(loading, store, args));
    let mut dock = Dock::new(loadings.next().context("there is no parcel to load")??);
    loadings.try_for_each(|loading| loading.map(|loading| dock.add(loading)))?;
    dock.restore_ticks(store)?;
    Ok((dock, vans))
}

/// A load that is under way goes on as it was, unless `--by` says otherwise.
fn in_the_way_asked(loading: Loading, store: &Store, args: &Args) -> anyhow::Result<Loading> {
    let (was, route) = (loading.plan.by(), files::quoted(&loading.route));
    let asked = args.way.by().unwrap_or(was);
    let loading = depot::way::go_on(store, loading, asked, &Watch::default())?;
    let way = if loading.plan.by() == By::Zone { "by zone" } else { "with exact places" };
    if loading.plan.by() != asked {
        output::note(&format!("route {route} goes on {way}; `stowplan open` can change that"));
    } else if was != asked {
        output::note(&format!("route {route} goes on {way} from here"));
    }
    args.way.advise_on(&loading.plan);
    Ok(loading)
}

/// It stops when nobody hears the answers, so that no more is ticked unheard.
fn answer_all(dock: &mut Dock, store: &Store, printer: Option<&Printer>) -> io::Result<()> {
    let (mut scans, mut output) = (Scans::new(io::stdin().lock()), io::stdout().lock());
    let mut say = |reply: Reply| {
        let line = Line { reply, printer: printer.and_then(Printer::trouble) };
        output.write_all((serde_json::to_string(&line)? + "\n").as_bytes())?;
        output.flush()
    };
    let (mut speaker, mut labeller) = (Speaker::default(), printer.map(Labeller::new));
    say(speaker.ready(dock))?;
    while let Some(text) = scans.read()? {
        let answer = hear(dock, store, &text);
        let own = (labeller.as_mut().zip(answer.as_ref().ok()))
            .and_then(|(labeller, answer)| labeller.hear(&text, answer, dock, &mut speaker));
        say(own.unwrap_or_else(|| speaker.reply(dock, answer)))?;
    }
    Ok(())
}

/// A scan, or an objection to the zone that was answered last.
fn hear(dock: &mut Dock, store: &Store, text: &str) -> anyhow::Result<Answer> {
    let Some((objection, id)) = dock.objection_in(text).zip(dock.last_placed()) else {
        return Ok(dock.scan(store, text, None)?);
    };
    match dock.object(store, &id, objection)? {
        Some(answer) => Ok(answer),
        // Another terminal has taken its tick back meanwhile.
        None => Ok(dock.scan(store, &id, None)?),
    }
}

/// A plan is for one van, so each of several routes gets a file of its own.
fn paths(out: &Path, routes: &[&str]) -> Vec<PathBuf> {
    if routes.len() == 1 {
        return vec![out.to_owned()];
    }
    let mut names = routes.iter().map(|route| files::file_name(route)).collect_vec();
    if !names.iter().all_unique() {
        names = (1..).zip(names).map(|(number, name)| format!("{number}-{name}")).collect();
    }
    let stem = out.file_stem().unwrap_or_default().display();
    let ending = out.extension().map(|it| format!(".{}", it.display())).unwrap_or_default();
    names.iter().map(|name| out.with_file_name(format!("{stem}-{name}{ending}"))).collect()
}
