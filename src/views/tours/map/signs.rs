//! Signs: the map's labels. Each stands beside its house, clear of the roads, and points at it.

use super::buildings::footprint;
use super::placement::MapGeometry;
use crate::views::geometry::{Rect, Spot, distance, towards};
use crate::views::labels::size_of_lines;
use crate::views::lettering::Ink;
use crate::views::obstacles::{Beside, KeepOff, Obstacles};
use crate::views::palette::Colour;
use crate::views::scene::{Align, Scene};

const PADDING: [f64; 2] = [2.0, 1.5];
const CORNER_RADIUS: f64 = 4.0;
/// The gaps between a sign and its house, and the least between two signs.
pub(super) const GAPS: [f64; 5] = [3.0, 9.0, 17.0, 27.0, 40.0];
const APART: f64 = 1.5;
/// A sign stands at least this far from any house that is nearer to it than its own.
const CLEAR_OF_OTHERS: f64 = 10.0;
const POINTER_HALF_WIDTH: f64 = 2.2;

#[derive(Clone)]
pub(super) struct Sign {
    pub thing: Rect,
    pub lines: Vec<(String, Ink)>,
    pub edge: Colour,
}

impl Sign {
    fn lines(&self) -> Vec<(&str, Ink)> {
        self.lines.iter().map(|(text, ink)| (text.as_str(), *ink)).collect()
    }

    pub fn beside<'a>(&self, sides: &'a [Spot]) -> Beside<'a> {
        let [width, height] = size_of_lines(&self.lines());
        Beside { thing: self.thing, size: [width + 2.0 * PADDING[0], height + 2.0 * PADDING[1]], sides, gaps: &GAPS }
    }
}

/// The signs that have found room. They are drawn last, over whatever walks or drives by.
#[derive(Clone)]
pub(super) struct Signs {
    standing: Vec<(Sign, Rect)>,
    /// The houses that a sign could be taken to belong to.
    houses: Vec<Rect>,
}

impl Signs {
    pub fn new(map: &MapGeometry) -> Self {
        let houses = map.spots.iter().filter(|_| map.has_signs).map(|&spot| footprint(spot, map.radius));
        Self { standing: Vec::new(), houses: houses.collect() }
    }

    /// Puts up `sign` on the first of the `sides` that no road crosses. Says whether there was one.
    pub fn put_up(&mut self, obstacles: &mut Obstacles, sign: &Sign, sides: &[Spot]) -> bool {
        self.put_up_clear_of(obstacles, sign, sides, KeepOff::MarksAndLines)
    }

    /// The same for a sign that must be seen. If it has to, it hides a piece of road.
    pub fn put_up_at_any_rate(&mut self, obstacles: &mut Obstacles, sign: &Sign, sides: &[Spot]) -> bool {
        self.put_up(obstacles, sign, sides) || self.put_up_clear_of(obstacles, sign, sides, KeepOff::Marks)
    }

    fn put_up_clear_of(&mut self, obstacles: &mut Obstacles, sign: &Sign, sides: &[Spot], keep_off: KeepOff) -> bool {
        let is_plainly_its_own = |room: Rect| {
            let least_gap = room.gap_to(sign.thing).min(CLEAR_OF_OTHERS) - 0.5;
            self.houses.iter().all(|&house| room.gap_to(house) >= least_gap)
        };
        let will_do = |room: Rect| keep_off == KeepOff::Marks || is_plainly_its_own(room);
        let find = |keep_off: KeepOff| obstacles.find_room_that(sign.beside(sides), keep_off, will_do);
        let Some(room) = find(KeepOff::Everything).or_else(|| find(keep_off)) else { return false };
        obstacles.add_mark(room.grown(APART));
        obstacles.add_line(&pointer(sign.thing, room), 0.0);
        self.standing.push((sign.clone(), room));
        true
    }

    pub fn draw(&self, scene: &mut Scene) {
        let paper = scene.palette.paper;
        for (sign, room) in &self.standing {
            let [base, tip] = pointer(sign.thing, *room);
            let stretch = POINTER_HALF_WIDTH / distance(base, tip).max(1.0);
            let [dx, dy] = [stretch * (tip[1] - base[1]), stretch * (base[0] - tip[0])];
            scene.area(&[[base[0] + dx, base[1] + dy], tip, [base[0] - dx, base[1] - dy]], sign.edge);
            scene.outlined(&room.rounded(CORNER_RADIUS), paper, sign.edge, 1.2);
            scene.write_lines(*room, &sign.lines(), Align::Middle);
        }
    }
}

/// From just inside a sign to the rim of its thing.
fn pointer(thing: Rect, sign: Rect) -> [Spot; 2] {
    let base = sign.grown(-CORNER_RADIUS).nearest_to(thing.centre());
    [base, thing.grown(-0.1 * thing.width()).nearest_to(towards(thing.centre(), base, 0.5 * thing.width()))]
}
