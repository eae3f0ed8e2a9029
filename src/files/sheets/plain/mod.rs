//! Sheets as text, for any printer.

mod tables;

use itertools::Itertools;

use super::parts::{Entry, Head, Part};
use crate::draw::blocks::Item;
use crate::draw::summary::PAGE_WIDTH;
use crate::draw::text::{self, pad, pad_left};
use crate::draw::view::{self, Status};
use crate::draw::{Angle, Drawing, View};
use crate::language::{decimal, say};

const VIEW_HEIGHT: usize = 18;
const SHELF_HEIGHT: usize = 12;

/// With a line to cut along between them.
pub fn pages(drawing: &Drawing, sheets: &[Vec<Part>]) -> String {
    let page = |parts: &Vec<Part>| {
        let mut page = Page { drawing, text: String::new() };
        parts.iter().for_each(|part| page.part(part));
        page.text
    };
    let cut = format!("\n{}\n\n", "- ".repeat(PAGE_WIDTH / 2).trim_end());
    sheets.iter().map(page).join(&cut)
}

struct Page<'a> {
    drawing: &'a Drawing,
    text: String,
}

impl Page<'_> {
    fn part(&mut self, part: &Part) {
        match part {
            Part::Head(Head { title, facts }) => {
                self.hanging("", title);
                self.phrases("", facts.iter().cloned(), "   ");
                self.line(&"=".repeat(PAGE_WIDTH));
            }
            Part::Heading(heading) => self.heading(heading),
            Part::Key(words) | Part::Line(words) => self.hanging("", words),
            Part::Summary(summary) => self.text += &summary.text(),
            Part::Limits(limits) => {
                limits.iter().for_each(|it| self.hanging("", &format!("{}: {}", it.name, it.value)))
            }
            Part::PackingList(items) => self.packing_list(items),
            Part::Checklist(table) => tables::checklist(table).iter().for_each(|it| self.line(it)),
            Part::Steps(entries) => self.steps(entries),
            Part::Round(visits) => {
                tables::round(self.drawing, visits).iter().for_each(|line| self.line(line));
            }
            Part::Stages(stages) => {
                for (view, entries) in stages {
                    self.picture(view);
                    self.steps(entries);
                }
            }
            Part::Picture(view) => self.picture(view),
        }
    }

    fn line(&mut self, line: &str) {
        self.text.push_str(line.trim_end());
        self.text.push('\n');
    }

    fn heading(&mut self, heading: &str) {
        self.line("");
        self.hanging("", heading);
        self.line(&"-".repeat(text::width(heading).min(PAGE_WIDTH)));
    }

    /// `start`, with `rest` wrapped beside it.
    fn hanging(&mut self, start: &str, rest: &str) {
        let indent = text::width(start);
        for (row, part) in text::wrap(rest, PAGE_WIDTH - indent).iter().enumerate() {
            self.line(&(pad(if row == 0 { start } else { "" }, indent) + part));
        }
    }

    /// As [`Self::hanging`], but a phrase that fits a line is never split.
    fn phrases(&mut self, start: &str, phrases: impl Iterator<Item = String>, gap: &str) {
        let lines = phrases.coalesce(|line, phrase| match format!("{line}{gap}{phrase}") {
            both if start.len() + text::width(&both) <= PAGE_WIDTH => Ok(both),
            _ => Err((line, phrase)),
        });
        for (row, line) in lines.enumerate() {
            self.hanging(&pad(if row == 0 { start } else { "" }, start.len()), &line);
        }
    }

    fn packing_list(&mut self, items: &[Item]) {
        let widest = items.iter().map(|item| text::width(&item.label)).max().unwrap_or(0);
        for item in items {
            let label = pad(&item.label, widest.min(24).max(text::width(&item.label)));
            let weight = say!("sheet-in-all", weight = decimal(item.weight));
            let rest = format!("{label}  {}; {weight}", item.measures);
            self.hanging(&format!("{:>5} x ", item.count), &rest);
        }
    }

    fn steps(&mut self, entries: &[Entry]) {
        let digits = entries.iter().map(|entry| entry.numbers().len()).max().unwrap_or(0);
        for entry in entries {
            let step = &entry.instruction;
            let start = format!("[ ] {}  {:<3}  ", pad_left(&entry.numbers(), digits), step.zone);
            let stop = self.drawing.has_stops().then(|| say!("stop", number = entry.parcel.stop));
            let title = [entry.what.clone()].into_iter().chain(stop).chain([step.place.clone()]);
            let warnings = step.warnings.iter().map(|&warning| warning.to_owned());
            self.phrases(&start, title.chain(warnings), "  ");
            for line in [entry.details(), entry.how()].iter().chain(&step.build) {
                self.hanging(&" ".repeat(start.len()), line);
            }
        }
    }

    fn picture(&mut self, view: &View) {
        self.heading(&view.title);
        let height = match view.angle {
            Angle::Above | Angle::Side | Angle::Zones(_) => VIEW_HEIGHT,
            Angle::Aisle | Angle::Door => SHELF_HEIGHT,
            Angle::Chart => usize::MAX,
        };
        let picture =
            view::render(self.drawing, view, PAGE_WIDTH, height, true, |_| Status::Loaded);
        picture.lines().iter().skip_while(|line| line.is_empty()).for_each(|line| self.line(line));
    }
}
