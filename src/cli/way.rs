//! The flag `--by`, and what to say about the way of loading.

use super::output;
use crate::draw::text::count;
use crate::draw::zone_words;
use crate::model::{By, Goal, Grouping, Plan};

#[derive(Clone, Copy, Debug, Default, clap::Args)]
#[group(id = "way")]
pub struct Args {
    /// The way of loading
    #[arg(long, value_name = "WAY")]
    by: Option<Name>,
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum Name {
    /// Each parcel gets an exact place, which needs its size
    Place,
    /// Each parcel gets a zone, and the loader decides how it lies there
    Zone,
}

impl Args {
    pub fn by(self) -> Option<By> {
        self.by.map(|name| match name {
            Name::Place => By::Place,
            Name::Zone => By::Zone,
        })
    }

    /// Tells of a way that would suit better, or of what stands in for an order of stops.
    pub fn advise_on(self, plan: &Plan) {
        let guessed = plan.goods().filter(|parcel| parcel.size_guessed).count();
        match (plan.by(), Grouping::of(plan.goods())) {
            (By::Place, _) if guessed > 0 && self.by.is_none() && plan.goal == Goal::Deliver => {
                let parcels = count(guessed, "parcel");
                output::note(&format!(
                    "exact places are guesses for {parcels}; `--by zone` needs no sizes"
                ));
            }
            (By::Place, _) | (_, Grouping::Stops) => {}
            (By::Zone, grouping) => output::note(zone_words::grouping(grouping)),
        }
    }
}
