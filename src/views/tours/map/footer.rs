//! The map's bottom edge: a scale or a word of caution on the left, and on the right the clock of a simulated day.

use super::engineer::Whereabouts;
use super::placement::MapGeometry;
use crate::tsptw::Instance;
use crate::tsptw::instance::map_positions::MapPositions;
use crate::views::chart::ticks;
use crate::views::geometry::{Rect, distance};
use crate::views::lettering::{Ink, LARGE, LINE, first_fitting};
use crate::views::obstacles::KeepOff;
use crate::views::scene::{Align, Scene};
use crate::words::numbers::short;
use crate::words::{phrase, say};

const INSET: f64 = 8.0;
/// The scale's bar is at most this share of the map's width.
const LONGEST_BAR: f64 = 0.2;
/// The clock has large type if it then takes at most this share of the width.
const WIDEST_LARGE_CLOCK: f64 = 0.5;
/// A scale is shown if travel times differ from it by no more than this share.
const TOLERANCE: f64 = 0.02;

/// Says that the places' positions are made up. Returns where the room for the map ends, downwards.
pub(super) fn draw_caution(scene: &mut Scene, layout: &MapPositions) -> f64 {
    if !layout.invented {
        return scene.height;
    }
    let wordings =
        [phrase!("chart-map-invented"), phrase!("chart-map-invented-short"), phrase!("chart-map-invented-shortest")];
    let note = first_fitting(&wordings, Ink::plain(scene.palette.muted), scene.width - LINE);
    scene.text([4.0, scene.height - LINE / 2.0], &note, Align::Start);
    scene.height - LINE
}

/// The minutes of driving to one unit of the plane, if that is the same from each place to the depot and to the next.
fn minutes_per_unit(instance: &Instance, layout: &MapPositions) -> Option<f64> {
    let pairs = (1..layout.points.len()).flat_map(|place| [(0, place), (place, place - 1)]);
    let pace = |(a, b): (usize, usize)| instance.distance(a, b) / distance(layout.points[a], layout.points[b]);
    let paces: Vec<f64> = pairs.map(pace).filter(|pace| !pace.is_nan()).collect();
    let first = *paces.first().filter(|pace| pace.is_normal() && !layout.invented)?;
    paces.iter().all(|pace| (pace / first - 1.0).abs() <= TOLERANCE).then_some(first)
}

/// A bar as long as a round number of minutes' drive, where the map is true to travel times and has room.
pub(super) fn draw_scale(scene: &mut Scene, map: &MapGeometry, instance: &Instance, layout: &MapPositions) {
    let Some(pace) = minutes_per_unit(instance, layout) else { return };
    let pixels_per_minute = map.scale / pace;
    let most_minutes = LONGEST_BAR * map.ground.width() / pixels_per_minute;
    let Some(minutes) = ticks([0.0, most_minutes], 3).into_iter().find(|&minutes| minutes > 0.0) else { return };
    let ink = Ink::plain(scene.palette.muted);
    let words = say!("chart-map-scale", minutes = short(minutes, 3));
    let left = map.ground.left + INSET;
    let right = left + minutes * pixels_per_minute;
    let level = map.ground.bottom - LINE / 2.0 - 1.0;
    let room = Rect::spanning([left, level - 7.0], [right + 4.0 + ink.width(&words), level + 7.0]);
    if minutes <= most_minutes && scene.obstacles.is_free(room, KeepOff::Everything) {
        let bar = [[left, level - 3.0], [left, level + 2.0], [right, level + 2.0], [right, level - 3.0]];
        scene.line(&bar, ink.colour, 1.2);
        scene.write([right + 4.0, level], &words, ink, Align::Start);
        scene.obstacles.add_mark(room);
    }
}

/// The time and what the engineer is doing, in a corner. Its box has one size all day, so that nothing moves for it.
pub(super) fn draw_clock(scene: &mut Scene, map: &MapGeometry, time: &str, engineer: &Whereabouts) {
    let palette = scene.palette;
    let width_in = |ink: Ink| ink.widest(Whereabouts::possible_words("00:00")) + INSET;
    let small = Ink::bold(palette.ink);
    let large = small.sized(LARGE);
    let ink = if map.has_signs && width_in(large) <= WIDEST_LARGE_CLOCK * map.ground.width() { large } else { small };
    let size = [width_in(ink), ink.size + 5.0];
    let inner = map.ground.grown(-2.0);
    let [top_left, top_right, bottom_right, bottom_left] =
        inner.corners().map(|corner| Rect::centred(corner, size).pushed_into(inner));
    let mut corners = [bottom_right, top_right, top_left, bottom_left].into_iter();
    let room = corners.find(|&room| scene.obstacles.is_free(room, KeepOff::Everything)).unwrap_or(bottom_right);
    scene.outlined(&room.rounded(INSET), palette.paper, engineer.colour(palette), 2.0);
    scene.write(room.centre(), &engineer.words(time), ink, Align::Middle);
    scene.obstacles.add_mark(room.grown(1.0));
}
