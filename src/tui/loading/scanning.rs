//! What a line from the scanner or the keys does on the screen.

use super::following::Drift;
use super::{LoadingScreen, Pane, Verdict};
use crate::depot::{Answer, Candidate, Fate, Objection};
use crate::label::Scan;
use crate::language::say;
use crate::tui::{Context, Next};

impl LoadingScreen {
    /// Enter or Tab has ended the scan line. Only a whole label ever ticks.
    pub(super) fn end_line(&mut self, context: &mut Context) -> Next {
        let (typed, marked) = (std::mem::take(&mut self.search.typed), self.search.marked.take());
        let text = typed.trim();
        let is_stop = self.dock.vans().iter().any(|van| van.is_stop(text));
        if let Some((objection, at)) = self.dock.objection_in(text).zip(self.shown()) {
            return self.object(&self.checklist().parcel(at).id.clone(), objection, context);
        }
        if marked.is_none() && (context.is_hurried || !is_stop) {
            if let [only] = &self.dock.candidates(&Scan::new(text))[..]
                && self.asks_for_the_totes(only, context)
            {
                return Next::Stay;
            }
            let answer = self.dock.scan(&context.store, text, self.cursor);
            if answer.as_ref().is_ok_and(|answer| self.keeps_the_card(text, answer, context)) {
                self.follow_and_tell(context);
                return Next::Stay;
            }
            self.note_unmatched(text, &answer);
            match answer {
                Ok(Answer::Unknown) => {}
                Ok(Answer::OtherRoute { .. }) if is_stop => {}
                answer => return self.show_answer(text, answer, context),
            }
            self.follow_and_tell(context);
        }
        self.show_find(text, marked.unwrap_or(0), context);
        Next::Stay
    }

    /// The further lines and codes of a label do not replace the answer to its first.
    fn keeps_the_card(&self, text: &str, answer: &Answer, context: &mut Context) -> bool {
        let Some(verdict) = self.verdict.as_ref() else { return false };
        let is_answered = !matches!(verdict, Verdict::Scanned(_, Answer::Unknown));
        match answer {
            _ if !(context.is_hurried && context.is_same_trigger && is_answered) => false,
            Answer::Unknown => {
                context.say(say!("scan-also-held", text = text));
                true
            }
            Answer::Aboard(parcel) => verdict.parcel() == Some(*parcel),
            _ => false,
        }
    }

    /// The first scan counts the empty totes as in, so they are shown first. Returns whether they are.
    fn asks_for_the_totes(&mut self, meant: &Candidate, context: &mut Context) -> bool {
        let van = self.dock.van(meant.van).filter(|van| van.loading().to_unload.is_empty());
        let first = van.and_then(|van| Some(&van.parcel(*van.empty_totes().first()?).id));
        if first.is_none_or(|tote| *tote == meant.name) {
            return false;
        }
        self.dock.turn_to(meant.van);
        self.follow();
        self.pronounce(Verdict::TotesFirst(meant.clone()), context);
        true
    }

    /// The parcel of this id cannot go into its zone, and gets another at once.
    pub(super) fn object(&mut self, id: &str, objection: Objection, context: &mut Context) -> Next {
        let checklist = self.checklist();
        let given = checklist.step_of(id).map(|at| checklist.plan().place_at(at).zone());
        let answer = self.dock.object(&context.store, id, objection);
        self.follow();
        if let Some(zone) = given.filter(|_| answer.is_ok() && matches!(objection, Objection::Full))
        {
            context.say(say!("zone-is-full", zone = zone.to_string()));
        }
        match answer.transpose() {
            Some(answer) => self.show_answer(id, answer, context),
            None => {
                self.go_to(self.checklist().step_of(id));
                Next::Stay
            }
        }
    }

    pub(super) fn choose(&mut self, meant: &Candidate, context: &mut Context) -> Next {
        let has_seen_the_totes = matches!(self.verdict, Some(Verdict::TotesFirst(_)));
        if !has_seen_the_totes && self.asks_for_the_totes(meant, context) {
            return Next::Stay;
        }
        let answer = self.dock.choose(&context.store, meant);
        self.show_answer(&meant.name, answer, context)
    }

    pub(super) fn show_answer(
        &mut self,
        text: &str,
        answer: Result<Answer, impl ToString>,
        context: &mut Context,
    ) -> Next {
        let drift = self.follow_and_tell(context);
        let mut next = Next::Stay;
        match &answer {
            Ok(Answer::Place(parcel) | Answer::Aside { parcel, .. }) => {
                self.is_scanning = true;
                let kept = self.cursor.filter(|_| drift == Drift::None);
                let in_order = || kept.map_or_else(|| self.resumption(), |at| self.step_after(at));
                self.cursor = self.first_called().or_else(in_order);
                if let Some(at) = self.checklist().step(*parcel) {
                    self.tell_of_complete_load(at.load, context);
                    if self.checklist().is_aboard(at) {
                        self.print_labels(&[at], context);
                    }
                }
            }
            Ok(Answer::TakenOut(_)) => self.cursor = self.called_or_resumption(),
            Ok(Answer::Ambiguous(candidates)) => {
                next = Next::open(self.ask_which(text, candidates))
            }
            _ => {}
        }
        let verdict = match answer {
            Ok(answer) => Verdict::Scanned(text.into(), answer),
            Err(error) => Verdict::NotStored(error.to_string()),
        };
        self.pronounce(verdict, context);
        next
    }

    fn show_find(&mut self, text: &str, line: usize, context: &mut Context) {
        let checklist = self.checklist();
        let found = checklist.find(text).get(line).copied();
        let answer = match found.map(|parcel| (parcel, checklist.fate(parcel))) {
            None => Answer::Unknown,
            Some((parcel, Fate::LeftBehind(_))) => Answer::LeftBehind(parcel),
            // The card could not show it, and a message about it would pass for one about the card.
            Some(_) if self.is_unloading() => {
                Answer::UnloadFirst(checklist.loading().to_unload[0].parcel.clone())
            }
            Some((_, Fate::Step(at))) => {
                let notice = match checklist.is_aboard(at) {
                    true => say!("found-loaded", text = text),
                    false => say!("found-open", text = text),
                };
                // From a scanner, part of an id is a misread label, which must not pass unnoticed.
                let is_misread = context.is_hurried && !checklist.is_stop(text);
                self.go_to(Some(at));
                self.is_in_hand = true;
                return if is_misread { context.warn(notice) } else { context.say(notice) };
            }
        };
        self.pronounce(Verdict::Scanned(text.into(), answer), context);
    }

    /// Puts a verdict on the card, and rings unless all is well.
    pub(super) fn pronounce(&mut self, verdict: Verdict, context: &mut Context) {
        if !matches!(verdict, Verdict::Scanned(_, Answer::Place(_) | Answer::TakenOut(_))) {
            context.ring();
        }
        if !self.shows_the_card(context.body) {
            self.pane = Pane::Step;
        }
        (self.verdict, self.views_turned) = (Some(verdict), 0);
    }
}
