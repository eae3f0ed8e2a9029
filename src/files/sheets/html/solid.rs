//! Freight in three dimensions, as oblique drawings: the faces that one looks at keep their shape,
//! and what lies behind them recedes upwards and to the right.

use std::fmt::Write;
use std::ops::Range;

use itertools::Itertools;

use super::hatching::Hatching;
use crate::draw::stages::centre_of_gravity;
use crate::draw::words::{self, Vessel};
use crate::draw::{Drawing, View, blocks, text};
use crate::files::sheets::markup::escaped;
use crate::geometry::{AXES, Cuboid, Mm, Point, X, Y, Z};
use crate::model::{Building, Side, StepRef};

/// The most that a drawing takes up, in CSS pixels.
const WHOLE_ROOM: [f64; 2] = [660.0, 260.0];
const STAGE_ROOM: [f64; 2] = [240.0, 210.0];
/// How far a millimetre of depth goes to the right and up. A layer is looked at from higher up.
const WALL_SLANT: [f64; 2] = [0.3, 0.25];
const LAYER_SLANT: [f64; 2] = [0.35, 0.6];
/// How much of the earlier walls is drawn behind a wall, and how deep a wall usually is.
const BACKDROP: Mm = 500;
const USUAL_WALL: Mm = 1000;
/// Under a drawing, for the words that say which way it lies.
const FOOT: f64 = 14.0;
const LETTER_SIZES: Range<f64> = 5.0..11.0;
const LONGEST_LABEL: usize = 14;

/// A line of the checklist, as one cuboid.
struct Solid {
    steps: Range<usize>,
    hull: Cuboid,
    /// Of one of its boxes.
    cell: Cuboid,
    product: usize,
}

/// One load, ready to be drawn in any state.
pub struct Solids<'a> {
    drawing: &'a Drawing,
    load: usize,
    solids: Vec<Solid>,
    hatching: Hatching<'a>,
}

impl<'a> Solids<'a> {
    pub fn new(drawing: &'a Drawing, load: usize) -> Self {
        let (plan, layout) = (drawing.plan(), drawing.layout(load));
        let hatching = Hatching::new(plan, load);
        let solid = |blocks::Batch { steps, .. }| Solid {
            hull: hull(steps.clone().map(|step| *layout.place(step))),
            cell: *layout.place(steps.start),
            product: hatching.of(plan.parcel_at(StepRef { load, step: steps.start }).label()),
            steps,
        };
        let solids = blocks::of(drawing, load).into_iter().map(solid).collect();
        Self { drawing, load, solids, hatching }
    }

    /// The finished load from the left, with its centre of gravity and a key to its products.
    pub fn whole(&self, view: &View) -> String {
        let plan = self.drawing.plan();
        let camera = Camera::new(Looking::FromTheLeft, WALL_SLANT, view.region, WHOLE_ROOM);
        let mut svg = camera.hold(view.region);
        for solid in camera.furthest_first(self.solids.iter().map(|solid| (solid.hull, solid))) {
            svg += &self.in_full(&camera, solid.1);
        }
        let centre = centre_of_gravity(&plan.parcels, &plan.loads[self.load]);
        if let Some(mut centre) = centre {
            // It is shown on the near side, where it can be held against the hold's length.
            centre[X] = view.region.lo[X];
            let [x, y] = camera.pixel(camera.turned(Cuboid::at(centre, [0; 3])).lo);
            svg += &Hatching::centre_mark(x, y);
        }
        let vessel = Vessel::of(plan, self.load);
        let figure = camera.finish(view.region, [vessel.front(), vessel.back()], &svg);
        self.hatching.patterns() + &figure + &self.hatching.key(centre.is_some())
    }

