//! Which data goes into each view.

use super::front_view::{self, FrontSources};
use super::geometry::Geometry;
use super::parts::PictureParts;
use super::portfolio::sources::Sources;
use super::portfolio::{self, Surroundings};
use super::race_views::{self, RaceSources};
use super::study_views;
use super::tour_views::{self, TourSources};
use crate::app::document::current::Document;
use crate::app::document::tour_document::TourDocument;
use crate::app::page::stage::Stage;
use crate::app::page::view::View;
use crate::app::run::days::{Days, Objective};
use crate::app::run::parts::RunParts;
use crate::app::run::session::Session;
use crate::views::annealing;
use crate::views::histogram::Histogram;
use crate::views::lanes::LaneAxes;
use crate::views::scene::Scene;
use crate::views::study::StudyView;
use crate::words::phrase;

/// The layers that a view's data comes from. Each kind of view takes a small part of them.
pub(crate) struct Drawing<'a> {
    pub stage: &'a Stage,
    pub document: &'a Document,
    pub runs: &'a RunParts,
    pub pictures: &'a PictureParts,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Picture {
    pub scene: Scene,
    pub geometry: Geometry,
}

pub(crate) fn draw(page: &Drawing, view: View, size: [f64; 2], now: f64) -> Picture {
    let RunParts { session, studies, .. } = page.runs;
    let mut scene = Scene::new(size, page.stage.palette());
    let mut geometry = Geometry::Plain;
    match view.for_problem(page.document.problem()) {
        View::Progress => race_views::draw_progress(&race_sources(page), &mut scene),
        View::Temperature => draw_temperature(session, &mut scene),
        View::Overview => study_views::draw_overview(studies, &mut scene),
        View::Boxes => study_views::draw_study(studies, &mut scene, StudyView::draw_boxes),
        View::Convergence => study_views::draw_study(studies, &mut scene, StudyView::draw_convergence),
        View::Attainment => study_views::draw_study(studies, &mut scene, StudyView::draw_attainment),
        own => {
            geometry = match page.document.of_tours() {
                Some(document) => draw_for_tours(page, document, own, now, &mut scene),
                None => draw_for_portfolio(page, own, now, &mut scene),
            };
        }
    }
    Picture { scene, geometry }
}

fn race_sources<'a>(page: &Drawing<'a>) -> RaceSources<'a> {
    let RunParts { next_run, scores, .. } = page.runs;
    RaceSources { document: page.document, fronts: page.runs.fronts(), next_run, scores }
}

fn draw_for_tours(page: &Drawing, document: TourDocument, view: View, now: f64, scene: &mut Scene) -> Geometry {
    let Drawing { stage, runs, pictures, .. } = *page;
    let RunParts { next_run, scores, traced_ant, choice, days, .. } = runs;
    let PictureParts { ants, cloud, axes, pointer, .. } = pictures;
    let fronts = runs.fronts();
    let tour = TourSources { ants, axes, choice, days, document, fronts, pointer, stage, traced_ant };
    let front = FrontSources { axes, choice, cloud, document, fronts, next_run, scores, stage };
    match view {
        View::Map => return Geometry::Map(tour_views::map(&tour, now).draw(scene)),
        View::Timeline => return Geometry::Timeline(tour_views::timeline(&tour, now).draw(scene)),
        View::Front => return Geometry::Front(front_view::front(&front, now).draw(scene)),
        View::Lanes => race_views::lanes(&race_sources(page), LaneAxes::Tours(axes.front())).draw(scene),
        View::Histogram => draw_histogram(days, scene),
        _ => {}
    }
    Geometry::Plain
}

fn draw_for_portfolio(page: &Drawing, view: View, now: f64, scene: &mut Scene) -> Geometry {
    let PictureParts { pointer, ranges, brushing, .. } = page.pictures;
    let around = Surroundings { race: race_sources(page), ranges, brushing, lit: pointer.lit(), now };
    let sources = Sources::new(page.stage, page.document, page.runs.fronts(), &page.runs.decision);
    sources.map_or(Geometry::Plain, |sources| portfolio::draw(sources, &around, view, scene))
}

fn draw_histogram(days: &Days, scene: &mut Scene) {
    let objective = days.objective();
    let Some((pile, expected)) = days.pile().and_then(|pile| Some((pile, pile.expected?))) else {
        return scene.placeholder(phrase!("chart-days-no-tour"));
    };
    let shortest = phrase!("chart-days-axis-shortest");
    let (subject, measure) = match objective {
        Objective::Effort => (
            phrase!("chart-days-driving-summary"),
            [phrase!("chart-days-driving-axis"), phrase!("chart-driving-axis-short"), shortest],
        ),
        Objective::Lateness => (
            phrase!("chart-days-lateness-summary"),
            [phrase!("chart-days-lateness-axis"), phrase!("chart-lateness-axis-short"), shortest],
        ),
    };
    let histogram = Histogram {
        subject,
        measure: &measure,
        values: &pile.costs.iter().map(|&costs| objective.of(costs)).collect::<Vec<_>>(),
        expected: objective.of(expected),
        planned: objective.of(pile.planned),
    };
    histogram.draw(scene);
}

fn draw_temperature(session: &Session, scene: &mut Scene) {
    match session.insight().and_then(|insight| insight.annealing.as_ref()) {
        Some(state) => annealing::draw_temperature(scene, state),
        None => scene.placeholder(phrase!("chart-temperature-no-run")),
    }
}
