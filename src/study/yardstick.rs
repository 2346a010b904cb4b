//! An instance's reference front, and the scores of a run against it.

use super::indicator::Indicator;
use super::job::{CHECKPOINTS, Finding};
use crate::pareto::costs::{Costs, additive_epsilon, hypervolume, igd_plus, q1, reference_point};
use strum::VariantArray;

#[derive(Clone)]
pub(super) struct Yardstick {
    pub reference: Vec<Costs>,
    pub corner: Costs,
    /// The reference's hypervolume.
    whole: f64,
    tolerance: f64,
}

#[derive(Clone)]
pub(super) struct RunScores {
    /// One for each indicator.
    pub at_end: Vec<f64>,
    /// For each [followed](Indicator::FOLLOWED) indicator, one for each checkpoint.
    pub on_the_way: [Vec<f64>; 2],
}

impl Yardstick {
    pub fn new(reference: Vec<Costs>, tolerance: f64) -> Self {
        let corner = reference_point(&reference);
        Self { whole: hypervolume(&reference, corner), reference, corner, tolerance }
    }

    pub fn score_run(&self, run: &Finding) -> RunScores {
        let on_the_way = |indicator| {
            (0..CHECKPOINTS.len()).map(|checkpoint| self.score(indicator, &run.fronts[checkpoint])).collect()
        };
        RunScores {
            at_end: Indicator::VARIANTS.iter().map(|&indicator| self.score(indicator, run.last())).collect(),
            on_the_way: Indicator::FOLLOWED.map(on_the_way),
        }
    }

    fn score(&self, indicator: Indicator, front: &[Costs]) -> f64 {
        let value = match indicator {
            Indicator::Q1 => return q1(front, &self.reference, self.tolerance),
            Indicator::Hypervolume => hypervolume(front, self.corner) / self.whole,
            Indicator::IgdPlus => igd_plus(front, &self.reference),
            Indicator::Epsilon => additive_epsilon(front, &self.reference),
        };
        // Runs that found equally good solutions must tie, whatever the rounding on the way.
        (value * 1e9).round() / 1e9 + 0.0
    }
}
