//! The map: the depot, the customers, and a tour with its direction.

mod ants;
mod pheromone;

pub(crate) use ants::WalkingAnt;
pub(crate) use pheromone::{AntAtFork, Layer};

use crate::views::chart::Ranges;
use crate::views::legend::{Key, Legend};
use crate::views::lettering::{Ink, LINE, first_fitting, fitted};

use crate::run::insight::{Pheromone, TriedMove};
use crate::text::{self, counted, percent};
use crate::tsptw::instance::map_positions::MapPositions;
use crate::tsptw::simulation::day::Day;
use crate::tsptw::{Evaluation, Instance};
use crate::views::scene::{Align, SMALL, Scene, Spot, between, distance};
use crate::views::spacing::ease_apart;

/// A customer is marked when the chance of a late start is at least this.
const OFTEN: f64 = 0.1;
/// A customer's radius is this share of the map's side, divided by the root of their number, within these limits.
const RADIUS_SHARE: f64 = 0.17;
const SMALLEST_RADIUS: f64 = 1.6;
const LARGEST_RADIUS: f64 = 14.0;
/// From this radius on, a disc has room for its number. So many customers get it wherever they could.
const NUMBERED_RADIUS: f64 = 9.0;
const FEW: usize = 20;
/// With more customers, the tour is drawn leg by leg: one long line that crosses itself is far slower to paint.
const MANY: usize = 60;
const MOST_ARROWS: usize = 80;
const MOST_STOPS_SPOKEN: usize = 30;
const LONGEST_NAME: f64 = 170.0;
/// A map of at least this size has room for names.
const ROOMY: [f64; 2] = [300.0, 200.0];
const HOUSE: [Spot; 7] =
    [[0.0, -1.25], [1.15, -0.2], [0.9, -0.2], [0.9, 0.95], [-0.9, 0.95], [-0.9, -0.2], [-1.15, -0.2]];
/// The ground that the flag at another end stands on, and the flag with its pole.
const FLAG_GROUND: f64 = 1.2;
const FLAG: [Spot; 7] = [[-0.5, -0.7], [0.7, -0.7], [0.4, -0.3], [0.7, 0.1], [-0.28, 0.1], [-0.28, 0.75], [-0.5, 0.75]];

pub(crate) struct MapView<'a> {
    pub instance: &'a Instance,
    pub layout: &'a MapPositions,
    /// The part of the plane to show. It holds still while a customer is dragged.
    pub extent: Ranges,
    /// Whole, or the beginning of one that is being built.
    pub tour: &'a [u16],
    /// A second tour, dashed, and what to call it.
    pub other: Option<(&'a [u16], &'a str)>,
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

/// Where things ended up, for pointing at them.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct MapGeometry {
    pub spots: Vec<Spot>,
    centre: Spot,
    middle: Spot,
    pub scale: f64,
}

