//! The paper's CE/BFS: complete enumeration with brute force simulation. Every tour meets the same N scenarios.

use crate::Error;
use crate::pareto::Archive;
use crate::solvers::parameters::parameters;
use crate::solvers::{BudgetSpent, Evaluator, Sample, Solver};
use crate::tsptw::{Model, Tour};
use crate::words::phrase;

/// The most customers that it takes on: 479 million tours.
pub(crate) const MOST_CUSTOMERS: usize = 12;

parameters! {
    /// The settings of [`BruteForce`].
    BruteForceParameters {
        /// Scenarios for every tour; the paper used a million.
        scenarios: u32 = 10_000, 1 => 1_000_000, "N",
            phrase!("parameter-scenarios"), phrase!("parameter-scenarios-help");
    }
}

#[derive(Clone)]
pub(crate) struct BruteForce {
    pub scenarios: u32,
    sample: Sample<Model, 2>,
    archive: Archive<Tour, 2>,
    next: Option<Tour>,
}

impl BruteForce {
    pub fn new(customers: usize, parameters: BruteForceParameters) -> Result<Self, Error> {
        parameters.check()?;
        let next = Some((1..=customers as u16).collect());
        Ok(Self { scenarios: parameters.scenarios, sample: Sample::default(), archive: Archive::default(), next })
    }
}

impl Solver<Model, 2> for BruteForce {
    fn step(&mut self, evaluator: &mut Evaluator<Model, 2>) -> Result<(), BudgetSpent> {
        let tour = self.next.as_mut().ok_or(BudgetSpent)?;
        if self.archive.is_empty() {
            evaluator.draw(self.scenarios, &mut self.sample);
        }
        self.archive.offer(tour, evaluator.simulate(tour, &self.sample)?);
        if !next_permutation(tour) {
            self.next = None;
        }
        Ok(())
    }

    fn archive(&self) -> &Archive<Tour, 2> {
        &self.archive
    }
}

/// Steps to the next order in the dictionary. Returns false at the last.
pub(crate) fn next_permutation(tour: &mut [u16]) -> bool {
    let Some(pivot) = tour.windows(2).rposition(|pair| pair[0] < pair[1]) else { return false };
    let successor = tour.iter().rposition(|&customer| customer > tour[pivot]).unwrap_or(pivot);
    tour.swap(pivot, successor);
    tour[pivot + 1..].reverse();
    true
}
