//! A study's findings, scored against one reference front for each instance.

use super::indicator::Indicator;
use super::job::{CHECKPOINTS, Finding};
use super::statistics::{mark, mean, median_attainment, rank_sum};
use super::yardstick::{RunScores, Yardstick};
use crate::Warning;
use crate::any_instance::{AnyInstance, ProblemKind, ShownGoal};
use crate::run::Algorithm;
use crate::tsptw::Point;
use crate::words::{phrase, quoted};
use strum::VariantArray;

/// The scores and tests of a [`Study`](super::Study), finished or not.
#[derive(Clone, Debug, PartialEq)]
pub struct Report {
    pub(crate) problem: ProblemKind,
    pub(crate) algorithms: Vec<Algorithm>,
    pub(crate) runs: usize,
    pub(crate) evaluations: u64,
    pub(crate) seed: u32,
    pub(crate) instances: Vec<InstanceReport>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct InstanceReport {
    pub name: String,
    pub goals: Vec<ShownGoal>,
    /// The values of the first two goals, for each point of the reference front.
    pub reference: Vec<Point>,
    /// Whether the reference is the true front, and not the best of all runs.
    pub exact: bool,
    /// The values that hypervolumes are measured up to.
    pub(super) corner: Vec<f64>,
    /// One for each algorithm.
    pub scores: Vec<Scores>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Scores {
    runs: usize,
    /// How many of the runs ended with no tour.
    pub empty_runs: usize,
    /// For each indicator, one value a run. There are none where the instance has no reference front.
    values: Vec<Vec<f64>>,
    /// The mean Q1 and hypervolume at each checkpoint.
    convergence: [Vec<f64>; 2],
    /// What half of the runs reach, in the values of the first two goals.
    pub attainment: Vec<Point>,
}

fn first_two_values(goals: &[ShownGoal], costs: Point) -> Point {
    [0, 1].map(|goal| goals[goal].value(costs[goal]))
}

impl Scores {
    /// `scores` has one for each of the `runs`, or none at all without a reference front.
    pub(super) fn new(runs: &[&Finding], scores: &[&RunScores], goals: &[ShownGoal]) -> Self {
        let at_end = |&indicator: &Indicator| scores.iter().map(|run| run.at_end[indicator as usize]).collect();
        let mean_at = |indicator: Indicator, checkpoint: usize| {
            let values: Vec<f64> = scores.iter().map(|run| run.on_the_way[indicator as usize][checkpoint]).collect();
            mean(&values)
        };
        let convergence =
            |indicator| (0..CHECKPOINTS.len()).filter_map(|checkpoint| mean_at(indicator, checkpoint)).collect();
        let first_two_costs = |run: &&Finding| run.last().iter().map(|costs| costs.array()).collect();
        let fronts: Vec<Vec<Point>> = runs.iter().map(first_two_costs).collect();
        let attainment = median_attainment(&fronts.iter().map(Vec::as_slice).collect::<Vec<_>>());
        Self {
            runs: runs.len(),
            empty_runs: runs.iter().filter(|run| run.last().is_empty()).count(),
            values: Indicator::VARIANTS.iter().map(at_end).collect(),
            convergence: Indicator::FOLLOWED.map(convergence),
            attainment: attainment.into_iter().map(|costs| first_two_values(goals, costs)).collect(),
        }
    }

    /// One value a run, or none at all without a reference front. The gap of a run that found no tour is infinite.
    pub fn of(&self, indicator: Indicator) -> &[f64] {
        &self.values[indicator as usize]
    }

    /// The mean at each checkpoint. Empty for an indicator that is measured only at the end.
    pub fn convergence(&self, indicator: Indicator) -> &[f64] {
        self.convergence.get(indicator as usize).map_or(&[], Vec::as_slice)
    }

    pub fn runs(&self) -> usize {
        self.runs
    }
}

/// A comparison of two algorithms, by their positions in the study.
pub(crate) struct Test {
    pub pair: (usize, usize),
    /// `None` if the instance has no scores to compare.
    pub p: Option<f64>,
    pub better: Option<usize>,
}

impl InstanceReport {
    pub(super) fn new(instance: &AnyInstance, yardstick: &Yardstick, exact: bool, scores: Vec<Scores>) -> Self {
        let goals = instance.goals();
        Self {
            name: instance.name().into(),
            reference: yardstick.reference.iter().map(|costs| first_two_values(&goals, costs.array())).collect(),
            exact,
            corner: goals.iter().zip(&*yardstick.corner).map(|(goal, &cost)| goal.value(cost)).collect(),
            goals,
            scores,
        }
    }

    /// Whether it has turned out to have no tour, so that there is no front to score a run against.
    pub fn has_no_tour(&self) -> bool {
        let has_findings = self.exact || self.scores.iter().any(|scores| scores.runs > 0);
        has_findings && self.reference.is_empty()
    }

    /// The algorithms with the best mean: more than one if they tie.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn winners(&self, indicator: Indicator) -> Vec<usize> {
        let sign = if indicator.more_is_better() { 1.0 } else { -1.0 };
        let merit = |lane: usize| {
            let mean = mean(self.scores[lane].of(indicator))?;
            mean.is_finite().then_some(sign * mean)
        };
        let best = (0..self.scores.len()).filter_map(merit).reduce(f64::max);
        (0..self.scores.len()).filter(|&lane| best.is_some() && merit(lane) == best).collect()
    }

    /// Whether an algorithm is significantly better than every other.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn is_clearly_won_by(&self, lane: usize, indicator: Indicator) -> bool {
        let wins = self.tests(indicator).iter().filter(|test| test.better == Some(lane)).count();
        wins > 0 && wins + 1 == self.scores.len()
    }

