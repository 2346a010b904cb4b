//! The model's side of the problem traits.

use super::bearing::Bearing;
use super::forecast::Forecast;
use super::moves;
use super::scout::PortfolioScout;
use crate::Random;
use crate::portfolio::simulation::kernel;
use crate::portfolio::simulation::model::Model;
use crate::portfolio::simulation::scenarios::Scenarios;
use crate::portfolio::simulation::subset::Subset;
use crate::problem::{Neighbourhood, Problem, Recombination, Scout};

impl<const R: usize> Problem<R> for Model<R> {
    type Solution = Subset;
    type Scenarios = Scenarios;

    fn size(&self) -> usize {
        self.prices.len()
    }

    fn random_solution(&self, random: &mut Random) -> Subset {
        moves::random_subset(self, random)
    }

    fn draw(&self, count: usize, random: &mut Random, scenarios: &mut Scenarios) {
        if !self.deterministic {
            scenarios.draw(&self.outcomes, count, random);
        }
    }

    fn draw_balanced(&self, count: usize, random: &mut Random, scenarios: &mut Scenarios) {
        if !self.deterministic {
            scenarios.draw_balanced(&self.outcomes, count, random);
        }
    }

    fn simulate(&self, chosen: &Subset, scenarios: &Scenarios) -> [f64; R] {
        kernel::simulate(self, chosen, scenarios)
    }

    fn sample(&self, chosen: &Subset, count: usize, random: &mut Random) -> [f64; R] {
        kernel::sample(self, chosen, count, random)
    }

    #[inline(always)]
    fn is_deterministic(&self) -> bool {
        self.deterministic
    }
}

impl<const R: usize> Neighbourhood<R> for Model<R> {
    fn random_move(&self, chosen: &mut Subset, random: &mut Random) {
        moves::flip_or_swap(self, chosen, random);
    }

    /// A cost ranges over about 1, and each project that the budget pays for has its share of that.
    fn cost_scale(&self) -> f64 {
        let price_of_all: f64 = self.affordable.iter().map(|&project| self.prices[project]).sum();
        let share_paid_for = if price_of_all > self.budget { self.budget / price_of_all } else { 1.0 };
        1.0 / (share_paid_for * self.affordable.len() as f64).max(1.0)
    }

    fn cost_jumps(&self) -> [f64; R] {
        self.aims.map(|aim| if aim.measure.is_chance() { aim.factor } else { 0.0 })
    }

    fn guided_start(&self, random: &mut Random) -> Subset {
        Bearing::follow(&Forecast::new(self), random.weights()).chosen
    }

    fn scout(&self) -> Option<Box<dyn Scout<Subset, R>>> {
        Some(Box::new(PortfolioScout::new(self)))
    }
}

impl<const R: usize> Recombination<R> for Model<R> {
    fn crossover(&self, first: &Subset, second: &Subset, random: &mut Random) -> Subset {
        moves::crossover(self, [first, second], random)
    }
}
