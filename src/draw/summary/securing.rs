//! Where freight has its weight, and where it has room to shift.

use itertools::Itertools;

use super::{Fact, Tone};
use crate::check::Layout;
use crate::draw::stages::{self, centre_of_gravity, gaps_at_the_ends};
use crate::draw::words::{self, Vessel};
use crate::geometry::{Mm, X, Y, Z};
use crate::language::say;
use crate::model::{Building, Goal, Plan, Side};

/// Of more loads than this, only each one's own sheet and packing list tell it.
const MOST_LOADS: usize = 4;

/// For the summary of the whole plan.
pub(super) fn of_all(plan: &Plan) -> Vec<Fact> {
    let numbered = |load: usize| {
        let name =
            move |fact: Fact| Fact { value: format!("{}: {}", load + 1, fact.value), ..fact };
        of(plan, load).into_iter().map(name)
    };
    match plan.loads.len() {
        1 => of(plan, 0),
        count @ ..=MOST_LOADS => {
            (0..count).flat_map(numbered).sorted_by_key(|fact| fact.name).collect()
        }
        _ => Vec::new(),
    }
}

/// Nothing for a parcel round.
pub fn of(plan: &Plan, load: usize) -> Vec<Fact> {
    let building = plan.building(load);
    let is_freight = building.is_some() || plan.goal == Goal::Trucks;
    let all = [
        (say!("fact-centre"), is_freight.then(|| centre(plan, load))),
        (say!("fact-dunnage"), (building == Some(Building::Walls)).then(|| gaps(plan, load))),
    ];
    let fact = |(name, value): (_, Option<Option<String>>)| {
        Some(Fact { name, value: value.flatten()?, tone: Tone::Plain })
    };
    all.into_iter().filter_map(fact).collect()
}

fn cm(length: Mm) -> Mm {
    (length + 5) / 10
}

fn centre(plan: &Plan, load: usize) -> Option<String> {
    let centre = centre_of_gravity(&plan.parcels, &plan.loads[load])?;
    let along = match Vessel::of(plan, load).has_cab() {
        true => say!("from-cab", cm = cm(centre[Y])),
        false => say!("from-front", cm = cm(centre[Y])),
    };
    let off = centre[X] - plan.van_of(load).cargo[X] / 2;
    let side = words::side(if off < 0 { Side::Left } else { Side::Right });
    let across = match cm(off.abs()) {
        0 => say!("centre-in-the-middle").into(),
        cm => say!("centre-off", cm = cm, side = side),
    };
    Some(format!("{along}, {across}, {}", say!("centre-high", cm = cm(centre[Z]))))
}

fn gaps(plan: &Plan, load: usize) -> Option<String> {
    let (van, steps) = (plan.van_of(load), &plan.loads[load]);
    let walls = stages::cut(Building::Walls, &steps.steps);
    let gaps = stages::gaps(plan, load, &Layout::new(van, steps), &walls);
    let numbers = (1..).zip(&gaps).filter_map(|(number, gap)| gap.map(|_| number..number + 1));
    let runs = numbers.coalesce(|run, next| match run.end == next.start {
        true => Ok(run.start..next.end),
        false => Err((run, next)),
    });
    let list = runs.map(|run| [run.start, run.end - 1].iter().dedup().join("-")).join(", ");
    let count = gaps.iter().flatten().count();
    let [front, door] = gaps_at_the_ends(van, steps);
    let all = [
        front.map(|gap| say!("gap-at-front", cm = gap / 10)),
        door.map(|gap| say!("gap-at-door", cm = gap / 10)),
        (gaps.iter().flatten().max())
            .map(|widest| say!("gap-in-walls", cm = widest / 10, count = count, walls = list)),
    ];
    Some(all.into_iter().flatten().join("; ")).filter(|gaps| !gaps.is_empty())
}
