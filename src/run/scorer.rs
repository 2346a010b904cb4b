//! True values of tours, worked out a few stops at a time.

use super::Clock;
use crate::tsptw::exact::expectation::StepwiseEvaluation;
use crate::tsptw::{Grid, Instance, Point, Tour};
use std::collections::BTreeMap;

/// The stops between two looks at the clock.
const STOPS_AT_A_TIME: usize = 4;

pub(crate) struct Scorer {
    grid: Grid,
    known: BTreeMap<Tour, Point>,
    unfinished: Option<StepwiseEvaluation>,
}

impl Scorer {
    pub fn new(instance: &Instance) -> Self {
        Self { grid: Grid::new(instance), known: BTreeMap::new(), unfinished: None }
    }

    pub fn known(&self, tour: &[u16]) -> Option<Point> {
        self.known.get(tour).copied()
    }

    /// Forgets the tours that are no longer `wanted`, so that memory stays bounded.
    pub fn retain(&mut self, wanted: impl Fn(&Tour) -> bool) {
        self.known.retain(|tour, _| wanted(tour));
    }

    /// Works on `tours` until the `deadline`, and a little in any case. Returns whether all of them are known,
    /// but for those that use a missing road, which have no costs.
    pub fn score<'a>(
        &mut self,
        instance: &Instance,
        tours: impl Iterator<Item = &'a Tour>,
        deadline: f64,
        clock: Clock,
    ) -> bool {
        let mut has_worked = false;
        for tour in tours.filter(|tour| instance.can_drive(tour)) {
            while !self.known.contains_key(tour) {
                if has_worked && clock() >= deadline {
                    return false;
                }
                self.advance(instance, tour);
                has_worked = true;
            }
        }
        true
    }

    /// Goes a few stops further: on the tour that was begun, or else on `next`.
    fn advance(&mut self, instance: &Instance, next: &[u16]) {
        let mut walk = self.unfinished.take().unwrap_or_else(|| StepwiseEvaluation::new(instance, next));
        for _ in 0..STOPS_AT_A_TIME {
            if walk.advance(instance, &mut self.grid) {
                self.known.insert(walk.evaluation.tour, walk.evaluation.objectives);
                return;
            }
        }
        self.unfinished = Some(walk);
    }
}
