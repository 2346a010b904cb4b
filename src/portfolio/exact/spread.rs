//! How an outcome's total varies from year to year.

use super::atoms::Rounded;
use super::halves::Halves;

/// The shares of years at which the spread is reported.
const SHARES: [f64; 5] = [0.05, 0.25, 0.5, 0.75, 0.95];
const BINS: usize = 48;
/// The bins span all but this share of years at either end. The outer bins count those years too.
const TAIL: f64 = 0.002;
/// Chances that differ by less than this differ only by rounding.
const ROUNDING: f64 = 1e-12;
/// A search ends sooner, at neighbouring numbers, unless it closes in on 0.
const MOST_HALVINGS: usize = 150;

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
    pub(super) fn new(halves: &Halves, mean: f64, chance_beyond_limit: Option<f64>) -> Self {
        let fixed = halves.fixed.value;
        let quantiles = SHARES.map(|share| fixed + quantile(halves, share));
        let bins = bins(halves).into_iter().map(|(from, to, chance)| (fixed + from, fixed + to, chance)).collect();
        Self { mean, quantiles, bins, chance_beyond_limit }
    }
}

// The functions below are about the uncertain part of the total.

fn chance_up_to(halves: &Halves, point: f64) -> f64 {
    let [odd, even] = &halves.uncertain;
    let (level, tie) = odd.level_of_sum(even, Rounded::new(point));
    level.chance + tie
}

/// The least value that this share of years stays at or below.
fn quantile(halves: &Halves, share: f64) -> f64 {
    let [odd, even] = &halves.uncertain;
    let [mut low, mut high] = [0, 1].map(|end| odd.range()[end] + even.range()[end]);
    for _ in 0..MOST_HALVINGS {
        let middle = low.midpoint(high);
        if middle <= low || middle >= high {
            break;
        }
        if chance_up_to(halves, middle) >= share - ROUNDING {
            high = middle;
        } else {
            low = middle;
        }
    }
    // At an atom, the search has only come within rounding of it.
    let next_atom = odd.atoms.first_sum_from(&even.atoms, Rounded::new(low));
    next_atom.filter(|&atom| !Rounded::new(high).is_below(atom)).map_or(high, |atom| atom.value)
}

fn bins(halves: &Halves) -> Vec<(f64, f64, f64)> {
    let [low, high] = [TAIL, 1.0 - TAIL].map(|share| quantile(halves, share));
    if low >= high {
        return vec![(low, low, 1.0)];
    }
    let edge = |index: usize| low + (high - low) * (index as f64 / BINS as f64);
    let mut counted = 0.0;
    let bin = |index: usize| {
        let up_to_end = if index + 1 == BINS { 1.0 } else { chance_up_to(halves, edge(index + 1)) };
        let chance = (up_to_end - counted).max(0.0);
        counted += chance;
        (edge(index), edge(index + 1), chance)
    };
    (0..BINS).map(bin).collect()
}
