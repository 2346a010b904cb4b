//! The true front, as a method: by branch and bound for tours, and by going through every portfolio.

use super::method::Exactness;
use super::models::{Holdable, RunModel, on_any_model};
use super::{Coverage, Descriptor, Family, Hue, Mechanism, Method, Stepper, Wording};
use crate::pareto::Archive;
use crate::portfolio::{self, Portfolio};
use crate::problem::Problem;
use crate::run::insight::{Insight, Line};
use crate::solvers::{BudgetSpent, Evaluator, Solver};
use crate::tsptw::exact::enumeration::{self as tours, MOST_CUSTOMERS};
use crate::tsptw::{self, Instance, Tour};
use crate::words::numbers::percent;
use crate::words::{Phrase, phrase};

const HEAD_START: Line = Line::new(0, phrase!("exact-line-head-start"));
const BRANCH: Line = Line::new(0, phrase!("exact-line-branch"));

pub(super) static DESCRIPTOR: Descriptor = Descriptor {
    name: "exact",
    label: phrase!("exact-label"),
    nickname: phrase!("exact-nickname"),
    about: phrase!("exact-about"),
    slow_start: Phrase::NOTHING,
    mechanism: Mechanism::Tours,
    coverage: Coverage::TrueFront,
    family: Family::Enumeration,
    hue: Hue::Blue,
    parameters: || &[],
    grains: &[phrase!("exact-step-batch")],
    pseudocode: &[HEAD_START, BRANCH],
    most_customers: MOST_CUSTOMERS,
    most_projects: Some(portfolio::exact::MOST_PROJECTS),
    start: |task| on_any_model!(task, |instance, model| Enumerating::new(instance)),
    obstacle: |_, _| None,
};

/// A model whose true front can be worked out.
trait Enumerable<const R: usize>: RunModel<R> {
    type Instance;
    type Enumeration: Holdable;

    fn begin(instance: &Self::Instance) -> Self::Enumeration;
    /// Does one batch. Returns whether that was the last.
    fn advance(enumeration: &mut Self::Enumeration) -> bool;
    fn front(enumeration: &Self::Enumeration) -> &Archive<Self::Solution, R>;
    fn exactness(enumeration: &Self::Enumeration) -> Exactness;
}

impl Enumerable<2> for tsptw::Model {
    type Instance = Instance;
    type Enumeration = tours::Enumeration;

    fn begin(day: &Instance) -> Self::Enumeration {
        tours::Enumeration::new(day)
    }

    fn advance(enumeration: &mut Self::Enumeration) -> bool {
        enumeration.advance()
    }

    fn front(enumeration: &Self::Enumeration) -> &Archive<Tour, 2> {
        &enumeration.archive
    }

    fn exactness(enumeration: &Self::Enumeration) -> Exactness {
        let allowance = enumeration.allowance();
        Exactness { progress: enumeration.progress(), evaluations: enumeration.evaluations(), allowance }
    }
}

impl<const R: usize> Enumerable<R> for portfolio::Model<R> {
    type Instance = Portfolio;
    type Enumeration = portfolio::exact::Enumeration<R>;

    fn begin(portfolio: &Portfolio) -> Self::Enumeration {
        portfolio::exact::Enumeration::new(portfolio)
    }

    fn advance(enumeration: &mut Self::Enumeration) -> bool {
        enumeration.advance()
    }

    fn front(enumeration: &Self::Enumeration) -> &Archive<<Self as Problem<R>>::Solution, R> {
        &enumeration.archive
    }

    fn exactness(enumeration: &Self::Enumeration) -> Exactness {
        Exactness { progress: enumeration.progress(), evaluations: enumeration.evaluations(), allowance: 0.0 }
    }
}

struct Enumerating<M: Enumerable<R>, const R: usize>(M::Enumeration);

impl<M: Enumerable<R>, const R: usize> Enumerating<M, R> {
    fn new(instance: &M::Instance) -> Self {
        Self(M::begin(instance))
    }
}

/// It samples nothing, so it has no use for the evaluator.
impl<M: Enumerable<R>, const R: usize> Solver<M, R> for Enumerating<M, R> {
    fn step(&mut self, _: &mut Evaluator<M, R>) -> Result<(), BudgetSpent> {
        if M::advance(&mut self.0) { Err(BudgetSpent) } else { Ok(()) }
    }

    fn archive(&self) -> &Archive<M::Solution, R> {
        M::front(&self.0)
    }
}

impl<M: Enumerable<R>, const R: usize> Method<M, R> for Enumerating<M, R> {
    fn insight(&self, _: &M, _: &Wording) -> Insight {
        let line = if self.archive().is_empty() { HEAD_START } else { BRANCH };
        Insight::saying(line, phrase!("exact-progress", share = percent(M::exactness(&self.0).progress)))
    }
}

impl<M: Enumerable<R>, const R: usize> Stepper for Enumerating<M, R> {
    /// One step is a whole batch.
    fn parts_per_step(&self, _: u64) -> u64 {
        u64::MAX
    }

    fn exactness(&self) -> Option<Exactness> {
        Some(M::exactness(&self.0))
    }
}
