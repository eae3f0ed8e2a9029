//! A plan on paper. In every format, text from a route stays text.
//!
//! [`driver`] and [`loader`] say what is on a sheet, as [`parts`] that [`plain`] and [`html`] lay out.

mod barcode;
mod driver;
mod html;
mod loader;
mod marks;
mod markup;
mod parts;
mod plain;
mod signs;
pub mod spreadsheet;
#[cfg(test)]
mod tests;
pub mod zpl;

use crate::draw::Drawing;
use crate::draw::words::Vessel;
use crate::model::{StepRef, Trip};
use parts::Part;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// Sheets in 80 columns
    Text,
    /// One row for each parcel
    Csv,
    /// Sheets with drawings, in one file that needs no other
    Html,
    /// A label for each parcel, with its van, stop, zone and position
    Zpl,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Sheet {
    /// Stop by stop, what to take from where
    Driver,
    /// A line for each step, and a picture of each shelf
    Loader,
    /// Each step in words, every layer from above, and in HTML barcodes
    Full,
    /// In HTML: position marks for the shelves' edges, or by zone their signs and a strip to scan
    Marks,
}

impl Format {
    /// Of a file's name.
    pub fn ending(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Csv => "csv",
            Self::Html => "html",
            Self::Zpl => "zpl",
        }
    }

    pub fn has(self, sheet: Sheet) -> bool {
        self == Self::Html || self == Self::Text && sheet != Sheet::Marks
    }
}

/// What is printed.
#[derive(Clone, Copy)]
pub struct Paper<'a> {
    pub drawing: &'a Drawing,
    pub trip: &'a Trip,
    /// Whether the driver can count on this step's parcel.
    pub is_aboard: &'a dyn Fn(StepRef) -> bool,
}

/// Without a `sheet`, the driver's if there is a round to drive, and the loader's.
pub fn render(paper: Paper, format: Format, sheet: Option<Sheet>) -> String {
    match format {
        Format::Html if sheet == Some(Sheet::Marks) => match &paper.drawing.plan().zoning {
            Some(zoning) => signs::page(&paper.drawing.plan().van, zoning),
            None => marks::page(paper.drawing.plan()),
        },
        Format::Html => html::page(paper.drawing, &sheets(paper, sheet)),
        Format::Text => plain::pages(paper.drawing, &sheets(paper, sheet)),
        Format::Csv => spreadsheet::sheet(paper.drawing),
        Format::Zpl => zpl::labels(paper),
    }
}

/// Each starts a piece of paper.
fn sheets(paper: Paper<'_>, sheet: Option<Sheet>) -> Vec<Vec<Part<'_>>> {
    let vessel = Vessel::of_all(paper.drawing.plan());
    // A line is too little for a block of boxes or a built pallet.
    let is_by_zone = paper.drawing.plan().zoning.is_some();
    let for_the_loader = || loader::sheets(paper, vessel != Vessel::Van && !is_by_zone);
    match sheet {
        None if is_by_zone || paper.drawing.has_stops() && vessel != Vessel::Pallet => {
            driver::sheets(paper).into_iter().chain(for_the_loader()).collect()
        }
        Some(Sheet::Driver) => driver::sheets(paper),
        Some(Sheet::Full) => loader::sheets(paper, true),
        None | Some(Sheet::Loader | Sheet::Marks) => for_the_loader(),
    }
}

impl Paper<'_> {
    /// A plan of the first release knows its route by its parcels alone.
    fn route(&self) -> &str {
        let parcels = &self.drawing.plan().parcels;
        let is_shared = |route: &&String| parcels.iter().all(|parcel| parcel.route == **route);
        match self.trip.route.as_str() {
            "" => parcels.first().map(|it| &it.route).filter(is_shared).map_or("", String::as_str),
            route => route,
        }
    }
}
