//! Settings, a run that advances in slices, and its outcome. The page, the command line and studies all use this.
//!
//! ```
//! use paretour::run::{Algorithm, Budget, Settings, solve};
//!
//! let mut settings = Settings::new(Algorithm::SpAco).with_seed(7).with_budget(Budget::Evaluations(200_000));
//! settings.set("ants_per_round", 50.0)?;
//! assert_eq!((settings.seed(), settings.get("ants_per_round")), (7, Some(50.0)));
//!
//! let outcome = solve(&paretour::tsptw::Recipe::default().generate()?, &settings)?;
//! assert!(!outcome.points().is_empty());
//! # Ok::<(), paretour::Error>(())
//! ```

pub(crate) mod algorithms;
pub(crate) mod any_outcome;
mod archive_scores;
#[cfg(any(test, feature = "web"))]
pub(crate) mod choice;
mod engine;
mod estimate;
pub(crate) mod insight;
mod outcome;
pub(crate) mod scorer;
mod settings;
pub(crate) mod tape;
pub(crate) mod tape_set;
mod time_log;
pub(crate) mod warnings;
mod watching;

pub use crate::solvers::parameters::Parameter;
pub use algorithms::Algorithm;
pub(crate) use algorithms::{Grain, Kept};
pub use any_outcome::{AnyOutcome, AnyPoint};
pub use estimate::brute_force_estimate;
#[cfg(any(test, feature = "web"))]
pub(crate) use estimate::time_brute_force;
pub use outcome::{FrontPoint, Outcome};
pub use settings::{Budget, Settings};
#[cfg(any(test, feature = "web"))]
pub(crate) use watching::Bookmark;

use crate::Error;
use crate::any_instance::{AnyInstance, ProblemKind};
use crate::pareto::costs::{Costs, nondominated};
use crate::tsptw::Instance;
use algorithms::BatchEnd;
use any_outcome::{Found, costs_of};
use archive_scores::ArchiveScores;
use engine::Engine;
use tape_set::TapeSet;
use time_log::TimeLog;

/// Equal costs that were summed in another order differ by less than this share of the tolerance.
pub(crate) const SUMMING_ERROR: f64 = 1e-6;

/// Seconds since any fixed moment.
pub(crate) type Clock<'a> = &'a dyn Fn() -> f64;

/// Where a slice stops, if its time has not run out first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Until {
    /// At this share of the search.
    Share(f64),
    /// At the end of the next ant, round or period, or their like.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    Next(Grain),
    End,
}

/// A batch ends as soon as either count is reached. The search goes no further than the `steps`.
#[derive(Clone, Copy)]
pub(crate) struct Limit {
    pub evaluations: u64,
    pub steps: u64,
}

/// Looks at a run after each batch of its search.
pub(crate) trait Observer {
    fn limit(&self) -> Limit;
    fn observe(&mut self, run: &Run);
}

/// Nobody looks.
impl Observer for () {
    fn limit(&self) -> Limit {
        Limit { evaluations: u64::MAX, steps: u64::MAX }
    }

    fn observe(&mut self, _: &Run) {}
}

/// One algorithm at work on one instance. Under a budget of evaluations, how it is sliced makes no difference.
pub struct Run {
    instance: AnyInstance,
    settings: Settings,
    engine: Engine,
    searching: bool,
    /// Time spent searching. Pauses and the scoring afterwards do not count.
    seconds: f64,
    /// Only under a budget of seconds.
    time_log: Option<TimeLog>,
    scores: ArchiveScores,
    tape_set: Option<TapeSet>,
}

impl Run {
    /// A run that has not begun, or an error if the settings do not suit the instance.
    pub fn new(instance: &Instance, settings: &Settings) -> Result<Self, Error> {
        Self::with_tape_set(instance.clone().into(), settings, None)
    }

    /// The same for any problem.
    pub fn of_any(instance: &AnyInstance, settings: &Settings) -> Result<Self, Error> {
        Self::with_tape_set(instance.clone(), settings, None)
    }

    /// The same where the algorithm may be a script.
    pub(crate) fn with_tape_set(
        instance: AnyInstance,
        settings: &Settings,
        tape_set: Option<&TapeSet>,
    ) -> Result<Self, Error> {
        settings.check(&instance)?;
        Ok(Self {
            settings: settings.clone(),
            engine: Engine::new(&instance, settings, tape_set)?,
            tape_set: tape_set.cloned(),
            searching: true,
            seconds: 0.0,
            time_log: settings.time_limit().map(TimeLog::new),
            scores: ArchiveScores::new(&instance),
            instance,
        })
    }

    /// Works for about `seconds` by `clock`, which gives seconds since any fixed moment. Returns the outcome once
    /// the search is over and its archive has been scored.
    ///
    /// A run on a portfolio finds no tours, so its front is empty here. Use [`advance_any`](Self::advance_any) for it.
    pub fn advance(&mut self, seconds: f64, clock: &dyn Fn() -> f64) -> Option<Outcome> {
        let mut outcome = self.advance_any(seconds, clock)?;
        if self.instance.kind() != ProblemKind::Tours {
            outcome.front.clear();
        }
        Some(outcome.of_tours())
    }

    /// The same for a run on any problem.
    pub fn advance_any(&mut self, seconds: f64, clock: &dyn Fn() -> f64) -> Option<AnyOutcome> {
        let deadline = clock() + seconds;
        (self.search(Until::End, deadline, clock) && self.score(deadline, clock)).then(|| self.outcome())
    }

