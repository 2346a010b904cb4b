//! The common scenarios on which solutions are compared: a list of ever larger samples, the bank's *stages*.

use super::tally::{Batch, Tally};
use crate::problem::Problem;
use crate::solvers::{BudgetSpent, Evaluator, Sample};
use derive_where::derive_where;

/// The size of the first stage. Each later one doubles the bank. A smaller one would end hopeless races sooner, but
/// would see too little of rare costs.
pub(crate) const FIRST_STAGE: u32 = 128;
/// A stage is drawn in this many batches, whose spread measures the [noise](super::noise). More would measure it better,
/// and each would be less evenly balanced.
const BATCHES_PER_STAGE: u32 = 4;
/// The bank stops growing at this many scenarios times the problem's size, which bounds its memory: 16 MB for tours.
const MOST_VALUES: u64 = 1 << 22;
/// A smaller problem counts as this size, which bounds the time that one stage takes.
const LEAST_SIZE: usize = 16;
/// The bank doubles only when the evaluations spent would pay for retesting everyone this many times over. Growing
/// sooner tells close rivals apart, and leaves less for finding them.
const GROWTH_COVER: u64 = 16;
/// The same with more than two objectives. There a small bank leaves so many near misses that it could never afford to grow.
const GROWTH_COVER_BEYOND_TWO: u64 = 4;
/// A short list counts as longer by this many, for the members that are yet to be found.
const MEMBERS_TO_COME: u64 = 8;
/// Nor does the bank grow while races take more than this share of the evaluations: newcomers are still plentiful.
const MOST_RACING_SHARE: f64 = 0.6;
/// When growing is not due, the question is put off until this many times less than has been spent is spent again.
const ASKING_INTERVAL: u64 = 16;

#[derive_where(Clone; P::Scenarios)]
pub(super) struct Bank<P: Problem<R>, const R: usize> {
    stages: Vec<Vec<Sample<P, R>>>,
    scenarios: u32,
    /// The evaluations at which growing is next considered.
    ask_at: u64,
}

impl<P: Problem<R>, const R: usize> Bank<P, R> {
    pub fn new() -> Self {
        Self { stages: Vec::new(), scenarios: 0, ask_at: 0 }
    }

    pub fn stages(&self) -> usize {
        self.stages.len()
    }

    pub fn scenarios(&self) -> u32 {
        self.scenarios
    }

    /// Adds a stage if it is due, given how many `members` would be retested and what `racing` has cost so far.
    #[inline]
    pub fn grow_if_due(&mut self, evaluator: &mut Evaluator<P, R>, members: usize, racing: u64) -> bool {
        let spent = evaluator.spent();
        if spent < self.ask_at {
            return false;
        }
        let retesting = u64::from(self.scenarios()) * (members as u64 + MEMBERS_TO_COME);
        let cover = if R > 2 { GROWTH_COVER_BEYOND_TWO } else { GROWTH_COVER };
        if spent < cover * retesting || racing as f64 > MOST_RACING_SHARE * spent as f64 {
            self.ask_at = spent + spent / ASKING_INTERVAL;
            return false;
        }
        self.grow(evaluator);
        true
    }

    fn grow(&mut self, evaluator: &mut Evaluator<P, R>) {
        let count = if self.stages.is_empty() { evaluator.affordable(FIRST_STAGE) } else { self.scenarios() };
        let batches = if evaluator.problem.is_deterministic() { 1 } else { count.clamp(1, BATCHES_PER_STAGE) };
        let mut stage = Vec::new();
        for _ in 0..batches {
            let mut batch = Sample::default();
            evaluator.draw_balanced(count / batches, &mut batch);
            self.scenarios += batch.count();
            stage.push(batch);
        }
        self.stages.push(stage);

        let values = u64::from(self.scenarios()) * evaluator.problem.size().max(LEAST_SIZE) as u64;
        if evaluator.problem.is_deterministic() || 2 * values > MOST_VALUES {
            self.ask_at = u64::MAX;
        }
    }

    /// Takes `solution` through the next stage that its `tally` lacks.
    pub fn advance(
        &self,
        evaluator: &mut Evaluator<P, R>,
        solution: &P::Solution,
        tally: &mut Tally<R>,
    ) -> Result<(), BudgetSpent> {
        let mut batches = Vec::new();
        for sample in &self.stages[tally.stages()] {
            batches.push(Batch { costs: evaluator.simulate(solution, sample)?, scenarios: sample.count() });
        }
        tally.add_stage(batches);
        Ok(())
    }
}
