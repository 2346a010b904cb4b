//! Axes, laid out by plotters and recorded in a scene.

use super::geometry::{Rect, Spot};
use super::lettering::{Ink, LINE, first_fitting, text_width};
use super::scene::{Align, SMALL, Scene, Shape};
use crate::tsptw::Point;
use crate::words::numbers::{brief, short};
use crate::words::{Phrase, phrase};
use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;

/// The space under a chart for its labels and title, and to its right.
const FOOT: f64 = 36.0;
const RIGHT_MARGIN: f64 = 12.0;
const SMALLEST_SIDE: f64 = 10.0;
/// The least pixels from one line of the grid to the next.
const ROW_PITCH: f64 = 30.0;
const COLUMN_PITCH: f64 = 64.0;
/// From this range on, numbers are written like 20k.
const BRIEF_RANGE: f64 = 20_000.0;

/// The least and the greatest value on each axis.
pub(crate) type Ranges = [[f64; 2]; 2];

/// Where a chart is, and how values map to it. An axis whose range falls is mirrored.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Chart {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
    pub ranges: Ranges,
}

pub(crate) struct Axis<'a> {
    /// Wordings of its title, the longest first.
    pub titles: &'a [Phrase],
    pub range: [f64; 2],
    pub labels: TickLabels,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum TickLabels {
    Numbers,
    /// Those below zero too.
    SignedNumbers,
    Percent,
    /// The values are powers of ten.
    Powers,
    /// None, but so many pixels beside the upright axis for the caller's own.
    Gutter(f64),
    None,
}

/// A range with at least a little width, which plotters needs.
fn usable([low, high]: [f64; 2]) -> [f64; 2] {
    match (low.is_finite() && high.is_finite(), high - low > 1e-6 * low.abs() + 1e-9) {
        (true, true) => [low, high],
        (true, false) => [low - 0.01 * low.abs(), high + 0.01 * high.abs() + 1e-3],
        _ => [0.0, 1.0],
    }
}

/// At most `most` round values within `range`.
pub(crate) fn ticks(range: [f64; 2], most: usize) -> Vec<f64> {
    let [low, high] = usable(range);
    RangedCoordf64::from(low..high).key_points(most.max(2))
}

impl Axis<'_> {
    pub(super) fn ticks(&self, most: f64) -> Vec<(f64, String)> {
        let [low, high] = usable(self.range);
        let decimals = (2.0 - libm::log10(high - low)).clamp(0.0, 9.0) as usize;
        let label = |value: f64| match self.labels {
            TickLabels::SignedNumbers => Some(short(value, decimals)),
            // Below zero there is only room to spare: no cost is negative.
            _ if value < -1e-9 * (high - low) && high > 0.0 => None,
            TickLabels::Numbers if high - low >= BRIEF_RANGE && low >= 0.0 && high < 8.0 * (high - low) => {
                Some(brief(value))
            }
            TickLabels::Numbers => Some(short(value, decimals)),
            TickLabels::Percent => {
                Some(phrase!("number-percent", number = short(100.0 * value, decimals.saturating_sub(2))))
            }
            TickLabels::Powers => {
                ((value - value.round()).abs() < 1e-6).then(|| brief(crate::text::power_of_ten(value)))
            }
            TickLabels::Gutter(_) | TickLabels::None => None,
        };
        ticks(self.range, most as usize)
            .into_iter()
            .filter_map(|value| Some((value, label(value)?.to_string())))
            .collect()
    }
}

impl Chart {
    /// Draws a grid with its labels into the part of `scene` below `top`. Later labels stay between its axes.
    pub fn draw(scene: &mut Scene, top: f64, x: Axis, y: Axis) -> Self {
        Self::draw_with_margin(scene, top, RIGHT_MARGIN, x, y)
    }

    /// The same with a `margin` of one's own to its right.
    pub fn draw_with_margin(scene: &mut Scene, top: f64, margin: f64, x: Axis, y: Axis) -> Self {
        let top = top + SMALL / 2.0;
        let bottom = (scene.height - FOOT).max(top + SMALLEST_SIDE).floor();
        let rows = y.ticks(((bottom - top) / ROW_PITCH).clamp(2.0, 9.0));
        let gutter = if let TickLabels::Gutter(width) = y.labels { width } else { 0.0 };
        let widest = rows.iter().map(|(_, label)| text_width(label, SMALL)).fold(gutter, f64::max);
        let title_width = if y.titles.is_empty() { 0.0 } else { LINE };
        let left = (title_width + widest + SMALL).ceil();
        let right = (scene.width - margin).max(left + SMALLEST_SIDE);
        let chart = Self { left, top, right, bottom, ranges: [usable(x.range), usable(y.range)] };
        chart.draw_rows(scene, &rows);
        chart.draw_columns(scene, &x.ticks(((right - left) / COLUMN_PITCH).clamp(3.0, 12.0)));
        scene.line(&[[left, top], [left, bottom], [right, bottom]], scene.palette.muted.faded(0.6), 1.0);
        chart.draw_titles(scene, &x, &y);
        scene.obstacles.bounds = Rect { left, top: top - SMALL / 2.0, right: scene.width, bottom };
        chart
    }

    fn draw_rows(&self, scene: &mut Scene, rows: &[(f64, String)]) {
        let mut last_labelled = f64::INFINITY;
        for (value, label) in rows {
            let level = self.y(*value).round();
            grid_line(scene, [[self.left, level], [self.right, level]]);
            if last_labelled - level >= LINE {
                last_labelled = level;
                tick_label(scene, [self.left - SMALL / 2.0, level], label, Align::End);
            }
        }
    }

