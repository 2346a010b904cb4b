//! A tour with its forecast at every stop, so that a change is priced by looking only at what it disturbs.
//!
//! A [glance](Schedule::glance) takes a handful of steps however long the tour: it prices a shift in time by the slope
//! at the place where it happens. Costs bend upwards with a shift, so a glance is about the best that a change can turn
//! out, and most changes end there. The rest get a [close look](Schedule::confirm), which follows the shift until it has
//! died away or has cost too much.

use super::change::{Change, Stretch};
use super::day_facts::DayFacts;
use super::forecast::{Slope, UncertainTime};
use crate::tsptw::Tour;

/// A stretch of up to this many stops is always forecast stop by stop. That is slower than a slope, and sees its windows.
const SHORT_STRETCH: usize = 6;
/// A shift of less than this share of the time's standard deviation is priced by its slope. The error is its square.
const SMALL_SHIFT: f64 = 0.03;
/// A long stretch that is turned round may be behind by this many times the day's scale before it is given up. Its late
/// stops come first, so it seldom looks better on the way than it will at the end.
const TURNED_PATIENCE: f64 = 3.0;
/// After a change, times are corrected until they are off by less than this share of the day's scale, and slopes by this.
const NEGLIGIBLE_SHIFT: f64 = 1e-4;
const NEGLIGIBLE_SLOPE: f64 = 1e-3;

#[derive(Clone, Copy, Debug, Default)]
struct ScheduledStop {
    place: u16,
    /// The drive that leads here.
    drive: f64,
    left: UncertainTime,
    cost: f64,
    /// Of all that follows, by `left`.
    slope: Slope,
}

/// Where a look at a change has got to.
#[derive(Clone, Copy)]
struct Probe {
    place: u16,
    left: UncertainTime,
    added_cost: f64,
}

#[derive(Clone)]
pub(super) struct Schedule {
    /// The depot, the customers in order, and the end of the day.
    entries: Vec<ScheduledStop>,
    /// Where each customer stands.
    positions: Vec<u16>,
    price: f64,
    cost: f64,
    /// Stops forecast since this was last taken.
    pub work: usize,
}

impl Schedule {
    pub fn new(facts: &DayFacts, tour: &[u16], price: f64) -> Self {
        let entries = vec![ScheduledStop::default(); tour.len() + 2];
        let mut schedule = Self { entries, positions: vec![0; tour.len() + 1], price, cost: 0.0, work: 0 };
        schedule.replace(facts, 1, tour);
        schedule
    }

    /// Driving + waiting + price × lateness.
    pub fn cost(&self) -> f64 {
        self.cost
    }

    pub fn tour(&self) -> Tour {
        self.entries[1..self.entries.len() - 1].iter().map(|entry| entry.place).collect()
    }

    #[inline(always)]
    pub fn customer_at(&self, position: usize) -> u16 {
        self.entries[position].place
    }

    #[inline(always)]
    pub fn position_of(&self, customer: u16) -> usize {
        self.positions[usize::from(customer)].into()
    }

    /// About the least that `change` can add to the cost.
    #[inline(always)]
    pub fn glance(&mut self, facts: &DayFacts, change: &Change) -> f64 {
        let mut probe = self.probe_before(change);
        for stretch in self.stretches(change) {
            if stretch.len() <= SHORT_STRETCH {
                self.call_on_all(facts, &mut probe, stretch);
            } else {
                probe.added_cost += self.cost_by_slope(facts, &probe, stretch);
                self.skip(&mut probe, stretch);
            }
        }
        probe.added_cost
    }

    /// Whether `change` adds less than `limit` to the cost, given what a `glance` said.
    pub fn confirm(&mut self, facts: &DayFacts, change: &Change, glance: f64, limit: f64) -> bool {
        let mut probe = self.probe_before(change);
        // How much worse than the glance things may still turn out.
        let mut slack = limit - glance;
        for stretch in self.stretches(change) {
            if stretch.len() <= SHORT_STRETCH {
                self.call_on_all(facts, &mut probe, stretch);
            } else if stretch.turned {
                slack -= self.follow_turned(facts, &mut probe, stretch, slack);
            } else {
                slack -= self.follow_shift(facts, &mut probe, stretch, slack);
            }
            if slack < 0.0 {
                return false;
            }
        }
        probe.added_cost < limit
    }

    pub fn apply(&mut self, facts: &DayFacts, change: &Change) {
        let mut customers = Vec::with_capacity(change.end() - change.start());
        for stretch in change.new_order {
            for count in 0..stretch.len() {
                customers.push(self.customer_at(stretch.position(count)));
            }
        }
        self.replace(facts, change.start(), &customers);
    }

    /// The change's own stretches, and then the rest of the day.
    #[inline(always)]
    fn stretches(&self, change: &Change) -> [Stretch; 4] {
        let [first, second, third] = change.new_order;
        [first, second, third, Stretch::forward(change.end(), self.entries.len())]
    }

    #[inline(always)]
    fn probe_before(&self, change: &Change) -> Probe {
        let entry = &self.entries[change.start() - 1];
        Probe { place: entry.place, left: entry.left, added_cost: 0.0 }
    }

    #[inline(always)]
    fn call_on(&mut self, facts: &DayFacts, probe: &mut Probe, position: usize, drive: f64) {
        let entry = &self.entries[position];
        let call = facts.call(probe.left, drive, entry.place, self.price);
        *probe = Probe { place: entry.place, left: call.left, added_cost: probe.added_cost + call.cost - entry.cost };
        self.work += 1;
    }

