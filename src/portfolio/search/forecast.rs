//! Costs without simulation: each total is taken to be normal, with its true mean and variance.
//!
//! Those add up over projects, so a change is priced by the projects that it touches. Where nothing is random, and for
//! the goals `most` and `least`, the forecast is exact.

use crate::distribution::special::normal_cdf;
use crate::portfolio::instance::goal::Measure;
use crate::portfolio::simulation::aim::Aim;
use crate::portfolio::simulation::model::Model;
use crate::portfolio::simulation::outcome::Base;
use crate::portfolio::simulation::subset::Subset;
use crate::simd::each;
use std::array::from_fn;
use std::f64::consts::TAU;
use std::sync::Arc;

/// A total that differs from a limit by less than this share of it is at the limit.
const ROUNDING: f64 = 1e-13;
/// Chosen by trial on generated portfolios of 13 to 16 projects.
const ERROR_BEYOND_LIMIT: f64 = 0.01;
const ERROR_OF_CHANCE: f64 = 0.04;

/// What some projects come to together, or what a change adds to that.
#[derive(Clone, Copy)]
pub(super) struct Sums<const R: usize> {
    pub price: f64,
    /// Of each goal's outcome.
    means: [f64; R],
    variances: [f64; R],
}

impl<const R: usize> Sums<R> {
    pub const ZERO: Self = Self { price: 0.0, means: [0.0; R], variances: [0.0; R] };

    #[inline(always)]
    pub fn plus(mut self, other: &Self) -> Self {
        self.price += other.price;
        each!(r < R, self.means[r] += other.means[r]);
        each!(r < R, self.variances[r] += other.variances[r]);
        self
    }

    #[inline(always)]
    fn negated(mut self) -> Self {
        self.price = -self.price;
        each!(r < R, self.means[r] = -self.means[r]);
        each!(r < R, self.variances[r] = -self.variances[r]);
        self
    }
}

#[derive(Clone)]
pub(super) struct Forecast<const R: usize> {
    pub model: Model<R>,
    projects: Arc<[Sums<R>]>,
}

impl<const R: usize> Forecast<R> {
    pub fn new(model: &Model<R>) -> Self {
        let outcome = |goal: usize| &model.outcomes[model.aims[goal].outcome];
        let sums = |project: usize| Sums {
            price: model.prices[project],
            means: from_fn(|goal| outcome(goal).means[project]),
            variances: from_fn(|goal| outcome(goal).variances[project]),
        };
        Self { model: model.clone(), projects: (0..model.prices.len()).map(sums).collect() }
    }

    pub fn sums(&self, chosen: &Subset) -> Sums<R> {
        chosen.projects().fold(Sums::ZERO, |sums, project| sums.plus(&self.projects[project]))
    }

    /// What it adds to drop the project if it is chosen, and otherwise to take it.
    #[inline(always)]
    pub fn flip(&self, chosen: &Subset, project: usize) -> Sums<R> {
        if chosen.has(project) { self.projects[project].negated() } else { self.projects[project] }
    }

    #[inline(always)]
    pub fn costs(&self, sums: &Sums<R>) -> [f64; R] {
        let mut costs = [0.0; R];
        each!(r < R, {
            let aim = &self.model.aims[r];
            let mean = sums.means[r];
            costs[r] =
                if aim.measure.has_limit() { cost_at_limit(aim, mean, sums.variances[r]) } else { aim.factor * mean };
        });
        costs
    }

    /// By how much each of its costs may well be too high. With few projects, a total can be far from normal.
    pub fn errors(&self) -> [f64; R] {
        self.model.aims.map(|aim| match aim.measure {
            Measure::Most | Measure::Least => 0.0,
            Measure::Excess | Measure::Shortfall => ERROR_BEYOND_LIMIT,
            Measure::ChanceOver | Measure::ChanceUnder => ERROR_OF_CHANCE,
        })
    }
}

fn cost_at_limit(aim: &Aim, mean: f64, variance: f64) -> f64 {
    if variance <= 0.0 {
        return aim.cost(Base { total: mean, rounding: ROUNDING * aim.limit.abs() });
    }
    let is_upper_limit = matches!(aim.measure, Measure::Excess | Measure::ChanceOver);
    let beyond = if is_upper_limit { mean - aim.limit } else { aim.limit - mean };
    let sd = variance.sqrt();
    let z = beyond / sd;
    let chance = normal_cdf(z);
    if aim.measure.is_chance() {
        return aim.factor * chance;
    }
    aim.factor * (beyond * chance + sd * libm::exp(-0.5 * z * z) / TAU.sqrt())
}