    fn draw_columns(&self, scene: &mut Scene, columns: &[(f64, String)]) {
        let mut free_from = 0.0;
        for (value, label) in columns {
            let x = self.x(*value).round();
            let half_width = text_width(label, SMALL) / 2.0;
            grid_line(scene, [[x, self.top], [x, self.bottom]]);
            if x - half_width >= free_from && x + half_width <= scene.width {
                free_from = x + half_width + SMALL / 2.0;
                tick_label(scene, [x, self.bottom + SMALL], label, Align::Middle);
            }
        }
    }

    fn draw_titles(&self, scene: &mut Scene, x: &Axis, y: &Axis) {
        let ink = Ink::plain(scene.palette.ink);
        let across = first_fitting(x.titles, ink, scene.width - LINE);
        let half_width = ink.width(&across) / 2.0 + 1.0;
        let middle = self.left.midpoint(self.right).min(scene.width - half_width).max(half_width);
        scene.write([middle, scene.height - LINE / 2.0], &across, ink, Align::Middle);
        let upwards = first_fitting(y.titles, ink, self.bottom + LINE - self.top);
        let middle = ((self.top + self.bottom) / 2.0).max(self.top + ink.width(&upwards) / 2.0);
        scene.write([LINE / 2.0, middle], &upwards, ink, Align::Upwards);
    }

    pub fn area(&self) -> Rect {
        Rect { left: self.left, top: self.top, right: self.right, bottom: self.bottom }
    }

    /// The values under a spot, which may be outside the chart.
    pub fn point(&self, [x, y]: Spot) -> Point {
        let shares = [(x - self.left) / (self.right - self.left), (self.bottom - y) / (self.bottom - self.top)];
        [0, 1].map(|axis| self.ranges[axis][0] + shares[axis] * (self.ranges[axis][1] - self.ranges[axis][0]))
    }

    fn share(&self, axis: usize, value: f64) -> f64 {
        let [low, high] = self.ranges[axis];
        ((value - low) / (high - low)).clamp(0.0, 1.0)
    }

    pub fn x(&self, value: f64) -> f64 {
        self.left + self.share(0, value) * (self.right - self.left)
    }

    pub fn y(&self, value: f64) -> f64 {
        self.bottom - self.share(1, value) * (self.bottom - self.top)
    }

    /// Where `point` is drawn. One that is out of range lands on the edge.
    pub fn spot(&self, point: Point) -> Spot {
        [self.x(point[0]), self.y(point[1])]
    }

    /// Where those of `points` are drawn that are in range.
    pub fn spots_within(&self, points: &[Point]) -> Vec<Spot> {
        points.iter().filter(|&&point| self.holds(point)).map(|&point| self.spot(point)).collect()
    }

    pub fn holds(&self, point: Point) -> bool {
        holds(self.ranges.map(rising), point)
    }

    /// The edge of what `front`, sorted by its first objective, dominates.
    pub fn staircase(&self, front: &[Point]) -> Vec<Spot> {
        let unmirrored = Self { ranges: self.ranges.map(rising), ..*self };
        let [is_x_mirrored, is_y_mirrored] = self.ranges.map(|[first, last]| first > last);
        let mirror = |[x, y]: Spot| {
            let x = if is_x_mirrored { self.left + self.right - x } else { x };
            [x, if is_y_mirrored { self.top + self.bottom - y } else { y }]
        };
        unmirrored.falling_staircase(front).into_iter().map(mirror).collect()
    }

    fn falling_staircase(&self, front: &[Point]) -> Vec<Spot> {
        let mut level = self.top;
        let mut corners: Vec<Spot> = Vec::new();
        for [x, y] in front.iter().map(|&point| self.spot(point)).filter(|spot| spot[0] < self.right) {
            corners.pop_if(|_| level == self.top);
            corners.extend([[x, level], [x, y]].into_iter().skip(usize::from(y == self.top)));
            level = y;
        }
        corners.extend((level > self.top).then_some([self.right, level]));
        corners
    }
}

pub(super) fn rising([first, last]: [f64; 2]) -> [f64; 2] {
    [first.min(last), first.max(last)]
}

pub(super) fn grid_line(scene: &mut Scene, ends: [Spot; 2]) {
    scene.axes.push(Shape::Line { points: ends.to_vec(), colour: scene.palette.grid, width: 1.0, dashed: false });
}

fn tick_label(scene: &mut Scene, at: Spot, label: &str, align: Align) {
    scene.axes.push(Ink::plain(scene.palette.muted).shape(at, label, align, false));
}

pub(crate) fn holds(ranges: Ranges, point: Point) -> bool {
    (0..2).all(|axis| (ranges[axis][0]..=ranges[axis][1]).contains(&point[axis]))
}

/// Ranges round `points` in objective space, with `room` times their spread to spare on the worse sides.
pub(crate) fn around(points: &[Point], room: f64, least_spread: f64) -> Ranges {
    const LEAST_RELATIVE_SPREAD: f64 = 0.02;
    /// The space on the better sides, as a share of the whole range.
    const MARGIN: f64 = 0.07;
    let (best, worst) = crate::pareto::bounds(points);
    [0, 1].map(|axis| {
        let spread = (worst[axis] - best[axis]).max(least_spread).max(LEAST_RELATIVE_SPREAD * worst[axis]);
        let high = worst[axis] + room * spread;
        let margin = MARGIN * (1.0 + room) * spread;
        // An axis that nearly reaches zero shows it.
        let least = if best[axis] < 2.0 * margin { 0.0 } else { best[axis] };
        [least - margin, high]
    })
}
