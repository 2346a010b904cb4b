//! A run's archive at fixed numbers of evaluations, so that its score curve is the same at any pace.

use super::protocol::Milestone;
use crate::any_instance::Solution;
use crate::pareto::costs::{Costs, front_of};
use crate::run::scorer::Scorer;
use crate::run::{Budget, Clock, Run};
use std::collections::VecDeque;

/// The first milestone, in evaluations. Each later one is so many times further, so an hour's run has few more than a
/// minute's.
const FIRST_MILESTONE: u64 = 1000;
const GROWTH: f64 = 1.1;
/// Under a budget of evaluations there are at least this many, evenly spread.
const LEAST_MILESTONES: u64 = 80;
/// A large front is dear to keep and to score, so one milestone is skipped for every so many of its members.
const MEMBERS_PER_SKIP: usize = 600;

struct Unscored {
    evaluations: u64,
    solutions: Vec<Solution>,
    /// How many of them have been scored.
    done: usize,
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
    pub fn score(&mut self, deadline: f64, clock: Clock) {
        let Some(scorer) = &mut self.scorer else { return };
        while let Some(Unscored { evaluations, solutions, done }) = self.unscored.front_mut() {
            *done += scorer.score(&solutions[*done..], deadline, clock);
            if *done < solutions.len() {
                return;
            }
            let points: Vec<Costs> = solutions.iter().filter_map(|solution| scorer.known(solution)).collect();
            self.scored.push(Milestone { evaluations: *evaluations, front: front_of(&points, 0.0) });
            scorer.keep_only(solutions);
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
        let members = run.members();
        let skipped = members.len() / MEMBERS_PER_SKIP;
        self.next_milestone = (0..=skipped).fold(evaluations, |milestone, _| self.after(milestone));
        if self.scorer.is_some() {
            let solutions = members.into_iter().map(|member| member.solution).collect();
            self.unscored.push_back(Unscored { evaluations, solutions, done: 0 });
        } else {
            let estimates: Vec<Costs> = members.iter().map(|member| member.estimates).collect();
            self.scored.push(Milestone { evaluations, front: front_of(&estimates, 0.0) });
        }
    }

    fn after(&self, milestone: u64) -> u64 {
        ((GROWTH * milestone as f64) as u64).min(milestone.saturating_add(self.widest_gap))
    }
}
