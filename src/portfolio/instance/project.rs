//! A project, and what it may bring.

use crate::distribution::Distribution;
use std::collections::BTreeMap;

/// How much of one outcome a project brings.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Payoff {
    /// The amount, if there is any. It may be negative, unless it is lognormal or gamma.
    pub amount: Distribution,
    /// How often the amount is drawn, from 0 to 1. Otherwise it is 0.
    pub chance: f64,
}

impl Payoff {
    /// One that is always drawn.
    pub fn new(amount: Distribution) -> Self {
        Self { amount, chance: 1.0 }
    }

    /// The same with another chance.
    pub fn with_chance(self, chance: f64) -> Self {
        Self { chance, ..self }
    }

    /// Its mean, with the times that it brings nothing.
    pub fn mean(&self) -> f64 {
        self.chance * self.amount.mean()
    }

    pub(crate) fn variance(&self) -> f64 {
        let mean = self.amount.mean();
        let sd = self.amount.sd();
        self.chance * (sd * sd + (1.0 - self.chance) * mean * mean)
    }

    /// Whether it is the same in every year.
    pub(crate) fn is_fixed(&self) -> bool {
        let is_sure = self.chance == 1.0 || self.amount.mean() == 0.0;
        self.chance == 0.0 || (is_sure && self.amount.is_fixed())
    }
}

/// Something that can be chosen, wholly or not at all. All its outcomes are independent.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Project {
    /// What it is called. It may be empty.
    pub name: String,
    /// What it takes of the budget, for certain.
    pub cost: f64,
    /// By the outcome's name. One that is missing is 0.
    pub outcomes: BTreeMap<String, Payoff>,
}

impl Project {
    /// One that brings nothing yet.
    pub fn new(name: impl Into<String>, cost: f64) -> Self {
        Self { name: name.into(), cost, outcomes: BTreeMap::new() }
    }

    /// The same with a further outcome.
    pub fn with_outcome(mut self, name: impl Into<String>, payoff: Payoff) -> Self {
        self.outcomes.insert(name.into(), payoff);
        self
    }

    /// The mean of the outcome with this name.
    pub(crate) fn mean(&self, outcome: &str) -> f64 {
        self.outcomes.get(outcome).map_or(0.0, Payoff::mean)
    }
}
