//! How the runs on one instance differ: a box plot for each entrant, and the test between the best two.

use super::view::{NOTHING_TO_SCORE, StudyView, labels, write_line};
use crate::study::report::{Scores, Test};
use crate::study::statistics::five_numbers;
use crate::views::chart::{Axis, Chart, TickLabels};
use crate::views::legend::{Key, Legend};
use crate::views::lettering::{Ink, LINE};
use crate::views::palette::Colour;
use crate::views::scene::{Align, SMALL, Scene};
use crate::words::numbers::fixed;
use crate::words::{Phrase, phrase, sentences};

const THICKEST_BOX: f64 = 32.0;
const SMALLEST_P_SHOWN: f64 = 0.001;

impl StudyView<'_> {
    pub fn draw_boxes(&self, scene: &mut Scene) {
        if self.instance.has_no_tour() {
            return scene.placeholder(NOTHING_TO_SCORE);
        }
        let palette = scene.palette;
        // A box of only the runs that found a tour would flatter their algorithm.
        let all_have_values = |scores: &Scores| scores.of(self.indicator).iter().all(|score| score.is_finite());
        let box_of = |scores: &Scores| five_numbers(scores.of(self.indicator)).filter(|_| all_have_values(scores));
        let boxes: Vec<Option<[f64; 5]>> = self.instance.scores.iter().map(box_of).collect();
        let all = || boxes.iter().flatten().flatten().copied();
        let low = all().fold(f64::INFINITY, f64::min);
        let high = all().fold(f64::NEG_INFINITY, f64::max);
        let room = 0.06 * (high - low).max(0.01);

        let mut legend = Legend::default();
        legend.add(Key::Bar(palette.muted.faded(0.3)), phrase!("chart-boxes-middle-half"));
        legend.add(Key::Line(palette.muted), phrase!("chart-boxes-all-runs"));
        let titles = [phrase!("chart-boxes-title", instance = self.name), phrase!("chart-boxes-title-short")];
        let under_legend = legend.draw(scene, &titles);
        let test = self.test_in_words();
        let top = write_line(scene, under_legend, &test, Ink::plain(palette.ink));
        let x =
            Axis { titles: &self.indicator.titles(), range: [low - room, high + room], labels: labels(self.indicator) };
        let chart = Chart::draw(scene, top, x, Axis { titles: &[], range: [0.0, 1.0], labels: TickLabels::None });
        let pitch = (chart.bottom - chart.top) / boxes.len() as f64;
        let thickness = (0.8 * (pitch - LINE - 4.0)).clamp(4.0, THICKEST_BOX);
        let names = self.names_on_one_line("", Ink::bold(palette.ink), chart.right - chart.left - SMALL);
        let mut summary = vec![phrase!("chart-boxes-summary", measure = self.indicator.label(), instance = self.name)];
        for (lane, badge) in self.badges().into_iter().enumerate() {
            let colour = palette.hue(badge.hue);
            let level = chart.top + pitch * (lane as f64 + 0.5) + LINE / 2.0;
            let ink = Ink::bold(colour);
            let name = self.short_name_of(lane);
            let mut start = chart.left + 4.0;
            let scores = &self.instance.scores[lane];
            if let Some(numbers) = boxes[lane] {
                draw_box(scene, numbers.map(|value| chart.x(value)), level, thickness, colour);
                let width = ink.width(&names[lane]);
                start = (chart.x(numbers[2]) - width / 2.0).min(chart.right - width).max(start);
                summary.push(phrase!("chart-boxes-summary-median", name = name, median = fixed(numbers[2], 3)));
            } else if !all_have_values(scores) {
                let words = phrase!("chart-study-empty-runs", count = scores.empty_runs);
                scene.try_write(
                    [start, level - thickness / 2.0 + LINE / 2.0],
                    &words.to_string(),
                    Ink::plain(colour),
                    Align::Start,
                );
                summary.push(phrase!(
                    "with-full-stop",
                    words = phrase!("chart-name-and-score", name = name, score = words)
                ));
            }
            scene.try_write([start, level - thickness / 2.0 - LINE / 2.0 - 2.0], &names[lane], ink, Align::Start);
        }
        summary.extend(test.first().map(|words| phrase!("with-full-stop", words = words)));
        scene.summary = sentences(summary).to_string();
    }

    /// Wordings of the test between the two best entrants, the longest first. None if there is no test.
    fn test_in_words(&self) -> Vec<Phrase> {
        let Some(Test { pair, p: Some(p), better }) = self.instance.test_of_best_two(self.indicator) else {
            return Vec::new();
        };
        let [first, second] = [pair.0, pair.1].map(|lane| self.short_name_of(lane));
        let p = if p < SMALLEST_P_SHOWN {
            phrase!("chart-boxes-p-under", value = SMALLEST_P_SHOWN)
        } else {
            phrase!("chart-boxes-p-equal", value = fixed(p, 3))
        };
        let result = match better {
            Some(_) => phrase!("chart-boxes-significant", p = p),
            None => phrase!("chart-boxes-not-significant", p = p),
        };
        vec![
            phrase!("chart-boxes-test", first = first, second = second, result = result),
            phrase!("chart-boxes-test-short", first = first, second = second, result = result),
            phrase!("chart-boxes-test-shorter", result = result),
            phrase!("chart-boxes-test-shortest", p = p),
        ]
    }
}

fn draw_box(
    scene: &mut Scene,
    [least, lower, median, upper, most]: [f64; 5],
    level: f64,
    thickness: f64,
    colour: Colour,
) {
    let [top, bottom] = [level - thickness / 2.0, level + thickness / 2.0];
    for (end, edge) in [(least, lower), (most, upper)] {
        let whisker = [[end, top.midpoint(level)], [end, bottom.midpoint(level)], [end, level], [edge, level]];
        scene.line(&whisker, colour, 1.4);
    }
    scene.bar([lower, upper], [top, bottom], colour.faded(0.3));
    scene.line(&[[median, top], [median, bottom]], colour, 3.0);
}
