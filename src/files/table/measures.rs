//! The numbers, lengths and weights of one row, with the units and decimal mark that they leave unsaid.

use std::ops::RangeInclusive;

use itertools::Itertools;

use super::column::Column;
use super::contents::Table;
use super::field::Holds;
use super::numbers::{self, DecimalMark, Written};
use super::row::Row;
use super::sheet::Kind;
use crate::files::decimal::{Decimal, Rounding};
use crate::files::quoted;
use crate::files::units::{self, Dimension, Unit};
use crate::geometry::{Mm, Weight};

impl Row<'_> {
    pub fn decimal(&self, key: &str) -> Option<Decimal> {
        self.read(key, |text| self.parse(key, text, false))
    }

    pub fn whole(&self, key: &str, range: RangeInclusive<i64>) -> Option<i64> {
        self.whole_in(key, range, |text| text)
    }

    /// The whole number that is the `part` of a cell.
    pub fn whole_in(
        &self,
        key: &str,
        range: RangeInclusive<i64>,
        part: fn(&str) -> &str,
    ) -> Option<i64> {
        self.read(key, |text| {
            let text = part(text);
            let advice = || {
                format!(
                    "is not a whole number from {} to {}; correct it",
                    range.start(),
                    range.end()
                )
            };
            let number = numbers::parse(text)
                .ok_or_else(advice)
                .and_then(|_| self.parse(key, text, true))?;
            number.whole().filter(|number| range.contains(number)).ok_or_else(advice)
        })
    }

    /// In exact millimetres.
    pub fn length(&self, key: &str) -> Option<Decimal> {
        self.read(key, |text| self.measure(key, text, Dimension::Length, None))
    }

    /// A length above zero, rounded up.
    pub fn side(&self, key: &str) -> Option<Mm> {
        self.read(key, |text| self.parse_side(key, text, None))
    }

    /// Three sides in one cell, as `40 x 30 x 20 cm`.
    pub fn sides(&self, key: &str) -> Option<[Mm; 3]> {
        self.read(key, |text| {
            let parts = text.split(['x', 'X', '×', '*', '/']).map(str::trim).collect_array();
            let parts: [&str; 3] = parts.ok_or("is not three sides; write 40 x 30 x 20")?;
            let (_, unit) = units::split_unit(parts[2], Dimension::Length)?;
            let order = self.column(key).map_or([0, 1, 2], |column| column.side_order);
            let [length, width, height] = order.map(|index| parts[index]);
            let side = |part| self.parse_side(key, part, unit);
            Ok([side(length)?, side(width)?, side(height)?])
        })
    }

    /// Also in two units, as `2 lb 8 oz`.
    pub fn weight(&self, key: &str) -> Option<Weight> {
        let weight = |text| units::weight(self.measure(key, text, Dimension::Weight, None)?);
        self.read(key, |text| match units::split_parts(text) {
            Some((large, small)) => Ok([weight(large)?, weight(small)?].into_iter().sum()),
            None => weight(text),
        })
    }

    fn parse_side(&self, key: &str, text: &str, unit: Option<Unit>) -> Result<Mm, String> {
        units::side(self.measure(key, text, Dimension::Length, unit)?, Rounding::Up)
    }

    /// In millimetres or milligrams. `near` is the unit given elsewhere in the cell.
    fn measure(
        &self,
        key: &str,
        text: &str,
        of: Dimension,
        near: Option<Unit>,
    ) -> Result<Decimal, String> {
        let (number, unit) = units::split_unit(text, of)?;
        let unit = match unit.or(near) {
            Some(unit) => unit,
            None => self
                .unit_beside(key, of)?
                .unwrap_or_else(|| self.table.unit_of(key, self.column(key), of)),
        };
        let mut met = self.table.units_met[self.table.position(key)].borrow_mut();
        if !met.contains(&unit) {
            met.push(unit);
        }
        Ok(unit.convert(self.parse(key, number, unit == Unit::MM || unit == Unit::G)?))
    }

    /// From the next column of units, for a column whose header names none.
    fn unit_beside(&self, key: &str, of: Dimension) -> Result<Option<Unit>, String> {
        let Some(own) = self.column(key).filter(|it| it.unit.is_none()) else {
            return Ok(None);
        };
        let columns = &self.table.header.matching.unit_columns;
        let (before, after) = columns.split_at(columns.partition_point(|&it| it < own.index));
        let mut unknown = None;
        for cell in after.iter().chain(before.iter().rev()).filter_map(|&it| self.line.cell(it)) {
            match cell.text.parse::<Unit>() {
                Ok(unit) if unit.dimension == of => return Ok(Some(unit)),
                Ok(_) => {}
                Err(why) => unknown = Some(format!("has no known unit: {why}")),
            }
        }
        unknown.map_or(Ok(None), Err)
    }

    /// `may_be_thousands` says that 1200 is as likely here as 1.2 is.
    fn parse(&self, key: &str, text: &str, may_be_thousands: bool) -> Result<Decimal, String> {
        let written =
            numbers::parse(text).ok_or("is not a number; write one such as 12 or 40.5")?;
        let (small, mark) = match written {
            Written::Clear(number, _) => return Ok(number),
            Written::Ambiguous { small, mark } => (small, mark),
        };
        if self.cell(key).is_some_and(|cell| cell.kind == Kind::Number) {
            return Ok(small);
        }
        let large = small.times(Decimal::new(1, 3));
        let tell = |read: Decimal, why: &str| {
            self.table.note_once(key, || {
                let (row, text, read) = (self.number(), quoted(text), read.to_f64());
                format!("row {row}: {text} is ambiguous; it and its like are read as {read}, {why}")
            });
            Ok(read)
        };
        match self.table.decimal_mark(key) {
            Some(usual) if usual == mark => Ok(small),
            Some(_) if self.table.choices.decimal_mark.is_some() => Ok(large),
            Some(_) => tell(large, "since the other numbers have the other decimal mark"),
            None if mark == DecimalMark::Comma || may_be_thousands => {
                self.table.ask_for_columns();
                Err(format!(
                    "is ambiguous: it could be {} or {}; write it so, or give --decimal comma or \
                 --decimal point",
                    small.to_f64(),
                    large.to_f64()
                ))
            }
            None if matches!(self.table.sheet.separator, None | Some(',')) => Ok(small),
            None => tell(small, "unless you give --decimal comma"),
        }
    }
}

