//! SP-ACO, Stochastic Pareto Ant Colony Optimization: the paper's Figure 1, one method a stage.

use super::ants::AntBatch;
use super::colony::Colony;
use super::parameters::parameters;
use super::{BudgetSpent, Evaluator, Offer, Sample, Solver, estimate_and_offer};
use crate::Error;
use crate::pareto::{Archive, weigh};
use crate::problem::ConstructionGraph;
use crate::words::phrase;
use derive_where::derive_where;

parameters! {
    /// The settings of [`SpAco`]. The defaults are the paper's tuned values.
    SpAcoParameters {
        /// Rounds before new weights are drawn.
        rounds_per_period: u32 = 10, 1 => 1000, "M",
            phrase!("parameter-rounds-per-period"), phrase!("parameter-rounds-per-period-help");
        /// Ants that walk in each round.
        ants_per_round: u32 = 200, 1 => 100_000, "Γ",
            phrase!("parameter-ants-per-round"), phrase!("parameter-ants-per-round-help");
        /// Share of the pheromone that fades each round.
        evaporation: f64 = 0.00005, 0 => 1, "ρ",
            phrase!("parameter-evaporation"), phrase!("parameter-evaporation-help");
        /// Pheromone laid on the period's best walk.
        best_deposit: f64 = 0.0005, 0 => 1000, "c₁",
            phrase!("parameter-best-deposit"), phrase!("parameter-best-deposit-help");
        /// Pheromone laid on the round's winner.
        round_deposit: f64 = 0.000005, 0 => 1000, "c₂",
            phrase!("parameter-round-deposit"), phrase!("parameter-round-deposit-help");
        /// Scenarios added to the tournament with each round.
        tournament_growth: u32 = 5, 1 => 100, "Nₘ/m",
            phrase!("parameter-tournament-growth"), phrase!("parameter-tournament-growth-help");
        /// Scenarios for the archive check.
        archive_sample: u32 = 2000, 1 => 100_000, "N⁽ᶜ⁾",
            phrase!("parameter-archive-sample"), phrase!("parameter-archive-sample-help");
        /// 1 lets ants prefer promising steps; 0 leaves them blind, as in the paper.
        visibility: u32 = 0, 0 => 1, "η",
            phrase!("parameter-visibility"), phrase!("parameter-visibility-help");
        /// Periods to run at most; 0 runs until the budget ends.
        periods: u32 = 0, 0 => 1_000_000_000, "Π",
            phrase!("parameter-periods"), phrase!("parameter-periods-help");
    }
}

/// The stages of Figure 1. A step carries out one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SpAcoStage {
    Weights,
    Ant,
    Tournament,
    Pheromone,
    Archive,
}

/// A walk, the solution that it stands for, and its costs on the round's scenario.
#[derive(Clone)]
pub(crate) struct Ant<S, const R: usize> {
    pub walk: Vec<usize>,
    pub solution: S,
    pub costs: [f64; R],
}

/// The weighted costs of the two sides of a tournament.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Tournament {
    pub challenger: f64,
    pub holder: f64,
    pub scenarios: u32,
}

/// The SP-ACO solver.
#[derive_where(Clone; P::Scenarios)]
pub struct SpAco<P: ConstructionGraph<R>, const R: usize> {
    pub(crate) parameters: SpAcoParameters,
    pub(crate) colony: Colony<R>,
    archive: Archive<P::Solution, R>,
    sample: Sample<P, R>,
    batch: AntBatch,
    /// The stage that ran last.
    pub(crate) done: SpAcoStage,
    /// π, m and γ, each counted from 1.
    pub(crate) period: u64,
    pub(crate) round: u32,
    pub(crate) ants: u32,
    pub(crate) weights: [f64; R],
    /// x_γ, the round's winner x, and the period's best x̂.
    pub(crate) ant: Ant<P::Solution, R>,
    pub(crate) winner: Ant<P::Solution, R>,
    pub(crate) best: Ant<P::Solution, R>,
    /// The costs of this round's ants, in order.
    pub(crate) round_costs: Vec<[f64; R]>,
    pub(crate) tournament: Option<Tournament>,
    pub(crate) offer: Option<Offer<R>>,
}

impl<P: ConstructionGraph<R>, const R: usize> SpAco<P, R> {
    /// A colony with pheromone 1 on every arc, or an error if a parameter is out of range.
    pub fn new(problem: &P, parameters: SpAcoParameters) -> Result<Self, Error> {
        parameters.check()?;
        // Only room to decode into: every ant overwrites it.
        let solution = problem.random_solution(&mut crate::Random::new(0));
        let ant = Ant { walk: Vec::new(), solution, costs: [0.0; R] };
        Ok(Self {
            colony: if problem.is_about_sets() {
                Colony::for_sets(problem.nodes())
            } else {
                Colony::new(problem.nodes())
            },
            archive: Archive::default(),
            sample: Sample::default(),
            batch: AntBatch::default(),
            done: SpAcoStage::Archive,
            period: 0,
            round: parameters.rounds_per_period,
            ants: 0,
            weights: [1.0 / R as f64; R],
            winner: ant.clone(),
            best: ant.clone(),
            ant,
            round_costs: Vec::new(),
            tournament: None,
            offer: None,
            parameters,
        })
    }

