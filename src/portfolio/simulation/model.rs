//! A portfolio, prepared for solvers.

use super::aim::Aim;
use super::outcome::Outcome;
use super::subset::Subset;
use crate::Error;
use crate::portfolio::instance::Portfolio;
use crate::portfolio::instance::goal::Measure;
use crate::words::phrase;
use std::sync::Arc;

/// A [`Portfolio`] with `R` goals, as a [`Problem`](crate::problem::Problem) for the solvers. Copies share their tables.
///
/// Its costs are all minimised and of about the size 1: each is a goal's value times a power of two, and has its sign
/// turned where higher is better.
#[derive(Clone, Debug)]
pub struct Model<const R: usize> {
    /// What each project takes of the budget.
    pub(crate) prices: Arc<[f64]>,
    /// With room for rounding.
    pub(crate) budget: f64,
    /// The projects that fit the budget by themselves.
    pub(crate) affordable: Arc<[usize]>,
    /// How promising each project looks to an ant that can see.
    pub(crate) appeal: Arc<[f64]>,
    /// Those that some goal is about.
    pub(crate) outcomes: Arc<[Outcome]>,
    pub(crate) aims: [Aim; R],
    pub(crate) deterministic: bool,
}

impl<const R: usize> Model<R> {
    /// The model, or an error if the portfolio does not have `R` goals.
    pub fn new(portfolio: &Portfolio) -> Result<Self, Error> {
        let goals = portfolio.goals();
        if goals.len() != R {
            return Err(Error::new(phrase!("model-other-goal-count", goals = goals.len(), expected = R)));
        }
        let (outcomes, outcome_of_goal) = portfolio.outcomes_of_goals();
        let factors = portfolio.cost_factors();
        let aim = |goal: usize| Aim {
            outcome: outcome_of_goal[goal],
            measure: goals[goal].measure,
            limit: goals[goal].limit,
            factor: factors[goal],
        };
        let prices: Arc<[f64]> = portfolio.projects.iter().map(|project| project.cost).collect();
        let budget = portfolio.most_cost();
        Ok(Self {
            affordable: (0..prices.len()).filter(|&project| prices[project] <= budget).collect(),
            appeal: appeal(portfolio),
            prices,
            budget,
            outcomes: outcomes.into_iter().map(|name| Outcome::new(portfolio, name)).collect(),
            aims: std::array::from_fn(aim),
            deterministic: portfolio.is_deterministic(),
        })
    }

    /// The numbers of a solution's projects: from 1, and rising.
    pub fn selection(&self, solution: &Subset) -> Vec<u16> {
        solution.projects().map(|project| project as u16 + 1).collect()
    }

    /// The solution with these projects, counted from 1. A number that no project has is left out.
    pub fn solution(&self, selection: &[u16]) -> Subset {
        let mut solution = self.nothing();
        for project in selection.iter().filter_map(|&number| self.project_at(number.into())) {
            if !solution.has(usize::from(project) - 1) {
                solution.flip(usize::from(project) - 1);
            }
        }
        solution
    }

    /// The number of the project that a node of the ants' graph stands for. The first node and the last stand for none.
    pub fn project_at(&self, node: usize) -> Option<u16> {
        (1..=self.prices.len()).contains(&node).then_some(node as u16)
    }

    pub(crate) fn nothing(&self) -> Subset {
        Subset::empty(self.prices.len())
    }

    /// What is left of the budget.
    #[inline]
    pub(crate) fn money_left(&self, chosen: &Subset) -> f64 {
        self.budget - chosen.total(&self.prices)
    }
}

/// For each project, the good that it does over the harm, which includes its cost. Each counts in multiples of what an
/// average project does.
fn appeal(portfolio: &Portfolio) -> Arc<[f64]> {
    /// Keeps the ratio finite, and above zero.
    const LEAST: f64 = 0.1;
    let projects = portfolio.projects();
    let mut effects: Vec<Vec<f64>> = vec![projects.iter().map(|project| -project.cost).collect()];
    for goal in portfolio.goals() {
        let is_wanted = matches!(goal.measure, Measure::Most | Measure::Shortfall | Measure::ChanceUnder);
        let sign = if is_wanted { 1.0 } else { -1.0 };
        effects.push(projects.iter().map(|project| sign * project.mean(&goal.of)).collect());
    }
    let mut good = vec![LEAST; projects.len()];
    let mut harm = good.clone();
    for effect in effects {
        let average = effect.iter().map(|amount| amount.abs()).sum::<f64>() / projects.len() as f64;
        for (project, amount) in effect.into_iter().enumerate() {
            let side = if amount > 0.0 { &mut good } else { &mut harm };
            side[project] += amount.abs() / average.max(f64::MIN_POSITIVE);
        }
    }
    good.iter().zip(harm).map(|(good, harm)| good / harm).collect()
}