    #[inline(always)]
    fn call_on_all(&mut self, facts: &DayFacts, probe: &mut Probe, stretch: Stretch) {
        for count in 0..stretch.len() {
            let position = stretch.position(count);
            self.call_on(facts, probe, position, facts.drive(probe.place, self.customer_at(position)));
        }
    }

    /// What it adds, to first order, that `stretch` is reached from the probe and not as before.
    #[inline(always)]
    fn cost_by_slope(&self, facts: &DayFacts, probe: &Probe, stretch: Stretch) -> f64 {
        let before = &self.entries[stretch.start - 1];
        let old_drive = self.entries[stretch.start].drive;
        let new_drive = facts.drive(probe.place, self.customer_at(stretch.position(0)));
        let old_arrival = facts.arrival(before.left, old_drive);
        new_drive - old_drive + before.slope.cost_of_shift(old_arrival, facts.arrival(probe.left, new_drive))
    }

    /// Puts the probe at the end of `stretch`, at the old time. Any shift has been paid for by its slope.
    #[inline(always)]
    fn skip(&self, probe: &mut Probe, stretch: Stretch) {
        probe.place = self.customer_at(stretch.position(stretch.len() - 1));
        probe.left = self.entries[stretch.end - 1].left;
    }

    /// Takes the probe through an unturned `stretch`. Returns how much more that costs than its slope said, and gives up
    /// once that is above the `slack`.
    fn follow_shift(&mut self, facts: &DayFacts, probe: &mut Probe, stretch: Stretch, slack: f64) -> f64 {
        let expected = probe.added_cost + self.cost_by_slope(facts, probe, stretch);
        let first_drive = facts.drive(probe.place, self.customer_at(stretch.start));
        let mut outlook = expected;
        for position in stretch.start..stretch.end {
            let old = self.entries[position];
            self.call_on(facts, probe, position, if position == stretch.start { first_drive } else { old.drive });
            outlook = probe.added_cost + old.slope.cost_of_shift(old.left, probe.left);
            if outlook - expected > slack {
                break;
            }
            if is_small_shift(old.left, probe.left) {
                probe.added_cost = outlook;
                self.skip(probe, stretch);
                break;
            }
        }
        outlook - expected
    }

    /// Takes the probe backwards through `stretch`. Returns infinity if it gave up, and otherwise zero.
    fn follow_turned(&mut self, facts: &DayFacts, probe: &mut Probe, stretch: Stretch, slack: f64) -> f64 {
        let hopeless = probe.added_cost + slack + TURNED_PATIENCE * facts.model.scale;
        for position in (stretch.start..stretch.end).rev() {
            self.call_on(facts, probe, position, facts.drive(probe.place, self.customer_at(position)));
            if probe.added_cost > hopeless {
                return f64::INFINITY;
            }
        }
        0.0
    }

    /// Puts `customers` at the positions from `start` on, and brings the forecast up to date.
    fn replace(&mut self, facts: &DayFacts, start: usize, customers: &[u16]) {
        let end = start + customers.len();
        for (position, &customer) in (start..).zip(customers) {
            self.entries[position].place = customer;
            self.positions[usize::from(customer)] = position as u16;
        }
        for position in start..=end {
            self.entries[position].drive = facts.drive(self.customer_at(position - 1), self.customer_at(position));
        }
        let last = self.correct_times(facts, start, end);
        self.correct_slopes(facts, start, last);
    }

    /// Forecasts from `start` to `end`, and on until nothing shifts. Returns the last position that it corrected.
    fn correct_times(&mut self, facts: &DayFacts, start: usize, end: usize) -> usize {
        let negligible = NEGLIGIBLE_SHIFT * facts.model.scale;
        let mut left = self.entries[start - 1].left;
        let mut last = start;
        for (position, entry) in self.entries.iter_mut().enumerate().skip(start) {
            let call = facts.call(left, entry.drive, entry.place, self.price);
            let settled = (call.left.mean - entry.left.mean).abs() < negligible
                && (call.left.variance - entry.left.variance).abs() < negligible * facts.model.scale;
            self.cost += call.cost - entry.cost;
            entry.cost = call.cost;
            entry.left = call.left;
            left = call.left;
            last = position;
            if settled && position >= end {
                break;
            }
        }
        self.work += last + 1 - start;
        last
    }

    /// Works back from `last` to `start`, and on until no slope changes.
    fn correct_slopes(&mut self, facts: &DayFacts, start: usize, last: usize) {
        let mut slope = self.entries[last].slope;
        for position in (1..=last).rev() {
            let ScheduledStop { place, drive, .. } = self.entries[position];
            let before = &mut self.entries[position - 1];
            slope = facts.slope_before(before.left, drive, place, self.price, slope);
            let change = (slope.per_mean - before.slope.per_mean).abs()
                + (slope.per_variance - before.slope.per_variance).abs() * facts.model.scale;
            before.slope = slope;
            self.work += 1;
            if position <= start && change < NEGLIGIBLE_SLOPE {
                break;
            }
        }
    }
}

#[inline(always)]
fn is_small_shift(old: UncertainTime, new: UncertainTime) -> bool {
    let shift = new.mean - old.mean;
    // A deviation changes by half the share that its variance does.
    shift * shift <= SMALL_SHIFT * SMALL_SHIFT * old.variance
        && (new.variance - old.variance).abs() <= 2.0 * SMALL_SHIFT * old.variance
}
