//! Stored years, laid out as the kernel reads them.

use super::column::Column;
use super::outcome::Outcome;
use crate::Random;
use std::sync::Arc;
use wide::f32x4;

/// A batch that would take more vectors than this, 32 MB, is not stored.
const MOST_VECTORS: u64 = 1 << 21;

/// A batch of years, each with a draw of everything that is uncertain.
#[derive(Clone, Debug, Default)]
pub struct Scenarios {
    pub(super) count: usize,
    /// Outcome after outcome, and in each, all the years of one uncertain project after another. Copies of a run share them.
    pub(super) draws: Arc<Vec<f32x4>>,
    /// Stands in for the draws of a batch that is too large. They are made again from it whenever they are needed.
    pub(super) seed: Option<u32>,
}

impl Scenarios {
    pub(crate) fn draw(&mut self, outcomes: &[Outcome], count: usize, random: &mut Random) {
        self.refill(outcomes, count, random, |column, random, draws| column.fill(&mut random.lanes, draws));
    }

    /// A Latin hypercube: each payoff covers its quantiles evenly, in an order of its own.
    pub(crate) fn draw_balanced(&mut self, outcomes: &[Outcome], count: usize, random: &mut Random) {
        self.refill(outcomes, count, random, |column, random, draws| column.fill_balanced(random, count, draws));
    }

    #[inline(always)]
    fn refill(
        &mut self,
        outcomes: &[Outcome],
        count: usize,
        random: &mut Random,
        fill: impl Fn(&Column, &mut Random, &mut [f32x4]),
    ) {
        let columns: usize = outcomes.iter().map(|outcome| outcome.uncertain.count()).sum();
        let vectors = count.div_ceil(4);
        self.count = count;
        self.seed = (columns as u64 * vectors as u64 > MOST_VECTORS).then(|| random.lanes.one());
        if self.seed.is_some() {
            return;
        }
        let draws = Arc::make_mut(&mut self.draws);
        draws.resize(columns * vectors, f32x4::ZERO);
        let mut start = 0;
        for outcome in outcomes {
            for project in outcome.uncertain.projects() {
                fill(&outcome.columns[project], random, &mut draws[start..start + vectors]);
                start += vectors;
            }
        }
    }
}
