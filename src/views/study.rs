//! A study's charts: the overview of all instances, and for one instance box plots, convergence and median attainment.

use super::badge::{Badge, badges};
use super::chart::{Axis, Chart, Labels, around};
use super::front::objective_axes;
use super::legend::{Key, Legend};
use super::lettering::{Ink, LARGE, LINE};
use super::progress::{Curve, ProgressView, Spacing};
use super::scene::{Align, SMALL, Scene};
use crate::run::Algorithm;
use crate::study::report::{Indicator, InstanceReport, Scores, Test};
use crate::study::statistics::{five_numbers, mean};
use crate::study::{CHECKPOINTS, Report};
use crate::text::{counted, fixed};
use crate::tsptw::Point;

const THICKEST_BAR: f64 = 44.0;
const BOX_HALF_WIDTH: f64 = 15.0;
const NAME_WIDTH: f64 = 62.0;
const MOST_MARKERS: usize = 25;
const MARGIN: f64 = 4.0;
const SMALLEST_P_SHOWN: f64 = 0.001;
const NOTHING_TO_SCORE: &str = "No run has found a tour, so there is nothing to score";

pub(crate) struct StudyView<'a> {
    pub report: &'a Report,
    /// The one that the detailed charts show, and what to call it.
    pub instance: &'a InstanceReport,
    pub name: String,
    pub indicator: Indicator,
}

fn labels(indicator: Indicator) -> Labels {
    if indicator.more_is_better() { Labels::Percent } else { Labels::Numbers }
}

/// Writes the first of the `wordings` that fits, under `top`. Returns where the room below it begins.
fn write_line(scene: &mut Scene, top: f64, wordings: &[String]) -> f64 {
    let ink = Ink::plain(scene.palette.ink);
    let Some(words) = wordings.iter().find(|words| ink.width(words) <= scene.width - 2.0 * MARGIN) else { return top };
    scene.write([MARGIN, top + LINE / 2.0], words, ink, Align::Start);
    top + LINE
}

