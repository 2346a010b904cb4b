//! A solver at work, drawn over the front: its search points, its latest move and its points of note.

use crate::pareto::weigh;
use crate::run::insight::{Annealing, Insight, TriedMove};
use crate::tsptw::Point;
use crate::views::chart::Chart;
use crate::views::crowding::ease_apart;
use crate::views::geometry::{Spot, between, distance};
use crate::views::lettering::Ink;
use crate::views::scene::{Align, Scene};
use crate::words::numbers::percent;
use crate::words::say;

const MOST_SEARCH_POINTS: usize = 99;
const POINT_RADIUS: f64 = 9.0;
const POINTER_LENGTH: f64 = 27.0;
const CROSS_ARM: f64 = 4.0;
const NOTED_RADIUS: f64 = 5.0;
const RIVAL_RADIUS: f64 = POINT_RADIUS + 3.5;

pub(in crate::views) fn draw(scene: &mut Scene, chart: &Chart, insight: &Insight, is_still: bool) {
    let palette = scene.palette;
    if let Some(annealing) = &insight.annealing {
        let last = annealing.last.as_ref().filter(|_| is_still);
        let spots = search_spots(chart, annealing);
        draw_search_points(scene, chart, annealing, &spots, last);
        if let Some(last) = last {
            draw_move(scene, chart, &spots, last);
        }
    }
    for (point, _) in insight.marks.iter().filter(|_| is_still) {
        scene.disc(chart.spot(point.array()), NOTED_RADIUS, palette.thought, palette.paper, 1.5);
        scene.obstacles.add_disc(chart.spot(point.array()), NOTED_RADIUS + 1.0);
    }
}

/// Words for a run that stands still.
pub(in crate::views) fn label(scene: &mut Scene, chart: &Chart, insight: &Insight) {
    if let Some(annealing) = &insight.annealing {
        let spots = search_spots(chart, annealing);
        if let Some(last) = &annealing.last {
            label_move(scene, chart, &spots, last);
        }
        label_points_outside(scene, chart, annealing, &spots);
    }
    for (point, caption) in &insight.marks {
        scene.label_at_any_rate(
            &[chart.spot(point.array())],
            NOTED_RADIUS + 1.0,
            &[(&caption.to_string(), Ink::bold(scene.palette.thought))],
        );
    }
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
    let mut spots: Vec<Spot> = points.map(|point| inside(chart.spot(point.position.array()))).collect();
    ease_apart(&mut spots, 2.0 * POINT_RADIUS + 3.0, inside);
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
        scene.line(&[spot, chart.spot(point.position.array())], palette.thought.faded(0.5), 1.0);
        scene.arrow(spot, downhill(chart, spot, point.weights.array(), POINTER_LENGTH), palette.thought, 1.6);
    }
    for (index, &spot) in spots.iter().enumerate() {
        if spots[..index].iter().any(|&other| distance(other, spot) < 2.0 * POINT_RADIUS) {
            scene.dot(spot, 3.0, palette.thought);
            scene.obstacles.add_disc(spot, 3.0);
            continue;
        }
        let is_mover = last.is_some_and(|last| last.mover == index);
        let (fill, ink) = if is_mover { (palette.thought, palette.paper) } else { (palette.paper, palette.thought) };
        scene.disc(spot, POINT_RADIUS, fill, palette.thought, 2.0);
        scene.write(spot, &(index + 1).to_string(), Ink::bold(ink), Align::Middle);
        scene.obstacles.add_disc(spot, POINT_RADIUS + 1.0);
    }
}

/// A search point beyond the axes is drawn at their edge, which must not be taken for its value.
fn label_points_outside(scene: &mut Scene, chart: &Chart, annealing: &Annealing, spots: &[Spot]) {
    let is_outside = |&index: &usize| !chart.holds(annealing.points[index].position.array());
    let outside: Vec<usize> = (0..spots.len()).filter(is_outside).collect();
    let words = say!("watch-points-off-chart", count = outside.len());
    let ink = Ink::plain(scene.palette.thought);
    outside.iter().any(|&index| scene.label(spots[index], POINT_RADIUS, &words, ink));
}

fn draw_move(scene: &mut Scene, chart: &Chart, spots: &[Spot], last: &TriedMove) {
    let palette = scene.palette;
    let Some(&mover) = spots.get(last.mover) else { return };
    // The mover stands at one end of its move, and the line stops at its rim.
    let other_end = chart.spot(if last.accepted { last.from.array() } else { last.to.array() });
    let rim = between(mover, other_end, (POINT_RADIUS / distance(mover, other_end).max(1.0)).min(1.0));
    if last.accepted {
        scene.arrow(other_end, rim, palette.ink, 2.0);
    } else {
        let [x, y] = other_end;
        scene.guarded_dashes(&[rim, other_end], palette.ink, 1.4);
        scene.obstacles.add_disc(other_end, CROSS_ARM + 1.0);
        for arm in [-CROSS_ARM, CROSS_ARM] {
            scene.line(&[[x - CROSS_ARM, y - arm], [x + CROSS_ARM, y + arm]], palette.ink, 2.0);
        }
    }
    if let Some(&rival) = last.rival.and_then(|rival| spots.get(rival)) {
        scene.ring(rival, RIVAL_RADIUS, palette.late, 2.0);
        scene.obstacles.add_disc(rival, RIVAL_RADIUS + 1.0);
    }
}

fn label_move(scene: &mut Scene, chart: &Chart, spots: &[Spot], last: &TriedMove) {
    let palette = scene.palette;
    let Some(&mover) = spots.get(last.mover) else { return };
    let number = last.mover + 1;
    let heading = if last.accepted {
        say!("watch-point-moves", number = number)
    } else {
        say!("watch-point-stays", number = number)
    };
    let chance = say!("watch-chance-to-move", chance = percent(last.chance));
    let lines = [(heading.as_str(), Ink::bold(palette.ink)), (chance.as_str(), Ink::plain(palette.ink))];
    if !scene.label_at_any_rate(&[mover], POINT_RADIUS + 1.0, &lines) {
        // The words name their point, so they can stand anywhere.
        scene.label_at_any_rate(&[chart.area().centre()], 0.0, &lines);
    }
    if let Some(&rival) = last.rival.and_then(|rival| spots.get(rival)) {
        scene.label(rival, RIVAL_RADIUS + 1.0, &say!("watch-rival"), Ink::bold(palette.late));
    }
}
