//! What the card says while no scan holds it.

use itertools::Itertools;

use super::card::{Card, Kind, Place};
use super::{LoadingScreen, Verdict, vans};
use crate::draw::text::{self, capitalised};
use crate::draw::words::{self, Instruction, Vessel};
use crate::draw::{shelves, zone_words};
use crate::language::say;
use crate::model::{self, By, Parcel, StepRef, Zone, ZoneBox};
use crate::store::Tick;
use crate::tui::Tone;

/// As much of an id as loaders read off a label, and the mark of the cut.
const TAIL_COLUMNS: usize = 5;

impl LoadingScreen {
    pub(super) fn card(&self) -> Card {
        let loading = self.checklist().loading();
        let card = match (&self.verdict, loading.to_unload.first(), self.cursor) {
            (Some(verdict), ..) => self.verdict_card(verdict),
            _ if loading.handed_out_at.is_some() => {
                Card::new(Kind::NotTicked, say!("card-handed-over"))
                    .directing(sentence(say!("store-handed-out")))
            }
            (None, Some(tick), _) => self.unload_card(tick),
            (None, None, Some(at)) => self.cursor_card(at),
            (None, None, None) if self.shows_what_never_came() => self.never_came_card(),
            (None, None, None) => self.finished_card(),
        };
        let is_told_apart = self.dock.vans().len() > 1 || vans::numbered(loading).is_some();
        let is_of_van = self.verdict.as_ref().is_none_or(Verdict::is_of_van)
            && loading.to_unload.iter().all(|tick| tick.vehicle == loading.vehicle_key);
        Card {
            van: (is_told_apart && is_of_van).then(|| vans::name(loading).to_uppercase()),
            van_sign: vans::sign(&self.dock).filter(|_| is_of_van),
            call: self.call(),
            ..card
        }
    }

    fn cursor_card(&self, at: StepRef) -> Card {
        let checklist = self.checklist();
        let mut card = match checklist.loading().closed_at {
            _ if checklist.is_aboard(at) => self.aboard_card(at, say!("card-loaded")),
            Some(_) => {
                self.about(checklist.parcel(at), Card::new(Kind::LeftBehind, say!("card-closed")))
            }
            None if !checklist.is_ready(at) => self.waiting_card(at),
            None => match checklist.pile_of(at) {
                Some(pile) => {
                    self.step_card(at, Kind::Fetch(pile), say!("card-fetch", pile = pile))
                }
                None => self.step_card(at, Kind::Next, say!("card-load-now")),
            },
        };
        let row = self.sheet.row(at);
        if row.steps.len() > 1 {
            let block = match row.steps().filter(|&at| checklist.is_aboard(at)).count() {
                done if done == 0 || done == row.steps.len() => row.text.clone(),
                done => say!("card-block-begun", block = &row.text, done = done),
            };
            card.id = checklist.parcel(at).label().into();
            card.in_full.insert(0, block.clone());
            card.directions.insert(0, block);
        }
        card
    }

    pub(super) fn step_card(&self, at: StepRef, kind: Kind, headline: impl Into<String>) -> Card {
        let (checklist, drawing) = (self.checklist(), &self.sheet.drawing);
        let (parcel, is_aboard) =
            (checklist.parcel(at), |step| checklist.is_aboard(StepRef { step, ..at }));
        let step = Instruction::new(drawing, at, is_aboard);
        let mut card = self
            .about(parcel, Card { warnings: step.warnings.clone(), ..Card::new(kind, headline) });
        card.headlines.extend(self.sheet.load_headline(at.load));
        card.place = Some(Place { zone: step.zone.to_string(), words: step.area.clone() });
        card.remarks.extend(note(parcel));
        let whole = [&step.offset, &step.pose, &step.position].into_iter().chain(&step.neighbour);
        card.in_full = whole.chain(&step.build).filter(|part| !part.is_empty()).cloned().collect();
        let mut caption = say!("card-caption-stop");
        match (drawing.place(at), step.tote) {
            (model::Place::Within(_), _) if step.waits_by_the_door && kind == Kind::Placed => {
                (card.kind, card.headlines[0]) = (Kind::Later, say!("card-later").into());
                (card.directions, caption) =
                    (vec![say!("card-until-shelves-done").into()], say!("card-caption-write"));
            }
            (model::Place::Within(_), _) => {
                (card.directions, caption) =
                    (Vec::from_iter(step.neighbour), say!("card-caption-write"))
            }
            (_, Some(tote)) => {
                card.place = Some(Place { zone: drawing.code_of(at), words: tote });
                card.remarks.push((Tone::Plain, format!("{} {}", step.zone, step.place)));
            }
            _ if !step.build.is_empty() => {
                card.directions = [step.offset].into_iter().chain(step.build).collect()
            }
            _ if Vessel::of(drawing.plan(), at.load) == Vessel::Van => {
                card.directions = vec![step.in_brief]
            }
            _ => card.directions.clone_from(&card.in_full),
        }
        card.large_stop =
            (drawing.has_stops() && !parcel.is_tote()).then(|| (parcel.stop.to_string(), caption));
        // Size and address help to find a parcel. One that was scanned is in hand, and by zone few are known.
        if kind == Kind::Placed || drawing.plan().by() == By::Zone {
            card.in_full.append(&mut card.facts);
        }
        card
    }

