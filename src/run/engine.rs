//! A method and its evaluator, working in batches between looks at the clock.

use super::algorithms::{Method, Task};
use super::insight::Insight;
use super::tape_set::TapeSet;
use super::{Budget, Limit, Settings, Until};
use crate::Error;
use crate::solvers::Evaluator;
use crate::tsptw::{Instance, Model};

/// A batch is about this many stops of simulation: well under a millisecond.
const BATCH: u64 = 200_000;

/// How a batch ended.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum BatchEnd {
    Done,
    /// The ant, round or period that was asked for has ended.
    Stepped,
    /// The method has to wait.
    Stalled,
    /// The search is over.
    Last,
}

pub(super) struct Engine {
    pub method: Box<dyn Method>,
    evaluator: Evaluator<Model, 2>,
    budget: u64,
    pub steps: u64,
    steps_per_batch: u64,
    evaluations_per_batch: u64,
}

impl Engine {
    pub fn new(instance: &Instance, settings: &Settings, tape_set: Option<&TapeSet>) -> Result<Self, Error> {
        let model = Model::new(instance);
        let new_tape = tape_set.map(|tape_set| move || tape_set.new_tape(settings));
        let task = Task {
            instance,
            model: &model,
            values: &|name| settings.value(name),
            new_tape: new_tape.as_ref().map(|new_tape| new_tape as _),
        };
        let method = (settings.algorithm.descriptor().start)(&task)?;
        let budget = method.own_budget(instance).unwrap_or(match settings.budget {
            Budget::Evaluations(count) => count,
            Budget::Seconds(_) => u64::MAX,
        });
        let customers = instance.customers() as u64;
        Ok(Self {
            steps_per_batch: BATCH.div_ceil(method.stops_per_step(customers)),
            evaluations_per_batch: BATCH / customers,
            evaluator: Evaluator::new(model, settings.seed, budget),
            method,
            budget,
            steps: 0,
        })
    }

    pub fn copy(&self) -> Option<Self> {
        Some(Self { method: self.method.copy()?, evaluator: self.evaluator.clone(), ..*self })
    }

    pub fn insight(&self) -> Insight {
        self.method.insight(&self.evaluator.problem)
    }

    /// Does one batch, and ends it early at the `limit`.
    pub fn work(&mut self, until: Until, limit: Limit) -> BatchEnd {
        let mut stop_at = limit.evaluations.min(self.evaluator.spent() + self.evaluations_per_batch);
        if let Until::Share(share) = until {
            stop_at = stop_at.min((share * self.budget as f64).ceil() as u64);
        }
        let ready = self.method.steps_ready();
        if ready == 0 {
            return BatchEnd::Stalled;
        }
        for _ in 0..self.steps_per_batch.min(limit.steps - self.steps).min(ready) {
            self.steps += 1;
            if self.method.step(&mut self.evaluator).is_err() {
                return BatchEnd::Last;
            }
            if matches!(until, Until::Next(grain) if self.method.has_ended(grain)) {
                return BatchEnd::Stepped;
            }
            if self.evaluator.spent() >= stop_at {
                break;
            }
        }
        BatchEnd::Done
    }

    pub fn progress(&self) -> f64 {
        self.method.exactness().map_or(self.evaluator.progress(), |exact| exact.progress)
    }

    pub fn evaluations(&self) -> u64 {
        self.method.exactness().map_or(self.evaluator.spent(), |exact| exact.evaluations)
    }

    pub fn set_time_share(&mut self, share: f64) {
        self.evaluator.set_time_share(share);
    }
}
