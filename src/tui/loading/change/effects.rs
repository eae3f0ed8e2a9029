//! What a change does to the load, parcel by parcel.

use std::collections::BTreeMap;

use crate::check::{self, Layout, Misplaced};
use crate::depot::change::Offer;
use crate::draw::{summary, text, words};
use crate::language::say;
use crate::model::{Plan, StepRef};
use crate::store::steps_by_id;
use crate::tui::Tone;

type Line = (Tone, String);

/// The figures before and after, and then the parcels behind them. An empty line parts sections.
pub fn of(offer: &Offer) -> Vec<Line> {
    let (before, after) = (&*offer.seen.plan, &offer.plan);
    let (was_misplaced, is_misplaced) = (misplaced(before), misplaced(after));
    let mut lines = figures([before, after], [was_misplaced.len(), is_misplaced.len()]);
    let newly = is_misplaced.iter().filter(|(id, _)| !was_misplaced.contains_key(*id));
    let newly = newly.map(|(id, &(at, why))| {
        let stop = say!("stop", number = after.parcel_at(at).stop);
        format!("{id} ({stop}, {}): {}", zone(after, at, false), hindrance(why))
    });
    let freed = was_misplaced.keys().filter(|&id| !is_misplaced.contains_key(id));
    let [added, moved, shifted] = moves(before, after);
    let sections = [
        (Tone::Warn, say!("review-take-out"), to_take_out(offer)),
        (Tone::Warn, say!("review-left-behind"), newly_left(before, after)),
        (Tone::Warn, say!("review-misplaced"), newly.collect()),
        (Tone::Good, say!("review-freed"), freed.map(|&id| id.to_owned()).collect()),
        (Tone::Good, say!("review-added"), added),
        (Tone::Strong, say!("review-moved"), moved),
        (Tone::Plain, say!("review-shifted"), shifted),
    ];
    for (tone, heading, section) in sections {
        let heading = match section.len() {
            0 if tone == Tone::Strong => (Tone::Plain, say!("review-none-moved").into()),
            0 => continue,
            count => (tone, format!("{heading}: {count}")),
        };
        lines.extend([(Tone::Plain, String::new()), heading]);
        lines.extend(section.into_iter().map(|line| (Tone::Plain, line)));
    }
    lines
}

fn figures(plans: [&Plan; 2], misplaced: [usize; 2]) -> Vec<Line> {
    let loads = plans.map(|plan| plan.loads.len());
    let mut rows = vec![
        (say!("fact-parcels"), plans.map(|plan| plan.steps().count()), Tone::Plain),
        (say!("fact-left-behind"), plans.map(|plan| plan.left_behind.len()), Tone::Warn),
        (say!("fact-hard-to-reach"), misplaced, Tone::Warn),
    ];
    rows.extend((loads[0].max(loads[1]) > 1).then_some((say!("fact-loads"), loads, Tone::Warn)));
    let widest = rows.iter().map(|row| text::width(row.0)).max().unwrap_or(0);
    let rows = rows.into_iter().map(|(name, [before, after], if_more)| {
        let tone = if after > before { if_more } else { Tone::Plain };
        (tone, format!("{} {before}->{after}", text::pad(name, widest)))
    });
    let vans = plans[1].is_mixed().then(|| summary::van_names(plans[1]));
    let cost = summary::cost(plans[1]).map(|cost| format!("{}: {cost}", say!("fact-cost")));
    let choice = vans.into_iter().chain(cost).map(|line| (Tone::Strong, line));
    [(Tone::Plain, String::new())].into_iter().chain(rows).chain(choice).collect()
}

/// By id.
fn misplaced(plan: &Plan) -> BTreeMap<&str, (StepRef, Misplaced)> {
    let mut found = BTreeMap::new();
    for (index, load) in plan.loads.iter().enumerate().filter(|_| plan.zoning.is_none()) {
        let van = plan.van_for(load);
        let reasons = check::misplaced(van, &plan.parcels, load, &Layout::new(van, load));
        for (step, why) in reasons.into_iter().enumerate() {
            let at = StepRef { load: index, step };
            found.extend(why.map(|why| (&*plan.parcel_at(at).id, (at, why))));
        }
    }
    found
}

fn hindrance(why: Misplaced) -> &'static str {
    match why {
        Misplaced::Buried => say!("misplaced-buried"),
        Misplaced::WalledIn => say!("misplaced-walled-in"),
        Misplaced::Underfoot => say!("misplaced-underfoot"),
    }
}

fn to_take_out(Offer { seen, unload, .. }: &Offer) -> Vec<String> {
    let in_van = || seen.ticks.iter().chain(&seen.to_unload);
    let line = |(number, id): (usize, &String)| match in_van().find(|tick| tick.parcel == *id) {
        Some(tick) => format!("{number}. {}", say!("review-from", id = id, zone = &tick.zone)),
        None => format!("{number}. {id}"),
    };
    (1..).zip(unload).map(line).collect()
}

fn newly_left(before: &Plan, after: &Plan) -> Vec<String> {
    let was_left: Vec<_> =
        before.left_behind.iter().map(|it| &before.parcels[it.parcel].id).collect();
    let left = after.left_behind.iter().map(|left| (&after.parcels[left.parcel].id, &left.reason));
    let left = left.filter(|(id, _)| !was_left.contains(id));
    left.map(|(id, why)| format!("{id}: {}", words::reason(why))).collect()
}

/// What is new, what goes to another zone, and what goes to another spot in its own.
fn moves(before: &Plan, after: &Plan) -> [Vec<String>; 3] {
    let old_steps = steps_by_id(before);
    let [mut added, mut moved, mut shifted] = [const { Vec::new() }; 3];
    let has_loads = before.loads.len().max(after.loads.len()) > 1;
    for (at, step) in after.steps() {
        let (id, to) = (&after.parcel_at(at).id, zone(after, at, has_loads));
        match old_steps.get(&**id).map(|&old| (zone(before, old, has_loads), before.step(old))) {
            None => added.push(say!("review-to", id = id, zone = to)),
            Some((from, _)) if from != to => moved.push(format!("{id} {from} -> {to}")),
            Some((_, old)) if old.place != step.place && after.zoning.is_none() => {
                shifted.push(say!("review-in", id = id, zone = to));
            }
            Some(_) => {}
        }
    }
    [added, moved, shifted]
}

/// `M6`, or `M6 of load 2`.
fn zone(plan: &Plan, at: StepRef, has_loads: bool) -> String {
    let zone = plan.zone_at(at).to_string();
    if has_loads { say!("review-zone-of-load", zone = zone, load = at.load + 1) } else { zone }
}
