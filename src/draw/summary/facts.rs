//! A plan's figures, in words.

use std::cmp::Ordering;

use itertools::Itertools;

use super::{Tone, left_behind_tone};
use crate::check::{Figures, Report, bays_to_net};
use crate::draw::text;
use crate::draw::words::{self, Vessel, area_name};
use crate::draw::zone_words;
use crate::geometry::Weight;
use crate::language::{decimal, say};
use crate::model::{By, Grouping};
use crate::model::{Goal, Parcel, Plan};
use crate::solve;

/// One figure of a plan, such as its fill.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fact {
    pub name: &'static str,
    pub value: String,
    pub tone: Tone,
}

pub fn of(plan: &Plan, report: &Report) -> Vec<Fact> {
    let loaded = plan.steps().flat_map(|(at, _)| plan.parcel_at(at).goods()).collect_vec();
    let (figures, stops) = (report.figures(), loaded.iter().map(|it| it.stop).unique().count());
    let things =
        if plan.goal == Goal::Trucks { say!("fact-pallets") } else { say!("fact-parcels") };
    let mut of_all = say!("count-of", part = loaded.len(), all = plan.goods().count());
    if stops > 1 {
        of_all = say!("fact-for-stops", parcels = of_all, stops = words::stops(stops));
    }
    let is_by_zone = plan.by() == By::Zone;
    let has_order = !is_by_zone && (stops > 1 || plan.goal == Goal::Deliver);
    let has_racks = plan.loads.iter().any(|load| !plan.van_for(load).racks.is_empty());
    let digging = if figures.misplaced > 0 { Tone::Alarm } else { Tone::Plain };
    let all = [
        (say!("fact-unstackable"), on_unstackable(report), Tone::Alarm),
        (things, Some(of_all), Tone::Plain),
        (say!("fact-loads"), loads(plan, &loaded), Tone::Plain),
        (say!("fact-cost"), cost(plan).map(decimal), Tone::Plain),
        (say!("fact-zones"), is_by_zone.then(|| zones(plan, &figures)), Tone::Plain),
        (say!("fact-fill"), Some(fill(plan)), Tone::Plain),
        (say!("fact-weight"), Some(weight(&loaded)), Tone::Plain),
        (say!("fact-guessed"), guessed(plan).filter(|_| !is_by_zone), Tone::Alarm),
        (
            say!("fact-left-behind"),
            Some(plan.left_behind.len().to_string()),
            left_behind_tone(plan),
        ),
        (say!("fact-totes"), totes(plan), Tone::Plain),
        (say!("fact-collections"), collections(plan), Tone::Plain),
        (say!("fact-cannot-collect"), not_collected(plan), Tone::Alarm),
        (say!("fact-hard-to-reach"), has_order.then(|| figures.misplaced.to_string()), digging),
        (say!("fact-net"), to_net(plan, &figures), Tone::Alarm),
        (say!("fact-shelves"), shelves(&figures).filter(|_| has_racks && !is_by_zone), Tone::Plain),
        (say!("fact-take-care"), cautions(&figures, has_racks), Tone::Plain),
    ];
    let known = all.into_iter().filter_map(|(name, value, tone)| Some((name, value?, tone)));
    known.map(|(name, value, tone)| Fact { name, value, tone }).collect()
}

fn fill(plan: &Plan) -> String {
    let is_estimated =
        plan.by() == By::Zone && plan.goods().any(|parcel| parcel.known_volume().is_none());
    match is_estimated {
        true => say!("fact-fill-estimated", percent = format!("{:.0}", mean_fill(plan))),
        false => decimal(format!("{:.1}%", mean_fill(plan))),
    }
}

fn zones(plan: &Plan, figures: &Figures) -> String {
    let used = plan.steps().map(|(at, step)| (at.load, step.place)).unique().count();
    let grouping = zone_words::grouping(Grouping::of(plan.goods()));
    let in_aisle = say!("fact-in-aisle", parcels = words::parcels(figures.overflow));
    let parts = [
        (1, say!("fact-zones-used", count = used)),
        (1, grouping.into()),
        (figures.overflow, in_aisle),
    ];
    listed(parts).unwrap_or_default()
}

/// In percent, as the mean of the loads.
pub fn mean_fill(plan: &Plan) -> f64 {
    let total = plan.loads.iter().fold(0.0, |total, load| total + plan.fill(load));
    total / plan.loads.len().max(1) as f64
}

/// The count beside a number that no plan can beat, so that the user knows when to stop trying.
fn loads(plan: &Plan, loaded: &[&Parcel]) -> Option<String> {
    let bound = match plan.goal {
        Goal::Deliver | Goal::Fill => return None,
        _ if plan.by() == By::Zone => return Some(Vessel::of_all(plan).counted(plan.loads.len())),
        Goal::Fewest if plan.is_mixed() => {
            let kinds = plan.loads.iter().map(|load| load.van).sorted().dedup_with_count();
            let name = |van: usize| plan.vans().nth(van).map(|it| text::safe(&it.name));
            let mut kinds =
                kinds.filter_map(|(count, van)| Some(format!("{count} x {}", name(van)?)));
            return Some(kinds.join("; ")).filter(|it| !it.is_empty());
        }
        Goal::Fewest => {
            solve::lower_bound(&plan.van, &loaded.iter().copied().cloned().collect_vec())
        }
        Goal::Trucks => {
            solve::trucks::lower_bounds(&plan.van, &plan.products).map_or(0, |it| it.whole.trucks)
        }
    };
    let loads = Vessel::of_all(plan).counted(plan.loads.len());
    Some(match bound.cmp(&plan.loads.len()) {
        Ordering::Less => say!("fact-above-bound", loads = loads, bound = bound),
        Ordering::Equal => say!("fact-at-bound", loads = loads),
        // The bound is for the whole order, of which some has gone missing since.
        Ordering::Greater => loads,
    })
}

