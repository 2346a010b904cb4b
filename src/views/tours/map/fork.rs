//! One ant's choice of road, with the chance of each.

use super::ants::draw_ant;
use super::buildings::{REACH, footprint};
use super::placement::MapGeometry;
use super::signs::{Sign, Signs};
use crate::run::insight::Fork;
use crate::views::geometry::{Spot, distance, towards};
use crate::views::lettering::Ink;
use crate::views::obstacles::SIDES;
use crate::views::scene::Scene;
use crate::words::numbers::percent;
use crate::words::{Phrase, phrase, with_commas};

/// The width of a road that is certain, in widths of a tour's line.
const WIDEST_CHANCE: f64 = 3.6;
/// The ant's half length, as a share of a house's radius, and the least in pixels.
const ANT_SHARE: f64 = 0.95;
const SMALLEST_ANT: f64 = 10.0;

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

    /// Where each road leads, and its chance. The likeliest come first.
    fn roads(&self, spots: &[Spot]) -> Vec<(Spot, f64)> {
        let road = |&(place, chance): &(u16, f64)| Some((*spots.get(usize::from(place))?, chance));
        let mut roads: Vec<_> = self.fork.chances.iter().filter_map(road).collect();
        roads.sort_by(|a, b| b.1.total_cmp(&a.1));
        roads
    }

    fn picked_road(&self, spots: &[Spot]) -> Option<[Spot; 2]> {
        Some([*self.path(spots).last()?, *spots.get(usize::from(self.fork.taken))?])
    }

    pub(super) fn draw_roads(&self, scene: &mut Scene, map: &MapGeometry) {
        let palette = scene.palette;
        let Some([here, picked]) = self.picked_road(&map.spots) else { return };
        scene.guarded_line(&self.path(&map.spots), palette.muted, 0.7 * map.road_width());
        for (there, chance) in self.roads(&map.spots) {
            scene.guarded_line(&[here, there], palette.waiting, 1.0 + WIDEST_CHANCE * map.road_width() * chance);
        }
        scene.dashes(&[here, picked], palette.town.paint, 1.6);
        scene.disc(here, 1.3 * map.radius + 4.0, palette.waiting.faded(0.25), palette.waiting, 2.0);
    }

    /// The ant, a share `progress` of the way along the road that it picks.
    pub(super) fn draw_ant(&self, scene: &mut Scene, map: &MapGeometry, progress: f64) {
        let Some([here, picked]) = self.picked_road(&map.spots) else { return };
        let size = (ANT_SHARE * map.radius).max(SMALLEST_ANT);
        let length = distance(here, picked);
        let doorstep = (REACH * map.radius + 1.3 * size).min(length / 2.0);
        let walked = progress * (length - 2.0 * doorstep);
        // Only its starting spot is kept free, so that the signs hold still while it walks.
        scene.obstacles.add_disc(towards(here, picked, doorstep), size);
        let spot = towards(here, picked, doorstep + walked);
        scene.dot(spot, 1.15 * size, scene.palette.town.clearing.faded(0.75));
        draw_ant(scene, [spot, picked], size, walked);
    }

    /// Each road's chance, by the house that it leads to and on the side that it comes from.
    pub(super) fn draw_chances(&self, scene: &mut Scene, map: &MapGeometry, signs: &mut Signs) {
        let Some([here, _]) = self.picked_road(&map.spots) else { return };
        for (there, chance) in self.roads(&map.spots) {
            let mut sides = SIDES;
            let gap_to_ant =
                |side: &Spot| distance(towards([0.0; 2], *side, 1.0), [here[0] - there[0], here[1] - there[1]]);
            sides.sort_by(|a, b| gap_to_ant(a).total_cmp(&gap_to_ant(b)));
            let lines = vec![(percent(chance).to_string(), Ink::bold(scene.palette.ink))];
            let sign = Sign { thing: footprint(there, map.radius), lines, edge: scene.palette.waiting };
            signs.put_up_at_any_rate(&mut scene.obstacles, &sign, &sides);
        }
    }

    pub(super) fn summary(&self) -> Phrase {
        let chance = |&(place, chance): &(u16, f64)| {
            phrase!("chart-map-summary-chance", chance = percent(chance), customer = place.to_string())
        };
        let chances = with_commas(self.fork.chances.iter().map(chance));
        phrase!("chart-map-summary-fork", chances = chances, customer = self.fork.taken.to_string())
    }
}
