//! What each of the loading screen's commands does.

use std::path::PathBuf;

use super::change::{self, Request};
use super::driver::Driver;
use super::sheet::Sheet;
use super::summary::{self, Summary};
use super::{LoadingScreen, Pane, Search};
use crate::depot::change::{Cause, Edit, Offer};
use crate::depot::{Candidate, Objection, way};
use crate::draw::Sight;
use crate::files::sheets::{self, Format};
use crate::language::say;
use crate::model::{By, Zone};
use crate::store::{LoadingId, StoreError};
use crate::tui::settings::{self, Setting};
use crate::tui::supervisor::saving;
use crate::tui::widgets::{Job, Menu, Page};
use crate::tui::{Context, Next, Outcome, help};

pub enum Command {
    Tick,
    /// The loader has said that a tick without a scan is meant.
    TickUnscanned,
    UndoTick,
    /// The parcels of these ids.
    Untick(Vec<String>),
    /// As if typed on the scan line.
    Scan(String),
    Choose(Candidate),
    AskWhoseLabel,
    /// Among the parcels that this text finds.
    Pick(String),
    /// This scan is that parcel's from now on.
    Teach(String, Candidate),
    /// The parcel of this id.
    PutElsewhere(String, Zone),
    /// To the zone of the parcel with this id.
    Object(String, Objection),
    LoadBy(By),
    /// The plan for the way that was chosen before loading began.
    Replanned(Option<Box<Offer>>),
    ToggleBelt,
    AskForVans,
    ToggleVan(LoadingId),
    ClearLine,
    LookAt(Sight),
    ShowChecklist,
    ShowAside,
    NextLoad,
    Resume,
    ToggleBlocks,
    Details,
    Summary,
    PackingList,
    Driver,
    AskWhereToPrint,
    /// The driver's sheet, into this folder.
    Print(PathBuf),
    Change(Box<Request>),
    Accept(Box<Offer>),
    AskToStartAgain,
    StartAgain,
    Set(Setting),
    Help,
    Reprint,
    Nothing,
    Leave,
    Quit,
}

impl From<Request> for Command {
    fn from(request: Request) -> Self {
        Self::Change(Box::new(request))
    }
}

impl Command {
    /// Whether it ticks or unticks, so that a stray tap must not give it.
    pub fn ticks(&self) -> bool {
        use Command::{Choose, PutElsewhere, StartAgain, Teach, TickUnscanned, Untick};
        matches!(
            self,
            TickUnscanned | Untick(_) | Choose(_) | Teach(..) | PutElsewhere(..) | StartAgain
        )
    }
}

