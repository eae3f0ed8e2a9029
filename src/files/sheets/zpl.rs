//! Labels in ZPL, 4 by 2 inches at 203 dots an inch.

use itertools::Itertools;

use super::{Paper, barcode};
use crate::draw::Spot;
use crate::draw::text::{self, capitalised};
use crate::draw::words::{Instruction, Vessel};
use crate::language::say;
use crate::model::Grouping;
use crate::model::Place;
use crate::model::StepRef;

const WIDTH: usize = 812;
const HEIGHT: usize = 406;
const MARGIN: usize = 30;
/// Where the words start, to the right of the zone.
const COLUMN: usize = 290;
/// The most characters whose bars, two dots each, fit between the margins.
const LONGEST_BARCODE: usize = 31;

/// In loading order, each with the number of its step.
pub(super) fn labels(paper: Paper) -> String {
    let plan = paper.drawing.plan();
    let number = |at: StepRef| {
        say!("label-step", number = at.step + 1, count = plan.loads[at.load].steps.len())
    };
    plan.steps().map(|(at, _)| with_step(paper, at, Some(number(at)))).collect()
}

/// For a parcel that comes off the belt, where steps have no order.
pub fn label(paper: Paper, at: StepRef) -> String {
    with_step(paper, at, None)
}

fn with_step(paper: Paper, at: StepRef, number: Option<String>) -> String {
    let (drawing, plan) = (paper.drawing, paper.drawing.plan());
    let (parcel, step) = (plan.parcel_at(at), Instruction::in_turn(drawing, at));
    let position = match drawing.place(at) {
        Place::Exact(..) => format!("{}, {}", step.area, Spot::new(drawing, at).along()),
        Place::Within(_) => step.place.clone(),
    };
    let (vehicle, noun) = (&paper.trip.vehicle, capitalised(Vessel::of(plan, at.load).noun()));
    let route = (!paper.route().is_empty()).then(|| say!("route-named", route = paper.route()));
    let names = [
        vehicle.is_numbered().then(|| say!("sheet-vehicle", number = &vehicle.number)),
        (plan.loads.len() > 1).then(|| drawing.load_name(at.load)),
        route,
        (!plan.is_mixed()).then(|| plan.van_of(at.load).name.clone()),
    ];
    let mut names = names.into_iter().flatten();
    let van = names.next().unwrap_or_default();
    let rest = names.chain(paper.trip.day.map(|day| day.to_string())).chain(number).join(", ");
    // With one stop, what a sorter has to see from afar is which load it goes on.
    let large = match drawing.has_stops() || plan.loads.len() == 1 {
        _ if parcel.is_tote() => capitalised(&drawing.name_of(at)),
        true if drawing.grouping() != Grouping::Stops && plan.zoning.is_some() => {
            drawing.grouping().district(parcel)
        }
        true => capitalised(&say!("stop", number = parcel.stop)),
        false => format!("{noun} {}", at.load + 1),
    };
    let mut fields = vec![
        field([MARGIN, 20], 140, &drawing.code_of(at)),
        field([COLUMN, 16], 80, &large),
        field([COLUMN, 96], 48, &van),
        field([MARGIN, 150], 36, &capitalised(&position)),
        field([MARGIN, 192], 24, &rest),
        field([MARGIN, 220], 24, &parcel.address),
        field([MARGIN, 248], 24, &step.warnings.join("  ")),
        field([MARGIN, 362], 28, &parcel.id),
    ];
    fields.extend(barcode::text(parcel, LONGEST_BARCODE).map(bars));
    format!("^XA\n^CI28^PW{WIDTH}^LL{HEIGHT}\n{}^XZ\n", fields.concat())
}

/// Long words get narrower letters, and are cut only where those would be hard to read.
fn field([x, y]: [usize; 2], height: usize, words: &str) -> String {
    // The scalable font's characters average half their nominal width.
    let room = 2 * (WIDTH - MARGIN - x);
    let words = text::cut(&text::safe(words), room / (height * 2 / 3));
    let Some(width) = room.checked_div(text::width(&words)) else { return String::new() };
    format!("^FO{x},{y}^A0N,{height},{}^FH^FD{}^FS\n", width.min(height), escaped(&words))
}

fn bars(label: &str) -> String {
    // Within a Code 128 field, `>` starts a code, and these three characters have one of their own.
    let data = label.replace('>', ">0").replace('^', "><").replace('~', ">=");
    format!("^FO{MARGIN},278^BY2^BCN,76,N,N,N^FH^FD>:{}^FS\n", escaped(&data))
}

/// Whatever a printer could take for a command goes as hexadecimal, which `^FH` reads as text.
fn escaped(words: &str) -> String {
    let byte = |byte: u8| match byte {
        b'^' | b'~' | b'_' | b'\\' | ..b' ' | 0x7f.. => format!("_{byte:02X}"),
        _ => char::from(byte).to_string(),
    };
    words.bytes().map(byte).collect()
}
