//! Simulated annealing on the forecast, for one price of lateness.

use super::change::Change;
use super::day_facts::DayFacts;
use super::schedule::Schedule;
use crate::Random;
use crate::tsptw::Tour;

/// The last temperature, in multiples of the cost of an average stop. Below it hardly anything moves.
const LAST_HEAT: f64 = 0.02;
/// A worsening of this many temperatures is accepted less than once in 20,000 times, so no number is drawn for it.
const UNACCEPTABLE_WORSENING: f64 = 10.0;
/// Drawing a change takes about as long as forecasting this many stops.
const WORK_OF_A_DRAW: usize = 4;

#[derive(Clone)]
pub(super) struct ForecastAnnealing {
    schedule: Schedule,
    /// The first temperature, in multiples of the cost of an average stop.
    first_heat: f64,
    best: Tour,
    least_cost: f64,
}

impl ForecastAnnealing {
    pub fn new(facts: &DayFacts, start: &[u16], price: f64, first_heat: f64) -> Self {
        let schedule = Schedule::new(facts, start, price);
        Self { least_cost: schedule.cost(), best: start.to_vec(), schedule, first_heat }
    }

    /// The cheapest tour at the end of any step.
    pub fn best(&self) -> &Tour {
        &self.best
    }

    /// Tries changes for at least so much `work`, at the temperature for this `phase` from 0 to 1. Returns the work done.
    pub fn step(&mut self, facts: &DayFacts, phase: f64, work: usize, random: &mut Random) -> usize {
        let heat = self.first_heat * libm::exp(phase * libm::log(LAST_HEAT / self.first_heat));
        let temperature = heat * self.least_cost / facts.customers() as f64;
        while self.schedule.work < work {
            self.schedule.work += WORK_OF_A_DRAW;
            if let Some(change) = self.draw_change(facts, random) {
                self.consider(facts, &change, temperature, random);
            }
        }
        if self.schedule.cost() < self.least_cost {
            self.least_cost = self.schedule.cost();
            self.best = self.schedule.tour();
        }
        std::mem::take(&mut self.schedule.work)
    }

    #[inline(always)]
    fn draw_change(&self, facts: &DayFacts, random: &mut Random) -> Option<Change> {
        let from = 1 + random.below(facts.customers());
        let nearest = &facts.nearest[usize::from(self.schedule.customer_at(from))];
        let neighbour = |random: &mut Random| self.schedule.position_of(nearest[random.below(nearest.len())]);
        Change::draw(from, facts.customers(), random, neighbour)
    }

    /// Makes the change with probability min(1, exp(−worsening / T)).
    #[inline(always)]
    fn consider(&mut self, facts: &DayFacts, change: &Change, temperature: f64, random: &mut Random) {
        let glance = self.schedule.glance(facts, change);
        if glance >= UNACCEPTABLE_WORSENING * temperature {
            return;
        }
        let limit = temperature * random.exponential();
        if glance < limit && self.schedule.confirm(facts, change, glance, limit) {
            self.schedule.apply(facts, change);
        }
    }
}
