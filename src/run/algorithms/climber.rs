//! The least that a solver needs to be on the page and the command line. The manual's recipe shows this file.
//! Its words are the messages `climber-…` in `locales/*/solvers.ftl`.

use super::models::{Holdable, RunModel, on_any_model};
use super::{Coverage, Descriptor, Family, Hue, Mechanism, Method, Stepper, Wording};
use crate::pareto::Archive;
use crate::portfolio::instance::MOST_PROJECTS;
use crate::run::insight::{Insight, Line};
use crate::solvers::{BudgetSpent, Evaluator, Solver};
use crate::tsptw::instance::MOST_CUSTOMERS;
use crate::words::{Phrase, phrase};

const SCENARIOS: u32 = 500;
const CLIMB: Line = Line::new(0, phrase!("climber-line"));

pub(super) static DESCRIPTOR: Descriptor = Descriptor {
    name: "climber",
    label: phrase!("climber-label"),
    nickname: phrase!("climber-nickname"),
    about: phrase!("climber-about"),
    slow_start: Phrase::NOTHING,
    mechanism: Mechanism::Tours,
    coverage: Coverage::WithinBudget,
    family: Family::Later,
    hue: Hue::Slate,
    parameters: || &[],
    grains: &[phrase!("solver-step-tour")],
    pseudocode: &[CLIMB],
    most_customers: MOST_CUSTOMERS,
    most_projects: Some(MOST_PROJECTS),
    start: |task| on_any_model!(task, |model| Climber { archive: Archive::default() }),
    obstacle: |_, _| None,
};

#[derive(Clone)]
struct Climber<S, const R: usize> {
    archive: Archive<S, R>,
}

impl<M: RunModel<R>, const R: usize> Solver<M, R> for Climber<M::Solution, R> {
    fn step(&mut self, evaluator: &mut Evaluator<M, R>) -> Result<(), BudgetSpent> {
        let (model, random) = evaluator.parts();
        let mut solution = match self.archive.members() {
            [] => model.random_solution(random),
            members => members[random.below(members.len())].solution.clone(),
        };
        model.random_move(&mut solution, random);
        let estimates = evaluator.estimate(&solution, SCENARIOS)?;
        self.archive.offer(&solution, estimates);
        Ok(())
    }

    fn archive(&self) -> &Archive<M::Solution, R> {
        &self.archive
    }
}

impl<M: RunModel<R>, const R: usize> Method<M, R> for Climber<M::Solution, R> {
    fn copy(&self) -> Option<Box<dyn Method<M, R>>> {
        Some(Box::new(self.clone()))
    }

    fn insight(&self, _: &M, _: &Wording) -> Insight {
        Insight::saying(CLIMB, phrase!("climber-kept", count = self.archive.members().len()))
    }
}

impl<S: Holdable, const R: usize> Stepper for Climber<S, R> {}