    /// The loops of Figure 1.
    #[inline]
    fn next_stage(&self, evaluator: &Evaluator<P, R>) -> SpAcoStage {
        match self.done {
            SpAcoStage::Weights => SpAcoStage::Ant,
            SpAcoStage::Ant if self.ants < self.parameters.ants_per_round && !self.must_cut_round_short(evaluator) => {
                SpAcoStage::Ant
            }
            SpAcoStage::Ant => SpAcoStage::Tournament,
            SpAcoStage::Tournament => SpAcoStage::Pheromone,
            SpAcoStage::Pheromone => SpAcoStage::Archive,
            SpAcoStage::Archive if self.round < self.parameters.rounds_per_period => SpAcoStage::Ant,
            SpAcoStage::Archive => SpAcoStage::Weights,
        }
    }

    fn draw_weights(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<(), BudgetSpent> {
        if self.parameters.periods > 0 && self.period == u64::from(self.parameters.periods) {
            return Err(BudgetSpent);
        }
        self.period += 1;
        self.round = 0;
        self.weights = evaluator.random.weights();
        self.colony.blend(&self.weights);
        Ok(())
    }

    /// One ant walks, and leads the round if it is the best so far on the round's one scenario.
    #[inline]
    fn send_ant(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<(), BudgetSpent> {
        if self.done != SpAcoStage::Ant {
            self.round += 1;
            self.ants = 0;
            self.round_costs.clear();
            self.batch.discard();
            evaluator.draw(1, &mut self.sample);
        }
        let (graph, random) = evaluator.parts();
        self.batch.walk(graph, &self.colony, self.parameters.visibility == 1, random, &mut self.ant.walk);
        graph.decode(&self.ant.walk, &mut self.ant.solution);
        if !self.must_skip_simulation(evaluator) {
            self.ant.costs = evaluator.simulate(&self.ant.solution, &self.sample)?;
        }
        self.ants += 1;
        self.round_costs.push(self.ant.costs);
        if self.ants == 1 || weigh(&self.weights, &self.ant.costs) < weigh(&self.weights, &self.winner.costs) {
            self.winner.copy(&self.ant);
        }
        Ok(())
    }

    /// The round's winner meets the period's best on N_m new scenarios, the same for both.
    fn hold_tournament(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<(), BudgetSpent> {
        self.tournament = None;
        if self.round > 1 {
            evaluator.draw(self.parameters.tournament_growth * self.round, &mut self.sample);
            let challenger = weigh(&self.weights, &evaluator.simulate(&self.winner.solution, &self.sample)?);
            let holder = weigh(&self.weights, &evaluator.simulate(&self.best.solution, &self.sample)?);
            self.tournament = Some(Tournament { challenger, holder, scenarios: self.sample.count() });
        }
        if self.tournament.is_none_or(|result| result.challenger < result.holder) {
            self.best.copy(&self.winner);
        }
        Ok(())
    }

    fn update_pheromone(&mut self) {
        self.colony.evaporate(self.parameters.evaporation);
        self.colony.reinforce(&self.best.walk, self.parameters.best_deposit, &self.weights);
        self.colony.reinforce(&self.winner.walk, self.parameters.round_deposit, &self.weights);
        self.colony.blend(&self.weights);
    }

    fn check_archive(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<(), BudgetSpent> {
        let count = self.parameters.archive_sample;
        self.offer = Some(estimate_and_offer(evaluator, &mut self.archive, &self.best.solution, count)?);
        Ok(())
    }
}

/// Not in the paper: a budget too small for one whole round must still give an answer.
impl<P: ConstructionGraph<R>, const R: usize> SpAco<P, R> {
    /// The first round keeps half of the budget for the archive check.
    #[inline(always)]
    fn must_cut_round_short(&self, evaluator: &Evaluator<P, R>) -> bool {
        self.archive.is_empty() && evaluator.affordable(self.ants + 1) <= self.ants
    }

    /// With a single evaluation, the first ant wins unopposed.
    #[inline(always)]
    fn must_skip_simulation(&self, evaluator: &Evaluator<P, R>) -> bool {
        self.archive.is_empty() && evaluator.affordable(2) == 1
    }
}

impl<S: Clone, const R: usize> Ant<S, R> {
    /// Like `clone_from`, which when derived would allocate.
    fn copy(&mut self, other: &Self) {
        self.walk.clone_from(&other.walk);
        self.solution.clone_from(&other.solution);
        self.costs = other.costs;
    }
}

impl<P: ConstructionGraph<R>, const R: usize> Solver<P, R> for SpAco<P, R> {
    fn step(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<(), BudgetSpent> {
        let stage = self.next_stage(evaluator);
        match stage {
            SpAcoStage::Weights => self.draw_weights(evaluator)?,
            SpAcoStage::Ant => self.send_ant(evaluator)?,
            SpAcoStage::Tournament => self.hold_tournament(evaluator)?,
            SpAcoStage::Pheromone => self.update_pheromone(),
            SpAcoStage::Archive => self.check_archive(evaluator)?,
        }
        self.done = stage;
        Ok(())
    }

    fn archive(&self) -> &Archive<P::Solution, R> {
        &self.archive
    }
}
