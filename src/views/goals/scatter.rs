//! Any two goals against each other.

use super::field::{Field, Group, Standing};
use super::scale::{Scale, draw_axes};
use crate::pareto::costs::Costs;
use crate::pareto::front_of;
use crate::run::insight::Insight;
use crate::tsptw::Point;
use crate::views::badge::Marker;
use crate::views::chart::Chart;
use crate::views::front::solver;
use crate::views::geometry::{Rect, Spot};
use crate::views::legend::{Key, Legend, PointKind, label_left_out};
use crate::views::lettering::Ink;
use crate::views::objectives::draw_point;
use crate::views::palette::Palette;
use crate::views::scene::{Align, Scene};
use crate::words::{phrase, say};

/// The size of a mark, for up to so many solutions.
const RADII: [(usize, f64); 3] = [(70, 4.2), (400, 2.8), (usize::MAX, 1.8)];
const SPECK_RADIUS: f64 = 2.2;
const SPECK_STRENGTH: f64 = 0.45;
const NOTABLE_RADIUS: f64 = 9.5;
/// The strength of what lies outside the brushes.
const BRUSHED_OUT: f64 = 0.22;

pub(crate) struct Scatter<'a> {
    pub field: &'a Field,
    /// The goal across, and the goal upwards.
    pub pair: [usize; 2],
    /// Recent candidates, each with how much of it is left to fade.
    pub candidates: Vec<(Costs, f64)>,
    /// With the pair's costs as its first two.
    pub insight: Option<Insight>,
    pub is_searching: bool,
    /// Whether the run stands still, so that a single move can be read.
    pub is_still: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ScatterGeometry {
    pub chart: Chart,
    pub pair: [usize; 2],
}

impl ScatterGeometry {
    pub fn spot(&self, costs: Costs) -> Spot {
        self.chart.spot(costs.of_goals(self.pair))
    }
}

