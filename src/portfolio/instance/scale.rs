//! Goals have different units and directions. Solvers see them as costs: all minimised, and all of about the size 1.

use super::Portfolio;
use super::goal::{Goal, Measure};
use crate::pareto::order_by;

/// Costs that differ by less than this count as equal: where chance plays a part, and where it does not.
const TOLERANCE: f64 = 5e-4;
const TOLERANCE_WITHOUT_CHANCE: f64 = 1e-12;

impl Portfolio {
    /// For each goal, what its value is multiplied by to give its cost. Each is a power of two or minus one, so
    /// nothing is lost either way.
    pub(crate) fn cost_factors(&self) -> Vec<f64> {
        let factor = |goal: &Goal| {
            let sign = if goal.measure == Measure::Most { -1.0 } else { 1.0 };
            let range = self.rough_range(goal);
            if range.is_normal() { sign * libm::exp2(-libm::log2(range).round()) } else { sign }
        };
        self.goals.iter().map(factor).collect()
    }

    pub(crate) fn tolerance(&self) -> f64 {
        if self.is_deterministic() { TOLERANCE_WITHOUT_CHANCE } else { TOLERANCE }
    }

    /// The outcomes that goals are about, each once, and for each goal the place of its own among them.
    pub(crate) fn outcomes_of_goals(&self) -> (Vec<&str>, Vec<usize>) {
        let mut outcomes: Vec<&str> = Vec::new();
        let mut places = Vec::new();
        for goal in &self.goals {
            if !outcomes.contains(&goal.of.as_str()) {
                outcomes.push(&goal.of);
            }
            places.extend(outcomes.iter().position(|&name| name == goal.of));
        }
        (outcomes, places)
    }

    /// About how far the goal's value differs between the selections that fit the budget.
    fn rough_range(&self, goal: &Goal) -> f64 {
        let [highest, variance_at_highest] = self.greedy_total(&goal.of, 1.0);
        let [lowest, variance_at_lowest] = self.greedy_total(&goal.of, -1.0);
        let sd = variance_at_highest.max(variance_at_lowest).sqrt();
        let beyond_limit = |distance: f64| distance.max(sd).min(highest - lowest + sd);
        match goal.measure {
            Measure::Most | Measure::Least => highest - lowest,
            Measure::Excess => beyond_limit(highest - goal.limit),
            Measure::Shortfall => beyond_limit(goal.limit - lowest),
            Measure::ChanceOver | Measure::ChanceUnder => 1.0,
        }
    }

    /// The mean and the variance of an outcome's total, if the budget goes to the projects that move it furthest in
    /// this `direction` for their cost.
    pub(crate) fn greedy_total(&self, outcome: &str, direction: f64) -> [f64; 2] {
        let gain = |index: usize| direction * self.projects[index].mean(outcome);
        let mut left = self.most_cost();
        let mut mean = 0.0;
        let mut variance = 0.0;
        for index in
            order_by(self.projects.len(), |index| -gain(index) / self.projects[index].cost.max(f64::MIN_POSITIVE))
        {
            let project = &self.projects[index];
            if let Some(payoff) = project.outcomes.get(outcome).filter(|_| gain(index) > 0.0 && project.cost <= left) {
                left -= project.cost;
                mean += payoff.mean();
                variance += payoff.variance();
            }
        }
        [mean, variance]
    }
}
