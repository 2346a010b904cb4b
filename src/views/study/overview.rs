//! A whole study at a glance: a bar for each entrant's mean, and a mark for each of its instances.

use super::view::{NOTHING_TO_SCORE, StudyView, labels, write_line};
use crate::formats::examples::shown_name;
use crate::study::statistics::mean;
use crate::views::chart::{Axis, Chart, TickLabels, grid_line};
use crate::views::entrant_names::score_suffix;
use crate::views::legend::{Key, Legend};
use crate::views::lettering::{Ink, LARGE, LINE, fitted};
use crate::views::scene::{Align, SMALL, Scene};
use crate::words::numbers::brief;
use crate::words::{Phrase, phrase, say, sentences};

const MEAN: Phrase = phrase!("chart-overview-mean");
const THICKEST_BAR: f64 = 44.0;
/// Instances get a row each if the rows and the bars above them can be this high.
const LOWEST_ROW: f64 = 14.0;
const LOWEST_BAR_ROW: f64 = 32.0;
/// The rows would like this share of the height, and their names may take this share of the width.
const ROWS_SHARE: f64 = 0.64;
const NAMES_SHARE: f64 = 0.3;
const NAME_GAP: f64 = 9.0;
/// An entrant's name starts this far from the axis, after its marker.
const NAME_INDENT: f64 = 19.0;
/// About what the heading and the axis take of the height.
const FRAME_HEIGHT: f64 = 84.0;

