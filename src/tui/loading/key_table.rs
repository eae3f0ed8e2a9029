//! The loading screen's keys. It names the keypad's signs and no function key, since F3 is a zone.

use super::change::Request;
use super::commands::Command;
use super::views::SIGHTS;
use super::{LoadingScreen, Verdict};
use crate::depot::Answer;
use crate::draw::Sight;
use crate::language::say;
use crate::model::{By, Goal};
use crate::tui::settings;
use crate::tui::{Binding, Key};

impl LoadingScreen {
    pub(super) fn key_table(&self) -> Vec<Binding<Command>> {
        if !self.search.typed.is_empty() {
            return vec![
                Binding::of_key(Key::Enter, say!("line-end")).hint(say!("hint-go")),
                Binding::explained(say!("key-up-down"), say!("line-mark"))
                    .needing(Key::Up)
                    .hint(say!("hint-move")),
                Binding::of_key(Key::Backspace, say!("line-delete")),
                clearing(Command::ClearLine),
            ];
        }
        let mut table = self.commands();
        table.extend(Binding::motions());
        table.push(Binding::explained("0-9", say!("line-find")));
        table
    }

    /// The likely ones first, and the rest in groups.
    fn commands(&self) -> Vec<Binding<Command>> {
        let (checklist, (tick, hint)) = (self.checklist(), self.meaning_of_space());
        let tick = Binding { hint, ..Binding::new(tick, Command::Tick).key(Key::SPACE).sign('+') };
        let undo = Binding::new(say!("command-undo"), Command::UndoTick).function_key(2).sign('-');
        let has_ticks = self.dock.vans().iter().any(|van| !van.loading().ticks.is_empty());
        let belt =
            if self.is_belt_empty { say!("command-belt-runs") } else { say!("command-belt-empty") };
        let is_under_way = has_ticks || !checklist.piled().is_empty();
        let is_to_do = self.dock.vans().iter().any(|van| !van.loading().is_finished());
        let mut table = vec![
            Binding { is_guarded: self.verdict.is_none(), ..tick }.only_if(hint.is_some()),
            undo.hint(say!("hint-undo")).guarded().only_if(has_ticks && !self.is_unloading()),
            self.meaning_of_star().function_key(3).sign('*'),
            Binding::new(belt, Command::ToggleBelt)
                .function_key(10)
                .only_if(self.is_belt_empty || is_under_way && is_to_do),
        ];
        table.extend(self.things_to_show().map(|binding| binding.under(say!("group-show"))));
        let driver = [
            Binding::new(say!("command-driver"), Command::Driver).function_key(8),
            Binding::new(say!("command-driver-sheet"), Command::AskWhereToPrint),
        ];
        table.extend(driver.map(|binding| binding.under(say!("group-driver"))));
        table.extend(self.changes().map(|binding| binding.under(say!("group-change"))));
        let has_blocks = checklist.plan().by() == By::Place
            && checklist.plan().parcels.iter().any(|parcel| parcel.is_copy);
        let others = [
            Binding::new(say!("command-blocks"), Command::ToggleBlocks).only_if(has_blocks),
            Binding::new(say!("command-help"), Command::Help),
            Binding::new(say!("command-quit"), Command::Quit),
        ];
        let settings = settings::bindings().map(|binding| binding.map(Command::Set));
        table.extend(
            settings.into_iter().chain(others).map(|binding| binding.under(say!("group-more"))),
        );
        table.push(Binding::new(say!("command-leave"), Command::Leave));
        table
    }

