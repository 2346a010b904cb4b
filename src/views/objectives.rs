//! What all charts of one goal against the other share: their axes, and how a tour and a front are marked.

use super::badge::Marker;
use super::chart::{Axis, Chart, Ranges, TickLabels};
use super::palette::{Colour, GHOST};
use super::scene::Scene;
use crate::tsptw::Point;
use crate::words::{Phrase, phrase};

const TITLES: [&[Phrase]; 2] = [
    &[phrase!("chart-driving-axis"), phrase!("chart-driving-axis-short"), phrase!("chart-driving-axis-shortest")],
    &[
        phrase!("chart-lateness-axis"),
        phrase!("chart-lateness-axis-short"),
        phrase!("chart-lateness-axis-shortest"),
        phrase!("chart-lateness-axis-word"),
    ],
];
pub(super) const GHOST_RADIUS: f64 = 2.8;

pub(super) fn objective_axes(ranges: Ranges, labels: TickLabels) -> [Axis<'static>; 2] {
    [0, 1].map(|axis| Axis { titles: TITLES[axis], range: ranges[axis], labels })
}

/// A point beyond the axes is an arrowhead on the edge, since a mark there would be read as its value.
pub(super) fn draw_point(scene: &mut Scene, chart: &Chart, point: Point, radius: f64, marker: Marker, colour: Colour) {
    if chart.holds(point) {
        scene.marker(chart.spot(point), radius, marker, colour);
    } else {
        scene.arrowhead(chart.area().centre(), chart.spot(point), 2.0 * radius, colour);
    }
    scene.obstacles.add_disc(chart.spot(point), 1.3 * radius);
}

/// The front to aim at, as rings for a solver's points to land in.
pub(super) fn draw_rings(scene: &mut Scene, chart: &Chart, front: &[Point], radius: f64) {
    for spot in chart.spots_within(front) {
        scene.ring(spot, radius, scene.palette.muted.faded(0.75), 1.2);
        scene.obstacles.add_disc(spot, radius + 0.6);
    }
}

/// An earlier front.
pub(super) fn draw_ghost(scene: &mut Scene, chart: &Chart, front: &[Point]) {
    draw_pale_front(scene, chart, front, scene.palette.muted.faded(GHOST), GHOST_RADIUS);
}

pub(super) fn draw_pale_front(scene: &mut Scene, chart: &Chart, front: &[Point], colour: Colour, radius: f64) {
    scene.guarded_line(&chart.staircase(front), colour, 2.0);
    for spot in chart.spots_within(front) {
        scene.dot(spot, radius, colour);
        scene.obstacles.add_disc(spot, radius);
    }
}
