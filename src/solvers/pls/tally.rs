//! What a solution has cost on the bank so far.

use std::array::from_fn;

/// A solution's mean costs on one batch of scenarios.
#[derive(Clone, Copy)]
pub(super) struct Batch<const R: usize> {
    pub costs: [f64; R],
    pub scenarios: u32,
}

/// A solution's costs on the bank's first stages.
#[derive(Clone, Copy)]
pub(super) struct Standing<'a, const R: usize> {
    /// The mean over all of the batches.
    pub mean: [f64; R],
    pub scenarios: u32,
    pub batches: &'a [Batch<R>],
}

/// The totals at the end of a stage.
#[derive(Clone, Copy)]
struct Subtotal<const R: usize> {
    mean: [f64; R],
    scenarios: u32,
    batches: usize,
}

#[derive(Clone, Default)]
pub(super) struct Tally<const R: usize> {
    batches: Vec<Batch<R>>,
    subtotals: Vec<Subtotal<R>>,
}

impl<const R: usize> Tally<R> {
    /// How many stages the solution has been through.
    pub fn stages(&self) -> usize {
        self.subtotals.len()
    }

    pub fn add_stage(&mut self, batches: Vec<Batch<R>>) {
        self.batches.extend(batches);
        let scenarios: u32 = self.batches.iter().map(|batch| batch.scenarios).sum();
        let total =
            |r: usize| self.batches.iter().map(|batch| batch.costs[r] * f64::from(batch.scenarios)).sum::<f64>();
        let mean = from_fn(|r| total(r) / f64::from(scenarios));
        self.subtotals.push(Subtotal { mean, scenarios, batches: self.batches.len() });
    }

    /// Its standing after all the stages that it has been through.
    #[inline]
    pub fn latest(&self) -> Standing<'_, R> {
        self.after(self.stages() - 1)
    }

    /// Its standing at the end of `stage`, which is counted from 0.
    #[inline]
    pub fn after(&self, stage: usize) -> Standing<'_, R> {
        let Subtotal { mean, scenarios, batches } = self.subtotals[stage];
        Standing { mean, scenarios, batches: &self.batches[..batches] }
    }
}
