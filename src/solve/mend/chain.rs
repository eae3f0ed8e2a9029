//! One walk of ruin and recreate, and which of its steps it keeps.

use super::insert::{Inserter, Policy};
use super::tuning::{CHAINS, MOST_WORK, VOLUME_LEFT, WORK_PER_ROUND};
use super::{ruin, work_of_checking};
use crate::pack::Stowage;
use crate::solve::draft::Draft;
use crate::solve::job::{Random, random};
use crate::solve::prices::Prices;
use crate::solve::{Budget, Job, speed};

pub struct Chain<'a> {
    job: &'a Job<'a>,
    inserter: Inserter<'a>,
    random: Random,
    present: Draft,
    stowage: Stowage<'a>,
    pub best: Draft,
}

impl<'a> Chain<'a> {
    pub fn new(job: &'a Job<'a>, number: u64, start: &Draft) -> Self {
        Self {
            job,
            inserter: Inserter::new(job, random(job.seed, 2 * number + 1)),
            random: random(job.seed, 2 * number + 2),
            present: start.clone(),
            stowage: start.stowage(job),
            best: start.clone(),
        }
    }

    pub fn go_to(&mut self, draft: &Draft) {
        (self.present, self.stowage, self.best) =
            (draft.clone(), draft.stowage(self.job), draft.clone());
    }

    /// One round. Returns the work done.
    pub fn run(&mut self, budget: &Budget, is_enough: &impl Fn(&Draft) -> bool) -> u64 {
        self.inserter.work = 0;
        let allowed = WORK_PER_ROUND.min(1 + budget.most_work(speed::MEND) / CHAINS);
        while self.inserter.work < allowed && !is_enough(&self.best) && !budget.is_interrupted() {
            self.step();
        }
        self.inserter.work
    }

    fn step(&mut self) {
        let job = self.job;
        let (mut stowage, loose) = ruin::ruin(job, &self.present, &self.stowage, &mut self.random);
        let policy = Policy::random(&mut self.random, self.present.is_troubled());
        // With this many left to try, the load could still end up as full as it was.
        let mut may_lose =
            (stowage.stowed().len() + loose.len()).saturating_sub(self.stowage.stowed().len());
        self.inserter.work += 30 * (10 + stowage.stowed().len() as u64);
        for parcel in loose {
            if self.inserter.work > MOST_WORK {
                return;
            }
            if !self.inserter.insert(&mut stowage, parcel, &policy) {
                let Some(fewer) = may_lose.checked_sub(1) else { return };
                may_lose = fewer;
            }
        }
        debug_assert!(stowage.agrees_with_a_rebuild());
        self.inserter.work += work_of_checking(stowage.stowed().len());
        let Some(draft) = Draft::of(job, &stowage.steps()) else { return };
        if draft.cost < self.best.cost {
            self.best = draft.clone();
        }
        if self.objective(&draft) <= self.objective(&self.present) {
            (self.present, self.stowage) = (draft, stowage);
        }
    }

    /// In misplaced parcels. It prefers to leave small ones, which are the likeliest to go in later.
    fn objective(&self, draft: &Draft) -> f64 {
        let mean = self.job.volume() as f64 / self.job.to_load.len() as f64;
        let left: f64 =
            draft.missing.iter().map(|&it| self.job.parcels[it].volume() as f64 / mean).sum();
        draft.cost / f64::from(Prices::OF_A_PLAN.misplaced) + left * VOLUME_LEFT
    }
}