    /// The totes that must stand before the first parcel goes in.
    pub(super) fn totes_card(&self) -> Card {
        let drawing = &self.sheet.drawing;
        let totes = self
            .checklist()
            .empty_totes()
            .into_iter()
            .sorted_by_key(|&at| drawing.plan().step(at).parcel);
        let briefly = |at| format!("{} {}", drawing.mark_of(at), drawing.code_of(at));
        let fully = |at| {
            format!("{}: {}", drawing.mark_of(at), Instruction::in_turn(drawing, at).in_full())
        };
        Card {
            directions: vec![totes.clone().map(briefly).join(", "), say!("card-totes-then").into()],
            in_full: totes.map(fully).collect(),
            ..Card::new(Kind::TotesFirst, say!("card-totes-first"))
        }
    }

    pub(super) fn aboard_card(&self, at: StepRef, headline: &str) -> Card {
        let time = self.checklist().tick_of(at).map(|tick| tick.at.format("%H:%M").to_string());
        let mut card = self.step_card(at, Kind::Aboard, headline);
        card.remarks.extend(time.map(|time| (Tone::Plain, say!("card-ticked-at", time = time))));
        card
    }

    pub(super) fn about(&self, parcel: &Parcel, card: Card) -> Card {
        let at = self.checklist().step_of(&parcel.id).filter(|_| parcel.is_tote());
        let (stop, about) = match at {
            Some(at) => {
                (self.sheet.stops_of(at), words::parcels(self.sheet.drawing.goods_at(at).len()))
            }
            None => (say!("stop", number = parcel.stop), parcel.address.clone()),
        };
        let stop = self.sheet.drawing.has_stops().then_some(stop);
        let facts = [words::measures(parcel), about];
        let facts = facts.into_iter().filter(|fact| !fact.is_empty()).collect();
        Card { id: parcel.id.clone(), stop: stop.unwrap_or_default(), facts, ..card }
    }

    fn waiting_card(&self, at: StepRef) -> Card {
        let (card, why) = (Card::new(Kind::Waits, say!("card-not-yet")), sentence(&self.waits(at)));
        let card = match self.is_in_hand {
            true => card.directing(say!("card-find-it-a-place")).remarking(Tone::Plain, why),
            false => card.directing(why),
        };
        self.about(self.checklist().parcel(at), card)
    }

    /// The first piled parcel that can go in, unless it is the one on the card.
    fn call(&self) -> Option<String> {
        let (first, others) = self.checklist().called().split_first()?;
        let parcel = self.checklist().parcel(first.at);
        let is_subject = self.subject() == self.checklist().index_of(&parcel.id);
        let more = if others.is_empty() { String::new() } else { format!(" (+{})", others.len()) };
        let size = parcel.sides.map(|side| ((side + 5) / 10).to_string()).join("x");
        let tail = self.sheet.drawing.shortened(&text::safe(parcel.label()), TAIL_COLUMNS);
        let call = say!("card-call", pile = first.pile, name = tail, size = size) + &more;
        (!is_subject && !self.is_unloading()).then_some(call)
    }

    fn unload_card(&self, tick: &Tick) -> Card {
        let (plan, loading) = (self.checklist().plan(), self.checklist().loading());
        let is_here = tick.vehicle == loading.vehicle_key;
        let van = plan.van_of(tick.load);
        let zone_box = match &plan.zoning {
            Some(zoning) => Some(*zoning.around(&tick.place)),
            None => Zone::parse(&tick.zone).map(|zone| ZoneBox::of_exact_places(van, zone)),
        };
        let words = match zone_box {
            _ if !is_here => say!("card-in-old-van").into(),
            Some(zone_box) => zone_words::of(van, &zone_box),
            None => String::new(),
        };
        let mut card =
            Card::new(Kind::TakeOut, say!("card-take-out", count = loading.to_unload.len()))
                .directing(self.afterwards(&tick.parcel).1);
        (card.id, card.place) =
            (tick.parcel.clone(), Some(Place { zone: tick.zone.clone(), words }));
        card.headlines.extend(self.sheet.load_headline(tick.load).filter(|_| is_here));
        match plan.parcels.iter().find(|parcel| parcel.id == tick.parcel) {
            Some(parcel) => self.about(parcel, card),
            None => card,
        }
    }

