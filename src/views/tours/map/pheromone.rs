//! Pheromone on the map, and an ant's choice of road. Widths are in proportion to pheromone, on a scale that holds still.

use crate::run::insight::{Fork, Pheromone, Trail};
use crate::text::percent;
use crate::views::legend::{Key, Legend};
use crate::views::lettering::Ink;
use crate::views::palette::{Colour, Palette};
use crate::views::scene::{Align, Scene, Spot, between, distance};

/// More roads than this are a blur.
const MOST_DRAWN: usize = 200;
/// A road with less than this share of the scale could not be seen.
const FAINTEST: f64 = 0.015;
const WIDEST_CHANCE: f64 = 12.0;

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
        let scale = format!("0 to {}", self.full_scale(pheromone));
        let mut add =
            |colour: Colour, name: &str| legend.add(Key::Wedge(colour.faded(0.8)), format!("{name}, {scale}"));
        match self {
            Self::Blend => add(palette.thought, "Pheromone"),
            Self::Driving => add(palette.accent, "Pheromone for driving"),
            Self::Lateness => add(palette.late, "Pheromone for lateness"),
            Self::Difference => {
                add(palette.accent, "More for driving");
                add(palette.late, "More for lateness");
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
            scene.line(&[shifted(a), shifted(b)], colour.faded(0.12 + 0.55 * share), widest * share);
        }
    }
}

/// An ant that has passed some of its forks, and stands at the next.
#[derive(Clone, Copy)]
pub(crate) struct AntAtFork<'a> {
    pub passed: &'a [Fork],
    pub fork: &'a Fork,
}

impl AntAtFork<'_> {
    fn path(&self, spots: &[Spot]) -> Vec<Spot> {
        let places = [0].into_iter().chain(self.passed.iter().map(|fork| usize::from(fork.taken)));
        places.filter_map(|place| spots.get(place).copied()).collect()
    }

    fn roads<'a>(&'a self, spots: &'a [Spot]) -> impl Iterator<Item = (Spot, f64, bool)> + 'a {
        let road =
            |&(place, chance): &(u16, f64)| Some((*spots.get(usize::from(place))?, chance, place == self.fork.taken));
        self.fork.chances.iter().filter_map(road)
    }

    pub(super) fn draw_roads(&self, scene: &mut Scene, spots: &[Spot]) {
        let palette = scene.palette;
        let path = self.path(spots);
        let Some(&here) = path.last() else { return };
        scene.line(&path, palette.ink, 2.5);
        for (there, chance, is_taken) in self.roads(spots) {
            scene.line(&[here, there], palette.waiting.faded(0.9), 1.0 + WIDEST_CHANCE * chance);
            if is_taken {
                scene.dashes(&[here, there], palette.ink, 2.0);
            }
        }
    }

    /// The ant, and each road's chance near its far end. The likeliest get their room first.
    pub(super) fn draw_chances(&self, scene: &mut Scene, spots: &[Spot], radius: f64, progress: f64) {
        let palette = scene.palette;
        let Some(&here) = self.path(spots).last() else { return };
        let picked = spots.get(usize::from(self.fork.taken)).copied().unwrap_or(here);
        scene.ring(between(here, picked, progress), radius + 5.0, palette.waiting, 3.5);
        let mut roads: Vec<_> = self.roads(spots).collect();
        roads.sort_by(|(_, a, _), (_, b, _)| b.total_cmp(a));
        let ink = Ink::bold(palette.ink);
        for (there, chance, _) in roads {
            let words = percent(chance);
            let along = |gap: f64| between(there, here, ((radius + gap) / distance(here, there).max(1.0)).min(0.5));
            if ![22.0, 40.0].into_iter().any(|gap| scene.try_write(along(gap), &words, ink, Align::Middle)) {
                scene.label(there, radius, &words, ink);
            }
        }
        scene.label(here, radius + 6.0, "the ant", ink);
    }

    pub(super) fn summary(&self) -> String {
        let chance = |(place, chance): &(u16, f64)| format!("{} for customer {place}", percent(*chance));
        let chances: Vec<String> = self.fork.chances.iter().map(chance).collect();
        format!(" The ant's chances are {}. It takes {}.", chances.join(", "), self.fork.taken)
    }
}
