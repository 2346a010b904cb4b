//! The scout's own front, by forecast costs, built to turn most offers down after a few comparisons.

use crate::Random;
use crate::pareto::covers;
use crate::portfolio::simulation::subset::Subset;

/// Costs that differ by less than this were only summed in another order.
pub(super) const ROUNDING: f64 = 1e-12;
/// When the front has too many points, its grain becomes at least this.
const LEAST_COARSE_GRAIN: f64 = 1e-5;
const GRAIN_GROWTH: f64 = 1.25;

#[derive(Clone)]
pub(super) struct Entry {
    pub chosen: Subset,
    /// How often its neighbours have been tried.
    pub visits: u32,
}

#[derive(Clone)]
pub(super) struct Front<const R: usize> {
    /// By rising first cost.
    points: Vec<[f64; R]>,
    /// One for each point.
    entries: Vec<Entry>,
    /// A newcomer must dominate a point, or beat each by more than this in some goal.
    grain: f64,
    most_points: usize,
    /// The point that turned the last offer down, and is likely to do so again.
    last_winner: [f64; R],
}

impl<const R: usize> Front<R> {
    pub fn new(grain: f64, most_points: usize) -> Self {
        Self { points: Vec::new(), entries: Vec::new(), grain, most_points, last_winner: [f64::INFINITY; R] }
    }

    /// Adds the selection that `build` makes, if its `costs` earn it a place.
    #[inline(always)]
    pub fn offer(&mut self, costs: [f64; R], build: impl FnOnce() -> Subset) {
        if !covers(&self.last_winner, &costs) && self.has_room_for(&costs) {
            self.insert(costs, Entry { chosen: build(), visits: 0 });
            if self.points.len() > self.most_points {
                self.coarsen();
            }
        }
    }

    /// A point that is no worse than `costs`. It must be so in the first cost, and the nearest of those is the likeliest.
    #[inline]
    pub fn winner_over(&self, costs: &[f64; R]) -> Option<[f64; R]> {
        let rivals = &self.points[..self.points.partition_point(|point| point[0] <= costs[0])];
        rivals.iter().rev().find(|point| covers(point, costs)).copied()
    }

    #[inline]
    fn has_room_for(&mut self, costs: &[f64; R]) -> bool {
        let Some(winner) = self.winner_over(&costs.map(|cost| cost + self.grain)) else { return true };
        self.last_winner = winner;
        covers(costs, &winner) && (0..R).any(|r| costs[r] + ROUNDING < winner[r])
    }

    fn insert(&mut self, costs: [f64; R], entry: Entry) {
        let place = self.points.partition_point(|point| point[0] < costs[0]);
        let mut kept = place;
        for index in place..self.points.len() {
            if !covers(&costs, &self.points[index]) {
                self.points.swap(kept, index);
                self.entries.swap(kept, index);
                kept += 1;
            }
        }
        self.points.truncate(kept);
        self.entries.truncate(kept);
        self.points.insert(place, costs);
        self.entries.insert(place, entry);
    }

    /// Widens the grain, and keeps the points that still earn their place.
    fn coarsen(&mut self) {
        self.grain = (GRAIN_GROWTH * self.grain).max(LEAST_COARSE_GRAIN);
        let entries = std::mem::take(&mut self.entries);
        for (point, entry) in std::mem::take(&mut self.points).into_iter().zip(entries) {
            if self.has_room_for(&point) {
                self.insert(point, entry);
            }
        }
    }

    /// One of the entries that have been visited least, as it was before this visit. `None` if the front is empty.
    pub fn visit(&mut self, random: &mut Random) -> Option<Entry> {
        let fewest = self.entries.iter().map(|entry| entry.visits).min()?;
        let (before, after) = self.entries.split_at_mut(random.below(self.points.len()));
        let entry = after.iter_mut().chain(before).find(|entry| entry.visits == fewest)?;
        let visited = entry.clone();
        entry.visits = entry.visits.saturating_add(1);
        Some(visited)
    }
}
