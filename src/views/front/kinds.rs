//! Saying what each kind of mark is. The chief kinds of point are in the legend; all else is named where it stands.

use super::specks::TRIED_STRENGTH;
use super::view::{BEATEN, FrontView, RADIUS};
use crate::pareto::{covers, front_of};
use crate::tsptw::Point;
use crate::views::badge::Marker;
use crate::views::chart::Chart;
use crate::views::geometry::{Rect, between};
use crate::views::legend::{Key, PointKind};
use crate::views::lettering::{Ink, LINE};
use crate::views::objectives::GHOST_RADIUS;
use crate::views::palette::Palette;
use crate::views::scene::Scene;
use crate::words::say;
use crate::worker::protocol::costs;

/// The kinds of point in view, those that most need the legend first.
pub(super) fn of_points(view: &FrontView, palette: &Palette) -> Vec<PointKind> {
    let mut kinds = Vec::new();
    let mut add = |is_shown: bool, key: Key, name: String, points: Vec<Point>| {
        if is_shown {
            kinds.push(PointKind { key, name, points });
        }
    };
    let speck = Key::Dot(palette.muted.faded(TRIED_STRENGTH));
    add(
        !view.attempts.is_empty(),
        Key::Mark(Marker::Diamond, palette.ink),
        say!("chart-front-tries"),
        view.attempts.clone(),
    );
    for lane in &view.lanes {
        add(true, Key::Lane(lane.badge), lane.label.clone(), costs(lane.tours));
    }
    add(
        !view.outdated.is_empty(),
        Key::Dot(palette.accent.faded(BEATEN)),
        say!("chart-front-updating"),
        view.outdated.clone(),
    );
    if let Some(insight) = view.insight {
        let crowd = if insight.pheromone.is_none() && insight.project_pheromone.is_none() {
            say!("chart-front-population")
        } else {
            say!("chart-front-ants")
        };
        // A label would chase points that move, so they have a name only in the legend.
        let points = if view.is_still { insight.crowd_points() } else { Vec::new() };
        add(!insight.crowd.is_empty(), Key::Dot(palette.thought.faded(0.5)), crowd, points);
        add(insight.annealing.is_some(), Key::Ring(palette.thought), say!("chart-front-search-point"), Vec::new());
    }
    add(!view.target.is_empty(), Key::Ring(palette.muted), view.target_name.to_string(), costs(view.target));
    add(!view.cloud.is_empty(), speck, say!("chart-front-cloud"), view.cloud.to_vec());
    if let Some((name, points)) = &view.pinned {
        add(
            true,
            Key::Mark(Marker::Wedge, palette.ink.faded(0.7)),
            say!("chart-front-pinned", name = name),
            points.to_vec(),
        );
    }
    add(view.is_searching, speck, say!("chart-front-just-tried"), Vec::new());
    kinds
}

/// Names the lines, the shaded regions and the pale points.
pub(super) fn label_the_rest(view: &FrontView, scene: &mut Scene, chart: &Chart) {
    let palette = scene.palette;
    if let Some(verdict) = &view.verdict {
        let better = Rect::spanning([chart.left, chart.bottom], chart.spot(verdict.point));
        scene.label_region(better, better.centre(), &say!("chart-front-beats-yours"), Ink::plain(palette.window));
    }
    if let Some(cap) = view.visible_cap(chart) {
        let spots = [0.85, 0.6, 0.35].map(|share| between([chart.left, cap], [chart.right, cap], share));
        scene.label_one_of(&spots, 1.0, &[(&say!("chart-front-limit"), Ink::bold(palette.late))]);
    }
    if view.gap {
        let tours = view.lanes.iter().flat_map(|lane| lane.tours);
        let believed: Vec<Point> = tours
            .filter(|found| chart.holds(found.point()))
            .filter_map(|found| Some(found.estimates?.array()))
            .collect();
        let name = say!("chart-front-believed");
        scene.point_at_one_of(&chart.spots_within(&believed), RADIUS, &[(&name, Ink::plain(palette.thought))]);
    }
    let is_found_again =
        |point: &Point| view.lanes.iter().flat_map(|lane| lane.tours).any(|found| found.point() == *point);
    let ghosts: Vec<Point> = view.ghost.iter().copied().filter(|point| !is_found_again(point)).collect();
    let ghost_name = view.ghost_name.to_string();
    scene.point_at_one_of(&chart.spots_within(&ghosts), GHOST_RADIUS, &[(&ghost_name, Ink::plain(palette.muted))]);
    if let [lane] = &view.lanes[..] {
        label_what_is_beaten(view, scene, chart, &costs(lane.tours), Ink::plain(palette.hue(lane.badge.hue)));
    }
}

fn label_what_is_beaten(view: &FrontView, scene: &mut Scene, chart: &Chart, kept: &[Point], ink: Ink) {
    let front = front_of(kept, 0.0);
    let corner = [chart.right, chart.top];
    let beaten_by = |&point: &Point| Rect::spanning(chart.spot(point), corner);
    let size = |region: &Rect| region.width() * region.height();
    if let Some(region) = front.iter().map(beaten_by).max_by(|a, b| size(a).total_cmp(&size(b))) {
        let best = [chart.left + 0.72 * chart.area().width(), chart.top + LINE];
        scene.label_region(region, best, &say!("chart-front-worse-region"), ink);
    }
    // These come and go too fast to be named while the run moves.
    if view.is_still {
        let is_beaten = |point: &Point| front.iter().any(|other| other != point && covers(other, point));
        let beaten: Vec<Point> = kept.iter().copied().filter(is_beaten).collect();
        scene.point_at_one_of(&chart.spots_within(&beaten), RADIUS, &[(&say!("chart-front-kept-but-worse"), ink)]);
    }
}
