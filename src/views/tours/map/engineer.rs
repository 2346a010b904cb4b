//! The engineer and the van: ready at a place, or part of the way through a simulated day.

use super::buildings::footprint;
use super::placement::MapGeometry;
use super::sketch::Sketch;
use crate::tsptw::Instance;
use crate::tsptw::simulation::day::Day;
use crate::views::geometry::{Rect, Spot, between};
use crate::views::obstacles::{Beside, KeepOff};
use crate::views::palette::{Colour, Palette};
use crate::views::scene::Scene;
use crate::words::say;

/// The figures are drawn to this share of a house's radius, and to at least so many pixels.
const SIZE_SHARE: f64 = 0.8;
const SMALLEST_SIZE: f64 = 9.0;
/// The room that the engineer takes beside the van, in the figures' units.
const PARKING: [f64; 2] = [3.7, 2.1];
const PARKING_SIDES: [Spot; 4] = [[1.0, 0.1], [-1.0, 0.1], [0.0, 1.0], [0.0, -1.0]];

#[derive(Clone, Copy, PartialEq)]
enum Doing {
    Driving { to: Spot },
    Waiting,
    Working,
    WorkingLate,
    Done,
}

impl Doing {
    const ALL: [Self; 5] =
        [Self::Driving { to: [0.0; 2] }, Self::Waiting, Self::Working, Self::WorkingLate, Self::Done];

    fn words(self, time: &str) -> String {
        match self {
            Self::Driving { .. } => say!("chart-map-clock-driving", time = time),
            Self::Waiting => say!("chart-map-clock-waiting", time = time),
            Self::Working => say!("chart-map-clock-working", time = time),
            Self::WorkingLate => say!("chart-map-clock-working-late", time = time),
            Self::Done => say!("chart-map-clock-done", time = time),
        }
    }
}

/// Where the engineer is at one time of a simulated day.
pub(super) struct Whereabouts {
    spot: Spot,
    doing: Doing,
}

impl Whereabouts {
    pub fn new(instance: &Instance, day: &Day, time: f64, spots: &[Spot]) -> Self {
        let visits = &day.visits[..day.visits.len() - usize::from(instance.last_node().is_none())];
        let spot_of =
            |visit: usize| spots[if visit == 0 { 0 } else { instance.destination(visits[visit].place).unwrap_or(0) }];
        let index = visits.iter().rposition(|visit| visit.arrive <= time).unwrap_or(0);
        let here = visits[index];
        let doing = match visits.get(index + 1) {
            Some(next) if time >= here.leave => {
                let driven = (time - here.leave) / (next.arrive - here.leave).max(f64::EPSILON);
                let to = spot_of(index + 1);
                return Self { spot: between(spot_of(index), to, driven), doing: Doing::Driving { to } };
            }
            _ if time >= here.leave => Doing::Done,
            _ if time < here.start => Doing::Waiting,
            _ if here.lateness > 0.0 => Doing::WorkingLate,
            _ => Doing::Working,
        };
        Self { spot: spot_of(index), doing }
    }

    /// The time, and what the engineer is doing.
    pub fn words(&self, time: &str) -> String {
        self.doing.words(time)
    }

    /// The same for all that the engineer could be doing.
    pub fn possible_words(time: &str) -> [String; 5] {
        Doing::ALL.map(|doing| doing.words(time))
    }

    pub fn colour(&self, palette: &Palette) -> Colour {
        match self.doing {
            Doing::Driving { .. } | Doing::Working => palette.accent,
            Doing::Waiting => palette.waiting,
            Doing::WorkingLate => palette.late,
            Doing::Done => palette.muted,
        }
    }

    /// A glow under the house where the engineer is.
    pub fn draw_glow(&self, scene: &mut Scene, map: &MapGeometry) {
        if !matches!(self.doing, Doing::Driving { .. }) {
            let colour = self.colour(scene.palette);
            scene.disc(self.spot, 1.3 * map.radius + 5.0, colour.faded(0.2), colour, 2.0);
        }
    }

