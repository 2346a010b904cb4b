//! How an outcome's total varies from year to year.

use super::total::Total;

/// The shares of years at which the spread is reported.
const SHARES: [f64; 5] = [0.05, 0.25, 0.5, 0.75, 0.95];
const BINS: usize = 48;
/// The bins span all but this share of years at either end. The outer bins count those years too.
const TAIL: f64 = 0.002;
/// Chances that differ by less than this differ only by rounding.
const ROUNDING: f64 = 1e-12;

/// The distribution of the total of the outcome that a goal is about.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) struct Spread {
    pub mean: f64,
    /// What 5%, 25%, 50%, 75% and 95% of years stay at or below.
    pub quantiles: [f64; 5],
    /// From, to and chance: equally wide, in rising order, and with chances that add up to 1. A total that is all but
    /// certain has one bin, of no width.
    pub bins: Vec<(f64, f64, f64)>,
    /// The chance of being on the wrong side of the goal's limit, if it has one.
    pub chance_beyond_limit: Option<f64>,
}

impl Spread {
    /// The spread of `fixed` plus `uncertain`.
    pub(super) fn new(fixed: f64, uncertain: &Total, mean: f64, chance_beyond_limit: Option<f64>) -> Self {
        let quantiles = SHARES.map(|share| fixed + quantile(uncertain, share));
        let bins = bins(uncertain).into_iter().map(|(from, to, chance)| (fixed + from, fixed + to, chance)).collect();
        Self { mean, quantiles, bins, chance_beyond_limit }
    }
}

/// The least value that this share of years stays at or below.
fn quantile(total: &Total, share: f64) -> f64 {
    let is_enough = |point: f64| total.chance_up_to(point) >= share - ROUNDING;
    let [mut low, mut high] = total.range();
    if is_enough(low) {
        return low;
    }
    // It ends at neighbouring numbers, so an atom is hit exactly.
    loop {
        let middle = low.midpoint(high);
        if !(low < middle && middle < high) {
            return high + 0.0;
        }
        if is_enough(middle) {
            high = middle;
        } else {
            low = middle;
        }
    }
}

fn bins(total: &Total) -> Vec<(f64, f64, f64)> {
    let [low, high] = [TAIL, 1.0 - TAIL].map(|share| quantile(total, share));
    if low >= high {
        return vec![(low, low, 1.0)];
    }
    let edge = |index: usize| low + (high - low) * (index as f64 / BINS as f64);
    let mut counted = 0.0;
    let bin = |index: usize| {
        let up_to_end = if index + 1 == BINS { 1.0 } else { total.chance_up_to(edge(index + 1)) };
        let chance = (up_to_end - counted).max(0.0);
        counted += chance;
        (edge(index), edge(index + 1), chance)
    };
    (0..BINS).map(bin).collect()
}
