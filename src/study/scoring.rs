//! One instance's findings, which are scored a run at a time. A run keeps its scores while the reference front stays.

use super::job::Finding;
use super::report::{InstanceReport, Scores};
use super::yardstick::{RunScores, Yardstick};
use crate::any_instance::AnyInstance;
use crate::pareto::costs::{Costs, front_of};
use std::collections::BTreeMap;

/// An algorithm's position in the study, and the number of one of its runs.
pub(super) type RunId = (usize, usize);

#[derive(Clone, Default)]
pub(super) struct Scoring {
    truth: Option<Finding>,
    runs: BTreeMap<RunId, Finding>,
    yardstick: Option<Yardstick>,
    /// Whether nothing that the reference front depends on has come since the yardstick was made.
    is_yardstick_current: bool,
    scores: BTreeMap<RunId, RunScores>,
    unscored: Vec<RunId>,
    report: Option<InstanceReport>,
}

impl Scoring {
    /// `None` stands for the true front, here and below.
    pub fn has(&self, run: Option<RunId>) -> bool {
        run.map_or(self.truth.is_some(), |run| self.runs.contains_key(&run))
    }

    pub fn record(&mut self, run: Option<RunId>, finding: Finding) {
        self.report = None;
        self.is_yardstick_current &= run.is_some() && self.truth.is_some();
        match run {
            Some(run) => {
                self.unscored.push(run);
                self.runs.insert(run, finding);
            }
            None => self.truth = Some(finding),
        }
    }

    /// `None` while something is left to score.
    pub fn report(&self) -> Option<&InstanceReport> {
        self.report.as_ref()
    }

    /// Does the next piece of work: the reference front, a run's scores, or the report.
    pub fn advance(&mut self, instance: &AnyInstance, algorithms: usize) {
        let Some(yardstick) = self.yardstick.as_ref().filter(|_| self.is_yardstick_current) else {
            return self.renew_yardstick(instance.tolerance());
        };
        if !yardstick.reference.is_empty()
            && let Some(run) = self.unscored.pop()
        {
            self.scores.insert(run, yardstick.score_run(&self.runs[&run]));
            return;
        }
        let goals = instance.goals();
        let scores_of = |algorithm: usize| {
            let own = (algorithm, 0)..(algorithm + 1, 0);
            let runs: Vec<&Finding> = self.runs.range(own.clone()).map(|(_, finding)| finding).collect();
            let scores: Vec<&RunScores> = self.scores.range(own).map(|(_, scores)| scores).collect();
            Scores::new(&runs, &scores, &goals)
        };
        let scores = (0..algorithms).map(scores_of).collect();
        self.report = Some(InstanceReport::new(instance, yardstick, self.truth.is_some(), scores));
    }

    fn renew_yardstick(&mut self, tolerance: f64) {
        let best_found = || {
            let found: Vec<Costs> = self.runs.values().flat_map(Finding::last).copied().collect();
            front_of(&found, tolerance)
        };
        let reference = self.truth.as_ref().map_or_else(best_found, |truth| truth.last().to_vec());
        if self.yardstick.as_ref().is_none_or(|yardstick| yardstick.reference != reference) {
            self.yardstick = Some(Yardstick::new(reference, tolerance));
            self.scores.clear();
            self.unscored = self.runs.keys().copied().collect();
        }
        self.is_yardstick_current = true;
    }
}
