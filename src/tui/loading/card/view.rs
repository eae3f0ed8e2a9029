//! Draws a card on a screen of any size: a banner, the large signs, and the words.

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::text::{Line, Span};

use super::flow::{self, Need, Part};
use super::{Card, Kind, signs};
use crate::draw::text;
use crate::language::say;
use crate::tui::widgets::lines;
use crate::tui::{Theme, Tone};

/// The banner, the signs, and a row for their captions.
pub const USUAL_HEIGHT: u16 = 7;
/// On a lower card the parcel shares the banner.
const TALL: u16 = 7;
/// The mark of a cut, and as much of an id as loaders read off a label.
const SHORTEST_ID: usize = 5;

/// What is written large, with the word over it where there is room.
struct Sign {
    text: String,
    caption: &'static str,
    tone: Tone,
}

impl Card {
    /// The rows that it needs at this width to show its signs large, and at most `most`.
    pub fn height(&self, width: u16, most: u16, theme: &Theme) -> u16 {
        let shows_all = |&height: &u16| {
            let (area, signs) = (Rect::new(0, 0, width, height - 1), self.sign_texts());
            let best = signs::settings(&signs, self.van_sign.is_some(), area, theme.ascii).next();
            best.is_some_and(|best| {
                flow::holds(&self.parts(true, best.words.width, theme), Need::Remark, best.words)
            })
        };
        (USUAL_HEIGHT..most).find(shows_all).unwrap_or(most)
    }

    pub fn view(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let (banner, names_the_parcel) = self.banner(area);
        let [top, rest] = area.layout(&Layout::vertical([Length(banner.len() as u16), Fill(1)]));
        buffer.set_style(top, theme.filled(self.kind.tone()));
        lines(banner.into_iter().map(Line::from), top, buffer);

        let parts = |words: Rect| self.parts(!names_the_parcel, words.width, theme);
        let texts = self.sign_texts();
        let mut settings = signs::settings(&texts, self.van_sign.is_some(), rest, theme.ascii);
        let roomy =
            settings.find(|setting| flow::holds(&parts(setting.words), Need::Call, setting.words));
        let (placed, mut words) =
            roomy.map_or((Vec::new(), rest), |setting| (setting.signs, setting.words));
        for (sign, (corner, rows)) in self.signs().into_iter().zip(placed) {
            if words.x > rest.x && corner.y > rest.y {
                buffer.set_span(
                    corner.x,
                    rest.y,
                    &theme.span(Tone::Quiet, sign.caption),
                    words.x - corner.x,
                );
            }
            let area = Rect { x: corner.x, y: corner.y, ..rest }.intersection(rest);
            lines(rows.into_iter().map(|row| theme.span(sign.tone, row).into()), area, buffer);
        }
        let rows = flow::fitted(&parts(words), words);
        if words.y == rest.y && rows.len() < words.height.into() && words.height >= TALL - 1 {
            words = Rect { y: words.y + 1, height: words.height - 1, ..words };
        }
        lines(
            flow::clipped(rows, words.height, theme.span(Tone::Accent, say!("card-more"))),
            words,
            buffer,
        );
        if !self.kind.goes_in() {
            buffer.set_style(area, theme.filled(self.kind.tone()));
        }
    }

    /// In the order in which a loader needs them: the van, the zone, and the stop.
    fn signs(&self) -> Vec<Sign> {
        let sign = |text: &String, caption, tone| Sign { text: text.clone(), caption, tone };
        let van = self.van_sign.iter().map(|name| sign(name, say!("vessel-van"), Tone::Strong));
        let own = self.kind.sign().map(|glyphs| sign(&glyphs, "", self.kind.tone()));
        let place = self.place.as_ref().filter(|_| self.kind.goes_in());
        let zone =
            place.map(|place| sign(&place.zone, say!("card-caption-zone"), self.kind.tone()));
        let has_stop = self.kind == Kind::Later || self.kind.goes_in() && own.is_none();
        let stop = self.large_stop.as_ref().filter(|_| has_stop);
        let stop = stop.map(|(number, caption)| sign(number, caption, Tone::Strong));
        van.chain(own).chain(zone).chain(stop).collect()
    }

    fn sign_texts(&self) -> Vec<String> {
        self.signs().into_iter().map(|sign| sign.text).collect()
    }

    /// The banner's rows, and whether they name the parcel too.
    fn banner(&self, area: Rect) -> (Vec<String>, bool) {
        let width = usize::from(area.width);
        let heading = self.van.iter().chain(&self.headlines);
        if area.width >= 60 {
            return (vec![format!(" {}", heading.format("   "))], false);
        }
        let mut rows = packed(heading, width);
        let is_low = area.height < TALL && !self.id.is_empty();
        let Some(last) = rows.last_mut().filter(|_| is_low) else { return (rows, false) };
        let room = width.saturating_sub(text::width(last) + 2);
        let fits = room > text::width(&self.id).min(SHORTEST_ID) + text::width(&self.stop);
        if fits {
            *last += &text::pad_left(&self.parcel_line(room), room + 2);
        }
        (rows, fits)
    }

    /// `3S0012   stop 96`, with as much of the id's end as there is room for.
    fn parcel_line(&self, width: usize) -> String {
        let id = text::safe(&self.id);
        let gap = if text::width(&id) + 3 + text::width(&self.stop) <= width { "   " } else { " " };
        let stop = if self.stop.is_empty() { String::new() } else { format!("{gap}{}", self.stop) };
        text::cut_start(&id, width.saturating_sub(text::width(&stop)).max(SHORTEST_ID)) + &stop
    }

    /// In the order in which they are shown.
    fn parts(&self, with_parcel: bool, width: u16, theme: &Theme) -> Vec<Part> {
        let (tone, width) = (self.kind.tone(), usize::from(width));
        let part = |need, text: &str, tone| Part::new(need, text, theme.style(tone));
        let mut parts = Vec::new();
        if with_parcel && !self.id.is_empty() {
            parts.push(Part {
                keeps_its_row: true,
                ..part(Need::Always, &self.parcel_line(width), Tone::Strong)
            });
        }
        parts.extend(self.place.iter().map(|place| Part {
            badge: Some(Span::styled(format!(" {} ", place.zone), theme.filled(tone))),
            ..Part::new(Need::Always, &place.words, theme.style(tone).bold())
        }));
        parts.extend(
            self.directions.iter().map(|direction| part(Need::Always, direction, Tone::Strong)),
        );
        if !self.warnings.is_empty() {
            parts.push(Part::new(Need::Always, &self.warnings.join(", "), theme.filled(Tone::Bad)));
        }
        parts.extend(self.remarks.iter().map(|(tone, remark)| part(Need::Remark, remark, *tone)));
        parts.extend(self.facts.iter().map(|fact| match text::width(fact) > width {
            true => part(Need::Fact, &fact.replace(" x ", "x"), Tone::Quiet),
            false => part(Need::Fact, fact, Tone::Quiet),
        }));
        parts.extend(self.call.iter().map(|call| part(Need::Call, call, Tone::Accent)));
        parts
    }
}

/// Texts two spaces apart, on as few rows as hold them.
fn packed<'a>(texts: impl Iterator<Item = &'a String>, width: usize) -> Vec<String> {
    let rows = texts.filter(|text| !text.is_empty()).flat_map(|text| text::wrap(text, width));
    let joined = |a: String, b: String| match text::width(&a) + text::width(&b) {
        both if both < width => Ok(format!("{a}{}{b}", if both + 1 < width { "  " } else { " " })),
        _ => Err((a, b)),
    };
    rows.coalesce(joined).collect()
}
