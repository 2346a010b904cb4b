//! Any of the algorithms behind one interface, working in batches between looks at the clock.

use super::{Algorithm, Budget, Settings, Until};
use crate::Error;
use crate::pareto::Archive;
use crate::solvers::pls::{Event, Verdict};
use crate::solvers::sp_aco::Stage;
use crate::solvers::{Evaluator, Nsga2, Pls, RandomSearch, Solver, SpAco, Spsa};
use crate::solvers::{Nsga2Parameters, RandomSearchParameters, SpAcoParameters, SpsaParameters};
use crate::tsptw::brute_force::{BruteForce, BruteForceParameters};
use crate::tsptw::enumeration::Enumeration;
use crate::tsptw::{Instance, Model, Tour};
use serde::{Deserialize, Serialize};

/// A batch is about this many stops of simulation: well under a millisecond.
const BATCH: u64 = 200_000;

/// How far one press of Step goes. [`Algorithm::grains`] names them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Grain {
    Small,
    Medium,
    Large,
}

impl Algorithm {
    pub(crate) fn grains(self) -> &'static [&'static str] {
        match self {
            Self::SpAco => &["ant", "round", "period"],
            Self::Spsa => &["move", "sweep", "temperature level"],
            Self::Random => &["tour", "find"],
            Self::Nsga2 => &["child", "generation"],
            Self::Pls => &["neighbour", "find", "walk"],
            Self::Exact | Self::BruteForce => &["batch"],
        }
    }
}

pub(super) enum Method {
    SpAco(Box<SpAco<Model, 2>>),
    Spsa(Box<Spsa<Model, 2>>),
    Random(Box<RandomSearch<Model, 2>>),
    Nsga2(Box<Nsga2<Model, 2>>),
    Pls(Box<Pls<Model, 2>>),
    BruteForce(Box<BruteForce>),
    Exact(Box<Enumeration>),
}

pub(super) struct Engine {
    pub method: Method,
    evaluator: Evaluator<Model, 2>,
    budget: u64,
    /// The most steps, and about the most evaluations, in a batch.
    batch: (u64, u64),
}

impl Engine {
    pub fn new(instance: &Instance, settings: &Settings) -> Result<Self, Error> {
        let (model, customers) = (Model::new(instance), instance.customers() as u64);
        let value = |name: &str| settings.value(name);
        let method = match settings.algorithm {
            Algorithm::SpAco => Method::SpAco(Box::new(SpAco::new(&model, SpAcoParameters::from_values(&value))?)),
            Algorithm::Spsa => Method::Spsa(Box::new(Spsa::new(&model, SpsaParameters::from_values(&value))?)),
            Algorithm::Random => {
                Method::Random(Box::new(RandomSearch::new(RandomSearchParameters::from_values(&value))?))
            }
            Algorithm::Nsga2 => Method::Nsga2(Box::new(Nsga2::new(Nsga2Parameters::from_values(&value))?)),
            Algorithm::Pls => Method::Pls(Box::new(Pls::new(&model))),
            Algorithm::Exact => Method::Exact(Box::new(Enumeration::new(instance))),
            Algorithm::BruteForce => Method::BruteForce(Box::new(BruteForce::new(
                instance.customers(),
                BruteForceParameters::from_values(&value),
            )?)),
        };
        let budget = match (settings.algorithm, settings.budget) {
            (Algorithm::BruteForce, _) if instance.is_deterministic() => (1..=customers).product(),
            (Algorithm::BruteForce, _) => (1..=customers).product::<u64>() * value("scenarios") as u64,
            (_, Budget::Evaluations(count)) => count,
            (_, Budget::Seconds(_)) => u64::MAX,
        };
        // An ant's walk is quadratic at worst; any other step touches each stop a few times.
        let step_cost = customers * if settings.algorithm == Algorithm::SpAco { customers + 20 } else { 20 };
        let batch = (BATCH.div_ceil(step_cost), BATCH / customers);
        Ok(Self { method, evaluator: Evaluator::new(model, settings.seed, budget), budget, batch })
    }

    /// Does one batch. Returns whether there is more to do, and whether a requested step has ended.
    pub fn work(&mut self, until: Until) -> (bool, bool) {
        let (steps, mut stop_at) = (self.batch.0, self.evaluator.spent() + self.batch.1);
        match until {
            Until::Next(grain) => {
                for _ in 0..steps {
                    let more = self.steps(1, stop_at);
                    if !more || self.has_ended(grain) || self.evaluator.spent() >= stop_at {
                        return (more, self.has_ended(grain));
                    }
                }
                return (true, false);
            }
            Until::Share(share) => stop_at = stop_at.min((share * self.budget as f64).ceil() as u64),
            Until::End => {}
        }
        (self.steps(steps, stop_at), false)
    }

    fn steps(&mut self, count: u64, stop_at: u64) -> bool {
        let solver: &mut dyn Solver<Model, 2> = match &mut self.method {
            Method::SpAco(solver) => &mut **solver,
            Method::Spsa(solver) => &mut **solver,
            Method::Random(solver) => &mut **solver,
            Method::Nsga2(solver) => &mut **solver,
            Method::Pls(solver) => &mut **solver,
            Method::BruteForce(solver) => &mut **solver,
            Method::Exact(enumeration) => return !enumeration.step(),
        };
        for _ in 0..count {
            if solver.step(&mut self.evaluator).is_err() {
                return false;
            }
            if self.evaluator.spent() >= stop_at {
                break;
            }
        }
        true
    }

    /// Whether the last step was the end of a `grain`.
    fn has_ended(&self, grain: Grain) -> bool {
        match (&self.method, grain) {
            (_, Grain::Small) | (Method::Exact(_) | Method::BruteForce(_), _) => true,
            (Method::SpAco(colony), Grain::Medium) => colony.done == Stage::Archive,
            (Method::SpAco(colony), Grain::Large) => {
                colony.done == Stage::Archive && colony.round == colony.parameters.rounds_per_period
            }
            (Method::Spsa(annealing), Grain::Medium) => annealing.last.is_some() && annealing.turn == 0,
            (Method::Spsa(annealing), Grain::Large) => {
                annealing.last.is_some() && annealing.turn == 0 && annealing.sweeps == 0
            }
            (Method::Random(search), _) => search.last.as_ref().is_some_and(|(_, offer)| offer.admitted),
            (Method::Nsga2(search), _) => search.children.is_empty(),
            (Method::Pls(search), Grain::Medium) => {
                matches!(search.last, Event::Tried { verdict: Verdict::Kept(_), .. })
            }
            (Method::Pls(search), Grain::Large) => search.last == Event::Began,
        }
    }

    pub fn archive(&self) -> &Archive<Tour, 2> {
        match &self.method {
            Method::SpAco(solver) => solver.archive(),
            Method::Spsa(solver) => solver.archive(),
            Method::Random(solver) => solver.archive(),
            Method::Nsga2(solver) => solver.archive(),
            Method::Pls(solver) => solver.archive(),
            Method::BruteForce(solver) => solver.archive(),
            Method::Exact(enumeration) => &enumeration.archive,
        }
    }

    pub fn progress(&self) -> f64 {
        if let Method::Exact(enumeration) = &self.method { enumeration.progress() } else { self.evaluator.progress() }
    }

    pub fn evaluations(&self) -> u64 {
        if let Method::Exact(enumeration) = &self.method { enumeration.evaluations() } else { self.evaluator.spent() }
    }

    pub fn set_time_share(&mut self, share: f64) {
        self.evaluator.set_time_share(share);
    }
}
