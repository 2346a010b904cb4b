//! The shortest tour, windows aside, by iterated 3-opt (Lin, 1965; Martin, Otto and Felten, 1991).
//!
//! A descent replaces three legs at a time until no customer's surroundings can be improved. Then a *kick* disturbs a
//! short stretch, the descent repairs it, and the result stays unless it is longer. Leg `k` leads from position `k` to
//! the next; the depot stands at both ends.

use super::day_facts::DayFacts;
use crate::Random;
use crate::tsptw::Tour;

/// The three stretches of a kick are each at most this long. Longer ones take longer to repair and seldom pay.
const LONGEST_KICKED: usize = 30;
/// A gain must exceed this share of the legs that it removes, so that rounding cannot send the descent in circles.
const LEAST_GAIN: f64 = 1e-10;

/// Which of a stop's two legs is meant.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Arriving,
    Leaving,
}

/// A leg that is to be removed, and the place at the end that this leaves loose.
#[derive(Clone, Copy)]
struct Cut {
    leg: usize,
    loose: u16,
    length: f64,
}

/// Three cuts leave two stretches. Turning each, and then both together, gives every way to join them again.
#[derive(Clone, Copy)]
struct Turns {
    first: bool,
    second: bool,
    both: bool,
}

const ALL_TURNS: [Turns; 7] = [
    // Only this one drives nothing backwards: the two stretches change places.
    Turns { first: true, second: true, both: true },
    Turns { first: true, second: false, both: true },
    Turns { first: false, second: true, both: true },
    Turns { first: false, second: false, both: true },
    Turns { first: true, second: true, both: false },
    Turns { first: true, second: false, both: false },
    Turns { first: false, second: true, both: false },
];

#[derive(Clone)]
pub(super) struct ShortestTour {
    order: Vec<u16>,
    /// Where each customer stands.
    positions: Vec<u16>,
    /// The customers whose surroundings have changed since they were last looked at, as a list and as flags.
    restless: Vec<u16>,
    is_restless: Vec<bool>,
    /// The order before the last kick. It differs from `order` only from the first to the last `changed` position.
    best: Vec<u16>,
    changed: Option<[usize; 2]>,
    /// How much longer `order` is than `best`.
    added: f64,
    improved: bool,
    work: usize,
}

impl ShortestTour {
    pub fn new(start: &[u16]) -> Self {
        let order = [&[0], start, &[0]].concat();
        let mut shortest = Self {
            best: order.clone(),
            order,
            positions: vec![0; start.len() + 1],
            restless: start.to_vec(),
            is_restless: vec![true; start.len() + 1],
            changed: None,
            added: 0.0,
            improved: false,
            work: 0,
        };
        shortest.note_positions(1, start.len());
        shortest
    }

    /// The shortest tour so far.
    pub fn best(&self) -> Tour {
        let order = if self.added < 0.0 { &self.order } else { &self.best };
        order[1..order.len() - 1].to_vec()
    }

    /// Whether a descent has ended on a shorter tour since this was last asked.
    pub fn take_improvement(&mut self) -> bool {
        std::mem::take(&mut self.improved)
    }

    /// Descends and kicks for at least so much `work`. Returns the work done, in legs looked at.
    pub fn step(&mut self, facts: &DayFacts, work: usize, random: &mut Random) -> usize {
        while self.work < work {
            self.work += 1;
            if let Some(customer) = self.restless.pop() {
                self.is_restless[usize::from(customer)] = false;
                self.improve_at(facts, customer);
            } else {
                self.keep_or_undo(facts);
                self.kick(facts, random);
            }
        }
        std::mem::take(&mut self.work)
    }

    fn keep_or_undo(&mut self, facts: &DayFacts) {
        let Some([first, last]) = self.changed.take() else { return };
        if self.added <= 0.0 {
            self.best[first..=last].copy_from_slice(&self.order[first..=last]);
        } else {
            self.order[first..=last].copy_from_slice(&self.best[first..=last]);
            self.note_positions(first, last);
        }
        self.improved |= self.added < -LEAST_GAIN * facts.model.scale;
        self.added = 0.0;
    }

    /// The double bridge: three neighbouring stretches A B C become C B A, which no one 3-opt move can undo.
    fn kick(&mut self, facts: &DayFacts, random: &mut Random) {
        let longest = LONGEST_KICKED.min(facts.customers() / 3);
        let [a, b, c] = [(); 3].map(|()| 1 + random.below(longest));
        let first = random.below(facts.customers() - (a + b + c) + 1);
        let legs = [first, first + a, first + a + b, first + a + b + c];
        let removed = self.length_of(facts, &legs);
        self.wake(&legs);
        for ends in legs.windows(2) {
            self.turn(ends[0], ends[1]);
        }
        self.turn(legs[0], legs[3]);
        self.added += self.length_of(facts, &[legs[0], first + c, first + c + b, legs[3]]) - removed;
    }

