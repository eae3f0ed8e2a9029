//! What a sheet is made of, in whichever format. All its text is safe for a terminal.

use std::ops::Range;

use itertools::Itertools;

use super::Paper;
use crate::draw::blocks::Item;
use crate::draw::summary::{self, Meter, Summary};
use crate::draw::words::{self, Instruction};
use crate::draw::{View, text};
use crate::language::say;
use crate::model::Parcel;

/// Where something is not known, and can be written in.
const BLANK: &str = "________";
/// Less of a label could be any parcel's.
const SHORTEST_CUT: usize = 4;

pub enum Part<'a> {
    Head(Head),
    Heading(String),
    /// Small print.
    Key(String),
    Line(String),
    Summary(Summary),
    Limits(Vec<Meter>),
    PackingList(Vec<Item>),
    Checklist(Table),
    Steps(Vec<Entry<'a>>),
    /// Each wall or layer of one load, with its steps.
    Stages(Vec<(&'a View, Vec<Entry<'a>>)>),
    Picture(&'a View),
    Round(Vec<Visit>),
}

/// Whose sheet it is.
pub struct Head {
    pub title: String,
    /// `Day 2026-03-02`.
    pub facts: Vec<String>,
}

impl Head {
    pub fn new(paper: Paper, name: &str, load: Option<usize>) -> Self {
        let (plan, vehicle) = (paper.drawing.plan(), &paper.trip.vehicle);
        let or_blank = |known: &str| text::safe(if known.is_empty() { BLANK } else { known });
        let given = |known: &str| (!known.is_empty()).then(|| text::safe(known));
        let day = paper.trip.day.map(|day| day.to_string()).unwrap_or_default();
        let kind = load.map_or(summary::van_names(plan), |load| plan.van_of(load).name.clone());
        let (number, kind) = (or_blank(&vehicle.number), text::safe(&kind));
        let facts = [
            Some(say!("route-named", route = or_blank(paper.route()))),
            Some(format!("{} ({kind})", say!("sheet-vehicle", number = number))),
            Some(say!("sheet-day", day = or_blank(&day))),
            given(&vehicle.dock).map(|dock| say!("sheet-dock", name = dock)),
            given(&vehicle.driver).map(|driver| say!("sheet-driver", name = driver)),
        ];
        let load = load.filter(|_| plan.loads.len() > 1).map(|it| paper.drawing.load_name(it));
        let title = [name.to_owned()].into_iter().chain(load).join(", ");
        Self { title, facts: facts.into_iter().flatten().collect() }
    }
}

/// Lines to tick. Warnings follow their cells.
pub struct Table {
    pub heads: Vec<&'static str>,
    pub rows: Vec<(Vec<String>, Vec<&'static str>)>,
}

/// A step in full: a parcel, or a block of like boxes told by its first.
pub struct Entry<'a> {
    pub steps: Range<usize>,
    pub what: String,
    pub parcel: &'a Parcel,
    pub instruction: Instruction,
}

impl Entry<'_> {
    /// `7`, or `7-18`.
    pub fn numbers(&self) -> String {
        [self.steps.start + 1, self.steps.end].iter().dedup().join("-")
    }

    pub fn how(&self) -> String {
        let sentence = self.instruction.sentence();
        let sentence = if sentence.is_empty() { sentence } else { sentence + "." };
        if self.steps.len() > 1 { say!("sheet-first-box", words = sentence) } else { sentence }
    }

    /// Its measures, then whatever the route says about it.
    pub fn details(&self) -> String {
        joined([&words::measures(self.parcel), &self.parcel.address, &self.parcel.note])
    }
}

/// One stop on the driver's sheet.
pub struct Visit {
    pub stop: String,
    pub lines: Vec<Pick>,
}

/// A parcel to take, or like boxes from one zone.
pub struct Pick {
    pub zone: String,
    /// The centimetres from the cab.
    pub along: String,
    /// Points to a line under the round.
    pub sign: char,
    pub count: usize,
    pub label: String,
    /// The address and the note.
    pub remark: String,
}

impl Pick {
    /// `3S0012` or `4x T3`, given what is kept of a label in so many columns. However few those are,
    /// enough is kept to find the parcel by.
    pub fn what(&self, columns: usize, shortened: impl Fn(&str, usize) -> String) -> String {
        let count = if self.count > 1 { format!("{}x ", self.count) } else { String::new() };
        match columns.saturating_sub(count.len()) {
            // The mark of a cut would take the place of a character that tells labels apart.
            ..=SHORTEST_CUT => count + &shortened(&self.label, SHORTEST_CUT + 1).replace('~', ""),
            room => count + &shortened(&self.label, room),
        }
    }
}

/// Those that say something.
pub fn joined<'a>(texts: impl IntoIterator<Item = &'a String>) -> String {
    texts.into_iter().map(|it| text::safe(it)).filter(|it| !it.trim().is_empty()).join("; ")
}
