//! The customers' houses, the depot, and the flag where a tour ends elsewhere. Each is centred on its place.

use super::sketch::Sketch;
use crate::views::geometry::{Rect, Spot};
use crate::views::lettering::Ink;
use crate::views::scene::{Align, SMALL, Scene};

/// A house reaches this many radii from its centre.
pub(super) const REACH: f64 = 1.15;
/// Under this radius a house is a dot.
const SMALLEST_HOUSE: f64 = 3.0;
const OUTLINE: f64 = 0.07;
const WALLS: [Spot; 4] = [[-0.82, -0.3], [0.82, -0.3], [0.82, 0.95], [-0.82, 0.95]];
const ROOFS: [&[Spot]; 3] = [
    &[[-1.08, -0.28], [0.0, -1.15], [1.08, -0.28]],
    &[[-1.05, -0.28], [-0.62, -1.0], [0.62, -1.0], [1.05, -0.28]],
    &[[-1.02, -0.28], [-0.72, -0.82], [0.0, -1.13], [0.72, -0.82], [1.02, -0.28]],
];
const SILHOUETTE: [Spot; 7] =
    [[0.0, -1.1], [1.1, -0.1], [0.8, -0.1], [0.8, 0.9], [-0.8, 0.9], [-0.8, -0.1], [-1.1, -0.1]];

#[derive(Clone, Copy, Default)]
pub(super) struct House {
    pub number: usize,
    pub has_hours: bool,
    pub is_often_late: bool,
    /// Whether a tour that is being built has been here.
    pub is_visited: bool,
}

impl House {
    /// With its number on the wall. Set hours give it a green roof with a clock.
    pub fn draw(self, scene: &mut Scene, spot: Spot, radius: f64) {
        let palette = scene.palette;
        let town = &palette.town;
        let (wall, ink) = if self.is_visited { (palette.accent, palette.paper) } else { (town.wall, town.paint) };
        let (roof, edge) = if self.has_hours { (palette.window, palette.window) } else { (town.roof, town.outline) };
        let mut sketch = Sketch::upright(scene, spot, radius);
        sketch.line(&[[-0.95, 0.98], [0.95, 0.98]], town.shadow, 0.3);
        sketch.block([0.42, -1.12], [0.66, -0.5], edge);
        sketch.outlined(&WALLS, wall, edge, OUTLINE);
        sketch.outlined(ROOFS[self.number % ROOFS.len()], roof, edge, OUTLINE);
        if self.has_hours {
            sketch.dot([0.0, -0.64], 0.27, palette.paper);
            sketch.line(&[[0.0, -0.81], [0.0, -0.64], [0.13, -0.57]], palette.window, OUTLINE);
        }
        let [x, y] = spot;
        let number_ink = Ink::bold(ink).sized((0.9 * radius).round().max(SMALL));
        scene.write([x, y + 0.37 * radius], &self.number.to_string(), number_ink, Align::Middle);
        if self.is_often_late {
            draw_late_badge(scene, [x + 0.8 * radius, y - 0.75 * radius], (0.36 * radius).max(4.6));
        }
        scene.obstacles.add_mark(footprint(spot, radius));
    }

    /// One of very many: a silhouette, which is larger and green with hours. Where the engineer is often late, a badge.
    pub fn draw_small(self, scene: &mut Scene, spot: Spot, radius: f64) {
        let palette = scene.palette;
        let (size, colour) =
            if self.has_hours { (radius + 0.6, palette.window) } else { (0.72 * radius, palette.town.roof) };
        scene.obstacles.add_faint(Rect::around(spot, size));
        if self.is_often_late {
            return draw_late_badge(scene, spot, size + 0.6);
        }
        if radius < SMALLEST_HOUSE {
            scene.dot(spot, 0.85 * size, colour);
        } else {
            Sketch::upright(scene, spot, size).area(&SILHOUETTE, colour);
        }
        if self.has_hours {
            scene.dot(spot, 0.36 * size, palette.paper);
        }
    }
}

pub(super) fn footprint(spot: Spot, radius: f64) -> Rect {
    Rect::around(spot, REACH * radius)
}

pub(super) fn draw_late_badge(scene: &mut Scene, spot: Spot, radius: f64) {
    let palette = scene.palette;
    let mut sketch = Sketch::upright(scene, spot, radius);
    sketch.disc([0.0, 0.0], 1.0, palette.late, palette.paper, 0.2);
    if radius < SMALLEST_HOUSE + 1.0 {
        return;
    }
    sketch.line(&[[0.0, -0.48], [0.0, 0.05]], palette.paper, 0.26);
    sketch.dot([0.0, 0.47], 0.16, palette.paper);
}

/// A workshop with a saw-tooth roof and a roller door.
pub(super) fn draw_depot(scene: &mut Scene, spot: Spot, radius: f64) {
    const HALL: [Spot; 9] = [
        [-1.1, 0.95],
        [-1.1, -0.4],
        [-0.37, -0.95],
        [-0.37, -0.4],
        [0.37, -0.95],
        [0.37, -0.4],
        [1.1, -0.95],
        [1.1, -0.4],
        [1.1, 0.95],
    ];
    let palette = scene.palette;
    let mut sketch = Sketch::upright(scene, spot, radius);
    sketch.line(&[[-1.1, 0.98], [1.1, 0.98]], palette.town.shadow, 0.3);
    sketch.outlined(&HALL, palette.ink, palette.ink, OUTLINE);
    sketch.block([-0.6, -0.02], [0.6, 0.95], palette.paper);
    for level in [0.22, 0.46, 0.7] {
        sketch.line(&[[-0.6, level], [0.6, level]], palette.muted, 0.05);
    }
    scene.obstacles.add_mark(footprint(spot, radius));
}

pub(super) fn draw_flag(scene: &mut Scene, spot: Spot, radius: f64) {
    const FLAG: [Spot; 7] =
        [[-0.4, -0.6], [0.6, -0.6], [0.35, -0.25], [0.6, 0.1], [-0.22, 0.1], [-0.22, 0.65], [-0.4, 0.65]];
    let palette = scene.palette;
    let mut sketch = Sketch::upright(scene, spot, radius);
    sketch.dot([0.0, 0.0], 1.0, palette.ink);
    sketch.area(&FLAG, palette.paper);
    scene.obstacles.add_mark(footprint(spot, radius));
}
