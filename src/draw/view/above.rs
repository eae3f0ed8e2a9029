//! Top views, to scale. The cab is at the left, so the van's right wall is at the top.

use itertools::Itertools;

use super::canvas::{self, Canvas};
use super::scale::Scale;
use super::{Picture, Status, frame, marks};
use crate::draw::{Drawing, View};

/// Where its boxes would be too small to read, it shows only the stretch round the current parcel.
pub fn from_above(
    drawing: &Drawing,
    view: &View,
    width: usize,
    height: usize,
    ascii: bool,
    status: impl Fn(usize) -> Status,
) -> Picture {
    let (van, layout) = (drawing.plan().van_of(view.load), drawing.layout(view.load));
    // It is marked in the layers over and under its own too.
    let current = (0..drawing.plan().loads[view.load].steps.len())
        .find(|&step| layout.bay(step) == view.bay && status(step) == Status::Current);
    // In all layers of a shelf together, what is to come would drown what is there.
    let is_drawn = |&step: &usize| {
        view.is_layer || view.bay.and(current).is_none() || status(step) != Status::ToCome
    };
    let steps = view.steps.iter().copied().filter(is_drawn).chain(current).unique().collect_vec();
    let focus = current.filter(|_| view.bay.is_some() || view.is_layer);
    let places = steps.iter().map(|&step| layout.place(step));
    let room = [width, height].map(|side| side.saturating_sub(frame::THICKNESS));
    let Some(scale) = Scale::new(view, room, places, focus.map(|step| layout.place(step))) else {
        return frame::too_small(drawing, width, height);
    };

    let mut canvas = Canvas::new(scale.size());
    if view.bay.is_none() {
        van.rack_spaces().for_each(|rack| canvas.shade(scale.rect(&rack), canvas::RACK));
    }
    for obstacle in van.obstacles.iter().filter(|obstacle| obstacle.space.meets(&view.region)) {
        canvas.shade(scale.rect(&obstacle.space), canvas::OBSTACLE);
    }
    // A parcel that is there hides one that is only planned, even a higher one.
    let boxes = steps.iter().map(|&step| (step, scale.rect(layout.place(step)), status(step)));
    let boxes = boxes.filter(|(_, rect, _)| canvas.shows(rect));
    let mut boxes = boxes.sorted_by_key(|&(.., status)| status).collect_vec();
    if view.bay.is_some() && !view.is_layer {
        boxes = canvas.shade_the_hidden(boxes, 1);
    }
    boxes.iter().for_each(|&(step, rect, status)| canvas.paint(step, rect, status));
    let inside = marks::marked(canvas, &boxes, drawing, view.load, ascii);
    let picture = frame::around(inside, drawing, view, &scale, ascii);
    match view.bay.zip(current).filter(|_| picture.rows().len() < height) {
        Some((bay, step)) if !bay.side.is_across() => {
            picture.over(frame::locator(&bay, layout.place(step), false, scale.size()[0], ascii))
        }
        _ => picture,
    }
}
