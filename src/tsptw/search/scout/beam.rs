//! The earliest finish with nobody late, on a day without randomness: a beam search backwards from a deadline.
//!
//! Local search can be left a minute short for ever, because most changes make no difference to the finish. Working
//! backwards from "a little sooner than the best so far" turns that into a question with an answer. A *tail* is the end
//! of a tour, with the latest time at which it can begin. Each layer puts one more customer in front, and keeps only
//! the tails with the most time to spare.
//!
//! To drop hopeless tails early, it assumes that no detour by another customer is quicker than the direct drive. In a
//! matrix where one is, the beam may miss a tour, and leaves that to the other searches.

use super::day_facts::DayFacts;
use crate::Random;
use crate::pareto::order_by;
use crate::tsptw::{Model, Tour};

/// The beam starts this narrow, and doubles whenever it finds nothing.
const FIRST_WIDTH: usize = 8;
/// It gives up when its width times the customers would pass this, which bounds the time of a step.
const MOST_PER_LAYER: usize = 1 << 18;
/// A tail is dropped if this many customers, those who open latest, could not come before it. Sixteen did no better.
const LATEST_CHECKED: usize = 4;
/// The least improvement that is asked for, and the lateness that counts as rounding, as shares of the day's scale.
const LEAST_ADVANCE: f64 = 1e-5;
const ROUNDING: f64 = 1e-12;
/// Slots in the table that recognises equal tails, for each tail that is kept. If two share a slot, a copy may get through.
const SLOTS_PER_TAIL: usize = 8;

/// What is worked out once for each place.
#[derive(Clone, Copy)]
struct Limits {
    /// The earliest start of its visit.
    earliest: f64,
    /// The least time from that start to arriving anywhere else.
    least_time: f64,
    /// A random number. The exclusive or of these stands for a set of customers.
    key: u64,
}

#[derive(Clone)]
struct Tail {
    /// The customers who must come before it, the latest to open first; and then the tail itself.
    order: Tour,
    state: State,
}

#[derive(Clone, Copy)]
struct State {
    /// The place that the tail begins with, and the latest start there.
    first: u16,
    latest: f64,
    /// The least time that the depot and the customers before it need.
    needed: f64,
    /// Stands for its set of customers.
    key: u64,
}

/// A tail with one more customer in front.
struct Extension {
    tail: usize,
    /// The customer's index in the tail's order.
    index: usize,
    state: State,
}

#[derive(Clone)]
pub(super) struct Beam {
    limits: Vec<Limits>,
    tails: Vec<Tail>,
    /// How many customers each tail lacks.
    missing: usize,
    width: usize,
    /// How much sooner than the best finish the deadline is. It grows with success, to make headway early on.
    advance: f64,
    /// The best finish when this search set out.
    to_beat: f64,
    /// Whether this search has dropped a tail for lack of room.
    crowded: bool,
    retired: bool,
}

impl Beam {
    pub fn new(facts: &DayFacts, random: &mut Random) -> Self {
        let model = &facts.model;
        let earliest = earliest_starts(&facts.model);
        let limits = |place: usize| {
            let service = service_at(model, place);
            let mut least_time = f64::INFINITY;
            for next in (0..model.sites.len()).filter(|&next| next != place) {
                let time = service + model.drive(place, next);
                if earliest[place] + time <= model.sites[next].close + ROUNDING * model.scale {
                    least_time = least_time.min(time);
                }
            }
            Limits { earliest: earliest[place], least_time, key: random.bits() }
        };
        Self {
            limits: (0..model.sites.len()).map(limits).collect(),
            tails: Vec::new(),
            missing: 0,
            width: FIRST_WIDTH,
            advance: 0.0,
            to_beat: f64::INFINITY,
            crowded: false,
            retired: false,
        }
    }

    /// Whether it has found nothing better although it had room, or has grown too wide.
    pub fn is_retired(&self) -> bool {
        self.retired
    }

    /// Adds one layer. `best_finish` is that of the best punctual tour, or infinite. Returns the work, and any tour.
    pub fn step(&mut self, facts: &DayFacts, best_finish: f64) -> (usize, Option<Tour>) {
        if self.tails.is_empty() {
            self.start_search(facts, best_finish);
        }
        let work = self.tails.len() * self.missing;
        let extensions = self.extensions(facts);
        self.keep_best(&extensions);
        self.missing -= 1;
        if self.tails.is_empty() {
            self.fail(facts);
        }
        if self.missing > 0 || self.tails.is_empty() {
            return (work, None);
        }
        let tour = self.tails.swap_remove(0).order;
        self.tails.clear();
        let gain = self.to_beat - finish_of(facts, &tour);
        self.advance = if gain.is_finite() { 2.0 * gain } else { 0.0 };
        (work, Some(tour))
    }

