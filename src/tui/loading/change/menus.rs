//! The menus of things that can change.

use anyhow::ensure;
use itertools::Itertools;

use super::{Command, Edit, Request, answer};
use crate::depot::change::{self, Hold};
use crate::depot::{Checklist, Objection, way};
use crate::draw::text::capitalised;
use crate::draw::{words, zone_words};
use crate::language::say;
use crate::model::{By, Goal, Plan, Van, Zoning};
use crate::solve::Effort;
use crate::store::Loading;
use crate::tui::widgets::Menu;

pub fn about_parcel(checklist: &Checklist, index: usize) -> Menu<Command> {
    let (plan, step) = (checklist.plan(), checklist.step(index));
    let (parcel, has_place) = (&plan.parcels[index], step.is_some());
    let (id, is_for_tote) =
        (|| parcel.id.clone(), step.and_then(|at| checklist.tote_of(at)).is_some());
    // A pallet was built for its place, and its layers are owed to the order.
    let is_plain = parcel.layers.is_empty();
    let (has_zone, has_exact_place) =
        (has_place && plan.by() == By::Zone, has_place && plan.by() == By::Place);
    let does_not_fit =
        if is_for_tote { say!("problem-tote-full") } else { say!("problem-does-not-fit") };
    let too_large = format!("{}\t*", say!("problem-too-large"));
    let choices = [
        (has_zone, say!("problem-zone-full"), Command::Object(id(), Objection::Full)),
        (has_zone, &too_large, Command::Object(id(), Objection::Large)),
        (!has_place, say!("problem-load-after-all"), answer(Edit::Release(id()))),
        (true, say!("problem-missing"), answer(Edit::Hold(id(), Hold::Missing))),
        (true, say!("problem-damaged"), answer(Edit::Hold(id(), Hold::Damaged))),
        (has_exact_place && is_plain, does_not_fit, answer(Edit::DoesNotFit(id()))),
        // A tote's size is the profile's, and its stops are those of its parcels.
        (
            is_plain && !parcel.is_tote(),
            say!("problem-correct"),
            Request::AskForCorrection(parcel.clone()).into(),
        ),
        (is_plain, say!("problem-remove"), answer(Edit::Remove(id()))),
        (
            has_place && way::has_choice(plan) && !parcel.is_tote_to_fill(),
            say!("problem-elsewhere"),
            Request::AskForShelfOf(id()).into(),
        ),
    ];
    let whose = match parcel.address.as_str() {
        "" => String::new(),
        address => format!(", {}, {address}", say!("stop", number = parcel.stop)),
    };
    let preface = format!("{}{whose}, {}", parcel.id, words::measures(parcel));
    let menu = Menu::new(say!("command-problem"), that_apply(choices)).preface(preface);
    // So either objection is two presses: the star and Enter, or the star twice.
    if has_zone { menu.with_shortcut('*', 1) } else { menu }
}

pub fn about_plan(loading: &Loading) -> Menu<Command> {
    let plan = &loading.plan;
    let undo = format!(
        "{}\t{}",
        say!("plan-undo"),
        loading.last_change.as_deref().unwrap_or(say!("plan-no-change"))
    );
    let (other_way, its_name) = match plan.by() {
        By::Place => (By::Zone, say!("plan-by-zone")),
        By::Zone => (By::Place, say!("plan-by-place")),
    };
    let has_parcels = plan.goal != Goal::Trucks;
    let (has_racks, is_exact) = (!plan.van.racks.is_empty(), has_parcels && plan.by() == By::Place);
    let choices: [(bool, &str, Command); 10] = [
        (loading.last_change.is_some() || !has_parcels, &undo, Request::Undo.into()),
        (way::has_choice(plan), its_name, answer(Edit::By(other_way))),
        (has_parcels, say!("plan-move-stop"), Request::AskForStop.into()),
        (has_racks, say!("plan-shelf"), Request::AskForShelf.into()),
        (has_parcels, say!("plan-van"), Request::AskForVan.into()),
        (is_exact, say!("plan-support"), Request::AskForSupport.into()),
        (is_exact, say!("plan-effort"), Request::AskForEffort.into()),
        (has_parcels && loading.source.is_some(), say!("plan-reread"), answer(Edit::Reread)),
        (change::may_split(plan), split_name(plan), Request::AskForSplit.into()),
        (
            has_parcels && (!has_racks || plan.goal != Goal::Deliver),
            say!("plan-goal"),
            Request::AskForGoal.into(),
        ),
    ];
    Menu::new(say!("command-change"), that_apply(choices))
}

