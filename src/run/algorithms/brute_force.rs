//! The paper's CE/BFS, as a method.

use super::{Coverage, Descriptor, Family, Hue, Mechanism, Method};
use crate::run::insight::{Insight, Line};
use crate::solvers::Solver;
use crate::tsptw::exact::brute_force::{BruteForce, BruteForceParameters, MOST_CUSTOMERS};
use crate::tsptw::{Instance, Model};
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
    start: |task| {
        let parameters = BruteForceParameters::from_values(task.values);
        Ok(Box::new(BruteForce::new(task.instance.customers(), parameters)?))
    },
    obstacle: |_, _| None,
};

impl Method for BruteForce {
    fn copy(&self) -> Option<Box<dyn Method>> {
        Some(Box::new(self.clone()))
    }

    fn insight(&self, _: &Model) -> Insight {
        Insight::saying(TRY, phrase!("brute-force-unbeaten", count = self.archive().members().len()))
    }

    fn own_budget(&self, instance: &Instance) -> Option<u64> {
        let tours: u64 = (1..=instance.customers() as u64).product();
        let scenarios = if instance.is_deterministic() { 1 } else { self.scenarios };
        Some(tours * u64::from(scenarios))
    }
}