/// Only where a profile states one.
pub fn cost(plan: &Plan) -> Option<String> {
    let is_stated = plan.goal == Goal::Fewest && plan.vans().any(|van| van.cost.is_some());
    is_stated.then(|| ((plan.cost() * 1e3).round() / 1e3).to_string())
}

fn weight(loaded: &[&Parcel]) -> String {
    let weight: Weight = loaded.iter().map(|parcel| parcel.counted_weight()).sum();
    match loaded.iter().filter(|parcel| parcel.weight.is_none()).count() {
        0 => decimal(weight),
        unknown if unknown == loaded.len() => say!("fact-no-weights").into(),
        unknown => {
            say!("fact-unweighed", weight = decimal(weight), parcels = words::parcels(unknown))
        }
    }
}

fn on_unstackable(report: &Report) -> Option<String> {
    let count = report.lapses.len();
    (count > 0).then(|| say!("fact-on-unstackable", parcels = words::parcels(count)))
}

fn guessed(plan: &Plan) -> Option<String> {
    let guessed = plan.parcels.iter().filter(|parcel| parcel.size_guessed).count();
    (guessed > 0).then(|| say!("fact-typical-size", parcels = words::parcels(guessed)))
}

fn collections(plan: &Plan) -> Option<String> {
    let stops = plan.pickups.iter().map(|it| it.parcel.stop).unique().count();
    let (parcels, at) = (words::parcels(plan.pickups.len()), words::stops(stops));
    (stops > 0).then(|| say!("fact-at-stops", parcels = parcels, stops = at))
}

/// The collections that have no place, by cause.
fn not_collected(plan: &Plan) -> Option<String> {
    const NAMED: usize = 8;
    let refused = plan.pickups.iter().filter_map(|it| Some((&it.parcel, it.berth.as_ref().err()?)));
    let named = refused.clone().take(NAMED).map(|(parcel, reason)| {
        let stop = say!("stop", number = parcel.stop);
        format!("{} ({stop}): {}", text::safe(&parcel.id), words::reason(reason))
    });
    match (named.collect_vec().join("; "), refused.count()) {
        (_, 0) => None,
        (named, ..=NAMED) => Some(named),
        (named, all) => Some(say!("and-more", text = named, count = all - NAMED)),
    }
}

fn totes(plan: &Plan) -> Option<String> {
    let plan = plan.closed();
    let totes = plan.parcels.iter().filter(|parcel| parcel.is_tote()).collect_vec();
    let (count, parcels) =
        (totes.len(), words::parcels(totes.iter().map(|it| it.goods().len()).sum()));
    Some(match totes.first()?.is_tote_to_fill() {
        true => say!("fact-totes-to-fill", count = count, parcels = parcels),
        false => say!("fact-totes-packed", count = count, parcels = parcels),
    })
}

/// The shelves from which a corner would tip something.
fn to_net(plan: &Plan, figures: &Figures) -> Option<String> {
    (figures.topples > 0).then(|| {
        let names = plan.loads.iter().flat_map(|load| {
            let van = plan.van_for(load);
            bays_to_net(van, &plan.parcels, load).into_iter().map(|bay| area_name(van, Some(&bay)))
        });
        let names = names.unique().join(", ");
        say!("fact-could-topple", shelves = names, parcels = words::parcels(figures.topples))
    })
}

fn shelves(&Figures { overflow, scattered, hops, .. }: &Figures) -> Option<String> {
    listed([
        (overflow, say!("fact-in-aisle", parcels = words::parcels(overflow))),
        (scattered, say!("fact-on-several", stops = words::stops(scattered))),
        (hops, say!("fact-changes-shelf", count = hops)),
    ])
}

fn cautions(figures: &Figures, has_racks: bool) -> Option<String> {
    // Between racks, the few parcels in the aisle are stepped round.
    let out_of_reach = if has_racks { 0 } else { figures.out_of_reach };
    let all = [
        (figures.crushing, say!("care-crushing")),
        (out_of_reach, say!("care-out-of-reach")),
        (figures.pinched, say!("care-pinched")),
        (figures.tippy, say!("care-tippy")),
        (figures.unpropped, say!("care-unpropped")),
        (figures.tall_and_free, say!("care-tall")),
        (figures.heavy_on_light.saturating_sub(figures.crushing), say!("care-heavy-on-light")),
        (figures.heavy_and_high, say!("care-heavy-and-high")),
        (figures.off_centre, say!("care-off-centre")),
        (figures.plugs, say!("care-plugs")),
        (figures.out_of_run, say!("care-out-of-run")),
    ];
    listed(all.map(|(count, what)| (count, format!("{count} {what}"))))
}

/// The texts whose count is above zero.
fn listed(counted: impl IntoIterator<Item = (usize, String)>) -> Option<String> {
    let found = counted.into_iter().filter(|it| it.0 > 0).map(|it| it.1).join("; ");
    (!found.is_empty()).then_some(found)
}
