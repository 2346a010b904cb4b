//! Pheromone on the map. Widths are in proportion to it, on a scale that holds still.

use crate::run::insight::{Pheromone, Trail};
use crate::views::geometry::{Spot, distance};
use crate::views::legend::{Key, Legend};
use crate::views::palette::{Colour, Palette};
use crate::views::scene::Scene;
use crate::words::{Phrase, phrase};

/// More roads than this are a blur.
const MOST_DRAWN: usize = 200;
/// A road with less than this share of the scale could not be seen.
const FAINTEST: f64 = 0.015;
/// Signs keep off a road with this share of the scale. Fainter trails join every two places, and pass behind signs.
const STRONG: f64 = 0.4;

/// Which pheromone the map shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Layer {
    #[default]
    Blend,
    Driving,
    Lateness,
    /// How much more one goal has laid than the other.
    Difference,
}

impl Layer {
    /// How much a road has, and the colour for it.
    fn read(self, trail: &Trail, palette: &Palette) -> (f64, Colour) {
        match self {
            Self::Blend => (trail.blend, palette.thought),
            Self::Driving => (trail.driving, palette.accent),
            Self::Lateness => (trail.lateness, palette.late),
            Self::Difference if trail.driving > trail.lateness => (trail.driving - trail.lateness, palette.accent),
            Self::Difference => (trail.lateness - trail.driving, palette.late),
        }
    }

    /// The amount that is drawn at full width. The goals share most roads, so their difference has a finer scale.
    fn full_scale(self, pheromone: &Pheromone) -> f64 {
        if self == Self::Difference { pheromone.ceiling / 4.0 } else { pheromone.ceiling }
    }

    pub(super) fn explain(self, legend: &mut Legend, pheromone: &Pheromone, palette: &Palette) {
        let most = self.full_scale(pheromone);
        let mut add = |colour: Colour, name: Phrase| legend.add(Key::Wedge(colour.faded(0.8)), name);
        match self {
            Self::Blend => add(palette.thought, phrase!("chart-map-pheromone", most = most)),
            Self::Driving => add(palette.accent, phrase!("chart-map-driving-pheromone", most = most)),
            Self::Lateness => add(palette.late, phrase!("chart-map-lateness-pheromone", most = most)),
            Self::Difference => {
                add(palette.accent, phrase!("chart-map-more-for-driving", most = most));
                add(palette.late, phrase!("chart-map-more-for-lateness", most = most));
            }
        }
    }

    pub(super) fn draw(self, scene: &mut Scene, pheromone: &Pheromone, spots: &[Spot], widest: f64) {
        for trail in &pheromone.roads[pheromone.roads.len().saturating_sub(MOST_DRAWN)..] {
            let (amount, colour) = self.read(trail, scene.palette);
            let share = (amount / self.full_scale(pheromone)).min(1.0);
            let ends = spots.get(usize::from(trail.from)).zip(spots.get(usize::from(trail.to)));
            let Some((&a, &b)) = ends.filter(|_| share >= FAINTEST) else { continue };
            // Each direction keeps to its own side of the road.
            let side = 0.5 * widest * share / distance(a, b).max(1.0);
            let shifted = |[x, y]: Spot| [x - side * (b[1] - a[1]), y + side * (b[0] - a[0])];
            let draw = if share >= STRONG { Scene::guarded_line } else { Scene::line };
            draw(scene, &[shifted(a), shifted(b)], colour.faded(0.12 + 0.55 * share), widest * share);
        }
    }
}