impl Scatter<'_> {
    /// Draws every mark first, and then the labels in what room is left, the most important first.
    pub fn draw(&self, scene: &mut Scene) -> ScatterGeometry {
        let kinds = self.kinds(scene.palette);
        let top = Legend::of(&kinds).draw(scene, &[phrase!("goals-scatter-title"), phrase!("goals-title-short")]);
        let chart = draw_axes(scene, top, self.scales());

        self.draw_brushes(scene, &chart);
        self.draw_specks(scene, &chart);
        self.draw_fronts(scene, &chart);
        self.draw_notable(scene, &chart);
        if let Some(insight) = &self.insight {
            solver::draw(scene, &chart, insight, self.is_still);
        }

        self.draw_better_corner(scene, &chart);
        self.label_notable(scene, &chart);
        if let Some(insight) = self.insight.as_ref().filter(|_| self.is_still) {
            solver::label(scene, &chart, insight);
        }
        self.field.write_hint(scene, chart.area());
        label_left_out(scene, &chart, &kinds);
        let [across, upwards] = self.scales().map(|scale| &scale.goal.name);
        scene.summary = self.field.summary(phrase!("goals-scatter-summary", across = across, upwards = upwards));
        ScatterGeometry { chart, pair: self.pair }
    }

    fn scales(&self) -> [&Scale; 2] {
        self.pair.map(|goal| &self.field.scales[goal])
    }

    fn points(&self, costs: &[Costs]) -> Vec<Point> {
        costs.iter().map(|costs| costs.of_goals(self.pair)).collect()
    }

    fn kinds(&self, palette: &Palette) -> Vec<PointKind> {
        let field = self.field;
        let mut kinds = Vec::new();
        let mut add = |is_shown: bool, key: Key, name: String, costs: &[Costs]| {
            if is_shown {
                kinds.push(PointKind { key, name, points: self.points(costs) });
            }
        };
        add(!field.tries.is_empty(), Key::Mark(Marker::Diamond, palette.ink), say!("chart-front-tries"), &field.tries);
        for lane in &field.lanes {
            add(true, Key::Lane(lane.badge), lane.label.clone(), &lane.costs);
        }
        if let Some(insight) = &self.insight {
            let crowd =
                if insight.project_pheromone.is_none() { say!("chart-front-population") } else { say!("goals-ants") };
            add(!insight.crowd.is_empty(), Key::Dot(palette.thought.faded(SPECK_STRENGTH)), crowd, &[]);
            add(insight.annealing.is_some(), Key::Ring(palette.thought), say!("chart-front-search-point"), &[]);
        }
        add(!field.target.is_empty(), Key::Ring(palette.muted), field.target_name.to_string(), &field.target);
        let speck = Key::Dot(palette.muted.faded(SPECK_STRENGTH));
        add(self.is_searching, speck, say!("chart-front-just-tried"), &[]);
        kinds
    }

    /// Shades what passes the brushes on these two goals.
    fn draw_brushes(&self, scene: &mut Scene, chart: &Chart) {
        let brushes = self.pair.map(|goal| self.field.brushes.get(goal).copied().flatten());
        if brushes == [None; 2] {
            return;
        }
        let [x, y] = [0, 1].map(|axis| brushes[axis].unwrap_or(chart.ranges[axis]));
        let passing = Rect::spanning(chart.spot([x[0], y[0]]), chart.spot([x[1], y[1]]));
        let colour = scene.palette.accent;
        scene.outlined(&passing.corners(), colour.faded(0.05), colour.faded(0.4), 1.0);
    }

    fn draw_specks(&self, scene: &mut Scene, chart: &Chart) {
        let palette = scene.palette;
        for &(costs, left) in &self.candidates {
            let point = costs.of_goals(self.pair);
            if chart.holds(point) {
                scene.dot(chart.spot(point), SPECK_RADIUS, palette.muted.faded(SPECK_STRENGTH * left));
            }
        }
        for spot in chart.spots_within(&self.insight.as_ref().map(Insight::crowd_points).unwrap_or_default()) {
            scene.dot(spot, SPECK_RADIUS, palette.thought.faded(SPECK_STRENGTH));
        }
    }

    fn draw_fronts(&self, scene: &mut Scene, chart: &Chart) {
        let field = self.field;
        let muted = scene.palette.muted;
        let count = field.lanes.iter().map(|lane| lane.costs.len()).sum::<usize>().max(field.target.len());
        let radius = RADII.iter().find(|(most, _)| count <= *most).map_or(SPECK_RADIUS, |(_, radius)| *radius);
        if field.scales.len() == 2 {
            scene.guarded_dashes(&self.staircase(chart, &field.target), muted.faded(0.55), 1.2);
            for lane in &field.lanes {
                let colour = scene.palette.hue(lane.badge.hue);
                scene.guarded_line(&self.staircase(chart, &lane.costs), colour.faded(0.7), 1.8);
            }
        }
        for &costs in field.target.iter().filter(|costs| chart.holds(costs.of_goals(self.pair))) {
            let spot = chart.spot(costs.of_goals(self.pair));
            let strength = if field.passes(costs) { 0.75 } else { BRUSHED_OUT };
            scene.ring(spot, 1.6 * radius, muted.faded(strength), 1.2);
            scene.obstacles.add_disc(spot, 1.6 * radius);
        }
        for lane in field.lanes.iter().rev() {
            self.draw_lane(scene, chart, lane, radius);
        }
    }

    fn staircase(&self, chart: &Chart, costs: &[Costs]) -> Vec<Spot> {
        chart.staircase(&front_of(&self.points(costs), 0.0))
    }

    fn draw_lane(&self, scene: &mut Scene, chart: &Chart, lane: &Group, radius: f64) {
        let palette = scene.palette;
        let (passing, others): (Vec<Costs>, Vec<Costs>) = lane.costs.iter().partition(|&&it| self.field.passes(it));
        for spot in chart.spots_within(&self.points(&others)) {
            scene.marker(spot, radius, lane.badge.marker, palette.muted.faded(BRUSHED_OUT));
            scene.obstacles.add_faint(Rect::around(spot, radius));
        }
        for point in self.points(&passing) {
            draw_point(scene, chart, point, radius, lane.badge.marker, palette.hue(lane.badge.hue));
        }
    }

    fn draw_notable(&self, scene: &mut Scene, chart: &Chart) {
        let palette = scene.palette;
        for point in self.points(&self.field.tries) {
            draw_point(scene, chart, point, 4.2, Marker::Diamond, palette.ink.faded(0.6));
        }
        for (standing, costs) in self.field.notable().into_iter().rev() {
            let point = costs.of_goals(self.pair);
            let spot = chart.spot(point);
            scene.obstacles.add_disc(spot, NOTABLE_RADIUS + 1.5);
            if !chart.holds(point) {
                draw_point(scene, chart, point, 6.0, Marker::Diamond, standing.colour(palette));
                continue;
            }
            let rim = standing.colour(palette);
            scene.disc(spot, NOTABLE_RADIUS, palette.paper.faded(0.8), rim, 2.2);
            match standing {
                Standing::Own => scene.marker(spot, 5.0, Marker::Diamond, rim),
                Standing::Chosen => scene.dot(spot, 5.0, palette.accent),
                Standing::Pointed => scene.dot(spot, 5.0, rim),
            }
        }
    }

    fn label_notable(&self, scene: &mut Scene, chart: &Chart) {
        let [across, upwards] = self.scales();
        for (standing, costs) in self.field.notable() {
            let colour = standing.colour(scene.palette);
            let [x, y] = costs.of_goals(self.pair);
            let name = standing.name().to_string();
            let figures = say!("goals-two-values", across = across.amount(x), upwards = upwards.amount(y));
            let lines = [(name.as_str(), Ink::bold(colour)), (figures.as_str(), Ink::plain(colour))];
            let spot = [chart.spot([x, y])];
            if !scene.label_at_any_rate(&spot, NOTABLE_RADIUS + 1.5, &lines) {
                scene.label_at_any_rate(&spot, NOTABLE_RADIUS + 1.5, &lines[..1]);
            }
        }
    }

    fn draw_better_corner(&self, scene: &mut Scene, chart: &Chart) {
        let colour = scene.palette.window;
        let [is_right, is_top] = self.scales().map(|scale| scale.goal.is_higher_better());
        let (x, inwards, align) =
            if is_right { (chart.right, -1.0, Align::End) } else { (chart.left, 1.0, Align::Start) };
        let (y, downwards) = if is_top { (chart.top, 1.0) } else { (chart.bottom, -1.0) };
        let from_corner = |[across, along]: Spot| [x + inwards * across, y + downwards * along];
        scene.arrow(from_corner([15.0, 15.0]), from_corner([4.0, 4.0]), colour, 1.6);
        let mut spots = [[19.0, 9.0], [17.0, 22.0], [2.0, 28.0]].map(from_corner).into_iter();
        spots.any(|spot| scene.try_write(spot, &say!("chart-front-better"), Ink::bold(colour), align));
    }
}