    fn things_to_show(&self) -> impl Iterator<Item = Binding<Command>> {
        let sights = SIGHTS.map(|(sight, key)| {
            let name = self.name_of(sight);
            let binding = Binding::new(say!("command-sight", name = name), Command::LookAt(sight));
            let binding = if sight == Sight::Front {
                binding.needing(key)
            } else {
                binding.key(key).hint(name)
            };
            binding.only_if(!self.views_in(sight).is_empty())
        });
        // The keypad's point is also Delete, but with a printer it has always printed the label again.
        let details = Binding::new(say!("command-details"), Command::Details).key(Key::Delete);
        let details = if self.has_printer { details } else { details.sign('.') };
        let (plan, has_piles) = (self.checklist().plan(), !self.checklist().piled().is_empty());
        let has_products =
            plan.goal != Goal::Deliver || plan.parcels.iter().any(|parcel| parcel.is_copy);
        sights.into_iter().chain([
            details.hint(say!("hint-details")),
            Binding::new(say!("list-checklist"), Command::ShowChecklist),
            Binding::new(say!("command-piles"), Command::ShowAside)
                .function_key(6)
                .only_if(has_piles),
            Binding::new(say!("command-summary"), Command::Summary).function_key(7),
            Binding::new(say!("command-packing-list"), Command::PackingList).only_if(has_products),
        ])
    }

    fn changes(&self) -> impl Iterator<Item = Binding<Command>> {
        let label = match &self.verdict {
            Some(Verdict::Scanned(label, Answer::Unknown)) => label.clone(),
            _ => String::new(),
        };
        let (loading, late) = (self.checklist().loading(), Request::AskForLateParcel(label));
        let has_others = self.dock.vans().len() > 1 || loading.plan.loads.len() > 1;
        let reprint =
            Binding::new(say!("printer-reprint"), Command::Reprint).hint(say!("printer-hint"));
        let reprint = if self.has_printer { reprint.sign('.') } else { reprint.only_if(false) };
        [
            Binding::new(say!("command-late"), late.into()).function_key(4),
            Binding::new(say!("command-change"), Request::AskAboutPlan.into()).function_key(5),
            Binding::new(say!("command-vans"), Command::AskForVans),
            Binding::new(say!("command-next-load"), Command::NextLoad)
                .function_key(9)
                .only_if(has_others),
            Binding::new(say!("command-resume"), Command::Resume).key(Key::Backspace),
            Binding::new(say!("command-whose-label"), Command::AskWhoseLabel)
                .only_if(self.unmatched.is_some()),
            reprint,
            Binding::new(say!("command-start-again"), Command::AskToStartAgain)
                .only_if(loading.is_begun()),
        ]
        .into_iter()
    }

    /// A problem with the parcel on the card, or else what the card itself offers.
    fn meaning_of_star(&self) -> Binding<Command> {
        let label = match self.checklist().plan().by() {
            By::Place => say!("command-problem"),
            By::Zone => say!("command-problem-by-zone"),
        };
        let problem = |command| Binding::new(label, command).hint(say!("hint-problem"));
        match (&self.verdict, self.subject()) {
            (Some(Verdict::Scanned(_, Answer::Unknown)), _) => problem(Command::AskWhoseLabel),
            (None, None) if self.checklist().loading().is_finished() => {
                Binding::new(say!("command-driver-sheet"), Command::AskWhereToPrint)
                    .hint(say!("hint-sheet"))
            }
            (_, subject) => problem(Request::AskAboutParcel.into()).only_if(subject.is_some()),
        }
    }

    /// Its line in the menu, and its word in the hint bar.
    fn meaning_of_space(&self) -> (&'static str, Option<&'static str>) {
        let (meaning, hint) = match self.cursor {
            _ if self.verdict.is_some() => (say!("command-go-on"), say!("hint-next")),
            _ if self.is_unloading() => (say!("command-taken-out"), say!("hint-taken-out")),
            _ if self.shows_what_never_came() => {
                (say!("command-leave-these"), say!("hint-missing"))
            }
            Some(at) if self.checklist().is_aboard(at) => {
                (say!("command-untick"), say!("hint-untick"))
            }
            Some(at) if self.checklist().is_ready(at) => {
                (say!("command-tick"), say!("hint-loaded"))
            }
            Some(_) if self.is_in_hand => (say!("command-find-place"), say!("hint-place")),
            _ => return (say!("command-tick"), None),
        };
        (meaning, Some(hint))
    }
}

/// Empties a line that is being typed. The other signs are text there, since ids have them.
pub fn clearing<Command>(command: Command) -> Binding<Command> {
    Binding::new(say!("line-clear"), command).key(Key::Esc).sign('*').hint(say!("hint-clear"))
}
