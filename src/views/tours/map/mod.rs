//! The map: a town with a depot and customers, and whatever is on its roads.

mod ants;
mod buildings;
mod engineer;
mod footer;
mod fork;
mod names;
mod pheromone;
mod placement;
mod roads;
mod scenery;
mod signs;
mod sketch;
#[cfg(test)]
mod tests;

pub(crate) use ants::WalkingAnt;
pub(crate) use fork::AntAtFork;
pub(crate) use pheromone::Layer;
pub(crate) use placement::MapGeometry;

use crate::run::insight::{Pheromone, TriedMove};
use crate::tsptw::instance::map_positions::MapPositions;
use crate::tsptw::simulation::day::Day;
use crate::tsptw::{Evaluation, Instance};
use crate::views::chart::Ranges;
use crate::views::geometry::{Rect, Spot};
use crate::views::legend::{CORNER, Key, Legend};
use crate::views::scene::Scene;
use crate::words::numbers::percent;
use crate::words::{Phrase, phrase, sentences, with_commas};
use buildings::House;
use engineer::Whereabouts;
use names::Names;
use scenery::Scenery;
use signs::Signs;

/// A customer is marked when the chance of a late start is at least this.
const OFTEN: f64 = 0.1;
const MOST_STOPS_SPOKEN: usize = 30;
/// The depot is drawn with at least this radius, however small the houses are.
const SMALLEST_DEPOT: f64 = 8.0;
/// The width of a full trail of pheromone, in widths of a tour's line.
const WIDEST_TRAIL: f64 = 3.4;

