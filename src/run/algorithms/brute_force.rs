//! The paper's CE/BFS, as a method.

use super::{Coverage, Descriptor, Family, Hue, Mechanism, Method, Search, Stepper, Task, Wording};
use crate::Error;
use crate::run::insight::{Insight, Line};
use crate::solvers::Solver;
use crate::tsptw::Model;
use crate::tsptw::exact::brute_force::{BruteForce, BruteForceParameters, MOST_CUSTOMERS};
use crate::words::{Phrase, phrase};

const DRAW: Line = Line::new(0, phrase!("brute-force-line-draw"));
const TRY: Line = Line::new(0, phrase!("brute-force-line-try"));

pub(super) static DESCRIPTOR: Descriptor = Descriptor {
    name: "ce-bfs",
    label: Phrase::symbol("CE/BFS"),
    nickname: phrase!("brute-force-nickname"),
    about: phrase!("brute-force-about"),
    slow_start: Phrase::NOTHING,
    mechanism: Mechanism::Tours,
    coverage: Coverage::EveryTour,
    family: Family::Enumeration,
    hue: Hue::Blue,
    parameters: BruteForceParameters::table,
    grains: &[phrase!("solver-step-tour")],
    pseudocode: &[DRAW, TRY],
    most_customers: MOST_CUSTOMERS,
    most_projects: None,
    start,
    obstacle: |_, _| None,
};

/// It ignores the task's budget, and takes what it needs.
fn start(task: &Task) -> Result<Box<dyn Search>, Error> {
    let day = task.day()?;
    let method = BruteForce::new(day.customers(), BruteForceParameters::from_values(task.values))?;
    let tours: u64 = (1..=day.customers() as u64).product();
    let scenarios = if day.is_deterministic() { 1 } else { method.scenarios };
    Ok(Task { budget: tours * u64::from(scenarios), ..*task }.search(method, Model::new(day)))
}

impl Method<Model, 2> for BruteForce {
    fn copy(&self) -> Option<Box<dyn Method<Model, 2>>> {
        Some(Box::new(self.clone()))
    }

    fn insight(&self, _: &Model, _: &Wording) -> Insight {
        Insight::saying(TRY, phrase!("brute-force-unbeaten", count = self.archive().members().len()))
    }
}

impl Stepper for BruteForce {}
