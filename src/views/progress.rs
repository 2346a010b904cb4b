//! A score against the work spent: one curve for each lane, named at its end.

use super::badge::Badge;
use super::chart::{Axis, Chart, TickLabels};
use super::entrant_names::{fitting_names, score_suffix};
use super::geometry::Spot;
use super::legend::{Key, Legend};
use super::lettering::{Ink, LARGE, LINE, wrapped};
use super::line_up::{self, Starter};
use super::obstacles::KeepOff;
use super::palette::GHOST;
use super::scene::{Align, Scene};
use crate::tsptw::Point;
use crate::words::numbers::{brief, percent};
use crate::words::{Phrase, phrase, say, sentences};

const WORK_TITLES: &[Phrase] =
    &[phrase!("chart-work-axis"), phrase!("chart-work-axis-short"), phrase!("chart-work-axis-shortest")];
/// A logarithmic axis covers this many powers of ten.
const DECADES: f64 = 3.7;
/// A view this wide has large names and thick curves. The names take at most this share of the width.
const WIDE: f64 = 560.0;
const NAMES_SHARE: f64 = 0.36;
const NAME_GAP: f64 = 9.0;
const LEADING: f64 = 3.0;
/// Lines of names are this many times their size apart, which clears accents on capitals.
const LINE_SPACING: f64 = 1.3;
const MOST_LINES_OF_EXCUSE: usize = 2;
const HEADROOM: f64 = 1.03;

pub(crate) struct Curve {
    pub name: String,
    /// The algorithm's name alone, for where there is no room for its parameters.
    pub short_name: String,
    pub badge: Badge,
    /// Evaluations and the score then, which is 1 for the front that it is measured against.
    pub points: Vec<Point>,
    /// Why it is still flat. Mostly nothing.
    pub excuse: Phrase,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Spacing {
    Even,
    Logarithmic,
}

pub(crate) struct ProgressView<'a> {
    /// Wordings of what is measured, the longest first: for the heading and for the axis.
    pub titles: &'a [Phrase],
    pub measure: &'a [Phrase],
    pub curves: Vec<Curve>,
    pub ghosts: Vec<(Badge, Vec<Point>)>,
    /// The evaluations at the right edge.
    pub last: f64,
    pub spacing: Spacing,
}

fn pitch(ink: Ink) -> f64 {
    LINE_SPACING * ink.size
}

