//! A solver at work, drawn over the front: its crowd, its weights, its search points and its latest move.

use super::chart::Chart;
use super::legend::{Key, Legend};
use super::lettering::Ink;
use super::palette::Palette;
use super::scene::{Align, Scene, Spot, between, distance};
use crate::pareto::weigh;
use crate::run::insight::{Annealing, Insight, TriedMove};
use crate::text::{counted, percent};
use crate::tsptw::Point;

const MOST_SEARCH_POINTS: usize = 99;
const POINT_RADIUS: f64 = 9.0;
const POINTER_LENGTH: f64 = 27.0;
const CROSS_ARM: f64 = 4.0;

pub(super) fn explain(legend: &mut Legend, insight: &Insight, palette: &Palette) {
    let crowd = if insight.pheromone.is_none() { "Population" } else { "Ants, on one day" };
    legend.add_if(!insight.crowd.is_empty(), Key::Dot(palette.thought.faded(0.5)), crowd);
    legend.add_if(insight.annealing.is_some(), Key::Ring(palette.thought), "Search point: a tour, and its aim");
}

pub(super) fn draw(scene: &mut Scene, chart: &Chart, insight: &Insight, is_still: bool) {
    let palette = scene.palette;
    for &point in insight.crowd.iter().filter(|&&point| chart.holds(point)) {
        scene.dot(chart.spot(point), 2.3, palette.thought.faded(0.42));
    }
    if let Some(annealing) = &insight.annealing {
        let last = annealing.last.as_ref().filter(|_| is_still);
        let spots = search_spots(chart, annealing);
        draw_search_points(scene, chart, annealing, &spots, last);
        if let Some(last) = last {
            draw_move(scene, chart, &spots, last);
        }
        if is_still {
            label_points_outside(scene, chart, annealing, &spots);
        }
    }
    for (point, caption) in insight.marks.iter().filter(|_| is_still) {
        scene.disc(chart.spot(*point), 5.0, palette.thought, palette.paper, 1.5);
        scene.label(chart.spot(*point), 6.0, caption, Ink::bold(palette.thought));
    }
}

/// The ends of the line through `touching` along which the weighted cost is the same, as far as the chart shows it.
pub(crate) fn equal_cost_line(chart: &Chart, weights: Point, touching: Point) -> Option<[Point; 2]> {
    let direction = [weights[1], -weights[0]];
    let mut reach = [f64::NEG_INFINITY, f64::INFINITY];
    for axis in 0..2 {
        let [a, b] = chart.ranges[axis].map(|edge| (edge - touching[axis]) / direction[axis]);
        reach = [reach[0].max(a.min(b)), reach[1].min(a.max(b))];
    }
    let is_in_view = reach[0] < reach[1] && reach.iter().all(|end| end.is_finite());
    is_in_view.then(|| reach.map(|along| [0, 1].map(|axis| touching[axis] + along * direction[axis])))
}

pub(super) fn draw_equal_cost(scene: &mut Scene, chart: &Chart, weights: Point, front: &[Point]) {
    let cheapest = front.iter().min_by(|a, b| weigh(&weights, a).total_cmp(&weigh(&weights, b)));
    let Some(ends) = cheapest.and_then(|&touching| equal_cost_line(chart, weights, touching)) else { return };
    let [from, to] = ends.map(|end| chart.spot(end));
    let colour = scene.palette.thought;
    scene.dashes(&[from, to], colour, 2.0);
    let [driving, lateness] = weights.map(|weight| percent(weight / (weights[0] + weights[1])));
    let words = format!("{driving} driving, {lateness} lateness");
    scene.avoiding(&[from, to], |scene| {
        [0.15, 0.85, 0.5].into_iter().any(|share| scene.label(between(from, to, share), 4.0, &words, Ink::bold(colour)))
    });
}

/// The spot `length` away in the direction on screen in which the weighted cost falls fastest.
fn downhill(chart: &Chart, from: Spot, weights: Point, length: f64) -> Spot {
    let cost_at = |spot: Spot| weigh(&weights, &chart.point(spot));
    let fall = [cost_at([0.0, 0.0]) - cost_at([1.0, 0.0]), cost_at([0.0, 0.0]) - cost_at([0.0, 1.0])];
    let stretch = length / distance(fall, [0.0; 2]).max(f64::MIN_POSITIVE);
    [from[0] + stretch * fall[0], from[1] + stretch * fall[1]]
}

