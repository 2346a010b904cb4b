//! A run's archive at fixed numbers of evaluations, so that its score curve is the same at any pace.

use super::protocol::Milestone;
use crate::pareto::{Member, front_of};
use crate::run::scorer::Scorer;
use crate::run::{Budget, Clock, Run};
use crate::tsptw::{Instance, Point, Tour};
use std::collections::VecDeque;

/// The first milestone, in evaluations. Each later one is so many times further, so an hour's run has few more than a
/// minute's.
const FIRST_MILESTONE: u64 = 1000;
const GROWTH: f64 = 1.1;
/// Under a budget of evaluations there are at least this many, evenly spread.
const LEAST_MILESTONES: u64 = 80;

struct Unscored {
    evaluations: u64,
    members: Vec<Member<Tour, 2>>,
}

pub(super) struct MilestoneLog {
    next_milestone: u64,
    widest_gap: u64,
    /// `None` where the archive's own estimates are to be plotted.
    scorer: Option<Scorer>,
    unscored: VecDeque<Unscored>,
    scored: Vec<Milestone>,
}

impl MilestoneLog {
    pub fn new(scorer: Option<Scorer>, budget: Option<Budget>) -> Self {
        let widest_gap = match budget {
            Some(Budget::Evaluations(count)) => count.div_ceil(LEAST_MILESTONES),
            _ => u64::MAX,
        };
        Self { next_milestone: FIRST_MILESTONE, widest_gap, scorer, unscored: VecDeque::new(), scored: Vec::new() }
    }

    pub fn lags(&self) -> bool {
        !self.unscored.is_empty()
    }

    /// The milestones that have been scored since this was last asked.
    pub fn take_scored(&mut self) -> Vec<Milestone> {
        std::mem::take(&mut self.scored)
    }

    /// Works out true values until the `deadline`. The search never waits for this.
    pub fn score(&mut self, instance: &Instance, deadline: f64, clock: Clock) {
        let Some(scorer) = &mut self.scorer else { return };
        while let Some(Unscored { evaluations, members }) = self.unscored.front() {
            let tours = members.iter().map(|member| &member.solution);
            if !scorer.score(instance, tours.clone(), deadline, clock) {
                return;
            }
            let points: Vec<Point> = tours.filter_map(|tour| scorer.known(tour)).collect();
            self.scored.push(Milestone {
                evaluations: *evaluations,
                front: front_of(&points, 0.0).into_iter().map(Into::into).collect(),
            });
            scorer.retain(|tour| members.iter().any(|member| member.solution == *tour));
            self.unscored.pop_front();
            if clock() >= deadline {
                return;
            }
        }
    }

    pub fn next_milestone(&self) -> u64 {
        self.next_milestone
    }

    /// After a step back in time nothing is noted until the run is on new ground.
    pub fn observe(&mut self, run: &Run) {
        let evaluations = run.evaluations();
        if evaluations < self.next_milestone {
            return;
        }
        self.next_milestone = ((GROWTH * evaluations as f64) as u64).min(evaluations.saturating_add(self.widest_gap));
        match self.scorer {
            Some(_) => self.unscored.push_back(Unscored { evaluations, members: run.members().cloned().collect() }),
            None => {
                let estimates: Vec<Point> = run.members().map(|member| member.estimates).collect();
                self.scored.push(Milestone {
                    evaluations,
                    front: front_of(&estimates, 0.0).into_iter().map(Into::into).collect(),
                });
            }
        }
    }
}
