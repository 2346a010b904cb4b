//! The many faint dots behind a front: random tours, a solver's crowd, and what it has just tried.

use super::view::FrontView;
use crate::run::insight::Insight;
use crate::views::chart::Chart;
use crate::views::geometry::{Rect, Spot};
use crate::views::palette::Colour;
use crate::views::scene::{Scene, Shape};

pub(super) const TRIED_STRENGTH: f64 = 0.45;
const CROWD_STRENGTH: f64 = 0.42;
const CLOUD_RADIUS: f64 = 1.8;
const RADIUS: f64 = 2.2;

struct Speck {
    centre: Spot,
    radius: f64,
    colour: Colour,
}

/// Specks wait until the labels have their places, and are then slid in under everything else.
pub(super) struct Specks {
    all: Vec<Speck>,
    /// How many of the scene's shapes lie below them.
    layer: usize,
}

impl Specks {
    /// Labels keep off those that stay. They would never hold still if they dodged those that come and go.
    pub fn gather(view: &FrontView, scene: &mut Scene, chart: &Chart) -> Self {
        let palette = scene.palette;
        let speck = |radius: f64, colour: Colour| move |centre: Spot| Speck { centre, radius, colour };
        let cloud = chart.spots_within(view.cloud).into_iter();
        let mut all: Vec<Speck> = cloud.map(speck(CLOUD_RADIUS, palette.muted.faded(TRIED_STRENGTH))).collect();
        let cloud_count = all.len();
        let crowd = chart.spots_within(&view.insight.map(Insight::crowd_points).unwrap_or_default()).into_iter();
        all.extend(crowd.map(speck(RADIUS, palette.thought.faded(CROWD_STRENGTH))));
        let staying = if view.is_searching && !view.is_still { cloud_count } else { all.len() };
        for speck in &all[..staying] {
            scene.obstacles.add_faint(Rect::around(speck.centre, speck.radius));
        }
        for &(point, left) in view.candidates.iter().filter(|(point, _)| chart.holds(*point)) {
            all.push(speck(RADIUS, palette.muted.faded(TRIED_STRENGTH * left))(chart.spot(point)));
        }
        Self { all, layer: scene.shapes.len() }
    }

    /// Draws those that no label has come to lie over.
    pub fn draw(self, scene: &mut Scene) {
        let labels: Vec<Rect> = scene.text_boxes().map(|(_, area)| area).collect();
        let is_clear =
            |speck: &Speck| !labels.iter().any(|label| label.overlaps(Rect::around(speck.centre, speck.radius)));
        let dot = |Speck { centre, radius, colour }| Shape::Disc {
            centre,
            radius,
            fill: colour,
            edge: Colour::NONE,
            width: 0.0,
        };
        scene.shapes.splice(self.layer..self.layer, self.all.into_iter().filter(is_clear).map(dot));
    }
}
