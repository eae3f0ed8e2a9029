//! `stowplan print`.

use std::path::{Path, PathBuf};

use anyhow::ensure;

use super::{Status, output};
use crate::draw::Drawing;
use crate::files;
use crate::files::sheets::{self, Format, Paper, Sheet};

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  stowplan print plan.json
  stowplan print plan.json --format html --out sheet.html
  stowplan print plan.json --sheet driver --lang nl
  stowplan print plan.json --sheet marks --out marks.html
  stowplan print plan.json --format zpl --out labels.zpl")]
pub struct Args {
    /// A plan that `plan` or `trucks` wrote
    #[arg(value_name = "PLAN.json")]
    plan: PathBuf,
    /// What to print [default: as the name after --out ends, or else text]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,
    /// Which sheet, as text or HTML [default: the driver's and the loader's]
    #[arg(long, ignore_case = true)]
    sheet: Option<Sheet>,
    /// Write to this file instead of standard output
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

pub fn run(args: Args) -> anyhow::Result<Status> {
    let (plan, trip) = files::plan::read_with_trip(&args.plan)?;
    output::check_out(args.out.as_deref(), &[&args.plan])?;
    let usual = if args.sheet == Some(Sheet::Marks) { Format::Html } else { Format::Text };
    let format = args.format.or_else(|| format_of(args.out.as_deref()?)).unwrap_or(usual);
    ensure!(
        args.sheet.is_none_or(|sheet| format.has(sheet)),
        "--sheet goes with --format html or text, and the marks with html alone, which has a scale"
    );
    let drawing = Drawing::new(plan);
    let paper = Paper { drawing: &drawing, trip: &trip, is_aboard: &|_| true };
    deliver(&sheets::render(paper, format, args.sheet), args.out.as_deref())
}

fn format_of(path: &Path) -> Option<Format> {
    let ending = path.extension()?.to_str()?;
    let is_text = ending.eq_ignore_ascii_case(Format::Text.ending());
    clap::ValueEnum::from_str(ending, true).ok().or(is_text.then_some(Format::Text))
}

/// Writes to the file `out`, or else to standard output.
pub fn deliver(text: &str, out: Option<&Path>) -> anyhow::Result<Status> {
    match out {
        Some(path) => files::write_whole(path, text.as_bytes())?,
        None => output::print(text)?,
    }
    Ok(Status::Done)
}
