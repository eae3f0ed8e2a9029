//! Keeps the card and the cursor true while the plan and the van change under them.

use super::sheet::Sheet;
use super::{LoadingScreen, Pane, Verdict, summary};
use crate::depot::{Answer, Checklist};
use crate::draw::text::capitalised;
use crate::language::say;
use crate::model::StepRef;
use crate::store::StoreError;
use crate::tui::{Context, Next, Outcome};

/// How the dock's current plan differs from the one that was on screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drift {
    None,
    /// By a scan.
    Rearranged {
        moves_cursor: bool,
    },
    Changed,
    OtherVan,
}

impl LoadingScreen {
    /// Follows each call to the dock, so that nothing that points into a plan outlives that plan.
    pub(super) fn follow(&mut self) -> Drift {
        let (checklist, old) = (self.dock.current(), &self.sheet);
        let loading = checklist.loading();
        let drift = if loading.id != old.van {
            Drift::OtherVan
        } else if loading.edition != old.edition {
            Drift::Changed
        } else if loading.revision != old.revision {
            let marked = self.cursor.map(|at| old.drawing.plan().step(at));
            self.cursor = marked.and_then(|step| checklist.step(step.parcel));
            Drift::Rearranged {
                moves_cursor: self.cursor.map(|at| loading.plan.step(at)) != marked,
            }
        } else {
            Drift::None
        };
        if drift != Drift::None {
            let blocks = matches!(drift, Drift::Rearranged { .. }).then_some(old.has_blocks);
            self.sheet = Sheet::new(checklist, blocks);
            (self.views_turned, self.search.marked) = (0, None);
        }
        if matches!(drift, Drift::OtherVan | Drift::Changed) {
            self.go_to(self.resumption());
        }
        if self.pane == Pane::Aside && self.checklist().piled().is_empty() {
            self.pane = Pane::Step;
        }
        drift
    }

    /// As [`Self::follow`], where any change to the plan is another terminal's.
    pub(super) fn follow_and_tell(&mut self, context: &mut Context) -> Drift {
        let drift = self.follow();
        if drift == Drift::Changed {
            let what = self.checklist().loading().last_change.as_ref();
            let what = what.map(|what| format!(": {what}")).unwrap_or_default();
            context.warn(say!("other-terminal-changed").to_owned() + &what);
        }
        drift
    }

    pub(super) fn refresh(&mut self, context: &mut Context) -> Outcome {
        if std::mem::take(&mut self.is_new) {
            self.dock.recall(&context.store)?;
            self.dock.restore_ticks(&context.store)?;
            if self.is_belt_empty {
                self.lead_on();
            }
        }
        let was_open = self.cursor.is_some_and(|at| !self.checklist().is_aboard(at));
        let refreshed = self.dock.refresh(&context.store);
        match self.follow_and_tell(context) {
            Drift::OtherVan => context.warn(capitalised(&StoreError::Removed.to_string())),
            Drift::Changed => {}
            Drift::None => self.hold_the_card(was_open, false),
            Drift::Rearranged { moves_cursor } => self.hold_the_card(was_open, moves_cursor),
        }
        self.follow_the_belt(context);
        match refreshed {
            Err(removed @ StoreError::Removed) => {
                context.warn(capitalised(&removed.to_string()));
                return Ok(Next::Back);
            }
            refreshed => refreshed?,
        }
        if let Some(question) = self.question.take() {
            return Ok(question);
        }
        if std::mem::take(&mut self.shows_summary_first) {
            return Ok(Next::open(summary::Summary::new(self.checklist())));
        }
        Ok(Next::Stay)
    }

    /// Another terminal may have said that the belt is empty, or that it runs again.
    fn follow_the_belt(&mut self, context: &mut Context) {
        let stored = self.checklist().loading().is_belt_empty;
        if std::mem::replace(&mut self.is_belt_empty, stored) != stored {
            context.warn(if stored {
                say!("command-belt-empty")
            } else {
                say!("command-belt-runs")
            });
            self.cursor = self.resumption();
        }
    }

    /// The card must not move on by itself, or a Space meant for one place would tick another.
    fn hold_the_card(&mut self, was_open: bool, has_moved: bool) {
        let checklist = self.dock.current();
        if let Some(Verdict::Scanned(_, Answer::Place(parcel) | Answer::Aboard(parcel))) =
            self.verdict
            && checklist.step(parcel).is_none_or(|at| !checklist.is_aboard(at))
        {
            self.verdict = Some(Verdict::Unticked(parcel));
        }
        let parcel = |at| checklist.plan().step(at).parcel;
        match self.cursor {
            Some(at) if was_open && checklist.is_aboard(at) => {
                self.verdict.get_or_insert(Verdict::TickedElsewhere(parcel(at)));
                self.cursor = self.step_after(at);
            }
            Some(at) if has_moved => {
                self.verdict.get_or_insert(Verdict::Moved(parcel(at)));
                self.cursor = Some(at).filter(|&at| checklist.is_ready(at)).or(self.resumption());
            }
            Some(_) => {}
            None => self.cursor = self.resumption(),
        }
    }

    pub(super) fn first_called(&self) -> Option<StepRef> {
        self.checklist().called().first().map(|piled| piled.at)
    }

    /// Once the belt is empty, only the piles are left to load.
    pub(super) fn resumption(&self) -> Option<StepRef> {
        if self.is_belt_empty { self.first_called() } else { self.checklist().resumption() }
    }

    /// After something has left the loader's hands, a pile that is called comes first.
    pub(super) fn called_or_resumption(&self) -> Option<StepRef> {
        self.first_called().or_else(|| self.resumption())
    }

    pub(super) fn step_after(&self, at: StepRef) -> Option<StepRef> {
        if self.is_belt_empty { self.first_called() } else { self.checklist().next_from(at) }
    }

    /// With the belt empty: to the next piled parcel of any van, and then to what never came.
    pub(super) fn lead_on(&mut self) {
        let is_open = |van: &&Checklist| van.loading().closed_at.is_none();
        let vans = || self.dock.in_turn().filter(is_open);
        let van = (vans().find(|van| !van.called().is_empty()))
            .or_else(|| vans().find(|van| !van.loading().is_finished()));
        if let Some(van) = van.map(|van| van.loading().id) {
            self.dock.turn_to(van);
        }
        self.follow();
        self.go_to(self.resumption());
    }
}
