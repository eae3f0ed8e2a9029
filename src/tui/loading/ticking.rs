//! What Space, undo and "it went somewhere else" do on the screen.

use anyhow::{anyhow, ensure};

use super::change::Request;
use super::commands::Command;
use super::following::Drift;
use super::{LoadingScreen, Pane, Verdict};
use crate::depot::change::Edit;
use crate::depot::{Answer, Candidate, TickError};
use crate::draw::words;
use crate::language::say;
use crate::model::{StepRef, Zone};
use crate::store::StoreError;
use crate::tui::widgets::Menu;
use crate::tui::{Context, Next, Outcome};

impl LoadingScreen {
    /// Space acts only on what the card shows, so after a scan it first brings the next step up.
    pub(super) fn tick_the_card(&mut self, context: &mut Context) -> Outcome {
        if let Some(Verdict::TotesFirst(meant)) = self.verdict.clone() {
            return Ok(self.choose(&meant, context));
        } else if self.verdict.is_some() && self.is_belt_empty {
            self.lead_on();
        } else if self.verdict.is_some() {
            self.go_to(self.cursor);
        } else if !self.shows_the_cursor(context.body) {
            self.pane = Pane::Step;
        } else if let Some(first) = self.checklist().loading().to_unload.first() {
            self.take_out(&first.parcel.clone(), context);
        } else if self.shows_what_never_came() {
            return self.change(Request::Plan(Edit::NeverCame), context);
        } else if let Some(at) = self.cursor {
            let checklist = self.checklist();
            match (checklist.is_aboard(at), checklist.is_ready(at)) {
                (true, _) => return Ok(Next::open(self.ask_to_untick(at))),
                // A label that is torn gets what a scan of it would.
                (_, false) if self.is_in_hand => {
                    let meant = Candidate {
                        van: checklist.loading().id,
                        name: checklist.parcel(at).id.clone(),
                    };
                    return Ok(self.choose(&meant, context));
                }
                (_, true) if self.is_scanning && !self.is_in_hand => {
                    return Ok(Next::open(self.ask_to_tick(at)));
                }
                _ => self.tick_row(at, context)?,
            }
        }
        Ok(Next::Stay)
    }

    fn tick_row(&mut self, at: StepRef, context: &mut Context) -> anyhow::Result<()> {
        let checklist = self.checklist();
        let run = checklist.ready_run(self.sheet.row(at).steps().filter(|&step| step >= at));
        ensure!(!run.is_empty(), say!("tick-not-yet", why = self.waits(at)));
        let (parcel, was_piled) =
            (checklist.plan().step(at).parcel, checklist.pile_of(at).is_some());
        let ticked = self.dock.tick(&context.store, &run);
        let drift = self.follow();
        if self.cursor.is_some_and(|at| self.checklist().is_aboard(at)) {
            let called = self.first_called().filter(|_| was_piled);
            if self.pane == Pane::Aside && called.is_none() {
                self.pane = Pane::Step;
            }
            self.go_to(called.or(self.cursor.and_then(|at| self.step_after(at))));
        }
        let verdict = match ticked {
            Ok(()) => {
                self.print_labels(&run, context);
                self.tell_of_complete_load(at.load, context);
                if self.is_belt_empty {
                    self.lead_on();
                }
                return Ok(());
            }
            Err(TickError::AlreadyTicked(_)) if drift != Drift::Changed => {
                Verdict::TickedElsewhere(parcel)
            }
            Err(TickError::Moved(_)) if drift != Drift::Changed => Verdict::Moved(parcel),
            Err(error) => Verdict::NotStored(self.explain(error).to_string()),
        };
        self.pronounce(verdict, context);
        Ok(())
    }

    pub(super) fn tell_of_complete_load(&self, load: usize, context: &mut Context) {
        let checklist = self.checklist();
        if !checklist.loading().is_finished() && checklist.is_complete(load) {
            context.say(say!("tick-load-complete", load = self.sheet.drawing.load_name(load)));
        }
    }

    fn take_out(&mut self, id: &str, context: &mut Context) {
        let taken = self.dock.take_out(&context.store, id);
        self.follow_and_tell(context);
        self.go_to(self.called_or_resumption());
        if let Err(error) = taken {
            self.pronounce(Verdict::NotStored(error.to_string()), context);
        }
    }