    /// One wall or layer in its colours, on what is built before it in grey.
    pub fn stage(&self, view: &View, building: Building) -> String {
        let (Some(&first), Some(&last)) = (view.steps.first(), view.steps.last()) else {
            return String::new();
        };
        let built = &self.solids[..self.solids.partition_point(|solid| solid.steps.start <= last)];
        let is_new = |solid: &Solid| solid.steps.start >= first;
        let new = hull(built.iter().filter(|solid| is_new(solid)).map(|solid| solid.hull));
        let vessel = Vessel::of(self.drawing.plan(), self.load);
        let (region, camera, ends) = match building {
            Building::Walls => {
                let end = built.iter().map(|solid| solid.hull.hi[Y]).max().unwrap_or(0);
                let region = view.region.spanning(Y, (new.lo[Y] - BACKDROP).max(0), end);
                // All but the deepest walls get one scale.
                let fitted = region.spanning(Y, region.lo[Y].min(end - BACKDROP - USUAL_WALL), end);
                let camera = Camera::new(Looking::FromTheDoor, WALL_SLANT, fitted, STAGE_ROOM);
                (region, camera, [Side::Left, Side::Right].map(words::side))
            }
            Building::Layers => {
                let top = built.iter().map(|solid| solid.hull.hi[Z]).max().unwrap_or(0);
                let camera =
                    Camera::new(Looking::FromTheLeft, LAYER_SLANT, view.region, STAGE_ROOM);
                (view.region.spanning(Z, 0, top), camera, [vessel.front(), vessel.back()])
            }
        };
        let shown = built.iter().filter(|solid| solid.hull.meets(&region)).map(|solid| {
            (solid.hull.spanning(Y, solid.hull.lo[Y].max(region.lo[Y]), solid.hull.hi[Y]), solid)
        });
        let mut svg = camera.hold(region);
        for (place, solid) in camera.furthest_first(shown) {
            svg += &match is_new(solid) {
                true => self.in_full(&camera, solid),
                false => format!(r#"<path class="built" d="{}"/>"#, camera.faces(place).concat()),
            };
        }
        for solid in built.iter().filter(|solid| is_new(solid)) {
            svg += &self.caption(&camera, solid, building);
        }
        camera.finish(region, ends, &svg)
    }

    /// In its product's colour and hatching, with the edges of each box.
    fn in_full(&self, camera: &Camera, solid: &Solid) -> String {
        let [front, top, side] = camera.faces(solid.hull);
        let (fill, edges) = (self.hatching.fill(solid.product), camera.edges(solid));
        format!(
            r#"<path fill="{fill}" d="{front}{top}{side}"/><path class="lit" d="{top}"/><path class="shade" d="{side}"/><path class="edges" d="{front}{top}{side}{edges}"/>"#
        )
    }

    /// Its first step and its label, on the face that nothing hides.
    fn caption(&self, camera: &Camera, solid: &Solid, building: Building) -> String {
        let Cuboid { lo, hi } = camera.turned(solid.hull);
        let corners = match building {
            Building::Walls => [lo, [hi[X], lo[Y], hi[Z]]],
            Building::Layers => [[lo[X], lo[Y], hi[Z]], hi],
        };
        let [[left, bottom], [right, top]] = corners.map(|corner| camera.pixel(corner));
        let (width, height) = (f64::from(hi[X] - lo[X]) * camera.scale, bottom - top);
        let parcel =
            self.drawing.plan().parcel_at(StepRef { load: self.load, step: solid.steps.start });
        let label = self.drawing.shortened(&text::safe(parcel.label()), LONGEST_LABEL);
        let number = (solid.steps.start + 1).to_string();
        let size_for = |lines: &[&String]| {
            let longest = lines.iter().map(|line| text::width(line)).max().unwrap_or(1);
            (1.35 * width / longest.max(1) as f64)
                .min(height / lines.len() as f64)
                .min(LETTER_SIZES.end)
        };
        let both = [&number, &label];
        let lines =
            if size_for(&both) >= LETTER_SIZES.start + 1.0 { &both[..] } else { &both[..1] };
        let size = size_for(lines).max(LETTER_SIZES.start);
        let line = |(index, words): (usize, &&String)| {
            let y = top.midpoint(bottom) + size * (index as f64 - (lines.len() - 1) as f64 / 2.0);
            let place =
                format!(r#"x="{:.1}" y="{y:.1}" font-size="{size:.1}""#, left.midpoint(right));
            format!(r#"<text class="caption" {place}>{}</text>"#, escaped(words))
        };
        lines.iter().enumerate().map(line).collect()
    }
}

fn hull(places: impl Iterator<Item = Cuboid>) -> Cuboid {
    let both = |one: Cuboid, other: Cuboid| Cuboid {
        lo: AXES.map(|axis| one.lo[axis].min(other.lo[axis])),
        hi: AXES.map(|axis| one.hi[axis].max(other.hi[axis])),
    };
    places.reduce(both).unwrap_or_default()
}

#[derive(Clone, Copy)]
enum Looking {
    FromTheDoor,
    FromTheLeft,
}

/// In its own axes, `X` runs to the right on the page and `Y` away from the eye.
struct Camera {
    looking: Looking,
    slant: [f64; 2],
    /// Pixels to a millimetre.
    scale: f64,
}

impl Camera {
    /// At the scale at which `region` fits into `room`.
    fn new(looking: Looking, slant: [f64; 2], region: Cuboid, room: [f64; 2]) -> Self {
        let camera = Self { looking, slant, scale: 1.0 };
        let [width, height] = camera.pixel(camera.turned(region).size());
        Self { scale: (room[0] / width).min(room[1] / -height), ..camera }
    }

    fn turned(&self, Cuboid { lo, hi }: Cuboid) -> Cuboid {
        match self.looking {
            Looking::FromTheDoor => Cuboid { lo, hi }.spanning(Y, -hi[Y], -lo[Y]),
            Looking::FromTheLeft => Cuboid { lo: [lo[Y], lo[X], lo[Z]], hi: [hi[Y], hi[X], hi[Z]] },
        }
    }

    fn pixel(&self, point: Point) -> [f64; 2] {
        let [right, away, up] = point.map(|mm| f64::from(mm) * self.scale);
        [right + self.slant[0] * away, -up - self.slant[1] * away]
    }

    fn path(&self, points: &[Point]) -> String {
        let mut path = String::new();
        for (index, [x, y]) in points.iter().map(|&point| self.pixel(point)).enumerate() {
            _ = write!(path, "{}{x:.1} {y:.1}", if index == 0 { 'M' } else { 'L' });
        }
        path
    }

    /// The front, the top and the right side.
    fn faces(&self, place: Cuboid) -> [String; 3] {
        let Cuboid { lo: [x0, y0, z0], hi: [x1, y1, z1] } = self.turned(place);
        let faces = [
            [[x0, y0, z0], [x1, y0, z0], [x1, y0, z1], [x0, y0, z1]],
            [[x0, y0, z1], [x1, y0, z1], [x1, y1, z1], [x0, y1, z1]],
            [[x1, y0, z0], [x1, y1, z0], [x1, y1, z1], [x1, y0, z1]],
        ];
        faces.map(|corners| self.path(&corners) + "Z")
    }

    /// Where its boxes meet, on the three faces that show.
    fn edges(&self, solid: &Solid) -> String {
        let (hull, cell) = (self.turned(solid.hull), self.turned(solid.cell));
        let Cuboid { lo: [x0, y0, z0], hi: [x1, y1, z1] } = hull;
        let cuts = |axis: usize| {
            let count = hull.side(axis) / cell.side(axis);
            (1..count).map(move |cut| hull.lo[axis] + hull.side(axis) * cut / count)
        };
        let lines = (cuts(X).map(|x| [[x, y0, z0], [x, y0, z1], [x, y1, z1]]))
            .chain(cuts(Y).map(|y| [[x0, y, z1], [x1, y, z1], [x1, y, z0]]))
            .chain(cuts(Z).map(|z| [[x0, y0, z], [x1, y0, z], [x1, y1, z]]));
        lines.map(|points| self.path(&points)).collect()
    }

    /// Its floor, and the two walls that hide nothing.
    fn hold(&self, region: Cuboid) -> String {
        let Cuboid { lo: [x0, y0, z0], hi: [x1, y1, z1] } = self.turned(region);
        let faces = [
            [[x0, y0, z0], [x1, y0, z0], [x1, y1, z0], [x0, y1, z0]],
            [[x0, y0, z0], [x0, y1, z0], [x0, y1, z1], [x0, y0, z1]],
            [[x0, y1, z0], [x1, y1, z0], [x1, y1, z1], [x0, y1, z1]],
        ];
        let path = faces.map(|corners| self.path(&corners) + "Z").concat();
        format!(r#"<path class="shell" d="{path}"/>"#)
    }

    /// In an order to paint them in: each after all that it hides a part of.
    fn furthest_first<T: Copy>(
        &self,
        things: impl Iterator<Item = (Cuboid, T)>,
    ) -> Vec<(Cuboid, T)> {
        let things = things.collect_vec();
        let turned = things.iter().map(|&(place, _)| self.turned(place)).collect_vec();
        let (mut is_met, mut order) = (vec![false; things.len()], Vec::new());
        for start in 0..things.len() {
            // Each entry is a thing, and how many others it has been held against.
            let mut trail = Vec::from_iter((!is_met[start]).then_some((start, 0)));
            while let Some((near, from)) = trail.pop() {
                is_met[near] = true;
                let is_hidden =
                    |&far: &usize| !is_met[far] && self.hides(&turned[near], &turned[far]);
                match (from..things.len()).find(is_hidden) {
                    Some(far) => trail.extend([(near, far + 1), (far, 0)]),
                    None => order.push(things[near]),
                }
            }
        }
        order
    }

    /// Whether a ray from the eye goes through `near` and then, some depth further, through `far`.
    fn hides(&self, near: &Cuboid, far: &Cuboid) -> bool {
        let ray = [-self.slant[0], 1.0, -self.slant[1]];
        let (mut least, mut most) = (0.0_f64, f64::INFINITY);
        for axis in AXES {
            let ends = [far.lo[axis] - near.hi[axis], far.hi[axis] - near.lo[axis]];
            let [one, other] = ends.map(|mm| f64::from(mm) / ray[axis]);
            (least, most) = (least.max(one.min(other)), most.min(one.max(other)));
        }
        least < most
    }

    /// The figure that shows `region`, with a name under each end.
    fn finish(&self, region: Cuboid, ends: [&str; 2], svg: &str) -> String {
        let Cuboid { lo, hi } = self.turned(region);
        let [[left, bottom], [right, top], [end, _]] =
            [lo, hi, [hi[X], lo[Y], lo[Z]]].map(|corner| self.pixel(corner));
        let name = |class: &str, x: f64, words: &str| {
            let y = bottom + FOOT / 2.0;
            format!(r#"<text class="{class}" x="{x:.1}" y="{y:.1}">{}</text>"#, escaped(words))
        };
        let names = name("start", left, ends[0]) + &name("end", end, ends[1]);
        let [width, height] = [right - left + 2.0, bottom - top + 1.0 + FOOT].map(f64::ceil);
        let frame = format!("{:.1} {:.1} {width} {height}", left - 1.0, top - 1.0);
        format!(r#"<svg class="solid" width="{width}" viewBox="{frame}">{svg}{names}</svg>"#)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_nearer_higher_or_further_right_is_painted_later() {
        let camera = Camera { looking: Looking::FromTheDoor, slant: WALL_SLANT, scale: 1.0 };
        let first = Cuboid::at([0; 3], [100; 3]);
        for axis in AXES {
            let things = [(first.moved(axis, 100), "later"), (first, "first")];
            let order = camera.furthest_first(things.into_iter());
            assert_eq!(order.iter().map(|&(_, name)| name).collect_vec(), ["first", "later"]);
        }
    }
}