impl MapGeometry {
    /// The point of the plane under a spot.
    pub fn point(&self, [x, y]: Spot) -> [f64; 2] {
        [self.middle[0] + (x - self.centre[0]) / self.scale, self.middle[1] - (y - self.centre[1]) / self.scale]
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Doing {
    Driving,
    Waiting,
    Working,
    WorkingLate,
    Done,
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

    pub fn draw(&self, scene: &mut Scene) -> MapGeometry {
        let top = self.legend(scene).draw(scene, &["Map"]);
        let bottom = self.draw_footnote(scene);
        let radius = self.radius(scene.width, bottom - top);
        let geometry = self.place(scene.width, [top, bottom], radius);
        let spots = &geometry.spots;
        let weight = (0.25 * radius).clamp(1.1, 3.0);

        if let Some((pheromone, layer)) = self.pheromone {
            layer.draw(scene, pheromone, spots, 4.0 * weight);
        }
        if let Some((tour, _)) = self.other {
            for leg in self.path(tour, spots).windows(2) {
                scene.dashes(leg, scene.palette.ink.faded(0.7), 0.65 * weight);
            }
        }
        let path = self.path(self.tour, spots);
        self.draw_tour(scene, &path, radius, weight);
        self.draw_move(scene, spots, weight);
        if let Some(walk) = self.walk {
            walk.draw_roads(scene, spots);
        }
        self.draw_places(scene, spots, radius);
        if let Some(walk) = self.walk {
            walk.draw_chances(scene, spots, radius, self.walk_progress);
        }
        for ant in &self.ants {
            ant.draw(scene, &self.path(&ant.tour, spots));
        }
        self.draw_engineer(scene, spots, radius);
        self.draw_names(scene, spots, &path, radius);
        scene.summary = self.summary();
        geometry
    }

    fn legend(&self, scene: &Scene) -> Legend {
        let palette = scene.palette;
        let mut legend = Legend::default();
        if let Some((pheromone, layer)) = self.pheromone {
            layer.explain(&mut legend, pheromone, palette);
        }
        legend.add_if(self.walk.is_some(), Key::Wedge(palette.waiting), "Chance of each road");
        legend.add_if(self.walk.is_some(), Key::Dashes(palette.ink), "Road it picks");
        legend.add_if(self.tried_move.is_some(), Key::Line(palette.thought), "New roads");
        legend.add_if(self.tried_move.is_some(), Key::Dashes(palette.late), "Dropped");
        legend.add_if(self.tried_move.is_some(), Key::Line(palette.muted), "Kept");
        legend.add(Key::Ring(palette.window), "Has set hours");
        // It is there before any tour is, so that the map does not jump under the first click.
        let shows_tours = self.pheromone.is_none() && self.tried_move.is_none();
        legend.add_if(shows_tours, Key::Dot(palette.late), format!("Late on {}+ of days", percent(OFTEN)));
        if let Some((_, name)) = self.other {
            legend.add(Key::Dashes(palette.ink.faded(0.7)), name);
        }
        legend
    }

    /// Returns where the room for the map ends, downwards.
    fn draw_footnote(&self, scene: &mut Scene) -> f64 {
        if !self.layout.invented {
            return scene.height;
        }
        let wordings = ["No coordinates: laid out from travel times", "Laid out from travel times", "A sketch"];
        let note = first_fitting(&wordings, Ink::plain(scene.palette.muted), scene.width - LINE);
        scene.text([4.0, scene.height - LINE / 2.0], note, Align::Start);
        scene.height - LINE
    }

    fn radius(&self, width: f64, height: f64) -> f64 {
        let count = self.instance.customers() as f64;
        let radius = (RADIUS_SHARE * width.min(height) / count.sqrt()).clamp(SMALLEST_RADIUS, LARGEST_RADIUS);
        let has_room = width * height > count * (4.0 * NUMBERED_RADIUS).powi(2);
        if self.instance.customers() <= FEW && has_room { radius.max(NUMBERED_RADIUS) } else { radius }
    }

    fn place(&self, width: f64, [top, bottom]: [f64; 2], radius: f64) -> MapGeometry {
        let has_names = width >= ROOMY[0] && bottom - top >= ROOMY[1] && self.instance.customers() <= FEW;
        let margin = radius + if has_names { LINE } else { 4.0 };
        let [x, y] = self.extent;
        let fit = |pixels: f64, [low, high]: [f64; 2]| (pixels - 2.0 * margin).max(1.0) / (high - low);
        let scale = Some(fit(width, x).min(fit(bottom - top, y))).filter(|scale| scale.is_finite()).unwrap_or(20.0);
        let centre = [width / 2.0, (top + bottom) / 2.0];
        let middle = [(x[0] + x[1]) / 2.0, (y[0] + y[1]) / 2.0];
        let spot =
            |point: &[f64; 2]| [centre[0] + scale * (point[0] - middle[0]), centre[1] - scale * (point[1] - middle[1])];
        let mut spots: Vec<Spot> = self.layout.points.iter().map(spot).collect();
        if radius >= NUMBERED_RADIUS {
            let confine = |[x, y]: Spot| [x.min(width - radius).max(radius), y.min(bottom - radius).max(top + radius)];
            ease_apart(&mut spots, 2.0 * radius + 4.0, confine);
        }
        MapGeometry { spots, centre, middle, scale }
    }

    fn path(&self, tour: &[u16], spots: &[Spot]) -> Vec<Spot> {
        let last = self.instance.last_node().filter(|_| tour.len() == self.instance.customers());
        let stops = [0].iter().chain(tour).map(|&place| usize::from(place));
        stops.chain(last).filter_map(|node| spots.get(node).copied()).collect()
    }

    fn draw_tour(&self, scene: &mut Scene, path: &[Spot], radius: f64, weight: f64) {
        let colour = scene.palette.accent;
        if self.instance.customers() > MANY {
            for leg in path.windows(2) {
                scene.line(leg, colour.faded(0.55), weight);
            }
        } else {
            scene.line(path, colour, weight);
        }
        let size = 3.0 + 2.8 * weight;
        let long_legs = path.windows(2).filter(|leg| distance(leg[0], leg[1]) > 2.0 * radius + LINE);
        for leg in long_legs.step_by(1 + self.instance.customers() / MOST_ARROWS) {
            let tip = between(leg[0], leg[1], 0.5 + 0.5 * size / distance(leg[0], leg[1]));
            scene.arrowhead(leg[0], tip, size, colour);
        }
    }

    /// A road counts as kept whichever way it is driven.
    fn draw_move(&self, scene: &mut Scene, spots: &[Spot], weight: f64) {
        let Some(tried_move) = self.tried_move else { return };
        let palette = scene.palette;
        let before = self.path(&tried_move.tour_before, spots);
        let tried = self.path(&tried_move.tour_tried, spots);
        let uses = |path: &[Spot], leg: &[Spot]| path.windows(2).any(|own| own == leg || own == [leg[1], leg[0]]);
        for leg in before.windows(2).filter(|leg| !uses(&tried, leg)) {
            scene.dashes(leg, palette.late, weight);
        }
        for leg in tried.windows(2) {
            let is_kept = uses(&before, leg);
            let (colour, width) = if is_kept { (palette.muted, 0.6 * weight) } else { (palette.thought, 1.7 * weight) };
            scene.line(leg, colour, width);
            scene.arrowhead(leg[0], between(leg[0], leg[1], 0.55), 5.0 + 2.0 * width, colour);
        }
    }

    fn draw_places(&self, scene: &mut Scene, spots: &[Spot], radius: f64) {
        let palette = scene.palette;
        let mut is_late = vec![false; spots.len()];
        for stop in self.profile.iter().flat_map(|profile| &profile.stops) {
            is_late[usize::from(stop.customer)] = stop.late_probability >= OFTEN;
        }
        for (place, &spot) in spots.iter().enumerate().rev() {
            if self.lit == Some(place) {
                scene.dot(spot, radius + 7.0, palette.accent.faded(0.28));
            }
            if place == 0 {
                draw_house(scene, spot, (0.85 * radius).max(6.0));
            } else if place > self.instance.customers() {
                draw_flag(scene, spot, (0.85 * radius).max(6.0));
            } else if radius >= NUMBERED_RADIUS {
                self.draw_numbered(scene, place, spot, radius, is_late[place]);
            } else if self.instance.places[place].has_window() {
                let fill = if is_late[place] { palette.late } else { palette.paper };
                scene.disc(spot, radius + 0.6, fill, palette.window, 1.6);
            } else {
                scene.dot(spot, 0.75 * radius, palette.muted);
            }
        }
    }

    fn draw_numbered(&self, scene: &mut Scene, place: usize, [x, y]: Spot, radius: f64, is_late: bool) {
        let palette = scene.palette;
        let has_window = self.instance.places[place].has_window();
        let (edge, width) = if has_window { (palette.window, 3.0) } else { (palette.muted, 1.2) };
        let is_visited = self.tour.len() < self.instance.customers() && self.tour.contains(&(place as u16));
        let (fill, ink) = if is_visited { (palette.accent, palette.paper) } else { (palette.paper, palette.ink) };
        scene.disc([x, y], radius, fill, edge, width);
        scene.write([x, y + 0.5], &place.to_string(), Ink::bold(ink).sized(radius.max(SMALL)), Align::Middle);
        scene.reserve_round([x, y], radius);
        if is_late {
            scene.disc([x + 0.85 * radius, y - 0.85 * radius], 4.6, palette.late, palette.paper, 1.5);
        }
    }

    /// Names keep off the tour where they can, and shed their hours where they must.
    fn draw_names(&self, scene: &mut Scene, spots: &[Spot], path: &[Spot], radius: f64) {
        let palette = scene.palette;
        let is_roomy = scene.width >= ROOMY[0] && scene.height >= ROOMY[1] && self.instance.customers() <= FEW;
        let is_customer = |place: usize| (1..=self.instance.customers()).contains(&place);
        let has_words = |place: &usize| {
            let site = self.instance.place(*place);
            is_roomy && self.lit != Some(*place) && (!is_customer(*place) || !site.name.is_empty() || site.has_window())
        };
        let lit = self.lit.filter(|&place| place < spots.len());
        for place in lit.into_iter().chain((0..spots.len()).filter(has_words)) {
            let is_lit = self.lit == Some(place);
            let name = fitted(&self.instance.label(place), SMALL, LONGEST_NAME);
            let hours = if place == 0 && !is_lit { String::new() } else { self.instance.window_text(place) };
            let name_ink = if is_lit { Ink::bold(palette.ink) } else { Ink::plain(palette.ink) };
            let mut lines = vec![(name.as_str(), name_ink), (hours.as_str(), Ink::plain(palette.window))];
            if is_customer(place) && !is_lit && self.instance.places[place].name.is_empty() {
                lines.remove(0);
            }
            lines.retain(|(text, _)| !text.is_empty());
            let label = |scene: &mut Scene| scene.label_lines(spots[place], radius, &lines);
            let is_placed = (is_roomy && scene.avoiding(path, label)) || label(scene);
            if !is_placed {
                scene.label_lines(spots[place], radius, &lines[..lines.len().min(1)]);
            }
        }
    }

    fn draw_engineer(&self, scene: &mut Scene, spots: &[Spot], radius: f64) {
        let Some((day, time)) = self.day else { return };
        let palette = scene.palette;
        let visits = &day.visits[..day.visits.len() - usize::from(self.instance.last_node().is_none())];
        let spot_of = |visit: usize| {
            spots[if visit == 0 { 0 } else { self.instance.destination(visits[visit].place).unwrap_or(0) }]
        };
        let index = visits.iter().rposition(|visit| visit.arrive <= time).unwrap_or(0);
        let here = visits[index];
        let mut spot = spot_of(index);
        let doing = match visits.get(index + 1) {
            Some(next) if time >= here.leave => {
                let driven = (time - here.leave) / (next.arrive - here.leave).max(f64::EPSILON);
                spot = between(spot, spot_of(index + 1), driven);
                Doing::Driving
            }
            _ if time >= here.leave => Doing::Done,
            _ if time < here.start => Doing::Waiting,
            _ if here.lateness > 0.0 => Doing::WorkingLate,
            _ => Doing::Working,
        };
        let (words, colour) = match doing {
            Doing::Driving => ("driving", palette.accent),
            Doing::Waiting => ("waiting", palette.waiting),
            Doing::Working => ("working", palette.ink),
            Doing::WorkingLate => ("working, late", palette.late),
            Doing::Done => ("done", palette.ink),
        };
        let solidity = if doing == Doing::Driving { 0.9 } else { 0.25 };
        scene.disc(spot, radius.max(5.0) + 4.0, colour.faded(solidity), colour, 3.0);
        scene.label(spot, radius + 7.0, &format!("{} {words}", self.instance.time(time)), Ink::bold(palette.ink));
    }

    fn summary(&self) -> String {
        let mut summary = format!("Map of a depot and {}.", counted(self.instance.customers(), "customer"));
        if self.instance.end().is_some() {
            summary += " The day ends at another place.";
        }
        if !self.tour.is_empty() {
            let spoken = &self.tour[..self.tour.len().min(MOST_STOPS_SPOKEN)];
            let more = if spoken.len() < self.tour.len() { " and more" } else { "" };
            summary += &format!(" The tour visits {}{more}.", text::tour(spoken, ", "));
        }
        summary + &self.walk.map(|walk| walk.summary()).unwrap_or_default()
    }
}

fn draw_house(scene: &mut Scene, [x, y]: Spot, size: f64) {
    scene.area(&HOUSE.map(|corner| [x + size * corner[0], y + size * corner[1]]), scene.palette.ink);
    scene.bar([x - 0.22 * size, x + 0.22 * size], [y + 0.2 * size, y + 0.95 * size], scene.palette.paper);
    scene.reserve_round([x, y], size);
}

fn draw_flag(scene: &mut Scene, [x, y]: Spot, size: f64) {
    scene.dot([x, y], FLAG_GROUND * size, scene.palette.ink);
    scene.area(&FLAG.map(|corner| [x + size * corner[0], y + size * corner[1]]), scene.palette.paper);
    scene.reserve_round([x, y], FLAG_GROUND * size);
}
