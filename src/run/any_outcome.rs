//! What a run found, on any problem.

use super::{FrontPoint, Outcome, Settings};
use crate::any_instance::{AnyInstance, Solution};
use crate::pareto::costs::Costs;
use serde::{Deserialize, Serialize};

/// A solution with its costs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Found {
    pub solution: Solution,
    /// The true ones; or the estimates again, until those have been worked out.
    pub costs: Costs,
    /// `None` for enumeration.
    pub estimates: Option<Costs>,
}

/// The result of a run on any problem.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct AnyOutcome {
    /// What was run.
    pub settings: Settings,
    /// The evaluations that the search made.
    pub evaluations: u64,
    /// The time that the search took.
    pub seconds: f64,
    /// The members of the final archive that are truly nondominated, by rising first cost.
    pub(crate) front: Vec<Found>,
}

/// A solution on the front of any problem.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct AnyPoint {
    /// The tour, or the numbers of the chosen projects.
    pub solution: Vec<u16>,
    /// Its true value for each goal, in that goal's own unit and sign.
    pub objectives: Vec<f64>,
    /// What the solver believed them to be. `None` for exact enumeration.
    pub estimates: Option<Vec<f64>>,
}

pub(crate) fn costs_of(found: &[Found]) -> Vec<Costs> {
    found.iter().map(|found| found.costs).collect()
}

impl Found {
    /// Its first two costs, which for a tour are all.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn point(&self) -> [f64; 2] {
        self.costs.array()
    }
}

impl From<FrontPoint> for Found {
    fn from(point: FrontPoint) -> Self {
        Self { solution: point.tour, costs: point.objectives.into(), estimates: point.estimates.map(Costs::from) }
    }
}

impl From<Outcome> for AnyOutcome {
    fn from(Outcome { settings, evaluations, seconds, front }: Outcome) -> Self {
        Self { settings, evaluations, seconds, front: front.into_iter().map(Found::from).collect() }
    }
}

impl AnyOutcome {
    /// The front, from the best at the first goal on. `instance` is the one that was solved.
    pub fn points(&self, instance: &AnyInstance) -> Vec<AnyPoint> {
        let goals = instance.goals();
        let values = |costs: Costs| goals.iter().zip(&*costs).map(|(goal, &cost)| goal.value(cost)).collect();
        let point = |found: &Found| AnyPoint {
            solution: found.solution.clone(),
            objectives: values(found.costs),
            estimates: found.estimates.map(values),
        };
        self.front.iter().map(point).collect()
    }

    /// The run must have been on tours.
    pub(crate) fn of_tours(self) -> Outcome {
        let Self { settings, evaluations, seconds, front } = self;
        let point = |Found { solution, costs, estimates }| FrontPoint {
            tour: solution,
            objectives: costs.array(),
            estimates: estimates.map(Costs::array),
        };
        Outcome { settings, evaluations, seconds, front: front.into_iter().map(point).collect() }
    }
}
