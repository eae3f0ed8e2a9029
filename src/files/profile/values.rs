//! The single values of a profile. Lengths are in centimetres unless they name another unit.

use crate::files::decimal::{Decimal, Rounding};
use crate::files::tree::Node;
use crate::files::units::{self, Unit};
use crate::geometry::{Mm, Weight};
use crate::model::{Side, SupportRule, Wall};

pub const SIDES: [(&str, Side); 4] = [
    ("left", Side::Left),
    ("right", Side::Right),
    ("front", Side::Front),
    ("over_cab", Side::OverCab),
];
pub const WALLS: [(&str, Wall); 5] = [
    ("rear", Wall::Rear),
    ("front", Wall::Front),
    ("left", Wall::Left),
    ("right", Wall::Right),
    ("top", Wall::Top),
];
pub const RULES: [(&str, SupportRule); 5] = [
    ("single", SupportRule::Single),
    ("area", SupportRule::Area),
    ("centre", SupportRule::Centre),
    ("corners", SupportRule::Corners),
    ("none", SupportRule::None),
];

/// A length above zero.
pub fn side(rounding: Rounding) -> impl Fn(&Node) -> Option<Mm> + Copy {
    move |node| node.value(|text| units::side(amount(text, Unit::CM)?, rounding))
}

/// A length of zero or more.
pub fn distance(rounding: Rounding) -> impl Fn(&Node) -> Option<Mm> + Copy {
    move |node| {
        node.value(|text| match amount(text, Unit::CM)? {
            mm if mm.is_negative() => Err("is negative; write 0 or more".to_owned()),
            mm => units::offset(mm, rounding),
        })
    }
}

/// A length that may be negative.
pub fn offset(node: &Node) -> Option<Mm> {
    node.value(|text| units::offset(amount(text, Unit::CM)?, Rounding::Nearest))
}

pub fn weight(node: &Node) -> Option<Weight> {
    node.value(|text| units::weight(amount(text, Unit::KG)?))
}

/// A weight above zero.
pub fn weight_limit(node: &Node) -> Option<Weight> {
    node.value(|text| match units::weight(amount(text, Unit::KG)?)? {
        Weight::ZERO => Err("allows no load at all; write the real limit".to_owned()),
        limit => Ok(limit),
    })
}

pub fn share(node: &Node) -> Option<f64> {
    node.value(|text| {
        let (digits, scale) = text.strip_suffix('%').map_or((text, 0), |it| (it.trim_end(), -2));
        let share = number(digits)?.times(Decimal::new(1, scale)).to_f64();
        let advice = "is not from 0 to 1; write 0.9 for nine tenths";
        (0.0..=1.0).contains(&share).then_some(share).ok_or_else(|| advice.to_owned())
    })
}

pub fn cost(node: &Node) -> Option<f64> {
    node.value(|text| {
        let cost = number(text)?.to_f64();
        let advice = "is not from 0.001 to a billion; write what using one costs, in any unit";
        (1e-3..=1e9).contains(&cost).then_some(cost).ok_or_else(|| advice.to_owned())
    })
}

/// In millimetres or milligrams.
fn amount(text: &str, usual: Unit) -> Result<Decimal, String> {
    let (digits, unit) = units::split_unit(text, usual.dimension)?;
    Ok(unit.unwrap_or(usual).convert(number(digits)?))
}

fn number(text: &str) -> Result<Decimal, String> {
    if let Some((whole, fraction)) = text.split_once(',')
        && fraction.len() == 3
        && whole != "0"
    {
        return Err(format!("is ambiguous; write {whole}{fraction} or {whole}.{fraction}"));
    }
    Decimal::parse(&text.replace(',', ".").replace(['_', ' '], ""))
        .ok_or_else(|| "is not a number; write one such as 45 or 59.3".to_owned())
}
