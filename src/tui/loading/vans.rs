//! Several vans on one screen.

use itertools::Itertools;

use super::LoadingScreen;
use super::commands::Command;
use crate::depot::{Checklist, Dock};
use crate::draw::text::{self, capitalised};
use crate::draw::words::Vessel;
use crate::language::say;
use crate::model::Vehicle;
use crate::store::{Loading, LoadingId};
use crate::tui::widgets::Menu;
use crate::tui::{Context, Next, Outcome};

/// What tells this van from those beside it.
pub fn name(loading: &Loading) -> String {
    text::safe(&numbered(loading).unwrap_or_else(|| route_name(&loading.route)))
}

/// With several vans, the few characters of the current one's name that tell it from the others.
pub fn sign(dock: &Dock) -> Option<String> {
    const LONGEST: usize = 3;
    let plain = |van: &Checklist| -> Vec<char> {
        let name = van.loading().vehicle.short_name(&van.loading().route);
        text::shown(name, true).to_uppercase().chars().filter(char::is_ascii_alphanumeric).collect()
    };
    let shortenings: [fn(&[char]) -> String; 4] = [
        |name| name.iter().filter(|_| name.len() <= LONGEST).collect(),
        |name| name.iter().filter(|letter| letter.is_ascii_digit()).tail(LONGEST).collect(),
        |name| name.iter().take(LONGEST).collect(),
        |name| name.iter().tail(LONGEST).collect(),
    ];
    let tells_them_apart = |shorten: &fn(&[char]) -> String| {
        let signs = dock.vans().iter().map(|van| shorten(&plain(van)));
        signs.chain([String::new()]).all_unique()
    };
    let shorten =
        shortenings.into_iter().find(tells_them_apart).filter(|_| dock.vans().len() > 1)?;
    Some(shorten(&plain(dock.current())))
}

/// `Van 12`, if it has a fleet number.
pub fn numbered(loading: &Loading) -> Option<String> {
    with_noun(Vessel::of_all(&loading.plan), &loading.vehicle.number)
}

/// `Van 12, dock 3, route 115`: where a parcel of another route is to be taken.
pub fn destination(route: &str, profile: &str, vehicle: &Vehicle) -> String {
    let dock = Some(&vehicle.dock).filter(|it| !it.is_empty()).map(|it| say!("dock", name = it));
    let parts = match with_noun(Vessel::Van, &vehicle.number) {
        Some(van) => [Some(van), dock, Some(route_name(route))],
        None => [Some(route_name(route)), dock, Some(profile.into())],
    };
    say!("card-belongs-to", van = parts.into_iter().flatten().join(", "))
}

fn with_noun(vessel: Vessel, number: &str) -> Option<String> {
    (!number.is_empty()).then(|| named(number, format!("{} {number}", capitalised(vessel.noun()))))
}

pub fn route_name(route: &str) -> String {
    named(route, say!("route-named", route = route))
}

/// A name that begins with its noun does not get it twice.
fn named(name: &str, with_noun: String) -> String {
    let noun = with_noun.split(' ').next().unwrap_or_default().to_lowercase();
    if name.to_lowercase().starts_with(&noun) { name.into() } else { with_noun }
}

impl LoadingScreen {
    /// The day's open routes, with a mark on those that are here. The mark starts on `last`.
    pub(super) fn ask_for_vans(&self, last: Option<LoadingId>, context: &Context) -> Outcome {
        let here = self.dock.vans().iter().map(|van| van.loading().clone()).collect_vec();
        let mut all = context.store.refreshed_day(self.checklist().loading().day, &here)?;
        all.retain(|loading| loading.closed_at.is_none());
        let all = all.iter().chain(&here).unique_by(|it| it.id).sorted_by_key(|it| it.id);
        let all = all.collect_vec();
        let choices = all.iter().map(|loading| {
            let mark = if self.dock.van(loading.id).is_some() { 'x' } else { ' ' };
            let done = say!("count-of", part = loading.ticks.len(), all = loading.step_count());
            let label = format!("[{mark}] {}\t{done}", name(loading));
            (label, Command::ToggleVan(loading.id))
        });
        let choices = [(say!("done").to_owned(), Command::Nothing)].into_iter().chain(choices);
        let selected = all.iter().position(|it| Some(it.id) == last).map_or(0, |index| index + 1);
        let preface = say!("vans-advice");
        Ok(Next::open(Menu::new(say!("command-vans"), choices).preface(preface).selected(selected)))
    }

    pub(super) fn toggle_van(&mut self, van: LoadingId, context: &mut Context) -> Outcome {
        if self.dock.van(van).is_none() {
            self.dock.add(context.store.loading(van)?);
        } else if !self.dock.dismiss(van) {
            context.warn(say!("vans-last-stays"));
        }
        self.follow();
        self.go_to(self.cursor);
        self.dock.remember(&context.store)?;
        self.ask_for_vans(Some(van), context)
    }

    /// After a van's last load comes the next van.
    pub(super) fn next_load(&mut self, context: &mut Context) {
        let rows = &self.sheet.rows;
        let later = rows.iter().find(|row| row.load > self.load());
        let next_van = self.dock.in_turn().nth(1).map(|van| van.loading().id);
        if let (None, Some(van)) = (later, next_van) {
            self.dock.turn_to(van);
            self.follow();
            return;
        }
        let next = later.or(rows.first()).map(|row| row.first());
        let Some(first) = next.filter(|at| at.load != self.load()) else {
            return context.say(say!("only-one-load"));
        };
        let open = self.checklist().next_from(first).filter(|at| at.load == first.load);
        self.go_to(open.or(Some(first)));
    }
}
