//! `stowplan open`, and `stowplan` on its own.

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::rc::Rc;

use anyhow::{bail, ensure};

use super::plan::GoalName;
use super::{Status, printer, way};
use crate::files::samples::{self, Sample};
use crate::tui::{self, Start, Theme};

#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  stowplan open ordinary-day --van van
  stowplan open appliances --van container-20ft
  stowplan open plan.json --ascii
  stowplan open ordinary-day --van van --printer /dev/usb/lp0")]
pub struct Args {
    /// A route, a day file, a folder of routes, a saved plan or a sample's name
    file: Option<PathBuf>,
    /// A saved or built-in profile's name, or a path [default: choose from a list]
    #[arg(long, requires = "file")]
    van: Option<String>,
    /// What to plan for [default: fewest for a pallet, fill for a container, else deliver]
    #[arg(long, value_enum, requires = "van")]
    goal: Option<GoalName>,
    #[command(flatten)]
    way: way::Args,
    /// Draw with ASCII characters only
    #[arg(long)]
    ascii: bool,
    /// Bright on black, with nothing dimmed
    #[arg(long)]
    high_contrast: bool,
    /// Ignore taps and clicks, and leave the mouse to the terminal
    #[arg(long)]
    no_touch: bool,
    #[command(flatten)]
    printer: printer::Args,
}

pub fn run(args: Args) -> anyhow::Result<Status> {
    if let Some(Sample { name, suits: None, .. }) = args.file.as_deref().and_then(samples::find) {
        bail!(
            "{name}: holds orders to choose cartons for; run `stowplan cartons {name} --sizes 3`"
        );
    }
    ensure!(
        io::stdin().is_terminal() && io::stdout().is_terminal(),
        "the interface needs a terminal; in a script, use `stowplan plan FILE --van VAN`"
    );
    let mut theme = Theme::for_environment(|name| std::env::var(name).ok());
    theme.ascii |= args.ascii;
    theme.no_touch |= args.no_touch;
    theme.high_contrast = args.high_contrast;
    let (goal, printer) = (args.goal.map(Into::into), args.printer.start()?.map(Rc::new));
    let start = Start {
        file: args.file,
        van: args.van,
        goal,
        by: args.way.by(),
        theme,
        printer: printer.clone(),
    };
    tui::run(super::store::open()?, start)?;
    printer.inspect(|printer| printer::finish(printer));
    Ok(Status::Done)
}
