//! The expected costs of a tour, without sampling.

use super::time_distribution::TimeDistribution;
use crate::Error;
use crate::tsptw::instance::NO_ROAD;
use crate::tsptw::{Grid, Instance, Point, Tour};
use crate::words::phrase;
use serde::Serialize;

/// The shares of days at which the spread of a time is reported.
const SHARES: [f64; 5] = [0.05, 0.25, 0.5, 0.75, 0.95];

/// What to expect of a tour.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Evaluation {
    /// Expected driving plus waiting, and expected lateness.
    pub objectives: [f64; 2],
    /// The tour.
    pub tour: Tour,
    /// The mean driving time alone.
    pub driving: f64,
    /// The time of departure.
    pub departure: f64,
    /// One entry for each customer, in visiting order.
    pub stops: Vec<Stop>,
    /// The end of the day: the arrival at the depot or another end, or the end of the last visit if the tour is open.
    pub end: Stop,
}

/// What to expect on arriving somewhere.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Stop {
    /// The customer, or 0 for the end of the day.
    pub customer: u16,
    /// The mean time of arrival.
    pub expected_arrival: f64,
    /// The times by which 5%, 25%, 50%, 75% and 95% of days have arrived.
    pub arrival_quantiles: [f64; 5],
    /// The mean wait for the window to open.
    pub expected_wait: f64,
    /// The mean time past the window's end, counting punctual days as zero.
    pub expected_lateness: f64,
    /// The chance of arriving after the window has closed.
    pub late_probability: f64,
}

impl Instance {
    /// The expected costs of `tour`, and what to expect at each stop. An error if it is no tour of this instance, or
    /// uses a missing road.
    pub fn evaluate(&self, tour: &[u16]) -> Result<Evaluation, Error> {
        self.check_tour(tour)?;
        self.check_roads(tour).map_err(|error| error.at(phrase!("order-at-tour")))?;
        let (mut grid, mut walk) = (Grid::new(self), StepwiseEvaluation::detailed(self, tour));
        while !walk.advance(self, &mut grid) {}
        Ok(walk.evaluation)
    }
}

/// The expected costs of a valid `tour`.
pub(crate) fn objectives(instance: &Instance, grid: &mut Grid, tour: &[u16]) -> Point {
    let mut walk = StepwiseEvaluation::new(instance, tour);
    while !walk.advance(instance, grid) {}
    walk.evaluation.objectives
}

/// The last time that a window names, or −∞.
pub(super) fn last_time(window: [f64; 2]) -> f64 {
    if window[1].is_finite() { window[1] } else { window[0] }
}

/// Only the beginning of a tour is ever walked over a missing road: on its way to the end, which it does not really drive.
fn drive(instance: &Instance, from: usize, to: usize) -> f64 {
    Some(instance.drive(from, to)).filter(|&time| time != NO_ROAD).unwrap_or(0.0)
}

/// An evaluation in progress, one stop a call, so that even 1,000 customers fit into time slices.
pub(crate) struct StepwiseEvaluation {
    pub evaluation: Evaluation,
    done: usize,
    distribution: TimeDistribution,
    /// For each stop and the end of the day, the last time that its own or any later window names.
    horizons: Vec<f64>,
    /// For quantiles: a second distribution that looks this far past its mean, wherever the windows end.
    spread: Option<(TimeDistribution, f64)>,
}

impl StepwiseEvaluation {
    /// Works out the objectives alone.
    pub fn new(instance: &Instance, tour: &[u16]) -> Self {
        let mut horizons = vec![last_time(instance.window(0)); tour.len() + 1];
        for stop in (0..tour.len()).rev() {
            horizons[stop] = horizons[stop + 1].max(last_time(instance.window(tour[stop].into())));
        }
        let (tour, departure, stops, end) = (tour.to_vec(), instance.departure(), Vec::new(), Stop::default());
        let evaluation = Evaluation { objectives: [0.0; 2], tour, driving: 0.0, departure, stops, end };
        Self { evaluation, done: 0, distribution: TimeDistribution::at(0.0), horizons, spread: None }
    }

    /// Fills in the stops too.
    pub fn detailed(instance: &Instance, tour: &[u16]) -> Self {
        let stops = || tour.iter().map(|&place| usize::from(place));
        let legs = [0].into_iter().chain(stops()).zip(stops().chain([0]));
        let of_drives = legs.map(|(from, to)| instance.traffic * drive(instance, from, to));
        let of_visits = instance.places.iter().map(|place| place.service.sd());
        let variance: f64 = of_visits.chain(of_drives).map(|sd| sd * sd).sum();
        Self { spread: Some((TimeDistribution::at(0.0), 8.0 * variance.sqrt())), ..Self::new(instance, tour) }
    }

    /// Goes on to the next stop. Returns whether the evaluation is complete.
    pub fn advance(&mut self, instance: &Instance, grid: &mut Grid) -> bool {
        let Self { evaluation, distribution, done, .. } = self;
        let place_at = |stop: usize| evaluation.tour.get(stop).map_or(0, |&place| usize::from(place));
        let (here, next) = (place_at(done.wrapping_sub(1)), place_at(*done));
        let (drive, [open, close]) = (drive(instance, here, next), instance.window(next));
        distribution.drive(grid, drive, self.horizons[*done] + grid.slack);
        let mut stop = Stop {
            customer: next as u16,
            expected_lateness: distribution.lateness(close, grid.slack),
            ..Stop::default()
        };
        if let Some((spread, reach)) = &mut self.spread {
            spread.drive(grid, drive, spread.mean + drive + *reach);
            stop.expected_arrival = evaluation.departure + distribution.mean;
            stop.arrival_quantiles = spread.quantiles(SHARES).map(|time| evaluation.departure + time);
            stop.late_probability = distribution.late_chance(close, grid.slack);
            spread.wait_until(open);
            let horizon = spread.mean + grid.kind(grid.service_at(next)).mean + *reach;
            spread.serve(grid, next, horizon);
        }
        stop.expected_wait = distribution.wait_until(open);
        evaluation.driving += drive;
        evaluation.objectives[0] += drive + stop.expected_wait;
        evaluation.objectives[1] += stop.expected_lateness;
        if next == 0 {
            evaluation.end = stop;
            return true;
        }
        if self.spread.is_some() {
            evaluation.stops.push(stop);
        }
        distribution.serve(grid, next, self.horizons[*done + 1] + grid.slack);
        *done += 1;
        false
    }
}
