//! Pareto local search with common random numbers.
//!
//! The search is a chain of short [`walk`]s. A walk either stays at a member of the front and tries its neighbours, or
//! anneals away from it under random weights. Whatever looks good enough enters a [`race`] on common scenarios, and so
//! does whatever the problem's own [`Scout`] finds. Walks lengthen and the scenarios multiply as evaluations are spent,
//! so more budget always has a use.

mod bank;
mod memory;
mod noise;
mod race;
mod shortlist;
mod tally;
mod walk;
mod walk_settings;

pub(crate) use bank::FIRST_STAGE;
pub(crate) use race::CandidateResult;
pub(crate) use walk::NeighbourResult;

use super::parameters::parameters;
use super::{BudgetSpent, Evaluator, Sample, Solver};
use crate::Error;
use crate::pareto::Archive;
use crate::problem::{Neighbourhood, Scout};
use crate::words::phrase;
use derive_where::derive_where;
use race::Race;
use walk::Walk;
use walk_settings::{Manner, WalkSettings};

/// How many guided starts seed the front: enough to give it a shape, for the price of one short walk.
pub(crate) const STARTS: u64 = 12;

/// The default of `archive_limit`, and what it stands for with more than two objectives, whose fronts are far larger.
const DEFAULT_LIMIT: u32 = 200;
const DEFAULT_LIMIT_BEYOND_TWO: u32 = 2000;

parameters! {
    /// The settings of [`Pls`].
    PlsParameters {
        /// Most points kept on the front; the most crowded go first. With more than two objectives, 200 stands for 2000.
        archive_limit: u32 = DEFAULT_LIMIT, 2 => 10_000, "",
            phrase!("parameter-archive-limit"), phrase!("parameter-archive-limit-help");
    }
}

/// What the last step did.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Event<const R: usize> {
    Began,
    Tried(NeighbourResult<R>),
    /// The scout took a step. If it found a solution, this is what became of it.
    Scouted(Option<CandidateResult>),
    /// A kept solution met the bank's newest scenarios.
    Retested,
}

/// The Pareto local search solver. A step tries one neighbour, or is a step of the problem's [`Scout`].
///
/// Besides the nondominated solutions, its archive holds a few that its sample cannot tell apart from them.
#[derive_where(Clone; P::Scenarios)]
pub struct Pls<P: Neighbourhood<R>, const R: usize> {
    race: Race<P, R>,
    /// The walk's own scenarios.
    sample: Sample<P, R>,
    pub(crate) walk: Option<Walk<P::Solution, R>>,
    /// Guided starts count as walks.
    pub(crate) walks: u64,
    moves: u64,
    scout: Option<Box<dyn Scout<P::Solution, R>>>,
    /// The scout's next step is due when this many evaluations are spent.
    scout_at: f64,
    pub(crate) last: Event<R>,
}

impl<P: Neighbourhood<R>, const R: usize> Pls<P, R> {
    /// A search that has not begun.
    pub fn new(problem: &P) -> Self {
        Self::with_checked(problem, &PlsParameters::default())
    }

    /// The same with other settings, or an error if one is out of range.
    pub fn with_parameters(problem: &P, parameters: PlsParameters) -> Result<Self, Error> {
        parameters.check()?;
        Ok(Self::with_checked(problem, &parameters))
    }

    fn with_checked(problem: &P, parameters: &PlsParameters) -> Self {
        let limit = match parameters.archive_limit {
            DEFAULT_LIMIT if R > 2 => DEFAULT_LIMIT_BEYOND_TWO,
            limit => limit,
        };
        Self {
            race: Race::new(problem, limit as usize),
            sample: Sample::default(),
            walk: None,
            walks: 0,
            moves: 0,
            scout: problem.scout(),
            scout_at: 0.0,
            last: Event::Began,
        }
    }

    /// How many common scenarios there are.
    pub(crate) fn scenarios(&self) -> u32 {
        self.race.bank.scenarios()
    }

    fn enter_start(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<Event<R>, BudgetSpent> {
        self.walks += 1;
        let start = evaluator.problem.guided_start(&mut evaluator.random);
        self.race.enter(evaluator, &start)?;
        Ok(Event::Began)
    }

    /// Gives the scout a step, if it has had less than its share.
    #[inline]
    fn send_scout(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<Option<Event<R>>, BudgetSpent> {
        let Some(scout) = self.scout.as_mut().filter(|_| evaluator.spent() as f64 >= self.scout_at) else {
            return Ok(None);
        };
        let step = scout.step(&self.race.shortlist.archive, evaluator.progress(), &mut evaluator.random);
        let evaluations = step.evaluations.max(1);
        evaluator.charge(evaluations)?;
        self.scout_at += evaluations as f64 / scout.share();
        let finish = step.find.map(|find| self.race.enter(evaluator, &find)).transpose()?;
        Ok(Some(Event::Scouted(finish.map(|finish| finish.verdict))))
    }

    fn begin_walk(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<Event<R>, BudgetSpent> {
        self.walks += 1;
        let manner = if self.walks.is_multiple_of(2) { Manner::Staying } else { Manner::Annealing };
        let (problem, random) = evaluator.parts();
        let plan = WalkSettings::draw(problem, &mut self.race.shortlist, manner, self.moves, random);
        self.walk = Some(Walk::begin(plan, evaluator, &mut self.sample)?);
        Ok(Event::Began)
    }

    #[inline]
    fn next_event(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<Event<R>, BudgetSpent> {
        if self.race.maintain(evaluator)? {
            return Ok(Event::Retested);
        }
        if self.walks < STARTS {
            return self.enter_start(evaluator);
        }
        if let Some(event) = self.send_scout(evaluator)? {
            return Ok(event);
        }
        match &mut self.walk {
            Some(walk) if walk.moves_left > 0 => {
                self.moves += 1;
                walk.step(evaluator, &self.sample, &mut self.race).map(Event::Tried)
            }
            _ => self.begin_walk(evaluator),
        }
    }
}

impl<P: Neighbourhood<R>, const R: usize> Solver<P, R> for Pls<P, R> {
    fn step(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<(), BudgetSpent> {
        self.last = self.next_event(evaluator)?;
        Ok(())
    }

    fn archive(&self) -> &Archive<P::Solution, R> {
        &self.race.shortlist.archive
    }
}