impl Table {
    /// Whether some length or weight that was read so far named no unit anywhere.
    pub fn assumes_unit(&self, dimension: Dimension) -> bool {
        self.has_noted(dimension.plural())
    }

    /// Whether the user has said what the unit is.
    pub fn is_unit_chosen(&self, dimension: Dimension) -> bool {
        self.choices.unit_for(dimension).is_some()
    }

    /// Says that `finding` points to the unit `likely`. A unit that was only assumed then has to be
    /// confirmed. A stated one is kept, with a warning.
    pub fn doubt(&self, dimension: Dimension, finding: &str, likely: &str) {
        let cause = format!("the {} look like the wrong unit: {finding}", dimension.plural());
        let usual = dimension.usual_unit().symbol();
        if self.assumes_unit(dimension) && likely != usual {
            self.refuse(format!(
                "{cause}; give --units {likely}, or --units {usual} if that is right"
            ));
            self.ask_for_columns();
        } else {
            self.warn(format!("{cause}; if they are in {likely}, say so in the header"));
        }
    }

    /// For a value that names none: its header's, the user's, the file's, its neighbours' or the
    /// usual one.
    fn unit_of(&self, key: &str, column: Option<Column>, dimension: Dimension) -> Unit {
        let chosen = self.choices.unit_for(dimension);
        if let Some(column @ Column { unit: Some(unit), .. }) = column {
            if chosen.is_some_and(|chosen| chosen != unit) {
                self.note_once("units", || {
                    format!(
                        "column {} keeps the unit in its header",
                        quoted(self.header_of(column))
                    )
                });
            }
            return unit;
        }
        let in_key = || {
            let choice =
                self.choices.columns.iter().rev().find(|(it, _)| self.field(key).has_key(it));
            Unit::named(choice?.0.rsplit_once('_')?.1).filter(|unit| unit.dimension == dimension)
        };
        let of_neighbours = || {
            let units = self.header.matched(self.fields).filter_map(|(_, column)| column.unit);
            units.filter(|unit| unit.dimension == dimension).all_equal_value().ok()
        };
        let above = || self.body.units.iter().copied().find(|unit| unit.dimension == dimension);
        in_key().or(chosen).or_else(above).or_else(of_neighbours).unwrap_or_else(|| {
            let usual = dimension.usual_unit();
            self.note_once(dimension.plural(), || {
                format!(
                    "the {} name no unit and are read as {}; --units sets another",
                    dimension.plural(),
                    usual.symbol()
                )
            });
            usual
        })
    }

    fn decimal_mark(&self, key: &str) -> Option<DecimalMark> {
        let usual_in = |columns: &[Column]| {
            let cells = self
                .lines()
                .flat_map(|line| columns.iter().filter_map(move |it| line.cell(it.index)));
            numbers::usual_mark(
                cells.filter(|cell| cell.kind != Kind::Number).map(|cell| cell.text),
            )
        };
        let numeric =
            self.header.matched(self.fields).filter(|(field, _)| field.holds != Holds::Text);
        *self.decimal_marks[self.position(key)].get_or_init(|| {
            (self.choices.decimal_mark)
                .or_else(|| usual_in(self.column(key).as_slice()))
                .or_else(|| usual_in(&numeric.map(|(_, column)| column).collect_vec()))
        })
    }
}
