//! What the driver's card says.

use itertools::Itertools;

use super::Driver;
use crate::draw::round::{self, Source, Take};
use crate::draw::words::{self, Instruction};
use crate::draw::{Spot, text};
use crate::language::say;
use crate::model::{Place, StepRef};
use crate::tui::Tone;
use crate::tui::loading::card::{self, Card, Kind};
use crate::tui::loading::wording::note;

/// As much of an id as tells a parcel from the others in its zone, and the mark of the cut.
const TAIL_COLUMNS: usize = 7;
/// More names than these would push the stop's own parcels off the card.
const MOST_NAMED: usize = 3;

impl Driver {
    pub(super) fn card(&self) -> Card {
        let (drawing, takes) = (&self.sheet.drawing, self.takes());
        let place = takes.iter().find_map(|take| self.place_of(take));
        let kind = match takes.first().map(|take| &take.source) {
            _ if self.calls.get(self.selected).is_some_and(|call| self.is_done(call)) => {
                Kind::Aboard
            }
            _ if place.is_some() => Kind::Next,
            Some(Source::LeftBehind(_)) => Kind::LeftBehind,
            Some(Source::Collection(_)) => Kind::Collection,
            _ => Kind::NotTicked,
        };
        let mut card = Card::new(kind, self.headline());
        let zone = place.as_ref().map(|place| place.zone.as_str());
        card.directions = takes
            .iter()
            .map(|take| self.line(take, zone))
            .dedup_with_count()
            .map(counted)
            .collect();
        card.directions.extend(self.to_move_first());
        let in_full = |take: &Take| {
            let step =
                take.source.step().map(|at| Instruction::new(drawing, at, |_| false).in_full());
            format!(
                "{}, {}. {}",
                take.parcel.id,
                words::measures(&take.parcel),
                step.unwrap_or_default()
            )
        };
        card.in_full = card.directions.iter().cloned().chain(takes.iter().map(in_full)).collect();
        let load = takes.iter().find_map(|take| take.source.step()).map(|at| at.load);
        card.headlines.extend(load.and_then(|load| self.sheet.load_headline(load)));
        card.remarks.extend(takes.iter().filter_map(|take| note(&take.parcel)).dedup());
        let addresses =
            takes.iter().map(|take| &take.parcel.address).filter(|address| !address.is_empty());
        card.remarks.extend(addresses.unique().map(|address| (Tone::Plain, address.clone())));
        let stop =
            takes.first().filter(|_| drawing.has_stops()).map(|take| take.parcel.stop.to_string());
        Card { place, large_stop: stop.map(|stop| (stop, say!("card-caption-stop"))), ..card }
    }

    /// Its zone or tote, `<` before it for a collection, or `--` if it is not aboard.
    pub(super) fn zone_of(&self, take: &Take) -> String {
        let plan = self.checklist.plan();
        match take.source {
            Source::Place(at, _) => self.sheet.drawing.code_of(at),
            Source::Collection(index) => match &plan.pickups[index].berth {
                Ok(berth) => format!("<{}", plan.place(berth.load, &berth.place).zone()),
                Err(_) => "<--".into(),
            },
            Source::Unticked(_) | Source::LeftBehind(_) => "--".into(),
        }
    }

    fn place_of(&self, take: &Take) -> Option<card::Place> {
        let drawing = &self.sheet.drawing;
        match take.source {
            Source::Place(at, _) => {
                let area = Instruction::in_turn(drawing, at).area;
                let words =
                    take.tote.iter().map(|&tote| drawing.name_of(tote)).chain([area]).join(", ");
                Some(card::Place { zone: drawing.code_of(at), words })
            }
            Source::Collection(index) => {
                let (then, at) = round::at_collection(drawing.plan(), index)?;
                let step = Instruction::in_turn(&then, at);
                Some(card::Place { zone: step.zone.to_string(), words: step.area })
            }
            Source::Unticked(_) | Source::LeftBehind(_) => None,
        }
    }

    /// The end of its id, and where it is if that is more than the card's own `zone` says.
    fn line(&self, take: &Take, zone: Option<&str>) -> String {
        let drawing = &self.sheet.drawing;
        let name = drawing.shortened(&text::safe(take.parcel.label()), TAIL_COLUMNS);
        let not_aboard = |why: String| say!("driver-not-aboard", why = why);
        let whereabouts = match &take.source {
            Source::Place(at, _) => {
                let other_zone = Some(drawing.code_of(*at)).filter(|own| Some(&**own) != zone);
                let is_exact = matches!(drawing.place(*at), Place::Exact(..));
                other_zone
                    .into_iter()
                    .chain(is_exact.then(|| Spot::new(drawing, *at).along()))
                    .join(" ")
            }
            Source::Unticked(at) => {
                not_aboard(say!("driver-unticked", zone = drawing.code_of(*at)))
            }
            Source::LeftBehind(reason) => not_aboard(words::reason(reason)),
            Source::Collection(index) => {
                format!("{} {}", say!("driver-collect"), self.berth(*index))
            }
        };
        format!("{name} {whereabouts}").trim_end().to_owned()
    }

    fn berth(&self, pickup: usize) -> String {
        let plan = self.checklist.plan();
        match round::at_collection(plan, pickup) {
            Some((then, at)) => {
                let step = Instruction::in_turn(&then, at);
                format!("{} {}", step.zone, step.in_brief)
            }
            None => {
                let why = plan.pickups[pickup].berth.as_ref().err().map(words::reason);
                say!("driver-no-place", why = why.unwrap_or_default())
            }
        }
    }

    /// The parcels of other stops that are still on or before this stop's.
    fn to_move_first(&self) -> Option<String> {
        let own: Vec<StepRef> = self
            .takes()
            .iter()
            .flat_map(|take| take.source.step().into_iter().chain(take.tote))
            .collect();
        let is_another_s = |at: StepRef| !own.contains(&at) && self.is_there(at);
        let wanted = own.iter().filter(|&&at| self.is_there(at));
        let first = wanted
            .flat_map(|&at| round::in_the_way(&self.sheet.drawing, at, is_another_s))
            .unique()
            .collect_vec();
        let names = first.iter().take(MOST_NAMED).map(|&at| self.sheet.name(at)).join(", ");
        let names = match first.len() {
            0 => return None,
            1..=MOST_NAMED => names,
            all => say!("and-more", text = names, count = all - MOST_NAMED),
        };
        Some(say!("driver-move-first", parcels = names))
    }

    /// `STOP 96: 2 parcels`, or what is being typed.
    fn headline(&self) -> String {
        let parcels = words::parcels(self.takes().len());
        match self.calls.get(self.selected).filter(|_| self.sheet.drawing.has_stops()) {
            _ if !self.typed.is_empty() => say!("driver-go-to", text = format!("{}_", self.typed)),
            Some(call) => format!("{}: {parcels}", say!("stop", number = call.stop).to_uppercase()),
            None => parcels,
        }
    }
}

fn counted((count, line): (usize, String)) -> String {
    if count == 1 { line } else { format!("{count}x {line}") }
}
