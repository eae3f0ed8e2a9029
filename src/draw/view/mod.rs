//! Pictures of a load as a grid of characters.
//!
//! Each is a true view, never a mirror image. Loaded parcels have solid edges and those to come
//! dotted ones. The current one stands out without colour, and always has its number.

mod above;
mod aisle;
mod canvas;
mod chart;
mod frame;
mod marks;
mod picture;
mod rear;
mod scale;
mod side;
#[cfg(test)]
mod tests;
mod wall;
mod zones;

pub use above::from_above;
pub use picture::{Picture, Role};
pub use rear::from_the_rear;

use super::{Angle, Drawing, View};

/// How far a step has got, in the order in which shared edges give way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    ToCome,
    Loaded,
    Current,
}

impl From<Status> for Role {
    fn from(status: Status) -> Self {
        match status {
            Status::ToCome => Self::ToCome,
            Status::Loaded => Self::Loaded,
            Status::Current => Self::Current,
        }
    }
}

/// Draws a view in at most `width` by `height` characters.
pub fn render(
    drawing: &Drawing,
    view: &View,
    width: usize,
    height: usize,
    ascii: bool,
    status: impl Fn(usize) -> Status,
) -> Picture {
    // Only a tote is drawn, so it stands for the parcel that goes into it.
    let layout = drawing.layout(view.load);
    let is_current = |&step: &usize| layout.tote(step).is_some() && status(step) == Status::Current;
    let status = |step: usize| match layout.tote(step) {
        Some(_) => status(step).min(Status::Loaded),
        None if layout.above(step).iter().any(is_current) => Status::Current,
        None => status(step),
    };
    match view.angle {
        Angle::Above => from_above(drawing, view, width, height, ascii, status),
        Angle::Aisle => aisle::from_the_aisle(drawing, view, [width, height], ascii, status),
        Angle::Zones(level) => {
            zones::from_above(drawing, view, level, [width, height], ascii, status)
        }
        Angle::Chart => chart::of_zones(drawing, view.load, [width, height], ascii, status),
        Angle::Door => wall::from_the_door(drawing, view, [width, height], ascii, status),
        Angle::Side => side::from_the_side(drawing, view, [width, height], ascii, status),
    }
}
