//! Many runs of several algorithms on several instances, scored and compared: the paper's Table 1.
//!
//! A [`Study`] hands out independent [`Job`]s and takes their [`Finding`]s back in any order, so the page's workers and
//! the command line's threads give the same numbers.
//!
//! ```
//! use paretour::run::Algorithm::{Pls, Random};
//! use paretour::study::{Indicator, Study};
//!
//! let day = paretour::tsptw::Recipe::default().generate()?;
//! let mut study = Study::new(vec![day], &[Pls, Random], 3, 200_000, 1)?;
//! for job in study.jobs() {
//!     let finding = study.perform(&job)?;
//!     study.record(&job, finding);
//! }
//! let report = study.report();
//! assert_eq!(report.scores(0, Pls, Indicator::Q1).map(<[f64]>::len), Some(3));
//! assert!(report.mean(Pls, Indicator::Hypervolume) > report.mean(Random, Indicator::Hypervolume));
//! # Ok::<(), paretour::Error>(())
//! ```

mod indicator;
mod job;
mod json;
pub(crate) mod report;
mod scoring;
pub(crate) mod statistics;
pub(crate) mod tables;
mod yardstick;

pub use indicator::Indicator;
#[cfg(any(test, feature = "web"))]
pub(crate) use job::CHECKPOINTS;
#[cfg(any(test, feature = "web", not(target_arch = "wasm32")))]
pub(crate) use job::Trial;
pub use job::{Finding, Job};
pub use report::Report;
pub use statistics::rank_sum_test;

use crate::run::{Algorithm, Budget, Settings};
use crate::tsptw::Instance;
use crate::words::phrase;
use crate::{AnyInstance, Error, Random, Warning};
use scoring::{RunId, Scoring};

/// The most runs that a study may hold in all, which bounds its memory.
const MOST_RUNS: usize = 200_000;

/// What to run, and what has been found so far.
#[derive(Clone)]
pub struct Study {
    /// At least one, and all of one problem.
    pub(crate) instances: Vec<AnyInstance>,
    algorithms: Vec<Algorithm>,
    runs: usize,
    evaluations: u64,
    seed: u32,
    /// One for each run, the same for every instance and algorithm. Without them, each run's comes from `seed`.
    given_seeds: Vec<u32>,
    /// One for each instance.
    scorings: Vec<Scoring>,
}

impl Study {
    /// A study of `runs` runs of each algorithm on each instance, with `evaluations` each.
    pub fn new(
        instances: Vec<Instance>,
        algorithms: &[Algorithm],
        runs: usize,
        evaluations: u64,
        seed: u32,
    ) -> Result<Self, Error> {
        Self::of_any(instances.into_iter().map(AnyInstance::from).collect(), algorithms, runs, evaluations, seed)
    }

    /// The same for any problem. All `instances` must be of the same one.
    pub fn of_any(
        instances: Vec<AnyInstance>,
        algorithms: &[Algorithm],
        runs: usize,
        evaluations: u64,
        seed: u32,
    ) -> Result<Self, Error> {
        if instances.is_empty() || algorithms.is_empty() {
            return Err(Error::missing(phrase!("study-empty")).mend(phrase!("study-empty-mend")));
        }
        if instances.iter().any(|instance| instance.kind() != instances[0].kind()) {
            return Err(Error::new(phrase!("study-mixed-problems")).mend(phrase!("study-mixed-problems-mend")));
        }
        for (index, algorithm) in algorithms.iter().enumerate() {
            if algorithm.enumerates() {
                let error = Error::unsupported(phrase!("study-no-budget", algorithm = algorithm.name()));
                return Err(error.mend(phrase!("study-no-budget-mend")));
            }
            if algorithms[..index].contains(algorithm) {
                return Err(Error::ambiguous(phrase!("study-listed-twice", algorithm = algorithm.name()))
                    .mend(phrase!("study-listed-twice-mend")));
            }
            instances.iter().try_for_each(|instance| algorithm.check(instance))?;
        }
        let most = MOST_RUNS / (instances.len() * algorithms.len());
        if !(1..=most).contains(&runs) {
            return Err(Error::out_of_range(phrase!("study-runs-not-allowed", runs = runs))
                .at(phrase!("study-place-runs"))
                .mend(phrase!("study-runs-not-allowed-mend", most = most)));
        }
        Budget::evaluations(evaluations as f64)?;
        Ok(Self {
            scorings: vec![Scoring::default(); instances.len()],
            instances,
            algorithms: algorithms.to_vec(),
            runs,
            evaluations,
            seed,
            given_seeds: Vec::new(),
        })
    }