impl LoadingScreen {
    pub(super) fn obey(&mut self, command: Command, context: &mut Context) -> Outcome {
        match command {
            Command::Tick => return self.tick_the_card(context),
            Command::TickUnscanned => {
                self.is_scanning = false;
                return self.tick_the_card(context);
            }
            Command::Scan(typed) => {
                self.search = Search { typed, marked: None };
                return Ok(self.end_line(context));
            }
            Command::Choose(meant) => return Ok(self.choose(&meant, context)),
            Command::AskWhoseLabel => return self.ask_to_find(),
            Command::Pick(sought) => return self.ask_to_pick(&sought, context),
            Command::Teach(text, meant) => return Ok(self.teach(&text, &meant, context)),
            Command::PutElsewhere(id, zone) => self.put_elsewhere(&id, zone, context)?,
            Command::Object(id, objection) => return Ok(self.object(&id, objection, context)),
            Command::LoadBy(by) => return self.load_by(by, context),
            Command::Replanned(offer) => {
                offer
                    .map_or(Ok(()), |offer| offer.accept(&context.store, &change::name(&offer)))?;
                self.dock.refresh(&context.store)?;
                self.follow();
                return Ok(Next::open(Summary::new(self.checklist())));
            }
            Command::ToggleBelt => {
                self.is_scanning = false;
                self.dock.set_belt_empty(&context.store, !self.is_belt_empty)?;
                (self.is_belt_empty, self.pane) = (!self.is_belt_empty, Pane::Step);
                self.resume();
            }
            Command::AskForVans => return self.ask_for_vans(None, context),
            Command::ToggleVan(van) => return self.toggle_van(van, context),
            Command::UndoTick => self.undo_tick(context)?,
            Command::Untick(ids) => self.untick(ids, context)?,
            Command::ClearLine => self.search = Search::default(),
            Command::LookAt(sight) => self.look_at(sight, context.body),
            Command::ShowChecklist => self.show(Pane::Checklist),
            Command::ShowAside if self.checklist().piled().is_empty() => {
                context.say(say!("piles-empty"));
            }
            Command::ShowAside if self.pane == Pane::Aside => self.show(Pane::Step),
            Command::ShowAside => self.show(Pane::Aside),
            Command::Resume => {
                (self.pane, self.sight) = (Pane::Step, None);
                self.resume();
            }
            Command::NextLoad => self.next_load(context),
            Command::ToggleBlocks => self.sheet.show_blocks(!self.sheet.has_blocks),
            Command::Details => {
                return Ok(Next::open(Page::of_text(say!("details-title"), &self.card().text())));
            }
            Command::Summary => return Ok(Next::open(Summary::new(self.checklist()))),
            Command::PackingList => {
                return Ok(Next::open(summary::packing_list(&self.sheet.drawing, self.load())));
            }
            Command::Driver => {
                return Ok(Next::open(Driver::new(self.checklist().loading(), &context.store)?));
            }
            Command::AskWhereToPrint => {
                return Ok(Next::open(saving::ask_for_folder(
                    say!("command-driver-sheet"),
                    &context.store,
                    Command::Print,
                )));
            }
            Command::Print(folder) => {
                let printout = (Format::Html, Some(sheets::Sheet::Driver));
                saving::sheet(self.checklist().loading(), printout, &folder, context)?;
            }
            Command::Change(request) => return self.change(*request, context),
            Command::Accept(offer) => return self.accept(*offer, context),
            Command::AskToStartAgain => {
                let keep = (say!("again-keep"), Command::Nothing);
                let choices = [keep, (say!("again-untick"), Command::StartAgain)];
                let menu = Menu::new(say!("command-start-again"), choices);
                return Ok(Next::open(menu.preface(say!("again-advice")).guarding(Command::ticks)));
            }
            Command::StartAgain => {
                let started = self.dock.start_again(&context.store);
                self.follow_and_tell(context);
                started?;
                self.is_belt_empty = false;
                self.go_to(self.resumption());
            }
            Command::Set(setting) => {
                let next = settings::change(setting, context, Command::Set)?;
                // The sheet has words, which may now be in another language.
                self.sheet = Sheet::new(self.checklist(), Some(self.sheet.has_blocks));
                return Ok(next);
            }
            Command::Help => {
                return Ok(Next::open(help::page(
                    self.key_table(),
                    context.keyboard(&self.key_table()),
                )));
            }
            Command::Reprint => self.reprint(context)?,
            Command::Nothing => {}
            Command::Leave => return Ok(Next::Back),
            Command::Quit => return Ok(Next::Quit),
        }
        Ok(Next::Stay)
    }

    fn resume(&mut self) {
        match self.is_belt_empty {
            true => self.lead_on(),
            false => self.go_to(self.checklist().first_open(self.load())),
        }
    }

    pub(super) fn change(&self, request: Request, context: &Context) -> Outcome {
        change::ask(request, self.checklist(), self.subject(), context)
    }

    fn accept(&mut self, offer: Offer, context: &mut Context) -> Outcome {
        let what = change::name(&offer);
        let accepted = offer.accept(&context.store, &what);
        let refreshed = self.dock.refresh(&context.store);
        self.follow();
        if let Err(StoreError::Overtaken) = accepted {
            context.warn(say!("change-overtaken"));
            return match offer.cause {
                Cause::Edit(edit) => self.change(Request::Plan(*edit), context),
                Cause::Undo => self.change(Request::Undo, context),
                Cause::Instead => Ok(change::offer_instead(self.checklist().loading(), offer.plan)),
            };
        }
        accepted.and(refreshed)?;
        context.say(say!("change-made", what = what));
        self.pane = Pane::Step;
        if let Some(id) = offer.in_hand()
            && let Some(answer) = self.dock.place_again(&context.store, id)
        {
            return Ok(self.show_answer(id, answer, context));
        }
        if self.is_belt_empty && !self.is_unloading() {
            self.lead_on();
        }
        Ok(Next::Stay)
    }

    /// Before loading has begun there is nothing to weigh up, so no preview is shown.
    fn load_by(&self, by: By, context: &Context) -> Outcome {
        let loading = self.checklist().loading().clone();
        if !loading.ticks.is_empty() {
            return self.change(Request::Plan(Edit::By(by)), context);
        }
        Ok(Next::open(Job::start(say!("planning-again"), move |watch| {
            Ok(Command::Replanned(way::offer(&loading, by, watch)?.map(Box::new)))
        })))
    }

    pub(super) fn show(&mut self, pane: Pane) {
        (self.pane, self.views_turned) = (pane, 0);
        if pane == Pane::Aside && self.first_called().is_some() {
            self.go_to(self.first_called());
        }
    }
}
