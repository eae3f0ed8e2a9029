//! What to know before loading, and a load's totals by product.

use std::collections::BTreeSet;

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::change::{Request, split_name};
use super::commands::Command;
use super::key_table::clearing;
use crate::check;
use crate::depot::{Checklist, change, containers, way};
use crate::draw::Angle;
use crate::draw::view::{self, Status};
use crate::draw::{Drawing, blocks, summary, text};
use crate::files::table::warning_in;
use crate::language::{decimal, say};
use crate::model::{By, Goal, Plan};
use crate::tui::widgets::{Page, banner, paragraph, picture, type_into, typed_line};
use crate::tui::{Binding, Context, Key, Message, Next, Outcome, Screen, Theme, Tone};

/// A dialog that answers with a command of the loading screen.
pub struct Summary {
    route: String,
    /// The name and the hint for splitting, if that would help.
    split: Option<[&'static str; 2]>,
    /// The way of loading that is not in use, if there is a choice.
    other_way: Option<By>,
    page: Page,
    /// A scan starts the loading.
    typed: String,
}

impl Summary {
    pub fn new(checklist: &Checklist) -> Self {
        let (loading, plan, drawing) = (checklist.loading(), checklist.plan(), checklist.drawing());
        let [alarms, mut rest] = summary::Summary::new(plan, &check::check(plan)).by_urgency();
        let heading = format!("{}: {}", summary::van_names(plan), rest.facts.remove(0).value);
        rest.facts.retain(|fact| fact.value != "0");
        let notes =
            loading.notes.iter().map(|note| (warning_in(note).is_some(), text::capitalised(note)));
        let (warnings, notes): (Vec<_>, Vec<_>) = notes.partition(|(is_warning, _)| *is_warning);
        let (may_split, ways) = (change::may_split(plan), ways(plan));
        let offer = may_split.then(|| match containers::what_it_takes(plan) {
            Some(takes) => say!("summary-offer-containers", takes = takes),
            None => say!("summary-offer-split").into(),
        });
        let aboard: BTreeSet<_> = loading.aboard().into_iter().map(|at| at.step).collect();
        let page = Page::new("", move |width, theme| {
            let wrapped = |text: &str, tone| paragraph(text, tone, width, theme);
            let mut attention =
                warnings.iter().flat_map(|(_, warning)| wrapped(warning, Tone::Warn)).collect_vec();
            attention.extend(styled(alarms.lines(width, theme.ascii), theme));
            attention.extend(offer.iter().flat_map(|offer| wrapped(offer, Tone::Warn)));
            if attention.is_empty() {
                attention = wrapped(say!("summary-all-well"), Tone::Good);
            }
            let status =
                |step| if aboard.contains(&step) { Status::Loaded } else { Status::ToCome };
            let mut facts = styled(rest.lines(width, theme.ascii), theme).collect_vec();
            facts.extend(notes.iter().flat_map(|(_, note)| wrapped(note, Tone::Quiet)));
            let sections = [
                [wrapped(&heading, Tone::Strong), attention].concat(),
                ways.iter().flat_map(|(tone, way)| wrapped(way, *tone)).collect(),
                map(&drawing, status, width, theme),
                facts,
            ];
            let sections = sections.into_iter().filter(|section| !section.is_empty());
            Itertools::intersperse(sections, vec![Line::default()]).concat()
        });
        let hint = if plan.van.is_container() { say!("hint-plan-all") } else { say!("hint-split") };
        let split = may_split.then(|| [split_name(plan), hint]);
        let other_way =
            way::has_choice(plan).then(|| if plan.by() == By::Zone { By::Place } else { By::Zone });
        Self { route: loading.route.clone(), split, other_way, page, typed: String::new() }
    }
}

/// Both ways in plain words, with a mark on the one in use and a word for the one that suits.
fn ways(plan: &Plan) -> Vec<(Tone, String)> {
    let suits = way::that_suits(plan.goods(), &plan.van, Goal::Deliver);
    let line = |(by, about): (By, &str)| {
        let (tone, mark) = if by == plan.by() { (Tone::Accent, 'x') } else { (Tone::Plain, ' ') };
        let advice = if by == suits { format!(" {}", say!("way-suits")) } else { String::new() };
        (tone, format!("({mark}) {}{advice}: {about}", way::name(by)))
    };
    let both = [(By::Zone, say!("way-zone-about")), (By::Place, say!("way-place-about"))];
    both.into_iter().filter(|_| way::has_choice(plan)).map(line).collect()
}

/// The zones of a van, with their stops and how full they will be.
fn map(
    drawing: &Drawing,
    status: impl Fn(usize) -> Status,
    width: usize,
    theme: &Theme,
) -> Vec<Line<'static>> {
    let [_] = drawing.plan().loads[..] else { return Vec::new() };
    let charts = drawing.views(0).iter().filter(|view| view.angle == Angle::Chart);
    let drawn =
        charts.map(|view| view::render(drawing, view, width, usize::MAX, theme.ascii, &status));
    drawn.flat_map(|chart| picture(&chart, theme)).collect()
}

