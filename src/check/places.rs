//! Where a parcel stands, which way up, and whether it can get there.

use super::layout::Scene;
use super::{Fault, Rule};
use crate::geometry::{Mm, Size, Z, cm};
use crate::model::Door;

pub(super) fn faults(scene: &Scene) -> Vec<Fault> {
    let rules = [pose, door, space, overlap, slack, lift, order];
    scene.steps().flat_map(|step| rules.iter().filter_map(move |rule| rule(scene, step))).collect()
}

fn pose(scene: &Scene, step: usize) -> Option<Fault> {
    let pose = scene.parcel(step).pose_of(scene.layout.place(step).size(), scene.van.turn);
    let what = "has a size or orientation that is not allowed";
    pose.is_none().then(|| scene.fault(step, Rule::Pose, what))
}

fn door(scene: &Scene, step: usize) -> Option<Fault> {
    let size = scene.layout.place(step).size();
    let passes = scene.van.doors.iter().any(|door| passes(size, door));
    (!passes).then(|| scene.fault(step, Rule::Door, "passes no door"))
}

/// A parcel may be tilted, so its two shortest sides decide.
pub(super) fn passes(mut size: Size, door: &Door) -> bool {
    let mut gap = [door.width, door.height].map(|side| side.unwrap_or(Mm::MAX));
    size.sort_unstable();
    gap.sort_unstable();
    size[0] <= gap[0] && size[1] <= gap[1]
}

fn space(scene: &Scene, step: usize) -> Option<Fault> {
    let (van, place) = (scene.van, scene.layout.place(step));
    let obstacle = van.obstacles.iter().find(|obstacle| obstacle.space.meets(place));
    let what = match (scene.layout.bay(step), obstacle) {
        (None, _) if !van.outline().holds(place) => "is outside the cargo space".into(),
        (_, Some(obstacle)) => format!("is in an obstacle: {}", obstacle.name),
        (Some(bay), _) if !bay.in_use => "is on a shelf that is out of use".into(),
        (None, _) if van.rack_spaces().any(|rack| rack.meets(place)) => {
            "is partly in a rack".into()
        }
        _ => return None,
    };
    Some(scene.fault(step, Rule::Space, &what))
}

fn overlap(scene: &Scene, step: usize) -> Option<Fault> {
    let met = scene.layout.meeting(scene.layout.place(step));
    let other = met.into_iter().find(|&other| other < step)?;
    Some(scene.fault(step, Rule::Overlap, &format!("overlaps {}", scene.parcel(other).id)))
}

fn slack(scene: &Scene, step: usize) -> Option<Fault> {
    let (layout, slack) = (scene.layout, scene.van.slack);
    if slack == 0 {
        return None;
    }
    let (place, bay) = (layout.place(step), layout.bay(step));
    let too_close_to = if bay.is_some_and(|bay| !bay.usable(slack).holds(place)) {
        "the shelf above"
    } else {
        let mut near = layout.meeting(&place.widened(slack)).into_iter();
        &scene.parcel(near.find(|&other| other < step && layout.bay(other) == bay)?).id
    };
    let what = format!("leaves less than {} cm of slack to {too_close_to}", cm(slack));
    Some(scene.fault(step, Rule::Slack, &what))
}

pub(super) fn lift(scene: &Scene, step: usize) -> Option<Fault> {
    let lift = scene.van.lift?;
    let heavy = scene.parcel(step).counted_weight() > lift.weight;
    (heavy && scene.layout.place(step).lo[Z] > lift.height).then(|| {
        let what = format!("is over {} and higher than {} cm", lift.weight, cm(lift.height));
        scene.fault(step, Rule::Lift, &what)
    })
}

fn order(scene: &Scene, step: usize) -> Option<Fault> {
    let what = if let Some(&later) = scene.layout.below(step).iter().find(|&&lower| lower > step) {
        format!("rests on {}, which is a later step", scene.parcel(later).id)
    } else if !scene.layout.has_way(step, |other| other < step) {
        "has no way in past the earlier steps".into()
    } else {
        return None;
    };
    Some(scene.fault(step, Rule::Order, &what))
}
