//! A score against the work spent: one curve for each lane, named at its end.

use super::badge::Badge;
use super::chart::{Axis, Chart, TickLabels};
use super::entrant_names::fitting_names;
use super::geometry::Spot;
use super::legend::{Key, Legend};
use super::lettering::{Ink, LARGE, LINE};
use super::line_up::{self, Starter};
use super::palette::GHOST;
use super::scene::{Align, Scene};
use crate::text::{brief, percent};
use crate::tsptw::Point;

const WORK_TITLES: [&str; 3] =
    ["Work done (evaluations: one tour tried on one random day)", "Work done (evaluations)", "Evaluations"];
/// A logarithmic axis covers this many powers of ten.
const DECADES: f64 = 3.7;
/// A view this wide has large names and thick curves. The names take at most this share of the width.
const WIDE: f64 = 560.0;
const NAMES_SHARE: f64 = 0.36;
const NAME_GAP: f64 = 9.0;
const LEADING: f64 = 3.0;
const WIDEST_SCORE: &str = ": 100%";
const HEADROOM: f64 = 1.03;

pub(crate) struct Curve {
    pub name: String,
    /// The algorithm's name alone, for where there is no room for its parameters.
    pub short_name: String,
    pub badge: Badge,
    /// Evaluations and the score then, which is 1 for the front that it is measured against.
    pub points: Vec<Point>,
    /// Why it is still flat. Mostly empty.
    pub excuse: String,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Spacing {
    Even,
    Logarithmic,
}

pub(crate) struct ProgressView<'a> {
    /// Wordings of what is measured, the longest first: for the heading and for the axis.
    pub titles: &'a [&'a str],
    pub measure: &'a [&'a str],
    pub curves: Vec<Curve>,
    pub ghosts: Vec<(Badge, Vec<Point>)>,
    /// The evaluations at the right edge.
    pub last: f64,
    pub spacing: Spacing,
}

impl ProgressView<'_> {
    pub fn draw(&self, scene: &mut Scene) {
        let mut legend = Legend::default();
        legend.add_if(!self.ghosts.is_empty(), Key::Line(scene.palette.muted.faded(GHOST)), "Last run");
        let top = legend.draw(scene, self.titles);
        let is_wide = scene.width >= WIDE;
        let ink = Ink::bold(scene.palette.ink);
        let ink = if is_wide { ink.sized(LARGE) } else { ink };
        let most_lines = ((scene.height - top - 3.0 * LINE) / (ink.size + LEADING)) as usize / self.curves.len().max(1);
        let wordings: Vec<_> =
            self.curves.iter().map(|curve| [curve.name.as_str(), curve.short_name.as_str()]).collect();
        let names = fitting_names(&wordings, WIDEST_SCORE, ink, NAMES_SHARE * scene.width, most_lines);
        let width_with_score = |lines: &Vec<String>| {
            let widest = lines.iter().map(|line| ink.width(line)).fold(0.0, f64::max);
            widest.max(ink.width(lines.last().map_or("", String::as_str)) + ink.width(WIDEST_SCORE))
        };
        let margin = names.iter().map(width_with_score).fold(0.0, f64::max) + NAME_GAP + 2.0;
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
        scene.summary = self.summary();
    }

    fn work_axis(&self) -> Axis<'static> {
        let end = libm::log10(self.last.max(10.0));
        match self.spacing {
            Spacing::Even => Axis { titles: &WORK_TITLES, range: [0.0, self.last], labels: TickLabels::Numbers },
            Spacing::Logarithmic => {
                Axis { titles: &WORK_TITLES, range: [(end - DECADES).max(0.0), end], labels: TickLabels::Powers }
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
        let pitch = ink.size + LEADING;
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
            *last_line += &format!(": {}", percent(curve.points.last().map_or(0.0, |point| point[1])));
            if !curve.excuse.is_empty() {
                let after_name = [left + NAME_GAP + ink.width(last_line), bottom - pitch / 2.0];
                excuses.push((after_name, curve.excuse.as_str(), Ink::plain(ink.colour)));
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
            let start = x.min(scene.width - ink.width(excuse) - 1.0);
            let mut spots = (0..=names.len() + 1).map(|row| [start, level - pitch * row as f64]);
            spots.any(|spot| spot[0] >= left && scene.try_write(spot, excuse, ink, Align::Start));
        }
    }

    fn summary(&self) -> String {
        let standing = |curve: &Curve| {
            let [spent, score] = curve.points.last()?;
            Some(format!(" {}: {} after {}.", curve.name, percent(*score), brief(*spent)))
        };
        let standings: String = self.curves.iter().filter_map(standing).collect();
        format!("{} against evaluations.{standings}", self.titles[0])
    }
}
