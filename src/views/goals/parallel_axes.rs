//! Where the axes of parallel coordinates stand, and what lies under a spot.

use crate::pareto::costs::Costs;
use crate::views::geometry::{Rect, Spot, between, distance, segments};

/// The height of a brush's handle. One stands above the brush and one below it, so they never meet.
pub(crate) const HANDLE_HEIGHT: f64 = 20.0;
/// An axis can be taken hold of from this far to either side.
pub(super) const AXIS_REACH: f64 = 22.0;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ParallelAxis {
    pub x: f64,
    /// The cost at its top, and that at its bottom.
    pub range: [f64; 2],
    /// The part of the picture's width that is its own.
    pub column: [f64; 2],
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ParallelAxes {
    pub axes: Vec<ParallelAxis>,
    pub top: f64,
    pub bottom: f64,
}

impl ParallelAxes {
    /// A cost that is out of range lands on the end.
    pub fn level(&self, goal: usize, cost: f64) -> f64 {
        let [best, worst] = self.axes[goal].range;
        self.top + ((cost - best) / (worst - best)).clamp(0.0, 1.0) * (self.bottom - self.top)
    }

    /// The cost at this level, or at the nearer end of the axis.
    pub fn cost(&self, goal: usize, level: f64) -> f64 {
        let [best, worst] = self.axes[goal].range;
        best + ((level - self.top) / (self.bottom - self.top)).clamp(0.0, 1.0) * (worst - best)
    }

    pub fn line(&self, costs: Costs) -> Vec<Spot> {
        let spot = |(goal, (axis, &cost)): (usize, (&ParallelAxis, &f64))| [axis.x, self.level(goal, cost)];
        self.axes.iter().zip(costs.iter()).enumerate().map(spot).collect()
    }

    /// The goal whose axis is within reach.
    pub fn goal_at(&self, [x, y]: Spot) -> Option<usize> {
        let is_level = (self.top - 1.5 * HANDLE_HEIGHT..=self.bottom + 1.5 * HANDLE_HEIGHT).contains(&y);
        self.axes.iter().position(|axis| is_level && (axis.x - x).abs() <= AXIS_REACH)
    }

    /// How far a solution's line is from `spot`.
    pub fn gap(&self, costs: Costs, spot: Spot) -> f64 {
        let gap_to = |[from, to]: [Spot; 2]| {
            let along = (spot[0] - from[0]) * (to[0] - from[0]) + (spot[1] - from[1]) * (to[1] - from[1]);
            let length = distance(from, to);
            distance(spot, between(from, to, (along / (length * length)).clamp(0.0, 1.0)))
        };
        segments(&self.line(costs)).map(gap_to).fold(f64::INFINITY, f64::min)
    }

    pub(super) fn column(&self, goal: usize) -> Rect {
        let [left, right] = self.axes[goal].column;
        Rect { left, top: self.top - HANDLE_HEIGHT - 1.0, right, bottom: self.bottom + HANDLE_HEIGHT + 1.0 }
    }
}
