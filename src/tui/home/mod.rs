//! The first screen: loads to go on with, routes to load, and the supervisor's screens.

mod choices;

use std::cmp::Reverse;
use std::path::PathBuf;

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::opening::{self, Step};
use super::settings::{self, Setting};
use super::widgets::{FilePicker, Menu, Page, last_folder};
use super::{Binding, Context, Message, Next, Outcome, Screen, Theme, loading, supervisor};
use crate::depot::handout;
use crate::draw::text::capitalised;
use crate::files::plan;
use crate::language::{Language, say};
use crate::store::{self, Loading, LoadingId};
use choices::{
    ask_to_hand_back, continuing, handing_back, is_of_a_sample, route_files, sample_choices,
};

pub struct Home {
    menu: Menu<Choice>,
    loadings: Vec<Loading>,
    /// What the command line asked for.
    first: Option<Step>,
}

pub enum Command {
    Choose(Choice),
    Open(Box<Step>),
}

#[derive(Clone, PartialEq, Eq)]
pub enum Choice {
    Continue(LoadingId),
    AskToHandBack(LoadingId),
    HandBack(LoadingId),
    File(PathBuf),
    PickFile,
    Samples,
    Board,
    Profiles,
    Set(Setting),
    Nothing,
    Quit,
}

impl Home {
    pub fn new(first: Option<Step>) -> Self {
        Self { menu: Menu::new("", Vec::<(String, _)>::new()), loadings: Vec::new(), first }
    }

    fn refresh(&mut self, context: &Context) -> anyhow::Result<()> {
        let store = &context.store;
        self.loadings = store.in_sight(&self.loadings)?;
        // What an earlier day left undone must not push this shift's vans off a small screen.
        let (today, yesterday) = (store::today(), store::today().pred_opt());
        let in_order = self.loadings.iter().sorted_by_key(|load| {
            let is_stale = Some(load.day) < yesterday;
            (
                is_stale,
                load.is_finished(),
                load.ticks.is_empty(),
                load.day != today,
                Reverse(load.day),
                load.id,
            )
        });
        let (of_samples, of_the_depot): (Vec<_>, Vec<_>) =
            in_order.partition(|load| is_of_a_sample(load));
        let lines_of = |load: &Loading| [Some(continuing(load)), handing_back(load)];
        let mut choices = of_the_depot.into_iter().flat_map(lines_of).flatten().collect_vec();
        choices.extend(route_files(&last_folder(store)?).into_iter().map(|path| {
            let name = path.file_name().unwrap_or_default().display().to_string();
            let is_plan = path.extension().is_some_and(|it| it == "json") && plan::is_plan(&path);
            let kind = if is_plan { say!("home-saved-plan") } else { say!("home-route-file") };
            (format!("{name}\t{kind}"), Choice::File(path))
        }));
        let is_trying_it_out =
            choices.is_empty() && (!of_samples.is_empty() || store.days()?.is_empty());
        if is_trying_it_out {
            choices.extend(sample_choices(&self.loadings));
        }
        let others = [
            (say!("home-other-file"), say!("home-other-file-about"), Choice::PickFile),
            (say!("home-samples"), say!("home-samples-about"), Choice::Samples),
            (say!("home-board"), say!("home-board-about"), Choice::Board),
            (say!("home-profiles"), say!("home-profiles-about"), Choice::Profiles),
            (say!("language"), Language::current().name(), Choice::Set(Setting::AskForLanguage)),
            (say!("command-quit"), "", Choice::Quit),
        ];
        let others = others.into_iter().filter(|it| !is_trying_it_out || it.2 != Choice::Samples);
        choices.extend(others.map(|(label, about, choice)| (format!("{label}\t{about}"), choice)));
        self.menu.set_choices(choices);
        self.menu.set_preface(say!("home-what-it-is"));
        Ok(())
    }
}

fn obey(choice: Choice, context: &mut Context) -> Outcome {
    Ok(match choice {
        Choice::Continue(id) => loading::open(context.store.loading(id)?),
        Choice::AskToHandBack(id) => Next::open(ask_to_hand_back(&context.store.loading(id)?)),
        Choice::HandBack(id) => {
            let file = handout::hand_back(&context.store, id, None)?.display().to_string();
            Next::open(Page::of_text(
                capitalised(say!("home-handed-back")),
                &say!("home-bring-file", file = file),
            ))
        }
        Choice::File(path) => opening::advance(Step::File(path), context)?,
        Choice::PickFile => {
            let answer = |path| Command::Choose(Choice::File(path));
            Next::open(FilePicker::new(say!("opening-which-route"), answer))
        }
        Choice::Samples => {
            let samples = sample_choices(&context.store.in_sight(&[])?).into_iter();
            let samples = samples.map(|(label, choice)| (label, Command::Choose(choice)));
            Next::open(Menu::new(say!("home-which-sample"), samples))
        }
        Choice::Board => Next::open(supervisor::board()),
        Choice::Profiles => Next::open(supervisor::profiles()),
        Choice::Set(setting) => {
            settings::change(setting, context, |setting| Command::Choose(Choice::Set(setting)))?
        }
        Choice::Nothing => Next::Stay,
        Choice::Quit => Next::Quit,
    })
}

impl Screen for Home {
    type Command = Command;

    fn title(&self) -> String {
        say!("home-title").into()
    }

    fn keys(&self) -> Vec<Binding<Command>> {
        let choices = [
            Binding::new(say!("home-other-file"), Choice::PickFile).function_key(2),
            Binding::new(say!("home-board"), Choice::Board).function_key(3),
            Binding::new(say!("home-profiles"), Choice::Profiles).function_key(4),
        ];
        let choices =
            choices.into_iter().chain(settings::bindings().map(|binding| binding.map(Choice::Set)));
        let choices = choices.chain([Binding::new(say!("command-quit"), Choice::Quit)]);
        let commands = choices.map(|binding| binding.map(Command::Choose));
        Menu::<()>::key_table().into_iter().chain(commands).collect()
    }

    fn update(&mut self, message: Message<Command>, context: &mut Context) -> Outcome {
        match message {
            Message::Command(Command::Choose(choice)) => obey(choice, context),
            Message::Command(Command::Open(step)) => opening::advance(*step, context),
            Message::Key(key) => match self.menu.press(key, context) {
                Some(index) => obey(self.menu.answer(index).clone(), context),
                None => Ok(Next::Stay),
            },
            Message::Refresh => {
                self.refresh(context)?;
                self.first.take().map_or(Ok(Next::Stay), |step| opening::advance(step, context))
            }
        }
    }

    fn view(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        self.menu.view(area, buffer, theme);
    }

    fn takes_text(&self) -> bool {
        true
    }
}
