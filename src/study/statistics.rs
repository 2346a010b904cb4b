//! Significance tests and summaries of samples.

use crate::pareto::{order_by, sorted};
use crate::tsptw::Point;

/// The p-value of the two-sided Wilcoxon rank-sum (Mann–Whitney) test, by the normal approximation with corrections
/// for ties and continuity. It is 1 when all values are equal or a sample is empty.
pub fn rank_sum_test(first: &[f64], second: &[f64]) -> f64 {
    rank_sum(first, second).0
}

/// The p-value, and whether `first` tends to be the larger.
pub(super) fn rank_sum(first: &[f64], second: &[f64]) -> (f64, bool) {
    let all = [first, second].concat();
    let (mut rank_total, mut ties, mut below) = (0.0, 0.0, 0.0);
    for equals in order_by(all.len(), |index| all[index]).chunk_by(|&a, &b| all[a] == all[b]) {
        let count = equals.len() as f64;
        rank_total +=
            (below + (count + 1.0) / 2.0) * equals.iter().filter(|&&index| index < first.len()).count() as f64;
        ties += count * count * count - count;
        below += count;
    }
    let (m, n, total) = (first.len() as f64, second.len() as f64, all.len() as f64);
    let excess = rank_total - m * (total + 1.0) / 2.0;
    let variance = m * n / 12.0 * (total + 1.0 - ties / (total * (total - 1.0)));
    if variance.is_nan() || variance <= 1e-9 {
        return (1.0, false);
    }
    (libm::erfc((excess.abs() - 0.5).max(0.0) / (2.0 * variance).sqrt()), excess > 0.0)
}

/// The paper's mark for a p-value.
pub(crate) fn mark(p: f64) -> &'static str {
    [(0.001, "s**"), (0.01, "s*"), (0.05, "s")].into_iter().find(|(level, _)| p < *level).map_or("n", |(_, mark)| mark)
}

pub(crate) fn mean(values: &[f64]) -> Option<f64> {
    (!values.is_empty()).then(|| values.iter().sum::<f64>() / values.len() as f64)
}

/// The least value, the quartiles and the greatest.
pub(crate) fn five_numbers(values: &[f64]) -> Option<[f64; 5]> {
    let (values, last) = (sorted(values), values.len().checked_sub(1)?);
    Some([0, 1, 2, 3, 4].map(|quarter| {
        let (index, part) = (last * quarter / 4, (last * quarter % 4) as f64 / 4.0);
        values[index] + part * (values[(index + 1).min(last)] - values[index])
    }))
}

/// The corners of the boundary of what at least half of the `fronts` reach.
pub(crate) fn median_attainment(fronts: &[&[Point]]) -> Vec<Point> {
    let all: Vec<(usize, Point)> =
        fronts.iter().enumerate().flat_map(|(run, front)| front.iter().map(move |&point| (run, point))).collect();
    // Each run's least lateness so far, by run and in rising order.
    let (mut best, mut rising) = (vec![f64::INFINITY; fronts.len()], vec![f64::INFINITY; fronts.len()]);
    let mut corners: Vec<Point> = Vec::new();
    for (run, [effort, lateness]) in order_by(all.len(), |index| all[index].1[0]).into_iter().map(|index| all[index]) {
        if lateness < best[run] {
            rising.remove(rising.partition_point(|&value| value < best[run]));
            rising.insert(rising.partition_point(|&value| value < lateness), lateness);
            best[run] = lateness;
        }
        let median = rising[(fronts.len() - 1) / 2];
        if median < corners.last().map_or(f64::INFINITY, |corner| corner[1]) {
            corners.pop_if(|corner| corner[0] == effort);
            corners.push([effort, median]);
        }
    }
    corners
}
