//! What Watch says: of the run, or of its latest step.

use crate::app::activities::layers::Layers;
use crate::app::document::current::Document;
use crate::app::run::findings::findings;
use crate::app::run::fronts::Fronts;
use crate::app::run::next_run::NextRun;
use crate::app::run::scores::Scores;
use crate::app::run::session::Phase;
use crate::app::run::traced_ant::TracedAnt;
use crate::run::insight::Insight;
use crate::views::tours::map::AntAtFork;
use crate::words::numbers::percent;
use crate::words::{Phrase, phrase, sentences};

/// What the caption reads.
pub(super) struct Watching<'a> {
    document: &'a Document,
    fronts: Fronts<'a>,
    next_run: &'a NextRun,
    scores: &'a Scores,
    traced_ant: &'a TracedAnt,
}

impl<'a> Watching<'a> {
    pub fn new(layers: Layers<'a>) -> Self {
        Self {
            document: &layers.documents.document,
            fronts: layers.runs.fronts(),
            next_run: &layers.runs.next_run,
            scores: &layers.runs.scores,
            traced_ant: &layers.runs.traced_ant,
        }
    }
}

pub(super) fn caption(page: &Watching) -> Phrase {
    let Fronts { session, truth } = page.fronts;
    let algorithm = session.algorithm(page.next_run);
    let solver = algorithm.long_label();
    match session.lanes().first() {
        None if truth.exact().is_empty() => phrase!("watch-ready", solver = solver),
        None => sentences([phrase!("watch-ready", solver = solver), phrase!("watch-rings")]),
        Some(lane) if session.phase() == Phase::Finished => findings(solver, truth, page.scores, lane),
        Some(_) if algorithm.enumerates() => phrase!("watch-enumerating", solver = solver),
        Some(_) => phrase!("watch-searching", solver = solver),
    }
}

/// During a run the steps are too quick to read, so the outlook stands in for them.
pub(super) fn inside(page: &Watching) -> Phrase {
    let session = page.fronts.session;
    match session.insight() {
        None => phrase!("watch-no-step-yet"),
        Some(insight) if session.phase() == Phase::Running && !insight.outlook.is_nothing() => insight.outlook.clone(),
        Some(insight) => sentences([insight.sentence.clone(), aside(page, insight)]),
    }
}

/// What the picture shows besides the step: the ant's choice, what pheromone on projects does, or why the archive is empty.
fn aside(page: &Watching, insight: &Insight) -> Phrase {
    if let Some(AntAtFork { passed, fork }) =
        page.traced_ant.walk().filter(|_| page.fronts.session.phase() != Phase::Finished)
        && let Some(instance) = page.document.instance().as_tours()
    {
        let here = instance.label(passed.last().map_or(0, |last| last.taken.into()));
        let chance = fork.chances.iter().find(|(place, _)| *place == fork.taken).map_or(0.0, |(_, chance)| *chance);
        let next = instance.label(fork.taken.into());
        return phrase!("watch-ant-chance", here = here, next = next, chance = percent(chance));
    }
    if insight.project_pheromone.is_some() {
        return phrase!("watch-project-pheromone");
    }
    let is_hot = insight.annealing.as_ref().is_some_and(|state| state.temperatures.now >= state.temperatures.archive);
    if is_hot { phrase!("watch-still-hot") } else { Phrase::NOTHING }
}
