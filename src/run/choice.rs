//! Rules for picking one tour from a front. Each returns an index into `front`.

use crate::pareto::{bounds, weigh};
use crate::tsptw::Point;

/// The point farthest below the line between the two ends, with both objectives scaled to their ranges.
pub(crate) fn knee(front: &[Point]) -> Option<usize> {
    let (best, worst) = bounds(front);
    cheapest(front, [0, 1].map(|r| 1.0 / (worst[r] - best[r]).max(1e-100)))
}

/// The cheapest tour when a minute late costs as much as `price` minutes of driving or waiting.
pub(crate) fn priced(front: &[Point], price: f64) -> Option<usize> {
    cheapest(front, [1.0, price])
}

/// The shortest tour whose expected lateness is at most `cap`.
pub(crate) fn capped(front: &[Point], cap: f64) -> Option<usize> {
    (0..front.len()).filter(|&index| front[index][1] <= cap).min_by(|&a, &b| front[a][0].total_cmp(&front[b][0]))
}

fn cheapest(front: &[Point], weights: Point) -> Option<usize> {
    let (best, _) = bounds(front);
    let cost = |index: usize| weigh(&weights, &[0, 1].map(|r| front[index][r] - best[r]));
    (0..front.len()).min_by(|&a, &b| cost(a).total_cmp(&cost(b)))
}