pub(crate) struct MapView<'a> {
    pub instance: &'a Instance,
    pub layout: &'a MapPositions,
    /// The part of the plane to show. It holds still while a customer is dragged.
    pub extent: Ranges,
    /// Whole, or the beginning of one that is being built.
    pub tour: &'a [u16],
    /// A second tour, dashed, and what to call it.
    pub other: Option<(&'a [u16], Phrase)>,
    pub profile: Option<&'a Evaluation>,
    pub lit: Option<usize>,
    pub pheromone: Option<(&'a Pheromone, Layer)>,
    pub walk: Option<AntAtFork<'a>>,
    /// How far that ant has come along the road that it picks, from 0 to 1.
    pub walk_progress: f64,
    pub ants: Vec<WalkingAnt>,
    pub tried_move: Option<&'a TriedMove>,
    /// A day that is being played, and the time in it.
    pub day: Option<(&'a Day, f64)>,
}

impl<'a> MapView<'a> {
    /// The places alone.
    pub fn new(instance: &'a Instance, layout: &'a MapPositions, extent: Ranges) -> Self {
        Self {
            instance,
            layout,
            extent,
            tour: &[],
            other: None,
            profile: None,
            lit: None,
            pheromone: None,
            walk: None,
            walk_progress: 0.0,
            ants: Vec::new(),
            tried_move: None,
            day: None,
        }
    }

    /// Draws from the ground up. Whatever is drawn earlier has the first claim on the room.
    pub fn draw(&self, scene: &mut Scene) -> MapGeometry {
        let top = self.legend(scene).draw(scene, &[phrase!("chart-map-title")]).max(CORNER);
        let bottom = footer::draw_caution(scene, self.layout);
        let ground = Rect { left: 0.0, top, right: scene.width, bottom: bottom.max(top) };
        let map = MapGeometry::new(&self.layout.points, self.instance.customers(), self.extent, ground);
        scene.obstacles.bounds = ground.grown(-1.0);
        let scenery = Scenery::new(&map);
        let engineer = self.day.map(|(day, time)| Whereabouts::new(self.instance, day, time, &map.spots));

        scenery.draw_ground(scene, &map);
        self.draw_roads(scene, &map);
        for ant in &self.ants {
            ant.draw(scene, &self.path(&ant.tour, &map), map.radius);
        }
        if let Some(engineer) = &engineer {
            engineer.draw_glow(scene, &map);
        }
        self.draw_places(scene, &map);
        let mut signs = Signs::new(&map);
        if let Some(((_, time), engineer)) = self.day.zip(engineer) {
            engineer.draw(scene, &map);
            footer::draw_clock(scene, &map, &self.instance.time(time), &engineer);
        } else if let Some(walk) = self.walk {
            walk.draw_ant(scene, &map, self.walk_progress);
            walk.draw_chances(scene, &map, &mut signs);
        } else if !self.shows_a_solver() && map.has_numbers() {
            engineer::draw_ready(scene, &map, self.latest_stop(&map));
        }
        Names { instance: self.instance, map: &map, lit: self.lit }.put_up(scene, &mut signs);
        footer::draw_scale(scene, &map, self.instance, self.layout);
        scenery.draw_trees(scene);
        signs.draw(scene);
        scene.summary = self.summary().to_string();
        map
    }

    fn shows_a_solver(&self) -> bool {
        self.pheromone.is_some() || self.tried_move.is_some()
    }

    fn is_being_built(&self) -> bool {
        self.tour.len() < self.instance.customers()
    }

    fn legend(&self, scene: &Scene) -> Legend {
        let palette = scene.palette;
        let mut legend = Legend::default();
        if let Some((pheromone, layer)) = self.pheromone {
            layer.explain(&mut legend, pheromone, palette);
        }
        legend.add_if(self.walk.is_some(), Key::Wedge(palette.waiting), phrase!("chart-map-chances"));
        legend.add_if(self.tried_move.is_some(), Key::Line(palette.thought), phrase!("chart-map-new-roads"));
        legend.add_if(self.tried_move.is_some(), Key::Dashes(palette.late), phrase!("chart-map-dropped-roads"));
        legend.add_if(self.tried_move.is_some(), Key::Line(palette.muted), phrase!("chart-map-kept-roads"));
        if self.instance.places[1..].iter().any(|place| place.has_window()) {
            let house =
                |scene: &mut Scene, spot| House { has_hours: true, ..House::default() }.draw_small(scene, spot, 5.4);
            legend.add(Key::Drawing(house), phrase!("chart-map-has-hours"));
            // It is there before any tour is, so that the map does not jump under the first click.
            let badge = |scene: &mut Scene, spot| buildings::draw_late_badge(scene, spot, 6.0);
            let often_late = phrase!("chart-map-often-late", share = percent(OFTEN));
            legend.add_if(!self.shows_a_solver(), Key::Drawing(badge), often_late);
        }
        if let Some((_, name)) = &self.other {
            legend.add(Key::Dashes(palette.ink.faded(0.7)), name.clone());
        }
        legend
    }

    fn path(&self, tour: &[u16], map: &MapGeometry) -> Vec<Spot> {
        let last = self.instance.last_node().filter(|_| tour.len() == self.instance.customers());
        let stops = [0].iter().chain(tour).map(|&place| usize::from(place));
        stops.chain(last).filter_map(|node| map.spots.get(node).copied()).collect()
    }

    /// Where a tour that is being built has got to, or else the depot.
    fn latest_stop(&self, map: &MapGeometry) -> Spot {
        let place = self.tour.last().filter(|_| self.is_being_built());
        *place.and_then(|&place| map.spots.get(usize::from(place))).unwrap_or(&map.spots[0])
    }

    fn draw_roads(&self, scene: &mut Scene, map: &MapGeometry) {
        if let Some((pheromone, layer)) = self.pheromone {
            layer.draw(scene, pheromone, &map.spots, WIDEST_TRAIL * map.road_width());
        }
        if let Some((tour, _)) = self.other {
            roads::draw_second_tour(scene, map, &self.path(tour, map));
        }
        roads::draw_tour(scene, map, &self.path(self.tour, map));
        if let Some(TriedMove { before, tried, .. }) = self.tried_move {
            roads::draw_change(scene, map, &self.path(before, map), &self.path(tried, map));
        }
        if let Some(walk) = self.walk {
            walk.draw_roads(scene, map);
        }
    }

    fn draw_places(&self, scene: &mut Scene, map: &MapGeometry) {
        let mut is_often_late = vec![false; map.spots.len()];
        for stop in self.profile.iter().flat_map(|profile| &profile.stops) {
            is_often_late[usize::from(stop.customer)] = stop.late_probability >= OFTEN;
        }
        if let Some(&spot) = self.lit.and_then(|place| map.spots.get(place)) {
            scene.dot(spot, 1.3 * map.radius + 5.0, scene.palette.accent.faded(0.28));
        }
        for number in (1..=self.instance.customers()).rev() {
            let house = House {
                number,
                has_hours: self.instance.places[number].has_window(),
                is_often_late: is_often_late[number],
                is_visited: self.is_being_built() && self.tour.contains(&(number as u16)),
            };
            let draw = if map.has_numbers() { House::draw } else { House::draw_small };
            draw(house, scene, map.spots[number], map.radius);
        }
        let radius = map.radius.max(SMALLEST_DEPOT);
        if let Some(&end) = map.spots.get(self.instance.customers() + 1) {
            buildings::draw_flag(scene, end, radius);
        }
        buildings::draw_depot(scene, map.spots[0], radius);
    }

    fn summary(&self) -> Phrase {
        let mut summary = vec![phrase!("chart-map-summary", count = self.instance.customers())];
        if self.instance.end().is_some() {
            summary.push(phrase!("chart-map-summary-end"));
        }
        let customers = with_commas(self.tour.iter().take(MOST_STOPS_SPOKEN).map(u16::to_string));
        match self.tour.len() {
            0 => {}
            1..=MOST_STOPS_SPOKEN => summary.push(phrase!("chart-map-summary-tour", customers = customers)),
            _ => summary.push(phrase!("chart-map-summary-long-tour", customers = customers)),
        }
        summary.extend(self.walk.map(|walk| walk.summary()));
        sentences(summary)
    }
}
