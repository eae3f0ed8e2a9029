//! The hold as the block search sees it, and which rules it has to mind.
//!
//! Slack is handled by size: every box takes a cell that is longer and wider by the slack, and the
//! hold grows by as much.

use super::stock::{Article, has_bearing_limit, some_would_crush};
use crate::geometry::{Cuboid, Size, X, Y, Z};
use crate::model::{Parcel, SupportRule, Van, Wall};
use crate::pack::has_resting_rule;

#[derive(Clone, Debug)]
pub struct Hold<'a> {
    pub van: &'a Van,
    /// The door that everything goes through: [`Wall::Top`] or [`Wall::Rear`].
    pub door: Wall,
    /// The cargo space, in cells.
    pub space: Cuboid,
    /// The cargo space with its overhang, in cells.
    pub outline: Cuboid,
    /// The room within which the finished load may slide, if it may.
    pub leeway: Option<Cuboid>,
    /// What cells must keep clear of.
    pub obstacles: Vec<Cuboid>,
    pub turns: u32,
    /// Some box has a `max_load` or a strength.
    pub has_bearing_limits: bool,
    pub has_max_loads: bool,
    /// Some box may not rest on some other, whatever else is on it.
    pub has_bans: bool,
    /// Some tote stays for several stops.
    pub has_lingerers: bool,
}

impl<'a> Hold<'a> {
    /// The door to use, unless the hold is no place for blocks: it has racks or only side doors.
    pub fn door_of(van: &Van) -> Option<Wall> {
        Self::door_to_floor(van).filter(|_| van.racks.is_empty())
    }

    pub fn door_to_floor(van: &Van) -> Option<Wall> {
        let has = |wall: &Wall| van.doors.iter().any(|door| door.wall == *wall);
        [Wall::Top, Wall::Rear].into_iter().find(has)
    }

    pub fn new(van: &'a Van, door: Wall, articles: &[Article]) -> Self {
        let any = |has: &dyn Fn(&Parcel) -> bool| articles.iter().any(|it| has(it.sample));
        let grown = |mut space: Cuboid| {
            [X, Y].into_iter().for_each(|axis| space.hi[axis] += van.slack);
            space
        };
        // A box may touch an obstacle, so its cell may reach into one.
        let shrunk = |mut space: Cuboid| {
            for axis in [X, Y] {
                if space.lo[axis] > 0 {
                    space.lo[axis] = (space.lo[axis] + van.slack).min(space.hi[axis] - 1);
                }
            }
            space
        };
        let has_lingerers = articles.iter().any(Article::lingers);
        Self {
            van,
            door,
            space: grown(van.space()),
            outline: grown(van.outline()),
            leeway: van.obstacles.is_empty().then(|| van.space()),
            obstacles: van.obstacles.iter().map(|obstacle| shrunk(obstacle.space)).collect(),
            turns: articles.iter().map(|it| it.turn + 1).max().unwrap_or(1),
            has_bearing_limits: any(&has_bearing_limit),
            has_max_loads: any(&|it| it.max_load.is_some()),
            has_bans: has_lingerers
                || any(&|it| has_resting_rule(van, it))
                || some_would_crush(articles.iter().map(|article| article.sample)),
            has_lingerers,
        }
    }

    /// With the load built in `lane`, and then slid within `aisle`. Nothing stands in either.
    pub fn narrowed(self, lane: Cuboid, aisle: Cuboid) -> Self {
        let space = Cuboid::at(lane.lo, self.cell(lane.size()));
        Self { space, outline: space, leeway: Some(aisle), obstacles: Vec::new(), ..self }
    }

    /// What a box of this size takes up with its slack.
    pub fn cell(&self, size: Size) -> Size {
        [size[X] + self.van.slack, size[Y] + self.van.slack, size[Z]]
    }

    /// Whether the loader has only the rear door, and so has to reach over what is loaded.
    pub fn minds_reach(&self) -> bool {
        matches!(self.van.doors[..], [door] if door.wall == Wall::Rear)
    }

    /// Whether any box may go on any flat top that is large enough.
    pub fn stacks_freely(&self) -> bool {
        !self.has_bearing_limits && !self.has_bans && self.any_top_supports()
    }

    /// Whether the support rule holds for every box whose cell lies wholly over cells.
    pub fn any_top_supports(&self) -> bool {
        match self.van.support.rule {
            SupportRule::None => true,
            SupportRule::Single => false,
            _ => self.van.slack == 0,
        }
    }

    /// Whether the support rule lets a box stand out over an edge.
    pub fn allows_partial_support(&self) -> bool {
        let support = self.van.support;
        support.share < 1.0 || !matches!(support.rule, SupportRule::Single | SupportRule::Area)
    }

    /// From 1 at the floor to -1 at the roof, for the centre of `place`.
    #[inline]
    pub fn lowness(&self, place: &Cuboid) -> f32 {
        1.0 - place.twice_centre(Z) as f32 / self.space.hi[Z] as f32
    }

    /// Whether `first` has to be loaded before `second`, which rests on it or is in its way.
    #[inline]
    pub fn precedes(&self, first: &Cuboid, second: &Cuboid) -> bool {
        let is_over = first.meets_from_above(second);
        if self.door == Wall::Top {
            return is_over & (first.hi[Z] <= second.lo[Z]);
        }
        let is_in_line = first.meets_along(second, X) & first.meets_along(second, Z);
        (is_over & (first.hi[Z] == second.lo[Z])) | (is_in_line & (first.hi[Y] <= second.lo[Y]))
    }
}
