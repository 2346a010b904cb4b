//! How good a set of points is, alone or against a reference front.

use super::covers;
use super::volume::volume;

/// The paper's Q1: the share of `reference` points that some point of `found` matches or beats within `tolerance`.
pub fn q1<const R: usize>(found: &[[f64; R]], reference: &[[f64; R]], tolerance: f64) -> f64 {
    reference.iter().filter(|point| is_matched(found, point, tolerance)).count() as f64 / reference.len().max(1) as f64
}

pub(crate) fn is_matched<const R: usize>(found: &[[f64; R]], point: &[f64; R], tolerance: f64) -> bool {
    let relaxed = point.map(|value| value + tolerance);
    found.iter().any(|candidate| covers(candidate, &relaxed))
}

/// The volume that `points` dominate, up to the `corner`. More is better.
pub fn hypervolume<const R: usize>(points: &[[f64; R]], corner: &[f64; R]) -> f64 {
    let inside: Vec<[f64; R]> = points.iter().filter(|point| covers(point, corner)).copied().collect();
    volume(inside, corner, R)
}

/// IGD+: the mean distance from a `reference` point to the region that `found` dominates. Less is better.
pub fn igd_plus<const R: usize>(found: &[[f64; R]], reference: &[[f64; R]]) -> f64 {
    let gap = |a: &[f64; R], z: &[f64; R]| (0..R).map(|r| (a[r] - z[r]).max(0.0)).map(|d| d * d).sum::<f64>().sqrt();
    let nearest = |z| found.iter().map(|a| gap(a, z)).fold(f64::INFINITY, f64::min);
    reference.iter().map(nearest).sum::<f64>() / reference.len().max(1) as f64
}

/// The least amount to take off every objective of `found` so that it covers all of `reference`. Less is better.
pub fn additive_epsilon<const R: usize>(found: &[[f64; R]], reference: &[[f64; R]]) -> f64 {
    let gap = |a: &[f64; R], z: &[f64; R]| (0..R).map(|r| a[r] - z[r]).fold(f64::NEG_INFINITY, f64::max);
    let nearest = |z| found.iter().map(|a| gap(a, z)).fold(f64::INFINITY, f64::min);
    reference.iter().map(nearest).fold(f64::NEG_INFINITY, f64::max)
}

/// The least and the greatest value of each objective.
pub fn bounds<const R: usize>(points: &[[f64; R]]) -> ([f64; R], [f64; R]) {
    let fold = |start, pick: fn(f64, f64) -> f64| {
        std::array::from_fn(|r| points.iter().map(|point| point[r]).fold(start, pick))
    };
    (fold(f64::INFINITY, f64::min), fold(f64::NEG_INFINITY, f64::max))
}

/// The corner for hypervolumes: past the worst values of `front` by a tenth of its range, so that the ends count.
/// Where the front has no range, a tenth of its largest value stands in.
pub(crate) fn reference_point<const R: usize>(front: &[[f64; R]]) -> [f64; R] {
    let (best, worst) = bounds(front);
    let largest = worst.iter().fold(0.0, |largest: f64, value| largest.max(value.abs()));
    let stand_in = if largest > 0.0 { largest } else { 1.0 };
    std::array::from_fn(|r| worst[r] + 0.1 * if worst[r] > best[r] { worst[r] - best[r] } else { stand_in })
}