    pub fn draw(&self, scene: &mut Scene, map: &MapGeometry) {
        let palette = scene.palette;
        let size = figure_size(map);
        if let Doing::Driving { to } = self.doing {
            draw_van(&mut Sketch::upright(scene, self.spot, size).facing(to).right_way_up(), palette);
        } else {
            let doorstep = [self.spot[0] - 0.95 * map.radius, self.spot[1] + map.radius - size];
            draw_person(&mut Sketch::upright(scene, doorstep, size), palette);
        }
    }
}

fn figure_size(map: &MapGeometry) -> f64 {
    (SIZE_SHARE * map.radius).max(SMALLEST_SIZE)
}

/// The engineer with the van, on a side of a place where no road runs. Without such a side, the engineer alone.
pub(super) fn draw_ready(scene: &mut Scene, map: &MapGeometry, place: Spot) {
    let palette = scene.palette;
    let size = figure_size(map);
    let thing = footprint(place, map.radius);
    let wanted = Beside { thing, size: PARKING.map(|units| units * size), sides: &PARKING_SIDES, gaps: &[1.0] };
    let Some(room) = scene.obstacles.find_room(wanted, KeepOff::MarksAndLines) else {
        let doorstep = [thing.left + 0.2 * size, place[1] + map.radius - size];
        scene.obstacles.add_mark(Rect::centred(doorstep, [size, 2.0 * size]));
        return draw_person(&mut Sketch::upright(scene, doorstep, size), palette);
    };
    scene.obstacles.add_mark(room);
    let [x, y] = room.centre();
    let outwards = if x < place[0] { -size } else { size };
    let van = [x + 0.55 * outwards, y + 0.2 * size];
    draw_van(&mut Sketch::upright(scene, van, size).facing([van[0] + outwards, van[1]]).right_way_up(), palette);
    draw_person(&mut Sketch::upright(scene, [x - 1.35 * outwards, y], size), palette);
}

/// Seen from the side, driving along the sketch's x axis, with a ladder on its roof.
fn draw_van(sketch: &mut Sketch, palette: &Palette) {
    const BODY: [Spot; 6] = [[-1.2, -0.7], [0.5, -0.7], [0.88, -0.15], [1.22, -0.02], [1.22, 0.52], [-1.2, 0.52]];
    sketch.outlined(&BODY, palette.accent, palette.paper, 0.1);
    sketch.line(&[[-1.05, -0.9], [0.35, -0.9]], palette.ink, 0.1);
    sketch.line(&[[-0.8, -0.72], [-0.8, -0.9], [0.1, -0.9], [0.1, -0.72]], palette.ink, 0.08);
    sketch.area(&[[0.05, -0.52], [0.42, -0.52], [0.68, -0.14], [0.05, -0.14]], palette.paper);
    sketch.block([-1.14, 0.0], [0.75, 0.14], palette.town.helmet);
    for axle in [-0.65, 0.68] {
        sketch.disc([axle, 0.54], 0.21, palette.paper, palette.ink, 0.19);
    }
}

/// In overalls and a hard hat, with a toolbox.
fn draw_person(sketch: &mut Sketch, palette: &Palette) {
    const HELMET: [Spot; 8] = [
        [-0.42, -0.62],
        [-0.31, -0.7],
        [-0.26, -0.92],
        [-0.1, -1.04],
        [0.1, -1.04],
        [0.26, -0.92],
        [0.31, -0.7],
        [0.42, -0.62],
    ];
    let town = &palette.town;
    sketch.line(&[[0.0, -0.55], [0.0, 0.55]], town.clearing, 0.95);
    sketch.line(&[[-0.15, 0.92], [-0.12, 0.3], [0.12, 0.3], [0.15, 0.92]], palette.ink, 0.21);
    sketch.line(&[[-0.4, 0.3], [-0.27, -0.14], [0.27, -0.14], [0.4, 0.3]], palette.accent, 0.17);
    sketch.block([-0.25, -0.2], [0.25, 0.42], palette.accent);
    sketch.block([-0.25, 0.08], [0.25, 0.2], town.helmet);
    sketch.block([-0.62, 0.38], [-0.26, 0.66], town.outline);
    sketch.dot([0.0, -0.52], 0.27, town.skin);
    sketch.outlined(&HELMET, town.helmet, town.outline, 0.04);
}
