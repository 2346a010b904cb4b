//! A search, working in batches between looks at the clock.

use super::algorithms::{BatchEnd, Search, Stop, Task, Wording};
use super::insight::Insight;
use super::tape_set::TapeSet;
use super::{Budget, Limit, Settings, Until};
use crate::Error;
use crate::any_instance::AnyInstance;

/// A batch touches about this many stops or projects: well under a millisecond.
const BATCH: u64 = 200_000;

pub(super) struct Engine {
    pub search: Box<dyn Search>,
    wording: Wording,
    pub steps: u64,
    steps_per_batch: u64,
    evaluations_per_batch: u64,
}

impl Engine {
    pub fn new(instance: &AnyInstance, settings: &Settings, tape_set: Option<&TapeSet>) -> Result<Self, Error> {
        let new_tape = tape_set.map(|tape_set| move || tape_set.new_tape(settings));
        let task = Task {
            instance,
            values: &|name| settings.value(name),
            seed: settings.seed,
            budget: match settings.budget {
                Budget::Evaluations(count) => count,
                Budget::Seconds(_) => u64::MAX,
            },
            new_tape: new_tape.as_ref().map(|new_tape| new_tape as _),
        };
        let search = (settings.algorithm.descriptor().start)(&task)?;
        let size = instance.size().max(1) as u64;
        Ok(Self {
            steps_per_batch: BATCH.div_ceil(search.method().parts_per_step(size)),
            evaluations_per_batch: BATCH / size,
            search,
            wording: Wording::new(instance),
            steps: 0,
        })
    }

    pub fn copy(&self) -> Option<Self> {
        Some(Self { search: self.search.copy()?, wording: self.wording.clone(), ..*self })
    }

    pub fn insight(&self) -> Insight {
        self.search.insight(&self.wording)
    }

    /// Does one batch, and ends it early at the `limit`.
    pub fn work(&mut self, until: Until, limit: Limit) -> BatchEnd {
        let ready = self.search.method().steps_ready();
        if ready == 0 {
            return BatchEnd::Stalled;
        }
        let mut stop = Stop {
            steps: self.steps_per_batch.min(limit.steps - self.steps).min(ready),
            spent: limit.evaluations.min(self.search.spent() + self.evaluations_per_batch),
            grain: None,
        };
        match until {
            Until::Share(share) => stop.spent = stop.spent.min((share * self.search.budget() as f64).ceil() as u64),
            Until::Next(grain) => stop.grain = Some(grain),
            Until::End => {}
        }
        let (steps, end) = self.search.work(stop);
        self.steps += steps;
        end
    }

    pub fn progress(&self) -> f64 {
        self.search.method().exactness().map_or(self.search.progress(), |exact| exact.progress)
    }

    pub fn evaluations(&self) -> u64 {
        self.search.method().exactness().map_or(self.search.spent(), |exact| exact.evaluations)
    }
}
