//! The front that half of each entrant's runs reach, on one instance and in its first two goals.

use super::view::{NOTHING_TO_SCORE, StudyView};
use crate::any_instance::ProblemKind;
use crate::pareto::{bounds, front_of};
use crate::tsptw::Point;
use crate::views::chart::{Chart, TickLabels, around};
use crate::views::goals::scale::{Scale, draw_axes};
use crate::views::legend::{Key, Legend, PointKind, label_left_out};
use crate::views::lettering::Ink;
use crate::views::objectives::{draw_point, draw_rings, objective_axes};
use crate::views::scene::Scene;
use crate::words::{phrase, say};

const MOST_MARKERS: usize = 25;
/// A name takes at most this share of the width.
const NAME_SHARE: f64 = 0.36;
/// The axes leave this share of the points' spread to spare.
const ROOM: f64 = 0.06;
const LEAST_SPREAD: f64 = 1e-3;

impl StudyView<'_> {
    pub fn draw_attainment(&self, scene: &mut Scene) {
        if self.instance.has_no_tour() {
            return scene.placeholder(NOTHING_TO_SCORE);
        }
        let palette = scene.palette;
        let reference = &front_of(&self.costs(&self.instance.reference), 0.0);
        let attained: Vec<Vec<Point>> =
            self.instance.scores.iter().map(|scores| self.costs(&scores.attainment)).collect();
        let curves = || attained.iter().zip(self.badges());
        let names = self.names_on_one_line("", Ink::plain(palette.ink), NAME_SHARE * scene.width);
        let mut kinds: Vec<PointKind> = curves()
            .zip(names)
            .map(|((curve, badge), name)| PointKind { key: Key::Lane(badge), name, points: curve.clone() })
            .collect();
        let name = if self.instance.exact {
            say!("chart-attainment-best-possible")
        } else {
            say!("chart-attainment-best-found")
        };
        kinds.push(PointKind { key: Key::Ring(palette.muted), name, points: reference.clone() });
        let top = Legend::of(&kinds)
            .draw(scene, &[phrase!("chart-attainment-title"), phrase!("chart-attainment-title-short")]);
        let points: Vec<Point> = kinds.iter().flat_map(|kind| &kind.points).copied().collect();
        let chart = self.draw_goal_axes(scene, top, &points);
        draw_rings(scene, &chart, reference, 4.4);
        for (curve, badge) in curves().rev() {
            let colour = palette.hue(badge.hue);
            scene.guarded_line(&chart.staircase(curve), colour, 1.7);
            for &point in curve.iter().step_by(1 + curve.len() / MOST_MARKERS) {
                draw_point(scene, &chart, point, 2.3, badge.marker, colour);
            }
        }
        label_left_out(scene, &chart, &kinds);
        scene.summary = say!("chart-attainment-summary", instance = self.name);
    }

    /// For `values` of the first two goals.
    fn costs(&self, values: &[Point]) -> Vec<Point> {
        values.iter().map(|point| [0, 1].map(|goal| self.instance.goals[goal].cost(point[goal]))).collect()
    }

    /// Draws axes that hold the `costs`. The chart that is returned takes costs.
    fn draw_goal_axes(&self, scene: &mut Scene, top: f64, costs: &[Point]) -> Chart {
        match self.report.problem {
            ProblemKind::Tours => {
                let [x, y] = objective_axes(around(costs, ROOM, LEAST_SPREAD), TickLabels::Numbers);
                Chart::draw(scene, top, x, y)
            }
            ProblemKind::Portfolio => {
                let (best, worst) = bounds(costs);
                let scale = |goal: usize| {
                    let room = ROOM * (worst[goal] - best[goal]).max(LEAST_SPREAD);
                    Scale {
                        goal: self.instance.goals[goal].clone(),
                        range: Some([best[goal] - room, worst[goal] + room]),
                    }
                };
                draw_axes(scene, top, [&scale(0), &scale(1)])
            }
        }
    }
}