    /// After a scan the key brings up the next card, and one press too many must not tick that.
    fn ask_to_tick(&self, at: StepRef) -> Menu<Command> {
        let choices = [
            (say!("unscanned-no"), Command::Nothing),
            (say!("unscanned-yes"), Command::TickUnscanned),
        ];
        Menu::new(say!("unscanned-title"), choices)
            .preface(self.sheet.name(at))
            .guarding(Command::ticks)
    }

    /// The key that ticks is pressed without looking, so it never unticks by itself.
    fn ask_to_untick(&self, at: StepRef) -> Menu<Command> {
        let row = self.sheet.row(at);
        let ids = row.steps().map(|at| self.checklist().parcel(at).id.clone()).collect();
        let choices =
            [(say!("untick-no"), Command::Resume), (say!("untick-yes"), Command::Untick(ids))];
        let name = if row.steps.len() > 1 { row.text.clone() } else { self.sheet.name(at) };
        Menu::new(say!("untick-title"), choices)
            .preface(say!("untick-is-loaded", name = name))
            .guarding(Command::ticks)
    }

    pub(super) fn untick(&mut self, ids: Vec<String>, context: &mut Context) -> anyhow::Result<()> {
        let unticked = self.dock.untick(&context.store, &ids);
        self.show_unticked(unticked.map(|()| ids), context)
    }

    pub(super) fn undo_tick(&mut self, context: &mut Context) -> anyhow::Result<()> {
        let is_taking_out = self.is_unloading()
            || matches!(self.verdict, Some(Verdict::Scanned(_, Answer::TakenOut(_))));
        ensure!(!is_taking_out, say!("untick-not-taking-out"));
        let unticked = self.dock.undo_tick(&context.store);
        self.show_unticked(unticked, context)
    }

    fn show_unticked(
        &mut self,
        unticked: Result<Vec<String>, TickError>,
        context: &mut Context,
    ) -> anyhow::Result<()> {
        self.follow_and_tell(context);
        let ids = unticked.map_err(|error| match error {
            TickError::Store(error) => anyhow!(error).context(say!("untick-failed")),
            error => self.explain(error),
        })?;
        self.go_to(self.checklist().step_of(&ids[0]).or(self.cursor));
        let name = if let [only] = &ids[..] { only.clone() } else { words::parcels(ids.len()) };
        context.say(say!("untick-done", name = name));
        Ok(())
    }

    pub(super) fn put_elsewhere(
        &mut self,
        id: &str,
        zone: Zone,
        context: &mut Context,
    ) -> anyhow::Result<()> {
        let put = self.dock.put_elsewhere(&context.store, id, zone);
        self.follow();
        put.map_err(|error| self.explain(error).context(say!("elsewhere-failed")))?;
        self.go_to(self.called_or_resumption());
        context.say(say!("elsewhere-done", id = id, zone = zone.to_string()));
        Ok(())
    }

    fn explain(&self, error: TickError) -> anyhow::Error {
        let step = |id: &str| self.checklist().step_of(id);
        let name = |id: &str| step(id).map_or(id.to_owned(), |at| self.sheet.name(at));
        match error {
            TickError::Store(error) => error.into(),
            TickError::AlreadyTicked(id) => StoreError::AlreadyTicked(id).into(),
            TickError::Moved(id) => anyhow!(say!("tick-moved", id = id)),
            TickError::NotReady(id) => match step(&id) {
                Some(at) => anyhow!("{}", self.waits(at)),
                None => anyhow!(say!("tick-not-ready", id = id)),
            },
            TickError::LeftBehind(id) => anyhow!(say!("tick-left-behind", id = id)),
            TickError::InTheWay(id) if self.is_unloading() => {
                anyhow!(say!("tick-take-out-first", id = id))
            }
            TickError::InTheWay(id) => anyhow!(say!("untick-in-the-way", name = name(&id))),
            TickError::NotAllowed(id, zone) => {
                anyhow!(say!("elsewhere-not-allowed", id = id, zone = zone.to_string()))
            }
            TickError::NothingTicked => anyhow!(say!("untick-nothing")),
        }
    }
}