    /// Every pair of algorithms, compared in one indicator.
    pub fn tests(&self, indicator: Indicator) -> Vec<Test> {
        let test = |pair: (usize, usize)| {
            if self.has_no_tour() {
                return Test { pair, p: None, better: None };
            }
            let (p, first_is_larger) = rank_sum(self.scores[pair.0].of(indicator), self.scores[pair.1].of(indicator));
            let winner = if first_is_larger == indicator.more_is_better() { pair.0 } else { pair.1 };
            Test { pair, p: Some(p), better: (mark(p) != "n").then_some(winner) }
        };
        pairs(self.scores.len()).map(test).collect()
    }

    /// The test between the two algorithms with the best means, once two have a score.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn test_of_best_two(&self, indicator: Indicator) -> Option<Test> {
        let mut means: Vec<(usize, f64)> =
            (0..self.scores.len()).filter_map(|lane| Some((lane, mean(self.scores[lane].of(indicator))?))).collect();
        means.sort_by(|(_, a), (_, b)| if indicator.more_is_better() { b.total_cmp(a) } else { a.total_cmp(b) });
        let [(first, _), (second, _), ..] = means[..] else { return None };
        self.tests(indicator).into_iter().find(|test| test.pair == (first.min(second), first.max(second)))
    }

    fn no_tour_warning(&self) -> Warning {
        let name = quoted(&self.name);
        if self.exact {
            Warning::new(phrase!("study-no-tour-exists", instance = name), phrase!("study-no-tour-exists-mend"))
        } else {
            Warning::new(phrase!("study-no-tour-found", instance = name), phrase!("study-no-tour-found-mend"))
        }
    }
}

pub(super) fn pairs(count: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..count).flat_map(move |a| (a + 1..count).map(move |b| (a, b)))
}

impl Report {
    /// The algorithms, in the study's order.
    pub fn algorithms(&self) -> &[Algorithm] {
        &self.algorithms
    }

    /// How many runs of each algorithm on each instance were asked for.
    pub fn runs(&self) -> usize {
        self.runs
    }

    /// The budget of each run.
    pub fn evaluations(&self) -> u64 {
        self.evaluations
    }

    /// The seed that every run's own is derived from.
    pub fn seed(&self) -> u32 {
        self.seed
    }

    /// The instances' names, in the study's order. The other methods take a position in this list.
    pub fn instance_names(&self) -> Vec<&str> {
        self.instances.iter().map(|instance| instance.name.as_str()).collect()
    }

    /// What an instance's runs are scored against: its true front if that is known, or else the best of all runs.
    /// For a portfolio, these are the values of its first two goals.
    pub fn reference_front(&self, instance: usize) -> Option<&[[f64; 2]]> {
        Some(&self.instances.get(instance)?.reference)
    }

    /// One score for each recorded run. `None` if the study has no such instance or algorithm, or if the instance has
    /// no tour to score against. Where it has one, the IGD+ and epsilon of a run that found none are infinite.
    pub fn scores(&self, instance: usize, algorithm: Algorithm, indicator: Indicator) -> Option<&[f64]> {
        let instance = self.instances.get(instance).filter(|instance| !instance.has_no_tour())?;
        Some(instance.scores[self.lane(algorithm)?].of(indicator))
    }

    /// The mean over the instances of an algorithm's mean score on each. Instances without a tour are left out. `None`
    /// until it has a score.
    pub fn mean(&self, algorithm: Algorithm, indicator: Indicator) -> Option<f64> {
        self.overall(self.lane(algorithm)?, indicator)
    }

    /// The two-sided p-value of the [rank-sum test](super::rank_sum_test) between two algorithms on one instance.
    pub fn p_value(&self, instance: usize, algorithms: [Algorithm; 2], indicator: Indicator) -> Option<f64> {
        let [first, second] = algorithms.map(|algorithm| self.scores(instance, algorithm, indicator));
        Some(rank_sum(first?, second?).0)
    }

    /// Why some scores have no value: an instance has no tour, or a run found none.
    pub fn warnings(&self) -> Vec<Warning> {
        let without_tour = self.instances.iter().filter(|instance| instance.has_no_tour());
        let of_instances = without_tour.map(InstanceReport::no_tour_warning);
        let of_algorithms = (0..self.algorithms.len()).filter_map(|lane| self.empty_runs_warning(lane));
        of_instances.chain(of_algorithms).collect()
    }

    fn empty_runs_warning(&self, lane: usize) -> Option<Warning> {
        let empty_runs = self.empty_runs(lane);
        let cause = phrase!("study-empty-runs", solver = self.algorithms[lane].label(), runs = empty_runs);
        (empty_runs > 0).then(|| Warning::new(cause, phrase!("study-empty-runs-mend")))
    }

    /// How many of an algorithm's runs found no tour although their instance has one.
    pub(crate) fn empty_runs(&self, lane: usize) -> usize {
        let with_tours = self.instances.iter().filter(|instance| !instance.has_no_tour());
        with_tours.map(|instance| instance.scores[lane].empty_runs).sum()
    }

    fn lane(&self, algorithm: Algorithm) -> Option<usize> {
        self.algorithms.iter().position(|&other| other == algorithm)
    }

    /// An algorithm's mean on each instance where it has a score.
    pub(crate) fn means(&self, lane: usize, indicator: Indicator) -> Vec<f64> {
        self.instances.iter().filter_map(|instance| mean(instance.scores[lane].of(indicator))).collect()
    }

    /// Whether every run has been recorded.
    pub fn is_complete(&self) -> bool {
        self.instances.iter().flat_map(|instance| &instance.scores).all(|scores| scores.runs() == self.runs)
    }
}
