//! SPSA, Stochastic Pareto Simulated Annealing: the paper's Figure 2. A step is one move of one search point.

use super::parameters::parameters;
use super::{BudgetSpent, Evaluator, Offer, Sample, Solver, estimate_and_offer};
use crate::Error;
use crate::pareto::{Archive, covers, dominates, weigh};
use crate::problem::Neighbourhood;
use crate::simd::each;
use crate::words::phrase;
use derive_where::derive_where;
use std::hint::select_unpredictable;

/// No objective's weight falls below this.
const LEAST_WEIGHT: f64 = 0.01;

parameters! {
    /// The settings of [`Spsa`]. The defaults are the paper's tuned values, where it gives them. Temperatures are
    /// multiples of the problem's [cost scale](Neighbourhood::cost_scale).
    SpsaParameters {
        /// Solutions that anneal side by side.
        search_points: u32 = 10, 1 => 1000, "s",
            phrase!("parameter-search-points"), phrase!("parameter-search-points-help");
        /// Scenarios for the archive check.
        archive_sample: u32 = 500, 1 => 100_000, "N⁽¹⁾",
            phrase!("parameter-archive-sample"), phrase!("parameter-archive-sample-help");
        /// Scenarios that judge a move at the first temperature.
        move_sample: u32 = 1, 1 => 10_000, "Nᵢₙᵢₜ",
            phrase!("parameter-move-sample"), phrase!("parameter-move-sample-help");
        /// Scenarios added to that with each cooling.
        move_sample_growth: u32 = 1, 0 => 1000, "Nᵢₙ꜀",
            phrase!("parameter-move-sample-growth"), phrase!("parameter-move-sample-growth-help");
        /// Scenarios for comparing a point with its nearest rival.
        weight_sample: u32 = 1, 1 => 10_000, "N⁽³⁾",
            phrase!("parameter-weight-sample"), phrase!("parameter-weight-sample-help");
        /// How fast a point's weights turn away from its rival.
        weight_factor: f64 = 1.1, 1 => 10, "a",
            phrase!("parameter-weight-factor"), phrase!("parameter-weight-factor-help");
        /// Factor on the temperature from one level to the next.
        cooling: f64 = 0.9, 0.01 => 0.9999, "b",
            phrase!("parameter-cooling"), phrase!("parameter-cooling-help");
        /// First temperature, in typical moves.
        start_temperature: f64 = 1.0, 0.000001 => 1000, "T",
            phrase!("parameter-start-temperature"), phrase!("parameter-start-temperature-help");
        /// Temperature below which moves may enter the archive.
        archive_temperature: f64 = 0.1, 0.000001 => 1000, "T꜀",
            phrase!("parameter-archive-temperature"), phrase!("parameter-archive-temperature-help");
        /// Temperature to reach as the budget ends.
        end_temperature: f64 = 0.01, 0.000001 => 1000, "",
            phrase!("parameter-end-temperature"), phrase!("parameter-end-temperature-help");
        /// Sweeps at each temperature; 0 spreads the levels over the budget.
        sweeps_per_level: u32 = 0, 0 => 1_000_000_000, "L",
            phrase!("parameter-sweeps-per-level"), phrase!("parameter-sweeps-per-level-help");
        /// A neighbour is from one to this many random moves away.
        most_moves: u32 = 4, 1 => 100, "mₙ",
            phrase!("parameter-most-moves"), phrase!("parameter-most-moves-help");
    }
}

/// The move sample stops growing here, which bounds the time of a step.
const LARGEST_MOVE_SAMPLE: u32 = 100_000;

impl SpsaParameters {
    /// How many temperatures the budget is spread over: from the first, as far down as the last allows.
    pub(crate) fn levels(&self) -> u32 {
        let coolings = libm::log(self.end_temperature / self.start_temperature) / libm::log(self.cooling);
        coolings.max(0.0) as u32 + 1
    }

    /// N⁽²⁾ after so many coolings.
    pub(crate) fn move_sample_at(&self, level: u32) -> u32 {
        self.move_sample.saturating_add(self.move_sample_growth.saturating_mul(level)).min(LARGEST_MOVE_SAMPLE)
    }
}

