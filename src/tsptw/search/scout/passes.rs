//! The cheap end of the front: follow the shortest tour, pass whoever is not yet open, and go round again for them.

use super::day_facts::DayFacts;
use super::forecast::UncertainTime;
use crate::tsptw::Tour;

/// A customer counts as open if the window opens this many standard deviations before the expected arrival. Less would
/// mean more waiting, and more would leave more customers for another pass.
const CAUTION: f64 = 1.5;

/// The customers of `shortest`, in as many passes as it takes.
pub(super) fn in_passes(facts: &DayFacts, shortest: &[u16]) -> Tour {
    let opening = |customer: u16| facts.model.sites[usize::from(customer)].open;
    let mut tour = Tour::with_capacity(shortest.len());
    let mut unvisited = shortest.to_vec();
    let mut left = UncertainTime::default();
    while !unvisited.is_empty() {
        // Waiting for the next to open is never avoidable, so each pass visits somebody.
        let next_opening = unvisited.iter().map(|&customer| opening(customer)).fold(f64::INFINITY, f64::min);
        let mut passed = Vec::new();
        for customer in unvisited {
            let drive = facts.drive(tour.last().copied().unwrap_or(0), customer);
            let arrival = facts.arrival(left, drive);
            let early_arrival = arrival.mean - CAUTION * arrival.variance.sqrt();
            if opening(customer) <= early_arrival.max(next_opening) {
                left = facts.call(left, drive, customer, 0.0).left;
                tour.push(customer);
            } else {
                passed.push(customer);
            }
        }
        unvisited = passed;
    }
    tour
}
