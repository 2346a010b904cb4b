//! How the run stands: the slider, and the line under the controls.

use crate::app::activities::layers::Layers;
use crate::app::document::current::{Document, is_knowable};
use crate::app::page::id::Id;
use crate::app::page::screen::Screen;
use crate::app::page::stage::Stage;
use crate::app::run::choice::Choice;
use crate::app::run::fronts::Fronts;
use crate::app::run::lane::Lane;
use crate::app::run::scores::{Scores, true_points_found};
use crate::app::run::session::Phase;
use crate::run::algorithms::Coverage;
use crate::text::{amount, brief, counted, percent, roughly, short};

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
        (None, Some(answer)) => vec!["Solved again as you edit".into(), counted(answer.tours().len(), "tour")],
        _ if true_points > 0 => vec!["Ready".into(), format!("the true front has {}", counted(true_points, "point"))],
        _ if page.fronts.truth.has_no_tour() => vec!["Ready".into()],
        _ if is_knowable(page.document.instance()) && !page.fronts.truth.has_failed() => {
            vec!["Ready".into(), "working out the true front".into()]
        }
        _ => vec!["Ready".into()],
    }
}

pub(super) fn show(page: &RunStatus, screen: &mut Screen) {
    let session = page.fronts.session;
    let parts = status(page);
    screen.value(Id::Progress, short(session.position(), SLIDER_DECIMALS));
    screen.attribute(Id::Progress, "aria-valuetext", percent(session.position()));
    screen.enable(Id::Back, session.can_go_back());
    screen.text(Id::Status, parts.join(" · "));
    // A screen reader hears how a run stands when it rests, not sixty times a second.
    if !session.is_moving() {
        let mut words = parts.join(", ");
        if let Some(profile) = page.choice.shown().filter(|_| page.choice.preview().is_none()) {
            let [effort, lateness] = profile.objectives.map(amount);
            words += &format!(". Chosen tour: {effort} driving and waiting, {lateness} late.");
        }
        screen.text(Id::RestingStatus, words);
    }
}

fn run_status(page: &RunStatus, lane: &Lane) -> Vec<String> {
    let progress = page.fronts.session.progress();
    let state = match page.fronts.session.phase() {
        Phase::Idle | Phase::Failed => "Stopped".into(),
        Phase::Finished => "Done".into(),
        Phase::Paused => "Paused".into(),
        Phase::Stepping if progress < 1.0 => "Getting there".into(),
        _ if progress >= 1.0 => "Working out true values".into(),
        _ if lane.settings().algorithm.descriptor().coverage == Coverage::EveryTour
            && lane.seconds() > SECONDS_TO_JUDGE =>
        {
            format!("About {} left", roughly(lane.seconds() * (1.0 - progress) / progress))
        }
        // There is no slider to show it.
        _ if !page.stage.look().has_transport() => format!("Running: {}", percent(progress)),
        _ => "Running".into(),
    };
    let session = page.fronts.session;
    let state = if session.earlier_settings().is_some() { format!("{state}, with earlier settings") } else { state };
    let tours = counted(lane.tours().len(), "tour");
    // All that follows is about one lane.
    let needs_name = session.lanes().len() > 1 || session.earlier_settings().is_some();
    let mut parts = vec![state, if needs_name { format!("{}: {tours}", lane.label()) } else { tours }];
    let true_points = page.fronts.truth.exact().len();
    match page.scores.of(lane.front()) {
        Some(score) if true_points > 0 => {
            let found = true_points_found(score, true_points);
            parts.push(format!("{found} of {true_points} true points found ({})", percent(score)));
        }
        Some(score) => parts.push(format!("{} of a quick PLS front", percent(score))),
        None => {}
    }
    let plural = if lane.evaluations() == 1 { "" } else { "s" };
    parts.push(format!("{}\u{a0}evaluation{plural}", brief(lane.evaluations() as f64)));
    parts
}
