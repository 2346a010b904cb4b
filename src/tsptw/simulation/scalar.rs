//! The model as plainly as it can be written. The SIMD kernel is tested and timed against it.

use super::model::{Model, ROUNDING};
use crate::tsptw::Point;

/// One day's random numbers, by place: the service time, and the factor on the drive that leads there.
pub(crate) struct Scenario {
    pub service: Vec<f64>,
    pub traffic: Vec<f64>,
}

/// The costs of `tour` when the visit to place `p` takes `service(p)`, and the drive there `traffic(p)` times its mean.
///
/// Traffic makes the engineer wait and be late. The driving itself counts at its mean, which is known and needs no sample.
#[inline(always)]
pub(crate) fn costs(
    model: &Model,
    tour: &[u16],
    service: impl Fn(usize) -> f64,
    traffic: impl Fn(usize) -> f64,
) -> Point {
    let positive = |time: f64| if time > 0.0 { time } else { 0.0 };
    let (mut here, mut now, mut uncounted, mut lateness) = (0, 0.0, 0.0, 0.0);
    for &next in tour {
        let (next, site) = (usize::from(next), &model.sites[usize::from(next)]);
        let drive = model.drive(here, next);
        now += drive * traffic(next);
        lateness += positive(now - site.close);
        now = if now < site.open { site.open } else { now } + service(next);
        uncounted += service(next) + drive * (traffic(next) - 1.0);
        here = next;
    }
    now += model.drive(here, 0);
    let delay = model.drive(here, 0) * (traffic(0) - 1.0);
    // Whatever part of the day was neither service nor a delay in traffic was driving or waiting.
    [now - uncounted, lateness + positive(now + delay - model.sites[0].close)]
}

/// The mean costs of `tour` over `scenarios`.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn simulate(model: &Model, tour: &[u16], scenarios: &[Scenario]) -> Point {
    let each = scenarios.iter().map(|day| costs(model, tour, |place| day.service[place], |place| day.traffic[place]));
    each.fold([0.0; 2], |sum, costs| [sum[0] + costs[0], sum[1] + costs[1]]).map(|sum| sum / scenarios.len() as f64)
}

impl Model {
    /// The costs if every visit and drive takes its mean time. Both are convex in those times, so by Jensen's inequality
    /// the expected costs are no lower.
    #[inline]
    pub(crate) fn mean_value_pass(&self, tour: &[u16]) -> Point {
        let [effort, lateness] = costs(self, tour, |place| self.sites[place].service, |_| 1.0);
        [effort, if lateness < ROUNDING * self.scale { 0.0 } else { lateness }]
    }
}
