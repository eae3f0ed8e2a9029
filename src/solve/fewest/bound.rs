//! How many loads any plan needs.
//!
//! Each bound rescales the boxes' sides so that whatever fitted together still does, and then
//! counts volume (Fekete and Schepers' dual feasible functions). The scales tried here include
//! those of the L1 and L2 bounds of Martello, Pisinger and Vigo. A box that may turn counts in
//! the pose that gives the least.

use std::collections::BTreeMap;

use itertools::{Itertools, iproduct};

use super::tuning::bound::MOST_RESCALED;
use crate::geometry::{AXES, Size, Weight, X, Y, Z, fits};
use crate::model::{Parcel, Van};
use crate::pack;
use crate::solve::reasons::Misfits;

/// A number of loads that no plan can beat. Parcels that fit no load are not counted.
pub fn lower_bound(van: &Van, parcels: &[Parcel]) -> usize {
    let misfits = Misfits::new(van);
    let fitting = parcels.iter().filter(|parcel| misfits.reason(parcel).is_none());
    let groups = fitting.into_group_map_by(|parcel| &parcel.group);
    groups.values().map(|group| for_one_group(van, group)).sum()
}

/// The loads that the parcels come to by plain volume or weight, not rounded up.
pub(super) fn plain<'a>(van: &Van, parcels: impl Iterator<Item = &'a Parcel>) -> f64 {
    let (volume, kg) = parcels
        .fold((0, 0.0), |(volume, kg), it| (volume + it.volume(), kg + it.counted_weight().kg()));
    let by_weight = weight_limit(van).map_or(0.0, |limit| kg / limit.kg());
    by_weight.max(volume as f64 / van.extent().volume() as f64) - 1e-9
}

fn weight_limit(van: &Van) -> Option<Weight> {
    pack::most_weight(van).filter(|&limit| limit > Weight::ZERO)
}

pub(super) fn for_one_group(van: &Van, parcels: &[&Parcel]) -> usize {
    let loads = by_weight(van, parcels).max(by_size(van, parcels));
    ((loads - 1e-9).ceil() as usize).max(usize::from(!parcels.is_empty()))
}

/// A way to turn a part of a whole into a share, such that parts which fit add up to 1 at most.
#[derive(Clone, Copy, Debug)]
enum Scale {
    Plain,
    /// Parts below this count nothing, and those that leave less than this count in full.
    Threshold(i64),
    /// Parts count in whole units of this length.
    Units(i64),
    /// Parts are rounded down to this many equal steps.
    Steps(i64),
}

impl Scale {
    const COARSE: [Self; 5] =
        [Self::Plain, Self::Steps(1), Self::Steps(2), Self::Steps(3), Self::Steps(4)];

    fn share(self, part: i64, whole: i64) -> f64 {
        let ratio = |over: i64, under: i64| over as f64 / under as f64;
        match self {
            Self::Threshold(least) if part < least => 0.0,
            Self::Threshold(least) if whole - part < least => 1.0,
            Self::Units(unit) if 2 * part < whole => ratio(part / unit, whole / unit),
            Self::Units(unit) if 2 * part > whole => {
                1.0 - ratio((whole - part) / unit, whole / unit)
            }
            Self::Steps(steps) if part * (steps + 1) % whole != 0 => {
                ratio(part * (steps + 1) / whole, steps)
            }
            _ => ratio(part, whole),
        }
    }
}

fn by_weight(van: &Van, parcels: &[&Parcel]) -> f64 {
    let Some(limit) = weight_limit(van).map(Weight::mg) else { return 0.0 };
    let weights = || parcels.iter().map(|it| it.counted_weight().mg()).filter(|&mg| mg <= limit);
    let loads = |scale: Scale| weights().map(|mg| scale.share(mg, limit)).sum();
    Scale::COARSE.into_iter().map(loads).fold(0.0, f64::max)
}

fn by_size(van: &Van, parcels: &[&Parcel]) -> f64 {
    let with_slack = |size: Size| [size[X] + van.slack, size[Y] + van.slack, size[Z]];
    // Parcels in different bays need no slack between them.
    let cell = |size: Size| if van.racks.is_empty() { with_slack(size) } else { size };
    let room = cell(van.extent().size());
    let mut kinds = BTreeMap::<Vec<Size>, f64>::new();
    for parcel in parcels {
        let poses = parcel.poses(van.turn).into_iter().map(|pose| cell(pose.size));
        *kinds.entry(poses.filter(|&size| fits(size, room)).collect()).or_default() += 1.0;
    }
    let loads = |scales: [Scale; 3]| {
        let share = |size: &Size| {
            AXES.iter().map(|&it| scales[it].share(size[it].into(), room[it].into())).product()
        };
        kinds.iter().map(|(poses, count)| count * poses.iter().map(share).fold(1.0, f64::min)).sum()
    };
    let poses: Vec<Size> = kinds.keys().flatten().copied().collect();
    scales(&poses, room).into_iter().map(loads).fold(0.0, f64::max)
}

fn scales(poses: &[Size], room: Size) -> Vec<[Scale; 3]> {
    let most = (MOST_RESCALED / (3 * poses.len() + 1)).isqrt().max(1);
    let spread = |axis: usize, scale: &dyn Fn(i64, i64) -> Option<Scale>| -> Vec<Scale> {
        let sides = poses.iter().map(|size| size[axis]).sorted_unstable().dedup();
        let all: Vec<Scale> =
            sides.filter_map(|side| scale(side.into(), room[axis].into())).collect();
        all.iter().copied().step_by(all.len() / most + 1).chain([Scale::Plain]).collect()
    };
    let thresholds = AXES.map(|axis| {
        spread(axis, &|side, whole| {
            (2 * side > whole).then_some(Scale::Threshold(whole - side + 1))
        })
    });
    let mut all: Vec<[Scale; 3]> =
        iproduct!(Scale::COARSE, Scale::COARSE, Scale::COARSE).map(Into::into).collect();
    for axis in AXES {
        let mut add = |mut scales: [Scale; 3]| {
            scales.rotate_right(axis);
            all.push(scales);
        };
        // L1: boxes over half the hold on two axes can only stand in a row along the third.
        let units = spread(axis, &|side, whole| (2 * side <= whole).then_some(Scale::Units(side)));
        for &along in thresholds[axis].iter().chain(&units) {
            add([along, Scale::Steps(1), Scale::Steps(1)]);
        }
        // L2: beside a large box there is no room for any but the smallest.
        for (&first, &second) in iproduct!(&thresholds[(axis + 1) % 3], &thresholds[(axis + 2) % 3])
        {
            add([Scale::Plain, first, second]);
        }
    }
    all
}