    /// What becomes of a parcel that is taken out.
    pub(super) fn afterwards(&self, id: &str) -> (Kind, String) {
        if let Some(route) = self.checklist().new_route_of(id) {
            return (Kind::WrongVan, say!("card-belongs-to", van = vans::route_name(route)));
        }
        match self.checklist().step_of(id).map(|at| self.checklist().pile_for(at)) {
            Some(pile) => (Kind::Aside(pile), say!("card-onto-pile", pile = pile)),
            None => (Kind::LeftBehind, say!("card-stays-out").into()),
        }
    }

    fn never_came_card(&self) -> Card {
        const NAMED: usize = 3;
        let (unseen, piled) = (self.checklist().unseen(), self.checklist().piled().len());
        let names = unseen.iter().take(NAMED).map(|&at| self.sheet.name(at)).join(", ");
        let advice = match piled {
            0 => say!("card-leave-them").into(),
            _ => say!("card-leave-them-for", count = piled),
        };
        let card = Card {
            id: words::parcels(unseen.len()),
            ..Card::new(Kind::NeverCame, say!("card-never-came"))
        };
        card.directing(advice)
            .remarking(Tone::Plain, and_more(names, unseen.len().saturating_sub(NAMED)))
    }

    fn finished_card(&self) -> Card {
        let loading = self.checklist().loading();
        let mut card = match loading.ticks.len() {
            0 => Card::new(Kind::NeverCame, say!("card-nothing")),
            _ => Card::new(Kind::Finished, say!("card-all-loaded")),
        };
        let aboard = loading.aboard().into_iter().flat_map(|at| loading.plan.parcel_at(at).goods());
        card.id = say!("card-aboard", parcels = words::parcels(aboard.count()));
        card.directions.extend(self.for_the_aisle());
        if let count @ 1.. = loading.plan.pickups.iter().filter(|it| it.berth.is_err()).count() {
            card = card.directing(say!("card-cannot-collect", count = count));
        }
        if let count @ 1.. = loading.plan.left_behind.len() {
            card = card.directing(say!("card-some-left", count = count));
        }
        if let Some(at) = loading.closed_at {
            card = card.directing(say!("card-closed-at", time = at.format("%F %H:%M").to_string()));
        }
        card.directing(say!("card-for-driver")).remarking(Tone::Plain, say!("card-next-route"))
    }

    /// By zone: where the parcels go that have waited by the door.
    fn for_the_aisle(&self) -> Option<String> {
        const STOPS_WIDTH: usize = 7;
        let (drawing, plan) = (&self.sheet.drawing, self.checklist().plan());
        let zones = plan
            .loads
            .get(self.load())
            .and(plan.zoning.as_ref())
            .map(|_| shelves::holdings(drawing, self.load()))?;
        let in_aisle = zones
            .iter()
            .rev()
            .filter(|zone| zone.zone_box.blocks_the_shelves() && !zone.steps.is_empty());
        let mut runs = in_aisle.map(|zone| {
            format!(
                "{} {}",
                zone.zone_box.zone,
                shelves::contents(drawing, &zone.steps, STOPS_WIDTH)
            )
        });
        Some(runs.join(", "))
            .filter(|runs| !runs.is_empty())
            .map(|runs| say!("card-now-the-aisle", zones = runs))
    }

    /// `it waits for 3S0012 (stop 96), which it rests on`.
    pub(super) fn waits(&self, at: StepRef) -> String {
        let waits = self.checklist().waits(at);
        let name = |&step: &usize| self.sheet.name(StepRef { step, ..at });
        let first = match (waits.rests_on.first(), waits.would_block.first()) {
            (Some(lower), _) => say!("waits-for-support", name = name(lower)),
            (None, other) => say!("waits-for-way", name = other.map(name).unwrap_or_default()),
        };
        and_more(first, (waits.rests_on.len() + waits.would_block.len()).saturating_sub(1))
    }
}

/// The route's own words for a parcel, marked so that they cannot pass for directions.
pub fn note(parcel: &Parcel) -> Option<(Tone, String)> {
    (!parcel.note.is_empty()).then(|| (Tone::Warn, say!("card-note", note = &parcel.note)))
}

pub fn sentence(text: &str) -> String {
    capitalised(text) + "."
}

fn and_more(text: String, count: usize) -> String {
    if count == 0 { text } else { say!("and-more", text = text, count = count) }
}
