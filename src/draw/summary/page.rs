//! Lays a summary out in lines of text.

use super::{Fact, Meter, Summary, Tone};
use crate::draw::text;
use crate::language::say;

const LEAST_NAME_WIDTH: usize = 14;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    pub text: String,
    pub tone: Tone,
}

impl Summary {
    /// In lines of at most `width` columns.
    pub fn lines(&self, width: usize, ascii: bool) -> Vec<Line> {
        let mut page = Page { lines: Vec::new(), width, ascii };
        if !self.title.is_empty() {
            page.row("", 0, &self.title, Tone::Heading);
        }
        let names = self.facts.iter().map(|fact| text::width(&text::shown(fact.name, ascii)) + 2);
        let name_width = names.fold(LEAST_NAME_WIDTH, usize::max);
        for Fact { name, value, tone } in &self.facts {
            page.row(name, name_width, value, *tone);
        }
        page.meters(self.meters.0, &self.meters.1);
        if !self.left_behind.is_empty() {
            page.heading(say!("fact-left-behind"));
        }
        self.left_behind.iter().for_each(|line| page.row("", 2, line, self.left_behind_tone));
        page.lines
    }
}

struct Page {
    lines: Vec<Line>,
    width: usize,
    ascii: bool,
}

impl Page {
    fn heading(&mut self, heading: &str) {
        self.lines.push(Line { text: String::new(), tone: Tone::Plain });
        self.row("", 0, heading, Tone::Heading);
    }

    /// A name with its value wrapped beside it, or run on after it where the page is narrow.
    fn row(&mut self, name: &str, name_width: usize, value: &str, tone: Tone) {
        let [name, value] = [name, value].map(|it| text::shown(it, self.ascii));
        if self.width < 3 * name_width {
            let colon = if name.is_empty() { "" } else { ": " };
            let lines = text::wrap(&format!("{name}{colon}{value}"), self.width);
            return self.lines.extend(lines.into_iter().map(|text| Line { text, tone }));
        }
        let names = [&*name].into_iter().chain(std::iter::repeat(""));
        for (name, part) in names.zip(text::wrap(&value, self.width - name_width)) {
            self.lines.push(Line { text: text::pad(name, name_width) + &part, tone });
        }
    }

    fn meters(&mut self, heading: &str, meters: &[Meter]) {
        let widest =
            |part: fn(&Meter) -> &String| meters.iter().map(|it| text::width(part(it))).max();
        let Some((names, values)) = widest(|it| &it.name).zip(widest(|it| &it.value)) else {
            return;
        };
        self.heading(heading);
        let bar_width = self.width.saturating_sub(names + values + 6).min(24);
        for Meter { name, share, value } in meters {
            let tone = if *share > 1.0 { Tone::Alarm } else { Tone::Plain };
            if bar_width < 5 {
                self.row("", 0, &format!("{name}: {}", value.trim_start()), tone);
            } else {
                let bar = text::bar(*share, bar_width, self.ascii);
                self.lines.push(Line { text: format!("  {name:names$}  {bar}  {value}"), tone });
            }
        }
    }
}
