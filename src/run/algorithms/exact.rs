//! The branch and bound, as a method.

use super::descriptor::Exactness;
use super::{Coverage, Descriptor, Family, Hue, Mechanism, Method};
use crate::pareto::Archive;
use crate::run::insight::{Insight, Line};
use crate::solvers::{BudgetSpent, Evaluator, Solver};
use crate::tsptw::exact::enumeration::{Enumeration, MOST_CUSTOMERS};
use crate::tsptw::{Model, Tour};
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
    start: |task| Ok(Box::new(Enumeration::new(task.instance))),
    obstacle: |_, _| None,
};

/// It samples nothing, so it has no use for the evaluator.
impl Solver<Model, 2> for Enumeration {
    fn step(&mut self, _: &mut Evaluator<Model, 2>) -> Result<(), BudgetSpent> {
        if self.advance() { Err(BudgetSpent) } else { Ok(()) }
    }

    fn archive(&self) -> &Archive<Tour, 2> {
        &self.archive
    }
}

impl Method for Enumeration {
    fn insight(&self, _: &Model) -> Insight {
        let line = if self.archive.is_empty() { HEAD_START } else { BRANCH };
        Insight::saying(line, phrase!("exact-progress", share = percent(self.progress())))
    }

    /// One step is a whole batch.
    fn stops_per_step(&self, _: u64) -> u64 {
        u64::MAX
    }

    fn exactness(&self) -> Option<Exactness> {
        Some(Exactness { progress: self.progress(), evaluations: self.evaluations(), allowance: self.allowance() })
    }
}
