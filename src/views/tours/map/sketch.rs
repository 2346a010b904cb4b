//! Drawing a small figure in units of its own, wherever it stands and whichever way it faces.

use crate::views::geometry::{Rect, Spot, towards};
use crate::views::palette::Colour;
use crate::views::scene::Scene;

pub(super) struct Sketch<'a> {
    scene: &'a mut Scene,
    origin: Spot,
    /// Pixels to one unit.
    size: f64,
    /// Where one unit along each of the figure's own axes leads.
    across: Spot,
    down: Spot,
}

impl<'a> Sketch<'a> {
    pub fn upright(scene: &'a mut Scene, origin: Spot, size: f64) -> Self {
        Self { scene, origin, size, across: [size, 0.0], down: [0.0, size] }
    }

    /// Turned so that its own x axis points at `target`.
    pub fn facing(self, target: Spot) -> Self {
        let ahead = [target[0] - self.origin[0], target[1] - self.origin[1]];
        if ahead == [0.0, 0.0] {
            return self;
        }
        let across = towards([0.0, 0.0], ahead, self.size);
        Self { across, down: [-across[1], across[0]], ..self }
    }

    /// Mirrored if it would otherwise be upside down.
    pub fn right_way_up(self) -> Self {
        if self.down[1] < 0.0 { Self { down: self.down.map(|part| -part), ..self } } else { self }
    }

    fn spot(&self, [x, y]: Spot) -> Spot {
        [0, 1].map(|axis| self.origin[axis] + x * self.across[axis] + y * self.down[axis])
    }

    fn spots(&self, points: &[Spot]) -> Vec<Spot> {
        points.iter().map(|&point| self.spot(point)).collect()
    }

    pub fn area(&mut self, points: &[Spot], colour: Colour) {
        self.scene.area(&self.spots(points), colour);
    }

    pub fn block(&mut self, corner: Spot, opposite: Spot, colour: Colour) {
        self.area(&Rect::spanning(corner, opposite).corners(), colour);
    }

    pub fn outlined(&mut self, points: &[Spot], fill: Colour, edge: Colour, width: f64) {
        self.scene.outlined(&self.spots(points), fill, edge, width * self.size);
    }

    pub fn line(&mut self, points: &[Spot], colour: Colour, width: f64) {
        self.scene.line(&self.spots(points), colour, width * self.size);
    }

    pub fn dot(&mut self, centre: Spot, radius: f64, colour: Colour) {
        self.scene.dot(self.spot(centre), radius * self.size, colour);
    }

    pub fn disc(&mut self, centre: Spot, radius: f64, fill: Colour, edge: Colour, width: f64) {
        self.scene.disc(self.spot(centre), radius * self.size, fill, edge, width * self.size);
    }
}
