//! Many days of one tour, piled up, with their mean beside the expected value.

use super::chart::{Axis, Chart, TickLabels};
use super::geometry::Rect;
use super::legend::{Key, Legend};
use super::lettering::Ink;
use super::scene::Scene;
use crate::words::numbers::amount;
use crate::words::{Phrase, phrase, say, sentences};

const BINS: usize = 24;
/// A rare disaster must not squeeze all other days into one bar, so the last bar takes all beyond so many deviations.
const DEVIATIONS_SHOWN: f64 = 3.0;
const NARROWEST_BIN: f64 = 1e-3;
const LEAST_HEIGHT: f64 = 4.0;

pub(crate) struct Histogram<'a> {
    /// The first sentence of its summary.
    pub subject: Phrase,
    /// Wordings of what the values are, the longest first.
    pub measure: &'a [Phrase],
    pub values: &'a [f64],
    pub expected: f64,
    /// The value if every visit took its mean time.
    pub planned: f64,
}

impl Histogram<'_> {
    pub fn draw(&self, scene: &mut Scene) {
        let palette = scene.palette;
        let count = self.values.len();
        let mean = self.values.iter().sum::<f64>() / count.max(1) as f64;
        let marks = [
            (mean, Key::Line(palette.accent), phrase!("chart-days-mean", count = count, minutes = amount(mean))),
            (self.expected, Key::Dashes(palette.ink), phrase!("chart-days-expected", minutes = amount(self.expected))),
            (self.planned, Key::Line(palette.thought), phrase!("chart-days-planned", minutes = amount(self.planned))),
        ];
        let marks = &marks[usize::from(count == 0)..];
        let mut legend = Legend::default();
        for (_, key, text) in marks {
            legend.add(*key, text.clone());
        }
        let top = legend.draw(scene, &[phrase!("chart-days-title")]);
        let chart = self.draw_bars(scene, top, mean);
        for &(value, key, _) in marks {
            let ends = [[chart.x(value), chart.top], [chart.x(value), chart.bottom]];
            match key {
                Key::Dashes(colour) => scene.dashes(&ends, colour, 2.0),
                Key::Line(colour) => scene.line(&ends, colour, 2.0),
                _ => {}
            }
        }
        let figures = marks.iter().map(|(_, _, text)| phrase!("with-full-stop", words = text));
        scene.summary = sentences([self.subject.clone()].into_iter().chain(figures)).to_string();
    }

    fn draw_bars(&self, scene: &mut Scene, top: f64, mean: f64) -> Chart {
        let all = || self.values.iter().copied().chain([self.expected, self.planned]);
        let low = all().fold(f64::INFINITY, f64::min);
        let longest = all().fold(f64::NEG_INFINITY, f64::max);
        let squares: f64 = self.values.iter().map(|value| (value - mean) * (value - mean)).sum();
        let deviation = (squares / self.values.len().max(1) as f64).sqrt();
        let high = longest.min((mean + DEVIATIONS_SHOWN * deviation).max(self.expected).max(self.planned));
        let width = ((high - low) / BINS as f64).max(NARROWEST_BIN * high.max(1.0));
        let mut bins = [0.0; BINS];
        for value in self.values {
            bins[(((value - low) / width) as usize).min(BINS - 1)] += 1.0;
        }
        let x = Axis {
            titles: self.measure,
            range: [low - width, low + (BINS + 1) as f64 * width],
            labels: TickLabels::Numbers,
        };
        let tallest = bins.iter().copied().fold(LEAST_HEIGHT, f64::max);
        let y = Axis {
            titles: &[phrase!("chart-days-count-axis")],
            range: [0.0, 1.05 * tallest],
            labels: TickLabels::Numbers,
        };
        let chart = Chart::draw(scene, top, x, y);
        for (bin, &days) in bins.iter().enumerate().filter(|(_, days)| **days > 0.0) {
            let [left, right] = [bin, bin + 1].map(|edge| chart.x(low + edge as f64 * width));
            let height = [chart.y(days).min(chart.bottom - 1.0), chart.bottom];
            scene.bar([left + 0.5, right - 0.5], height, scene.palette.accent.faded(0.35));
            scene.obstacles.add_mark(Rect::spanning([left, height[0]], [right, height[1]]));
        }
        for value in [mean, self.expected, self.planned] {
            scene.obstacles.add_line(&[[chart.x(value), chart.top], [chart.x(value), chart.bottom]], 2.0);
        }
        if longest > high {
            let last_bar = chart.spot([high - width / 2.0, bins[BINS - 1]]);
            scene.label(last_bar, 2.0, &say!("chart-days-or-more"), Ink::plain(scene.palette.muted));
        }
        chart
    }
}
