//! The SIMD simulation kernel: one tour on 32 scenarios at a time.
//!
//! Mean drives and service times are the same in every scenario, so they are summed once in `f64` and taken off the
//! windows. The `f32` lanes carry only each scenario's delay against that plan, which keeps them precise, and makes a
//! stop without a window a single addition.

use super::model::{Model, Site};
use super::scenarios::{BLOCK, Row, Scenarios, VECTORS};
use super::traffic::Traffic;
use crate::Random;
use crate::random::Lanes;
use crate::simd::{all, each};
use crate::tsptw::Point;
use wide::f32x4;

/// Up to this many scenarios fit one vector.
const FEW: usize = 4;

/// Where the kernel gets its random times.
trait Source: Copy {
    #[inline(always)]
    fn start_block(&mut self, _index: usize) {}

    fn add_service<const W: usize>(&mut self, place: usize, site: &Site, delays: &mut [f32x4; W]);

    /// Adds how much longer than `mean` the drive to `place` takes.
    #[inline(always)]
    fn add_traffic<const W: usize>(&mut self, _place: usize, _mean: f32, _delays: &mut [f32x4; W]) {}
}

#[derive(Clone, Copy)]
struct Stored<'a, const TRAFFIC: bool> {
    services: &'a [Row],
    traffic: &'a [Row],
    places: usize,
    first: usize,
}

impl<'a, const TRAFFIC: bool> Stored<'a, TRAFFIC> {
    #[inline(always)]
    fn new(model: &Model, scenarios: &'a Scenarios) -> Self {
        Self { services: &scenarios.services, traffic: &scenarios.traffic, places: model.sites.len(), first: 0 }
    }
}

impl<const TRAFFIC: bool> Source for Stored<'_, TRAFFIC> {
    #[inline(always)]
    fn start_block(&mut self, index: usize) {
        self.first = index * self.places;
    }

    #[inline(always)]
    fn add_service<const W: usize>(&mut self, place: usize, _: &Site, delays: &mut [f32x4; W]) {
        let row = &self.services[self.first + place];
        each!(w < W, delays[w] += row[w]);
    }

    #[inline(always)]
    fn add_traffic<const W: usize>(&mut self, place: usize, mean: f32, delays: &mut [f32x4; W]) {
        if TRAFFIC {
            let row = &self.traffic[self.first + place];
            each!(w < W, delays[w] += row[w] * all(mean));
        }
    }
}

/// For uniform times alone. A call to any other sampler in the loop would push all vectors out of their registers.
impl Source for Lanes {
    #[inline(always)]
    fn add_service<const W: usize>(&mut self, _: usize, site: &Site, delays: &mut [f32x4; W]) {
        let draws = self.centred::<W>(site.width);
        each!(w < W, delays[w] += draws[w]);
    }
}

#[derive(Clone, Copy)]
struct LanesInTraffic<'a> {
    lanes: Lanes,
    traffic: &'a Traffic,
}

impl Source for LanesInTraffic<'_> {
    #[inline(always)]
    fn add_service<const W: usize>(&mut self, place: usize, site: &Site, delays: &mut [f32x4; W]) {
        self.lanes.add_service(place, site, delays);
    }

    #[inline(always)]
    fn add_traffic<const W: usize>(&mut self, _: usize, mean: f32, delays: &mut [f32x4; W]) {
        let draws = self.traffic.draw::<W>(self.lanes.one());
        each!(w < W, delays[w] += draws[w] * all(mean));
    }
}

/// The mean costs of `tour` on `scenarios`.
#[inline]
pub(crate) fn simulate(model: &Model, tour: &[u16], scenarios: &Scenarios) -> Point {
    match model.traffic {
        None => mean_costs(model, tour, Stored::<false>::new(model, scenarios), scenarios.count).0,
        Some(_) => mean_costs(model, tour, Stored::<true>::new(model, scenarios), scenarios.count).0,
    }
}

/// The mean costs of `tour` on `count` scenarios that are drawn on the way, and only as far as the last window.
#[inline]
pub(crate) fn sample(model: &Model, tour: &[u16], count: usize, random: &mut Random) -> Point {
    let lanes = random.lanes;
    match &model.traffic {
        _ if !model.all_uniform => sample_in_batches(model, tour, count, random),
        None => {
            let (costs, lanes) = mean_costs(model, tour, lanes, count);
            random.lanes = lanes;
            costs
        }
        Some(traffic) => {
            let (costs, source) = mean_costs(model, tour, LanesInTraffic { lanes, traffic }, count);
            random.lanes = source.lanes;
            costs
        }
    }
}

/// Also gives the source as it is afterwards.
#[inline(always)]
fn mean_costs<S: Source>(model: &Model, tour: &[u16], mut source: S, count: usize) -> (Point, S) {
    if count <= FEW { (few(model, tour, &mut source, count), source) } else { many(model, tour, &source, count) }
}

