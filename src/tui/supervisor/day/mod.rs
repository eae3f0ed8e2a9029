//! From a day file or a folder of routes to the board: read, give each route a van, plan all.

mod view;

use std::path::PathBuf;

use chrono::NaiveDate;
use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::rounds::{self, Planned, Refused, Round};
use super::{board, calendar, columns};
use crate::depot::opening;
use crate::depot::way;
use crate::draw::text::count;
use crate::model::By;
use crate::model::{Goal, Van, Vehicle};
use crate::tui::vehicles::{self, Turn};
use crate::tui::widgets::{Job, Page, list};
use crate::tui::{Binding, Context, Key, Message, Next, Outcome, Screen, Theme};

/// Every route starts out in `van`, unless it has a vehicle of the fleet or is on the board already.
pub fn plan_day(path: PathBuf, van: Van, goal: Goal) -> DayPlanner {
    let (day, rounds, refused, selected, has_board) = Default::default();
    DayPlanner { path, van, goal, day, rounds, refused, selected, stage: Stage::New, has_board }
}

pub struct DayPlanner {
    path: PathBuf,
    van: Van,
    goal: Goal,
    /// The delivery day. It is known once the routes are read.
    day: Option<NaiveDate>,
    rounds: Vec<Round>,
    /// One bad file does not hold up the others.
    refused: Vec<Refused>,
    selected: usize,
    stage: Stage,
    has_board: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    New,
    Reading,
    Read,
}

pub enum Command {
    ReadAgain,
    Read(Vec<Round>, Vec<Refused>),
    MatchColumns(PathBuf),
    Explain(String),
    PickDay,
    SetDay(NaiveDate),
    PickWay,
    SetWay(Option<By>),
    PickVan(Turn),
    Assign(Vehicle, Box<Van>),
    PlanAll,
    Planned(Vec<Planned>),
    Back,
}

impl DayPlanner {
    /// Goes back to the board that opened it, and not on to a new one.
    pub(super) fn over_the_board(self) -> Self {
        Self { has_board: true, ..self }
    }

    fn set_day(&mut self, day: NaiveDate, context: &Context) -> anyhow::Result<()> {
        self.day = Some(day);
        rounds::catch_up(&mut self.rounds, day, &context.store)
    }

    fn read(&mut self) -> Next {
        self.stage = Stage::Reading;
        let (path, van) = (self.path.clone(), self.van.clone());
        Next::open(Job::start(format!("Reading {}", path.display()), move |_| {
            let (rounds, refused) = rounds::read(&path, &van);
            Ok(Command::Read(rounds, refused))
        }))
    }

    /// Nothing is planned from a new kind of file before the user has seen how it is read.
    fn review_a_new_kind(&self) -> anyhow::Result<Option<Next>> {
        let mut new = self.rounds.iter().filter(|round| round.is_new_kind && !round.is_begun);
        let Some(path) = new.find_map(|round| round.origin.source.as_ref()) else {
            return Ok(None);
        };
        Ok(Some(Next::open(columns::matcher(path, None, Command::ReadAgain)?)))
    }

    fn plan_all(&self, wished: Option<By>) -> Job<Command> {
        let rounds = self.rounds.iter().filter(|round| !round.is_begun).cloned().collect_vec();
        let (what, goal) = (format!("Planning {}", count(rounds.len(), "route")), self.goal);
        Job::start_many(what, rounds.len(), move |watches| {
            Ok(Command::Planned(rounds::plan(rounds, goal, wished, watches)))
        })
    }

    /// A route that cannot be planned does not hold up the others.
    fn finish(&self, outcomes: Vec<Planned>, context: &mut Context) -> Outcome {
        let (plans, failures): (Vec<_>, Vec<_>) = outcomes.into_iter().partition_result();
        opening::begin_day(&context.store, &plans)?;
        let done = format!("{} planned", count(plans.len(), "route"));
        match failures.first() {
            None => context.say(done),
            Some(first) => context.warn(format!("{done}, {} not. {first:#}", failures.len())),
        }
        Ok(match self.day.filter(|_| self.has_board) {
            Some(day) => Next::answer(board::Command::from(calendar::Action::Show(day))),
            None => Next::replace(board::of_day(self.day)),
        })
    }

    fn refused_file(&self) -> Option<&Refused> {
        self.refused.get(self.selected)
    }

    fn marked_round(&self) -> Option<&Round> {
        self.rounds.get(self.selected.checked_sub(self.refused.len())?)
    }

