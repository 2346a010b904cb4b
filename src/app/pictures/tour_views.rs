//! What goes into the map and the timeline.

use super::axes::Axes;
use super::pointer::Pointer;
use super::walking_ants::WalkingAnts;
use crate::app::document::tour_document::TourDocument;
use crate::app::page::stage::Stage;
use crate::app::run::choice::Choice;
use crate::app::run::days::Days;
use crate::app::run::fronts::Fronts;
use crate::app::run::session::Phase;
use crate::app::run::traced_ant::TracedAnt;
use crate::views::tours::map::MapView;
use crate::views::tours::timeline::TimelineView;
use crate::words::phrase;

/// What these views read.
pub(super) struct TourSources<'a> {
    pub ants: &'a WalkingAnts,
    pub axes: &'a Axes,
    pub choice: &'a Choice,
    pub days: &'a Days,
    pub document: TourDocument<'a>,
    pub fronts: Fronts<'a>,
    pub pointer: &'a Pointer,
    pub stage: &'a Stage,
    pub traced_ant: &'a TracedAnt,
}

pub(super) fn map<'a>(page: &TourSources<'a>, now: f64) -> MapView<'a> {
    let choice = page.choice;
    let insight = page.fronts.session.insight();
    let bare = MapView::new(page.document.instance(), page.document.layout(), page.axes.map());
    let bare = MapView { lit: page.pointer.lit(), ..bare };
    let pheromone = insight.and_then(|insight| insight.pheromone.as_ref()).map(|all| (all, page.stage.layer()));
    let annealing = insight.filter(|_| page.fronts.session.is_still()).and_then(|insight| insight.annealing.as_ref());
    let tried_move = annealing.and_then(|annealing| annealing.last.as_ref());
    // The mechanism has the map to itself, until the user points at a tour.
    if choice.preview().is_none() && (pheromone.is_some() || tried_move.is_some()) {
        let walk = page.traced_ant.walk().filter(|_| page.fronts.session.phase() != Phase::Finished);
        let walk_progress = page.traced_ant.progress(page.fronts.session, now);
        return MapView { pheromone, walk, walk_progress, tried_move, ..bare };
    }
    let steps_tour = insight
        .filter(|_| page.fronts.session.is_still())
        .map(|insight| (&insight.solution[..], phrase!("chart-map-steps-tour")));
    let profile = choice.shown().or(choice.beginning());
    MapView {
        tour: profile.map_or(&[], |profile| &profile.tour),
        other: Some(steps_tour.unwrap_or((choice.kept_tour(), phrase!("chart-tour-b"))))
            .filter(|(tour, _)| !tour.is_empty()),
        profile,
        day: page.days.playing(choice, now),
        ants: page.ants.at(now),
        ..bare
    }
}

pub(super) fn timeline<'a>(page: &TourSources<'a>, now: f64) -> TimelineView<'a> {
    TimelineView {
        instance: page.document.instance(),
        profile: page.choice.shown().or(page.choice.beginning()),
        span: page.axes.times(),
        lit: page.pointer.lit(),
        day: page.days.playing(page.choice, now),
    }
}
