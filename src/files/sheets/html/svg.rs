//! The drawings of the HTML sheet, to scale.

use itertools::Itertools;

use crate::draw::words::{self, Vessel};
use crate::draw::{Angle, Drawing, View, elevation, text};
use crate::files::sheets::markup::escaped;
use crate::geometry::{Cuboid, Mm, X, Y, Z};
use crate::language::say;
use crate::model::{Bay, Door, Side, StepRef, Van, Wall};

/// The most that a drawing takes up, in CSS pixels: the width of A4 or Letter within its margins.
const ROOM: [f64; 2] = [660.0, 300.0];
/// Low enough for two layers of an aisle or a pallet to stand side by side.
const LAYER_HEIGHT: f64 = 170.0;
/// Round a drawing, for the words that say which way it lies.
const MARGIN: f64 = 16.0;
/// From a drawing to the middle of those words.
const GAP: f64 = 9.0;
/// Smaller letters, in CSS pixels, cannot be read in print.
const SMALLEST_MARK: f64 = 5.0;
const NUMBERED_EVERY: Mm = 250;

/// As on screen, the cab is at the left and the right wall at the top.
pub fn from_above(drawing: &Drawing, view: &View) -> String {
    let (van, extent) = (drawing.plan().van_of(view.load), view.extent());
    let height = if view.is_layer { LAYER_HEIGHT } else { ROOM[1] };
    let scale = (ROOM[0] / extent[0]).min(height / extent[1]);
    let mut figure = Figure::new(drawing, view, scale);
    if view.bay.is_none() {
        van.rack_spaces().for_each(|rack| figure.rect("rack", &rack));
        van.doors.iter().for_each(|door| figure.door(van, door));
    }
    figure.obstacles();
    for &step in &view.steps {
        figure.parcel(step);
        figure.mark(drawing.layout(view.load).place(step), step, 0.0);
    }
    figure.sides();
    figure.finish()
}

/// With the marks that it has no room for: of parcels behind others, or too thin.
pub fn from_the_aisle(drawing: &Drawing, view: &View, bay: &Bay) -> (String, Vec<String>) {
    // One scale for the long racks and the short ones.
    let length = drawing.plan().van_of(view.load).cargo[Y];
    let [length, height] = [length, bay.space.side(Z)].map(f64::from);
    let mut figure = Figure::new(drawing, view, (ROOM[0] / length).min(ROOM[1] / height));
    figure.obstacles();
    let mut unmarked = Vec::new();
    for (step, face) in elevation::faces(drawing, view, bay) {
        figure.parcel(step);
        if !face.is_some_and(|face| figure.mark(&face, step, SMALLEST_MARK)) {
            unmarked.push(StepRef { load: view.load, step });
        }
    }
    figure.distances();
    unmarked.sort_by_key(|&at| drawing.plan().parcel_at(at).stop);
    (figure.finish(), unmarked.into_iter().map(|at| drawing.mark_of(at)).dedup().collect())
}

struct Figure<'a> {
    drawing: &'a Drawing,
    view: &'a View,
    /// Pixels to a millimetre.
    scale: f64,
    svg: String,
}

impl<'a> Figure<'a> {
    fn new(drawing: &'a Drawing, view: &'a View, scale: f64) -> Self {
        let mut figure = Self { drawing, view, scale, svg: String::new() };
        figure.rect("hold", &view.region);
        figure
    }

    /// Facing the left rack, one has the cab on the right.
    fn has_cab_at_the_right(&self) -> bool {
        self.faced_rack() == Some(Side::Left)
    }

    /// The rack that is seen from the aisle, unless the view is from above.
    fn faced_rack(&self) -> Option<Side> {
        self.view.bay.filter(|_| self.view.angle == Angle::Aisle).map(|bay| bay.side)
    }

    /// The axis that runs across the page.
    fn along(&self) -> usize {
        self.faced_rack().map_or(Y, Side::along)
    }

    /// Left, top, width and height.
    fn pixels(&self, place: &Cuboid) -> [f64; 4] {
        let (region, up) = (self.view.region, if self.view.angle == Angle::Aisle { Z } else { X });
        let along = self.along();
        let left = match self.has_cab_at_the_right() {
            true => region.hi[along] - place.hi[along],
            false => place.lo[along] - region.lo[along],
        };
        let all = [left, region.hi[up] - place.hi[up], place.side(along), place.side(up)];
        all.map(|mm| f64::from(mm) * self.scale)
    }

    fn obstacles(&mut self) {
        let (van, region) = (self.drawing.plan().van_of(self.view.load), self.view.region);
        for obstacle in van.obstacles.iter().filter(|it| it.space.meets(&region)) {
            self.rect("obstacle", &obstacle.space);
        }
    }

    fn parcel(&mut self, step: usize) {
        let (plan, at) = (self.drawing.plan(), StepRef { load: self.view.load, step });
        let class = if plan.parcel_at(at).fragile { "box fragile" } else { "box" };
        self.rect(class, &plan.step(at).place);
    }

