//! The card: the one thing that a loader with a parcel in hand has to read.
//!
//! It answers in this order: which van, which zone, which stop, and then one short line. The full
//! words are one key away.

mod big;
mod flow;
mod kind;
mod signs;
mod view;

use itertools::Itertools;

use crate::tui::Tone;
pub use kind::Kind;
pub use view::USUAL_HEIGHT;

pub struct Card {
    pub kind: Kind,
    pub van: Option<String>,
    /// With several vans, the few characters that tell this one from the others.
    pub van_sign: Option<String>,
    /// What to do, and then which load if there are several.
    pub headlines: Vec<String>,
    pub id: String,
    pub stop: String,
    /// The stop's number, and the word over it.
    pub large_stop: Option<(String, &'static str)>,
    pub place: Option<Place>,
    /// What no screen leaves out. A narrow one breaks a line at its commas.
    pub directions: Vec<String>,
    pub warnings: Vec<&'static str>,
    /// The piled parcel to fetch after this one.
    pub call: Option<String>,
    /// For a screen with room, the most useful first.
    pub remarks: Vec<(Tone, String)>,
    /// Size, weight and address, which matter least.
    pub facts: Vec<String>,
    /// What only the full words say.
    pub in_full: Vec<String>,
}

pub struct Place {
    pub zone: String,
    pub words: String,
}

impl Card {
    pub fn new(kind: Kind, headline: impl Into<String>) -> Self {
        Self {
            kind,
            van: None,
            van_sign: None,
            headlines: vec![headline.into()],
            id: String::new(),
            stop: String::new(),
            large_stop: None,
            place: None,
            directions: Vec::new(),
            warnings: Vec::new(),
            call: None,
            remarks: Vec::new(),
            facts: Vec::new(),
            in_full: Vec::new(),
        }
    }

    pub fn directing(mut self, direction: impl Into<String>) -> Self {
        self.directions.push(direction.into());
        self
    }

    pub fn remarking(mut self, tone: Tone, remark: impl Into<String>) -> Self {
        self.remarks.push((tone, remark.into()));
        self
    }

    /// All of it, a line for each part.
    pub fn text(&self) -> String {
        let place = self.place.as_ref().map(|it| format!("{}  {}", it.zone, it.words));
        let warnings = self.warnings.join(", ");
        let directions = if self.in_full.is_empty() { &self.directions } else { &self.in_full };
        (self.van.iter().chain(&self.headlines).chain([&self.id, &self.stop]).chain(&place))
            .chain(directions.iter().chain([&warnings]))
            .chain(self.remarks.iter().map(|(_, remark)| remark))
            .chain(self.facts.iter().chain(&self.call))
            .filter(|line| !line.is_empty())
            .join("\n")
    }
}
