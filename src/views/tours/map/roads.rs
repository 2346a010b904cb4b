//! Tours on the map, as straight roads from place to place.

use super::placement::MapGeometry;
use crate::views::geometry::{Segment, Spot, between, distance, segments, towards};
use crate::views::lettering::LINE;
use crate::views::palette::Colour;
use crate::views::scene::Scene;

/// With more places, a tour is drawn road by road: one long line that crosses itself is far slower to paint.
const MANY: usize = 60;
const MOST_ARROWS: usize = 80;

pub(super) fn draw_tour(scene: &mut Scene, map: &MapGeometry, path: &[Spot]) {
    let colour = scene.palette.accent;
    let width = map.road_width();
    if map.spots.len() > MANY {
        for road in segments(path) {
            scene.guarded_line(&road, colour.faded(0.75), width);
        }
    } else {
        scene.guarded_line(path, colour, width);
    }
    let long_roads = segments(path).filter(|&[from, to]| distance(from, to) > 2.0 * map.radius + LINE);
    for road in long_roads.step_by(1 + map.spots.len() / MOST_ARROWS) {
        draw_direction(scene, map, road, 3.0 + 2.8 * width, colour);
    }
}

pub(super) fn draw_second_tour(scene: &mut Scene, map: &MapGeometry, path: &[Spot]) {
    for road in segments(path) {
        scene.guarded_dashes(&road, scene.palette.ink.faded(0.7), 0.6 * map.road_width());
    }
}

/// A change to a tour. A road counts as kept whichever way it is driven.
pub(super) fn draw_change(scene: &mut Scene, map: &MapGeometry, before: &[Spot], tried: &[Spot]) {
    let palette = scene.palette;
    let usual = map.road_width();
    let uses = |path: &[Spot], [a, b]: Segment| segments(path).any(|own| own == [a, b] || own == [b, a]);
    for road in segments(before).filter(|&road| !uses(tried, road)) {
        scene.guarded_dashes(&road, palette.late, 0.85 * usual);
    }
    for road in segments(tried) {
        let (colour, width) =
            if uses(before, road) { (palette.muted, 0.5 * usual) } else { (palette.thought, 1.5 * usual) };
        scene.guarded_line(&road, colour, width);
        draw_direction(scene, map, road, 5.0 + 2.0 * width, colour);
    }
}

/// An arrowhead half-way along, or a little off that if a house would hide it.
fn draw_direction(scene: &mut Scene, map: &MapGeometry, [from, to]: Segment, size: f64, colour: Colour) {
    let spots = [0.5, 0.36, 0.64].map(|share| between(from, to, share));
    let is_in_the_open = |spot: &Spot| map.spots.iter().all(|&house| distance(house, *spot) > 1.4 * map.radius);
    let middle = spots.into_iter().find(|spot| map.has_numbers() && is_in_the_open(spot)).unwrap_or(spots[0]);
    scene.arrowhead(from, towards(middle, to, size / 2.0), size, colour);
}
