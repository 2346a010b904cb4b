//! Moving numbered discs apart, so that none hides another.

use super::geometry::{Spot, between, distance};

const PASSES: usize = 24;
/// Discs on the very same spot are first moved this far, each in a direction of its own.
const NUDGE: f64 = 0.01;

/// Eases `spots` until they are about `apart` from each other. `confine` keeps a spot within the picture.
pub(super) fn ease_apart(spots: &mut [Spot], apart: f64, confine: impl Fn(Spot) -> Spot) {
    for _ in 0..PASSES {
        let mut has_moved = false;
        for (a, b) in (0..spots.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
            if distance(spots[a], spots[b]) >= apart - 2.0 * NUDGE {
                continue;
            }
            let nudged = [spots[a][0] + NUDGE * libm::cos(a as f64), spots[a][1] + NUDGE * libm::sin(a as f64)];
            let gap = distance(nudged, spots[b]).max(NUDGE / 10.0);
            let push = (gap - apart) / (2.0 * gap);
            spots[a] = confine(between(nudged, spots[b], push));
            spots[b] = confine(between(spots[b], nudged, push));
            has_moved = true;
        }
        if !has_moved {
            return;
        }
    }
}
