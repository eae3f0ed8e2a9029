//! The flags that say how to read a table.

use crate::files::table::{Choices, DecimalMark, WeightOf};
use crate::files::units::Unit;

#[derive(Clone, Debug, Default, clap::Args)]
#[group(id = "reading")]
#[command(next_help_heading = "Reading the file")]
pub struct Args {
    /// Read a field from this column, as in id=Barcode; id=#3 is the third, and route= is none
    #[arg(long = "column", value_name = "FIELD=HEADER", value_parser = column)]
    columns: Vec<(String, String)>,
    /// The units of sizes and weights that name none, as in mm,g [default: cm,kg]
    #[arg(long, value_name = "UNITS", value_delimiter = ',')]
    units: Vec<Unit>,
    /// The decimal mark, where the file leaves a number such as 1,200 in doubt
    #[arg(long, value_name = "MARK")]
    decimal: Option<Mark>,
    /// What a weight is of, in a route's row that stands for several parcels
    #[arg(long, value_name = "OF")]
    weights: Option<Weights>,
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum Weights {
    Each,
    Total,
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum Mark {
    Point,
    Comma,
}

impl Args {
    pub fn choices(&self) -> Choices {
        let decimal_mark = self.decimal.map(|mark| match mark {
            Mark::Point => DecimalMark::Point,
            Mark::Comma => DecimalMark::Comma,
        });
        let weights = self.weights.map(|weights| match weights {
            Weights::Each => WeightOf::Parcel,
            Weights::Total => WeightOf::Row,
        });
        Choices { columns: self.columns.clone(), units: self.units.clone(), decimal_mark, weights }
    }
}

fn column(text: &str) -> Result<(String, String), String> {
    let (field, header) = text.split_once('=').ok_or("write FIELD=HEADER, as in id=Barcode")?;
    Ok((field.trim().to_owned(), header.trim().to_owned()))
}
