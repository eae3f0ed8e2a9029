//! Which routes have room for some parcels.

use itertools::Itertools;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::{Move, MoveError, expect_free, movable};
use crate::depot::change::{self, Edit};
use crate::depot::late;
use crate::draw::text::count;
use crate::model::{Parcel, Plan};
use crate::solve::{Effort, Watch};
use crate::store::{Change, Loading, Side, Store, StoreError};

/// Every open route is tried while the supervisor waits, so each gets only a short search.
const EFFORT: Effort = Effort::Work(0.2);

/// The routes of the same day that might take these parcels.
pub fn targets(
    store: &Store,
    source: &Loading,
    ids: &[String],
) -> Result<Vec<Loading>, StoreError> {
    let moving = source.plan.pieces().filter(|piece| ids.contains(&piece.id));
    let ids: FxHashSet<&String> =
        ids.iter().chain(moving.flat_map(Parcel::goods).map(|it| &it.id)).collect();
    let mut targets = store.loadings_on(source.day)?;
    targets.retain(|target| {
        expect_free(target).is_ok()
            && target.plan.pieces().chain(target.plan.goods()).all(|it| !ids.contains(&it.id))
    });
    Ok(targets)
}

/// A move to each of `targets` that has room for all these parcels: least digging first, and then
/// the emptiest. There is a watch for each target, and one more.
pub fn moves(
    source: &Loading,
    ids: &[String],
    targets: Vec<Loading>,
    watches: &[Watch],
) -> Result<Vec<Move>, MoveError> {
    expect_free(source)?;
    let parcels = chosen(&source.plan, ids)?;
    let removals = ids.iter().cloned().map(Edit::Remove);
    let frees_room = source.plan.steps().any(|(at, _)| ids.contains(&source.plan.parcel_at(at).id));
    let effort = if frees_room { EFFORT } else { Effort::Work(0.0) };
    let given = change::after_all(source, removals, "", effort, &watches[targets.len()])?;
    let subject = if let [only] = ids { only.clone() } else { count(ids.len(), "parcel") };
    let tried = targets.into_par_iter().zip(watches).filter_map(|(target, watch)| {
        let what = format!("{subject} moved from {} to {}", source.route, target.route);
        let joining = joining(&parcels, &source.route, &target.plan).into_iter().map(Edit::Put);
        let taken = change::after_all(&target, joining, &what, EFFORT, watch).ok()?;
        costs_nothing(&target.plan, &taken).then(|| Move {
            from: Side { seen: source.clone(), change: Change { what, ..given.clone() } },
            to: Side { seen: target, change: taken },
            is_undoing: false,
        })
    });
    let mut moves: Vec<Move> = tried.collect();
    let volume =
        |plan: &Plan| plan.steps().map(|(_, step)| plan.volume_of(step) as i64).sum::<i64>();
    moves.sort_by_cached_key(|it| (it.more_misplaced(), volume(&it.to.change.plan)));
    Ok(moves)
}

fn chosen(plan: &Plan, ids: &[String]) -> Result<Vec<Parcel>, MoveError> {
    let mut wanted: FxHashSet<&String> = ids.iter().collect();
    let parcels = movable(plan).into_iter().filter(|it| wanted.remove(&it.id)).collect();
    wanted.into_iter().min().map_or(Ok(parcels), |id| Err(MoveError::NotMovable(id.clone())))
}

/// The parcels as the target has them, with a note of where they come from. Each door keeps its
/// parcels together and its turn among the others.
fn joining(pieces: &[Parcel], route: &str, target: &Plan) -> Vec<Parcel> {
    let door = |parcel: &&Parcel| (parcel.stop, parcel.address.to_lowercase());
    let (mut grown, known) = (target.clone(), target.parcels.len());
    for ((old_stop, _), at_one_door) in
        &pieces.iter().flat_map(Parcel::goods).sorted_by_key(door).chunk_by(door)
    {
        let (origin, mut new_stop) = (format!("from route {route}, stop {old_stop}"), None);
        for parcel in at_one_door {
            let note = [&parcel.note, &origin].into_iter().filter(|it| !it.is_empty()).join("; ");
            let joined = late::joining(Parcel { note, ..parcel.clone() }, &grown);
            grown.parcels.push(Parcel { stop: *new_stop.get_or_insert(joined.stop), ..joined });
        }
    }
    grown.parcels.split_off(known)
}

/// Whether nothing comes out, no load is added, and nothing more stays behind.
fn costs_nothing(old: &Plan, Change { plan, unload, .. }: &Change) -> bool {
    let left_behind = |plan: &Plan| -> FxHashSet<String> {
        plan.left_behind.iter().map(|left| plan.parcels[left.parcel].id.clone()).collect()
    };
    unload.is_empty()
        && plan.loads.len() <= old.loads.len().max(1)
        && left_behind(plan).is_subset(&left_behind(old))
}
