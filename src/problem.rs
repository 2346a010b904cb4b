//! The paper's general problem: minimise `R` expected costs over a finite set of solutions.
//!
//! [`Problem`] is all that random search needs. Each further trait opens the problem to more solvers.
//!
//! ```
//! use paretour::Random;
//! use paretour::problem::Problem;
//! use paretour::solvers::{Evaluator, RandomSearch, Solver};
//!
//! /// Bake up to four loaves for a demand of up to four. Waste few, and disappoint few.
//! struct Bakery;
//!
//! impl Problem<2> for Bakery {
//!     type Solution = usize;
//!     type Scenarios = Vec<usize>;
//!
//!     fn size(&self) -> usize {
//!         1
//!     }
//!
//!     fn random_solution(&self, random: &mut Random) -> usize {
//!         random.below(5)
//!     }
//!
//!     fn draw(&self, count: usize, random: &mut Random, demands: &mut Vec<usize>) {
//!         *demands = (0..count).map(|_| random.below(5)).collect();
//!     }
//!
//!     fn simulate(&self, loaves: &usize, demands: &Vec<usize>) -> [f64; 2] {
//!         let wasted: usize = demands.iter().map(|&demand| loaves.saturating_sub(demand)).sum();
//!         let lacking: usize = demands.iter().map(|demand| demand.saturating_sub(*loaves)).sum();
//!         [wasted, lacking].map(|total| total as f64 / demands.len() as f64)
//!     }
//! }
//!
//! let mut search = RandomSearch::new(Default::default())?;
//! let archive = search.run(&mut Evaluator::new(Bakery, 1, 50_000));
//! assert_eq!(archive.members().len(), 5);
//! # Ok::<(), paretour::Error>(())
//! ```

use crate::Random;
use crate::pareto::Archive;
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};

/// A multiobjective stochastic combinatorial problem with `R` objectives, all minimised.
pub trait Problem<const R: usize> {
    /// A feasible decision, x.
    ///
    /// Its hash must cover all that `==` compares, as a derived one does: Pareto local search takes a solution for
    /// tried if one with the same hash was.
    type Solution: Clone + Eq + Hash;
    /// A batch of scenarios ω₁ … ω_N, stored however the problem simulates them fastest.
    type Scenarios: Default;

    /// How many parts a solution has, such as customers or projects. Solvers size their effort by it.
    fn size(&self) -> usize;

    /// A random feasible solution.
    fn random_solution(&self, random: &mut Random) -> Self::Solution;

    /// Replaces `scenarios` with `count` independent new ones.
    fn draw(&self, count: usize, random: &mut Random, scenarios: &mut Self::Scenarios);

    /// The mean of each cost over `scenarios`: the paper's equation (2).
    fn simulate(&self, solution: &Self::Solution, scenarios: &Self::Scenarios) -> [f64; R];

    /// The mean costs over `count` new scenarios that nothing else will see. Override it to skip storing them.
    fn sample(&self, solution: &Self::Solution, count: usize, random: &mut Random) -> [f64; R] {
        let mut scenarios = Self::Scenarios::default();
        self.draw(count, random, &mut scenarios);
        self.simulate(solution, &scenarios)
    }

    /// Optional: like [`draw`](Self::draw), but free to spread the scenarios more evenly than chance would.
    fn draw_balanced(&self, count: usize, random: &mut Random, scenarios: &mut Self::Scenarios) {
        self.draw(count, random, scenarios);
    }

    /// Optional: values that no expected cost of `solution` is below, at the price of one evaluation.
    fn lower_bound(&self, _solution: &Self::Solution) -> Option<[f64; R]> {
        None
    }

    /// Optional: whether all scenarios are the same, so that one is as good as thousands.
    fn is_deterministic(&self) -> bool {
        false
    }
}

/// The graph that ants walk. A walk leaves node 0, visits no node twice, and ends when no step is feasible.
///
/// A `walk` lists the nodes visited so far, without node 0.
pub trait ConstructionGraph<const R: usize>: Problem<R> {
    /// The number of nodes, node 0 included.
    fn nodes(&self) -> usize;

