//! The tours that a person has singled out on the front: their own, the chosen one, tour B, and the step to the next.

use super::view::{FrontView, JudgedTour, RADIUS};
use crate::tsptw::Point;
use crate::views::badge::Marker;
use crate::views::chart::Chart;
use crate::views::geometry::{Spot, between};
use crate::views::lettering::Ink;
use crate::views::objectives::draw_point;
use crate::views::scene::Scene;
use crate::words::numbers::{fixed, minutes};
use crate::words::{Phrase, say};

const CHOSEN_RADIUS: f64 = 9.5;
/// A label keeps this far from the centre of such a tour.
const LABEL_RADIUS: f64 = CHOSEN_RADIUS + 1.5;

fn has_chosen_own(view: &FrontView) -> bool {
    view.verdict.as_ref().is_some_and(|verdict| Some(verdict.point) == view.chosen)
}

pub(super) fn draw(view: &FrontView, scene: &mut Scene, chart: &Chart) {
    let palette = scene.palette;
    for &point in view.attempts.iter().chain(&view.tour_b) {
        draw_point(scene, chart, point, 5.0, Marker::Diamond, palette.ink);
    }
    if let Some(point) = view.chosen.filter(|&point| !chart.holds(point)) {
        draw_point(scene, chart, point, 6.0, Marker::Diamond, palette.ink);
    } else if let Some(point) = view.chosen {
        if !has_chosen_own(view) {
            scene.disc(chart.spot(point), 6.0, palette.accent, palette.paper, 2.0);
        }
        scene.ring(chart.spot(point), CHOSEN_RADIUS, palette.ink, 2.2);
        scene.obstacles.add_disc(chart.spot(point), LABEL_RADIUS);
    }
    if let Some(trade) = view.trade {
        let [from, corner, to] = step(chart, trade);
        scene.guarded_line(&[from, corner], palette.thought, 3.0);
        scene.arrow(corner, to, palette.thought, 3.0);
    }
}

pub(super) fn label(view: &FrontView, scene: &mut Scene, chart: &Chart) {
    if let Some(JudgedTour { point, words }) = &view.verdict {
        label_tour(scene, chart, *point, [words, &say!("chart-front-own-tour")]);
    }
    let is_named_otherwise = has_chosen_own(view) || view.insight.is_some() || view.chosen == view.tour_b;
    if let Some(trade) = view.trade {
        label_trade(scene, chart, trade);
    } else if let Some(point) = view.chosen.filter(|_| !is_named_otherwise) {
        label_tour(scene, chart, point, [&say!("chart-front-chosen-tour"), &figures(chart, point)]);
    }
    if let Some(point) = view.tour_b {
        label_tour(scene, chart, point, [say!("chart-tour-b").as_str(); 2]);
    }
    let leading = view.lanes.first().map_or(&[][..], |lane| lane.tours);
    let mut outside = leading.iter().filter(|found| !chart.holds(found.point()));
    if let Some(first) = outside.next().filter(|_| !view.is_searching) {
        let words = say!("chart-front-tours-outside", count = 1 + outside.count());
        scene.label(chart.spot(first.point()), 2.0 * RADIUS, &words, Ink::plain(scene.palette.muted));
    }
}

fn figures(chart: &Chart, point: Point) -> String {
    let [driving, lateness] = point.map(minutes);
    if chart.holds(point) {
        say!("chart-front-costs", driving = driving, lateness = lateness)
    } else {
        say!("chart-front-costs-outside", driving = driving, lateness = lateness)
    }
}

/// Writes the `long` name with the tour's figures, or else the `short` one alone. The figures of a tour off the chart
/// cannot be read from the axes, so they may stand further in.
fn label_tour(scene: &mut Scene, chart: &Chart, point: Point, [long, short]: [&str; 2]) {
    let bold = Ink::bold(scene.palette.ink);
    let figures = figures(chart, point);
    let lines = [(long, bold), (figures.as_str(), Ink::plain(scene.palette.ink))];
    let spot = chart.spot(point);
    let shares: &[f64] = if chart.holds(point) { &[0.0] } else { &[0.0, 0.15, 0.3] };
    let mut spots = shares.iter().map(|&share| between(spot, chart.area().centre(), share));
    if !spots.any(|spot| scene.label_at_any_rate(&[spot], LABEL_RADIUS, &lines)) {
        scene.label_at_any_rate(&[spot], LABEL_RADIUS, &[(short, bold)]);
    }
}

/// From one tour along to the next, and down to it.
fn step(chart: &Chart, trade: [Point; 2]) -> [Spot; 3] {
    let [from, to] = trade.map(|point| chart.spot(point));
    [from, [to[0], from[1]], to]
}

/// The minutes of driving that the step costs, and those of lateness that it saves.
pub(super) fn paid_and_saved([from, to]: [Point; 2]) -> [Phrase; 2] {
    [to[0] - from[0], from[1] - to[1]].map(|change| fixed(change, 1))
}

fn label_trade(scene: &mut Scene, chart: &Chart, trade: [Point; 2]) {
    let colour = scene.palette.thought;
    let [_, corner, _] = step(chart, trade);
    let [paid, saved] = paid_and_saved(trade);
    let heading = say!("chart-front-trade");
    let paid = say!("chart-front-trade-paid", minutes = paid);
    let saved = say!("chart-front-trade-saved", minutes = saved);
    let ink = Ink::bold(colour);
    let lines = [(heading.as_str(), Ink::plain(colour)), (&paid, ink), (&saved, ink)];
    [corner, chart.area().centre()].into_iter().any(|spot| scene.label_at_any_rate(&[spot], RADIUS, &lines));
}
