//! A walk: a run of neighbours, judged on a small sample of its own. Those that look good enough enter the race.

use super::race::{CandidateResult, Race};
use super::walk_settings::WalkSettings;
use crate::Random;
use crate::pareto::weigh;
use crate::problem::Neighbourhood;
use crate::solvers::{BudgetSpent, Evaluator, Sample};
use std::array::from_fn;

/// A worsening of this many temperatures is accepted less than once in 100,000 times, so no number is drawn for it.
const UNACCEPTABLE_WORSENING: f64 = 12.0;
/// A lower bound costs an evaluation. The walk stops asking once it has been wasted this many times more than not.
const MOST_TRUST_IN_BOUND: i32 = 64;

/// What became of one neighbour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct NeighbourResult<const R: usize> {
    pub costs: [f64; R],
    pub verdict: CandidateResult,
    /// Whether the walk went there.
    pub moved: bool,
}

#[derive(Clone)]
pub(crate) struct Walk<S, const R: usize> {
    solution: S,
    neighbour: S,
    /// The solution's costs on the walk's sample.
    costs: [f64; R],
    /// What to add to a cost on the walk's sample to predict the cost on the bank.
    correction: [f64; R],
    /// `None` for a walk that stays where it is.
    pub weights: Option<[f64; R]>,
    temperature: f64,
    cooling: f64,
    pub moves_left: u64,
    trust_in_bound: i32,
}

impl<S: Clone + PartialEq, const R: usize> Walk<S, R> {
    /// Draws the walk's `sample`, and stands at the plan's start.
    pub(super) fn begin<P: Neighbourhood<R, Solution = S>>(
        plan: WalkSettings<S, R>,
        evaluator: &mut Evaluator<P, R>,
        sample: &mut Sample<P, R>,
    ) -> Result<Self, BudgetSpent> {
        evaluator.draw_balanced(plan.scenarios, sample);
        let costs = evaluator.simulate(&plan.start, sample)?;
        Ok(Self {
            neighbour: plan.start.clone(),
            solution: plan.start,
            costs,
            correction: plan.estimates.map_or([0.0; R], |known| from_fn(|r| known[r] - costs[r])),
            weights: plan.weights,
            temperature: plan.temperature,
            cooling: plan.cooling,
            moves_left: plan.moves,
            trust_in_bound: if evaluator.problem.is_deterministic() { 0 } else { MOST_TRUST_IN_BOUND },
        })
    }

    /// Where the walk believes itself to be.
    pub fn position(&self) -> [f64; R] {
        from_fn(|r| self.costs[r] + self.correction[r])
    }

    /// Tries one neighbour: first its bound, then the walk's sample, then the race.
    #[inline]
    pub(super) fn step<P: Neighbourhood<R, Solution = S>>(
        &mut self,
        evaluator: &mut Evaluator<P, R>,
        sample: &Sample<P, R>,
        race: &mut Race<P, R>,
    ) -> Result<NeighbourResult<R>, BudgetSpent> {
        self.moves_left -= 1;
        self.temperature *= self.cooling;
        self.neighbour.clone_from(&self.solution);
        evaluator.problem.guided_move(&mut self.neighbour, &mut evaluator.random);

        // The bound and the sample are judged by one and the same draw.
        let mut luck = None;
        if self.trust_in_bound > 0
            && let Some(bound) = evaluator.lower_bound(&self.neighbour)?
        {
            if !self.accepts(&bound, &mut luck, &mut evaluator.random) && race.shortlist.rules_out(&bound) {
                self.trust_in_bound = (self.trust_in_bound + 1).min(MOST_TRUST_IN_BOUND);
                return Ok(NeighbourResult { costs: bound, verdict: CandidateResult::Bounded, moved: false });
            }
            self.trust_in_bound -= 1;
        }

        let costs = evaluator.simulate(&self.neighbour, sample)?;
        let moved = self.accepts(&costs, &mut luck, &mut evaluator.random);
        // A cost that the small sample has barely seen may be a rare event, which only a race can measure.
        let predicted = from_fn(|r| costs[r] + self.correction[r].min(costs[r].abs()));
        let mut verdict = CandidateResult::Screened;
        if !race.shortlist.rules_out(&predicted) {
            let finish = race.enter(evaluator, &self.neighbour)?;
            verdict = finish.verdict;
            if moved && let Some(estimates) = finish.estimates {
                self.correction = from_fn(|r| estimates[r] - costs[r]);
            }
        }
        if moved {
            std::mem::swap(&mut self.solution, &mut self.neighbour);
            self.costs = costs;
        }
        Ok(NeighbourResult { costs: predicted, verdict, moved })
    }

    /// The annealing rule: true with probability min(1, exp(−worsening / T)).
    #[inline(always)]
    fn accepts(&self, costs: &[f64; R], luck: &mut Option<f64>, random: &mut Random) -> bool {
        let Some(weights) = &self.weights else { return false };
        let worsening = (weigh(weights, costs) - weigh(weights, &self.costs)) / self.temperature;
        if worsening <= 0.0 {
            return true;
        }
        worsening < UNACCEPTABLE_WORSENING && worsening < *luck.get_or_insert_with(|| random.exponential())
    }
}
