//! Ways to change and to build tours.

use crate::Random;
use crate::pareto::order_by;
use crate::tsptw::Tour;
use crate::tsptw::simulation::model::Model;
use std::hint::select_unpredictable;

/// The chance that a guided move is the best of several by added driving. The rest are blind, since a longer drive may be
/// the price of being on time. Like the odds below, it was chosen by trial on generated days.
const CHOOSY_CHANCE: f64 = 0.85;
/// A choosy move has up to one more proposal for this many customers, and never more than [`MOST_RIVAL_PROPOSALS`].
/// With more, the same few moves would win every time.
const CUSTOMERS_PER_PROPOSAL: usize = 3;
const MOST_RIVAL_PROPOSALS: usize = 12;
/// A move that stays close in the tour ends at most this many stops away.
const CLOSE_STOPS: usize = 6;
/// A shifted stretch has two customers, or up to this many.
const LONGEST_STRETCH: usize = 4;
/// A greedy tour heads for a window up to this many typical moves before it has to.
const MOST_CAUTION: f64 = 3.0;
/// Up to this many customers, a stretch is reversed without a branch.
const LONGEST_SHORT_TOUR: usize = 16;

/// Where a move's far end is.
#[derive(Clone, Copy)]
enum Reach {
    /// Beside a near neighbour, which adds little driving.
    CloseOnMap,
    /// A few stops away, which disturbs few windows.
    CloseInTour,
    Anywhere,
}

/// Each entry is as likely as any other.
const REACHES: [Reach; 8] = {
    use Reach::*;
    [CloseOnMap, CloseOnMap, CloseOnMap, CloseInTour, CloseInTour, CloseInTour, Anywhere, Anywhere]
};

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Reversal,
    Swap,
    Insertion,
    Shift,
    TurnedShift,
}

/// Each entry is as likely as any other. An insertion keeps the most of a tour's order, and so of its punctuality.
const SHAPES: [Shape; 10] = {
    use Shape::*;
    [Reversal, Reversal, Swap, Swap, Insertion, Insertion, Insertion, Insertion, Shift, TurnedShift]
};

/// Two different positions below `count`, the lower first.
#[inline(always)]
fn two_positions(count: usize, random: &mut Random) -> (usize, usize) {
    let (first, second) = (random.below(count), random.below(count - 1));
    let second = second + usize::from(second >= first);
    (first.min(second), first.max(second))
}

/// The paper's move: reverses a random stretch of the tour.
#[inline(always)]
pub(super) fn two_opt(tour: &mut [u16], random: &mut Random) {
    if tour.len() > 1 {
        let (start, end) = two_positions(tour.len(), random);
        reverse(tour, start, end);
    }
}

/// In a short tour, a fixed number of swaps is quicker than a loop whose end cannot be predicted. Those that are not
/// needed swap the middle with itself.
#[inline(always)]
fn reverse(tour: &mut [u16], start: usize, end: usize) {
    if tour.len() > LONGEST_SHORT_TOUR {
        return tour[start..=end].reverse();
    }
    let middle = start.midpoint(end);
    for inwards in 0..tour.len() / 2 {
        let is_needed = start + 2 * inwards < end;
        tour.swap(
            select_unpredictable(is_needed, start + inwards, middle),
            select_unpredictable(is_needed, end.wrapping_sub(inwards), middle),
        );
    }
}

/// A change to the stretch of a tour from position `start` to `end`.
#[derive(Clone, Copy)]
struct Move {
    start: usize,
    end: usize,
    kind: Kind,
}

#[derive(Clone, Copy)]
enum Kind {
    Reverse,
    SwapEnds,
    /// The part before `split` and the rest change places. Each may also be turned round.
    Exchange {
        split: usize,
        turned: [bool; 2],
    },
}

/// An insertion, a shift of a short stretch, a swap or a reversal. Most of them add far too much driving, which takes
/// only a few look-ups to see, so a move is often the best in that respect of several.
#[inline]
pub(super) fn guided(model: &Model, tour: &mut [u16], random: &mut Random) {
    if tour.len() < 2 {
        return;
    }
    let mut best = Move::propose(model, tour, random);
    if random.unit() < CHOOSY_CHANCE {
        let mut least = best.added_driving(model, tour);
        let most_rivals = (tour.len() / CUSTOMERS_PER_PROPOSAL).min(MOST_RIVAL_PROPOSALS);
        for _ in 0..random.below(most_rivals + 1) {
            let other = Move::propose(model, tour, random);
            let added = other.added_driving(model, tour);
            if added < least {
                best = other;
                least = added;
            }
        }
    }
    best.apply(tour);
}

impl Move {
    #[inline(always)]
    fn propose(model: &Model, tour: &[u16], random: &mut Random) -> Self {
        let from = random.below(tour.len());
        let to = far_end(model, tour, from, random);
        let (start, end) = (from.min(to), from.max(to));
        let kind = match SHAPES[random.below(SHAPES.len())] {
            Shape::Reversal => Kind::Reverse,
            Shape::Swap if end > start + 1 => Kind::SwapEnds,
            shape => {
                let carried = match shape {
                    Shape::Shift | Shape::TurnedShift => (2 + random.below(LONGEST_STRETCH - 1)).min(end - start),
                    _ => 1,
                };
                let split = if from < to { start + carried } else { end + 1 - carried };
                let turned = shape == Shape::TurnedShift;
                Kind::Exchange { split, turned: [turned && from < to, turned && from > to] }
            }
        };
        Self { start, end, kind }
    }

