//! True costs of solutions, worked out a little at a time.

use super::Clock;
use crate::any_instance::{AnyInstance, Solution};
use crate::pareto::costs::Costs;
use crate::portfolio::exact::TrueValues;
use crate::tsptw::exact::expectation::StepwiseEvaluation;
use crate::tsptw::{Grid, Instance};
use std::collections::{BTreeMap, BTreeSet};

/// The stops between two looks at the clock.
const STOPS_AT_A_TIME: usize = 4;

pub(crate) struct Scorer {
    valuer: Valuer,
    known: BTreeMap<Solution, Costs>,
}

enum Valuer {
    Tours(Box<TourValuer>),
    Portfolio(Box<TrueValues>),
}

struct TourValuer {
    day: Instance,
    grid: Grid,
    unfinished: Option<StepwiseEvaluation>,
}

impl Scorer {
    pub fn new(instance: &AnyInstance) -> Self {
        let valuer = match instance {
            AnyInstance::Tours(day) => {
                Valuer::Tours(Box::new(TourValuer { day: day.clone(), grid: Grid::new(day), unfinished: None }))
            }
            AnyInstance::Portfolio(portfolio) => Valuer::Portfolio(Box::new(TrueValues::new(portfolio))),
        };
        Self { valuer, known: BTreeMap::new() }
    }

    pub fn known(&self, solution: &[u16]) -> Option<Costs> {
        self.known.get(solution).copied()
    }

    /// Forgets all but the `wanted` solutions, so that memory stays bounded.
    pub fn keep_only(&mut self, wanted: &[Solution]) {
        let wanted: BTreeSet<&Solution> = wanted.iter().collect();
        self.known.retain(|solution, _| wanted.contains(solution));
    }

    /// Works on `solutions` until the `deadline`, and a little in any case. Returns how many of them, from the first
    /// on, are done. A tour that uses a missing road is done at once, and has no costs.
    pub fn score(&mut self, solutions: &[Solution], deadline: f64, clock: Clock) -> usize {
        let mut has_worked = false;
        for (done, solution) in solutions.iter().enumerate() {
            while !self.known.contains_key(solution) && self.valuer.has_costs(solution) {
                if has_worked && clock() >= deadline {
                    return done;
                }
                self.known.extend(self.valuer.advance(solution));
                has_worked = true;
            }
        }
        solutions.len()
    }
}

impl Valuer {
    fn has_costs(&self, solution: &[u16]) -> bool {
        match self {
            Self::Tours(valuer) => valuer.day.can_drive(solution),
            Self::Portfolio(_) => true,
        }
    }

    /// Goes a little further: on the solution that was begun, or else on `next`. Returns the one that it has finished.
    fn advance(&mut self, next: &[u16]) -> Option<(Solution, Costs)> {
        match self {
            Self::Tours(valuer) => valuer.advance(next),
            Self::Portfolio(true_values) => Some((next.to_vec(), true_values.costs(next))),
        }
    }
}

impl TourValuer {
    fn advance(&mut self, next: &[u16]) -> Option<(Solution, Costs)> {
        let mut walk = self.unfinished.take().unwrap_or_else(|| StepwiseEvaluation::new(&self.day, next));
        for _ in 0..STOPS_AT_A_TIME {
            if walk.advance(&self.day, &mut self.grid) {
                return Some((walk.evaluation.tour, walk.evaluation.objectives.into()));
            }
        }
        self.unfinished = Some(walk);
        None
    }
}