impl ProgressView<'_> {
    pub fn draw(&self, scene: &mut Scene) {
        let mut legend = Legend::default();
        legend.add_if(!self.ghosts.is_empty(), Key::Line(scene.palette.muted.faded(GHOST)), phrase!("chart-last-run"));
        let top = legend.draw(scene, self.titles);
        let is_wide = scene.width >= WIDE;
        let ink = Ink::bold(scene.palette.ink);
        let ink = if is_wide { ink.sized(LARGE) } else { ink };
        let most_lines = ((scene.height - top - 3.0 * LINE) / pitch(ink)) as usize / self.curves.len().max(1);
        let wordings: Vec<_> =
            self.curves.iter().map(|curve| [curve.name.as_str(), curve.short_name.as_str()]).collect();
        let widest_score = score_suffix(&percent(1.0));
        let names = fitting_names(&wordings, &widest_score, ink, NAMES_SHARE * scene.width, most_lines);
        let width_with_score =
            |lines: &Vec<String>| ink.widest(lines).max(ink.widest(lines.last()) + ink.width(&widest_score));
        let widest_name = names.iter().map(width_with_score).fold(0.0, f64::max);
        let margin = widest_name.max(ink.width(&line_up::GOAL.to_string())) + NAME_GAP + 2.0;
        let best = self.curves.iter().flat_map(|curve| &curve.points).map(|point| point[1]).fold(1.0, f64::max);
        let y = Axis { titles: self.measure, range: [0.0, HEADROOM * best], labels: TickLabels::Percent };
        let chart = Chart::draw_with_margin(scene, top, margin, self.work_axis(), y);
        for (badge, points) in &self.ghosts {
            scene.line(&self.spots(&chart, points), scene.palette.hue(badge.hue).faded(GHOST / 2.0), 2.0);
        }
        if self.curves.iter().all(|curve| curve.points.is_empty()) {
            let starter = |(curve, lines): (&Curve, &Vec<String>)| Starter {
                badge: curve.badge,
                wordings: [curve.name.clone(), lines.join(" ")],
            };
            line_up::draw(scene, &chart, &self.curves.iter().zip(&names).map(starter).collect::<Vec<_>>(), ink);
        } else {
            self.draw_curves(scene, &chart, if is_wide { 3.2 } else { 2.2 });
            self.draw_names(scene, &chart, &names, ink);
        }
        scene.summary = self.summary().to_string();
    }

    fn work_axis(&self) -> Axis<'static> {
        let end = libm::log10(self.last.max(10.0));
        match self.spacing {
            Spacing::Even => Axis { titles: WORK_TITLES, range: [0.0, self.last], labels: TickLabels::Numbers },
            Spacing::Logarithmic => {
                Axis { titles: WORK_TITLES, range: [(end - DECADES).max(0.0), end], labels: TickLabels::Powers }
            }
        }
    }

    fn spots(&self, chart: &Chart, points: &[Point]) -> Vec<Spot> {
        let across = |spent: f64| if self.spacing == Spacing::Even { spent } else { libm::log10(spent.max(1.0)) };
        points.iter().map(|&[spent, score]| chart.spot([across(spent), score])).collect()
    }

    fn head(&self, chart: &Chart, curve: &Curve) -> Spot {
        self.spots(chart, &[curve.points.last().copied().unwrap_or_default()])[0]
    }

    fn draw_curves(&self, scene: &mut Scene, chart: &Chart, width: f64) {
        for curve in self.curves.iter().rev() {
            let colour = scene.palette.hue(curve.badge.hue);
            scene.line(&self.spots(chart, &curve.points), colour, width);
            scene.marker(self.head(chart, curve), 1.75 * width, curve.badge.marker, colour);
        }
    }

    /// Names run ahead of the leading curve, so that none crosses them, and are stacked where they would meet.
    fn draw_names(&self, scene: &mut Scene, chart: &Chart, names: &[Vec<String>], ink: Ink) {
        let pitch = pitch(ink);
        let height = |lines: &[String]| pitch * lines.len() as f64;
        let mut lanes: Vec<_> =
            self.curves.iter().zip(names).map(|(curve, name)| (self.head(chart, curve), curve, name)).collect();
        lanes.sort_by(|a, b| b.0[1].total_cmp(&a.0[1]));
        let left = lanes.iter().map(|(head, ..)| head[0]).fold(chart.left, f64::max) + NAME_GAP;
        let mut excuses = Vec::new();
        let mut floor = chart.bottom - 1.0;
        let mut ceiling = chart.top - pitch / 3.0 + names.iter().map(|lines| height(lines)).sum::<f64>();
        for (head, curve, lines) in lanes {
            let bottom = (head[1] + height(lines) / 2.0).max(ceiling).min(floor);
            floor = bottom - height(lines);
            ceiling -= height(lines);
            let ink = Ink { colour: scene.palette.hue(curve.badge.hue), ..ink };
            if left - head[0] > 3.0 * NAME_GAP {
                let pointer = [[head[0] + NAME_GAP, head[1]], [left - LEADING, floor.midpoint(bottom)]];
                scene.dashes(&pointer, ink.colour.faded(0.5), 1.0);
            }
            let mut lines = lines.clone();
            let Some(last_line) = lines.last_mut() else { continue };
            let score = percent(curve.points.last().map_or(0.0, |point| point[1]));
            *last_line = say!("chart-name-and-score", name = last_line.as_str(), score = score);
            if !curve.excuse.is_nothing() {
                let after_name = [left + NAME_GAP + ink.width(last_line), bottom - pitch / 2.0];
                excuses.push((after_name, curve.excuse.to_string(), Ink::plain(ink.colour)));
            }
            for (row, line) in lines.iter().enumerate() {
                let start = [left, floor + pitch * (row as f64 + 0.5)];
                if !self.ghosts.is_empty() {
                    scene.area(&ink.area(start, line, Align::Start).corners(), scene.palette.paper);
                }
                scene.try_write(start, line, ink, Align::Start);
            }
        }
        for ([x, level], excuse, ink) in excuses {
            let lines = wrapped(&excuse, ink, scene.width - left - 1.0);
            let start = x.min(scene.width - ink.widest(&lines) - 1.0);
            if start >= left && lines.len() <= MOST_LINES_OF_EXCUSE {
                let mut spots = (0..=names.len() + 1).map(|row| [start, level - pitch * row as f64]);
                spots.any(|spot| try_write_lines(scene, spot, &lines, ink));
            }
        }
    }

    fn summary(&self) -> Phrase {
        let standing = |curve: &Curve| {
            let &[spent, score] = curve.points.last()?;
            Some(phrase!(
                "chart-score-summary-lane",
                name = curve.name,
                score = percent(score),
                evaluations = brief(spent)
            ))
        };
        let opening = phrase!("chart-score-summary", title = self.titles[0]);
        sentences([opening].into_iter().chain(self.curves.iter().filter_map(standing)))
    }
}

/// Writes `lines` so that the last starts at the given spot, if there is room for all. Says whether there was.
fn try_write_lines(scene: &mut Scene, [x, y]: Spot, lines: &[String], ink: Ink) -> bool {
    let placed = || lines.iter().rev().enumerate().map(|(row, line)| ([x, y - LINE * row as f64], line));
    let is_free =
        placed().all(|(spot, line)| scene.obstacles.is_free(ink.area(spot, line, Align::Start), KeepOff::Marks));
    is_free && placed().all(|(spot, line)| scene.try_write(spot, line, ink, Align::Start))
}