    /// A study with one run for each of the `seeds`, so that any of its runs can be repeated by itself.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn with_seeds(
        instances: Vec<Instance>,
        algorithms: &[Algorithm],
        seeds: &[u32],
        evaluations: u64,
    ) -> Result<Self, Error> {
        let study =
            Self::new(instances, algorithms, seeds.len(), evaluations, seeds.first().copied().unwrap_or_default())?;
        Ok(Self { given_seeds: seeds.to_vec(), ..study })
    }

    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn has_script(&self) -> bool {
        self.algorithms.iter().any(|algorithm| algorithm.runs_script())
    }

    /// Why some of the algorithms cannot do their job on this budget.
    pub fn warnings(&self) -> Vec<Warning> {
        let warning = |&algorithm: &Algorithm| {
            let settings = Settings::new(algorithm).with_budget(Budget::Evaluations(self.evaluations));
            self.instances.iter().find_map(|instance| settings.advice(instance)).map(|advice| advice.warning)
        };
        self.algorithms.iter().filter_map(warning).collect()
    }

    /// The work that is still to do: true fronts first, then run by run, so that partial results are balanced.
    pub fn jobs(&self) -> Vec<Job> {
        let is_open = |&slot: &usize| {
            let (index, run) = self.place_of(slot);
            !self.scorings[index].has(run)
        };
        (0..self.slots()).filter(is_open).filter_map(|slot| self.job(slot)).collect()
    }

    /// There is one for each instance's true front, then one for each run.
    fn slots(&self) -> usize {
        self.instances.len() * (1 + self.algorithms.len() * self.runs)
    }

    /// A slot's instance, and its run unless it is for the true front.
    fn place_of(&self, slot: usize) -> (usize, Option<RunId>) {
        let row = (slot / self.instances.len()).checked_sub(1);
        (slot % self.instances.len(), row.map(|row| (row % self.algorithms.len(), row / self.algorithms.len())))
    }

    fn job(&self, slot: usize) -> Option<Job> {
        let (index, run) = self.place_of(slot);
        let settings = match run {
            None => Algorithm::Exact.check(&self.instances[index]).ok().map(|()| Settings::new(Algorithm::Exact))?,
            Some((lane, run)) => {
                let algorithm = self.algorithms[lane];
                // A run's seed does not depend on how many other runs, algorithms or instances there are.
                let mix = |seed: u32, part: usize| {
                    ((Random::new(seed).unit() * 4_294_967_296.0) as u32).wrapping_add(part as u32)
                };
                let mixed = || [index, algorithm as usize, run].into_iter().fold(self.seed, mix);
                let seed = self.given_seeds.get(run).copied().unwrap_or_else(mixed);
                Settings::new(algorithm).with_seed(seed).with_budget(Budget::Evaluations(self.evaluations))
            }
        };
        Some(Job { slot, instance: index, settings })
    }

    /// Does a job here and now. Any number of threads may call this at once.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn perform(&self, job: &Job) -> Result<Finding, Error> {
        let instance = self.instances.get(job.instance).ok_or_else(|| Error::new(phrase!("study-foreign-job")))?;
        let (mut trial, clock) = (Trial::new(instance.clone(), &job.settings, None)?, crate::run::stopwatch());
        loop {
            if let Some(finding) = trial.advance(f64::INFINITY, &clock) {
                return Ok(finding);
            }
        }
    }

    /// Takes in what one of this study's jobs found.
    pub fn record(&mut self, job: &Job, finding: Finding) {
        if job.slot < self.slots() && self.job(job.slot).as_ref() == Some(job) {
            let (index, run) = self.place_of(job.slot);
            self.scorings[index].record(run, finding);
        }
    }

    /// The scores and tests of all that has been recorded.
    pub fn report(&mut self) -> Report {
        while self.score_next() {}
        Report {
            problem: self.instances[0].kind(),
            algorithms: self.algorithms.clone(),
            runs: self.runs,
            evaluations: self.evaluations,
            seed: self.seed,
            instances: self.scorings.iter().filter_map(Scoring::report).cloned().collect(),
        }
    }

    /// Does a piece of the scoring of new findings. Returns whether there was one.
    pub(crate) fn score_next(&mut self) -> bool {
        let Some(index) = self.scorings.iter().position(|scoring| scoring.report().is_none()) else { return false };
        self.scorings[index].advance(&self.instances[index], self.algorithms.len());
        true
    }
}
