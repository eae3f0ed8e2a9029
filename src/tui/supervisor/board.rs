//! One day's routes, followed live.

use std::path::PathBuf;

use anyhow::Context as _;
use chrono::{Datelike, NaiveDate};
use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};

use super::actions::{self, Action};
use super::fleet::FleetList;
use super::standing::Standing;
use super::{calendar, plan_day, profiles, saving, table};
use crate::depot::handout;
use crate::model::{Goal, Van};
use crate::store::{LoadingId, today};
use crate::tui::widgets::{FilePicker, Page, lines, list, padded, paragraph};
use crate::tui::{Binding, Context, Key, Message, Next, Outcome, Screen, Theme, Tone, vans};

pub fn board() -> Board {
    of_day(None)
}

/// Without a `day`, it opens on the one that the depot is at work on.
pub(super) fn of_day(day: Option<NaiveDate>) -> Board {
    let (rows, unreadable, marked, elsewhere) = Default::default();
    Board {
        day: day.unwrap_or_else(today),
        seeks_day: day.is_none(),
        rows,
        unreadable,
        marked,
        elsewhere,
    }
}

pub struct Board {
    day: NaiveDate,
    seeks_day: bool,
    /// The other days with unfinished loads, and how many.
    elsewhere: Vec<(NaiveDate, usize)>,
    rows: Vec<Standing>,
    /// The names of the day's routes that have no row, because the store cannot read them.
    unreadable: Vec<String>,
    /// The mark follows its route when the rows change places.
    marked: Option<LoadingId>,
}

pub enum Command {
    Route(Action),
    PickDayFile,
    PickVanFor(PathBuf),
    PlanDay(PathBuf, Box<Van>),
    AskExport,
    Export(PathBuf),
    Calendar(calendar::Action),
    Fleet,
    PickReturnedFile,
    TakeBack(PathBuf),
    Profiles,
    Stay,
    Back,
}

impl Board {
    fn selected(&self) -> usize {
        self.rows.iter().position(|it| Some(it.loading.id) == self.marked).unwrap_or(0)
    }

    fn refresh(&mut self, context: &Context) -> anyhow::Result<()> {
        if std::mem::take(&mut self.seeks_day) {
            self.day = context.store.working_day()?;
        }
        self.elsewhere = context.store.unfinished_days()?;
        self.elsewhere.retain(|&(day, _)| day != self.day);
        let known = self.rows.iter().map(|it| it.loading.clone()).collect_vec();
        let loadings = context.store.refreshed_day(self.day, &known)?;
        let lost = context.store.passed_over().into_iter().filter(|it| it.day == Some(self.day));
        self.unreadable = lost.map(|it| it.route).collect();
        let rows = loadings.into_iter().map(|loading| Standing::new(loading, &self.rows));
        self.rows = rows.sorted_by_cached_key(Standing::rank).collect();
        self.marked = self.rows.get(self.selected()).map(|it| it.loading.id);
        Ok(())
    }

    fn obey(&mut self, command: Command, context: &mut Context) -> Outcome {
        Ok(match command {
            Command::Route(action) => {
                // A dialog may have been open for long, so act on the route as it is now.
                let loading = context.store.loading(self.marked.context("no route is marked")?)?;
                actions::act(action, loading, context)?
            }
            Command::PickDayFile => {
                Next::open(FilePicker::new("Day file or folder", Command::PickVanFor).or_folder())
            }
            Command::PickVanFor(path) => {
                vans::menu(context, move |van| Command::PlanDay(path.clone(), van.into()))?
            }
            Command::PlanDay(path, van) => {
                Next::open(plan_day(path, *van, Goal::Deliver).over_the_board())
            }
            Command::AskExport => Next::open(saving::ask_for_folder(
                "Export the day",
                &context.store,
                Command::Export,
            )),
            Command::Export(folder) => {
                saving::day(self.day, &folder, context).map(|()| Next::Stay)?
            }
            Command::Calendar(action) => calendar::act(action, &mut self.day, context)?,
            Command::PickReturnedFile => {
                Next::open(FilePicker::new("Take back which file?", Command::TakeBack))
            }
            Command::TakeBack(path) => {
                let taken = handout::take_back(&context.store, &path)?;
                (self.day, self.marked) = (taken.loading.day, Some(taken.loading.id));
                Next::open(Page::of_text("Taken back", &(taken.report() + ".")))
            }
            Command::Fleet => Next::open(FleetList::default()),
            Command::Profiles => Next::open(profiles()),
            Command::Stay => Next::Stay,
            Command::Back => Next::Back,
        })
    }

