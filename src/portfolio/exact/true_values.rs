//! The goals' values for a selection, without sampling.

use super::halves::Adder;
use super::spread::Spread;
use crate::pareto::costs::Costs;
use crate::portfolio::instance::Portfolio;
use crate::portfolio::instance::goal::{Goal, Measure};

/// Works out true values for valid selections of one instance. Keep it: it gets quicker with use, and its answers do
/// not depend on what it was asked before.
#[derive(Clone)]
pub(crate) struct TrueValues {
    /// Each goal, with the index of its outcome's adder.
    goals: Vec<(Goal, usize)>,
    adders: Vec<Adder>,
    cost_factors: Vec<f64>,
}

impl TrueValues {
    pub fn new(portfolio: &Portfolio) -> Self {
        let (outcomes, outcome_of_goal) = portfolio.outcomes_of_goals();
        let goals = portfolio.goals.iter().cloned().zip(outcome_of_goal).collect();
        let adders = outcomes.into_iter().map(|outcome| Adder::new(portfolio, outcome)).collect();
        Self { goals, adders, cost_factors: portfolio.cost_factors() }
    }

    pub fn costs(&mut self, selection: &[u16]) -> Costs {
        (0..self.goals.len()).map(|goal| self.value(selection, goal) * self.cost_factors[goal]).collect()
    }

    /// A goal's value, in its own sign and unit.
    pub(super) fn value(&mut self, selection: &[u16], goal: usize) -> f64 {
        let (goal, adder) = &self.goals[goal];
        let adder = &mut self.adders[*adder];
        if goal.measure.has_limit() { adder.halves(selection).value(goal) } else { adder.mean(selection) }
    }

    /// How the total of that goal's outcome varies.
    pub fn spread(&mut self, selection: &[u16], goal: usize) -> Spread {
        let (goal, adder) = &self.goals[goal];
        let adder = &mut self.adders[*adder];
        let halves = adder.halves(selection);
        let wrong_side = match goal.measure {
            Measure::Most | Measure::Least => None,
            Measure::Excess | Measure::ChanceOver => Some(Measure::ChanceOver),
            Measure::Shortfall | Measure::ChanceUnder => Some(Measure::ChanceUnder),
        };
        let chance_beyond_limit = wrong_side.map(|measure| halves.value(&Goal { measure, ..goal.clone() }));
        Spread::new(&halves, adder.mean(selection), chance_beyond_limit)
    }

    /// The work so far on selections of up to 20 projects, in units of some ten nanoseconds.
    pub(super) fn work(&self) -> u64 {
        self.adders.iter().map(|adder| adder.work).sum()
    }
}
