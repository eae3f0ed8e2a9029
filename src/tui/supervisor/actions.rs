//! What the board can do with its marked route.

use std::path::PathBuf;

use anyhow::ensure;
use chrono::NaiveDate;

use super::board::Command;
use super::{calendar, fleet, handing, record, saving, transfer};
use crate::depot::change::{self, Edit, Offer};
use crate::depot::opening;
use crate::depot::transfer::{Move, Undoing};
use crate::draw::text::count;
use crate::model::{Goal, Van, Vehicle};
use crate::solve::Effort;
use crate::store::{Loading, StoreError};
use crate::tui::vehicles::{self, Turn};
use crate::tui::widgets::{Job, Menu};
use crate::tui::{Binding, Context, Key, Next, Outcome, loading};

pub enum Action {
    Open,
    Move,
    AskUndoMove,
    PreviewUndo(Box<Move>),
    UndoMove(Box<Move>),
    AskClose,
    Close,
    AskReopen,
    Reopen,
    Record,
    AskPrint,
    Print(saving::Printout, PathBuf),
    AskForName,
    Name(Vehicle),
    /// The load is in this vehicle already.
    Rename(Vehicle),
    /// The load has to go over to this one.
    Swap(Vehicle),
    AskForDay,
    SetDay(NaiveDate),
    PickVan(Turn),
    Replan(Vehicle, Box<Van>),
    Revise(Box<Offer>),
    Handing(handing::Action),
    AskRemove,
    Remove,
}

pub fn keys(loading: &Loading) -> Vec<Binding<Command>> {
    let on_route = |label, action| Binding::new(label, Command::Route(action));
    let is_open = loading.closed_at.is_none();
    let hint = is_open.then_some("move");
    let closing = match is_open {
        true => on_route("Close the load", Action::AskClose).hint("close"),
        false => on_route("Reopen the load", Action::AskReopen).hint("reopen"),
    };
    let mut table = vec![
        on_route("Open the checklist", Action::Open).key(Key::Enter).hint("open"),
        Binding { hint, ..on_route("Move parcels or stops", Action::Move).key(Key::F(3)) },
        closing.key(Key::F(4)),
        on_route("What went, and when", Action::Record).key(Key::F(5)).hint("record"),
        on_route("Print sheet or labels", Action::AskPrint).key(Key::F(6)).hint("print"),
    ];
    let rarer = [
        on_route("Undo the last move", Action::AskUndoMove).only_if(loading.moved_with.is_some()),
        on_route("Give it another van", Action::PickVan(Turn::Start)),
        on_route("Its fleet number, dock and driver", Action::AskForName),
        on_route("Its delivery day", Action::AskForDay),
        on_route("Remove the route", Action::AskRemove),
    ];
    let rarer = rarer.into_iter().chain(handing::keys(loading));
    table.extend(rarer.map(|binding| binding.under("Change this route")));
    table
}