fn that_apply<'a>(
    choices: impl IntoIterator<Item = (bool, &'a str, Command)>,
) -> impl Iterator<Item = (&'a str, Command)> {
    choices.into_iter().filter_map(|(applies, label, command)| applies.then_some((label, command)))
}

/// Each shelf or strip of floor has the number that its zones have, so typing that finds it.
pub fn shelves_for(plan: &Plan, id: &str) -> Menu<Command> {
    let boxes =
        Zoning::of(&plan.van).boxes.into_iter().sorted_by_key(|zone_box| zone_box.zone.number);
    let shelves = boxes.unique_by(|zone_box| zone_box.zone.number).collect_vec();
    let choices = shelves.iter().map(|shelf| {
        let name = capitalised(&zone_words::ground(&plan.van, shelf.ground));
        (name, Request::AskForThirdOf(id.into(), shelf.zone.number).into())
    });
    let mut preface = say!("elsewhere-advice", id = id);
    if plan.by() == By::Place {
        preface = format!("{preface} {}", say!("elsewhere-ends-places"));
    }
    let numbers = shelves.iter().map(|shelf| shelf.zone.number).collect();
    Menu::new(say!("elsewhere-title"), choices).preface(preface).with_numbers(numbers)
}

pub fn thirds_for(van: &Van, id: &str, number: usize) -> Menu<Command> {
    let zones = Zoning::of(van).boxes.into_iter().filter(|zone_box| zone_box.zone.number == number);
    let choices = zones.sorted_by_key(|zone_box| zone_box.zone).map(|zone_box| {
        let label = format!("{} {}", zone_box.zone, zone_words::of(van, &zone_box));
        (label, Command::PutElsewhere(id.into(), zone_box.zone))
    });
    Menu::new(say!("elsewhere-title"), choices).guarding(Command::ticks)
}

pub fn shelves(van: &Van) -> anyhow::Result<Menu<Command>> {
    ensure!(!van.racks.is_empty(), say!("shelf-none", van = &van.name));
    let choices = van.bays().map(|bay| {
        let name = capitalised(&words::area_name(van, Some(&bay)));
        let name = if bay.in_use { name } else { say!("shelf-out", shelf = name) };
        let zone = say!("shelf-zone", number = bay.number());
        (format!("{name}\t{zone}"), answer(Edit::ToggleShelf(bay)))
    });
    Ok(Menu::new(say!("plan-shelf"), choices).preface(say!("shelf-advice")))
}

pub fn split_name(plan: &Plan) -> &'static str {
    if plan.van.is_container() { say!("plan-more-containers") } else { say!("plan-split") }
}

pub fn second_van(own: &Van, others: Vec<Van>) -> Menu<Command> {
    if own.cost.is_none() {
        let choices = [
            (say!("split-smallest"), answer(Edit::Split(others))),
            (say!("split-same-kind"), answer(Edit::Split(Vec::new()))),
        ];
        return Menu::new(say!("split-which-containers"), choices);
    }
    let priced = |van: &Van| format!("{}: {}", van.name, van.counted_cost());
    let prices = [own].into_iter().chain(&others).map(priced).collect::<Vec<_>>().join("; ");
    let choices = [
        (say!("split-cheapest"), answer(Edit::Split(others))),
        (say!("split-same-kind"), answer(Edit::Split(Vec::new()))),
    ];
    Menu::new(say!("split-title"), choices).preface(prices)
}

pub fn efforts() -> Menu<Command> {
    let efforts = [
        (say!("effort-quick"), 0.0),
        (say!("effort-usual"), 1.0),
        (say!("effort-thorough"), 10.0),
        (say!("effort-longest"), 60.0),
    ];
    let choices = efforts.map(|(label, work)| (label, answer(Edit::Effort(Effort::Work(work)))));
    Menu::new(say!("plan-effort"), choices).selected(2)
}
