//! The front that half of each entrant's runs reach, on one instance.

use super::view::{NOTHING_TO_SCORE, StudyView};
use crate::tsptw::Point;
use crate::views::chart::{Chart, TickLabels, around};
use crate::views::legend::{Key, Legend, PointKind, label_left_out};
use crate::views::lettering::Ink;
use crate::views::objectives::{draw_point, draw_rings, objective_axes};
use crate::views::scene::Scene;
use crate::words::{phrase, say};

const MOST_MARKERS: usize = 25;
/// A name takes at most this share of the width.
const NAME_SHARE: f64 = 0.36;

impl StudyView<'_> {
    pub fn draw_attainment(&self, scene: &mut Scene) {
        if self.instance.has_no_tour() {
            return scene.placeholder(NOTHING_TO_SCORE);
        }
        let palette = scene.palette;
        let reference = &self.instance.reference;
        let curves = || self.instance.scores.iter().map(|scores| &scores.attainment).zip(self.badges());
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
        let [x, y] = objective_axes(around(&points, 0.06, 1e-3), TickLabels::Numbers);
        let chart = Chart::draw(scene, top, x, y);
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
}
