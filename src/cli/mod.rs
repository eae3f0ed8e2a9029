//! The command line. Each command is a module with its `Args` and its `run`.

mod cartons;
mod check;
mod compare;
mod completions;
mod generate;
mod handout;
mod open;
mod output;
mod plan;
mod print;
mod printer;
mod reading;
mod scan;
mod search;
mod store;
mod trip;
mod trucks;
mod way;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Parser, Subcommand};
use itertools::Itertools;

use crate::files::{profile, samples};
use crate::language::Language;

#[derive(Debug, Parser)]
#[command(bin_name = "stowplan", version, about, args_conflicts_with_subcommands = true)]
#[command(after_help = more_help())]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    open: open::Args,
    /// The language of the loader's screens, of sheets and of a scan's words [default: the locale's]
    #[arg(long, global = true, value_name = "LANG", value_parser = languages(), ignore_case = true)]
    lang: Option<Language>,
}

fn languages() -> impl TypedValueParser<Value = Language> {
    PossibleValuesParser::new(Language::all().map(Language::code))
        .map(|code| Language::named(&code).unwrap_or(Language::ENGLISH))
}

/// The process's arguments, with a `--lang` that stands before the command moved behind it.
fn arguments() -> Vec<OsString> {
    let mut all = std::env::args_os().collect_vec();
    let end = match all.get(1).and_then(|first| first.to_str()) {
        Some("--lang") => 3,
        Some(first) if first.starts_with("--lang=") => 2,
        _ => return all,
    };
    if all.get(end).and_then(|next| next.to_str()).is_some_and(Command::has_subcommand) {
        all[1..=end].rotate_right(1);
    }
    all
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Open a route or a saved plan in the terminal interface
    Open(open::Args),
    /// Plan a route into a van
    Plan(plan::Args),
    /// Answer scans from standard input with places, as lines of JSON
    Scan(scan::Args),
    /// Check a plan against every hard rule
    Check(check::Args),
    /// Print a plan as text, CSV, HTML or labels
    Print(print::Args),
    /// Plan the same routes in several vans
    Compare(compare::Args),
    /// Invent a realistic route
    Generate(generate::Args),
    /// Build pallets from layers and load them into the fewest trucks
    Trucks(trucks::Args),
    /// Choose which carton sizes to stock
    Cartons(cartons::Args),
    /// Hand a route to a terminal with no line, as one file
    HandOut(handout::Out),
    /// On that terminal, write the route with its ticks and changes
    HandBack(handout::Back),
    /// Take such a file back, or go on without a lost terminal
    TakeBack(handout::Take),
    /// Archive old days, or repair the store of loads and ticks
    Store(store::Args),
    /// Write a script that completes these commands in a shell
    Completions(completions::Args),
}

fn more_help() -> String {
    let list = |names: String| {
        textwrap::fill(
            &names,
            textwrap::Options::new(78)
                .initial_indent("  ")
                .subsequent_indent("  ")
                .word_splitter(textwrap::WordSplitter::NoHyphenation),
        )
    };
    format!(
        "Examples:
  stowplan
  stowplan open ordinary-day --van panel-van
  stowplan plan route.xlsx --van van --out plan.json
  stowplan print plan.json --format html --out sheet.html

Built-in vans:
{}

Samples, whose names work as files:
{}

Exit status:
  0 done, 1 a checked plan breaks a rule, 2 bad input, 3 parcels are left behind",
        list(profile::built_in_names().join(", ")),
        list(samples::ALL.iter().map(|sample| sample.name).join(", ")),
    )
}

/// How a command ended, as its exit status. Any error is `BadInput`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Done = 0,
    RuleBroken = 1,
    BadInput = 2,
    LeftBehind = 3,
}

/// Runs the `stowplan` program with this process's arguments.
pub fn run() -> ExitCode {
    let cli = Cli::parse_from(arguments());
    let command = cli.command.unwrap_or(Command::Open(cli.open));
    // The other commands are for supervisors and scripts, so they stay in English.
    if matches!(command, Command::Open(_) | Command::Print(_) | Command::Scan(_)) {
        let locale = || Language::for_environment(|name| std::env::var(name).ok());
        cli.lang.unwrap_or_else(locale).adopt();
    }
    let ended = match command {
        Command::Plan(args) => plan::run(args),
        Command::Scan(args) => scan::run(args),
        Command::Check(args) => check::run(args),
        Command::Open(args) => open::run(args),
        Command::Print(args) => print::run(args),
        Command::Compare(args) => compare::run(args),
        Command::Generate(args) => generate::run(args),
        Command::Trucks(args) => trucks::run(args),
        Command::Cartons(args) => cartons::run(args),
        Command::HandOut(args) => handout::hand_out(args),
        Command::HandBack(args) => handout::hand_back(args),
        Command::TakeBack(args) => handout::take_back(args),
        Command::Store(args) => store::run(args),
        Command::Completions(args) => completions::run(args),
    };
    let status = ended.unwrap_or_else(|error| {
        output::error(&error);
        Status::BadInput
    });
    ExitCode::from(status as u8)
}
