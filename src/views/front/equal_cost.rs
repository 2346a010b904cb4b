//! The line along which tours cost the same, under weights on the two goals.

use crate::pareto::weigh;
use crate::tsptw::Point;
use crate::views::chart::Chart;
use crate::views::geometry::{Segment, between};
use crate::views::lettering::Ink;
use crate::views::scene::Scene;
use crate::words::numbers::percent;
use crate::words::say;

/// The ends of the line through `touching` along which the weighted cost is the same, as far as the chart shows it.
pub(crate) fn equal_cost_line(chart: &Chart, weights: Point, touching: Point) -> Option<[Point; 2]> {
    let direction = [weights[1], -weights[0]];
    let mut reach = [f64::NEG_INFINITY, f64::INFINITY];
    for axis in 0..2 {
        let [a, b] = chart.ranges[axis].map(|edge| (edge - touching[axis]) / direction[axis]);
        reach = [reach[0].max(a.min(b)), reach[1].min(a.max(b))];
    }
    let is_in_view = reach[0] < reach[1] && reach.iter().all(|end| end.is_finite());
    is_in_view.then(|| reach.map(|along| [0, 1].map(|axis| touching[axis] + along * direction[axis])))
}

pub(super) struct EqualCost {
    weights: Point,
    ends: Segment,
}

impl EqualCost {
    /// The line through the cheapest tour of `front`, if it is in view.
    pub fn touching(chart: &Chart, weights: Point, front: &[Point]) -> Option<Self> {
        let cheapest = front.iter().min_by(|a, b| weigh(&weights, a).total_cmp(&weigh(&weights, b)))?;
        Some(Self { weights, ends: equal_cost_line(chart, weights, *cheapest)?.map(|end| chart.spot(end)) })
    }

    pub fn draw(&self, scene: &mut Scene) {
        scene.guarded_dashes(&self.ends, scene.palette.thought, 2.0);
    }

    pub fn label(&self, scene: &mut Scene) {
        let colour = scene.palette.thought;
        let [driving, lateness] = self.weights.map(|weight| percent(weight / (self.weights[0] + self.weights[1])));
        let heading = say!("chart-front-equal-cost");
        let driving = say!("chart-front-driving-weight", share = driving);
        let lateness = say!("chart-front-lateness-weight", share = lateness);
        let lines =
            [(heading.as_str(), Ink::bold(colour)), (&driving, Ink::plain(colour)), (&lateness, Ink::plain(colour))];
        let spots = [0.1, 0.9, 0.25, 0.75, 0.5].map(|share| between(self.ends[0], self.ends[1], share));
        if !scene.label_one_of(&spots, 1.0, &lines) {
            scene.label_one_of(&spots, 1.0, &lines[..1]);
        }
    }
}
