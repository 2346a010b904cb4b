//! Costs and weights in the words of the problem, for algorithms to say what they have just done.

use crate::any_instance::{AnyInstance, ShownGoal};
use crate::words::numbers::{amount, fixed, short};
use crate::words::{Phrase, listed, phrase, with_commas};

pub(super) const NOTHING_TRIED: Phrase = phrase!("solver-nothing-tried");

/// Scaled costs are of about the size 1, and get so many digits after their leading zeros.
const SCALED_DIGITS: f64 = 3.0;
const MOST_DECIMALS: f64 = 8.0;

#[derive(Clone)]
pub(crate) enum Wording {
    /// A tour's two costs, both in minutes.
    Tours,
    /// Scaled costs, of goals that have names and units of their own.
    Goals(Vec<ShownGoal>),
}

impl Wording {
    pub fn new(instance: &AnyInstance) -> Self {
        match instance {
            AnyInstance::Tours(_) => Self::Tours,
            AnyInstance::Portfolio(_) => Self::Goals(instance.goals()),
        }
    }

    /// One for each goal.
    pub fn costs(&self, costs: &[f64]) -> Phrase {
        let of_goal = |(goal, &cost): (&ShownGoal, _)| {
            phrase!("solver-goal-value", goal = goal.name, value = goal.in_words(cost))
        };
        match self {
            Self::Tours => phrase!("solver-costs", effort = amount(costs[0]), lateness = amount(costs[1])),
            Self::Goals(goals) => with_commas(goals.iter().zip(costs).map(of_goal)),
        }
    }

    /// One for each goal.
    pub fn weights(&self, weights: &[f64]) -> Phrase {
        let weight = |goal: usize| fixed(weights[goal], 2);
        let of_goal = |(index, goal): (usize, &ShownGoal)| {
            phrase!("solver-goal-weight", goal = goal.name, weight = weight(index))
        };
        match self {
            Self::Tours => phrase!("solver-weights", effort = weight(0), lateness = weight(1)),
            Self::Goals(goals) => listed(goals.iter().enumerate().map(of_goal)),
        }
    }

    /// A weighted cost, a change in one, or a temperature.
    pub fn weighted(&self, cost: f64) -> Phrase {
        match self {
            Self::Tours => amount(cost),
            Self::Goals(_) => {
                let decimals = SCALED_DIGITS - libm::log10(cost.abs()).ceil();
                short(cost, decimals.clamp(0.0, MOST_DECIMALS) as usize)
            }
        }
    }
}
