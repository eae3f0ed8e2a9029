//! The same routes in several vans, as a table with bars.

use std::time::Duration;

use itertools::Itertools;

use super::summary::PAGE_WIDTH;
use super::text::{self, count, pad};
use crate::check::Figures;
use crate::model::By;

const NAME_WIDTH: usize = 20;
const COLUMN_WIDTH: usize = 15;
const BAR_WIDTH: usize = 7;
/// How many of the routes that did not fit a van are named.
const NAMED_ROUTES: usize = 8;

/// How one van did.
pub struct Interior {
    pub name: String,
    pub trials: Vec<Trial>,
}

/// How one route did in one van.
pub struct Trial {
    pub route: String,
    pub left_behind: usize,
    pub figures: Figures,
    pub time: Duration,
}

/// A heading, the decimals to show, and the figure.
type Column = (&'static str, usize, fn(&Interior) -> f64);

const COLUMNS: [Column; 4] = [
    ("Did not fit", 0, |van| van.misfits().count() as f64),
    ("Misplaced", 1, |van| van.mean(|trial| trial.figures.misplaced as f64)),
    ("Overflow", 1, |van| van.mean(|trial| trial.figures.overflow as f64)),
    ("Seconds", 2, |van| van.mean(|trial| trial.time.as_secs_f64())),
];

/// By zone nothing counts as misplaced, and this takes that column.
const ZONE_CHANGES: Column = ("Zone changes", 1, |van| van.mean(|trial| trial.figures.hops as f64));

pub fn table(vans: &[Interior], by: By) -> String {
    let [misfits, misplaced, overflow, seconds] = COLUMNS;
    let columns =
        [misfits, if by == By::Zone { ZONE_CHANGES } else { misplaced }, overflow, seconds];
    let headings = columns.map(|(heading, ..)| pad(heading, COLUMN_WIDTH));
    let mut lines = vec![pad("Van", NAME_WIDTH) + &headings.concat()];
    for van in vans {
        let cells = columns.map(|(_, decimals, figure)| {
            let most = vans.iter().map(figure).fold(0.0, f64::max);
            let bar = text::bar(figure(van) / most, BAR_WIDTH, true);
            pad(&format!("{bar} {:.decimals$}", figure(van)), COLUMN_WIDTH)
        });
        lines.push(format!("{} {}", pad(&text::safe(&van.name), NAME_WIDTH - 1), cells.concat()));
    }
    let routes = count(vans.first().map_or(0, |van| van.trials.len()), "route");
    let key = format!(
        "Of {routes}, \"did not fit\" counts those that leave a parcel behind. The other columns \
         are means for one route. Shorter bars are better."
    );
    for note in [key].into_iter().chain(vans.iter().filter_map(Interior::left_behind)) {
        lines.push(String::new());
        lines.extend(text::wrap(&text::safe(&note), PAGE_WIDTH));
    }
    lines.iter().map(|line| format!("{}\n", line.trim_end())).join("")
}

impl Interior {
    fn mean(&self, figure: fn(&Trial) -> f64) -> f64 {
        self.trials.iter().map(figure).sum::<f64>() / self.trials.len().max(1) as f64
    }

    fn misfits(&self) -> impl Iterator<Item = &Trial> {
        self.trials.iter().filter(|trial| trial.left_behind > 0)
    }

    fn left_behind(&self) -> Option<String> {
        let total: usize = self.misfits().map(|trial| trial.left_behind).sum();
        let worst = self.misfits().sorted_by_key(|trial| std::cmp::Reverse(trial.left_behind));
        let named =
            worst.take(NAMED_ROUTES).map(|it| format!("{} on {}", it.left_behind, it.route));
        let more = (self.misfits().count() > NAMED_ROUTES).then(|| "and more".to_owned());
        let routes = named.chain(more).join(", ");
        (total > 0)
            .then(|| format!("{} leaves {} behind: {routes}.", self.name, count(total, "parcel")))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bars_are_scaled_to_the_worst_van_in_each_column() {
        let trial = |route: &str, left_behind, overflow| Trial {
            route: route.into(),
            left_behind,
            figures: Figures { overflow, ..Figures::default() },
            time: Duration::from_millis(500),
        };
        let vans = [
            Interior { name: "long".into(), trials: vec![trial("114", 0, 3), trial("115", 0, 4)] },
            Interior { name: "short".into(), trials: vec![trial("114", 0, 9), trial("115", 2, 5)] },
        ];
        insta::assert_snapshot!(table(&vans, By::Place));
    }
}