impl StudyView<'_> {
    fn lanes(&self) -> Vec<(Algorithm, Badge)> {
        self.report.algorithms.iter().copied().zip(badges(&self.report.algorithms)).collect()
    }

    /// A bar for each algorithm's mean, with a dot for each instance.
    pub fn draw_overview(&self, scene: &mut Scene) {
        if self.report.has_no_tour() {
            return scene.placeholder(NOTHING_TO_SCORE);
        }
        let palette = scene.palette;
        let mut legend = Legend::default();
        legend.add(Key::Bar(palette.muted.faded(0.4)), "Mean of all");
        legend.add(Key::Dot(palette.muted), "One test day");
        let top = legend.draw(scene, &["How well each did"]);
        let lanes = self.lanes();
        let means: Vec<Vec<f64>> = (0..lanes.len()).map(|lane| self.report.means(lane, self.indicator)).collect();
        let least_end = if self.indicator.more_is_better() { 1.0 } else { 0.0 };
        let end = means.iter().flatten().copied().filter(|mean| mean.is_finite()).fold(least_end, f64::max);
        let x = Axis { titles: self.indicator.wordings(), range: [0.0, 1.02 * end], labels: labels(self.indicator) };
        let chart = Chart::draw(scene, top, x, Axis { titles: &[], range: [0.0, 1.0], labels: Labels::None });
        let pitch = (chart.bottom - chart.top) / lanes.len() as f64;
        let thickness = (pitch - LINE - SMALL).clamp(4.0, THICKEST_BAR);
        scene.summary = format!("{}, for each algorithm.", self.indicator.wordings()[0]);
        for (row, ((algorithm, badge), means)) in lanes.into_iter().zip(&means).enumerate() {
            let colour = palette.hue(badge.hue);
            let level = chart.top + pitch * (row as f64 + 0.5) + LINE / 2.0;
            let Some(overall) = mean(means) else { continue };
            if overall.is_finite() {
                let band = [level - thickness / 2.0, level + thickness / 2.0];
                scene.bar([chart.left, chart.x(overall)], band, colour.faded(0.4));
            }
            let words = if overall.is_finite() {
                format!("{} {}", algorithm.label(), self.indicator.format(overall))
            } else {
                format!("{}: no tour in {}", algorithm.label(), counted(self.report.empty_runs(row), "run"))
            };
            for &value in means.iter().filter(|mean| mean.is_finite()) {
                scene.marker([chart.x(value), level], 4.0, badge.marker, colour);
            }
            let above = [chart.left + 4.0, level - thickness / 2.0 - LINE / 2.0 - 2.0];
            scene.try_write(above, &words, Ink::bold(colour).sized(LARGE), Align::Start);
            scene.summary += &format!(" {words}.");
        }
    }

    pub fn draw_boxes(&self, scene: &mut Scene) {
        if self.instance.has_no_tour() {
            return scene.placeholder(NOTHING_TO_SCORE);
        }
        // A box of only the runs that found a tour would flatter their algorithm.
        let all_have_values = |scores: &Scores| scores.of(self.indicator).iter().all(|score| score.is_finite());
        let box_of = |scores: &Scores| five_numbers(scores.of(self.indicator)).filter(|_| all_have_values(scores));
        let boxes: Vec<Option<[f64; 5]>> = self.instance.scores.iter().map(box_of).collect();
        let all = || boxes.iter().flatten().flatten().copied();
        let low = all().fold(f64::INFINITY, f64::min);
        let high = all().fold(f64::NEG_INFINITY, f64::max);
        let room = 0.06 * (high - low).max(0.01);
        let has_room_for_names = scene.width >= NAME_WIDTH * (boxes.len() + 1) as f64;
        let mut legend = Legend::default();
        for (algorithm, badge) in self.lanes() {
            legend.add_if(!has_room_for_names, Key::Bar(scene.palette.hue(badge.hue)), algorithm.label());
        }
        let under_legend = legend.draw(scene, &[&format!("From run to run: {}", self.name), "From run to run"]);
        let test = self.test_in_words();
        let top = write_line(scene, under_legend, &test);
        let titles = ["Range, middle half and median of the runs", "Range and median"];
        let x = Axis { titles: &titles, range: [0.0, boxes.len() as f64], labels: Labels::None };
        let y = Axis {
            titles: self.indicator.wordings(),
            range: [low - room, high + room],
            labels: labels(self.indicator),
        };
        let chart = Chart::draw(scene, top, x, y);
        let pitch = (chart.right - chart.left) / boxes.len() as f64;
        let half_width = BOX_HALF_WIDTH.min(0.4 * pitch);
        scene.summary = format!("Box plots of {} on {}.", self.indicator.label(), self.name);
        for (lane, (numbers, (algorithm, badge))) in boxes.iter().zip(self.lanes()).enumerate() {
            let x = chart.x(lane as f64 + 0.5);
            let colour = scene.palette.hue(badge.hue);
            if has_room_for_names {
                scene.text([x, chart.bottom + SMALL], algorithm.label(), Align::Middle);
            }
            let scores = &self.instance.scores[lane];
            if !all_have_values(scores) {
                let words = format!("no tour in {}", counted(scores.empty_runs, "run"));
                scene.paragraph([x, chart.top.midpoint(chart.bottom)], &words, Ink::plain(colour), pitch - SMALL);
                scene.summary += &format!(" {}: {words}.", algorithm.label());
            }
            let Some(numbers) = numbers else { continue };
            let [least, lower, median, upper, most] = numbers.map(|value| chart.y(value));
            for (from, to) in [(least, lower), (most, upper)] {
                let whisker = [[x - half_width / 2.0, from], [x + half_width / 2.0, from], [x, from], [x, to]];
                scene.line(&whisker, colour, 1.4);
            }
            scene.bar([x - half_width, x + half_width], [upper, lower], colour.faded(0.3));
            scene.line(&[[x - half_width, median], [x + half_width, median]], colour, 3.0);
            scene.summary += &format!(" {}: median {}.", algorithm.label(), fixed(numbers[2], 3));
        }
        if let Some(words) = test.first() {
            scene.summary += &format!(" {words}.");
        }
    }

    /// Wordings of the test between the two best algorithms, the longest first. None if there is no test.
    fn test_in_words(&self) -> Vec<String> {
        let Some(Test { pair, p: Some(p), better }) = self.instance.test_of_best_two(self.indicator) else {
            return Vec::new();
        };
        let [first, second] = [pair.0, pair.1].map(|lane| self.report.algorithms[lane].label());
        let p = if p < SMALLEST_P_SHOWN { format!("p < {SMALLEST_P_SHOWN}") } else { format!("p = {}", fixed(p, 3)) };
        let verdict = if better.is_some() { "significant" } else { "not significant" };
        vec![
            format!("Rank-sum test of {first} against {second}: {p}, {verdict}"),
            format!("{first} against {second}: {p}, {verdict}"),
            format!("{first} : {second}, {p}"),
        ]
    }

    pub fn draw_convergence(&self, scene: &mut Scene) {
        if self.instance.has_no_tour() {
            return scene.placeholder(NOTHING_TO_SCORE);
        }
        let budget = self.report.evaluations as f64;
        let followed = if self.indicator == Indicator::Q1 { Indicator::Q1 } else { Indicator::Hypervolume };
        let mut curves = Vec::new();
        for (scores, (algorithm, badge)) in self.instance.scores.iter().zip(self.lanes()) {
            let checkpoints = CHECKPOINTS.iter().zip(scores.convergence(followed));
            let points = checkpoints.map(|(share, &mean)| [share * budget, mean]).collect();
            curves.push(Curve {
                name: algorithm.label().into(),
                short_name: algorithm.label(),
                badge,
                points,
                excuse: "",
            });
        }
        let view = ProgressView {
            titles: &[&format!("Along the way: {}", self.name), "Along the way"],
            measure: followed.wordings(),
            curves,
            ghosts: Vec::new(),
            last: budget,
            spacing: Spacing::Logarithmic,
        };
        view.draw(scene);
    }

    pub fn draw_attainment(&self, scene: &mut Scene) {
        if self.instance.has_no_tour() {
            return scene.placeholder(NOTHING_TO_SCORE);
        }
        let palette = scene.palette;
        let reference = &self.instance.reference;
        let mut legend = Legend::default();
        for (algorithm, badge) in self.lanes() {
            legend.add(Key::Lane(badge), algorithm.label());
        }
        legend.add(Key::Ring(palette.muted), if self.instance.exact { "Best possible" } else { "Best found" });
        let top = legend.draw(scene, &["What half of the runs reach", "Typical front"]);
        let curves = || self.instance.scores.iter().map(|scores| &scores.attainment);
        let points: Vec<Point> = curves().chain([reference]).flatten().copied().collect();
        let [x, y] = objective_axes(around(&points, 0.06, 1e-3), Labels::Numbers);
        let chart = Chart::draw(scene, top, x, y);
        for &point in reference {
            scene.ring(chart.spot(point), 4.0, palette.muted.faded(0.7), 1.1);
        }
        for (curve, (_, badge)) in curves().zip(self.lanes()).rev() {
            let colour = palette.hue(badge.hue);
            scene.line(&chart.staircase(curve), colour, 1.7);
            for &point in curve.iter().step_by(1 + curve.len() / MOST_MARKERS) {
                scene.marker(chart.spot(point), 2.3, badge.marker, colour);
            }
        }
        scene.summary = format!("Median attainment on {}: for each algorithm, what half of its runs reach.", self.name);
    }
}
