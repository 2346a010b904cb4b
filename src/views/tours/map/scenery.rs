//! The land round the town. Every road is straight and lies between the places, so trees grow only beyond them all,
//! where they cannot seem to be in anyone's way.

use super::placement::MapGeometry;
use super::sketch::Sketch;
use crate::views::geometry::{Rect, Spot, convex_hull, is_inside, widened};
use crate::views::obstacles::KeepOff;
use crate::views::scene::Scene;

const CORNER_RADIUS: f64 = 8.0;
/// The clearing reaches this many radii of a house beyond the outermost places, and at least so many pixels.
const CLEARING_RADII: f64 = 1.7;
const NARROWEST_CLEARING: f64 = 7.0;
/// A tree's size, as a share of a house's, and within these limits.
const TREE_SHARE: f64 = 0.5;
const TREE_SIZES: [f64; 2] = [6.0, 8.5];
/// Each tree has a square plot of this many times its size. A large picture has larger plots, and not more of them.
const PLOT_SIZES: f64 = 3.0;
const MOST_PLOTS: f64 = 700.0;
/// A wood is about this many plots across.
const WOOD_PLOTS: u32 = 3;

pub(super) struct Scenery {
    ground: Rect,
    clearing: Vec<Spot>,
    tree_size: f64,
}

impl Scenery {
    pub fn new(map: &MapGeometry) -> Self {
        let reach = (CLEARING_RADII * map.radius).max(NARROWEST_CLEARING);
        let clearing = widened(&convex_hull(&map.spots), reach);
        Self {
            ground: map.ground,
            clearing,
            tree_size: (TREE_SHARE * map.usual_radius).clamp(TREE_SIZES[0], TREE_SIZES[1]),
        }
    }

    pub fn draw_ground(&self, scene: &mut Scene, map: &MapGeometry) {
        let town = &scene.palette.town;
        scene.area(&self.ground.rounded(CORNER_RADIUS), town.meadow);
        let clearing: Vec<Spot> = self.clearing.iter().map(|&spot| self.ground.nearest_to(spot)).collect();
        scene.area(&clearing, town.clearing);
        for (place, &spot) in map.spots.iter().enumerate().skip(1).filter(|_| map.has_numbers()) {
            draw_garden(scene, spot, map.radius, if place % 2 == 0 { 1.0 } else { -1.0 });
        }
    }

    /// Draws the trees that nothing else is in the way of.
    pub fn draw_trees(&self, scene: &mut Scene) {
        let area = self.ground.width() * self.ground.height();
        let plot = (PLOT_SIZES * self.tree_size).max((area / MOST_PLOTS).sqrt());
        for row in 0..(self.ground.height() / plot).ceil() as u32 {
            for column in 0..(self.ground.width() / plot).ceil() as u32 {
                let chance = |purpose: u32| scatter([column, row, purpose]);
                let thickness_of_wood = scatter([column / WOOD_PLOTS, row / WOOD_PLOTS, 0]);
                if chance(1) > 0.2 + 0.8 * thickness_of_wood * thickness_of_wood {
                    continue;
                }
                let x = self.ground.left + plot * (f64::from(column) + 0.15 + 0.7 * chance(2));
                let y = self.ground.top + plot * (f64::from(row) + 0.15 + 0.7 * chance(3));
                let size = self.tree_size * (0.8 + 0.35 * chance(4));
                let room = Rect::around([x, y], 1.4 * size);
                let is_in_town = room.corners().iter().any(|&corner| is_inside(&self.clearing, corner));
                if !is_in_town && scene.obstacles.is_free(room, KeepOff::Marks) {
                    let draw = if chance(5) < 0.4 { draw_fir } else { draw_oak };
                    draw(scene, [x, y], size);
                }
            }
        }
    }
}

/// A share from 0 to 1 that looks random, and is the same in every frame.
fn scatter(keys: [u32; 3]) -> f64 {
    let mix = |state: u32, key: u32| {
        let stirred = (state ^ key).wrapping_mul(0x9e37_79b1);
        (stirred ^ (stirred >> 15)).wrapping_mul(0x85eb_ca6b).rotate_left(13)
    };
    f64::from(keys.into_iter().fold(0x2545_f491, mix)) / f64::from(u32::MAX)
}

/// A lawn under a house, with a bush on the right `side` (1) or the left (-1).
fn draw_garden(scene: &mut Scene, spot: Spot, radius: f64, side: f64) {
    let town = &scene.palette.town;
    let mut sketch = Sketch::upright(scene, spot, radius);
    sketch.line(&[[-1.05, 0.9], [1.05, 0.9]], town.leaves.faded(0.6), 0.7);
    sketch.dot([0.98 * side, 0.62], 0.33, town.needles);
}

fn draw_oak(scene: &mut Scene, spot: Spot, size: f64) {
    let town = &scene.palette.town;
    let mut sketch = Sketch::upright(scene, spot, size);
    sketch.dot([0.0, -0.3], 0.95, town.leaves);
    sketch.line(&[[0.0, 0.2], [0.0, 1.2]], town.trunk, 0.22);
}

fn draw_fir(scene: &mut Scene, spot: Spot, size: f64) {
    const CROWN: [Spot; 7] =
        [[0.0, -1.4], [0.7, -0.2], [0.4, -0.2], [0.95, 0.8], [-0.95, 0.8], [-0.4, -0.2], [-0.7, -0.2]];
    let town = &scene.palette.town;
    let mut sketch = Sketch::upright(scene, spot, size);
    sketch.line(&[[0.0, 0.8], [0.0, 1.2]], town.trunk, 0.22);
    sketch.area(&CROWN, town.needles);
}
