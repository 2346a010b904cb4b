//! The least that a solver needs to be on the page and the command line. The manual's recipe shows this file.
//! Its words are the messages `climber-…` in `locales/*/solvers.ftl`.

use super::{Coverage, Descriptor, Family, Hue, Mechanism, Method};
use crate::pareto::Archive;
use crate::problem::{Neighbourhood, Problem};
use crate::run::insight::{Insight, Line};
use crate::solvers::{BudgetSpent, Evaluator, Solver};
use crate::tsptw::instance::MOST_CUSTOMERS;
use crate::tsptw::{Model, Tour};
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
    start: |_| Ok(Box::new(Climber::default())),
    obstacle: |_, _| None,
};

#[derive(Clone, Default)]
struct Climber {
    archive: Archive<Tour, 2>,
}

impl Solver<Model, 2> for Climber {
    fn step(&mut self, evaluator: &mut Evaluator<Model, 2>) -> Result<(), BudgetSpent> {
        let (model, random) = evaluator.parts();
        let mut tour = match self.archive.members() {
            [] => model.random_solution(random),
            members => members[random.below(members.len())].solution.clone(),
        };
        model.random_move(&mut tour, random);
        let estimates = evaluator.estimate(&tour, SCENARIOS)?;
        self.archive.offer(&tour, estimates);
        Ok(())
    }

    fn archive(&self) -> &Archive<Tour, 2> {
        &self.archive
    }
}

impl Method for Climber {
    fn copy(&self) -> Option<Box<dyn Method>> {
        Some(Box::new(self.clone()))
    }

    fn insight(&self, _: &Model) -> Insight {
        Insight::saying(CLIMB, phrase!("climber-kept", count = self.archive.members().len()))
    }
}
