//! What holds the card after a scan or a surprise, and what the card then says.

use super::card::{Card, Kind};
use super::wording::sentence;
use super::{LoadingScreen, vans};
use crate::depot::{Answer, Candidate, Fate};
use crate::draw::words;
use crate::language::{say, short_date};
use crate::model::{By, StepRef};
use crate::tui::Tone;

/// A number is a parcel's index in the plan.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The text, and the answer to it.
    Scanned(String, Answer),
    /// This was scanned, but the empty totes are not in yet.
    TotesFirst(Candidate),
    TickedElsewhere(usize),
    /// In another terminal, while its card was up.
    Unticked(usize),
    /// A scan in another terminal gave it another place than the card showed.
    Moved(usize),
    /// The cause.
    NotStored(String),
}

impl Verdict {
    /// Whether it is about the van on screen.
    pub fn is_of_van(&self) -> bool {
        self.parcel().is_some()
            || matches!(self, Self::TotesFirst(_))
            || matches!(
                self,
                Self::Scanned(_, Answer::Pickup(_) | Answer::TakenOut(_) | Answer::UnloadFirst(_))
            )
    }

    pub fn parcel(&self) -> Option<usize> {
        match *self {
            Self::TickedElsewhere(parcel)
            | Self::Unticked(parcel)
            | Self::Moved(parcel)
            | Self::Scanned(
                _,
                Answer::Place(parcel)
                | Answer::Aside { parcel, .. }
                | Answer::Aboard(parcel)
                | Answer::LeftBehind(parcel),
            ) => Some(parcel),
            _ => None,
        }
    }
}

impl LoadingScreen {
    pub(super) fn verdict_card(&self, verdict: &Verdict) -> Card {
        let Some(index) = verdict.parcel() else { return self.stray_card(verdict) };
        let parcel = &self.checklist().plan().parcels[index];
        let at = match self.checklist().fate(index) {
            Fate::Step(at) => at,
            Fate::LeftBehind(reason) => {
                let card = Card::new(Kind::LeftBehind, say!("card-left-behind"))
                    .directing(sentence(&words::reason(reason)))
                    .remarking(Tone::Plain, say!("card-stays-here"));
                return self.about(parcel, card);
            }
        };
        match verdict {
            Verdict::Scanned(_, Answer::Place(_)) => {
                let headline = match self.checklist().plan().by() {
                    By::Place => say!("card-put-it-in"),
                    By::Zone => say!("card-ticked"),
                };
                self.step_card(at, Kind::Placed, headline)
            }
            Verdict::Scanned(_, Answer::Aside { pile, .. }) => {
                self.about(parcel, self.aside_card(at, *pile))
            }
            Verdict::TickedElsewhere(_) => self.aboard_card(at, say!("card-ticked-elsewhere")),
            Verdict::Moved(_) => {
                let card = Card::new(Kind::NotTicked, say!("card-new-place"));
                self.about(parcel, card.directing(say!("card-look-again")))
            }
            Verdict::Unticked(_) => self.about(parcel, not_ticked(say!("card-unticked-elsewhere"))),
            _ => self.aboard_card(at, say!("card-already-loaded")),
        }
    }

    fn aside_card(&self, at: StepRef, pile: u32) -> Card {
        let card = Card::new(Kind::Aside(pile), say!("card-set-aside"))
            .directing(say!("card-onto-pile", pile = pile));
        match self.checklist().is_ready(at) {
            true => card.directing(say!("card-ready-now")),
            false => card.remarking(Tone::Plain, sentence(&self.waits(at))),
        }
    }

    /// For a verdict that has no parcel of this plan to show.
    fn stray_card(&self, verdict: &Verdict) -> Card {
        let of = |id: &str, card| Card { id: id.into(), ..card };
        match verdict {
            Verdict::Scanned(_, Answer::OtherRoute { label, route, van, vehicle, later_day }) => {
                let mut card = Card::new(Kind::WrongVan, say!("card-wrong-van"))
                    .directing(vans::destination(route, van, vehicle));
                card = match later_day {
                    Some(day) => card.directing(say!("card-for-day", day = short_date(*day))),
                    None => card.remarking(Tone::Plain, say!("card-load-that-too")),
                };
                of(label, card)
            }
            Verdict::Scanned(_, Answer::Pickup(index)) => {
                let card = Card::new(Kind::Collection, say!("card-collection"));
                let parcel = &self.checklist().plan().pickups[*index].parcel;
                self.about(parcel, card.directing(say!("card-is-collected")))
            }
            Verdict::Scanned(label, Answer::Ambiguous(_)) => {
                of(label, not_ticked(say!("card-could-be-several")))
            }
            Verdict::Scanned(label, Answer::UnloadFirst(first)) => {
                let card = Card::new(Kind::NotTicked, say!("card-unload-first"));
                of(label, card.directing(say!("card-take-out-first", id = first)))
            }
            Verdict::Scanned(_, Answer::TakenOut(id)) => {
                let (kind, direction) = self.afterwards(id);
                of(id, Card::new(kind, say!("card-taken-out")).directing(direction))
            }
            Verdict::Scanned(label, _) => {
                let card = Card::new(Kind::Unknown, say!("card-unknown"))
                    .directing(say!("card-on-no-route"))
                    .directing(say!("card-pick-or-add"));
                of(label, card)
            }
            Verdict::TotesFirst(_) => self.totes_card(),
            Verdict::NotStored(cause) => not_ticked(sentence(cause)),
            _ => Card::new(Kind::NotTicked, say!("card-not-ticked")),
        }
    }
}

fn not_ticked(why: impl Into<String>) -> Card {
    Card::new(Kind::NotTicked, say!("card-not-ticked")).directing(why)
}