    /// A line for each kind of route that needs a look, but has no row.
    fn reminders(&self) -> Vec<(Tone, String)> {
        let on_day = |(day, count): &(NaiveDate, _)| format!("{count} on {}", day.format("%-d %b"));
        let (lost, days) =
            (self.unreadable.join(", "), self.elsewhere.iter().rev().map(on_day).join(", "));
        let lost = (!lost.is_empty()).then(|| (Tone::Bad, format!(" ! Cannot be read: {lost}")));
        let days = (!days.is_empty()).then(|| (Tone::Warn, format!(" F8: {days} still to load")));
        lost.into_iter().chain(days).collect()
    }
}

impl Screen for Board {
    type Command = Command;

    fn title(&self) -> String {
        // Short enough for the narrowest screen to show it beside the progress.
        let date = if self.day.year() == today().year() { "%-d %b" } else { "%-d %b %Y" };
        format!("Board {}", self.day.format(date))
    }

    fn keys(&self) -> Vec<Binding<Command>> {
        let marked = self.rows.get(self.selected());
        let mut table = marked.map(|it| actions::keys(&it.loading)).unwrap_or_default();
        let export = Binding::new("Export the day as CSV", Command::AskExport);
        let of_the_day = [
            Binding::new("Plan a day", Command::PickDayFile).key(Key::F(2)).hint("plan a day"),
            export.key(Key::F(7)).hint("export").only_if(marked.is_some()),
            Binding::new("Another day", calendar::Action::Pick.into()).key(Key::F(8)).hint("days"),
            Binding::new(calendar::WAY_OF_THE_DAY, calendar::Action::AskForWay.into()),
            Binding::new("Take a route back from its file", Command::PickReturnedFile),
            Binding::new("Another delivery day for all", calendar::Action::AskToMoveAll.into())
                .only_if(marked.is_some()),
        ];
        let of_the_depot = [
            Binding::new("Van profiles", Command::Profiles).key(Key::F(9)).hint("vans"),
            Binding::new("Fleet list", Command::Fleet).key(Key::F(10)).hint("fleet"),
            Binding::new(
                "Night work: when tomorrow begins",
                calendar::Action::AskForEvening.into(),
            ),
        ];
        table.extend(of_the_day.map(|binding| binding.under("The whole day")));
        table.extend(of_the_depot.map(|binding| binding.under("The depot")));
        table.push(Binding::new("Back", Command::Back));
        table.extend(Binding::motions());
        table
    }

    fn update(&mut self, message: Message<Command>, context: &mut Context) -> Outcome {
        match message {
            Message::Refresh => self.refresh(context)?,
            Message::Key(key) => {
                let index = list::moved(self.selected(), self.rows.len(), key);
                self.marked = self.rows.get(index).map(|it| it.loading.id);
            }
            Message::Command(command) => {
                let next = self.obey(command, context)?;
                // This terminal's own writes send no refresh.
                return self.refresh(context).map(|()| next);
            }
        }
        Ok(Next::Stay)
    }

    fn view(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let reminders = self.reminders();
        let height = Constraint::Length(reminders.len() as u16);
        let [top, area] = area.layout(&Layout::vertical([height, Constraint::Fill(1)]));
        lines(reminders.into_iter().map(|(tone, text)| theme.span(tone, text).into()), top, buffer);
        if !self.rows.is_empty() {
            return table::view(&self.rows, self.selected(), area, buffer, theme);
        }
        let advice = "\nNo route is planned for this day yet.\n\nF2 plans a day file or a folder \
                      of routes. F8 shows another day.";
        lines(
            paragraph(advice, Tone::Plain, padded(area).width.into(), theme),
            padded(area),
            buffer,
        );
    }

    fn progress(&self) -> Option<(usize, usize)> {
        let counts = self.rows.iter().map(|it| (it.loading.ticks.len(), it.loading.step_count()));
        counts.reduce(|sum, route| (sum.0 + route.0, sum.1 + route.1))
    }
}