    /// Cuts a leg at `customer` and joins the loose end to a nearer one, and so on, as long as that gains in all. Where a
    /// chain of two or three cuts would close with a gain, the best way to join them is taken.
    fn improve_at(&mut self, facts: &DayFacts, customer: u16) {
        use Side::{Arriving, Leaving};
        // Where roads differ by direction, a chain must follow the direction of travel.
        let (first_sides, later_sides): (&[Side], &[Side]) =
            if facts.symmetric { (&[Leaving, Arriving], &[Leaving, Arriving]) } else { (&[Leaving], &[Arriving]) };
        for &side in first_sides {
            let first = self.cut(facts, customer, side);
            let closes = |gain: f64, last: Cut| gain > facts.drive(last.loose, first.loose);
            for &partner in &facts.nearest[usize::from(customer)] {
                let gain = first.length - facts.drive(customer, partner);
                if gain <= 0.0 {
                    break;
                }
                for &side in later_sides {
                    let second = self.cut(facts, partner, side);
                    let gain = gain + second.length;
                    let between = first.leg.min(second.leg) + 1;
                    if closes(gain, second) && self.rejoin(facts, [first.leg, between, second.leg]) {
                        return;
                    }
                    for &partner in &facts.nearest[usize::from(second.loose)] {
                        let gain = gain - facts.drive(second.loose, partner);
                        if gain <= 0.0 {
                            break;
                        }
                        for &side in later_sides {
                            let third = self.cut(facts, partner, side);
                            if closes(gain + third.length, third)
                                && self.rejoin(facts, [first.leg, second.leg, third.leg])
                            {
                                return;
                            }
                        }
                    }
                }
            }
        }
    }

    #[inline(always)]
    fn cut(&mut self, facts: &DayFacts, customer: u16, side: Side) -> Cut {
        self.work += 1;
        let position = usize::from(self.positions[usize::from(customer)]);
        let (leg, loose) = match side {
            Side::Arriving => (position - 1, self.order[position - 1]),
            Side::Leaving => (position, self.order[position + 1]),
        };
        Cut { leg, loose, length: facts.drive(self.order[leg], self.order[leg + 1]) }
    }

    /// Replaces three `legs` in the best way, and says whether there was a better one.
    fn rejoin(&mut self, facts: &DayFacts, legs: [usize; 3]) -> bool {
        let low = legs[0].min(legs[1]).min(legs[2]);
        let high = legs[0].max(legs[1]).max(legs[2]);
        let middle = legs[0] + legs[1] + legs[2] - low - high;
        if low == middle || middle == high {
            return false;
        }
        let legs = [low, middle, high];
        let removed = self.length_of(facts, &legs);
        let mut least = removed * (1.0 - LEAST_GAIN);
        let mut best = None;
        for &turns in if facts.symmetric { &ALL_TURNS[..] } else { &ALL_TURNS[..1] } {
            let length = self.length_after(facts, legs, turns);
            if length < least {
                least = length;
                best = Some(turns);
            }
        }
        let Some(turns) = best else { return false };
        self.wake(&legs);
        for (wanted, from, to) in [(turns.first, low, middle), (turns.second, middle, high), (turns.both, low, high)] {
            if wanted {
                self.turn(from, to);
            }
        }
        self.added += least - removed;
        true
    }

    /// The length of the three legs that would replace `legs`.
    #[inline(always)]
    fn length_after(&mut self, facts: &DayFacts, [low, middle, high]: [usize; 3], turns: Turns) -> f64 {
        self.work += 1;
        let mut ends = [self.order[low + 1], self.order[middle], self.order[middle + 1], self.order[high]];
        if turns.first {
            ends.swap(0, 1);
        }
        if turns.second {
            ends.swap(2, 3);
        }
        if turns.both {
            ends = [ends[3], ends[2], ends[1], ends[0]];
        }
        facts.drive(self.order[low], ends[0])
            + facts.drive(ends[1], ends[2])
            + facts.drive(ends[3], self.order[high + 1])
    }

    fn length_of(&self, facts: &DayFacts, legs: &[usize]) -> f64 {
        legs.iter().map(|&leg| facts.drive(self.order[leg], self.order[leg + 1])).sum()
    }

    /// Has the customers at both ends of `legs` looked at again.
    fn wake(&mut self, legs: &[usize]) {
        for &leg in legs {
            for customer in [self.order[leg], self.order[leg + 1]] {
                if customer != 0 && !self.is_restless[usize::from(customer)] {
                    self.is_restless[usize::from(customer)] = true;
                    self.restless.push(customer);
                }
            }
        }
    }

    /// Reverses the stretch between two legs.
    fn turn(&mut self, from: usize, to: usize) {
        self.order[from + 1..=to].reverse();
        self.note_positions(from + 1, to);
        let [first, last] = self.changed.unwrap_or([to, to]);
        self.changed = Some([first.min(from + 1), last.max(to)]);
    }

    fn note_positions(&mut self, first: usize, last: usize) {
        for (position, &customer) in (first as u16..).zip(&self.order[first..=last]) {
            self.positions[usize::from(customer)] = position;
        }
    }
}
