//! The model as plainly as it can be written. The SIMD kernel is tested and timed against it.

use super::Point;
use super::model::Model;

/// The costs of `tour` when place `p` takes `service(p)`.
#[inline(always)]
pub(crate) fn costs(model: &Model, tour: &[u16], service: impl Fn(usize) -> f64) -> Point {
    let positive = |time: f64| if time > 0.0 { time } else { 0.0 };
    let (mut here, mut now, mut serving, mut lateness) = (0, 0.0, 0.0, 0.0);
    for &next in tour {
        let (next, site) = (usize::from(next), &model.sites[usize::from(next)]);
        now += model.drive(here, next);
        lateness += positive(now - site.close);
        now = if now < site.open { site.open } else { now } + service(next);
        serving += service(next);
        here = next;
    }
    now += model.drive(here, 0);
    // Whatever part of the day was not service was driving or waiting.
    [now - serving, lateness + positive(now - model.sites[0].close)]
}

/// The mean costs of `tour` over `scenarios`, each a list of service times by place.
pub(crate) fn simulate(model: &Model, tour: &[u16], scenarios: &[Vec<f64>]) -> Point {
    let each = scenarios.iter().map(|times| costs(model, tour, |place| times[place]));
    each.fold([0.0; 2], |sum, costs| [sum[0] + costs[0], sum[1] + costs[1]]).map(|sum| sum / scenarios.len() as f64)
}
