//! Strips of position marks for the shelves' edges, to print at full size.
//!
//! Each number has a field as wide as the rounding of the card's words. So a parcel's end nearest
//! the cab lies in the field whose number the card gives.

use itertools::Itertools;

use super::markup::{document, tagged};
use crate::draw::words::{self, Vessel};
use crate::draw::{BY_EYE, summary};
use crate::geometry::{Mm, Y};
use crate::language::say;
use crate::model::{Plan, Side, Van};

/// As many as fit across A4 and Letter, turned sideways.
const FIELDS_PER_PIECE: usize = 5;
const HEIGHT: Mm = 22;
const STYLE: &str = "\
@page { size: landscape; margin: 10mm }
body { font: 12px/1.3 system-ui, sans-serif; color: #000; background: #fff; margin: 0 }
h1, h2 { font-size: 15px; margin: 6px 0 2px; break-after: avoid }
p { margin: 0 }
svg { display: block; margin-top: 2mm; break-inside: avoid; overflow: visible }
rect, path { fill: none; stroke: #000; stroke-width: .2 }
text { text-anchor: middle; font-size: 3px }
.number { font-size: 14px; font-weight: bold }
.narrow { font-size: 8px }
";

pub fn page(plan: &Plan) -> String {
    let kinds = (0..plan.loads.len().max(1)).unique_by(|&load| &plan.van_of(load).name);
    let body: String = kinds.map(|it| strips(plan.van_of(it), Vessel::of(plan, it))).collect();
    document(&say!("marks-title", van = summary::van_names(plan)), STYLE, &body)
}

/// One for each rack, or without racks for each wall.
fn strips(van: &Van, vessel: Vessel) -> String {
    let mut edges = van.racks.iter().map(|rack| (rack.side, [rack.from, rack.to])).collect_vec();
    if edges.is_empty() {
        edges = [Side::Left, Side::Right].map(|side| (side, [0, van.cargo[Y]])).into();
    }
    let title = say!("marks-title", van = &van.name);
    let mut body = tagged("h1", &title) + &tagged("p", say!("marks-how"));
    for (side, span) in edges {
        let (name, [from, to]) = (words::side(side), span.map(|mm| (mm + 5) / 10));
        let heading = match side.is_across() {
            true => say!("marks-edge-across", from = from, to = to),
            false => say!("marks-edge", side = name, from = from, to = to),
        };
        body += &tagged("h2", &heading);
        let (fields, [front, _]) = (fields(span), words::ends(vessel, side));
        // Facing the left rack, one has the cab on the right.
        let way = match side {
            Side::Left => format!("{name}  |  {front} >"),
            _ => format!("< {front}  |  {name}"),
        };
        body.extend(fields.chunks(FIELDS_PER_PIECE).map(|fields| piece(fields, side, &way)));
    }
    body
}

/// Each number's distance from the cab, and the stretch of the edge that rounds to it.
fn fields([from, to]: [Mm; 2]) -> Vec<(Mm, [Mm; 2])> {
    let marks = (0..=to / BY_EYE + 1).map(|index| index * BY_EYE);
    let all = marks.map(|at| (at, [(at - BY_EYE / 2).max(from), (at + BY_EYE / 2).min(to)]));
    all.filter(|(_, [start, end])| start < end).collect()
}

/// In millimetres, as seen from the aisle.
fn piece(fields: &[(Mm, [Mm; 2])], side: Side, way: &str) -> String {
    let [start, end] = [fields[0].1[0], fields[fields.len() - 1].1[1]];
    let x = |y: Mm| if side == Side::Left { end - y } else { y - start };
    let field = |&(at, [from, to]): &(Mm, [Mm; 2])| {
        let (left, width) = (x(from).min(x(to)), to - from);
        let mut svg = format!(r#"<rect x="{left}" width="{width}" height="{HEIGHT}"/>"#);
        let middle = left + width / 2;
        if width >= BY_EYE / 3 {
            let class = if width < BY_EYE { "number narrow" } else { "number" };
            svg += &format!(r#"<text class="{class}" x="{middle}" y="15">{}</text>"#, at / 10);
        }
        if width == BY_EYE {
            svg += &format!(r#"<path d="M{middle} 0v3"/>"#);
            svg += &tagged(&format!(r#"text x="{middle}" y="20""#), way);
        }
        svg
    };
    let (width, fields) = (end - start, fields.iter().map(field).join(""));
    let frame = format!(r#"width="{width}mm" height="{HEIGHT}mm" viewBox="0 0 {width} {HEIGHT}""#);
    format!("<svg {frame}>{fields}</svg>\n")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::draw::{Drawing, Spot, fixtures};
    use crate::model::StepRef;

    #[test]
    fn a_parcel_ends_in_the_field_whose_number_its_words_give() {
        for y in (0..200).step_by(4).chain([24, 25, 74, 75, 1234]) {
            let mut plan = fixtures::round();
            plan.loads[0].steps[0].place = plan.loads[0].steps[0].place.spanning(Y, y, y + 500);
            let drawing = Drawing::new(plan);
            let words = Spot::new(&drawing, StepRef { load: 0, step: 0 }).along();
            let field = fields([0, 3000]).into_iter().find(|(_, [a, b])| (*a..*b).contains(&y));
            match field.unwrap().0 / 10 {
                0 => assert_eq!(words, "at the cab end"),
                cm => assert_eq!(words, format!("{cm} cm from the cab")),
            }
        }
    }

    #[test]
    fn the_pieces_are_as_long_as_their_rack_and_count_from_the_cab() {
        let page = page(&fixtures::round());
        let racks = page.split("<h2>").skip(1).collect_vec();
        let length = |rack: &str| -> Mm {
            let pieces = rack.split("<svg width=\"").skip(1);
            pieces.map(|it| it.split_once("mm").unwrap().0.parse::<Mm>().unwrap()).sum()
        };
        assert_eq!([length(racks[0]), length(racks[1])], [3000, 1800]);
        assert!(racks[0].contains(r#"x="175" y="15">5<"#), "on the left, the cab is at the right");
        assert!(racks[1].contains(r#"x="50" y="15">125<"#));
    }
}
