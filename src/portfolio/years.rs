//! Years drawn one at a time, for showing what a selection may bring.

use super::instance::Portfolio;
use super::instance::project::Payoff;
use crate::Random;
use crate::distribution::Distribution;
use crate::distribution::sampler::Sampler;
use wide::f32x4;

/// An endless run of independent years for one selection.
#[derive(Clone, Debug)]
pub(crate) struct Years {
    /// For each outcome, what the chosen projects bring of it.
    payoffs: Vec<Vec<(Payoff, Sampler)>>,
    outcome_of_goal: Vec<usize>,
    random: Random,
}

impl Years {
    pub fn new(portfolio: &Portfolio, selection: &[u16], seed: u32) -> Self {
        let (outcomes, outcome_of_goal) = portfolio.outcomes_of_goals();
        let payoffs_of = |outcome: &str| {
            let payoffs = selection.iter().filter_map(|&number| portfolio.project(number).outcomes.get(outcome));
            payoffs.map(|payoff| (payoff.clone(), Sampler::new(&payoff.amount))).collect()
        };
        Self { payoffs: outcomes.into_iter().map(payoffs_of).collect(), outcome_of_goal, random: Random::new(seed) }
    }

    /// The next year's total of each goal's outcome. Goals that share an outcome share its total.
    pub fn draw(&mut self) -> Vec<f64> {
        let mut totals = vec![0.0; self.payoffs.len()];
        for (total, payoffs) in totals.iter_mut().zip(&self.payoffs) {
            for (payoff, sampler) in payoffs {
                if self.random.unit() < payoff.chance {
                    *total += draw_amount(&payoff.amount, sampler, &mut self.random);
                }
            }
        }
        self.outcome_of_goal.iter().map(|&outcome| totals[outcome]).collect()
    }
}

/// Fixed and listed amounts come out just as they were given.
fn draw_amount(amount: &Distribution, sampler: &Sampler, random: &mut Random) -> f64 {
    if let Distribution::Empirical(values) = amount {
        return values[random.below(values.len())];
    }
    let mut deviations = [f32x4::ZERO];
    sampler.fill(&mut random.lanes, &mut deviations);
    amount.mean() + f64::from(deviations[0].to_array()[0])
}

#[cfg(test)]
mod tests {
    use super::Years;
    use crate::distribution::Distribution;
    use crate::portfolio::{Goal, Measure, Payoff, Portfolio, Project};

    #[test]
    fn years_have_the_right_mean_and_goals_share_their_outcome() {
        let profit = Payoff::new(Distribution::Uniform { min: 10.0, max: 30.0 }).with_chance(0.5);
        let hours = Payoff::new(Distribution::Fixed(0.1));
        let project = Project::new("", 1.0).with_outcome("profit", profit).with_outcome("hours", hours);
        let goals = [(Measure::Most, "profit"), (Measure::Least, "hours"), (Measure::Shortfall, "profit")];
        let goals = goals.map(|(measure, of)| Goal::new(measure, of)).to_vec();
        let portfolio = Portfolio::new("", 2.0, goals, vec![project; 3]).unwrap();

        let mut years = Years::new(&portfolio, &[1, 3], 1);
        let drawn: Vec<Vec<f64>> = (0..10_000).map(|_| years.draw()).collect();
        assert!(drawn.iter().all(|year| year[0] == year[2] && year[1] == 0.2));
        let mean = drawn.iter().map(|year| year[0]).sum::<f64>() / 10_000.0;
        assert!((mean - 20.0).abs() < 0.6, "{mean}");
    }
}
