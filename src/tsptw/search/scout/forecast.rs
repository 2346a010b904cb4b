//! A tour's expected costs without scenarios, by taking the time of day at each stop to be normally distributed.
//!
//! Drives and visits add their means and variances. Waiting for a window cuts the distribution off, and what is left is
//! taken to be normal again. One forecast stop does the work of hundreds of simulated ones, and has no noise, but it
//! is rough early in the day and where visits are very skewed. On a day without randomness it is exact.

use super::day_facts::DayFacts;
use super::normal::REACH;

/// An uncertain time of day.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct UncertainTime {
    pub mean: f64,
    pub variance: f64,
}

/// How the cost of the rest of a tour changes with the time at which it begins.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Slope {
    pub per_mean: f64,
    pub per_variance: f64,
}

impl Slope {
    /// The added cost of beginning at `new` instead of `old`, to first order.
    #[inline(always)]
    pub fn cost_of_shift(self, old: UncertainTime, new: UncertainTime) -> f64 {
        self.per_mean * (new.mean - old.mean) + self.per_variance * (new.variance - old.variance)
    }
}

/// One drive and the visit that follows it.
#[derive(Clone, Copy)]
pub(super) struct ForecastStop {
    /// When the engineer leaves.
    pub left: UncertainTime,
    /// Driving + waiting + price × lateness.
    pub cost: f64,
}

impl DayFacts {
    /// When a drive that begins at `left` ends.
    #[inline(always)]
    pub fn arrival(&self, left: UncertainTime, drive: f64) -> UncertainTime {
        UncertainTime { mean: left.mean + drive, variance: left.variance + self.traffic_variance * drive * drive }
    }

    /// A call on `place`, by a `drive` that begins at `left`, when a minute late has this `price`.
    #[inline(always)]
    pub fn call(&self, left: UncertainTime, drive: f64, place: u16, price: f64) -> ForecastStop {
        let site = &self.model.sites[usize::from(place)];
        let arrival = self.arrival(left, drive);
        let mut start = arrival;
        let mut cost = drive;
        if site.has_window {
            let deviation = arrival.variance.sqrt();
            cost += price * self.normal.excess(arrival.mean - site.close, deviation).mean;
            if arrival.mean - site.open < REACH * deviation {
                let after_opening = self.normal.excess(arrival.mean - site.open, deviation);
                start = UncertainTime { mean: site.open + after_opening.mean, variance: after_opening.variance };
                cost += start.mean - arrival.mean;
            }
        }
        ForecastStop {
            left: UncertainTime { mean: start.mean + site.service, variance: start.variance + site.variance },
            cost,
        }
    }

    /// The slope before a [`call`](Self::call), given the slope `after` it: the chain rule, applied to that function.
    #[inline(always)]
    pub fn slope_before(&self, left: UncertainTime, drive: f64, place: u16, price: f64, after: Slope) -> Slope {
        let site = &self.model.sites[usize::from(place)];
        if !site.has_window {
            return after;
        }
        let arrival = self.arrival(left, drive);
        let deviation = arrival.variance.sqrt();
        let mut slope = after;
        if arrival.mean - site.open < REACH * deviation {
            let open = self.normal.excess(arrival.mean - site.open, deviation);
            // A later start is paid for twice: as waiting, and by the rest of the tour.
            let per_start = 1.0 + after.per_mean;
            slope.per_mean = per_start * open.chance - 1.0 + after.per_variance * 2.0 * open.mean * (1.0 - open.chance);
            slope.per_variance =
                per_start * open.density / 2.0 + after.per_variance * (open.chance - open.mean * open.density);
        }
        let late = self.normal.excess(arrival.mean - site.close, deviation);
        slope.per_mean += price * late.chance;
        slope.per_variance += price * late.density / 2.0;
        slope
    }
}
