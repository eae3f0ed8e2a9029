//! A plan as the screen shows it, worked out once so that a frame only has to look things up.

use std::ops::Range;

use crate::depot::Checklist;
use crate::draw::blocks::{self, Batch};
use crate::draw::{Drawing, shelves};
use crate::language::say;
use crate::model::{By, Goal, Parcel, StepRef};
use crate::store::{Loading, LoadingId};

pub struct Sheet {
    pub van: LoadingId,
    pub edition: i64,
    pub revision: i64,
    pub drawing: Drawing,
    pub rows: Vec<Row>,
    /// Whether a block of like boxes is one row.
    pub has_blocks: bool,
}

/// One line of the checklist: a step, or a block of them.
pub struct Row {
    pub load: usize,
    pub steps: Range<usize>,
    pub text: String,
    /// For a narrow list.
    pub brief: String,
}

impl Row {
    pub fn steps(&self) -> impl Iterator<Item = StepRef> + use<> {
        let load = self.load;
        self.steps.clone().map(move |step| StepRef { load, step })
    }

    pub fn first(&self) -> StepRef {
        StepRef { load: self.load, step: self.steps.start }
    }

    /// The step that stands for it: its first open one, or else its first.
    pub fn step(&self, checklist: &Checklist) -> StepRef {
        self.steps().find(|&at| !checklist.is_aboard(at)).unwrap_or(self.first())
    }
}

impl Sheet {
    /// Without a wish for `blocks`, it has them unless the plan is for a round in a racked van.
    pub fn new(checklist: &Checklist, blocks: Option<bool>) -> Self {
        let Loading { id, edition, revision, ref plan, .. } = *checklist.loading();
        let drawing = checklist.drawing();
        let mut sheet =
            Self { van: id, edition, revision, drawing, rows: Vec::new(), has_blocks: false };
        sheet
            .show_blocks(blocks.unwrap_or(plan.goal != Goal::Deliver || plan.van.racks.is_empty()));
        sheet
    }

    pub fn show_blocks(&mut self, has_blocks: bool) {
        let (plan, mut rows) = (self.drawing.plan(), Vec::new());
        if has_blocks && plan.by() == By::Place {
            for load in 0..plan.loads.len() {
                let blocks = blocks::of(&self.drawing, load).into_iter();
                rows.extend(blocks.map(|Batch { steps, text, brief }| Row {
                    load,
                    steps,
                    text,
                    brief,
                }));
            }
        } else {
            rows.extend(plan.steps().map(|(at @ StepRef { load, step }, _)| Row {
                load,
                steps: step..step + 1,
                text: plan.parcel_at(at).id.clone(),
                brief: plan.parcel_at(at).id.clone(),
            }));
        }
        (self.rows, self.has_blocks) = (rows, has_blocks);
    }

    pub fn row_index(&self, at: StepRef) -> usize {
        self.rows.partition_point(|row| row.first() <= at) - 1
    }

    pub fn row(&self, at: StepRef) -> &Row {
        &self.rows[self.row_index(at)]
    }

    /// `3S0012 (stop 96)`, for naming a parcel in a sentence.
    pub fn name(&self, at: StepRef) -> String {
        let parcel @ Parcel { id, stop, .. } = self.drawing.plan().parcel_at(at);
        match self.drawing.has_stops() {
            _ if parcel.is_tote() => self.drawing.name_of(at),
            true => format!("{id} ({})", say!("stop", number = *stop)),
            false => id.clone(),
        }
    }

    /// `stops 31-52`, for a tote.
    pub fn stops_of(&self, at: StepRef) -> String {
        const COLUMNS: usize = 9;
        format!("{} {}", say!("chart-stops"), shelves::stops(&self.drawing, [at], COLUMNS))
    }

    /// `PALLET 2 OF 5`, if there are several.
    pub fn load_headline(&self, load: usize) -> Option<String> {
        (self.drawing.plan().loads.len() > 1).then(|| self.drawing.load_name(load).to_uppercase())
    }
}
