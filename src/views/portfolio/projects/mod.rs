//! The projects: a bar for the budget, above a card for each project. Where there are many, the cards are tiles.

mod budget;
mod card;
mod grid;
mod look;
mod prospects;
mod view;

pub(crate) use grid::ProjectsGeometry;
pub(crate) use view::{Marking, ProjectsView};

use crate::views::geometry::Rect;
use crate::views::legend::Legend;
use crate::views::lettering::{Ink, LINE};
use crate::views::scene::{Align, Scene};
use crate::words::say;
use card::Card;
use grid::Grid;
use look::Look;
use prospects::Prospects;

const MARGIN: f64 = 4.0;
const GAP_UNDER_BAR: f64 = 7.0;

impl ProjectsView<'_> {
    pub fn draw(&self, scene: &mut Scene) -> ProjectsGeometry {
        let prospects = Prospects::of(self.portfolio);
        let mut legend = Legend::default();
        let count = self.portfolio.projects().len();
        look::explain(self, &mut legend, scene.palette);
        if self.shows_prospects() && has_room_for_bars(scene, count) {
            prospects.explain(&mut legend, scene.palette);
        }
        let top = legend.draw(scene, &self.titles());
        let [bar, space] = bar_and_space(scene, top);
        let blocks = budget::draw(self, scene, bar);

        let cards = Grid::of_cards(space, count);
        let grid = cards.unwrap_or_else(|| Grid::of_tiles(Rect { bottom: space.bottom - LINE, ..space }, count));
        let left = self.left_to_spend();
        for number in (1..).take(count) {
            let look = Look::of(self, number, left, scene.palette);
            let card = Card { view: self, number, area: grid.cell(number), look };
            if cards.is_some() {
                card.draw(scene, &prospects);
            } else {
                card.draw_as_tile(scene);
            }
        }
        if cards.is_none() {
            self.write_footer(scene);
        }
        scene.summary = self.summary().to_string();
        ProjectsGeometry { grid, blocks }
    }

    /// Tiles have no room for names, so one line tells of the project that is pointed at.
    fn write_footer(&self, scene: &mut Scene) {
        let (words, ink) = match self.pointed {
            Some(number) => (self.describe(number).to_string(), Ink::plain(scene.palette.ink)),
            None => (say!("projects-point-at-tile"), Ink::plain(scene.palette.muted)),
        };
        let words = ink.fitted(&words, scene.width - 2.0 * MARGIN);
        scene.write([MARGIN, scene.height - LINE / 2.0 - 1.0], &words, ink, Align::Start);
    }
}

/// The places of the budget's bar and of the projects, below `top`.
fn bar_and_space(scene: &Scene, top: f64) -> [Rect; 2] {
    let bar_height = (0.085 * scene.height).clamp(20.0, 36.0);
    let bar = Rect { left: MARGIN, top, right: scene.width - MARGIN, bottom: top + bar_height };
    [bar, Rect { top: bar.bottom + GAP_UNDER_BAR, bottom: scene.height - MARGIN, ..bar }]
}

/// Whether the cards would show what projects may bring, under a legend of two rows.
fn has_room_for_bars(scene: &Scene, count: usize) -> bool {
    let [_, space] = bar_and_space(scene, 2.0 * LINE + MARGIN);
    Grid::of_cards(space, count).is_some_and(|grid| grid.cell(1).height() >= card::TWO_LINES)
}
