//! A score against the work spent: one curve for each lane, named at its end.

use super::badge::Badge;
use super::chart::{Axis, Chart, Labels};
use super::front::GHOST;
use super::legend::{Key, Legend};
use super::lettering::{Ink, LARGE, first_fitting};
use super::scene::{Align, Scene, Spot};
use crate::text::{brief, percent};
use crate::tsptw::Point;

const WORK_TITLES: [&str; 3] =
    ["Work done (evaluations: one tour tried on one random day)", "Work done (evaluations)", "Evaluations"];
/// A logarithmic axis covers this many powers of ten.
const DECADES: f64 = 3.7;
/// A view this wide has large names and thick curves. The names take at most this share of the width.
const WIDE: f64 = 560.0;
const NAMES_SHARE: f64 = 0.34;
const NAME_GAP: f64 = 9.0;
const HEADROOM: f64 = 1.03;

pub(crate) struct Curve<'a> {
    pub name: String,
    /// The algorithm's name alone, for where there is no room for its parameters.
    pub short_name: &'a str,
    pub badge: Badge,
    /// Evaluations and the score then, which is 1 for the front that it is measured against.
    pub points: Vec<Point>,
    /// Why it is still flat. Mostly empty.
    pub excuse: &'a str,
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
    pub curves: Vec<Curve<'a>>,
    pub ghosts: Vec<(Badge, Vec<Point>)>,
    /// The evaluations at the right edge.
    pub last: f64,
    pub spacing: Spacing,
}

impl ProgressView<'_> {
    pub fn draw(&self, scene: &mut Scene) {
        let ghost_colour = scene.palette.muted.faded(GHOST);
        let mut legend = Legend::default();
        legend.add_if(!self.ghosts.is_empty(), Key::Line(ghost_colour), "Last run");
        let top = legend.draw(scene, self.titles);
        let is_wide = scene.width >= WIDE;
        let ink = Ink::bold(scene.palette.ink);
        let ink = if is_wide { ink.sized(LARGE) } else { ink };
        let names = self.names(ink, NAMES_SHARE * scene.width);
        let margin = names.iter().map(|name| ink.width(&format!("{name}: 100%"))).fold(0.0, f64::max) + NAME_GAP + 2.0;
        let best = self.curves.iter().flat_map(|curve| &curve.points).map(|point| point[1]).fold(1.0, f64::max);
        let y = Axis { titles: self.measure, range: [0.0, HEADROOM * best], labels: Labels::Percent };
        let chart = Chart::draw_with_margin(scene, top, margin, self.work_axis(), y);
        for (badge, points) in &self.ghosts {
            scene.line(&self.spots(&chart, points), scene.palette.hue(badge.hue).faded(GHOST / 2.0), 2.0);
        }
        for curve in self.curves.iter().rev() {
            let colour = scene.palette.hue(curve.badge.hue);
            let spots = self.spots(&chart, &curve.points);
            scene.line(&spots, colour, if is_wide { 3.2 } else { 2.2 });
            scene.marker(self.head(&chart, curve), if is_wide { 5.5 } else { 4.0 }, curve.badge.marker, colour);
        }
        self.draw_names(scene, &chart, &names, ink);
        scene.summary = self.summary();
    }

    fn work_axis(&self) -> Axis<'static> {
        let end = libm::log10(self.last.max(10.0));
        match self.spacing {
            Spacing::Even => Axis { titles: &WORK_TITLES, range: [0.0, self.last], labels: Labels::Numbers },
            Spacing::Logarithmic => {
                Axis { titles: &WORK_TITLES, range: [(end - DECADES).max(0.0), end], labels: Labels::Powers }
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

    fn names(&self, ink: Ink, room: f64) -> Vec<&str> {
        let room = room - ink.width(" 100%");
        self.curves.iter().map(|curve| first_fitting(&[&curve.name, curve.short_name], ink, room)).collect()
    }

    /// Names run along with the curves' heads, and are stacked where they would meet.
    fn draw_names(&self, scene: &mut Scene, chart: &Chart, names: &[&str], ink: Ink) {
        let pitch = ink.size + 3.0;
        let mut lanes: Vec<_> =
            self.curves.iter().zip(names).map(|(curve, name)| (self.head(chart, curve), curve, name)).collect();
        lanes.sort_by(|([_, a], ..), ([_, b], ..)| b.total_cmp(a));
        let mut excuses = Vec::new();
        let mut floor = chart.bottom - pitch / 2.0 - 1.0;
        for (rank, &([x, y], curve, name)) in lanes.iter().enumerate() {
            let ceiling = chart.top + pitch * (lanes.len() - 1 - rank) as f64;
            let level = y.max(ceiling).min(floor);
            floor = level - pitch;
            let ink = Ink { colour: scene.palette.hue(curve.badge.hue), ..ink };
            let score = curve.points.last().map(|point| percent(point[1])).unwrap_or_default();
            let words = format!("{name}: {score}");
            scene.try_write([x + NAME_GAP, level], words.trim(), ink, Align::Start);
            if !curve.excuse.is_empty() {
                excuses.push(([x + 2.0 * NAME_GAP + ink.width(&words), level], curve.excuse, Ink::plain(ink.colour)));
            }
        }
        for ([x, level], excuse, ink) in excuses {
            let start = x.min(scene.width - ink.width(excuse) - 1.0);
            let mut spots = (0..=lanes.len() + 1).map(|row| [start, level - pitch * row as f64]);
            spots.any(|spot| scene.try_write(spot, excuse, ink, Align::Start));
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
