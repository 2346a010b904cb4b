//! Where each project stands.

use crate::views::geometry::{Rect, Spot};

/// The shape that suits a card best, as its width over its height, and the same for a tile.
const CARD_SHAPE: f64 = 2.4;
const TILE_SHAPE: f64 = 1.3;
/// With the gap round it. A smaller card could not show a name.
const SMALLEST_CARD: [f64; 2] = [100.0, 19.0];
const LARGEST_CELL: [f64; 2] = [300.0, 130.0];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Grid {
    corner: Spot,
    /// From one cell to the next, across and down.
    pitch: [f64; 2],
    columns: usize,
    count: usize,
}

impl Grid {
    /// `None` if there is no room for cards.
    pub fn of_cards(space: Rect, count: usize) -> Option<Self> {
        let has_room = |grid: &Self| grid.pitch[0] >= SMALLEST_CARD[0] && grid.pitch[1] >= SMALLEST_CARD[1];
        Self::best((1..=count).map(|columns| Self::new(space, count, columns)).filter(has_room), CARD_SHAPE)
    }

    pub fn of_tiles(space: Rect, count: usize) -> Self {
        let grids = (1..=count).map(|columns| Self::new(space, count, columns));
        Self::best(grids, TILE_SHAPE).unwrap_or(Self::new(space, count, 1))
    }

    fn new(space: Rect, count: usize, columns: usize) -> Self {
        let rows = count.div_ceil(columns).max(1);
        let across = (space.width() / columns as f64).clamp(f64::EPSILON, LARGEST_CELL[0]);
        let down = (space.height() / rows as f64).clamp(f64::EPSILON, LARGEST_CELL[1]);
        Self { corner: [space.left, space.top], pitch: [across, down], columns, count }
    }

    fn best(grids: impl Iterator<Item = Self>, shape: f64) -> Option<Self> {
        let merit = |grid: &Self| (grid.pitch[0] / shape).min(grid.pitch[1]) * grid.pitch[0] * grid.pitch[1];
        grids.max_by(|a, b| merit(a).total_cmp(&merit(b)))
    }

    pub fn cell(&self, number: u16) -> Rect {
        let index = usize::from(number) - 1;
        let [across, down] = self.pitch;
        let x = self.corner[0] + across * ((index % self.columns) as f64 + 0.5);
        let y = self.corner[1] + down * ((index / self.columns) as f64 + 0.5);
        Rect::centred([x, y], self.pitch).grown(-(0.05 * across.min(down)).clamp(0.4, 3.5))
    }

    fn project_at(&self, spot: Spot) -> Option<u16> {
        let [column, row] = [0, 1].map(|axis| ((spot[axis] - self.corner[axis]) / self.pitch[axis]).floor());
        let index = row * self.columns as f64 + column;
        let is_inside = (0.0..self.columns as f64).contains(&column) && (0.0..self.count as f64).contains(&index);
        is_inside.then_some((index + 1.0) as u16)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ProjectsGeometry {
    pub(super) grid: Grid,
    /// The chosen projects in the budget's bar.
    pub(super) blocks: Vec<(u16, Rect)>,
}

impl ProjectsGeometry {
    /// The project whose card or block is there.
    pub fn project_at(&self, spot: Spot) -> Option<u16> {
        let block = self.blocks.iter().find(|(_, block)| block.contains(Rect::around(spot, 0.0)));
        block.map(|(number, _)| *number).or_else(|| self.grid.project_at(spot))
    }
}
