use smallvec::SmallVec;

use super::{Layers, RoughSize};
use crate::geometry::{self, Mm, Size, Weight};

/// A place in the round. The lowest is delivered first.
pub type Stop = u32;

/// One thing to load. A row with a quantity becomes that many parcels.
#[derive(Clone, Debug, PartialEq)]
pub struct Parcel {
    /// Unique in its route. Copies of one row are `ID#1`, `ID#2`, and so on.
    pub id: String,
    /// Whether the id ends in a copy number that its label does not show.
    pub is_copy: bool,
    pub stop: Stop,
    /// It is collected at its stop, so it is not loaded at the depot.
    pub pickup: bool,
    /// Length, width and height.
    pub sides: [Mm; 3],
    /// The route gave no size, so `sides` is [`Parcel::TYPICAL_SIDES`].
    pub size_guessed: bool,
    /// What the route says of its size where it gives no sides.
    pub rough_size: Option<RoughSize>,
    pub weight: Option<Weight>,
    /// Which of length, width and height may stand vertical.
    pub vertical: [bool; 3],
    /// Only fragile parcels may rest on it.
    pub fragile: bool,
    /// A bag or mailer. Only soft parcels may rest on it.
    pub soft: bool,
    pub max_load: Option<Weight>,
    /// It stands on the floor, and never on a shelf or a parcel.
    pub floor_only: bool,
    /// The most parcels with its [label](Self::label) that may stand in one stack.
    pub max_stack: Option<u32>,
    /// The most pressure it bears, in g/cm², with its length, width or height vertical.
    pub strength: [Option<f64>; 3],
    pub kind: String,
    pub group: String,
    /// When not all fit, a lower one is left behind first.
    pub priority: i32,
    pub route: String,
    /// A neighbourhood, sector or postcode, within which the driver may choose the order.
    pub area: String,
    pub address: String,
    pub note: String,
    /// What a built pallet carries, from the bottom up. Empty for anything else.
    pub layers: Vec<Layers>,
    /// The name of the tote that it comes packed in, if any.
    pub tote: String,
    /// If it is a tote itself: what lies in it, by stop.
    pub holds: Option<Vec<Parcel>>,
}

/// All that a rule can tell parcels apart by. Two with the same likeness can swap places in any
/// plan, and this is the only sense in which a search may call them the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Likeness<'a> {
    stops: [Stop; 2],
    sides: [Mm; 3],
    weight: Weight,
    vertical: [bool; 3],
    fragile: bool,
    soft: bool,
    is_open_tote: bool,
    max_load: Option<Weight>,
    floor_only: bool,
    stack_limit: Option<StackLimit<'a>>,
    strength_bits: [Option<u64>; 3],
    kind: &'a str,
    group: &'a str,
}

impl Likeness<'_> {
    /// For a load in which no limit depends on weight.
    pub fn at_any_weight(self) -> Self {
        Self { weight: Weight::ZERO, ..self }
    }
}

/// How many parcels of one row may stand in one stack, whatever else lies between them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct StackLimit<'a> {
    label: &'a str,
    pub most: u32,
}

/// One way in which a parcel may stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pose {
    pub size: Size,
    /// The index in [`Parcel::sides`] of the side that stands vertical.
    pub up: usize,
}

impl Parcel {
    /// What a parcel of unknown size is planned at: somewhat above the median parcel.
    pub const TYPICAL_SIDES: [Mm; 3] = [400, 300, 200];
    /// The value of [`Parcel::vertical`] for "this side up".
    pub const UPRIGHT: [bool; 3] = [false, false, true];

    /// A parcel for stop 1 with no weight and no rule of its own.
    pub fn new(id: impl Into<String>, sides: [Mm; 3]) -> Self {
        Self {
            id: id.into(),
            is_copy: false,
            stop: 1,
            pickup: false,
            sides,
            size_guessed: false,
            rough_size: None,
            weight: None,
            vertical: [true; 3],
            fragile: false,
            soft: false,
            max_load: None,
            floor_only: false,
            max_stack: None,
            strength: [None; 3],
            kind: String::new(),
            group: String::new(),
            priority: 0,
            route: String::new(),
            area: String::new(),
            address: String::new(),
            note: String::new(),
            layers: Vec::new(),
            tote: String::new(),
            holds: None,
        }
    }

