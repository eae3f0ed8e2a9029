//! `stowplan check`.

use std::path::PathBuf;

use itertools::Itertools;

use super::{Status, cartons, output};
use crate::draw::{summary, text};
use crate::files::limits::LISTED_PROBLEMS;
use crate::{check, files};

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  stowplan check plan.json
  stowplan check cartons.json")]
pub struct Args {
    /// What `plan`, `trucks` or `cartons` wrote
    #[arg(value_name = "PLAN.json")]
    plan: PathBuf,
}

pub fn run(Args { plan: path }: Args) -> anyhow::Result<Status> {
    let text = files::read_text(&path)?;
    let plan = match files::plan::from_json(&text) {
        Ok(plan) => plan,
        Err(error) => return cartons::check(&path)?.ok_or_else(|| error.in_file(&path).into()),
    };
    let report = check::check(&plan);
    let faults = report.broken_rules().map(ToString::to_string).collect_vec();
    let summary = faults.is_empty().then(|| summary::text(&plan, &report));
    verdict(&faults, &summary.unwrap_or_default())
}

/// Prints the first faults, or the summary if there are none.
pub fn verdict(faults: &[String], summary: &str) -> anyhow::Result<Status> {
    if faults.is_empty() {
        output::print(&format!("{summary}The plan breaks no rule.\n"))?;
        return Ok(Status::Done);
    }
    let listed = faults.iter().take(LISTED_PROBLEMS).map(|fault| text::safe(fault));
    let more = faults.len().checked_sub(LISTED_PROBLEMS).filter(|&more| more > 0);
    let lines = listed.chain(more.map(|more| format!("and {more} more"))).join("\n");
    output::print(&format!("The plan breaks a rule. Do not load it.\n{lines}\n"))?;
    Ok(Status::RuleBroken)
}