pub fn act(action: Action, mut loading: Loading, context: &mut Context) -> Outcome {
    let route = loading.route.clone();
    match action {
        Action::Open => return Ok(loading::open(loading)),
        Action::Move => return Ok(Next::open(transfer::from(loading)?)),
        Action::AskUndoMove => {
            let undoing = Undoing::new(&loading, &context.store)?;
            return Ok(Next::open(Job::start("Planning both routes again", |watch| {
                Ok(Command::Route(Action::PreviewUndo(undoing.work_out(watch)?.into())))
            })));
        }
        Action::PreviewUndo(shown) => {
            return Ok(Next::open(transfer::preview(shown, |it| {
                Command::Route(Action::UndoMove(it))
            })));
        }
        Action::UndoMove(shown) => transfer::accept(*shown, context)?,
        Action::Record => return Ok(Next::open(record::page(&loading))),
        Action::AskPrint => {
            let answer = |format, folder| Command::Route(Action::Print(format, folder));
            return Ok(Next::open(saving::ask_for_sheet(&route, &context.store, answer)));
        }
        Action::Print(format, folder) => saving::sheet(&loading, format, &folder, context)?,
        Action::AskClose => {
            let question = format!("Close {route}?");
            let question = ask(question, record::tally(&loading), "Close the load", Action::Close);
            return Ok(Next::open(question.selected((!loading.is_finished()).into())));
        }
        Action::Close => {
            context.store.close(&mut loading)?;
            return Ok(Next::open(record::page(&loading)));
        }
        Action::AskReopen => {
            let effect = "Its ticks stay. The time at which it was closed is forgotten.".into();
            return Ok(Next::open(ask(
                format!("Reopen {route}?"),
                effect,
                "Reopen it",
                Action::Reopen,
            )));
        }
        Action::Reopen => {
            context.store.reopen(&mut loading)?;
            context.say(format!("{route} is open again"));
        }
        Action::AskForName => {
            let answer = |vehicle| Command::Route(Action::Name(vehicle));
            return Ok(Next::open(fleet::ask_for_name(&loading.vehicle, answer)));
        }
        Action::Name(vehicle) => return name(vehicle, loading, context),
        Action::Rename(vehicle) => context.store.name_vehicle(&mut loading, &vehicle)?,
        Action::Swap(vehicle) => {
            let listed = opening::look_up(&mut vehicle.clone())?;
            let van = listed.unwrap_or_else(|| loading.plan.van.clone());
            return Ok(Next::open(in_another_van(loading, vehicle, van)));
        }
        Action::AskForDay => {
            let answer = |day| Command::Route(Action::SetDay(day));
            return Ok(Next::open(calendar::ask_for_day(loading.day, answer)));
        }
        Action::SetDay(day) => {
            context.store.set_day(&mut loading, day)?;
            context.say(format!("{route} is now for {}", calendar::named(day)));
        }
        Action::PickVan(turn) => {
            expect_untouched(&loading)?;
            ensure!(loading.plan.goal != Goal::Trucks, "Its pallets are built for this truck");
            let next = |turn| Command::Route(Action::PickVan(turn));
            let done = |vehicle, van: Van| Command::Route(Action::Replan(vehicle, van.into()));
            return vehicles::advance(turn, Some(&loading), context, next, done);
        }
        Action::Replan(vehicle, van) => {
            expect_untouched(&loading)?;
            return Ok(Next::open(in_another_van(loading, vehicle, *van)));
        }
        Action::Revise(offer) => {
            offer.accept(&context.store, &loading::name_of_change(&offer))?;
            context.store.refresh(&mut loading)?;
            context.say(format!("{route} now goes in {}", loading.vehicle_name()));
        }
        Action::Handing(action) => return handing::act(action, &loading, context),
        Action::AskRemove => {
            expect_untouched(&loading)?;
            let effect = "Its plan and any changes to it are lost, parcels moved to it too. The \
                          route's file stays.";
            let question =
                ask(format!("Remove {route}?"), effect.into(), "Remove it", Action::Remove);
            return Ok(Next::open(question.selected(1)));
        }
        Action::Remove => {
            expect_untouched(&loading)?;
            context.store.remove(loading.id)?;
            context.say(format!("{route} is off the board"));
        }
    }
    Ok(Next::Stay)
}

pub fn ask(question: String, effect: String, yes: &str, action: Action) -> Menu<Command> {
    let choices = [(yes, Command::Route(action)), ("Leave it as it is", Command::Stay)];
    Menu::new(question, choices).preface(effect)
}

/// Only a person knows whether a new fleet number means that what is aboard has to move.
fn name(vehicle: Vehicle, loading: Loading, context: &mut Context) -> Outcome {
    let is_new = vehicle.is_numbered() && !loading.vehicle.has_number(&vehicle.number);
    let others = context.store.vehicles_beside(&loading)?;
    let warning = vehicles::taken_by(&vehicle, &others).filter(|_| is_new);
    let is_only_named = !loading.vehicle.is_numbered() && warning.is_none();
    if !is_new || is_only_named || loading.ticks.is_empty() {
        warning.into_iter().for_each(|warning| context.warn(warning));
        return act(Action::Rename(vehicle), loading, context);
    }
    let (aboard, number) = (count(loading.ticks.len(), "parcel"), &vehicle.number);
    let state = format!("{} holds {aboard}.", loading.vehicle_name());
    let another = format!("Another vehicle\tall that is aboard comes out, and goes into {number}");
    let same = format!("Corrected number\tthe load is in {number} already");
    let choices = [(another, Action::Swap(vehicle.clone())), (same, Action::Rename(vehicle))];
    let choices = choices.map(|(label, action)| (label, Command::Route(action)));
    let preface = [state].into_iter().chain(warning).collect::<Vec<_>>().join(" ");
    Ok(Next::open(Menu::new("What has changed?", choices).preface(preface)))
}

fn expect_untouched(loading: &Loading) -> anyhow::Result<()> {
    ensure!(loading.closed_at.is_none(), "{} is closed; reopen it first", loading.route);
    ensure!(loading.handed_out_at.is_none(), StoreError::HandedOut);
    let is_empty = loading.ticks.is_empty() && loading.to_unload.is_empty();
    ensure!(is_empty, "Loading has begun: open the route and change it there");
    Ok(())
}

fn in_another_van(loading: Loading, vehicle: Vehicle, van: Van) -> Job<Command> {
    Job::start(format!("Planning {} in {}", loading.route, van.name), move |watch| {
        // The fleet list may have given its own vehicle another profile.
        let is_its_own = loading.vehicle.has_number(&vehicle.number);
        let edit = if is_its_own { Edit::Van(van) } else { Edit::Vehicle(vehicle, van) };
        let offer = change::in_place(&loading, edit, Effort::default(), watch)?;
        Ok(Command::Route(Action::Revise(offer.into())))
    })
}
