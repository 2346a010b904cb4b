//! An instance laid out for speed.

use super::roads::price_of_missing_road;
use super::traffic::Traffic;
use crate::distribution::sampler::Sampler;
use crate::tsptw::instance::NO_ROAD;
use crate::tsptw::{Instance, Point};
use std::sync::Arc;
use wide::f32x4;

/// How many of each place's nearest customers guided moves consider.
const NEAREST: usize = 6;

/// A place, with times measured from departure.
#[derive(Clone, Debug)]
pub(crate) struct Site {
    pub open: f64,
    pub close: f64,
    /// The mean and the variance of the service time.
    pub service: f64,
    pub variance: f64,
    pub has_window: bool,
    pub sampler: Sampler,
    /// The width of the service time, if it is uniform.
    pub width: f32,
    /// `open`, `close` and `service` again, in every lane.
    pub in_lanes: [f32x4; 3],
}

/// An [`Instance`] as a [`Problem`](crate::problem::Problem), for running a solver of your own on tours.
///
/// A tour that uses a missing road costs more in both objectives than any that does not.
#[derive(Clone, Debug)]
pub struct Model {
    pub(crate) sites: Vec<Site>,
    /// Shared, so that a copy of a run is cheap.
    drives: Arc<[f64]>,
    short_drives: Arc<[f32]>,
    pub(crate) all_uniform: bool,
    pub(crate) nearest: Vec<Vec<u16>>,
    pub(crate) scale: f64,
    pub(crate) traffic: Option<Traffic>,
    /// What a missing road adds to the costs, if the instance lacks any. Its first part stands among the drives.
    missing_road: Option<Point>,
    pub(crate) deterministic: bool,
}

impl Model {
    /// Works out all travel times.
    pub fn new(instance: &Instance) -> Self {
        let count = instance.places.len();
        let site = |place: usize| {
            let ([open, close], service) = (instance.window(place), &instance.places[place].service);
            let has_window = open.is_finite() || close.is_finite();
            let variance = service.sd() * service.sd();
            let (sampler, service) = (Sampler::new(service), service.mean());
            let (width, in_lanes) =
                (sampler.width().unwrap_or(0.0), [open, close, service].map(|time| f32x4::splat(time as f32)));
            Site { open, close, service, variance, has_window, sampler, width, in_lanes }
        };
        let mut drives: Vec<f64> = (0..count * count).map(|arc| instance.drive(arc / count, arc % count)).collect();
        let missing_road = instance.lacks_roads().then(|| price_of_missing_road(instance, &drives));
        if let Some([price, _]) = missing_road {
            drives.iter_mut().filter(|time| **time == NO_ROAD).for_each(|time| *time = price);
        }
        let traffic = instance.has_traffic().then(|| Traffic::new(instance.traffic));
        let nearest =
            drives.chunks(count).enumerate().map(|(from, row)| nearest_customers(from, row, NEAREST)).collect();
        let (scale, deterministic) = (instance.scale(), instance.is_deterministic());
        let sites: Vec<Site> = (0..count).map(site).collect();
        let all_uniform = sites.iter().all(|site| site.sampler.width().is_some());
        let short_drives = drives.iter().map(|&time| time as f32).collect();
        Self {
            sites,
            drives: drives.into(),
            short_drives,
            all_uniform,
            nearest,
            scale,
            traffic,
            missing_road,
            deterministic,
        }
    }

    /// Whether this much driving must include a leg without a road.
    #[inline(always)]
    pub(crate) fn is_off_road(&self, driving: f64) -> bool {
        self.missing_road.is_some_and(|[price, _]| driving >= price)
    }

    /// `costs` with the lateness that the tour's missing roads are priced at.
    #[inline(always)]
    pub(crate) fn with_missing_roads(&self, tour: &[u16], costs: Point) -> Point {
        let Some([effort, lateness]) = self.missing_road else { return costs };
        let missing = (self.driving(tour) / effort + 0.5).floor();
        [costs[0], costs[1] + missing * lateness]
    }

    #[inline(always)]
    pub(crate) fn drive(&self, from: usize, to: usize) -> f64 {
        self.drives[from * self.sites.len() + to]
    }

    /// The drives from one place to each.
    pub(crate) fn drives_from(&self, from: usize) -> &[f64] {
        &self.drives[from * self.sites.len()..][..self.sites.len()]
    }

    /// A [`drive`](Self::drive) in single precision.
    #[inline(always)]
    pub(crate) fn short_drive(&self, from: usize, to: usize) -> f32 {
        self.short_drives[from * self.sites.len() + to]
    }

    /// The total driving time of `tour`.
    #[inline]
    pub(crate) fn driving(&self, tour: &[u16]) -> f64 {
        let leg = |(here, total), &next: &u16| (usize::from(next), total + self.drive(here, next.into()));
        let (last, total) = tour.iter().fold((0, 0.0), leg);
        total + self.drive(last, 0)
    }
}

/// Lateness below this share of the instance's scale is rounding: 0.1 + 0.2 is not late for 0.3.
pub(crate) const ROUNDING: f64 = 1e-10;

/// The `count` customers with the shortest `drives` from a place, the nearest first.
pub(crate) fn nearest_customers(from: usize, drives: &[f64], count: usize) -> Vec<u16> {
    let mut nearest: Vec<u16> = Vec::with_capacity(count + 1);
    for to in (1..drives.len()).filter(|&to| to != from) {
        if nearest.get(count - 1).is_none_or(|&last| drives[to] < drives[usize::from(last)]) {
            nearest.insert(nearest.partition_point(|&other| drives[usize::from(other)] <= drives[to]), to as u16);
            nearest.truncate(count);
        }
    }
    nearest
}
