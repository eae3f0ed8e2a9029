//! In a text file, a separator too many or too few moves values under the wrong header.

use std::collections::HashSet;

use super::findings::Findings;
use super::header::Header;
use super::numbers;
use super::sheet::{Line, Sheet};
use crate::files::{Place, quoted};

pub fn check(sheet: &Sheet, header: &Header, body: &[Line], findings: &Findings) {
    let Some(separator) = sheet.separator else { return };
    let width = sheet.line(header.line).width().max(header.names.len());
    let name = |line: &&Line| format!("row {}", line.number());
    let short: Vec<_> = body.iter().filter(|line| line.width() < header.names.len()).collect();
    findings.note_list(
        "fewer cells than the header, so the last count as empty",
        short.iter().map(name),
    );

    // A separator at the end of every row is the habit of an export, and moves nothing.
    let usual = body.iter().map(|line| line.width()).min().unwrap_or(0).max(width);
    let (mut long, regular): (Vec<&Line>, Vec<&Line>) =
        body.iter().partition(|line| line.width() > usual || line.used_width() > width);
    if long.is_empty() {
        return;
    }
    let usual_shapes: HashSet<_> = regular.iter().flat_map(|line| shapes(line)).collect();
    let is_shifted = |line: &mut &Line| {
        line.used_width() > width || shapes(line).any(|shape| !usual_shapes.contains(&shape))
    };
    for line in long.extract_if(.., is_shifted) {
        let cause = match line.cells().next_back().filter(|cell| cell.column >= width) {
            Some(extra) => format!("{} lies past the header's {width} columns", quoted(extra.text)),
            None => "it has more cells than the other rows, so its values have shifted".to_owned(),
        };
        let text = format!("{cause}; put quotes round any value that has a {separator:?} in it");
        findings.refuse(Place::Row(line.number()), text);
    }
    let doubt = format!("more cells than the header; check for a {separator:?} in a value");
    findings.warn_list(&doubt, long.iter().map(name));
}

/// Each column that is filled, and whether with a number.
fn shapes<'a>(line: &Line<'a>) -> impl Iterator<Item = (usize, bool)> + use<'a> {
    line.cells().map(|cell| (cell.column, numbers::parse(cell.text).is_some()))
}