/// A member of the search set Θ.
#[derive(Clone)]
pub(crate) struct SearchPoint<S, const R: usize> {
    pub solution: S,
    /// Its latest estimate from N⁽³⁾ scenarios, by which rivals are found.
    pub estimates: [f64; R],
    /// Its latest estimate from a larger sample. Only for display.
    pub position: [f64; R],
    pub weights: [f64; R],
}

/// What the last step did.
#[derive(Clone, Copy, Debug)]
pub(crate) struct MoveReport<const R: usize> {
    pub point: usize,
    pub rival: Option<usize>,
    pub from: [f64; R],
    pub to: [f64; R],
    /// The weighted cost of the neighbour less that of the point.
    pub worsening: f64,
    pub temperature: f64,
    pub scenarios: u32,
    pub accepted: bool,
    pub offer: Option<Offer<R>>,
}

/// The SPSA solver.
#[derive_where(Clone; P::Scenarios)]
pub struct Spsa<P: Neighbourhood<R>, const R: usize> {
    pub(crate) parameters: SpsaParameters,
    archive: Archive<P::Solution, R>,
    sample: Sample<P, R>,
    /// After a move, the solution that its point does not have: the one turned down, or the one left.
    pub(crate) neighbour: Option<P::Solution>,
    pub(crate) points: Vec<SearchPoint<P::Solution, R>>,
    pub(crate) scale: f64,
    /// T, in the problem's units.
    pub(crate) temperature: f64,
    /// N⁽²⁾
    pub(crate) move_sample: u32,
    /// How many levels the budget is spread over, and how many are finished.
    pub(crate) levels: u32,
    pub(crate) level: u32,
    /// Sweeps finished at this level, and the point whose turn is next.
    pub(crate) sweeps: u64,
    pub(crate) turn: usize,
    /// Moves made and accepted since the start.
    pub(crate) moves: u64,
    pub(crate) accepted: u64,
    pub(crate) last: Option<MoveReport<R>>,
}

impl<P: Neighbourhood<R>, const R: usize> Spsa<P, R> {
    /// A search that has not begun, or an error if a parameter is out of range.
    pub fn new(problem: &P, parameters: SpsaParameters) -> Result<Self, Error> {
        parameters.check()?;
        let scale = problem.cost_scale();
        Ok(Self {
            archive: Archive::default(),
            sample: Sample::default(),
            neighbour: None,
            points: Vec::new(),
            scale,
            temperature: parameters.start_temperature * scale,
            move_sample: parameters.move_sample,
            levels: parameters.levels(),
            level: 0,
            sweeps: 0,
            turn: 0,
            moves: 0,
            accepted: 0,
            last: None,
            parameters,
        })
    }

    /// T_c, in the problem's units.
    pub(crate) fn archive_temperature(&self) -> f64 {
        self.parameters.archive_temperature * self.scale
    }

