//! The paper's baseline, RS: random solutions, each judged on a sample of constant size.

use super::parameters::parameters;
use super::{BudgetSpent, Evaluator, Offer, Solver, estimate_and_offer};
use crate::Error;
use crate::pareto::Archive;
use crate::problem::Problem;
use crate::words::phrase;
use derive_where::derive_where;

parameters! {
    /// The settings of [`RandomSearch`]. The default is the paper's tuned value.
    RandomSearchParameters {
        /// Scenarios that each random solution is judged on.
        sample_size: u32 = 200, 1 => 100_000, "Nᵣₛ",
            phrase!("parameter-sample-size"), phrase!("parameter-sample-size-help");
    }
}

/// Random search. One step tries one solution.
#[derive_where(Clone)]
pub struct RandomSearch<P: Problem<R>, const R: usize> {
    pub(crate) parameters: RandomSearchParameters,
    archive: Archive<P::Solution, R>,
    pub(crate) tried: u64,
    pub(crate) last: Option<(P::Solution, Offer<R>)>,
}

impl<P: Problem<R>, const R: usize> RandomSearch<P, R> {
    /// A search that has not begun, or an error if a parameter is out of range.
    pub fn new(parameters: RandomSearchParameters) -> Result<Self, Error> {
        parameters.check()?;
        Ok(Self { parameters, archive: Archive::default(), tried: 0, last: None })
    }
}

impl<P: Problem<R>, const R: usize> Solver<P, R> for RandomSearch<P, R> {
    fn step(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<(), BudgetSpent> {
        let solution = evaluator.problem.random_solution(&mut evaluator.random);
        let offer = estimate_and_offer(evaluator, &mut self.archive, &solution, self.parameters.sample_size)?;
        self.tried += 1;
        self.last = Some((solution, offer));
        Ok(())
    }

    fn archive(&self) -> &Archive<P::Solution, R> {
        &self.archive
    }
}