    fn obey(&mut self, command: Command, context: &mut Context) -> Outcome {
        let round = self.selected.checked_sub(self.refused.len());
        match (command, round.and_then(|index| self.rounds.get_mut(index))) {
            (Command::ReadAgain, _) => return Ok(self.read()),
            (Command::Read(rounds, refused), _) => {
                (self.rounds, self.refused, self.selected) = (rounds, refused, 0);
                self.stage = Stage::Read;
                let likely = || rounds::likely_day(&self.rounds, &context.store);
                self.set_day(self.day.map_or_else(likely, Ok)?, context)?;
                return Ok(self.review_a_new_kind()?.unwrap_or(Next::Stay));
            }
            (Command::PickDay, _) => {
                let now = self.day.unwrap_or_default();
                return Ok(Next::open(calendar::ask_for_day(now, Command::SetDay)));
            }
            (Command::SetDay(day), _) => self.set_day(day, context)?,
            (Command::PickVan(_), Some(round)) if round.is_begun => {
                context.warn("Work on it has begun: open it from the board to change its van");
            }
            (Command::PickVan(turn), Some(_)) => {
                let done = |vehicle, van: Van| Command::Assign(vehicle, van.into());
                return vehicles::advance(turn, None, context, Command::PickVan, done);
            }
            (Command::Assign(vehicle, van), Some(round)) => {
                (round.origin.vehicle, round.van) = (vehicle, *van);
            }
            (Command::PickVan(_) | Command::Assign(..), None) => {}
            (Command::MatchColumns(path), _) => {
                let refusal = self.refused_file().map(|(_, error)| error);
                return Ok(Next::open(columns::matcher(&path, refusal, Command::ReadAgain)?));
            }
            (Command::Explain(why), _) => return Ok(Next::open(Page::of_text("Refused", &why))),
            (Command::PickWay, _) => {
                let now = way::of_day(&context.store, self.day.unwrap_or_default())?;
                return Ok(Next::open(calendar::ask_for_way(now, Command::SetWay)));
            }
            (Command::SetWay(by), _) => {
                way::set_for_day(&context.store, self.day.unwrap_or_default(), by)?
            }
            (Command::PlanAll, _) => {
                if let Some(review) = self.review_a_new_kind()? {
                    return Ok(review);
                }
                let for_the_day = way::of_day(&context.store, self.day.unwrap_or_default())?;
                return Ok(Next::open(self.plan_all(context.by.or(for_the_day))));
            }
            (Command::Planned(outcomes), _) => return self.finish(outcomes, context),
            (Command::Back, _) => return Ok(Next::Back),
        }
        Ok(Next::Stay)
    }
}

impl Screen for DayPlanner {
    type Command = Command;

    fn title(&self) -> String {
        let name = self.path.file_name().unwrap_or(self.path.as_os_str());
        format!("{} in {}", count(self.rounds.len(), "route"), name.display())
    }

    fn keys(&self) -> Vec<Binding<Command>> {
        let plan_all = Binding::new("Plan all routes", Command::PlanAll);
        let matching = |path: &PathBuf| {
            Binding::new("Match the file's columns", Command::MatchColumns(path.clone()))
        };
        let mut table = Vec::new();
        if let Some((path, error)) = self.refused_file() {
            let why = Binding::new("Why it is refused", Command::Explain(error.to_string()));
            table.push(matching(path).key(Key::Enter).hint("columns"));
            table.push(why.key(Key::F(3)).hint("why"));
            let others = plan_all.key(Key::F(2)).hint("plan the rest");
            table.extend((!self.rounds.is_empty()).then_some(others));
        } else if let Some(round) = self.marked_round() {
            let another_van = Binding::new("Another van for it", Command::PickVan(Turn::Start));
            table.push(plan_all.key(Key::Enter).hint("plan all"));
            table.push(another_van.key(Key::SPACE).hint("other van"));
            let source = round.origin.source.as_ref();
            table.extend(source.map(|path| matching(path).key(Key::F(3)).hint("columns")));
        }
        table.push(
            Binding::new("Another delivery day", Command::PickDay).key(Key::F(4)).hint("day"),
        );
        table.push(Binding::new(calendar::WAY_OF_THE_DAY, Command::PickWay));
        table.push(Binding::new("Read the files again", Command::ReadAgain).key(Key::F(5)));
        table.push(Binding::new("Back", Command::Back));
        table.extend(Binding::motions());
        table
    }

    fn update(&mut self, message: Message<Command>, context: &mut Context) -> Outcome {
        Ok(match (message, self.stage) {
            (Message::Command(command), _) => self.obey(command, context)?,
            (Message::Refresh, Stage::New) => self.read(),
            // The reading was cancelled.
            (Message::Refresh, Stage::Reading) => Next::Back,
            (Message::Refresh, Stage::Read) => Next::Stay,
            (Message::Key(key), _) => {
                let len = self.refused.len() + self.rounds.len();
                self.selected = list::moved(self.selected, len, key);
                Next::Stay
            }
        })
    }

    fn view(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        self.lay_out(area, buffer, theme);
    }
}