    /// The share of the search that is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        if self.searching { self.engine.progress().min(1.0) } else { 1.0 }
    }

    /// The evaluations made so far.
    pub fn evaluations(&self) -> u64 {
        self.engine.evaluations()
    }

    /// The members of the archive that use no missing road. The others are only a solver's way to these.
    pub(crate) fn members(&self) -> Vec<Kept> {
        let mut members = self.engine.search.members();
        if let Some(day) = self.day_lacking_roads() {
            members.retain(|member| day.can_drive(&member.solution));
        }
        members
    }

    fn day_lacking_roads(&self) -> Option<&Instance> {
        self.instance.as_tours().filter(|day| day.lacks_roads())
    }

    pub(crate) fn has_empty_archive(&self) -> bool {
        self.engine.search.member_count() == 0
    }

    /// It changes whenever the archive's members do.
    pub(crate) fn revision(&self) -> u64 {
        self.engine.search.revision()
    }

    /// How many steps the solver has made. That names a moment of the run.
    pub(crate) fn steps(&self) -> u64 {
        self.engine.steps
    }

    /// Whether the archive holds true values, and not estimates.
    pub(crate) fn is_exact(&self) -> bool {
        self.engine.search.method().exactness().is_some()
    }

    /// Searches until `until` or the `deadline`. Returns whether it got there, or to the end of the search.
    pub(crate) fn search(&mut self, until: Until, deadline: f64, clock: Clock) -> bool {
        self.search_observed(until, deadline, clock, &mut ())
    }

    pub(crate) fn search_observed(
        &mut self,
        until: Until,
        deadline: f64,
        clock: Clock,
        observer: &mut dyn Observer,
    ) -> bool {
        let mut before = clock();
        while self.searching {
            let mut limit = observer.limit();
            if self.steps() >= limit.steps || matches!(until, Until::Share(share) if self.engine.progress() >= share) {
                return true;
            }
            if let Some(log) = &self.time_log {
                limit.steps = limit.steps.min(log.next_stop(self.steps()));
            }
            let elsewhere = self.engine.search.method().seconds_elsewhere();
            let batch = self.engine.work(until, limit);
            if batch == BatchEnd::Stalled {
                return false;
            }
            let now = clock();
            self.searching = batch != BatchEnd::Last;
            self.count_time(now - before + self.engine.search.method().seconds_elsewhere() - elsewhere);
            before = now;
            observer.observe(self);
            if batch == BatchEnd::Stepped {
                return true;
            }
            if now >= deadline {
                return !self.searching;
            }
        }
        true
    }

    /// Adds a batch's seconds, and ends the search if they were its last.
    fn count_time(&mut self, elapsed: f64) {
        let Some(log) = &mut self.time_log else {
            self.seconds += elapsed;
            return;
        };
        self.seconds = log.seconds_after(self.engine.steps, elapsed);
        let share = log.share(self.seconds);
        self.engine.search.set_time_share(share);
        if share >= 1.0 && !log.is_replay(self.engine.steps) && !self.has_empty_archive() {
            self.searching = false;
        }
    }

    /// Works out the true costs of the archive, outside the budget. Returns whether all are known.
    pub(crate) fn score(&mut self, deadline: f64, clock: Clock) -> bool {
        if self.is_exact() {
            return true;
        }
        if !self.scores.is_about(self.revision()) {
            let solutions = self.members().into_iter().map(|member| member.solution).collect();
            self.scores.turn_to(self.revision(), solutions);
        }
        self.scores.advance(deadline, clock)
    }

    /// The true costs of a member of the archive, if they have been worked out.
    pub(crate) fn true_costs(&self, member: &Kept) -> Option<Costs> {
        if self.is_exact() { Some(member.estimates) } else { self.scores.known(&member.solution) }
    }

    /// The scored members of the archive that are still nondominated.
    pub(crate) fn outcome(&self) -> AnyOutcome {
        let exactness = self.engine.search.method().exactness();
        let found = |member: Kept| {
            let costs = self.true_costs(&member)?;
            Some(Found { solution: member.solution, costs, estimates: exactness.is_none().then_some(member.estimates) })
        };
        let scored: Vec<Found> = self.members().into_iter().filter_map(found).collect();
        let tolerance = match exactness {
            Some(exact) => self.instance.tolerance() - exact.allowance,
            None => self.instance.tolerance() * SUMMING_ERROR,
        };
        let front =
            nondominated(&costs_of(&scored), tolerance).into_iter().map(|index| scored[index].clone()).collect();
        AnyOutcome { settings: self.settings.clone(), evaluations: self.evaluations(), seconds: self.seconds, front }
    }
}

/// A clock for [`Run::advance`] that starts now.
#[cfg(not(target_arch = "wasm32"))]
pub fn stopwatch() -> impl Fn() -> f64 {
    let start = std::time::Instant::now();
    move || start.elapsed().as_secs_f64()
}

/// Makes a whole run.
#[cfg(not(target_arch = "wasm32"))]
pub fn solve(instance: &Instance, settings: &Settings) -> Result<Outcome, Error> {
    solve_any(&instance.clone().into(), settings).map(AnyOutcome::of_tours)
}

/// Makes a whole run on any problem.
#[cfg(not(target_arch = "wasm32"))]
pub fn solve_any(instance: &AnyInstance, settings: &Settings) -> Result<AnyOutcome, Error> {
    let (mut run, clock) = (Run::of_any(instance, settings)?, stopwatch());
    loop {
        if let Some(outcome) = run.advance_any(f64::INFINITY, &clock) {
            return Ok(outcome);
        }
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