/// Draws and simulates in turns, a batch that fits the cache at a time.
#[inline(never)]
fn sample_in_batches(model: &Model, tour: &[u16], count: usize, random: &mut Random) -> Point {
    let (mut batch, mut mean) = (Scenarios::default(), [0.0; 2]);
    for start in (0..count).step_by(4 * BLOCK) {
        batch.draw(model, (count - start).min(4 * BLOCK), random);
        let (costs, share) = (simulate(model, tour, &batch), batch.count as f64 / count as f64);
        mean = [mean[0] + share * costs[0], mean[1] + share * costs[1]];
    }
    mean
}

/// All ones in the first `count` lanes.
#[inline(always)]
fn first_lanes(count: f32) -> f32x4 {
    f32x4::new([0.0, 1.0, 2.0, 3.0]).simd_lt(all(count))
}

#[inline(always)]
fn lane_sum(vector: f32x4) -> f64 {
    let [a, b, c, d] = vector.to_array();
    f64::from((a + b) + (c + d))
}

/// Up to four scenarios, whose noise dwarfs any rounding, so the lanes carry the whole clock. Tours seldom repeat
/// here, and treating every stop alike beats guessing which have windows.
#[inline(always)]
fn few(model: &Model, tour: &[u16], source: &mut impl Source, count: usize) -> Point {
    let (mut now, mut effort, mut lateness, mut here) = ([f32x4::ZERO], f32x4::ZERO, f32x4::ZERO, 0);
    for &next in tour {
        let (next, site) = (usize::from(next), &model.sites[usize::from(next)]);
        let [open, close, service] = site.in_lanes;
        let drive = model.short_drive(here, next);
        source.add_traffic(next, drive, &mut now);
        let arrival = now[0] + all(drive);
        let start = arrival.fast_max(open);
        lateness += (arrival - close).fast_max(f32x4::ZERO);
        effort += start - now[0];
        now[0] = start + service;
        here = next;
        source.add_service(next, site, &mut now);
    }
    source.add_traffic(0, model.short_drive(here, 0), &mut now);
    let home = all(model.short_drive(here, 0));
    lateness += (now[0] + home - model.sites[0].in_lanes[1]).fast_max(f32x4::ZERO);
    effort += home;
    if count == 1 {
        return [effort.to_array()[0].into(), lateness.to_array()[0].into()];
    }
    let used = first_lanes(count as f32);
    let share = [1.0, 1.0, 0.5, 1.0 / 3.0, 0.25][count.min(FEW)];
    [lane_sum(effort & used) * share, lane_sum(lateness & used) * share]
}

#[inline(never)]
fn many<S: Source>(model: &Model, tour: &[u16], source: &S, count: usize) -> (Point, S) {
    // A copy of its own can stay in registers.
    let mut source = *source;
    // Nothing random matters after the last window.
    let stops = match model.sites[0].has_window {
        true => tour.len() + 1,
        false => tour.iter().rposition(|&place| model.sites[usize::from(place)].has_window).map_or(0, |last| last + 1),
    };
    let mut totals = [0.0; 2];
    for index in 0..count.div_ceil(BLOCK) {
        source.start_block(index);
        let sums = match count - index * BLOCK {
            BLOCK.. => block::<VECTORS, false>(model, tour, stops, &mut source, BLOCK),
            left @ 0..=16 => block::<4, true>(model, tour, stops, &mut source, left),
            left => block::<VECTORS, true>(model, tour, stops, &mut source, left),
        };
        totals = [totals[0] + lane_sum(sums[0]), totals[1] + lane_sum(sums[1])];
    }
    ([model.driving(tour) + totals[0] / count as f64, totals[1] / count as f64], source)
}

/// Waiting and lateness over the first `stops` stops, the depot being the last. A `PARTIAL` block counts only `used`
/// of its scenarios.
#[inline(always)]
fn block<const W: usize, const PARTIAL: bool>(
    model: &Model,
    tour: &[u16],
    stops: usize,
    source: &mut impl Source,
    used: usize,
) -> [f32x4; 2] {
    let (mut delays, mut waiting, mut lateness) = (const { [f32x4::ZERO; W] }, f32x4::ZERO, f32x4::ZERO);
    let mut masks = const { [f32x4::ZERO; W] };
    each!(w < W, masks[w] = first_lanes(used as f32 - 4.0 * w as f32));
    let (mut here, mut planned) = (0, 0.0);
    for stop in 0..stops {
        let next = tour.get(stop).map_or(0, |&place| usize::from(place));
        let site = &model.sites[next];
        let drive = model.drive(here, next);
        planned += drive;
        source.add_traffic(next, drive as f32, &mut delays);
        if site.has_window {
            let [open, close] = [all((site.open - planned) as f32), all((site.close - planned) as f32)];
            each!(w < W, {
                let start = delays[w].fast_max(open);
                let (wait, late) = (start - delays[w], (delays[w] - close).fast_max(f32x4::ZERO));
                waiting += if PARTIAL { wait & masks[w] } else { wait };
                lateness += if PARTIAL { late & masks[w] } else { late };
                delays[w] = start;
            });
            if stop + 1 == stops {
                break;
            }
        }
        source.add_service(next, site, &mut delays);
        here = next;
        planned += site.service;
    }
    [waiting, lateness]
}
