//! Any table as people save it: finds its format, header, units and rows, and collects what is
//! wrong with it and what had to be assumed.

mod body;
mod choices;
mod column;
mod contents;
mod field;
mod findings;
mod formats;
mod header;
mod heading;
mod matched;
mod matching;
mod measures;
mod numbers;
mod open;
mod row;
mod sample;
mod sheet;
mod two_rows;
mod unused;
pub mod values;
mod widths;

pub use choices::{Choices, WeightOf};
pub use column::{Column, Trust};
pub use contents::{Reading, Table};
pub use field::{Field, Sense};
pub use findings::{listed, warning, warning_in};
pub use matched::{Preview, preview, remember};
pub use numbers::DecimalMark;
pub use open::{read, read_sheets};
pub use row::Row;
