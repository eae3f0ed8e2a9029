//! What to know about a plan before loading it.

mod facts;
mod page;
pub mod securing;

use itertools::Itertools;

pub use facts::{Fact, cost, mean_fill};
pub use page::Line;

use super::text::{self, capitalised};
use super::words::{self, Vessel};
use crate::check::{self, Gauge, Report, Weighed};
use crate::language::{decimal, say};
use crate::model::{Goal, Load, Plan};

/// The columns of a sheet of paper and of a full terminal.
pub const PAGE_WIDTH: usize = 80;
/// The columns for a profile's name beside a load's bar.
const KIND_WIDTH: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Heading,
    Plain,
    /// Someone should look at it.
    Alarm,
}

/// Worked out once, and then laid out for any width.
#[derive(Clone, Debug, PartialEq)]
pub struct Summary {
    /// The van, after the route if the parcels name one.
    pub title: String,
    pub facts: Vec<Fact>,
    /// The limits of the only load, or else the fill of each, under their heading.
    pub meters: (&'static str, Vec<Meter>),
    pub left_behind: Vec<String>,
    left_behind_tone: Tone,
}

/// How much of something is used up, such as an axle's limit.
#[derive(Clone, Debug, PartialEq)]
pub struct Meter {
    pub name: String,
    /// From 0 to 1 while the limit holds.
    pub share: f64,
    pub value: String,
}

impl Summary {
    pub fn new(plan: &Plan, report: &Report) -> Self {
        let vans = van_names(plan);
        let title = match plan.parcels.iter().map(|parcel| &parcel.route).all_equal_value() {
            Ok(route) if !route.is_empty() => {
                format!("{}: {vans}", say!("route-named", route = route))
            }
            _ => vans,
        };
        Self {
            title: text::safe(&title),
            facts: [facts::of(plan, report), securing::of_all(plan)].concat(),
            meters: match &plan.loads[..] {
                [only] => (say!("fact-limits"), limits(plan, only)),
                _ => (say!("fact-loads"), loads(plan)),
            },
            left_behind: left_behind(plan),
            left_behind_tone: left_behind_tone(plan),
        }
    }

    /// What someone should look at before loading, and the rest. Neither has a title.
    pub fn by_urgency(self) -> [Self; 2] {
        let (alarming, plain) = self.facts.into_iter().partition(|fact| fact.tone == Tone::Alarm);
        let rest = Self { title: String::new(), facts: plain, ..self };
        let (meters, left_behind) = (("", Vec::new()), Vec::new());
        [Self { title: String::new(), facts: alarming, meters, left_behind, ..rest }, rest]
    }

    pub fn text(&self) -> String {
        let line = |line: Line| line.text.replace('█', "#").replace('░', ".") + "\n";
        self.lines(PAGE_WIDTH, false).into_iter().map(line).collect()
    }
}

/// The kinds of load that it uses.
pub fn van_names(plan: &Plan) -> String {
    (0..plan.loads.len().max(1)).map(|load| &plan.van_of(load).name).unique().join(" + ")
}

/// The whole summary as a command prints it.
pub fn text(plan: &Plan, report: &Report) -> String {
    let mut summary = Summary::new(plan, report);
    // Scripts know this line by the figure's own name.
    let renamed = summary.facts.iter_mut().filter(|fact| fact.name == say!("fact-hard-to-reach"));
    renamed.for_each(|fact| fact.name = say!("fact-misplaced"));
    summary.text()
}

/// A full container is meant to leave some behind.
fn left_behind_tone(plan: &Plan) -> Tone {
    if plan.goal == Goal::Fill || plan.left_behind.is_empty() { Tone::Plain } else { Tone::Alarm }
}

/// The payload, each axle and each shelf of one load against its limit.
pub fn limits(plan: &Plan, load: &Load) -> Vec<Meter> {
    let meter = |Gauge { of, weight, limit }| Meter {
        name: capitalised(&match of {
            Weighed::Shelf(bay) => words::area_name(plan.van_for(load), Some(&bay)),
            Weighed::Payload => say!("limit-payload").into(),
            Weighed::FrontAxle => say!("limit-front-axle").into(),
            Weighed::RearAxle => say!("limit-rear-axle").into(),
        }),
        share: weight.kg() / limit.kg(),
        value: say!("count-of", part = decimal(weight), all = decimal(limit)),
    };
    check::gauges(plan.van_for(load), &plan.parcels, load).into_iter().map(meter).collect()
}

/// Each load with its fill as the share, and the limit that it comes nearest to.
fn loads(plan: &Plan) -> Vec<Meter> {
    let row = |(index, load): (usize, &Load)| {
        let (fill, weight) = (plan.fill(load), decimal(load.weight(&plan.parcels)));
        let nearest = limits(plan, load).into_iter().max_by(|a, b| a.share.total_cmp(&b.share));
        let nearest = nearest
            .map(|it| format!(", {} {:.0}%", it.name.to_lowercase(), (100.0 * it.share).floor()));
        let things = match plan.goal {
            Goal::Trucks => Vessel::Pallet.counted(load.steps.len()),
            _ => words::parcels(
                load.steps.iter().map(|it| plan.parcels[it.parcel].goods().len()).sum(),
            ),
        };
        let full = say!("limit-full", percent = format!("{fill:2.0}"));
        let kind = match plan.is_mixed() {
            true => text::cut(&text::safe(&plan.van_for(load).name), KIND_WIDTH),
            false => capitalised(Vessel::of(plan, index).noun()),
        };
        Meter {
            name: if plan.is_mixed() {
                format!("{}: {kind}", index + 1)
            } else {
                format!("{kind} {}", index + 1)
            },
            share: fill / 100.0,
            value: format!("{full}, {things}, {weight}{}", nearest.unwrap_or_default()),
        }
    };
    plan.loads.iter().enumerate().map(row).collect()
}

/// A line for each parcel that stays, or for all copies that stay for one reason.
fn left_behind(plan: &Plan) -> Vec<String> {
    let cases = plan.left_behind.iter().map(|left| (&plan.parcels[left.parcel], &left.reason));
    let cases = cases.map(|(parcel, reason)| ((parcel.label(), words::reason(reason)), parcel));
    let by_label = cases.into_group_map().into_iter().sorted_by_key(|(key, _)| key.clone());
    let has_priorities = !plan.parcels.iter().map(|parcel| parcel.priority).all_equal();
    let lines = by_label.map(|((label, reason), parcels)| {
        let who = match parcels.len() {
            1 => parcels[0].id.clone(),
            copies => say!("count-copies", count = copies, label = label),
        };
        let priority = has_priorities
            .then(|| format!(", {}", say!("fact-priority", number = parcels[0].priority)));
        let measures = words::measures(parcels[0]) + &priority.unwrap_or_default();
        text::safe(&format!("{who} ({measures}): {reason}"))
    });
    lines.collect()
}