    /// The change in driving at the joins. It leaves out what a stretch may cost more when driven backwards.
    #[inline(always)]
    fn added_driving(self, model: &Model, tour: &[u16]) -> f64 {
        let at = |position: usize| tour.get(position).map_or(0, |&customer| usize::from(customer));
        let (before, first, last, after) =
            (at(self.start.wrapping_sub(1)), at(self.start), at(self.end), at(self.end + 1));
        let drive = |from, to| model.drive(from, to);
        let joins = match self.kind {
            Kind::Reverse => drive(before, last) + drive(first, after),
            Kind::SwapEnds => {
                let (second, last_but_one) = (at(self.start + 1), at(self.end - 1));
                let inside =
                    drive(last, second) + drive(last_but_one, first) - drive(first, second) - drive(last_but_one, last);
                drive(before, last) + inside + drive(first, after)
            }
            Kind::Exchange { split, turned } => {
                let (left, right) = (at(split - 1), at(split));
                let (head_in, head_out) = if turned[0] { (left, first) } else { (first, left) };
                let (tail_in, tail_out) = if turned[1] { (last, right) } else { (right, last) };
                drive(before, tail_in) + drive(tail_out, head_in) + drive(head_out, after) - drive(left, right)
            }
        };
        joins - drive(before, first) - drive(last, after)
    }

    #[inline(always)]
    fn apply(self, tour: &mut [u16]) {
        let Self { start, end, kind } = self;
        match kind {
            Kind::SwapEnds => return tour.swap(start, end),
            Kind::Reverse => {}
            // Reversing both parts and then the whole exchanges them.
            Kind::Exchange { split, turned } => {
                if !turned[0] {
                    tour[start..split].reverse();
                }
                if !turned[1] {
                    tour[split..=end].reverse();
                }
            }
        }
        tour[start..=end].reverse();
    }
}

/// A position other than `from`.
#[inline(always)]
fn far_end(model: &Model, tour: &[u16], from: usize, random: &mut Random) -> usize {
    let wanted = match REACHES[random.below(REACHES.len())] {
        Reach::CloseOnMap => {
            let nearest = &model.nearest[usize::from(tour[from])];
            let friend = nearest[random.below(nearest.len())];
            let beside = tour.iter().position(|&customer| customer == friend).unwrap_or(from);
            // Before it, in its place, or after it.
            Some((beside + random.below(3)).saturating_sub(1))
        }
        Reach::CloseInTour => (from + random.below(2 * CLOSE_STOPS + 1)).checked_sub(CLOSE_STOPS),
        Reach::Anywhere => None,
    };
    match wanted {
        Some(to) if to < tour.len() && to != from => to,
        _ => (from + 1 + random.below(tour.len() - 1)) % tour.len(),
    }
}

/// Takes the windows in order, each at a random depth, and fills the time between them with the nearest other visits.
pub(super) fn greedy_tour(model: &Model, random: &mut Random) -> Tour {
    let (windowed, mut free): (Vec<usize>, Vec<usize>) =
        (1..model.sites.len()).partition(|&place| model.sites[place].close.is_finite());
    let depth = random.unit();
    let aim = |place: usize| {
        let (open, close) = (model.sites[place].open.max(0.0), model.sites[place].close);
        open + depth * (close - open)
    };
    let caution = model.scale * random.between(0.0, MOST_CAUTION);
    let mut due = order_by(windowed.len(), |i| aim(windowed[i])).into_iter().map(|i| windowed[i]).peekable();
    let (mut tour, mut here, mut now) = (Tour::new(), 0, 0.0);
    loop {
        let start = |place: usize| (now + model.drive(here, place)).max(model.sites[place].open);
        let next = match due.next_if(|&place| free.is_empty() || now + caution >= aim(place)) {
            Some(place) => place,
            None => match (0..free.len()).min_by(|&a, &b| start(free[a]).total_cmp(&start(free[b]))) {
                Some(nearest) => free.swap_remove(nearest),
                None => return tour,
            },
        };
        now = start(next) + model.sites[next].service;
        here = next;
        tour.push(next as u16);
    }
}

/// A stretch of `first` stays where it is; the other customers follow in the order of `second`.
pub(super) fn order_crossover(first: &[u16], second: &[u16], random: &mut Random) -> Tour {
    let (start, end) = two_positions(first.len() + 1, random);
    let mut kept = vec![false; first.len() + 1];
    first[start..end].iter().for_each(|&customer| kept[usize::from(customer)] = true);
    let mut others = second.iter().copied().filter(|&customer| !kept[usize::from(customer)]);
    let mut child: Tour = others.by_ref().take(start).collect();
    child.extend_from_slice(&first[start..end]);
    child.extend(others);
    child
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_stretch_is_reversed_alike_in_short_and_long_tours() {
        for length in 2..=super::LONGEST_SHORT_TOUR + 1 {
            for (start, end) in (1..length).flat_map(|end| (0..end).map(move |start| (start, end))) {
                let mut tour: Vec<u16> = (1..=length as u16).collect();
                let mut expected = tour.clone();
                expected[start..=end].reverse();
                super::reverse(&mut tour, start, end);
                assert_eq!(tour, expected);
            }
        }
    }
}
