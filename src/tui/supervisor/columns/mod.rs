//! Shows how a file is read, lets the user change that, and remembers it for files with its header.

mod form;
mod preview;
mod review;

use std::path::{Path, PathBuf};

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::draw::text::capitalised;
use crate::files::FileError;
use crate::files::route::{self, ReadOptions};
use crate::files::table::Choices;
use crate::language::say;
use crate::tui::widgets::Page;
use crate::tui::{Binding, Context, Key, Message, Next, Outcome, Screen, Theme};
use form::Form;

/// A dialog that answers once the user has accepted how the file is read.
pub struct Matcher<Answer> {
    path: PathBuf,
    /// The last under which the file could be read. Others are never remembered, as they may be
    /// why it is refused.
    choices: Choices,
    stage: Stage,
    answer: Option<Answer>,
}

enum Stage {
    Review(Page),
    Change(Box<Form>),
}

pub enum Command {
    Accept,
    Change,
    Read,
    Cancel,
}

/// `refusal` is why the file could not be read as it is, if that is known already.
pub fn matcher<Answer: 'static>(
    path: &Path,
    refusal: Option<&FileError>,
    answer: Answer,
) -> anyhow::Result<Matcher<Answer>> {
    let choices = Choices::default();
    let stage = match refusal.cloned().map_or_else(|| review(path, &choices), Err) {
        Ok(review) => review,
        Err(refusal) => {
            let mut form = Form::new(route::preview(path, &choices)?);
            form.explain(&refusal);
            Stage::Change(form.into())
        }
    };
    Ok(Matcher { path: path.to_owned(), choices, stage, answer: Some(answer) })
}

fn review(path: &Path, choices: &Choices) -> Result<Stage, FileError> {
    let route = route::read(path, &ReadOptions { choices: choices.clone() })?;
    Ok(Stage::Review(review::page(&route)))
}

/// The rarer fields go by their names in the clean form.
fn label(key: &str) -> String {
    let name = match key {
        "id" => say!("column-id"),
        "stop" => say!("column-stop"),
        "length" => say!("column-length"),
        "width" => say!("column-width"),
        "height" => say!("column-height"),
        "size" => say!("column-size"),
        "weight" => say!("column-weight"),
        "quantity" => say!("column-quantity"),
        "vertical" => say!("column-vertical"),
        "activity" => say!("column-activity"),
        "arrival" => say!("column-arrival"),
        "route" => say!("column-route"),
        "address" => say!("column-address"),
        "city" => say!("column-city"),
        "area" => say!("column-area"),
        "note" => say!("column-note"),
        _ => return capitalised(&key.replace('_', " ")),
    };
    name.to_owned()
}

impl<Answer> Matcher<Answer> {
    fn read_as_chosen(&mut self, context: &mut Context) {
        let Stage::Change(form) = &mut self.stage else { return };
        let Some(choices) = form.submit() else { return context.ring() };
        match review(&self.path, &choices) {
            Ok(review) => (self.stage, self.choices) = (review, choices),
            Err(refusal) => {
                form.explain(&refusal);
                context.ring();
            }
        }
    }
}

impl<Answer: 'static> Screen for Matcher<Answer> {
    type Command = Command;

    fn title(&self) -> String {
        let file = self.path.file_name().unwrap_or_default().display().to_string();
        say!("reading-title", file = file)
    }

    fn keys(&self) -> Vec<Binding<Command>> {
        let cancel = Binding::new(say!("cancel"), Command::Cancel);
        match self.stage {
            Stage::Review(_) => {
                let accept = Binding::new(say!("reading-accept"), Command::Accept).key(Key::Enter);
                let change = Binding::new(say!("reading-change"), Command::Change).function_key(3);
                let own = [
                    accept.hint(say!("hint-accept-columns")),
                    change.sign('*').hint(say!("hint-change-columns")),
                    cancel,
                ];
                own.into_iter().chain(Binding::paging()).collect()
            }
            Stage::Change(_) => vec![
                Binding::new("Done: read the file", Command::Read).key(Key::F(2)).hint("done"),
                Binding::explained("Left/Right", "Another column; so does its number")
                    .hint("column"),
                Binding::explained("Up/Down", "Another field; so do Enter and Tab").hint("field"),
                cancel,
            ],
        }
    }

    fn update(&mut self, message: Message<Command>, context: &mut Context) -> Outcome {
        match (message, &mut self.stage) {
            (Message::Command(Command::Accept), _) => {
                route::remember(&self.path, &self.choices)?;
                return Ok(self.answer.take().map_or(Next::Back, Next::answer));
            }
            (Message::Command(Command::Change), _) => {
                let form = Form::new(route::preview(&self.path, &self.choices)?);
                self.stage = Stage::Change(form.into());
            }
            (Message::Command(Command::Read), _) => self.read_as_chosen(context),
            (Message::Command(Command::Cancel), _) => return Ok(Next::Back),
            (Message::Key(key), Stage::Review(page)) => page.scroll(key, context),
            (Message::Key(key), Stage::Change(form)) => form.press(key),
            (Message::Refresh, _) => {}
        }
        Ok(Next::Stay)
    }

    fn view(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        match &self.stage {
            Stage::Review(page) => page.view(area, buffer, theme),
            Stage::Change(form) => form.view(area, buffer, theme),
        }
    }

    fn takes_text(&self) -> bool {
        matches!(self.stage, Stage::Change(_))
    }
}
