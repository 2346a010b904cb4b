//! Dominance, archives and quality indicators, for any number of minimised objectives.
//!
//! ```
//! use paretour::pareto::{Archive, hypervolume};
//!
//! let mut archive = Archive::default();
//! archive.offer(&"quick", [1.0, 4.0]);
//! archive.offer(&"punctual", [3.0, 1.0]);
//! assert!(!archive.offer(&"worse than punctual", [3.0, 2.0]));
//! assert_eq!(hypervolume(&archive.estimates(), &[5.0, 5.0]), 10.0);
//! ```

mod archive;
pub(crate) mod costs;
pub(crate) mod indicators;
mod volume;

pub use archive::{Archive, Member};
pub use indicators::{additive_epsilon, bounds, hypervolume, igd_plus, q1};

use crate::simd::each;
use std::cmp::{Ordering, Reverse};

/// Whether `a` is no worse than `b` in every objective and better in at least one.
#[inline(always)]
pub fn dominates<const R: usize>(a: &[f64; R], b: &[f64; R]) -> bool {
    covers(a, b) & !covers(b, a)
}

/// Whether `a` is no worse than `b` in every objective.
#[inline(always)]
pub fn covers<const R: usize>(a: &[f64; R], b: &[f64; R]) -> bool {
    let mut is_no_worse = true;
    each!(r < R, is_no_worse &= a[r] <= b[r]);
    is_no_worse
}

/// The weighted sum of `values`.
#[inline(always)]
pub fn weigh<const R: usize>(weights: &[f64; R], values: &[f64; R]) -> f64 {
    let mut sum = 0.0;
    each!(r < R, sum += weights[r] * values[r]);
    sum
}

/// The indices `0..count` in the order that `compare` gives them; equals keep their order.
pub(crate) fn order(count: usize, compare: impl Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..count).collect();
    indices.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    indices
}

/// The indices `0..count` by rising `key`.
pub(crate) fn order_by(count: usize, key: impl Fn(usize) -> f64) -> Vec<usize> {
    let keys: Vec<f64> = (0..count).map(key).collect();
    order(count, |a, b| keys[a].total_cmp(&keys[b]))
}

/// `values` in rising order.
pub(crate) fn sorted(values: &[f64]) -> Vec<f64> {
    let mut values = values.to_vec();
    values.sort_unstable_by(f64::total_cmp);
    values
}

/// The indices of the nondominated `points`, by rising first objective. With a `tolerance`, some stand in for their
/// neighbours: every point is within that much of being covered by one that is kept.
pub fn nondominated<const R: usize>(points: &[[f64; R]], tolerance: f64) -> Vec<usize> {
    let mut front: Vec<usize> = Vec::new();
    // In lexicographic order a point comes after all that cover it.
    for index in order(points.len(), |a, b| points[a].partial_cmp(&points[b]).unwrap_or(Ordering::Equal)) {
        if !front.iter().rev().any(|&other| covers(&points[other], &points[index])) {
            front.push(index);
        }
    }
    if tolerance > 0.0 { thinned(points, front, tolerance) } else { front }
}

/// Takes the first point that has no stand-in yet, and keeps whichever of its stand-ins serves the most such points.
/// A kept point is never dropped again, so gaps cannot add up.
fn thinned<const R: usize>(points: &[[f64; R]], mut front: Vec<usize>, tolerance: f64) -> Vec<usize> {
    let stands_in = |kept: usize, other: usize| covers(&points[kept], &points[other].map(|value| value + tolerance));
    let mut unserved = front.clone();
    let mut is_kept = vec![false; points.len()];
    while let Some(&first) = unserved.first() {
        let served_by = |kept: usize| unserved.iter().filter(|&&other| stands_in(kept, other)).count();
        let stand_ins = front.iter().copied().filter(|&kept| stands_in(kept, first));
        let best = stand_ins.min_by_key(|&kept| Reverse(served_by(kept))).unwrap_or(first);
        is_kept[best] = true;
        unserved.retain(|&other| other != first && !stands_in(best, other));
    }
    front.retain(|&index| is_kept[index]);
    front
}

/// The nondominated `points` themselves.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn front_of<const R: usize>(points: &[[f64; R]], tolerance: f64) -> Vec<[f64; R]> {
    nondominated(points, tolerance).into_iter().map(|index| points[index]).collect()
}

/// Nondominated sorting: the indices of `points`, rank by rank.
pub fn ranks<const R: usize>(points: &[[f64; R]]) -> Vec<Vec<usize>> {
    let mut ranks: Vec<Vec<usize>> = Vec::new();
    // In lexicographic order a point comes after all that dominate it.
    for index in order(points.len(), |a, b| points[a].partial_cmp(&points[b]).unwrap_or(Ordering::Equal)) {
        let beaten = |rank: &Vec<usize>| rank.iter().rev().any(|&other| dominates(&points[other], &points[index]));
        let rank = ranks.partition_point(beaten);
        if rank == ranks.len() {
            ranks.push(Vec::new());
        }
        ranks[rank].push(index);
    }
    ranks
}

/// NSGA-II's crowding distance of each point: the size of the gap between its neighbours. Extremes get infinity.
pub fn crowding<const R: usize>(points: &[[f64; R]]) -> Vec<f64> {
    let mut distances = vec![0.0; points.len()];
    for values in (0..R).map(|r| points.iter().map(|point| point[r]).collect::<Vec<_>>()) {
        let order = order_by(values.len(), |i| values[i]);
        let (Some(&first), Some(&last)) = (order.first(), order.last()) else { break };
        let range = (values[last] - values[first]).max(f64::MIN_POSITIVE);
        for trio in order.windows(3) {
            distances[trio[1]] += (values[trio[2]] - values[trio[0]]) / range;
        }
        distances[first] = f64::INFINITY;
        distances[last] = f64::INFINITY;
    }
    distances
}
