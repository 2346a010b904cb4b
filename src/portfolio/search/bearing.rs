//! A direction of search: weights on the goals, and what a greedy choice achieves under them.

use super::forecast::{Forecast, Sums};
use crate::pareto::{order_by, weigh};
use crate::portfolio::simulation::subset::Subset;

/// A project's worth depends on what else is chosen, so the projects are ranked anew up to this many times.
const RANKINGS: usize = 16;

#[derive(Clone, Copy)]
pub(super) struct Bearing<const R: usize> {
    pub weights: [f64; R],
    /// The weighted cost of the greedy choice.
    best: f64,
    /// What a unit of the budget would gain there. It is 0 if the budget is not what holds it back.
    pub worth_of_money: f64,
}

pub(super) struct Greedy<const R: usize> {
    pub bearing: Bearing<R>,
    pub chosen: Subset,
    /// How many selections were given a forecast.
    pub evaluations: u64,
}

impl<const R: usize> Bearing<R> {
    /// Takes the projects that lower the weighted cost most for their price, while they fit and still lower it.
    pub fn follow(forecast: &Forecast<R>, weights: [f64; R]) -> Greedy<R> {
        let model = &forecast.model;
        let cost = |sums: &Sums<R>| weigh(&weights, &forecast.costs(sums));
        let mut chosen = model.nothing();
        let mut sums = Sums::ZERO;
        let mut best = cost(&sums);
        let mut worth_of_money = None;
        let mut open = model.affordable.to_vec();
        let mut evaluations = 0;
        for rankings_left in (1..=RANKINGS).rev() {
            let turns = open.len().div_ceil(rankings_left);
            evaluations += (open.len() + turns) as u64;
            let gain = |project: usize| best - cost(&sums.plus(&forecast.flip(&chosen, project)));
            let efficiency = |project: usize| gain(project) / model.prices[project].max(f64::MIN_POSITIVE);
            let ranked = order_by(open.len(), |place| -efficiency(open[place]));
            open = ranked.into_iter().map(|place| open[place]).collect();
            for project in open.drain(..turns) {
                let with_it = sums.plus(&forecast.flip(&chosen, project));
                let cost_with_it = cost(&with_it);
                if cost_with_it >= best {
                    continue;
                }
                if with_it.price > model.budget {
                    worth_of_money.get_or_insert((best - cost_with_it) / model.prices[project]);
                    continue;
                }
                chosen.flip(project);
                sums = with_it;
                best = cost_with_it;
            }
        }
        Greedy { bearing: Self { weights, best, worth_of_money: worth_of_money.unwrap_or(0.0) }, chosen, evaluations }
    }

    /// How far `costs` are behind the greedy choice, along this bearing. It is least for the bearing that faces them.
    #[inline]
    pub fn gap(&self, costs: &[f64; R]) -> f64 {
        weigh(&self.weights, costs) - self.best
    }
}
