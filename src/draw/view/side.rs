//! A whole load as if its left wall were glass, with a character for each product.

use itertools::{Itertools, iproduct};

use super::scale::CELL_ASPECT;
use super::wall::{line, standing};
use super::{Picture, Role, Status, frame};
use crate::draw::stages::centre_of_gravity;
use crate::draw::words::Vessel;
use crate::draw::{Drawing, View, stages, text};
use crate::geometry::{Cuboid, Mm, X, Y, Z};
use crate::language::say;
use crate::model::StepRef;

/// No letters that labels start with, since `B` would pass for product B.
const FILLINGS: [char; 10] = ['/', 'o', '\\', '+', 'x', '=', '*', '~', '%', '^'];
/// For the products that take up least, where there are more than fillings.
const OTHERS: char = ':';
const CENTRE: char = '@';
/// A container is so long that it would be a few rows high, if drawn to scale.
const MOST_STRETCH: f64 = 1.5;
const MOST_KEY_ROWS: usize = 3;
const LONGEST_NAME: usize = 14;

pub fn from_the_side(
    drawing: &Drawing,
    view: &View,
    [width, height]: [usize; 2],
    ascii: bool,
    status: impl Fn(usize) -> Status,
) -> Picture {
    let (plan, layout, region) = (drawing.plan(), drawing.layout(view.load), view.region);
    let mut products = stages::products(plan, view.load);
    let has_others = products.len() > FILLINGS.len();
    products.truncate(FILLINGS.len());
    let centre = centre_of_gravity(&plan.parcels, &plan.loads[view.load]);
    let mut key = key(drawing, &products, has_others, centre.is_some(), width, ascii);
    key.truncate(MOST_KEY_ROWS.min(height / 4));
    let (columns, rows) =
        (width.saturating_sub(frame::THICKNESS), height.saturating_sub(1 + key.len()));
    if columns < 4 || rows < 2 {
        return frame::too_small(drawing, width, height);
    }
    let [long, up] = [Y, Z].map(|axis| f64::from(region.side(axis)));
    let mm_per_column = (long / columns as f64).max(up / rows as f64 / CELL_ASPECT / MOST_STRETCH);
    let mm_per_row = (up / rows as f64).max(mm_per_column * CELL_ASPECT / MOST_STRETCH);
    let column = |y: Mm| (f64::from(y - region.lo[Y]) / mm_per_column).round() as usize;
    let row = |z: Mm| (f64::from(region.hi[Z] - z) / mm_per_row).round() as usize;
    let size = [column(region.hi[Y]).max(1), row(0).max(1)];

    let mut picture = Picture::blank(size);
    let mut fill = |Cuboid { lo, hi }: Cuboid, symbol: char, role: Role, least: usize| {
        let (left, top) = (column(lo[Y]).min(size[0] - least), row(hi[Z]).min(size[1] - least));
        let cells =
            iproduct!(left..column(hi[Y]).max(left + least), top..row(lo[Z]).max(top + least));
        cells.for_each(|(column, row)| picture.put(column, row, symbol, role));
    };
    let nearest_last = view.steps.iter().copied().sorted_by_key(|&step| -layout.place(step).lo[X]);
    for step in nearest_last {
        let label = plan.parcel_at(StepRef { load: view.load, step }).label();
        let filling = products.iter().position(|&product| product == label);
        let role = status(step).min(Status::Loaded).into();
        fill(*layout.place(step), filling.map_or(OTHERS, |index| FILLINGS[index]), role, 0);
    }
    if let Some(centre) = centre {
        fill(Cuboid::at(centre, [0; 3]), CENTRE, Role::Plain, 1);
    }
    for &step in view.steps.iter().filter(|&&step| status(step) == Status::Current) {
        fill(*layout.place(step), if ascii { '#' } else { '▓' }, Role::Current, 1);
    }
    let vessel = Vessel::of(plan, view.load);
    let picture = standing(picture, size, [vessel.front(), vessel.back()], ascii);
    key.iter().fold(picture, |picture, words| picture.over(line(words, width, ascii)))
}

/// In lines of at most `width` columns.
fn key(
    drawing: &Drawing,
    products: &[&str],
    has_others: bool,
    has_centre: bool,
    width: usize,
    ascii: bool,
) -> Vec<String> {
    let name =
        |label: &str| drawing.shortened(&text::shown(&text::safe(label), ascii), LONGEST_NAME);
    let named = products.iter().zip(FILLINGS).map(|(label, filling)| (filling, name(label)));
    let others = has_others.then(|| (OTHERS, say!("view-other-products").to_owned()));
    let entries = named.chain(others).map(|(filling, name)| format!("{filling}{filling} {name}"));
    let centre = has_centre.then(|| format!("{CENTRE} {}", say!("fact-centre").to_lowercase()));
    let lines = entries.chain(centre).coalesce(|line, entry| match format!("{line}   {entry}") {
        both if text::width(&both) <= width => Ok(both),
        _ => Err((line, entry)),
    });
    lines.collect()
}
