//! The front: driving and waiting against lateness.

mod equal_cost;
mod kinds;
mod notable;
pub(super) mod solver;
mod specks;
mod view;

#[cfg(all(test, not(target_arch = "wasm32")))]
pub(crate) use equal_cost::equal_cost_line;
pub(crate) use view::{FrontView, JudgedTour, Series};

use super::badge::Marker;
use super::chart::{Chart, TickLabels};
use super::geometry::{Rect, between};
use super::legend::{CORNER, Legend, label_left_out};
use super::lettering::{Ink, LARGE};
use super::objectives::{draw_ghost, draw_pale_front, draw_point, draw_rings, objective_axes};
use super::scene::{Align, Scene};
use crate::pareto::costs::Costs;
use crate::pareto::{bounds, covers, front_of};
use crate::words::numbers::amount;
use crate::words::{Phrase, phrase, say, sentences};
use crate::worker::protocol::costs;
use equal_cost::EqualCost;
use notable::paid_and_saved;
use specks::Specks;
use view::{BEATEN, RADIUS};

/// With more tours than this, the marks are smaller.
const CROWDED: usize = 70;
const CROWDED_RADIUS: f64 = 2.8;
/// The page's zoom buttons reach this far down the right edge.
const BUTTONS_DEPTH: f64 = 104.0;

