//! The driver's sheet: stop by stop, what to take from where.

use itertools::Itertools;

use super::Paper;
use super::parts::{Head, Part, Pick, Visit, joined};
use crate::draw::Angle;
use crate::draw::round::{self, Call, Source, Take};
use crate::draw::words::{self, Vessel};
use crate::draw::{Drawing, Spot, shelves, text};
use crate::language::say;
use crate::model::{By, Place};
use crate::model::{Pickup, StepRef, Stop};

const MOVE_FIRST: char = '*';
const UNTICKED: char = '?';
const IN_TOTE: char = '#';
const COLLECT: char = '<';
const NO_ZONE: &str = "--";
/// For the stops that are in one stop's way.
const STOPS_WIDTH: usize = 24;
/// For the address or the id by which a round without stops is listed.
const NAME_WIDTH: usize = 24;
/// An overfull van has more, which nobody would read and which would take a second page.
const MOST_DIGS_LISTED: usize = 12;

/// One for each load. Each names what is left behind, since any driver may be asked for it.
pub fn sheets(paper: Paper<'_>) -> Vec<Vec<Part<'_>>> {
    let (drawing, all) = (paper.drawing, round::calls(paper.drawing, paper.is_aboard));
    let sheet = |load: usize| {
        let mut calls = all.clone();
        for call in &mut calls {
            call.takes.retain(|take| load_of(drawing, take).is_none_or(|it| it == load));
        }
        calls.retain(|call| !call.takes.is_empty());
        let front = Vessel::of(drawing.plan(), load).front();
        let key = match drawing.plan().by() {
            By::Place => say!("sheet-round-key", front = front),
            By::Zone if drawing.has_stops() => say!("sheet-round-key-zones").into(),
            By::Zone => say!("sheet-list-key-zones").into(),
        };
        let mut parts = vec![Part::Head(Head::new(paper, say!("sheet-for-driver"), Some(load)))];
        let views = drawing.plan().loads.get(load).map_or(&[][..], |_| drawing.views(load));
        parts.extend(views.iter().filter(|view| view.angle == Angle::Chart).map(Part::Picture));
        parts.extend([
            Part::Key(key),
            Part::Round(calls.iter().map(|call| visit(drawing, call)).collect()),
        ]);
        parts.extend(footnotes(drawing, &calls).into_iter().map(Part::Line));
        parts
    };
    (0..drawing.plan().loads.len().max(1)).map(sheet).collect()
}

fn load_of(drawing: &Drawing, take: &Take) -> Option<usize> {
    match take.source {
        Source::Collection(at) => Some(drawing.plan().pickups[at].berth.as_ref().ok()?.load),
        _ => take.source.step().map(|at| at.load),
    }
}

fn visit(drawing: &Drawing, call: &Call) -> Visit {
    let mut lines = Vec::<Pick>::new();
    for mut pick in call.takes.iter().map(|take| pick(drawing, take)) {
        let is_like =
            |it: &&mut Pick| (&it.label, &it.zone, it.sign) == (&pick.label, &pick.zone, pick.sign);
        if let Some(like) = lines.iter_mut().find(is_like) {
            like.count += 1;
            continue;
        }
        if lines.iter().any(|line| line.remark == pick.remark) {
            pick.remark.clear();
        }
        lines.push(pick);
    }
    if drawing.has_stops() || drawing.plan().by() == By::Place {
        return Visit { stop: call.stop.to_string(), lines };
    }
    // Without an order of stops, the driver looks a parcel up by its address, or else by its id.
    let first = &call.takes[0].parcel;
    let name = if first.address.is_empty() { first.label() } else { &first.address };
    for line in &mut lines {
        line.remark = text::safe(&first.note);
        if first.address.is_empty() {
            line.label.clear();
        }
    }
    let cut = if first.address.is_empty() { text::cut_start } else { text::cut };
    Visit { stop: cut(&text::safe(name), NAME_WIDTH), lines }
}

fn pick(drawing: &Drawing, take: &Take) -> Pick {
    let (plan, parcel) = (drawing.plan(), &take.parcel);
    let placed = |drawing: &Drawing, at, sign| (drawing.code_of(at), along(drawing, at), sign);
    let planned = |at, sign| placed(drawing, at, sign);
    let (zone, along, sign) = match take.source {
        Source::Place(at, ref first) if !first.is_empty() => planned(at, MOVE_FIRST),
        Source::Place(at, _) => planned(at, if take.tote == Some(at) { IN_TOTE } else { ' ' }),
        Source::Collection(at) => match round::at_collection(plan, at) {
            Some((then, at)) => placed(&then, at, COLLECT),
            None => (NO_ZONE.into(), String::new(), COLLECT),
        },
        Source::Unticked(at) => planned(at, UNTICKED),
        Source::LeftBehind(_) => (NO_ZONE.into(), String::new(), ' '),
    };
    let (label, remark) = (text::safe(parcel.label()), joined([&parcel.address, &parcel.note]));
    Pick { zone, along, sign, count: 1, label, remark }
}

/// The centimetres from the cab to an exact place of its own.
fn along(drawing: &Drawing, at: StepRef) -> String {
    match (drawing.place(at), drawing.tote_of(at)) {
        (Place::Exact(..), None) => Spot::new(drawing, at).mark().to_string(),
        _ => String::new(),
    }
}

/// What the signs in the round mean, with the stops that they are about.
fn footnotes(drawing: &Drawing, calls: &[Call]) -> Vec<String> {
    let (mut digging, mut left, mut has_unticked) = (Vec::new(), Vec::<(_, Stop)>::new(), false);
    for Call { stop, takes } in calls {
        let mut in_the_way = Vec::new();
        for take in takes {
            match &take.source {
                Source::Place(_, first) => in_the_way.extend_from_slice(first),
                Source::LeftBehind(reason) => left.push((words::reason(reason), *stop)),
                Source::Unticked(_) => has_unticked = true,
                Source::Collection(_) => {}
            }
        }
        if !in_the_way.is_empty() {
            let others = shelves::stops(drawing, in_the_way, STOPS_WIDTH);
            digging.push(say!("sheet-at-stop", stop = *stop, others = others));
        }
    }
    let listed = if digging.len() <= MOST_DIGS_LISTED { digging.join(". ") } else { String::new() };
    let digging = (!digging.is_empty())
        .then(|| format!("{MOVE_FIRST} {} {listed}", say!("sheet-move-first")));
    let unticked = has_unticked.then(|| format!("{UNTICKED} {}", say!("sheet-unticked")));
    let left = left.into_iter().into_group_map().into_iter().sorted().map(|(reason, stops)| {
        let stops = stops.iter().dedup().join(", ");
        format!("{NO_ZONE} {}", say!("sheet-not-aboard", stops = stops, reason = reason))
    });
    let takes = || calls.iter().flat_map(|call| &call.takes);
    let totes = takes().filter_map(|take| take.tote).unique().map(|at| tote_line(drawing, at));
    let signs = digging.into_iter().chain(unticked).chain(collections(drawing, takes()));
    signs.chain(left).chain(totes).collect()
}

/// `T3: M4 120, stops 31-52`.
fn tote_line(drawing: &Drawing, at: StepRef) -> String {
    let place = format!("{} {}", drawing.place(at).zone(), along(drawing, at));
    let place = place.trim_end();
    let stops = format!("{} {}", say!("chart-stops"), shelves::stops(drawing, [at], STOPS_WIDTH));
    match drawing.plan().parcel_at(at).is_tote_to_fill() {
        true => {
            format!("{} = {}: {place}, {stops}", drawing.mark_of(at), drawing.name_of(at))
        }
        false => format!("{IN_TOTE} {place}: {}, {stops}", drawing.name_of(at)),
    }
}

fn collections<'a>(drawing: &Drawing, takes: impl Iterator<Item = &'a Take>) -> Vec<String> {
    let pickups = takes.filter_map(|take| match take.source {
        Source::Collection(at) => Some(&drawing.plan().pickups[at]),
        _ => None,
    });
    let lines = pickups.flat_map(|Pickup { parcel, berth }| {
        let refused = berth.as_ref().err().map(|reason| {
            let why = say!("sheet-no-place", stop = parcel.stop, reason = words::reason(reason));
            format!("{NO_ZONE}{COLLECT} {why}")
        });
        [format!("{COLLECT} {}", say!("sheet-collect"))].into_iter().chain(refused)
    });
    lines.unique().collect()
}
