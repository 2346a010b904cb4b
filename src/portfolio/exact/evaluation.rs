//! What to expect of a selection.

use super::true_values::TrueValues;
use crate::Error;
use crate::portfolio::instance::Portfolio;
use serde::Serialize;

/// What to expect of a selection of projects.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Evaluation {
    /// Each goal's value, in its own sign and unit.
    pub objectives: Vec<f64>,
    /// The selection.
    pub projects: Vec<u16>,
    /// What it takes of the budget.
    pub cost: f64,
    /// For each goal, the total of the outcome that it is about.
    pub totals: Vec<GoalTotal>,
}

/// What to expect of one outcome's total over the chosen projects.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct GoalTotal {
    /// Its mean.
    pub mean: f64,
    /// What 5%, 25%, 50%, 75% and 95% of years stay at or below.
    pub quantiles: [f64; 5],
    /// The chance of being on the wrong side of the goal's limit, if it has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub chance_beyond_limit: Option<f64>,
}

impl Portfolio {
    /// The true values of the projects with these numbers, which count from 1 and rise. An error if there is no such
    /// project, or if they do not fit the budget.
    pub fn evaluate(&self, selection: &[u16]) -> Result<Evaluation, Error> {
        self.check_selection(selection)?;
        let mut values = TrueValues::new(self);
        let objectives = (0..self.goals.len()).map(|goal| values.value(selection, goal)).collect();
        let totals = (0..self.goals.len()).map(|goal| {
            let spread = values.spread(selection, goal);
            GoalTotal {
                mean: spread.mean,
                quantiles: spread.quantiles,
                chance_beyond_limit: spread.chance_beyond_limit,
            }
        });
        // An empty sum is −0, and adding 0 takes the sign off.
        let cost = self.cost_of(selection) + 0.0;
        Ok(Evaluation { objectives, projects: selection.to_vec(), cost, totals: totals.collect() })
    }
}