    fn start_search(&mut self, facts: &DayFacts, best_finish: f64) {
        let model = &facts.model;
        let deadline = best_finish - self.advance.max(LEAST_ADVANCE * model.scale);
        let needed = self.limits.iter().map(|limits| limits.least_time).sum();
        let latest_first = order_by(facts.customers(), |index| -self.limits[index + 1].earliest);
        let order = latest_first.into_iter().map(|index| index as u16 + 1).collect();
        let state = State { first: 0, latest: deadline.min(model.sites[0].close), needed, key: 0 };
        self.tails = vec![Tail { order, state }];
        self.missing = facts.customers();
        self.to_beat = best_finish;
        self.crowded = false;
    }

    /// Asks for less next time, or else looks harder.
    fn fail(&mut self, facts: &DayFacts) {
        if self.advance > 0.0 {
            self.advance = 0.0;
            return;
        }
        self.width *= 2;
        self.retired = !self.crowded || self.width * facts.customers() > MOST_PER_LAYER;
    }

    fn extensions(&self, facts: &DayFacts) -> Vec<Extension> {
        let mut extensions = Vec::new();
        for (tail, Tail { order, state }) in self.tails.iter().enumerate() {
            let before = &order[..self.missing];
            for (index, &customer) in before.iter().enumerate() {
                if let Some(state) = self.extend(facts, state, customer, before) {
                    extensions.push(Extension { tail, index, state });
                }
            }
        }
        extensions
    }

    /// The tail with `customer` in front, unless that leaves no time for the others who come `before`.
    #[inline(always)]
    fn extend(&self, facts: &DayFacts, tail: &State, customer: u16, before: &[u16]) -> Option<State> {
        let site = |place: u16| &facts.model.sites[usize::from(place)];
        let limits = |place: u16| &self.limits[usize::from(place)];
        let time = |from: u16, to: u16| site(from).service + facts.drive(from, to);

        let latest = site(customer).close.min(tail.latest - time(customer, tail.first));
        let in_time = |time: f64| time <= latest + ROUNDING * facts.model.scale;
        let needed = tail.needed - limits(customer).least_time;
        if !in_time(limits(customer).earliest) || !in_time(needed) {
            return None;
        }
        if before.len() == 1 && !in_time(facts.drive(0, customer)) {
            return None;
        }
        // Each of the others must fit in before it, and so must all who open later still.
        let mut their_time = 0.0;
        for &other in before.iter().filter(|&&other| other != customer).take(LATEST_CHECKED) {
            their_time += limits(other).least_time;
            if !in_time(limits(other).earliest + their_time.max(time(other, customer))) {
                return None;
            }
        }
        Some(State { first: customer, latest, needed, key: tail.key ^ limits(customer).key })
    }

    /// Of extensions with the same customers and the same first one, only the one that can begin latest matters.
    fn keep_best(&mut self, extensions: &[Extension]) {
        let spare_time = |index: usize| extensions[index].state.latest - extensions[index].state.needed;
        let mut seen = vec![0; SLOTS_PER_TAIL * self.width];
        let mut tails = Vec::new();
        for best in order_by(extensions.len(), |index| -spare_time(index)) {
            let Extension { tail, index, state } = extensions[best];
            let key = state.key.wrapping_add(self.limits[usize::from(state.first)].key.swap_bytes());
            let slot = (key % seen.len() as u64) as usize;
            if seen[slot] == key {
                continue;
            }
            seen[slot] = key;
            if tails.len() == self.width {
                self.crowded = true;
                break;
            }
            let mut order = self.tails[tail].order.clone();
            order.copy_within(index + 1..self.missing, index);
            order[self.missing - 1] = state.first;
            tails.push(Tail { order, state });
        }
        self.tails = tails;
    }
}

/// The day starts as the engineer leaves the depot.
fn service_at(model: &Model, place: usize) -> f64 {
    if place == 0 { 0.0 } else { model.sites[place].service }
}

/// When each visit can start at the earliest, by Dijkstra's method: in a matrix a detour may be quicker than a leg.
fn earliest_starts(model: &Model) -> Vec<f64> {
    let mut earliest = vec![f64::INFINITY; model.sites.len()];
    earliest[0] = 0.0;
    let mut unsettled: Vec<usize> = (0..model.sites.len()).collect();
    while let Some(next) =
        (0..unsettled.len()).min_by(|&a, &b| earliest[unsettled[a]].total_cmp(&earliest[unsettled[b]]))
    {
        let from = unsettled.swap_remove(next);
        let leaving = earliest[from] + service_at(model, from);
        for &to in &unsettled {
            let start = (leaving + model.drive(from, to)).max(model.sites[to].open);
            earliest[to] = earliest[to].min(start);
        }
    }
    earliest
}

/// When the day ends, given its driving and waiting.
pub(super) fn finish_after(facts: &DayFacts, effort: f64) -> f64 {
    effort + facts.model.sites[1..].iter().map(|site| site.service).sum::<f64>()
}

fn finish_of(facts: &DayFacts, tour: &[u16]) -> f64 {
    finish_after(facts, facts.model.mean_value_pass(tour)[0])
}
