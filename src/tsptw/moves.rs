//! Ways to change and to build tours.

use super::Tour;
use super::model::Model;
use crate::Random;
use crate::pareto::order_by;

/// Two different positions below `count`, the lower first.
#[inline(always)]
fn two_positions(count: usize, random: &mut Random) -> (usize, usize) {
    let (first, second) = (random.below(count), random.below(count - 1));
    let second = second + usize::from(second >= first);
    (first.min(second), first.max(second))
}

/// The paper's move: reverses a random stretch of the tour.
#[inline]
pub(super) fn two_opt(tour: &mut [u16], random: &mut Random) {
    if tour.len() > 1 {
        let (start, end) = two_positions(tour.len(), random);
        tour[start..=end].reverse();
    }
}

/// An insertion, a shift of a short stretch, a swap or a reversal. Its far end is mostly close in the tour, which
/// disturbs few windows, or close on the map, which adds little driving.
#[inline]
pub(super) fn guided(model: &Model, tour: &mut [u16], random: &mut Random) {
    let count = tour.len();
    if count < 2 {
        return;
    }
    let from = random.below(count);
    let to = match random.below(8) {
        0..=2 => {
            let nearest = &model.nearest[usize::from(tour[from])];
            let friend = nearest[random.below(nearest.len())];
            let beside = tour.iter().position(|&customer| customer == friend).unwrap_or(from);
            (beside + random.below(3)).saturating_sub(1)
        }
        3..=5 => (from + random.below(13)).wrapping_sub(6),
        _ => count,
    };
    let to = if to < count && to != from { to } else { (from + 1 + random.below(count - 1)) % count };
    let stretch = &mut tour[from.min(to)..=from.max(to)];
    let last = stretch.len() - 1;
    match random.below(10) {
        0..=1 => stretch.reverse(),
        2..=3 => stretch.swap(0, last),
        kind => {
            let moved = if kind < 8 { 1 } else { (2 + random.below(3)).min(last) };
            // Three reversals would exchange the two parts; leaving one out turns the moved part round.
            let (head, tail) = stretch.split_at_mut(if from < to { moved } else { last + 1 - moved });
            let (carried, passed) = if from < to { (head, tail) } else { (tail, head) };
            passed.reverse();
            if kind == 8 {
                carried.reverse();
            }
            stretch.reverse();
        }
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
    let caution = model.scale * random.between(0.0, 3.0);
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
        (now, here) = (start(next) + model.sites[next].service, next);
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