    fn rect(&mut self, class: &str, place: &Cuboid) {
        let [x, y, width, height] = self.pixels(place);
        self.svg += &format!(
            r#"<rect class="{class}" x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}"/>"#
        );
    }

    /// Centred on a point, and turned to read upwards if `upright`.
    fn text(&mut self, class: &str, [x, y]: [f64; 2], size: f64, upright: bool, words: &str) {
        let turn = if upright { " rotate(-90)" } else { "" };
        let place = format!(r#"transform="translate({x:.1} {y:.1}){turn}" font-size="{size:.1}""#);
        self.svg += &format!(r#"<text class="{class}" {place}>{}</text>"#, escaped(words));
    }

    /// The stop or label as large as fits, unless that is under `smallest`, and under it the step's
    /// number if there is room.
    fn mark(&mut self, place: &Cuboid, step: usize, smallest: f64) -> bool {
        let mark = self.drawing.mark_of(StepRef { load: self.view.load, step });
        let mark = &self.drawing.shortened(&mark, 16);
        let [x, y, width, height] = self.pixels(place);
        let fitting = |along: f64, across: f64| {
            (1.35 * along / text::width(mark).max(1) as f64).min(1.05 * across).min(15.0)
        };
        let upright = fitting(height, width) > 1.4 * fitting(width, height);
        let size = if upright { fitting(height, width) } else { fitting(width, height) };
        let [x, y] = [x + width / 2.0, y + height / 2.0];
        if size < smallest {
            return false;
        }
        if upright || height < size + 14.0 || width < 40.0 {
            self.text("mark", [x, y], size, upright, mark);
        } else {
            let number = say!("view-step", number = step + 1);
            self.text("mark", [x, y - 4.5], size, false, mark);
            self.text("step", [x, y + size / 2.0 + 1.0], 8.0, false, &number);
        }
        true
    }

    fn door(&mut self, van: &Van, door: &Door) {
        let hold = van.space();
        let beside = |x| {
            let to = door.width.map_or(hold.hi[Y], |width| door.from + width);
            hold.spanning(Y, door.from, to).spanning(X, x, x)
        };
        let opening = match door.wall {
            Wall::Left => beside(0),
            Wall::Right => beside(hold.hi[X]),
            Wall::Rear => {
                let post = door.width.map_or(0, |width| (hold.hi[X] - width).max(0) / 2);
                hold.spanning(X, post, hold.hi[X] - post).spanning(Y, hold.hi[Y], hold.hi[Y])
            }
            Wall::Front => {
                let to = door.width.map_or(hold.hi[X], |width| door.from + width);
                hold.spanning(X, door.from, to).spanning(Y, 0, 0)
            }
            Wall::Top => return,
        };
        let [x, y, width, height] = self.pixels(&opening);
        self.svg += &format!(r#"<path class="door" d="M{x:.1} {y:.1}l{width:.1} {height:.1}"/>"#);
    }

    fn sides(&mut self) {
        let [_, _, width, height] = self.pixels(&self.view.region);
        let wall = Vessel::of(self.drawing.plan(), self.view.load).wall();
        for (side, y) in [(Side::Right, -GAP), (Side::Left, height + GAP)] {
            let name = match self.view.bay {
                Some(bay) if bay.side != side && !bay.side.is_across() => {
                    say!("area-aisle").to_owned()
                }
                _ => say!("view-side", side = words::side(side), bound = wall),
            };
            self.text("side", [width / 2.0, y], 10.0, false, &name);
        }
    }

    /// The centimetres from the cab, under the shelf's edge.
    fn distances(&mut self) {
        let (region, along) = (self.view.region, self.along());
        let every = (NUMBERED_EVERY * (1 + region.side(along) / 6000)) as usize;
        for y in (0..=region.hi[along]).step_by(every).filter(|&y| y >= region.lo[along]) {
            let [x, _, _, height] = self.pixels(&region.spanning(along, y, y));
            self.svg += &format!(r#"<path class="hold" d="M{x:.1} {height:.1}v4"/>"#);
            self.text("side", [x, height + GAP + 1.0], 9.0, false, &(y / 10).to_string());
        }
    }

    /// Names the two ends.
    fn finish(mut self) -> String {
        let [_, _, width, height] = self.pixels(&self.view.region);
        let vessel = Vessel::of(self.drawing.plan(), self.view.load);
        let mut ends = words::ends(vessel, self.faced_rack().unwrap_or(Side::Left));
        if self.has_cab_at_the_right() {
            ends.reverse();
        }
        self.text("side", [-GAP, height / 2.0], 10.0, true, ends[0]);
        self.text("side", [width + GAP, height / 2.0], 10.0, true, ends[1]);
        let top = if self.view.angle == Angle::Aisle { 2.0 } else { MARGIN };
        let [width, height] = [width + 2.0 * MARGIN, height + top + MARGIN].map(f64::ceil);
        let frame = format!(r#"width="{width}" viewBox="-{MARGIN} -{top} {width} {height}""#);
        format!(r#"<svg class="view" {frame}>{}</svg>"#, self.svg)
    }
}
