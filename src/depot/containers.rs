//! How many containers it takes, and of which kinds, when one does not hold everything.

use itertools::Itertools;

use super::change::{may_split, second_vans};
use crate::draw::text;
use crate::language::say;
use crate::model::{Goal, Parcel, Plan, Van};
use crate::solve::{self, Effort, Options, Watch};

/// For each kind of container that is tried. It is worked out while someone waits for a summary.
const EFFORT_FOR_EACH: f64 = 0.02;
/// Planning more parcels than this would keep them waiting, so they are told the lower bound.
const MOST_PARCELS: usize = 3000;

/// A sentence, unless the plan is not of one container, or more containers would not help.
pub fn what_it_takes(plan: &Plan) -> Option<String> {
    if !plan.van.is_container() || !may_split(plan) {
        return None;
    }
    let held = plan.left_behind.iter().filter(|left| left.reason.is_a_hold());
    let held = held.map(|left| &plan.parcels[left.parcel].id).collect_vec();
    let parcels =
        plan.round().into_iter().filter(|parcel| !held.contains(&&parcel.id)).collect_vec();
    if parcels.len() > MOST_PARCELS {
        let least = counted(solve::lower_bound(&plan.van, &parcels).max(2), &plan.van);
        return Some(say!("takes-at-least", containers = least));
    }
    let own = vec![plan.van.clone()];
    let kinds = [own.clone(), [own, second_vans(plan)].concat()];
    let ways = kinds.iter().dedup().filter_map(|vans| fewest(vans, &parcels));
    match ways.dedup().collect_vec().as_slice() {
        [only] => Some(say!("takes", containers = only)),
        [own, other] => Some(say!("takes-either", containers = own, others = other)),
        _ => None,
    }
}

/// `1 x 40 ft container + 1 x 20 ft container`.
fn fewest(vans: &[Van], parcels: &[Parcel]) -> Option<String> {
    let effort = Effort::Work(EFFORT_FOR_EACH * vans.len() as f64);
    let options = Options { goal: Goal::Fewest, effort, ..Options::default() };
    let plan = solve::plan(&vans, parcels, &options, &Watch::default()).ok()?;
    let kinds = plan.loads.iter().map(|load| load.van).sorted().dedup_with_count();
    Some(kinds.map(|(count, van)| counted(count, &vans[van])).join(" + "))
}

fn counted(count: usize, van: &Van) -> String {
    format!("{count} x {}", text::safe(&van.name))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::profile;

    fn offer(crates: usize) -> Option<String> {
        let van = profile::find("container-20ft").unwrap();
        let parcels = (0..crates).map(|number| Parcel::new(format!("C{number}"), [1150; 3]));
        let options = Options { goal: Goal::Fill, effort: Effort::Work(0.0), ..Options::default() };
        what_it_takes(
            &solve::plan(&van, &parcels.collect_vec(), &options, &Watch::default()).unwrap(),
        )
    }

    #[test]
    fn too_much_for_one_container_is_offered_more_of_them_or_a_larger_one() {
        assert_eq!(offer(20), None);
        let both = "All of it takes 2 x 20 ft container, or 1 x 40 ft container.";
        assert_eq!(offer(30).as_deref(), Some(both));
    }
}
