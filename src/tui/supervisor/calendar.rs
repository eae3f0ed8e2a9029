//! Choosing a delivery day.

use chrono::{Days, NaiveDate};
use itertools::Itertools;

use super::board::Command;
use crate::depot::change::Offer;
use crate::depot::way;
use crate::draw::text::count;
use crate::model::By;
use crate::store::Loading;
use crate::store::{Store, StoreError, today};
use crate::tui::widgets::Job;
use crate::tui::widgets::{Field, Form, Menu};
use crate::tui::{Context, Next, Outcome};

const DATE: &str = "%a %-d %b %Y";
/// Enough to plan across any run of holidays.
const DAYS_AHEAD: u64 = 14;

pub const WAY_OF_THE_DAY: &str = "By zone or exact places";

/// What the board can do with days.
pub enum Action {
    Pick,
    Show(NaiveDate),
    AskToMoveAll,
    /// Gives every open route of the day shown this delivery day.
    MoveAll(NaiveDate),
    AskForWay,
    SetWay(Option<By>),
    /// Lets the routes of the day go on in this way.
    GoOnBy(By, Vec<Offer>),
    AskForEvening,
    SetEvening(Option<u32>),
}

impl From<Action> for Command {
    fn from(action: Action) -> Self {
        Self::Calendar(action)
    }
}

pub fn act(action: Action, shown: &mut NaiveDate, context: &mut Context) -> Outcome {
    let store = &context.store;
    match action {
        Action::Pick => return Ok(Next::open(ask_for_board(store)?)),
        Action::Show(day) => *shown = day,
        Action::AskToMoveAll => {
            return Ok(Next::open(ask_for_day(*shown, |day| Command::from(Action::MoveAll(day)))));
        }
        Action::MoveAll(day) => {
            let moved = store.atomically(|| -> Result<_, StoreError> {
                let mut routes = store.loadings_on(*shown)?;
                routes.retain(|route| route.closed_at.or(route.handed_out_at).is_none());
                routes.iter_mut().try_for_each(|route| store.set_day(route, day))?;
                Ok(routes.len())
            })?;
            context.say(format!("{} now for {}", count(moved, "route"), named(day)));
            *shown = day;
        }
        Action::AskForWay => {
            let answer = |by| Command::from(Action::SetWay(by));
            return Ok(Next::open(ask_for_way(way::of_day(store, *shown)?, answer)));
        }
        Action::SetWay(by) => {
            way::set_for_day(store, *shown, by)?;
            if let Some(by) = by {
                return Ok(Next::open(planning_by(by, store.loadings_on(*shown)?)));
            }
        }
        Action::GoOnBy(by, offers) => {
            // A route that was ticked in the meantime stays as it is, as any begun one does.
            let changed =
                offers.iter().filter(|offer| offer.accept(store, way::name(by)).is_ok()).count();
            context.say(format!("{}: {} planned again", way::name(by), count(changed, "route")));
        }
        Action::AskForEvening => return Ok(Next::open(ask_for_evening(store.evening()?))),
        Action::SetEvening(hour) => {
            store.set_evening(hour)?;
            context.say(format!("New loads are now for {}", named(store.usual_day()?)));
        }
    }
    Ok(Next::Stay)
}

/// `Fri 25 Dec 2026, tomorrow`.
pub fn named(day: NaiveDate) -> String {
    label(day).replace('\t', ", ")
}

fn label(day: NaiveDate) -> String {
    let near = match (day - today()).num_days() {
        -1 => "\tyesterday",
        0 => "\ttoday",
        1 => "\ttomorrow",
        _ => "",
    };
    format!("{}{near}", day.format(DATE))
}

/// Today and the days to come, with `now` marked.
pub fn ask_for_day<Answer>(now: NaiveDate, answer: impl Fn(NaiveDate) -> Answer) -> Menu<Answer> {
    let days = (0..=DAYS_AHEAD).map(|ahead| today() + Days::new(ahead)).collect_vec();
    let selected = days.iter().position(|&day| day == now).unwrap_or(0);
    Menu::new("Which delivery day?", days.into_iter().map(|day| (label(day), answer(day))))
        .selected(selected)
}

pub fn ask_for_way<Answer>(now: Option<By>, answer: impl Fn(Option<By>) -> Answer) -> Menu<Answer> {
    let ways = [
        ("As suits each route\tby zone without sizes or racks", None),
        ("By zone\tneeds no sizes", Some(By::Zone)),
        ("Exact places\tneeds each parcel's size", Some(By::Place)),
    ];
    let selected = ways.iter().position(|&(_, by)| by == now).unwrap_or(0);
    Menu::new(WAY_OF_THE_DAY, ways.map(|(label, by)| (label, answer(by))))
        .preface("For this day's routes, but for those that have parcels aboard.")
        .selected(selected)
}

fn planning_by(by: By, mut routes: Vec<Loading>) -> Job<Command> {
    routes.retain(|route| route.ticks.is_empty() && way::has_choice(&route.plan));
    Job::start_many(
        format!("Planning {}", count(routes.len(), "route")),
        routes.len(),
        move |watches| {
            let offers =
                routes.iter().zip(watches).map(|(route, watch)| way::offer(route, by, watch));
            Ok(Action::GoOnBy(by, offers.flatten_ok().try_collect()?).into())
        },
    )
}

/// Today, and every day that has loads.
fn ask_for_board(store: &Store) -> anyhow::Result<Menu<Command>> {
    let unfinished = store.unfinished_days()?;
    let choices = [today()].into_iter().chain(store.days()?).unique().map(|day| {
        let open = unfinished.iter().find(|it| it.0 == day);
        let open = open.map(|(_, count)| format!("{count} to load")).unwrap_or_default();
        (format!("{}\t{open}", named(day)), Action::Show(day).into())
    });
    Ok(Menu::new("Which day?", choices))
}

/// From which hour a route that is opened with no day chosen is for tomorrow.
fn ask_for_evening(now: Option<u32>) -> Form<Command> {
    let answer = |hour| Action::SetEvening(hour).into();
    let fields = vec![Field::text("From hour", now.map(|it| it.to_string()).unwrap_or_default())];
    Form::new("Night work", fields, move |fields| match fields[0].value.trim() {
        "" => Ok(answer(None)),
        hour => match hour.trim_end_matches(":00").parse() {
            Ok(hour @ 0..24) => Ok(answer(Some(hour))),
            _ => Err((0, "write an hour from 0 to 23".into())),
        },
    })
    .advice("From this hour until midnight, a new load is for tomorrow unless another day is chosen. Empty: never.")
}