    fn add_search_point(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<(), BudgetSpent> {
        let solution = evaluator.problem.random_solution(&mut evaluator.random);
        let Offer { estimates, .. } =
            estimate_and_offer(evaluator, &mut self.archive, &solution, self.parameters.archive_sample)?;
        self.points.push(SearchPoint { solution, estimates, position: estimates, weights: [1.0 / R as f64; R] });
        Ok(())
    }

    /// x′: the nearest other point, in objective space, that point `own` does not dominate.
    #[inline]
    pub(crate) fn nearest_rival(&self, own: usize) -> Option<usize> {
        let here = self.points[own].estimates;
        // Distances are compared by their bits, which are in the same order. That takes no branch, even in WebAssembly.
        let too_far = f64::INFINITY.to_bits();
        let mut nearest = own;
        let mut least = too_far;
        for (index, point) in self.points.iter().enumerate() {
            let mut gap = point.estimates;
            each!(r < R, gap[r] -= here[r]);
            let is_rival = (index != own) & !dominates(&here, &point.estimates);
            let distance = select_unpredictable(is_rival, weigh(&gap, &gap).to_bits(), too_far);
            nearest = select_unpredictable(distance < least, index, nearest);
            least = least.min(distance);
        }
        (nearest != own).then_some(nearest)
    }

    /// Turns the point's weights towards the objectives in which it beats its rival, which is returned.
    #[inline]
    fn update_weights(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<Option<usize>, BudgetSpent> {
        let (own, count) = (self.turn, self.parameters.weight_sample);
        self.points[own].estimates = evaluator.estimate(&self.points[own].solution, count)?;
        let first_run = self.level == 0 && self.sweeps == 0;
        let rival = if first_run { None } else { self.nearest_rival(own) };
        let weights = match rival {
            None => evaluator.random.weights(),
            Some(rival) => {
                let theirs = evaluator.estimate(&self.points[rival].solution, count)?;
                self.points[rival].estimates = theirs;
                let SearchPoint { estimates, mut weights, .. } = self.points[own];
                let factors = [1.0 / self.parameters.weight_factor, self.parameters.weight_factor];
                each!(r < R, weights[r] *= factors[usize::from(estimates[r] < theirs[r])]);
                weights
            }
        };
        self.points[own].weights = normalise(weights);
        Ok(rival)
    }

    fn make_move(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<(), BudgetSpent> {
        let rival = self.update_weights(evaluator)?;
        let cold = self.temperature < self.archive_temperature();
        let point = &mut self.points[self.turn];
        let neighbour = self.neighbour.get_or_insert_with(|| point.solution.clone());
        neighbour.clone_from(&point.solution);
        for _ in 0..=evaluator.random.below(self.parameters.most_moves as usize) {
            evaluator.problem.random_move(neighbour, &mut evaluator.random);
        }

        evaluator.draw(self.move_sample, &mut self.sample);
        let from = evaluator.simulate(&point.solution, &self.sample)?;
        let to = evaluator.simulate(neighbour, &self.sample)?;
        let worsening = weigh(&point.weights, &to) - weigh(&point.weights, &from);
        // True with probability min(1, exp(−worsening / T)).
        let accepted = worsening <= 0.0 || worsening < self.temperature * evaluator.random.exponential();

        let mut offer = None;
        point.position = if accepted { to } else { from };
        if accepted {
            std::mem::swap(&mut point.solution, neighbour);
            point.estimates = to;
            self.accepted += 1;
            if cold {
                let count = self.parameters.archive_sample;
                offer = Some(estimate_and_offer(evaluator, &mut self.archive, &point.solution, count)?);
            }
        }
        self.moves += 1;
        let (temperature, scenarios) = (self.temperature, self.sample.count());
        self.last =
            Some(MoveReport { point: self.turn, rival, from, to, worsening, temperature, scenarios, accepted, offer });
        Ok(())
    }

    /// Ends a sweep, and cools if the level has had its sweeps or its share of the budget.
    fn finish_sweep(&mut self, progress: f64) {
        self.turn = 0;
        self.sweeps += 1;
        let coolings = match self.parameters.sweeps_per_level {
            0 => ((progress * f64::from(self.levels)) as u32).min(self.levels - 1).saturating_sub(self.level),
            sweeps => u32::from(self.sweeps >= u64::from(sweeps)),
        };
        for _ in 0..coolings {
            self.temperature = (self.temperature * self.parameters.cooling).max(1e-300);
            self.level = self.level.saturating_add(1);
            self.move_sample = self.parameters.move_sample_at(self.level);
            self.sweeps = 0;
        }
    }
}

#[inline(always)]
fn sum<const R: usize>(values: &[f64; R]) -> f64 {
    weigh(values, &[1.0; R])
}

/// Scales `weights` to sum to 1, then lifts any that are too small at the expense of the largest.
#[inline]
pub(crate) fn normalise<const R: usize>(mut weights: [f64; R]) -> [f64; R] {
    let total = sum(&weights);
    each!(r < R, weights[r] /= total);
    if !covers(&[LEAST_WEIGHT; R], &weights) {
        each!(r < R, weights[r] = weights[r].clamp(LEAST_WEIGHT, 1.0));
        let largest = (0..R).fold(0, |largest, r| if weights[r] > weights[largest] { r } else { largest });
        weights[largest] -= sum(&weights) - 1.0;
    }
    weights
}

impl<P: Neighbourhood<R>, const R: usize> Solver<P, R> for Spsa<P, R> {
    fn step(&mut self, evaluator: &mut Evaluator<P, R>) -> Result<(), BudgetSpent> {
        if self.points.len() < self.parameters.search_points as usize {
            return self.add_search_point(evaluator);
        }
        self.make_move(evaluator)?;
        self.turn += 1;
        if self.turn == self.points.len() {
            self.finish_sweep(evaluator.progress());
        }
        Ok(())
    }

    fn archive(&self) -> &Archive<P::Solution, R> {
        &self.archive
    }
}
