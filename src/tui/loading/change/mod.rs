//! Rerun with changes: ask what has changed, plan round what is aboard, show before and after.

mod effects;
mod forms;
mod menus;
mod naming;

pub(super) use menus::split_name;

use anyhow::{Context as _, bail, ensure};

use super::commands::Command;
use crate::depot::Checklist;
use crate::depot::change::{self, ChangeError, Edit, Offer, Offers, Undo};
use crate::language::say;
use crate::model::{Goal, Parcel, Plan, Van, Vehicle};
use crate::solve::Watch;
use crate::store::{Loading, StoreError};
use crate::tui::vehicles::{self, Turn};
use crate::tui::widgets::{Job, Menu, Proposal};
use crate::tui::{Context, Next, Outcome, Tone, vans};
pub use naming::name;

/// One turn in the making of a change. Each dialog answers with the next.
pub enum Request {
    AskAboutParcel,
    AskAboutPlan,
    /// With the label, if one was scanned.
    AskForLateParcel(String),
    AskForCorrection(Parcel),
    /// On which the parcel of this id was put.
    AskForShelfOf(String),
    /// Of the shelf with this number, in which the parcel of this id was put.
    AskForThirdOf(String, usize),
    AskForStop,
    AskForShelf,
    /// Whether it is another vehicle or a corrected profile.
    AskForVan,
    AskForVehicle(Turn),
    AskForProfile,
    AskForSupport,
    AskForEffort,
    AskForGoal,
    AskForSplit,
    Plan(Edit),
    Undo,
    /// Without unloading, and with it if that gives a better load.
    Choose(Box<[Offer; 2]>),
    Review(Box<Offer>),
}

/// Opens the dialog for a request. `subject` is the index of the parcel on the card.
pub fn ask(
    request: Request,
    checklist: &Checklist,
    subject: Option<usize>,
    context: &Context,
) -> Outcome {
    let loading = checklist.loading();
    ensure!(loading.closed_at.is_none(), StoreError::Closed);
    ensure!(loading.handed_out_at.is_none(), StoreError::HandedOut);
    let plan = &loading.plan;
    Ok(match request {
        Request::AskAboutParcel => {
            let parcel = subject.context(say!("problem-no-parcel"))?;
            Next::open(menus::about_parcel(checklist, parcel))
        }
        Request::AskAboutPlan => Next::open(menus::about_plan(loading)),
        Request::AskForLateParcel(_) if plan.goal == Goal::Trucks => {
            bail!(say!("late-not-for-pallets"))
        }
        Request::AskForLateParcel(label) => Next::open(forms::late_parcel(plan, &label)),
        Request::AskForCorrection(parcel) => Next::open(forms::correction(parcel)),
        Request::AskForShelfOf(id) => Next::open(menus::shelves_for(plan, &id)),
        Request::AskForThirdOf(id, number) => Next::open(menus::thirds_for(&plan.van, &id, number)),
        Request::AskForStop => {
            Next::open(forms::stop(plan, subject.map(|it| plan.parcels[it].stop)))
        }
        Request::AskForShelf => Next::open(menus::shelves(&plan.van)?),
        Request::AskForVan => Next::open(vehicles::another_or_same::<Command>(
            Request::AskForVehicle(Turn::Start).into(),
            Request::AskForProfile.into(),
        )),
        Request::AskForVehicle(turn) => {
            let next = |turn| Request::AskForVehicle(turn).into();
            let done = |vehicle, van| answer(Edit::Vehicle(vehicle, van));
            vehicles::advance(turn, Some(loading), context, next, done)?
        }
        Request::AskForProfile => vans::menu(context, |van| answer(Edit::Van(van)))?,
        Request::AskForSupport => Next::open(forms::support(plan.van.support)),
        Request::AskForEffort => Next::open(menus::efforts()),
        Request::AskForGoal => {
            Next::open(vans::goal_menu(&vans::PARCEL_GOALS, |goal| answer(Edit::Goal(goal))))
        }
        Request::AskForSplit => match change::second_vans(plan) {
            none if none.is_empty() => {
                ask(Request::Plan(Edit::Split(none)), checklist, subject, context)?
            }
            others => Next::open(menus::second_van(&plan.van, others)),
        },
        Request::Plan(edit) => {
            let loading = loading.clone();
            planning(move |watch| change::work_out(&loading, edit, watch))
        }
        Request::Undo => {
            let undo = Undo::new(loading, &context.store)?;
            planning(move |watch| undo.work_out(watch))
        }
        Request::Choose(offers) => Next::open(choice_between(*offers)),
        Request::Review(offer) => review(offer),
    })
}

/// Shows what it would take to go on by this plan.
pub fn offer_instead(loading: &Loading, plan: Plan) -> Next {
    let same = change::instead(loading, plan.clone(), None);
    if plan.van.name == loading.plan.van.name {
        return review(same.into());
    }
    let another =
        change::instead(loading, plan, Some(change::successor(loading, Vehicle::default())));
    let [another, same] = [another, same].map(|it| Command::from(Request::Review(it.into())));
    Next::open(vehicles::another_or_same(another, same))
}

/// For a route that was opened in `van`. `vehicle` is what its file names, if any.
pub fn ask_about_profile(loading: &Loading, vehicle: Vehicle, van: Van) -> Next {
    let is_its_own = loading.vehicle.has_number(&vehicle.number);
    let vehicle = change::successor(loading, if is_its_own { Vehicle::default() } else { vehicle });
    let (old, new) = (&loading.plan.van.name, van.name.clone());
    let (another, same) = (answer(Edit::Vehicle(vehicle, van.clone())), answer(Edit::Van(van)));
    let go_on = say!("vehicle-unchanged-about", van = old);
    let unchanged = (format!("{}\t{go_on}", say!("vehicle-unchanged")), Command::Nothing);
    let choices = [unchanged].into_iter().chain(vehicles::changes(another, same));
    let preface = say!("vehicle-other-profile", old = old, new = new);
    Next::open(Menu::new(say!("vehicle-what-changed"), choices).preface(preface))
}

fn review(offer: Box<Offer>) -> Next {
    let text = [(Tone::Strong, name(&offer))].into_iter().chain(effects::of(&offer)).collect();
    Next::open(Proposal::new(text, Command::Accept(offer)))
}

fn planning(work: impl FnOnce(&Watch) -> Result<Offers, ChangeError> + Send + 'static) -> Next {
    Next::open(Job::start(say!("planning-again"), move |watch| {
        Ok(Command::from(match work(watch)? {
            (only, None) => Request::Review(only.into()),
            (first, Some(second)) => Request::Choose([first, second].into()),
        }))
    }))
}

fn answer(edit: Edit) -> Command {
    Request::Plan(edit).into()
}

fn choice_between(offers: [Offer; 2]) -> Menu<Command> {
    let choices = offers.map(|offer| {
        let (out, (left, misplaced)) = (offer.unload.len(), offer.shortcomings());
        let label = say!("two-ways-choice", out = out, left = left, misplaced = misplaced);
        (label, Request::Review(offer.into()).into())
    });
    let preface = say!("two-ways-advice");
    Menu::new(say!("two-ways"), choices).preface(preface)
}