/// Where each search point is drawn: wholly inside the chart, and eased off the others so that its number can be read.
fn search_spots(chart: &Chart, annealing: &Annealing) -> Vec<Spot> {
    let inside = |[x, y]: Spot| {
        let x = x.min(chart.right - POINT_RADIUS).max(chart.left + POINT_RADIUS);
        [x, y.min(chart.bottom - POINT_RADIUS).max(chart.top + POINT_RADIUS)]
    };
    let points = annealing.points.iter().take(MOST_SEARCH_POINTS);
    let mut spots: Vec<Spot> = points.map(|point| inside(chart.spot(point.position))).collect();
    super::spacing::ease_apart(&mut spots, 2.0 * POINT_RADIUS + 3.0, inside);
    spots
}

fn draw_search_points(
    scene: &mut Scene,
    chart: &Chart,
    annealing: &Annealing,
    spots: &[Spot],
    last: Option<&TriedMove>,
) {
    let palette = scene.palette;
    for (point, &spot) in annealing.points.iter().zip(spots) {
        scene.line(&[spot, chart.spot(point.position)], palette.thought.faded(0.5), 1.0);
        scene.arrow(spot, downhill(chart, spot, point.weights, POINTER_LENGTH), palette.thought, 1.6);
    }
    for (index, &spot) in spots.iter().enumerate() {
        if spots[..index].iter().any(|&other| distance(other, spot) < 2.0 * POINT_RADIUS) {
            scene.dot(spot, 3.0, palette.thought);
            continue;
        }
        let is_mover = last.is_some_and(|last| last.mover == index);
        let (fill, ink) = if is_mover { (palette.thought, palette.paper) } else { (palette.paper, palette.thought) };
        scene.disc(spot, POINT_RADIUS, fill, palette.thought, 2.0);
        scene.write(spot, &(index + 1).to_string(), Ink::bold(ink), Align::Middle);
        scene.reserve_round(spot, POINT_RADIUS);
    }
}

/// A search point beyond the axes is drawn at their edge, which must not be taken for its value.
fn label_points_outside(scene: &mut Scene, chart: &Chart, annealing: &Annealing, spots: &[Spot]) {
    let is_outside = |&index: &usize| !chart.holds(annealing.points[index].position);
    let outside: Vec<usize> = (0..spots.len()).filter(is_outside).collect();
    let words = format!("{} off the chart", counted(outside.len(), "point"));
    let ink = Ink::plain(scene.palette.thought);
    outside.iter().any(|&index| scene.label(spots[index], POINT_RADIUS, &words, ink));
}

fn draw_move(scene: &mut Scene, chart: &Chart, spots: &[Spot], last: &TriedMove) {
    let palette = scene.palette;
    let Some(&mover) = spots.get(last.mover) else { return };
    // The mover stands at one end of its move, and the line stops at its rim.
    let other_end = chart.spot(if last.accepted { last.from } else { last.to });
    let rim = between(mover, other_end, (POINT_RADIUS / distance(mover, other_end).max(1.0)).min(1.0));
    if last.accepted {
        scene.arrow(other_end, rim, palette.ink, 2.0);
    } else {
        let [x, y] = other_end;
        scene.dashes(&[rim, other_end], palette.ink, 1.4);
        for arm in [-CROSS_ARM, CROSS_ARM] {
            scene.line(&[[x - CROSS_ARM, y - arm], [x + CROSS_ARM, y + arm]], palette.ink, 2.0);
        }
    }
    let outcome = if last.accepted { "moves" } else { "stays" };
    let number = last.mover + 1;
    let chance = percent(last.chance);
    let wordings = [
        format!("Point {number} {outcome}: chance to move {chance}"),
        format!("{number} {outcome}: chance to move {chance}"),
    ];
    let top_middle = [chart.left.midpoint(chart.right), chart.top + POINT_RADIUS];
    let centre = [top_middle[0], chart.top.midpoint(chart.bottom)];
    wordings.iter().any(|words| {
        let mut spots_for_words = [mover, other_end, top_middle, centre].into_iter();
        spots_for_words.any(|spot| scene.label(spot, POINT_RADIUS, words, Ink::bold(palette.ink)))
    });
    if let Some(&rival) = last.rival.and_then(|rival| spots.get(rival)) {
        scene.ring(rival, POINT_RADIUS + 3.5, palette.late, 2.0);
        scene.label(rival, POINT_RADIUS + 3.5, "its rival", Ink::bold(palette.late));
    }
}