    /// Whether the unvisited node `next` may follow `walk`.
    fn is_feasible(&self, _walk: &[usize], _next: usize) -> bool {
        true
    }

    /// Optional: `false` promises that every step is feasible, which lets ants walk without asking.
    fn has_rules(&self) -> bool {
        true
    }

    /// η: how promising the step to `next` looks, above zero. Asked only when visibility is switched on.
    fn visibility(&self, _walk: &[usize], _next: usize) -> f64 {
        1.0
    }

    /// Optional: `true` promises that a walk stands for the set of its nodes, that visibility does not depend on the
    /// walk, and that a node which is infeasible stays so. All arcs into a node then share their pheromone.
    fn is_about_sets(&self) -> bool {
        false
    }

    /// Optional, for a graph that [is about sets](Self::is_about_sets): makes a walk of `nodes`, which are all but node 0
    /// in some order, by keeping each that may follow those kept before it. Override it to keep a running total.
    fn keep_feasible(&self, nodes: &mut Vec<usize>) {
        for next in std::mem::take(nodes) {
            if self.is_feasible(nodes, next) {
                nodes.push(next);
            }
        }
    }

    /// Overwrites `solution` with the one that the finished `walk` stands for.
    fn decode(&self, walk: &[usize], solution: &mut Self::Solution);
}

/// Small changes that keep a solution feasible.
pub trait Neighbourhood<const R: usize>: Problem<R> {
    /// Makes one random move.
    fn random_move(&self, solution: &mut Self::Solution, random: &mut Random);

    /// About how much one move changes a cost, above zero. Temperatures are multiples of it, so units do not matter.
    fn cost_scale(&self) -> f64;

    /// Optional: for each cost that is all or nothing in a scenario, such as missing a target, how much it then is. It is
    /// 0 for the others. Pareto local search needs more scenarios to trust a gap in such a cost.
    fn cost_jumps(&self) -> [f64; R] {
        [0.0; R]
    }

    /// Optional: one move from a richer or better aimed set, for Pareto local search.
    fn guided_move(&self, solution: &mut Self::Solution, random: &mut Random) {
        self.random_move(solution, random);
    }

    /// Optional: a quickly built solution that is better than a random one, for Pareto local search.
    fn guided_start(&self, random: &mut Random) -> Self::Solution {
        self.random_solution(random)
    }

    /// Optional: a search of the problem's own, which Pareto local search runs beside its walks.
    fn scout(&self) -> Option<Box<dyn Scout<Self::Solution, R>>> {
        None
    }
}

/// A search that uses what only the problem knows, such as how to price a move without simulating the whole solution.
///
/// It may be as rough as it likes: it only proposes solutions `S`, and they are judged on scenarios like any other.
pub trait Scout<S, const R: usize>: Send + Sync + UnwindSafe + RefUnwindSafe {
    /// The share of the budget that it should get, above 0 and at most 1.
    fn share(&self) -> f64;

    /// Does one small, bounded piece of work. `archive` is never empty, and `progress` is the share of the budget used.
    fn step(&mut self, archive: &Archive<S, R>, progress: f64, random: &mut Random) -> ScoutStep<S>;

    /// A scout that would carry on just as this one.
    fn copy(&self) -> Box<dyn Scout<S, R>>;
}

impl<S, const R: usize> Clone for Box<dyn Scout<S, R>> {
    fn clone(&self) -> Self {
        self.copy()
    }
}

/// What a step of a [`Scout`] cost and gave.
#[derive(Clone, Debug, PartialEq)]
pub struct ScoutStep<S> {
    /// The evaluations that its work is worth. Part of a solution counts as that share of one. A step pays at least one.
    pub evaluations: u64,
    /// A solution that is worth judging.
    pub find: Option<S>,
}

/// Crossover, for NSGA-II, whose mutation is the neighbourhood's random move.
pub trait Recombination<const R: usize>: Neighbourhood<R> {
    /// A feasible child with traits of both parents.
    fn crossover(&self, first: &Self::Solution, second: &Self::Solution, random: &mut Random) -> Self::Solution;
}
