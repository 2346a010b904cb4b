//! The paper's CE/BFS, as a method.

use super::{Coverage, Descriptor, Family, Hue, Mechanism, Method};
use crate::run::insight::Insight;
use crate::solvers::Solver;
use crate::text::counted;
use crate::tsptw::exact::brute_force::{BruteForce, BruteForceParameters, MOST_CUSTOMERS};
use crate::tsptw::{Instance, Model};
use crate::words::Phrase;

const DRAW: &str = "Draw N days";
const TRY: &str = "Try every tour on all of them; keep the unbeaten";

pub(super) static DESCRIPTOR: Descriptor = Descriptor {
    name: "ce-bfs",
    label: Phrase::symbol("CE/BFS"),
    nickname: Phrase::symbol("brute force"),
    about: Phrase::symbol("The paper's way to the true front: every tour on N days. It took five hours in 2005."),
    slow_start: Phrase::NOTHING,
    agents: None,
    mechanism: Mechanism::Tours,
    coverage: Coverage::EveryTour,
    family: Family::Enumeration,
    hue: Hue::Blue,
    parameters: BruteForceParameters::table,
    grains: &["tour"],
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
        Insight::saying(TRY, format!("{} unbeaten so far.", counted(self.archive().members().len(), "tour")))
    }

    fn own_budget(&self, instance: &Instance) -> Option<u64> {
        let tours: u64 = (1..=instance.customers() as u64).product();
        let scenarios = if instance.is_deterministic() { 1 } else { self.scenarios };
        Some(tours * u64::from(scenarios))
    }
}
