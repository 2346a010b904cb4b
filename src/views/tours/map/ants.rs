//! Ants on their way round their tours.

use super::sketch::Sketch;
use crate::views::geometry::{Spot, distance, segments, towards};
use crate::views::scene::Scene;

/// An ant's half length, as a share of a house's radius, and the least in pixels.
const SIZE_SHARE: f64 = 0.55;
const SMALLEST_SIZE: f64 = 5.5;
/// In the ant's own units: how far it walks while its legs swing to and fro, how far they swing, and its trail's length.
const STRIDE: f64 = 4.0;
const SWING: f64 = 0.24;
const TRAIL: f64 = 6.0;

/// An ant on its way round a tour.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct WalkingAnt {
    pub tour: Vec<u16>,
    /// The share of the whole round trip's distance that it has walked, from 0 to 1.
    pub progress: f64,
}

impl WalkingAnt {
    /// Draws it on the `path` of its tour, with a short trail behind it.
    pub(super) fn draw(&self, scene: &mut Scene, path: &[Spot], house_radius: f64) {
        let size = (SIZE_SHARE * house_radius).max(SMALLEST_SIZE);
        let walked = self.progress * segments(path).map(|[from, to]| distance(from, to)).sum::<f64>();
        let mut on_this_road = walked;
        for [from, to] in segments(path) {
            if on_this_road < distance(from, to) {
                let spot = towards(from, to, on_this_road);
                for share in [1.0, 0.65, 0.35] {
                    let tail = towards(spot, from, on_this_road.min(share * TRAIL * size));
                    scene.line(&[tail, spot], scene.palette.thought.faded(0.17), 0.4 * size);
                }
                return draw_ant(scene, [spot, to], size, walked);
            }
            on_this_road -= distance(from, to);
        }
    }
}

/// An ant seen from above, at the first spot and heading for the second. Its legs swing with the pixels it has `walked`.
pub(super) fn draw_ant(scene: &mut Scene, [spot, target]: [Spot; 2], size: f64, walked: f64) {
    let ink = scene.palette.ink;
    let swing = SWING * libm::sin(std::f64::consts::TAU * walked / (STRIDE * size));
    let mut sketch = Sketch::upright(scene, spot, size).facing(target);
    // Three feet are on the ground at a time: the front and hind ones of one side, and the middle one of the other.
    for (reach, swing) in [(0.6, swing), (0.0, -swing), (-0.7, swing)] {
        let knee = |side: f64| [0.1 + 0.4 * reach + 0.5 * side * swing, 0.45 * side];
        let foot = |side: f64| [reach + side * swing, 0.78 * side];
        sketch.line(&[foot(-1.0), knee(-1.0), [0.1, 0.0], knee(1.0), foot(1.0)], ink, 0.1);
    }
    sketch.line(&[[1.25, -0.36], [0.95, -0.3], [0.7, 0.0], [0.95, 0.3], [1.25, 0.36]], ink, 0.08);
    sketch.line(&[[-0.75, 0.0], [-0.52, 0.0]], ink, 0.66);
    sketch.line(&[[-0.05, 0.0], [0.22, 0.0]], ink, 0.34);
    sketch.dot([0.62, 0.0], 0.26, ink);
}
