//! Shares the driver's screen between the card, the van's map and the round.

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::Driver;
use crate::draw::round::{self, Source};
use crate::draw::view::Status;
use crate::draw::{Drawing, View, text};
use crate::language::say;
use crate::model::StepRef;
use crate::tui::chrome::is_small;
use crate::tui::loading::panes::{card_on_top, list_and_picture, section, titled};
use crate::tui::loading::views;
use crate::tui::widgets::list;
use crate::tui::{Theme, Tone};

impl Driver {
    /// A handheld has room for one thing, so there Tab goes from the card to the pictures and the list.
    pub(super) fn lay_out(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let collecting = self.collection();
        let pictures = self.pictures(collecting.as_ref());
        if is_small(area) {
            let turn =
                if self.typed.is_empty() { self.views_turned % (pictures.len() + 2) } else { 0 };
            return match turn.checked_sub(1).map(|index| pictures.get(index)) {
                None => self.stops(card_on_top(&self.card(), area, buffer, theme), buffer, theme),
                Some(Some(picture)) => self.picture(picture, area, buffer, theme),
                Some(None) => self.stops(area, buffer, theme),
            };
        }
        let [list, beside] = list_and_picture(card_on_top(&self.card(), area, buffer, theme));
        self.stops(list, buffer, theme);
        if let Some(picture) = pictures.iter().cycle().nth(self.views_turned) {
            self.picture(picture, beside, buffer, theme);
        }
    }

    fn stops(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let area = section(say!("driver-round"), area, buffer, theme);
        let digits = self.calls.last().map_or(1, |call| call.stop.to_string().len());
        let row = |index: usize| {
            let call = &self.calls[index];
            let (tone, mark) =
                if self.is_done(call) { (Tone::Quiet, "[x]") } else { (Tone::Plain, "[ ]") };
            let stop = if self.sheet.drawing.has_stops() {
                format!(" {:>digits$}", call.stop)
            } else {
                String::new()
            };
            let zones = call.takes.iter().map(|take| self.zone_of(take)).unique().join(" ");
            let first = &call.takes[0].parcel;
            let name =
                text::safe(if first.address.is_empty() { &first.id } else { &first.address });
            Line::from(vec![
                theme.span(tone, format!("{mark}{stop} {zones:3} ")),
                theme.span(Tone::Quiet, name),
            ])
        };
        list::view(Some(self.selected), self.calls.len(), row, area, buffer, theme);
    }

    /// The van's map, and then the shelf or layer of each of this stop's parcels.
    fn pictures<'a>(&'a self, collecting: Option<&'a (Drawing, StepRef)>) -> Vec<Shown<'a>> {
        let drawing = &self.sheet.drawing;
        let steps = self.takes().iter().filter_map(|take| take.source.step()).collect_vec();
        let load = steps.first().map_or(0, |at| at.load);
        let own = steps.iter().filter(|at| at.load == load).map(|at| at.step).collect_vec();
        let indices =
            [0].into_iter().chain(own.iter().map(|&step| drawing.view_of(StepRef { load, step })));
        let of_deliveries =
            indices.unique().filter(|_| load < drawing.plan().loads.len()).map(|index| {
                let mut view = drawing.views(load)[index].clone();
                view.steps
                    .retain(|&step| own.contains(&step) || self.is_there(StepRef { load, step }));
                Shown { drawing, view, current: own.clone(), is_of_now: true }
            });
        let of_collection = collecting.map(|(then, at)| {
            let view = then.views(at.load)[then.view_of(*at)].clone();
            Shown { drawing: then, view, current: vec![at.step], is_of_now: false }
        });
        match steps.is_empty() {
            true => of_collection.into_iter().chain(of_deliveries).collect(),
            false => of_deliveries.chain(of_collection).collect(),
        }
    }

    fn picture(&self, shown: &Shown, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let Shown { drawing, view, current, is_of_now } = shown;
        let status = |step| match !is_of_now || self.is_there(StepRef { load: view.load, step }) {
            _ if current.contains(&step) => Status::Current,
            true => Status::Loaded,
            false => Status::ToCome,
        };
        views::draw(drawing, view, status, titled(view, area, buffer, theme), buffer, theme);
    }

    fn collection(&self) -> Option<(Drawing, StepRef)> {
        self.takes().iter().find_map(|take| match take.source {
            Source::Collection(index) => round::at_collection(self.checklist.plan(), index),
            _ => None,
        })
    }
}

struct Shown<'a> {
    drawing: &'a Drawing,
    view: View,
    current: Vec<usize>,
    /// It is of the van as it is, and not as it will be when a collection goes in.
    is_of_now: bool,
}
