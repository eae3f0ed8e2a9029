//! The lists of a sheet that have a line for each parcel, in columns of text.

use itertools::Itertools;

use crate::draw::Drawing;
use crate::draw::summary::PAGE_WIDTH;
use crate::draw::text::{self, pad, pad_left};
use crate::files::sheets::parts::{Pick, Table, Visit};

const TICK_BOX: &str = "[ ] ";
/// A wider cell breaks its row, rather than spread all rows.
const WIDEST_CELL: usize = 18;
/// What a page of 66 lines leaves for the round between the map and the notes.
const COLUMN_LINES: usize = 50;
/// Less of an address says nothing.
const SHORTEST_REMARK: usize = 8;

pub fn checklist(table: &Table) -> Vec<String> {
    let mut starts = vec![TICK_BOX.len()];
    for (column, head) in table.heads.iter().enumerate() {
        let widths = table.rows.iter().map(|(cells, _)| text::width(&cells[column]));
        let widest = widths.filter(|&width| width <= WIDEST_CELL).max().unwrap_or(0);
        starts.push(starts[column] + widest.max(text::width(head)) + 1);
    }
    let rows = table.rows.iter().flat_map(|(cells, warnings)| {
        row(TICK_BOX, &starts, cells.iter().map(String::as_str).chain(warnings.iter().copied()))
    });
    row("", &starts, table.heads.iter().copied()).into_iter().chain(rows).collect()
}

/// Each cell in its column, and those after the last in a run. What has no room goes a line down.
fn row<'a>(start: &str, starts: &[usize], cells: impl Iterator<Item = &'a str>) -> Vec<String> {
    let (mut lines, mut line) = (Vec::new(), start.to_owned());
    for (index, cell) in cells.enumerate().filter(|(_, cell)| !cell.is_empty()) {
        for piece in text::wrap(cell, PAGE_WIDTH - TICK_BOX.len()) {
            let end = text::width(line.trim_end()) + 1;
            let in_a_run = || starts[starts.len() - 1].max(end + 1);
            let column = starts.get(index).copied().unwrap_or_else(in_a_run);
            let column = column.min(PAGE_WIDTH.saturating_sub(text::width(&piece)));
            if column < end {
                lines.push(std::mem::take(&mut line));
            }
            line = pad(line.trim_end(), column) + &piece;
        }
    }
    lines.push(line);
    lines
}

/// In as few columns as one page allows. Addresses give way first, and then labels shorten.
pub fn round(drawing: &Drawing, visits: &[Visit]) -> Vec<String> {
    let picks = visits.iter().flat_map(|Visit { stop, lines }| {
        [stop.as_str()].into_iter().chain(std::iter::repeat("+")).zip(lines)
    });
    let picks = picks.collect_vec();
    let widest = |cell: &dyn Fn(&str, &Pick) -> usize| {
        picks.iter().map(|(stop, pick)| cell(stop, pick)).max().unwrap_or(0)
    };
    let (stops, zones) = (widest(&|stop, _| text::width(stop)), widest(&|_, pick| pick.zone.len()));
    let alongs = widest(&|_, pick| pick.along.len());
    let labels = widest(&|_, pick| text::width(&pick.what(usize::MAX, |label, _| label.into())));
    let alongs = if alongs > 0 { alongs + 1 } else { 0 };
    let place = stops + zones + alongs + 2;
    let shortened = |label: &str, room| drawing.shortened(label, room);
    let briefest = widest(&|_, pick| text::width(&pick.what(0, shortened)));
    let most = (PAGE_WIDTH + 2) / (place + briefest + 2);
    let columns = picks.len().div_ceil(COLUMN_LINES).min(most).max(1);
    let width = (PAGE_WIDTH + 2) / columns - 2;
    let labels = labels.min(width.saturating_sub(place)).max(briefest);
    let has_remarks = width >= place + labels + 1 + SHORTEST_REMARK;
    let cell = |(stop, pick): &(&str, &Pick)| {
        let what = pad(&pick.what(labels, shortened), labels);
        let stop = if drawing.has_stops() { pad_left(stop, stops) } else { pad(stop, stops) };
        let along = pad_left(&pick.along, alongs);
        let remark = if has_remarks { pick.remark.as_str() } else { "" };
        let cell = format!("{stop} {:zones$}{along}{}{what} {remark}", pick.zone, pick.sign);
        pad(cell.trim_end(), width)
    };
    // Past one page, each block reads on its own.
    let blocks = picks.chunks(columns * COLUMN_LINES).flat_map(|block| {
        let rows = block.len().div_ceil(columns);
        let line = move |row: usize| block.iter().skip(row).step_by(rows).map(cell).join("  ");
        [String::new()].into_iter().chain((0..rows).map(line))
    });
    blocks.collect()
}
