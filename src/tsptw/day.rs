//! One drawn day of a tour, event by event.

use super::sampler::Sampler;
use super::{Instance, Point};
use crate::Random;

/// When the engineer arrives at a place, starts work and leaves.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Visit {
    pub place: usize,
    pub arrive: f64,
    pub start: f64,
    pub leave: f64,
    pub lateness: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Day {
    /// From the depot to the depot.
    pub visits: Vec<Visit>,
    pub costs: Point,
}

/// Draws days of one tour.
pub(crate) struct Days {
    /// For each stop: the place, the drive to it, its window, and its mean and random service time.
    legs: Vec<(usize, f64, [f64; 2], f64, Sampler)>,
    departure: f64,
    random: Random,
}

impl Days {
    pub fn new(instance: &Instance, tour: &[u16], seed: u32) -> Self {
        let mut here = 0;
        let leg = |place: usize| {
            let (from, service) = (std::mem::replace(&mut here, place), &instance.places[place].service);
            (place, instance.drive(from, place), instance.window(place), service.mean(), Sampler::new(service))
        };
        let legs = tour.iter().map(|&place| usize::from(place)).chain([0]).map(leg).collect();
        Self { legs, departure: instance.departure(), random: Random::new(seed) }
    }

    pub fn draw(&mut self) -> Day {
        self.day(true)
    }

    /// The day on which every visit takes its mean time.
    pub fn average(&mut self) -> Day {
        self.day(false)
    }

    fn day(&mut self, random: bool) -> Day {
        let (departure, mut now, mut costs) = (self.departure, 0.0, [0.0; 2]);
        let mut visits = vec![Visit { place: 0, arrive: departure, start: departure, leave: departure, lateness: 0.0 }];
        for &(place, drive, [open, close], mean, ref sampler) in &self.legs {
            let mut deviation = [wide::f32x4::ZERO];
            if random {
                sampler.fill(&mut self.random.lanes, &mut deviation);
            }
            let (arrive, start) = (now + drive, (now + drive).max(open));
            let lateness = (arrive - close).max(0.0);
            costs = [costs[0] + start - now, costs[1] + lateness];
            now = start + (mean + f64::from(deviation[0].to_array()[0])).max(0.0);
            let [arrive, start, leave] = [arrive, start, now].map(|time| departure + time);
            visits.push(Visit { place, arrive, start, leave, lateness });
        }
        Day { visits, costs }
    }
}
