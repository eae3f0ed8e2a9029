//! Asks the loader which parcel a scan means, when it fits several or none.

use anyhow::Context as _;

use super::commands::Command;
use super::{LoadingScreen, vans};
use crate::depot::{Answer, Candidate};
use crate::draw::text;
use crate::label::Scan;
use crate::language::say;
use crate::store::StoreError;
use crate::tui::widgets::{Field, Form, Menu};
use crate::tui::{Context, Next, Outcome};

/// Of a long code, enough to know it by.
const SHOWN_COLUMNS: usize = 40;

impl LoadingScreen {
    pub(super) fn ask_which(&self, text: &str, candidates: &[Candidate]) -> Menu<Command> {
        let text = text::cut(text, SHOWN_COLUMNS);
        self.menu_of(candidates, Command::Choose).preface(match candidates.len() {
            1 => say!("pick-this-or-other", text = text),
            _ => say!("pick-any", text = text),
        })
    }

    /// A taught label stays open to correction, since the loader may have picked the wrong parcel.
    pub(super) fn note_unmatched(&mut self, text: &str, answer: &Result<Answer, StoreError>) {
        let scan = Scan::new(text);
        let is_taught =
            self.dock.vans().iter().any(|it| it.loading().taught.contains_key(scan.text()));
        self.unmatched = (is_taught || matches!(answer, Ok(Answer::Unknown))).then(|| text.into());
    }

    pub(super) fn ask_to_find(&self) -> Outcome {
        self.unmatched.as_ref().context(say!("pick-scan-first"))?;
        let fields = vec![Field::text(say!("pick-find"), "")];
        let form = Form::new(say!("command-whose-label"), fields, |it| {
            Ok(Command::Pick(it[0].value.clone()))
        });
        Ok(Next::open(form.for_keypad().advice(say!("pick-advice"))))
    }

    pub(super) fn ask_to_pick(&self, sought: &str, context: &mut Context) -> Outcome {
        let found = self.dock.pickable(sought);
        let Some(text) = self.unmatched.as_ref().filter(|_| !found.is_empty()) else {
            context.warn(say!("found-nothing", text = sought));
            return self.ask_to_find();
        };
        let preface = say!("pick-is-remembered", text = text::cut(text, SHOWN_COLUMNS));
        Ok(Next::open(self.menu_of(&found, |it| Command::Teach(text.clone(), it)).preface(preface)))
    }

    pub(super) fn teach(&mut self, text: &str, meant: &Candidate, context: &mut Context) -> Next {
        let answer = self.dock.teach(&context.store, text, meant);
        self.show_answer(text, answer, context)
    }

    fn menu_of(
        &self,
        candidates: &[Candidate],
        command: impl Fn(Candidate) -> Command,
    ) -> Menu<Command> {
        let choices = candidates.iter().filter_map(|candidate| {
            let van = self.dock.van(candidate.van)?;
            let parcel = van.named(&candidate.name).first().map(|&it| &van.plan().parcels[it]);
            let whose =
                parcel.map(|it| format!("{} {}", say!("stop", number = it.stop), it.address));
            // On a small screen the id needs all the room.
            let route = (self.dock.vans().len() > 1).then(|| vans::name(van.loading()) + ": ");
            let (route, whose) = (route.unwrap_or_default(), whose.unwrap_or_default());
            Some((format!("{route}{}\t{whose}", candidate.name), command(candidate.clone())))
        });
        // A scanner's second Enter must not tick anything.
        let none = (say!("pick-none").to_owned(), Command::Nothing);
        Menu::new(say!("pick-title"), [none].into_iter().chain(choices)).guarding(Command::ticks)
    }
}
