//! A method with its evaluator. From here up, nothing knows which model they work on, or how many goals it has.

use super::method::{Grain, Method, Stepper};
use super::models::{Holdable, RunModel};
use super::wording::Wording;
use crate::any_instance::Solution;
use crate::pareto::Member;
use crate::pareto::costs::Costs;
use crate::run::insight::Insight;
use crate::solvers::Evaluator;

/// A batch ends at the first of these.
#[derive(Clone, Copy)]
pub(crate) struct Stop {
    /// Counted from the batch's start.
    pub steps: u64,
    /// Counted from the run's start.
    pub spent: u64,
    pub grain: Option<Grain>,
}

/// How a batch ended.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum BatchEnd {
    Done,
    /// The ant, round or period that was asked for has ended.
    Stepped,
    /// The method has to wait.
    Stalled,
    /// The search is over.
    Last,
}

/// A member of an archive.
pub(crate) struct Kept {
    pub solution: Solution,
    pub estimates: Costs,
}

pub(crate) trait Search: Holdable {
    /// Does one batch. Returns how many steps that was, and how it ended.
    fn work(&mut self, stop: Stop) -> (u64, BatchEnd);
    fn method(&self) -> &dyn Stepper;
    fn insight(&self, wording: &Wording) -> Insight;
    fn copy(&self) -> Option<Box<dyn Search>>;

    fn budget(&self) -> u64;
    fn spent(&self) -> u64;
    fn progress(&self) -> f64;
    fn set_time_share(&mut self, share: f64);

    /// The archive, oldest first.
    fn members(&self) -> Vec<Kept>;
    fn member_count(&self) -> usize;
    /// It changes whenever the members do.
    fn revision(&self) -> u64;
    /// The estimates of the latest candidates, admitted or not.
    fn recent(&self) -> Vec<Costs>;
}

pub(super) struct ModelSearch<M: RunModel<R>, const R: usize> {
    method: Box<dyn Method<M, R>>,
    evaluator: Evaluator<M, R>,
    budget: u64,
}

impl<M: RunModel<R>, const R: usize> ModelSearch<M, R> {
    pub fn new(method: Box<dyn Method<M, R>>, model: M, seed: u32, budget: u64) -> Self {
        Self { method, evaluator: Evaluator::new(model, seed, budget), budget }
    }
}

impl<M: RunModel<R>, const R: usize> Search for ModelSearch<M, R> {
    fn work(&mut self, stop: Stop) -> (u64, BatchEnd) {
        for steps in 1..=stop.steps {
            if self.method.step(&mut self.evaluator).is_err() {
                return (steps, BatchEnd::Last);
            }
            if stop.grain.is_some_and(|grain| self.method.has_ended(grain)) {
                return (steps, BatchEnd::Stepped);
            }
            if self.evaluator.spent() >= stop.spent {
                return (steps, BatchEnd::Done);
            }
        }
        (stop.steps, BatchEnd::Done)
    }

    fn method(&self) -> &dyn Stepper {
        &*self.method
    }

    fn insight(&self, wording: &Wording) -> Insight {
        self.method.insight(&self.evaluator.problem, wording)
    }

    fn copy(&self) -> Option<Box<dyn Search>> {
        Some(Box::new(Self { method: self.method.copy()?, evaluator: self.evaluator.clone(), budget: self.budget }))
    }

    fn budget(&self) -> u64 {
        self.budget
    }

    fn spent(&self) -> u64 {
        self.evaluator.spent()
    }

    fn progress(&self) -> f64 {
        self.evaluator.progress()
    }

    fn set_time_share(&mut self, share: f64) {
        self.evaluator.set_time_share(share);
    }

    fn members(&self) -> Vec<Kept> {
        let kept = |member: &Member<M::Solution, R>| Kept {
            solution: self.evaluator.problem.numbers(&member.solution),
            estimates: member.estimates.into(),
        };
        self.method.archive().members().iter().map(kept).collect()
    }

    fn member_count(&self) -> usize {
        self.method.archive().members().len()
    }

    fn revision(&self) -> u64 {
        self.method.archive().revision()
    }

    fn recent(&self) -> Vec<Costs> {
        self.method.archive().recent().iter().copied().map(Costs::from).collect()
    }
}
