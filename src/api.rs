//! The library's public face: read, plan, check, write. Whatever is here has to keep working for
//! good, so every type is opaque or open to additions.

use std::fmt::Display;
use std::path::Path;
use std::time::Duration;

use crate::solve::{self, Effort, Method, Watch};
use crate::{check, files, model};

/// Why something could not be read, planned or written. Its text names the place and the cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

fn error(cause: impl Display) -> Error {
    Error(cause.to_string())
}

/// Anything that is loaded: a van, a container, a pallet or a cage.
#[derive(Clone, Debug)]
pub struct Van(model::Van);

impl Van {
    /// The saved or built-in profile of this name, or else the file at this path.
    pub fn find(name: &str) -> Result<Self, Error> {
        files::profile::find(name).map(Self).map_err(error)
    }
}

/// The parcels of one round.
#[derive(Clone, Debug)]
pub struct Route(files::route::Route);

impl Route {
    /// Reads a file that holds one route, or else the built-in sample of this name.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let mut routes = files::route::read(path, &Default::default()).map_err(error)?.split();
        match routes.len() {
            1 => Ok(Self(routes.remove(0))),
            count => Err(error(format!("{}: holds {count} routes, not one", path.display()))),
        }
    }

    /// What was assumed in reading it, to be shown to the user.
    pub fn notes(&self) -> &[String] {
        &self.0.notes
    }
}

/// How to plan. The default is one load for delivery, with about a second's counted work, which
/// gives the same plan on any machine.
#[derive(Clone, Debug, Default)]
pub struct Options(solve::Options);

impl Options {
    /// One load with the most volume.
    pub fn fill(self) -> Self {
        Self(solve::Options { goal: model::Goal::Fill, ..self.0 })
    }

    /// All parcels in the fewest loads.
    pub fn fewest(self) -> Self {
        Self(solve::Options { goal: model::Goal::Fewest, ..self.0 })
    }

    /// The published method as a yardstick: for shelved vans, or for pallets with [`Self::fewest`].
    pub fn classic(self) -> Self {
        Self(solve::Options { method: Method::Classic, ..self.0 })
    }

    /// A zone for each parcel instead of an exact place. It needs no sizes.
    pub fn by_zone(self) -> Self {
        Self(solve::Options { by: model::By::Zone, ..self.0 })
    }

    /// Searches by the clock. Zero gives the first complete plan.
    pub fn time(self, time: Duration) -> Self {
        Self(solve::Options { effort: Effort::Time(time), ..self.0 })
    }

    /// Starts the search from another random number.
    pub fn seed(self, seed: u64) -> Self {
        Self(solve::Options { seed, ..self.0 })
    }
}

/// Where each parcel goes and in which order, with its van and parcels.
#[derive(Clone, Debug)]
pub struct Plan(model::Plan);

impl Plan {
    /// A plan that breaks no rule. Parcels that cannot go are left behind, which is no error.
    pub fn new(van: &Van, route: &Route, options: &Options) -> Result<Self, Error> {
        let plan = solve::plan(&van.0, &route.0.parcels, &options.0, &Watch::default());
        plan.map(Self).map_err(error)
    }

    /// Reads a plan that is well formed. Whether it keeps the rules is for [`Self::check`] to say.
    pub fn from_json(text: &str) -> Result<Self, Error> {
        files::plan::from_json(text).map(Self).map_err(error)
    }

    /// The plan in the format that `stowplan plan --out` writes.
    pub fn to_json(&self) -> String {
        files::plan::to_json(&self.0)
    }

    /// Checks every hard rule, and counts what matters most.
    pub fn check(&self) -> Report {
        let report = check::check(&self.0);
        Report {
            faults: report.broken_rules().map(ToString::to_string).collect(),
            loads: self.0.loads.len(),
            left_behind: self.0.left_behind.len(),
            misplaced: report.figures().misplaced,
        }
    }
}

/// What the checker found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// Each hard rule that is broken, in words. A valid plan has none.
    pub faults: Vec<String>,
    /// How many vehicles or pallets it takes.
    pub loads: usize,
    /// How many parcels are not loaded.
    pub left_behind: usize,
    /// How many parcels the driver would have to dig for.
    pub misplaced: usize,
}
