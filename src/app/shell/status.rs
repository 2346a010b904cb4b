//! How the run stands: the slider, and the line under the controls.

use crate::app::activities::layers::Layers;
use crate::app::document::current::Document;
use crate::app::page::id::Id;
use crate::app::page::screen::Screen;
use crate::app::page::stage::Stage;
use crate::app::run::choice::Choice;
use crate::app::run::fronts::Fronts;
use crate::app::run::lane::Lane;
use crate::app::run::scores::{Scores, true_points_found};
use crate::app::run::session::Phase;
use crate::run::algorithms::Coverage;
use crate::words::numbers::{amount, brief, percent, roughly};
use crate::words::{digits, phrase, say, with_commas};

const SLIDER_DECIMALS: usize = 3;

/// Brute force says how long it has left once it has run this many seconds.
const SECONDS_TO_JUDGE: f64 = 1.0;

/// What the status reads.
pub(super) struct RunStatus<'a> {
    choice: &'a Choice,
    document: &'a Document,
    fronts: Fronts<'a>,
    scores: &'a Scores,
    stage: &'a Stage,
}

impl<'a> RunStatus<'a> {
    pub fn new(layers: Layers<'a>) -> Self {
        Self {
            choice: &layers.runs.choice,
            document: &layers.documents.document,
            fronts: layers.runs.fronts(),
            scores: &layers.runs.scores,
            stage: &layers.page.stage,
        }
    }
}

pub(super) fn status(page: &RunStatus) -> Vec<String> {
    let true_points = page.fronts.truth.exact().len();
    match (page.fronts.session.lanes().first(), page.fronts.lead()) {
        (Some(lane), _) => run_status(page, lane),
        (None, Some(answer)) => {
            vec![say!("run-status-solved-again"), say!("run-status-tours", count = answer.found().len())]
        }
        _ if true_points > 0 => vec![say!("run-status-ready"), say!("run-status-true-points", count = true_points)],
        _ if page.fronts.truth.has_no_tour() => vec![say!("run-status-ready")],
        _ if page.document.is_knowable() && !page.fronts.truth.has_failed() => {
            vec![say!("run-status-ready"), say!("run-status-seeking-truth")]
        }
        _ => vec![say!("run-status-ready")],
    }
}

pub(super) fn show(page: &RunStatus, screen: &mut Screen) {
    let session = page.fronts.session;
    let parts = status(page);
    screen.value(Id::Progress, digits::short(session.position(), SLIDER_DECIMALS));
    screen.attribute(Id::Progress, "aria-valuetext", percent(session.position()));
    screen.enable(Id::Back, session.can_go_back());
    screen.text(Id::Status, parts.join(" · "));
    // A screen reader hears how a run stands when it rests, not sixty times a second.
    if !session.is_moving() {
        let mut words = with_commas(&parts);
        if let Some(profile) = page.choice.shown().filter(|_| page.choice.preview().is_none()) {
            let [effort, lateness] = profile.objectives.map(amount);
            words = phrase!("run-status-with-tour", status = words, effort = effort, lateness = lateness);
        }
        screen.text(Id::RestingStatus, words);
    }
}

fn run_status(page: &RunStatus, lane: &Lane) -> Vec<String> {
    let progress = page.fronts.session.progress();
    let state = match page.fronts.session.phase() {
        Phase::Idle | Phase::Failed => say!("run-status-stopped"),
        Phase::Finished => say!("run-status-done"),
        Phase::Paused => say!("run-status-paused"),
        Phase::Stepping if progress < 1.0 => say!("run-status-seeking"),
        _ if progress >= 1.0 => say!("run-status-scoring"),
        _ if lane.settings().algorithm.descriptor().coverage == Coverage::EveryTour
            && lane.seconds() > SECONDS_TO_JUDGE =>
        {
            say!("run-status-time-left", time = roughly(lane.seconds() * (1.0 - progress) / progress))
        }
        // There is no slider to show it.
        _ if !page.stage.look().has_transport() => say!("run-status-running-share", share = percent(progress)),
        _ => say!("run-status-running"),
    };
    let session = page.fronts.session;
    let state =
        if session.earlier_settings().is_some() { say!("run-status-earlier-settings", state = state) } else { state };
    // All that follows is about one lane.
    let needs_name = session.lanes().len() > 1 || session.earlier_settings().is_some();
    let count = lane.found().len();
    let tours = if needs_name {
        say!("run-status-tours-of", solver = lane.label(), count = count)
    } else {
        say!("run-status-tours", count = count)
    };
    let mut parts = vec![state, tours];
    let true_points = page.fronts.truth.exact().len();
    match page.scores.of(lane.front()) {
        Some(score) if true_points > 0 => {
            let found = true_points_found(score, true_points);
            parts.push(say!("run-status-true-points-found", found = found, all = true_points, share = percent(score)));
        }
        Some(score) => parts.push(say!("run-status-share-of-quick", share = percent(score))),
        None => {}
    }
    parts.push(say!("run-status-evaluations", count = brief(lane.evaluations() as f64)));
    parts
}