impl FrontView<'_> {
    /// Draws every mark first, and then the labels in what room is left, the most important first.
    pub fn draw(&self, scene: &mut Scene) -> Chart {
        let kinds = kinds::of_points(self, scene.palette);
        let top = Legend::of(&kinds).draw(scene, &[phrase!("chart-front-title"), phrase!("chart-front-title-short")]);
        let labels = if self.ranges.is_some() { TickLabels::Numbers } else { TickLabels::None };
        let [x, y] = objective_axes(self.ranges.unwrap_or_default(), labels);
        let chart = Chart::draw(scene, top, x, y);
        scene.obstacles.add_mark(Rect::spanning([scene.width - CORNER, 0.0], [scene.width, BUTTONS_DEPTH]));

        let specks = Specks::gather(self, scene, &chart);
        self.draw_fronts(scene, &chart);
        if let Some(level) = self.visible_cap(&chart) {
            scene.guarded_dashes(&[[chart.left, level], [chart.right, level]], scene.palette.late, 1.5);
        }
        let equal_cost = self.equal_cost(&chart);
        equal_cost.iter().for_each(|line| line.draw(scene));
        notable::draw(self, scene, &chart);
        if let Some(insight) = self.insight {
            solver::draw(scene, &chart, insight, self.is_still);
        }

        draw_better_corner(scene, &chart);
        notable::label(self, scene, &chart);
        if let Some(insight) = self.insight.filter(|_| self.is_still) {
            solver::label(scene, &chart, insight);
        }
        self.write_hint(scene, &chart);
        equal_cost.iter().for_each(|line| line.label(scene));
        label_left_out(scene, &chart, &kinds);
        kinds::label_the_rest(self, scene, &chart);
        specks.draw(scene);
        scene.summary = self.summary().to_string();
        chart
    }

    fn draw_fronts(&self, scene: &mut Scene, chart: &Chart) {
        let palette = scene.palette;
        let tours = self.lanes.iter().map(|lane| lane.tours.len()).sum::<usize>().max(self.target.len());
        let radius = if tours > CROWDED { CROWDED_RADIUS } else { RADIUS };
        if let Some(verdict) = &self.verdict {
            let [x, y] = chart.spot(verdict.point);
            scene.bar([chart.left, x], [y, chart.bottom], palette.window.faded(0.13));
        }
        draw_ghost(scene, chart, &self.ghost);
        draw_pale_front(scene, chart, &self.outdated, palette.accent.faded(BEATEN), radius);
        scene.guarded_dashes(&chart.staircase(&costs(self.target)), palette.muted.faded(0.55), 1.2);
        if let Some((_, points)) = &self.pinned {
            scene.guarded_line(&chart.staircase(points), palette.ink.faded(0.6), 1.2);
            for &point in points.iter().filter(|&&point| chart.holds(point)) {
                draw_point(scene, chart, point, 3.0, Marker::Wedge, palette.ink.faded(0.7));
            }
        }
        draw_rings(scene, chart, &costs(self.target), radius + 2.6);
        for lane in self.lanes.iter().rev() {
            self.draw_lane(scene, chart, lane, radius);
        }
    }

    fn draw_lane(&self, scene: &mut Scene, chart: &Chart, lane: &Series, radius: f64) {
        let palette = scene.palette;
        let colour = palette.hue(lane.badge.hue);
        let front = front_of(&costs(lane.tours), 0.0);
        let mut stairs = chart.staircase(&front);
        scene.guarded_line(&stairs, colour.faded(0.7), 1.8);
        if self.lanes.len() == 1 && !stairs.is_empty() {
            stairs.push([chart.right, chart.top]);
            scene.area(&stairs, colour.faded(0.05));
        }
        for found in lane.tours {
            if let Some(believed) = found.estimates.map(Costs::array).filter(|_| self.gap && chart.holds(found.point()))
            {
                scene.guarded_line(&[chart.spot(found.point()), chart.spot(believed)], palette.thought, 1.6);
                scene.disc(chart.spot(believed), 2.6, palette.paper, palette.thought, 1.5);
                scene.obstacles.add_disc(chart.spot(believed), 3.4);
            }
            let is_beaten = front.iter().any(|other| *other != found.point() && covers(other, &found.point()));
            let colour = colour.faded(if is_beaten { BEATEN } else { 1.0 });
            draw_point(scene, chart, found.point(), radius, lane.badge.marker, colour);
        }
    }

    fn equal_cost(&self, chart: &Chart) -> Option<EqualCost> {
        let tours = self.lanes.first().map(|lane| lane.tours).filter(|tours| !tours.is_empty());
        EqualCost::touching(chart, self.weights?, &costs(tours.unwrap_or(self.target)))
    }

    /// Near the middle, or narrower and further into the corner that fronts leave empty.
    fn write_hint(&self, scene: &mut Scene, chart: &Chart) {
        let ink = Ink::plain(scene.palette.muted).sized(LARGE);
        [(0.52, 0.85), (0.62, 0.6), (0.72, 0.5)].into_iter().any(|(way_to_corner, share_of_width)| {
            let middle = between([chart.left, chart.bottom], [chart.right, chart.top], way_to_corner);
            scene.paragraph(middle, &self.hint.to_string(), ink, share_of_width * chart.area().width())
        });
    }

    fn summary(&self) -> Phrase {
        let mut summary = vec![phrase!("chart-front-summary")];
        summary.extend(self.lanes.iter().filter(|lane| !lane.tours.is_empty()).map(lane_summary));
        if !self.target.is_empty() {
            summary.push(phrase!("chart-front-summary-target", name = self.target_name, count = self.target.len()));
        }
        if let Some(verdict) = &self.verdict {
            summary.push(phrase!("with-full-stop", words = verdict.words));
        }
        if let Some([driving, lateness]) = self.chosen.map(|point| point.map(amount)) {
            summary.push(phrase!("chart-front-summary-chosen", driving = driving, lateness = lateness));
        }
        if let Some([driving, lateness]) = self.tour_b.map(|point| point.map(amount)) {
            summary.push(phrase!("chart-front-summary-tour-b", driving = driving, lateness = lateness));
        }
        if let Some([paid, saved]) = self.trade.map(paid_and_saved) {
            summary.push(phrase!("chart-front-summary-trade", paid = paid, saved = saved));
        }
        if !self.cloud.is_empty() {
            summary.push(phrase!("chart-front-summary-cloud", count = self.cloud.len()));
        }
        sentences(summary)
    }
}

fn lane_summary(lane: &Series) -> Phrase {
    let (best, worst) = bounds(&costs(lane.tours));
    phrase!(
        "chart-front-summary-lane",
        name = lane.label,
        count = lane.tours.len(),
        least_driving = amount(best[0]),
        most_driving = amount(worst[0]),
        least_lateness = amount(best[1]),
        most_lateness = amount(worst[1])
    )
}

fn draw_better_corner(scene: &mut Scene, chart: &Chart) {
    let colour = scene.palette.window;
    let tip = [chart.left + 4.0, chart.bottom - 4.0];
    let tail = [tip[0] + 11.0, tip[1] - 11.0];
    scene.arrow(tail, tip, colour, 1.6);
    let mut spots = [[tail[0] + 4.0, tail[1] + 6.0], [tail[0] + 2.0, tail[1] - 7.0]].into_iter();
    spots.any(|spot| scene.try_write(spot, &say!("chart-front-better"), Ink::bold(colour), Align::Start));
}
