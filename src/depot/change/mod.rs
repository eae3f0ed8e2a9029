//! A change in mid-load: plan round what is aboard, and offer the result to accept or discard.

mod edit;
mod offer;
mod switch;

pub use edit::{Edit, Hold};
pub use offer::{Cause, Offer, Offers, in_place, work_out};
pub(super) use offer::{after_all, as_stated, by_zone};
pub use switch::{Undo, instead, successor};

use crate::files::{FileError, profile};
use crate::language::say;
use crate::model::{Goal, Plan, Reason, Van, Wall};
use crate::solve::SolveError;
use crate::store::StoreError;

#[derive(Debug, thiserror::Error)]
pub enum ChangeError {
    #[error("{}", say!("change-no-place"))]
    NoPlace,
    #[error("{}", say!("change-nothing-to-undo"))]
    NothingToUndo,
    #[error("{}", say!("change-was-a-move"))]
    WasAMove,
    #[error("{}", say!("change-same-vehicle", number = .0))]
    SameVehicle(String),
    #[error("{}", say!("change-no-file"))]
    NoRouteFile,
    #[error("{}", say!("change-file-unchanged"))]
    FileUnchanged,
    #[error("{}", say!("change-route-gone", route = .0))]
    RouteGone(String),
    #[error(transparent)]
    File(#[from] FileError),
    #[error(transparent)]
    Solve(#[from] SolveError),
    #[error(transparent)]
    Store(#[from] StoreError),
}

/// Whether a second van would take something that this one leaves behind.
pub fn may_split(plan: &Plan) -> bool {
    use Reason::{AxlesOrBalance, NoRoom, OtherGroup, PayloadReached, StackingLimits};
    let helps = |reason: &Reason| {
        matches!(reason, NoRoom | StackingLimits | PayloadReached | AxlesOrBalance | OtherGroup)
    };
    let is_for_all =
        plan.goal == Goal::Deliver || plan.goal == Goal::Fill && plan.van.is_container();
    is_for_all && plan.left_behind.iter().any(|left| helps(&left.reason))
}

/// The depot's other kinds of load that a split could weigh against the plan's own: those with a
/// cost, and of a van only other vans. Without a cost of its own there is nothing to weigh, except
/// for a container, which is held against the other sizes that containers come in.
pub fn second_vans(plan: &Plan) -> Vec<Van> {
    if plan.van.is_container() && plan.van.cost.is_none() {
        let built_in = profile::built_in_names().filter_map(|name| profile::find(name).ok());
        let is_other = |van: &Van| van.cargo != plan.van.cargo && van.name != plan.van.name;
        return built_in
            .filter(|van| van.is_container() && van.cost.is_none() && is_other(van))
            .collect();
    }
    let is_from_above = |van: &Van| van.doors.iter().all(|door| door.wall == Wall::Top);
    let own = &plan.van;
    let suits = |van: &Van| van.name != own.name && is_from_above(van) == is_from_above(own);
    let priced = own
        .cost
        .filter(|_| plan.zoning.is_none())
        .map(|_| profile::with_cost())
        .unwrap_or_default();
    priced.into_iter().filter(suits).take(Plan::MOST_VANS - 1).collect()
}
