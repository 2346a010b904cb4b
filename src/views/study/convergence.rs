//! The entrants' mean scores along the way, on one instance.

use super::view::{NOTHING_TO_SCORE, StudyView};
use crate::study::CHECKPOINTS;
use crate::study::Indicator;
use crate::views::progress::{Curve, ProgressView, Spacing};
use crate::views::scene::Scene;
use crate::words::{Phrase, phrase};

impl StudyView<'_> {
    pub fn draw_convergence(&self, scene: &mut Scene) {
        if self.instance.has_no_tour() {
            return scene.placeholder(NOTHING_TO_SCORE);
        }
        let budget = self.report.evaluations as f64;
        let followed = if self.indicator == Indicator::Q1 { Indicator::Q1 } else { Indicator::Hypervolume };
        let curve = |(lane, badge)| {
            let name = self.full_name_of(lane);
            let checkpoints = CHECKPOINTS.iter().zip(self.instance.scores[lane].convergence(followed));
            let points = checkpoints.map(|(share, &mean)| [share * budget, mean]).collect();
            Curve { name, short_name: self.short_name_of(lane), badge, points, excuse: Phrase::NOTHING }
        };
        let view = ProgressView {
            titles: &[
                phrase!("chart-convergence-title", instance = self.name),
                phrase!("chart-convergence-title-short"),
            ],
            measure: &followed.titles(),
            curves: self.badges().into_iter().enumerate().map(curve).collect(),
            ghosts: Vec::new(),
            last: budget,
            spacing: Spacing::Logarithmic,
        };
        view.draw(scene);
    }
}
