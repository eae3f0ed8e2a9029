//! The loader's sheet: the summary, then each load's steps and pictures.

use itertools::Itertools;

use super::Paper;
use super::parts::{Entry, Head, Part, Table};
use crate::check::check;
use crate::draw::summary::{self, Summary};
use crate::draw::words::{self, Instruction, Vessel, brief_pose};
use crate::draw::{Angle, Drawing, Spot, View, blocks, shelves, text};
use crate::language::say;
use crate::model::By;
use crate::model::{Side, StepRef};

/// For a tote's first and last stop.
const STOPS_WIDTH: usize = 9;

/// `in_full`, it has the limits, each step in words, and every layer from above.
pub fn sheets(paper: Paper<'_>, in_full: bool) -> Vec<Vec<Part<'_>>> {
    let (drawing, plan) = (paper.drawing, paper.drawing.plan());
    let head = |load| Part::Head(Head::new(paper, say!("sheet-for-loader"), load));
    let mut summary = Summary::new(plan, &check(plan));
    summary.title = say!("command-summary").into();
    if !in_full {
        summary.meters.1.clear();
    }
    let mut sheets = vec![vec![head(None), Part::Summary(summary)]];
    if let [_] = plan.loads[..] {
        sheets[0].extend(of_load(drawing, 0, in_full));
        return sheets;
    }
    for (load, steps) in plan.loads.iter().enumerate() {
        let mut parts = vec![head(Some(load)), Part::Limits(summary::limits(plan, steps))];
        let securing = summary::securing::of(plan, load).into_iter();
        parts.extend(securing.map(|fact| Part::Line(format!("{}: {}", fact.name, fact.value))));
        parts.extend(of_load(drawing, load, in_full));
        sheets.push(parts);
    }
    sheets
}

fn of_load(drawing: &Drawing, load: usize, in_full: bool) -> Vec<Part<'_>> {
    let [whole, views @ ..] = drawing.views(load) else { return Vec::new() };
    if whole.steps.is_empty() {
        return Vec::new();
    }
    let mut parts = Vec::from_iter((whole.angle == Angle::Chart).then_some(Part::Picture(whole)));
    let items = blocks::packing_list(drawing.plan(), load);
    // Where every parcel is one of a kind, it would only repeat the checklist.
    if items.iter().any(|item| item.count > 1) {
        parts
            .extend([Part::Heading(say!("command-packing-list").into()), Part::PackingList(items)]);
    }
    if let Some(side) = drawing.views(load).iter().find(|view| view.angle == Angle::Side) {
        parts.extend([Part::Picture(side), Part::Stages(stages(drawing, load))]);
        return parts;
    }
    parts.push(Part::Heading(say!("list-checklist").into()));
    if in_full {
        parts.push(Part::Steps(entries(drawing, load)));
    } else if drawing.plan().by() == By::Zone {
        parts.push(Part::Key(say!("sheet-checklist-key-zones").into()));
        parts.push(Part::Checklist(table_by_zone(drawing, load)));
    } else {
        let front = Vessel::of(drawing.plan(), load).front();
        parts.push(Part::Key(say!("sheet-checklist-key", front = front)));
        parts.extend(words::distances_across(drawing.plan().van_of(load)).map(Part::Key));
        parts.push(Part::Checklist(table(drawing, load)));
    }
    let is_printed = |view: &&View| match view.angle {
        Angle::Zones(_) => in_full && view.is_layer,
        _ => view.is_first_choice() || in_full && view.is_layer,
    };
    parts.extend(views.iter().filter(is_printed).map(Part::Picture));
    parts
}

fn stages(drawing: &Drawing, load: usize) -> Vec<(&View, Vec<Entry<'_>>)> {
    let mut entries = entries(drawing, load).into_iter().peekable();
    let stages = drawing.views(load).iter().filter(|view| view.stage.is_some());
    let with_entries = stages.map(|view| {
        let is_in_it = |entry: &Entry| Some(&entry.steps.start) <= view.steps.last();
        (view, entries.peeking_take_while(is_in_it).collect())
    });
    with_entries.collect()
}

fn entries(drawing: &Drawing, load: usize) -> Vec<Entry<'_>> {
    let entry = |block: blocks::Batch| {
        let first = StepRef { load, step: block.steps.start };
        Entry {
            steps: block.steps,
            what: block.text,
            parcel: drawing.plan().parcel_at(first),
            instruction: Instruction::in_turn(drawing, first),
        }
    };
    blocks::of(drawing, load).into_iter().map(entry).collect()
}

fn table_by_zone(drawing: &Drawing, load: usize) -> Table {
    let heads =
        vec![say!("head-step"), say!("head-parcel"), say!("head-stop"), say!("head-zone"), ""];
    let row = |step: usize| {
        let at = StepRef { load, step };
        let Instruction { zone, place, warnings, .. } = Instruction::in_turn(drawing, at);
        let stops = drawing.has_stops().then(|| shelves::stops(drawing, [at], STOPS_WIDTH));
        let id = text::safe(&drawing.plan().parcel_at(at).id);
        let is_first_here =
            step == 0 || drawing.place(StepRef { load, step: step - 1 }).zone() != zone;
        let place = if is_first_here { place } else { String::new() };
        (
            vec![(step + 1).to_string(), id, stops.unwrap_or_default(), zone.to_string(), place],
            warnings,
        )
    };
    Table { heads, rows: (0..drawing.plan().loads[load].steps.len()).map(row).collect() }
}

fn table(drawing: &Drawing, load: usize) -> Table {
    let heads = vec![
        say!("head-step"),
        say!("head-parcel"),
        say!("head-stop"),
        say!("head-zone"),
        "cm",
        say!("head-gap"),
        say!("head-how"),
        say!("head-on"),
    ];
    let steps = 0..drawing.plan().loads[load].steps.len();
    Table { heads, rows: steps.map(|step| row(drawing, StepRef { load, step })).collect() }
}

fn row(drawing: &Drawing, at: StepRef) -> (Vec<String>, Vec<&'static str>) {
    let (parcel, place) = (drawing.plan().parcel_at(at), &drawing.plan().step(at).place);
    let (spot, Instruction { zone, warnings, tote, .. }) =
        (Spot::new(drawing, at), Instruction::in_turn(drawing, at));
    let gap = match spot.gap() {
        (cm, Some(Side::Left)) => say!("brief-left", cm = cm),
        (cm, Some(_)) => say!("brief-right", cm = cm),
        (cm, None) => cm.to_string(),
    };
    let how = if tote.is_some() {
        String::new()
    } else {
        brief_pose(parcel, place, drawing.layout(at.load).bay(at.step))
    };
    let cells = vec![
        (at.step + 1).to_string(),
        text::safe(&parcel.id),
        shelves::stops(drawing, [at], STOPS_WIDTH),
        zone.to_string(),
        spot.mark().to_string(),
        gap,
        how,
        spot.bearer().unwrap_or_default(),
    ];
    (cells, warnings)
}
