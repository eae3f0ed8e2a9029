//! The terminal interface: one state, one kind of message, one update function and pure views.
//!
//! [`screen`] says how a screen plugs in, and [`app`] runs the stack of them.

mod app;
mod chrome;
mod command_menu;
mod held;
mod help;
mod home;
mod keyboard;
mod keys;
mod loading;
mod opening;
mod scanner;
mod screen;
mod settings;
mod supervisor;
mod terminal;
mod theme;
mod touch;
#[cfg(test)]
mod trial;
mod vans;
mod vehicles;
mod widgets;

use std::path::PathBuf;
use std::rc::Rc;

use crate::files::printer::Printer;
use crate::model::{By, Goal};
use crate::store::Store;
use keys::{Binding, Key};
use screen::{Context, Message, Next, Outcome, Screen};
pub use theme::Theme;
use theme::Tone;

/// What the command line asked for.
pub struct Start {
    pub file: Option<PathBuf>,
    /// A profile's name or path.
    pub van: Option<String>,
    pub goal: Option<Goal>,
    pub by: Option<By>,
    pub theme: Theme,
    pub printer: Option<Rc<Printer>>,
}

/// Runs the interface until the user leaves it.
pub fn run(store: Store, start: Start) -> anyhow::Result<()> {
    let mut context = Context::new(store, start.theme);
    (context.printer, context.by) = (start.printer, start.by);
    settings::recall(&mut context)?;
    let van = start.van.map(|name| vans::choose(&name, &context)).transpose()?;
    let first = start.file.map(|path| opening::first_step(path, van, start.goal)).transpose()?;
    Ok(terminal::run(context, Next::open(home::Home::new(first)))?)
}