    /// What a scanner reads from it: the id without a copy number.
    pub fn label(&self) -> &str {
        match self.id.rsplit_once('#') {
            Some((label, _)) if self.is_copy => label,
            _ => &self.id,
        }
    }

    pub fn likeness(&self) -> Likeness<'_> {
        Likeness {
            stops: [self.stop, self.last_stop()],
            sides: self.sides,
            weight: self.counted_weight(),
            vertical: self.vertical,
            fragile: self.fragile,
            soft: self.soft,
            is_open_tote: self.is_tote_to_fill(),
            max_load: self.max_load,
            floor_only: self.floor_only,
            stack_limit: self.stack_limit(),
            strength_bits: self.strength.map(|limit| limit.map(f64::to_bits)),
            kind: &self.kind,
            group: &self.group,
        }
    }

    /// Parcels count towards each other's limit exactly when this is equal.
    #[inline]
    pub fn stack_limit(&self) -> Option<StackLimit<'_>> {
        self.max_stack.map(|most| StackLimit { label: self.label(), most })
    }

    /// Whether it is marked "do not stack", so that not even a parcel of no weight may rest on it.
    #[inline]
    pub fn bears_nothing(&self) -> bool {
        self.max_load == Some(Weight::ZERO)
    }

    pub fn volume(&self) -> i64 {
        geometry::volume(self.sides)
    }

    /// The area of its largest face.
    pub fn broad_face(&self) -> i64 {
        self.volume() / i64::from(self.sides.into_iter().min().unwrap_or(1).max(1))
    }

    /// The weight that limits count: nothing if it is unknown.
    pub fn counted_weight(&self) -> Weight {
        self.weight.unwrap_or_default()
    }

    /// Its weight, or else that of a usual parcel of its size. Never zero.
    pub fn likely_kg(&self) -> f64 {
        const USUAL_KG_PER_MM3: f64 = 1.2e-7;
        let known = self.weight.filter(|&weight| weight > Weight::ZERO);
        known.map_or(self.volume() as f64 * USUAL_KG_PER_MM3, Weight::kg)
    }

    /// The pressure under it in g/cm² when it stands with this size.
    pub fn pressure(&self, size: Size) -> f64 {
        self.counted_weight().kg() * 1e5 / geometry::base_area(size) as f64
    }

    /// Each distinct way it may stand. Of two that look the same, the stronger is kept.
    pub fn poses(&self, may_turn: bool) -> SmallVec<[Pose; 6]> {
        const TURNS: [[usize; 3]; 6] =
            [[1, 0, 2], [0, 1, 2], [2, 0, 1], [0, 2, 1], [2, 1, 0], [1, 2, 0]];
        let turns = if may_turn { &TURNS[..] } else { &TURNS[..1] };
        let strength = |pose: &Pose| self.strength[pose.up].unwrap_or(f64::INFINITY);
        let mut poses = SmallVec::<[Pose; 6]>::new();
        for turn in turns.iter().filter(|turn| self.vertical[turn[2]]) {
            let pose = Pose { size: turn.map(|side| self.sides[side]), up: turn[2] };
            match poses.iter_mut().find(|twin| twin.size == pose.size) {
                Some(twin) if strength(&pose) > strength(twin) => *twin = pose,
                Some(_) => {}
                None => poses.push(pose),
            }
        }
        poses
    }

    /// The allowed pose that has this size, if there is one.
    pub fn pose_of(&self, size: Size, may_turn: bool) -> Option<Pose> {
        self.poses(may_turn).into_iter().find(|pose| pose.size == size)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn poses_follow_the_vertical_sides_and_the_turn_rule() {
        let free = Parcel::new("A", [30, 20, 10]);
        let upright = Parcel { vertical: Parcel::UPRIGHT, ..free.clone() };
        let sizes = |poses: &[Pose]| poses.iter().map(|pose| pose.size).collect::<Vec<_>>();
        assert_eq!(free.poses(true).len(), 6);
        assert_eq!(sizes(&upright.poses(true)), [[20, 30, 10], [30, 20, 10]]);
        assert_eq!(sizes(&free.poses(false)), [[20, 30, 10]]);
        assert_eq!(Parcel::new("cube", [10; 3]).poses(true).len(), 1);
    }

    #[test]
    fn only_a_copy_loses_its_number_on_the_label() {
        let named = Parcel::new("A#2", [10; 3]);
        assert_eq!(named.label(), "A#2");
        assert_eq!(Parcel { is_copy: true, ..named }.label(), "A");
    }
}