fn styled(lines: Vec<summary::Line>, theme: &Theme) -> impl Iterator<Item = Line<'static>> {
    lines.into_iter().map(|line| {
        let tone = match line.tone {
            summary::Tone::Heading => Tone::Strong,
            summary::Tone::Plain => Tone::Plain,
            summary::Tone::Alarm => Tone::Warn,
        };
        theme.span(tone, line.text).into()
    })
}

impl Screen for Summary {
    type Command = Command;

    fn title(&self) -> String {
        format!("{}, {}", say!("command-summary"), self.route)
    }

    fn keys(&self) -> Vec<Binding<Command>> {
        if !self.typed.is_empty() {
            let load = Binding::of_key(Key::Enter, say!("summary-load-this")).hint(say!("hint-go"));
            return vec![load, clearing(Command::Nothing)];
        }
        let start = Binding::new(say!("summary-start"), Command::Nothing).key(Key::Enter);
        let mut table = vec![
            start.hint(say!("hint-load")),
            Binding::new(say!("command-change"), Request::AskAboutPlan.into()).function_key(5),
            Binding::new(say!("command-packing-list"), Command::PackingList).function_key(6),
            Binding::new(say!("command-leave"), Command::Leave),
        ];
        table.extend(self.other_way.map(|by| {
            let hint = if by == By::Zone { say!("hint-by-zone") } else { say!("hint-by-place") };
            Binding::new(way::name(by), Command::LoadBy(by)).key(Key::Tab).sign('.').hint(hint)
        }));
        if let Some([name, hint]) = self.split {
            let split = Request::AskForSplit.into();
            table.push(Binding::new(name, split).function_key(4).sign('*').hint(hint));
        }
        table.extend(Binding::paging());
        table.push(Binding::explained("0-9", say!("summary-scan")));
        table
    }

    fn update(&mut self, message: Message<Command>, context: &mut Context) -> Outcome {
        match message {
            Message::Command(command) => return Ok(Next::answer(command)),
            Message::Key(Key::Char(letter)) if letter != ' ' || !self.typed.is_empty() => {
                type_into(&mut self.typed, letter);
            }
            Message::Key(Key::Backspace) => drop(self.typed.pop()),
            Message::Key(Key::Enter | Key::Tab) if !self.typed.is_empty() => {
                return Ok(Next::answer(Command::Scan(std::mem::take(&mut self.typed))));
            }
            Message::Key(key) => self.page.scroll(key, context),
            Message::Refresh => {}
        }
        Ok(Next::Stay)
    }

    fn view(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        self.page.view(area, buffer, theme);
        if let Some(last) = area.rows().next_back().filter(|_| !self.typed.is_empty()) {
            let line = typed_line(&self.typed, usize::from(area.width).saturating_sub(1));
            banner(&[line], theme.style(Tone::Strong), last, buffer);
        }
    }

    fn takes_text(&self) -> bool {
        true
    }
}

/// One load's limits and its totals by product.
pub fn packing_list(drawing: &Drawing, load: usize) -> Page {
    let plan: &Plan = drawing.plan();
    let Some(steps) = plan.loads.get(load) else {
        return Page::of_text(say!("command-packing-list"), say!("packing-list-empty"));
    };
    let (items, limits) = (blocks::packing_list(plan, load), summary::limits(plan, steps));
    let securing = summary::securing::of(plan, load);
    Page::new(
        format!("{}, {}", say!("command-packing-list"), drawing.load_name(load)),
        move |width, theme| {
            let widest = items.iter().map(|item| text::width(&item.label)).max().unwrap_or(0);
            let limits =
                limits.iter().map(|it| (Tone::Strong, format!("{}: {}", it.name, it.value)));
            let items = items.iter().map(|item| {
                let (count, label, weight) = (item.count, &item.label, decimal(item.weight));
                let line = match width < 60 {
                    true => format!("{count} x {label}, {weight}"),
                    false => format!(
                        "{count:5} x {}  {weight:>9}  {}",
                        text::pad(label, widest),
                        item.measures
                    ),
                };
                (Tone::Plain, line)
            });
            let securing =
                securing.iter().map(|fact| (Tone::Plain, format!("{}: {}", fact.name, fact.value)));
            limits
                .chain(securing)
                .chain(items)
                .flat_map(|(tone, line)| paragraph(&line, tone, width, theme))
                .collect()
        },
    )
}
