//! One drawn day of a tour, event by event.

use super::traffic::drive_time;
use crate::Random;
use crate::distribution::sampler::Sampler;
use crate::tsptw::{Instance, Point, Service};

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
    /// From the depot to the end of the day. Both are place 0.
    pub visits: Vec<Visit>,
    pub costs: Point,
}

/// A random time.
struct Duration {
    mean: f64,
    sampler: Sampler,
}

impl Duration {
    fn new(distribution: &Service) -> Self {
        Self { mean: distribution.mean(), sampler: Sampler::new(distribution) }
    }

    /// Its mean, if there is no source of chance.
    fn draw(&self, random: Option<&mut Random>) -> f64 {
        let mut deviation = [wide::f32x4::ZERO];
        if let Some(random) = random {
            self.sampler.fill(&mut random.lanes, &mut deviation);
        }
        (self.mean + f64::from(deviation[0].to_array()[0])).max(0.0)
    }
}

/// The drive to a place, and the visit there.
struct Leg {
    place: usize,
    drive: Duration,
    window: [f64; 2],
    service: Duration,
}

/// Draws days of one tour.
pub(crate) struct Days {
    legs: Vec<Leg>,
    departure: f64,
    has_traffic: bool,
    random: Random,
}

impl Days {
    pub fn new(instance: &Instance, tour: &[u16], seed: u32) -> Self {
        let mut here = 0;
        let leg = |place: usize| {
            let from = std::mem::replace(&mut here, place);
            Leg {
                place,
                drive: Duration::new(&drive_time(instance.drive(from, place), instance.traffic)),
                window: instance.window(place),
                service: Duration::new(&instance.places[place].service),
            }
        };
        let legs = tour.iter().map(|&place| usize::from(place)).chain([0]).map(leg).collect();
        Self { legs, departure: instance.departure(), has_traffic: instance.has_traffic(), random: Random::new(seed) }
    }

    pub fn draw(&mut self) -> Day {
        self.day(true)
    }

    /// The day on which every visit and drive takes its mean time.
    pub fn average(&mut self) -> Day {
        self.day(false)
    }

    fn day(&mut self, is_random: bool) -> Day {
        let (departure, mut now, mut costs) = (self.departure, 0.0, [0.0; 2]);
        let mut visits = vec![Visit { place: 0, arrive: departure, start: departure, leave: departure, lateness: 0.0 }];
        for &Leg { place, ref drive, window: [open, close], ref service } in &self.legs {
            let arrive = now + drive.draw((is_random && self.has_traffic).then_some(&mut self.random));
            let start = arrive.max(open);
            let lateness = (arrive - close).max(0.0);
            costs = [costs[0] + start - now, costs[1] + lateness];
            now = start + service.draw(is_random.then_some(&mut self.random));
            let [arrive, start, leave] = [arrive, start, now].map(|time| departure + time);
            visits.push(Visit { place, arrive, start, leave, lateness });
        }
        Day { visits, costs }
    }
}
