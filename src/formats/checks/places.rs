//! Whether the stops can be where the day has them.

use super::day::CheckedDay;
use crate::formats::adjust::strays::{Strays, points, strays};
use crate::formats::context::remarks::Remarks;
use crate::pareto::bounds;
use crate::remedy::{Remedy, Swap};
use crate::tsptw::instance::Travel;
use crate::words::numbers::short;
use crate::words::phrase;

/// Degrees under x and y lie within a span of this many, and well away from 0, where abstract squares are.
const SPAN_OF_DEGREES: f64 = 2.0;
const LEAST_DEGREES: f64 = 5.0;

/// Returns whether it has warned.
pub(super) fn check(day: &CheckedDay, remarks: &mut Remarks) -> bool {
    if day.instance.travel == Travel::Euclidean {
        return day.origin.unsaid.unit_of_positions && check_plane(day, remarks);
    }
    let Strays { at_zero, swapped, far } = strays(day.instance);
    if !at_zero.is_empty() {
        remarks.warn(phrase!("check-at-zero", places = day.name(&at_zero)), phrase!("check-at-zero-mend"));
    }
    if !swapped.is_empty() {
        remarks.warn(phrase!("check-swapped", places = day.name(&swapped)), Remedy::Swap(Swap::Strays));
    }
    if !far.is_empty() {
        remarks.warn(phrase!("check-far-away", places = day.name(&far)), phrase!("check-far-away-mend"));
    }
    [at_zero, swapped, far].iter().any(|places| !places.is_empty())
}

fn check_plane(day: &CheckedDay, remarks: &mut Remarks) -> bool {
    let points = points(day.instance);
    let (low, high) = bounds(&points);
    let span = (high[0] - low[0]).max(high[1] - low[1]);
    let sizes = [0, 1].map(|axis| low[axis].abs().max(high[axis].abs()));
    let is_on_earth = sizes[0].max(sizes[1]) <= 180.0 && sizes[0].min(sizes[1]) <= 90.0;
    let has_hundredths = points.iter().flatten().any(|value| (10.0 * value - (10.0 * value).round()).abs() > 1e-6);
    let is_small_and_far_out = span < SPAN_OF_DEGREES && sizes[0].max(sizes[1]) > LEAST_DEGREES.max(10.0 * span);
    let look_like_degrees = is_on_earth && has_hundredths && is_small_and_far_out;
    if look_like_degrees {
        let longest = short(span, 2);
        let cause = phrase!("check-like-degrees", depot = day.name(&[0]), minutes = longest);
        remarks.warn(cause, Remedy::Degrees);
    }
    look_like_degrees
}
