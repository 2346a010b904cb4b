//! The search algorithms. They know the [problem traits](crate::problem), and nothing of tours or clocks.
//!
//! ```
//! use paretour::solvers::{Evaluator, Pls, PlsParameters, Solver};
//! use paretour::tsptw::{Model, Recipe};
//!
//! let model = Model::new(&Recipe::default().generate()?);
//! let mut parameters = PlsParameters::default();
//! parameters.archive_limit = 1000;
//! let mut search = Pls::with_parameters(&model, parameters)?;
//! let archive = search.run(&mut Evaluator::new(model, 1, 100_000));
//! assert_eq!(archive.members()[0].solution.len(), 9);
//! # Ok::<(), paretour::Error>(())
//! ```

pub(crate) mod ant_rule;
mod ants;
mod colony;
mod evaluator;
pub(crate) mod nsga2;
pub(crate) mod parameters;
pub(crate) mod pls;
pub(crate) mod random_search;
mod ranking;
mod rejection_sampling;
mod small_graph;
pub(crate) mod sp_aco;
pub(crate) mod spsa;

pub use evaluator::{BudgetSpent, Evaluator, Sample};
pub use nsga2::{Nsga2, Nsga2Parameters};
pub use pls::{Pls, PlsParameters};
pub use random_search::{RandomSearch, RandomSearchParameters};
pub use sp_aco::{SpAco, SpAcoParameters};
pub use spsa::{Spsa, SpsaParameters};

use crate::pareto::Archive;
use crate::problem::Problem;

/// A search as a state machine. Slicing, pausing, stepping and replaying all come from calling [`step`](Self::step).
pub trait Solver<P: Problem<R>, const R: usize> {
    /// Does one small, bounded piece of work. The search is over when it returns an error.
    fn step(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<(), BudgetSpent>;

    /// The answer so far.
    fn archive(&self) -> &Archive<P::Solution, R>;

    /// Steps until the budget is spent.
    fn run(&mut self, evaluator: &mut Evaluator<P, R>) -> &Archive<P::Solution, R> {
        while self.step(evaluator).is_ok() {}
        self.archive()
    }
}

/// What became of a solution that was offered to the archive.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Offer<const R: usize> {
    /// Its mean costs.
    pub estimates: [f64; R],
    /// Whether it is now a member.
    pub admitted: bool,
}

/// Estimates `solution` on `count` new scenarios and offers it to the archive.
///
/// The first solution is judged on fewer if the budget has no more, so that even the smallest run has an answer.
pub fn estimate_and_offer<P: Problem<R>, const R: usize>(
    evaluator: &mut Evaluator<P, R>,
    archive: &mut Archive<P::Solution, R>,
    solution: &P::Solution,
    count: u32,
) -> Result<Offer<R>, BudgetSpent> {
    let count = if archive.is_empty() { evaluator.affordable(count) } else { count };
    let estimates = evaluator.estimate(solution, count)?;
    Ok(Offer { estimates, admitted: archive.offer(solution, estimates) })
}

#[cfg(test)]
mod tests;
