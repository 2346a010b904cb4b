//! Significance tests and summaries of samples.

use crate::pareto::{order_by, sorted};
use crate::tsptw::Point;

/// With fewer runs than this on either side, the normal approximation finds differences that are not there.
const FEWEST_FOR_APPROXIMATION: usize = 10;
/// The exact distribution takes time in the square of the number of values, so it is not tried on more than this many.
const MOST_FOR_EXACT: usize = 5000;

/// The p-value of the two-sided Wilcoxon rank-sum (Mann–Whitney) test. It is 1 when all values are equal or a sample is
/// empty.
///
/// When either sample has fewer than 10 values (and both together at most 5,000), it is exact, ties included: the share
/// of all ways to split the values whose rank sum is at least as far from its mean. Otherwise it is the normal
/// approximation, with corrections for ties and continuity.
pub fn rank_sum_test(first: &[f64], second: &[f64]) -> f64 {
    rank_sum(first, second).0
}

/// The p-value, and whether `first` tends to be the larger.
pub(super) fn rank_sum(first: &[f64], second: &[f64]) -> (f64, bool) {
    let ranks = doubled_ranks(&[first, second].concat());
    let observed: usize = ranks[..first.len()].iter().sum();
    let expected = first.len() * (ranks.len() + 1);
    let distance = observed.abs_diff(expected);
    let smaller = first.len().min(second.len());
    let p = if distance == 0 {
        1.0
    } else if smaller < FEWEST_FOR_APPROXIMATION && ranks.len() <= MOST_FOR_EXACT {
        exact_p(&ranks, smaller, distance)
    } else {
        approximate_p(&ranks, smaller, distance)
    };
    (p, observed > expected)
}

/// Twice each value's rank, which makes whole numbers of the mean ranks that ties get.
fn doubled_ranks(values: &[f64]) -> Vec<usize> {
    let mut ranks = vec![0; values.len()];
    let mut below = 0;
    for equals in order_by(values.len(), |index| values[index]).chunk_by(|&a, &b| values[a] == values[b]) {
        for &index in equals {
            ranks[index] = 2 * below + equals.len() + 1;
        }
        below += equals.len();
    }
    ranks
}

/// The share of all picks of `count` of the `ranks` whose sum is at least `distance` from its mean.
fn exact_p(ranks: &[usize], count: usize, distance: usize) -> f64 {
    let largest_sum = 2 * ranks.len() * count;
    // ways[k][s]: how many picks of k of the ranks so far add up to s.
    let mut ways = vec![vec![0.0; largest_sum + 1]; count + 1];
    ways[0][0] = 1.0;
    for &rank in ranks {
        for picked in (1..=count).rev() {
            let (fewer, more) = ways.split_at_mut(picked);
            for (with, without) in more[0][rank..].iter_mut().zip(&fewer[picked - 1]) {
                *with += without;
            }
        }
    }
    let mean = count * (ranks.len() + 1);
    let extreme = ways[count].iter().enumerate().filter(|(sum, _)| sum.abs_diff(mean) >= distance);
    extreme.map(|(_, ways)| ways).sum::<f64>() / ways[count].iter().sum::<f64>()
}

/// The same by the normal approximation. Taking the variance from the ranks themselves corrects it for ties.
fn approximate_p(ranks: &[usize], count: usize, distance: usize) -> f64 {
    let total = ranks.len() as f64;
    let deviations = ranks.iter().map(|&rank| rank as f64 - (total + 1.0));
    let spread: f64 = deviations.map(|deviation| deviation * deviation).sum();
    let variance = count as f64 * (total - count as f64) * spread / (total * (total - 1.0));
    // Half a rank, for continuity.
    let corrected = distance as f64 - 1.0;
    libm::erfc(corrected / (2.0 * variance).sqrt())
}

/// The paper's mark for a p-value.
pub(crate) fn mark(p: f64) -> &'static str {
    [(0.001, "s**"), (0.01, "s*"), (0.05, "s")].into_iter().find(|(level, _)| p < *level).map_or("n", |(_, mark)| mark)
}

pub(crate) fn mean(values: &[f64]) -> Option<f64> {
    (!values.is_empty()).then(|| values.iter().sum::<f64>() / values.len() as f64)
}

/// The least value, the quartiles and the greatest.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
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
