//! Where a tote can stand and stay open to the loader and the driver.

use itertools::Itertools;

use crate::geometry::{Cuboid, Mm, Size, X, Y, Z};
use crate::model::body::{WALKWAY, awkwardness};
use crate::model::{Bay, Parcel, Side, Van, Wall};

/// The gap over a tote through which a parcel is dropped in.
const GAP: Mm = 100;

/// In rows from the rear door, at the shelf's edge, so that nothing gets in front. The shelves that
/// are easiest to look into come first.
pub fn on_shelves(van: &Van) -> Vec<Cuboid> {
    let bays = van.bays().sorted_by_key(|bay| (awkwardness(bay.space.lo[Z]), bay.level));
    bays.flat_map(|bay| in_bay(van, &bay)).collect()
}

/// For the first stops of a van so full that those go to the aisle: a row from the rear door along
/// a rack. Each shuts off a stretch under the lowest shelf, so it comes with a stand there.
pub fn in_aisle(van: &Van) -> Vec<[Cuboid; 2]> {
    let has_rear_door = van.doors.iter().any(|door| door.wall == Wall::Rear);
    let pairs = |bay: Bay| {
        let pair = |behind: Cuboid| {
            let out = if bay.side == Side::Left { 1 } else { -1 };
            let (ahead, width) = (|by: Mm| behind.moved(X, out * by), behind.side(X));
            let walk = [ahead(width), ahead(width + WALKWAY)];
            walk.iter()
                .all(|it| is_clear(van, it) && van.rack_spaces().all(|rack| !rack.meets(it)))
                .then_some([walk[0], behind])
        };
        in_bay(van, &bay).into_iter().map_while(pair).collect_vec()
    };
    let lowest = van.bays().filter(|bay| has_rear_door && bay.level == 0);
    lowest.map(pairs).min_by_key(|row| std::cmp::Reverse(row.len())).unwrap_or_default()
}

fn in_bay(van: &Van, bay: &Bay) -> Vec<Cuboid> {
    let (space, tote) =
        (bay.space, Parcel::tote_with(String::new(), van.totes.as_ref(), Vec::new()));
    let suits = |size: &Size| {
        bay.in_use
            && !bay.side.is_across()
            && size[X] <= space.side(X)
            && size[Z] + GAP <= space.side(Z)
    };
    let sizes = tote.poses(van.turn).into_iter().map(|pose| pose.size);
    let Some(size) = sizes.filter(suits).min_by_key(|size| size[Y]) else { return Vec::new() };
    let x = if bay.side == Side::Left { space.hi[X] - size[X] } else { space.lo[X] };
    let ys = (0..).map(|nth| space.hi[Y] - size[Y] - nth * (size[Y] + van.slack));
    let row = ys.take_while(|&y| y >= space.lo[Y]).map(|y| Cuboid::at([x, y, space.lo[Z]], size));
    row.filter(|stand| is_clear(van, stand)).collect()
}

fn is_clear(van: &Van, stand: &Cuboid) -> bool {
    van.space().holds(stand) && van.obstacles.iter().all(|it| !it.space.meets(stand))
}