impl StudyView<'_> {
    pub fn draw_overview(&self, scene: &mut Scene) {
        if self.report.has_no_tour() {
            return scene.placeholder(NOTHING_TO_SCORE);
        }
        let palette = scene.palette;
        let means: Vec<Vec<f64>> = (0..self.lanes()).map(|lane| self.report.means(lane, self.indicator)).collect();
        let rows_height = self.height_of_rows(scene.height - FRAME_HEIGHT, &means);
        let has_marks_on_bars = rows_height == 0.0 && self.report.instances.len() > 1;
        let mut legend = Legend::default();
        legend.add_if(has_marks_on_bars, Key::Bar(palette.muted.faded(0.4)), MEAN);
        legend.add_if(has_marks_on_bars, Key::Dot(palette.muted), phrase!("chart-overview-one-instance"));
        let under_legend = legend.draw(scene, &[phrase!("chart-overview-title")]);
        let top = write_line(scene, under_legend, &self.budget_in_words(), Ink::plain(palette.muted));

        let name = |name: &str| fitted(&shown_name(name), SMALL, NAMES_SHARE * scene.width);
        let instances = self.report.instances.iter().filter(|_| rows_height > 0.0);
        let names: Vec<String> = instances.map(|instance| name(&instance.name)).collect();
        let bold = Ink::bold(palette.ink);
        let bars_name = (rows_height > 0.0).then(|| bold.fitted(&MEAN.to_string(), NAMES_SHARE * scene.width));
        let gutter = Ink::plain(palette.ink).widest(&names).max(bold.widest(&bars_name));
        let least_end = if self.indicator.more_is_better() { 1.0 } else { 0.0 };
        let end = means.iter().flatten().copied().filter(|mean| mean.is_finite()).fold(least_end, f64::max);
        let x = Axis { titles: &self.indicator.titles(), range: [0.0, 1.02 * end], labels: labels(self.indicator) };
        let y = Axis { titles: &[], range: [0.0, 1.0], labels: TickLabels::Gutter(gutter) };
        let chart = Chart::draw(scene, top, x, y);
        let bars = Chart { bottom: chart.bottom - rows_height, ..chart };
        self.draw_bars(scene, &bars, &means, has_marks_on_bars);
        if let Some(bars_name) = bars_name {
            let middle = bars.top.midpoint(bars.bottom);
            scene.write([chart.left - NAME_GAP, middle], &bars_name, bold, Align::End);
            self.draw_rows(scene, &Chart { top: bars.bottom, ..chart }, &names, &means);
        }
        scene.summary = self.overview_summary(&means).to_string();
    }

    fn budget_in_words(&self) -> [Phrase; 2] {
        let runs = self.report.runs;
        let evaluations = brief(self.report.evaluations as f64);
        [
            phrase!("chart-overview-budget", runs = runs, evaluations = evaluations),
            phrase!("chart-overview-budget-short", runs = runs, evaluations = evaluations),
        ]
    }

    /// An entrant's mean over all instances, or why it has none.
    fn score_in_words(&self, lane: usize, overall: f64) -> Phrase {
        if overall.is_finite() {
            self.indicator.with_unit(overall)
        } else {
            phrase!("chart-study-empty-runs", count = self.report.empty_runs(lane))
        }
    }

    fn overview_summary(&self, means: &[Vec<f64>]) -> Phrase {
        let standing = |lane: usize| {
            let score = self.score_in_words(lane, mean(&means[lane])?);
            Some(phrase!("chart-overview-summary-lane", name = self.short_name_of(lane), score = score))
        };
        let opening = phrase!("chart-overview-summary", measure = self.indicator.titles()[0]);
        sentences([opening].into_iter().chain((0..self.lanes()).filter_map(standing)))
    }

    /// The height for a row an instance, out of `room`. It is zero if they don't fit, or not all have their scores yet.
    fn height_of_rows(&self, room: f64, means: &[Vec<f64>]) -> f64 {
        let count = self.report.instances.len();
        let least = LOWEST_ROW * count as f64;
        let most = room - LOWEST_BAR_ROW * self.lanes() as f64;
        if count < 2 || least > most || means.iter().any(|means| means.len() != count) {
            return 0.0;
        }
        (ROWS_SHARE * room).min(2.0 * least).clamp(least, most)
    }

    fn draw_bars(&self, scene: &mut Scene, chart: &Chart, means: &[Vec<f64>], has_marks: bool) {
        let pitch = (chart.bottom - chart.top) / self.lanes() as f64;
        let thickness = (0.8 * (pitch - LINE - 6.0)).clamp(4.0, THICKEST_BAR);
        let ink = Ink::bold(scene.palette.ink).sized(LARGE);
        let room = scene.width - chart.left - NAME_INDENT - 1.0;
        for (lane, badge) in self.badges().into_iter().enumerate() {
            let Some(overall) = mean(&means[lane]) else { continue };
            let colour = scene.palette.hue(badge.hue);
            let level = chart.top + pitch * (lane as f64 + 0.5) + LINE / 2.0;
            if overall.is_finite() {
                let band = [level - thickness / 2.0, level + thickness / 2.0];
                scene.bar([chart.left, chart.x(overall)], band, colour.faded(if has_marks { 0.3 } else { 0.8 }));
            }
            // Each instance has a height of its own within the bar, so that marks with the same score can be counted.
            for (index, &value) in means[lane].iter().enumerate().filter(|(_, mean)| has_marks && mean.is_finite()) {
                let offset = (thickness - 6.0).max(0.0) * ((index as f64 + 0.5) / means[lane].len() as f64 - 0.5);
                scene.marker([chart.x(value), level + offset], 3.0, badge.marker, colour);
            }
            let above = level - thickness / 2.0 - LINE / 2.0 - 1.0;
            scene.marker([chart.left + 9.0, above], 4.0, badge.marker, colour);
            let score = self.score_in_words(lane, overall);
            let names = self.names_on_one_line(&score_suffix(&score), ink, room);
            let words = ink.fitted(&say!("chart-name-and-score", name = names[lane], score = score), room);
            scene.try_write([chart.left + NAME_INDENT, above], &words, Ink { colour, ..ink }, Align::Start);
        }
    }

    fn draw_rows(&self, scene: &mut Scene, chart: &Chart, names: &[String], means: &[Vec<f64>]) {
        let palette = scene.palette;
        let pitch = (chart.bottom - chart.top) / names.len() as f64;
        let badges = self.badges();
        for (row, name) in names.iter().enumerate() {
            let level = (chart.top + pitch * (row as f64 + 0.5)).round();
            scene.text([chart.left - NAME_GAP, level], name, Align::End);
            grid_line(scene, [[chart.left, level], [chart.right, level]]);
            let scores = || means.iter().map(|means| means[row]).zip(&badges).filter(|(score, _)| score.is_finite());
            let spots: Vec<_> = scores().map(|(score, _)| [chart.x(score), level]).collect();
            scene.line(&spots, palette.muted.faded(0.3), 2.0);
            // Later entrants lie on top and are smaller, so that a tie shows both.
            for (rank, (score, badge)) in scores().enumerate() {
                let radius = (0.36 * pitch).min(5.6) * (1.0 - 0.14 * rank as f64).max(0.6);
                scene.marker([chart.x(score), level], radius, badge.marker, palette.hue(badge.hue));
            }
        }
    }
}
