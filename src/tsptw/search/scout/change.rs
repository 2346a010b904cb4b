//! The changes that annealing tries. Each makes three neighbouring stretches of the tour, A M B, into B M A.
//!
//! Any of them may be empty or turned round, so that covers moving a few visits, swapping some, and reversing a stretch.
//! Positions count from the depot, so customers stand at 1 to n. The chances were chosen by trial on generated days of 50
//! to 1,000 customers.

use crate::Random;

/// The far end of a change is beside a customer who is near on the map, which keeps driving short. Or it is near in
/// the tour, which disturbs few windows: within a few positions, or with the remaining chance within many.
const NEAR_ON_MAP_CHANCE: f64 = 0.5;
const FEW_POSITIONS_CHANCE: f64 = 0.3;
const FEW_POSITIONS: usize = 4;
const MANY_POSITIONS: usize = 20;

const REVERSAL_CHANCE: f64 = 0.2;
/// The chance that other visits come back in exchange, which leaves those in between at much the same time of day.
const SWAP_CHANCE: f64 = 0.4;

/// Most stretches that move are single visits. Long ones are seldom accepted, but can leave valleys that short ones cannot.
const SINGLE_CHANCE: f64 = 0.55;
const SHORT_CHANCE: f64 = 0.35;
const SHORT_LENGTHS: [usize; 2] = [2, 3];
const LONG_LENGTHS: [usize; 2] = [4, 13];

/// The positions from `start` up to but not including `end`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stretch {
    pub start: usize,
    pub end: usize,
    pub turned: bool,
}

impl Stretch {
    #[inline(always)]
    pub fn forward(start: usize, end: usize) -> Self {
        Self { start, end, turned: false }
    }

    #[inline(always)]
    pub fn len(self) -> usize {
        self.end - self.start
    }

    /// The position that is visited after `count` others of the stretch.
    #[inline(always)]
    pub fn position(self, count: usize) -> usize {
        if self.turned { self.end - 1 - count } else { self.start + count }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Change {
    /// B, M and A.
    pub new_order: [Stretch; 3],
}

impl Change {
    /// The first position that changes.
    #[inline(always)]
    pub fn start(&self) -> usize {
        self.new_order[2].start
    }

    /// The position after the last that changes.
    #[inline(always)]
    pub fn end(&self) -> usize {
        self.new_order[0].end
    }

    /// A change that brings the visit at `from` next to another. `neighbour` draws the position of a customer who
    /// is near it on the map. `None` if what was drawn does not fit into a tour of so many `customers`.
    #[inline(always)]
    pub fn draw(
        from: usize,
        customers: usize,
        random: &mut Random,
        neighbour: impl Fn(&mut Random) -> usize,
    ) -> Option<Self> {
        let chance = random.unit();
        let partner = if chance < NEAR_ON_MAP_CHANCE {
            neighbour(random)
        } else {
            let reach = if chance < NEAR_ON_MAP_CHANCE + FEW_POSITIONS_CHANCE { FEW_POSITIONS } else { MANY_POSITIONS };
            (from + random.below(2 * reach + 1)).checked_sub(reach)?
        };
        let change = if random.unit() < REVERSAL_CHANCE {
            Self::reversal(from, partner, random)?
        } else {
            Self::exchange(from, partner, random)?
        };
        (change.start() >= 1 && change.end() <= customers + 1).then_some(change)
    }

    /// Reverses what lies between the two positions, together with one of them.
    #[inline(always)]
    fn reversal(from: usize, partner: usize, random: &mut Random) -> Option<Self> {
        let offset = random.below(2);
        let start = from.min(partner) + offset;
        let end = from.max(partner) + offset;
        let middle = Stretch { start, end, turned: true };
        (middle.len() > 1)
            .then_some(Self { new_order: [Stretch::forward(end, end), middle, Stretch::forward(start, start)] })
    }

    /// Moves a stretch that has `from` at one end, so that this end comes just before or just after `partner`. What
    /// stood there may go back in its place.
    #[inline(always)]
    fn exchange(from: usize, partner: usize, random: &mut Random) -> Option<Self> {
        let (goes_after, reaches_on) = (coin(random), coin(random));
        let length = draw_length(random);
        let start = if reaches_on { from } else { (from + 1).checked_sub(length)? };
        let moved = Stretch { start, end: start + length, turned: goes_after != reaches_on };

        let length = if random.unit() < SWAP_CHANCE { draw_length(random) } else { 0 };
        let start = if goes_after { partner + 1 } else { partner.checked_sub(length)? };
        let ousted = Stretch { start, end: start + length, turned: coin(random) };

        let (earlier, later) = if ousted.start < moved.start { (ousted, moved) } else { (moved, ousted) };
        (earlier.end <= later.start)
            .then(|| Self { new_order: [later, Stretch::forward(earlier.end, later.start), earlier] })
    }
}

#[inline(always)]
fn coin(random: &mut Random) -> bool {
    random.below(2) == 1
}

#[inline(always)]
fn draw_length(random: &mut Random) -> usize {
    let chance = random.unit();
    if chance < SINGLE_CHANCE {
        return 1;
    }
    let [least, most] = if chance < SINGLE_CHANCE + SHORT_CHANCE { SHORT_LENGTHS } else { LONG_LENGTHS };
    least + random.below(most - least + 1)
}
