//! A race's fronts side by side: a small chart for each lane, all on the same axes.

use super::chart::{Chart, Ranges, TickLabels};
use super::entrant_names::fitting_names;
use super::front::Series;
use super::geometry::between;
use super::goals::scale::{Scale, draw_axes};
use super::legend::{Key, Legend};
use super::lettering::{Ink, LINE};
use super::objectives::{draw_ghost, draw_point, draw_rings, objective_axes};
use super::scene::{Align, Scene};
use crate::pareto::front_of;
use crate::tsptw::Point;
use crate::words::{Phrase, phrase, say, sentences};
use crate::worker::protocol::Found;

/// A small chart of at least this size has axes with numbers.
const SIZE_FOR_AXES: [f64; 2] = [200.0, 150.0];
/// A grid with an empty cell is worth this share of a full one with charts of the same size.
const WORTH_WITH_A_HOLE: f64 = 0.7;
const GAP: f64 = 6.0;
/// With more portfolios than this, the marks are smaller.
const CROWDED: usize = 40;

pub(crate) struct SmallFront<'a> {
    pub series: Series<'a>,
    pub short_name: String,
    pub ghost: Vec<Point>,
}

/// What the small charts show.
pub(crate) enum LaneAxes {
    /// Driving against lateness.
    Tours(Option<Ranges>),
    /// The goals at two positions, of all those that have a scale.
    Pair([usize; 2], Vec<Scale>),
}

impl LaneAxes {
    /// The goal across, and the goal upwards.
    pub fn pair(&self) -> [usize; 2] {
        match *self {
            Self::Tours(_) => [0, 1],
            Self::Pair(pair, _) => pair,
        }
    }

    fn draw(&self, scene: &mut Scene) -> Chart {
        match *self {
            Self::Tours(ranges) => {
                let labels = if ranges.is_some() { TickLabels::Numbers } else { TickLabels::None };
                let [x, y] = objective_axes(self.ranges(), labels);
                Chart::draw(scene, LINE, x, y)
            }
            Self::Pair(pair, ref scales) => draw_axes(scene, LINE, pair.map(|goal| &scales[goal])),
        }
    }

    fn ranges(&self) -> Ranges {
        match self {
            Self::Tours(ranges) => ranges.unwrap_or([[0.0, 1.0]; 2]),
            Self::Pair(pair, scales) => pair.map(|goal| scales[goal].costs_by_rising_value()),
        }
    }

    /// The points that are drawn, and those that a staircase joins. A front of more than two goals has none.
    fn points_and_steps(&self, found: &[Found]) -> [Vec<Point>; 2] {
        let points: Vec<Point> = found.iter().map(|found| found.costs.of_goals(self.pair())).collect();
        if matches!(self, Self::Pair(_, scales) if scales.len() > 2) {
            return [points, Vec::new()];
        }
        let front = front_of(&points, 0.0);
        [front.clone(), front]
    }
}

pub(crate) struct LanesView<'a> {
    pub axes: LaneAxes,
    pub target: Vec<Point>,
    pub target_name: Phrase,
    pub lanes: Vec<SmallFront<'a>>,
}

impl LanesView<'_> {
    pub fn draw(&self, scene: &mut Scene) {
        let mut legend = Legend::default();
        legend.add_if(!self.target.is_empty(), Key::Ring(scene.palette.muted), self.target_name.clone());
        let top = legend.draw(scene, &[phrase!("chart-lanes-title"), phrase!("chart-lanes-title-short")]);
        let count = self.lanes.len().max(1);
        let cell =
            |columns: usize| [scene.width / columns as f64, (scene.height - top) / count.div_ceil(columns) as f64];
        let merit = |&columns: &usize| {
            let shorter_side = cell(columns)[0].min(cell(columns)[1]);
            if count.is_multiple_of(columns) { shorter_side } else { WORTH_WITH_A_HOLE * shorter_side }
        };
        let columns = (1..=count).max_by(|a, b| merit(a).total_cmp(&merit(b))).unwrap_or(1);
        let size = cell(columns);
        let wordings: Vec<_> =
            self.lanes.iter().map(|lane| [lane.series.label.as_str(), lane.short_name.as_str()]).collect();
        let names = fitting_names(&wordings, "", Ink::bold(scene.palette.ink), size[0] - 2.0 * GAP, 1);
        for (index, lane) in self.lanes.iter().enumerate() {
            let mut small = Scene::new([size[0] - GAP, size[1]], scene.palette);
            self.draw_lane(&mut small, lane, &names[index].concat());
            scene.inset(small, [size[0] * (index % columns) as f64, top + size[1] * (index / columns) as f64]);
        }
        scene.summary = self.summary().to_string();
    }

    fn summary(&self) -> Phrase {
        let count = |SmallFront { series, .. }: &SmallFront| {
            phrase!("chart-lanes-summary-lane", name = series.label, count = series.tours.len())
        };
        sentences([phrase!("chart-lanes-summary")].into_iter().chain(self.lanes.iter().map(count)))
    }

    fn draw_lane(&self, scene: &mut Scene, lane: &SmallFront, name: &str) {
        let palette = scene.palette;
        let Series { badge, tours, .. } = &lane.series;
        let colour = palette.hue(badge.hue);
        scene.write([4.0, LINE / 2.0], name, Ink::bold(colour), Align::Start);
        let ranges = self.axes.ranges();
        let chart = if scene.width >= SIZE_FOR_AXES[0] && scene.height >= SIZE_FOR_AXES[1] {
            self.axes.draw(scene)
        } else {
            let chart = Chart { left: 4.0, top: LINE + 2.0, right: scene.width, bottom: scene.height - GAP, ranges };
            let corner = [[chart.left, chart.top], [chart.left, chart.bottom], [chart.right, chart.bottom]];
            scene.line(&corner, palette.muted.faded(0.6), 1.0);
            chart
        };
        draw_ghost(scene, &chart, &lane.ghost);
        let [points, steps] = self.axes.points_and_steps(tours);
        let is_crowded = matches!(self.axes, LaneAxes::Pair(..)) && points.len().max(self.target.len()) > CROWDED;
        let [ring_radius, radius] = if is_crowded { [2.8, 1.8] } else { [4.6, 3.0] };
        draw_rings(scene, &chart, &self.target, ring_radius);
        scene.line(&chart.staircase(&steps), colour.faded(0.7), 1.5);
        if tours.is_empty() {
            let corner = between(chart.area().centre(), [chart.right, chart.top], 0.3);
            scene.label_region(chart.area(), corner, &say!("chart-lanes-no-tour"), Ink::plain(palette.muted));
        }
        for point in points {
            draw_point(scene, &chart, point, radius, badge.marker, colour);
        }
    }
}
