//! Edits one van profile beside a drawing that follows each key.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::widgets::Widget;

use super::van_draft::{Draft, Slot};
use super::{footnote, profiles};
use crate::draw::Drawing;
use crate::draw::view::{self, Picture, Status};
use crate::files::file_name;
use crate::files::profile;
use crate::model::{Goal, Load, Plan, Van};
use crate::tui::widgets::{Fields, lines, padded, paragraph, picture};
use crate::tui::{Binding, Context, Key, Message, Next, Outcome, Screen, Theme, Tone};

/// The narrowest screen with room for the drawing beside the fields.
const SIDE_BY_SIDE: u16 = 70;
const FIELDS_WIDTH: u16 = 44;

pub struct VanForm {
    /// The profile that saving replaces. A new one is named after the van.
    saved_as: Option<String>,
    draft: Draft,
    fields: Fields,
    /// What each field stands for.
    slots: Vec<Slot>,
    /// The last van that had no error.
    drawing: Drawing,
    only_drawing: bool,
    has_just_edited: bool,
}

pub enum Command {
    Save,
    Flip,
    Leave,
}

impl VanForm {
    pub fn new(saved_as: Option<String>, van: Van) -> Self {
        let (draft, fields, slots) = (Draft::of(&van), Fields::default(), Vec::new());
        let drawing = empty(van);
        let mut form = Self {
            saved_as,
            draft,
            fields,
            slots,
            drawing,
            only_drawing: false,
            has_just_edited: false,
        };
        form.read();
        form
    }

    fn read(&mut self) {
        let (rows, van) = self.draft.read();
        (self.slots, self.fields.fields) = rows.into_iter().unzip();
        self.fields.focus = self.fields.focus.min(self.slots.len() - 1);
        if let Some(van) = van {
            self.drawing = empty(van);
        }
    }

    fn press(&mut self, key: Key) {
        let edited = self.fields.focus;
        self.fields.press(key);
        self.has_just_edited = self.fields.focus == edited;
        self.draft.set(&self.slots[edited].key, &self.fields.fields[edited].value);
        self.read();
    }

    fn first_error(&self) -> Option<usize> {
        self.fields.fields.iter().position(|field| field.error.is_some())
    }

    /// Help for the focused field, or the error that editing it has caused out of sight.
    fn advice(&self) -> (Tone, String) {
        let Fields { fields, focus, .. } = &self.fields;
        let elsewhere = self.first_error().filter(|index| index != focus && self.has_just_edited);
        match elsewhere.and_then(|index| Some((&self.slots[index], fields[index].error.as_ref()?)))
        {
            Some((slot, error)) => {
                (Tone::Bad, format!("! {}: {error}", slot.key.replace('.', " ")))
            }
            None => (Tone::Accent, self.slots[*focus].help.into()),
        }
    }

    fn save(&mut self, context: &mut Context) -> Outcome {
        let van = &self.drawing.plan().van;
        let name = self.saved_as.clone().unwrap_or_else(|| file_name(&van.name));
        let is_taken = || profile::list().iter().any(|it| it.name.eq_ignore_ascii_case(&name));
        if self.saved_as.is_none() && is_taken() {
            let error = format!("{name} exists already; choose another name");
            self.fields.fields[0].error.get_or_insert(error);
        }
        if let Some(index) = self.first_error() {
            self.fields.focus_on(index);
            self.only_drawing = false;
            context.ring();
            return Ok(Next::Stay);
        }
        profile::save(&name, van)?;
        Ok(Next::answer(profiles::Command::Saved(name)))
    }

    fn draw(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let drawing = &self.drawing;
        let above = |width, height| {
            view::from_above(drawing, &drawing.views(0)[0], width, height, theme.ascii, |_| {
                Status::Loaded
            })
        };
        let behind =
            |width, height| view::from_the_rear(&drawing.plan().van, width, height, theme.ascii);
        let stale = if self.first_error().is_some() { ", before the error" } else { "" };
        let mut pane = |title: &str, area: Rect, render: &dyn Fn(usize, usize) -> Picture| {
            let frame = theme.frame(&format!("{title}{stale}"));
            let inside = frame.inner(area);
            frame.render(area, buffer);
            lines(
                picture(&render(inside.width.into(), inside.height.into()), theme),
                inside,
                buffer,
            );
        };
        if area.height < 16 {
            return pane("From above", area, &above);
        }
        let [top, bottom] =
            area.layout(&Layout::vertical([Constraint::Fill(6), Constraint::Fill(5)]));
        pane("From above", top, &above);
        pane("From the rear", bottom, &behind);
    }
}

fn empty(van: Van) -> Drawing {
    let (other_vans, parcels, pickups, products, left_behind) = Default::default();
    let loads = vec![Load::default()];
    Drawing::new(Plan {
        goal: Goal::Deliver,
        van,
        other_vans,
        parcels,
        pickups,
        products,
        loads,
        left_behind,
        zoning: None,
    })
}

impl Screen for VanForm {
    type Command = Command;

    fn title(&self) -> String {
        let errors = self.fields.fields.iter().filter(|field| field.error.is_some()).count();
        let errors = if errors > 0 { format!("! {errors} to correct: ") } else { String::new() };
        format!("{errors}{}", self.saved_as.as_deref().unwrap_or("A new profile"))
    }

    fn keys(&self) -> Vec<Binding<Command>> {
        let table = [
            Binding::new("Save", Command::Save).key(Key::F(2)).hint("save"),
            Binding::new("Drawing or fields", Command::Flip).key(Key::F(3)).hint("drawing"),
            Binding::new("Leave without saving", Command::Leave),
        ];
        table.into_iter().chain(Fields::keys()).collect()
    }

    fn update(&mut self, message: Message<Command>, context: &mut Context) -> Outcome {
        match message {
            Message::Command(Command::Save) => return self.save(context),
            Message::Command(Command::Leave) => return Ok(Next::Back),
            Message::Command(Command::Flip) => self.only_drawing = !self.only_drawing,
            Message::Key(_) if self.only_drawing => self.only_drawing = false,
            Message::Key(key) => self.press(key),
            Message::Refresh => {}
        }
        Ok(Next::Stay)
    }

    fn view(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        if self.only_drawing {
            return self.draw(area, buffer, theme);
        }
        let help_rows = if area.width < SIDE_BY_SIDE { 3 } else { 2 };
        let [area, bottom] =
            area.layout(&Layout::vertical([Constraint::Fill(1), Constraint::Length(help_rows)]));
        let ((tone, advice), bottom) = (self.advice(), padded(bottom));
        footnote(paragraph(&advice, tone, bottom.width.into(), theme), bottom, buffer);
        if area.width < SIDE_BY_SIDE {
            self.fields.view(area, buffer, theme);
        } else {
            let columns =
                Layout::horizontal([Constraint::Length(FIELDS_WIDTH), Constraint::Fill(1)]);
            let [left, right] = area.layout(&columns);
            self.fields.view(left, buffer, theme);
            self.draw(right, buffer, theme);
        }
    }

    fn takes_text(&self) -> bool {
        true
    }
}
