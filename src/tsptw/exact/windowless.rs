//! Which orders of a run of customers without windows are worth trying. Sets of customers are bit masks.
//!
//! Between two windows the order of the visits matters to the time of day only through the drives, and both objectives are
//! increasing and convex in the time of arrival. So without traffic, only the order that drives least is worth trying.
//!
//! With traffic, a longer order may vary less. But it cannot be better if, for every k, its k longest legs together take
//! at least as long as those of the shortest order: its total is then larger in the increasing convex order. That holds for
//! any independent factors with one distribution (Marshall and Proschan, 1965).

use super::bounds::{MOST_CUSTOMERS, bit, members};
use crate::tsptw::simulation::model::Model;

/// The times of a run's legs, the longest first.
#[derive(Clone, Copy, Default)]
struct Legs {
    times: [f64; MOST_CUSTOMERS + 1],
    count: usize,
}

impl Legs {
    fn add(&mut self, time: f64) {
        let mut slot = self.count;
        while slot > 0 && self.times[slot - 1] < time {
            self.times[slot] = self.times[slot - 1];
            slot -= 1;
        }
        self.times[slot] = time;
        self.count += 1;
    }

    /// Whether for every k its k longest are together no longer than those of `other`, which has as many.
    fn is_no_worse_than(&self, other: &Self) -> bool {
        let mut lead = 0.0;
        (0..self.count).all(|leg| {
            lead += other.times[leg] - self.times[leg];
            lead >= 0.0
        })
    }
}

/// The shortest order of every run.
pub(super) struct ShortestRuns {
    places: usize,
    /// By start, set of windowless customers and end: the last customer on the shortest path through the set.
    last: Vec<u8>,
}

impl ShortestRuns {
    pub fn new(model: &Model, windowed: usize) -> Self {
        let places = model.sites.len();
        let sets = 1 << (places - 1);
        let mut last = vec![0; places * sets * places];
        let mut length = vec![0.0; sets * places];
        for start in members(windowed).chain([0]) {
            (0..places).for_each(|end| length[end] = model.drive(start, end));
            for set in (1..sets).filter(|set| set & windowed == 0) {
                for end in 1..places {
                    let through = |before: usize| {
                        (length[(set ^ bit(before)) * places + before] + model.drive(before, end), before)
                    };
                    let (shortest, before) =
                        members(set).map(through).fold((f64::INFINITY, 0), |a, b| if b.0 < a.0 { b } else { a });
                    length[set * places + end] = shortest;
                    last[(start * sets + set) * places + end] = before as u8;
                }
            }
        }
        Self { places, last }
    }

    /// The last customer on the shortest way from `start` through `run`, which is not empty, to `end`.
    #[inline]
    pub fn last_before(&self, start: usize, run: usize, end: usize) -> usize {
        self.last[((start << (self.places - 1)) + run) * self.places + end].into()
    }

    /// Whether the shortest way from `start` through `run` to `end` is another than `order`, and no worse in traffic.
    /// `order` lists the run from its last customer back.
    pub fn beats_in_traffic(
        &self,
        model: &Model,
        start: usize,
        run: usize,
        end: usize,
        order: impl Iterator<Item = usize>,
    ) -> bool {
        let (mut shortest, mut given) = (Legs::default(), Legs::default());
        let (mut on_shortest, mut on_given, mut left) = (end, end, run);
        let mut differs = false;
        for customer in order {
            let before = self.last_before(start, left, on_shortest);
            shortest.add(model.drive(before, on_shortest));
            given.add(model.drive(customer, on_given));
            differs |= before != customer;
            left ^= bit(before);
            on_shortest = before;
            on_given = customer;
        }
        shortest.add(model.drive(start, on_shortest));
        given.add(model.drive(start, on_given));
        differs && shortest.is_no_worse_than(&given)
    }
}
